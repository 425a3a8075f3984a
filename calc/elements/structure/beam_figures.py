"""A beam's scheme, with its envelopes below."""

from collections.abc import Mapping, Sequence

import numpy as np

from calc.analysis.forces import COMPONENTS
from calc.analysis.frame import Diagram
from calc.analysis.frame.diagrams import first_peak
from calc.core.drawing import (
    Arrow,
    Curve,
    DimensionLine,
    Drawing,
    Label,
    Line,
    Panel,
    Polygon,
    Shape,
    Support,
)
from calc.core.texts import Symbol, Words
from calc.core.values import Value
from calc.elements.structure.applied import Applied
from calc.elements.structure.common import figure, t
from calc.elements.structure.lines import envelope

Placed = Sequence[tuple[Applied, tuple[float, float], float]]
"""Each load, where it acts, and which way it points if it is along the beam."""
Supports = Mapping[str, tuple[float, str]]
MOST_DRAWN = 6


def drawing(
    name: str,
    lengths: Sequence[Value],
    supports: Supports,
    loads: Placed,
    forces: Mapping[str, Diagram],
    deflections: Sequence[Diagram],
    upright: bool = False,
) -> Drawing:
    # Three panels to a row, two or one. Both planes of a beam, at full width, would fill a page.
    width = 42.0 if len(lengths) < 3 else 64.0 if len(lengths) < 6 and len(deflections) > 1 else 135.0
    panels, curves = [_scheme(lengths, supports, loads, width)], []
    plots = [
        (key, diagram, COMPONENTS[key], 1.0) for key, diagram in forces.items() if len(diagram.coefficients)
    ]
    plots += [(key, diagram, "mm", 1e-6) for key, diagram in zip(("f_z", "f_y"), deflections, strict=False)]
    for key, diagram, unit, dust in plots:
        x, least, most = envelope(diagram)
        if max(most.max(), -least.min()) > dust:
            title, downwards = t(f"diagram_{key}"), key[0] in "Mf"
            panels.append(_plot(diagram, unit, title, downwards, supports, width))
            for end, values in (("greatest", most), ("least", least)):
                curves.append(Curve(t(end, name=title), key, x.tolist(), values.tolist(), unit, downwards))
    caption = t("beam_figure", name=name)
    return Drawing(t("lying_figure", figure=caption) if upright else caption, panels, curves)


def _scheme(lengths: Sequence[Value], supports: Supports, loads: Placed, width: float) -> Panel:
    edges = np.cumsum([0.0, *(length.si for length in lengths)]).tolist()
    mm = edges[-1] / width
    shapes: list[Shape] = [Line([(0, 0), (edges[-1], 0)], "member")]
    for name, (x, hold) in supports.items():
        wall = Support((x, 0), "fixed", 90 if x else -90)
        shapes.append(wall if hold == "fixed" else Support((x, 0), "pinned" if name == "A" else "roller"))
        shapes.append(Label((x + (2 if hold != "fixed" or not x else -5) * mm, -2.6 * mm), name, "right"))
    for length, x in zip(lengths, edges, strict=False):
        shapes.append(DimensionLine((x, 0), (x + length.si, 0), figure(length.si, "m"), -10))
    # One storey an action; of actions that exclude each other, only the first.
    firsts = {load.action.group or load.action: load.action for load, *_ in reversed(loads)}
    actions = [a for a in dict.fromkeys(load.action for load, *_ in loads) if a in firsts.values()][
        :MOST_DRAWN
    ]
    for level, action in enumerate(actions):
        own, base = [item for item in loads if item[0].action is action], (0.8 + 5 * level) * mm
        peak = max((abs(q) for load, *_ in own if load.shape == "line" for q in load.intensities), default=0)
        shapes.append(Label((-mm, base + 1.8 * mm), Symbol(action.symbol), "left", "load"))
        for load, (start, end), along in own:
            if along:
                shapes += _axial_load(load, start, end, along, base + 1.8 * mm, mm)
            else:
                shapes += _load(load, start, end, base, mm, peak or 1.0)
    beyond = 4.6 * any(along and load.shape == "point" for load, _, along in loads)
    return Panel(shapes, width + 2 + beyond, 80, t("scheme"))


def _axial_load(load: Applied, start: float, end: float, along: float, y: float, mm: float) -> list[Shape]:
    """Arrows beside the beam. A point load's lies past its place, clear of the other loads at an end."""
    if load.shape == "line":
        places = np.arange(start, max(end - 4 * mm, start + mm), 7 * mm).tolist()
    else:
        places = [start + 0.6 * mm]
    tail, head = (0, 4 * mm) if along * sum(load.intensities) > 0 else (4 * mm, 0)
    return [Arrow((x + tail, y), (x + head, y)) for x in places]


def _load(load: Applied, start: float, end: float, base: float, mm: float, peak: float) -> list[Shape]:
    if load.shape == "couple":  # beside its place, clear of a point load there; the table has its size
        return [Label((start + 1.5 * mm, base + 1.8 * mm), Symbol(load.value.symbol), "right", "load")]
    if load.shape == "point":
        ends = (start, base + 4.4 * mm), (start, base)
        return [Arrow(*ends) if load.value.si > 0 else Arrow(*ends[::-1])]
    xs = np.linspace(start, end, max(2, round((end - start) / mm / 6) + 1))
    values = np.interp(xs, [start, end], load.intensities)
    tops = [(x, base + 3.4 * mm * abs(q) / peak) for x, q in zip(xs.tolist(), values.tolist(), strict=True)]
    shapes: list[Shape] = [Line([(start, base), *tops, (end, base)], "load")]
    for top, q in zip(tops, values, strict=True):
        if abs(q) > 0.5 * peak:
            shapes.append(Arrow(top, (top[0], base)) if q > 0 else Arrow((top[0], base), top))
    return shapes


def _plot(
    diagram: Diagram, unit: str, title: Words, downwards: bool, supports: Supports, width: float
) -> Panel:
    x, least, most = envelope(diagram)
    least, most, mm = least.clip(max=0), most.clip(min=0), x[-1] / width
    scale = (-1 if downwards else 1) * (12 if width < 50 else 15) * mm / (most.max() - least.min())
    outline = [*zip(x, scale * most, strict=True), *zip(x[::-1], scale * least[::-1], strict=True)]
    shapes: list[Shape] = [Polygon(outline, "diagram"), Line([(0, 0), (x[-1], 0)], "member")]
    shapes += [Line([(at, -mm), (at, mm)], "thin") for at, _ in supports.values()]
    low, low_at, high, high_at = diagram.extremes()
    for value, at, sign in (
        (high.max(), high_at[first_peak(high)], 1),
        (low.min(), low_at[first_peak(-low)], -1),
    ):
        if sign * value * abs(scale) > 0.3 * mm:
            place = float(np.clip(at, 8 * mm, x[-1] - 8 * mm)), scale * value
            shapes.append(Label(place, figure(value, unit), "above" if place[1] > 0 else "below", "diagram"))
    return Panel(shapes, width, 40, title)
