"""The dimensioned sketches of EAV-8, 9, 10 and 13."""

from typing import TYPE_CHECKING

from calc.core.drawing import Drawing, Line, Point, Polygon, Shape
from calc.elements.nte_eav.joints.base import t
from calc.elements.nte_eav.joints.pieces import cut, figure, leader, side_view, weld
from calc.elements.shapes import box, dimension

if TYPE_CHECKING:
    from calc.elements.nte_eav.joints.on_steel import BearingJoint, CleatedJoint, StubJoint


def bearing_drawing(joint: "BearingJoint") -> Drawing:
    depth, deep, edge = joint.mm("H"), joint.support.figure("h"), joint.support.figure("b") / 2
    start, length = edge - joint.bearing.number("mm"), joint.weld_length.number("mm")
    left, reach = (start + edge - length) / 2, edge + 1.5 * depth
    shapes: list[Shape] = [
        cut(joint.support, 0, -deep / 2),
        *side_view(joint.beam, start, reach),
        weld((left, 0), (left + length, 0)),
        dimension((start, depth), (edge, depth)),
        dimension((left, 0), (left + length, 0), 5),
        dimension((reach, 0), (reach, depth), -4),
        *leader((left + length, 0), (edge + 0.4 * depth, -deep / 3), joint.sizes["G"]),
    ]
    return figure(joint, elevation=shapes)


def cleat_drawing(joint: "CleatedJoint") -> Drawing:
    """Heights are measured from the flush top flanges."""
    depth, side, length = joint.mm("H"), joint.mm("A"), joint.cleat_length.number("mm")
    deep, wide, web, flange = map(joint.support.figure, ("h", "b", "t_w", "t_f"))
    continuous = "L" in joint.sizes
    top = -max((min(depth, deep) - length) / 2, flange)
    face, notch, end, cope = web / 2, wide / 2 + 5, web / 2 + 8, min(-top, flange + 15)
    reach = (joint.mm("L") / 2 if continuous else notch) + 0.8 * depth
    foot: list[Point] = [(end, -depth)]
    if depth > deep - flange:
        foot = [(notch, -depth), (notch, cope - deep), (end, cope - deep)]
    beam = [(end, -cope), (notch, -cope), (notch, 0), (reach, 0), (reach, -depth), *foot]
    shapes: list[Shape] = [cut(joint.support, 0, -deep / 2)]
    for s in (1, -1) if continuous else (1,):
        shapes += [
            Polygon([(s * x, y) for x, y in beam], "outline"),
            Line([(s * notch, -joint.beam.figure("t_f")), (s * reach, -joint.beam.figure("t_f"))], "thin"),
            box(s * face, top - length, s * (face + side), top),
            weld((s * (face + side), top - length), (s * (face + side), top)),
        ]
    label = t("cleat_label", side=side, leg=joint.mm("E"))
    shapes += [
        dimension((face + side, top - length), (face + side, top), -5),
        *leader((face + side / 2, top - length), (reach, -1.2 * max(depth, deep)), label),
        *leader((face + side, top - length), (1.05 * reach, -0.9 * depth), joint.sizes["G"]),
    ]
    if continuous:
        half, thick = joint.mm("L") / 2, joint.mm("E_1")
        shapes += [
            box(-half, 0, half, thick, "solid"),
            dimension((-half, thick), (half, thick), 10),
            dimension((wide / 2, thick), (half, thick)),
            *leader(
                (half, thick), (1.05 * reach, 0.3 * depth), t("plate_label", width=joint.mm("B"), leg=thick)
            ),
            *leader((half, 0), (1.05 * reach, -0.2 * depth), joint.sizes["G_1"]),
        ]
    return figure(joint, elevation=shapes)


def stub_drawing(joint: "StubJoint") -> Drawing:
    depth, stub, half = joint.mm("H"), joint.mm("H_1"), joint.mm("A") / 2
    bottom, wall = -stub - 0.3 * depth, 0.3 * half
    shapes: list[Shape] = [
        *(box(s * half, bottom, s * (half + wall), 1.2 * depth) for s in (-1, 1)),
        *side_view(joint.stub, -half, half, -stub),
        cut(joint.beam, 0, depth / 2),
        *(weld((s * half, -stub), (s * half, 0)) for s in (-1, 1)),
        dimension((-half, bottom), (half, bottom), -4),
        dimension((-half - wall, -stub), (-half - wall, 0)),
        *leader((half, -stub / 2), (half + 2 * wall, -stub / 2), joint.sizes["G"]),
    ]
    return figure(joint, section=shapes)
