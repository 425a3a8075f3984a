"""The dimensioned sketches of EAV-11 and EAV-15."""

from typing import TYPE_CHECKING

from calc.core.drawing import Circle, Drawing, Line, Shape
from calc.elements.nte_eav.joints.base import Joint, t
from calc.elements.nte_eav.joints.pieces import cut, figure, leader, side_view, weld
from calc.elements.shapes import box, dimension

if TYPE_CHECKING:
    from calc.elements.nte_eav.joints.on_concrete import WallBearing

_BARS_IN_A_ROW = 4


def wall_drawing(joint: "WallBearing") -> Drawing:
    long, wide, pad_long, pad_wide, thick, bar, length, depth = map(
        joint.mm, ("A", "B", "C", "D", "E", "phi", "L", "H")
    )
    bearing, level = joint.bearing.number("mm"), thick if pad_wide else 0
    start = -pad_wide / 2 if pad_wide else wide / 2 - bearing
    xs = [0.0] if joint.mm("N") == 2 else [2 * bar - wide / 2, wide / 2 - 2 * bar]
    label = t("bars_label", count=joint.mm("N"), diameter=bar)
    elevation: list[Shape] = [
        box(-wide / 2, -thick, wide / 2, 0, "solid"),
        *side_view(joint.beam, start, wide / 2 + depth, level),
        *(Line([(x, -thick), (x, -thick - length)], "member") for x in xs),
        weld((start, level), (start + bearing, level)),
        dimension((start, level + depth), (start + bearing, level + depth)),
        dimension((-wide / 2, -thick - length), (-wide / 2, -thick)),
        *leader((xs[-1], -0.9 * length), (wide, -0.9 * length), label),
        *leader((wide / 2, -thick), (wide, -0.55 * length), joint.sizes["E"]),
        *leader((start + bearing, level), (wide, -0.25 * length), joint.sizes["G"]),
    ]
    plan: list[Shape] = [
        box(-wide / 2, -long / 2, wide / 2, long / 2, "outline"),
        dimension((-wide / 2, -long / 2), (-wide / 2, long / 2)),
        dimension((-wide / 2, long / 2), (wide / 2, long / 2)),
    ]
    if pad_wide:
        elevation += [box(start, 0, -start, thick)]
        plan += [
            box(start, -pad_long / 2, -start, pad_long / 2),
            dimension((wide / 2, -pad_long / 2), (wide / 2, pad_long / 2), -4),
            dimension((start, -long / 2), (-start, -long / 2), -4),
        ]
    plan += [Circle((x, s * (long / 2 - 2 * bar)), bar / 2) for x in xs for s in (-1, 1)]
    if joint.has_hole:
        plan += [Circle((0, 0), 25, "thin")]
    return figure(joint, elevation=elevation, plan=plan)


def embedded_drawing(joint: Joint) -> Drawing:
    high, wide, thick, length, depth = map(joint.mm, ("C", "B", "E_1", "L", "H"))
    margin, reach = 2.5 * joint.mm("phi_1"), max(depth, 1.3 * joint.mm("A"))
    elevation: list[Shape] = [
        box(-thick, -high / 2, 0, high / 2, "solid"),
        *side_view(joint.beam, 0, reach, -depth / 2),
        dimension((-thick - length, -high / 2), (-thick, -high / 2), -4),
        *leader((0, high / 2), (1.1 * reach, 0.7 * high), joint.sizes["E_1"]),
        *leader((0, depth / 2), (1.1 * reach, 0.3 * depth), joint.sizes["G_1"]),
        *leader((0, 0), (1.1 * reach, -0.15 * depth), joint.sizes["G_2"]),
    ]
    if plate := joint.mm("A"):
        elevation += [box(0, s * depth / 2, plate, s * (depth / 2 + joint.mm("E"))) for s in (-1, 1)]
        label = t("plate_label", width=plate, leg=joint.mm("E"))
        elevation += leader((plate, -depth / 2), (1.1 * reach, -0.7 * high), label)
    front: list[Shape] = [
        box(-wide / 2, -high / 2, wide / 2, high / 2, "outline"),
        cut(joint.beam, 0, 0),
        dimension((-wide / 2, -high / 2), (-wide / 2, high / 2)),
        dimension((-wide / 2, high / 2), (wide / 2, high / 2)),
    ]
    for y, row in ((high / 2 - margin, 1), (0, 2), (margin - high / 2, 2)):
        count, bar = int(joint.mm(f"N_{row}")), joint.mm(f"phi_{row}")
        stagger = (margin if y < 0 else -margin) if count > _BARS_IN_A_ROW else 0
        for i in range(count):
            x = (wide - 2 * margin) * (i / (count - 1) - 0.5) if count > 1 else 0
            front += [Circle((x, y + stagger * (i % 2)), bar / 2, "outline")]
        front += leader((wide / 2, y), (0.65 * wide, y), t("bars_label", count=count, diameter=bar))
        elevation += [
            Line([(-thick - length, at), (-thick, at)], "member") for at in sorted({y, y + stagger})
        ]
    return figure(joint, elevation=elevation, front=front)
