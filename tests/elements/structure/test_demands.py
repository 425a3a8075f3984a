"""What an action asks of any member: a load anywhere, patterns, uneven snow and edge loads."""

import numpy as np
import pytest
from pytest import approx

from calc.elements.combinations import Action, Combinations
from calc.elements.loads import Imposed, SlopeLoads, Snow
from calc.elements.structure import ContinuousBeam, Frame, Nodal, Point, Span, Uniform, portal
from calc.elements.timber import Timber, TimberBeam, TimberSection

BARE = {"section": "IPE 200", "own_weight": False}
EI = 210e9 * 1943e-8


def extremes(forces):
    forces = forces.situations("persistent")
    return forces.column("M_y").min(), forces.column("M_y").max(), abs(forces.column("V_z")).max()


def as_frame(name, xs, held, loads, cases, *, backwards=False, **more):
    nodes = {f"N{i}": (f"{x} m", 0) for i, x in enumerate(xs)}
    bars = {f"B{i}": (f"N{i}", f"N{i + 1}")[:: -1 if backwards and i % 2 else 1] for i in range(len(xs) - 1)}
    supports = {f"N{xs.index(x)}": "deslizante" if n else "articulado" for n, x in enumerate(held)}
    return Frame(
        name,
        nodes=nodes,
        bars=bars,
        supports=supports,
        loads=loads(list(bars)),
        combinations=cases,
        **BARE,
        **more,
    )


@pytest.mark.parametrize("where", [{}, {"at": "0,3 m"}, {"at": "1 m"}])
def test_the_concentrated_load_is_at_its_worst_wherever_it_was_typed(where):
    use = Imposed("Uso", "C4")
    beam = Span(
        "V", length="2 m", loads=use.loads("0,1 m", **where), combinations=Combinations([use]), **BARE
    )
    assert extremes(beam.forces())[1:] == approx((10_500 * 2 / 4, 10_500), rel=1e-4)
    assert [beam.reactions(s)[use.point_action].si for s in "AB"] == approx([7000, 7000], rel=1e-4)
    assert beam.deflections().peak({use.point_action: 1})[0] == approx(7000 * 8 / 48 / EI, rel=1e-3)
    assert any("Q_c en x = 1 m" in " ".join(str(case.name).split()) for case in beam.forces().cases)


def test_it_reaches_the_tip_of_an_overhang_and_every_span():
    use = Imposed("Uso", "A1")
    common = {"loads": use.loads("0,01 m"), "combinations": Combinations([use]), **BARE}
    beam = Span("V", length="4 m", overhang="1 m", **common)
    assert extremes(beam.forces())[0] == approx(-3000)
    assert beam.deflections(2).peak({use.point_action: 1})[0] == approx(2000 * 5 / 3 / EI, rel=1e-3)
    # One load on two equal spans gives at most -0.0962·Q·L and 0.2074·Q·L.
    two = ContinuousBeam("C", spans=["1 m", "1 m"], **common)
    for span in (1, 2):
        assert extremes(two.forces(span))[:2] == approx((-0.0962 * 3000, 0.2074 * 3000), rel=5e-3)


def test_both_wheels_move_with_the_uniform_load():
    use = Imposed("Garaje", "E")
    beam = Span("V", length="6 m", loads=use.loads("0,001 m"), combinations=Combinations([use]), **BARE)
    _, moment, shear = extremes(beam.forces())
    assert moment == approx(1.5 * (10_000 * (6 - 0.9) ** 2 / 12 + 2 * 4.5), rel=1e-3)
    assert shear == approx(1.5 * (10_000 * (2 - 1.8 / 6) + 6), rel=1e-4)


def test_two_calls_bring_one_concentrated_load_and_none_is_said():
    use = Imposed("Uso", "A1")
    common = {"length": "2 m", "combinations": Combinations([use]), **BARE}
    twice = Span("V", loads=[use.loads("0,1 m"), use.loads("0,2 m")], **common)
    assert extremes(twice.forces())[1] == approx(1500)
    assert not twice.omissions
    assert "carga concentrada" in str(Span("W", loads=use.loads("0,1 m", at=None), **common).omissions[0])


@pytest.mark.parametrize("typed", [False, True])
def test_snow_is_halved_where_it_relieves(typed):
    snow = Snow("Nieve", ground_load="1 kN/m2", altitude="500 m", slope="5°")
    S = Action("N", "Nieve", "nieve")
    loads, cases = (Uniform(S, "1 kN/m"), [S]) if typed else (snow.loads("1 m"), [snow])
    beam = ContinuousBeam("V", spans=["4 m", "4 m"], loads=loads, combinations=Combinations(cases), **BARE)
    reaction = 1500 * 4 * (1 / 2 - 1.5 / 16)
    assert extremes(beam.forces())[:2] == approx((-1500 * 2, reaction**2 / 3000))


def test_typed_snow_is_halved_on_one_slope_of_a_portal():
    S = Action("N", "Nieve", "nieve")
    common = {
        "span": "10 m",
        "height": "4 m",
        "pitch": "20°",
        "column": "IPE 300",
        "rafter": "IPE 300",
        "bases": "articulado",
    }
    common |= {"combinations": Combinations([S]), "own_weight": False, "imperfection": False}
    frame = portal("P", loads=Uniform(S, "1 kN/m", direction="proyectada", on="dinteles"), **common)
    halves = [Uniform(S, f"{q} kN/m", direction="proyectada", on=bar) for q, bar in ((1, "D1"), (0.5, "D2"))]
    by_hand = portal("M", loads=halves, pattern=False, **common)
    assert frame.sway("B").peak({S: 1})[0] >= by_hand.sway("B").peak({S: 1})[0] * (1 - 1e-9)
    assert "asimétrica" in str(by_hand.omissions[0])


@pytest.mark.parametrize("by_hand", [False, True])
def test_ice_and_a_balcony_s_edge_load_reach_each_tip_once(by_hand):
    snow, use = Snow("Nieve", capital="Ávila"), Imposed("Balcón", "A1", balcony=True)
    for load, root in ((snow, 1000 / 2 + 3000), (use, 2000 / 2 + 2000)):
        loads = [load.loads("1 m"), load.edge_loads("1 m", at="0 m") if by_hand else []]
        overhangs = {"left_overhang": "1 m", "overhang": "1 m"}
        cases = Combinations([load])
        beam = Span(f"V {load.name}", length="4 m", loads=loads, combinations=cases, **overhangs, **BARE)
        for span in (1, 3):
            assert extremes(beam.forces(span))[0] == approx(-1.5 * root)


def test_ice_survives_resolving_the_loads_and_is_reported_without_a_tip():
    snow = Snow("Nieve", capital="Ávila")
    common = {"length": "1 m", "combinations": Combinations([snow]), **BARE}
    loads = SlopeLoads("Faldón", slope="0°", loads=snow.loads(), spacing="2 m", measured="faldón").loads
    assert extremes(Span("V", supports="voladizo", loads=loads, **common).forces())[0] == approx(-1.5 * 7000)
    assert "hielo" in str(Span("W", loads=snow.loads("1 m"), **common).omissions[0])


@pytest.mark.parametrize("seed", range(3))
def test_a_continuous_beam_drawn_as_a_frame_gives_the_same(seed):
    rng = np.random.default_rng(seed)
    spans, overhang = rng.integers(3, 7, size=2 + 2 * seed).tolist(), 1.5
    G, snow = Action("G", "Peso", "permanente"), Snow("Nieve", capital="Ávila")
    use = Imposed("Uso", "E" if seed % 2 else "C4", balcony=True)
    cases = Combinations([G, use, snow])

    def loads(on=None):
        return [Uniform(G, "1 kN/m", on=on), use.loads("0,5 m", on=on), snow.loads("1 m", on=on)]

    lengths = [f"{span} m" for span in spans]
    beam = ContinuousBeam(
        "V", spans=lengths, overhang=f"{overhang} m", loads=loads(), combinations=cases, **BARE
    )
    held = np.cumsum([0, *spans]).tolist()
    xs = sorted([*held, 1.1, held[-1] + overhang])
    frame = as_frame("F", xs, held, loads, cases, backwards=True)
    factors = {G: 1, use.action: 1, snow.action: 0.7}
    for number in range(2, len(spans) + 2):
        own, its = beam.forces(number), frame.forces(f"B{number}")
        hogging, sagging, shear = extremes(its)
        drawn = (-sagging, -hogging, shear) if number % 2 else (hogging, sagging, shear)
        assert drawn == approx(extremes(own), rel=0.01, abs=1)
        for each in (factors, {use.point_action: 1}):
            moved = frame.deflections(f"B{number}").peak(each)[0]
            assert moved == approx(beam.deflections(number).peak(each)[0], rel=0.01)


def test_a_load_on_a_node_is_patterned_as_one_on_its_span():
    Q = Action("Q", "Uso", "uso", category="A")
    cases, xs = Combinations([Q]), [0, 2, 4, 6, 8]
    frame = as_frame("F", xs, [0, 4, 8], lambda _: Nodal(Q, ["N1", "N3"], down="1 kN"), cases)
    assert extremes(frame.forces("B0"))[1] == approx(1500 * 4 * 13 / 64)
    whole = as_frame(
        "E", xs, [0, 4, 8], lambda _: Point(Q, "1 kN", "0 m", on=["B1", "B3"]), cases, pattern=False
    )
    assert extremes(whole.forces("B0"))[1] == approx(1500 * 4 * 5 / 32)


def test_a_tall_frame_has_few_patterns_and_they_hold_every_worst_one():
    G, Q = Action("G", "Peso", "permanente"), Action("Q", "Uso", "uso", category="B")
    nodes = {f"N{i}{j}": (f"{5 * i} m", f"{3 * j} m") for i in range(5) for j in range(5)}
    beams = {f"V{i}{j}": (f"N{i}{j}", f"N{i + 1}{j}") for i in range(4) for j in range(1, 5)}
    columns = {f"P{i}{j}": (f"N{i}{j}", f"N{i}{j + 1}") for i in range(5) for j in range(4)}
    frame = Frame(
        "F",
        nodes=nodes,
        bars=beams | columns,
        supports={f"N{i}0": "empotrado" for i in range(5)},
        loads=[Uniform(G, "15 kN/m", on=list(beams)), Uniform(Q, "10 kN/m", on=list(beams))],
        combinations=Combinations([G, Q]),
        section="HEB 300",
        imperfection=False,
    )
    assert len(frame.cases(["characteristic"])) < 120
    for bar in ("V01", "V12", "V34"):
        units = (
            frame.model.solve([frame._pieces(c) for c in frame.demands.columns])
            .diagram(bar, "M")
            .sample(41)[1]
        )
        worst = (1.35 * units[0] + 1.5 * units[1:].clip(max=0).sum(0)).min()
        best = (1.35 * units[0] + 1.5 * units[1:].clip(min=0).sum(0)).max()
        assert extremes(frame.forces(bar))[:2] == approx((worst, best), rel=0.01)


def test_a_timber_bar_of_a_frame_deflects_as_the_same_beam_alone():
    G, timber = Action("G", "Peso", "permanente"), Timber("GL24h", service_class=1)
    cases, section = Combinations([G]), TimberSection("140x400", timber)
    ends = {"nodes": {"A": (0, 0), "B": ("4 m", 0)}, "supports": {"A": "articulado", "B": "deslizante"}}
    frame = Frame(
        "F",
        bars={"V": ("A", "B")},
        section=section,
        loads=Uniform(G, "9 kN/m", on="V"),
        combinations=cases,
        **ends,
    )
    members = (
        TimberBeam("Barra", frame=frame, bar="V"),
        TimberBeam("Viga", section=section, length="4 m", loads=Uniform(G, "9 kN/m"), combinations=cases),
    )
    drawn, alone = ([c.utilisation for c in each.checks if c.key == "appearance"] for each in members)
    assert alone and drawn == approx(alone, rel=1e-3)
