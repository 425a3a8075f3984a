import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calc.core.checks import Verdict
from calc.core.data import read_data
from calc.core.errors import CalcError
from calc.core.run import trial
from calc.elements.structure.loads import Point
from calc.elements.wind import BuildingWind, CanopyWind, StoreyWind

PLACE = {"zone": "C", "terrain": "IV", "width": "20 m", "length": "40 m"}


def shed(**changes):
    return BuildingWind("Nave", **PLACE | {"height": "6 m", "pitch": "15°"} | changes)


def canopy(**changes):
    return CanopyWind("Marquesina", **PLACE | {"height": "6 m", "pitch": "10°"} | changes)


def peak(wind):
    return wind.q_b.si * wind.c_e.si


def unchecked(wind):
    return any(check.verdict is Verdict.NOT_CHECKED for check in wind.checks)


def test_every_direction_sign_and_internal_pressure_is_a_hypothesis():
    wind = shed()
    assert [sum(case.direction == angle for case in wind.cases) for angle in (0, 180, 90, 270)] == [
        8,
        8,
        2,
        2,
    ]
    assert [case.internal.si / peak(wind) for case in wind.cases[-2:]] == approx([0.7, -0.5])


def test_interpolation_keeps_to_one_sign():
    wind = shed(pitch="10°")
    found = [wind.coefficient(zone, 0, sign).large.si for zone in "FIJ" for sign in ("succión", "presión")]
    assert found == approx([-1.3, 0.1, -0.5, 0, -0.8, 0.1])


def test_a_small_panel_takes_its_own_coefficient_with_internal_pressure():
    # A published memoria's annexe, 5 m high at 15°, with c_pe,1 = −2.0 and c_pi = 0.7 at 2 m.
    wind = shed(
        width="8 m", height=f"{5000 - 4000 * math.tan(math.radians(15)):.0f} mm", opening_height="2 m"
    )
    assert wind.panel("Panel", area="1 m2").suction.si == approx(-520 * (1.367 * 2 + 1.3 * 0.7), rel=1e-3)


def test_the_windward_wall_of_a_published_memoria():
    wind = shed(width="5 m", height="555 cm", roof="plana", pitch=None)
    assert 1.5 * wind.coefficient("A").pressure.si == approx(-1296.4, abs=0.1)
    assert wind.panel("Panel", area="10 m2", face="izquierda", zone="D").pressure.si == approx(
        520 * 1.385 * 1.3, rel=0.01
    )


def test_the_canopy_panel_of_a_published_memoria():
    eaves = 8000 - 9000 * math.tan(math.radians(25))
    wind = canopy(roof="dos aguas", pitch="25°", width="18 m", height=f"{eaves:.0f} mm")
    panel = wind.panel("Panel", area="1 m2")
    assert (panel.pressure.si, panel.suction.si) == approx((1581, -1664), abs=0.5)


def test_a_purlin_by_position_by_zone_and_at_worst():
    wind = shed(openings="ninguno")
    size = {"span": "5 m", "spacing": "1 m"}
    worst, middle = wind.purlin("a", **size), wind.purlin("b", at="5 m", start="15 m", **size)
    assert worst.suction.si / peak(wind) == approx(-2 + 0.7 * math.log10(5))
    assert (middle.suction.si / peak(wind), middle.pressure.si / peak(wind)) == approx((-0.5, 0.2))
    assert wind.purlin("c", zone="J", **size).suction.si / peak(wind) == approx(-1.5 + 0.5 * math.log10(5))
    assert len(worst.actions) == len([*worst]) == 2


def test_posts_and_rails_take_the_zones_that_they_touch():
    wind = shed(openings="ninguno")
    post = wind.post("a", height="6 m", spacing="4 m", wall="frontal", at="10 m")
    rail = wind.rail("b", span="5 m", spacing="2 m", wall="derecha", start="35 m")
    assert (post.suction.si / peak(wind), rail.suction.si / peak(wind)) == approx((-0.8, -1.2))


def test_the_high_corner_of_a_monopitch_roof_lifts_most():
    wind = shed(roof="un agua", openings="ninguno")
    high, low = (wind.purlin(x, span="1 m", spacing="1 m", at=x, start="0 m") for x in ("20 m", "0 m"))
    assert (high.suction.si / peak(wind), low.suction.si / peak(wind)) == approx((-2.9, -2.4))


def test_a_portal_by_hand():
    wind = shed(height="8 m", pitch=None, roof="plana", openings="ninguno")  # e = 16 m
    portal = wind.portal("Pórtico", at="5 m", spacing="5 m", members=["a", "b", "c"])
    first = [load for load in portal if load.action is wind.actions[0]]
    assert [load.on for load in first] == list("abbbc")
    expected = [0.72 * 5, -1.8 * 1.5 - 1.2 * 3.5, -0.7 * 5, -0.2 * 5, -0.34 * 5]
    assert [load.value.si / peak(wind) for load in first] == approx(expected)
    assert (first[2].start.si, first[2].end.si) == approx((1.6, 8))


@settings(derandomize=True, max_examples=10, deadline=None)
@given(st.integers(-25, 75), st.integers(0, 40))
def test_opposite_winds_load_a_portal_alike(pitch, at):
    with trial():
        wind = shed(pitch=f"{pitch}°", openings="ninguno")
        portal = wind.portal("Pórtico", at=f"{at} m", spacing="5 m")
    rafter = 10 / math.cos(math.radians(pitch))

    def total(case):
        loads = [load for load in portal if load.action is case.action and load.on.startswith("D")]
        return sum(
            q.value.si
            * ((q.end.si if q.end is not None else rafter) - (q.start.si if q.start is not None else 0))
            for q in loads
        )

    left, right = ([total(case) for case in wind.cases if case.direction == angle] for angle in (0, 180))
    assert any(left) and left == approx(right)


@pytest.mark.parametrize(
    ("front", "windward", "sideways"),
    [(19, 0.4 - (10 / 29 - 0.3), -0.5), (20, 0.525, -0.9), (40, 0.63, -1.08)],
)
def test_known_openings(front, windward, sideways, tmp_path):
    (tmp_path / "d.yml").write_text(f"huecos: {{frontal: {front} m2, posterior: 10 m2}}")
    wind = shed(openings=read_data(tmp_path / "d.yml").huecos)
    table = next(item for item in wind.items if "huecos abiertos" in str(getattr(item, "caption", "")))
    _, at_0, _, at_90, _ = table.rows[-1]  # both open
    assert (at_90.si, at_0.si) == approx((windward, sideways))


def test_friction_and_thrust():
    wind = shed(roof="plana", pitch=None, surface="rugosa")
    assert wind.friction[90].si == approx(0.02 * 728 * 32 * 40)
    assert wind.thrust.si == approx(728 * (120 + 25.6))


def test_a_parapet_eases_the_corners():
    assert shed(roof="plana", pitch=None, parapet="30 cm").coefficient("F").large.si == approx(-1.4)


@pytest.mark.parametrize(("pitch", "blockage", "uplift"), [("10°", 0.5, -1.8), ("30°", 1, -3.0)])
def test_blockage(pitch, blockage, uplift):
    wind = canopy(pitch=pitch, blockage=blockage)
    assert wind.panel("Panel", area="2 m2", zone="A").suction.si / peak(wind) == approx(uplift)


def test_a_monopitch_canopy_has_its_resultant_at_a_quarter():
    wind = canopy(pitch="0°")
    points = [load for load in wind.portal("Pórtico", at="20 m", spacing="5 m") if isinstance(load, Point)]
    assert [load.at.si for load in points] == approx([5, 5, 15, 15])
    assert points[0].value.si == approx(728 * 5 * (0.5 * 16 + 1.1 * 4))


def test_a_duopitch_canopy_is_also_loaded_on_one_slope():
    wind = canopy(roof="dos aguas")
    portal = wind.portal("Pórtico", at="20 m", spacing="5 m", members=["a", "b"])
    assert [{q.on for q in portal if q.action is a} for a in wind.actions[::2]] == [{"a", "b"}, {"a"}, {"b"}]


def test_chords_follow_the_arc():
    wind = canopy(roof="curva", pitch=None, width="8 m", rise="2 m", chords=8)  # a 3-4-5 circle
    assert wind.shape.pitches[0].number("°") == approx(45)
    assert unchecked(wind)


@pytest.mark.parametrize(
    "changes", [{"roof": "cuatro aguas"}, {"roof": "curva", "pitch": None, "rise": "3 m"}]
)
def test_other_roofs_load_a_portal_in_every_hypothesis(changes):
    wind = shed(**changes)
    assert set(wind.portal("Pórtico", at="20 m", spacing="5 m").actions) == set(wind.actions)


def test_storeys():
    wind = StoreyWind("Pisos", **PLACE | {"width": "12 m"}, levels=["3 m", "6 m", "9 m"])
    expected = [520 * c_e * 1.2 * 40 * band for c_e, band in ((1.3, 3), (1.4, 3), (1.7, 1.5))]
    assert [force.si for force in wind.forces[0]] == approx(expected)
    assert [load.right.si for load in wind.frame("abc", spacing="4 m")[:2]] == approx(
        [expected[0] / 10, -expected[0] / 10]
    )


def test_an_explicit_zone_wins_and_a_doubt_is_printed():
    with trial():
        assert shed(capital="Madrid").q_b.si == approx(520)
        assert shed(zone=None, capital="LOGRONO").q_b.si == approx(450)
        assert "deja duda" in str(
            [str(getattr(item, "text", "")) for item in shed(zone=None, capital="Palma").items]
        )


@pytest.mark.parametrize(
    ("changes", "outside"),
    [
        ({"altitude": "2000 m"}, False),
        ({"altitude": "2001 m"}, True),
        ({"width": "2 m", "height": "9 m"}, False),
        ({"width": "2 m", "height": "10 m"}, True),
        ({"openings": {"izquierda": "73 m2", "derecha": "72 m2"}}, False),
        ({"openings": {"izquierda": "73 m2", "derecha": "73 m2"}}, True),
    ],
)
def test_the_scope_of_the_code(changes, outside):
    assert unchecked(shed(**changes)) == outside


@pytest.mark.parametrize(
    "make",
    [
        lambda: shed(zone=None),
        lambda: shed(pitch=None),
        lambda: shed(pitch="76°"),
        lambda: shed(parapet="1 m"),
        lambda: shed().purlin("a", span="5 m", spacing="1 m", at="21 m"),
        lambda: shed().purlin("a", span="5 m", spacing="1 m", zone="A"),
        lambda: shed(roof="cuatro aguas").portal("a", at="5 m", spacing="5 m"),
        lambda: canopy(pitch="31°"),
        lambda: canopy(blockage=1.1),
        lambda: StoreyWind("Pisos", **PLACE, levels=["6 m", "3 m"]),
    ],
)
def test_bad_input_is_refused(make):
    with pytest.raises(CalcError):
        make()
