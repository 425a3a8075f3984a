"""Snow: 3.5 and Anejo E."""

from functools import cache

from calc.codes.cte_se_ae.code import clause, t, table
from calc.core.conditions import piecewise
from calc.core.data import choice
from calc.core.errors import InputError
from calc.core.formula import formula
from calc.core.functions import constant, minimum
from calc.core.kinds import Angle, Length, LineLoad, NonNegative, Number, Positive, Pressure
from calc.core.tables import Axis, Category, Column, Table
from calc.core.values import Value, given

LOAD, SHAPE, DRIFT = clause("3.5.1"), clause("3.5.3"), clause("3.5.4")
HIGH_ALTITUDE = constant(1000, "m")
STRIP = constant(2, "m")
"""The width that a valley's factor or a drift covers."""
EXPOSURE = {"sheltered": 0.8, "exposed": 1.2}
_HOLDS, _SHEDS = constant(30, "°"), constant(60, "°")

_GROUND = Column("s_k", "kN/m2", t("symbol-s_k"))
CAPITALS = Table(
    *(t.package, "table_3_8.csv", t("capitals"), table("3.8")),
    keys={"capital": Category(t("capital"))},
    columns={"altitude": Column("H", "m", t("altitude")), "s_k": _GROUND},
)
ZONES = Table(
    *(t.package, "table_e2.csv", t("zones"), table("E.2")),
    keys={"zone": Category(t("zone")), "altitude": Axis("H", "m", t("altitude"))},
    columns={"s_k": _GROUND},
)
_OTHER_NAMES = {
    "Castellón": ("Castelló", "Castellón de la Plana", "Castelló de la Plana", "Castellón / Castelló"),
    "Coruña / A Coruña": ("La Coruña", "Coruña, A", "Coruña, La"),
    "Las Palmas": ("Palmas, Las", "Las Palmas de Gran Canaria"),
    "Oviedo": ("Uviéu",),
    "Palma de Mallorca": ("Palma",),
    "Pamplona / Iruña": ("Iruñea",),
    "Tenerife": ("Santa Cruz de Tenerife", "Sta. Cruz de Tenerife", "S. C. de Tenerife"),
    "Melilla": ("Ceuta y Melilla",),  # the same snow, and the worse wind and earthquake
}


@cache
def _spellings() -> dict[str, str]:
    found: dict[str, str] = {}
    for name in (row["capital"] for row in CAPITALS.rows):
        parts = name.split(" / ")
        found |= dict.fromkeys((*parts, name, " / ".join(parts[::-1]), *_OTHER_NAMES.get(name, ())), name)
    return found


def capital(name: object) -> str:
    """The table's name for a capital, however it is spelt."""
    try:
        return choice(name, _spellings(), t("capital"))
    except InputError as error:
        error.message = t("not_a_capital", cause=error.message)
        raise


def town(name: object) -> str:
    """A capital's first name, by which other tables list it."""
    return capital(name).partition(" / ")[0]


def zone(name: object) -> str:
    return choice(name, {f"{word}{n}": str(n) for word in ("", "zona ") for n in range(1, 8)}, t("zone"))


def flat_roof_load() -> Value:
    """Enough for the flat roof of a multi-storey building below 1000 m."""
    return given("q_n", constant(1.0, "kN/m2"), t("flat_roof"), ref=LOAD)


@formula("mu", "", ref=SHAPE)
def shape_factor(alpha: NonNegative[Angle]) -> Number:
    return piecewise((alpha <= _HOLDS, 1), (alpha < _SHEDS, (_SHEDS - alpha) / _HOLDS), otherwise=0)


@formula("beta", "°", ref=SHAPE)
def valley_angle(alpha_1: NonNegative[Angle], alpha_2: NonNegative[Angle]) -> Angle:
    return (alpha_1 + alpha_2) / 2


@formula("mu_l", "", ref=SHAPE)
def valley_factor(beta: NonNegative[Angle]) -> Number:
    return piecewise((beta > _HOLDS, 2), otherwise=1 + beta / _HOLDS)


@formula("s_k,e", "kN/m2", ref=LOAD)
def exposed_load(k_e: Positive[Number], s_k: Positive[Pressure]) -> Pressure:
    return k_e * s_k


@formula("q_n", "kN/m2", ref=LOAD)
def snow_load(mu: NonNegative[Number], s_k: Positive[Pressure]) -> Pressure:
    return mu * s_k


LIGHTENED = 0.5
"""The share of the snow that is left where it is favourable."""


@formula("q_n,a", "kN/m2", ref=SHAPE)
def lightened_load(q_n: NonNegative[Pressure]) -> Pressure:
    return q_n / 2


@formula("p_n", "kN/m", ref=LOAD)
def ice_load(mu: NonNegative[Number], s_k: Positive[Pressure]) -> LineLoad:
    return constant(3, "m") * mu**2 * s_k


@formula("p_d", "kN/m", ref=DRIFT, valid=lambda mu: mu <= 1)
def shed_load(mu: NonNegative[Number], L: Positive[Length], s_k: Positive[Pressure]) -> LineLoad:
    return (1 - mu) * L * s_k


@formula("p_a", "kN/m", ref=DRIFT)
def drift_load(mu_i: NonNegative[Number], p_d: NonNegative[LineLoad]) -> LineLoad:
    return minimum(mu_i, 1) * p_d
