"""6.3.3.1 to 6.3.3.3: lateral-torsional buckling."""

from calc.catalog import Profile
from calc.codes.cte_se_a.code import SE_A
from calc.codes.cte_se_a.stability import flexural
from calc.core.conditions import piecewise
from calc.core.formula import formula
from calc.core.functions import minimum, pi, sqrt
from calc.core.kinds import Inertia, Length, Moment, NonNegative, Number, Positive, SectionModulus, Stress
from calc.core.refs import MECHANICS, Basis, Code
from calc.core.texts import Texts

t = Texts(__package__)
GENERAL = SE_A.ref("6.3.3.1", Basis.OFFICIAL)
LATERAL = SE_A.ref("6.3.3.2", Basis.OFFICIAL)
CRITICAL = SE_A.ref("6.3.3.3", Basis.OFFICIAL)
TABLE_6_6 = SE_A.ref(t("table", number="6.6"), Basis.OFFICIAL)
# Table 6.7 covers only straight diagrams. This formula covers any, and never exceeds the table.
_QUARTER_POINTS = Code("Wong & Driver", "2010", t("quarter_points"), in_force=None).ref()


def curve(section: Profile) -> str:
    """Table 6.6."""
    if section.shape != "I":
        return "d"
    return "a" if section.figure("h") <= 2 * section.figure("b") else "b"


@formula("C_1", "", ref=_QUARTER_POINTS)
def diagram_factor(
    M_Ed: Positive[Moment], M_a: NonNegative[Moment], M_b: NonNegative[Moment], M_c: NonNegative[Moment]
) -> Number:
    return minimum(4 * M_Ed / sqrt(M_Ed**2 + 4 * M_a**2 + 7 * M_b**2 + 4 * M_c**2), 2.5)


# A section that turns about its loaded flange buckles under ∫M·φ′²: the moments near the ends count, and
# not those at the middle. M_m is that mean for half a sine wave, by the trapezoidal rule.
@formula("C_1", "", ref=MECHANICS)
def held_factor(M_Ed: Positive[Moment], M_m: Positive[Moment]) -> Number:
    return M_Ed / M_m


@formula("i_f,z", "cm", ref=SE_A.ref("6.3.3.3", Basis.DERIVED))
def flange_radius(I_z: Inertia, b: Length, t_f: Length, h: Length, t_w: Length) -> Length:
    return sqrt(I_z / (2 * b * t_f + (h - 2 * t_f) * t_w / 3))


@formula("M_LTv", "kN·m", ref=CRITICAL)
def uniform_torsion_moment(
    C_1: Positive[Number], L_c: Positive[Length], G: Stress, I_t: Inertia, E: Stress, I_z: Inertia
) -> Moment:
    return C_1 * pi / L_c * sqrt(G * I_t * E * I_z)


@formula("M_LTw", "kN·m", ref=CRITICAL)
def warping_moment(
    W_el: SectionModulus, E: Stress, L_c: Positive[Length], C_1: Positive[Number], i_f: Length
) -> Moment:
    return W_el * pi**2 * E / L_c**2 * C_1 * i_f**2


@formula("M_cr", "kN·m", ref=CRITICAL)
def critical_moment(M_LTv: Moment, M_LTw: Moment) -> Moment:
    return sqrt(M_LTv**2 + M_LTw**2)


# 6.3.3.3 is for loads on the axis. This is the load-height term of the elastic three-factor formula.
LOAD_HEIGHT = Code("Clark & Hill", "1960", t("three_factors"), in_force=None).ref()


# Half a sine wave of twist gives 4/π² for the 0.5, which covers the usual tables of C2 as well.
@formula("C_2", "", ref=MECHANICS)
def height_factor(C_1: Positive[Number], M_0: NonNegative[Moment], M_Ed: Positive[Moment]) -> Number:
    return 0.5 * C_1 * M_0 / M_Ed


@formula("M_g", "kN·m", ref=LOAD_HEIGHT)
def load_height_moment(
    C_1: Positive[Number], C_2: NonNegative[Number], E: Stress, I_z: Inertia, L_c: Positive[Length], h: Length
) -> Moment:
    return C_1 * C_2 * pi**2 * E * I_z / L_c**2 * h / 2


@formula("M_cr,g", "kN·m", ref=LOAD_HEIGHT)
def top_loaded_moment(M_cr: Positive[Moment], M_g: NonNegative[Moment]) -> Moment:
    return sqrt(M_cr**2 + M_g**2) - M_g


@formula("lambda_bar,LT", "", ref=LATERAL)
def lateral_slenderness(W: Positive[SectionModulus], f_y: Positive[Stress], M_cr: Positive[Moment]) -> Number:
    return sqrt(W * f_y / M_cr)


@formula("phi_LT", "", ref=LATERAL)
def lateral_parameter(alpha_LT: Positive[Number], lambda_bar_LT: NonNegative[Number]) -> Number:
    return flexural.curve_parameter.body(alpha_LT, lambda_bar_LT)  # type: ignore[no-any-return]


@formula("chi_LT", "", ref=LATERAL)
def lateral_reduction(phi_LT: Positive[Number], lambda_bar_LT: NonNegative[Number]) -> Number:
    return piecewise((lambda_bar_LT <= 0.4, 1), otherwise=flexural.reduction.body(phi_LT, lambda_bar_LT))


@formula("M_b,Rd", "kN·m", ref=LATERAL)
def lateral_resistance(
    chi_LT: Positive[Number], W: Positive[SectionModulus], f_y: Positive[Stress], gamma_M1: Positive[Number]
) -> Moment:
    return chi_LT * W * f_y / gamma_M1
