"""Plates bent by bolts in tension (8.2, 8.8.3), and the column's panel (8.8.6)."""

from calc.codes.cte_se_a.code import SE_A, clause
from calc.codes.cte_se_a.joints.clauses import derived
from calc.core.formula import formula
from calc.core.functions import minimum, pi, sqrt
from calc.core.kinds import Area, Count, Force, Length, Number, Positive, Stress

MINIMA, TEE = clause("8.2"), clause("8.8.3")


@formula("M_p,Rd", "kN·m/m", ref=clause("8.8.1"))
def plate_moment(t: Positive[Length], f_yd: Positive[Stress]) -> Force:
    return t**2 * f_yd / 4


@formula("l_ef", "mm", ref=derived("8.8.6"))
def hinge_length(
    m: Positive[Length], e: Positive[Length], p: Positive[Length], l_max: Positive[Length]
) -> Length:
    return minimum(2 * pi * m, pi * m + p, 4 * m + 1.25 * e, 0.5 * p + 2 * m + 0.625 * e, l_max)


@formula("s", "mm", ref=TEE)
def prying_arm(m: Positive[Length], e: Positive[Length]) -> Length:
    return minimum(1.25 * m, e)


@formula("F_T,Rd", "kN", ref=TEE)
def tee_resistance(
    n: Positive[Count],
    F_tRd: Positive[Force],
    l_ef: Positive[Length],
    M_p: Positive[Force],
    m: Positive[Length],
    s: Positive[Length],
) -> Force:
    # (8.46), (8.47) and (8.52), with b = n·l_ef/2.
    return n * minimum(F_tRd, (l_ef * M_p + s * F_tRd) / (m + s), 2 * l_ef * M_p / m)


@formula("L_b,min", "mm", ref=MINIMA)
def length_without_prying(
    d: Positive[Length], m: Positive[Length], l_ef: Positive[Length], t: Positive[Length]
) -> Length:
    return 6.9 * d**2 * m**3 / (l_ef * t**3)


@formula("k_Q", "", ref=SE_A.ref("8.2"))
def prying_factor(m: Positive[Length], s: Positive[Length]) -> Number:
    return 1 + m / (2 * s)


@formula("V_wp,Rd", "kN", ref=clause("8.8.6"))
def panel_resistance(f_y: Positive[Stress], A_vc: Positive[Area], gamma_M0: Positive[Number]) -> Force:
    return 0.9 * f_y * A_vc / (sqrt(3) * gamma_M0)
