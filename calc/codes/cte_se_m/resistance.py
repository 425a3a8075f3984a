"""6.1, 6.2 and 6.5: stresses in a rectangular section, and their interactions."""

from calc.codes.cte_se_m.code import SE_M, clause
from calc.core.formula import formula
from calc.core.functions import cos, minimum, sin, sqrt
from calc.core.kinds import (
    Angle,
    Area,
    Force,
    Length,
    Moment,
    NonNegative,
    Number,
    Positive,
    SectionModulus,
    Stress,
)
from calc.core.refs import MECHANICS, Basis

TENSION, COMPRESSION, BEARING = clause("6.1.2"), clause("6.1.4"), clause("6.1.5")
BENDING, BIAXIAL, SHEAR, TORSION = clause("6.1.6"), clause("6.1.7"), clause("6.1.8"), clause("6.1.9")
BENDING_TENSION, BENDING_COMPRESSION, NOTCH = clause("6.2.2"), clause("6.2.3"), clause("6.5.2")
K_M, K_CR, K_SYS = 0.7, 0.67, 1.1
K_C_90 = {"solid": 1.5, "glulam": 1.75}
"""Of softwood on discrete supports."""
K_N = {"solid": 5.0, "glulam": 6.5}


@formula("sigma_0,d", "MPa", ref=MECHANICS)
def axial_stress(N: NonNegative[Force], A: Positive[Area]) -> Stress:
    return N / A


@formula("sigma_m,d", "MPa", ref=MECHANICS)
def bending_stress(M: NonNegative[Moment], W: Positive[SectionModulus]) -> Stress:
    return M / W


@formula("tau_d", "MPa", ref=SHEAR)
def shear_stress(
    V: NonNegative[Force], k_cr: Positive[Number], b: Positive[Length], h: Positive[Length]
) -> Stress:
    return 1.5 * V / (k_cr * b * h)


@formula("tau_d", "MPa", ref=MECHANICS)
def resultant_shear(tau_y: Stress, tau_z: Stress) -> Stress:
    return sqrt(tau_y**2 + tau_z**2)


@formula("k_tor", "", ref=MECHANICS, valid=lambda c: c <= 1)
def torsion_coefficient(c: Positive[Number]) -> Number:
    # Roark's fit to Saint-Venant's series.
    return 3 * (1 + 0.6095 * c + 0.8865 * c**2 - 1.8023 * c**3 + 0.91 * c**4)


@formula("tau_tor,d", "MPa", ref=MECHANICS)
def torsion_stress(
    k_tor: Positive[Number], T: NonNegative[Moment], b: Positive[Length], h: Positive[Length]
) -> Stress:
    return k_tor * T / (h * b**2)


@formula("k_forma", "", ref=clause("6.1.9 (6.15)"), valid=lambda b, h: h >= b)
def shape_factor(b: Positive[Length], h: Positive[Length]) -> Number:
    return minimum(1 + 0.15 * h / b, 2)


# The DB has no rule for the two together; they peak at the same point of the long side, so they add.
@formula("eta", "", ref=SE_M.ref("6.1.8, 6.1.9", Basis.DERIVED))
def shear_with_torsion(
    tau_d: NonNegative[Stress], tau_tor: NonNegative[Stress], k_forma: Positive[Number], f_v: Positive[Stress]
) -> Number:
    return tau_d / f_v + tau_tor / (k_forma * f_v)


@formula("l_ef", "mm", ref=BEARING)
def bearing_length(l_a: Positive[Length], n: NonNegative[Number], e: NonNegative[Length]) -> Length:
    return l_a + n * minimum(e, l_a)


@formula("sigma_c,90,d", "MPa", ref=clause("6.1.5 (6.6)"))
def bearing_stress(F: NonNegative[Force], b: Positive[Length], l_ef: Positive[Length]) -> Stress:
    return F / (b * l_ef)


@formula("f_c,alpha,d", "MPa", ref=clause("6.2.1 (6.16)"))
def inclined_strength(f_c0: Positive[Stress], f_c90: Positive[Stress], alpha: Angle) -> Stress:
    return f_c0 / (f_c0 / f_c90 * sin(alpha) ** 2 + cos(alpha) ** 2)


@formula("k_v", "", ref=clause("6.5.2 (6.70)"), assumes={"h": "mm", "x": "mm"}, valid=lambda alpha: alpha < 1)
def notch_factor(
    k_n: Positive[Number],
    i: NonNegative[Number],
    h: Positive[Length],
    x: NonNegative[Length],
    alpha: Positive[Number],
) -> Number:
    crack = sqrt(alpha * (1 - alpha)) + 0.8 * x / h * sqrt(1 / alpha - alpha**2)
    return minimum(1, k_n * (1 + 1.1 * i**1.5 / sqrt(h)) / (sqrt(h) * crack))


# A linear pressure along the embedment, with the force and the moment taken at its mouth.
@formula("sigma_c,90,d", "MPa", ref=MECHANICS)
def embedment_stress(
    F: NonNegative[Force], M: NonNegative[Moment], b: Positive[Length], l_a: Positive[Length]
) -> Stress:
    return (4 * F + 6 * M / l_a) / (b * l_a)
