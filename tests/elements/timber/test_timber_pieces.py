"""The same structure gets the same checks, however it is described."""

import math
import random
from itertools import pairwise

import pytest
from pytest import approx

from calc import CalcError
from calc.core.checks import Verdict
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Bar, Frame, Nodal, Point, Uniform, design_forces, truss
from calc.elements.timber import Timber, TimberBeam, TimberMember, TimberPost, TimberSection

GL = Timber("GL24h", service_class=1)
G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
Q = Action("Q", "Uso", "uso", category="A1")
COMMON = {"combinations": Combinations([G, Q, W]), "own_weight": False}
SLENDER = TimberSection("80x400", GL)


def used(element):
    """By key, with every seat's bearing as one."""
    found = {}
    for check in element.checks:
        key = check.key.split("_at-")[0]
        if check.utilisation is not None and key != "equilibrium":
            found[key] = max(found.get(key, 0), check.utilisation)
    return found


def step(element, symbol):
    return next(value.si for value in element.steps if value.symbol == symbol)


def unchecked(element):
    return " ".join(str(c.reason) for c in element.checks if c.verdict is Verdict.NOT_CHECKED)


def beam(*loads, **options):
    options = {"section": SLENDER, "length": "6 m", "bearing": "200 mm", "finishes": "resto", **options}
    return TimberBeam("Viga", loads=loads or [Uniform(G, "2 kN/m")], k_h=False, **COMMON, **options)


def metres(nodes):
    return {name: [f"{x:g} m".replace(".", ",") for x in point] for name, point in nodes.items()}


def drawn(places, supports, flipped=(), load="2 kN/m", **more):
    bars = {
        f"V{i}": Bar(*(f"N{i}", f"N{i + 1}")[:: -1 if i in flipped else 1], group="viga")
        for i in range(len(places) - 1)
    }
    nodes = {f"N{i}": (x, 0) for i, x in enumerate(places)}
    held = {f"N{places.index(x)}": kind for x, kind in supports.items()}
    loads = [Uniform(G, load, on="viga")]
    return Frame(
        "Modelo",
        nodes=metres(nodes),
        bars=bars,
        supports=held,
        section=SLENDER,
        loads=loads,
        **COMMON,
        **more,
    )


@pytest.mark.parametrize("seed", range(8))
def test_a_beam_is_the_same_in_a_frame_split_reversed_or_mirrored(seed):
    rng = random.Random(seed)
    spans = [rng.randint(4, 7) for _ in range(rng.randint(1, 3))]
    overhang = rng.choice([0, 1.5])
    design = {"bearing": "200 mm", "finishes": "resto", "k_h": False}
    design |= rng.choice([{}, {"top_restraint": "2,5 m"}, {"load_level": "borde inferior"}])
    design |= {
        "notch": "40 mm",
        "notch_distance": "100 mm",
        "notch_edge": rng.choice(["superior", "inferior"]),
    }
    layout = {"spans": [f"{s} m" for s in spans]} if spans[1:] else {"length": f"{spans[0]} m"}
    layout |= {"overhang": "1,5 m"} if overhang else {}
    own = TimberBeam("Propia", section=SLENDER, loads=[Uniform(G, "2 kN/m")], **layout, **COMMON, **design)
    held = [float(sum(spans[:i])) for i in range(len(spans) + 1)]
    ends = held + [held[-1] + overhang] * bool(overhang)
    split = sorted({*ends, *(round(a + (b - a) * rng.uniform(0.2, 0.8), 2) for a, b in pairwise(ends))})
    for places, sign in ((ends, 1), (split, 1), (split, -1)):
        supports = {sign * x: "deslizante" if x else "articulado" for x in held}
        flipped = [i for i in range(len(places)) if rng.random() < 0.5]
        frame = drawn([sign * x for x in places], supports, flipped)
        bar = TimberBeam("Barra", frame=frame, bar="viga", **design)
        assert bar.verdict is own.verdict
        assert used(bar) == approx(used(own), rel=0.01)


def test_one_bar_of_a_split_span_is_checked_as_the_span():
    frame = drawn([0, 2, 6], {0: "articulado", 6: "deslizante"})
    bar = TimberBeam("Barra", frame=frame, bar="V0", bearing="200 mm", finishes="resto", k_h=False)
    assert step(bar, "L_ef") == approx(0.95 * 6 + 2 * 0.4)
    assert used(bar) == approx(used(beam()), rel=0.01)


def test_each_span_tips_under_its_own_moment():
    two = beam(Uniform(G, "20 kN/m", on=1), length=None, spans=["3 m", "8 m"], shear=False)
    # Three moments: 20·3³/(8·11) over B, which only the long span carries with its 8 m.
    critical = 0.78 * 9400 * 80**2 / ((8000 + 800) * 400)
    k_crit = 1.56 - 0.75 * math.sqrt(24 / critical)
    sigma = 1.35 * 20 * 27 / 88 * 1e6 / (80 * 400**2 / 6)
    assert used(two)["lateral-edge_bottom"] == approx(sigma / (k_crit * 0.6 * 24 / 1.25))
    assert used(two)["lateral-edge_top"] < 1.5 * used(two)["bending"]


def test_restraints_at_positions_leave_each_stretch_its_own_moment():
    held = beam(top_restraint=["1 m", "1,7 m"], length="9 m")
    assert step(held, "L_ef") == approx(7.3 + 0.8)
    close = beam(top_restraint=["3,7 m", "5,3 m"], length="9 m")
    k_crit = 1.56 - 0.75 * math.sqrt(24 / (0.78 * 9400 * 80**2 / (4500 * 400)))
    assert used(close)["lateral-edge_top"] == approx(used(close)["bending"] * 3.7 * 5.3 / 4.5**2 / k_crit)


@pytest.mark.parametrize(
    ("load", "options", "beta"),
    [
        (Uniform(G, "1 kN/m"), {}, 0.95),
        (Point(G, "1 kN", "1 m"), {}, 1.0),
        (Uniform(G, "1 kN/m"), {"supports": "voladizo"}, 1.2),
        (Point(G, "1 kN", "6 m"), {"supports": "voladizo"}, 1.7),
    ],
)
def test_beta_v_follows_table_6_2(load, options, beta):
    assert step(beam(load, load_level="eje", **options), "L_ef") == approx(6 * beta)


def test_a_typed_beta_v_may_not_be_milder_than_the_model():
    assert "beta_v" in unchecked(beam(beta_v="0,4"))
    assert "beta_v" in unchecked(beam(beta_v="1", supports="voladizo"))
    assert not unchecked(beam(beta_v="0,95"))
    assert not unchecked(beam(Point(G, "1 kN", "3 m"), beta_v="0,8"))


def test_a_tie_is_held_sideways_only_where_it_is_said_to_be():
    def tie(**more):
        section = TimberSection("80x160", Timber("C24", service_class=1))
        loads = [
            Uniform(G, "0,5 kN/m", on="superior"),
            Uniform(W, "-2 kN/m", direction="normal", on="superior"),
        ]
        frame = truss(
            "C", span="12 m", panels=6, pitch="20°", chord=section, web=section, loads=loads, **COMMON, **more
        )
        return TimberMember("Tirante", frame=frame, bar="CI2")

    loose, held = tie(), tie(braced="inferior")
    assert [length.si for length in loose.buckling_lengths.values()] == approx([2, 12])
    assert loose.verdict is Verdict.FAIL
    assert held.buckling_lengths["z"].si == approx(2)
    assert held.verdict is Verdict.PASS


def test_a_seat_does_not_hold_a_beam_down():
    def balcony(**more):
        loads = Uniform(G, "0,3 kN/m"), Uniform(Q, "2 kN/m")
        return beam(*loads, length="2 m", overhang="1,5 m", **more)

    assert balcony().verdict is Verdict.NOT_CHECKED
    assert balcony(anchored=False).verdict is Verdict.FAIL
    assert balcony(anchored=True).verdict is balcony(bearing="herraje").verdict is Verdict.PASS
    frame = drawn([0, 1, 2.5], {0: "articulado", 1: "deslizante"})
    verdicts = [
        TimberBeam("B", frame=frame, bar="viga", bearing="200 mm", anchored=a).verdict for a in (None, True)
    ]
    assert verdicts == [Verdict.NOT_CHECKED, Verdict.PASS]


def test_a_built_in_end_bears_with_its_moment():
    own = beam(supports="voladizo", length="2 m")
    sigma = 1.35 * (4 * 4e3 + 6 * 4e6 / 200) / (80 * 200)
    assert used(own)["bearing"] == approx(sigma / (0.6 * 2.7 / 1.25))
    bar = TimberBeam("Barra", frame=drawn([0, -2], {0: "empotrado"}), bar="V0", bearing="200 mm")
    assert used(bar)["bearing"] == approx(used(own)["bearing"])


def test_a_post_has_its_own_ends_in_each_plane():
    def post(**ends):
        loads = [Point(G, "10 kN", "3 m"), Uniform(W, "1 kN/m", direction="lateral")]
        return TimberPost("P", section="200x200", timber=GL, height="3 m", loads=loads, **COMMON, **ends)

    free, propped = post(ends_z="ménsula"), post(ends="ménsula", ends_z="biarticulado")
    assert [length.si for length in free.buckling_lengths.values()] == approx([3, 7.5])
    assert [length.si for length in propped.buckling_lengths.values()] == approx([7.5, 3])
    assert abs(free.forces.column("M_z")).max() == approx(1.5 * 4500)
    assert abs(propped.forces.column("M_z")).max() == approx(1.5 * 1125)


def leaning(load="20 kN", *more):
    """A cantilever that steadies a pinned post."""
    return Frame(
        "Entramado",
        nodes=metres({"A": (0, 0), "B": (0, 3), "C": (4, 3), "D": (4, 0)}),
        bars={"P1": ("A", "B"), "V": ("B", "C"), "P2": ("D", "C")},
        supports={"A": "empotrado", "D": "articulado"},
        hinges=["B", "C"],
        section=TimberSection("200x200", GL),
        loads=[Nodal(G, "B", down="10 kN"), Nodal(G, "C", down=load), Nodal(W, "C", right="-1 kN"), *more],
        shear=False,
        **COMMON,
    )


def test_buckling_lengths_come_from_the_frame_case_by_case():
    frame = leaning()
    # Table G.1, case 3, with α = 2 and a rigid foot.
    post = TimberMember("P1", frame=frame, bar="P1")
    assert post.buckling_lengths["y"].si == approx(3 * math.pi * math.sqrt((5 + 4 * 2) / 12), rel=0.01)
    assert TimberMember("P2", frame=frame, bar="P2").buckling_lengths["y"].si == approx(3)
    assert TimberMember("V", frame=frame, bar="V").buckling_lengths["y"].si == approx(4)
    assert "buckling_y" in unchecked(TimberMember("P1", frame=frame, bar="P1", buckling_y="6 m"))
    assert not unchecked(TimberMember("P1", frame=frame, bar="P1", buckling_y="10 m"))


def test_no_member_passes_on_a_frame_that_does_not():
    frame = leaning("400 kN", Uniform(G, "0,1 kN/m", on="V"))
    assert not frame.verdict.acceptable
    assert "Entramado" in unchecked(TimberMember("V", frame=frame, bar="V", buckling_y="4 m"))


def test_a_frames_member_that_bends_checks_its_deflection_or_says_not():
    frame = leaning("20 kN", Uniform(G, "1 kN/m", on="V"))
    assert "deformaciones" in map(str, TimberMember("V", frame=frame, bar="V").omissions)
    assert "appearance" in used(TimberMember("V", frame=frame, bar="V", finishes="resto"))
    assert "appearance" in {check.key for check in TimberPost("P1", frame=frame, bar="P1").checks}


@pytest.mark.parametrize("hinges", [["A", "B"], ["A", "B", "C"]])
def test_two_rafters_are_no_curve(hinges):
    frame = Frame(
        "Cercha",
        nodes=metres({"A": (0, 0), "M": (1, 0.333), "C": (3, 1), "B": (6, 0)}),
        bars={n: Bar(*n, group="pares") for n in ("AM", "CM", "CB")} | {"T": Bar("A", "B")},
        supports={"A": "articulado", "B": "deslizante"},
        hinges=hinges,
        section=TimberSection("140x200", GL),
        loads=[Uniform(G, "1 kN/m", on="pares")],
        **COMMON,
    )
    rafters = TimberMember("Pares", frame=frame, bar="pares")
    assert rafters.verdict is Verdict.PASS
    assert rafters.buckling_lengths["y"].si == approx(math.hypot(3, 1), rel=1e-3)
    assert ("quiebro" in " ".join(map(str, rafters.omissions))) == ("C" not in hinges)


def test_a_cantilever_typed_as_sagging_does_not_pass_on_its_top_restraint():
    def typed(moment):
        forces = design_forces(M_y=moment, V_z="2 kN")
        options = {"beta_v": "1,7", "top_restraint": "continuo"}
        return TimberBeam("V", section=SLENDER, length="2 m", forces=forces, **options).verdict

    assert (typed("4 kN·m"), typed("-4 kN·m")) == (Verdict.NOT_CHECKED, Verdict.PASS)


@pytest.mark.parametrize("options", [{"top_restraint": ["7 m"]}, {"top_restraint": True}, {"ends_z": "otro"}])
def test_bad_restraints_are_refused(options):
    with pytest.raises(CalcError):
        beam(**options)


def test_an_overhang_buckles_with_the_span_behind_it():
    pushed = [Uniform(G, "1 kN/m"), Point(G, "-5 kN", "7 m", "axial")]
    own = beam(*pushed, overhang="1 m")
    # Table G.1, case 2, with the 2EI/L of a span in single curvature.
    assert [length.si for length in own.buckling_lengths.values()] == approx([6, 6])
    long = beam(Uniform(G, "1 kN/m"), Point(G, "-5 kN", "8 m", "axial"), overhang="2 m")
    assert long.buckling_lengths["y"].si == approx(2 * math.sqrt(4 + math.pi**2 * 6 / (2 * 2)))


@pytest.mark.parametrize(("rise", "hinges"), [(0, []), (1.5, []), (1.5, ["C"])])
def test_a_portal_is_the_same_split_reversed_or_mirrored(rise, hinges):
    def members(sign, seed):
        rng, bars = random.Random(seed), {}
        nodes = {"A": (0, 0), "B": (0, 4), "C": (4 * sign, 4 + rise), "D": (8 * sign, 4), "E": (8 * sign, 0)}
        for (a, b), group in zip(
            pairwise("ABCDE"), ("izquierdo", "dintel", "dintel", "derecho"), strict=True
        ):
            if seed:
                nodes[a + b] = tuple((3 * p + q) / 4 for p, q in zip(nodes[a], nodes[b], strict=True))
            for pair in pairwise([a, a + b, b] if seed else [a, b]):
                bars["-".join(pair)] = Bar(*pair[:: rng.choice([1, -1])], group=group)
        frame = Frame(
            "Pórtico",
            nodes=metres(nodes),
            bars=bars,
            supports={"A": "articulado", "E": "articulado"},
            hinges=hinges,
            section=TimberSection("120x400", GL),
            loads=[Uniform(G, "4 kN/m", on="dintel"), Nodal(W, "B", right=f"{5 * sign} kN")],
            **COMMON,
        )
        groups = ("izquierdo", "dintel", "derecho")
        return [used(TimberBeam(g, frame=frame, bar=g, top_restraint="1 m")) for g in groups]

    plain = members(1, 0)
    for other in (members(1, 1), members(-1, 2)):
        assert other == [approx(each, rel=0.01) for each in plain]
