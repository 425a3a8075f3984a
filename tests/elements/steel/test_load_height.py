"""Loads on a free top flange, against the three-factor formula and a Ritz solution of the beam's twist."""

import numpy as np
import pytest

from calc import Run, Verdict
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelBeam, SteelColumn, SteelMember
from calc.elements.structure import Point, Uniform

G = Action("G", "Peso", "permanente")
IPE_300 = {"steel": "S275", "profile": "IPE 300"}


def beam(length="6 m", load=None, **options):
    loads = {"loads": [load or Uniform(G, "10,5 kN/m")], "combinations": Combinations([G])}
    with Run():
        return SteelBeam(
            "Viga", length=length, stiffeners=True, finishes="resto", **IPE_300, **loads, **options
        )


def typed(kind=SteelMember, M_y="60 kN·m", **options):
    with Run():
        size = {"height" if kind is SteelColumn else "length": "6 m"}
        return kind("Barra", forces={"M_y": M_y}, **size, **IPE_300, **options)


def steps(member, symbol):
    return [step.si for step in member.steps if step.symbol == symbol]


def test_a_load_on_a_free_top_flange_lowers_the_critical_moment():
    on_top = beam()
    # π²EIz/L² = 347,6 kN; Iw/Iz = 0,0209 m²; L²GIt/(π²EIz) = 0,0469 m²; C2·zg = 0,085 m.
    by_hand = 1.13 * 347.6e3 * ((0.0209 + 0.0469 + 0.085**2) ** 0.5 - 0.085)
    assert steps(on_top, "M_cr,g") == pytest.approx([by_hand], rel=0.03)
    assert on_top.verdict is Verdict.FAIL
    assert beam(load_level="eje").verdict is Verdict.PASS


def ritz_factor(length, moment, x_loads, loads):
    """Of an IPE 300 on forks, under downward `loads` 150 mm above its axis."""
    EI_z, GI_t, EI_w = 210e9 * 603.8e-8, 81e9 * 20.12e-8, 210e9 * 125.9e-9
    k, x = np.arange(1, 11) * np.pi / length, (np.arange(400) + 0.5) * length / 400
    along, under = np.sin(np.outer(k, x)), np.sin(np.outer(k, x_loads))
    stiffness = np.diag((EI_w * k**4 + GI_t * k**2) * length / 2)
    bending, height = (
        (along * moment(x) ** 2) @ along.T * length / 400 / EI_z,
        0.15 * (under * loads) @ under.T,
    )
    low, high = 0.0, 1e3
    for _ in range(30):
        factor = (low + high) / 2
        stable = np.linalg.eigvalsh(stiffness - factor**2 * bending - factor * height)[0] > 0
        low, high = (factor, high) if stable else (low, factor)
    return low


@pytest.mark.parametrize("length", [3, 8])
@pytest.mark.parametrize(
    ("supports", "share"), [("biapoyada", 0.5), ("biapoyada", 0.3), ("biempotrada", 0.5)]
)
def test_the_critical_moment_is_safe_and_near_the_exact_one(length, supports, share):
    P, at = 135e3, share * length
    fixity = P * length / 8 * (supports == "biempotrada")
    made = beam(f"{length} m", Point(G, "100 kN", at=f"{at:.2f} m"), supports=supports, own_weight=False)

    def moment(x):
        return P * np.minimum(x * (1 - share), share * (length - x)) - fixity

    exact = ritz_factor(length, moment, [at], [P]) * moment(at)
    assert 0.7 * exact < min(steps(made, "M_cr,g")) < exact


@pytest.mark.parametrize("top", ["continuo", "1 m"])
def test_a_hogging_span_that_turns_about_its_loaded_top_flange(top):
    held = {"top_restraint": top, "bottom_restraint": ["6 m", "16 m"], "own_weight": False}
    loads = {"loads": [Uniform(G, "16 kN/m")], "combinations": Combinations([G])}
    with Run():
        made = SteelBeam("Viga", spans=["8 m", "6 m", "8 m"], stiffeners=True, **IPE_300, **loads, **held)
    # Ritz, with v = h·φ/2: (EIz·h²/4 + EIw)·∫φ″² + GIt·∫φ′² = h·∫(−M)·φ′², in the middle span.
    k, x = np.arange(1, 11) * np.pi / 6, (np.arange(400) + 0.5) * 6 / 400
    at_supports = (8**3 + 6**3) / 4 / (2 * 8 + 3 * 6)
    hogging, slopes = 1 - x * (6 - x) / 2 / at_supports, k[:, None] * np.cos(np.outer(k, x))
    stiffness = (210e9 * (603.8e-8 * 0.15**2 + 125.9e-9) * k**4 + 81e9 * 20.12e-8 * k**2) * 3
    work = 0.3 * (slopes * hogging) @ slopes.T * 6 / 400 / np.sqrt(np.outer(stiffness, stiffness))
    exact = 1 / np.linalg.eigvalsh(work)[-1]
    assert 0.7 * exact < min(steps(made, "M_cr") + steps(made, "M_cr,g")) < exact


def test_loads_between_restraints_count_and_loads_at_them_do_not():
    central = Point(G, "30 kN", at="3 m")
    assert not steps(beam(load=central, top_restraint=["3 m"], own_weight=False), "C_2")
    assert not steps(beam(top_restraint="continuo"), "C_2")
    for restraint in (["3 m"], "3 m"):
        made = beam(top_restraint=restraint, own_weight=False)
        assert steps(made, "M_0") == pytest.approx([1.35 * 10.5e3 * 3**2 / 8])
    # Where the restraints fall is not known, so the load may lie midway between two.
    made = beam(load=central, top_restraint="2 m", own_weight=False)
    assert steps(made, "M_0") == pytest.approx([1.35 * 30e3 * 2 / 4], rel=0.01)


def test_typed_forces_are_taken_to_come_from_loads_on_the_top_flange():
    assert typed().verdict is Verdict.FAIL
    assert typed(load_level="eje").verdict is Verdict.PASS
    assert (steps(typed(), "C_2"), steps(typed(M_y="-60 kN·m"), "C_2")) == ([0.5], [1.0])
    assert steps(typed(top_restraint="1,5 m"), "C_2") == [0.125]


def test_a_column_s_typed_moments_come_from_its_ends():
    assert not steps(typed(SteelColumn), "C_2")
    assert steps(typed(SteelColumn, load_level="ala superior"), "C_2") == [0.5]
