"""Footings and their beams against closed forms, hand statics and a commercial program's printed limits."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.catalog import profile
from calc.core.errors import InputError
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteMaterials
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.foundations import PadFooting, StrapBeam, TieBeam, contact
from calc.elements.foundations.column import column_sides
from calc.elements.foundations.punching import _inside, _modulus
from calc.elements.steel import SteelColumn
from calc.elements.structure import design_forces, portal
from calc.elements.structure.loads import Nodal, Point
from calc.elements.timber import Timber, TimberPost


def service(*sets, **forces):
    return design_forces(list(sets) or None, situation="característica", **forces)


def materials_of(code, concrete, cover):
    exposure = "XC2" if code == "CE" else "IIa"
    return ConcreteMaterials(concrete=f"{concrete}/B/20/{exposure}", code=code, cover=cover)


def pad(forces, code="CE", concrete="HA-25", **changes):
    """It weighs 50 kN."""
    arguments = {"size": ["2 m", "2 m", "0,5 m"], "column": ["40 cm", "40 cm"], "bottom": "Ø16c/20"}
    arguments |= {"allowable": "200 kN/m2", "friction": "30°", "leg": "20 cm"}
    materials = materials_of(code, concrete, "50 mm")
    return PadFooting("Z", forces=forces, materials=materials, **(arguments | changes))


def found(element, key):
    return next(check for check in element.checks if check.key == key)


def sides(element, key):
    return [float(side.si) for side in found(element, key).condition.args]


def verdict(element, key):
    return found(element, key).verdict.value


def value(element, key, symbol):
    pending = list(found(element, key).depends_on)
    while pending[0].symbol != symbol:
        pending += pending.pop(0).depends_on
    return pending[0].si


@pytest.mark.parametrize(
    ("e_x", "e_y", "peak"),
    [(0, 0, 1), (0.1, 0.05, 1.9), (0.3, 0, 2 / (3 * 0.2)), (0.3, -0.4, 3 / (8 * 0.2 * 0.1))],
)
def test_the_peak_is_that_of_the_trapezium_the_wedge_and_the_pyramid(e_x, e_y, peak):
    assert contact.peak(contact.pressure_plane(e_x, e_y)) == pytest.approx(peak)


@settings(derandomize=True, max_examples=40, deadline=None)
@given(st.floats(-0.45, 0.45), st.floats(-0.45, 0.45))
def test_the_pressure_summed_on_a_grid_balances_the_load(e_x, e_y):
    p0, px, py = contact.pressure_plane(e_x, e_y)
    x, y = np.meshgrid(*[(np.arange(400) + 0.5) / 400 - 0.5] * 2)
    p = np.maximum(p0 + px * x + py * y, 0)
    assert [p.mean(), (p * x).mean(), (p * y).mean()] == pytest.approx([1, e_x, e_y], abs=2e-3)


@pytest.mark.parametrize(("N", "expected"), [("-749 kN", "pass"), ("-751 kN", "fail")])
def test_bearing_counts_the_weight(N, expected):
    assert verdict(pad(service(N=N)), "mean_pressure") == expected


def test_the_equivalent_area_and_the_factor_on_the_ultimate_pressure():
    forces = service(N="-450 kN", M_y="80 kN·m", V_z="40 kN", M_z="50 kN·m")
    footing = pad(forces, allowable=None, ultimate="600 kN/m2")
    assert sides(footing, "mean_pressure") == pytest.approx([500e3 / (1.6 * 1.8), 200e3])
    assert sides(footing, "peak_pressure") == pytest.approx([125e3 * 1.9, 250e3])
    assert sides(footing, "overturning-x") == pytest.approx([1.8 * 100e3, 0.9 * 500e3])
    assert sides(footing, "sliding") == pytest.approx([40e3, 500e3 * math.tan(math.radians(22.5)) / 1.5])


def test_a_shear_relieves_its_moment_only_if_signs_are_asked_for():
    footing = pad(service(N="-450 kN", M_y="80 kN·m", V_z="40 kN"), signed=True)
    assert value(footing, "mean_pressure", "M_b,x") == pytest.approx(60e3)


def test_an_eccentric_footing_takes_the_moment_in_its_worse_sense():
    footing = pad(service(N="-450 kN", M_y="-20 kN·m"), offset_x="-0,2 m")
    assert value(footing, "mean_pressure", "M_b,x") == pytest.approx(110e3)


@pytest.mark.parametrize(("suction", "expected"), [("-39 kN", "pass"), ("-41 kN", "fail")])
def test_the_suction_of_a_frame_is_factored_apart_from_the_weight(suction, expected):
    G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
    loads = [Nodal(G, ["A"], down="30 kN"), Nodal(W, ["A"], down=suction)]
    frame = portal(
        "P",
        span="10 m",
        height="4 m",
        pitch="10°",
        bases="empotrado",
        column="HEB 200",
        rafter="IPE 200",
        loads=loads,
        combinations=Combinations([G, W]),
        own_weight=False,
    )
    assert verdict(pad(frame.reaction("A")), "uplift") == expected


@pytest.mark.parametrize("forces", [{"N": "500 kN"}, {"N": "-10 kN", "M_y": "500 kN·m"}])
def test_a_footing_that_lifts_or_tips_fails_and_is_no_error(forces):
    footing = pad(service(**forces))
    assert footing.verdict.value == "fail" and verdict(footing, "mean_pressure") == "not_checked"


def test_design_forces_never_check_the_ground():
    footing = pad(design_forces(N="-800 kN"))
    assert verdict(footing, "ground") == footing.verdict.value == "not_checked"
    assert value(footing, "bending-layer_bottom-x", "M_Ed") == pytest.approx(400e3 * 0.86**2 / 2)


def test_sliding_needs_the_friction():
    assert verdict(pad(service(N="-100 kN", V_y="5 kN"), friction=None), "sliding") == "not_checked"


def test_the_concrete_takes_characteristic_forces_times_1_6():
    footing, d = pad(service(N="-500 kN"), code="EHE-08"), 0.426
    assert sides(footing, "shear-x")[0] == pytest.approx(400e3 * (0.8 - d))
    assert sides(footing, "tie-x")[0] == pytest.approx(800e3 * (2 - 0.4) / (6.8 * d))
    assert sides(footing, "crushing")[0] == pytest.approx(800e3 / (1.6 * d))


@pytest.mark.parametrize("code", ["CE", "EHE-08"])
def test_a_thin_footing_is_flexible_and_punches(code):
    footing = pad(service(N="-1500 kN"), code=code, size=["3 m", "3 m", "0,35 m"])
    assert not footing.is_rigid and verdict(footing, "punching") == "fail"
    if code == "EHE-08":
        a = 2 * 0.276
        net = 2400e3 * (1 - (0.16 + 1.6 * a + math.pi * a**2) / 9)
        assert sides(footing, "punching")[0] == pytest.approx(net / ((1.6 + 2 * math.pi * a) * 0.276))


def test_a_lifted_footing_hangs_from_its_top_bars():
    footing = pad(design_forces(N="100 kN"), top="Ø12c/20")
    assert value(footing, "bending-layer_top-x", "M_Ed") == pytest.approx(1.35 * 25e3 * 0.86**2 / 2)


def test_short_straight_bars_are_not_anchored():
    footing = pad(service(N="-700 kN"), bottom="Ø25c/30", leg=None)
    assert verdict(footing, "anchorage-layer_bottom-x") == "fail"


def test_the_printed_limits_of_a_footing_under_ehe():
    footing = pad(
        *(service(N="-270 kN"), "EHE-08", "HA-30"),
        size=["2,2 m", "3 m", "1 m"],
        bottom=["Ø20c/20", "Ø25c/20"],
        starters="8Ø25",
        leg="90 cm",
    )
    assert sides(footing, "ratio-layer_bottom-x") == pytest.approx([0.0016, 0.0009], abs=5e-5)
    assert sides(footing, "ratio-layer_bottom-y")[0] == pytest.approx(0.0025, abs=5e-5)
    assert sides(footing, "starters")[1] == pytest.approx(0.91, abs=0.006)
    assert sides(footing, "leg") == pytest.approx([0.9, 0.25])
    assert [sides(footing, key)[1] for key in ("depth", "widest", "closest")] == pytest.approx(
        [0.25, 0.3, 0.1]
    )


def strap(code="CE", concrete="HA-25", **changes):
    footing = pad(service(N="-400 kN"), code, concrete, offset_x="-0,8 m", strap_x="4,8 m")
    arguments = {"section": ["50 cm", "100 cm"], "top": "5Ø25", "bottom": "4Ø16", "links": "Ø10c/20"}
    arguments |= {"skin": "3Ø12", "anchorage": "1,2 m", "counterweight": "201 kN"}
    return StrapBeam("V", footing=footing, **(arguments | changes))


def test_a_strap_centres_the_load_and_lifts_the_next_column():
    beam = strap()
    assert sides(beam.footing, "mean_pressure")[0] == pytest.approx((400e3 * 4.8 / 4 + 50e3) / 4)
    assert sides(beam, "counterweight") == pytest.approx([1.8 * 80e3, 0.9 * 201e3])
    assert beam.verdict.value == "pass"


@pytest.mark.parametrize("change", [{"counterweight": "159 kN"}, {"top": "3Ø16"}, {"anchorage": "20 cm"}])
def test_a_weak_strap_fails(change):
    assert strap(**change).verdict.value == "fail"


def tie(code="CE", **changes):
    arguments = {"section": ["40 cm", "40 cm"], "span": "3 m", "top": "4Ø12", "bottom": "4Ø12"}
    arguments |= {"links": "2cØ8c/25", "anchorage": "80 cm"}
    return TieBeam("A", materials=materials_of(code, "HA-25", "40 mm"), **(arguments | changes))


@pytest.mark.parametrize("code", ["CE", "EHE-08"])
@pytest.mark.parametrize(
    ("change", "expected"),
    [({}, "pass"), ({"span": "6 m"}, "fail"), ({"axial": "-400 kN"}, "fail"), ({"top": "5Ø10"}, "fail")],
)
def test_a_tie_beam(code, change, expected):
    assert tie(code, **change).verdict.value == expected


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"offset_x": "0,9 m"}, "se sale"),
        ({"bottom": "4Ø16"}, "separación"),
        ({"ultimate": "600 kN/m2"}, "solo una"),
        ({"size": "2 m"}, "lista"),
        ({"strap_x": "0,5 m"}, "vecino"),
    ],
)
def test_bad_input_says_why(change, words):
    with pytest.raises(InputError, match=words):
        pad(service(N="-100 kN"), **change)


def test_the_printed_minima_of_a_strap_under_ehe():
    beam = strap("EHE-08", "HA-50")
    limits = {
        check.key: float(check.condition.args[0].si) for check in beam.checks if check.condition is not None
    }
    assert limits["minimum_top"] == pytest.approx(15.33e-4, abs=1e-6)
    assert limits["geometric_top"] == pytest.approx(0.0028 * 0.5)


def test_a_tie_that_only_lies_on_the_ground_is_checked_for_its_detailing():
    beam = tie("EHE-08", top="2Ø12", bottom="2Ø12", links="Ø8c/20", compaction=False)
    assert sides(beam, "widest_gap-bars_top") == pytest.approx([0.28, 0.3])
    assert beam.verdict.value == "pass"


@pytest.mark.parametrize(("N", "expected"), [("44 kN", "pass"), ("46 kN", "fail")])
def test_typed_stability_cases_are_held_by_nine_tenths_of_the_weight(N, expected):
    footing = pad(service({"N": "-10 kN"}, {"N": N, "situation": "estabilidad"}))
    assert verdict(footing, "stability-uplift") == expected


def test_a_net_pull_needs_its_permanent_part():
    forces = service({"name": "G", "N": "-100 kN"}, {"name": "G + W", "N": "10 kN"})
    assert verdict(pad(forces), "gross_uplift") == "not_checked"


def test_a_small_net_pull_fails_once_its_actions_are_apart():
    footing = pad(service({"name": "G", "N": "-100 kN"}, {"name": "G + W", "N": "10 kN"}), permanent="G")
    assert sides(footing, "uplift") == pytest.approx([1.8 * 110e3, 0.9 * 150e3])


@pytest.mark.parametrize(
    ("wind", "key", "apart"),
    [
        ({"N": "-20 kN"}, "uplift", "uplift"),
        ({"N": "-150 kN", "M_y": "40 kN·m"}, "overturning", "overturning-x"),
    ],
)
@pytest.mark.parametrize("more", [[], [{"N": "-30 kN", "situation": "estabilidad"}]])
def test_a_wind_that_only_relieves_the_column_never_passes_on_net_forces(wind, key, apart, more):
    forces = service({"name": "G", "N": "-300 kN"}, {"name": "G + W", **wind}, *more)
    net = pad(forces)
    assert verdict(net, f"gross_{key}") == net.verdict.value == "not_checked"
    assert verdict(pad(forces, permanent="G"), apart) == "fail"


def test_one_plain_compression_needs_no_permanent_case():
    assert pad(service(N="-300 kN")).verdict.value == "pass"


@pytest.mark.parametrize("M_z", [0, 90])
def test_punching_with_moments_follows_6_51(M_z):
    forces = design_forces(N="-1500 kN", M_y="200 kN·m", M_z=f"{M_z} kN·m")
    footing = pad(forces, size=["3 m", "3 m", "0,5 m"], column=["60 cm", "30 cm"])
    a, V = value(footing, "punching", "a_p"), value(footing, "punching", "V_Ed,red")
    u = 1.8 + 2 * math.pi * a
    # (6.41) at a distance a, and table A19.6.1 for sides of 2 to 1 and of 1 to 2.
    W_x, W_y = (c**2 / 2 + 0.18 + 2 * (0.9 - c) * a + 4 * a**2 + math.pi * a * c for c in (0.6, 0.3))
    stress = (V / u + 0.7 * 200e3 / W_x + 0.45 * M_z * 1e3 / W_y) / 0.426
    assert sides(footing, "punching")[0] == pytest.approx(stress, rel=1e-4)


def test_the_modulus_of_a_perimeter_cut_by_an_edge_is_that_of_6_45():
    c_1, c_2, d = 0.3, 0.5, 0.4
    expected = c_2**2 / 4 + c_1 * c_2 + 4 * c_1 * d + 8 * d**2 + math.pi * d * c_2
    assert _modulus(c_2, c_1, 2 * d, 2, 1) == pytest.approx(expected, rel=1e-4)


def test_plain_concrete_keeps_four_fifths_of_its_tensile_strength():
    footing = pad(design_forces(N="100 kN"))
    assert sides(footing, "plain_top-x")[1] == pytest.approx(0.8 * 0.7 * 0.3 * 25 ** (2 / 3) / 1.5 * 1e6)


def test_detailing_that_is_met_is_left_to_a_table():
    for element in (tie(), pad(service(N="-300 kN"))):
        assert {found(element, "diameter"), found(element, "cover")} <= element.listed


def test_a_column_may_be_sizes_a_profile_or_an_element():
    pressed = {"forces": {"N": "-100 kN"}, "height": "3 m"}
    concrete = {"materials": materials_of("CE", "HA-25", "30 mm"), "bars": "6Ø16", "links": "cØ8c/15"}
    for column, expected in (
        ("40x30 cm", [0.4, 0.3]),
        ("IPE 300", [0.3, 0.15]),
        (profile("HEB 220"), [0.22, 0.22]),
        ("CHS 88,9x4", [0.0889 / math.sqrt(2)] * 2),
        (SteelColumn("P", profile="IPE 300", steel="S275", **pressed), [0.3, 0.15]),
        (TimberPost("P", section="160x200", timber=Timber("C24", service_class=1), **pressed), [0.2, 0.16]),
        (
            ConcreteColumn("P", width="30 cm", depth="40 cm", ends="ménsula", **concrete, **pressed),
            [0.4, 0.3],
        ),
    ):
        assert [side.si for side in column_sides(column)] == pytest.approx(expected)
    with pytest.raises(InputError, match="column"):
        column_sides("L 50x5")


def test_a_footing_typed_as_texts_is_the_same_footing():
    forces = service(N="-300 kN")
    typed, listed = pad(forces, size="2x2x0,5 m", column="HEB 220"), pad(forces, column=["22 cm"] * 2)
    assert [c.utilisation for c in typed.checks] == pytest.approx([c.utilisation for c in listed.checks])


def test_the_ground_inside_a_cut_perimeter_relieves_punching():
    footing = pad(service(N="-400 kN"), size="1,2x2,4x0,5 m", offset_x="-0,4 m", strap_x="5 m")
    a, P = value(footing, "punching", "a_p"), 1.6 * 400e3
    area, D = 0.4 * (0.4 + 2 * a) + 0.4 * a + math.pi * a**2 / 2, P * 0.4 / 4.6
    assert value(footing, "punching", "V_Ed,red") == pytest.approx((P + D) * (1 - area / 2.88))
    x, y = np.meshgrid(np.linspace(-0.599, 0.599, 600), np.linspace(-1.199, 1.199, 1200))
    inside = np.hypot((x + 0.2).clip(min=0), (abs(y) - 0.2).clip(min=0)) < a
    assert _inside(footing, a) == pytest.approx((area, x[inside].mean(), 0), abs=1e-3)


def test_a_round_column_is_its_inscribed_square():
    assert [side.si for side in column_sides("Ø35 cm")] == pytest.approx([0.35 / math.sqrt(2)] * 2)


@pytest.mark.parametrize(("direction", "moment"), [("horizontal", "Mx"), ("lateral", "My")])
def test_a_push_on_a_column_tips_its_footing_about_the_base(direction, moment):
    G = Action("G", "G", "permanente")
    loads = [Point(G, "100 kN", at="3 m"), Point(G, "20 kN", at="3 m", direction=direction)]
    post = {"profile": "HEB 240", "steel": "S275", "height": "3 m", "ends": "ménsula"}
    column = SteelColumn("P", loads=loads, combinations=Combinations([G]), **post)
    footing = pad(column.reaction(), signed=True)
    assert footing.service.column(moment) == pytest.approx(20e3 * (3 + 0.5))
