"""Critical loads from Timoshenko and Gere, Theory of Elastic Stability, chapter 2."""

from math import inf, pi

import pytest
from pytest import approx

from calc.analysis.frame import RIGID, LineLoad, Member, NodalLoad, Node, PlaneFrame, PointLoad, Support

H, EA, EI, P = 4.0, 1e13, 4e6, 1e5
EULER = pi**2 * EI / H**2 / P
PINNED, FIXED = Support.pinned("A"), Support.fixed("A")


def column(supports, load=None, factors=None, **options):
    frame = PlaneFrame(
        [Node("A", 0, 0), Node("B", 0, H)], [Member("AB", "A", "B", EA, EI, **options)], supports
    )
    return frame.solve([[load or NodalLoad("B", y=-P)]]).critical_factors(factors)


@pytest.mark.parametrize(
    ("supports", "hinges", "ratio", "sways"),
    [
        ([PINNED, Support("B", x=RIGID)], {}, 1, False),
        ([PINNED, Support("B", x=RIGID)], {"hinge_start": True, "hinge_end": True}, 1, False),
        ([FIXED, Support("B", x=RIGID)], {"hinge_end": True}, (4.493409 / pi) ** 2, False),
        ([FIXED, Support("B", x=RIGID, rotation=RIGID)], {}, 4, False),
        ([FIXED], {}, 0.25, True),
        ([FIXED], {"hinge_end": True}, 0.25, True),
        ([FIXED, Support("B", rotation=RIGID)], {}, 1, True),
    ],
)
def test_euler_loads_with_one_member(supports, hinges, ratio, sways):
    critical = column(supports, **hinges)
    assert critical.lowest == approx(ratio * EULER, rel=1e-5)
    assert critical.sway == approx(ratio * EULER if sways else inf, rel=1e-5)


def test_each_combination_has_its_factor_and_tension_has_none():
    assert column([FIXED], factors=[[2], [-1], [0], [1], [2]]).lowest == approx(
        [EULER / 8, inf, inf, EULER / 4, EULER / 8]
    )


def test_axial_loads_along_the_member():
    assert column([FIXED], LineLoad("AB", y=-P / H)).lowest == approx(7.83735 * EI / H**2 / P, rel=1e-5)
    assert column([FIXED], PointLoad("AB", H / 20, y=-P)).lowest == approx(100 * EULER, rel=1e-5)


def test_a_load_low_on_a_cantilever_still_sways_it():
    assert column([FIXED], PointLoad("AB", H / 5, y=-P)).sway == approx(25 * EULER / 4, rel=1e-5)
    assert column([FIXED], LineLoad("AB", y=-P / H)).sway == approx(7.83735 * EI / H**2 / P, rel=1e-5)


def test_shear_deformation_follows_engesser():
    GA = 5e6
    for supports, euler in (([PINNED, Support("B", x=RIGID)], EULER), ([FIXED], EULER / 4)):
        assert column(supports, GA=GA).lowest == approx(1 / (1 / euler + P / GA), rel=1e-5)


@pytest.mark.parametrize("ratio", [0.5, 1, 3])
def test_the_sway_mode_is_told_from_a_member_s_own(ratio):
    """A pinned column whose head a spring holds sways at k·H, and buckles by itself at Euler's load."""
    critical = column([PINNED, Support("B", x=ratio * EULER * P / H)])
    assert (critical.lowest[0], critical.sway[0]) == approx((min(ratio, 1) * EULER, ratio * EULER), rel=1e-5)


@pytest.mark.parametrize(("base", "kH"), [(Support.pinned, 1.349553), (Support.fixed, 2.716460)])
def test_a_square_portal(base, kH):
    """The roots of kH·tan kH = 6 and of kH / tan kH = -6."""
    nodes = [Node("A", 0, 0), Node("B", 0, H), Node("C", H, H), Node("D", H, 0)]
    frame = PlaneFrame(
        nodes, [Member(a + b, a, b, EA, EI) for a, b in ("AB", "BC", "CD")], [base("A"), base("D")]
    )
    critical = frame.solve([[NodalLoad("B", y=-P), NodalLoad("C", y=-P)]]).critical_factors()
    assert (critical.lowest[0], critical.sway[0]) == approx((kH**2 * EI / H**2 / P,) * 2, rel=1e-5)


@pytest.mark.parametrize("share", [0.34, 0.3, 0.1, 0.02])
@pytest.mark.parametrize("ends", ["AB", "BA"])
def test_a_short_compressed_end_buckles_at_airy_s_zero(share, ends):
    """A heavy cantilever pulled at its tip: θ″ + q·(c − x)·θ/EI = 0, so c·∛(q/EI) = 2.33811."""
    frame = PlaneFrame([Node("A", 0, 0), Node("B", 0, H)], [Member("AB", *ends, EA, EI)], [FIXED])
    solution = frame.solve([[LineLoad("AB", y=-P / H)], [NodalLoad("B", y=P)]])
    exact = 2.33811**3 * EI / (share * H) ** 3 / (P / H)
    assert solution.critical_factors([[1, 1 - share]]).lowest == approx(exact, rel=0.005)


@pytest.mark.parametrize("share", [0.2, 0.1, 0.03])
def test_a_short_end_compressed_by_a_point_load(share):
    """A cantilever with P of compression up to a, and P of tension beyond: cot(k·a) = −1."""
    frame = PlaneFrame([Node("A", 0, 0), Node("B", 0, H)], [Member("AB", "A", "B", EA, EI)], [FIXED])
    solution = frame.solve([[PointLoad("AB", share * H, y=-2 * P), NodalLoad("B", y=P)]])
    assert solution.critical_factors().lowest == approx((0.75 * pi / share / H) ** 2 * EI / P, rel=0.005)
