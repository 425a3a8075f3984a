"""A roof's pitch, and vertical loads resolved on it."""

from typing import Any

from calc.codes.cte_se_ae.code import t
from calc.core.data import located
from calc.core.errors import RangeError
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import atan, constant, cos, sin
from calc.core.kinds import Angle, Length, NonNegative, Number, Positive, Pressure
from calc.core.refs import MECHANICS
from calc.core.texts import Words
from calc.core.values import Value, given


def read_slope(symbol: str, raw: Any, description: Words = "", *, signed: bool = False) -> Value:
    """An angle, from degrees or from a gradient in %."""
    if not str(raw).rstrip().endswith("%"):
        return given(
            symbol, raw, description or t("symbol-alpha"), kind=Angle if signed else NonNegative[Angle]
        )
    name = (
        "i" + symbol.removeprefix("alpha") if symbol.startswith("alpha") else f"i_{symbol.partition('_')[0]}"
    )
    gradient = given(name, raw, t("symbol-i"), kind=Number if signed else NonNegative[Number])
    return pitch_of(gradient, symbol=symbol, description=description)


def pitch(raw: Any, symbol: str = "alpha", description: Words = "") -> Value:
    """A roof's slope, which cannot be upright."""
    angle = read_slope(symbol, raw, description)
    if (angle >= constant(90, "°")).holds:
        with located(raw):
            raise RangeError(t("too_steep"))
    return angle


@formula("alpha", "°", ref=MECHANICS)
def pitch_of(i: Number) -> Angle:
    return atan(i)


@formula("s", "m", ref=MECHANICS)
def slope_width(s_h: Positive[Length], alpha: NonNegative[Angle]) -> Length:
    return s_h / cos(alpha)


@formula("q_f", "kN/m2", ref=MECHANICS)
def along_slope(q: Pressure, alpha: NonNegative[Angle]) -> Pressure:
    return q * cos(alpha)


@formula("q_z", ref=MECHANICS)
def normal_part(q: Expr, alpha: NonNegative[Angle]) -> Expr:
    return q * cos(alpha)


@formula("q_y", ref=MECHANICS)
def in_plane_part(q: Expr, alpha: NonNegative[Angle]) -> Expr:
    return q * sin(alpha)
