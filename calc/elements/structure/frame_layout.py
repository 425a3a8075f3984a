"""What a frame knows of its bars and of the pieces that they make up."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.frame.holds import Holds, Reach
from calc.core.data import is_list
from calc.core.errors import InputError, suggestion
from calc.core.run import within
from calc.core.solved import solved
from calc.core.texts import Words
from calc.core.values import Value
from calc.elements.structure.applied import target_name
from calc.elements.structure.common import t
from calc.elements.structure.deflections import Array
from calc.elements.structure.geometry import Bar
from calc.elements.structure.sections import Stiffness
from calc.elements.structure.structure import Structure

MOST_LISTED = 8
"""With more bars than this, tables go by groups."""


class FrameLayout(Structure):
    nodes: Mapping[str, tuple[float, float]]
    bars: Mapping[str, Bar]
    groups: dict[str, list[str]]
    model: solver.PlaneFrame
    holds: Holds
    _stiffness: dict[str, Stiffness]
    _lengths: dict[tuple[int, ...], Value]
    _original: Structure
    """Itself or, for a softened copy, the frame that the memoria knows."""

    def _grouped(self, names: Sequence[str]) -> list[str]:
        """The same bars, with each whole group under its name if the frame has many."""
        if len(self.bars) <= MOST_LISTED:
            return list(names)
        whole = {group for group, bars in self.groups.items() if set(bars) <= set(names)}
        return list(dict.fromkeys(g if (g := self.bars[name].group) in whole else name for name in names))

    def bars_of(self, name: Any) -> list[str]:
        """A bar alone, or those of a group."""
        if is_list(name):
            raise InputError(t("one_bar"))
        if str(name) not in self.bars and str(name) not in self.groups:
            known = self._grouped(list(self.bars))
            hint = suggestion(str(name), [*self.bars, *self.groups])
            raise InputError(t("unknown_bar", name=str(name), known=known, hint=hint))
        return self.groups.get(str(name), [str(name)])

    def _point(self, node: Any) -> Array:
        if str(node) not in self.nodes:
            raise InputError(t("unknown_node", name=str(node), hint=suggestion(str(node), self.nodes)))
        return np.array(self.nodes[str(node)])

    def is_run(self, names: Sequence[str]) -> bool:
        """Whether each of these bars starts where the one before ends."""
        return all(str(self.bars[a].end) == str(self.bars[b].start) for a, b in pairwise(names))

    def _top(self, bar: str) -> float:
        """1 if a bar's upper or outer face is on its left, seen from its first node; else -1."""
        index = self.model.member_index[bar]
        line = self.holds.outline.line_of[index]
        return line.top if self.model.ends[index, 0] == line.nodes[line.bars.index(index)] else -line.top

    def has_free_end(self, bar: Any) -> bool:
        """Whether a bar, or any in a group, is part of a cantilever."""
        own = {self.model.member_index[name] for name in self.bars_of(bar)}
        spans = (span for index in own for span in self.holds.spans(self.holds.outline.line_of[index]))
        return any(any(span.free) for span in spans if own & set(span.bars))

    def bars_at(self, support: str) -> Sequence[str]:
        reaching = [name for name, bar in self.bars.items() if support in (str(bar.start), str(bar.end))]
        return sorted(reaching, key=lambda n: -abs(self.model.directions[self.model.member_index[n], 1]))

    def _section_of(self, bar: str) -> object:
        return self._stiffness[bar].section

    def section(self, bar: Any) -> Any:
        """Of a bar, or of a group that has only one."""
        first, *rest = (self._stiffness[name] for name in self.bars_of(bar))
        if not all(map(first.is_like, rest)):
            raise InputError(t("several_sections", name=str(bar)))
        return first.section

    def length(self, bar: Any) -> Value:
        """Of a bar; of a group, all along it if its bars follow each other, or else of the longest."""
        names = self.bars_of(bar)
        lengths = list(map(self.model.length, names))
        return self._distance(
            "L",
            sum(lengths) if self.is_run(names) else max(lengths),
            t("length_of", name=target_name(str(bar))),
        )

    def length_of(self, reach: Reach) -> Value:
        if reach.bars not in self._lengths:
            first, last = (self.model.nodes[node].name for node in reach.ends)
            about = t("length_between", first=first, last=last)
            self._lengths[reach.bars] = self._distance("L", self.holds.length(reach), about)
        return self._lengths[reach.bars]

    def _bays_of(self, bars: Sequence[str]) -> list[Reach]:
        own = [self.model.member_index[name] for name in bars]
        lines = dict.fromkeys(self.holds.outline.line_of[index] for index in own)
        return [bay for line in lines for bay in self.holds.bays(line) if not set(own).isdisjoint(bay.bars)]

    def lateral_holds(self, bars: Sequence[str]) -> tuple[list[str], list[str]]:
        """The nodes taken to hold these bars out of the plane: by themselves, and through another piece."""
        found: tuple[dict[str, None], dict[str, None]] = ({}, {})
        for bay in self._bays_of(bars):
            for node, free in zip(bay.ends, bay.free, strict=True):
                if not free:
                    found[not self.holds.is_braced(bay.line, node)][self.model.nodes[node].name] = None
        return list(found[0]), list(found[1])

    def toppling(self, bars: Sequence[str]) -> list[str]:
        """The nodes declared unbraced that leave one of these bars with nothing to stand out of the plane."""
        loose = (node for bay in self._bays_of(bars) if self.holds.topples(bay) for node in bay.ends)
        return [self.model.nodes[node].name for node in dict.fromkeys(loose) if node in self.holds.unbraced]

    def are_alike(self, one: int, other: int) -> bool:
        first, second = (self._stiffness[self.model.members[index].name] for index in (one, other))
        return first.is_like(second)

    def rigidity(self, bar: int, *, weak: bool) -> float:
        stiffness = self._stiffness[self.model.members[bar].name]
        return stiffness.weak_rigidity() if weak else stiffness.rigidities()[1]

    def _distance(self, symbol: str, si: float, description: Words) -> Value:
        """It is the frame's, so that the element which asks for it prints it only if it uses it."""
        with within(element=self._original), self._original.tabulated():
            return solved(symbol, si, "m", description, self.inputs, source=t("geometry_of", name=self.name))
