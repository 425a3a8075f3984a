"""From the bars that an author names in a frame to the whole pieces that they are part of."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise
from math import radians, sqrt
from typing import TypeVar

import numpy as np

from calc.analysis.forces import Forces
from calc.analysis.frame.holds import Reach
from calc.analysis.frame.outline import Line
from calc.elements.structure.applied import target_name
from calc.elements.structure.common import t
from calc.elements.structure.frame import Frame
from calc.elements.structure.lines import concurrent, stacked
from calc.elements.structure.piece import Bay, Piece

_T = TypeVar("_T")
_TWIST_STOPPING = radians(5)
"""A ridge that turns this much cannot twist about one rafter without bending the other."""


def frame_piece(frame: Frame, bar: object, *situations: str) -> Piece:
    parts = _parts(frame, frame.bars_of(bar))
    cases = frame.cases(situations)
    if parts[1:]:
        cases = [replace(c, name=t("case_in", name=c.name, bar=p.label)) for p in parts for c in cases]
    names = [name for part in parts for name in part.names]
    feed = replace(frame.feed(names), ends=None if parts[1:] else parts[0].named_ends)
    source = t("bar_of", bar=target_name(str(bar)), name=frame.name)
    whole = Forces(cases, np.zeros(0, np.intp), {}, frame.inputs, source, feed=feed)
    cutters = [_Cutter(part, whole, situations, i * len(cases) // len(parts)) for i, part in enumerate(parts)]
    return Piece(
        stacked([cutter.forces(cutter.part.checked) for cutter in cutters]),
        [bay for cutter in cutters for bay in cutter.spans()],
        [bay for cutter in cutters for bay in cutter.bays()],
        in_situation=partial(frame_piece, frame, bar),
        deflections=partial(frame.deflections_along, [i for part in parts for i in part.checked.bars]),
        bars=names,
        paths=[part.path for part in parts],
        offset=0.0 if feed.ends is None else feed.ends[0],
        upright=all(part.line.upright for part in parts),
        in_lattice=all(part.in_lattice for part in parts),
    )


def _parts(frame: Frame, names: Sequence[str]) -> list[_Part]:
    """Each named bar grows to the whole of its span and of its bay, as far as its section is the same."""
    holds, indices = frame.holds, [frame.model.member_index[name] for name in names]
    parts = []
    for line in dict.fromkeys(holds.outline.line_of[index] for index in indices):
        named = [line.bars.index(index) for index in indices if index in line.bars]
        stops = {reach.last for reach in holds.spans(line)} & {reach.last for reach in holds.bays(line)}
        stops |= {i for i in range(1, len(line.bars)) if not frame.are_alike(*line.bars[i - 1 : i + 1])}
        edges = sorted({0, *stops})
        runs: list[list[int]] = []
        for first, last in pairwise(edges):
            if any(first <= i < last for i in named):
                runs.append([runs.pop()[0] if runs and runs[-1][1] == first else first, last])
        for first, last in runs:
            parts.append(_Part(frame, Reach(line, first, last), [i for i in named if first <= i < last]))
    return parts


class _Part:
    """One piece. Its x runs as the first bar named does, so that typed positions keep their sense."""

    def __init__(self, frame: Frame, checked: Reach, named: Sequence[int]) -> None:
        self.frame, self.checked, self.named = frame, checked, named
        self.line: Line = checked.line
        self.forward = frame.model.ends[self.line.bars[named[0]], 0] == self.line.nodes[named[0]]
        self.label = frame.model.members[self.line.bars[named[0]]].name
        self.names = [frame.model.members[bar].name for bar in checked.bars]
        places = np.cumsum([0.0, *frame.model.lengths[list(self.line.bars)]])
        self._places = places - places[checked.first] if self.forward else places[checked.last] - places

    def extent(self, first: int, last: int) -> tuple[float, float]:
        start, end = sorted(self._places[[first, last]].tolist())
        return start, end

    @property
    def named_ends(self) -> tuple[float, float]:
        return self.extent(min(self.named), max(self.named) + 1)

    @property
    def path(self) -> list[tuple[float, float]]:
        nodes = self.line.nodes[self.checked.first : self.checked.last + 1]
        return [(x, y) for x, y in self.frame.model.points[list(nodes[:: int(self.line.top)])].tolist()]

    @property
    def in_lattice(self) -> bool:
        holds, outline = self.frame.holds, self.frame.holds.outline
        spans = self.within(holds.spans(self.line))
        nodes = {node for span in spans for node in span.ends}
        at_panel = any(n not in outline.supported and not outline.is_joint(self.line, n) for n in nodes)
        return at_panel and not any(map(holds.sways, spans))

    def within(self, reaches: Sequence[Reach]) -> list[Reach]:
        own = [reach for reach in reaches if reach.overlaps(self.checked.first, self.checked.last)]
        return own if self.forward else own[::-1]

    def ordered(self, pair: tuple[_T, _T]) -> tuple[_T, _T]:
        return pair if self.forward else (pair[1], pair[0])


class _Cutter:
    """A piece's forces, and those of its spans and bays."""

    def __init__(self, part: _Part, whole: Forces, situations: Sequence[str], first_case: int) -> None:
        self.part, self.whole, self.first_case = part, whole, first_case
        self.frame, self.holds = part.frame, part.frame.holds
        self.diagrams = part.frame.diagrams_along(part.checked, situations, forward=part.forward)
        self._made: dict[tuple[int, int], Forces] = {}

    def forces(self, reach: Reach) -> Forces:
        """Of the part of it that has this piece's section, with x from its start."""
        part, key = self.part, (reach.first, reach.last)
        if key not in self._made:
            first, last = max(reach.first, part.checked.first), min(reach.last, part.checked.last)
            inner = [span.last for span in self.holds.spans(part.line) if first < span.last < last]
            edges = sorted(part.extent(i, i)[0] for i in (first, *inner, last))
            case, columns = concurrent(self.diagrams, edges, 8 if len(edges) < 5 else 4)
            columns["x"] = np.round(columns["x"] + edges[0] - part.extent(*key)[0], 7)
            self._made[key] = replace(self.whole, case=case + self.first_case, columns=columns)
        return self._made[key]

    def _bay(self, reach: Reach, *, weak: bool) -> Bay:
        part, frame = self.part, self.frame
        own = frame.rigidity(part.checked.bars[0], weak=weak)
        nodes = [frame.model.nodes[node].name for node in reach.line.nodes[reach.first : reach.last + 1]]
        return Bay(
            self.forces(reach),
            frame.length_of(reach),
            part.extent(reach.first, reach.last)[0],
            part.ordered(reach.free),
            stretch=sqrt(own / min(frame.rigidity(bar, weak=weak) for bar in reach.bars)),
            is_bent=any(reach.first < i < reach.last for i in self.holds.corners(reach.line)),
            nodes=nodes if part.forward else nodes[::-1],
        )

    def spans(self) -> list[Bay]:
        holds, part = self.holds, self.part
        return [
            replace(
                self._bay(span, weak=False),
                sways=holds.sways(span),
                flexibility=part.ordered(holds.flexibilities(span, swaying=False)),
                sway_flexibility=part.ordered(holds.flexibilities(span, swaying=True)),
                is_hinged=holds.has_hinge(span),
                deflections=partial(self.frame.deflections_of, span),
            )
            for span in part.within(holds.spans(part.line))
        ]

    def bays(self) -> list[Bay]:
        holds, part, bays = self.holds, self.part, []
        ridges = holds.corners(part.line, _TWIST_STOPPING)
        stops = {span.last for span in holds.spans(part.line)} | set(ridges if len(ridges) == 1 else ())
        for reach in part.within(holds.bays(part.line)):
            bay = self._bay(reach, weak=True)
            panels = sorted(part.extent(i, i)[0] - bay.origin for i in stops if reach.first < i < reach.last)
            behind = [b for b in holds.bays(part.line) if b != reach and set(b.ends) & set(reach.ends)]
            if any(reach.free) and behind and not any(behind[0].free):
                # An overhang turns in plan with the bay behind it.
                turning = holds.length(behind[0]) / holds.length(reach) / 2
                bay = replace(bay, flexibility=(turning, turning), sway_flexibility=(turning, turning))
            bays.append(replace(bay, panels=panels))
        return bays
