"""What a frame does with second order: its imperfections, instability, and softened copies."""

from itertools import pairwise
from math import cos, pi, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from calc import InputError, Run, Verdict
from calc.core.element import Element
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelColumn
from calc.elements.structure import Frame, Nodal, Section, Uniform, arch, portal, truss
from calc.elements.structure.frame_pieces import frame_piece

G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
COMMON = {"combinations": Combinations([G, W]), "own_weight": False}
BAR = Section(name="S", A="1000 cm2", I_strong="1000 cm4", E="200000 MPa")
EI, H = 2e6, 4.0
EULER = pi**2 * EI / H**2


def peak(forces, name="M_y", situation="persistent"):
    return np.abs(forces.situations(situation).column(name)).max()


def bracket(weight, arm=0.5, **options):
    """A post with its load on a bracket."""
    return Frame(
        "Poste",
        nodes={"A": (0, 0), "B": (0, "4 m"), "C": (f"{arm} m", "4 m")},
        bars={"P": ("A", "B"), "V": ("B", "C")},
        supports={"A": "empotrado"},
        loads=[Nodal(G, "C", down=f"{weight:.4f} N")],
        **{"section": BAR, **COMMON, **options},
    )


def secant(P, rigidity=EI):
    """The moment at the foot of `bracket`, with its lean."""
    k = sqrt(P / rigidity)
    return P * 0.5 / cos(k * H) + P / 200 * tan(k * H) / k


@pytest.mark.parametrize("arm", [0.5, -0.5])
def test_gravity_alone_sways_a_post_to_either_side(arm):
    frame = bracket(0.1 * EULER / 1.35, arm)
    for forces in (frame.forces("P"), frame.reaction("A"), frame_piece(frame, "P").forces):
        assert peak(forces) == approx(secant(0.1 * EULER), rel=1e-3)
    P = 0.1 * EULER / 1.35  # for the footing: in second order too, and with no lean
    assert peak(frame.reaction("A"), situation="characteristic") == approx(
        P * 0.5 / cos(sqrt(P / EI) * H), 1e-3
    )


def test_no_member_passes_beyond_the_critical_load():
    slender = {"section": "SHS 150x8", "E": "3500 MPa"}
    frame = bracket(7e3, 0.05, **slender)
    assert frame.critical < 1
    assert frame.verdict is Verdict.FAIL
    assert SteelColumn("Poste", frame=frame, bar="P", steel="S275").verdict is Verdict.FAIL
    assert SteelColumn("Poste", frame=bracket(3e3, 0.05, **slender), bar="P", steel="S275").utilisation < 1


@pytest.mark.parametrize("parts", [1, 2, 5])
@pytest.mark.parametrize("braced", [True, False])
def test_bare_nodes_do_not_change_whether_a_column_sways(parts, braced):
    nodes = {f"N{i}": (0, f"{H * i / parts} m") for i in range(parts + 1)}
    head = f"N{parts}"
    frame = Frame(
        "Pilar",
        nodes=nodes | ({"W": ("3 m", "4 m")} if braced else {}),
        bars={a + b: (a, b) for a, b in pairwise([*nodes, *["W"] * braced])},
        supports={"N0": "empotrado"} | ({"W": "articulado"} if braced else {}),
        hinges=[head] * braced,
        section=BAR,
        loads=[Nodal(G, head, down=f"{0.2 * EULER / 1.35:.3f} N")],
        **COMMON,
    )
    assert frame.critical == approx((2.0457 if braced else 0.25) / 0.2, rel=1e-3)
    assert frame.amplified != braced
    assert frame.sway_factor.si > 1000 if braced else frame.sway_factor.si == approx(1.25, rel=1e-3)


def test_a_funicular_arch_bends_by_the_imperfection_of_its_mode():
    """A flat arch buckles as two struts of half its span: M = N·e/(1 − r), with e = L/400."""
    span, rise, ratio = 20.0, 1.0, 0.4
    thrust = ratio * pi**2 * EI / (span / 2) ** 2
    load = Uniform(G, f"{8 * thrust * rise / span**2 / 1.35:.3f} N/m", direction="proyectada", on="arco")
    shape = {"span": "20 m", "rise": "1 m", "shape": "parabólico", "chords": 40, "bases": "articulado"}
    frame = arch("Arco", **shape, section=BAR, loads=[load], **COMMON)
    assert 1 / frame.sway_factor.si == approx(ratio, rel=0.03)
    assert peak(frame.forces("arco")) == approx(thrust * span / 400 / (1 - ratio), rel=0.05)
    assert peak(frame.forces("C10")) == approx(peak(frame.forces("C31")), rel=1e-4)


def test_a_portal_leans_and_takes_no_bow():
    loads = [Uniform(G, "6 kN/m", on="dinteles")]
    shape = {"span": "12 m", "height": "5 m", "pitch": "10°", "bases": "articulado"}
    frame = portal("P", **shape, section=BAR, loads=loads, **COMMON)
    assert frame.amplified
    assert {str(case.name)[-2:] for case in frame.cases(["persistent"])} == {"+φ", "−φ"}
    assert peak(frame.forces("P1")) == approx(peak(frame.forces("P2")), rel=1e-6)


def test_a_truss_has_the_same_cases_built_or_drawn():
    loads = [Nodal(G, "S2", down="10 kN")]
    built = truss("C", span="8 m", panels=4, depth="1 m", chord=BAR, web=BAR, loads=loads, **COMMON)
    drawn = Frame(
        "D",
        nodes={name: (f"{x} m", f"{y} m") for name, (x, y) in built.nodes.items()},
        bars=built.bars,
        supports=dict(zip(built.support_names, ("articulado", "deslizante"), strict=True)),
        hinges=list(built.nodes),
        loads=loads,
        **COMMON,
    )
    assert drawn.reaction("I0").column("V_z") == approx(built.reaction("I0").column("V_z"))


def test_loads_by_action_do_not_lose_the_sway_in_silence():
    frame = bracket(0.1 * EULER / 1.35)
    frame.as_loads("A", at="1 m", part="vertical")
    assert frame.verdict is Verdict.PASS
    frame.as_loads("A", at="1 m", part="momento")
    assert frame.verdict is Verdict.NOT_CHECKED


@pytest.mark.parametrize(("share", "verdict"), [(0.2, Verdict.PASS), (0.03, Verdict.FAIL), (0, Verdict.FAIL)])
def test_a_frame_that_stands_when_cold_sways_when_hot(share, verdict):
    with Run():
        weight = 0.01 * EULER
        frame = bracket(weight, combinations=Combinations([G], fire=True))
        items = len(frame.items)
        hot = frame.softened({"P": (share, share)})
        hot.state_stability(member := Element("Pilar"))
        assert (frame.amplified, hot.amplified, member.verdict) == (False, True, verdict)
        assert hot.critical == approx(25 * share, rel=1e-3, abs=1e-3)
        assert (len(frame.items), frame.verdict) == (items, Verdict.PASS)
        if verdict is Verdict.PASS:
            forces = frame_piece(hot, "P", "fire").forces
            assert peak(forces, situation="fire") == approx(secant(weight, share * EI), rel=1e-3)
            assert forces.feed.structure is frame


def test_a_softened_copy_scales_its_loads_or_takes_other_situations():
    frame = bracket(0.02 * EULER / 1.35)
    for scale, options in ((0.6, {"scale": 0.6}), (1, {"situations": ["persistent"]})):
        forces = frame_piece(frame.softened({"P": (1, 0.25)}, **options), "P", "persistent").forces
        assert peak(forces) == approx(secant(scale * 0.02 * EULER, EI / 4), rel=1e-3)
    with pytest.raises(InputError, match="no negativos"):
        frame.softened({"P": (1, -0.1)})


def test_a_single_combination_that_snaps_through_fails_below_its_critical_load():
    """Two bars at θ = 0,02 snap at EA·θ³/2 = 8 kN, a quarter of their critical load."""
    stocky = Section(name="R", A="100 cm2", I_strong="100000 cm4", E="200000 MPa")
    frame = Frame(
        "Par",
        nodes={"A": (0, 0), "B": ("1 m", "2 cm"), "C": ("2 m", 0)},
        bars={"D1": ("A", "B"), "D2": ("B", "C")},
        supports=dict.fromkeys("AC", "articulado"),
        hinges=["B"],
        section=stocky,
        loads=[Nodal(G, "B", down="1,8 kN")],
        **COMMON,
    )
    assert frame.critical > 1
    assert frame.verdict is Verdict.PASS
    weaker = frame.softened({"D1": (0.2, 1), "D2": (0.2, 1)}, situations="persistent")
    weaker.state_stability(member := Element("Par blando"))
    assert weaker.critical > 1
    assert member.verdict is Verdict.FAIL
