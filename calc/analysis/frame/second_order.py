"""Second-order elastic analysis (P-Δ and P-δ) of many combinations at once.

An axial force on a member that slopes from its drawn axis is a distributed couple. What those couples add to
the first-order displacements is found in the shapes of `buckling`, with each member's own ones condensed out,
until the axial forces settle. Forces then come from statics, so they balance on the displaced shape.
Rotations are small. V is dM/dx: the shear across the displaced axis.
"""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from calc.analysis.frame.buckling import GAUSS, member_slopes, quadrature
from calc.analysis.frame.diagrams import Diagram
from calc.analysis.frame.model import RIGID, Array, Indices

if TYPE_CHECKING:
    from calc.analysis.frame.solution import Solution

Mask = NDArray[np.bool_]

SETTLED, MOST_STEPS = 1e-7, 80
"""The change in the axial forces, as a share of the greatest, at which they have settled."""
TAUT = 4.0
"""In lengths √(EI/N): how much of the bend at a tie's end or under a load one piece can follow."""
MOST_ENTRIES = 4_000_000
"""Of the stiffness matrices that are held at a time."""
_TO_POWERS = np.linalg.inv(np.vander((GAUSS + 1) / 2, increasing=True)).T


class SecondOrder:
    """`factors` is [combination, load case], and `tilts` [combination, member] turns each member, unstressed.

    The first axis of every result is the combination. Those not `wanted`, and those that turn out not to be
    `stable`, keep their first-order results.
    """

    def __init__(
        self, solution: Solution, factors: Array, tilts: Array | None = None, wanted: Mask | None = None
    ) -> None:
        frame = self.frame = solution.frame
        self.solution, self.factors, count = solution, factors, len(factors)
        tilts = np.zeros((count, len(frame.members))) if tilts is None else tilts
        self._bars = [_Bar(solution, i, factors, tilts[:, i]) for i in range(len(frame.members))]
        self._moved = np.zeros((count, len(frame.free)))
        self._pulls = np.zeros((count, len(frame.members)))
        """What is added to the displacements and to the axial forces."""
        self._solved = np.zeros(count, dtype=bool)
        rows = np.arange(count) if wanted is None else np.flatnonzero(wanted)
        entries = len(frame.free) ** 2 + sum(bar.slopes.shape[1] ** 2 for bar in self._bars)
        for batch in np.array_split(rows, 1 + len(rows) * entries // MOST_ENTRIES):
            self._settle(batch)
        self.stable: Mask = self._solved if wanted is None else self._solved | ~wanted
        self._moved[~self._solved] = self._pulls[~self._solved] = 0.0
        self._held = np.zeros_like(self._moved)
        for bar, dofs, pull in zip(self._bars, frame.dofs, self._pulls.T, strict=True):
            self._held[:, dofs] += bar.finish(self._moved[:, dofs], pull, self._solved)

    def _settle(self, rows: Indices) -> None:
        frame = self.frame
        size = np.max([np.abs(bar.axial).max(axis=1) for bar in self._bars], axis=0).clip(min=1.0)
        for _ in range(MOST_STEPS):
            if not len(rows):
                return
            stiffness = np.tile(np.diag(frame.springs), (len(rows), 1, 1))
            loads, sound = np.zeros(stiffness.shape[:2]), np.ones(len(rows), dtype=bool)
            for bar, dofs, pull in zip(self._bars, frame.dofs, self._pulls[rows].T, strict=True):
                matrix, load, stands = bar.condensed(rows, pull)
                stiffness[:, dofs[:, None], dofs] += matrix
                loads[:, dofs] += load
                sound &= stands
            free = np.flatnonzero(frame.free)
            moved, stands = _solve_if_stable(stiffness[:, free[:, None], free], loads[:, free, None])
            self._moved[rows[:, None], free] = moved[..., 0]
            stretches = np.einsum("rmd,md->rm", self._moved[rows][:, frame.dofs], frame.compatibility[:, 0])
            pulls = stretches * frame.rigidities[:, 0] / frame.lengths
            settled = np.abs(pulls - self._pulls[rows]).max(axis=1) <= SETTLED * size[rows]
            sound &= stands
            self._solved[rows[sound & settled]] = True
            going = sound & ~settled
            rows = rows[going]
            self._pulls[rows] = pulls[going]

    def displacement(self, node: str) -> Array:
        """[combination, x y rotation], from the imperfect shape."""
        first = 3 * self.frame.node_index[node]
        return self.solution.displacement(node, self.factors) + self._moved[:, first : first + 3]

    def reaction(self, node: str) -> Array:
        """[combination, x y moment] that the support, or its spring, exerts on the frame."""
        dofs = 3 * self.frame.node_index[node] + np.arange(3)
        rigid = self.frame.restraints[dofs] == RIGID
        added = np.where(rigid, self._held[:, dofs], -self.frame.springs[dofs] * self._moved[:, dofs])
        return self.solution.reaction(node, self.factors) + added

    def diagram(self, member: str, quantity: str, rows: Indices | slice = slice(None)) -> Diagram:
        """N, V, M, or the displacement v across the member, of some of the combinations."""
        bar = self._bars[self.frame.member_index[member]]
        first = self.solution.diagram(member, quantity, self.factors[rows]).cut_at(bar.edges)
        return first.plus(bar.added(quantity, rows))


class _Bar:
    """A member, sampled at Gauss points. Its shapes are six for its nodes, and then its own."""

    def __init__(self, solution: Solution, index: int, factors: Array, tilts: Array) -> None:
        frame, name = solution.frame, solution.frame.members[index].name
        axial, across = (solution.diagram(name, quantity) for quantity in ("N", "v"))
        tension = (factors @ axial.sample(3)[1]).max(initial=0.0)
        cuts = _cuts(axial.breaks, np.sqrt(tension / frame.rigidities[index, 1]))
        self.edges = np.union1d(axial.breaks, cuts)
        x, self.weights = quadrature(self.edges)
        self.slopes = member_slopes(frame, index, cuts, x, self.weights)
        self.axial: Array = factors @ axial.at(x)
        self._sloped: Array = factors @ across.slope().at(x) + tilts[:, None]
        self._elastic, self._to_local = frame.blocks[index], frame.to_local[index]
        self._own = np.zeros((len(factors), self.slopes.shape[1] - 6, 7))
        """Its own shapes for a unit displacement of each end, and last with both ends held."""

    def condensed(self, rows: Indices, pull: Array) -> tuple[Array, Array, Mask]:
        """Its stiffness, the loads on its nodes, and whether it stands with them held."""
        tension = (self.axial[rows] + pull[:, None]) * self.weights
        matrix = self.slopes.T @ (tension[..., None] * self.slopes)
        loads = -(tension * self._sloped[rows]) @ self.slopes
        inner = matrix[:, 6:, 6:] + np.eye(self._own.shape[1])
        own, stands = _solve_if_stable(
            inner, np.concatenate([-matrix[:, 6:, :6], loads[:, 6:, None]], axis=2)
        )
        self._own[rows], passed = own, matrix[:, :6, 6:] @ own
        return self._elastic + matrix[:, :6, :6] + passed[..., :6], loads[:, :6] - passed[..., 6], stands

    def finish(self, moved: Array, pull: Array, solved: Mask) -> Array:
        """What is added to its end forces, in global axes."""
        own = (self._own[..., :6] @ moved[..., None])[..., 0] + self._own[..., 6]
        self._turned = np.hstack([moved, own * solved[:, None]]) @ self.slopes.T
        self._couples = (self.axial + pull[:, None]) * (self._sloped + self._turned) * solved[:, None]
        forces: Array = moved @ self._elastic + (self._couples * self.weights) @ self.slopes[:, :6]
        self._start, self._shift = forces @ self._to_local[:3].T, moved @ self._to_local[1]
        return forces

    def added(self, quantity: str, rows: Indices | slice) -> Diagram:
        along, across, moment = self._start[rows].T
        if quantity == "N":
            return Diagram(self.edges, np.tile(-along[:, None, None], (1, len(self.edges) - 1, 1)))
        if quantity == "v":
            return self._through(self._turned[rows]).integral(self._shift[rows])
        shear = self._through(self._couples[rows] + across[:, None])
        return {"V": shear, "M": shear.integral(-moment)}[quantity]

    def _through(self, values: Array) -> Diagram:
        return Diagram(self.edges, values.reshape(len(values), len(self.edges) - 1, len(GAUSS)) @ _TO_POWERS)


def _cuts(breaks: Array, wave: float) -> Array:
    """One piece, but for a taut member: it bends only beside its breaks, so pieces grow away from them."""
    if wave * breaks[-1] <= 2 * TAUT:
        return breaks[[0, -1]]
    cuts = breaks.tolist()
    for start, end in pairwise(breaks.tolist()):
        reach = TAUT / wave
        while reach < 0.4 * (end - start):
            cuts += [start + reach, end - reach]
            reach *= TAUT
    return np.unique(cuts)


def _solve_if_stable(matrices: Array, loads: Array) -> tuple[Array, Mask]:
    """Zeros where a matrix is not positive definite."""
    stable = np.ones(len(matrices), dtype=bool)
    if not _is_definite(matrices):
        stable = np.array([_is_definite(matrix) for matrix in matrices])
    found = np.zeros_like(loads)
    found[stable] = np.linalg.solve(matrices[stable], loads[stable])
    return found, stable


def _is_definite(matrices: Array) -> bool:
    try:
        np.linalg.cholesky(matrices)
    except np.linalg.LinAlgError:
        return False
    return True
