"""Bolts that are not preloaded (8.5 and 8.8.2)."""

from calc.codes.cte_se_a.code import clause
from calc.codes.cte_se_a.joints.clauses import FASTENERS, PACKAGE, derived, t
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, pi, sqrt
from calc.core.kinds import Area, Count, Force, Length, NonNegative, Number, Positive, Stress
from calc.core.tables import Category, Column, Table

SPACING, RESISTANCE = clause("8.5.1"), clause("8.5.2")
LEAST_SPACING = {"e_1": 1.2, "e_2": 1.5, "p_1": 2.2, "p_2": 3.0}
"""In hole diameters."""

GRADES = Table(
    PACKAGE,
    "bolt_grades.csv",
    t("bolt_grades"),
    clause("4.3"),
    {"grade": Category(t("grade"))},
    {"f_yb": Column("f_yb", "MPa", t("symbol-f_yb")), "f_ub": Column("f_ub", "MPa", t("symbol-f_ub"))},
)
SIZES = Table(
    PACKAGE,
    "bolt_sizes.csv",
    t("bolt_sizes"),
    FASTENERS.ref(),
    {"size": Category(t("size"))},
    {
        "d": Column("d", "mm", t("symbol-d")),
        "d_0": Column("d_0", "mm", t("symbol-d_0")),
        "A_s": Column("A_s", "mm2", t("symbol-A_s")),
        "d_m": Column("d_m", "mm", t("symbol-d_m")),
    },
)


@formula("e_max", "mm", ref=SPACING)
def greatest_edge(t: Positive[Length]) -> Length:
    return minimum(constant(40, "mm") + 4 * t, maximum(12 * t, constant(150, "mm")))


@formula("p_max", "mm", ref=SPACING)
def greatest_pitch(t: Positive[Length]) -> Length:
    return minimum(14 * t, constant(200, "mm"))


@formula("F_v,Rd", "kN", ref=RESISTANCE)
def shear_resistance(
    n_c: Positive[Count], f_ub: Positive[Stress], A_s: Positive[Area], gamma_M2: Positive[Number]
) -> Force:
    return n_c * (0.5 * f_ub * A_s / gamma_M2)


@formula("beta_Lf", "", ref=clause("8.8.2"))
def long_joint_factor(L: Positive[Length], d: Positive[Length]) -> Number:
    return minimum(maximum(1 - (L - 15 * d) / (200 * d), 0.75), 1)


@formula("alpha", "", ref=RESISTANCE)
def end_bearing_factor(
    e_1: Positive[Length], d_0: Positive[Length], f_ub: Positive[Stress], f_u: Positive[Stress]
) -> Number:
    return minimum(e_1 / (3 * d_0), f_ub / f_u, 1)


@formula("alpha_p", "", ref=RESISTANCE)
def inner_bearing_factor(alpha: Positive[Number], p_1: Length, d_0: Positive[Length]) -> Number:
    return minimum(alpha, p_1 / (3 * d_0) - 0.25)


@formula("F_b,Rd", "kN", ref=RESISTANCE)
def bearing_resistance(
    alpha: Number, f_u: Positive[Stress], d: Positive[Length], t: Positive[Length], gamma_M2: Positive[Number]
) -> Force:
    return 2.5 * alpha * f_u * d * t / gamma_M2


@formula("F_b,max", "kN", ref=clause("8.8.2"))
def single_lap_bearing(
    f_u: Positive[Stress], d: Positive[Length], t: Positive[Length], gamma_M2: Positive[Number]
) -> Force:
    return 1.5 * f_u * d * t / gamma_M2


@formula("F_d,Rd", "kN", ref=derived("8.5.2"))
def tearing_resistance(
    t: Positive[Length],
    L_d: Positive[Length],
    L_net: Length,
    f_y: Positive[Stress],
    f_u: Positive[Stress],
    gamma_M0: Positive[Number],
    gamma_M2: Positive[Number],
) -> Force:
    return t / sqrt(3) * minimum(f_y * L_d / gamma_M0, f_u * L_net / gamma_M2)


@formula("F_t,Rd", "kN", ref=RESISTANCE)
def tension_resistance(f_ub: Positive[Stress], A_s: Positive[Area], gamma_M2: Positive[Number]) -> Force:
    return 0.9 * f_ub * A_s / gamma_M2


@formula("F_p,Rd", "kN", ref=RESISTANCE)
def punching_resistance(
    d_m: Positive[Length], t: Positive[Length], f_u: Positive[Stress], gamma_M2: Positive[Number]
) -> Force:
    return 0.6 * pi * d_m * t * f_u / gamma_M2


@formula("eta_vt", "", ref=RESISTANCE)
def interaction(
    F_v: NonNegative[Force], F_vRd: Positive[Force], F_t: NonNegative[Force], F_tRd: Positive[Force]
) -> Number:
    return F_v / F_vRd + F_t / (1.4 * F_tRd)
