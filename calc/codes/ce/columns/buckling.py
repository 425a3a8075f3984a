"""Anejo 19, 5.2, 5.8 and 6.1(4): the moment for which an isolated column is designed."""

from calc.codes.ce.code import CE
from calc.core.conditions import piecewise
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, number_in, sqrt
from calc.core.kinds import Area, Force, Length, Moment, NonNegative, Number, Positive, Stress
from calc.core.refs import Basis, Ref


def clause(number: str, basis: Basis = Basis.OFFICIAL) -> Ref:
    return CE.ref(f"A19.{number}", basis)


SECTION, SLENDERNESS, CURVATURE_SHAPE = clause("6.1"), clause("5.8.3.1"), clause("5.8.8.2(4)")
UNKNOWN_CREEP = 2.15
"""What gives the A = 0,7 that 5.8.3.1 allows when creep is not known."""
LEAST_FLEXIBILITY = 0.1
GLOBAL, RIGID_ENOUGH = clause("5.8.3.3, H.1"), 10
"""From this cracked critical factor up, a frame's global second-order effects may be ignored."""


@formula("theta_i", "", ref=clause("5.2 (5.1)"))
def inclination(l: Positive[Length]) -> Number:
    return minimum(maximum(2 / sqrt(number_in(l, "m")), constant(2) / 3), 1) / 200


@formula("e_i", "mm", ref=clause("5.2 (5.2)"))
def imperfection(theta_i: Positive[Number], l_0: Positive[Length]) -> Length:
    return theta_i * l_0 / 2


@formula("e_min", "mm", ref=clause("6.1(4)"))
def least_eccentricity(h: Positive[Length]) -> Length:
    return maximum(h / 30, constant(20, "mm"))


@formula("l_0", "m", ref=clause("5.8.3.2 (5.15)"))
def braced_length(l: Positive[Length], k_1: Positive[Number], k_2: Positive[Number]) -> Length:
    return 0.5 * l * sqrt((1 + k_1 / (0.45 + k_1)) * (1 + k_2 / (0.45 + k_2)))


@formula("l_0", "m", ref=clause("5.8.3.2 (5.16)"))
def unbraced_length(l: Positive[Length], k_1: Positive[Number], k_2: Positive[Number]) -> Length:
    return l * maximum(sqrt(1 + 10 * k_1 * k_2 / (k_1 + k_2)), (1 + k_1 / (1 + k_1)) * (1 + k_2 / (1 + k_2)))


@formula("omega", "", ref=SLENDERNESS)
def mechanical_ratio(
    A_s: Positive[Area], f_yd: Positive[Stress], A_c: Positive[Area], f_cd: Positive[Stress]
) -> Number:
    return A_s * f_yd / (A_c * f_cd)


@formula("n", "", ref=SLENDERNESS)
def relative_force(N_Ed: Positive[Force], A_c: Positive[Area], f_cd: Positive[Stress]) -> Number:
    return N_Ed / (A_c * f_cd)


@formula("r_m", "", ref=SLENDERNESS)
def moment_ratio(M_01: Moment, M_02: NonNegative[Moment], N_Ed: Positive[Force], e_i: Length) -> Number:
    return piecewise((N_Ed * e_i < M_02, (M_01 + N_Ed * e_i) / (M_02 + N_Ed * e_i)), otherwise=1)


# The code prints B = 1 + √(1 + 2ω), against its own default of 1,1 and on the unsafe side.
@formula("lambda_lim", "", ref=clause("5.8.3.1 (5.13)"))
def slenderness_limit(
    varphi_ef: NonNegative[Number], omega: Positive[Number], r_m: Number, n: Positive[Number]
) -> Number:
    return 20 * sqrt(1 + 2 * omega) * (1.7 - r_m) / ((1 + 0.2 * varphi_ef) * sqrt(n))


# With the A, B and C that 5.8.3.1 allows when creep, steel and end moments are not known.
@formula("lambda_lim", "", ref=clause("5.8.3.1 (5.13)"))
def usual_slenderness_limit(n: Positive[Number]) -> Number:
    return constant(20) * 0.7 * 1.1 * 0.7 / sqrt(n)


@formula("M_0e", "kN·m", ref=clause("5.8.8.2 (5.32)"))
def equivalent_moment(M_01: Moment, M_02: NonNegative[Moment]) -> Moment:
    return maximum(0.6 * M_02 + 0.4 * M_01, 0.4 * M_02)


@formula("d", "mm", ref=clause("5.8.8.3 (5.35)"))
def curvature_depth(h: Positive[Length], i_s: Positive[Length]) -> Length:
    return h / 2 + i_s


@formula("K_r", "", ref=clause("5.8.8.3 (5.36)"))
def axial_factor(omega: Positive[Number], n: Positive[Number]) -> Number:
    return minimum(maximum((1 + omega - n) / (1 + omega - 0.4), 0), 1)


@formula("K_phi", "", ref=clause("5.8.8.3 (5.37)"))
def creep_factor(f_ck: Positive[Stress], lambda_: Positive[Number], varphi_ef: NonNegative[Number]) -> Number:
    return maximum(1 + (0.35 + number_in(f_ck, "MPa") / 200 - lambda_ / 150) * varphi_ef, 1)


@formula("r_0", "m", ref=clause("5.8.8.3"))
def curvature_radius(E_s: Positive[Stress], d: Positive[Length], f_yd: Positive[Stress]) -> Length:
    return 0.45 * d * E_s / f_yd


@formula("e_2", "mm", ref=clause("5.8.8.2 (5.33), (5.34)"))
def second_order_eccentricity(
    K_r: NonNegative[Number],
    K_phi: Positive[Number],
    l_0: Positive[Length],
    c: Positive[Number],
    r_0: Positive[Length],
) -> Length:
    return K_r * K_phi * l_0**2 / (c * r_0)


# The limits of (5.15) and (5.16) when one end is a pin, whose flexibility is infinite.
@formula("l_0", "m", ref=clause("5.8.3.2 (5.15)", Basis.DERIVED))
def braced_pinned_length(l: Positive[Length], k_1: Positive[Number]) -> Length:
    return 0.5 * l * sqrt(2 * (1 + k_1 / (0.45 + k_1)))


@formula("l_0", "m", ref=clause("5.8.3.2 (5.16)", Basis.DERIVED))
def unbraced_pinned_length(l: Positive[Length], k_1: Positive[Number]) -> Length:
    return l * maximum(sqrt(1 + 10 * k_1), 2 * (1 + k_1 / (1 + k_1)))


@formula("alpha_B", "", ref=clause("H.1.2 (H.3)", Basis.DERIVED))
def cracked_critical_factor(alpha_cr: Positive[Number]) -> Number:
    return 0.4 * alpha_cr / 1.2
