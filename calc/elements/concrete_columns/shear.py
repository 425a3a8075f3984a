"""Shear in each direction, by the rules for beams with struts at 45°."""

from dataclasses import replace

import numpy as np

from calc.analysis.forces import Forces, Row, once
from calc.codes.ce.columns.detailing import compression_strength
from calc.codes.ehe08.columns.detailing import COMPRESSED
from calc.codes.ehe08.columns.shear import strut_factor
from calc.core.checks import Check, check
from calc.core.expr import Expr
from calc.core.functions import constant, pi, sqrt
from calc.core.refs import MECHANICS
from calc.core.run import tentative
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define
from calc.elements.concrete import ConcreteMaterials
from calc.elements.concrete_columns.layout import Layout, t

_COT_THETA = constant(1)


class Web:
    """What resists the shear along `direction`; a round one resists the resultant of both."""

    def __init__(self, direction: str, layout: Layout, materials: ConcreteMaterials, forces: Forces) -> None:
        self.direction, self.layout, self.materials, self.rules = (
            direction,
            layout,
            materials,
            materials.rules,
        )
        axis, self.force = "y" if direction == "z" else "z", f"V_{direction}"
        self._both = layout.round and forces.has("V_y") and forces.has("V_z")
        self.shear = once(self._shear)
        depth, self.width = layout.depths[axis], layout.depths[direction]
        inset = layout.cover + layout.link + layout.thickest / 2
        if layout.round:
            self.width = define("b_w", depth / sqrt(2), "mm", t("round_width"))
            self.d = define("d", depth / 2 + (depth - 2 * inset) / pi, "mm", t("round_depth"))
            self.steel = define("A_sl", layout.steel / 2, "cm2", t("half_steel"))
        else:
            self.d = define("d", depth - inset, "mm", t("effective_depth"))
            self.steel = layout.measured("A_sl", layout.face_area(axis), "cm2", t("tension_face"))
        self.links: Value | None = None
        with tentative():
            row = forces.row()
            suffices = self.shear(row) <= self.resistance(row)
        if not suffices.holds:
            # A leg counts only where it has a bar to hook on; a hoop pulls along the shear only in part.
            legs = 2 if layout.round else min(layout.legs, layout.counts["yz".index(axis)])
            self.links = replace(layout.links, legs=legs).area()
            if layout.round:
                self.links = define("a_sw,ef", pi / 4 * self.links, "cm2/m", t("round_links"))

    def _shear(self, row: Row) -> Value:
        if not self._both:
            return row.size(self.force)
        if len(acting := [name for name in ("V_y", "V_z") if np.any(abs(row.number(name)) > 1e-6)]) == 1:
            return row.size(acting[0])
        return define("V_Ed", sqrt(row.V_y**2 + row.V_z**2), shown_unit("kN"), t("resultant_shear"))

    def _name(self, key: str) -> Words:
        return t(f"{key}_resultant") if self._both else t(key, axis=self.direction)

    def resistance(self, row: Row) -> Value:
        sigma = None
        if np.any(row.number("N")):
            pressed = row.compression if np.all(row.number("N") < 0) else -row.N
            sigma = self.rules.axial_stress(pressed, self.layout.area)
        return self.rules.shear_resistance(self.width, self.d, self.steel, self.links, _COT_THETA, sigma)

    def crushing(self, row: Row) -> Value:
        m = self.materials
        struts = self.rules.strut_resistance(self.width, self.d, None if self.links is None else _COT_THETA)
        if not m.is_ehe or np.all(-row.number("N") <= 0.6 * m.f_cd.si * self.layout.area.si):
            return struts
        f_ycd = compression_strength.cited(COMPRESSED)(m.f_yd)
        factor = strut_factor(row.compression, self.steel, f_ycd, self.layout.area, m.f_cd)
        return define("V_u1,N", factor * struts, shown_unit("kN"), struts.description, ref=struts.ref)

    def check(self, forces: Forces) -> None:
        def against(key: str, row: Row, resistance: Value) -> Check:
            return check(self._name(key), self.shear(row) <= resistance, ref=resistance.ref)

        forces.check(lambda row: against("check_shear", row, self.resistance(row)))
        forces.check(lambda row: against("check_struts", row, self.crushing(row)))
        if self.links is None:
            return
        check(self._name("check_least_links"), self.rules.minimum_links(self.width) <= self.links)

        def spaced(row: Row) -> Check:
            most = self.rules.link_spacing(self.d, self.shear(row), self.crushing(row))
            return check(self._name("check_shear_spacing"), self.layout.spacing <= most, ref=most.ref)

        forces.check(spaced)


def check_shear(layout: Layout, materials: ConcreteMaterials, forces: Forces) -> None:
    webs: list[Web] = []
    for direction in "zy":
        if forces.has(f"V_{direction}") and not (webs and layout.round):
            webs.append(Web(direction, layout, materials, forces))
            webs[-1].check(forces)
    if not webs[1:]:
        return
    with tentative():
        rows = forces.row()
        capacities = [np.minimum(web.resistance(rows).si, web.crushing(rows).si) for web in webs]
    # With no resistance left, the checks above have already failed.
    forces = replace(forces, columns={**forces.columns, "z": capacities[0] + 0 * rows.number("N")})
    forces = replace(forces, columns={**forces.columns, "y": capacities[1] + 0 * rows.number("N")})
    forces = forces.where((forces.column("y") > 0) & (forces.column("z") > 0))
    forces = replace(forces, inputs=[*forces.inputs, *layout.inputs, layout.spacing, materials.f_ck])

    def share(row: Row, axis: str) -> Expr:
        resistance = row.value(axis, f"V_Rd,{axis}", row.number(axis), "kN", t("shear_resistance"))
        return (row.size(f"V_{axis}") / resistance) ** 2

    if len(forces):
        forces.check(
            lambda row: check(t("check_both"), sqrt(share(row, "y") + share(row, "z")) <= 1, ref=MECHANICS)
        )
