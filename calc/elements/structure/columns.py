"""The load cases that a structure solves, and the words in which it describes where loads act."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calc.core.texts import Words
from calc.elements.combinations import Action
from calc.elements.structure.applied import Applied


class Spot(NamedTuple):
    """In metres from a bar's start. A straight beam is one bar, with no name."""

    bar: str
    x: float


class Part(NamedTuple):
    """`share` of a load, within one stretch and one bar. The `bar` of a nodal load is its node."""

    load: Applied
    bar: str
    start: float
    end: float
    sizes: tuple[float, float]
    """The load's intensity at `start` and at `end`."""
    share: float = 1.0

    @property
    def intensities(self) -> tuple[float, float]:
        return self.share * self.sizes[0], self.share * self.sizes[1]


def point_at(load: Applied, spot: Spot, share: float = 1.0) -> Part:
    return Part(load, spot.bar, spot.x, spot.x, load.intensities, share)


@dataclass(frozen=True)
class Track:
    """A line along which a concentrated load can move. Distances are along it."""

    spans: Sequence[tuple[float, float]]
    """The loaded length of each."""
    bars: Sequence[tuple[str, float, float]]
    """Each bar, with the distances of its start and of its end."""
    tips: Sequence[float] = ()
    """Its free ends."""

    def spot(self, distance: float) -> Spot:
        name, start, _ = next(bar for bar in self.bars if distance <= max(bar[1:]) + 1e-9)
        return Spot(name, abs(distance - start))

    def distance(self, spot: Spot) -> float | None:
        """None if the spot is not on its loaded length."""
        found = (a + (spot.x if b > a else -spot.x) for name, a, b in self.bars if name == spot.bar)
        return next((x for x in found if any(a <= x <= b for a, b in self.spans)), None)


@dataclass(frozen=True, eq=False)
class Column:
    """One load case: what always acts of an action, what is on one stretch, or one place."""

    action: Action
    parts: Sequence[Part]
    stretch: Words | None = None
    least: float = 0.0
    """The share of a stretch's load that is left where it relieves."""
    is_ice: bool = False
    place: Words | None = None
    """The places of an action exclude each other."""
    usual: bool = True
    """It is part of the action as drawn and tabulated, which has only one place."""

    @property
    def varies(self) -> bool:
        return self.stretch is not None or self.place is not None

    @property
    def is_moving(self) -> bool:
        return bool(self.parts) and self.parts[0].load.moving is not None

    @property
    def is_pair(self) -> bool:
        """Both wheels of a car act."""
        return any(part.load.moving and part.load.moving.behind for part in self.parts)
