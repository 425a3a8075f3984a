"""DB SE 4.3.4, and the notes of table 3.1 of DB SE-AE that decide a floor's use."""

from math import pi, sqrt

import pytest
from pytest import approx

from calc import CalcError, Verdict
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteBeam, ConcreteMaterials
from calc.elements.loads import Imposed
from calc.elements.steel import SteelBeam
from calc.elements.structure import ContinuousBeam, Frame, Point, Span, Uniform
from calc.elements.structure.frequency import first_frequency

G = Action("G", "Peso", "permanente")
EI = 210e9 * 1943e-8


def bare(load=None):
    loads = load or Uniform(G, "9,81 kN/m")
    return {"section": "IPE 200", "own_weight": False, "loads": loads, "combinations": Combinations([G])}


def closed_form(root, length=4.0, mass=1000.0):
    return root**2 / (2 * pi * length**2) * sqrt(EI / mass)


@pytest.mark.parametrize(
    ("supports", "root"),
    [("biapoyada", pi), ("voladizo", 1.8751), ("empotrada-apoyada", 3.9266), ("biempotrada", 4.7300)],
)
def test_the_frequency_of_a_span(supports, root):
    beam = Span("V", length="4 m", supports=supports, **bare())
    assert first_frequency(beam) == approx(closed_form(root), rel=3e-3)


def test_equal_spans_a_frame_and_a_point_mass():
    assert first_frequency(ContinuousBeam("C", spans=["4 m"] * 3, **bare())) == approx(
        closed_form(pi), rel=3e-3
    )
    ends = {"nodes": {"A": (0, 0), "B": ("4 m", 0)}, "supports": {"A": "articulado", "B": "deslizante"}}
    frame = Frame("F", bars={"V": ("B", "A")}, **ends, **bare(Uniform(G, "9,81 kN/m", on="V")))
    assert first_frequency(frame, ["V"]) == approx(closed_form(pi), rel=3e-3)
    beam = Span("V", length="4 m", **bare(Point(G, "9,81 kN", "2 m")))
    assert first_frequency(beam) == approx(sqrt(48 * EI / 64 / 1000) / (2 * pi), rel=1e-3)


def floor_beam(name, use, length, loads=None):
    loads = loads or [Uniform(G, "2 kN/m"), use.loads("0,2 m")]
    beam = SteelBeam(
        name,
        profile="IPE 200",
        steel="S275",
        length=length,
        own_weight=False,
        top_restraint="continuo",
        loads=loads,
        combinations=Combinations([G, use]),
    )
    return beam, next((check for check in beam.checks if check.key == "vibration"), None)


@pytest.mark.parametrize(
    ("category", "activity", "load", "least"),
    [("C4", None, 1000, 8), ("C5", None, 1000, 7), ("C2", None, 800, 3.4), ("C1", "baile", 600, 7)],
)
def test_both_sides_of_each_limit(category, activity, load, least):
    use = Imposed("Sala", category, activity=activity)
    limit = sqrt(closed_form(pi, 1.0, (2000 + 0.6 * load) / 9.81) / least)
    for share, verdict in ((0.99, Verdict.PASS), (1.01, Verdict.FAIL)):
        assert floor_beam(f"V{share}", use, f"{share * limit:.4f} m")[1].verdict is verdict


def test_a_beam_is_as_flexible_as_itself_and_its_joists():
    use = Imposed("Sala", "C4")
    joist, _ = floor_beam("Vigueta", use, "4 m")
    _, made = floor_beam("Viga", use, "4 m", joist.as_loads("A", spacing="2 m"))
    assert 8 / made.utilisation == approx(closed_form(pi, mass=2600 / 9.81) / sqrt(2), rel=3e-3)


def test_other_floors_say_that_it_is_left_out_and_a_gym_cannot_deny_it():
    beam, made = floor_beam("V", Imposed("Vivienda", "A1"), "4 m")
    assert made is None and [str(subject) for subject in beam.omissions].count("vibraciones") == 1
    with pytest.raises(CalcError, match="C4"):
        Imposed("Gimnasio", "C4", activity="ninguna")


@pytest.mark.parametrize(
    ("arguments", "loads"),
    [
        ({"access": "C3"}, (5000, 4000)),
        ({"access": "C3", "public": False}, (1000, 2000)),
        ({"access": "A1"}, (1000, 2000)),
        ({"access": "B", "public": True}, (2000, 2000)),
        ({"access": "A1", "balcony": True}, (2000, 2000)),
    ],
)
def test_a_terrace_in_public_use_takes_the_load_of_its_access(arguments, loads):
    terrace = Imposed("Terraza", "F", **arguments)
    assert (terrace.uniform.si, terrace.concentrated.si) == approx(loads)


def test_a_public_access_needs_its_row():
    with pytest.raises(CalcError, match="subcategoría"):
        Imposed("Terraza", "F", access="C")


def test_a_concrete_beam_vibrates_with_its_cracked_stiffness():
    use = Imposed("Sala", "C4")
    beam = ConcreteBeam(
        "Viga",
        materials=ConcreteMaterials(cover="30 mm"),
        width="30 cm",
        depth="50 cm",
        length="6 m",
        own_weight=False,
        loads=[Uniform(G, "20 kN/m"), use.loads("2 m")],
        combinations=Combinations([G, use]),
    )
    made = next(check for check in beam.checks if check.key == "vibration")
    gross = pi / 72 * sqrt(31.5e9 * 0.3 * 0.5**3 / 12 / (26_000 / 9.81))
    assert 0.5 * gross < 8 / made.utilisation < 0.8 * gross
