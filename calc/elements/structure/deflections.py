"""Displacements under each characteristic action, from which any combination or part of one follows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from calc.analysis.frame.diagrams import first_peak
from calc.core.texts import Words
from calc.core.values import Value

if TYPE_CHECKING:
    from calc.elements.combinations import Action

Array = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Deflections:
    """Along a span, from its supports, or of one node. Metres; positive downwards, or to the right."""

    length: Value
    """The span, the overhang or, for a sway, the height."""
    by_action: Mapping[Action, Array]
    """One number for each of `x`; an action that is missing moves nothing."""
    x: Array = field(default_factory=lambda: np.zeros(1))
    cantilever: bool = False
    inputs: Sequence[Value] = ()
    source: Words = ""
    patterns: Mapping[Action, Array] = field(default_factory=dict)
    """For a patterned action, a row for each span: what unloading it takes from `by_action`."""
    lateral: Deflections | None = None
    """The same span in its weak plane, if anything bends it."""
    places: Mapping[Action, Array] = field(default_factory=dict)
    """For a concentrated load, a row for each place: what moving it there adds to `by_action`."""
    _peaks: dict[object, tuple[float, float]] = field(default_factory=dict, init=False, repr=False)

    @property
    def actions(self) -> list[Action]:
        return list(dict.fromkeys([*self.by_action, *(self.lateral.by_action if self.lateral else ())]))

    @cached_property
    def _ranges(self) -> dict[Action, tuple[Array, Array]]:
        """The greatest and the least displacement under each action."""
        ranges = {}
        for action in {*self.by_action, *self.patterns, *self.places}:
            most = least = self.by_action.get(action, np.zeros(len(self.x)))
            if (parts := self.patterns.get(action)) is not None:
                most, least = most - parts.clip(max=0).sum(0), least - parts.clip(min=0).sum(0)
            if (changes := self.places.get(action)) is not None:
                most, least = most + changes.max(0), least + changes.min(0)
            ranges[action] = most, least
        return ranges

    def combined(self, factors: Mapping[Action, float]) -> Array:
        """At each of `x`, the signed displacement in this plane under the worst pattern."""
        most, least = np.zeros(len(self.x)), np.zeros(len(self.x))
        for action, factor in factors.items():
            if factor and action in self._ranges:
                high, low = self._ranges[action][:: 1 if factor > 0 else -1]
                most, least = most + factor * high, least + factor * low
        return np.where(most >= -least, most, least)

    def peak(self, factors: Mapping[Action, float]) -> tuple[float, float]:
        """The size of the largest displacement, both planes together, and where it is."""
        key = tuple((action, factor) for action, factor in factors.items() if factor)
        if key not in self._peaks:
            sizes = np.hypot(self.combined(factors), self.lateral.combined(factors) if self.lateral else 0.0)
            index = int(first_peak(sizes))
            self._peaks[key] = float(sizes[index]), float(self.x[index])
        return self._peaks[key]
