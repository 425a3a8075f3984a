"""The dimensioned sketch of EAV-14. The standard gives no length for the plates, so none is written."""

from typing import TYPE_CHECKING

from calc.catalog.outline import outline
from calc.core.drawing import Drawing, Line, Polygon, Shape
from calc.elements.nte_eav.joints.pieces import figure, leader, side_view, weld
from calc.elements.shapes import box, dimension

if TYPE_CHECKING:
    from calc.elements.nte_eav.joints.rigid import RigidJoint


def rigid_drawing(joint: "RigidJoint") -> Drawing:
    depth, width, flange = map(joint.beam.figure, ("h", "b", "t_f"))
    deep, wide, wall = map(joint.column.figure, ("h", "b", "t_f"))
    plate, thick, reach = joint.mm("A"), joint.mm("E"), max(depth, 1.4 * joint.mm("A"))
    levels = [(-thick, 0), (depth, depth + thick)] if plate else [(0, flange), (depth - flange, depth)]
    elevation: list[Shape] = [
        box(-deep, -0.3 * depth, 0, 1.3 * depth, "outline"),
        *(Line([(x, -0.3 * depth), (x, 1.3 * depth)], "thin") for x in (-wall, wall - deep)),
        *side_view(joint.beam, 0, reach),
        *(box(wall - deep, low, -wall, high, "solid") for low, high in levels),
        weld((0, flange), (0, depth - flange)),
        dimension((-deep, 0), (-deep, depth)),
        *leader((0, depth / 2), (1.1 * reach, depth / 2), joint.sizes["G_2"]),
        *leader((0, depth + thick), (1.1 * reach, 1.25 * depth), joint.sizes["G_1"]),
    ]
    half = max(plate, width) / 2
    plan: list[Shape] = [box(0, -width / 2, reach, width / 2, "outline")]
    if plate:
        elevation += [box(0, low, plate, high, "solid") for low, high in levels]
        elevation += leader((plate / 2, -thick), (1.1 * reach, -0.2 * depth), joint.sizes["E"])
        edge = [(-deep, half), (0.2 * plate, half), (plate, 0.4 * width)]
        plan += [Polygon([*edge, *((x, -y) for x, y in reversed(edge))], "shade")]
        plan += [dimension((-deep, -half), (-deep, half))]
    else:
        plan += [box(wall - deep, -wide / 2, -wall, wide / 2)]
    plan += [
        Polygon([(y - deep / 2, x) for x, y in outline(joint.column)]),
        weld((0, -min(half, wide / 2)), (0, min(half, wide / 2))),
        dimension((reach, -width / 2), (reach, width / 2), -4),
    ]
    return figure(joint, elevation=elevation, plan=plan)
