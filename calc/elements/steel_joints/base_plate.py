"""A column's base plate (8.8.1): two rows of anchors, outside the flanges."""

from collections.abc import Callable
from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row, once
from calc.codes.ce.anchorage import bond, strengths
from calc.codes.cte_se_a.joints import bases, bolts, tees
from calc.codes.cte_se_a.joints.clauses import derived
from calc.codes.cte_se_a.sections.classes import strain_factor
from calc.core.checks import check, not_checked
from calc.core.data import flag
from calc.core.element import Element
from calc.core.expr import Expr
from calc.core.functions import maximum, minimum, sqrt
from calc.core.kinds import Force, Positive
from calc.core.refs import MECHANICS
from calc.core.run import tentative
from calc.core.values import Value, given
from calc.elements.steel_joints import bearing, clauses, figures
from calc.elements.steel_joints.anchors import Anchors
from calc.elements.steel_joints.common import (
    check_worst,
    has_shear,
    layout_table,
    leave_unchecked,
    shear,
    size,
    sizes,
    step,
    t,
)
from calc.elements.steel_joints.joined import Joined
from calc.elements.steel_joints.weld import SHAPES, read_weld, weld_section
from calc.elements.structure.typed import refuse_tilted

_MODEL = derived("8.8.1")


class BasePlate(Element):
    """`plate` and `footing` are (length, width, thickness); the length runs along the section's depth."""

    def __init__(
        self,
        name: str,
        *,
        forces: Any,
        profile: object = None,
        steel: object = None,
        plate: Any,
        concrete: Any,
        footing: Any,
        anchors: Any,
        anchor_length: Any,
        edge: Any,
        weld: Any,
        anchor_steel: object = None,
        hook: Any = False,
        stiffeners: Any = None,
        pull_out: Any = None,
        customary_minima: Any = False,
    ) -> None:
        super().__init__(name)
        with self:
            joined = Joined(forces).standing()
            self.profile, self.steel, cases = joined.profile(profile), joined.steel(steel), joined.cases
            refuse_tilted(cases)
            self.a, self.b, self.thickness = sizes(
                plate, "plate", a_p="plate_a", b_p="plate_b", t_p="plate_t"
            )
            self.footing = sizes(footing, "footing", a_z="footing_a", b_z="footing_b", h_z="footing_h")
            self.f_ck, self.gamma_c = strengths.characteristic_strength(concrete), strengths.concrete_factor()
            self.anchors = Anchors(anchors, anchor_steel, self.steel)
            self.length, self.edge = (
                size("l_a", anchor_length, "anchor_length"),
                size("e", edge, "anchor_edge"),
            )
            self.hook, throat = flag(hook), read_weld(weld)
            self.stiffeners = (
                []
                if stiffeners is None
                else sizes(stiffeners, "stiffeners", h_s="stiffener_h", t_s="stiffener_t")
            )
            self.description = t(
                "base_is",
                profile=self.profile.name,
                steel=self.steel.name,
                anchors=self.anchors.name,
                grade=self.anchors.grade,
                thread=self.anchors.bolt.size,
                concrete=str(concrete),
            )
            if self.anchors.assumed:
                self.say(t("weakest_rod", grade=self.anchors.grade))
            pull = None
            if self._fits():
                self._check_concrete(cases)
                pull = self._check_anchors(cases)
                self._check_anchorage(cases, pull, pull_out)
                if flag(customary_minima):
                    self.anchors.check_customary(cases, self.a * self.b, self.length, self.f_ck)
                if self.stiffeners:
                    self._check_stiffeners(cases)
                self.heading(t("welding"))
                weld_section(self.profile, self.steel, throat, cases, plate=self.thickness)
            leave_unchecked(cases, "M_z", "T")
            self.account(*clauses.of_base(cases, pulled=pull is not None))
            joined.answer(self)

    def _fits(self) -> bool:
        if self.profile.shape not in SHAPES:
            not_checked(t("check_strength"), t("other_shape", profile=self.profile.name), ref=bases.BASES)
            return False
        self.show(figures.base_plate(self))
        with layout_table(self):
            fits = self._check_layout()
        if not fits:
            not_checked(t("check_strength"), t("bad_layout"), ref=bases.BASES)
        return fits

    def _check_layout(self) -> bool:
        section, bolt, (a_z, b_z, h_z) = self.profile, self.anchors.bolt, self.footing
        self.z_t = step("z_t", self.a / 2 - self.edge, "mm", "tension_arm")
        self.pitch = step("p", (self.b - 2 * self.edge) / (self.anchors.count / 2 - 1), "mm", "anchor_pitch")
        self.breadth: Expr = section.b + 2 * self.stiffeners[1] if self.stiffeners else section.b
        spaced = bolt.check_spacing({"e_2": self.edge, "p_2": self.pitch})
        rules = [
            check(t("check_clear_of_column"), section.h / 2 + bolt.d_m <= self.z_t, ref=_MODEL),
            check(t("check_plate_covers"), self.breadth <= self.b, ref=_MODEL),
            check(t("check_on_footing"), maximum(self.a / a_z, self.b / b_z) <= 1, ref=_MODEL),
        ]
        check(t("check_in_footing"), self.length < h_z, ref=_MODEL)
        if self.stiffeners:
            axis = (section.b + self.stiffeners[1]) / 2
            places = [
                self.b / 2 - self.edge - i * self.pitch if i else self.b / 2 - self.edge
                for i in range(int(self.anchors.count.si + 2) // 4)
            ]
            gap = step("d_s", minimum(abs(y - axis) for y in places), "mm", "stiffener_gap")
            check(t("check_clear_of_stiffener"), self.stiffeners[1] / 2 + bolt.d_0 <= gap, ref=_MODEL)
        return spaced and all(rule.verdict.acceptable for rule in rules)

    def _check_concrete(self, cases: Forces) -> None:
        self.heading(t("bearing"))
        self.say(t("bearing_method"))
        a, b, (a_z, b_z, h_z) = self.a, self.b, self.footing
        a_1, b_1 = bases.spread_side(a, a_z, h_z), bases.spread_side(b, b_z, h_z, symbol="b_1")
        if (a_1 > 5 * b_1).holds:
            a_1 = bases.proportioned_side(a, a_1, b_1, symbol="a_1,r")
        elif (b_1 > 5 * a_1).holds:
            b_1 = bases.proportioned_side(b, b_1, a_1, symbol="b_1,r")
        self.k_j = bases.concentration_factor(a_1, b_1, a, b)
        self.f_jd = bases.bearing_strength(
            self.k_j, strengths.design_compressive_strength(self.f_ck, self.gamma_c)
        )
        f_y = self.steel.f_y(self.thickness, "f_y,p")
        self.gamma_M = bases.plate_factor()
        f_yd = step("f_yd", f_y / self.gamma_M, "MPa", "f_yd", bases.BASES)
        self.c = bases.bearing_width(self.thickness, f_yd, self.f_jd)
        stiffener = self.stiffeners[1] if self.stiffeners else None
        self.bands = bearing.bands(self.profile, a, b, self.c, stiffener)
        self.half_area, self.z_c = bearing.area_and_arm(self.bands)

        def pressure(row: Row) -> Value:
            if cases.has("M_y"):
                force: Expr = bases.side_compression(row.N, row.M_y, self.z_c, self.z_t)
            else:
                force = row.compression / 2
            return step("sigma_c", force / self.half_area, "MPa", "pressure", _MODEL)

        self.pressure = once(pressure)
        check_worst(cases, t("check_concrete"), self.pressure, self.f_jd, bases.BASES)
        self.plate_moment = tees.plate_moment(self.thickness, f_yd)
        check_worst(
            *(cases, t("check_plate_compressed")),
            lambda row: step(
                "M_c,Ed", self.pressure(row) * self.c**2 / 2, "kN·m/m", "plate_pushed", MECHANICS
            ),
            *(self.plate_moment, bases.BASES),
        )

    def _check_anchors(self, cases: Forces) -> Callable[[Row], Value] | None:
        """Gives the tension of one anchor, if any case pulls on them."""
        anchors, bolt = self.anchors, self.anchors.bolt
        self.row_tension = once(lambda row: bases.side_tension(row.N, row.M_y, self.z_c, self.z_t))
        with tentative():
            self._tensions = bases.side_tension(cases.row().N, cases.row().M_y, self.z_c, self.z_t).si
        pull = self._check_tension(cases) if np.any(self._tensions > 0) else None
        if not has_shear(cases):
            return pull
        self.heading(t("shear"))
        friction = bases.friction_factor()
        across = once(lambda row: bases.anchor_shear(shear(row), friction, row.compression, anchors.count))
        alpha = bases.anchor_shear_factor(anchors.f_y)
        cut = bases.anchor_shear_resistance(alpha, bolt.f_ub, bolt.A_s, self.steel.gamma_M2)
        check_worst(cases, t("check_anchor_shear"), across, cut, bases.BASES)
        crushing = bolt.bearing(self.thickness, self.edge, self.pitch if cases.has("V_y") else None)
        check_worst(cases, t("check_bearing"), across, crushing, bolts.RESISTANCE)
        if pull is not None:
            bolt.check_interaction(cases, across, cut, pull)
        return pull

    def _check_tension(self, cases: Forces) -> Callable[[Row], Value]:
        self.heading(t("tension"))
        anchors, bolt, edge = self.anchors, self.anchors.bolt, self.edge
        out, aside = self.z_t - self.profile.h / 2, self.b / 2 - edge - self.breadth / 2
        m = step("m", sqrt(out**2 + aside**2) if aside.si > 0 else out, "mm", "anchor_m")
        spread = step("p_ef", minimum(self.pitch, 2 * edge), "mm", "bolt_spread")
        width = tees.hinge_length(m, edge, spread, 2 * self.b / anchors.count)
        each = once(
            lambda row: step("F_a,Ed", 2 * self.row_tension(row) / anchors.count, "kN", "anchor_pull")
        )
        check_worst(
            *(cases, t("check_plate_pulled")),
            lambda row: step("M_t,Ed", each(row) * m / width, "kN·m/m", "plate_pulled", MECHANICS),
            *(self.plate_moment, bases.BASES),
        )
        stretch = step("L_b", 8 * bolt.d + self.thickness, "mm", "stretch_length", tees.MINIMA)
        needed = tees.length_without_prying(bolt.d, m, width, self.thickness)
        pull = each
        if (stretch >= needed).holds:
            self.say(t("no_prying", stretch=stretch, needed=needed))
        else:
            self.say(t("prying", stretch=stretch, needed=needed))
            factor = tees.prying_factor(m, tees.prying_arm(m, edge))
            pull = once(lambda row: step("F_t,Ed", factor * each(row), "kN", "pried_pull"))
        check_worst(cases, t("check_anchor_tension"), pull, bolt.pull(self.thickness), bolts.RESISTANCE)
        return pull

    def _check_anchorage(self, cases: Forces, pull: Callable[[Row], Value] | None, pull_out: Any) -> None:
        self.heading(t("anchorage"))
        anchors, (a_z, b_z, _) = self.anchors, self.footing
        if pull is None:
            self.say(t("never_pulled"))
        if pull is not None and pull_out is not None:
            rated = given("N_Rd", pull_out, t("pull_out"), kind=Positive[Force])
            check_worst(cases, t("check_pull_out"), pull, rated, bases.BASES)
        elif pull is not None and not anchors.ribbed:
            not_checked(t("check_anchorage"), t("smooth_anchor"), ref=bond.ANCHORAGE)
        else:
            side = minimum(a_z - self.a, b_z - self.b) / 2 + self.edge
            cover = minimum(self.pitch / 2, side) - anchors.diameter / 2 if self.hook else None
            # Where the least length governs all the cases tie, and the first may pull nothing.
            row = cases.row(int(np.argmax(self._tensions)))
            anchors.check_bond(row, pull, self.length, (self.f_ck, self.gamma_c), cover)

    def _check_stiffeners(self, cases: Forces) -> None:
        """Each is a triangular bracket off the column, with no help from the plate."""
        self.heading(t("stiffeners"))
        height, wall = self.stiffeners
        band = self.bands[-1]
        reach = step("l_s", (self.a - self.profile.h) / 2, "mm", "stiffener_reach")
        f_y = self.steel.f_y(wall, "f_y,s")
        check(
            t("check_stocky"),
            minimum(height, reach) / wall <= 14 * strain_factor(f_y),
            ref=_MODEL,
        )
        force = once(
            lambda row: step(
                "F_s,Ed",
                maximum(self.pressure(row) * band.width * reach, self.row_tension(row)) / 2,
                *("kN", "stiffener_load", MECHANICS),
            )
        )
        arm = step("e_s", maximum(reach / 2, reach - self.edge), "mm", "stiffener_arm")
        # The section square to the free edge, through the corner, takes an eccentric thrust along that edge.
        sine = step("k_s", height**2 / (height**2 + reach**2), "", "stiffener_slope")
        strut = step("F_s,0", sine * wall * reach * f_y / self.gamma_M, "kN", "stiffener_strut", MECHANICS)
        capacity = step("F_s,Rd", strut / (6 * arm / reach - 2), "kN", "stiffener_resistance", MECHANICS)
        check_worst(cases, t("check_stiffeners"), force, capacity, _MODEL)
        self.say(t("stiffener_welds"))
