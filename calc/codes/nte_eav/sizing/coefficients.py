"""The closed forms behind tables 1 to 13. Each coefficient but d and k is a moment of inertia.

Loads are those of state A: uniform, or one point load at midspan or at the tip. Sagging is positive.
"""

from collections.abc import Sequence

from calc import catalog
from calc.codes.nte_eav.code import NTE_EAV
from calc.codes.nte_eav.code import STRENGTH as STRENGTH
from calc.core.conditions import piecewise
from calc.core.formula import formula
from calc.core.functions import constant, sqrt, total
from calc.core.kinds import Force, Inertia, Length, LineLoad, Moment, Number, Positive, SectionModulus, Stress
from calc.core.refs import MECHANICS, Basis, Ref
from calc.core.texts import Texts

t = Texts("calc.codes.nte_eav.sizing")

MODULUS = constant(2.1e6, "kp/cm2")
LONG_SPAN = constant(5, "m")
LONGEST_SPAN = constant(10, "m")
CANTILEVER_RATIO = constant(300)
DEPTHS = {"IPE": (160, 500), "IPN": (120, 600), "HEB": (120, 400)}
"""The first and the last profile of each series in table 1."""


def profiles(family: str) -> list[catalog.Profile]:
    """Those of table 1, the lightest first."""
    first, last = DEPTHS[family]
    return [section for section in catalog.family(family) if first <= section.figure("h") <= last]


def table(number: int, basis: Basis = Basis.DERIVED) -> Ref:
    return NTE_EAV.ref(t("table", number=number), basis)


CONDITIONS = table(2, Basis.OFFICIAL)


@formula("M_u*", "Mp·m", ref=table(1))
def moment_capacity(sigma_u: Positive[Stress], W: Positive[SectionModulus]) -> Moment:
    return sigma_u * W


@formula("T_u*", "Mp", ref=MECHANICS)
def shear_capacity(sigma_u: Positive[Stress], h: Length, t_f: Length, t_w: Length) -> Force:
    return (h - 2 * t_f) * t_w * sigma_u / sqrt(3)


@formula("n", "", ref=table(3))
def span_ratio(L: Positive[Length]) -> Number:
    return piecewise((L < LONG_SPAN, 300), otherwise=400)


@formula("k", "", ref=CONDITIONS)
def wall_factor(L: Positive[Length]) -> Number:
    return piecewise((L < LONG_SPAN, 1.67), otherwise=1.25)


@formula("b", "cm4", ref=table(3))
def b_line(q: LineLoad, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return 5 * q * L**3 * n / (384 * E)


@formula("b", "cm4", ref=table(4))
def b_point(P: Force, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return P * L**2 * n / (48 * E)


@formula("c", "cm4", ref=table(5))
def c_moments(M_I: Moment, M_D: Moment, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return abs(M_I + M_D) * L * n / (16 * E)


@formula("M_A", "Mp·m", ref=table(6))
def auxiliary_line(q: LineLoad, L: Positive[Length]) -> Moment:
    return q * L**2 / 8


@formula("M_A", "Mp·m", ref=table(7))
def auxiliary_point(P: Force, L: Positive[Length]) -> Moment:
    return P * L / 5


@formula("e", "cm4", ref=table(9, Basis.UNCONFIRMED))
def e_moment(M: Moment, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return M * L * n / (3 * E)


@formula("f", "cm4", ref=table(10, Basis.UNCONFIRMED))
def f_line(q: LineLoad, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return q * L**3 * n / (8 * E)


@formula("f", "cm4", ref=table(11, Basis.UNCONFIRMED))
def f_point(P: Force, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return P * L**2 * n / (3 * E)


@formula("g", "cm4", ref=table(12))
def g_moments(M_I: Moment, M_D: Moment, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return (abs(M_I) + 2 * abs(M_D)) * L * n / (6 * E)


@formula("h", "cm4", ref=table(13, Basis.UNCONFIRMED))
def h_line(q: LineLoad, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return q * L**3 * n / (24 * E)


@formula("h", "cm4", ref=table(13, Basis.UNCONFIRMED))
def h_point(P: Force, L: Positive[Length], n: Number, E: Positive[Stress]) -> Inertia:
    return P * L**2 * n / (16 * E)


@formula("a_min", "cm4", ref=CONDITIONS)
def least_supported(b: Inertia, k: Number) -> Inertia:
    return b * k


@formula("a_min", "cm4", ref=CONDITIONS)
def least_hogging(b: Inertia, c: Inertia, k: Number) -> Inertia:
    return abs(b - c) * k


@formula("a_min", "cm4", ref=CONDITIONS)
def least_opposite(d: Number, e: Inertia, k: Number) -> Inertia:
    return d * e * k


@formula("a_min", "cm4", ref=CONDITIONS)
def least_cantilever(f: Sequence[Inertia]) -> Inertia:
    return total(f)


@formula("a_min", "cm4", ref=CONDITIONS)
def least_overhang(f: Inertia, g: Inertia, h: Inertia) -> Inertia:
    return abs(f + g - h)
