"""A truss's chords (DB SE-A 6.3.2.4), and what a member says of inputs that are easy to mistake."""

import math

import pytest
from pytest import approx

from calc.catalog import profile
from calc.core.checks import Verdict
from calc.core.element import Paragraph
from calc.core.errors import InputError
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelBeam, SteelMember
from calc.elements.structure import Frame, Nodal, Uniform, truss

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
    assert chord(buckling_z="2,1 m", buckling_y="1 m").verdict is Verdict.NOT_CHECKED


def test_a_missing_post_leaves_a_chord_its_whole_length():
    nodes = {"A": (0, 0), "B": ("2 m", 0), "C": ("4 m", 0), "D": ("2 m", "1 m")}
    for bars, length in (("AB BC AD DC", 4), ("AB BC AD DC BD", 2)):
        frame = Frame(
            "Viga",
            nodes=nodes,
            bars={name: tuple(name) for name in bars.split()},
            supports={"A": "articulado", "C": "deslizante"},
            section="HEB 100",
            **loaded("AB"),
        )
        chord = SteelMember("Cordón", frame=frame, bar="AB", steel="S275")
        assert chord.buckling_lengths["y"].si == approx(length)


def lattice(push, panels, bar="superior", down=0.01, **design):
    loads = [Nodal(G, "S2", down=f"{down} kN"), Nodal(G, ["S0", "I0"], right=f"{push} kN")]
    loads.append(Nodal(G, [f"S{panels}", f"I{panels}"], right=f"{-push} kN"))
    sizes = {
        "span": f"{panels} m",
        "panels": panels,
        "depth": "0,5 m",
        "chord": "SHS 100x4",
        "web": "SHS 60x4",
    }
    frame = truss("Puntal", loads=loads, combinations=Combinations([G]), own_weight=False, **sizes)
    return SteelMember("Cordón", frame=frame, bar=bar, steel="S275", buckling_z="1 m", **design)


@pytest.mark.parametrize("push", [0.1, -60])
def test_a_lattice_that_bends_or_pulls_buckles_between_nodes(push):
    chord = lattice(push, 8, down=10)
    assert chord.buckling_lengths["y"].si == approx(1) and "6.3.2.6" not in said(chord)


def test_a_lattice_compressed_as_a_whole_buckles_as_engesser_says():
    chord, web = lattice(20, 20), profile("SHS 60x4")
    E, p = 210e9, chord.profile
    euler = math.pi**2 * E * (p.A.si * 0.5**2 / 2 + 2 * p.I_strong.si) / 20**2
    shear = E * web.A.si * 0.5**2 / (1.25**1.5 + 0.5**3)
    panel = math.pi**2 * E * p.I_strong.si
    critical = 1 / (2 / euler + 2 / shear + 1 / panel)
    # The closed form spreads the web along the lattice, and leaves out its lean.
    assert chord.struts["y"].critical.si == approx(critical, 0.03) and "6.3.2.6" in said(chord)
    assert lattice(20, 20, "CS3").buckling_lengths["y"].si == approx(chord.buckling_lengths["y"].si)
    assert "declared_length" in [check.key for check in lattice(20, 20, buckling_y="1 m").checks]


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
