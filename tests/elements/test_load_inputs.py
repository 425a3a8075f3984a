"""What an engineer types for a building with several uses, and what a refusal tells them to write."""

import inspect
import re
from importlib.resources import files

import pytest
from pytest import approx

from calc import InputError, Run, Verdict
from calc.core.errors import CalcError
from calc.elements import ea95, loads, wind
from calc.elements.combinations import Action, Combinations
from calc.elements.lighting import Lighting
from calc.elements.loads import BuildUp, Imposed, Seismic, SlopeLoads, Snow
from calc.elements.rainwater import Rainwater
from calc.elements.structure import Span
from calc.present.printer import Printer

BEAM = {"span": "4 m", "profile": "IPE 200", "steel": "A-42", "deflection_limit": "L/300"}
ROOM = {"area": "50 m2", "zone": "interior", "luminaires": 8, "power": "36 W"}


def moment_under(*zones):
    carried = [zone.loads("1 m", at=None) for zone in zones]
    beam = Span("V", length="4 m", section="IPE 200", loads=carried, combinations=Combinations(zones))
    return beam.forces().column("M_y").max() / 1000


def test_zones_of_different_uses_take_their_own_symbols():
    with Run():
        zones = [Imposed(category, category) for category in ("A1", "D1", "G1")]
        assert [zone.action.symbol for zone in zones] == ["Q", "Q_2", "Q_3"]
        assert moment_under(*zones) == approx((1.5 * 5 + 1.05 * 2) * 4**2 / 8)


@pytest.mark.parametrize(("first", "second", "load"), [("A1", "A2", 2 + 3), ("G1", "G1", 1 + 1)])
def test_zones_of_one_use_add_up_in_full_once_they_share_the_action(first, second, load):
    with Run():
        one = Imposed("Una", first)
        with pytest.raises(InputError, match=r"action=primera\.action"):
            Combinations([one, Imposed("Otra", second)])
    with Run():
        one = Imposed("Una", first)
        other = Imposed("Otra", second, action=one.action)
        assert other.point_action is one.point_action
        assert moment_under(one, other) == approx(1.5 * load * 4**2 / 8)


def test_two_upkeep_loads_add_up():
    roofs = Imposed("Alta", "G1"), Imposed("Baja", "G1", symbol="Q_b")
    assert moment_under(*roofs) == approx(1.5 * (1 + 1) * 4**2 / 8)


def test_the_author_s_own_action_excludes_its_concentrated_load():
    zone = Imposed("Uso", "B", action=Action("U", "Oficinas", "uso", category="B"))
    assert zone.action.excludes(zone.point_action)


def test_the_concentrated_load_comes_unless_it_is_left_out():
    assert len(Imposed("Garaje", "E", parking_member="losa").loads("1 m")) == 1
    use = Imposed("Uso", "A1")
    assert [len(use.loads("1 m", **where)) for where in ({}, {"at": None})] == [2, 1]


@pytest.mark.parametrize(
    ("make", "advice"),
    [
        (lambda: Imposed("U", "A"), "A1 .viviendas."),
        (lambda: Imposed("U", "D1", action=Imposed("V", "A1")), "misma categoría"),
        (lambda: BuildUp("F", {"Hormigón": "25 cm"}), "«Hormigón armado»"),
        (lambda: BuildUp("F", {"Losa": "25 kN/m3"}), "falta el espesor"),
        (lambda: BuildUp("F", {"Losa": "5 kN/m2"}, action="G"), "forjado.action"),
        (lambda: Combinations([BuildUp(name, {"Losa": "5 kN/m2"}) for name in "AB"]), "primero.action"),
        (lambda: Snow("N", capital="Vigo"), "«zone» y «altitude»"),
        (lambda: Snow("N", zone=1, altitude="1900 m"), "ground_load"),
        (lambda: ea95.Beam("V", **BEAM, loads=["1 t/m"]), "lista de cargas Load"),
        (lambda: Lighting("L", **ROOM, use="oficina", mean="99 lx", minimum="60 lx", source="Luz"), "aula"),
    ],
)
def test_a_refusal_says_what_to_write(make, advice):
    with pytest.raises(CalcError, match=advice):
        make()


def test_a_town_that_the_seismic_annex_does_not_list():
    assert Seismic("S", acceleration="< 0,04 g", importance="normal").verdict is Verdict.NOT_APPLICABLE
    with pytest.raises(InputError):
        Seismic("S", acceleration="< 0,08 g", importance="normal")


def test_one_load_or_lists_of_them():
    line = ea95.Load("Muro", "1 t/m", "mayorada")
    assert ea95.Beam("V", **BEAM, loads=line).moment.si == ea95.Beam("V", **BEAM, loads=[line]).moment.si
    roof = BuildUp("Cubierta", {"Teja": "1 kN/m2"})
    assert SlopeLoads("Faldón", slope="60°", loads=[roof.loads()]).normal[0].si == approx(500)


def test_sizes_as_a_catalogue_writes_them():
    def used(downpipe, gutter):
        roof = {"area": "300 m2", "intensity": "125 mm/h", "downpipes": 4, "gutter_slope": "1 %"}
        return [c.utilisation for c in Rainwater("P", **roof, downpipe=downpipe, gutter=gutter).checks]

    assert used("DN 90", "20X10 cm") == approx(used("Ø90", "200x100"))


def test_many_actions_print_a_row_for_each_leading_one():
    with Run() as run:
        uses = [Action(f"Q_{c}", c, "uso", category=c) for c in "ABD"]
        made = Combinations([Action("G", "Peso", "permanente"), *uses, Action("W", "Viento", "viento")])
        rows = [line for line in Printer(run).block(made).splitlines() if re.match(r"\|\s*ELU", line)]
        whole = Printer(run).block(Combinations(made, condensed=False))
    assert len(re.findall(r"^\|\s*ELU", whole, re.MULTILINE)) == 33
    assert "ELU 2 a ELU 9" in rows[1]
    # Three others, each present or absent, with two factors on G.
    assert [int(row.split("|")[-2]) for row in rows] == [2, 16, 16, 16, 16]
    assert [row.count("[") for row in rows] == [0, 3, 3, 3, 3]


@pytest.mark.parametrize("package", [loads, wind])
def test_the_pages_mark_the_arguments_that_go_by_name(package):
    for page in (files(package) / "docs").iterdir():
        element = getattr(package, page.name.removesuffix(".md"))
        for name, shown in re.findall(r"^\| `(\w+)\(([^`]*)\)`", page.read_text("utf-8"), re.MULTILINE):
            parameters = inspect.signature(getattr(element, name)).parameters
            for argument in shown.split(", "):
                word, by_name, _ = argument.partition("=")
                assert bool(by_name) == (parameters[word].kind is inspect.Parameter.KEYWORD_ONLY), shown
