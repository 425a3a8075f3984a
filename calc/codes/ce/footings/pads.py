"""Anejo 19, 9.8.2 and 9.8.3: the tie of a footing, and the minima of footings and tie beams."""

from calc.codes.ce.code import CE
from calc.core.formula import formula
from calc.core.functions import constant, minimum, sqrt
from calc.core.kinds import Area, Force, Length, Moment, NonNegative, Positive, Stress
from calc.core.refs import Basis

GENERAL = CE.ref("A19.9.8.2.1", Basis.OFFICIAL)
TIE = CE.ref("A19.9.8.2.2", Basis.OFFICIAL)
TIE_BEAMS = CE.ref("A19.9.8.3", Basis.OFFICIAL)
ON_ROCK = CE.ref("A19.9.8.4", Basis.OFFICIAL)

LEAST_DIAMETER = constant(12, "mm")
COMPACTION_LOAD = constant(10, "kN/m")
SPLITTING_PRESSURE = constant(5, "MPa")
INSIDE_FACE = 0.15
"""The reference section lies this fraction of the column's side behind its face."""


@formula("F_s", "kN", ref=TIE)
def tie_force(M: NonNegative[Moment], d: Positive[Length]) -> Force:
    return M / (0.9 * d)


@formula("F_s,Rd", "kN", ref=TIE)
def tie_resistance(A_s: Positive[Area], f_yd: Positive[Stress]) -> Force:
    return A_s * f_yd


@formula("F_Rdu", "kN", ref=CE.ref("A19.6.7", Basis.OFFICIAL))
def local_resistance(A_c0: Positive[Area], A_c1: Positive[Area], f_cd: Positive[Stress]) -> Force:
    return A_c0 * f_cd * minimum(sqrt(A_c1 / A_c0), 3)


@formula("f_ctd,pl", "MPa", ref=CE.ref("A19.12.3.1", Basis.OFFICIAL))
def plain_tensile_strength(f_ctd: Positive[Stress]) -> Stress:
    return 0.8 * f_ctd
