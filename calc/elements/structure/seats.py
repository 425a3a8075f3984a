"""What a member asks of its supports besides bearing on them: to hold it down, or to stop it turning."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Protocol

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se.code import SE
from calc.core.checks import Check, check, not_checked
from calc.core.clauses import Clause
from calc.core.data import flag
from calc.core.element import Element
from calc.core.refs import Basis
from calc.core.values import Value, define
from calc.elements.structure.common import figure, t

STABILITY = SE.ref("4.2.1", Basis.OFFICIAL)
_SITUATIONS = ("persistent", "stability", "accidental")


class Supports(Protocol):
    """A straight beam, or the seats of a piece of a frame."""

    @property
    def supports(self) -> Mapping[str, tuple[float, str]]: ...

    @property
    def is_upright(self) -> bool: ...

    def reaction(self, support: str) -> Forces: ...


def account_for_supports(member: Element, beam: Supports, anchored: object, *, seated: bool) -> None:
    """`anchored` is the author's word, if any. `seated` says that a bearing length describes plain seats."""
    declared = None if anchored is None else flag(anchored)
    lifts, turns = list[object](), list[object]()
    for name, (_, hold) in beam.supports.items():
        rows = beam.reaction(name).situations(*_SITUATIONS)
        if hold == "fixed":
            moment = np.hypot(rows.column("M_y"), rows.column("M_z")).max(initial=0.0)
            turns += [t("at_support", support=name, size=figure(moment, "kN·m"))] * bool(moment > 1.0)
        elif not beam.is_upright and len(pulled := rows.where(rows.column("N") > 1.0)):
            lifts.append(t("at_support", support=name, size=figure(pulled.column("N").max(), "kN")))
            if declared is False:
                pulled.check(lambda row, name=name: _lifts_off(row, name))  # type: ignore[misc]
            elif declared is None and seated and len(tipping := _without_wind(pulled)):
                size = figure(tipping.column("N").max(), "kN")
                not_checked(t("check_uplift", support=name), t("seat_cannot_pull", size=size), ref=STABILITY)
    if lifts and declared is not False:
        member.say(t("needs_anchoring", supports=lifts))
    if turns:
        member.say(t("needs_fixing", supports=turns))
    member.account(
        Clause(STABILITY, t("omit_anchorage"), applies=bool(lifts) and declared is not False, topic="uplift"),
        Clause(STABILITY, t("omit_fixity"), applies=bool(turns), topic="joints"),
    )


def _without_wind(rows: Forces) -> Forces:
    """Whatever stands in the wind is fastened down; a floor beam often just rests."""
    calm = [all(a.kind != "wind" for a in getattr(case, "factors", ())) for case in rows.cases]
    return rows.where(np.array(calm)[rows.case])


def _lifts_off(row: Row, support: str) -> Check:
    nothing: Value = define("N_t,Rd", 0 * row.tension, "kN", t("seat_pull"))
    return check(t("check_uplift", support=support), row.tension <= nothing, ref=STABILITY)
