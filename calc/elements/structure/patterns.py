"""The few arrangements of some variable actions that give every effect its worst value.

An effect is worst with just the stretches that add to it loaded, and with the concentrated load at one
place. Effects whose wishes do not conflict share an arrangement, so their number stays small.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from calc.elements.combinations import Action
from calc.elements.structure.columns import Column
from calc.elements.structure.deflections import Array

MOST_EXACT = 6
"""Up to this many stretches that can be unloaded, no pattern is merged with another that differs."""
_AT_PEAK, _MINOR = 0.008, 0.5
"""What a merged pattern may leave of a peak; a small peak counts as `_MINOR` of its span's greatest."""
_GROWTH, _OFF_PEAK, _NOISE = 0.1, 0.012, 1e-9
"""Away from a peak, a share of the drop from it may be left too, up to a share of the span's greatest."""
_SAME = 1e-4
"""A load beside a support and one right over it give the same reaction."""


@dataclass(frozen=True)
class Effects:
    """Arrays [load case, place]. Those of one group are of one span, and comparable in size."""

    forces: Sequence[Sequence[Array]]
    displacements: Sequence[Array]
    reactions: Array
    """Their extremes are passed on, whether or not a case needs them."""

    @staticmethod
    def stacked(parts: Sequence[Effects]) -> Effects:
        groups = zip(*(part.forces for part in parts), strict=True)
        return Effects(
            [[np.vstack(rows) for rows in zip(*group, strict=True)] for group in groups],
            [np.vstack(rows) for rows in zip(*(part.displacements for part in parts), strict=True)],
            np.vstack([part.reactions for part in parts]),
        )


class Arrangement(NamedTuple):
    """By their indices: the load cases that are lightened, and the place of each concentrated load."""

    lightened: tuple[int, ...]
    places: tuple[int, ...]

    def shares(self, columns: Sequence[Column]) -> Array:
        shares = np.array([column.place is None for column in columns], dtype=float)
        shares[list(self.places)] = 1.0
        shares[list(self.lightened)] = [columns[i].least for i in self.lightened]
        return shares


class _Wish(NamedTuple):
    """Bits, one a load case: to load, to lighten, and the places that will do."""

    on: int
    off: int
    places: int


class Arranger:
    def __init__(self, columns: Sequence[Column], effects: Effects) -> None:
        self.columns = columns
        groups = [*effects.forces, *([each] for each in effects.displacements)]
        blocks = [(n, sign * block) for n, group in enumerate(groups) for block in group for sign in (1, -1)]
        sizes = [block.shape[1] for _, block in blocks]
        self.table = np.hstack([block for _, block in blocks])
        self._group = np.repeat([n for n, _ in blocks], sizes)
        self._block = np.repeat(np.arange(len(blocks)), sizes)
        self._is_force = self._group < len(effects.forces)
        self._dust = _NOISE * np.abs(self.table[:, self._is_force]).max(initial=1.0) * self._is_force

    def _own(self, action: Action) -> tuple[list[int], list[int], list[int]]:
        """Its load cases that always act, those that can be lightened, and its places."""
        own = [(i, column) for i, column in enumerate(self.columns) if column.action is action]
        return (
            [i for i, column in own if not column.varies],
            [i for i, column in own if column.stretch is not None],
            [i for i, column in own if column.place is not None],
        )

    def _gains(self, switches: Sequence[int]) -> Array:
        gains: Array = self.table[switches] * np.array([1 - self.columns[i].least for i in switches])[:, None]
        return gains

    def _most(self, action: Action) -> Array:
        fixed, switches, places = self._own(action)
        most: Array = self.table[fixed + switches].sum(0) - self._gains(switches).clip(max=0).sum(0)
        return most + self.table[places].max(0) if places else most

    def _margins(self, total: Array) -> tuple[Array, Array]:
        """For each effect, what a merged pattern may leave of it, and what a place may."""
        scale, peak = np.zeros(self._group[-1] + 1), np.zeros(self._block[-1] + 1)
        np.maximum.at(scale, self._group, total)
        np.maximum.at(peak, self._block, total)
        size, top = scale[self._group], peak[self._block]
        drop = _GROWTH * (top - total)
        merging = _AT_PEAK * np.maximum(top, _MINOR * size) + np.minimum(drop, 3 * _OFF_PEAK * size)
        return merging, np.minimum(drop, _OFF_PEAK * size) + _SAME * size

    def arrangements(self, acting: Sequence[Action]) -> list[Arrangement]:
        """The first has every stretch loaded, and each concentrated load at its usual place."""
        switches = [i for action in acting for i in self._own(action)[1]]
        choices = [places for action in acting if (places := self._own(action)[2])]
        usual = [i for places in choices for i in places if self.columns[i].usual]
        masks = [_bits(places) for places in choices]
        found = [_Wish(_bits(switches), 0, _bits(usual))]
        wanted, merging, allowed = self._targets(acting, moves=bool(choices))
        merging *= len(switches) > MOST_EXACT
        allowed += merging / 2
        for wish in sorted(
            dict.fromkeys(self._wishes(switches, choices, wanted, merging, allowed)),
            key=lambda wish: (wish.places.bit_count(), -(wish.on | wish.off).bit_count()),
        ):
            for n, (on, off, left) in enumerate(found):
                shared = left & wish.places
                if not (on & wish.off or off & wish.on) and all(shared & mask for mask in masks):
                    found[n] = _Wish(on | wish.on, off | wish.off, shared)
                    break
            else:
                found.append(wish)
        made = [
            Arrangement(
                tuple(i for i in switches if off >> i & 1),
                tuple(next(i for i in own if left >> i & 1) for own in choices),
            )
            for _, off, left in found
        ]

        if len(switches) <= MOST_EXACT:
            return made
        wanted &= self._is_force
        values = np.array([each.shares(self.columns) for each in made]) @ self.table[:, wanted]
        others = [
            i for i, column in enumerate(self.columns) if column.action not in acting and column.place is None
        ]
        best = sum(map(self._most, acting)) + self.table[others].sum(0)
        enough = np.minimum((best - np.maximum(merging, allowed))[wanted], values.max(0))
        return [made[i] for i in _covering(values >= enough)]

    def _targets(self, acting: Sequence[Action], *, moves: bool) -> tuple[NDArray[np.bool_], Array, Array]:
        """Where an action relieves, or does less than its uniform load, another case governs."""
        most = [self._most(action) for action in acting]
        permanent = [i for i, column in enumerate(self.columns) if column.action.is_permanent]
        wanted = self._is_force | moves
        for action, own in zip(acting, most, strict=True):
            uniform = {c.action for c in self.columns if c.action.concentrated is action}
            wanted &= own > np.max([self._dust, *map(self._most, uniform)], axis=0)
        return wanted, *self._margins(self.table[permanent].sum(0) + sum(most))

    def _wishes(
        self,
        switches: Sequence[int],
        choices: Sequence[Sequence[int]],
        wanted: NDArray[np.bool_],
        merging: Array,
        allowed: Array,
    ) -> Iterator[_Wish]:
        on, off, places = np.zeros((3, len(self.columns), wanted.sum()), dtype=bool)
        gains = (self._gains(switches) * self._is_force)[:, wanted]
        loose = self._dust + merging
        order = np.argsort(np.abs(gains), axis=0, kind="stable")
        matters = np.zeros(gains.shape, dtype=bool)
        left = np.take_along_axis(np.abs(gains), order, axis=0).cumsum(axis=0)
        np.put_along_axis(matters, order, left > loose[wanted], axis=0)
        on[switches], off[switches] = matters & (gains > 0), matters & (gains < 0)
        for own_places in choices:
            values = self.table[own_places][:, wanted]
            places[own_places] = values >= values.max(0) - allowed[wanted]
        return map(_Wish, *map(_numbers, (on, off, places)))


def _covering(covers: NDArray[np.bool_]) -> list[int]:
    """The first row of [arrangement, effect], and a few others that cover every effect with it."""
    kept, left = [0], ~covers[0]
    while left.any():
        kept.append(int(covers[:, left].sum(axis=1).argmax()))
        left &= ~covers[kept[-1]]
    return sorted(kept)


def _bits(indices: Sequence[int]) -> int:
    return sum(1 << i for i in indices)


def _numbers(flags: NDArray[np.bool_]) -> list[int]:
    """Each column of flags as the bits of a number."""
    return [int.from_bytes(row.tobytes(), "little") for row in np.packbits(flags.T, 1, bitorder="little")]
