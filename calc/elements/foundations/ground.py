"""The checks of the ground under a pad footing (DB SE-C), with unfactored actions."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se.factors import PARTIAL_FACTORS
from calc.codes.cte_se_c import footings as se_c
from calc.codes.cte_se_c.inclination import INCLINATION
from calc.core.checks import Check, check, not_applicable, not_checked
from calc.core.expr import Expr
from calc.core.texts import Words
from calc.core.values import Value
from calc.elements.foundations import contact
from calc.elements.foundations.actions import at_base, joined
from calc.elements.foundations.common import AXES, DUST, PRACTICE, result, t, with_columns
from calc.elements.foundations.inclined import Base, check_inclined

if TYPE_CHECKING:
    from calc.elements.foundations.pad import PadFooting

PEAK_ALLOWANCE = 1.25


def planes(footing: PadFooting, rows: Forces) -> list[contact.Plane]:
    V = np.maximum(rows.column("V"), DUST)
    e_x, e_y = (rows.column(f"M{axis}") / V / side.si for axis, side in zip(AXES, footing.sides, strict=True))
    return [contact.pressure_plane(x, y) for x, y in zip(e_x.tolist(), e_y.tolist(), strict=True)]


class Ground:
    """The checks of one design situation: `persistent`, `accidental` or, already factored, `stability`."""

    def __init__(self, footing: PadFooting, rows: Forces, situation: str) -> None:
        self.footing, self.situation, weight = footing, situation, 1.0
        if situation == "stability":
            factor = PARTIAL_FACTORS.lookup("favourable", verification="stability", action="permanent")
            rows, weight = replace(rows, inputs=[*rows.inputs, factor]), factor.si
        self.rows = with_columns(at_base(footing, rows, weight), H=np.hypot(*map(rows.column, ("Hx", "Hy"))))
        self._equivalent = cache(self._equivalent_sides)
        stands = self.rows.column("V") > DUST
        for axis, side in zip(AXES, footing.sides, strict=True):
            stands &= abs(self.rows.column(f"M{axis}")) < contact.EDGE * side.si * self.rows.column("V")
        self._stands = stands

    def _factor(self, column: str) -> Value:
        return se_c.PARTIAL_FACTORS.lookup(column, situation=self.situation)

    def _named(self, name: Words) -> Words:
        return name if self.situation == "persistent" else t(f"check_{self.situation}", name=name)

    def _load(self, row: Row) -> Value:
        return result(row, "V", "V", "kN", t("base_load"))

    def _equivalent_sides(self, row: Row) -> list[Value]:
        sides = list(self.footing.sides)
        for i, axis in enumerate(AXES):
            if row.forces.has(f"M{axis}") and np.any(row.number(f"M{axis}")):
                size = abs(row.number(f"M{axis}"))
                M = row.value(f"M{axis}", f"M_b,{axis}", size, "kN·m", t("base_moment", axis=axis))
                e = se_c.eccentricity(M, self._load(row), symbol=f"e_{axis}")
                sides[i] = se_c.equivalent_side(sides[i], e, symbol=f"{sides[i].symbol}*")
        return sides

    def check_bearing(self) -> None:
        soil, name = self.footing.soil, self._named(t("check_mean_pressure"))
        if not self._stands.all():
            case = self.rows.row(int(np.argmin(self._stands))).where
            not_checked(name, t("no_equilibrium", case=case), ref=se_c.BEARING)
            return
        q_adm = soil.allowable
        if q_adm is None:
            q_adm = se_c.allowable_pressure(soil.ultimate, self._factor("bearing"))
        found = planes(self.footing, self.rows)
        mean = self.rows.column("V") / (self.footing.sides[0].si * self.footing.sides[1].si)
        rows = self.rows = with_columns(self.rows, q=mean * np.array([contact.peak(p) for p in found]))

        def peak(row: Row) -> Check:
            q = result(row, "q", "q_max", "kN/m2", t("peak_pressure"))
            share = 1.0 if row.index is None else contact.contact_share(found[row.index])
            note = t("lifts", share=int(100 * share)) if share < 0.995 else ""
            condition = q <= PEAK_ALLOWANCE * q_adm
            return check(self._named(t("check_peak_pressure")), condition, ref=PRACTICE, note=note)

        rows.check(lambda r: check(name, se_c.gross_pressure(self._load(r), *self._equivalent(r)) <= q_adm))
        if rows.has("Mx") or rows.has("My"):
            rows.check(peak)
        if rows.has("H") and (restraint := self.footing.restraint) is not None:
            not_applicable(self._named(t("check_inclined")), restraint, ref=INCLINATION)
        elif rows.has("H"):
            depth = self.footing.embedment
            base = Base(self.footing.sides, depth, depth is self.footing.h, self._equivalent)
            check_inclined(rows, base, soil, q_adm, self._named)

    def check_equilibrium(self, is_split: bool) -> None:
        """The permanent and the variable part of each force stabilise, or do not, separately."""
        footing, rows = self.footing, self.rows
        factored = self.situation == "stability"
        factors = [] if factored else [self._factor("destabilising"), self._factor("stabilising")]

        note = "" if is_split or factored else t("net_forces")

        def parts(key: str) -> list[Any]:
            return [rows.column(f"{key}g"), rows.column(key) - rows.column(f"{key}g")]

        def split(effects: list[Any]) -> Forces:
            dst, stb = (sum(np.maximum(sign * effect, 0.0) for effect in effects) for sign in (1, -1))
            return with_columns(rows, dst=dst, stb=stb)

        def balance(name: Words, table: Forces, symbol: str, axis: str, unit: str, ref: Any) -> None:
            def judge(row: Row) -> Check:
                dst, stb = (
                    result(row, key, f"{symbol}_{key}{axis}", unit, t(f"{symbol}_{key}"))
                    for key in ("dst", "stb")
                )
                holds = dst <= stb if factored else factors[0] * dst <= factors[1] * stb
                return check(self._named(name), holds, ref=ref, note=note)

            table.check(judge)

        W = rows.column("W")
        lifting = split([-load for load in (*parts("P"), W, rows.column("Dx"), rows.column("Dy"))])
        if lifting.has("dst"):
            balance(t("check_uplift"), lifting, "V", "", "kN", se_c.EQUILIBRIUM)
        for i, axis in enumerate(AXES):
            half, edges = footing.sides[i].si / 2, []
            for s in (1, -1):
                effects = [-load * (half - s * footing.offset(i)) for load in parts("P")]
                effects += [s * C for C in parts(f"C{axis}")]
                effects += [s * H * footing.h.si for H in parts(f"H{axis}")]
                edges.append(split([*effects, -W * half, -rows.column(f"D{AXES[1 - i]}") * half]))
            name, both = t("check_overturning", axis=axis), joined(edges)
            if footing.straps[i] is not None:
                not_applicable(self._named(name), t("strap_takes_it"), ref=se_c.OVERTURNING)
            elif both.has("dst"):
                balance(name, both, "M", f",{axis}", "kN·m", se_c.OVERTURNING)
            else:
                not_applicable(self._named(name), t("no_overturning"), ref=se_c.OVERTURNING)

    def flag_net_forces(self) -> None:
        """In a net force the weight offsets the wind one to one, and not as 0,9 against 1,8.

        Only one plain compression, the same in every case, shows no sign of an action that relieves it.
        """
        footing, rows, P = self.footing, self.rows, self.rows.column("P")
        pushed = [rows.has(f"H{axis}") or rows.has(f"C{axis}") for axis in AXES]
        if not any(pushed) and P.min() >= -DUST and np.ptp(P) <= DUST:
            return
        not_checked(self._named(t("check_gross_uplift")), t("net_uplift"), ref=se_c.EQUILIBRIUM)
        if any((pushed[i] or footing.offset(i)) and footing.straps[i] is None for i in (0, 1)):
            not_checked(self._named(t("check_gross_overturning")), t("net_uplift"), ref=se_c.OVERTURNING)

    def check_sliding(self) -> None:
        soil, name = self.footing.soil, self._named(t("check_sliding"))
        rows, restraint = self.rows, self.footing.restraint
        if not rows.has("H"):
            not_applicable(name, t("no_horizontal"), ref=se_c.SLIDING)
            return
        if restraint is not None:
            not_applicable(name, restraint, ref=se_c.SLIDING)
            return
        if soil.friction is None and soil.undrained is None:
            not_checked(name, t("no_friction"), ref=se_c.SLIDING)
            return
        gamma, pushed = self._factor("sliding"), rows.column("H") > DUST

        def judged(name: Words, row: Row, resistance: Expr) -> Check:
            return check(name, result(row, "H", "H", "kN", t("horizontal")) <= resistance, ref=se_c.SLIDING)

        if soil.friction is not None:
            delta = se_c.contact_friction(soil.friction)
            rows.where(pushed).check(
                lambda row: judged(name, row, se_c.sliding_resistance(self._load(row), delta, gamma))
            )
        if soil.undrained is not None and self._stands.all():
            short, resistance = self._named(t("check_undrained")), se_c.undrained_sliding_resistance
            rows.where(pushed).check(
                lambda row: judged(short, row, resistance(soil.undrained, *self._equivalent(row), gamma))
            )
