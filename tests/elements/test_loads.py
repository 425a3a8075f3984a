"""Weights, imposed loads, snow and the seismic test, against DB SE-AE and two published memorias."""

import pytest
from pytest import approx

from calc import InputError, Run, Verdict
from calc.elements.combinations import Action, Combinations
from calc.elements.loads import BuildUp, Imposed, Seismic, SlopeLoads, Snow, Thermal
from calc.elements.structure import Span, Uniform

WIND = Action("W", "Viento", "viento")


def light_roof(slope):
    return Imposed("Uso", "G1 ligera", slope=slope, cladding="0,2 kN/m2")


@pytest.mark.parametrize(("depth", "weight"), [("0,2 m", 18.45), ("5 m", 114.45)])
def test_a_voided_slab_under_earth(depth, weight):
    layers = {"Losa": ("13 kN/m3", "0,65 m"), "Cubierta": "6 kN/m2", "Tierra vegetal": depth}
    assert BuildUp("Cubierta", layers).weight.value == approx(weight)


def test_a_public_roof_s_design_load():
    use, snow = Imposed("Uso", "C3"), Snow("Nieve", ground_load="1 kN/m2", altitude="0 m")
    assert 1.35 * 18.45 + 1.5 * (use.uniform.value + 0.5 * snow.pressure.value) == approx(33.16, abs=0.005)


def test_layers_from_the_tables():
    roof = BuildUp("Cubierta", ["teja curva corriente", "enlistonado", {"lana de roca": "8 cm"}])
    assert roof.weight.value == approx(0.5 + 0.05 + 0.16)
    in_plan = BuildUp("Cubierta", ["Faldones de placas, teja o pizarra"], slope="60°")
    assert in_plan.weight.value == approx(1)


@pytest.mark.parametrize("layers", [{}, ["acero"], {"enlistonado": "2 cm"}, {"x": ("1 m", "2 m")}, ["queso"]])
def test_bad_layers(layers):
    with pytest.raises(InputError):
        BuildUp("Cubierta", layers)


@pytest.mark.parametrize(
    ("mass", "slope", "ground", "use", "expected"),
    [
        ("5,85", "27,86°", "0,6", "0,4", (50.7, 312.6, 469.0)),
        ("11,15", "15°", "0,3", "0,4", (105.6, 373.2, 279.9)),
    ],
)
def test_cladding_normal_loads(mass, slope, ground, use, expected):
    sheet = BuildUp("Chapa", {"Chapa": f"{mass} kg/m2"})
    snow = Snow("Nieve", ground_load=f"{ground} kN/m2", altitude="0 m", slope=slope, roof="un agua")
    upkeep = Uniform(Action("Q", "Uso", "uso", category="G"), f"{use} kN/m2", direction="proyectada")
    parts = SlopeLoads("Panel", slope=slope, loads=[*sheet.loads(), upkeep, *snow.loads()])
    g, q, s = (part.si for part in parts.normal)
    assert (g, q, s) == approx(expected, abs=0.1)
    assert 1.35 * g + 1.5 * q == approx({"15°": 702.4, "27,86°": 537.5}[slope], rel=1e-3)


def test_the_storehouse_panel_under_wind_and_snow():
    sheet, snow = BuildUp("Panel", {"Panel": "11,15 kg/m2"}), Snow("Nieve", capital="Bilbao", slope="15°")
    wind = Uniform(WIND, f"{0.52 * 1.367 * 0.7:.5f} kN/m2", direction="normal")
    parts = SlopeLoads("Panel", slope="15°", loads=[*sheet.loads(), wind, *snow.loads()])
    g, w, s = (part.si for part in parts.normal[:3])
    assert (1.35 * g + 1.5 * w + 0.75 * s, 1.35 * g + 1.5 * s + 0.9 * w) == approx((1098.8, 1010.2), rel=1e-3)
    assert parts.in_plane[1] is None


def test_a_spacing_in_plan_carries_more_roof():
    loads = [Uniform(WIND, "1 kN/m2", direction="normal")]
    purlin = SlopeLoads("Correa", slope="32,95°", spacing="0,9 m", measured="planta", loads=loads)
    assert purlin.loads[0].value.value == approx(1.074, abs=0.002)
    with pytest.raises(InputError, match="measured"):
        SlopeLoads("Correa", slope="32,95°", spacing="0,9 m", loads=loads)


def test_the_point_load_governs_a_short_rafter():
    use = light_roof("15°")
    parts = SlopeLoads("Cabio", slope="15°", spacing="0,8125 m", measured="faldón", loads=use.loads(at="1 m"))
    (q, point), span, dead = (part.si for part in parts.normal), 3.3647, 1.35 * 148.52 * 0.9659
    assert (dead + 1.5 * q) * span**2 / 8 == approx(920, abs=5)
    assert dead * span**2 / 8 + 1.5 * point * span / 4 == approx(1490, abs=5)


@pytest.mark.parametrize(
    ("slope", "q", "point"),
    [("20°", 0.4, 1), ("21°", 0.38, 2), ("30°", 0.2, 2), ("40°", 0, 2), ("200 %", 0, 2)],
)
def test_a_light_roof_by_pitch(slope, q, point):
    use = light_roof(slope)
    assert (use.uniform.value, use.concentrated.value) == approx((q, point))
    assert {load.action for load in use.loads("1 m", at="1 m")} == set(use.actions)
    assert all(action.excludes(WIND) is (q > 0) for action in use.actions)  # note 7 is on G1 only


@pytest.mark.parametrize(("cladding", "q"), [("1 kN/m2", 0.4), ("1,01 kN/m2", 1)])
def test_heavy_cladding_is_no_light_roof(cladding, q):
    assert Imposed("Uso", "G1 ligera", cladding=cladding).uniform.value == approx(q)


def test_the_point_load_joins_the_uniform_one_only_in_car_parks():
    office, park = Imposed("Oficina", "B"), Imposed("Garaje", "E")
    assert office.action.excludes(office.point_action) and not office.action.excludes(park.action)
    _, first, second = park.loads("1 m", at="1 m")
    assert park.actions == [first.action] and (first.value.si, second.at.si) == approx((10e3, 2.8))
    spread = [
        Imposed("Garaje", "E", parking_member=m).uniform.value for m in ("vigueta", "losa", "principal")
    ]
    assert spread == approx([5, 4, 3])


def test_additions_and_reductions():
    stair = Imposed("Escalera", "A1", escape_route=True, balcony=True, railing=True)
    assert (stair.uniform.value, stair.edge.value, stair.railing.value) == approx((3, 2, 0.8))
    assert [Imposed("Uso", "B", floors=n).uniform.value for n in (2, 3, 4, 9)] == approx([2, 1.8, 1.8, 1.6])
    assert Imposed("Uso", "B", floors=5, area="50 m2", different_users=True).uniform.value == approx(1.28)


@pytest.mark.parametrize(
    ("category", "more"),
    [
        ("E", {"area": "50 m2"}),
        ("C1", {"escape_route": True}),
        ("B", {"floors": 3, "area": "50 m2"}),
        ("B", {"value": "1 kN/m2"}),
        ("G2", {"slope": "39°"}),
        ("G1 ligera", {}),
        ("F", {}),
    ],
)
def test_what_the_code_does_not_allow(category, more):
    with pytest.raises(InputError):
        Imposed("Uso", category, **more)


def test_snow_cases_on_unequal_slopes():
    snow = Snow("Nieve", capital="León", slope=["20°", "45°"], exposure="expuesta")
    found = [q.value for pair in snow.cases.values() for q in pair]
    assert found == approx([1.44, 0.72, 1.44, 0.36, 0.72, 0.72])
    right = [load.value.value for load in snow.frame_loads("5 m", left="a", right="b") if load.on == "b"]
    assert right == approx([0.72, 0.36, 0.72])
    with pytest.raises(InputError):
        snow.loads("1 m")


def test_snow_by_zone_retained_and_iced():
    snow = Snow("Nieve", zone=1, altitude="1100 m", slope="70°", retained=True, exposure="protegida")
    assert (snow.s_k.value, snow.pressure.value, snow.ice.value) == approx((2, 1.6, 4.8))
    assert Snow("Nieve", capital="Segovia").ice is None
    with pytest.raises(InputError):
        Snow("Nieve", capital="Segovia", altitude="1500 m")


def test_a_drift_adds_to_the_roof_s_own_snow():
    snow = Snow("Nieve", capital="Bilbao", slope="10°")
    drift = snow.drift("Acumulación", from_slope="45°", length="8 m")
    assert (drift.line_load.value, drift.pressure.value) == approx((1.2, 0.9))
    assert snow.drift("Acumulación", from_slope="30°", length="8 m").extra.value == 0


def test_valleys():
    valley = Snow("Nieve", capital="Madrid", slope="10°").valley("Limahoya", other_slope="20°")
    assert (valley.pressure.value, valley.extra.value) == approx((0.9, 0.3))
    steep = Snow("Nieve", capital="Madrid", slope="45°")
    assert steep.valley("Quiebro", other_slope="10°", same_way=True).pressure.value == approx(0.6)
    with pytest.raises(InputError):
        steep.valley("Limahoya", other_slope="45°")


@pytest.mark.parametrize(
    ("a_b", "importance", "more", "exempt"),
    [
        ("0,039 g", "especial", {}, True),
        ("0,04g", "normal", {}, False),
        (0.23, "moderada", {}, True),
        ("0,079", "normal", {"braced": True, "floors": 7}, True),
        ("0,08 g", "normal", {"braced": True, "floors": 1}, False),
        ("0,05 g", "especial", {"braced": True, "floors": 1}, False),
        ("0,07 g", "normal", {"braced": True, "floors": 8}, False),
        ("0,07 g", "normal", {"braced": True, "floors": 8, "design_acceleration": "0,08 g"}, False),
        ("0,07 g", "normal", {"braced": True, "floors": 8, "design_acceleration": "0,079 g"}, True),
    ],
)
def test_where_the_seismic_code_applies(a_b, importance, more, exempt):
    verdict = Seismic("Sismo", acceleration=a_b, importance=importance, **more).verdict
    assert verdict is (Verdict.NOT_APPLICABLE if exempt else Verdict.NOT_CHECKED)


def test_edge_loads():
    balcony = Imposed("Balcón", "A1", balcony=True)
    assert balcony.edge_loads("0,7 m", at="1,5 m")[0].value.si == approx(1400)
    assert [load.value.value for load in Snow("Nieve", capital="Ávila", slope="5°").edge_loads()] == [3, 3, 3]
    assert Snow("Nieve", capital="Madrid").edge_loads() == []
    with pytest.raises(InputError):
        balcony.edge_loads("0,7 m")


@pytest.mark.parametrize(("length", "verdict"), [("40 m", "not_applicable"), ("40,1 m", "not_checked")])
def test_thermal_actions_can_be_left_out_up_to_40_m(length, verdict):
    assert [check.verdict.value for check in Thermal("Temperatura", length=length).checks] == [verdict]


def test_the_snow_of_two_roofs_on_one_beam_adds_up():
    high, low = (Snow(name, capital="Burgos", symbol=name) for name in "SN")
    common = {"length": "4 m", "section": "IPE 200", "combinations": Combinations([high, low])}
    both = Span("V", loads=[high.loads("1 m"), low.loads("2 m")], **common)
    assert both.forces().column("M_y").max() == approx(1.5 * 600 * 3 * 4**2 / 8)
    carried = [Uniform(action, low.pressure, "2 m", "proyectada") for action in high.actions]
    beam = Span("W", loads=[high.loads("1 m"), carried], **common)
    assert beam.forces().column("M_y").max() == approx(1.5 * 600 * 3 * 4**2 / 8)


@pytest.mark.parametrize(("slope", "together"), [("39°", False), ("41°", True)])
def test_only_g1_is_kept_apart_from_the_wind(slope, together):
    """Note 7 of table 3.1 marks G1, and not G2."""
    upkeep, wind = Imposed("Conservación", "G", slope=slope), Action("W", "Viento", "viento")
    cases = Combinations([upkeep, wind]).cases("persistente")
    assert (
        any(case.factors == {upkeep.point_action: 1.5, wind: pytest.approx(0.9)} for case in cases)
        is together
    )


def test_a_second_zone_of_the_same_use_is_not_reduced_in_silence():
    with Run(), pytest.raises(InputError, match="símbolo Q"):
        Combinations([Imposed("Primera", "A1", symbol="Q"), Imposed("Segunda", "A1")])
