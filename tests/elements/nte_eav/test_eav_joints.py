"""Expected sizes are read from the standard's tables and its worked example."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.catalog import profile
from calc.codes.nte_eav.joints import tables
from calc.core.checks import Verdict
from calc.core.errors import InputError, RangeError
from calc.core.run import Run
from calc.elements import nte_eav as eav
from calc.present.closing import specified_parts

PASS, FAIL, NOT_CHECKED = Verdict.PASS, Verdict.FAIL, Verdict.NOT_CHECKED
EMBEDDED = {
    "C": "500 mm",
    "B": "250 mm",
    "E_1": "20 mm",
    "N_1": 5,
    "Ø_1": "20 mm",
    "N_2": 2,
    "phi_2": "12 mm",
}
EMBEDDED |= {"L": "600 mm", "G_1": "7 mm", "G_2": "5 mm"}


def make(kind, **arguments):
    with Run("es"):
        return kind("Unión", **arguments)


def rigid(moment, beam="IPE 360", column="HEB 200", **more):
    return make(eav.RigidJoint, moment=f"{moment} t·m", beam=beam, column=column, **more)


@pytest.mark.parametrize(
    ("moment", "designation"),
    [
        (-19.2, "EAV-14-230-14-8,5-5,5"),
        (9.57, "EAV-14-0-0-5-5"),
        (-9.58, "EAV-14-0-0-5,5-5,5"),
        (13.41, "EAV-14-0-0-7-5,5"),
        (23.4, "EAV-14-230-14-8,5-5,5"),
        (-23.6, ""),
    ],
)
def test_the_rigid_joint_of_the_example_under_other_moments(moment, designation):
    joint = rigid(moment)
    assert (joint.designation, joint.verdict) == (designation, PASS if designation else FAIL)


def test_a_thin_or_narrow_column_asks_for_plates():
    assert rigid(5, column="HEB 160").plates == 2
    assert rigid(20, "IPE 500", "IPE 160").verdict is FAIL
    assert rigid(1, "IPE 140").verdict is NOT_CHECKED


def test_a_lost_cell_says_so_and_takes_the_authors_value():
    with pytest.raises(RangeError, match=r"tabla 29 falta.*sizes"):
        rigid(14, "HEB 200", "HEB 300")
    sizes = {"A": "300 mm", "E": "16 mm"}
    assert rigid(14, "HEB 200", "HEB 300", sizes=sizes).verdict is NOT_CHECKED
    assert rigid(14, "HEB 200", "HEB 300", sizes=sizes | {"E": "8 mm"}, source="anejo").verdict is FAIL
    backed = rigid(14, "HEB 200", "HEB 300", sizes=sizes, source="anejo")
    assert (backed.designation, backed.verdict) == ("EAV-14-300-16-10-6", PASS)


def test_the_authors_size_may_not_undercut_the_table():
    assert rigid(19.2, sizes={"A": "229 mm"}, source="anejo").verdict is FAIL
    assert rigid(19.2, sizes={"A": "230 mm"}).verdict is PASS
    with pytest.raises(InputError, match="A, E"):
        rigid(19.2, sizes={"Z": "1 mm"})


@pytest.mark.parametrize(("family", "kappa"), [("IPE", 3.13e-5), ("IPN", 2.92e-5), ("HEB", 2.98e-5)])
def test_every_weld_moment_sits_under_its_own_profile(family, kappa):
    welds, plates = tables.RIGID[family]
    for row in welds.rows:
        expected = kappa * float(row["G_1"]) * float(row["H"]) * profile(f"{family} {row['H']}").figure("b")
        assert float(row["M"]) == pytest.approx(expected, rel=0.03), row
    assert [(r["H"], r["G_1"]) for r in welds.rows] == [(r["H"], r["G_1"]) for r in plates.rows]


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.sampled_from(tables.BEARING.rows[:31]), st.sampled_from([160, 240, 400]), st.integers(1, 60))
def test_a_rigid_joint_that_passes_has_throats_that_the_parts_allow(row, column, moment):
    try:
        joint = rigid(moment, f"{row['family']} {row['H']}", f"HEB {column}")
    except RangeError as error:
        assert "no está disponible" in str(error)
        return
    if joint.verdict is PASS:
        thinner = min(joint.beam.figure("t_f"), joint.column.figure("t_f"))
        assert joint.mm("G_2") <= joint.mm("G_1") <= 0.72 * thinner


@pytest.mark.parametrize(
    ("kind", "arguments", "designation"),
    [
        (eav.Splice, {"span": "6 m", "position": "1 m"}, "EAV-6-240"),
        (eav.TaperedSplice, {"other": "IPE 360", "span": "6 m", "position": "1 m"}, "EAV-7-360-240"),
        (eav.BearingJoint, {"support": "IPE 360"}, "EAV-8-3,5"),
        (eav.CleatedJoint, {"support": "IPE 360"}, "EAV-9-70-7-4"),
        (eav.ContinuousCleatedJoint, {"support": "IPE 360"}, "EAV-10-70-7-4-100-180-12-4"),
        (eav.WallBearing, {}, "EAV-11-240-120-0-0-10-4-2-14-200"),
        (eav.WallBearing, {"beam": "IPN 320"}, "EAV-11-260-160-200-80-18-6-4-14-250"),
        (
            eav.SeatedJoint,
            {"beam": "IPE 360", "shear": "11,01 t", "column": "HEB 160"},
            "EAV-12-80-8-5-70-7-4-128-0",
        ),
        (eav.StubJoint, {"gap": "200 mm", "sizes": {"H_1": "160 mm"}, "source": "anejo"}, "EAV-13-160-200-4"),
        (
            eav.EmbeddedJoint,
            {"beam": "IPE 300", "sizes": EMBEDDED, "source": "anejo"},
            "EAV-15-500-250-20-5-20-2-12-600-7-5-0-0",
        ),
    ],
)
def test_designations(kind, arguments, designation):
    joint = make(kind, **{"beam": "IPE 240"} | arguments)
    assert (joint.designation, joint.verdict) == (designation, PASS)
    assert designation.startswith(f"{joint.specification}-")


@pytest.mark.parametrize(("position", "verdict"), [(749, FAIL), (750, PASS), (1500, PASS), (1501, FAIL)])
def test_a_splice_lies_between_an_eighth_and_a_quarter(position, verdict):
    assert make(eav.Splice, beam="IPE 300", span="6 m", position=f"{position} mm").verdict is verdict


@pytest.mark.parametrize(("bearing", "verdict"), [(99, FAIL), (100, PASS), (150, PASS), (151, FAIL)])
def test_the_bearing_is_two_thirds_of_the_flange(bearing, verdict):
    assert (
        make(eav.BearingJoint, beam="IPE 200", support="IPE 300", bearing=f"{bearing} mm").verdict is verdict
    )


def test_cleats_need_a_deep_and_thick_enough_support():
    assert make(eav.CleatedJoint, beam="IPE 360", support="HEB 240").verdict is FAIL
    assert make(eav.CleatedJoint, beam="HEB 200", support="IPE 300").verdict is FAIL


def test_joints_with_no_table_do_not_pass_by_themselves():
    assert make(eav.EmbeddedJoint, beam="IPE 300", sizes=EMBEDDED).verdict is NOT_CHECKED
    thin = EMBEDDED | {"E_1": "4 mm", "G_1": "2,5 mm", "G_2": "2,5 mm"}
    assert make(eav.EmbeddedJoint, beam="IPE 300", sizes=thin, source="anejo").verdict is FAIL
    with pytest.raises(InputError, match="phi_1"):
        make(eav.EmbeddedJoint, beam="IPE 300", sizes={"C": "500 mm"})
    with pytest.raises(RangeError, match="H_1"):
        make(eav.StubJoint, beam="IPE 300", gap="200 mm")
    with pytest.raises(RangeError, match="valor de C"):
        make(eav.WallBearing, beam="IPE 300")


@pytest.mark.parametrize(
    ("thickness", "position", "letter"),
    [
        (5, "vertical", "H"),
        (5, "T", ""),
        (6, "vertical", "V"),
        (10, "horizontal", "H"),
        (11, "horizontal", "V"),
        (15, "L", "Z"),
        (16, "T", "Y"),
        (20, "vertical", "V"),
        (40, "vertical", "X"),
        (41, "vertical", ""),
    ],
)
def test_edge_preparation(thickness, position, letter):
    weld = make(eav.ButtWeld, thickness=f"{thickness} mm", position=position)
    assert (weld.preparation, weld.verdict is NOT_CHECKED) == (letter, not letter)


@pytest.mark.parametrize(
    ("thin", "thick", "throat", "verdict"),
    [
        (8, 15, 4.5, FAIL),
        (8, 15, 5, PASS),
        (8, 15, 5.5, PASS),
        (8, 15, 6, FAIL),
        (5, 30, 3.5, PASS),
        (3, 8, 2.5, NOT_CHECKED),
        (8, 37, 5, NOT_CHECKED),
    ],
)
def test_throat_limits(thin, thick, throat, verdict):
    weld = make(eav.FilletWeld, thickness=f"{thick} mm", other_thickness=f"{thin} mm", throat=f"{throat} mm")
    assert weld.verdict is verdict


@pytest.mark.parametrize("source", [False, "no"])
def test_a_no_is_not_a_source(source):
    joint = make(eav.EmbeddedJoint, beam="IPE 300", sizes=EMBEDDED, source=source)
    assert joint.verdict is Verdict.NOT_CHECKED


def test_a_butt_weld_is_listed_as_specified_and_not_calculated():
    with Run() as run:
        weld = eav.ButtWeld("S", thickness="12 mm", position="horizontal")
    assert specified_parts(run) == [weld]
