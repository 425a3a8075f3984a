"""Calculating one variant outside the memoria, and what is kept of it: bare figures only."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from calc.core.checks import Check, Verdict
from calc.core.conditions import Comparison
from calc.core.data import Entry
from calc.core.element import Element
from calc.core.errors import CalcError, RangeError, UsageError
from calc.core.expr import Constant, Expr, Leaf, as_expr
from calc.core.natural import natural_unit
from calc.core.run import current_run, scope, trial
from calc.core.systems import in_system
from calc.core.texts import Texts, Words
from calc.elements.sizing.candidates import Candidate, name_of
from calc.elements.sizing.search import try_candidate

t = Texts("calc.elements.study")

Result = str | Callable[[Any], Any]
"""An attribute of the element, or a function of it."""


@dataclass(frozen=True, slots=True)
class Reading:
    """One check of one variant."""

    name: Words
    utilisation: float | None
    capacity: Constant | None


@dataclass(frozen=True, eq=False)
class Variant:
    inputs: Mapping[str, Any]
    verdict: Verdict
    governing: Words
    """The check that governs, or why the variant could not be calculated."""
    utilisation: float | None
    readings: Mapping[str, Reading] = field(default_factory=dict)
    results: Mapping[Words, Constant | None] = field(default_factory=dict)
    error: RangeError | None = None


def figure(thing: Any) -> Constant | None:
    """A number and its unit, cut from whatever it came from; None for words and for a batch."""
    if isinstance(thing, bool) or not isinstance(thing, Real | str | Entry | Expr):
        return None
    with suppress(CalcError), trial():
        # An entry is read as text: as a value, it would take its name from this use.
        expr = as_expr(str(thing) if isinstance(thing, Entry) else thing)
        expr, unit = (expr, expr.unit) if isinstance(expr, Leaf) else natural_unit(expr)
        shown = in_system(unit, current_run().system)
        if isinstance(expr.si, float):
            decimals = expr.decimals if isinstance(expr, Leaf) and shown is unit else None
            return Constant(expr.si / shown.factor, shown, decimals)
    return None


def cell_for(thing: Any) -> Constant | Words:
    """An input as the table shows it."""
    if (number := figure(thing)) is not None:
        return number
    if isinstance(thing, bool):
        return t("yes" if thing else "no")
    return "—" if thing is None else name_of(thing)


def calculate(
    design: Callable[..., Any], inputs: Mapping[str, Any], wanted: Mapping[Words, Result]
) -> Variant:
    readings: dict[str, Reading] = {}
    results: dict[Words, Constant | None] = {}

    def observed(_: object) -> Any:
        holder = scope.get().element
        made = design(**{key: Candidate(raw, "", None).fresh() for key, raw in inputs.items()})
        if holder is None or not isinstance(made, Element) or not holder.checks:
            raise UsageError(t("design_returns_element"))
        readings.update(_readings(holder.checks))
        results.update({title: _result(made, title, source) for title, source in wanted.items()})
        return made

    tried = try_candidate(Candidate(None, "", None), observed)
    return Variant(inputs, tried.verdict, tried.reason, tried.utilisation, readings, results, tried.error)


def _readings(checks: list[Check]) -> dict[str, Reading]:
    """By name; of several checks with one name, the most utilised."""
    parts = Counter(name for name, _ in {(str(check.name), check.element) for check in checks})
    found = {}
    for check in sorted(checks, key=lambda check: check.utilisation or 0):
        name = check.name
        if parts[str(name)] > 1 and check.element is not None:
            name = t("of_part", name=name, part=check.element.name)
        capacity = None
        if isinstance(check.condition, Comparison) and check.utilisation is not None:
            capacity = figure(check.condition.args[1 if check.condition.sign[0] == "<" else 0])
        found[str(name)] = Reading(name, check.utilisation, capacity)
    return found


def _result(element: Element, title: Words, source: Result) -> Constant | None:
    if isinstance(source, str) and not hasattr(element, source):
        return None  # an element may stop early; the study complains if no variant has it
    raw = getattr(element, source) if isinstance(source, str) else source(element)
    found = figure(raw)
    if found is None and raw is not None:
        raise UsageError(t("no_result", name=title))
    return found
