"""E.2.3.2: timber behind a lining that fails when charring starts."""

from calc.codes.cte_si.code import clause, table
from calc.codes.cte_si.timber.charring import t
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, sqrt
from calc.core.kinds import Density, Length, NonNegative, Positive, Speed, Time
from calc.core.tables import Category, Column, Table

_START = clause("E.2.3.2.2")

BOARD_RATE = Table(
    "calc.codes.cte_si.timber",
    "board_rate.csv",
    t("board_table"),
    table("E.3"),
    {"board": Category(t("board"), {name: t(f"board_{name}") for name in ("wood", "plywood", "wood_based")})},
    {"beta_0": Column("beta_0", "mm/min", t("symbol-beta_0"))},
)


@formula("beta_0,p", "mm/min", ref=table("E.3"))
def board_rate(beta_0: Positive[Speed], rho_p: Positive[Density], h_p: Positive[Length]) -> Speed:
    return beta_0 * sqrt(constant(450, "kg/m3") / rho_p) * maximum(sqrt(constant(20, "mm") / h_p), 1)


@formula("t_ch", "min", ref=_START)
def start_behind_board(h_p: Positive[Length], beta_0: Positive[Speed]) -> Time:
    return h_p / beta_0


@formula("t_ch", "min", ref=clause("E.2.3.2.2 (E.8)"))
def start_in_framing(h_p: Positive[Length], beta_0: Positive[Speed]) -> Time:
    return maximum(h_p / beta_0 - constant(4, "min"), constant(0, "min"))


@formula("t_ch", "min", ref=_START, assumes={"h_p": "mm"})
def start_behind_gypsum(h_p: Positive[Length]) -> Time:
    return maximum(2.8 * h_p - 14, 0)


@formula("t_ch", "min", ref=_START, assumes={"h_p": "mm"})
def start_behind_open_gypsum(h_p: Positive[Length]) -> Time:
    return maximum(2.8 * h_p - 23, 0)


@formula("d_char,n", "mm", ref=clause("E.2.3.2.1"))
def lined_char_depth(beta_n: Positive[Speed], t: Positive[Time], t_ch: NonNegative[Time]) -> Length:
    # Twice the rate until the char is 25 mm deep, half of which is the gain, or catches up with bare timber.
    at_bare_rate = beta_n * maximum(t - t_ch, constant(0, "min"))
    return at_bare_rate + minimum(at_bare_rate, constant(25, "mm") / 2, beta_n * t_ch)
