"""The data behind a figure, as a few numbers that move with any point of it and hardly at all with noise."""

from collections import defaultdict
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from calc.core.drawing import Arrow, Circle, DimensionLine, Drawing, Label, Line, Polygon, Shape, Support
from calc.core.texts import Symbol
from calc.core.units import parse_unit
from calc.core.values import Value
from calc.present.words import words

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def summary_of(numbers: ArrayLike) -> list[float]:
    """How many, the least, the greatest, and a mean that weighs each by its position."""
    flat = np.asarray(numbers, dtype=float).ravel()
    flat = flat[np.isfinite(flat)]
    if not flat.size:
        return [0.0] * 4
    weights = 0.5 + np.arange(flat.size) * 0.6180339887498949 % 1
    return [float(f"{n:.12g}") for n in (flat.size, flat.min(), flat.max(), (flat * weights).mean())]


def drawing_texts(drawing: Drawing) -> Iterator[str]:
    for panel in drawing.panels:
        yield from [words(panel.title)] if panel.title else []
        for shape in panel.shapes:
            if isinstance(shape, Label | DimensionLine):
                symbol = f"{words(Symbol(shape.text.symbol))} = " if isinstance(shape.text, Value) else ""
                yield symbol + words(shape.text)


def _coordinates(shape: Shape) -> list[float]:
    match shape:
        case Line():
            return [c for point in shape.points for c in point]
        case Polygon():
            return [c for ring in (shape.points, *shape.holes) for point in ring for c in point]
        case Circle():
            return [*shape.centre, shape.radius]
        case Arrow():
            return [*shape.tail, *shape.head]
        case DimensionLine():
            return [*shape.start, *shape.end]
        case Support():
            return [*shape.at, shape.angle / 360]
    return []  # where a label stands is layout


def drawing_data(drawing: Drawing) -> dict[str, list[float]]:
    """By each curve's symbol and unit, and by each style of shape or kind of support."""
    series: dict[str, list[float]] = defaultdict(list)
    for curve in drawing.curves:
        unit = parse_unit(curve.unit)
        series[f"{curve.symbol} ({unit.text})"].extend(y / unit.factor for y in curve.y)
    for shape in (shape for panel in drawing.panels for shape in panel.shapes):
        name = shape.kind if isinstance(shape, Support) else getattr(shape, "style", "dimension")
        series[f"({name})"] += _coordinates(shape)
    return {name: summary_of(numbers) for name, numbers in series.items() if numbers}


def plot_data(figure: "Figure") -> tuple[list[str], dict[str, list[float]]]:
    """The texts and the data of a matplotlib figure, whose SVG changes with the library's version."""
    texts, data = [text.get_text() for text in figure.texts], {}
    for number, axes in enumerate(figure.axes, 1):
        legend = axes.get_legend()
        written = (*axes.texts, *(legend.get_texts() if legend else ()))
        texts += [axes.get_title(), axes.get_xlabel(), axes.get_ylabel(), *(t.get_text() for t in written)]
        texts += [label.get_text() for label in (*axes.get_xticklabels(), *axes.get_yticklabels())]
        texts += [cell.get_text().get_text() for table in axes.tables for cell in table.get_celld().values()]
        parts: list[ArrayLike | None] = [line.get_xydata() for line in axes.lines]
        parts += [patch.get_patch_transform().transform(patch.get_path().vertices) for patch in axes.patches]
        parts += [image.get_array() for image in axes.images]
        for group in axes.collections:
            parts += [group.get_offsets(), group.get_array(), *(path.vertices for path in group.get_paths())]
        arrays = [np.asarray(part, dtype=float).ravel() for part in parts if part is not None]
        data[f"({number})"] = summary_of(np.concatenate([[], *arrays]))
    return [text for text in texts if text], data
