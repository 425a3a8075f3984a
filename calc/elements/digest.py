"""A member in few pages: its governing check worked out, and every check in one table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from calc.core.checks import Check, Verdict, governing
from calc.core.conditions import Comparison
from calc.core.data import choice
from calc.core.element import Element, Heading, Listing, Paragraph, Worked
from calc.core.expr import Constant, Expr
from calc.core.refs import Basis
from calc.core.texts import Text, Texts, Words
from calc.core.units import parse_unit
from calc.core.values import Value
from calc.elements.combinations.actions import options
from calc.elements.structure.common import filled_listing, run_on
from calc.elements.structure.structure import Structure

__all__: list[str] = []  # nothing here is for a report, so the site gives it no page

t = Texts("calc.elements")

_DETAILS = options(brief="resumido", full="completo", tables="tablas")
_SHORT_NAMES = ("integrity", "comfort", "appearance")
_SPANS = ("worst_span", "checked_span")


class Condensed(Element):
    _checks: Sequence[Check] = ()
    detail = "brief"
    """brief, full or tables."""
    _only_in_full: Sequence[str] = ()
    """The keys of paragraphs that announce steps which `condense` leaves out."""
    steps: Sequence[Value] = ()
    """Every value calculated, printed or not."""

    @property
    def checks(self) -> list[Check]:
        return list(dict.fromkeys([*self._checks, *super().checks]))

    def _read_detail(self, raw: Any) -> None:
        self.detail = choice(raw, _DETAILS, t("detail"))

    def _checks_caption(self) -> Words:
        raise NotImplementedError

    def condense(
        self, ultimate: Sequence[Check], tables: Sequence[Listing] = (), basis: Sequence[Value] = ()
    ) -> None:
        """Leave `basis` and the worst of `ultimate` worked out, and every check so far in one table."""
        items = self.items
        made = [item for item in items if isinstance(item, Value)]
        self.steps = self.steps or [*(item for item in self.set_aside if isinstance(item, Value)), *made]
        worked = governing(c for c in ultimate if c.utilisation is not None and c.key != "slenderness")
        if worked is None or self.detail == "full":
            return
        self._checks = self.checks
        self.set_aside += [step for step in made if not step.is_input]
        kept = [i for i in items if isinstance(i, Element) or (isinstance(i, Value) and i.is_input)]
        said = [i.text for i in items if isinstance(i, Paragraph) and _key(i.text) not in self._only_in_full]
        listings = [*(item for item in items if isinstance(item, Listing) and item.caption), *tables]
        shown: list[Any] = [Heading(t("governing_check")), worked]
        if worked.verdict.acceptable and self.detail == "tables":  # what fails is always worked out
            shown = []
        # An interaction draws on every table; any other check is short enough to work from the start.
        body = [*listings, *shown] if worked.key.startswith("interaction") else [*shown, *listings]
        checks = [item for item in items if isinstance(item, Check)]
        unresolved = [c for c in checks if c.verdict is Verdict.NOT_CHECKED]
        controls = [
            c for item in items if isinstance(item, Structure) for c in item.leave_controls_to_table()
        ]
        columns = [t(key) for key in ("check", "case", "demand", "limit", "utilisation", "verdict")]
        spans = _spans(items)
        rows = [_row(check, spans.get(check)) for check in (*checks, *controls) if check not in unresolved]
        table = filled_listing(columns, rows, self._checks_caption())
        opening = [Heading(t("basis")), *([Paragraph(run_on(said))] if said else []), Worked(basis)]
        self.items = [*kept, *opening, *body, table, *_legend(checks), *unresolved]
        self.overview = [*(i.load_table for i in items if isinstance(i, Structure)), table, *_legend(checks)]


def _key(words: object) -> str:
    return words.key if isinstance(words, Text) else ""


def _case(note: Any) -> tuple[Any, Any]:
    """Of a check's note: the case, with its expression, and the section if it names one."""
    for key, part in (("two_notes", "first"), ("governing_case", "where"), ("governing", "case")):
        if _key(note) == key:
            note = note.params[part]
    return (note.params["case"], note.params["x"]) if _key(note) == "case_at" else (note, None)


def _name(case: Any) -> Any:
    return case.params["name"] if _key(case) == "case_is" else case


def case_name(note: Any) -> Any:
    """The name of the combination that a check's note gives, or "" if it gives none."""
    if _key(note) == "two_notes":
        return case_name(note.params["first"]) or case_name(note.params["second"])
    return _name(_case(note)[0]) if _key(note) in ("governing_case", "case_at", "case_is") else ""


def _short_case(note: Any) -> Any:
    case, x = _case(note)
    return _name(case) if x is None else t("case_and_section", case=_name(case), x=x)


def _legend(checks: Sequence[Check]) -> list[Paragraph]:
    """The expression of each combination that the table only names."""
    cases = {
        str(case): case for case, _ in (_case(check.note) for check in checks) if _key(case) == "case_is"
    }
    return [Paragraph(t("cases_are", cases=list(cases.values())))] if cases else []


def _spans(items: Sequence[object]) -> dict[Check, object]:
    """Where each deflection is, if those of several spans are shown."""
    found: dict[Check, object] = {}
    span = None
    for item in items:
        if isinstance(item, Paragraph) and isinstance(item.text, Text) and item.text.key in _SPANS:
            source: Any = item.text.params["source"]
            span = source.params["bar"] if _key(source) == "bar_of" else source
            span = t("short_span", number=source.params["number"]) if _key(source) == "span_of" else span
        elif isinstance(item, Check) and span is not None and item.key in _SHORT_NAMES:
            found[item] = span
    return found if len(set(map(str, found.values()))) > 1 else {}


def _row(check: Check, span: object = None) -> list[Any]:
    name: Words = t(f"short_{check.key}") if check.key in _SHORT_NAMES else check.name
    if check.ref is not None and check.ref.clause:
        mark = " †" if check.ref.basis is Basis.UNCONFIRMED else ""
        name = t("cited", name=name, clause=check.ref.clause, mark=mark)
    sides = check.condition.args if isinstance(check.condition, Comparison) else (None, None)
    case = check.reason or (None if check.key == "equilibrium" else _short_case(check.note) or None)
    return [
        name,
        case if span is None else t("case_and_section", case=case, x=span),
        *sides,
        percent(check),
        check,
    ]


def percent(check: Check) -> Expr | None:
    """Its utilisation, for a table. A failure never rounds down to 100 %."""
    if check.utilisation is None:
        return None
    used = round(100 * check.utilisation, 1)
    if check.utilisation > 1 and check.verdict is Verdict.FAIL:
        used = max(used, 100.1)
    return Constant(used, parse_unit("%"), 1)
