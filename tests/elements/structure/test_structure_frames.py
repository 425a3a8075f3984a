from itertools import pairwise
from math import pi, sqrt, tan

import numpy as np
import pytest
from pytest import approx

from calc import InputError, Run
from calc.analysis.frame import MechanismError, Solution
from calc.core.checks import Verdict
from calc.core.data import read_data
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Bar, Frame, Nodal, Section, Spring, Uniform, arch, portal, truss

G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
COMMON = {"combinations": Combinations([G, W]), "own_weight": False}
BAR = Section(name="S", A="100 cm2", I_strong="1000 cm4", E="200000 MPa")
EI = 2e6


def peak(forces, name):
    return np.abs(forces.situations("persistent").column(name)).max()


def mast(ratio, foot="empotrado", **options):
    """A 4 m cantilever whose design load is `ratio` times Euler's."""
    weight = ratio * pi**2 * EI / 8**2 / 1.35
    loads = [Nodal(G, "B", down=f"{weight:.4f} N"), Nodal(W, "B", right="1 kN")]
    nodes, bars = {"A": (0, 0), "B": (0, "4 m")}, {"P": ("A", "B")}
    frame = Frame(
        "M", nodes=nodes, bars=bars, supports={"A": foot}, section=BAR, loads=loads, **COMMON, **options
    )
    return frame, 1.35 * weight


def gain(ratio):
    """Of a cantilever's moment under a push at its head: tan(kL)/kL."""
    return tan(pi / 2 * sqrt(ratio)) / (pi / 2 * sqrt(ratio))


@pytest.mark.parametrize("ratio", [0.099, 0.101, 0.5, 0.98])
def test_the_analysis_is_of_second_order_beyond_a_tenth(ratio):
    frame, weight = mast(ratio)
    raised = gain(ratio) if ratio > 0.1 else 1
    assert frame.amplified == (ratio > 0.1)
    assert frame.critical_factor.si == approx(1 / ratio, rel=1e-4)
    assert peak(frame.reaction("A"), "M_y") == approx(peak(frame.forces("P"), "M_y"))
    assert peak(frame.forces("P"), "M_y") == approx(raised * (1500 + weight / 200) * 4, rel=1e-4)
    assert frame.verdict is Verdict.PASS


def test_second_order_can_be_asked_for_and_never_waived():
    for ratio, asked in ((0.05, True), (0.2, False)):
        frame, weight = mast(ratio, second_order=asked)
        assert frame.amplified
        assert peak(frame.forces("P"), "M_y") == approx(gain(ratio) * (1500 + weight / 200) * 4, rel=1e-4)


def test_only_a_non_sway_frame_can_do_without_the_imperfection():
    assert peak(mast(0.05, imperfection=False)[0].forces("P"), "M_y") == approx(6000)
    assert peak(mast(0.2, imperfection=False)[0].forces("P"), "M_y") > 6000 * gain(0.2) + 1000


def test_sway_on_a_rotational_spring_and_the_signs_at_the_foot():
    frame, _ = mast(0.01, Spring(x="fijo", y="fijo", rotation="1000 kN·m"))
    assert frame.sway("B").peak({W: 1})[0] == approx(1000 * 64 / 3 / EI + 1000 * 16 / 1e6)
    assert frame.deflections("P").cantilever
    foot, column = frame.reaction("A").situations("persistent"), frame.forces("P").situations("persistent")
    for name in ("N", "V_z", "M_y"):
        assert foot.column(name) == approx(column.column(name)[column.column("x") == 0], abs=0.01)


def test_the_equilibrium_check_fails_on_wrong_reactions(monkeypatch):
    reacted = Solution.reacted
    monkeypatch.setattr(Solution, "reacted", lambda self, factors=None: 0.999 * reacted(self, factors))
    assert mast(0.01)[0].verdict is Verdict.FAIL


def test_timber_portal_of_a_published_memoria():
    section = Section(name="140×200", A="280 cm2", I_strong="9333,33 cm4", E="11600 MPa")
    loads = [Nodal(W, "C", down="-8550 N", right="219,33 N"), Uniform(G, "104,38 N/m", on="dinteles")]
    shape = {"span": "6,5 m", "height": 0, "pitch": "15°", "bases": "articulado"}
    frame = portal("P", **shape, rafter=section, loads=loads, imperfection=False, **COMMON)
    assert peak(frame.forces("dinteles"), "N") == approx(23984, rel=5e-3)
    rafter = frame.forces("D2")
    uplift = np.array([case.factors == {G: 0.8, W: 1.5} for case in rafter.cases])[rafter.case]
    assert peak(rafter.where(uplift), "M_y") == approx(378.3, rel=5e-3)
    assert peak(frame.reaction("B"), "V_z") == approx(23138, rel=5e-3)


def test_three_pinned_portal_and_its_mechanism():
    options = {
        "span": "10 m",
        "height": "4 m",
        "pitch": "45°",
        "bases": "articulado",
        "section": BAR,
        **COMMON,
    }
    loads = [Uniform(G, "2 kN/m", direction="proyectada", on="dinteles")]
    frame = portal("P", hinges=["C"], loads=loads, **options)
    assert frame.reactions("A", "horizontal")[G].si == approx(2000 * 100 / 8 / 9)
    with pytest.raises(MechanismError):
        portal("P", hinges=["B", "D"], loads=loads, **options)


def test_pressure_on_the_outer_faces_pushes_both_columns_inwards():
    loads = [
        Uniform(W, "1 kN/m", direction="normal", on="P1"),
        Uniform(G, "1 kN/m", direction="normal", on="pilar derecho"),
    ]
    frame = portal(
        "P", span="8 m", height="4 m", pitch=0, bases="empotrado", section=BAR, loads=loads, **COMMON
    )
    for action, total in ((W, -4000), (G, 4000)):
        assert sum(frame.reactions(node, "horizontal")[action].si for node in "AE") == approx(total)


def test_truss_by_the_method_of_sections():
    loads = [Nodal(W, "S2", down="10 kN")]
    frame = truss("C", span="8 m", panels=4, depth="1 m", chord=BAR, web=BAR, loads=loads, **COMMON)
    assert frame.forces("superior").situations("persistent").column("N").min() == approx(-15e3 * 8 / 4)
    assert frame.forces("diagonales").situations("persistent").column("N") == approx(7500 * 5**0.5)


@pytest.mark.parametrize(("load", "verdict"), [(1, Verdict.PASS), (5, Verdict.PASS), (40, Verdict.FAIL)])
def test_three_pinned_arch_thrust_and_flexibility(load, verdict):
    loads = [Uniform(G, f"{load} kN/m", direction="proyectada", on="arco")]
    shape = {"span": "12 m", "rise": "2 m", "chords": 8, "crown_hinge": True, "bases": "articulado"}
    frame = arch("A", **shape, section=BAR, loads=loads, **COMMON)
    assert frame.reactions("N0", "horizontal")[G].si == approx(load * 1000 * 144 / 8 / 2)
    assert frame.verdict is verdict


def test_a_group_may_read_one_profile_from_several_entries(tmp_path):
    (tmp_path / "datos.yml").write_text("a: IPE 200\nb: ipe-200\nc: IPE 220\n", "utf-8")
    with Run():
        data, weight = read_data(tmp_path / "datos.yml"), Action("G", "Peso", "permanente")

        def frame(*sections):
            return Frame(
                f"Viga {sections[-1]}",
                nodes={str(n): (f"{n} m", 0) for n in range(4)},
                bars={f"V{n}": Bar(str(n), str(n + 1), s, group="viga") for n, s in enumerate(sections)},
                supports={"0": "empotrado"},
                loads=[],
                combinations=Combinations([weight], name=f"Combinaciones {sections[-1]}"),
            )

        assert frame(data.a, data.a, data.b).section("viga").name == "IPE 200"
        with pytest.raises(InputError, match="misma sección"):
            frame(data.a, data.a, data.c).section("viga")


def test_a_lattice_strut_takes_the_bow_of_its_mode():
    """A stayed strut of 16 m, that sways: its bow takes a chord from 41 kN to beyond Euler's 59 kN."""
    nodes = {"A": (0, 0), "B": ("16 m", 0), "T": (0, "4 m")}
    nodes |= {
        f"{row}{i}": (f"{4 * i} m", y) for row, y in (("S", "20 cm"), ("I", "-20 cm")) for i in (1, 2, 3)
    }
    paths = (
        ["A", "S1", "S2", "S3", "B", "T"],
        ["A", "I1", "I2", "I3", "B"],
        ["S1", "I1", "S2", "I2", "S3", "I3"],
    )
    frame = Frame(
        "Puntal",
        nodes=nodes,
        bars={a + b: (a, b) for path in paths for a, b in pairwise(path)},
        section="SHS 60x4",
        supports=dict.fromkeys("AT", "articulado"),
        hinges=list(nodes),
        loads=[Nodal(G, "B", down="15 kN")],
        **COMMON,
    )
    assert 0.1 < 1 / frame.sway_factor.si < 0.33
    assert frame.critical_factor.si > 1
    assert frame.verdict is Verdict.FAIL
