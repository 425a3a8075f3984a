"""The table of an element's detailing rules: spacings, least amounts and fits."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from calc.core.checks import Check, Verdict
from calc.core.element import Element, Listing
from calc.core.refs import Basis
from calc.core.texts import Texts, Words

t = Texts("calc.elements")


@contextmanager
def listed_rules(element: Element, caption: Words, *, summarises: bool = False) -> Iterator[None]:
    """The checks made inside that pass are printed as one table; any other is worked in full.

    The caption gains the codes that they cite. With `summarises`, the steps behind them are not printed.
    """
    before = len(element.checks)
    with element.tabulated() if summarises else nullcontext():
        yield
    rules = [rule for rule in element.checks[before:] if rule.verdict is Verdict.PASS]
    if not rules:
        return
    element.listed.update(rules)
    columns = [t("rule"), t("rule_condition"), t("rule_verdict")]
    rows: list[list[Any]] = [[rule.name, rule.condition, rule] for rule in rules]
    if codes := dict.fromkeys(rule.ref.code for rule in rules if rule.ref and rule.ref.clause):
        caption = t("rules_of", caption=caption, codes=[code.name for code in codes])
        columns.insert(1, t("rule_clause"))
        for row, rule in zip(rows, rules, strict=True):
            row.insert(1, _clause(rule))
    element.show(Listing(columns, rows, caption, summarises=summarises))


def _clause(rule: Check) -> Words | None:
    if rule.ref is None:
        return None
    is_unconfirmed = rule.ref.basis is Basis.UNCONFIRMED
    if not rule.ref.clause:  # customary practice, which a dash would pass off as the caption's code
        return rule.ref.code.name if is_unconfirmed else None
    return t("unconfirmed_clause", clause=rule.ref.clause) if is_unconfirmed else rule.ref.clause
