"""Second-order analysis against closed forms, and against itself on other drawings of one frame."""

from math import cos, cosh, pi, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from calc.analysis.frame import (
    RIGID,
    LineLoad,
    Member,
    NodalLoad,
    Node,
    PlaneFrame,
    PointLoad,
    SecondOrder,
    Support,
)

L, EA, EI = 5.0, 1e13, 2e6
EULER = pi**2 * EI / L**2
PINS = [Support.pinned("A"), Support.roller("B")]


def bar(supports, loads, factors=(1.0,), tilts=None, **options):
    member = Member("AB", "A", "B", EA, EI, **options)
    frame = PlaneFrame([Node("A", 0, 0), Node("B", L, 0)], [member], supports)
    return SecondOrder(frame.solve([loads]), np.array(factors)[:, None], tilts)


def peak(found, quantity="M"):
    extremes = found.diagram("AB", quantity).extremes()
    return np.maximum(extremes.most, -extremes.least)


@pytest.mark.parametrize("share", [0.05, 0.5, 0.95])
def test_secant_formula(share):
    P, e, secant = share * EULER, 0.1, 1 / cos(pi / 2 * sqrt(share))
    found = bar(PINS, [NodalLoad("A", moment=-P * e), NodalLoad("B", x=-P, moment=P * e)])
    assert peak(found) == approx(P * e * secant, rel=1e-5)
    assert peak(found, "v") == approx(e * (secant - 1), rel=1e-5)
    post = bar([Support.fixed("A")], [NodalLoad("B", x=-P / 4, moment=P / 4 * e)])
    assert post.reaction("A")[0] == approx([P / 4, 0, -P / 4 * e * secant], rel=1e-5, abs=1e-3)


@pytest.mark.parametrize("hinged", [False, True])
def test_strut_under_a_load_at_midspan(hinged):
    P, k = 0.7 * EULER, sqrt(0.7 * EULER / EI)
    found = bar(
        PINS, [NodalLoad("B", x=-P), PointLoad("AB", L / 2, y=-1e3)], hinge_start=hinged, hinge_end=hinged
    )
    assert peak(found) == approx(1e3 / (2 * k) * tan(k * L / 2), rel=1e-4)


@pytest.mark.parametrize("kL", [1, 7.9, 20, 300])
def test_tension_stiffens_a_tie(kL):
    k, pull = kL / L, NodalLoad("B", x=EI * (kL / L) ** 2)
    found = bar(PINS, [pull, LineLoad("AB", y=-1e3)])
    assert peak(found) == approx(1e3 / k**2 * (1 - 1 / cosh(kL / 2)), rel=2e-3)
    built_in = bar([Support.fixed("A"), Support("B", 0, RIGID, RIGID)], [pull, LineLoad("AB", y=-1e3)])
    assert peak(built_in) == approx(1e3 / k**2 * (kL / 2 / np.tanh(kL / 2) - 1), rel=2e-3)


def test_shear_deformation_as_engesser():
    GA, P = 3 * EULER, 0.5 * EULER
    found = bar(PINS, [NodalLoad("B", x=-P), LineLoad("AB", y=-1e3)], GA=GA)
    k = sqrt(P / EI / (1 - P / GA))
    assert peak(found) == approx(1e3 * EI / P * (1 / cos(k * L / 2) - 1), rel=1e-5)


def test_a_tilted_post_on_a_spring():
    P, spring, k = 0.1 * EULER, 4e6, sqrt(0.1 * EULER / EI)
    found = bar([Support("A", RIGID, RIGID, spring)], [NodalLoad("B", x=-P)], tilts=np.array([[0.005]]))
    arm = P * tan(k * L) / k
    assert found.reaction("A")[0] == approx([P, 0, -0.005 * arm / (1 - arm / spring)], rel=1e-5, abs=1e-3)


def test_greenhills_column_is_stable_up_to_its_critical_weight():
    loads = [LineLoad("AB", x=-7.8373 * EI / L**3, y=-1.0)]
    assert bar([Support.fixed("A")], loads, [0.999, 1.001, 5]).stable.tolist() == [True, False, False]


def test_a_bar_that_buckles_between_held_nodes_is_not_stable():
    found = bar(PINS, [NodalLoad("B", x=-EULER)], [0.999, 1.001], hinge_start=True, hinge_end=True)
    assert found.stable.tolist() == [True, False]


def test_a_shallow_couple_snaps_through_at_a_quarter_of_its_critical_load():
    """P = 2·N·(θ − N/(EA·θ)) is greatest at N = EA·θ²/2."""
    angle, stiff = 0.02, 1e8
    nodes = [Node("A", 0, 0), Node("B", cos(angle), sin(angle)), Node("C", 2 * cos(angle), 0)]
    members = [Member(a + b, a, b, stiff, 1e9, RIGID, True, True) for a, b in ("AB", "BC")]
    frame = PlaneFrame(nodes, members, [Support.pinned("A"), Support.pinned("C")])
    solution = frame.solve([[NodalLoad("B", y=-stiff * angle**3 / 2)]])
    assert SecondOrder(solution, np.array([[0.97], [1.03]])).stable.tolist() == [True, False]


def crooked(parts):
    corners, nodes, members, loads = np.array([(0, 0), (0.5, 5), (7, 6.5), (8, 0.5)]), [], [], []
    for side in range(3):
        for i in range(parts):
            n = side * parts + i
            nodes.append(Node(str(n), *corners[side] + (corners[side + 1] - corners[side]) * i / parts))
            members.append(Member(str(n), str(n), str(n + 1), 5e8, 4e6, 2e7, hinge_start=n == 2 * parts))
            loads.append(LineLoad(str(n), x=2e3, y=-2.5e4))
    nodes.append(Node(str(3 * parts), *corners[3]))
    supports = [Support("0", RIGID, RIGID, 5e6), Support(str(3 * parts), 2e6, RIGID, RIGID)]
    frame = PlaneFrame(nodes, members, supports)
    loads.append(PointLoad("0", 1.0, x=5e3, y=-1e5, moment=4e3))
    return SecondOrder(frame.solve([loads]), np.array([[1.0]]))


def test_splitting_the_bars_changes_nothing():
    whole, split = crooked(1), crooked(3)
    assert whole.stable.all()
    assert whole.reaction("0") == approx(split.reaction("0"), rel=1e-4)
    for side in range(3):
        x = split.frame.lengths[3 * side] * np.array([0.1, 0.5, 0.9])
        for quantity in "NVM":
            ours = whole.diagram(str(side), quantity).at(x + split.frame.lengths[3 * side])
            assert ours == approx(split.diagram(str(3 * side + 1), quantity).at(x), rel=1e-3, abs=5)


def test_forces_balance_on_the_displaced_shape():
    P, H = 0.2 * EULER, 2e3
    found = bar([Support.fixed("A")], [NodalLoad("B", x=-P, y=H), PointLoad("AB", 2.0, x=-P / 2)])
    x = np.linspace(0, L, 11)
    v, arm = found.diagram("AB", "v").at(x)[0], found.diagram("AB", "v").at(2.0)[0]
    statics = H * (L - x) + P * (v[-1] - v) + P / 2 * (arm - v) * (x < 2)
    assert found.diagram("AB", "M").at(x)[0] == approx(statics, abs=1e-3)
    assert found.reaction("A")[0] == approx([1.5 * P, -H, -statics[0]])
