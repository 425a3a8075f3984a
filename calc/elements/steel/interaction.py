"""A member in compression and bending: equations 6.51 to 6.53."""

from __future__ import annotations

from functools import partial

import numpy as np

from calc.analysis.forces import Row
from calc.codes.cte_se_a.stability import interaction as code
from calc.core.checks import Check, check
from calc.core.expr import Expr
from calc.core.functions import constant, maximum, total
from calc.core.solved import solved
from calc.core.values import Value, define, given
from calc.elements.steel.buckling import Flexural
from calc.elements.steel.lateral import Lateral, place
from calc.elements.steel.section import t


class BeamColumn:
    """Buckling about y takes the forces of the span, and buckling about z those of the bay."""

    def __init__(self, lateral: Lateral, flexural: Flexural) -> None:
        self.lateral, self.section, self.strut = lateral, lateral.section, flexural.strut
        self._made: dict[tuple[str, Row], Value] = {}

    def check(self) -> None:
        lateral, every = self.lateral, self.lateral.rows
        rows = every.where(np.minimum(every.column("N"), every.column("N_span")) < -1.0)
        if not rows.has("M_y") and not rows.has("M_z"):
            return
        if rows.has("M_z"):
            lateral.plain("z")
        if rows.has("M_y") and not (self.section.twists and rows.column("L_c").all()):
            lateral.plain("y")
        for axis, name in (("y", "N_span"), ("z", "N")):
            pressed = rows.column(name) < -1.0
            (rows if pressed.all() else rows.where(pressed)).check(partial(self._judge, axis))

    def _compression(self, row: Row, axis: str) -> Value:
        if axis == "z" or np.allclose(row.number("N_span"), row.number("N"), 1e-9):
            return row.compression
        return row.value("N_span", "N_c,v,Ed", np.maximum(-row.number("N_span"), 0.0), "kN", t("N_span"))

    def _bending(self, row: Row, axis: str) -> Value:
        if axis == "z" or np.allclose(row.number("M_span"), abs(row.number("M_y")), 1e-9):
            return row.size(f"M_{axis}")
        return row.value("M_span", "M_y,v,Ed", row.number("M_span"), "kN·m", t("M_span"))

    def _ratio(self, row: Row, axis: str) -> Value:
        key = f"n_{axis}", row
        if key not in self._made:
            most = self.strut(axis, row).resistance
            self._made[key] = code.axial_ratio(self._compression(row, axis), most, symbol=key[0])
        return self._made[key]

    def _factor(self, row: Row, axis: str) -> Value:
        key = f"k_{axis}", row
        if key not in self._made:
            rule = code.plastic_factor if self.section.is_plastic else code.elastic_factor
            if self.section.is_plastic and axis == "z" and self.section.shape not in ("rhs", "chs"):
                rule = code.open_weak_factor
            self._made[key] = rule(self.strut(axis, row).slenderness, self._ratio(row, axis), symbol=key[0])
        return self._made[key]

    def _moment(self, row: Row, axis: str) -> Expr:
        """k·c_m·M."""
        moment, key, least = self._bending(row, axis), (f"c_m,{axis}", row), row.number(f"c_{axis}")
        if np.all(least == 1):
            return self._factor(row, axis) * moment
        if key not in self._made:
            ends = [
                row.value(f"{name},{axis}", f"{name},{axis}", row.number(f"{name},{axis}"), "kN·m", t(name))
                for name in ("M_h", "M_s")
            ]
            factor = code.equivalent_moment(*ends, symbol=key[0])
            if np.any(least):
                floor = solved("c_m", least, "", "", ()) if row.index is None else code.SWAY_FACTOR
                factor = define(
                    f"{key[0]}'", maximum(factor, floor), "", t("sway_factor"), ref=code.INTERACTION
                )
            self._made[key] = factor
        return self._factor(row, axis) * self._made[key] * moment

    def _judge(self, axis: str, row: Row) -> Check:
        section, lateral = self.section, self.lateral
        alpha_y, alpha_z = code.CROSS_FACTORS["plastic" if section.is_plastic else "elastic"]
        terms = [self._compression(row, axis) / self.strut(axis, row).resistance]
        strong, weak = (np.any(row.number(name)) and row.forces.has(name) for name in ("M_y", "M_z"))
        equation = "6.51" if axis == "y" else "6.53" if section.twists else "6.52"
        if strong and equation == "6.53":
            rule = code.plastic_lateral_factor if section.is_plastic else code.elastic_lateral_factor
            uniform = given("c_m,LT", constant(1), t("uniform_lateral"), ref=code.EQUIVALENT)
            factor = rule(self.strut("z", row).slenderness, self._ratio(row, "z"), uniform)
            terms.append(factor * row.M_y / lateral.resistance(row))
        elif strong:
            moment = self._moment(row, "y")
            terms.append((moment if axis == "y" else alpha_y * moment) / lateral.resistance(row))
        if weak:
            moment = self._moment(row, "z")
            terms.append((alpha_z * moment if axis == "y" and alpha_z != 1 else moment) / lateral.plain("z"))
        ratio = define(
            f"eta_{axis}", total(terms), "", t("member_sum", number=equation), ref=code.INTERACTION
        )
        note = place(row) if strong and section.twists else ""
        return check(t(f"check_interaction_{axis}"), ratio <= 1, note=note)
