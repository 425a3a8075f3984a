"""A beam is the piece that its model shows, however it is drawn or declared."""

import random
from itertools import pairwise

import pytest
from pytest import approx

from calc.core.checks import Verdict
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import (
    ConcreteBeam,
    ConcreteMaterials,
    ConcreteSection,
    ConcreteSlab,
    gross_section,
)
from calc.elements.structure import Bar, Frame, Nodal, Point, Uniform

G = Action("G", "G", "permanente")
SIZE = {"width": "30 cm", "depth": "50 cm"}
BARS = {"bottom": "4Ø20", "top": "4Ø20", "links": "cØ8c/15"}
TEE = {"width": "100 cm", "depth": "50 cm", "web": "25 cm", "flange": "10 cm"}


@pytest.fixture(autouse=True)
def unrecorded():
    with trial():
        yield


def frame(nodes, bars, supports, loads, size=SIZE, **more):
    section = gross_section(ConcreteMaterials(), **size)
    places = {name: (f"{x} m", f"{y} m") for name, (x, y) in nodes.items()}
    model = {"nodes": places, "bars": bars, "supports": supports, "loads": loads}
    return Frame("F", section=section, combinations=Combinations([G]), **model, **more)


def beam(code="CE", kind=ConcreteBeam, **arguments):
    if "loads" in arguments:
        arguments["combinations"] = Combinations([G])
    return kind("V", materials=ConcreteMaterials(code=code), **SIZE | arguments)


def named(element, key):
    return next(made for made in element.checks if made.key == key)


def faults(element):
    return {made.key for made in element.checks if not made.verdict.acceptable}


def factor_K(element):
    def search(value):
        if value.symbol == "K":
            return [value.si]
        return [k for each in value.depends_on for k in search(each)]

    return [search(made.depends_on[-1])[0] for made in element.checks if made.key.startswith("slenderness")]


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("ends", ["BC", "CB"])
def test_a_balcony_hogs_whichever_way_it_is_drawn(side, ends):
    nodes = {"A": (0, 0), "B": (0, 3), "C": (2 * side, 3)}
    model = frame(
        nodes, {"P": ("A", "B"), "V": tuple(ends)}, {"A": "empotrado"}, [Uniform(G, "30 kN/m", on="V")]
    )
    force = 628.32 * 500 / 1.15
    ratio = 1.35 * 33.75 * 2 / (force * (447 - force / (2 * 300 * 25 / 1.5)) / 1e6)
    bars = BARS | {"top": "2Ø20"}
    for made in (
        beam(frame=model, bar="V", **bars),
        beam(forces=model.forces("V"), length="2 m", **bars),
        beam(kind=ConcreteSection, forces=model.forces("V"), **bars),
    ):
        assert list(made.required) == ["top"]
        assert named(made, "bending_top").utilisation == approx(ratio, rel=2e-3)


@pytest.mark.parametrize("seed", range(6))
def test_a_continuous_beam_is_the_same_split_reversed_or_mirrored(seed):
    chance = random.Random(seed)
    spans = [chance.randrange(8, 19) / 2 for _ in range(1 + seed % 3)]
    load, size = f"{chance.randrange(10, 30)} kN/m", TEE if seed % 2 else SIZE
    layout = {"spans": [f"{span} m" for span in spans]} if spans[1:] else {"length": f"{spans[0]} m"}
    own = beam(loads=[Uniform(G, load)], **layout, **size, **BARS)
    edges = [sum(spans[:i]) for i in range(len(spans) + 1)]
    places = sorted([*edges, *(round(a + (b - a) * chance.uniform(0.2, 0.8), 2) for a, b in pairwise(edges))])
    way = chance.choice([1, -1])
    nodes = {f"N{i}": (way * x, 0) for i, x in enumerate(places)}
    bars = {a + b: Bar(*(a, b)[:: chance.choice([1, -1])], group="V") for a, b in pairwise(nodes)}
    supports = dict.fromkeys(list(nodes)[::2], "deslizante") | {"N0": "articulado"}
    model = frame(nodes, bars, supports, [Uniform(G, load, on="V")], size)
    whole = beam(frame=model, bar="V", **size, **BARS)
    assert whole.verdict is own.verdict
    ratios = [sorted(c.utilisation for c in made.checks if c.utilisation) for made in (whole, own)]
    assert ratios[0] == approx(ratios[1], rel=0.01)
    singles = [beam(frame=model, bar=name, **size, **BARS) for name in list(bars)[::2]]
    assert max(made.utilisation for made in singles) == approx(own.utilisation, rel=0.01)


def test_a_node_at_midspan_leaves_the_span_whole():
    size, nodes = {"width": "50 cm", "depth": "30 cm"}, {"A": (0, 0), "B": (3.5, 0), "C": (7, 0)}
    bars, supports = {"1": ("A", "B"), "2": ("B", "C")}, {"A": "articulado", "C": "deslizante"}
    model = frame(nodes, bars, supports, [Uniform(G, "12 kN/m", on=["1", "2"])], size)
    made = beam(frame=model, bar="1", **size, bottom="7Ø20", top="4Ø12", links="2cØ8c/15")
    active = named(made, "active")
    assert active.verdict is Verdict.FAIL
    assert active.depends_on[0].si / active.utilisation == approx(7 / 500)


def test_the_system_follows_the_continuity_and_a_declaration_may_only_be_more_severe():
    def three(**more):
        return beam(spans=["5 m"] * 3, loads=[Uniform(G, "20 kN/m")], **BARS, **more)

    assert factor_K(three()) == [1.3, 1.5, 1.3]
    assert (factor_K(made := three(system="biapoyada")), faults(made)) == ([1, 1, 1], set())
    assert faults(three(system="extremo")) == set()
    assert (factor_K(made := three(system="interior")), faults(made)) == ([1.3, 1.5, 1.3], {"system"})
    single = {"length": "5 m", "loads": [Uniform(G, "20 kN/m")], **BARS}
    assert faults(beam(system="interior", **single)) == {"system"}
    assert faults(beam(system="interior", supports="biempotrada", **single)) == set()


@pytest.mark.parametrize(("depth", "K"), [("25 cm", 1), ("80 cm", 1.5)])
def test_only_a_stiff_column_builds_a_beam_in(depth, K):
    post = gross_section(ConcreteMaterials(), width="30 cm", depth=depth)
    nodes = {"A": (0, 0), "B": (0, 3), "C": (6, 3), "D": (6, 0)}
    bars = {"1": Bar("A", "B", post), "V": ("B", "C"), "2": Bar("D", "C", post)}
    model = frame(nodes, bars, dict.fromkeys("AD", "empotrado"), [Uniform(G, "20 kN/m", on="V")])
    assert factor_K(beam(frame=model, bar="V", **BARS)) == [K]


@pytest.mark.parametrize(
    ("system", "moments", "doubts"),
    [
        ("voladizo", [60], {"given_forces"}),
        ("voladizo", [-60], set()),
        ("interior", [60], {"system"}),
        ("interior", [60, -60], set()),
        ("biapoyada", [-60], {"system"}),
    ],
)
def test_typed_forces_must_agree_with_the_system(system, moments, doubts):
    forces = [{"M_y": f"{moment} kN·m"} for moment in moments]
    assert faults(beam(forces=forces, length="2 m", system=system, **BARS)) == doubts


def test_a_beam_of_an_unstable_frame_does_not_pass():
    nodes, loads = {"A": (0, 0), "B": (0, 12), "C": (1, 12)}, [Nodal(G, "B", down="3000 kN")]
    model = frame(nodes, {"P": ("A", "B"), "V": ("B", "C")}, {"A": "empotrado"}, loads)
    assert "frame" in faults(beam(frame=model, bar="V", **BARS))


def test_a_slender_compressed_beam_takes_its_second_order_moment():
    def pressed(length, **more):
        return beam(forces={"N": "-200 kN", "M_y": "100 kN·m"}, length=f"{length} m", **BARS, **more)

    # n = 0,08 and λ_lim = 37,9, which is 5,47 m. At 8 m, λ = 55,4 and K_φ = 1,227.
    e_2 = 1.227 * 8**2 / (8 * 0.45 * 0.445 * 460)
    e_i = 2 / 8**0.5 / 200 * 4
    assert named(pressed(5.4), "bending_bottom").depends_on[0].si == approx(100e3)
    assert named(pressed(5.6), "bending_bottom").depends_on[0].si > 110e3
    assert named(pressed(8), "bending_bottom").depends_on[0].si == approx(
        100e3 + 200e3 * (e_i + e_2), rel=1e-3
    )
    # A tenth of π²·0,4·E_cd·I_z/l² is 200 kN at 7,63 m.
    assert "weak_buckling" not in faults(pressed(7.6))
    assert "weak_buckling" in faults(pressed(7.7))
    assert "weak_buckling" not in faults(pressed(7.7, top_restraint="continuo"))


@pytest.mark.parametrize(
    ("depth", "length", "restraint", "passes"),
    [
        (40, 7.9, None, True),  # 50·b/∛2 = 7,94 m
        (40, 8, None, False),
        (40, 8, "4 m", True),
        (50, 7, None, True),
        (51, 7, None, False),
        (51, 7, "continuo", True),
    ],
)
def test_lateral_instability(depth, length, restraint, passes):
    size = {"width": "20 cm", "depth": f"{depth} cm", "length": f"{length} m"}
    made = beam(forces={"M_y": "300 kN·m"}, top_restraint=restraint, **size)
    assert named(made, "lateral").verdict.acceptable is passes


@pytest.mark.parametrize(("share", "passes"), [(0.99, True), (1.01, False)])
def test_a_deep_narrow_beam_far_below_its_critical_moment_needs_no_restraint(share, passes):
    # π/L·√(E·I_z·G·I_t) for 25 × 70 over 6 m, with E_cm = 31 476 MPa over 1,2, and cracked.
    E, I_z, I_t = 31476e6 / 1.2, 0.7 * 0.25**3 / 12, 0.7 * 0.25**3 / 3 * (1 - 0.63 * 25 / 70)
    critical = 3.14159 / 6 * (0.4 * E * I_z * 0.1 * E * I_t) ** 0.5
    made = beam(forces={"M_y": f"{share * critical / 5:.0f} N·m"}, width="25 cm", depth="70 cm", length="6 m")
    assert named(made, "lateral").verdict.acceptable is passes


@pytest.mark.parametrize(("moment", "said"), [("-100 kN·m", True), ("100 kN·m", False)])
def test_a_stretched_flange_is_named_among_what_is_not_checked(moment, said):
    made = beam(kind=ConcreteSection, forces={"M_y": moment}, **TEE, **BARS)
    assert any("alas traccionadas" in str(subject) for subject in made.omissions) is said


def test_shear_between_web_and_flange():
    def section(shear, **more):
        forces = {"M_y": "100 kN·m", "V_z": f"{shear} kN"}
        return beam(kind=ConcreteSection, forces=forces, **TEE, **BARS, **more)

    # v = 0,375·V/(0,9·447·100), and 0,4·f_ctd = 0,479 MPa is reached at 51,4 kN.
    assert section(51).transverse is None
    assert section(52).transverse is not None
    v = 0.375 * 200e3 / (0.9 * 447 * 100)
    made = section(200, transverse="Ø6c/30")
    assert named(made, "flange_shear").utilisation == approx(v * 100 / (2 * 434.78) / (28.27 / 300), rel=1e-3)
    assert named(made, "flange_struts").utilisation == approx(v / (0.54 * 25 / 1.5 * 0.4), rel=1e-3)
    assert "flange_shear" in faults(made) - faults(section(200))


@pytest.mark.parametrize(
    ("code", "load", "shear"),
    [
        ("CE", Uniform(G, "40 kN/m"), 90),
        ("EHE-08", Uniform(G, "40 kN/m"), 60),
        ("CE", Point(G, "120 kN", at="1 m"), 100),
    ],
)
def test_a_flange_takes_the_mean_shear_of_its_length(code, load, shear):
    """Anejo 19 averages over half the way to the greatest moment, and EHE-08 over all of it."""
    made = beam(code, length="6 m", loads=[load], own_weight=False, **TEE, **BARS)
    stress = named(made, "flange_struts").depends_on[0].si
    assert stress == approx(0.375 * 1.35 * shear * 1e3 / (0.9 * 0.447 * 0.1), rel=1e-3)


def test_a_flange_too_wide_for_its_span():
    def over(length):
        return faults(beam(length=f"{length} m", loads=[Uniform(G, "10 kN/m")], **TEE, **BARS))

    assert (over(1.9), over(1.85)) == (set(), {"flange_width"})


def test_every_clause_of_a_slab_ends_somehow():
    made = beam(kind=ConcreteSlab, width="1 m", depth="25 cm", length="4 m", loads=[Uniform(G, "5 kN/m")])
    outcomes = {clause.ref.clause: clause.outcome(made).value for clause in made.clauses}
    expected = {
        "A19.6.2": "checked",
        "A19.7.3": "checked",
        "A19.5.9": "not_applicable",
        "A19.6.4": "not_checked",
    }
    assert expected.items() <= outcomes.items()
    assert made.verdict is Verdict.PASS


def test_the_ratios_do_not_spare_a_span_with_a_hinge_or_a_cantilever_on_a_soft_post():
    """Cracked and with creep, by 7.4.3, the hinge drops 35 mm and the tip 47 mm, against 16,7."""
    dead, materials = Action("G", "Peso", "permanente"), ConcreteMaterials()

    def checked(nodes, bars, supports, size, **more):
        section = gross_section(materials, **size)
        post = gross_section(materials, width="30 cm", depth="35 cm")
        frame = Frame(
            "Pórtico",
            nodes=nodes,
            bars={name: Bar(*name, post if name == "AP" else section) for name in bars},
            supports=supports,
            loads=[Uniform(dead, "9 kN/m", on=[name for name in bars if name != "AP"])],
            combinations=Combinations([dead]),
            **more,
        )
        return ConcreteBeam("Viga", materials=materials, frame=frame, bar=bars[-1], **size).verdict

    line = {name: (f"{x} m", 0) for name, x in zip("ABHC", (0, 5, 7.5, 11), strict=True)}
    rollers = {"A": "articulado", "B": "deslizante", "C": "deslizante"}
    flat = {"width": "60 cm", "depth": "30 cm"}
    assert not checked(line, ["AB", "BH", "HC"], rollers, flat, hinges=["H"]).acceptable
    arm, size = {"A": (0, 0), "P": (0, "3 m"), "E": ("2,5 m", "3 m")}, {"width": "30 cm", "depth": "40 cm"}
    assert not checked(arm, ["AP", "PE"], {"A": "empotrado"}, size).acceptable
    assert checked({"P": arm["P"], "E": arm["E"]}, ["PE"], {"P": "empotrado"}, size).acceptable
