"""Many combinations solved together have the sway factors that each has alone."""

import numpy as np
import pytest

from calc.analysis.frame import LineLoad, Member, Node, PlaneFrame, Support
from calc.analysis.frame.buckling import Buckling

COUNT = 200


def two_storeys(rng):
    """Two bays with slender and stocky bars, some hinged, and a load case on each bar."""
    nodes = [Node(f"{i}{j}", 5.0 * i, 3.0 * j + (i == 1 and j == 2)) for i in range(3) for j in range(3)]
    columns = [(f"{i}{j}", f"{i}{j + 1}") for i in range(3) for j in range(2)]
    beams = [(f"{i}{j}", f"{i + 1}{j}") for i in range(2) for j in (1, 2)]
    members = [
        Member(a + b, a, b, 1e9, 10 ** rng.uniform(5.5, 7), 1e8, (a, b) in beams and rng.random() < 0.3)
        for a, b in columns + beams
    ]
    frame = PlaneFrame(nodes, members, [Support.fixed(f"{i}0") for i in range(3)])
    cases = [[LineLoad(a + b, y=-1e4)] for a, b in beams] + [[LineLoad(a + b, x=5e3)] for a, b in columns[:2]]
    return frame.solve(cases), np.arange(len(members))


@pytest.mark.parametrize("seed", range(2))
def test_with_gravity_uplift_and_wind_either_way(seed):
    rng = np.random.default_rng(seed)
    solution, chords = two_storeys(rng)
    rows = rng.uniform(-1, 1.5, (COUNT, 6))
    alone = [solution.modes(row, chords).sway for row in rows[::4]]
    assert solution.sway_inverses(rows, chords)[::4] == pytest.approx(alone, rel=1e-3)


def test_few_of_like_combinations_are_solved_in_full(monkeypatch):
    rng, solved, in_full = np.random.default_rng(0), [], Buckling.modes
    solution, chords = two_storeys(rng)
    monkeypatch.setattr(Buckling, "modes", lambda *given: solved.append(1) or in_full(*given))
    assert solution.sway_inverses(rng.uniform(0.8, 1.5, (COUNT, 6)), chords).all()
    assert len(solved) < COUNT / 10
