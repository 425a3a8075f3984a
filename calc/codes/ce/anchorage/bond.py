"""Anchorage lengths of ribbed bars (Anejo 19, 8.4, and article 49.5)."""

from calc.codes.ce.anchorage.strengths import t
from calc.codes.ce.code import CE
from calc.core.conditions import piecewise
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import constant, maximum, number_in, sqrt
from calc.core.kinds import Length, NonNegative, Number, Positive, Stress
from calc.core.refs import Basis
from calc.core.tables import Axis, Column, Table

ANCHORAGE = CE.ref("A19.8.4.4", Basis.OFFICIAL)
LAPS = CE.ref("A19.8.7.3", Basis.OFFICIAL)
_BOND = CE.ref("A19.8.4.2", Basis.OFFICIAL)

BOND_FACTORS = Table(
    "calc.codes.ce.anchorage",
    "bond_factors.csv",
    t("bond_factors"),
    CE.ref("49.5.1.2", Basis.OFFICIAL),
    {
        "f_yk": Axis("f_yk", "MPa", t("symbol-f_yk"), "exact"),
        "f_ck": Axis("f_ck", "MPa", t("symbol-f_ck"), "down", open_above=True),
    },
    {"m": Column("m_b", "", t("symbol-m_b"))},
)


@formula("eta_2", "", ref=_BOND)
def diameter_factor(phi: Positive[Length]) -> Number:
    return piecewise((phi <= constant(32, "mm"), 1), otherwise=(132 - number_in(phi, "mm")) / 100)


@formula("f_bd", "MPa", ref=_BOND)
def bond_strength(eta_1: Positive[Number], eta_2: Positive[Number], f_ctd: Positive[Stress]) -> Stress:
    return 2.25 * eta_1 * eta_2 * f_ctd


@formula("l_b,rqd", "mm", ref=CE.ref("A19.8.4.3", Basis.OFFICIAL))
def basic_length(phi: Positive[Length], sigma_sd: NonNegative[Stress], f_bd: Positive[Stress]) -> Length:
    return phi / 4 * (sigma_sd / f_bd)


@formula("alpha_1", "", ref=ANCHORAGE)
def hook_factor(c_d: Length, phi: Positive[Length]) -> Number:
    return piecewise((c_d > 3 * phi, 0.7), otherwise=1)


@formula("l_bd", "mm", ref=ANCHORAGE, valid=lambda alpha: alpha >= 0.3)
def tension_length(alpha: Number, l_b: NonNegative[Length], phi: Positive[Length]) -> Length:
    return maximum(alpha * l_b, *_least_lengths(phi))


@formula("l_b,min", "mm", ref=ANCHORAGE)
def least_length(phi: Positive[Length]) -> Length:
    return maximum(*_least_lengths(phi))


def _least_lengths(phi: Expr) -> tuple[Expr, Expr]:
    return 10 * phi, constant(100, "mm")


@formula("l_bI", "mm", ref=CE.ref("49.5.1.2"), assumes={"phi": "mm", "f_yk": "MPa"})
def certified_bond_length(m_b: Positive[Number], phi: Positive[Length], f_yk: Positive[Stress]) -> Expr:
    return maximum(m_b * phi**2, f_yk / 20 * phi)


@formula("l_bd", "mm", ref=ANCHORAGE)
def compression_length(l_b: NonNegative[Length], phi: Positive[Length]) -> Length:
    return maximum(l_b, *_least_lengths(phi))


@formula("alpha_6", "", ref=LAPS, valid=lambda rho_1: rho_1 <= 100)
def lap_factor(rho_1: Positive[Number]) -> Number:
    # Table A19.8.3 gives 1,5 for anything over 50 %, which is more than the root up to 56 %.
    return piecewise((rho_1 > 50, 1.5), otherwise=maximum(sqrt(rho_1 / 25), 1))


@formula("l_0", "mm", ref=LAPS)
def lap_length(alpha_6: Positive[Number], l_b: NonNegative[Length], phi: Positive[Length]) -> Length:
    return maximum(alpha_6 * l_b, 15 * phi, constant(200, "mm"))
