"""Horizontal wind on a canopy, against the statics of a cantilever."""

import pytest

from calc import Run
from calc.core.errors import InputError
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Frame
from calc.elements.wind import CanopyWind


@pytest.fixture(autouse=True)
def _run():
    with Run():
        yield


def canopy(**options):
    return CanopyWind(
        "W", zone="C", terrain="IV", width="6 m", length="20 m", height="4 m", roof="plana", **options
    )


def test_a_post_takes_the_wind_from_both_sides_and_its_share_of_that_along():
    wind = canopy(directions=True)
    along = wind.bracing("L", posts=8, area="10 m2", pressure="1 kN/m2", bays=2)
    loads = [*wind.sideways("1 kN/m2", "0,5 m", on="P"), *wind.portal("P", at="5 m", spacing="5 m")]
    frame = Frame(
        "F",
        nodes={"A": (0, 0), "B": (0, "4 m"), "C": ("6 m", "4 m")},
        bars={"P": ("A", "B"), "D": ("B", "C")},
        supports={"A": "empotrado"},
        section="HEB 600",
        loads=loads,
        combinations=Combinations([Action("G", "G", "permanente"), wind]),
    )
    horizontal = frame.reactions("A", "horizontal")
    for case in wind.cases:
        found = horizontal[case.action].si if case.action in horizontal else 0
        assert found == pytest.approx({0: -2000, 180: 2000, 90: 0}[case.direction])
    # Friction of 0.04 on both faces, with 0.52 kN/m² and an exposure of 1.333.
    total = 0.04 * 520 * 4 / 3 * 240 + 10_000
    assert along.force.si == pytest.approx(1.5 * total / 4, rel=1e-3)
    for forces in (frame.forces("P"), frame.reaction("A")):
        both = along.on_post(forces)
        moments, foot = both.column("M_z"), 1.5 * total / 8 * 4
        assert (moments.min(), moments.max()) == pytest.approx((-foot, foot), rel=1e-3)
        assert not set(both.case[moments > 1]) & set(both.case[moments < -1])


def test_horizontal_loads_need_directions():
    with pytest.raises(InputError, match="directions"):
        canopy().sideways("1 kN/m2", "1 m")


@pytest.mark.parametrize("post", ["AB", "BA"])
def test_the_moment_along_is_at_the_foot_whichever_way_the_post_is_drawn(post):
    wind = canopy(directions=True)
    along = wind.bracing("L", posts=8, area="10 m2", pressure="1 kN/m2")
    frame = Frame(
        "F",
        nodes={"A": (0, 0), "B": (0, "4 m"), "C": ("6 m", "4 m")},
        bars={"P": tuple(post), "D": ("B", "C")},
        supports={"A": "empotrado"},
        section="HEB 600",
        loads=wind.portal("P", at="5 m", spacing="5 m"),
        combinations=Combinations([Action("G", "G", "permanente"), wind]),
    )
    forces = along.on_post(frame.forces("P"))
    assert forces.column("x")[forces.column("M_z").argmax()] == pytest.approx(4 * post.index("A"), abs=1e-5)
