"""What the memoria says and checks of a frame's global stability."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from calc.analysis.frame import PlaneFrame
from calc.catalog.profiles import Profile
from calc.codes.ce.code import CE
from calc.codes.cte_se_a.code import SE_A
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import check, not_checked
from calc.core.data import Entry, flag
from calc.core.element import Element
from calc.core.functions import constant
from calc.core.kinds import SpanRatio
from calc.core.refs import MECHANICS, Basis
from calc.core.solved import solved
from calc.core.values import Value, given
from calc.elements.structure.common import DUST, figure, t
from calc.elements.structure.sway import (
    BOW,
    NEGLIGIBLE,
    OUT_OF_PLUMB,
    UNBOUNDED,
    Sway,
    has_height,
    is_girder,
    sway_ratio,
)

SWAY = SE_A.ref("5.3.1", Basis.OFFICIAL)
LOST = 0.01
"""The share of a design reaction that its loads by action may leave out."""


def read_plumb(imperfection: object, model: PlaneFrame) -> Value | None:
    if isinstance(imperfection, str | Entry) and str(imperfection).isalpha():
        imperfection = flag(imperfection)
    if imperfection is None:
        imperfection = not is_girder(model)
    if imperfection is False or not has_height(model):
        return None
    if imperfection is True:
        return usual_plumb()
    return given("n_phi", imperfection, t("out_of_plumb"), kind=SpanRatio)


def usual_plumb() -> Value:
    return given("n_phi", constant(OUT_OF_PLUMB), t("out_of_plumb"), ref=SE_A.ref("5.4.1", Basis.OFFICIAL))


def state_frame(
    frame: Element, sway: Sway, plumb: Value | None, sections: Sequence[object], inputs: Sequence[Value]
) -> tuple[Value | None, Value | None]:
    """Gives the critical factors of any mode and of the first that sways."""
    frame.heading(t("stability"))
    frame.say(t("no_imperfection") if plumb is None else t("imperfection", n=plumb))
    for key in _borrowing(sections):
        frame.say(t(key))
    lowest = swaying = _factor(sway, "alpha_cr", "critical_factor", inputs)
    if lowest is None:
        frame.say(t("nothing_compressed"))
    else:
        check(t("check_critical"), constant(1) < lowest, ref=MECHANICS, note=t("critical_note"))
        if sway.least(swaying=True)[0] != sway.least()[0]:
            swaying = _factor(sway, "alpha_cr,t", "sway_factor", inputs, swaying=True)
        if swaying is None:
            frame.say(t("no_sway_mode"))
        elif sway.sways:
            check(t("check_amplifiable"), sway_ratio(swaying) < 1, ref=SWAY, note=t("sways"))
        else:
            ratio = sway_ratio(swaying)
            check(t("check_no_sway"), ratio <= NEGLIGIBLE, ref=SWAY, note=t("first_order_suffices"))
    if sway.amplified:
        frame.say(t("amplified"))
    _state_outcome(frame, sway, inputs)
    return lowest, swaying


def state_softened(element: Element, sway: Sway, inputs: Sequence[Value], *, hot: bool) -> None:
    symbol, key = ("alpha_cr,fi", "hot_factor") if hot else ("alpha_cr,red", "softened_factor")
    if (lowest := _factor(sway, symbol, key, inputs)) is not None:
        note = t("softened_sways" if sway.amplified else "softened_stands")
        name = t("check_critical_hot" if hot else "check_critical_softened")
        check(name, constant(1) < lowest, ref=MECHANICS, note=note)
    _state_outcome(element, sway, inputs)


def _state_outcome(element: Element, sway: Sway, inputs: Sequence[Value]) -> None:
    if any(sway.bows.values()):
        element.say(t("bow_imperfection", n=BOW))
    if lost := sway.unstable:
        count = solved("n_inst", len(lost), "", t("unstable_count"), inputs)
        note = t("no_equilibrium", case=lost[0].title, times=UNBOUNDED)
        check(t("check_second_order"), count < 1, ref=SWAY, note=note)


def doubt_first_order(sway: Sway, support: str, direction: int, name: str) -> None:
    """Loads by action add up to first-order reactions: not enough, if the design ones go beyond those."""
    rows = sway.rows(("persistent", "stability", "accidental"))
    first = sway.solution.reaction(support, sway.matrix[rows])[:, direction]
    second = sway.reaction(support)[rows, direction]
    lost = max(second.max() - first.max(), first.min() - second.min()) if len(rows) else 0.0
    if lost > max(LOST * np.abs(second).max(initial=0.0), DUST):
        size = figure(lost, "kN·m" if direction == 2 else "kN")
        not_checked(t("check_passed_on", support=support), t("loses_sway", name=name, size=size), ref=SWAY)


def _factor(
    sway: Sway, symbol: str, key: str, inputs: Sequence[Value], *, swaying: bool = False
) -> Value | None:
    factor, case = sway.least(swaying=swaying)
    if case is None:
        return None
    return solved(symbol, factor, "", t(key), inputs, source=t("buckling_analysis", case=case.title))


def _borrowing(sections: Sequence[object]) -> list[str]:
    """The keys of what to say when DB SE-A is applied to bars that are not steel profiles."""
    others = [section for section in sections if not isinstance(section, Profile)]
    # A concrete section is known by the code that gives its modulus.
    refs = [getattr(getattr(section, "E", None), "ref", None) for section in others]
    applies = {
        "borrowed": bool(others),
        "timber_clause": any(isinstance(section, TimberSection) for section in others),
        "concrete_clause": any(ref is not None and ref.code is CE for ref in refs),
    }
    return [key for key, holds in applies.items() if holds]
