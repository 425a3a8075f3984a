"""A truss's chords (DB SE-A 6.3.2.4), and what a member says of inputs that are easy to mistake."""

import math

import pytest
from pytest import approx

from calc.core.element import Paragraph
from calc.core.errors import InputError
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelBeam, SteelMember
from calc.elements.structure import Frame, Nodal, Uniform, portal, truss

G = Action("G", "Peso", "permanente")


@pytest.fixture(autouse=True)
def unrecorded():
    with trial():
        yield


def loaded(on):
    return {"loads": [Uniform(G, "4 kN/m", on=on)], "combinations": Combinations([G])}


def said(element):
    return " ".join(str(item.text) for item in element.items if isinstance(item, Paragraph))


def test_a_chord_buckles_between_nodes_only_in_its_plane():
    sizes = {"span": "12 m", "panels": 6, "depth": "1 m", "pitch": "10°"}
    frame = truss("Cercha", chord="SHS 100x4", web="SHS 60x4", **sizes, **loaded("superior"))
    panel = 2 / math.cos(math.radians(10))

    def chord(**design):
        return SteelMember("Cordón", frame=frame, bar="superior", steel="S275", **design)

    loose, held = chord(), chord(buckling_z="2,1 m")
    assert [loose.buckling_lengths[axis].si for axis in "yz"] == approx([panel, 6 * panel])
    assert not loose.verdict.acceptable and "buckling_z" in said(loose)
    assert held.verdict.acceptable and "buckling_z" not in said(held)
    assert held.utilisation == approx(
        chord(buckling_z="2,1 m", buckling_y=f"{panel:.5f} m").utilisation, 1e-4
    )
    assert chord(buckling_y="4 m").buckling_lengths["y"].si == 4
    assert chord(ends="biarticulado").buckling_lengths["y"].si == approx(6 * panel)


def test_a_tie_a_missing_diagonal_or_a_lattice_column_makes_no_chord():
    sizes = {"span": "10 m", "height": "4 m", "pitch": "10°", "bases": "empotrado"}
    tied = portal("Pórtico", column="HEB 200", rafter="IPE 240", tie="Ø20", **sizes, **loaded("dinteles"))
    assert not is_chord(tied, ["D1", "D2"])
    nodes = {"A": (0, 0), "B": ("2 m", 0), "C": ("4 m", 0), "D": ("2 m", "1 m"), "E": ("4 m", "1 m")}
    upright = {name: place[::-1] for name, place in nodes.items()}
    braced = "AB BC AD BD DE CE BE"
    for places, bars, expected in (
        (nodes, braced[:-3], False),
        (nodes, braced, True),
        (upright, braced, False),
    ):
        frame = Frame(
            "Viga",
            nodes=places,
            bars={name: tuple(name) for name in bars.split()},
            supports={"A": "articulado", "C": "articulado"},
            section="HEB 100",
            **loaded("AB"),
        )
        assert is_chord(frame, ["AB", "BC"]) is expected


@pytest.mark.parametrize(("push", "length"), [(2, 2), (60, 8), (-60, 2)])
def test_a_lattice_compressed_as_a_whole_is_no_beam(push, length):
    loads = [Nodal(G, "S2", down="10 kN"), Nodal(G, "S0", right=f"{push} kN")]
    loads.append(Nodal(G, ["S4", "I4"], right=f"{-push} kN"))
    sizes = {"span": "8 m", "panels": 4, "depth": "0,5 m", "chord": "SHS 100x4", "web": "SHS 60x4"}
    frame = truss("Puntal", loads=loads, combinations=Combinations([G]), **sizes)
    chord = SteelMember("Cordón", frame=frame, bar="superior", steel="S275", buckling_z="2 m")
    assert chord.buckling_lengths["y"].si == approx(length)
    assert ("6.3.2.6" in said(chord)) is (length == 8)


def test_a_restraint_in_words():
    def beam(held):
        return SteelBeam(
            "Viga",
            profile="IPE 200",
            steel="S275",
            length="5 m",
            forces={"M_y": "15 kN·m"},
            top_restraint=held,
        )

    assert beam("no").utilisation == beam(False).utilisation == beam(None).utilisation
    for wrong in (True, "sí", "forjado"):
        with pytest.raises(InputError, match="«continuo», «no»"):
            beam(wrong)
