"""4.3.2 and Anejo F: how much of the bearing pressure is left under an inclined load."""

from calc.codes.cte_se_c.code import SE_C
from calc.codes.cte_se_c.footings import BEARING
from calc.core.formula import formula
from calc.core.functions import constant, exp, minimum, pi, sin, sqrt, tan
from calc.core.kinds import Angle, Force, Length, NonNegative, Number, Positive, Pressure
from calc.core.refs import Basis

INCLINATION = SE_C.ref("F.1.1.1.3", Basis.OFFICIAL)
_SHAPE = SE_C.ref("F.1.1.1.2", Basis.OFFICIAL)
_DRAINED = SE_C.ref("F.1.1.3", Basis.OFFICIAL)
_TERMS = SE_C.ref("4.3.2.1", Basis.DERIVED)

NEGLIGIBLE = 0.1
"""Under this H/V, the load counts as vertical."""


@formula("t_delta", "", ref=BEARING)
def load_slope(H: NonNegative[Force], V: Positive[Force]) -> Number:
    return H / V


@formula("N_q", "", ref=_DRAINED, valid=lambda phi: phi <= constant(50, "°"))
def surcharge_factor(phi: Positive[Angle]) -> Number:
    return (1 + sin(phi)) / (1 - sin(phi)) * exp(pi * tan(phi))


@formula("N_gamma", "", ref=_DRAINED)
def weight_factor(N_q: Positive[Number], phi: Positive[Angle]) -> Number:
    return 1.5 * (N_q - 1) * tan(phi)


@formula("s_q", "", ref=_SHAPE)
def surcharge_shape(phi: Positive[Angle], B_star: Positive[Length], L_star: Positive[Length]) -> Number:
    return 1 + 1.5 * tan(phi) * B_star / L_star


@formula("s_gamma", "", ref=_SHAPE)
def weight_shape(B_star: Positive[Length], L_star: Positive[Length]) -> Number:
    return 1 - 0.3 * B_star / L_star


@formula("i_q", "", ref=INCLINATION, valid=lambda t_B, t_L: (t_B < 1) & (t_L < 1))
def surcharge_inclination(t_B: NonNegative[Number], t_L: NonNegative[Number]) -> Number:
    return (1 - 0.7 * t_B) ** 3 * (1 - t_L)


@formula("i_gamma", "", ref=INCLINATION, valid=lambda t_B, t_L: (t_B < 1) & (t_L < 1))
def weight_inclination(t_B: NonNegative[Number], t_L: NonNegative[Number]) -> Number:
    return (1 - t_B) ** 3 * (1 - t_L)


@formula("i_c", "", ref=INCLINATION)
def cohesion_inclination(i_q: Positive[Number], N_q: Positive[Number]) -> Number:
    return (i_q * N_q - 1) / (N_q - 1)


@formula("i_c", "", ref=INCLINATION)
def undrained_inclination(
    H: NonNegative[Force], B_star: Positive[Length], L_star: Positive[Length], c_u: Positive[Pressure]
) -> Number:
    return 0.5 * (1 + sqrt(1 - H / (B_star * L_star * c_u)))


@formula("w_q", "", ref=_TERMS)
def surcharge_share(
    D: NonNegative[Length],
    N_q: Positive[Number],
    s_q: Positive[Number],
    B_star: Positive[Length],
    N_gamma: Positive[Number],
    s_gamma: Positive[Number],
) -> Number:
    # The soil's weight multiplies both terms of (4.8), and so cancels.
    return D * N_q * s_q / (D * N_q * s_q + 0.5 * B_star * N_gamma * s_gamma)


@formula("i", "", ref=_TERMS)
def drained_reduction(
    w_q: NonNegative[Number], i_q: Positive[Number], i_gamma: Positive[Number], i_c: Number
) -> Number:
    # Whatever the cohesion, the whole is reduced no more than the worse of its parts.
    return minimum(w_q * i_q + (1 - w_q) * i_gamma, i_c)


@formula("i", "", ref=_TERMS)
def undrained_reduction(i_q: Positive[Number], i_c: Positive[Number]) -> Number:
    return minimum(i_q, i_c)
