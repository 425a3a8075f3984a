"""The results of a frame's load cases, and of any linear combination of them."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from calc.analysis.frame.buckling import Buckling, CriticalFactors, Modes
from calc.analysis.frame.diagrams import Diagram, evaluate, turning_points
from calc.analysis.frame.loading import QUANTITIES, SAME_PLACE, Loading
from calc.analysis.frame.model import Array, Indices
from calc.analysis.frame.subspace import sway_inverses
from calc.core.errors import UsageError
from calc.core.texts import Texts

t = Texts("calc.analysis.frame")

COLUMNS = {"N": "N", "V_z": "V", "M_y": "M"}


class Solution:
    """`factors` is always [combination, load case]; left out, each load case is a combination by itself.

    The first axis of every result is the combination.
    """

    def __init__(self, loading: Loading, polynomials: Array, displacements: Array, reactions: Array) -> None:
        self.frame = loading.frame
        self._loading, self._polynomials = loading, polynomials
        self._displacements, self._reactions = displacements, reactions

    def displacement(self, node: str, factors: ArrayLike | None = None) -> Array:
        """[combination, x y rotation]. A node where every member is hinged has no rotation: it is 0."""
        return self._combine(self._displacements[self.frame.node_index[node]].T, factors)

    def reaction(self, node: str, factors: ArrayLike | None = None) -> Array:
        """[combination, x y moment] that the support, or its spring, exerts on the frame."""
        return self._combine(self._reactions[self.frame.node_index[node]].T, factors)

    def applied(self, factors: ArrayLike | None = None) -> Array:
        """[combination, x y moment]: the resultant of the loads, about the origin."""
        return self._combine(self._loading.applied, factors)

    def reacted(self, factors: ArrayLike | None = None) -> Array:
        """[combination, x y moment]: the resultant of the reactions, about the origin."""
        return self._combine(self.frame.resultant(self._reactions), factors)

    def residuals(self, factors: ArrayLike | None = None) -> Array:
        """Loads plus reactions, which are summed independently: zero in equilibrium."""
        return self.applied(factors) + self.reacted(factors)

    def diagram(self, member: str, quantity: str, factors: ArrayLike | None = None) -> Diagram:
        """N, V or M; the displacement u or v along local x or y; or the section's `rotation`.

        `deflection` is v measured from the chord between the member's displaced ends.
        """
        if quantity == "deflection":
            v = self.diagram(member, "v", factors)
            return v.minus_line(*v.at(v.breaks[[0, -1]]).T)
        if quantity not in QUANTITIES:
            raise UsageError(
                t("unknown_quantity", name=quantity, known=", ".join([*QUANTITIES, "deflection"]))
            )
        index = self.frame.member_index[member]
        breaks, first = np.array(self._loading.breaks[index]), self._loading.first[index]
        cases = self._polynomials[first : first + len(breaks) - 1, :, QUANTITIES.index(quantity)]
        return Diagram(breaks, self._combine(cases.transpose(1, 0, 2), factors))

    def rows(
        self, member: str, factors: ArrayLike | None = None, divisions: int = 8
    ) -> tuple[Indices, dict[str, Array]]:
        """The `case` and `columns` (x, N, V_z, M_y) of `Forces`, by combination and then along the member.

        They hold both ends, both sides of each point load, every extreme of N, V and M, the quarter points,
        and the stations that cut the member into `divisions`. A load at the very end goes to the node.
        """
        diagrams = {name: self.diagram(member, quantity, factors) for name, quantity in COLUMNS.items()}
        breaks, (count, segments, _) = diagrams["N"].breaks, diagrams["N"].coefficients.shape
        stations = np.union1d(np.arange(1, divisions) / divisions, [0.25, 0.5, 0.75]) * breaks[-1]
        regular = np.clip((stations - breaks[:-1, None]) / np.diff(breaks)[:, None], 0.0, 1.0)
        regular = np.column_stack([np.zeros(segments), regular, np.ones(segments)])
        points = [turning_points(diagram.coefficients) for diagram in diagrams.values()]
        s = np.sort(np.concatenate([np.broadcast_to(regular, (count, *regular.shape)), *points], axis=-1))
        s[s > 1 - SAME_PLACE] = 1.0
        keep = np.diff(s, prepend=-1.0) > SAME_PLACE / 2
        columns = {name: evaluate(diagram.coefficients, s)[keep] for name, diagram in diagrams.items()}
        return np.nonzero(keep)[0], {"x": diagrams["N"].position(s)[keep], **columns}

    def critical_factors(self, factors: ArrayLike | None = None) -> CriticalFactors:
        """By how much each combination can grow before the frame buckles elastically in its plane.

        Each member is a chord of its own, so a node in the middle of a braced column counts as swaying.
        """
        combinations = self._combine(np.eye(self._loading.count), factors)
        return self._buckling.factors(combinations, np.arange(len(self.frame.members)))

    def modes(self, combination: Array, chords: Indices) -> Modes:
        """The buckling modes of one combination, with sway measured on the `Chords.of` each member."""
        return self._buckling.modes(combination, chords)

    def sway_inverses(self, combinations: Array, chords: Indices) -> Array:
        """`Modes.sway` of many combinations."""
        return sway_inverses(self._buckling, combinations, chords)

    @cached_property
    def _buckling(self) -> Buckling:
        return Buckling(self._loading, self._polynomials[:, :, QUANTITIES.index("N")])

    def _combine(self, cases: Array, factors: ArrayLike | None) -> Array:
        if factors is None:
            return cases.copy()
        matrix = np.atleast_2d(np.asarray(factors, dtype=float))
        if matrix.shape[1:] != (len(cases),) or not np.isfinite(matrix).all():
            raise UsageError(t("bad_factors", count=len(cases)))
        return np.tensordot(matrix, cases, axes=1)
