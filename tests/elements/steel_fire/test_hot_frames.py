"""A frame sways with the stiffness of hot steel."""

import math

import pytest
from pytest import approx

from calc.core.checks import Verdict
from calc.core.clauses import Outcome
from calc.core.errors import InputError
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelColumn
from calc.elements.steel_fire import SteelFire
from calc.elements.structure import Nodal, portal

G = Action("G", "Peso", "permanente")


@pytest.fixture(autouse=True)
def unrecorded():
    with trial():
        yield


def column(load):
    sizes = {"span": "6 m", "height": "4 m", "pitch": "0 %", "column": "HEB 160", "rafter": "IPE 200"}
    loads = {"loads": [Nodal(G, ["B", "D"], down=f"{load} kN")], "combinations": Combinations([G])}
    frame = portal("Pórtico", bases="articulado", own_weight=False, **sizes, **loads)
    return SteelColumn("Pilar", frame=frame, bar="P1", steel="S275")


def fire(member, insulation="0,08", **more):
    return SteelFire("Fuego", member=member, resistance="R 60", insulation=f"{insulation} m2·K/W", **more)


def critical_load(of_columns, of_beam):
    """Of a pinned portal: k·h·tan(k·h) = 6·(E·I_b/L)/(E·I_c/h)."""
    low, high, restraint = 0.0, math.pi / 2, 6 * (of_beam * 1943 / 6) / (of_columns * 2492 / 4)
    for _ in range(50):
        kh = (low + high) / 2
        low, high = (kh, high) if kh * math.tan(kh) < restraint else (low, kh)
    return (kh / 4) ** 2 * of_columns * 210e9 * 2492e-8


@pytest.mark.parametrize(
    ("more", "load"), [({}, 83e3), ({"cold": "dinteles"}, 83e3), ({"reduction": 0.5}, 0.5 * 1.35 * 83e3)]
)
def test_the_critical_load_of_the_hot_frame(more, load):
    made = fire(column(83), **more)
    past = (made.temperature.number("°C") - 600) / 100
    assert 0 < past < 1
    share = (0.47 - 0.24 * past) / (1.23 + 0.1 * past) ** 2  # table D.2
    found = next(check for check in made.checks if check.key == "critical_hot")
    assert found.utilisation == approx(load / critical_load(share, 1 if "cold" in more else share), 0.01)
    assert more or made.verdict is Verdict.FAIL


def test_a_frame_that_stands_when_cold_sways_when_hot():
    member = column(30)
    made = fire(member, braced=True)
    assert not member.analysis.amplified and made.required_insulation is None
    ratio = next(check.utilisation for check in made.checks if check.key == "critical_hot")
    assert abs(made.forces.column("M_y")).max() == approx(30e3 * 4 / 200 / (1 - ratio), 0.05)
    assert made.verdict is Verdict.PASS


def test_it_answers_for_the_member_s_fire_clause():
    member = column(30)
    clause = next(clause for clause in member.clauses if clause.topic == "fire")
    assert clause.outcome(member) is Outcome.NOT_CHECKED
    fire(member)
    assert clause.outcome(member) is Outcome.ELSEWHERE


def test_the_piece_itself_cannot_stay_cold():
    with pytest.raises(InputError, match="P1"):
        fire(column(30), cold="pilares")
