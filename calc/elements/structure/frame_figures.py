"""A frame's model, its loads and its diagrams, drawn on its own shape."""

from collections.abc import Mapping, Sequence

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.forces import COMPONENTS, Case
from calc.analysis.frame.diagrams import first_peak
from calc.core.drawing import (
    Arrow,
    Circle,
    Curve,
    DimensionLine,
    Drawing,
    Label,
    Line,
    Panel,
    Point,
    Polygon,
    Shape,
    Side,
    Support,
)
from calc.core.functions import constant
from calc.core.texts import Symbol
from calc.elements.combinations import Action
from calc.elements.structure.common import figure, t
from calc.elements.structure.deflections import Array
from calc.elements.structure.lines import envelope

MOST_LOADINGS, MOST_CURVES = 6, 8


def _at(point: Array) -> Point:
    return float(point[0]), float(point[1])


def _millimetre(frame: solver.PlaneFrame, width: float, height: float) -> float:
    """How many metres a millimetre of paper is."""
    return float(max(np.ptp(frame.points, axis=0) / [width, height]))


def _axes(frame: solver.PlaneFrame, index: int) -> tuple[Array, Array, Array]:
    along = frame.directions[index]
    return frame.points[frame.ends[index, 0]], along, np.array([-along[1], along[0]])


def _side(towards: Array) -> Side:
    if abs(towards[0]) > abs(towards[1]):
        return "right" if towards[0] > 0 else "left"
    return "above" if towards[1] > 0 else "below"


def _skeleton(frame: solver.PlaneFrame, *, thin: bool = False) -> list[Shape]:
    return [Line([_at(p) for p in frame.points[ends]], "thin" if thin else "member") for ends in frame.ends]


def _ways_from(frame: solver.PlaneFrame, node: int) -> list[Array]:
    """The direction in which each of its bars leaves a node."""
    return [*frame.directions[frame.ends[:, 0] == node], *-frame.directions[frame.ends[:, 1] == node]]


def model(name: str, frame: solver.PlaneFrame, *, named: bool) -> Drawing:
    mm, shapes = _millimetre(frame, 115, 45), _skeleton(frame)
    for support in frame.supports:
        at, held = _at(frame.points[frame.node_index[support.node]]), (support.x, support.y, support.rotation)
        if any(0 < k < solver.RIGID for k in held):
            shapes.append(Support(at, "spring"))
        elif support.x and support.y:
            shapes.append(Support(at, "fixed" if support.rotation else "pinned"))
        else:
            shapes.append(Support(at, "roller", 0 if support.y else 90))
    for index, member in enumerate(frame.members):
        start, along, across = _axes(frame, index)
        length = frame.lengths[index]
        for hinged, x in ((member.hinge_start, 1.6 * mm), (member.hinge_end, length - 1.6 * mm)):
            shapes += [Circle(_at(start + x * along), 0.65 * mm, "outline")] * hinged
        if named and length > 9 * mm:
            shapes.append(
                Label(_at(start + along * length / 2 - across * mm), member.name, _side(-across), "diagram")
            )
    centre = frame.points.mean(axis=0)
    for index, node in enumerate(frame.nodes):
        point = frame.points[index]
        outwards = np.array([0.0, 1.0 if point[1] > centre[1] else -1.0])
        if any(support.node == node.name for support in frame.supports):
            outwards = np.array([3.0 if point[0] > centre[0] else -3.0, 0.0])
        side = _side(outwards)
        if any(way @ outwards > 0.9 * np.hypot(*outwards) for way in _ways_from(frame, index)):
            outwards, side = (
                np.array([0.3, 2.6]),
                "right",
            )  # a bar runs that way, so into the corner beside it
        shapes.append(Label(_at(point + outwards * mm), node.name, side))
    (left, bottom), (right, _) = frame.points.min(axis=0), frame.points.max(axis=0)
    if right > left:
        shapes.append(DimensionLine((left, bottom), (right, bottom), figure(right - left, "m"), -11))
    levels = np.unique(frame.points[:, 1].round(6))
    for step, level in enumerate(levels[1:] if len(levels) <= 3 else levels[-1:]):
        shapes.append(
            DimensionLine((left, bottom), (left, level), figure(level - bottom, "m"), 12 + 7 * step)
        )
    return Drawing(t("model_figure", name=name), [Panel(shapes, 121, 49)])


def loading(name: str, frame: solver.PlaneFrame, cases: Mapping[Action, Sequence[solver.Load]]) -> Drawing:
    """Of many actions, those that do not repeat a group come first."""
    actions = list(cases)
    firsts = {action.group or action: action for action in reversed(actions)}.values()
    drawn = sorted(actions, key=lambda action: action not in firsts)[:MOST_LOADINGS]
    mm, panels = _millimetre(frame, 34, 26), []
    for action in sorted(drawn, key=actions.index):
        lines = [load for load in cases[action] if isinstance(load, solver.LineLoad)]
        peak = max(
            (np.hypot(*q) for x in lines for q in ((x.x, x.y), (x.x_end or 0, x.y_end or 0))), default=0
        )
        shapes = _skeleton(frame) + [s for load in cases[action] for s in _load(frame, load, mm, peak or 1.0)]
        # The same corners keep every panel at one scale.
        corners = frame.points.min(axis=0) - [5 * mm, 0], frame.points.max(axis=0) + 5 * mm
        shapes += [Label(_at(corner), "") for corner in corners]
        shapes.append(
            Label(
                _at(np.array([frame.points[:, 0].mean(), corners[0][1] - mm])), Symbol(action.symbol), "below"
            )
        )
        panels.append(Panel(shapes, 44, 37))
    return Drawing(
        t("loading_figure" if len(drawn) == len(actions) else "some_loading_figure", name=name), panels
    )


def _load(frame: solver.PlaneFrame, load: solver.Load, mm: float, peak: float) -> list[Shape]:
    if isinstance(load, solver.NodalLoad):
        point = frame.points[frame.node_index[load.node]]
        bars = _ways_from(frame, frame.node_index[load.node])
    else:
        start, along, across = _axes(frame, frame.member_index[load.member])
        point = start + along * (load.at if isinstance(load, solver.PointLoad) else load.start)
        bars = [along, -along]
    force = np.array([load.x, load.y])
    if not isinstance(load, solver.LineLoad):
        if not force.any():
            return [Circle(_at(point), 1.5 * mm, "load")] if load.moment else []
        return [_point_arrow(point, force / np.hypot(*force), bars, mm)]
    length = (load.end or 0.0) - load.start
    shares = np.linspace(0, 1, max(2, round(length / mm / 4) + 1))[:, None]
    vectors = (force * (1 - shares) + np.array([load.x_end, load.y_end]) * shares) * 4.5 * mm / peak
    feet = point + shares * length * along
    # Suction is drawn on the outer face too, pointing away from it.
    pulls = (vectors @ across > 1e-9) & (vectors[:, 1] > -1e-9)
    tips = feet + np.where(pulls[:, None], vectors, -vectors)
    shapes: list[Shape] = [Line([_at(feet[0]), *map(_at, tips), _at(feet[-1])], "load")]
    for foot, tip, pull in zip(feet, tips, pulls, strict=True):
        if np.hypot(*(tip - foot)) > 1.6 * mm:
            shapes.append(Arrow(_at(foot), _at(tip)) if pull else Arrow(_at(tip), _at(foot)))
    return shapes


def _point_arrow(point: Array, way: Array, bars: Sequence[Array], mm: float) -> Arrow:
    """It ends at the point; if one of the `bars` there would hide it, it starts there or lies beside."""
    behind, ahead = (any(sense * way @ bar > 0.95 for bar in bars) for sense in (-1, 1))
    tail = point if behind and not ahead else point - 5 * mm * way
    if behind and ahead:
        aside = np.array([-way[1], way[0]])
        tail = tail + 1.5 * mm * (aside if aside[1] >= 0 else -aside)
    return Arrow(_at(tail), _at(tail + 5 * mm * way))


def results(
    name: str,
    frame: solver.PlaneFrame,
    ultimate: Mapping[str, Sequence[solver.Diagram]],
    service: Sequence[Case],
    moved: Sequence[tuple[Array, Array]],
) -> Drawing:
    mm, panels, curves = _millimetre(frame, 48, 36), [], []
    for key, diagrams in ultimate.items():
        if max(np.abs(diagram.sample()[1]).max() for diagram in diagrams) <= 1:
            continue
        panels.append(_envelope(frame, diagrams, key, mm))
        for member, diagram in (
            zip(frame.members, diagrams, strict=True) if len(diagrams) <= MOST_CURVES else ()
        ):
            x, least, most = envelope(diagram)
            title = t("titled", title=member.name, text=t(f"diagram_{key}"))
            for end, values in (("greatest", most), ("least", least)):
                curves.append(
                    Curve(t(end, name=title), key, x.tolist(), values.tolist(), COMPONENTS[key], key == "M_y")
                )
    if moved:
        panels.append(_deformed(frame, service, moved, mm))
    return Drawing(t("results_figure", name=name), panels, curves)


def _envelope(frame: solver.PlaneFrame, diagrams: Sequence[solver.Diagram], key: str, mm: float) -> Panel:
    bounds = [envelope(diagram, 13) for diagram in diagrams]
    peak = max(max(most.max(), -least.min()) for _, least, most in bounds)
    scale = (-1 if key == "M_y" else 1) * (7 if len(diagrams) <= MOST_CURVES else 4) * mm / peak
    shapes: list[Shape] = []
    marks: list[tuple[float, Array, Array]] = []
    for index, (x, least, most) in enumerate(bounds):
        start, along, across = _axes(frame, index)
        axis = start + x[:, None] * along
        outer, inner = (axis + scale * v[:, None] * across for v in (most.clip(min=0), least.clip(max=0)))
        shapes.append(Polygon([*map(_at, outer), *map(_at, inner[::-1])], "diagram"))
        low, low_at, high, high_at = diagrams[index].extremes()
        for value, at in (
            (max(high.max(), 0), high_at[first_peak(high)]),
            (min(low.min(), 0), low_at[first_peak(-low)]),
        ):
            marks.append((value, start + at * along + scale * value * across, scale * value * across))
    taken: list[Array] = []
    ink = np.vstack([_traced(shape.points) for shape in shapes if isinstance(shape, Polygon)])
    ink = np.vstack([ink, *(_traced(frame.points[ends], 60) for ends in frame.ends)])
    for value, point, outwards in sorted(marks, key=lambda mark: -round(abs(mark[0]))):
        clear = all((np.abs(point - other) > [12 * mm, 6 * mm]).any() for other in taken)
        if abs(value) > 0.1 * peak and clear and len(taken) < 6:
            taken.append(point)
            number = float(figure(value, COMPONENTS[key], 1).si / _unit(key))
            centre = _clear_place(point, outwards, len(f"{number:.1f}"), ink, mm)
            ink = np.vstack([ink, centre + mm * np.array([(x, y) for x in (-3, 0, 3) for y in (-1, 1)])])
            shapes.append(Label(_at(centre), constant(number), "centre"))
    title = t("noted", text=t(f"diagram_{key}"), notes=figure(0, COMPONENTS[key]).unit.text)
    return Panel([*shapes, *_skeleton(frame)], 60, 48, title)


def _traced(points: Sequence[Point] | Array, steps: int = 8) -> Array:
    """Points all along a closed outline."""
    corners = np.array(points)
    return np.linspace(corners, np.roll(corners, -1, axis=0), steps).reshape(-1, 2)


def _clear_place(point: Array, outwards: Array, characters: int, ink: Array, mm: float) -> Array:
    """The nearest centre for a label that touches no `ink`, as far as possible on the side `outwards`."""
    half = np.array([0.75 * characters + 0.6, 1.8]) * mm
    turns = np.arctan2(outwards[1], outwards[0]) + np.radians([0, 35, -35, 70, -70, 105, -105])
    ways = np.column_stack([np.cos(turns), np.sin(turns)])
    places = [point + way * (half + gap * mm) for gap in (0.3, 1.2, 2.4, 4, 6) for way in ways]
    near = ink[(np.abs(ink - point) < 2 * half + 7 * mm).all(axis=1)]
    return np.asarray(min(places, key=lambda place: int((np.abs(near - place) < half).all(axis=1).sum())))


def _unit(key: str) -> float:
    return figure(0, COMPONENTS[key]).unit.factor


def _deformed(
    frame: solver.PlaneFrame, cases: Sequence[Case], moved: Sequence[tuple[Array, Array]], mm: float
) -> Panel:
    places, shifts = np.array([p for p, _ in moved]), np.array([m for _, m in moved])
    sizes = np.linalg.norm(shifts, axis=-1)
    bar, case, point = np.unravel_index(sizes.round(9).argmax(), sizes.shape)
    deformed = places + shifts[:, case] * 5 * mm / max(sizes.max(), 1e-9)
    shapes = _skeleton(frame, thin=True) + [Line([*map(_at, line)], "diagram") for line in deformed]
    ink = np.vstack([_traced(line) for line in (*places, *deformed)])
    centre = _clear_place(deformed[bar, point], shifts[bar, case, point], 8, ink, mm)
    shapes.append(Label(_at(centre), figure(sizes.max(), "mm", 1), "centre"))
    return Panel(shapes, 58, 46, t("deformed", case=cases[case].name))
