"""Diagrams along a run of members, and the concurrent forces in them."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import comb

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import Forces
from calc.analysis.frame import Diagram
from calc.analysis.frame.diagrams import turning_points
from calc.elements.structure.common import DUST
from calc.elements.structure.deflections import Array

_NUDGE = 1e-8


def chained(diagrams: Sequence[Diagram]) -> Diagram:
    """One after another, with x running on."""
    offsets = np.cumsum([0.0, *(diagram.breaks[-1] for diagram in diagrams)])
    breaks = [diagram.breaks[1:] + offset for diagram, offset in zip(diagrams, offsets, strict=False)]
    return Diagram(
        np.concatenate([[0.0], *breaks]), np.concatenate([d.coefficients for d in diagrams], axis=1)
    )


def turned(diagram: Diagram, sign: float, *, backwards: bool) -> Diagram:
    """Times `sign`, and from its other end if `backwards`."""
    if not backwards:
        return Diagram(diagram.breaks, sign * diagram.coefficients)
    powers = range(diagram.coefficients.shape[-1])
    mirror = np.array([[comb(n, k) * (-1) ** k for k in powers] for n in powers], dtype=float)
    return Diagram(diagram.breaks[-1] - diagram.breaks[::-1], sign * diagram.coefficients[:, ::-1] @ mirror)


def stacked(parts: Sequence[Forces]) -> Forces:
    """The rows of several sets that share their cases."""
    columns = {key: np.concatenate([part.columns[key] for part in parts]) for key in parts[0].columns}
    return replace(parts[0], case=np.concatenate([part.case for part in parts]), columns=columns)


def combined(diagram: Diagram, factors: Array) -> Diagram:
    return Diagram(diagram.breaks, np.tensordot(factors, diagram.coefficients, axes=1))


def concurrent(
    diagrams: Mapping[str, Diagram], edges: Sequence[float], divisions: int = 8
) -> tuple[NDArray[np.intp], dict[str, Array]]:
    """Rows for `Forces`, from the first of `edges` to the last, of diagrams whose breaks may differ.

    They hold both sides of every break, every extreme, and `divisions` between two edges.
    """
    count = len(next(iter(diagrams.values())).coefficients)
    breaks = np.concatenate([diagram.breaks for diagram in diagrams.values()])
    stations = np.linspace(edges[:-1], edges[1:], divisions + 1).ravel()
    # A row just short of a break reads the segment before it.
    fixed = np.concatenate([breaks - _NUDGE, breaks + _NUDGE, stations + _NUDGE])
    places = [np.broadcast_to(fixed, (count, len(fixed)))]
    for diagram in diagrams.values():
        turns = diagram.position(turning_points(diagram.coefficients)) + _NUDGE
        places.append(turns.reshape(count, turns.shape[1] * turns.shape[2]))
    x = np.sort(np.concatenate(places, axis=1))
    keep = (np.diff(x, prepend=-1.0) > _NUDGE / 2) & (x > edges[0]) & (x < edges[-1])
    case, x = np.nonzero(keep)[0], x[keep]
    columns = {"x": np.round(x - edges[0], 7)}
    alike = {diagram.breaks.tobytes(): diagram.breaks for diagram in diagrams.values()}
    located = {key: _located(own, case, x) for key, own in alike.items()}
    for name, diagram in diagrams.items():
        polynomial, s = located[diagram.breaks.tobytes()]
        values = np.zeros(len(x))
        for terms in np.moveaxis(diagram.coefficients, -1, 0)[::-1]:
            if terms.any() or values.any():
                values = values * s + terms.ravel()[polynomial]
        columns[name] = np.where(np.abs(values) < DUST, 0.0, values)
    return case, columns


def _located(breaks: Array, case: NDArray[np.intp], x: Array) -> tuple[NDArray[np.intp], Array]:
    """For each row, its place in a flattened [case, segment], and how far along that segment it is."""
    segment = np.searchsorted(breaks[1:-1], x)
    widths = np.diff(breaks)[segment]
    s = (x - breaks[segment]) / widths
    nearest = s.round()
    return case * (len(breaks) - 1) + segment, np.where(np.abs(s - nearest) * widths < 2 * _NUDGE, nearest, s)


def envelope(diagram: Diagram, points: int = 17) -> tuple[Array, Array, Array]:
    """For drawing: x, and the least and the greatest value over the combinations."""
    x, values = diagram.sample(points)
    values = np.where(np.abs(values) < DUST * 1e-6, 0.0, values)
    return x, values.min(axis=0), values.max(axis=0)
