"""A steel member is checked as the piece that it is, however it is drawn or named."""

import math
import random

import pytest
from pytest import approx

from calc.core.checks import Verdict
from calc.core.clauses import Outcome
from calc.core.run import trial
from calc.elements.batch.steel import steel_outcomes
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelBeam, SteelColumn, SteelMember
from calc.elements.structure import Bar, Frame, Nodal, Point, Uniform, portal, truss
from calc.elements.structure.typed import as_forces

G, Q = Action("G", "Peso", "permanente"), Action("Q", "Uso", "uso", category="B")
W = Action("W", "Viento", "viento")
PINS = {"A": "articulado", "B": "deslizante"}


@pytest.fixture(autouse=True)
def unrecorded():
    with trial():
        yield


def ratios(member):
    found = {}
    for check in member.checks:
        if check.utilisation is not None and check.element is member:
            found[check.key] = max(found.get(check.key, 0), check.utilisation)
    return found


def frame_of(points, bars, supports, loads, section, **more):
    nodes = {name: (f"{x} m", f"{y} m") for name, (x, y) in points.items()}
    bars = bars if isinstance(bars, dict) else {name: tuple(name) for name in bars.split()}
    cases = Combinations(list(dict.fromkeys(load.action for load in loads)))
    return Frame(
        "Pórtico",
        nodes=nodes,
        bars=bars,
        supports=supports,
        loads=loads,
        combinations=cases,
        section=section,
        **more,
    )


def lateral_resistance(member, length, C_1, alpha):
    """(6.31) to (6.36), for loads on the axis."""
    p, E = member.profile, 210e9
    radius = p.I_weak.si / (2 * p.b.si * p.t_f.si + (p.h.si - 2 * p.t_f.si) * p.t_w.si / 3)
    twisting = math.pi / length * math.sqrt(81e9 * p.I_t.si * E * p.I_weak.si)
    critical = C_1 * math.hypot(twisting, p.W_strong.si * math.pi**2 * E * radius / length**2)
    slenderness = math.sqrt(p.Wpl_strong.si * 275e6 / critical)
    phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return p.Wpl_strong.si * 275e6 / 1.05 / (phi + math.sqrt(phi**2 - slenderness**2))


@pytest.mark.parametrize("seed", range(6))
def test_a_continuous_beam_however_it_is_described(seed):
    draw = random.Random(seed)
    first, second, q, push = draw.randint(3, 7), draw.randint(2, 6), draw.randint(3, 9), draw.randint(20, 90)
    held = draw.choice(
        [{}, {"top_restraint": "continuo"}, {"top_restraint": "1,5 m", "bottom_restraint": "1,5 m"}]
    )
    design = {"steel": "S275", "bearing": "80 mm", "anchored": None, **held}
    end = first + second
    loads = [Uniform(G, f"{q} kN/m"), Point(G, "20 kN", at="1 m")]
    loads.append(Point(G, f"{-push} kN", at=f"{end} m", direction="axial"))
    spans = [f"{first} m", f"{second} m"]
    own = SteelBeam(
        "Viga", profile="IPE 240", spans=spans, loads=loads, combinations=Combinations([G]), **design
    )
    for way, names in ((1, "AM MB BC"), (-1, "CB MA MB")):
        points = {"A": (0, 0), "M": (way, 0), "B": (way * first, 0), "C": (way * end, 0)}
        loads = [Uniform(G, f"{q} kN/m", on="viga"), Nodal(G, "M", down="20 kN")]
        loads.append(Nodal(G, "C", right=f"{-way * push} kN"))
        bars = {name: Bar(*name, group="viga") for name in names.split()}
        frame = frame_of(points, bars, PINS | {"C": "deslizante"}, loads, "IPE 240")
        assert ratios(SteelBeam("Viga", frame=frame, bar="viga", **design)) == approx(ratios(own), rel=0.01)
        parts = [SteelBeam("Viga", frame=frame, bar=name, **design).utilisation for name in bars]
        assert max(parts) == approx(own.utilisation, rel=0.01)


def test_a_group_of_web_members_is_its_worst_bar():
    sizes = {
        "span": "12 m",
        "panels": 6,
        "depth": "0,6 m",
        "pitch": "15°",
        "chord": "SHS 100x4",
        "web": "SHS 40x3",
    }
    frame = truss(
        "Cercha", loads=[Uniform(G, "8 kN/m", on="superior")], combinations=Combinations([G]), **sizes
    )
    for group in ("diagonales", "montantes"):
        whole, *bars = (
            ratios(SteelMember("Barra", frame=frame, bar=bar, steel="S275"))
            for bar in (group, *frame.groups[group])
        )
        for key in whole.keys() & {"slenderness", "buckling", "interaction_y", "interaction_z"}:
            assert whole[key] == approx(max(bar.get(key, 0) for bar in bars), rel=0.01)


def test_a_node_that_nothing_reaches_holds_nothing():
    loads = [Nodal(G, "M", down="32 kN")]
    points = {"A": (0, 0), "M": (4, 0), "B": (8, 0)}
    frame = frame_of(points, "AM MB", PINS, loads, "IPE 300", own_weight=False)
    half = SteelBeam("Viga", frame=frame, bar="AM", steel="S275", load_level="eje")
    assert ratios(half)["lateral_top"] == approx(
        1.35 * 64e3 / lateral_resistance(half, 8, 4 / 10**0.5, 0.21), 1e-3
    )
    assert ratios(half)["integrity"] == approx(32e3 * 8**3 / (48 * 210e9 * 8356e-8) / 0.016, 0.01)
    points = {"A": (0, 0), "M": (0, 3.5), "B": (0, 7), "C": (10, 7), "D": (10, 0)}
    supports = {"A": "empotrado", "D": "empotrado"}
    frame = frame_of(points, "AM MB BC DC", supports, [Nodal(G, ["B", "C"], down="100 kN")], "HEB 180")
    column = SteelColumn("Pilar", frame=frame, bar="AM", steel="S275")
    assert [length.si for length in column.buckling_lengths.values()] == approx([7, 7])


@pytest.mark.parametrize("bar", ["AB", "BA"])
def test_uplift_presses_the_lower_flange_whichever_way_the_bar_runs(bar):
    frame = frame_of({"A": (0, 0), "B": (7, 0)}, bar, PINS, [Uniform(W, "-3 kN/m", on=bar)], "IPE 200")
    beam = SteelMember("Viga", frame=frame, bar=bar, steel="S275", top_restraint="continuo", C_1=1)
    assert ratios(beam)["lateral_bottom"] == approx(
        4.5e3 * 49 / 8 / lateral_resistance(beam, 7, 1, 0.21), 1e-3
    )


def test_a_post_on_its_tip_leaves_a_cantilever_a_cantilever():
    points, loads = {"A": (0, 0), "B": (3, 0), "C": (3, 0.6)}, [Uniform(G, "7 kN/m", on="AB")]
    frame = frame_of(points, "AB BC", {"A": "empotrado"}, loads, "IPE 200", own_weight=False)
    beam = SteelBeam("Vuelo", frame=frame, bar="AB", steel="S275", top_restraint="continuo")
    assert ratios(beam)["lateral_bottom"] == approx(
        1.35 * 31.5e3 / lateral_resistance(beam, 6, 1, 0.21), 2e-3
    )
    assert ratios(beam)["integrity"] == approx(7e3 * 81 / (8 * 210e9 * 1943e-8) / 0.012, 0.01)


@pytest.mark.parametrize(("buckling", "length"), [(3, 4), (4, 4), (6, 6), (8, 8)])
def test_a_long_weak_buckling_length_is_as_long_for_lateral_buckling(buckling, length):
    design = {"forces": {"M_y": "-60 kN·m"}, "buckling_z": f"{buckling} m", "load_level": "eje"}
    beam = SteelMember("Vuelo", profile="IPE 300", steel="S275", length="4 m", **design)
    assert ratios(beam)["lateral_bottom"] == approx(60e3 / lateral_resistance(beam, length, 1, 0.21), 1e-3)


def test_a_long_weak_buckling_length_in_a_group():
    sizes = {"span": "8 m", "height": "4 m", "pitch": "0 %", "column": "IPE 300", "rafter": "IPE 300"}
    loads = {"loads": [Uniform(G, "9 kN/m", on="dinteles")], "combinations": Combinations([G])}
    frame = portal("Pórtico", bases="articulado", **sizes, **loads)
    one, both = (
        SteelColumn("P", frame=frame, bar=bar, steel="S275", buckling_z="8 m") for bar in ("P1", "pilares")
    )
    assert ratios(both) == approx(ratios(one), rel=0.01)


def test_each_plane_of_a_post_has_its_own_supports():
    loads = [Point(G, "60 kN", at="3 m"), Uniform(W, "8 kN/m", direction="lateral")]
    design = {"ends": "empotrado-articulado", "ends_z": "ménsula", "combinations": Combinations([G, W])}
    post = SteelColumn("Pilar", profile="HEB 160", steel="S275", height="3 m", loads=loads, **design)
    assert abs(post.forces.column("M_z")).max() == approx(1.5 * 8e3 * 9 / 2)
    assert post.verdict is Verdict.FAIL


def test_a_column_that_its_load_stretches_is_doubted():
    loads = [Point(G, "600 kN", at="5 m", direction="axial")]
    design = {"height": "5 m", "loads": loads, "combinations": Combinations([G])}
    assert SteelColumn("Pilar", profile="HEB 140", steel="S275", **design).verdict is Verdict.NOT_CHECKED


def test_an_overhang_buckles_with_the_span_behind_it():
    """With both compressed, the critical k solves k·L·(cot k·a + cot k·L) = 1."""
    low, high = 0.1, math.pi / 4 - 1e-6
    for _ in range(50):
        k = (low + high) / 2
        low, high = (k, high) if 4 * k * (1 / math.tan(2 * k) + 1 / math.tan(4 * k)) > 1 else (low, k)
    loads = [Point(G, "-10 kN", at="6 m", direction="axial")]
    sizes = {"profile": "HEB 160", "steel": "S275", "length": "4 m", "overhang": "2 m"}
    own = SteelBeam("Viga", loads=loads, combinations=Combinations([G]), **sizes)
    points = {"A": (0, 0), "B": (4, 0), "C": (6, 0)}
    frame = frame_of(points, "AB BC", PINS, [Nodal(G, "C", right="-10 kN")], "HEB 160")
    for beam in (own, SteelMember("Vuelo", frame=frame, bar="BC", steel="S275")):
        # (6.25), with the span behind in single curvature, errs on the safe side.
        assert all(1 <= length.si * k / math.pi < 1.1 for length in beam.buckling_lengths.values())
    short = SteelBeam("Viga", loads=loads, combinations=Combinations([G]), buckling_y="4 m", **sizes)
    assert ["declared_length" in [c.key for c in beam.checks] for beam in (short, own)] == [True, False]


def test_no_member_passes_on_a_frame_that_does_not():
    points = {"A": (0, 0), "B": (0, 4), "C": (6, 4), "D": (6, 0)}
    supports, loads = {"A": "articulado", "D": "articulado"}, [Nodal(G, ["B", "C"], down="400 kN")]
    frame = frame_of(points, "AB BC DC", supports, loads, "HEB 120")
    beam = SteelBeam("Viga", frame=frame, bar="BC", steel="S275", buckling_y="6 m")
    assert not frame.verdict.acceptable and "frame" in [check.key for check in beam.checks]
    assert not beam.verdict.acceptable


def test_a_member_that_loads_bend_has_its_deflection_checked():
    loads = [Uniform(G, "3 kN/m", on="AB")]
    frame = frame_of({"A": (0, 0), "B": (7, 0)}, "AB", PINS, loads, "IPE 200", own_weight=False)
    member = SteelMember("Viga", frame=frame, bar="AB", steel="S275", top_restraint="continuo")
    assert ratios(member)["appearance"] == approx(5 * 3e3 * 7**3 * 300 / (384 * 210e9 * 1943e-8), 0.01)


def test_a_seat_cannot_hold_a_beam_down():
    loads = [Uniform(G, "1 kN/m"), Point(Q, "10 kN", at="3,5 m")]
    sizes = {"profile": "HEB 200", "steel": "S275", "length": "2 m", "overhang": "1,5 m", "bearing": "100 mm"}
    verdicts = [
        SteelBeam("Viga", loads=loads, combinations=Combinations([G, Q]), anchored=anchored, **sizes).verdict
        for anchored in (True, None, False)
    ]
    assert verdicts == [Verdict.PASS, Verdict.NOT_CHECKED, Verdict.FAIL]


def test_every_clause_ends_somewhere():
    forces = {"N": "-100 kN", "M_y": "20 kN·m"}
    column = SteelColumn("Pilar", profile="HEB 200", steel="S275", height="3 m", forces=forces)
    ended = {str(clause.subject): clause.outcome(column) for clause in column.clauses}
    assert ended["pandeo con flexión"] is ended["pandeo lateral"] is Outcome.CHECKED
    assert ended["torsión"] is Outcome.NOT_APPLICABLE
    assert ended["cortante"] is ended["resistencia al fuego"] is Outcome.NOT_CHECKED


def test_a_list_follows_the_same_rules_in_bulk():
    draw, members = random.Random(1), []
    for _ in range(40):
        forces = {"N": f"{-draw.randint(5, 90)} kN", "M_y": f"{draw.randint(-40, 40) or 1} kN·m"}
        design = {
            "buckling_z": draw.choice([None, "1 m", "4 m", "6 m"]),
            "ends": draw.choice([None, "ménsula"]),
        }
        design |= dict.fromkeys(("top_restraint", "bottom_restraint"), draw.choice([None, "1 m", "continuo"]))
        members.append(
            {"profile": "IPE 300", "steel": "S275", "length": "3 m", "forces": as_forces(forces), **design}
        )
    for arguments, outcome in zip(members, steel_outcomes(members), strict=True):
        alone = SteelMember("Barra", **arguments)
        assert (outcome.verdict, outcome.utilisation) == (alone.verdict, approx(alone.utilisation))
        assert set(outcome.omissions) == set(alone.omissions)
