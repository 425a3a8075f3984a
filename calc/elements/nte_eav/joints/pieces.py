"""Pieces that the joints' sketches share, in millimetres."""

from calc.catalog.outline import outline
from calc.catalog.profiles import Profile
from calc.core.drawing import Drawing, Label, Line, Panel, Point, Polygon, Shape
from calc.elements.nte_eav.joints.base import Joint, t
from calc.elements.shapes import box


def side_view(beam: Profile, left: float, right: float, bottom: float = 0) -> list[Shape]:
    top, flange = bottom + beam.figure("h"), beam.figure("t_f")
    flanges = (Line([(left, y), (right, y)], "thin") for y in (bottom + flange, top - flange))
    return [box(left, bottom, right, top, "outline"), *flanges]


def cut(section: Profile, x: float, y: float) -> Polygon:
    """The cross-section, upright and centred at a point."""
    return Polygon([(x + u, y + v) for u, v in outline(section)])


def weld(*points: Point) -> Line:
    return Line(points, "weld")


def leader(start: Point, end: Point, text: object) -> list[Shape]:
    return [Line([start, end], "thin"), Label(end, text, "right")]


def figure(joint: Joint, **views: list[Shape]) -> Drawing:
    """Each view goes by the key of its title."""
    width = 60 if len(views) > 1 else 100
    panels = [Panel(shapes, width, 50, t(title)) for title, shapes in views.items()]
    return Drawing(t("figure", name=joint.name, specification=joint.specification), panels)
