"""Columns whose effective lengths come from their frame, against Anejo 19, 5.8.3.2, by hand."""

from math import sqrt

import pytest
from pytest import approx

from calc import Verdict
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteBeam, ConcreteMaterials, gross_section
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.structure import Bar, Frame, Nodal, Point, Uniform

G = Action("G", "G", "permanente")
COLUMN = {"width": "30 cm", "depth": "30 cm", "bars": "4Ø20", "links": "cØ8c/15", "end_links": "cØ8c/10"}
STIFFNESS = (30**3 / 3.5) / (60**3 / 5)
"""The column's EI/l over the beam's."""


@pytest.fixture(autouse=True)
def unrecorded():
    with trial():
        yield


def section(depth):
    return gross_section(ConcreteMaterials(), width="30 cm", depth=f"{depth} cm")


def frame(nodes, bars, supports, loads):
    places = {name: (f"{x} m", f"{y} m") for name, (x, y) in nodes.items()}
    model = {"nodes": places, "bars": bars, "supports": supports, "loads": loads}
    return Frame("F", section=section(30), combinations=Combinations([G]), **model)


def portal(feet="articulado", load=150, way=1, column=None, other=30, **supports):
    nodes = {"A": (0, 0), "B": (0, 3.5), "C": (5 * way, 3.5), "D": (5 * way, 0)}
    nodes |= {"M": (0, 1.2)} if column and len(column) > 1 else {}
    bars = {"V": Bar("B", "C", section(60)), "Q": Bar("D", "C", section(other))} | (
        column or {"P": ("A", "B")}
    )
    loads = [Uniform(G, "20 kN/m", on="V"), Nodal(G, ["B", "C"], down=f"{load} kN")]
    return frame(nodes, bars, dict.fromkeys("AD", feet) | supports, loads)


def column(**arguments):
    if "frame" in arguments:
        arguments.setdefault("bar", "P")
    return ConcreteColumn("P", materials=ConcreteMaterials(), **COLUMN | arguments)


def faults(element):
    return {made.key for made in element.checks if not made.verdict.acceptable}


def ratio(element, key="compressed"):
    return next(made.utilisation for made in element.checks if made.key == key)


def test_an_unbraced_portal_gives_its_columns_their_sway_length():
    k = max(STIFFNESS / (6 * 0.5), 0.1)
    made = column(frame=portal())
    assert made.buckling_lengths["y"].si == approx(3.5 * 2 * (1 + k / (1 + k)))
    assert made.buckling_lengths["z"].si == approx(3.5)
    assert column(frame=portal("empotrado")).buckling_lengths["y"].si == approx(3.5 * sqrt(1.5))


def test_a_braced_portal_gives_them_their_braced_length():
    k = STIFFNESS / (2 * 0.5)
    made = column(frame=portal(C="articulado"))
    assert made.buckling_lengths["y"].si == approx(1.75 * sqrt(2 * (1 + k / (0.45 + k))))
    assert faults(column(frame=portal(C="articulado"), ends="biarticulado")) == set()
    assert faults(column(frame=portal(C="articulado"), ends="biempotrado")) == {"declared_length"}


def test_a_wall_braces_the_column_beside_it():
    assert column(frame=portal("empotrado", other=150)).buckling_lengths["y"].si < 0.7 * 3.5


@pytest.mark.parametrize(
    "declared",
    [{"ends": "empotrado-articulado"}, {"buckling_y": "6 m"}, {"flexibility": (0, 0.1)}, {"sway": False}],
)
def test_a_milder_declaration_is_named_and_not_used(declared):
    made = column(frame=portal(), **declared)
    doubt = next(each for each in made.checks if each.key == "declared_length")
    assert doubt.verdict is Verdict.NOT_CHECKED
    assert f"«{next(iter(declared))}»" in str(doubt.reason)
    assert made.buckling_lengths["y"].si > 7


def test_a_more_severe_declaration_stands():
    made = column(frame=portal(load=50), buckling_y="9 m")
    assert made.buckling_lengths["y"].si == 9
    assert "declared_length" not in faults(made)


@pytest.mark.parametrize(("load", "stands"), [(150, True), (500, False)])
def test_a_portal_may_be_declared_braced_only_if_apendice_h_allows(load, stands):
    """Each column buckles at about 15 200 kN, and a tenth of 0,4/1,2 of that is 507."""
    made = column(frame=portal("empotrado", load), sway=False)
    assert ("declared_length" not in faults(made)) is stands
    assert bool(made.buckling_lengths["y"].si < 3.5) is stands


@pytest.mark.parametrize(
    "drawing", [{"way": -1}, {"column": {"P": ("B", "A")}}, {"column": {"P": ("M", "A"), "R": ("M", "B")}}]
)
def test_the_drawing_changes_nothing(drawing):
    assert ratio(column(frame=portal(**drawing))) == approx(ratio(column(frame=portal())), rel=0.01)


def test_a_group_is_checked_storey_by_storey():
    nodes = {f"{side}{n}": (x, y) for side, x in (("L", 0), ("R", 5)) for n, y in enumerate((0, 4, 7))}
    bars = {f"{s}-{n}": Bar(f"{s}{n - 1}", f"{s}{n}", group=s) for s in "LR" for n in (1, 2)}
    bars |= {f"V{n}": Bar(f"L{n}", f"R{n}", section(50), group="V") for n in (1, 2)}
    model = frame(nodes, bars, dict.fromkeys(("L0", "R0"), "empotrado"), [Uniform(G, "40 kN/m", on="V")])
    whole, parts = column(frame=model, bar="L"), [column(frame=model, bar=f"L-{n}") for n in (1, 2)]
    assert ratio(whole) == approx(max(map(ratio, parts)))
    assert [part.buckling_lengths["z"].si for part in parts] == [4, 3]
    # The two storeys share the first beam.
    k = (30**3 / 4 + 30**3 / 3) / (6 * 0.5 * 50**3 / 5)
    assert parts[0].buckling_lengths["y"].si == approx(4 * sqrt(1 + 10 * 0.1 * k / (0.1 + k)))


def test_a_mast_is_a_cantilever_in_both_planes():
    model = frame(
        {"A": (0, 0), "B": (0, 3)}, {"P": ("A", "B")}, {"A": "empotrado"}, [Nodal(G, "B", down="90 kN")]
    )
    assert faults(column(frame=model, ends="ménsula")) == set()
    made = column(frame=model, ends="biarticulado")
    assert faults(made) == {"declared_length"}
    assert [length.si for length in made.buckling_lengths.values()] == approx([6 * (1 + 0.1 / 1.1), 6])


def test_each_plane_is_analysed_with_its_own_ends():
    loads = [Point(G, "100 kN", at="3 m"), Uniform(G, "2 kN/m", direction="lateral")]
    made = column(
        loads=loads, combinations=Combinations([G]), height="3 m", ends="biarticulado", ends_z="ménsula"
    )
    assert abs(made.forces.column("M_z")).max() == approx(1.35 * 2e3 * 3**2 / 2)


def test_a_typed_column_that_is_only_stretched_is_doubted():
    assert "sign" in faults(column(forces={"N": "300 kN"}, height="3 m", ends="biarticulado"))


def test_a_column_that_mostly_bends_needs_the_least_steel_of_a_beam():
    def stout(N):
        forces = {"N": f"{-N} kN", "M_y": "50 kN·m"}
        return column(width="60 cm", depth="60 cm", bars="4Ø12", forces=forces, height="3 m", ends="ménsula")

    least = 600**3 / 6 / 480 * 0.3 * 25 ** (2 / 3) / 434.78
    assert ratio(stout(20), "bending_steel") == approx(least / 226.2, rel=1e-3)
    # The compression enters the section at 166,7 kN.
    assert "bending_steel" in faults(stout(166)) - faults(stout(167))


def leaning(load, foot="empotrado"):
    """A 3 m column with 10 kN across its head, on which a strut with `load` leans."""
    nodes = {"A": (0, 0), "B": (0, 3), "C": (5, 3), "D": (5, 0)}
    tie = Bar("B", "C", section(60), hinged="ambos" if foot == "empotrado" else "final")
    bars = {"P": ("A", "B"), "V": tie, "S": Bar("D", "C", section(60), hinged="ambos")}
    loads = [Nodal(G, "B", right="10 kN", down="10 kN"), Nodal(G, "C", down=f"{load} kN")]
    places = {name: (f"{x} m", f"{y} m") for name, (x, y) in nodes.items()}
    model = {"nodes": places, "bars": bars, "supports": {"A": foot, "D": "articulado"}, "loads": loads}
    return Frame("F", section=section(30), combinations=Combinations([G]), own_weight=False, **model)


def swayed_moment(load, flexibility):
    """H·l/(1 − P·δ/l), with the lean of 1/200 and a quarter of the stiffness."""
    weight = 1.35 * (load + 10) * 1e3
    return (13.5e3 + weight / 200) * 3 / (1 - weight * 4 * flexibility / 3)


def test_a_column_and_its_footing_carry_the_struts_that_lean_on_it():
    made = column(frame=leaning(600))
    expected = swayed_moment(600, 3**3 / (3 * 31.476e9 * 0.3**4 / 12))
    assert made.moments["y"].si == approx(expected, rel=0.01)
    assert abs(made.reaction().situations("persistent").column("M_y")).max() == approx(expected, rel=0.01)
    assert made.buckling_lengths["y"].si > 6
    assert not column(frame=leaning(1400)).verdict.acceptable


def test_a_beam_takes_the_second_order_moment_of_its_column():
    flexibility = 3**2 * (3 / 0.3**4 + 5 / (0.3 * 0.6**3)) * 12 / (3 * 31.476e9)
    size = {"width": "30 cm", "depth": "60 cm"}
    made = ConcreteBeam("V", materials=ConcreteMaterials(), frame=leaning(400, "articulado"), bar="V", **size)
    moment = next(each for each in made.checks if each.key == "bending_bottom").depends_on[0]
    assert moment.si == approx(swayed_moment(400, flexibility), rel=0.01)
