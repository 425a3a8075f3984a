"""A footing in plan and in section, with its bars. Lengths are in centimetres."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from calc.core.drawing import Circle, Drawing, Label, Line, Panel, Shape
from calc.elements.foundations.common import t
from calc.elements.shapes import box, dimension

if TYPE_CHECKING:
    from calc.elements.foundations.pad import PadFooting


def _positions(half: float, spacing: float) -> list[float]:
    count = min(int(2 * half / spacing + 1e-9), 100) + 1
    return [float(x) for x in (np.arange(count) - (count - 1) / 2) * spacing]


def pad(footing: PadFooting) -> Drawing:
    a, b, c_x, c_y = (50 * float(value.si) for value in (*footing.sides, *footing.column))
    h, cover, leg = (100 * float(value.si) for value in (footing.h, footing.cover, footing.leg))
    x, y = 100 * footing.offset(0), 100 * footing.offset(1)
    along, across = footing.bottom
    plan: list[Shape] = [box(-a, -b, a, b, "outline")]
    plan += [Line([(cover - a, v), (a - cover, v)], "thin") for v in _positions(b - cover, 100 * along.s.si)]
    plan += [Line([(u, cover - b), (u, b - cover)], "thin") for u in _positions(a - cover, 100 * across.s.si)]
    plan += [box(x - c_x, y - c_y, x + c_x, y + c_y, "solid")]
    plan += [dimension((-a, -b), (a, -b), -6), dimension((-a, -b), (-a, b), 6)]
    if x:
        plan.append(dimension((-a, b), (x, b), 5))
    if y:
        plan.append(dimension((a, -b), (a, y), -5))

    stub = h + 0.25 * a
    section: list[Shape] = [box(-a, 0, a, h, "outline"), box(x - c_x, h, x + c_x, stub, "shade")]
    for mats, level, up in ((footing.bottom, cover, 1), (footing.top, h - cover, -1)):
        if mats:
            left, right, tip = cover - a, a - cover, level + up * leg
            section.append(Line([(left, tip), (left, level), (right, level), (right, tip)], "member"))
            radius = max(50 * mats[1].phi.si, a / 90)
            spots = _positions(right - 3 * radius, 100 * mats[1].s.si)
            section += [Circle((u, level + up * 2 * radius), radius) for u in spots]
    section.append(Label((0, 0), t("bottom_mat", x=str(along), y=str(across)), "below"))
    if footing.top:
        section.append(Label((0, stub), t("top_mat", x=str(footing.top[0]), y=str(footing.top[1])), "above"))
    section.append(dimension((a, 0), (a, h), -6))
    panels = [Panel(plan, 50, 42, t("plan")), Panel(section, 60, 42, t("section"))]
    return Drawing(t("pad_figure", name=footing.name), panels)
