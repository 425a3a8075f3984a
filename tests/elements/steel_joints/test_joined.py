"""A joint takes its section, its material and its rows from the member that feeds it."""

from dataclasses import replace

import pytest
from pytest import approx

from calc import CalcError, Verdict
from calc.core.run import Run
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelMember
from calc.elements.steel_joints import BasePlate, BoltedJoint, Brace, EndPlate, FilletWeld
from calc.elements.steel_joints.joined import Joined
from calc.elements.structure import Bar, Frame, Nodal, Uniform

BASE = {"plate": "50x40x3 cm", "concrete": "HA-25", "footing": "2x2x0,9 m", "anchors": "6Ø25"}
BASE |= {"anchor_length": "700 mm", "edge": "50 mm", "weld": "a tope"}
PLATE = {"bolt": "M20", "grade": "8.8", "thickness": "20 mm", "width": "180 mm", "gauge": "100 mm"}
PLATE |= {"offset": "40 mm", "end": "40 mm", "weld": "6 mm", "slope": "0°"}
BOLTS = {
    "bolt": "M16",
    "grade": "8.8",
    "thickness": "8 mm",
    "end": "40 mm",
    "edge": "35 mm",
    "pitch": "60 mm",
}


@pytest.fixture(autouse=True)
def run():
    with Run():
        yield


def frame_of(bars, support="A", push="0 kN"):
    """A 3 m cantilever under 1.35 × 10 kN/m, on a column or built in."""
    load = Action("G", "Carga", "permanente")
    nodes = {"A": (0, 0), "B": (0, "2 m"), "C": ("3 m", "2 m")}
    return Frame(
        "Pórtico",
        nodes={name: at for name, at in nodes.items() if name >= support},
        bars=bars,
        supports={support: "empotrado"},
        loads=[Uniform(load, "10 kN/m", on="D"), Nodal(load, "C", right=push)],
        combinations=Combinations([load]),
        own_weight=False,
    )


def gallows(beam=("B", "C"), **more):
    return frame_of({"P": Bar("A", "B", "HEB 220"), "D": Bar(*beam, "IPE 300")}, **more)


def member(frame, bar, steel="S275"):
    return SteelMember(f"Barra {bar}", frame=frame, bar=bar, steel=steel)


def keyed(joint, key):
    return next(made for made in joint.checks if made.key == key)


def test_a_base_takes_its_column_and_answers_for_it():
    frame = gallows()
    column = member(frame, "P", "S355")
    base = BasePlate("Basa", forces=frame.reaction("A"), **BASE)
    assert (base.profile.name, base.steel.name) == ("HEB 220", "S355")
    assert column.covered["joints"] == column.covered["uplift"] == [base]


@pytest.mark.parametrize(
    ("typed", "message"), [({"profile": "HEB 260"}, "HEB 220"), ({"steel": "S355"}, "es de S275")]
)
def test_a_base_refuses_another_column(typed, message):
    frame = gallows()
    member(frame, "P")
    with pytest.raises(CalcError, match=message):
        BasePlate("Basa", forces=frame.reaction("A"), **BASE, **typed)


def test_what_the_feed_does_not_tell_is_asked_for():
    with pytest.raises(CalcError, match="«steel»"):
        BasePlate("Basa", forces=gallows().reaction("A"), **BASE)
    with pytest.raises(CalcError, match="«profile»"):
        BasePlate("Otra", forces={"N": "-10 kN"}, steel="S275", **BASE)


@pytest.mark.parametrize(("beam", "at"), [(("B", "C"), "inicio"), (("C", "B"), "final")])
def test_a_knee_finds_its_column_whichever_way_the_beam_is_drawn(beam, at):
    frame = gallows(beam)
    knee = EndPlate("Nudo", forces=frame.forces("D"), at=at, steel="S275", **PLATE)
    typed = {"profile": "IPE 300", "column": "HEB 220", "steel": "S275"}
    same = EndPlate("Igual", forces={"V_z": "40,5 kN", "M_y": "60,75 kN·m"}, **typed, **PLATE)
    assert [made.utilisation or 0 for made in knee.checks] == approx(
        [m.utilisation or 0 for m in same.checks], rel=1e-3
    )
    with pytest.raises(CalcError, match="«column» dice HEB 300"):
        EndPlate("Otro", forces=frame.forces("D"), at=at, steel="S275", column="HEB 300", **PLATE)


@pytest.mark.parametrize(("nodes", "at"), [("BMMC", "inicio"), ("MBCM", "final"), ("MBMC", "final")])
def test_the_knee_of_a_member_that_is_one_bar_of_a_longer_piece(nodes, at):
    load = Action("G", "Carga", "permanente")
    frame = Frame(
        "Pórtico",
        nodes={"A": (0, 0), "B": (0, "2 m"), "M": ("1 m", "2 m"), "C": ("3 m", "2 m")},
        bars={
            "P": Bar("A", "B", "HEB 220"),
            "D": Bar(*nodes[:2], "IPE 300"),
            "E": Bar(*nodes[2:], "IPE 300"),
        },
        supports={"A": "empotrado"},
        loads=[Nodal(load, "C", down="10 kN")],
        combinations=Combinations([load]),
        own_weight=False,
    )
    knee = EndPlate("Nudo", forces=member(frame, "D").forces, at=at, **PLATE)
    assert knee.column.name == "HEB 220"
    assert keyed(knee, "flange").utilisation == approx(40.5e3 / (557.1e-6 * 275e6 / 1.05), rel=5e-3)


def test_weaker_plates_do_not_lower_what_the_joint_owes_the_beam():
    frame = gallows()
    beam = member(frame, "D", "S355")
    knee = EndPlate("Nudo", forces=beam.forces, at="inicio", steel="S235", **PLATE)
    half = 628.4e-6 * 355e6 / 1.05 / 2
    assert keyed(knee, "minimum").utilisation == approx(half / knee.resistance.si, rel=2e-3)
    assert beam.covered == {"joints": [knee]}


def test_a_built_in_beams_reaction_shears_its_weld():
    frame = frame_of({"D": Bar("B", "C", "IPE 300")}, "B")
    weld = {"throat": "5 mm", "thickness": "15 mm", "steel": "S275"}
    by_reaction = FilletWeld("Por reacción", forces=frame.reaction("B"), **weld)
    typed = FilletWeld("Igual", forces={"V_z": "40,5 kN", "M_y": "60,75 kN·m"}, profile="IPE 300", **weld)
    assert keyed(by_reaction, "weld").utilisation == approx(keyed(typed, "weld").utilisation)


def test_the_ends_of_a_bar_inside_longer_forces():
    load = Action("G", "Carga", "permanente")
    frame = Frame(
        "Ménsula",
        nodes={name: (f"{x} m", 0) for x, name in enumerate("ABCD")},
        bars={f"V{i}": Bar(a, b, "IPE 200", group="V") for i, (a, b) in enumerate(["AB", "BC", "CD"])},
        own_weight=False,
        supports={"A": "empotrado"},
        loads=[Nodal(load, ["B", "C", "D"], down="10 kN")],
        combinations=Combinations([load]),
    )
    whole = frame.forces("V")

    def peaks(ends, at):
        rows = Joined(replace(whole, feed=replace(whole.feed, ends=ends)), at).cases
        return [abs(rows.column(name)).max() / 1350 for name in ("V_z", "M_y")]

    assert peaks((1.0, 2.0), "inicio") == peaks((2.0, 1.0), "final") == approx([20, 30])
    assert peaks((1.0, 2.0), "final") == peaks((2.0, 1.0), "inicio") == approx([20, 10])
    assert peaks((1.0, 2.0), None) == approx([20, 30])


def test_bolts_owe_a_third_of_the_beams_shear_and_leave_its_moment_unchecked():
    beam = member(gallows(), "D")
    joint = BoltedJoint("Unión", forces=beam.forces, at="inicio", rows=2, **BOLTS)
    third, bolts = 25.68e-4 * 275e6 / 1.05 / 3**0.5 / 3, 2 * 0.5 * 800e6 * 157e-6 / 1.25
    assert keyed(joint, "minimum").utilisation >= third / bolts * 0.995 > 1
    assert keyed(joint, "other_forces").verdict is Verdict.NOT_CHECKED


@pytest.mark.parametrize(
    ("push", "bearing", "doubted"), [(-200, False, True), (-200, True, False), (-5, False, False)]
)
def test_a_compression_that_the_bolts_could_not_carry_must_be_said_to_bear(push, bearing, doubted):
    forces = frame_of({"D": Bar("B", "C", "IPE 300")}, "B", f"{push} kN").forces("D")
    joint = BoltedJoint("Unión", forces=forces, at="inicio", rows=2, steel="S275", bearing=bearing, **BOLTS)
    assert any(made.key == "compression" for made in joint.checks) == doubted


def test_metric_anchors_are_threaded_rod():
    base = {**BASE, "anchors": "4M20", "forces": {"N": "100 kN"}, "profile": "HEB 200", "steel": "S275"}
    made = BasePlate("Basa", **base)
    assert (made.anchors.name, made.anchors.grade) == ("4M20", "4.6")
    assert keyed(made, "anchorage").verdict is Verdict.NOT_CHECKED
    with pytest.raises(CalcError, match="varilla roscada"):
        BasePlate("Otra", anchor_steel="B 500 S", **base)


def test_a_net_area_cannot_exceed_the_gross_one():
    with pytest.raises(CalcError, match="net_area"):
        Brace("Cruz", profile="L 50x5", steel="S275", length="2 m", force="5 kN", net_area="40 cm2")
