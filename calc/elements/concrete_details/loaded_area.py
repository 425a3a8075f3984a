"""The area that punches a slab, and the perimeters round it."""

from math import cos, pi, sin
from typing import Any

from calc.codes.ce.punching import eccentricity, perimeters
from calc.core.data import choice
from calc.core.drawing import Circle, DimensionLine, Label, Line, Panel, Point, Polygon, Shape
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.refs import Ref
from calc.core.texts import Words
from calc.core.values import Value
from calc.elements.concrete_details.common import length, t

_POSITIONS = {
    "interior": "interior",
    "borde": "edge",
    "edge": "edge",
    "esquina": "corner",
    "corner": "corner",
}
_PERIMETERS = {
    "interior": perimeters.interior_perimeter,
    "edge": perimeters.edge_perimeter,
    "corner": perimeters.corner_perimeter,
}


class LoadedArea:
    """A rectangle or a circle. At an edge or a corner it is flush with the slab, and `c_1` runs inwards."""

    def __init__(
        self, c_1: Any = None, c_2: Any = None, position: Any = "interior", *, diameter: Any = None
    ) -> None:
        self.position = choice(position, _POSITIONS, eccentricity.t("position"))
        self.circular = diameter is not None
        if self.circular == (c_1 is not None) or (self.circular and c_2 is not None):
            raise InputError(t("sides_or_diameter"))
        if self.circular and self.position != "interior":
            raise InputError(t("circle_at_edge"))
        if self.circular:
            self.c_1 = self.c_2 = length("D", diameter, eccentricity.t("symbol-D"))
        else:
            self.c_1 = length("c_1", c_1, eccentricity.t("symbol-c_1"))
            self.c_2 = self.c_1 if c_2 is None else length("c_2", c_2, eccentricity.t("symbol-c_2"))

    def perimeter(self, a: Expr, symbol: str = "u", description: Words = "") -> Value:
        """The perimeter at a distance `a`, without the free edges."""
        if self.circular:
            return perimeters.circular_perimeter(self.c_1, a, symbol=symbol, description=description)
        return _PERIMETERS[self.position](self.c_1, self.c_2, a, symbol=symbol, description=description)

    def face(self, d: Expr, ref: Ref | None = None) -> Value:
        """u_0, on which the struts bear. `ref` cites it from another code."""
        rule, sizes = {
            "interior": (perimeters.interior_face, [self.c_1, self.c_2]),
            "edge": (perimeters.edge_face, [self.c_1, self.c_2, d]),
            "corner": (perimeters.corner_face, [self.c_1, self.c_2, d]),
        }[self.position]
        if self.circular:
            rule, sizes = perimeters.circular_face, [self.c_1]
        return (rule.cited(ref) if ref else rule)(*sizes)

    def outline(self, a: float) -> list[Point]:
        """The perimeter at `a` metres. The area's corner is the origin, and the free edges are the axes."""
        c_1, c_2 = self.c_1.si, self.c_2.si
        corners = [(c_1, 0.0), (c_1, c_2), (0.0, c_2), (0.0, 0.0)]
        if self.circular:
            corners, a = [(c_1 / 2, c_1 / 2)] * 4, a + c_1 / 2
        arcs = [
            [
                (x + a * cos(angle), y + a * sin(angle))
                for angle in ((k - 1 + i / 12) * pi / 2 for i in range(13))
            ]
            for k, (x, y) in enumerate(corners)
        ]
        if self.position == "edge":
            return [(0.0, -a), *arcs[0], *arcs[1], (0.0, c_2 + a)]
        if self.position == "corner":
            return [(c_1 + a, 0.0), *arcs[1], (0.0, c_2 + a)]
        return [*(point for arc in arcs for point in arc), arcs[0][0]]

    def panel(self, controls: list[tuple[float, Value]], links: list[float]) -> Panel:
        """A plan, with the control perimeters and those of the links at their distances."""
        c_1, c_2 = self.c_1.si, self.c_2.si
        reach = 1.2 * max(a for a, _ in controls)
        shapes: list[Shape] = [
            Circle((c_1 / 2, c_1 / 2), c_1 / 2)
            if self.circular
            else Polygon([(0, 0), (c_1, 0), (c_1, c_2), (0, c_2)])
        ]
        if self.position == "edge":
            shapes.append(Line([(0, -reach), (0, c_2 + reach)], "member"))
        if self.position == "corner":
            shapes.append(Line([(c_1 + reach, 0), (0, 0), (0, c_2 + reach)], "member"))
        shapes += [Line(self.outline(a), "thin") for a in links]
        for a, value in controls:
            shapes += [Line(self.outline(a), "axis"), Label((c_1 + 0.75 * a, c_2 + 0.75 * a), value, "right")]
        # At an edge the text would cross the slab's border, so that side is measured beyond it.
        low = -reach if self.position == "edge" else 0.0
        shapes.append(DimensionLine((0, low), (c_1, low), self.c_1, -5))
        if not self.circular:
            shapes.append(DimensionLine((0, 0), (0, c_2), self.c_2, 5))
        return Panel(shapes, 90, 50 if self.position == "corner" else 65)
