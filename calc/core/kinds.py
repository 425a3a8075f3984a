"""Kinds of quantity, for annotating formulas and for reading data: `def moment(q: LineLoad, L: Length)`."""

from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Annotated, Any, TypeAlias, TypeVar, get_args

from calc.core.expr import Expr
from calc.core.texts import Text, t
from calc.core.units import Unit, parse_unit

T = TypeVar("T")


@dataclass(frozen=True)
class Kind:
    key: str
    example_unit: str
    sign: str = ""
    """`>` or `>=`: how a value must compare with zero."""

    @cached_property
    def unit(self) -> Unit:
        return parse_unit(self.example_unit)

    @property
    def name(self) -> Text:
        return t(f"kind_{self.key}")

    @property
    def title(self) -> Text:
        """Its name as a label, with no article. Only a kind with a unit has one."""
        return t(f"quantity_{self.key}")


Number: TypeAlias = Annotated[Expr, Kind("number", "")]
Count: TypeAlias = Annotated[Expr, Kind("count", "", ">=")]
SpanRatio: TypeAlias = Annotated[Expr, Kind("span_ratio", "", ">")]
"""The n of a limit typed as `L/300`."""
Angle: TypeAlias = Annotated[Expr, Kind("angle", "°")]
Length: TypeAlias = Annotated[Expr, Kind("length", "m")]
Area: TypeAlias = Annotated[Expr, Kind("area", "cm2")]
Volume: TypeAlias = Annotated[Expr, Kind("volume", "m3")]
SectionModulus: TypeAlias = Annotated[Expr, Kind("section_modulus", "cm3")]
Inertia: TypeAlias = Annotated[Expr, Kind("inertia", "cm4")]
Force: TypeAlias = Annotated[Expr, Kind("force", "kN")]
Moment: TypeAlias = Annotated[Expr, Kind("moment", "kN·m")]
LineLoad: TypeAlias = Annotated[Expr, Kind("line_load", "kN/m")]
Pressure: TypeAlias = Annotated[Expr, Kind("pressure", "kN/m2")]
Stress: TypeAlias = Annotated[Expr, Kind("stress", "MPa")]
UnitWeight: TypeAlias = Annotated[Expr, Kind("unit_weight", "kN/m3")]
Mass: TypeAlias = Annotated[Expr, Kind("mass", "kg")]
Density: TypeAlias = Annotated[Expr, Kind("density", "kg/m3")]
Time: TypeAlias = Annotated[Expr, Kind("time", "min")]
Conductivity: TypeAlias = Annotated[Expr, Kind("conductivity", "W/(m·K)")]
Speed: TypeAlias = Annotated[Expr, Kind("speed", "m/s")]
RainIntensity: TypeAlias = Annotated[Expr, Kind("rain_intensity", "mm/h")]
Power: TypeAlias = Annotated[Expr, Kind("power", "W")]
LuminousFlux: TypeAlias = Annotated[Expr, Kind("luminous_flux", "lm")]
Illuminance: TypeAlias = Annotated[Expr, Kind("illuminance", "lx")]

Positive: TypeAlias = Annotated[T, ">"]
NonNegative: TypeAlias = Annotated[T, ">="]


@cache
def kind_of(annotation: Any) -> Kind | None:
    """The kind that an annotation such as `Positive[Length]` stands for."""
    marks = get_args(annotation)[1:]
    kind = next((mark for mark in marks if isinstance(mark, Kind)), None)
    sign = next((mark for mark in marks if mark in (">", ">=")), "")
    return replace(kind, sign=sign) if kind and sign else kind
