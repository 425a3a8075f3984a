"""A column of any material is not passed on forces that hide its load."""

import pytest
from pytest import approx

from calc import InputError, Verdict
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteMaterials
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.foundations import PadFooting
from calc.elements.steel import SteelColumn
from calc.elements.structure import Frame, Point, Span, Uniform
from calc.elements.timber import Timber, TimberPost

G = Action("G", "Peso", "permanente")
LOADED = {"combinations": Combinations([G]), "own_weight": False}
COLUMNS = {
    "steel": lambda **given: SteelColumn("P", profile="HEB 200", steel="S275", **given),
    "timber": lambda **given: TimberPost(
        "P", section="240x240", timber=Timber("C24", service_class=1), **given
    ),
    "concrete": lambda **given: ConcreteColumn(
        "P",
        materials=ConcreteMaterials(),
        width="30 cm",
        depth="30 cm",
        bars="4Ø16",
        links="cØ8c/10",
        **given,
    ),
}


def verdict(material, ends="biarticulado", **forces):
    return COLUMNS[material](forces=forces, height="2 m", ends=ends).verdict


@pytest.mark.parametrize("material", ["steel", "timber"])
def test_a_compression_typed_without_its_sign_does_not_pass(material):
    assert verdict(material, N="50 kN") is Verdict.NOT_CHECKED
    assert verdict(material, N="-50 kN") is Verdict.PASS


@pytest.mark.parametrize("material", COLUMNS)
def test_a_cantilever_s_shear_needs_its_moment(material):
    assert verdict(material, "ménsula", N="-5 kN", V_z="2 kN") is Verdict.NOT_CHECKED
    assert verdict(material, "ménsula", N="-5 kN", V_z="2 kN", M_y="4 kN·m") is Verdict.PASS


def rafter(**seat):
    loads = [Uniform(G, "5 kN/m")]
    return Span("Par", length="4 m", section="IPE 200", incline="30°", loads=loads, **seat, **LOADED)


@pytest.mark.parametrize("material", COLUMNS)
def test_a_reaction_in_a_rafter_s_axes_is_no_vertical_load(material):
    given = {"height": "2 m", "ends": "biarticulado"}
    with pytest.raises(InputError, match="ejes de una pieza inclinada"):
        COLUMNS[material](forces=rafter().reaction("B"), **given)
    level = COLUMNS[material](forces=rafter(seat="horizontal").reaction("B"), **given)
    assert level.forces.situations("persistent").column("N").min() == approx(-1.35 * 10_000)


def test_nor_for_a_footing():
    pad = {"size": "1x1x0,5 m", "column": "30x30 cm", "bottom": "Ø12c/20", "allowable": "200 kN/m2"}
    with pytest.raises(InputError, match="ejes de una pieza inclinada"):
        PadFooting("Z", forces=rafter().reaction("B"), materials=ConcreteMaterials(), **pad)


def test_a_frame_s_column_gives_its_own_reaction():
    frame = Frame(
        "F",
        nodes={"A": (0, 0), "B": (0, "3 m"), "C": ("4 m", "3 m"), "D": ("4 m", 0)},
        bars={"P1": ("A", "B"), "V": ("B", "C"), "P2": ("C", "D")},
        supports=dict.fromkeys("AD", "articulado"),
        section="HEB 200",
        loads=[Point(G, "40 kN", at="3 m", on="V")],
        **LOADED,
    )
    column = SteelColumn("P", frame=frame, bar="P2", steel="S275")
    assert column.reactions()[G].si == approx(30_000)
    assert column.reaction().situations("characteristic").column("N") == approx(-30_000)
    with pytest.raises(InputError, match="apoyo de P: D"):
        column.as_loads("A", at="1 m")


def test_a_purely_vertical_reaction_needs_no_part():
    column = COLUMNS["steel"](height="3 m", loads=[Point(G, "40 kN", at="3 m")], **LOADED)
    assert [load.value.si for load in column.as_loads(at="1 m")] == approx([40_000])
