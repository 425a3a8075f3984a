"""Steel sections, by the names that people type."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from calc.catalog.geometry import KG_PER_M_CM2
from calc.catalog.names import figures_of, series, table
from calc.core.data import choice, is_mapping, located
from calc.core.errors import InputError, suggestion
from calc.core.expr import Constant
from calc.core.functions import constant, sqrt
from calc.core.kinds import Area, Inertia, Length, LineLoad, Positive, SectionModulus
from calc.core.run import trial
from calc.core.systems import default_system, shown_unit
from calc.core.texts import Texts, Words
from calc.core.units import parse_unit
from calc.core.values import Value, define, given

t = Texts("calc.catalog")


class Property:
    """A figure of the catalogue. It enters the memoria as an input when it is first used."""

    def __init__(self, symbol: str, unit: str, column: str = "") -> None:
        self.symbol, self.unit, self.column = symbol, unit, column

    def __set_name__(self, owner: type, name: str) -> None:
        self.name, self.column = name, self.column or name

    def __get__(self, section: Profile, owner: type) -> Value:
        if self.name not in section.values:
            symbol = self.symbol.format(strong=section.axes[0], weak=section.axes[1])
            section.values[self.name] = section.read(self, symbol, t(self.name))
        return section.values[self.name]


class Profile:
    """Properties are named by the strong and the weak axis, whatever letters a code gives to those.

    They are the principal axes, so an angle's are its diagonals u and v; its `*_leg` are parallel to a leg.
    `shape` is "I", "channel", "angle", "chs", "rhs" (square too), "round", "flat" or "custom".
    """

    h = Property("h", "mm")
    b = Property("b", "mm")
    t_w = Property("t_w", "mm")
    t_f = Property("t_f", "mm")
    t = Property("t", "mm")
    d = Property("d", "mm")
    r = Property("r", "mm")
    c = Property("c", "cm", column="centroid")
    weight = Property("g_p", "kp/m", column="mass")
    A = Property("A", "cm2")
    A_v = Property("A_v", "cm2")
    I_strong = Property("I_{strong}", "cm4")
    W_strong = Property("W_{strong}", "cm3")
    Wpl_strong = Property("W_pl,{strong}", "cm3")
    i_strong = Property("i_{strong}", "cm")
    I_weak = Property("I_{weak}", "cm4")
    W_weak = Property("W_{weak}", "cm3")
    Wpl_weak = Property("W_pl,{weak}", "cm3")
    i_weak = Property("i_{weak}", "cm")
    I_t = Property("I_t", "cm4")
    I_leg = Property("I_y", "cm4")
    W_leg = Property("W_y", "cm3")
    i_leg = Property("i_y", "cm")

    def __init__(self, figures: Mapping[str, str], axes: str = "yz") -> None:
        self.figures, self.name, self.shape = figures, figures["name"], figures["shape"]
        self.axes = "uv" if self.shape == "angle" else axes
        self.family = figures.get("family", "")
        self.cold_formed = "cold_formed" in figures
        self.values: dict[str, Value] = {}

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"<{self.name}>"

    @property
    def thickness(self) -> Value:
        """The one that sets the yield strength: the flange's, the wall's, or a round bar's diameter."""
        return self.t_f if self.has("t_f") else self.d if self.shape == "round" else self.t

    def has(self, name: str) -> bool:
        """Whether this section has the property of that name."""
        return bool(self.figures.get(_PROPERTIES[name].column))

    def with_axes(self, axes: str) -> Profile:
        """A copy that has put nothing in the memoria yet."""
        return Profile(self.figures, axes)

    def read(self, wanted: Property, symbol: str, description: Words) -> Value:
        text = self.figures.get(wanted.column)
        if not text:
            raise InputError(t("no_property", profile=self.name, name=t(wanted.name)))
        figure = Constant(float(text), parse_unit(wanted.unit), len(text.partition(".")[2]))
        origin = self.figures.get("origin") if wanted.unit != "mm" else None
        source = t(origin, name=self.name) if origin else self.name
        with default_system("SI"):  # the catalogue's weights are in kp/m
            return given(symbol, figure, description, source=source)

    def named(self, name: str, symbol: str, description: Words) -> Value:
        """A property under another symbol, where two profiles meet in one calculation."""
        return self.read(_PROPERTIES[name], symbol, description)

    def figure(self, column: str) -> float:
        """A plain number in the catalogue's units, for drawing and sorting."""
        return float(self.figures.get(column) or 0)


class CustomProfile(Profile):
    """A steel section known only by the properties that its user gives."""

    def __init__(self, name: str, properties: Mapping[str, Any], axes: str = "yz") -> None:
        super().__init__({"name": name, "shape": "custom"}, axes)
        properties = {"t" if key == "thickness" else key: raw for key, raw in properties.items()}
        self.properties = properties
        if "A" not in properties or not name.strip():
            raise InputError(t("needs_name_and_area"))
        figures = {}
        for key, raw in properties.items():
            with located(raw), trial():
                if key not in _PROPERTIES:
                    raise InputError(t("unknown_property", name=key, hint=suggestion(key, _PROPERTIES)))
                wanted = _PROPERTIES[key]
                figures[wanted.column] = repr(self.read(wanted, key, t(key)).number(wanted.unit))
        self.figures = {"mass": repr(float(figures["A"]) * KG_PER_M_CM2), **figures, **self.figures}
        if 0 < self.figure("I_strong") < self.figure("I_weak"):
            raise InputError(t("axes_swapped", name=name, weak="I_weak", strong="I_strong"))

    def with_axes(self, axes: str) -> Profile:
        return CustomProfile(self.name, self.properties, axes)

    def has(self, name: str) -> bool:
        return super().has(name) or (name in _RADII and _RADII[name] in self.properties)

    def read(self, wanted: Property, symbol: str, description: Words) -> Value:
        if wanted.name in self.properties:
            kind = _KINDS[wanted.unit]
            return given(symbol, self.properties[wanted.name], description, kind=kind, source=self.name)
        if wanted.name == "weight":
            gamma = given("gamma_a", constant(78.5, "kN/m3"), t("unit_weight"))
            return define(symbol, gamma * self.A, shown_unit("kN/m"), description)
        if self.has(wanted.name):
            return define(symbol, sqrt(getattr(self, _RADII[wanted.name]) / self.A), "cm", description)
        return super().read(wanted, symbol, description)


_PROPERTIES = {name: found for name, found in vars(Profile).items() if isinstance(found, Property)}
_RADII = {"i_strong": "I_strong", "i_weak": "I_weak"}
_KINDS = {
    "mm": Positive[Length],
    "cm": Positive[Length],
    "cm2": Positive[Area],
    "cm3": Positive[SectionModulus],
    "cm4": Positive[Inertia],
    "kp/m": Positive[LineLoad],
}


def catalogue() -> dict[str, dict[str, str]]:
    """The table of rolled I, H and U sections."""
    return table("rolled")


def custom(name: object, **properties: Any) -> Profile:
    """A steel section by its properties, named as a `Profile` names them: `A`, `I_strong`, `thickness`…"""
    return CustomProfile(str(name), properties)


def profile(name: object, axes: str = "yz") -> Profile:
    """`HE 160 B`, `L 50x5`, `SHS 100x4`, `RHS 120x80x5 frío`, `CHS 88,9x4`, `Ø16` or `300x50`.

    A mapping gives a section by its properties. `axes` are the letters of the strong and the weak axis.
    """
    if isinstance(name, Profile):
        return name.with_axes(axes)
    with located(name):
        if is_mapping(name):
            properties = dict(name.items())
            return CustomProfile(str(properties.pop("name", "")), properties, axes)
        return Profile(figures_of(str(name)), axes)


def family(name: object, *more: object) -> list[Profile]:
    """Every profile of one or more series, the lightest first: `IPE`, `L`, `SHS frío`, `redondo`."""
    found = {size: profile(size) for each in (name, *more) for size in choice(each, series(), t("family"))}
    return sorted(found.values(), key=lambda section: section.figure("mass"))
