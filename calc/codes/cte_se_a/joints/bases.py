"""Column bases (8.8.1)."""

from calc.codes.cte_se_a.code import clause
from calc.codes.cte_se_a.joints.clauses import derived, t
from calc.core.conditions import piecewise
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, sqrt
from calc.core.kinds import Area, Count, Force, Length, Moment, NonNegative, Number, Positive, Stress
from calc.core.values import Value, given

BASES, _EQUILIBRIUM = clause("8.8.1"), derived("8.8.1")


def plate_factor() -> Value:
    return given("gamma_M", constant(1.1), t("gamma_M"), ref=BASES)


def friction_factor() -> Value:
    return given("C_f,d", constant(0.2), t("symbol-C_fd"), ref=BASES)


@formula("a_1", "mm", ref=BASES)
def spread_side(a: Positive[Length], a_z: Positive[Length], h_z: Positive[Length]) -> Length:
    return minimum(a_z, 5 * a, a + h_z)


@formula("a_1", "mm", ref=BASES)
def proportioned_side(a: Positive[Length], a_1: Positive[Length], b_1: Positive[Length]) -> Length:
    return minimum(a_1, maximum(5 * b_1, a))


@formula("k_j", "", ref=BASES)
def concentration_factor(
    a_1: Positive[Length], b_1: Positive[Length], a: Positive[Length], b: Positive[Length]
) -> Number:
    return minimum(sqrt(a_1 * b_1 / (a * b)), 5)


@formula("f_jd", "MPa", ref=_EQUILIBRIUM)
def bearing_strength(k_j: Positive[Number], f_cd: Positive[Stress]) -> Stress:
    return minimum(constant(2) / 3 * k_j * f_cd, 3.3 * f_cd)


@formula("c", "mm", ref=BASES)
def bearing_width(t: Positive[Length], f_yd: Positive[Stress], f_jd: Positive[Stress]) -> Length:
    return t * sqrt(f_yd / (3 * f_jd))


@formula("F_c,Ed", "kN", ref=_EQUILIBRIUM)
def side_compression(N: Force, M: NonNegative[Moment], z_c: Positive[Length], z_t: Positive[Length]) -> Force:
    return piecewise(
        (M + N * z_c <= 0, M / (2 * z_c) - N / 2, t("all_compressed")),
        (N * z_t >= M, 0, t("all_lifted")),
        otherwise=(M - N * z_t) / (z_c + z_t),
    )


@formula("T_Ed", "kN", ref=_EQUILIBRIUM)
def side_tension(N: Force, M: NonNegative[Moment], z_c: Positive[Length], z_t: Positive[Length]) -> Force:
    return piecewise(
        (N * z_t >= M, N / 2 + M / (2 * z_t), t("all_lifted")),
        (M + N * z_c <= 0, 0, t("all_compressed")),
        otherwise=(M + N * z_c) / (z_c + z_t),
    )


@formula("alpha_b", "", ref=BASES, assumes={"f_yb": "MPa"})
def anchor_shear_factor(f_yb: Positive[Stress]) -> Expr:
    return 0.44 - 0.0003 * f_yb


@formula("F_vb,Rd", "kN", ref=BASES)
def anchor_shear_resistance(
    alpha_b: Positive[Number], f_ub: Positive[Stress], A_s: Positive[Area], gamma_M2: Positive[Number]
) -> Force:
    return alpha_b * f_ub * A_s / gamma_M2


@formula("F_v,Ed", "kN", ref=_EQUILIBRIUM)
def anchor_shear(
    V: NonNegative[Force], C_fd: Positive[Number], N_c: NonNegative[Force], n: Positive[Count]
) -> Force:
    return maximum(V - C_fd * N_c, 0) / n
