"""The width of bending cracks (article 49.2.4), in a rectangular section under lasting load."""

from calc.codes.ehe08.beams.materials import flexural_strength
from calc.codes.ehe08.code import EHE08
from calc.core.conditions import piecewise
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum
from calc.core.kinds import Area, Length, Moment, NonNegative, Number, Positive, Stress

CRACKS = EHE08.ref("49.2.4")


@formula("M_fis", "kN·m", ref=CRACKS)
def cracking_moment(f_ctm: Positive[Stress], b: Positive[Length], h: Positive[Length]) -> Moment:
    strength: Stress = flexural_strength.body(f_ctm, h)
    return strength * b * h**2 / 6


@formula("A_c,ef", "cm2", ref=CRACKS, valid=lambda h, d: d < h)
def effective_area(
    b: Positive[Length], h: Positive[Length], d: Positive[Length], phi: Positive[Length], s: Positive[Length]
) -> Area:
    return b * minimum(15 * phi / s, 1) * minimum(h - d + 7.5 * phi, h / 2)


@formula("s_m", "mm", ref=CRACKS)
def mean_crack_spacing(
    c: Positive[Length], s: Positive[Length], phi: Positive[Length], A_ef: Positive[Area], A_s: Positive[Area]
) -> Length:
    return 2 * c + 0.2 * minimum(s, 15 * phi) + constant(0.4) * 0.125 * phi * A_ef / A_s


@formula("epsilon_sm", "", ref=CRACKS)
def mean_strain(sigma_s: NonNegative[Stress], sigma_sr: Positive[Stress], E_s: Positive[Stress]) -> Number:
    return piecewise(
        (sigma_s > 0, sigma_s / E_s * maximum(1 - 0.5 * (sigma_sr / sigma_s) ** 2, 0.4)), otherwise=0
    )


@formula("w_k", "mm", ref=CRACKS)
def crack_width(s_m: Positive[Length], epsilon_sm: NonNegative[Number]) -> Length:
    return 1.7 * s_m * epsilon_sm
