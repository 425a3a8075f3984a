"""A point load typed under an imposed action stays whole when a joist's reaction is spread along its beam."""

import pytest
from pytest import approx

from calc.elements.combinations import Action, Combinations
from calc.elements.structure import ContinuousBeam, Frame, Point, Span, Uniform


def floor(category="A1", **where):
    use = Action("Q", "Uso", "uso", category=category)
    loads = (
        [Point(use, "2 kN", "2 m")]
        if category != "E"
        else [Uniform(use, "2 kN/m"), *[Point(use, "10 kN", "2 m")] * 2]
    )
    common = {"section": "IPE 200", "combinations": Combinations([use]), "own_weight": False}
    joist = Span("V", length="4 m", loads=loads, **common)
    return common | {"loads": joist.as_loads("A", spacing="1 m", **where)}


def extremes(forces):
    forces = forces.situations("persistent")
    return forces.column("M_y").min(), forces.column("M_y").max(), abs(forces.column("V_z")).max()


def test_a_short_beam_takes_the_whole_load_at_its_worst_place():
    Q, L = 1.5 * 2000, 1.2
    assert extremes(Span("J", length="1,2 m", **floor()).forces())[1:] == approx((Q * L / 4, Q))


def test_a_cantilever_is_covered_up_to_its_tip_s_deflection():
    line, Q, L = Span("J", length="1,2 m", supports="voladizo", **floor()).loads[0].value.si, 2000, 1.2
    assert line * L**4 / 8 >= Q * L**3 / 3 and line * L**2 / 2 >= Q * L


def test_an_inner_span_is_covered_without_pattern_loading():
    beam = ContinuousBeam("J", spans=["1 m"] * 5, pattern=False, **floor())
    # One load in the middle of five equal spans gives 0.171·Q·L.
    assert extremes(beam.forces(3))[1] >= 0.171 * 3000


@pytest.mark.parametrize(("length", "line"), [(3.9, 4000 / 3.9), (4.1, 1000)])
def test_a_long_beam_keeps_the_spread_reaction(length, line):
    assert Span("J", length=f"{length} m", **floor()).loads[0].value.si == approx(line)


def test_each_span_of_a_continuous_beam_is_covered():
    beam = ContinuousBeam("J", spans=["1 m", "1 m"], **floor())
    # One load on two equal spans gives at most 0.2074·Q·L and -0.0962·Q·L.
    hogging, sagging, shear = extremes(beam.forces())
    assert hogging <= -0.0963 * 3000 and sagging >= 0.2075 * 3000 and shear >= 3000


def test_a_fixed_bar_of_a_frame_is_covered():
    ends = {"nodes": {"A": (0, 0), "B": ("1 m", 0)}, "supports": dict.fromkeys("AB", "empotrado")}
    frame = Frame("F", bars={"D": ("A", "B")}, **ends, **floor(on="D"))
    hogging, sagging, _ = extremes(frame.forces("D"))
    assert hogging <= -4 / 27 * 3000 and sagging == approx(3000 / 8)


def test_in_a_car_park_the_wheels_add_to_the_uniform_load():
    moment = extremes(Span("J", length="1 m", **floor("E")).forces())[1]
    assert moment >= 1.5 * (2000 * 2 / 8 + 20_000 / 4)
