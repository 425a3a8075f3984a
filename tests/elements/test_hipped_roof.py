"""A hipped roof hands all of its load to its beams, and no more."""

from math import cos, radians, tan

import pytest

from calc.core.errors import InputError, RangeError
from calc.elements.combinations import Action, Combinations
from calc.elements.loads import HippedRoof
from calc.elements.structure import Point, Span, Uniform

G = Action("G", "Peso", "permanente")
SLOPE = radians(15)


def roof(*loads, length="9 m", pitch="15°"):
    return HippedRoof("Reparto", width="6,5 m", length=length, pitch=pitch, spacing="0,8125 m", loads=loads)


def carried(name, loads, length, part="vertical", incline=None):
    beam = Span(
        name, length=length, section="IPE 200", loads=loads, combinations=Combinations([G], name=f"C {name}"),
        own_weight=False, incline=incline,
    )  # fmt: skip
    return sum(beam.reactions(support, part)[G].si for support in "AB")


def test_the_geometry_is_that_of_a_published_storehouse():
    found = roof(Uniform(G, "1 kN/m2"))
    assert (found.rafter_length.si, found.hip_length.si) == pytest.approx((3.3647, 4.678), abs=5e-4)
    assert found.hip_incline.number("°") == pytest.approx(10.73, abs=5e-3)


@pytest.mark.parametrize(("direction", "area"), [("proyectada", 58.5), ("gravedad", 58.5 / cos(SLOPE))])
def test_the_beams_carry_the_whole_roof(direction, area):
    r = roof(Uniform(G, "1 kN/m2", direction=direction))
    total = 4 * carried("Lima", r.hip, r.hip_length, incline=r.hip_incline)
    total += carried("Cumbrera", r.ridge, r.ridge_length) + 2 * carried("Carrera", r.eaves, r.ridge_length)
    total += 8 * carried("Esquina", r.corner_eaves, r.run)
    assert total == pytest.approx(1000 * area)


def test_wind_gives_the_upper_seat_its_reaction_and_the_eaves_its_thrust():
    r = roof(Uniform(G, "1 kN/m2", direction="normal"))
    # Moments about a rafter's foot: R·a = p·L²/2, from each of two slopes.
    upper = 1000 * (3.25 / cos(SLOPE)) ** 2 / 2 / 3.25
    assert carried("Cumbrera", r.ridge, r.ridge_length) == pytest.approx(2 * upper * 2.5)
    assert carried("Carrera", r.eaves, r.ridge_length, "lateral") == pytest.approx(
        1000 * 3.25 * tan(SLOPE) * 2.5
    )


@pytest.mark.parametrize("load", [Point(G, "1 kN", "1 m"), Uniform(G, "1 kN/m2", "1 m")])
def test_only_surface_loads_are_shared(load):
    with pytest.raises(InputError, match="superficiales"):
        roof(load)


@pytest.mark.parametrize("shape", [{"length": "6 m"}, {"pitch": "0°"}])
def test_a_roof_with_no_hips_is_refused(shape):
    with pytest.raises(RangeError, match="cuatro aguas"):
        roof(Uniform(G, "1 kN/m2"), **shape)


def test_a_hip_hands_on_its_vertical_reaction():
    r = roof(Uniform(G, "1 kN/m2", direction="proyectada"))
    hip = Span(
        "Lima", length=r.hip_length, incline=r.hip_incline, section="IPE 200", loads=r.hip,
        combinations=Combinations([G]), own_weight=False,
    )  # fmt: skip
    passed = [load for support in "AB" for load in hip.as_loads(support, at="0 m", part="vertical")]
    assert sum(load.value.si for load in passed) == pytest.approx(1000 * 3.25**2 / 2)


def test_wind_reaches_the_hips_and_the_ridge_as_a_vertical_load():
    wind = Uniform(Action("W", "Viento", "viento"), "1 kN/m2")
    shared = HippedRoof("Reparto", width="6 m", length="9 m", pitch="30°", spacing="1 m", loads=[wind])
    assert [load.direction for load in (*shared.rafter, *shared.hip, *shared.ridge)] == [
        "normal",
        "gravedad",
        "gravedad",
    ]
