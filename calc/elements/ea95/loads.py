"""The loads on an EA-95 member, and their weighting."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from calc.codes.ea95 import bases
from calc.core.data import Entry, choice, listed, located
from calc.core.errors import InputError, RangeError
from calc.core.expr import Expr
from calc.core.functions import constant, total
from calc.core.kinds import Force, Length, LineLoad, NonNegative, Positive, Pressure, kind_of
from calc.core.systems import shown_unit
from calc.core.texts import Texts, Words
from calc.core.values import Value, define, given, of_kind

t = Texts("calc.elements.ea95")

_ACTIONS = {
    **dict.fromkeys(("permanente", "peso propio", "permanent"), "permanent"),
    **dict.fromkeys(("variable", "sobrecarga", "uso", "nieve", "viento"), "variable"),
    **dict.fromkeys(("ponderada", "mayorada", "factored"), "factored"),
}


@dataclass(frozen=True)
class Load:
    """A line load; a surface load on a band of some `width`; or a point load `at` a distance.

    `action` is `permanente`, `variable` (also `sobrecarga`, `nieve`, `viento`), or `ponderada` for a load
    that comes already weighted. Loads are magnitudes: one that relieves the member is left out.
    """

    name: Words
    value: Any
    action: Any
    width: Any = None
    at: Any = None
    symbol: str = ""
    """Its subscript; without one, loads are numbered."""


def loads_in(raw: Any, argument: str) -> list[Load]:
    """One load or several. Those of the CTE's elements are weighted otherwise, and are refused."""
    loads = listed(raw)
    if not all(isinstance(load, Load) for load in loads):
        raise InputError(t("not_loads", argument=argument))
    return loads


@dataclass(frozen=True)
class Weighted:
    name: Words
    index: str
    design: Value
    service: Expr
    """Unweighted. A load that came weighted counts whole, since its factor is not known."""
    at: Value | None = None


@dataclass
class Loading:
    """Weights the loads of one member, numbering them and sharing their factors."""

    length: Value
    count: int = 0
    factors: dict[str, Value] = field(default_factory=dict)
    widths: dict[object, Value] = field(default_factory=dict)
    indices: set[str] = field(default_factory=set)
    """The subscripts taken: two loads never print under one symbol."""

    def factor(self, action: str) -> Value:
        if action not in self.factors:
            self.factors[action] = bases.weighting_factor(action == "permanent")
        return self.factors[action]

    def weigh(self, load: Load, point: bool | None = None) -> Weighted:
        """`point` says whether a point load is required, or forbidden."""
        self.count += 1
        index = load.symbol or str(self.count)
        while index in self.indices:
            index += str(self.count)
        self.indices.add(index)
        is_point = load.at is not None if point is None else point
        if (is_point and load.width is not None) or (not is_point and load.at is not None):
            raise InputError(t("wrong_load_shape", name=load.name))
        action = choice(load.action, _ACTIONS, t("action"))
        letter, kind = ("P", NonNegative[Force]) if is_point else ("q", NonNegative[LineLoad])
        design, name = f"{letter}_{index}*", t("weighted", name=load.name)
        at = self._position(load, index) if is_point else None
        if load.width is None and action == "factored":
            value = given(design, load.value, load.name, kind=kind)
            return Weighted(load.name, index, value, value, at)
        if load.width is None:
            value = _named(load.value, f"{letter}_{index}", load.name, kind)
            weigh = bases.weighted_force if is_point else bases.weighted_line_load
            return Weighted(
                load.name,
                index,
                weigh(self.factor(action), value, symbol=design, description=name),
                value,
                at,
            )
        pressure, width = (
            _named(load.value, f"p_{index}", load.name, NonNegative[Pressure]),
            self._width(load, index),
        )
        if action == "factored":
            value = define(design, pressure * width, shown_unit("kp/m"), load.name)
        else:
            value = bases.weighted_band_load(
                self.factor(action), pressure, width, symbol=design, description=name
            )
        return Weighted(load.name, index, value, pressure * width)

    def _width(self, load: Load, index: str) -> Value:
        # Never by how it prints: two different widths can print alike.
        raw = load.width
        known = str(raw) if isinstance(raw, str | Entry) else id(raw)
        if known not in self.widths:
            self.widths[known] = _named(
                raw, f"s_{index}" if self.widths else "s", t("band"), Positive[Length]
            )
        return self.widths[known]

    def _position(self, load: Load, index: str) -> Value:
        raw = constant(0, "m") if load.at is None else load.at
        at = given(f"l_{index}", raw, t("position_of", name=load.name), kind=NonNegative[Length])
        with located(load.at):
            if not (at <= self.length).holds:
                raise RangeError(t("load_outside", name=load.name, at=at, length=self.length))
        return at


def _named(raw: Any, symbol: str, description: Words, kind: Any) -> Value:
    """A value that the report has already named keeps its symbol."""
    if isinstance(raw, Value) and of_kind(raw, kind_of(kind)) is raw:
        return raw
    return given(symbol, raw, description, kind=kind)


def summed(symbol: str, terms: Sequence[Expr], unit: str, description: Words) -> Value:
    if len(terms) == 1 and isinstance(terms[0], Value):
        return terms[0]
    return define(symbol, total(terms) if terms else constant(0, unit), shown_unit(unit), description)
