"""The dimensioned sketch of a seated joint, in millimetres."""

from typing import TYPE_CHECKING

from calc.catalog.outline import outline
from calc.core.drawing import DimensionLine, Drawing, Line, Panel, Polygon, Shape
from calc.core.functions import constant
from calc.core.texts import Texts
from calc.elements.nte_eav.joints.pieces import leader
from calc.elements.shapes import box

if TYPE_CHECKING:
    from calc.elements.nte_eav.seat import SeatedJoint

t = Texts("calc.elements.nte_eav")


def seat_drawing(joint: "SeatedJoint") -> Drawing:
    side, leg, tie, tie_leg, width, plate = (
        size.number("mm") for size in (joint.A_1, joint.E_1, joint.A_2, joint.E_2, joint.C, joint.L)
    )
    depth, flange, web = map(joint.beam.figure, ("h", "t_f", "t_w"))
    on_flange = joint.face == "flange"
    face, wall = map(joint.column.figure, ("b", "t_f") if on_flange else ("h", "t_w"))
    bottom, top, reach = -side - plate - 0.25 * depth, 1.2 * depth, max(0.9 * depth, 2.2 * side)
    elevation: list[Shape] = [
        box(-wall, bottom, 0, top, "solid"),
        box(8, 0, reach, depth, "outline"),
        *(Line([(8, y), (reach, y)]) for y in (flange, depth - flange)),
        Polygon([(0, 0), (side, 0), (side, -leg), (leg, -leg), (leg, -side), (0, -side)]),
        box(0, depth / 4, tie, 3 * depth / 4),
        Line([(tie_leg, depth / 4), (tie_leg, 3 * depth / 4)], "thin"),
        DimensionLine((-wall, depth / 4), (-wall, 3 * depth / 4), constant(depth / 2), 4),
        DimensionLine((-wall, -side), (-wall, 0), constant(side), 4),
        *leader((tie, depth / 2), (1.1 * reach, depth / 2), t("tie_label", side=tie, leg=tie_leg)),
        *leader((leg, -side / 2), (1.1 * reach, -side / 2), t("seat_label", side=side, leg=leg)),
    ]
    room = joint.room.number("mm") / 2
    edge, clip = min(web / 2 + tie, room), face if on_flange else room
    front: list[Shape] = [
        box(-face / 2, bottom, face / 2, top, "outline"),
        box(-width / 2, -side, width / 2, 0),
        Line([(-width / 2, -leg), (width / 2, -leg)], "thin"),
        *(box(s * web / 2, depth / 4, s * edge, 3 * depth / 4) for s in (-1, 1)),
        Polygon([(max(-clip, min(x, clip)), y + depth / 2) for x, y in outline(joint.beam)]),
        *(Line([(s * width / 2, -side), (s * width / 2, 0)], "member") for s in (-1, 1)),
        *(Line([(s * edge, depth / 4), (s * edge, 0.75 * depth)], "member") for s in (-1, 1)),
        DimensionLine((-width / 2, bottom), (width / 2, bottom), constant(width), -3),
        *leader((width / 2, -side / 2), (0.7 * max(face, joint.beam.figure("b")), -side / 2), joint.G_1),
        *leader((edge, depth / 2), (0.7 * max(face, joint.beam.figure("b")), depth / 2), joint.G_2),
    ]
    if plate:
        elevation += [box(0, -side - plate, leg, -side, "solid")]
        elevation += [DimensionLine((-wall, -side - plate), (-wall, -side), constant(plate), 4)]
        front += [box(-width / 2 - 15, -side - plate, width / 2 + 15, -side)]
    panels = [Panel(elevation, 70, 52, t("elevation")), Panel(front, 70, 52, t("front"))]
    return Drawing(t("seat_figure", name=joint.name), panels)
