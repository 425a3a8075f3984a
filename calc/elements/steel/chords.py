"""The chord of a truss, whose nodes the web holds in the plane of the frame (6.3.2.4)."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from calc.analysis.forces import Column
from calc.elements.structure import Frame
from calc.elements.structure.common import ULTIMATE

Node = str
_MOST_THRUST = 0.25
"""Of the chord's greatest force. With it, the bow of L/500 in 6.3.2.6 adds about 1 % at a depth of L/20."""


def is_chord(frame: Frame, names: Sequence[str]) -> bool:
    """Whether these bars follow each other, and triangles tie each one to the next."""
    if not names[1:] or not frame.is_run(names):
        return False
    joined, bars = _joined(frame), [frame.bars[name] for name in names]
    (x_0, y_0), (x_1, y_1) = frame.nodes[str(bars[0].start)], frame.nodes[str(bars[-1].end)]
    if abs(x_1 - x_0) <= abs(y_1 - y_0):
        return False  # the clause is for beams: a lattice column also buckles as a whole
    return all(_is_fan(joined, str(one.start), str(one.end), str(other.end)) for one, other in pairwise(bars))


def is_strut(frame: Frame, names: Sequence[str]) -> bool:
    """Whether the lattice of this chord is compressed as a whole, and so can buckle as a whole (6.3.2.6)."""
    joined = _joined(frame)
    ends = {name: (str(bar.start), str(bar.end)) for name, bar in frame.bars.items()}
    own = {node for name in names for node in ends[name]}
    cuts = np.array([sum(frame.nodes[node][0] for node in ends[name]) / 2 for name in names])
    thrusts = []  # [bar, panel, case]: the horizontal push across the middle of each panel.
    for name, (a, b) in ends.items():
        if (apexes := joined[a] & joined[b]) and own & {a, b, *apexes}:
            (x_a, y_a), (x_b, y_b) = frame.nodes[a], frame.nodes[b]
            crosses = (min(x_a, x_b) <= cuts) & (cuts < max(x_a, x_b))
            share = abs(x_b - x_a) / np.hypot(x_b - x_a, y_b - y_a)
            thrusts.append(np.outer(crosses, -share * _axial(frame, name)))
    through = np.median(np.sum(thrusts, axis=0), axis=0).max(initial=0.0)
    greatest = max(np.abs(_axial(frame, name)).max(initial=1.0) for name in names)
    return bool(through > _MOST_THRUST * greatest)


def _axial(frame: Frame, name: str) -> Column:
    """A bar's mean axial force in each ultimate case."""
    forces = frame.forces(name, situation=ULTIMATE)
    return np.bincount(forces.case, forces.column("N")) / np.bincount(forces.case)


def _joined(frame: Frame) -> dict[Node, set[Node]]:
    joined: dict[Node, set[Node]] = defaultdict(set)
    for bar in frame.bars.values():
        joined[str(bar.start)].add(str(bar.end))
        joined[str(bar.end)].add(str(bar.start))
    return joined


def _is_fan(joined: dict[Node, set[Node]], before: Node, node: Node, after: Node) -> bool:
    """Whether triangles round `node` lead from one neighbour to the other. A tie between them is no web."""
    web = joined[node] - {before, after}
    reached = joined[before] & web
    while more := {other for each in reached for other in joined[each] & web} - reached:
        reached |= more
    return bool(reached & joined[after])
