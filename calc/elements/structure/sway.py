"""A frame's results in every case: imperfect, and in second order if it sways. DB SE-A 5.3.1 and 5.4.1.

It follows 5.3.1.1 b): the imperfections are the global ones, and each member is then checked for buckling.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product
from math import pi

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.forces import Case
from calc.analysis.frame.buckling import Modes
from calc.analysis.frame.chords import Chords
from calc.analysis.frame.model import Indices
from calc.codes.cte_se_a.code import SE_A
from calc.core.formula import formula
from calc.core.kinds import Number, Positive
from calc.core.refs import Basis
from calc.elements.structure.common import DESIGN, t
from calc.elements.structure.deflections import Array

NEGLIGIBLE, AMPLIFIABLE = 0.1, 0.33
OUT_OF_PLUMB = 200
"""The largest of the three in 5.4.1, for two columns and one storey."""
BOW = 200
"""A half wave's length over its rise: table 5.8, elastic analysis, curve c."""
UNBOUNDED = 1000
"""Times its first-order forces, what stands for those of a case with no equilibrium."""
MOST_SEARCHED = 60


@formula("r", "", ref=SE_A.ref("5.3.1", Basis.DERIVED))
def sway_ratio(alpha_cr: Positive[Number]) -> Number:
    return 1 / alpha_cr


@formula("k", "", ref=SE_A.ref("5.3.1 (5.7)", Basis.OFFICIAL), valid=lambda r: r < AMPLIFIABLE)
def sway_amplification(r: Number) -> Number:
    return 1 / (1 - r)


@dataclass(frozen=True, eq=False)
class Problem:
    """Any load cases, and the `matrix` [case, load case] that makes `cases` of them."""

    model: solver.PlaneFrame
    chords: Chords
    loads: Sequence[Sequence[solver.Load]]
    cases: Sequence[Case]
    matrix: Array
    plumb: float | None = None
    """The inverse of the lean. With none, the frame leans only if it sways."""
    second_order: bool = False
    """Even if it does not sway."""


class Sway:
    """Each design case of the problem becomes one of `cases` for each sense of the imperfections.

    `solution` has the problem's load cases and then the same turned horizontal, which stand for a lean.
    """

    def __init__(self, problem: Problem) -> None:
        self.problem, model = problem, problem.model
        self.solution = model.solve([*problem.loads, *([*map(_turned, case)] for case in problem.loads)])
        design = np.flatnonzero([case.situation in DESIGN for case in problem.cases])
        found = governing_modes(model.solve(problem.loads), problem.matrix[design], problem.chords)
        self.modes = {int(design[row]): found[row] for row in sorted(found)}
        """By case of the problem, for those that can govern."""
        self.sways = any(modes.sway > NEGLIGIBLE for modes in found.values())
        self.amplified = self.sways or problem.second_order
        self.plumb = problem.plumb or (OUT_OF_PLUMB if self.sways and has_height(model) else None)
        self.bows = {row: problem.chords.bows(modes, NEGLIGIBLE) for row, modes in self.modes.items()}
        made = [(row, *variant) for row in range(len(problem.cases)) for variant in self._variants(row)]
        self.origins = np.array([row for row, *_ in made], dtype=np.intp)
        """For each case, the problem's that it comes from."""
        self.cases = [case for _, case, _, _ in made]
        self._rows: dict[tuple[str, ...], Indices] = {}
        plain, leans = problem.matrix[self.origins], np.array([lean for _, _, lean, _ in made])
        self.matrix: Array = np.hstack([plain, leans[:, None] * plain])
        self._is_design = np.isin(self.origins, design)
        lost = np.isin(self.origins, [row for row, modes in self.modes.items() if modes.lowest >= 1])
        self._second: solver.SecondOrder | None = None
        if self.amplified and len(design):
            tilts = np.array([tilts for *_, tilts in made])
            # A footing is checked against the ground in the characteristic cases.
            swaying = self._is_design | np.array([case.situation == "characteristic" for case in self.cases])
            self._second = solver.SecondOrder(self.solution, self.matrix, tilts, swaying & ~lost)
            lost |= ~self._second.stable
        self._gains = np.where(lost, float(UNBOUNDED), 1.0)
        self.unstable = [problem.cases[row] for row in np.unique(self.origins[lost])]
        """The problem's cases that have no stable equilibrium."""
        for row in np.flatnonzero(lost):
            self.cases[row] = replace(self.cases[row], name=t("unstable_case", name=self.cases[row].name))

    def _variants(self, row: int) -> Iterator[tuple[Case, float, Array]]:
        """Each with its lean and the turn of each member."""
        case, straight = self.problem.cases[row], np.zeros(len(self.problem.model.members))
        leans = [("", 0.0)]
        if self.plumb and case.situation in DESIGN:
            leans = [("leaning_right", 1 / self.plumb), ("leaning_left", -1 / self.plumb)]
        bows = [
            (key, number, sign * pi / BOW * shape)
            for number, shape in enumerate(self.bows.get(row, ()), start=1)
            for key, sign in (("bowed", 1), ("bowed_back", -1))
        ]
        for (side, lean), (way, number, tilts) in product(leans, bows or [("", 0, straight)]):
            name = t(side, name=case.name) if side else case.name
            name = t(way, name=name, number=number) if way else name
            yield replace(case, name=name) if side or way else case, lean, tilts

    def least(self, *, swaying: bool = False) -> tuple[float, Case | None]:
        """The least critical factor, of any mode or of a sway one, and its case; or else infinite."""
        inverses = {row: modes.sway if swaying else modes.lowest for row, modes in self.modes.items()}
        worst = max(inverses, key=inverses.__getitem__, default=None)
        if worst is None or not inverses[worst]:
            return np.inf, None
        return 1 / inverses[worst], self.problem.cases[worst]

    @cached_property
    def design_factors(self) -> Array:
        """The critical factor of the sway mode in each design case; infinite where there is none."""
        origins, position = np.unique(self.origins[self._is_design], return_inverse=True)
        plain = self.problem.matrix[origins]
        distinct, same = np.unique(np.hstack([plain, 0 * plain]), axis=0, return_inverse=True)
        inverses = self.solution.sway_inverses(distinct, self.problem.chords.of)
        with np.errstate(divide="ignore"):
            return 1 / inverses[same.ravel()[position]]

    def rows(self, situations: Sequence[str]) -> Indices:
        if (key := tuple(situations)) not in self._rows:
            self._rows[key] = np.flatnonzero([case.situation in key for case in self.cases])
        return self._rows[key]

    def diagram(self, bar: str, quantity: str, situations: Sequence[str]) -> solver.Diagram:
        rows = self.rows(situations)
        if self._second is None or not self._is_design[rows].any():
            found = self.solution.diagram(bar, quantity, self.matrix[rows])
        else:
            found = self._second.diagram(bar, quantity, rows)
        if not self.unstable:
            return found
        return solver.Diagram(found.breaks, found.coefficients * self._gains[rows, None, None])

    def reaction(self, node: str) -> Array:
        """[case, x y moment]."""
        if self._second is None:
            return self.solution.reaction(node, self.matrix) * self._gains[:, None]
        return self._second.reaction(node) * self._gains[:, None]


def governing_modes(solution: solver.Solution, rows: Array, chords: Chords) -> dict[int, Modes]:
    """By row, leaving out those that cannot have the least factors, buckle or need a bow.

    The inverse of the lowest factor is convex in the loads, so those of the single load cases bound it.
    """
    parts = np.hstack([rows.clip(min=0), -rows.clip(max=0)])
    used, units = np.flatnonzero(parts.any(axis=0)), np.eye(rows.shape[1])
    bounds = np.full(len(rows), np.inf)
    if len(rows) > 2 * len(used):
        bounds = parts[:, used] @ (1 / solution.critical_factors(np.vstack([units, -units])[used]).lowest)
    found, known, worst = dict[int, Modes](), dict[bytes, Modes](), 0.0
    for row in np.argsort(-bounds, kind="stable").tolist():
        if bounds[row] < 0.999 * min(worst, 1.0 if chords.is_portal else NEGLIGIBLE):
            break
        # Among the many patterns of a combination, the rest cannot change how the frame is analysed.
        settled = bounds[row] < (1.0 if chords.is_portal and worst > NEGLIGIBLE else NEGLIGIBLE)
        if settled and len(known) >= MOST_SEARCHED:
            break
        if (key := rows[row].tobytes()) not in known:
            known[key] = solution.modes(rows[row], chords.of)
        found[row], worst = known[key], max(worst, known[key].sway)
    return found


def has_height(model: solver.PlaneFrame) -> bool:
    return bool(np.ptp(model.points[:, 1]) > 1e-6)


def is_girder(model: solver.PlaneFrame) -> bool:
    """A long, low lattice that rests on its supports as a beam does: it has no columns to lean."""
    feet = model.points[[model.node_index[support.node] for support in model.supports]]
    low = np.ptp(model.points[:, 1]) <= np.ptp(feet[:, 0]) / 2
    level = np.ptp(feet[:, 1]) < 1e-6
    leaving = np.zeros_like(model.points)
    np.add.at(leaving, model.ends, np.stack([model.directions, -model.directions], axis=1))
    bare = np.count_nonzero((np.bincount(model.ends.ravel()) == 2) & (np.hypot(*leaving.T) < 0.02))
    triangulated = len(model.members) - bare >= 2 * (len(model.nodes) - bare) - 3
    return bool(triangulated and low and level and np.count_nonzero(model.restraints[::3]) == 1)


def _turned(load: solver.Load) -> solver.Load:
    """A load's downward part, turned to the right."""
    if isinstance(load, solver.LineLoad):
        end = load.y if load.y_end is None else load.y_end
        return replace(load, x=-load.y, y=0.0, x_end=-end, y_end=0.0)
    return replace(load, x=-load.y, y=0.0, moment=0.0)
