"""Where each line of a frame is held: in its plane by stiffness, and out of it by what meets there."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import inf

import numpy as np

from calc.analysis.frame.model import RIGID, Array, NodalLoad
from calc.analysis.frame.outline import STRAIGHT, Line, Outline
from calc.analysis.frame.stiffness import PlaneFrame

MOST_BENDING = 0.2
"""The share of a force across a node that the line may carry by its own bending, if the node is to count as
held. A prop at midspan halves the buckling length once that share is below 0.23."""


@dataclass(frozen=True)
class Reach:
    """A part of a line, between two places in its list of nodes. A `free` end is held by nothing."""

    line: Line
    first: int
    last: int
    free: tuple[bool, bool] = (False, False)

    @property
    def bars(self) -> tuple[int, ...]:
        return self.line.bars[self.first : self.last]

    @property
    def ends(self) -> tuple[int, int]:
        return self.line.nodes[self.first], self.line.nodes[self.last]

    def overlaps(self, first: int, last: int) -> bool:
        return self.first < last and first < self.last


def _between(line: Line, held: Collection[int], cuts: Collection[int] = ()) -> list[Reach]:
    count = len(line.bars)
    return [
        Reach(line, a, b, (a == 0 and a not in held, b == count and b not in held))
        for a, b in pairwise(sorted({0, *held, *cuts, count}))
    ]


class Holds:
    """`braced` and `unbraced` name the nodes that the author says are, or are not, held out of the plane."""

    def __init__(
        self, frame: PlaneFrame, braced: Collection[str] = (), unbraced: Collection[str] = ()
    ) -> None:
        self.frame, self.outline = frame, Outline(frame)
        self.braced, self.unbraced = ({frame.node_index[n] for n in names} for names in (braced, unbraced))
        pushes = [[NodalLoad(node.name, *way)] for node in frame.nodes for way in ((1, 0), (0, 1))]
        solution = frame.solve(pushes)
        shears = [solution.diagram(member.name, "V").coefficients[:, 0, 0] for member in frame.members]
        self._shears = np.array(shears).reshape(len(frame.members), -1, 2)
        """[bar, node, direction] under a unit force."""
        self._in_plane = {line: self._held_in_plane(line) for line in self.outline.lines}

    def spans(self, line: Line) -> list[Reach]:
        """Between the nodes that hold it in the plane."""
        return _between(line, self._in_plane[line])

    def legs(self, line: Line) -> list[Reach]:
        """Its spans, cut at every corner."""
        return _between(line, self._in_plane[line], self.corners(line))

    def bays(self, line: Line) -> list[Reach]:
        """Between the nodes that hold it out of the plane and stop it twisting."""
        held = {i for i in self._carried_at(line) if line.nodes[i] not in self.unbraced}
        return _between(line, held | {i for i, node in enumerate(line.nodes) if node in self.braced})

    def clear_spans(self, line: Line) -> list[Reach]:
        """Between what carries it: for a chord, the span of the whole truss."""
        return _between(line, self._carried_at(line) & self._in_plane[line] or self._in_plane[line])

    def is_braced(self, line: Line, node: int) -> bool:
        outline = self.outline
        return node in self.braced or node in outline.supported or outline.is_joint(line, node)

    def topples(self, bay: Reach) -> bool:
        """Whether a bay with a free end has no root either: a built-in support, or more of its line."""
        roots = [node for node, free in zip(bay.ends, bay.free, strict=True) if not free]
        if len(roots) != 1:
            return not roots
        return len(bay.bars) == len(bay.line.bars) and not self.frame.restraints[3 * roots[0] + 2]

    def corners(self, line: Line, least: float = STRAIGHT) -> list[int]:
        pairs = enumerate(pairwise(line.bars), start=1)
        return [i for i, pair in pairs if self.outline.turn(line.nodes[i], *pair) > least]

    def _carried_at(self, line: Line) -> set[int]:
        outline = self.outline
        held = {i for i, n in enumerate(line.nodes) if n in outline.supported or outline.is_joint(line, n)}
        # A web member ends on a chord, whose own check answers for that node.
        for i in (0, len(line.bars)):
            node = line.nodes[i]
            if outline.is_passed(node) and i in self._in_plane[line]:
                held.add(i)
        return held or self._in_plane[line]

    def _held_in_plane(self, line: Line) -> set[int]:
        outline, held = self.outline, set[int]()
        shears = self._shears[list(line.bars)]
        ways = [outline.away(bar, node) for bar, node in zip(line.bars, line.nodes, strict=False)]
        for i, node in enumerate(line.nodes):
            tangent = sum(ways[max(i - 1, 0) : i + 1], np.zeros(2))
            normal = np.array([-tangent[1], tangent[0]]) / np.hypot(*tangent)
            pushes = [normal]
            if i in (0, len(ways)) and abs(across := normal[int(not line.upright)]) > 0.1:
                pushes.append(np.eye(2)[int(not line.upright)] / across)  # an arch on a roller
            bending = min(np.ptp(np.append(shears[:, node] @ push, 0.0)) for push in pushes)
            on_support = self.frame.restraints[3 * node + (not line.upright)] == RIGID
            joined = outline.is_joint(line, node) or outline.rests_on_another(line, node)
            if bending <= MOST_BENDING or on_support or joined:
                held.add(i)
        return held

    def length(self, reach: Reach) -> float:
        return float(self.frame.lengths[list(reach.bars)].sum())

    @cached_property
    def _mechanisms(self) -> Array:
        """[node, direction, mode]: how the frame could move with every joint pinned and no springs."""
        moves = np.arange(len(self.frame.free)) % 3 < 2
        stretches = np.zeros((len(self.frame.members), len(moves)))
        np.put_along_axis(stretches, self.frame.dofs, self.frame.compatibility[:, 0], axis=1)
        held = np.eye(len(moves))[self.frame.restraints == RIGID]
        _, sizes, modes = np.linalg.svd(np.vstack([stretches, held])[:, moves])
        found: Array = modes[np.count_nonzero(sizes > 1e-2) :].T
        return found.reshape(len(self.frame.nodes), 2, -1)

    def sways(self, span: Reach) -> bool:
        """Whether only bending keeps one end from moving across the other: nothing braces it."""
        start, end = span.ends
        dx, dy = self.frame.points[end] - self.frame.points[start]
        drift = np.array([-dy, dx]) @ (self._mechanisms[end] - self._mechanisms[start])
        return any(span.free) or bool(np.linalg.norm(drift) > 0.05 * np.hypot(dx, dy))

    def flexibilities(self, span: Reach, *, swaying: bool) -> tuple[float, float]:
        """Of the restraint to turning at each end, over the span's own L/EI: 0 is built in, inf a pin.

        Beams bend in single curvature if the frame is braced, and in double curvature if it sways. A column
        that continues this one buckles with it, and shares their restraint.
        """
        found = []
        for bar, node in zip((span.bars[0], span.bars[-1]), span.ends, strict=True):
            demand, supply = self._rigidity(span), float(self.frame.restraints[3 * node + 2])
            for other in self._rigid_at(node):
                if other.line is span.line and other.first == span.first:
                    continue
                if other.line is span.line and span.line.upright:
                    demand += self._rigidity(other)
                elif not any(other.free):
                    # The span behind an overhang is compressed with it.
                    most = 2.0 if other.line is span.line and any(span.free) else inf
                    supply += min(self._turning(other, node, swaying), most) * self._rigidity(other)
            found.append(inf if self._is_hinged(bar, node) or not supply else demand / supply)
        return found[0], found[1]

    def _rigidity(self, span: Reach) -> float:
        return float(self.frame.rigidities[list(span.bars), 1].min()) / self.length(span)

    def has_hinge(self, span: Reach) -> bool:
        inner = zip(pairwise(span.bars), span.line.nodes[span.first + 1 : span.last], strict=True)
        return any(self._is_hinged(bar, node) for bars, node in inner for bar in bars)

    def _is_hinged(self, bar: int, node: int) -> bool:
        return bool(self.frame.hinges[bar, self.outline.ends[bar].index(node)])

    def _rigid_at(self, node: int) -> Iterator[Reach]:
        for bar in self.outline.meeting[node]:
            if not self._is_hinged(bar, node):
                yield next(span for span in self.spans(self.outline.line_of[bar]) if bar in span.bars)

    def _turning(self, span: Reach, node: int, swaying: bool) -> float:
        """The moment that turns one end by a radian, over EI/L."""
        bars: Sequence[int] = span.bars if node == span.ends[0] else span.bars[::-1]
        far = sum(span.ends) - node
        if node not in span.ends or self.frame.hinges[list(bars)].sum() > self._is_hinged(bars[-1], far):
            return 0.0
        is_joined = (
            self.frame.restraints[3 * far + 2] or sum(not any(s.free) for s in self._rigid_at(far)) > 1
        )
        if self._is_hinged(bars[-1], far) or not is_joined:
            return 3.0
        return 6.0 if swaying else 2.0
