"""5.4.1 and 5.4.2: the forces that imperfect members put on the bracing that steadies them."""

from calc.codes.cte_se_a.code import SE_A
from calc.core.formula import formula
from calc.core.functions import constant, minimum, sqrt
from calc.core.kinds import Count, Force, Length, NonNegative, Number, Positive
from calc.core.refs import Basis

IMPERFECTIONS = SE_A.ref("5.4.1", Basis.OFFICIAL)
_BOW = SE_A.ref("5.4.1 (5.8)", Basis.OFFICIAL)
_EQUIVALENT = SE_A.ref("5.4.1, 5.4.2", Basis.OFFICIAL)


@formula("H_phi", "kN", ref=_EQUIVALENT)
def lean_force(N_tot: NonNegative[Force]) -> Force:
    # The greatest of the three leans of paragraph 1, which holds for any frame.
    return N_tot / 200


@formula("k_r", "", ref=_BOW)
def bow_factor(n_r: Positive[Count]) -> Number:
    return minimum(sqrt(0.2 + 1 / n_r), 1)


@formula("w_0", "mm", ref=_BOW)
def initial_bow(L: Positive[Length], k_r: Positive[Number]) -> Length:
    return minimum(L / 500 * k_r, constant(60, "mm"))


@formula("H_w", "kN", ref=_EQUIVALENT)
def bow_force(
    N_tot: NonNegative[Force], w_0: Positive[Length], w: NonNegative[Length], L: Positive[Length]
) -> Force:
    return 4 * N_tot * (w_0 + w) / L


@formula("H_min", "kN", ref=IMPERFECTIONS)
def least_restraint_force(N_max: NonNegative[Force]) -> Force:
    return 0.015 * N_max
