"""Sketches of welds and splices. Bevels are schematic: their angles are not written."""

import math
from typing import TYPE_CHECKING

from calc.core.drawing import DimensionLine, Drawing, Label, Line, Point, Polygon, Shape
from calc.elements.nte_eav.joints.base import Joint
from calc.elements.nte_eav.joints.pieces import figure, leader, side_view, weld
from calc.elements.shapes import box, dimension

if TYPE_CHECKING:
    from calc.elements.nte_eav.joints.splices import Splice, TaperedSplice
    from calc.elements.nte_eav.joints.welds import ButtWeld

_SQUARE, _SINGLE, _DOUBLE = (
    [(0.1, 0.0), (0.1, 1.0)],
    [(0.1, 0.0), (0.6, 1.0)],
    [(0.4, 0), (0.1, 0.5), (0.4, 1)],
)
_BEVELS = {"H": _SQUARE, "V": _SINGLE, "X": _DOUBLE, "Z": _SINGLE, "Y": _DOUBLE}


def butt_drawing(joint: "ButtWeld") -> Drawing:
    e = joint.mm("E")
    edge: list[Point] = [(x * e, y * e) for x, y in _BEVELS[joint.preparation]]
    part = [*edge, (4 * e, e), (4 * e, 0)]
    shapes: list[Shape] = [Polygon(part, "shade"), dimension((4 * e, 0), (4 * e, e), -4)]
    if joint.position == "corner":
        shapes += [box(-e, -1.5 * e, 0, 2.5 * e), Polygon([*edge, (0, e), (0, 0)])]
    else:
        shapes += [Polygon([(-x, y) for x, y in part], "shade")]
        shapes += [Polygon([*edge, *((-x, y) for x, y in reversed(edge))])]
    return figure(joint, section=[*shapes, Label((0.3 * e, 1.1 * e), joint.preparation)])


def fillet_drawing(joint: Joint) -> Drawing:
    upright, base, leg = joint.mm("E_1"), joint.mm("E_2"), joint.mm("G") * math.sqrt(2)
    reach = 2.5 * max(upright, base, leg)
    shapes: list[Shape] = [
        box(-upright - reach, -base, reach, 0),
        box(-upright, 0, 0, reach),
        Polygon([(0, 0), (leg, 0), (0, leg)]),
        dimension((-upright, reach), (0, reach)),
        dimension((-upright - reach, -base), (-upright - reach, 0)),
        *leader((leg / 2, leg / 2), (reach / 2, reach / 2), joint.sizes["G"]),
    ]
    return figure(joint, section=shapes)


def splice_drawing(joint: "Splice") -> Drawing:
    depth, x = joint.mm("H"), joint.position.number("mm")
    run = depth / math.tan(math.radians(60)) / 2
    shapes: list[Shape] = [
        *side_view(joint.beam, 0, x + 2 * depth),
        Line([(0, -0.3 * depth), (0, 1.3 * depth)], "axis"),
        weld((x - run, depth), (x + run, 0)),
        Label((x + run, 0), "60°", "below"),
        dimension((0, depth), (x, depth)),
        dimension((x + 2 * depth, 0), (x + 2 * depth, depth), -4),
    ]
    return figure(joint, elevation=shapes)


def taper_drawing(joint: "TaperedSplice") -> Drawing:
    deep, shallow = joint.mm("H_1"), joint.mm("H_2")
    x, taper = joint.position.number("mm"), joint.taper.number("mm")
    start, step, end = min(0, x - taper), deep - shallow, x + 2 * shallow
    shapes: list[Shape] = [
        Polygon([(start, 0), (x - taper, 0), (x, step), (x, deep), (start, deep)], "outline"),
        *side_view(joint.other, x, end, step),
        Line([(0, -0.2 * deep), (0, 1.2 * deep)], "axis"),
        weld((x, step), (x, deep)),
        weld((x - taper, 0.15 * shallow), (x, step + 0.15 * shallow)),
        dimension((0, deep), (x, deep)),
        dimension((start, 0), (start, deep)),
        dimension((end, step), (end, deep), -4),
        DimensionLine((x - taper, 0), (x, 0), joint.taper, -5),
    ]
    return figure(joint, elevation=shapes)
