"""Amounts and spacings of steel in beams and slabs (articles 42.3, 44.2.3.4 and 69.4)."""

from calc.codes.ce.beams import detailing
from calc.codes.ehe08.code import EHE08
from calc.core.conditions import piecewise
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum
from calc.core.kinds import Area, Force, Length, NonNegative, Number, Positive, Stress
from calc.core.tables import Axis, Category, Column, Table
from calc.core.texts import Texts

t = Texts("calc.codes.ehe08.beams")

AMOUNTS = EHE08.ref("42.3.2")
GEOMETRIC = EHE08.ref("42.3.5")
LINKS = EHE08.ref("44.2.3.4.1")

GEOMETRIC_RATIOS = Table(
    "calc.codes.ehe08.beams",
    "geometric_ratios.csv",
    t("geometric_ratios"),
    GEOMETRIC,
    {
        "member": Category(t("member"), {key: t(f"member_{key}") for key in ("beam", "slab", "rib")}),
        "f_yk": Axis("f_yk", "MPa", t("f_yk"), "exact"),
    },
    {"rho": Column("rho_min", "", t("symbol-rho_min"))},
)

minimum_steel = detailing.minimum_steel.cited(AMOUNTS)
bar_spacing = detailing.bar_spacing.cited(EHE08.ref("42.3.1"))
tie_spacing = detailing.tie_spacing.cited(EHE08.ref("42.3.1"))


@formula("A_s,min", "cm2", ref=AMOUNTS)
def rectangle_minimum(A_c: Positive[Area], f_cd: Positive[Stress], f_yd: Positive[Stress]) -> Area:
    return 0.04 * A_c * f_cd / f_yd


@formula("A_s,geo", "cm2", ref=GEOMETRIC)
def geometric_minimum(rho_min: Positive[Number], A_c: Positive[Area]) -> Area:
    return rho_min * A_c


@formula("a_min", "mm", ref=EHE08.ref("69.4.1.1"))
def least_gap(phi: Positive[Length], d_g: Positive[Length]) -> Length:
    return maximum(phi, 1.25 * d_g, constant(20, "mm"))


@formula("a_sw,min", "cm2/m", ref=LINKS)
def minimum_links(b_w: Positive[Length], f_ctm: Positive[Stress], f_ywd: Positive[Stress]) -> Expr:
    return f_ctm * b_w / (7.5 * f_ywd)


@formula("s_l,max", "cm", ref=LINKS)
def link_spacing(d: Positive[Length], V_Ed: NonNegative[Force], V_u1: Positive[Force]) -> Length:
    return piecewise(
        (V_Ed <= V_u1 / 5, minimum(0.75 * d, constant(60, "cm"))),
        (V_Ed <= 2 * V_u1 / 3, minimum(0.6 * d, constant(45, "cm"))),
        otherwise=minimum(0.3 * d, constant(30, "cm")),
    )


@formula("s_t,max", "cm", ref=LINKS)
def leg_spacing(d: Positive[Length]) -> Length:
    return minimum(d, constant(50, "cm"))
