"""Elastic critical load factors, from the first-order axial forces.

Each member is cut into pieces where its axial load changes, with a polynomial curvature (and shear strain) on
each. That gives it shapes of its own between its nodes, so one member is enough for a column. All shapes are
orthonormal in strain energy, so the factors are the inverse eigenvalues of the geometric matrix.
Shear deformation enters as in Engesser's formula.

Where a combination leaves only a short part of a member in compression, the mode is as short, and the member
is cut around that part too.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.polynomial import legendre, polynomial

from calc.analysis.frame.diagrams import Diagram, turning_points
from calc.analysis.frame.loading import Loading
from calc.analysis.frame.model import RIGID, Array, Indices

if TYPE_CHECKING:
    from calc.analysis.frame.stiffness import PlaneFrame

TERMS = 7
"""Of the curvature on a piece: a column fixed at both ends is then right to 0.001 %."""
SWAY_SHARE = 0.25
"""A cantilever's mode owes 0.81 of its work to the turning of its chord, and a braced column's none."""
SHORT = 1 / 3
"""One piece fits the mode of a compressed part down to this share of it."""
SLIGHT = 0.1
"""A step in the axial force under this share of the member's greatest needs no cut of its own."""
REACHES = (1, 4)
"""Where to cut, in lengths of that part beyond it: the mode has died out by the second."""
GAUSS, WEIGHTS = legendre.leggauss(TERMS + 2)
NORMS = np.sqrt(2 * np.arange(TERMS) + 1)
INTEGRALS = legendre.legint(np.eye(TERMS), lbnd=-1)


class CriticalFactors(NamedTuple):
    """Each is an array with one entry a combination; infinite where there is no such mode."""

    lowest: Array
    """Of any mode, a single member buckling between its nodes included."""
    sway: Array
    """Of the first mode in which compressed chords turn; never below `lowest`."""


class Modes(NamedTuple):
    """Of one combination. Factors are given as their inverses, so 0 means that there is no such mode."""

    lowest: float
    sway: float
    inverses: Array
    """Of each mode that moves the nodes, from the first."""
    turns: Array
    """[chord, mode]."""
    shares: Array
    """[chord, mode]: what the mode's work owes to the turning of that chord."""


class Buckling:
    def __init__(self, loading: Loading, axial: Array) -> None:
        """`axial` is N as [segment, case, power]."""
        frame = self.frame = loading.frame
        self.loading, self.axial = loading, axial
        self.nodal = frame.root.shape[1]
        root = np.zeros((len(frame.free), self.nodal))
        root[frame.free] = frame.root
        self.moved = root[frame.dofs]
        self.chords = (frame.chord_rotation[:, None] @ self.moved)[:, 0]
        members = [_geometric(loading, axial, index) for index in range(len(frame.members))]
        self.geometric = _stacked([matrix for matrix, _ in members])
        """[case, member, shape, shape]: six for the nodes, then the member's own, padded with zeros."""
        self.thrusts = np.array([thrust for _, thrust in members]).T

    def factors(self, combinations: Array, chords: Indices) -> CriticalFactors:
        distinct, position = np.unique(combinations, axis=0, return_inverse=True)
        inverses = np.array([self.modes(row, chords)[:2] for row in distinct]).reshape(-1, 2)
        with np.errstate(divide="ignore"):
            return CriticalFactors(*(1 / inverses[position.ravel()]).T)

    def _combined(self, combination: Array) -> Array:
        """The geometric matrices, [member, shape, shape]."""
        geometric = np.tensordot(combination, self.geometric, axes=1)
        axial = np.tensordot(combination, self.axial, axes=(0, 1))
        if not (cuts := _around_short_parts(self.loading, axial)):
            return geometric
        matrices = [
            _geometric(self.loading, axial[:, None], index, cuts[index])[0] if index in cuts else matrix[None]
            for index, matrix in enumerate(geometric)
        ]
        return _stacked(matrices)[0]  # type: ignore[no-any-return]

    def modes(self, combination: Array, chords: Indices) -> Modes:
        """`chords` numbers, for each member, the straight length that it is part of."""
        geometric, thrusts = self._combined(combination), combination @ self.thrusts
        own, shapes = np.linalg.eigh(geometric[:, 6:, 6:])
        coupling = (geometric[:, :6, 6:] @ shapes).transpose(0, 2, 1) @ self.moved
        flat = self.moved.reshape(6 * len(own), self.nodal)
        nodal = flat.T @ (geometric[:, :6, :6] @ self.moved).reshape(flat.shape)
        # Shapes that do not disturb the nodes, as in a truss, are modes already.
        alone = max(own.max(), 0.0)
        coupled = np.abs(coupling).max(axis=-1, initial=0.0) > 1e-7 * np.abs(nodal).max(initial=0.0)
        matrix = np.diag(np.concatenate([np.zeros(self.nodal), own[coupled]]))
        matrix[: self.nodal, : self.nodal], matrix[self.nodal :, : self.nodal] = nodal, coupling[coupled]
        values, modes = np.linalg.eigh(matrix)
        lowest = max(alone, values.max(initial=0.0))
        # What is left of an axial force that is really zero gives no factor.
        unstable = np.flatnonzero(values > 1e-9 * max(lowest, 1.0))[::-1]
        owned = chords == np.arange(chords.max() + 1)[:, None]
        lengths = owned * self.frame.lengths
        turns = lengths @ self.chords @ modes[: self.nodal, unstable] / lengths.sum(axis=1)[:, None]
        shares = np.maximum(owned @ thrusts, 0.0)[:, None] * turns**2 / values[unstable]
        # Summed, because modes with like factors share the sway between them.
        sway = values[unstable][np.cumsum(shares.sum(axis=0)) >= SWAY_SHARE].max(initial=0.0)
        return Modes(float(lowest) if lowest > 1e-9 else 0.0, float(sway), values[unstable], turns, shares)


def _stacked(matrices: Sequence[Array]) -> Array:
    size = max(matrix.shape[-1] for matrix in matrices)
    stack = np.zeros((len(matrices[0]), len(matrices), size, size))
    for index, matrix in enumerate(matrices):
        stack[:, index, : matrix.shape[-1], : matrix.shape[-1]] = matrix
    return stack


def _around_short_parts(loading: Loading, axial: Array) -> dict[int, list[float]]:
    """By member, cuts to each side of a short compressed part. `axial` is N as [segment, power]."""
    integral = np.column_stack([np.zeros(len(axial)), axial[:, :3] / [1, 2, 3]])
    roots, cuts = turning_points(integral), dict[int, list[float]]()
    owners = np.searchsorted(loading.first, np.arange(len(axial)), side="right") - 1
    pressed = np.asarray(polynomial.polyval(0.5, axial.T) < 0)
    changes = np.asarray(roots.any(axis=1))
    changes[1:] |= (owners[1:] == owners[:-1]) & (pressed[1:] != pressed[:-1])
    for member in map(int, np.unique(owners[changes])):
        breaks, segments = loading.breaks[member], np.flatnonzero(owners == member)
        for start, end in _compressed_parts(breaks, axial[segments], roots[segments]):
            if 1e-4 < (end - start) / breaks[-1] < SHORT:
                around = [x for n in REACHES for x in (start - n * (end - start), end + n * (end - start))]
                cuts.setdefault(member, []).extend(x for x in around if 0 < x < breaks[-1])
    return cuts


def _compressed_parts(breaks: Sequence[float], axial: Array, roots: Array) -> list[tuple[float, float]]:
    parts: list[tuple[float, float]] = []
    joins = False
    for (left, right), powers, own in zip(pairwise(breaks), axial, roots, strict=True):
        for low, high in pairwise([0.0, *np.sort(own[own > 0]), 1.0]):
            if pressed := bool(polynomial.polyval((low + high) / 2, powers) < 0):
                start = parts.pop()[0] if joins else left + low * (right - left)
                parts.append((start, left + high * (right - left)))
            joins = pressed
    return parts


def _geometric(
    loading: Loading, axial: Array, member: int, more: Sequence[float] = ()
) -> tuple[Array, Array]:
    """By case: a member's geometric matrix, with `more` cuts, and the integral of its compression."""
    frame, breaks, first = loading.frame, np.array(loading.breaks[member]), loading.first[member]
    segments, edges = slice(first, first + len(breaks) - 1), np.union1d(breaks, more)
    x, weights = quadrature(edges)
    compression = -Diagram(breaks, axial[segments].transpose(1, 0, 2)).at(x) * weights
    spread = loading.spread[segments, :, 0]
    steps = np.abs(spread[1:, :, 0] - spread[:-1].sum(axis=-1)) > 1e-9 * np.abs(spread).max(initial=0.0)
    jumps = np.abs(loading.jumps[first + member + 1 : segments.stop + member, :, 0])
    jumps = jumps > SLIGHT * np.abs(axial[segments, :, 0]).max()
    cuts = np.union1d(breaks[np.concatenate([[True], (steps | jumps).any(axis=1), [True]])], more)
    slopes = member_slopes(frame, member, cuts, x, weights)
    return slopes.T @ (compression[..., None] * slopes), compression.sum(axis=1)


def quadrature(edges: Array) -> tuple[Array, Array]:
    """Gauss points and their weights, between each two edges."""
    widths = np.diff(edges)[:, None]
    return (edges[:-1, None] + widths * (GAUSS + 1) / 2).ravel(), (widths * WEIGHTS / 2).ravel()


def member_slopes(frame: PlaneFrame, member: int, cuts: Array, x: Array, weights: Array) -> Array:
    """[x, shape]: under a unit displacement of its nodes, and then of each of its own shapes."""
    slopes, rotations = _shapes(cuts, x, weights, *frame.rigidities[member, 1:])
    joined = ~frame.hinges[member]
    left, sizes, right = np.linalg.svd(rotations[joined])
    imposed = right[: len(sizes)].T @ (left / sizes).T @ frame.compatibility[member, 1:][joined]
    return np.hstack([slopes @ imposed + frame.chord_rotation[member], slopes @ right[len(sizes) :].T])


def _shapes(cuts: Array, x: Array, weights: Array, EI: float, GA: float) -> tuple[Array, Array]:
    """For strains of unit energy, from the chord: the slope [x, shape] and end rotations [2, shape]."""
    slopes, turns = [], []
    for start, end in pairwise(cuts):
        width = end - start
        local = np.clip(2 * (x - start) / width - 1, -1.0, 1.0)
        values = legendre.legvander(local, TERMS)
        slopes.append(values @ INTEGRALS * NORMS * np.sqrt(width / EI) / 2)
        turns.append(np.eye(TERMS)[0] * np.sqrt(width / EI))
        if GA < RIGID:
            slopes.append(values[:, :TERMS] * (np.abs(local) < 1)[:, None] * NORMS / np.sqrt(width * GA))
            turns.append(np.zeros(TERMS))
    slope = np.hstack(slopes)
    chord = weights @ slope / cuts[-1]
    return slope - chord, np.array([-chord, np.concatenate(turns) - chord])
