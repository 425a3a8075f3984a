"""What nothing carries or checks, and where the loads go."""

import json

import pytest
from memorias import cell, memoria, pdf_text, write
from pytest import approx

from calc import check, given
from calc.core.checks import Verdict, overall
from calc.core.clauses import Clause, Outcome
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.refs import MECHANICS
from calc.core.run import Run
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteMaterials, gross_section
from calc.elements.foundations import PadFooting
from calc.elements.frame_members import FrameMembers
from calc.elements.ledger import close_ledger
from calc.elements.loads import BuildUp, Imposed
from calc.elements.steel import SteelBeam, SteelColumn, SteelMember
from calc.elements.structure import Bar, Frame, Nodal, Uniform, truss
from calc.elements.timber import Timber, TimberSection

G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
HELD = {"steel": "S275", "top_restraint": "continuo", "stiffeners": True, "own_weight": False}


@pytest.fixture
def run():
    with Run() as made:
        yield made


def gaps(run, kind):
    return [name for gap in close_ledger(run).gaps if gap.kind == kind for name in gap.names]


def portal(beam="IPE 330", column="HEB 240", load="20 kN/m"):
    return Frame(
        "Pórtico",
        nodes={"A": (0, 0), "B": (0, "3 m"), "C": ("6 m", "3 m"), "D": ("6 m", 0)},
        bars={"P1": Bar("A", "B", column), "V": Bar("B", "C", beam), "P2": Bar("D", "C", column)},
        supports={"A": "empotrado", "D": "empotrado"},
        loads=[Uniform(G, load, on="V")],
        combinations=Combinations([G]),
    )


def test_loads_and_actions_that_nothing_carries_are_named(run):
    floor, screed = (
        BuildUp("Forjado", {"Chapa": "2 kN/m2"}, action=G),
        BuildUp("Solado", {"a": "1 kN/m2"}, action=G),
    )
    cases = Combinations([floor, screed, Imposed("Vestíbulo", "C3"), W])
    SteelBeam("Viga", profile="IPE 220", length="5 m", loads=floor.loads("3 m"), combinations=cases, **HELD)
    assert gaps(run, "action") == ["Solado", "Vestíbulo", "W"]


def test_a_load_in_the_author_s_own_check_is_carried(run):
    floor = BuildUp("Forjado", {"Chapa": "2 kN/m2"})
    check("Carga", floor.weight <= given("q", "3 kN/m2"))
    assert gaps(run, "action") == []


@pytest.mark.parametrize(("beam", "verdict"), [("IPE 160", Verdict.NOT_CHECKED), ("IPE 330", Verdict.PASS)])
def test_an_unchecked_bar_is_named_and_does_not_pass_if_plainly_overloaded(run, beam, verdict):
    # At least 1,35·20·6²/16 = 61 kN·m, against 34 for an IPE 160; at most 124, against 221 for an IPE 330.
    frame = portal(beam)
    SteelColumn("P1", frame=frame, bar="P1", steel="S275")
    assert gaps(run, "bar") == ["V", "P2"]
    assert gaps(run, "support") == ["A", "D"]
    assert overall(run.checks) is verdict
    assert sum(made.key.startswith("unchecked") for made in run.checks) == (verdict is not Verdict.PASS)


def test_the_load_reaches_the_ground_through_a_beam_and_a_post(run):
    cases = Combinations([G])
    beam = SteelBeam(
        "Viga", profile="IPE 300", length="6 m", loads=[Uniform(G, "10 kN/m")], combinations=cases, **HELD
    )
    post = SteelColumn(
        "Pilar",
        profile="HEB 160",
        steel="S275",
        height="3 m",
        loads=beam.as_loads("A", at="3 m"),
        combinations=cases,
        own_weight=False,
    )
    PadFooting(
        "Zapata",
        forces=post.reaction(),
        materials=ConcreteMaterials(cover="50 mm"),
        size="1x1x0,5 m",
        bottom="Ø12c/20",
        allowable="200 kN/m2",
    )
    flows = [(f.applied, f.passed, f.grounded, f.unfollowed) for f in close_ledger(run).flows]
    assert flows == [approx((60e3, 30e3, 0, 30e3), abs=0.01), approx((30e3, 0, 30e3, 0), abs=0.01)]
    assert not any(gap.warns for gap in run.ledger.gaps)


@pytest.mark.parametrize(("where", "lost"), [({"part": "vertical"}, ["I0"]), ({}, [])])
def test_a_component_that_is_not_passed_on_is_named(run, where, lost):
    cases = Combinations([G, W])
    sizes = {"span": "8 m", "panels": 4, "depth": "1 m", "chord": "SHS 80x4", "web": "SHS 50x4"}
    roof = truss("Cercha", loads=[Nodal(W, "S0", right="10 kN")], combinations=cases, **sizes)
    loads = roof.as_loads("I0", at="4 m", **where)
    SteelColumn(
        "Pilar",
        profile="HEB 200",
        steel="S275",
        height="4 m",
        ends="ménsula",
        loads=loads,
        combinations=cases,
    )
    assert gaps(run, "component") == lost


def test_what_the_ties_of_a_purlin_take_is_in_the_balance(run):
    loads = {"loads": [Uniform(G, "1 kN/m")], "combinations": Combinations([G])}
    SteelBeam("Correa", profile="IPE 140", length="5 m", slope="20°", ties=2, **loads, **HELD)
    vertical = close_ledger(run).flows[0]
    assert (vertical.applied, vertical.unfollowed) == approx((5e3, 5e3))


def test_one_call_checks_every_piece_as_its_own_element_would(run):
    frame = portal("IPE 200")
    every = FrameMembers("Barras", frame=frame, steel="S275", beams={"top_restraint": "continuo"})
    alone = SteelBeam("Viga", frame=frame, bar="V", steel="S275", top_restraint="continuo")
    assert every.verdict is Verdict.FAIL and every.utilisation == approx(alone.utilisation)
    assert [type(every.pieces[bar]) for bar in ("P1", "V", "P2")] == [SteelColumn, SteelBeam, SteelColumn]
    assert gaps(run, "bar") == []


@pytest.mark.parametrize(("sway", "passes"), [(None, False), ({"flexible": "Cerramiento de chapa"}, True)])
def test_one_call_checks_the_sway_too(sway, passes):
    post = Frame(
        "Poste",
        nodes={"A": (0, 0), "B": (0, "4 m")},
        bars={"P": ("B", "A")},
        supports={"A": "empotrado"},
        section="HEB 200",
        loads=[Nodal(W, "B", right="5 kN")],
        combinations=Combinations([G, W]),
    )
    made = FrameMembers("Barras", frame=post, steel="S275", sway=sway)
    assert made.verdict.acceptable is passes
    if not passes:  # P·h³/(3·E·I) against H/500
        assert made.utilisation == approx(5e3 * 4**3 / (3 * 210e9 * 5696e-8) / 0.008, rel=1e-3)


def test_the_tubes_of_a_bracket_need_no_bearing():
    bracket = Frame(
        "Ménsula",
        nodes={"A": (0, 0), "B": (0, "1 m"), "C": ("1,5 m", "1 m")},
        bars={"Puntal": ("A", "C"), "Tirante": ("B", "C")},
        supports={"A": "articulado", "B": "articulado"},
        hinges=["C"],
        section="SHS 80x4",
        loads=[Nodal(G, "C", down="10 kN")],
        combinations=Combinations([G]),
    )
    assert FrameMembers("Barras", frame=bracket, steel="S275").verdict is Verdict.PASS


def test_one_call_takes_a_timber_truss_and_a_concrete_frame(run):
    wood = TimberSection("100x160", Timber("C24", service_class=1))
    loads = {"loads": [Uniform(G, "1 kN/m", on="superior")], "combinations": Combinations([G], name="Otras")}
    roof = truss("Cercha", span="8 m", panels=4, pitch="25°", chord=wood, web=wood, **loads)
    assert set(FrameMembers("Madera", frame=roof).pieces) == set(roof.bars)
    materials = ConcreteMaterials()
    frame = portal(*(gross_section(materials, width="30 cm", depth=h) for h in ("50 cm", "35 cm")))
    with pytest.raises(InputError, match="bars y links"):
        FrameMembers("Sin armar", frame=frame, materials=materials)
    made = FrameMembers(
        "Hormigón", frame=frame, materials=materials, columns={"bars": "4Ø20", "links": "cØ8c/15"}
    )
    assert made.pieces["P2"].depth.si == approx(0.35) and made.pieces["V"].shape.h.si == approx(0.5)


def test_forces_from_a_frame_cannot_be_given_a_shorter_length():
    frame = portal()

    def doubted(length):
        made = SteelMember("Viga", profile="IPE 330", steel="S275", forces=frame.forces("V"), length=length)
        return any(each.key == "typed_length" for each in made.checks)

    assert doubted("5,8 m") and not doubted("5,9 m")


def test_every_clause_ends_in_one_of_four_ways():
    with Element("Viga") as made:
        check("Flexión", given("a", 1) <= given("b", 2))
        made.account(
            Clause(MECHANICS, "la flexión", checks=["flexión"]),
            Clause(MECHANICS, "la torsión", checks=["torsión"], applies=False),
            Clause(MECHANICS, "el fuego", topic="fire"),
            Clause(MECHANICS, "las uniones", topic="joints"),
        )
        made.hand_over("fire", Element("Incendio"))
        assert made.verdict is Verdict.PASS
        made.account(Clause(MECHANICS, "el cortante", checks=["cortante"]))
    ended = [Outcome.CHECKED, Outcome.NOT_APPLICABLE, Outcome.ELSEWHERE, *[Outcome.NOT_CHECKED] * 2]
    assert [clause.outcome(made) for clause in made.clauses] == ended
    assert made.verdict is Verdict.NOT_CHECKED


def test_the_build_warns_and_the_memoria_lists(tmp_path):
    code = """from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Span, Uniform
G, S = Action("G", "Peso", "permanente"), Action("S", "Nieve *1*", "nieve")
c = Combinations([G, S])
display(c, Span("Viga", length="6 m", section="IPE 120", loads=[Uniform(G, "9 kN/m")], combinations=c))"""
    folder = write(tmp_path, cell(code))
    assert (
        "Ningún elemento recibe la acción «Nieve *1*»"
        in memoria("build", folder, "--engine", "embedded").output
    )
    text = pdf_text((folder / "salida" / "memoria.pdf").read_bytes())
    assert "Ningún elemento comprueba la resistencia de «Viga»" in text and "«Nieve *1*»" in text
    results = json.loads((folder / "salida" / "results.json").read_text("utf-8"))
    assert results["verdict"] == "not_checked"
    assert [gap["kind"] for gap in results["ledger"]["gaps"]] == ["action", "bar", "support"]
