"""The section with its bars, and the interaction diagram."""

import numpy as np

from calc.analysis.concrete import Surface
from calc.analysis.concrete.section import Array
from calc.core.drawing import Circle, DimensionLine, Label, Line, Panel, Point, Polygon, Shape
from calc.core.functions import constant
from calc.core.systems import shown_unit
from calc.core.texts import Symbol
from calc.core.units import parse_unit
from calc.elements.concrete_columns.layout import Layout, t

_MOST_DOTS = 150


def _box(y: float, z: float) -> list[Point]:
    return [(-y, -z), (y, -z), (y, z), (-y, z), (-y, -z)]


def section_panel(layout: Layout) -> Panel:
    y, z, inset = layout.b.si / 2, layout.h.si / 2, layout.cover.si + layout.link.si / 2
    shapes: list[Shape]
    if layout.round:
        shapes = [Circle((0, 0), z, "shade"), Circle((0, 0), z - inset, "outline")]
    else:
        shapes = [Polygon(_box(y, z)[:4], "shade"), Line(_box(y - inset, z - inset))]
        shapes.append(DimensionLine((-y, -z), (-y, z), layout.h))
        for side, (count, pitch) in enumerate(zip(layout.counts, layout.pitches, strict=True)):
            for bar in layout.held(count)[1:-1]:
                at = bar * pitch - layout.reach[side] + (layout.thickest.si + layout.link.si) / 2
                ends = [(inset - y, at), (y - inset, at)] if side else [(at, inset - z), (at, z - inset)]
                shapes.append(Line(ends))
    shapes += [Line([(-y, 0), (1.15 * y, 0)], "axis"), Label((1.15 * y, 0), Symbol("y"), "right")]
    shapes += [Line([(0, -z), (0, 1.15 * z)], "axis"), Label((0, 1.15 * z), Symbol("z"))]
    shapes += [Circle((p[0], p[1]), d / 2) for p, d in zip(layout.points, layout.diameters, strict=True)]
    return Panel([*shapes, DimensionLine((-y, -z), (y, -z), layout.b, -7.0)], 50, 50, layout.title)


def _ticks(low: float, high: float, unit: str) -> list[tuple[float, float]]:
    """Round figures between the two, each in SI and in `unit`."""
    factor = parse_unit(unit).factor
    rough = (high - low) / factor / 6
    step = next(s for m in (1, 2, 5, 10) if (s := m * 10 ** np.floor(np.log10(rough))) >= rough)
    counts = range(int(np.ceil(low / factor / step)), int(high / factor / step) + 1)
    return [(n * step * factor, float(f"{n * step:.6g}")) for n in counts]


def interaction_panel(surface: Surface, design: Array, ratios: Array, way: Point) -> Panel:
    """The cut of the surface through the worst row of `design` [row, (N, M_y, M_z)], compression upwards.

    Each other row is turned into that plane keeping its N and, as nearly as a drawing shows, its utilisation.
    """
    N, M = surface.meridian(*way)
    worst = int(np.argmax(ratios))
    forces = -design[:, 0]
    moments = ratios * np.interp(forces / np.maximum(ratios, 1e-9), -N, M)
    moments[worst] = np.hypot(*design[worst, 1:])
    right, low, high = 1.1 * max(M.max(), moments.max()), min(-N[0], forces.min()), max(-N[-1], forces.max())
    low, high = low - 0.04 * (high - low), high + 0.04 * (high - low)

    def at(moment: float, force: float) -> Point:
        return 95 * moment / right, 62 * force / (high - low)

    shapes: list[Shape] = [Polygon([at(m, -n) for n, m in zip(N, M, strict=True)], "diagram")]
    force_unit, moment_unit = shown_unit("kN"), shown_unit("kN·m")
    for si, number in _ticks(low, high, force_unit):
        shapes += [Line([at(0, si), at(right, si)], "thin"), Label(at(0, si), constant(number), "left")]
    for si, number in _ticks(0, right, moment_unit):
        shapes += [Line([at(si, low), at(si, high)], "thin"), Label(at(si, low), constant(number), "below")]
    shapes += [Line([at(0, low), at(0, high)]), Line([at(0, 0), at(right, 0)])]
    shapes.append(Label(at(0, high), t("force_axis", unit=force_unit)))
    shapes.append(Label(at(right, 0), t("moment_axis", unit=moment_unit), "right"))
    places = np.column_stack([moments, forces])[np.argsort(-ratios)] * at(1.0, 1.0)
    dots = dict.fromkeys(map(tuple, places.round().tolist()))
    shapes += [Circle((x, y), 0.4) for x, y in list(dots)[1:_MOST_DOTS]]
    failure = at(moments[worst] / ratios[worst], forces[worst] / ratios[worst])
    shapes += [Line([(0, 0), failure], "load"), Circle(at(moments[worst], forces[worst]), 1.0)]
    return Panel(shapes, 95, 62)
