"""A frame in fire has less stiffness and no bracing. Expected values are closed forms."""

import math

import pytest
from pytest import approx

from calc.core.checks import Verdict
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Frame, Nodal, Uniform, truss
from calc.elements.timber import Timber, TimberMember, TimberSection
from calc.elements.timber_fire import TimberFire

GL = Timber("GL24h", service_class=1)
G = Action("G", "Peso", "permanente")
COMMON = {"combinations": Combinations([G], fire=True), "own_weight": False}
HOT_EI = 1.15 * 9400e6 * 0.144**4 / 12
"""Of 200x200 after 30 minutes: 28 mm less on each face."""


def flagpole(load):
    frame = Frame(
        "Mástil",
        nodes={"A": (0, 0), "B": (0, "3 m")},
        bars={"P": ("A", "B")},
        supports={"A": "empotrado"},
        section=TimberSection("200x200", GL),
        loads=[Nodal(G, "B", down=f"{load} kN", right="0,5 kN")],
        shear=False,
        **COMMON,
    )
    return TimberMember("Pilar", frame=frame, bar="P")


@pytest.mark.parametrize(("reduction", "factor"), [(None, 1.0), ("0,6", 0.6 * 1.35)])
def test_the_moment_grows_with_the_sway_of_the_charred_post(reduction, factor):
    burnt = TimberFire("Fuego", member=flagpole(40), resistance="R 30", reduction=reduction)
    k = math.sqrt(factor * 40e3 / HOT_EI)
    push = factor * (500 + 40e3 / 200)
    assert abs(burnt.forces.column("M_y")).max() == approx(push * math.tan(3 * k) / k, rel=0.01)


def test_a_frame_that_buckles_when_charred_fails():
    critical = math.pi**2 * HOT_EI / 6**2 / 1e3
    burnt = TimberFire("Fuego", member=flagpole(round(1.05 * critical)), resistance="R 30")
    assert next(c for c in burnt.checks if c.key == "critical_hot").verdict is Verdict.FAIL


def test_the_bracing_of_a_truss_burns_unless_it_is_said_to_last():
    section = TimberSection("140x200", GL)
    loads = [Uniform(G, "1 kN/m", on="superior")]
    shape = {"span": "12 m", "panels": 6, "pitch": "20°", "chord": section, "web": section}
    frame = truss("Cercha", loads=loads, braced="superior", **shape, **COMMON)
    chord = TimberMember("Par", frame=frame, bar="superior")
    verdicts = [TimberFire("F", member=chord, resistance="R 30", braced=b).verdict for b in (True, False)]
    assert verdicts == [Verdict.PASS, Verdict.FAIL]
