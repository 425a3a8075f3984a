"""The lines that a frame's bars make up, from geometry alone: never from their names, order or direction."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from math import cos, radians

import numpy as np

from calc.analysis.frame.model import Array, Member, Names, Node, t
from calc.analysis.frame.stiffness import PlaneFrame
from calc.core.errors import InputError

STRAIGHT, GENTLE, SHARPEST = radians(1), radians(25), radians(125)
"""Turns: what rounded coordinates leave, that between the chords of a curve, and that at a steep ridge."""
UPRIGHT = cos(radians(30))
SAME_PLACE, TOUCHING = 1e-3, 1e-2
"""In metres. A point on a slope, typed to the centimetre, misses it by less than the second."""
_LEVEL = cos(radians(20))


@dataclass(frozen=True, eq=False)
class Line:
    """Bars that continue each other, by their indices: left to right or, if upright, upwards."""

    bars: tuple[int, ...]
    nodes: tuple[int, ...]
    upright: bool
    top: float
    """1 if its upper face, or the outer one of an upright line, is on its left; else -1."""


def refuse_overlaps(all_nodes: Sequence[Node], members: Sequence[Member]) -> None:
    """What a drawing shows as joined, or as one bar, and the analysis would not."""
    nodes, index = [node.name for node in all_nodes], Names("node", (node.name for node in all_nodes))
    points = np.array([(node.x, node.y) for node in all_nodes], dtype=float).reshape(-1, 2)
    for a, b in np.argwhere(np.triu(np.abs(points[:, None] - points).max(axis=-1) < SAME_PLACE, 1)):
        raise InputError(t("coincident_nodes", first=nodes[a], second=nodes[b]))
    seen: dict[frozenset[int], str] = {}
    for member in members:
        name, a, b = member.name, index[member.start], index[member.end]
        if (other := seen.setdefault(frozenset((a, b)), name)) != name:
            raise InputError(t("repeated_bar", first=other, second=name, nodes=[nodes[a], nodes[b]]))
        if a == b:
            continue
        length = float(np.hypot(*(points[b] - points[a])))
        (dx, dy), (x, y) = (points[b] - points[a]) / length, (points - points[a]).T
        along, off = x * dx + y * dy, np.abs(y * dx - x * dy)
        near = off < np.minimum(TOUCHING, 0.02 * np.minimum(along, length - along))
        near[[a, b]] = False
        for node in np.flatnonzero(near):
            raise InputError(t("node_on_span", node=nodes[node], bar=name))


class Outline:
    def __init__(self, frame: PlaneFrame) -> None:
        self.frame = frame
        self.ends: list[list[int]] = frame.ends.tolist()
        self.meeting: list[list[int]] = [[] for _ in frame.nodes]
        for bar, pair in enumerate(self.ends):
            for node in pair:
                self.meeting[node].append(bar)
        self.supported = {frame.node_index[support.node] for support in frame.supports}
        self._next: list[dict[int, int]] = [{} for _ in frame.nodes]
        """By node, the bar that continues each one through it."""
        for node in range(len(frame.nodes)):
            self._pair(node, GENTLE)
        self.columns = [line for line in self._trace() if self._is_column(line)]
        self._on_columns = {node: line for line in self.columns for node in line.nodes}
        for node in range(len(frame.nodes)):
            if not self._next[node] and node not in self.supported and node not in self._on_columns:
                self._pair(node, SHARPEST)
        self.lines = list(self._trace())
        self.line_of = {bar: line for line in self.lines for bar in line.bars}

    def far(self, bar: int, node: int) -> int:
        return sum(self.ends[bar]) - node

    def away(self, bar: int, node: int) -> Array:
        """The direction in which a bar leaves a node."""
        direction: Array = self.frame.directions[bar]
        return direction if self.ends[bar][0] == node else -direction

    def turn(self, node: int, one: int, other: int) -> float:
        return float(np.arccos(np.clip(-self.away(one, node) @ self.away(other, node), -1.0, 1.0)))

    def is_upright(self, bar: int) -> bool:
        return bool(abs(self.frame.directions[bar, 1]) > UPRIGHT)

    def is_passed(self, node: int) -> bool:
        """Whether some line runs through it."""
        return bool(self._next[node])

    def is_grounded(self, bar: int, node: int, barred: Collection[int]) -> bool:
        """Whether a bar leads from a node to a support without touching any of these nodes."""
        seen = {node, *barred}
        pending = [self.far(bar, node)]
        while pending:
            if (here := pending.pop()) in seen:
                continue
            if here in self.supported:
                return True
            seen.add(here)
            pending += [self.far(each, here) for each in self.meeting[here]]
        return False

    def rests_on_another(self, line: Line, node: int) -> bool:
        """Whether it ends on a line that runs through, and that would stand without it."""
        if node not in (line.nodes[0], line.nodes[-1]) or not self.is_passed(node):
            return False
        seen, pending = {node}, [node]
        while pending and seen.isdisjoint(self.supported):
            here = pending.pop()
            more = {self.far(bar, here) for bar in self.meeting[here] if bar not in line.bars} - seen
            seen |= more
            pending += more
        return not seen.isdisjoint(self.supported)

    def is_joint(self, line: Line, node: int) -> bool:
        """Of a beam and a column. An arm that only hangs from a column does not hold that column."""
        if (column := self._on_columns.get(node)) is None:
            return False
        if not set(line.bars) & set(column.bars):
            return True
        return any(
            self.is_grounded(bar, node, column.nodes) and not self._is_knee_brace(bar, node, column)
            for bar in self.meeting[node]
            if not self.is_upright(bar)
        )

    def _is_knee_brace(self, bar: int, node: int, column: Line) -> bool:
        """A sloping line from the shaft of a column to a beam that the same column carries."""
        own = self.line_of[bar]
        far = own.nodes[-1] if own.nodes[0] == node else own.nodes[0]
        reached = {n for each in self.meeting[far] if each not in own.bars for n in self.line_of[each].nodes}
        slopes = abs(self.frame.directions[bar, 0]) < _LEVEL
        return node in column.nodes[1:-1] and slopes and not reached.isdisjoint(column.nodes)

    def _pair(self, node: int, greatest: float) -> None:
        """The straightest pair continues; a second one only if it is straight, as in a cross."""
        paired = self._next[node]
        turns = {pair: self.turn(node, *pair) for pair in combinations(self.meeting[node], 2)}
        ranked = sorted(turns, key=turns.__getitem__)
        for one, other in ranked:
            turn = turns[one, other]
            if turn > (STRAIGHT if paired else greatest):
                return
            if one in paired or other in paired:
                continue
            if turn > STRAIGHT and any(abs(turns[p] - turn) < 1e-6 for p in ranked if p != (one, other)):
                return  # a fork: neither branch is the continuation
            hangs = turn > GENTLE and not all(self.is_grounded(bar, node, ()) for bar in (one, other))
            if not (hangs and (self.is_upright(one) != self.is_upright(other) or turn > 2 * GENTLE)):
                paired |= {one: other, other: one}

    def _is_column(self, line: Line) -> bool:
        """It stands on a support or, with a beam ending on its head, on another beam."""
        if not line.upright:
            return False
        if any(self.frame.restraints[3 * node + 1] for node in line.nodes):
            return True
        foot, head = line.nodes[0], line.nodes[-1]
        beams = [bar for bar in self.meeting[head] if bar not in line.bars]
        return (
            self.is_passed(foot)
            and len(self.meeting[foot]) == 3
            and len(beams) == 1
            and self.is_grounded(beams[0], head, line.nodes)
        )

    @cached_property
    def _middle(self) -> float:
        places = self.frame.points[list(self.supported), 0]
        return float(places.min() + places.max()) / 2

    def _trace(self) -> Iterator[Line]:
        left = set(range(len(self.ends)))
        starts = [(bar, node) for bar, pair in enumerate(self.ends) for node in pair]
        # What remains after the open lines are rings, which are cut at their lowest node.
        starts.sort(key=lambda start: (start[0] in self._next[start[1]], *self.frame.points[start[1], ::-1]))
        for first, start in starts:
            bars, nodes = list[int](), [start]
            bar: int | None = first
            while bar is not None and bar in left:
                left.remove(bar)
                bars.append(bar)
                nodes.append(self.far(bar, nodes[-1]))
                bar = self._next[nodes[-1]].get(bar)
            if bars:
                yield self._line(bars, nodes)

    def _line(self, bars: list[int], nodes: list[int]) -> Line:
        points = self.frame.points[nodes]
        upright = all(map(self.is_upright, bars))
        dx, dy = points[-1] - points[0]
        stands = upright or abs(dx) < SAME_PLACE
        if (dy if stands else dx) < 0:
            bars, nodes = bars[::-1], nodes[::-1]
        on_right = stands and (points[0, 0] + points[-1, 0]) / 2 > self._middle + SAME_PLACE
        return Line(tuple(bars), tuple(nodes), upright, -1.0 if on_right else 1.0)
