"""A section drawn with its bars."""

from __future__ import annotations

import numpy as np

from calc.core.drawing import Circle, DimensionLine, Drawing, Label, Line, Panel, Point, Polygon, Shape
from calc.elements.concrete.layout import Face, Layout
from calc.elements.concrete.rules import t


def _outline(layout: Layout) -> list[Point]:
    shape = layout.shape
    h, half, web = shape.h.si, shape.b.si / 2, shape.b_w.si / 2
    low, high = (shape.flanges[side].si if side in shape.flanges else 0 for side in ("bottom", "top"))
    right = [(half, 0.0), (half, low), (web, low)] if low else [(web, 0.0)]
    right += [(web, h - high), (half, h - high), (half, h)] if high else [(web, h)]
    return right + [(-x, y) for x, y in reversed(right)]


def _bars(face: Face) -> list[Circle]:
    layout, circles = face.layout, []
    shape, inset, largest = layout.shape, layout.inset.si, face.bars.phi.si
    for number, layer in enumerate(face.layers):
        if face.is_sheet:
            if face.bars.spacing is not None:
                layer = layer * max(1, round(shape.b.si / face.bars.s.si))
            reach = face.width.si / 2 * (1 - 1 / len(layer))
        else:
            reach = max(shape.b_w.si / 2 - inset - largest / 2, 0) * (len(layer) > 1)
        depth = inset + largest / 2 + (number and largest + face.gap.si)
        y = depth if face.side == "bottom" else shape.h.si - depth
        # The thickest bars go to the corners.
        places = sorted(np.linspace(-reach, reach, len(layer)).tolist(), key=lambda x: -round(abs(x), 6))
        circles += [Circle((x, y), size / 2000) for x, size in zip(places, layer, strict=True)]
    return circles


def _links(layout: Layout) -> list[Shape]:
    if layout.links is None:
        return []
    shape, inset = layout.shape, layout.m.cover.si + layout.links.phi.si / 2
    x, top = shape.b_w.si / 2 - inset, shape.h.si - inset
    legs = np.linspace(-x, x, layout.links.legs).tolist() if layout.links.legs > 1 else [0.0]
    shapes: list[Shape] = [Line([(at, inset), (at, top)]) for at in legs]
    shapes += [Line([(legs[0], y), (legs[-1], y)]) for y in (inset, top)]
    return [*shapes, Label((shape.b_w.si / 2, shape.h.si / 2), str(layout.links), "right")]


def section_drawing(name: str, layout: Layout) -> Drawing:
    shape = layout.shape
    h, half = shape.h.si, shape.b.si / 2
    shapes: list[Shape] = [Polygon(_outline(layout), "shade"), *_links(layout)]
    for side, face in layout.faces.items():
        bars = _bars(face)
        shapes += [*bars, Label((shape.width_at(side).si / 2, bars[0].centre[1]), str(face.bars), "right")]
    shapes += [DimensionLine((-half, h), (half, h), shape.b), DimensionLine((-half, 0), (-half, h), shape.h)]
    if shape.flanges:
        web = shape.b_w.si / 2
        shapes.append(DimensionLine((-web, 0), (web, 0), shape.b_w, -7))
    return Drawing(t("section_figure", name=name), [Panel(shapes, 90, 50)])
