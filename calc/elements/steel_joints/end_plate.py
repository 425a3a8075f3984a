"""A moment joint with an extended end plate: four bolts round each flange of an I beam."""

from typing import Any

from calc import catalog
from calc.analysis.forces import Forces, Row, once
from calc.catalog.profiles import Profile
from calc.codes.cte_se_a.code import clause
from calc.codes.cte_se_a.joints import bolts, tees
from calc.codes.cte_se_a.joints.clauses import derived
from calc.codes.cte_se_a.sections.classes import strain_factor
from calc.codes.cte_se_a.sections.resistance import design_strength
from calc.codes.cte_se_ae.slopes import read_slope
from calc.core.checks import check, not_checked
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, minimum, sin
from calc.core.refs import MECHANICS
from calc.core.values import Value
from calc.elements.steel_joints import clauses
from calc.elements.steel_joints.bolt import graded
from calc.elements.steel_joints.common import (
    check_minimum,
    check_worst,
    layout_table,
    leave_unchecked,
    size,
    step,
    t,
)
from calc.elements.steel_joints.figures import end_plate
from calc.elements.steel_joints.joined import Joined
from calc.elements.steel_joints.weld import read_weld, weld_section

_BEAM_TO_COLUMN = clause("8.8.6")


class EndPlate(Element):
    """Against an equal plate (a ridge, a splice), or against the stiffened flange of `column` (a knee)."""

    def __init__(
        self,
        name: str,
        *,
        forces: Any,
        profile: object = None,
        steel: object = None,
        bolt: Any,
        grade: Any,
        thickness: Any,
        width: Any,
        gauge: Any,
        offset: Any,
        end: Any,
        weld: Any,
        slope: Any,
        at: Any = None,
        column: Any = None,
    ) -> None:
        super().__init__(name)
        with self:
            joined = Joined(forces, at)
            self.profile, self.steel = _rolled(joined.profile(profile)), joined.steel(steel)
            self._beam_steel = joined.steel_of_member(self.steel)
            self.column = self._read_column(joined, column)
            self.bolt, grade = graded(bolt, grade, self.steel)
            self.description = t(
                "end_plate_is",
                profile=self.profile.name,
                steel=self.steel.name,
                size=self.bolt.size,
                grade=grade,
            )
            self.thickness, self.width = size("t_p", thickness, "plate_t"), size("b_p", width, "plate_b")
            self.gauge, self.offset = size("p_2", gauge, "gauge"), size("m", offset, "offset")
            self.end, throat = size("e_1", end, "end"), read_weld(weld)
            self.slope = read_slope("theta", slope, t("slope"))
            if self.slope.number("°") > 30:
                raise InputError(t("too_steep"))
            cases = joined.in_member_axes()
            self.show(
                end_plate(
                    self.name, self.profile, self.width, self.gauge, self.offset, self.end, self.bolt.d_0
                )
            )
            with layout_table(self):
                fits = self._check_layout()
            if fits:
                self._check(cases)
            else:
                not_checked(t("check_strength"), t("bad_layout"), ref=bolts.SPACING)
            self.heading(t("welding"))
            weld_section(
                self.profile, self.steel, throat, cases, plate=self.thickness, member=self._beam_steel
            )
            leave_unchecked(cases, "V_y", "M_z", "T")
            self.account(*clauses.of_end_plate(column=self.column is not None))
            joined.answer(self)

    def _read_column(self, joined: Joined, typed: object) -> Profile | None:
        """The one that the beam meets in its frame, or else the one typed."""
        post = joined.column()
        if post is None or not post.profiles:
            return None if typed is None else _rolled(catalog.profile(typed))
        if typed is None and post.profiles[0].shape != "I":
            not_checked(
                t("check_column_tee"), t("other_column", profile=post.profiles[0].name), ref=_BEAM_TO_COLUMN
            )
            return None
        post.steel(self.steel.name)
        return _rolled(post.profile(typed, "column"))

    def _check_layout(self) -> bool:
        beam, narrowest = self.profile, self.width
        self.thinnest: Value = self.thickness
        if self.column is not None:
            self.t_fc = self.column.named("t_f", "t_fc", t("column_flange"))
            self.b_c = self.column.named("b", "b_c", t("column_width"))
            self.thinnest = step("t_min", minimum(self.thickness, self.t_fc), "mm", "thinnest")
            narrowest = step("b_min", minimum(self.width, self.b_c), "mm", "narrowest")
        self.edge = step("e_2", (narrowest - self.gauge) / 2, "mm", "edge")
        self.pitch = step("p_1", 2 * self.offset + beam.t_f, "mm", "pitch")
        spacing = {"e_1": self.end, "e_2": self.edge, "p_1": self.pitch, "p_2": self.gauge}
        fits = self.bolt.check_spacing(spacing, self.thinnest)
        self._between = beam.h - 2 * (beam.t_f + self.offset)  # the two inner rows
        rules = [
            check(t("check_plate_covers"), beam.b <= self.width, ref=derived("8.8.4")),
            check(t("check_under_flange"), self.gauge <= beam.b, ref=derived("8.8.3")),
            check(
                t("check_inner_rows"),
                self._between >= bolts.LEAST_SPACING["p_1"] * self.bolt.d_0,
                ref=bolts.SPACING,
            ),
        ]
        return fits and all(rule.verdict.acceptable for rule in rules)

    def _tee(self, thickness: Value, m: Value, e: Value, p: Value, most: Expr, mark: str) -> Value:
        f_y = self.steel.f_y(thickness, f"f_y,{mark}")
        f_yd = design_strength(f_y, self.steel.gamma_M0, symbol=f"f_yd,{mark}")
        return tees.tee_resistance(
            *(constant(4), self.pull, tees.hinge_length(m, e, p, most, symbol=f"l_ef,{mark}")),
            *(tees.plate_moment(thickness, f_yd, symbol=f"M_p,{mark}"), m),
            tees.prying_arm(m, e, symbol=f"s_{mark}"),
            symbol=f"F_T,{mark},Rd",
        )

    def _check(self, cases: Forces) -> None:
        beam, steel, bolt, sloped = self.profile, self.steel, self.bolt, bool(self.slope.si)
        self.heading(t("flange_forces"))
        arm = step("z", beam.h - beam.t_f, "mm", "lever_arm")

        # The plate is upright: each force is taken whole, plus the part that the slope adds from the other.
        def flange(row: Row, axial: Expr, symbol: str, key: str) -> Value:
            normal = axial + row.V_z * sin(self.slope) if sloped else axial
            return step(symbol, row.M_y / arm + normal / 2, "kN", key, MECHANICS)

        pulled = once(lambda row: flange(row, row.tension, "F_t,Ed", "flange_tension"))
        either = once(lambda row: flange(row, row.size("N"), "F_f,Ed", "flange_force"))
        self.pull = bolt.pull(self.thinnest)
        spread = step("p_ef", minimum(self.gauge, self.width - self.gauge), "mm", "bolt_spread")
        limits = [self._tee(self.thickness, self.offset, self.end, spread, self.width / 2, "p")]
        check_worst(cases, t("check_plate_tee"), pulled, limits[0], tees.TEE)
        f_yd = steel.f_y(beam.thickness) / steel.gamma_M0
        limits.append(step("F_f,Rd", beam.W_strong * f_yd / arm, "kN", "flange_resistance", derived("8.8.6")))
        check_worst(cases, t("check_flange"), either, limits[1], derived("8.8.6"))
        if self.column is not None:
            limits += self._check_column(self.column, cases, pulled, either)
        self.resistance = step("M_j,Rd", minimum(limits) * arm, "kN·m", "joint_moment", derived("8.8.6"))
        f_yd = self._beam_steel.f_y(beam.thickness) / self._beam_steel.gamma_M0
        half = step("M_min", beam.Wpl_strong * f_yd / 2, "kN·m", "least_moment", tees.MINIMA)
        check_minimum(half, self.resistance)

        self.heading(t("shear"))
        cut = bolts.shear_resistance(constant(1), bolt.f_ub, bolt.A_s, steel.gamma_M2)
        inner = step("p_min", minimum(self.pitch, self._between), "mm", "least_pitch")
        each = minimum((1 - 1 / constant(1.4)) * cut, bolt.bearing(self.thinnest, self.end, inner))
        check_worst(
            *(cases, t("check_bolt_shear")),
            lambda row: row.V_z + row.size("N") * sin(self.slope) if sloped else row.V_z,
            *(step("V_j,Rd", 8 * each, "kN", "joint_shear", derived("8.5.2")), bolts.RESISTANCE),
        )

    def _check_column(self, column: Profile, cases: Forces, pulled: Any, either: Any) -> list[Value]:
        steel, beam = self.steel, self.profile
        self.heading(t("column_side"))
        self.say(t("column_stiffened", profile=column.name))
        web, root = column.named("t_w", "t_wc", t("column_web")), column.named("r", "r_c", t("column_root"))
        clear = check(
            t("check_clear_of_root"), web + 2 * root + self.bolt.d_0 <= self.gauge, ref=derived("8.8.3")
        )
        if not clear.verdict.acceptable:
            return []
        m = step("m_c", (self.gauge - web) / 2 - 0.8 * root, "mm", "column_m", tees.TEE)
        tee = self._tee(
            self.t_fc, m, self.edge, self.pitch, self.pitch / 2 + minimum(self.end, self._between / 2), "c"
        )
        check_worst(cases, t("check_column_tee"), pulled, tee, tees.TEE)
        f_y = steel.f_y(self.t_fc, "f_y,c")
        panel = tees.panel_resistance(f_y, column.named("A_v", "A_vc", t("column_area")), steel.gamma_M0)
        check_worst(cases, t("check_panel"), either, panel, _BEAM_TO_COLUMN)
        depth = column.named("h", "h_c", t("column_depth")) - 2 * self.t_fc
        stocky = depth / web < 70 * strain_factor(f_y)
        if not stocky.holds:
            not_checked(t("check_panel_buckling"), t("slender_panel"), ref=_BEAM_TO_COLUMN, because=stocky)
        stiffeners = (self.b_c - 2 * root) * beam.t_f * steel.f_y(beam.thickness) / steel.gamma_M0
        carried = step("F_s,Rd", stiffeners, "kN", "stiffener_force", derived("8.8.6"))
        check_worst(cases, t("check_stiffeners"), either, carried, derived("8.8.6"))
        return [tee, panel, carried]


def _rolled(section: Profile) -> Profile:
    if section.shape != "I":
        raise InputError(t("needs_i_section", profile=section.name))
    return section
