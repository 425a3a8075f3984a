"""Seeded frames against PyNiteFEA's P-Delta analysis. MEMORIA_SWEEP=1 runs all of them."""

import os
from dataclasses import replace
from itertools import product

import numpy as np
import pytest
from peer_frames import flip, peer_model

from calc.analysis.frame import LineLoad, Member, NodalLoad, Node, PlaneFrame, SecondOrder, Support

PARTS = 4


def building(rng):
    bays, storeys = rng.integers(1, 4, size=2)
    x, y = np.cumsum([0, *rng.uniform(4, 9, bays)]), np.cumsum([0, *rng.uniform(3, 5, storeys)])
    nodes = [Node(f"{i}.{j}", x[i], y[j]) for i, j in product(range(bays + 1), range(storeys + 1))]
    members, gravity, wind = [], [], []

    def add(start, end, **hinges):
        members.append(
            Member(f"{start}-{end}", start, end, rng.uniform(1e9, 3e9), rng.uniform(1e7, 4e7), **hinges)
        )
        return members[-1].name

    for i, j in product(range(bays + 1), range(storeys)):
        gravity.append(LineLoad(column := add(f"{i}.{j}", f"{i}.{j + 1}"), y=-1e3))
        gravity.append(NodalLoad(f"{i}.{j + 1}", y=-rng.uniform(2e4, 2e5)))
        wind += [LineLoad(column, x=rng.uniform(1e3, 3e3))] * (i == 0)
    for i, j in product(range(bays), range(1, storeys + 1)):
        left, right, hinged = f"{i}.{j}", f"{i + 1}.{j}", bool(rng.random() < 0.3)
        if j == storeys and rng.random() < 0.6:
            nodes.append(Node(f"R{i}", (x[i] + x[i + 1]) / 2, y[j] + rng.uniform(0.5, 2)))
            beams = [add(left, f"R{i}", hinge_end=hinged), add(f"R{i}", right)]
        else:
            beams = [add(left, right, hinge_end=hinged)]
        gravity += [LineLoad(beam, y=-rng.uniform(3e3, 1e4)) for beam in beams]
    supports = [(Support.fixed if rng.random() < 0.5 else Support.pinned)(f"{i}.0") for i in range(bays + 1)]
    return PlaneFrame(nodes, members, supports), [gravity, wind]


def subdivided(frame, loads):
    nodes, members = list(frame.nodes), []
    for member, (start, end) in zip(frame.members, frame.points[frame.ends], strict=True):
        names = [member.start, *(f"{member.name}:{i}" for i in range(1, PARTS)), member.end]
        nodes += [Node(names[i], *start + (end - start) * i / PARTS) for i in range(1, PARTS)]
        for i in range(PARTS):
            own = {"start": names[i], "end": names[i + 1], "hinge_end": member.hinge_end and i == PARTS - 1}
            members.append(replace(member, name=f"{member.name}/{i}", **own))
    spread = [load for load in loads if isinstance(load, LineLoad)]
    parts = [replace(load, member=f"{load.member}/{i}") for load in spread for i in range(PARTS)]
    return nodes, members, frame.supports, [[*(load for load in loads if load not in spread), *parts]]


@pytest.mark.parametrize("seed", range(100 if os.environ.get("MEMORIA_SWEEP") else 10))
def test_forces_and_reactions_agree_within_one_percent(seed):
    rng = np.random.default_rng(seed)
    frame, cases = building(rng)
    solution = frame.solve(cases)
    scale = solution.critical_factors([1, 1]).lowest[0] / np.exp(rng.uniform(np.log(2), np.log(15)))
    ours = SecondOrder(solution, np.array([[scale, scale]]))
    loads = [replace(load, x=scale * load.x, y=scale * load.y) for case in cases for load in case]
    peer = peer_model(*subdivided(frame, loads), second_order=True)
    found, expected = [], []
    for member, length in zip(frame.members, frame.lengths, strict=True):
        x = np.arange(PARTS) * length / PARTS
        found += np.array([ours.diagram(member.name, quantity).at(x)[0] for quantity in "NM"]).T.tolist()
        for part in (peer.members[f"{member.name}/{i}"] for i in range(PARTS)):
            expected.append([-part.axial(0, "0"), -flip(part) * part.moment("Mz", 0, "0")])
    assert (np.abs(np.subtract(found, expected)) <= 0.01 * np.abs(expected).max(axis=0)).all()
    feet = [peer.nodes[support.node] for support in frame.supports]
    reactions = np.array([[foot.RxnFX["0"], foot.RxnFY["0"], foot.RxnMZ["0"]] for foot in feet])
    errors = np.abs([ours.reaction(foot.name)[0] for foot in feet] - reactions)
    assert (errors <= 0.01 * np.abs(reactions).max(axis=0) + 1e-3).all()
