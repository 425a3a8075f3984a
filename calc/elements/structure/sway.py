"""Sway of a frame: DB SE-A 5.3.1 and 5.4.1.

A frame's load cases come in three blocks, one column an action: the whole action, its horizontal part,
and its vertical part turned horizontal, which times the out-of-plumb is the equivalent of leaning the frame.
"""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.analysis.forces import Case
from calc.analysis.frame import PlaneFrame, Solution
from calc.catalog.profiles import Profile
from calc.codes.ce.code import CE
from calc.codes.cte_se_a.code import SE_A
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import check, not_checked
from calc.core.data import Entry, flag
from calc.core.formula import formula
from calc.core.functions import constant
from calc.core.kinds import Number, Positive, SpanRatio
from calc.core.refs import MECHANICS, Basis
from calc.core.solved import solved
from calc.core.values import Value, given
from calc.elements.combinations import CombinationSet
from calc.elements.structure.common import DESIGN, t
from calc.elements.structure.deflections import Array

if TYPE_CHECKING:
    from calc.elements.structure.frame import Frame

SWAY = SE_A.ref("5.3.1", Basis.OFFICIAL)
NEGLIGIBLE, AMPLIFIABLE = 0.1, 0.33
OUT_OF_PLUMB = 200
"""The largest of the three in 5.4.1, for two columns and one storey."""


@formula("r", "", ref=SE_A.ref("5.3.1", Basis.DERIVED))
def sway_ratio(alpha_cr: Positive[Number]) -> Number:
    return 1 / alpha_cr


@formula("k", "", ref=SE_A.ref("5.3.1 (5.7)", Basis.OFFICIAL), valid=lambda r: r < AMPLIFIABLE)
def sway_amplification(r: Number) -> Number:
    return 1 / (1 - r)


def _critical_factors(solution: Solution, rows: Array) -> Array:
    """[lowest, sway] of each combination. If none sways, those that cannot govern are left infinite.

    The inverse of the lowest factor is convex in the loads, so those of the single actions bound it.
    """
    used = np.flatnonzero(rows.any(axis=0))
    if len(rows) <= 2 * len(used) or (rows < 0).any():
        return np.array(solution.critical_factors(rows))
    bounds = rows[:, used] @ (1 / solution.critical_factors(np.eye(rows.shape[1])[used]).lowest)
    found, order = np.full((2, len(rows)), np.inf), np.argsort(-bounds, kind="stable")
    for batch in np.array_split(order, len(rows) // len(used)):
        worst = 1 / found[1].min()
        if bounds[batch[0]] < 0.999 * worst and worst <= NEGLIGIBLE:
            break
        found[:, batch] = solution.critical_factors(rows[batch])
    return found


def _stands_on_columns(frame: PlaneFrame) -> bool:
    """The posts of a lattice are upright too, but reach no support."""
    supported = [frame.node_index[support.node] for support in frame.supports]
    upright = np.abs(frame.directions[:, 1]) > 0.95
    return bool(np.isin(frame.ends[upright], supported).any())


def _borrowing(sections: list[Any]) -> list[str]:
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


class Sway:
    """Works out the cases of a frame, leaning and amplified; `state` then prints why."""

    def __init__(
        self, solution: Solution, combinations: CombinationSet, imperfection: Any, inputs: list[Value]
    ) -> None:
        self.inputs, self._listed = inputs, list(combinations)
        factors = combinations.matrix()
        design = np.array([case.situation in DESIGN for case in self._listed])
        self._lowest, self._sway = np.full((2, len(factors)), np.inf)
        padded = np.hstack([factors, 0 * factors, 0 * factors])
        self._lowest[design], self._sway[design] = _critical_factors(solution, padded[design])
        ratios = 1 / self._sway
        self.sways = bool(ratios.max() > NEGLIGIBLE)
        # Raising the horizontal loads stands for the sway of columns, and not for an arch's or a strut's.
        self.amplified = self.sways and _stands_on_columns(solution.frame)
        self.plumb = self._read_plumb(imperfection) if np.ptp(solution.frame.points[:, 1]) else None
        gains = sway_amplification.body(np.minimum(ratios, AMPLIFIABLE)) if self.amplified else 1 + 0 * ratios
        self.cases: list[Case] = []
        rows = []
        for case, row, gain, ultimate in zip(self._listed, factors, gains, design, strict=True):
            leans = {"": 0.0}
            if ultimate and self.plumb is not None:
                leans = {"leaning_right": 1 / self.plumb.si, "leaning_left": -1 / self.plumb.si}
            for key, lean in leans.items():
                self.cases.append(replace(case, name=t(key, name=case.name)) if key else case)
                rows.append(np.concatenate([row, (gain - 1) * row, gain * lean * row]))
        self.matrix: Array = np.array(rows)
        self.critical_factor: Value | None = None
        self.sway_factor: Value | None = None

    def _read_plumb(self, imperfection: Any) -> Value | None:
        if isinstance(imperfection, str | Entry) and str(imperfection).isalpha():
            imperfection = flag(imperfection)
        if imperfection is False and not self.sways:
            return None
        if isinstance(imperfection, bool):
            ref = SE_A.ref("5.4.1", Basis.OFFICIAL)
            plumb = given("n_phi", constant(OUT_OF_PLUMB), t("out_of_plumb"), ref=ref)
        else:
            plumb = given("n_phi", imperfection, t("out_of_plumb"), kind=SpanRatio)
        self.inputs.append(plumb)
        return plumb

    def state(self, frame: Frame) -> None:
        frame.heading(t("stability"))
        frame.say(t("no_imperfection") if self.plumb is None else t("imperfection", n=self.plumb))
        for key in _borrowing([frame.section(bar) for bar in frame.bars]):
            frame.say(t(key))
        if not np.isfinite(self._lowest).any():
            frame.say(t("nothing_compressed"))
            return
        self.critical_factor = self._factor("alpha_cr", self._lowest, "critical_factor")
        check(t("check_critical"), constant(1) < self.critical_factor, ref=MECHANICS, note=t("critical_note"))
        if not np.isfinite(self._sway).any():
            frame.say(t("no_sway_mode"))
            return
        same = self._sway.min() == self._lowest.min()
        self.sway_factor = (
            self.critical_factor if same else self._factor("alpha_cr,t", self._sway, "sway_factor")
        )
        ratio = sway_ratio(self.sway_factor)
        if not self.sways:
            check(t("check_no_sway"), ratio <= NEGLIGIBLE, ref=SWAY, note=t("first_order_suffices"))
        elif not self.amplified:
            not_checked(t("check_second_order"), t("no_columns"), ref=SWAY, because=ratio > NEGLIGIBLE)
        elif (ratio < AMPLIFIABLE).holds:
            check(t("check_amplifiable"), ratio < AMPLIFIABLE, ref=SWAY, note=t("sways"))
            sway_amplification(ratio)
            frame.say(t("amplified"))
        else:
            not_checked(t("check_second_order"), t("too_flexible"), ref=SWAY, because=ratio >= AMPLIFIABLE)

    def _factor(self, symbol: str, factors: Array, key: str) -> Value:
        worst = int(factors.argmin())
        source = t("buckling_analysis", case=self._listed[worst].title)
        return solved(symbol, factors[worst], "", t(key), self.inputs, source=source)
