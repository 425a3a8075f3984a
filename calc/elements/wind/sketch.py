"""Plans of the wind zones."""

from calc.codes.cte_se_ae.wind.zones import Layout
from calc.core import drawing
from calc.core.drawing import Arrow, DimensionLine, Label, Panel, Polygon
from calc.core.texts import Words
from calc.elements.wind.shape import Shape

_SHADED = ("F", "Finf", "Fsup", "J", "L", "B")


def plan_panel(shape: Shape, plan: Layout, title: Words, direction: int | None = None) -> Panel:
    """The roof from above, with the front at the bottom. A direction adds the wind's arrow."""
    width, length = shape.width.si, shape.length.si
    shapes: list[drawing.Shape] = []
    for zone, outline in plan:
        shapes.append(Polygon(outline, "shade" if zone in _SHADED else "thin"))
    for zone, outline in plan:
        x, y = (sum(axis) / len(outline) for axis in zip(*outline, strict=True))
        shapes.append(Label((x, y), zone, "centre"))
    shapes.append(DimensionLine((0, length), (width, length), shape.width))
    side = 0 if direction == 180 else width
    shapes.append(DimensionLine((side, 0), (side, length), shape.length, 7 if direction == 180 else -7))
    gap = max(width, length) / 25
    if direction is None:
        return Panel(shapes, 80, 60, title)
    if direction == 90:
        shapes.append(Arrow((width / 2, -4 * gap), (width / 2, -gap)))
    else:
        edge, out = (0.0, -gap) if direction == 0 else (width, gap)
        shapes.append(Arrow((edge + 4 * out, length / 2), (edge + out, length / 2)))
    # Room for both arrows, so that the plans of one figure share their scale.
    shapes.append(Label((width + 4 * gap if direction == 180 else -4 * gap, -4 * gap), ""))
    return Panel(shapes, 58, 85, title)


def wall_panel(layout: Layout, height: float, title: Words) -> Panel:
    """A wall along the wind, which blows from the left."""
    shapes: list[drawing.Shape] = []
    for zone, outline in layout:
        xs = [x for x, _ in outline]
        shapes.append(Polygon([(x, y * height) for x, y in outline], "shade" if zone == "A" else "thin"))
        shapes.append(Label(((min(xs) + max(xs)) / 2, height), zone))
    gap = max(x for _, outline in layout for x, _ in outline) / 25
    return Panel([*shapes, Arrow((-4 * gap, height / 2), (-gap, height / 2))], 68, 25, title)
