"""The member that feeds a timber joint or a maker's product, and its net section."""

import pytest
from pytest import approx

from calc import CalcError, Verdict
from calc.codes.cte_se_m.materials import Timber
from calc.codes.cte_se_m.sections import TimberSection
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Bar, Frame, Nodal, design_forces
from calc.elements.timber_joints import Bolt, TimberJoint

BOLTS = {"fastener": Bolt("M16", "8.8"), "rows": 2, "row_spacing": "70 mm", "per_row": 3}
BOLTS |= {"spacing": "120 mm", "end": "120 mm", "edge": "65 mm"}
SLOT = {"plate": "10 mm", "slotted": True}


def c24(service=1):
    return Timber("C24", service_class=service)


def tie():
    """100×200 under 1.35 × 40 kN."""
    load = Action("G", "Carga", "permanente")
    frame = Frame(
        "Tirante",
        nodes={"A": (0, 0), "B": ("3 m", 0)},
        bars={"T": Bar("A", "B", TimberSection("100x200", c24(2)))},
        supports={"A": "empotrado"},
        loads=[Nodal(load, "B", right="40 kN")],
        combinations=Combinations([load]),
    )
    return {"forces": frame.forces("T"), "at": "final"}


def keyed(joint, key):
    return next(made for made in joint.checks if made.key == key)


def test_a_tie_gives_its_section_and_is_checked_at_its_holes():
    joint = TimberJoint("Nudo", **tie(), **BOLTS, **SLOT)
    assert keyed(joint, "net_tension").utilisation == approx(54e3 / (90 * 166) / (0.6 * 14 / 1.3))


@pytest.mark.parametrize(
    "typed",
    [
        {"thickness": "140 mm", **SLOT},
        {"depth": "240 mm", **SLOT},
        {"timber": Timber("C30", service_class=2), **SLOT},
        {"timber": c24(1), **SLOT},
        {"thickness": "140 mm", "side": "40 mm"},
    ],
)
def test_another_piece_is_refused_unless_it_receives_the_load(typed):
    with pytest.raises(CalcError, match="100×200 C24"):
        TimberJoint("Nudo", **tie(), **BOLTS, **typed)
    whole = {"timber": c24(2), "thickness": "100 mm", "depth": "200 mm", **typed}
    assert TimberJoint("Otro", **tie(), **BOLTS, **whole, receiving=True).utilisation > 0


def test_the_member_may_be_the_two_side_pieces():
    joint = TimberJoint("Nudo", **tie(), **BOLTS, thickness="140 mm", side="50 mm", planes=2)
    assert keyed(joint, "side_net_tension").utilisation == approx(54e3 / (100 * 166) / (0.6 * 14 / 1.3))


@pytest.mark.parametrize("N", [20, -20])
def test_holes_weaken_a_bent_piece_and_not_an_axial_compression(N):
    forces = design_forces(N=f"{N} kN", M_y="2 kN·m")
    piece = {"timber": c24(), "thickness": "100 mm", "depth": "200 mm", "angle": "0°"}
    joint = TimberJoint("Nudo", forces=forces, **piece, **BOLTS, **SLOT)
    W = 90 * (200**3 / 12 - 2 * (17**3 / 12 + 17 * 35**2)) / 100
    axial = 20e3 / (90 * 166) / (0.6 * 14 / 1.3) if N > 0 else (20e3 / (90 * 200) / (0.6 * 22 / 1.3)) ** 2
    made = keyed(joint, "net_tension" if N > 0 else "net_compression")
    assert made.utilisation == approx(axial + 2e6 / W / (0.6 * 24 / 1.3))
    assert made.verdict is Verdict.PASS


def test_a_slot_does_not_excuse_a_third_plane():
    with pytest.raises(CalcError, match="planos"):
        TimberJoint("Nudo", **tie(), **BOLTS, **SLOT, planes=4)
