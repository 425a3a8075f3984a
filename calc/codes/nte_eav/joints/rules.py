"""The dimensions that the specifications give in words."""

from calc.codes.nte_eav.code import NTE_EAV, STRENGTH
from calc.core.formula import formula
from calc.core.functions import constant
from calc.core.kinds import Length, Moment, Positive, SectionModulus
from calc.core.refs import Basis, Ref

THINNEST_PLATE = constant(5, "mm")


def specification(number: int, basis: Basis = Basis.OFFICIAL) -> Ref:
    return NTE_EAV.ref(f"EAV-{number}", basis)


@formula("x_min", "mm", ref=specification(6))
def nearest_splice(L: Positive[Length]) -> Length:
    return L / 8


@formula("x_max", "mm", ref=specification(6))
def farthest_splice(L: Positive[Length]) -> Length:
    return L / 4


@formula("L_t", "mm", ref=specification(7))
def taper_length(H_1: Positive[Length], H_2: Positive[Length]) -> Length:
    return (H_1 - H_2) / 0.25


@formula("e_min", "mm", ref=specification(8))
def least_bearing(B_s: Positive[Length]) -> Length:
    return 2 * B_s / 3


@formula("L_c", "mm", ref=specification(8))
def bearing_weld_length(e: Positive[Length]) -> Length:
    return e / 2 + constant(20, "mm")


@formula("L_a", "mm", ref=specification(9))
def cleat_length(H: Positive[Length]) -> Length:
    return 2 * H / 3


@formula("L", "mm", ref=specification(10))
def continuity_length(B_s: Positive[Length], C: Positive[Length]) -> Length:
    return B_s + 2 * C


# The copy reads 3Ø/4, under 2 cm, which cannot be meant.
@formula("e", "mm", ref=specification(11, Basis.UNCONFIRMED))
def direct_bearing(B: Positive[Length]) -> Length:
    return 3 * B / 4


# Tables 27 to 29 are entered with no moment: their plates are for the whole beam, and no more.
@formula("M_u*", "Mp·m", ref=specification(14, Basis.DERIVED))
def reinforced_moment(W: Positive[SectionModulus]) -> Moment:
    return STRENGTH * W


@formula("M_c*", "Mp·m", ref=specification(14, Basis.DERIVED))
def plates_moment(A: Positive[Length], E: Positive[Length], H: Positive[Length]) -> Moment:
    return STRENGTH * A * E * H
