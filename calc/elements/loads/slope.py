"""Surface loads on a slope, resolved into normal and in-plane parts, and gathered onto a purlin."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from calc.codes.cte_se_ae import slopes
from calc.core.data import choice, listed
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.kinds import Force, Length, Positive, Pressure
from calc.core.systems import shown_unit
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import options
from calc.elements.loads.common import t
from calc.elements.structure.common import flattened
from calc.elements.structure.loads import Edge, Load, Point, Uniform

DIRECTIONS = options(gravity="gravedad", projected="proyectada", normal="normal")
_MEASURES = options(slope="faldón", plan="planta")


class SlopeLoads(Element):
    """`loads` are uniform surface loads, with no width, and point loads.

    With a `spacing`, `measured` says whether it is taken on the `faldón` or in `planta`, and `.loads` are
    those of one purlin. Without it, `normal` and `in_plane` are per area of slope, as cladding needs.
    """

    def __init__(
        self, name: str, *, slope: Any, loads: Iterable[Load], spacing: Any = None, measured: Any = None
    ) -> None:
        super().__init__(name)
        with self:
            self.slope = slopes.pitch(slope)
            self.width = None if spacing is None else self._width(spacing, measured)
            if self.width is not None and not self.width.is_input:
                self.work_out(self.width)
            self.say(t("resolved" if self.width is None else "resolved_on_width"))
            self.normal: list[Value] = []
            self.in_plane: list[Value | None] = []
            self.loads: list[Load] = []
            tables: dict[str, list[list[Any]]] = {}
            for n, load in enumerate(flattened(listed(loads)), 1):
                if not isinstance(load, Uniform | Point) or getattr(load, "width", None) is not None:
                    raise InputError(t("surface_only"))
                value, normal, in_plane = self._resolve(n, load)
                self.normal.append(normal)
                self.in_plane.append(in_plane)
                pressing = replace(load, value=normal, direction="normal")
                if isinstance(pressing, Uniform) and pressing.edge is not None:
                    pressing = replace(pressing, edge=Edge(pressing.edge.line, self.width))
                self.loads.append(pressing)
                if in_plane is not None:
                    sliding = replace(load, value=in_plane, direction="lateral")
                    self.loads.append(
                        replace(sliding, edge=None) if isinstance(sliding, Uniform) else sliding
                    )
                row = [Symbol(load.action.symbol), load.name or load.action.name, value, normal, in_plane]
                tables.setdefault("kN" if isinstance(load, Point) else "kN/m2", []).append(row)
            for unit, rows in tables.items():
                part = "kN/m" if unit == "kN/m2" and self.width is not None else unit
                columns = [
                    t("case"),
                    t("load"),
                    (t("value"), unit),
                    (t("normal"), part),
                    (t("in_plane"), part),
                ]
                caption = t("points_of" if unit == "kN" else "parts_of", name=self.name)
                self.show(Listing(columns, rows, caption, summarises=True))

    def _width(self, spacing: Any, measured: Any) -> Value:
        if measured is None:
            raise InputError(t("needs_measured"))
        if choice(measured, _MEASURES, t("measured")) == "slope":
            return given("s", spacing, t("slope_spacing"), kind=Positive[Length])
        return slopes.slope_width(given("s_h", spacing, t("plan_spacing"), kind=Positive[Length]), self.slope)

    def _resolve(self, n: int, load: Uniform | Point) -> tuple[Value, Value, Value | None]:
        direction = choice(load.direction, DIRECTIONS, t("direction"))
        is_point, name = isinstance(load, Point), load.name or load.action.name
        letter = "P" if is_point else "q"
        symbol = load.value.symbol if isinstance(load.value, Value) else f"{letter}_{n}"
        value = acting = given(symbol, load.value, name, kind=Force if is_point else Pressure)
        if not is_point and direction == "projected":
            acting = slopes.along_slope(acting, self.slope, symbol=f"q_f,{n}")
        if not is_point and self.width is not None:
            acting = define(f"q_l,{n}", acting * self.width, shown_unit("kN/m"), t("line_of", name=name))
        if direction == "normal":
            return value, acting, None
        normal = slopes.normal_part(acting, self.slope, symbol=f"{letter}_z,{n}")
        return value, normal, slopes.in_plane_part(acting, self.slope, symbol=f"{letter}_y,{n}")
