"""6.3 and Anejo G: column buckling and lateral buckling."""

from calc.codes.cte_se_m.code import SE_M, clause, table
from calc.core.conditions import piecewise
from calc.core.formula import formula
from calc.core.functions import minimum, pi, sqrt
from calc.core.kinds import Length, NonNegative, Number, Positive, Stress
from calc.core.refs import Basis

BUCKLING, LATERAL, BRACED = clause("6.3.2.2"), clause("6.3.3.3"), clause("6.3.3.1")
LATERAL_BIAXIAL = SE_M.ref("6.1.7, 6.3.3.3", Basis.DERIVED)
LENGTHS, LATERAL_LENGTHS = table("G.1"), table("6.2")
BETA_C = {"solid": 0.2, "glulam": 0.1}
STOCKY, STOCKY_BEAM = 0.3, 0.75
SEMI_RIGID_WEB = 0.8
"""β of a web member whose joints are semi-rigid (table G.1, case 7)."""


@formula("L_k", "m", ref=clause("6.3.2.1"))
def buckling_length(beta: Positive[Number], L: Positive[Length]) -> Length:
    return beta * L


# Case 2, with k = EI/(h C_phi).
@formula("beta", "", ref=LENGTHS)
def cantilever_factor(k_phi: NonNegative[Number]) -> Number:
    return sqrt(4 + pi**2 * k_phi)


@formula("L_k,y", "m", ref=LENGTHS)
def arch_buckling_length(L: Positive[Length]) -> Length:
    return 1.25 * L / 2


@formula("lambda", "", ref=clause("6.3.2.1"))
def slenderness(L_k: Positive[Length], h: Positive[Length]) -> Number:
    return L_k * sqrt(12) / h


@formula("lambda_rel", "", ref=clause("6.3.2.1"))
def relative_slenderness(
    lambda_: Positive[Number], f_c0k: Positive[Stress], E_0k: Positive[Stress]
) -> Number:
    return lambda_ / pi * sqrt(f_c0k / E_0k)


@formula("k", "", ref=clause("6.3.2.2 (6.33)"))
def instability_factor(beta_c: Positive[Number], lambda_rel: Positive[Number]) -> Number:
    return 0.5 * (1 + beta_c * (lambda_rel - STOCKY) + lambda_rel**2)


@formula("chi_c", "", ref=clause("6.3.2.2 (6.32)"))
def buckling_factor(k: Positive[Number], lambda_rel: Positive[Number]) -> Number:
    return minimum(1 / (k + sqrt(k**2 - lambda_rel**2)), 1)


@formula("L_ef", "m", ref=LATERAL_LENGTHS)
def lateral_length(beta_v: Positive[Number], L: Positive[Length]) -> Length:
    return beta_v * L


@formula("L_ef", "m", ref=LATERAL_LENGTHS)
def lateral_length_compressed_edge(
    beta_v: Positive[Number], L: Positive[Length], h: Positive[Length]
) -> Length:
    return beta_v * L + 2 * h


@formula("L_ef", "m", ref=LATERAL_LENGTHS)
def lateral_length_tensioned_edge(
    beta_v: Positive[Number], L: Positive[Length], h: Positive[Length]
) -> Length:
    return beta_v * L - 0.5 * h


@formula("sigma_m,crit", "MPa", ref=clause("6.3.3.2 (6.39)"))
def critical_stress(
    E_0k: Positive[Stress], b: Positive[Length], h: Positive[Length], L_ef: Positive[Length]
) -> Stress:
    return 0.78 * E_0k * b**2 / (L_ef * h)


# (6.37) for a rectangle, with G = E/16 as in table E.2 and Saint-Venant's torsion constant.
@formula("sigma_m,crit", "MPa", ref=SE_M.ref("6.3.3.2 (6.37)", Basis.DERIVED), valid=lambda b, h: h >= b)
def hardwood_critical_stress(
    E_0k: Positive[Stress], b: Positive[Length], h: Positive[Length], L_ef: Positive[Length]
) -> Stress:
    return pi * E_0k * b**2 / (4 * L_ef * h) * sqrt(1 - 0.63 * b / h)


@formula("lambda_rel,m", "", ref=clause("6.3.3.2 (6.36)"))
def bending_slenderness(f_mk: Positive[Stress], sigma_crit: Positive[Stress]) -> Number:
    return sqrt(f_mk / sigma_crit)


@formula("k_crit", "", ref=clause("6.3.3.3 (6.41)"))
def lateral_factor(lambda_rel: Positive[Number]) -> Number:
    return piecewise(
        (lambda_rel <= STOCKY_BEAM, 1),
        (lambda_rel <= 1.4, 1.56 - 0.75 * lambda_rel),
        otherwise=1 / lambda_rel**2,
    )
