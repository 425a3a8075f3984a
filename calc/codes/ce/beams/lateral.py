"""When a beam's sideways second-order effects may be ignored (Anejo 19, 5.9 and Apéndice H)."""

from calc.codes.ce.code import CE
from calc.core.formula import formula
from calc.core.functions import pi, root, sqrt
from calc.core.kinds import Force, Inertia, Length, Moment, Number, Positive, Stress
from calc.core.refs import Basis

LATERAL = CE.ref("A19.5.9", Basis.OFFICIAL)
DEEPEST = 2.5
"""h/b, in persistent situations."""


@formula("lambda_t,lim", "", ref=CE.ref("A19.5.9 (5.40a)", Basis.OFFICIAL))
def lateral_limit(h: Positive[Length], b: Positive[Length]) -> Number:
    return 50 / root(h / b, 3)


# A tenth of Euler's load, with the cracked rigidity (H.3) and γ_CE = 1,2.
@formula("N_lim", "kN", ref=CE.ref("A19.5.8.2(6), (H.3)", Basis.DERIVED))
def negligible_force(E_cm: Positive[Stress], I_z: Positive[Inertia], l_0: Positive[Length]) -> Force:
    return 0.1 * pi**2 * 0.4 * (E_cm / 1.2) * I_z / l_0**2


# A fifth of the critical moment, at which lateral displacements grow by 4 %. The rigidities of a cracked
# beam are 0,4·E·I_z (H.3) and 0,1·E·I_t, with γ_CE = 1,2.
@formula("M_lim", "kN·m", ref=CE.ref("A19.5.8.2(6), (H.3)", Basis.DERIVED), valid=lambda b, h: b <= h)
def negligible_moment(
    E_cm: Positive[Stress], b: Positive[Length], h: Positive[Length], l_0t: Positive[Length]
) -> Moment:
    return 0.2 * pi / l_0t * (E_cm / 1.2) * h * b**3 * sqrt(0.4 * 0.1 * (1 - 0.63 * b / h) / 36)
