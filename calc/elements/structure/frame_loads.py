"""Where a frame's loads act. Stretches are those of its pieces, however they are cut into bars."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import pairwise
from warnings import warn

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.frame.holds import Reach
from calc.analysis.frame.outline import Line
from calc.core.data import listed
from calc.core.errors import InputError
from calc.core.texts import Words
from calc.elements.combinations import Action
from calc.elements.structure.applied import Applied, turned_round
from calc.elements.structure.columns import Column, Part, Spot, Track
from calc.elements.structure.common import figure, t
from calc.elements.structure.deflections import Array
from calc.elements.structure.demands import patterned, stations_of
from calc.elements.structure.edges import Tip
from calc.elements.structure.frame_layout import FrameLayout
from calc.elements.structure.lines import chained, turned
from calc.elements.structure.loads import Uniform
from calc.elements.structure.passing import opposes
from calc.elements.structure.patterns import Effects
from calc.elements.structure.spread import Spread

_AT_NODE = 1e-3
_SHEAR_WEIGHT = 4.0
"""A shear stresses a section about as much as this many times the same axial force."""


class FrameLoads(FrameLayout):
    _pattern: object

    def _weights(self, action: Action) -> Iterator[Uniform]:
        for stiffness in dict.fromkeys(self._stiffness.values()):
            on = self._grouped([name for name, its in self._stiffness.items() if its is stiffness])
            yield Uniform(action, stiffness.read("weight"), name=t("own_weight"), on=on)

    def _named(self, targets: Sequence[object]) -> list[str]:
        return list(dict.fromkeys(bar for target in targets for bar in self.bars_of(target)))

    def _covering(self, load: Spread) -> list[Uniform]:
        lengths = [(bar, self.length_of(self._spans[bar])) for bar in self._named(listed(load.on))]
        alternates = load.action in patterned(self._pattern, [load.action])
        return load.covering(lengths, simple=False, patterned=alternates)

    def _by_bar(self, reaches: Iterator[Reach]) -> dict[str, Reach]:
        return {self.model.members[bar].name: reach for reach in reaches for bar in reach.bars}

    @cached_property
    def _spans(self) -> dict[str, Reach]:
        return self._by_bar(span for line in self.holds.outline.lines for span in self.holds.spans(line))

    @cached_property
    def _legs(self) -> dict[str, Reach]:
        return self._by_bar(leg for line in self.holds.outline.lines for leg in self.holds.legs(line))

    @cached_property
    def _slopes(self) -> dict[str, Reach]:
        """Its spans, cut at each ridge, crown or valley."""
        slopes: list[Reach] = []
        for span in dict.fromkeys(self._spans.values()):
            line = span.line
            rises = np.sign(np.diff(self.model.points[list(line.nodes), 1]).round(3))
            cuts = [
                span.first,
                *(i for i in range(span.first + 1, span.last) if rises[i - 1] != rises[i]),
                span.last,
            ]
            slopes += [
                Reach(line, a, b, (span.free[0] and a == span.first, span.free[1] and b == span.last))
                for a, b in pairwise(cuts)
            ]
        return self._by_bar(iter(slopes))

    def _way(self, direction: str, bar: str) -> tuple[float, float]:
        """In global axes, a unit load per length of the bar."""
        (cos, sin), top = self.model.directions[self.model.member_index[bar]].tolist(), self._top(bar)
        units = {"gravity": (0, -1), "projected": (0, -abs(cos)), "horizontal": (1, 0), "couple": (0, 0)}
        return (units | {"normal": (top * sin, -top * cos), "axial": (cos, sin)})[direction]

    def _oriented(self, load: Applied) -> list[Applied]:
        if load.direction == "lateral":
            key = "lateral_passed_to_frame" if load.passed and load.implied else "lateral_on_frame"
            raise InputError(t(key, name=load.name))
        if not load.on:
            raise InputError(t("needs_on", name=load.name))
        if load.nodal:
            return [load]
        bars = self._named(load.on)
        if load.direction == "normal" and not load.implied and load.origin is None:
            for bar in (bar for bar in bars if self._top(bar) < 0):
                warn(str(t("normal_is_geometric", name=self.name, bar=bar)), stacklevel=1)
        if load.passed is None:
            return [load]
        against = [bar for bar in bars if self._opposes(load, load.passed.way, bar)]
        if not against:
            return [load]
        kept = [bar for bar in bars if bar not in against]
        return [
            *([replace(load, on=tuple(kept))] * bool(kept)),
            turned_round(replace(load, on=tuple(against))),
        ]

    def _opposes(self, load: Applied, way: str, bar: str) -> bool:
        if way != "inwards":
            return opposes(way, *self._way(load.direction, bar))
        pushed = self._way("normal", bar)[0]
        if abs(pushed) < 1e-6:
            raise InputError(t("passed_needs_direction", name=load.name, part=t("part_horizontal")))
        return pushed < 0

    def parts(self, load: Applied) -> Iterator[Part]:
        """On a group, positions count from the start of each of its bars."""
        if load.nodal:
            for node in load.on:
                self._point(node)
                yield Part(load, node, 0.0, 0.0, load.intensities)
            return
        for name in self._named(load.on):
            length = self.model.length(name)
            taken = load.origin.lengths.get(name, length) if load.origin else length
            if abs(taken - length) > 0.05 * length:
                sizes = {"taken": figure(taken, "m"), "length": figure(length, "m")}
                raise InputError(t("other_geometry", name=load.name, bar=name, **sizes))
            start, end = load.extent(length)
            runs_left = self.model.directions[self.model.member_index[name], 0] < -1e-9
            if load.origin and name in load.origin.lengths and runs_left:  # zones count from the left
                start, end = length - end, length - start
            yield Part(load, name, start, end, load.intensities)

    def _pieces(self, column: Column) -> list[solver.Load]:
        found: list[solver.Load] = []
        for part in column.parts:
            load, (first, last) = part.load, part.intensities
            if load.nodal:
                sizes = {"gravity": (0, -first, 0), "horizontal": (first, 0, 0), "couple": (0, 0, first)}
                found.append(solver.NodalLoad(part.bar, *sizes[load.direction]))
                continue
            x, y = self._way(load.direction, part.bar)
            if load.shape == "line":
                found.append(
                    solver.LineLoad(part.bar, x * first, y * first, x * last, y * last, part.start, part.end)
                )
            else:
                moment = first * (load.shape == "couple")
                found.append(solver.PointLoad(part.bar, part.start, x * first, y * first, moment))
        return found

    def _node_under(self, part: Part) -> int | None:
        if part.load.nodal:
            return self.model.node_index[part.bar]
        ends = self.model.ends[self.model.member_index[part.bar]].tolist()
        gaps = part.start, self.model.length(part.bar) - part.start
        under = (node for node, gap in zip(ends, gaps, strict=True) if gap < _AT_NODE)
        return None if part.load.shape == "line" else next(under, None)

    def _spots_at(self, node: int) -> list[Spot]:
        """On each bar that meets there, the most level first."""
        bars = sorted(self.holds.outline.meeting[node], key=lambda bar: abs(self.model.directions[bar, 1]))
        return [
            Spot(
                self.model.members[bar].name,
                float(self.model.lengths[bar] * (self.model.ends[bar, 0] != node)),
            )
            for bar in bars
        ]

    def spot_of(self, part: Part) -> Spot:
        node = self._node_under(part)
        return Spot(part.bar, part.start) if node is None else self._spots_at(node)[0]

    def stretch_of(self, part: Part) -> str:
        """Snow drifts from one slope to the next. A load on a node that holds its piece stands alone."""
        reaches = self._slopes if part.load.action.kind == "snow" else self._spans
        reach, node = reaches[self.spot_of(part).bar], self._node_under(part)
        if any(end == node and not free for end, free in zip(reach.ends, reach.free, strict=True)):
            return self.model.nodes[node or 0].name
        return "–".join(self.model.nodes[end].name for end in reach.ends)

    def _tips(self) -> list[Tip]:
        return [
            Tip(self._spots_at(node)[0], lambda part, span=span: self._spans[self.spot_of(part).bar] is span)  # type: ignore[misc]
            for span in dict.fromkeys(self._spans.values())
            for node, free in zip(span.ends, span.free, strict=True)
            if free and not span.line.upright
        ]

    def _distances(self, line: Line) -> list[float]:
        found: list[float] = np.cumsum([0.0, *self.model.lengths[list(line.bars)]]).tolist()
        return found

    def tracks(self, on: Sequence[str]) -> list[Track]:
        loaded = {self.model.member_index[name] for name in self._named(on)}
        found = []
        for line in (line for line in self.holds.outline.lines if not loaded.isdisjoint(line.bars)):
            xs, spans = self._distances(line), list[tuple[float, float]]()
            for leg in self.holds.legs(line):
                for i in (i for i in range(leg.first, leg.last) if line.bars[i] in loaded):
                    goes_on = i > leg.first and line.bars[i - 1] in loaded
                    spans.append((spans.pop()[0] if goes_on else xs[i], xs[i + 1]))
            bars = []
            for i, bar in enumerate(line.bars):
                start, end = xs[i : i + 2][:: 1 if self.model.ends[bar, 0] == line.nodes[i] else -1]
                bars += [(self.model.members[bar].name, start, end)] * (bar in loaded)
            ends = self.holds.spans(line)[0].free[0], self.holds.spans(line)[-1].free[1]
            tips = [x for x, free in zip((0.0, xs[-1]), ends, strict=True) if free]
            found.append(Track(spans, bars, tips))
        return found

    def place_name(self, spot: Spot) -> Words:
        return t("place_on_bar", x=figure(spot.x, "m"), bar=spot.bar)

    def effects(self, columns: Sequence[Column]) -> Effects:
        """A section's forces are compared as the stresses that they cause, times its area."""
        solution = self.model.solve([self._pieces(column) for column in columns])
        forces, moved = [], []
        for leg in dict.fromkeys(self._legs.values()):
            x = stations_of(0.0, self.holds.length(leg))
            N, V, M, v = (self._along(solution, leg, quantity).at(x) for quantity in ("N", "V", "M", "v"))
            EA, EI, _ = self.model.rigidities[leg.bars[0]]
            N, M = (N[:, ::4], M[:, ::4]) if leg.line.upright else (N, M)
            M = M * np.sqrt(EA / EI)
            forces.append([M, N[:, [0, -1]], _SHEAR_WEIGHT * V[:, [0, -1]], (N + M)[:, ::4], (N - M)[:, ::4]])
            moved.append(v)
        reactions = [solution.reaction(support.node) for support in self.model.supports]
        forces += [[x[:, 1:2], x[:, :1]] for x in reactions]
        return Effects(forces, moved, np.hstack(reactions))

    def _along(self, solution: solver.Solution, reach: Reach, quantity: str) -> solver.Diagram:
        parts = []
        for bar in reach.bars:
            name = self.model.members[bar].name
            backwards = self._top(name) != reach.line.top
            sign = -1.0 if backwards and quantity in "Mv" else 1.0
            parts.append(turned(solution.diagram(name, quantity), sign, backwards=backwards))
        return chained(parts)

    def flexibility(self, spots: Sequence[Spot]) -> Array:
        solution = self.model.solve([[solver.PointLoad(spot.bar, spot.x, 0.0, -1.0)] for spot in spots])
        sunk = np.empty((len(spots), len(spots)))
        for bar in dict.fromkeys(spot.bar for spot in spots):
            own = [i for i, spot in enumerate(spots) if spot.bar == bar]
            u, v = (solution.diagram(bar, quantity).at([spots[i].x for i in own]) for quantity in "uv")
            cos, sin = self.model.directions[self.model.member_index[bar]]
            sunk[:, own] = -u * sin - v * cos
        return sunk

    def weight(self, part: Part) -> float:
        load = part.load
        return float(load.direction == "gravity") if load.nodal else -self._way(load.direction, part.bar)[1]

    def activities(self, bars: Sequence[str]) -> set[str]:
        """A floor also stands on the pieces that hang from it or prop it, as on a truss's other chord."""
        lines = {self._spans[bar].line for bar in bars}
        own = {
            activity
            for column in self.demands.columns
            for part in column.parts
            if self._spans[self.spot_of(part).bar].line in lines
            for activity in column.action.activities
        }
        return own or super().activities(bars)
