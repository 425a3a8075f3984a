"""A lattice that is compressed as a whole, and so buckles as one built-up bar (6.3.2.6)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import inf

import numpy as np

from calc.analysis.forces import Forces
from calc.analysis.frame import NodalLoad
from calc.analysis.frame.model import Array
from calc.analysis.frame.outline import Line
from calc.elements.structure import Frame

_MOST_THRUST = 0.25
"""The share of its bars' work that does not cancel as it bows: about 0 in a beam, and 1 in a strut."""


def chord_critical_load(frame: Frame, bars: Sequence[str], acting: Callable[[Forces], Forces]) -> float:
    """The compression in these chords at which their lattice buckles. Infinite if it only works as a beam.

    `acting` selects, from a bar's forces, the cases that count.
    """
    outline, least = frame.holds.outline, inf
    lines = dict.fromkeys(outline.line_of[frame.model.member_index[name]] for name in bars)
    chords = [line for line in lines if frame.holds.spans(line)[1:]]
    if not chords:
        return least
    pressing = np.array([_compression(acting(frame.forces(bar.name))) for bar in frame.model.members])
    work = pressing * frame.model.lengths[:, None]
    for line in chords:
        turns, greatest = _turns(frame, line), pressing[list(line.bars)].max(initial=0.0)
        if not turns.size or greatest <= 1.0:
            continue
        bow = turns[:, -1] ** 2
        for case in np.flatnonzero(bow @ work > _MOST_THRUST * (bow @ abs(work))):
            least = min(least, greatest / np.linalg.eigvalsh(turns.T @ (work[:, [case]] * turns))[-1])
    return float(least)


def _compression(forces: Forces) -> Array:
    """A bar's mean in each case."""
    _, case = np.unique(forces.case, return_inverse=True)
    return np.bincount(case, -forces.column("N")) / np.bincount(case)


def _turns(frame: Frame, line: Line) -> Array:
    """[bar, shape] under forces across a chord's nodes, for shapes of unit energy, the softest last."""
    model, way = frame.model, int(not line.upright)
    nodes = sorted({node for span in frame.holds.spans(line) for node in span.ends})
    solution = model.solve([[NodalLoad(model.nodes[node].name, 1 - way, way)] for node in nodes])
    moved = np.array([solution.displacement(node.name).T for node in model.nodes])
    energies, shapes = np.linalg.eigh(moved[nodes, way])
    kept = energies > 1e-9 * max(energies[-1], 1e-18)
    turns = np.einsum("bd,bdn->bn", model.chord_rotation, moved.reshape(-1, len(nodes))[model.dofs])
    found: Array = turns @ (shapes[:, kept] / np.sqrt(energies[kept]))
    return found
