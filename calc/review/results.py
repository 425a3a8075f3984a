"""The results file: every step and check of a run, as JSON."""

import json
from collections.abc import Container
from typing import Any

import numpy as np

from calc import __version__
from calc.core.checks import Check, overall
from calc.core.data import as_typed, readers_of
from calc.core.ledger import Ledger
from calc.core.plain import plain_expression
from calc.core.refs import Ref
from calc.core.run import Run
from calc.core.values import Value
from calc.present.closing import codes_used
from calc.present.hook import printer_of
from calc.present.printer import method_of
from calc.review.diff_prints import form_of, methods_of, wording_of

FORMAT = 1


def results_of(run: Run) -> dict[str, Any]:
    """Call it inside `with run:`, so that texts come in the run's language."""
    readers = {} if run.data is None else readers_of(run.data)
    return {
        "format": FORMAT,
        "program": {"name": "memoria-calc", "version": __version__},
        "language": run.language,
        "verdict": overall(run.checks).value,
        "elements": [
            {
                "id": identifier,
                "name": element.name,
                "parent": "" if element.parent is None else element.parent.name,
                "verdict": element.verdict.value,
                "utilisation": _number(element.utilisation),
                "not_covered": [str(subject) for subject in element.omissions],
                "clauses": [
                    {"reference": str(c.ref), "subject": str(c.subject), "outcome": c.outcome(element).value}
                    for c in element.clauses
                ],
            }
            for element, identifier in run.elements.items()
        ],
        "steps": [_step(run, value) for value in run.steps],
        "checks": [_check(run, check) for check in run.checks],
        "ledger": _ledger(run.ledger),
        "codes": [
            {"name": str(code.name), "edition": str(code.edition), "in_force": code.in_force}
            for code in codes_used(run)
        ],
        "data": {} if run.data is None else _read(as_typed(run.data), readers),
        "read_by": readers,
    } | ({} if (document := printer_of(run).document) is None else {"document": document})


def results_json(results: dict[str, Any]) -> str:
    return json.dumps(results, ensure_ascii=False, indent=1, allow_nan=False) + "\n"


def _number(number: Any) -> Any:
    """Twelve digits: beyond them, floats differ between processors."""
    if isinstance(number, np.ndarray):
        return [_number(entry) for entry in number.ravel().tolist()]
    return float(f"{number:.12g}") if number is not None and np.isfinite(number) else None


def _read(data: object, keys: Container[str], path: str = "") -> object:
    """The data that the report used. The rest may be private notes, and the results file gets published."""
    if isinstance(data, list):
        return [_read(item, keys, f"{path}{index}.") for index, item in enumerate(data)]
    if isinstance(data, dict):
        kept = {name: _read(item, keys, f"{path}{name}.") for name, item in data.items()}
        return {name: item for name, item in kept.items() if item is not None}
    return data if path[:-1] in keys else None


def _ledger(ledger: Ledger) -> dict[str, object]:
    sizes = ("applied", "passed", "grounded", "unfollowed")
    return {
        "gaps": [
            {"kind": gap.kind, "element": gap.element.name, "names": list(gap.names), "text": str(gap.text)}
            for gap in ledger.gaps
        ],
        "flows": [
            {"element": flow.structure.name, "action": flow.action, "component": flow.component}
            | {size: round(getattr(flow, size), 1) + 0.0 for size in sizes}
            for flow in ledger.flows
        ],
    }


def _cited(ref: Ref | None) -> dict[str, str]:
    return {"reference": str(ref or ""), "basis": ref.basis.value if ref else ""}


def _step(run: Run, value: Value) -> dict[str, Any]:
    return {
        "id": run.steps[value],
        "element": "" if value.element is None else value.element.name,
        "symbol": value.symbol,
        "description": str(value.description),
        "value": _number(value.value),
        "unit": value.unit.text,
        "si": _number(value.si),
        "input": value.is_input and not value.depends_on,
        "key": value.key,
        "source": str(value.source),
        "expression": "" if value.is_input and not value.depends_on else plain_expression(value.expr),
        "method": method_of(value),
        **_cited(value.ref),
        "depends_on": [run.steps[used] for used in value.depends_on],
        "form": form_of(value.expr) if value.depends_on or not value.is_input else "",
        "alias": type(value.expr) is Value,
        "methods": methods_of(value.expr, value.formula),
        "wording": wording_of(value.description),
    }


def _check(run: Run, check: Check) -> dict[str, Any]:
    return {
        "id": run.checks[check],
        "element": "" if check.element is None else check.element.name,
        "name": str(check.name),
        "verdict": check.verdict.value,
        "utilisation": _number(check.utilisation),
        "expression": "" if check.condition is None else plain_expression(check.condition),
        "reason": str(check.reason),
        "note": str(check.note),
        **_cited(check.ref),
        "depends_on": [run.steps[used] for used in check.depends_on],
        "form": form_of(check.condition),
        "methods": methods_of(check.condition),
    }
