"""The sway mode of many combinations, by Rayleigh-Ritz in a few shapes that they share.

The shapes start as those that turn each chord, so no sway mode is foreign to them, and grow with what a
sample of the combinations leaves unbalanced. A combination that they do not fit is solved in full.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from calc.analysis.frame.buckling import SWAY_SHARE, Buckling
from calc.analysis.frame.model import Array, Indices

BATCH = 64
"""Combinations solved at a time, and in the sample. For fewer than two batches the shapes do not pay."""
ROUNDS, ADDED = 8, 5
"""Times that the shapes grow, and by how many."""
LEADING = 6
"""Of a combination's modes, those that are looked at."""
RIVAL, UNBALANCED = 0.5, 0.015
"""Each mode down to this share of the sway one may leave so much unbalanced: the error is its square."""
NEAR = 0.03
"""So close to `SWAY_SHARE`, an approximate mode cannot tell whether it sways."""


def sway_inverses(buckling: Buckling, combinations: Array, chords: Indices) -> Array:
    """`Modes.sway` of each combination."""
    owned = chords == np.arange(chords.max() + 1)[:, None]
    thrusts = np.maximum(combinations @ buckling.thrusts @ owned.T, 0.0)
    pressed, found = np.flatnonzero(thrusts.any(axis=1)), np.zeros(len(combinations))
    if len(pressed) >= 2 * BATCH and buckling.nodal:
        used = np.flatnonzero(combinations.any(axis=0))
        space, factors = _Subspace(buckling, used, owned), combinations[:, used]
        sample = pressed[np.linspace(0, len(pressed) - 1, BATCH).astype(np.intp)]
        for _ in range(ROUNDS):
            space.grow(space.solve(factors[sample], thrusts[sample])[1])
        for rows in np.array_split(pressed, len(pressed) // BATCH):
            found[rows] = space.solve(factors[rows], thrusts[rows])[0]
    for row in pressed[found[pressed] == 0]:
        found[row] = buckling.modes(combinations[row], chords).sway
    return found


class _Subspace:
    """A shape is a column: the nodal shapes of `Buckling`, and then each member's own."""

    def __init__(self, buckling: Buckling, used: Indices, owned: NDArray[np.bool_]) -> None:
        self._moved, self._geometric, self._nodal = buckling.moved, buckling.geometric[used], buckling.nodal
        lengths = owned * buckling.frame.lengths
        self._turns = lengths @ buckling.chords / lengths.sum(axis=1)[:, None]
        cases, members, size, _ = self._geometric.shape
        self._shapes = np.zeros((self._nodal + members * (size - 6), 0))
        self._pushes = np.zeros((cases, *self._shapes.shape))
        """[load case, coordinate, shape]: the geometric matrix times the shapes."""
        self._reduced = np.zeros((cases, 0, 0))
        self.grow(np.pad(self._turns, ((0, 0), (0, members * (size - 6)))), len(owned))

    def grow(self, wanted: Array, most: int = ADDED) -> None:
        """Add the main directions of [vector, coordinate]."""
        wanted = wanted / np.linalg.norm(wanted, axis=1, keepdims=True).clip(min=1e-100)
        _, sizes, ways = np.linalg.svd(wanted - wanted @ self._shapes @ self._shapes.T, full_matrices=False)
        if not (new := ways[sizes > 1e-4][:most].T).size:
            return
        own = new[self._nodal :].reshape(len(self._moved), -1, new.shape[1])
        forces = self._geometric @ np.concatenate([self._moved @ new[: self._nodal], own], axis=1)
        at_ends, inside = (
            part.reshape(len(forces), -1, new.shape[1]) for part in np.split(forces, [6], axis=2)
        )
        pushes = np.concatenate([self._moved.reshape(-1, self._nodal).T @ at_ends, inside], axis=1)
        self._shapes = np.hstack([self._shapes, new])
        self._pushes = np.concatenate([self._pushes, pushes], axis=2)
        self._reduced = self._shapes.T @ self._pushes

    def solve(self, factors: Array, thrusts: Array) -> tuple[Array, Array]:
        """Each combination's inverse factor, or 0 if in doubt; and the modes' excessive unbalanced forces."""
        if not self._shapes.size:
            return np.zeros(len(factors)), self._shapes.T
        values, modes = np.linalg.eigh(np.tensordot(factors, self._reduced, axes=1))
        values, modes = values[:, ::-1][:, :LEADING], np.ascontiguousarray(modes[..., ::-1][..., :LEADING])
        turns = self._turns @ self._shapes[: self._nodal] @ modes
        works = (thrusts[..., None] * turns**2).sum(axis=1)
        shares = np.cumsum(works / np.where(values > 1e-9, values, np.inf), axis=1)
        sway = np.where(shares >= SWAY_SHARE, values, 0.0).max(axis=1).clip(min=0.0)
        left = np.tensordot(factors, self._pushes, axes=1) @ modes - self._shapes @ (modes * values[:, None])
        rivals = (values >= RIVAL * sway[:, None]) & (sway[:, None] > 0)
        poor = rivals & (np.linalg.norm(left, axis=1) > UNBALANCED * sway[:, None])
        unclear = rivals & (np.abs(shares - SWAY_SHARE) < NEAR)
        doubted = (poor | unclear).any(axis=1) | rivals[:, -1]
        return np.where(doubted, 0.0, sway), left.transpose(0, 2, 1)[poor]
