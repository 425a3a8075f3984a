"""Schedule, control and cost by NTE-EAV. Expected values are the standard's, or worked by hand from it."""

import io
import re
from decimal import ROUND_HALF_UP, Decimal

import pytest
from hypothesis import given as for_all
from hypothesis import settings, strategies
from openpyxl import load_workbook

from calc import CalcError, InputError, Run, Verdict, constant
from calc.codes.nte_eav.cost import coefficients as c
from calc.codes.nte_eav.cost import control
from calc.core.bc3 import Measurement, WorkItem, bc3_bytes
from calc.elements import nte_eav as nte
from calc.elements.nte_eav import BeamSchedule, Budget, ControlPlan, NteBeam, ScheduledBeam, SeatedJoint

PRICES = {"perfil": "2,35 €/kg", "angular": 2.6, "chapa": 3, "redondo": 1.5}
PRICES |= {"soldadura_a_tope": 20, "soldadura_en_angulo": "14,50 €/m"}


def mm(*numbers):
    return [constant(number, "mm") for number in numbers]


def beam(name="V", span="6 m", wall=False, profile="IPE-360", **more):
    return NteBeam(name, span=span, uniform="1 t/m", carries_wall=wall, profile=profile, **more)


def seat(shear="11 t"):
    return SeatedJoint("A", shear=shear, beam="IPE-360", column="HEB-160")


def test_the_standards_example_with_its_own_substitutions():
    steel = 6 * c.beam_steel("57,1 kp/m").si
    angles = c.seat_angles(*mm(80, 8, 170, 70, 7, 360)).si
    plates = c.rigid_plates(*mm(230, 14), 2).si
    butt = c.rigid_butt_weld(*mm(230, 170), 2).si
    fillet = 2 * (230 + 1230 + 240 + 540) / 500  # as printed: it does not follow from the example's formula
    cost = 32.5 * steel + 28.5 * angles + 29.5 * plates + 8.5 * butt + 9.5 * fillet
    assert cost == pytest.approx(12040.5, abs=0.05)


EMBEDDED = dict(zip(("C", "B", "E_1", "L", "G_1", "G_2"), mm(500, 250, 20, 600, 7, 5), strict=True))
EMBEDDED |= {"N_1": 4, "phi_1": "20 mm", "N_2": 2, "phi_2": "12 mm"}
PLATES = {"A": "200 mm", "E": "10 mm"}
SPLICE = {"span": "6 m", "position": "1 m"}


@pytest.mark.parametrize(
    ("kind", "profile", "arguments", "expected"),
    [
        (nte.Splice, "IPE-300", SPLICE, [0.7]),
        (nte.TaperedSplice, "IPE-360", SPLICE | {"other": "IPE-270"}, [1.26]),
        (nte.BearingJoint, "IPE-200", {"support": "IPE-360", "bearing": "120 mm"}, [0.2]),
        (nte.StubJoint, "IPE-300", {"gap": "200 mm", "sizes": {"H_1": "160 mm"}}, [3.58, 0.6]),
        (nte.EmbeddedJoint, "IPE-300", {"sizes": EMBEDDED}, [19.75, 8.09, 1.2]),
        (nte.EmbeddedJoint, "IPE-300", {"sizes": EMBEDDED | PLATES}, [32.39, 8.09, 1.2]),
    ],
)
def test_what_one_joint_takes(kind, profile, arguments, expected):
    assert quantities(kind("U", beam=profile, **arguments)) == pytest.approx(expected)


def quantities(joint):
    place = "splice" if joint.specification in ("EAV-6", "EAV-7") else "left"
    floor = BeamSchedule("P", [ScheduledBeam(beam(profile=joint.beam.name), **{place: joint})])
    assert any(joint.specification in key for key in ControlPlan("C", floor).inspections)
    return [part.quantity.si for part in Budget("B", floor, prices=PRICES).work_items[1].parts]


def test_cleats_and_wall_plates_weigh_what_their_pieces_do():
    one = nte.CleatedJoint("U", beam="IPE-240", support="IPE-360")
    two = nte.ContinuousCleatedJoint("U", beam="IPE-240", support="IPE-360")
    angle = 2 * one.mm("A") * one.mm("E") * 160 * 7.85e-6
    assert quantities(one)[0] == pytest.approx(2 * angle, rel=0.06)
    plate = two.mm("B") * two.mm("E_1") * two.mm("L") * 7.85e-6
    assert quantities(two)[:2] == pytest.approx([4 * angle, plate], rel=0.06)
    wall = nte.WallBearing("U", beam="IPN-320")
    plates = (wall.mm("A") * wall.mm("B") + wall.mm("C") * wall.mm("D")) * wall.mm("E") * 7.85e-6
    bars = wall.mm("N") * wall.mm("L") * 0.7854 * wall.mm("phi") ** 2 * 7.85e-6
    assert quantities(wall)[:2] == pytest.approx([plates, bars], rel=0.02)


@pytest.mark.parametrize(
    ("length", "tolerance"), [(1000, 2), (1001, 3), (3000, 3), (3001, 4), (6000, 4), (6001, 5), (10000, 5)]
)
def test_length_tolerance(length, tolerance):
    assert control.length_tolerance(*mm(length)).number("mm") == pytest.approx(tolerance)


def test_the_other_tolerances():
    assert [control.bow_tolerance(L).number("mm") for L in mm(6000, 18000)] == pytest.approx([4, 10])
    with pytest.raises(CalcError):
        control.length_tolerance(*mm(10001))


@pytest.mark.parametrize(("count", "beams", "joints"), [(1, 1, 1), (5, 1, 2), (6, 2, 3)])
def test_one_in_five_is_inspected(count, beams, joints):
    joint = seat()
    found = ControlPlan("C", BeamSchedule("P", [ScheduledBeam(beam(), joint, joint, count)])).inspections
    keys = [("EAV-5", "profile"), ("EAV-5", "length"), ("EAV-12", "angles")]
    assert [found[key].si for key in keys] == [count, beams, joints]


def test_the_load_test_takes_each_floors_longest_beam_and_one_under_a_wall():
    first = BeamSchedule("1", map(ScheduledBeam, [beam("a"), beam("b", "4 m", wall=True), beam("c", "5 m")]))
    second = BeamSchedule("2", [ScheduledBeam(beam("d", "4,5 m"))])
    limits = {name: f.number("mm") for name, f in ControlPlan("C", [first, second]).load_tests.items()}
    assert limits == pytest.approx({"a": 15, "b": 8, "d": 15})


def test_a_joint_between_two_spans_is_counted_once():
    joint = nte.ContinuousCleatedJoint("U", beam="IPE-240", support="IPE-360")
    span = beam(profile="IPE-240", span="4 m")
    floor = BeamSchedule(
        "P", [ScheduledBeam(span, right=joint, count=3), ScheduledBeam(span, joint, count=3)]
    )
    assert floor.lots[-1].count.si == 3


def test_a_joint_must_suit_its_beam():
    def verdict(member, joint):
        return BeamSchedule("P", [ScheduledBeam(member, joint)]).verdict

    assert verdict(beam(), seat("4,4 t")) is Verdict.FAIL
    assert verdict(beam(), seat("4,5 t")) is not Verdict.FAIL
    assert verdict(beam(left_moment="-1 t·m"), seat()) is Verdict.NOT_CHECKED
    with pytest.raises(InputError, match="IPE 400"):
        verdict(beam(profile="IPE-400"), seat())


def test_a_joint_that_fails_is_not_priced_in_silence():
    budget = Budget("B", BeamSchedule("P", [ScheduledBeam(beam(), seat("500 t"))]), prices=PRICES)
    assert budget.verdict is Verdict.NOT_CHECKED


@pytest.mark.parametrize("prices", [{}, {"perfil": -1}, {"perfil": "2 €/m"}, {"perfl": 2}, 3])
def test_bad_prices_are_refused(prices):
    with pytest.raises(CalcError):
        Budget("B", BeamSchedule("P", [ScheduledBeam(beam())]), prices=prices)


def records(content):
    assert content.endswith(b"|\r\n\x1a")
    found = [record.rstrip().split("|")[:-1] for record in content[:-1].decode("cp1252").split("~")[1:]]
    return {kind: [record[1:] for record in found if record[0] == kind] for kind in "VKCDTM"}


def test_the_files_add_up_to_the_budget():
    with Run() as run:
        joint = seat()
        floor = BeamSchedule("P", [ScheduledBeam(beam("=Ñ|1~\\"), joint, joint, 3, "5,8 m")])
        budget = Budget("Año", floor, prices=PRICES, export="p")
        files = {name: content() for name, content in run.attachments.items()}
    # 17,4 m at 134,19, and 6 seats of 4,08 kg and 2,17 m at 10,61 + 31,47.
    assert budget.total.si == pytest.approx(2334.91 + 252.48)
    assert ";2587,39;" in files["p.csv"].decode()
    book = load_workbook(io.BytesIO(files["p.xlsx"]))
    assert (book.active["F4"].value, book["Medición"]["B2"].data_type) == (2587.39, "s")

    bc3 = records(files["p.bc3"])
    assert bc3["V"][0][4] == "ANSI"
    price = {record[0]: Decimal(record[3]) for record in bc3["C"]}
    assert price["OBRA##"] == Decimal("2587.39")
    assert all(re.fullmatch(r"[A-Z0-9.]{1,18}#{0,2}", code) for code in price)
    for parent, children in bc3["D"]:
        parts = children.split("\\")
        amounts = (price[code] * Decimal(n) for code, n in zip(parts[:-1:3], parts[2::3], strict=True))
        assert sum(amount.quantize(Decimal("0.01"), ROUND_HALF_UP) for amount in amounts) == price[parent]
    assert bc3["M"][0] == ["01#\\EAV5.1", "1\\1\\", "17.4", "\\=Ñ/1-/\\3\\5.8\\\\\\"]


@settings(derandomize=True, max_examples=50, deadline=None)
@for_all(strategies.text("~|\\#\r\n\x1a｜～＼ñ€漢a ") | strategies.text())
def test_no_text_breaks_a_bc3_record(text):
    item = WorkItem("A", "m", text, text, 1, 1, [], [Measurement(text, 1)])
    bc3 = records(bc3_bytes(text, text, [item], 1))
    assert [len(record) for kind in "CTM" for record in bc3[kind]] == [6, 6, 6, 2, 4]
    assert bc3["M"][0][3].count("\\") == 6


@pytest.mark.parametrize(("moment", "lifts"), [("-17 t·m", False), ("-19 t·m", True)])
def test_a_seat_does_not_hold_down_an_end_that_lifts(moment, lifts):
    member = NteBeam(
        "V", span="6 m", uniform="1 t/m", carries_wall=False, left_moment=moment, profile="IPE-360"
    )
    schedule = BeamSchedule("P", [ScheduledBeam(member, right=seat())])  # it lifts beyond q·L²/2
    assert (schedule.verdict is Verdict.NOT_CHECKED) is lifts
