"""Article 58: the tie of a rigid footing, and the minima of footings."""

from calc.codes.ehe08.code import EHE08
from calc.core.conditions import piecewise
from calc.core.formula import formula
from calc.core.functions import constant, minimum
from calc.core.kinds import Area, Force, Length, Moment, NonNegative, Positive, Stress

TIE = EHE08.ref("58.4.1.1")
DEPTH = EHE08.ref("58.8.1")
BARS = EHE08.ref("58.8.2")
RATIO = EHE08.ref("42.3.5")

LEAST_DEPTH = constant(25, "cm")
LEAST_DIAMETER = constant(12, "mm")
NODE = 0.25
"""The strut starts this fraction of the column's side from its axis."""


@formula("T_d", "kN", ref=TIE)
def tie_force(M: NonNegative[Moment], d: Positive[Length]) -> Force:
    return M / (0.85 * d)


@formula("T_u", "kN", ref=TIE)
def tie_resistance(A_s: Positive[Area], f_yd: Positive[Stress]) -> Force:
    return A_s * minimum(f_yd, constant(400, "MPa"))


@formula("A_s,min", "cm2", ref=EHE08.ref("42.3.2"))
def reduced_minimum(A_nec: NonNegative[Area], A_min: Positive[Area]) -> Area:
    return piecewise((A_nec < A_min, (1.5 - 0.5 * A_nec / A_min) * A_nec), otherwise=A_min)


@formula("A_s,fic", "cm2", ref=EHE08.ref("58.4.2.1.1"), valid=lambda L, B: L >= B)
def evenly_spread(A_nec: NonNegative[Area], L: Positive[Length], B: Positive[Length]) -> Area:
    return 2 * L / (L + B) * A_nec
