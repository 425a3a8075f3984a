"""Table 2.1 and chapter 4: a footing's bearing, sliding and overturning."""

from calc.codes.cte_se_c.code import SE_C, t
from calc.core.formula import formula
from calc.core.functions import constant, maximum, tan
from calc.core.kinds import Angle, Force, Length, Moment, NonNegative, Number, Positive, Pressure
from calc.core.refs import Basis
from calc.core.tables import Category, Column, Table

BEARING = SE_C.ref("4.3.1.3", Basis.OFFICIAL)
SLIDING = SE_C.ref("4.2.2.1.2", Basis.OFFICIAL)
OVERTURNING = SE_C.ref("4.2.2.1.3", Basis.OFFICIAL)
EQUILIBRIUM = SE_C.ref("2.4.2.2", Basis.OFFICIAL)
_CONTACT = SE_C.ref("4.2.3.1", Basis.OFFICIAL)

PARTIAL_FACTORS = Table(
    "calc.codes.cte_se_c",
    "partial_factors.csv",
    t("page-partial_factors"),
    SE_C.ref(t("table", number="2.1"), Basis.OFFICIAL),
    {"situation": Category(t("situation"), {name: t(name) for name in ("persistent", "accidental")})},
    {
        "bearing": Column("gamma_R,h", "", t("bearing")),
        "sliding": Column("gamma_R,d", "", t("sliding")),
        "stabilising": Column("gamma_E,stb", "", t("stabilising")),
        "destabilising": Column("gamma_E,dst", "", t("destabilising")),
        "structural": Column("gamma_E", "", t("structural")),
    },
)


@formula("q_adm", "kN/m2", ref=SE_C.ref("4.2.2.1.1", Basis.OFFICIAL))
def allowable_pressure(q_h: Positive[Pressure], gamma_R: Positive[Number]) -> Pressure:
    return q_h / gamma_R


@formula("e", "m", ref=BEARING)
def eccentricity(M: Moment, V: Positive[Force]) -> Length:
    return abs(M) / V


@formula("B*", "m", ref=BEARING)
def equivalent_side(B: Positive[Length], e: NonNegative[Length]) -> Length:
    return B - 2 * e


@formula("q_b", "kN/m2", ref=BEARING)
def gross_pressure(V: Positive[Force], B_star: Positive[Length], L_star: Positive[Length]) -> Pressure:
    return V / (B_star * L_star)


@formula("delta'", "°", ref=_CONTACT, valid=lambda phi: phi <= constant(50, "°"))
def contact_friction(phi: NonNegative[Angle]) -> Angle:
    return 3 * phi / 4


@formula("H_Rd", "kN", ref=_CONTACT)
def sliding_resistance(V: Force, delta: NonNegative[Angle], gamma_R: Positive[Number]) -> Force:
    return maximum(V, 0) * tan(delta) / gamma_R


@formula("H_Rd", "kN", ref=_CONTACT)
def undrained_sliding_resistance(
    c_u: Positive[Pressure], B_star: Positive[Length], L_star: Positive[Length], gamma_R: Positive[Number]
) -> Force:
    return c_u * B_star * L_star / gamma_R
