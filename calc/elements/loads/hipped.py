"""The members of a hipped roof, and the share of its surface loads that each one takes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from calc.codes.cte_se_ae import slopes
from calc.core.data import choice
from calc.core.drawing import DimensionLine, Drawing, Label, Line, Panel, Polygon, Shape
from calc.core.element import Element, Listing
from calc.core.errors import InputError, RangeError
from calc.core.functions import atan, constant, cos, sqrt, tan
from calc.core.kinds import Length, Positive, Pressure
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.loads.common import t
from calc.elements.loads.slope import DIRECTIONS
from calc.elements.structure.common import flattened
from calc.elements.structure.loads import Edge, Linear, Load, Uniform

_MOST_DRAWN = 60


class HippedRoof(Element):
    """Four slopes of one pitch, whose rafters span from the eaves to a hip or to the ridge.

    `loads` are uniform surface loads with no width, which act on all four slopes.
    """

    def __init__(self, name: str, *, width: Any, length: Any, pitch: Any, spacing: Any, loads: Any) -> None:
        super().__init__(name, t("hipped_is"))
        with self:
            self.width = given("B", width, t("hipped_width"), kind=Positive[Length])
            self.length = given("L_y", length, t("hipped_length"), kind=Positive[Length])
            self.pitch = slopes.pitch(pitch)
            self.spacing = given("s", spacing, t("rafter_spacing"), kind=Positive[Length])
            if self.length.si < self.width.si or self.pitch.si <= 0:
                raise RangeError(t("bad_hipped"))
            self._measure()
            self.say(t("hipped_method"))
            self._share(list(flattened(loads)))

    def _measure(self) -> None:
        with self.tabulated():
            self.run = a = define("a", self.width / 2, "m", t("rafter_run"))
            self.rise = define("f", a * tan(self.pitch), "m", t("roof_rise"))
            self.rafter_length = define("L_c", a / cos(self.pitch), "m", t("rafter_length"))
            self.ridge_length = define("L_r", self.length - self.width, "m", t("ridge_length"))
            self.hip_length = define("L_l", sqrt(2 * a**2 + self.rise**2), "m", t("hip_length"))
            self.hip_incline = define("beta", atan(tan(self.pitch) / sqrt(2)), "°", t("hip_incline"))
            self._on_eaves = define("b_a", a / 2, "m", t("eaves_width"))
            # Two triangles of a²/4 each, spread as a triangle over the hip's own length.
            self._on_hip = define("b_l", a**2 / self.hip_length, "m", t("hip_width"))
        self.show(Drawing(t("hipped_figure", name=self.name), [self._plan()]))
        self.work_out(self.run, self.rise, self.rafter_length, self.ridge_length, self.hip_length)
        self.work_out(self.hip_incline, self._on_eaves, self._on_hip)

    def _share(self, loads: Sequence[Any]) -> None:
        self.rafter: list[Load] = []
        self.hip: list[Load] = []
        self.ridge: list[Load] = []
        self.eaves: list[Load] = []
        self.corner_eaves: list[Load] = []
        none, rows = constant(0, "kN/m2"), []
        with self.tabulated():
            for n, load in enumerate(loads, 1):
                if not isinstance(load, Uniform) or any(
                    part is not None for part in (load.width, load.start, load.end)
                ):
                    raise InputError(t("whole_surface_only"))
                action, name = load.action, load.name or load.action.name
                value, down, across = self._resolve(n, load)
                self.rafter.append(replace(load, value=value, width=self.spacing))
                edge = load.edge and Edge(load.edge.line, self.spacing)
                self.hip.append(Linear(action, none, down, self._on_hip, "gravedad", name=name, edge=edge))
                self.ridge.append(Uniform(action, down, self.run, "gravedad", name=name))
                for part, way in ((down, "gravedad"), (across, "lateral")):
                    if part is not None:
                        self.eaves.append(Uniform(action, part, self._on_eaves, way, name=name))
                        self.corner_eaves.append(Linear(action, none, part, self._on_eaves, way, name=name))
                rows.append([Symbol(action.symbol), name, value, down, across])
        columns = [t("case"), t("load"), *((Symbol(symbol), "kN/m2") for symbol in ("q", "q_v", "q_h"))]
        self.show(Listing(columns, rows, t("hipped_table", name=self.name), summarises=True))

    def _resolve(self, n: int, load: Uniform) -> tuple[Value, Value, Value | None]:
        """The load, and per area in plan what it sends down to a support and across to the eaves."""
        name, direction = load.name or load.action.name, choice(load.direction, DIRECTIONS, t("direction"))
        symbol = load.value.symbol if isinstance(load.value, Value) else f"q_{n}"
        value = given(symbol, load.value, name, kind=Pressure)
        if direction == "projected":
            return value, value, None
        if direction == "gravity":
            return value, define(f"q_v,{n}", value / cos(self.pitch), "kN/m2", name), None
        # The upper seat's reaction, which is the larger, serves for both.
        down = define(f"q_v,{n}", value / cos(self.pitch) ** 2, "kN/m2", name)
        return value, down, define(f"q_h,{n}", 2 * value * tan(self.pitch), "kN/m2", name)

    def _plan(self) -> Panel:
        """With the ridge across the page."""
        long, wide, a, step = self.length.si, self.width.si, self.run.si, self.spacing.si
        shapes: list[Shape] = [Polygon([(0, 0), (a, a / 2), (a, a), (a / 2, a)], "shade")]
        for i in range(1, int(long / 2 / step + 1e-6) + 1 if long / step < _MOST_DRAWN else 0):
            reach = min(i * step, a)
            for x in (i * step, long - i * step):
                shapes += [Line([(x, 0), (x, reach)], "thin"), Line([(x, wide), (x, wide - reach)], "thin")]
            for y in (reach, wide - reach) if i * step <= a + 1e-6 else ():
                shapes += [Line([(0, y), (reach, y)], "thin"), Line([(long, y), (long - reach, y)], "thin")]
        shapes += [
            Line([(0, 0), (long, 0), (long, wide), (0, wide), (0, 0)], "member"),
            Line([(0, 0), (a, a), (0, wide)], "member"),
            Line([(long, 0), (long - a, a), (long, wide)], "member"),
            Line([(a, a), (long - a, a)], "member"),
            Label((long / 2, 0), t("eaves_beam"), "below"),
            DimensionLine((0, wide), (long, wide), self.length),
            DimensionLine((long, 0), (long, wide), self.width, -7),
        ]
        return Panel(shapes, 100, 65)
