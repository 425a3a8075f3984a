"""Skipping the combinations that cannot govern leaves a frame's critical factors as they were."""

import numpy as np
import pytest

from calc.analysis.frame import Member, NodalLoad, Node, PlaneFrame, Support
from calc.analysis.frame.chords import Chords
from calc.analysis.frame.holds import Holds
from calc.elements.structure.sway import governing_modes


@pytest.mark.parametrize("least", [0, -1])
@pytest.mark.parametrize("load", [1e3, 1e5])
def test_the_least_factors_are_those_of_the_whole_search(load, least):
    nodes = [Node("A", 0, 0), Node("B", 0, 4), Node("C", 6, 4), Node("D", 6, 0)]
    members = [Member(a + b, a, b, 1e9, 5e6) for a, b in ("AB", "BC", "CD")]
    cases = [[NodalLoad("B", y=-load)], [NodalLoad("C", y=-2 * load)], [NodalLoad("B", x=load, y=load)]]
    frame = PlaneFrame(nodes, members, [Support.fixed("A"), Support.fixed("D")])
    solution, rows = frame.solve(cases), np.random.default_rng(0).uniform(least, 3, (60, 3))
    found = governing_modes(solution, rows, Chords(Holds(frame)))
    inverses = np.max([(modes.lowest, modes.sway) for modes in found.values()], axis=0)
    assert 1 / inverses == pytest.approx(np.min(solution.critical_factors(rows), axis=1))
    assert len(found) < len(rows)
