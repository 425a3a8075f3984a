"""Fillet welds: straight runs under a centred force, or the group round a section."""

from typing import Any

from calc import catalog
from calc.analysis.forces import Forces, Row
from calc.catalog.profiles import Profile
from calc.codes.cte_se_a.joints import tees, welds
from calc.codes.cte_se_a.materials import Steel
from calc.core.checks import check, not_applicable, not_checked
from calc.core.data import flag
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, minimum, sqrt, total
from calc.core.kinds import Count, Positive
from calc.core.reading import fold
from calc.core.refs import MECHANICS
from calc.core.values import Value, given
from calc.elements.steel_joints import clauses
from calc.elements.steel_joints.common import (
    check_minimum,
    check_worst,
    has_shear,
    leave_unchecked,
    read_forces,
    size,
    step,
    t,
)
from calc.elements.steel_joints.joined import Joined
from calc.elements.steel_joints.minimum import check_third_of, member_strength

SHAPES = ("I", "rhs", "flat")


def fillet_strength(steel: Steel, throat: Value, thinnest: Expr) -> Value | None:
    """Check the throat and the parts; None where 8.6 gives no strength."""
    check(t("check_throat"), throat >= welds.LEAST_THROAT, ref=welds.RESISTANCE)
    thick_enough = thinnest >= welds.LEAST_THICKNESS
    if not thick_enough.holds:
        not_checked(t("check_weld"), t("too_thin"), ref=welds.DETAILING, because=thick_enough)
        return None
    if all(row["steel"] != steel.grade for row in welds.CORRELATION.rows):
        not_checked(t("check_weld"), t("no_correlation", steel=steel.grade), ref=welds.RESISTANCE)
        return None
    beta = welds.CORRELATION.lookup("beta_w", steel=steel.grade)
    return welds.weld_strength(steel.f_u, beta, steel.gamma_M2)


def read_weld(raw: Any) -> Value | None:
    """A throat, or None for a full-penetration butt weld."""
    return None if fold(str(raw)) in (fold("a tope"), "butt") else size("a_w", raw, "throat")


def weld_section(
    section: Profile,
    steel: Steel,
    throat: Value | None,
    forces: Forces,
    *,
    plate: Value | None,
    member: Steel | None = None,
) -> None:
    """Check the weld all round a section: elastic normal stresses, each shear on the runs parallel to it.

    With the steel of the `member`, check the least strength that 8.2 asks for too.
    """
    if throat is None:
        not_applicable(t("check_weld"), t("butt_weld"), ref=welds.BUTT)
        return
    if section.shape not in SHAPES:
        not_checked(t("check_weld"), t("other_shape", profile=section.name), ref=welds.RESISTANCE)
        return
    wall = section.t_w if section.shape == "I" else section.thickness
    strength = fillet_strength(steel, throat, wall if plate is None else minimum(wall, plate))
    if strength is None:
        return
    group = _Group(section, throat)
    check_worst(forces, t("check_weld"), group.stress, strength, welds.RESISTANCE)
    if member is None:
        return
    f_yd = member.f_y(section.thickness) / member.gamma_M0
    # The plastic resistance is never below the ultimate one of a slender section.
    if forces.has("M_y"):
        least = step("M_min", section.Wpl_strong * f_yd / 2, "kN·m", "least_moment", tees.MINIMA)
        most = step(
            "M_w,Rd", sqrt(2) * group.I_y * strength / section.h, "kN·m", "welds_carry", welds.RESISTANCE
        )
    elif has_shear(forces):
        area = section.A_v if section.has("A_v") else section.A
        least = step("V_min", area * f_yd / (3 * sqrt(3)), "kN", "least_shear", tees.MINIMA)
        most = step(
            "V_w,Rd", 2 * throat * group.web * strength / sqrt(3), "kN", "welds_carry", welds.RESISTANCE
        )
    else:
        least = step("N_min", section.A * f_yd / 3, "kN", "least_axial", tees.MINIMA)
        most = step("N_w,Rd", group.area * strength / sqrt(2), "kN", "welds_carry", welds.RESISTANCE)
    check_minimum(least, most, "check_weld_minimum")


class _Group:
    """The throats folded onto the faces of the section. Runs too short to count are left out."""

    def __init__(self, section: Profile, throat: Value) -> None:
        self.section, self.throat = section, throat
        h, b, least = section.h, section.b, welds.least_length(throat)
        flanges: list[tuple[Expr, Expr]]  # the length of weld at each of two levels, and their distance
        if section.shape == "I":
            web = h - 2 * (section.t_f + section.r)
            inner = step("l_i", (b - section.t_w) / 2 - section.r, "mm", "inner_run")
            flanges = [(b, h)] + [(2 * inner, h - 2 * section.t_f)] * (inner >= least).holds
        elif section.shape == "rhs":
            web, flanges = h - 2 * section.t, [(b - 2 * section.t, h)]
        else:
            web, flanges = h, [(b, h)] * (b >= least).holds
        self.web = step("l_w", web, "mm", "web_run")
        shortest = minimum(self.web, *(run for run, _ in flanges[:1]))
        check(t("check_weld_length"), shortest >= least, ref=welds.DETAILING)
        self.runs = [run for run, _ in flanges]
        self.area = step("A_w", 2 * throat * total(self.web, *self.runs), "cm2", "weld_area", MECHANICS)
        inertia = total(self.web**3 / 6, *(run * depth**2 / 2 for run, depth in flanges))
        self.I_y = step("I_w", throat * inertia, "cm4", "weld_inertia", MECHANICS)

    def stress(self, row: Row) -> Value:
        """The greatest normal stress is taken together with the greatest shear."""
        section, throat, has = self.section, self.throat, row.forces.has
        normal = [row.size("N") / self.area] if has("N") else []
        if has("M_y"):
            normal.append(row.M_y * section.h / (2 * self.I_y))
        if has("M_z") and section.shape == "I":
            normal.append(3 * row.M_z / (throat * section.b**2))
        elif has("M_z"):
            normal.append(row.M_z / (throat * self.web * section.b))
        shears = [row.V_z / (2 * throat * self.web)] if has("V_z") else []
        if has("V_y"):
            # Across a run, the same force gives at most 2/√3 times the effect that it has along it.
            shears.append(
                row.V_y / (2 * throat * total(self.runs))
                if self.runs
                else 2 * row.V_y / (sqrt(3) * self.area)
            )
        zero = constant(0, "MPa")
        return welds.throat_stress(
            step("sigma_n", total(normal), "MPa", "weld_normal", MECHANICS) if normal else zero,
            step("tau_w", total(shears), "MPa", "weld_shear", MECHANICS) if shears else zero,
        )


class FilletWeld(Element):
    """With `length`, `count` equal runs that share a force; with `profile`, the weld all round it."""

    def __init__(
        self,
        name: str,
        *,
        throat: Any,
        steel: object = None,
        thickness: Any,
        length: Any = None,
        count: Any = 2,
        lap: Any = True,
        profile: Any = None,
        forces: Any = None,
        force: Any = None,
        at: Any = None,
        member_resistance: Any = None,
    ) -> None:
        super().__init__(name)
        with self:
            joined = Joined(read_forces(forces, N=force), at)
            if (length is None) == (profile is None) and (length is not None or not joined.profiles):
                raise InputError(t("length_or_profile"))
            self.steel, self.throat = joined.steel(steel), size("a_w", throat, "throat")
            plate = size("t_p", thickness, "thinnest")
            if length is not None:
                self.description = t("runs_are", steel=self.steel.name)
                member = member_strength(joined, member_resistance)
                self._runs(joined.cases, plate, length, count, flag(lap), member)
                leave_unchecked(joined.cases, "M_y", "M_z", "T")
                self.account(*clauses.of_welds(minimum=member is not None, round_section=False))
            else:
                self._all_round(joined, profile, plate)
                self.account(*clauses.of_welds(minimum=True, round_section=True))
            joined.answer(self)

    def _all_round(self, joined: Joined, profile: object, plate: Value) -> None:
        # A flat that is not the member is the plate that carries it.
        if profile is not None and (section := catalog.profile(profile)).shape == "flat":
            own = not joined.profiles or section.name in [known.name for known in joined.profiles]
        else:
            section, own = joined.profile(profile), True
        cases, member = joined.in_member_axes(), joined.steel_of_member(self.steel) if own else self.steel
        self.description = t("group_is", profile=section.name, steel=self.steel.name)
        weld_section(section, self.steel, self.throat, cases, plate=plate, member=member)
        leave_unchecked(cases, "T")

    def _runs(
        self, cases: Forces, plate: Value, length: Any, count: Any, lap: bool, member: Value | None
    ) -> None:
        run, runs = size("L", length, "run"), given("n", count, t("run_count"), kind=Positive[Count])
        check(t("check_weld_length"), run >= welds.least_length(self.throat), ref=welds.DETAILING)
        strength = fillet_strength(self.steel, self.throat, plate)
        if strength is None:
            return
        capacity = runs * run * welds.resistance_per_length(self.throat, strength)
        if lap and (run > 150 * self.throat).holds:
            capacity = welds.long_lap_factor(run, self.throat) * capacity
        self.resistance = step("F_Rd", capacity, "kN", "weld_resistance", welds.RESISTANCE)

        def resultant(row: Row) -> Expr:
            parts = [row.size(name) for name in ("N", "V_y", "V_z") if cases.has(name)] or [row.size("N")]
            return parts[0] if len(parts) == 1 else sqrt(total(part**2 for part in parts))

        check_worst(cases, t("check_weld"), resultant, self.resistance, welds.RESISTANCE)
        if runs.si == 1:
            not_checked(t("check_single_run"), t("single_run"), ref=welds.DETAILING)
        check_third_of(member, self.resistance)
