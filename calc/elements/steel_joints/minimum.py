"""8.2: a pinned joint carries at least a third of what its member does."""

import numpy as np

from calc.codes.cte_se_a.joints.tees import MINIMA
from calc.core.expr import Expr
from calc.core.functions import sqrt
from calc.core.kinds import Force, Positive
from calc.core.values import Value, given
from calc.elements.steel_joints.common import check_minimum, step, t
from calc.elements.steel_joints.joined import Joined


def member_strength(joined: Joined, typed: object) -> Value | None:
    """Typed, or the member's own: to axial force or to shear, whichever it brings more of."""
    if typed is not None:
        return given("R_u", typed, t("member_resistance"), kind=Positive[Force])
    steel, profiles = joined.member_steel, joined.profiles
    if steel is None or len(profiles) != 1:
        return None
    section, cases = profiles[0], joined.in_member_axes()
    f_yd = steel.f_y(section.thickness, "f_y,b") / steel.gamma_M0
    if np.abs(cases.column("N")).max() > np.hypot(cases.column("V_y"), cases.column("V_z")).max():
        # What a strut carries depends on its buckling.
        pulled = cases.column("N").max() >= -cases.column("N").min()
        return step("R_u", section.A * f_yd, "kN", "member_resistance", MINIMA) if pulled else None
    if not section.has("A_v") or not cases.has("V_z"):
        return None
    return step("R_u", section.A_v * f_yd / sqrt(3), "kN", "member_resistance", MINIMA)


def check_third_of(member: Value | None, capacity: Expr) -> None:
    if member is not None:
        check_minimum(member / 3, capacity)
