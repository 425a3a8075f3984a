import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.codes.cte_se_a.joints import bolts, tees
from calc.core.checks import Verdict
from calc.core.functions import constant
from calc.core.values import Value
from calc.elements.combinations import Action, Combinations
from calc.elements.steel_joints import BoltedJoint, Brace, EndPlate, FilletWeld
from calc.elements.structure import Span, Uniform, design_forces


def kN(number):
    return constant(number, "kN")


def steps(element):
    return {item.symbol: item.value for item in element.items if isinstance(item, Value)}


def failed(element):
    return {check.key.replace("_", "-") for check in element.checks if not check.verdict.acceptable}


def bolted(**changes):
    usual = {
        "bolt": "M20",
        "grade": "8.8",
        "thickness": "12 mm",
        "steel": "S275",
        "end": "44 mm",
        "edge": "40 mm",
    }
    return BoltedJoint("Unión", **usual | {"prying": False} | changes)


def welded(**changes):
    return FilletWeld("Cordón", **{"throat": "5 mm", "steel": "S275", "thickness": "10 mm"} | changes)


def knee(M, **changes):
    sizes = {"thickness": 20, "width": 180, "gauge": 100, "offset": 40, "end": 40, "weld": 6}
    usual = {key: f"{mm} mm" for key, mm in sizes.items()}
    usual |= {"profile": "IPE 300", "steel": "S275", "bolt": "M20", "grade": "8.8", "slope": "0°"}
    return EndPlate("Nudo", forces=design_forces(M_y=constant(M, "kN·m"), V_z="40 kN"), **usual | changes)


def rod(**changes):
    return Brace(
        "Cruz", **{"profile": "Ø16", "steel": "S275", "bay": ("3 m", "4 m"), "tensioned": True} | changes
    )


@pytest.mark.parametrize(
    ("size", "grade", "tension", "shear"),
    [
        ("M12", "10.9", 60.7, 33.7),
        ("M16", "10.9", 113, 62.8),
        ("M20", "10.9", 176.4, 98),
        ("M24", "6.8", 152.5, 84.7),
    ],
)
def test_bolt_resistances_are_those_of_the_design_aids(size, grade, tension, shear):
    found = steps(bolted(bolt=size, grade=grade, shear="1 kN", tension="1 kN"))
    assert (found["F_t,Rd"], found["F_v,Rd"]) == pytest.approx((tension, shear), rel=2e-3)


def test_stress_areas_follow_from_the_thread():
    pitches = [1.5, 1.75, 2, 2, 2.5, 2.5, 2.5, 3, 3, 3.5, 3.5, 4]
    for row, pitch in zip(bolts.SIZES.rows, pitches, strict=True):
        assert float(row["A_s"]) == pytest.approx(0.7854 * (float(row["d"]) - 0.9382 * pitch) ** 2, rel=4e-3)


def test_one_m10_rod_does_not_hold_the_whole_reaction_of_a_canopy():
    rods = {"bolt": "M10", "grade": "4.6", "gauge": "60 mm"}
    assert not failed(bolted(tension="10,69 kN", shear="1,51 kN", **rods))  # the shear on one side only
    assert "bolt-tension" in failed(bolted(tension="19,98 kN", shear="2,81 kN", **rods))
    assert not failed(bolted(tension="19,98 kN", shear="2,81 kN", columns=2, **rods))


@pytest.mark.parametrize(
    ("key", "passes", "fails", "others", "check"),
    [
        ("shear", "78,3 kN", "78,5 kN", {}, "bolt-shear"),
        ("shear", "49 kN", "49,4 kN", {"thickness": "5 mm"}, "bearing"),
        ("tension", "97 kN", "98 kN", {"thickness": "5 mm"}, "bolt-tension"),
        ("tension", "98 kN", "99,5 kN", {"shear": "39,2 kN"}, "interaction"),
        ("end", "26,5 mm", "26,3 mm", {"shear": "1 kN"}, "least-e-1"),
        ("edge", "33 mm", "32,9 mm", {"shear": "1 kN"}, "least-e-2"),
        ("edge", "88 mm", "89 mm", {"shear": "1 kN"}, "greatest-e"),
        ("pitch", "48,5 mm", "48,3 mm", {"shear": "1 kN", "rows": 2}, "least-p-1"),
        ("gauge", "66 mm", "65 mm", {"shear": "1 kN", "columns": 2}, "least-p-2"),
        ("pitch", "168 mm", "169 mm", {"shear": "1 kN", "rows": 2}, "greatest-p"),
        ("member_resistance", "235 kN", "236 kN", {"shear": "1 kN"}, "minimum"),
        ("prying", False, True, {"tension": "1 kN"}, "prying"),
    ],
)
def test_each_limit_of_a_bolted_joint(key, passes, fails, others, check):
    assert not failed(bolted(**others, **{key: passes}))
    assert check in failed(bolted(**others, **{key: fails}))


def test_straight_runs():
    capacity = 222.8  # S275 gives 222,8 MPa of throat
    assert welded(length="100 mm", force="1 kN").resistance.value == pytest.approx(capacity, rel=1e-3)
    assert welded(length="1500 mm", force="1 kN").resistance.value == pytest.approx(12 * capacity, rel=1e-3)
    assert failed(welded(length="100 mm", force="223 kN")) == {"weld"}
    assert failed(welded(length="39 mm", force="1 kN", throat="2,5 mm")) == {"weld-length", "throat"}
    for changes in ({"thickness": "3 mm"}, {"steel": "S450"}, {"count": 1}):
        assert welded(length="100 mm", force="1 kN", **changes).verdict is Verdict.NOT_CHECKED


def test_a_weld_group_is_the_textbooks_rectangle():
    found = steps(welded(profile="200x50", forces=design_forces(M_y="10 kN·m", V_z="40 kN", N="25 kN")))
    normal = 10e6 / (5 * (50 * 200 + 200**2 / 3)) + 25e3 / 2500
    assert (found["sigma_n"], found["tau_w"]) == pytest.approx((normal, 20))


def test_a_rigid_joint_carries_half_the_members_moment_however_small_its_own():
    small = {"profile": "HEB 300", "forces": design_forces(M_y="1 kN·m")}
    assert failed(welded(throat="4 mm", **small)) == {"weld-minimum"}
    assert not failed(welded(throat="7 mm", **small))


@pytest.mark.parametrize(("M_p", "force"), [(5, 100), (20, 320), (80, 400)])
def test_the_three_mechanisms_of_a_tee(M_p, force):
    assert tees.tee_resistance(4, "100 kN", "100 mm", kN(M_p), "40 mm", "60 mm").value == pytest.approx(force)


def test_an_end_plate():
    # 4 × (90 × 25,24 + 40 × 141,12)/80 = 395,8 kN, on a lever of 289,3 mm.
    assert knee(1).resistance.value == pytest.approx(114.5, rel=1e-3)
    assert not failed(knee(-114))
    assert failed(knee(-115)) == {"plate-tee"}
    assert {"panel", "column-tee"} <= failed(knee(110, column="HEA 180"))
    assert knee(10, gauge="30 mm", column="HEB 240").verdict is Verdict.FAIL


def test_braces():
    assert rod(force="1 kN").resistance.value == pytest.approx(46.35, rel=1e-3)
    assert rod(force="1 kN", threaded=False).resistance.value == pytest.approx(52.66, rel=2e-3)
    assert not failed(rod(force="27,7 kN"))
    assert failed(rod(force="27,9 kN")) == {"tension"}
    assert failed(rod(force="1 kN", tensioned=False)) == {"slenderness"}
    assert not failed(rod(force="1 kN", tensioned=False, bay=None, length="1,38 m"))
    assert failed(rod(force="1 kN", tensioned=False, bay=None, length="1,40 m")) == {"slenderness"}
    assert failed(rod(forces=design_forces(N="-5 kN"), bay=None, length="5 m")) == {"compression"}
    assert Brace("Cable", breaking_load="60 kN", length="8 m", force="33 kN").verdict is Verdict.FAIL
    assert Brace("Cable 2", breaking_load="60 kN", length="8 m", force="31 kN").verdict is Verdict.PASS


DESIGNS = [
    lambda F: bolted(shear=kN(F), tension=kN(F), rows=2, pitch="70 mm"),
    lambda F: welded(length="60 mm", force=kN(F)),
    lambda F: welded(profile="IPE 200", forces=design_forces(V_z=kN(F), M_y=constant(F / 3, "kN·m"))),
    lambda F: knee(F, column="HEB 240", slope="6°"),
    lambda F: rod(force=kN(F / 4)),
]


@settings(max_examples=40)
@given(st.sampled_from(DESIGNS), st.floats(1, 250), st.floats(1, 2))
def test_a_larger_load_never_turns_a_failure_into_a_pass(design, force, factor):
    assert failed(design(force)) <= failed(design(force * factor))


def test_a_bolted_joint_takes_one_end_of_a_beam_or_typed_forces():
    G = Action("G", "Peso", "permanente")
    loads = {"loads": [Uniform(G, "10 kN/m")], "combinations": Combinations([G]), "own_weight": False}
    forces = Span("Viga", length="4 m", section="IPE 200", **loads).forces()
    assert failed(bolted(forces=forces)) == {"other-forces"}
    for same in (
        {"forces": forces, "at": "final"},
        {"forces": {"V_z": "27 kN"}},
        {"forces": [{"V_z": "27 kN"}]},
    ):
        joint = bolted(**same)
        assert not failed(joint) and steps(joint)["F_v,Ed"] == pytest.approx(1.35 * 10 * 4 / 2)


def test_an_end_plate_takes_a_slope_in_percent():
    assert knee(60, slope="10 %").slope.number("°") == pytest.approx(5.7106, abs=1e-4)
