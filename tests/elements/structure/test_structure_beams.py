from itertools import product
from math import cos, radians, sin

import numpy as np
import pytest
from hypothesis import given as sampled
from hypothesis import settings
from hypothesis import strategies as st
from pytest import approx

from calc import check, given
from calc.core.checks import Verdict
from calc.core.errors import CalcError, InputError, UsageError
from calc.core.solved import Solved
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import ContinuousBeam, Linear, Point, Section, Span, Uniform, design_forces

G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
Q = Action("Q", "Uso", "uso", category="A1")
COMMON = {"section": "IPE 200", "combinations": Combinations([G, Q, W]), "own_weight": False}


def peak(forces, name):
    return np.abs(forces.situations("persistent").column(name)).max()


@pytest.mark.parametrize(
    ("supports", "moment", "shear", "deflection"),
    [
        ("biapoyada", 1 / 8, 1 / 2, 5 / 384),
        ("voladizo", 1 / 2, 1, 1 / 8),
        ("empotrada-apoyada", 1 / 8, 5 / 8, 0.005416),
        ("biempotrada", 1 / 12, 1 / 2, 1 / 384),
    ],
)
def test_standard_beams_print_their_formula(supports, moment, shear, deflection):
    beam = Span("V", length="4 m", supports=supports, loads=[Uniform(W, "-2 kN/m")], **COMMON)
    row = beam.forces().situations("persistent").peaks().row(0)
    assert (row.M_y.si, row.V_z.si) == approx((3000 * 16 * moment, 3000 * 4 * shear))
    assert row.M_y.formula and row.V_z.formula
    stiffness = 210e9 * beam.section.I_strong.si
    assert beam.deflections().peak({W: 1})[0] == approx(deflection * 2000 * 256 / stiffness, rel=1e-3)
    assert beam.deflections().cantilever == (supports == "voladizo")


SHAPES = [{"supports": s} for s in ("biapoyada", "voladizo", "empotrada-apoyada", "biempotrada")]
SHAPES += [{"overhang": "2 m"}, {"overhang": "1 m", "left_overhang": "2 m"}]
SHAPES += [{"supports": "empotrada-apoyada", "overhang": "1 m"}, {"slope": "20°", "incline": "10°"}]


@pytest.mark.parametrize("shape", SHAPES)
@settings(derandomize=True, max_examples=4, deadline=None)
@sampled(st.integers(-9, 9), st.integers(1, 30), st.integers(0, 50))
def test_closed_forms_agree_with_the_solver(shape, q, P, at):
    loads = [Uniform(G, f"{q} kN/m"), Uniform(Q, "3 kN/m", direction="proyectada")]
    loads += [Point(Q, f"{P} kN", f"{at} dm"), Point(G, "4 kN", "1 m")]
    forces = Span("V", length="5 m", loads=loads, **shape, **COMMON).forces().situations("persistent")
    derived = 0
    for index, name in product(range(len(forces)), ("M_y", "V_z", "M_z", "V_y")):
        value = forces.row(index).size(name)
        derived += not isinstance(value.expr, Solved)
        assert value.si == approx(abs(forces.column(name)[index]), rel=1e-5, abs=0.01)
    assert derived


def test_a_triangular_load_goes_to_the_solver():
    beam = Span("V", length="6 m", loads=[Linear(W, "0 kN/m", "10 kN/m")], **COMMON)
    moment = beam.forces().situations("persistent").peaks().row(0).M_y
    assert isinstance(moment.expr, Solved)
    assert moment.si == approx(15e3 * 36 / (9 * 3**0.5))


def test_patterns_reach_the_envelope_of_every_arrangement():
    spans = ["4 m", "6 m", "3 m", "5 m"]
    beam = ContinuousBeam("V", spans=spans, loads=[Uniform(Q, "5 kN/m")], **COMMON)
    singles = [
        ContinuousBeam("V", spans=spans, loads=[Uniform(Q, "5 kN/m", on=on)], pattern=False, **COMMON)
        for mask in product((0, 1), repeat=4)
        if (on := [i + 1 for i in range(4) if mask[i]])
    ]
    for span, name, extreme in product((1, 2, 3, 4), ("M_y", "V_z"), (np.min, np.max)):
        expected = extreme([extreme(single.forces(span).column(name)) for single in singles])
        assert extreme(beam.forces(span).column(name)) == approx(expected)


def test_patterns_grow_with_the_spans_and_not_with_their_power():
    beam = ContinuousBeam("V", spans=["5 m"] * 14, loads=[Uniform(Q, "5 kN/m")], **COMMON)
    assert sum(case.situation == "persistent" for case in beam.forces().cases) < 6 * 14


def test_a_reaction_is_passed_on_under_its_worst_pattern():
    beam = ContinuousBeam(
        "V", spans=["5 m"] * 3, loads=[Uniform(Q, "2 kN/m"), Uniform(G, "2 kN/m")], **COMMON
    )
    assert {x.action: x.value.si for x in beam.as_loads("B", at="1 m")} == approx(
        {Q: 12e3, Q.reversed: -1e3, G: 11e3}
    )


def test_joists_load_their_beam_with_half_their_span():
    loads = [Uniform(G, "2 kN/m2", width="0,6 m")]
    spread = Span("V", length="4 m", loads=loads, **COMMON).as_loads("A", spacing="0,6 m")
    beam = Span("J", length="5 m", loads=spread, **COMMON)
    assert peak(beam.forces(), "M_y") == approx(1.35 * (2e3 * 4 / 2) * 5**2 / 8)


def test_a_reaction_is_passed_on_at_a_place_or_over_a_positive_spacing():
    joist = Span("V", length="4 m", loads=[Uniform(G, "2 kN/m")], **COMMON)
    for where in ({}, {"at": "1 m", "spacing": "1 m"}):
        with pytest.raises(UsageError, match="spacing="):
            joist.as_loads("A", **where)
    with pytest.raises(CalcError, match="mayor que cero"):
        joist.as_loads("A", spacing="-1 m")


def test_no_component_of_a_reaction_is_dropped_silently():
    purlin = Span("V", length="4 m", slope="30°", loads=[Uniform(G, "2 kN/m")], **COMMON)
    with pytest.raises(UsageError, match="part="):
        purlin.as_loads("A", at="1 m", direction="gravedad")
    assert [load.value.si for load in purlin.as_loads("A", at="1 m")] == approx([4000])
    assert purlin.reactions("A", "vertical")[G].si == approx(4000)
    assert purlin.reactions("A", "lateral")[G].si == approx(2000)
    assert purlin.reactions("A", "horizontal") == {}


def test_a_sag_rod_quarters_the_weak_moment():
    purlin = Span("V", length="4 m", slope="30°", ties=1, loads=[Uniform(G, "2 kN/m")], **COMMON)
    assert peak(purlin.forces(), "M_z") == approx(1350 * 2**2 / 8)


def test_five_span_wall_rail_of_a_published_memoria():
    loads = [Uniform(W, "1624 N/m", direction="normal"), Uniform(G, "254,08 N/m")]
    options = COMMON | {"section": "HEA 120"}
    rail = ContinuousBeam("V", spans=["7,25 m"] * 5, slope="90°", loads=loads, **options)
    found = [peak(rail.forces(), name) for name in ("M_y", "M_z", "V_z", "V_y")]
    assert found == approx([13478, 1897.8, 10690, 1505], rel=3e-4)
    assert [peak(rail.reaction("B"), name) for name in ("N", "V_y")] == approx([19985, 2814], rel=3e-4)
    assert rail.deflections(1).peak({G: 1}) == approx((9.51e-3, 3.2), rel=5e-3)


def test_timber_rafter_of_a_published_memoria():
    section = Section(name="100×160", A="160 cm2", I_strong="3413,33 cm4", E="11600 MPa")
    loads = [
        Uniform(G, "148,52 N/m"),
        Uniform(W, "-750 N/m", direction="normal", start="0,93 m"),
        Uniform(W, "-1211 N/m", direction="normal", end="0,93 m"),
    ]
    rafter = Span("V", length="3,3647 m", incline="15°", loads=loads, **COMMON | {"section": section})
    assert [peak(rafter.forces(), name) for name in ("V_z", "M_y")] == approx([2253.8, 1583.1], rel=1e-3)
    assert peak(rafter.forces(), "N") == approx(1.35 * 148.52 * 3.3647 * sin(radians(15)))
    assert rafter.reactions("B")[G].si == approx(148.52 * 3.3647 / 2 * cos(radians(15)))


def test_shear_deformation_adds_its_term():
    section = Section(name="R", A="120 cm2", I_strong="4000 cm4", E="10000 MPa", G="600 MPa")
    beam = Span("V", length="2 m", loads=[Uniform(G, "3 kN/m")], shear=True, **COMMON | {"section": section})
    assert beam.deflections().peak({G: 1})[0] == approx(5 * 3000 * 16 / 384 / 4e5 + 3000 * 4 / 8 / 6e6)


@pytest.mark.parametrize("load", [Point(G, "1 kN", "5 m"), Uniform(G, "1 kN/m", on=2), "1 kN/m"])
def test_a_load_that_is_not_on_the_beam_is_refused(load):
    with pytest.raises(InputError):
        Span("V", length="4 m", loads=[load], **COMMON)


def test_typed_forces_are_checked_by_their_size():
    forces = design_forces([{"M_y": "5 kN·m"}, {"name": "B", "M_y": "-12 kN·m", "N": "-3 kN"}], source="X")
    result = forces.check(lambda row: check("M", row.M_y <= given("R", "10 kN·m")))
    assert result.verdict is Verdict.FAIL and result.utilisation == approx(1.2)
    assert (forces.row(1).compression.si, forces.row(1).tension.si) == (3000, 0)
    assert forces.row(0).M_y.is_input
    with pytest.raises(InputError, match="M_y"):
        design_forces(My="5 kN·m")


def test_the_uplift_of_a_patterned_action_reaches_the_next_beam():
    upper = ContinuousBeam("V", spans=["4 m"] * 2, loads=[Uniform(Q, "4 kN/m")], **COMMON)
    loads = upper.as_loads("A", at="2 m")
    # Two equal spans with one loaded: 7qL/16 at its end, and −qL/16 at the other.
    assert {x.action: x.value.si for x in loads} == approx({Q: 7e3, Q.reversed: -1e3})
    moments = Span("J", length="4 m", loads=loads, **COMMON).forces().situations("persistent").column("M_y")
    assert (moments.min(), moments.max()) == approx((-1.5e3, 1.5 * 7e3))
