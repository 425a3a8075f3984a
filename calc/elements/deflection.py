"""The deflections of a member of several spans, of any material."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from calc.codes.cte_se.deformations import DEFLECTION
from calc.core.clauses import Clause
from calc.core.run import tentative
from calc.elements.combinations import CombinationSet, check_deflection
from calc.elements.digest import t
from calc.elements.structure import Deflections
from calc.elements.structure.supported import Supported
from calc.elements.vibration import check_vibration


def check_spans(element: Supported, spans: Sequence[Deflections], **limits: Any) -> None:
    """Its deflections and its vibration."""
    if element.analysis is None:
        element.account(Clause(DEFLECTION, t("omit_deflection"), topic="deflection"))
    else:
        if spans:
            _check_worst(element, spans, element.analysis.combinations, **limits)
        element.account(Clause(DEFLECTION, t("omit_deflection"), checks=["integrity"], topic="deflection"))
    check_vibration(element)


def _check_worst(
    element: Supported, spans: Sequence[Deflections], cases: CombinationSet, **limits: Any
) -> None:
    """Only the spans that govern one of the criteria are printed."""
    element.heading(t("deflection"))
    with tentative():
        ratios = [[c.utilisation or 0.0 for c in check_deflection(span, cases, **limits)] for span in spans]
    worst = {
        next(i for i, ratio in enumerate(column) if ratio >= max(column) * (1 - 1e-9))
        for column in zip(*ratios, strict=True)
        if max(column)
    }
    for index in sorted(worst or {0}):
        if spans[1:]:
            element.say(t("worst_span" if len(worst) < 2 else "checked_span", source=spans[index].source))
        check_deflection(spans[index], cases, **limits)
