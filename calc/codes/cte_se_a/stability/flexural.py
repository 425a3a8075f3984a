"""6.3.1 and 6.3.2: the slenderness and the flexural buckling of a straight bar."""

from calc.catalog import Profile
from calc.codes.cte_se_a.code import SE_A
from calc.core.formula import formula
from calc.core.functions import minimum, pi, sqrt
from calc.core.kinds import Area, Force, Inertia, Length, NonNegative, Number, Positive, Stress
from calc.core.refs import MECHANICS, Basis
from calc.core.tables import Category, Column, Table
from calc.core.texts import Texts

t = Texts(__package__)
TIES = SE_A.ref("6.3.1", Basis.OFFICIAL)
BUCKLING = SE_A.ref("6.3.2", Basis.OFFICIAL)
STRAIGHT = SE_A.ref("6.3.2.1", Basis.OFFICIAL)
COLUMNS = SE_A.ref("6.3.2.5", Basis.OFFICIAL)
TABLE_6_3 = SE_A.ref(t("table", number="6.3"), Basis.OFFICIAL)
INTOLERABLE = {"main": 2.0, "bracing": 2.7}
"""A compressed bar's reduced slenderness must stay below these."""
GREATEST_IN_TENSION = {"main": 3.0, "bracing": 4.0}
TUBE_CHORD, WEB_MEMBER = 0.9, 0.75
"""The least shares of the length between nodes that 6.3.2.4 gives."""

IMPERFECTION = Table(
    __package__,
    "imperfection.csv",
    t("page-imperfection"),
    TABLE_6_3,
    {"curve": Category(t("curve"))},
    {"alpha": Column("alpha", "", t("symbol-alpha"))},
)
_ENDS = ("pinned", "fixed", "propped", "sliding", "cantilever")
LENGTH_FACTOR = Table(
    __package__,
    "table_6_1.csv",
    t("page-table_6_1"),
    SE_A.ref(t("table", number="6.1"), Basis.OFFICIAL),
    {"ends": Category(t("ends"), {name: t(f"ends_{name}") for name in _ENDS})},
    {"beta": Column("beta", "", t("symbol-beta"))},
)


def curves(section: Profile, steel: str) -> tuple[str, str]:
    """Table 6.2, about y and about z. A section that is not in it gets the worst curve."""
    strong = steel.startswith("S450")
    if section.shape == "I":
        if section.figure("t_f") > 100:
            return ("c", "c") if strong else ("d", "d")
        if section.figure("h") > 1.2 * section.figure("b") + 1e-9 and section.figure("t_f") <= 40:
            return ("a0", "a0") if strong else ("a", "b")
        return ("a", "a") if strong else ("b", "c")
    if section.shape in ("chs", "rhs"):
        curve = "c" if section.cold_formed else "a0" if strong else "a"
    else:
        curve = {"angle": "b", "custom": "d"}.get(section.shape, "c")
    return curve, curve


@formula("L_k", "m", ref=STRAIGHT)
def buckling_length(beta: Positive[Number], L: Positive[Length]) -> Length:
    return beta * L


@formula("beta", "", ref=COLUMNS, valid=lambda eta_1: eta_1 < 1)
def sway_length_factor(eta_1: NonNegative[Number], eta_2: NonNegative[Number]) -> Number:
    return sqrt(
        (1 - 0.2 * (eta_1 + eta_2) - 0.12 * eta_1 * eta_2) / (1 - 0.8 * (eta_1 + eta_2) + 0.6 * eta_1 * eta_2)
    )


# The inverses of the critical loads of a panel and of the whole lattice add up.
@formula("L_k", "m", ref=MECHANICS)
def built_up_length(beta: Positive[Number], L: Positive[Length], L_whole: Positive[Length]) -> Length:
    return sqrt((beta * L) ** 2 + L_whole**2)


@formula("N_cr", "kN", ref=STRAIGHT)
def critical_load(L_k: Positive[Length], E: Positive[Stress], I: Positive[Inertia]) -> Force:
    return (pi / L_k) ** 2 * E * I


@formula("lambda_bar", "", ref=STRAIGHT)
def reduced_slenderness(A: Positive[Area], f_y: Positive[Stress], N_cr: Positive[Force]) -> Number:
    return sqrt(A * f_y / N_cr)


@formula("phi", "", ref=STRAIGHT)
def curve_parameter(alpha: Positive[Number], lambda_bar: NonNegative[Number]) -> Number:
    return 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2)


@formula("chi", "", ref=STRAIGHT)
def reduction(phi: Positive[Number], lambda_bar: NonNegative[Number]) -> Number:
    return minimum(1 / (phi + sqrt(phi**2 - lambda_bar**2)), 1)


@formula("N_b,Rd", "kN", ref=BUCKLING)
def buckling_resistance(
    chi: Positive[Number], A: Positive[Area], f_y: Positive[Stress], gamma_M1: Positive[Number]
) -> Force:
    return chi * A * f_y / gamma_M1
