"""Loads of one wind, snowfall or upkeep add on the member that carries them; and each door opens alone."""

import pytest
from pytest import approx

from calc import InputError, Run, Verdict
from calc.elements.combinations import Action, Combinations
from calc.elements.loads import Snow
from calc.elements.structure import Span, Uniform, portal
from calc.elements.wind import BuildingWind, CanopyWind, StoreyWind
from calc.present.printer import Printer

PLACE = {"zone": "C", "terrain": "IV", "width": "20 m", "length": "40 m"}
G = Action("G", "Peso propio", "permanente")


def shed(**changes):
    return BuildingWind("Nave", **PLACE | {"height": "6 m", "pitch": "15°", "openings": "ninguno"} | changes)


def peak(wind):
    return wind.q_b.si * wind.c_e.si


def beam(loads, *actions):
    together = Combinations([G, *actions])
    return Span("V", length="4 m", section="IPE 200", loads=loads, combinations=together, own_weight=False)


def line_loads(span):
    """The least and greatest characteristic load on it, in N/m."""
    carried = -span.reaction("A").situations("characteristic").column("N") / 2
    return carried.min(), carried.max()


def purlins(wind, *places):
    return [
        wind.purlin(f"C{n}", span="5 m", spacing="2 m", at=at, start="17,5 m") for n, at in enumerate(places)
    ]


@pytest.mark.parametrize("listed", ["wind", "pieces", "both"])
def test_two_purlins_take_what_each_hypothesis_gives_them(listed):
    wind = shed()
    pieces = purlins(wind, "1 m", "19 m")
    actions = {"wind": [wind], "pieces": pieces, "both": [wind, *pieces]}[listed]
    span = beam([*pieces[0], *pieces[1]], *actions)
    # Table D.6 a at 15°: one in G (−0.8 or 0.2) while the other is in I (−0.4 or 0). Never both in G.
    assert line_loads(span) == approx((-1.2 * 2 * peak(wind), 0.2 * 2 * peak(wind)), rel=1e-3)


def test_reactions_of_two_purlins_add_on_their_rafter():
    wind = shed()
    together, loads = Combinations([G, wind]), []
    for piece in purlins(wind, "5 m", "15 m"):
        common = {"section": "IPE 100", "combinations": together, "own_weight": False}
        purlin = Span(f"Correa {piece.name}", length="5 m", loads=piece, **common)
        loads += purlin.as_loads("A", spacing="2 m")
    # Table D.6 b, zone I: −0.5 on both at once, and half of each span.
    assert line_loads(beam(loads, wind))[0] == approx(-0.5 * 5 * peak(wind), rel=1e-3)


def test_a_lone_envelope_makes_two_cases_and_adds_to_a_load_under_one_hypothesis():
    wind = shed()
    (piece,) = purlins(wind, "5 m")
    assert len(Combinations([wind]).only(piece.actions).cases("characteristic")) == 2
    along = next(case.action for case in wind.cases if case.direction == 90)
    span = beam([*piece, Uniform(along, "-1 kN/m", direction="normal")], wind)
    assert line_loads(span)[0] == approx(-0.5 * 2 * peak(wind) - 1000, rel=1e-3)


def test_typed_winds_are_alternatives_and_each_adds_to_an_element_s():
    wind = shed()
    typed = [Action(f"V_{n}", "Rótulo", "viento") for n in (1, 2)]
    loads = [Uniform(a, q, direction="normal") for a, q in zip(typed, ("-1 kN/m", "-2 kN/m"), strict=True)]
    span = beam([*purlins(wind, "5 m")[0], *loads], wind, *typed)
    assert line_loads(span)[0] == approx(-0.5 * 2 * peak(wind) - 2000)


def test_a_typed_action_made_by_an_element_is_one_more_of_its_hypotheses():
    wind = shed()
    own = Action("V", "Otra hipótesis", "viento", made_by=wind.name)
    span = beam([*purlins(wind, "5 m")[0], Uniform(own, "-3 kN/m", direction="normal")], wind, own)
    assert line_loads(span)[0] == approx(-3000)


def test_snow_on_two_roofs_and_a_typed_drift_fall_together_each_with_its_psi():
    roofs = [Snow(name, capital="Burgos", symbol=name) for name in ("S", "N")]  # table 3.8: 0.6 kN/m²
    drift, use = Action("D", "Acumulación", "nieve"), Action("Q", "Uso", "uso", category="B")
    loads = [roof.loads("1 m") for roof in roofs] + [Uniform(drift, "1 kN/m"), Uniform(use, "9 kN/m")]
    span = beam(loads, *roofs, drift, use)
    # Snow with no altitude takes ψ0 = 0.7, and that of Burgos 0.5.
    assert line_loads(span)[1] == approx(9000 + 0.5 * 1200 + 0.7 * 1000)
    assert "1,5 S + 1,5 N + 1,5 D" in {str(case.expression) for case in span.combinations}
    assert len({str(case.name) for case in span.combinations}) == len(span.combinations)


def test_frame_loads_of_two_winds_pair_only_in_one_direction():
    building = shed()
    canopy = CanopyWind("Porche", **PLACE, height="3 m", pitch="5°", directions=True, symbol="V")
    direction = {case.action: case.direction for wind in (building, canopy) for case in wind.cases}
    cases = Combinations([building, canopy]).only(direction).cases("characteristic")
    pairs = {tuple(direction[a] for a in case.factors) for case in cases if len(case.factors) == 2}
    assert pairs == {(0, 0), (180, 180), (90, 90), (270, 90)}


@pytest.mark.parametrize("language", ["es", "eu", "en"])
def test_the_page_tells_parts_from_alternatives(language):
    with Run(language) as run:
        wind, typed = shed(), Action("V", "Rótulo", "viento")
        alone, both = (Printer(run).block(Combinations(each)) for each in ([wind], [wind, typed]))
    words = {"es": "partes de una misma", "eu": "beraren zatiak", "en": "parts of one"}[language]
    assert words in both and words not in alone


def internal(wind, direction):
    cases = [case for case in wind.cases if case.direction == direction]
    return sorted({0 if case.internal is None else case.internal.si / peak(wind) for case in cases})


def test_each_door_is_taken_open_alone():
    doors = {"izquierda": "20 m2", "derecha": "20 m2"}
    wind = shed(roof="plana", pitch=None, height="5 m", openings=doors)
    # 3.3.5.4 with table D.3 at h/d = 0.25: D is 0.7, E is −0.3 and A is −1.2.
    assert internal(wind, 0) == internal(wind, 180) == approx([0.9 * -0.3, 0.9 * 0.7])
    assert internal(wind, 90) == approx([0.9 * -1.2, 0])


def test_openings_that_cannot_be_shut_stay_open():
    doors = {"izquierda": "20 m2", "derecha": "20 m2"}
    wind = shed(openings=doors, always_open=list(doors))
    assert internal(wind, 0) == approx([0.1])  # table 3.6, half of them in suction
    with pytest.raises(InputError, match="always_open"):
        shed(openings=doors, always_open="frontal")


@pytest.mark.parametrize(
    ("rise", "height", "windward", "crown"),
    [(2, 10, [-1.2], -0.8), (5, 10, [-0.75, 0.4 / 3], -0.95), (10, 10, [0.8], -1.2), (2, 5, [-0.52], -0.8)],
)
def test_a_vault_takes_the_chart_of_table_d_12(rise, height, windward, crown):
    wind = shed(roof="curva", pitch=None, rise=f"{rise} m", height=f"{height} m")
    roofs = [
        {p.coefficient.zone: p.coefficient.large.si for p in case.patches if p.face == "roof"}
        for case in wind.cases
        if case.direction == 0
    ]
    assert [roof for roof in roofs if "B" in roof] == [
        approx({"A": a, "B": crown, "C": -0.4}) for a in windward
    ]


def test_parapets_push_the_frame():
    wind = shed(roof="plana", pitch=None, height="5 m", parapet="1 m")
    loads = wind.portal("Viento", at="20 m", spacing="5 m")
    shape = {"span": "20 m", "height": "5 m", "pitch": "0°", "bases": "articulado", "section": "IPE 300"}
    sideways = [load for load in loads if load.direction == "horizontal"]
    loads = [Uniform(q.action, q.value, direction="horizontal", on="dinteles") for q in sideways]
    frame = portal("Pórtico", loads=loads, combinations=Combinations([G, wind]), **shape)
    # Two parapets of 1 m × 5 m with 0.7 + 0.3, at 5.5 m above the feet.
    lifted = frame.reactions("A", "vertical")[wind.actions[0]].si
    assert lifted == approx(-2 * 5 * peak(wind) * 5.5 / 20)


@pytest.mark.parametrize(("cliff", "verdict"), [("18 m", False), ("49 m", False), ("50 m", True)])
def test_a_cliff_raises_the_exposure(cliff, verdict):
    wind = shed(roof="plana", pitch=None, cliff=cliff)
    assert (wind.verdict is Verdict.NOT_CHECKED) == verdict
    assert wind.c_e.si == approx(2.4) if cliff == "18 m" else wind.c_e.si > 2.6  # table 3.4 at 24 m and 30 m


def test_a_storeyed_frame_takes_its_share_of_the_torsion():
    wind = StoreyWind("Pisos", **PLACE, levels=["3 m", "6 m"])

    def force(**place):
        return wind.frame("ab", spacing="20 m", **place)[0].right.si

    # Two frames 40 m apart, with the force 2 m off centre: the lever rule gives 22/40.
    assert force(at="0 m", frames=["0 m", "40 m"]) == approx(wind.forces[0][0].si * 22 / 40)
    assert (force(at="40 m") / force(), force(at="20 m") / force()) == approx((1.3, 1))


def test_friction_along_a_long_block_is_added_or_reported():
    block = PLACE | {"width": "10 m", "length": "60 m", "levels": ["3 m"]}
    bare, rough = StoreyWind("Liso", **block), StoreyWind("Rugoso", **block, surface="rugosa")
    bare.frame("a", spacing="5 m")
    assert bare.verdict is not Verdict.NOT_CHECKED
    bare.frame("a", spacing="5 m", direction=90)
    assert bare.verdict is Verdict.NOT_CHECKED
    whole = 520 * 1.3 * ((0.7 + 0.3) * 10 * 1.5 + 0.02 * (2 * 60 * 1.5 + 600))
    assert rough.frame("a", spacing="5 m", direction=90)[0].right.si == approx(whole / 2)
