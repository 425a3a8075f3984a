"""A frame's displacements under each action, in first order."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.frame.holds import Reach
from calc.core.data import flag
from calc.core.errors import InputError
from calc.core.solved import solved
from calc.elements.structure.applied import target_name
from calc.elements.structure.common import t
from calc.elements.structure.deflections import Array, Deflections
from calc.elements.structure.frame_loads import FrameLoads


class FrameDeflections(FrameLoads):
    _solution: solver.Solution

    def _moved(self, name: str, points: int, factors: Array | None = None) -> tuple[Array, Array]:
        """Places [point, x y] along a bar, and their displacements [case, point, x y]."""
        index = self.model.member_index[name]
        x, along = np.linspace(0.0, self.model.length(name), points), self.model.directions[index]
        u, v = (self._solution.diagram(name, quantity, factors).at(x)[..., None] for quantity in "uv")
        return self._point(self.bars[name].start) + x[:, None] * along, u * along + v * [-along[1], along[0]]

    def deflections(self, bar: Any, *, cantilever: Any = None) -> Deflections:
        """Of a bar, or of a run of them, as far as they run straight and unheld.

        It is measured across the line between the ends; a cantilever's, from its root.
        """
        own = {self.model.member_index[name] for name in self.bars_of(bar)}
        line = self.holds.outline.line_of[min(own)]
        legs = [leg for leg in self.holds.legs(line) if own & set(leg.bars)]
        reach = Reach(line, legs[0].first, legs[-1].last, (legs[0].free[0], legs[-1].free[1]))
        gaps = any(one.last != other.first for one, other in pairwise(legs))
        if gaps or not own <= set(reach.bars) or len(set(reach.ends)) < 2:
            raise InputError(t("not_a_run", name=str(bar)))
        if cantilever is not None and flag(cantilever) != any(reach.free):
            reach = replace(reach, free=self._tip(reach) if flag(cantilever) else (False, False))
        return self.deflections_of(reach)

    def _tip(self, reach: Reach) -> tuple[bool, bool]:
        """The end further from the supports."""
        points = self.model.points
        supports = points[list(self.holds.outline.supported)]
        start, end = (np.linalg.norm(supports - points[node], axis=1).min() for node in reach.ends)
        return bool(start > end), bool(start <= end)

    def deflections_of(self, reach: Reach) -> Deflections:
        """Positive downwards or, on an upright piece, to the right."""
        names, parts = [self.model.members[index].name for index in reach.bars], []
        for name in names:
            points = 1 + round(240 * self.model.length(name) / self.holds.length(reach))
            places, moved = self._moved(name, max(7, points))
            step = int(self._top(name) * reach.line.top)
            parts.append((places[::step], moved[:, ::step]))
        places, moved = np.vstack([p for p, _ in parts]), np.concatenate([m for _, m in parts], axis=1)
        chord = places[-1] - places[0]
        length, hangs = float(np.hypot(*chord)), sum(reach.free) == 1
        x, across = (places - places[0]) @ chord / length, moved @ [chord[1], -chord[0]] / length
        share = np.full(len(x), float(reach.free[0])) if hangs else x / length
        across = across - across[:, :1] * (1 - share) - across[:, -1:] * share
        span = self._distance("L", length, t("span"))
        group = next(
            (name for name, bars in self.groups.items() if names[1:] and set(bars) == set(names)), ""
        )
        label = names if len(names) < 3 else t("bars_from", first=names[0], last=names[-1])
        source = t("bar_of", bar=target_name(group) or label, name=self.name)
        return self._deflections(span, across, x, hangs, source)

    def all_deflections(self, bar: Any) -> list[Deflections]:
        """Of each span and straight leg that these bars are in, and between what carries them."""
        return self.deflections_along([self.model.member_index[name] for name in self.bars_of(bar)])

    def deflections_along(self, own: Sequence[int]) -> list[Deflections]:
        holds = self.holds
        reaches = dict.fromkeys(
            reach
            for line in dict.fromkeys(holds.outline.line_of[index] for index in own)
            for reach in (*holds.legs(line), *holds.spans(line), *holds.clear_spans(line))
            if not set(own).isdisjoint(reach.bars) and len(set(reach.ends)) > 1
        )
        return list(map(self.deflections_of, reaches))

    def sway(self, node: Any, below: Any = None) -> Deflections:
        """A node's horizontal displacement over its height, from the node `below` or the nearest support."""
        point = self._point(node)
        base = (
            min(self._reactions, key=lambda s: np.hypot(*(self._point(s) - point)))
            if below is None
            else below
        )
        height = float(point[1] - self._point(base)[1])
        if height <= 0:
            raise InputError(t("no_height", node=str(node), base=str(base)))
        moved = (self._solution.displacement(str(node)) - self._solution.displacement(str(base)))[:, :1]
        length = solved("H", height, "m", t("height"), self.inputs, source=t("geometry_of", name=self.name))
        source = t("node_of", node=str(node), name=self.name)
        return self._deflections(length, moved, np.zeros(1), False, source)
