import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.codes.ce.anchorage import bond, strengths
from calc.codes.cte_se_a.joints import bases
from calc.core.checks import Verdict
from calc.core.errors import CalcError
from calc.core.functions import constant
from calc.core.run import Run
from calc.core.values import Value
from calc.elements.combinations import Action, Combinations
from calc.elements.steel_joints import BasePlate
from calc.elements.structure import Frame, Uniform, design_forces
from calc.present.printer import Printer

PORTAL = {
    "profile": "HEB 240",
    "steel": "S275",
    "plate": ("460 mm", "400 mm", "30 mm"),
    "concrete": "HA-25",
    "footing": ("2 m", "1,5 m", "0,8 m"),
    "anchors": "6Ø25",
    "anchor_length": "700 mm",
    "edge": "50 mm",
    "weld": "7 mm",
}
STIFFENED = {"plate": ("460 mm", "440 mm", "25 mm"), "stiffeners": ("150 mm", "12 mm")}
MULLION = {
    "profile": "300x50",
    "plate": ("500 mm", "250 mm", "10 mm"),
    "footing": ("2 m", "1,3 m", "1 m"),
    "anchors": "4Ø16",
    "anchor_steel": "B 400 S",
    "anchor_length": "320 mm",
    "weld": "a tope",
    "customary_minima": True,
}


def base(N=0, V=0, M=0, **changes):
    forces = design_forces(N=constant(N, "kN"), V_z=constant(V, "kN"), M_y=constant(M, "kN·m"))
    return BasePlate("Placa", **PORTAL | {"forces": forces} | changes)


def steps(element):
    return {item.symbol: item.value for item in element.items if isinstance(item, Value)}


def failed(element):
    return {check.key.replace("_", "-") for check in element.checks if not check.verdict.acceptable}


def test_the_plate_and_anchors_of_a_solid_mullion():
    made = base(-331.5, **MULLION)
    # The published c, pressure and plate moment take 1,05 for the plate; the code's 1,1 is safer.
    c = 14.24 * (1.05 / 1.1) ** 0.5
    expected = {"k_j": 3.873, "f_jd": 43.03, "c": c, "M_p,Rd": 6.548 * 1.05 / 1.1}
    expected |= {"sigma_c": 331500 / ((300 + 2 * c) * (50 + 2 * c))}
    expected |= {"A_a": 804.2, "A_min": 95.3, "A_geo": 500, "l_bI": 320}
    assert {key: steps(made)[key] for key in expected} == pytest.approx(expected, rel=1e-3)
    assert steps(made)["sigma_c"] > 12.86
    assert made.verdict is Verdict.PASS
    assert bases.bearing_width("10 mm", constant(275 / 1.05, "MPa"), made.f_jd).value == pytest.approx(
        14.24, 1e-3
    )


def test_the_mullion_on_both_sides_of_its_limits():
    assert not failed(base(-1095, **MULLION))  # 43,03 MPa on 327,8 × 77,8 mm is 1098 kN
    assert failed(base(-1101, **MULLION)) == {"concrete"}
    assert failed(base(-331.5, **MULLION | {"anchor_length": "315 mm"})) == {"full-anchorage"}


@pytest.mark.parametrize(("concrete", "f_bd"), [(20, 2.3), (25, 2.7), (30, 3.0), (40, 3.7)])
def test_bond_strength_is_that_of_the_design_aids(concrete, f_bd):
    f_ctm = strengths.mean_tensile_strength(constant(concrete, "MPa"))
    assert bond.bond_strength(1, 1, strengths.design_tensile_strength(f_ctm, 1.5)).value == pytest.approx(
        f_bd, abs=0.05
    )


def test_uplift_is_shared_by_every_anchor_and_sets_their_length():
    found = steps(base(300))
    assert found["F_a,Ed"] == pytest.approx(50)
    assert found["l_bd"] == pytest.approx(found.get("F_t,Ed", 50) * 1000 / (np.pi * 25 * 2.693), rel=1e-3)
    assert steps(base(600, hook=True))["alpha_1"] == 1  # 62,5 mm between bars is not 3Ø
    assert steps(base(600, hook=True, anchors="4Ø25"))["alpha_1"] == 0.7
    assert [bond.diameter_factor(f"{d} mm").value for d in (32, 40)] == pytest.approx([1, 0.92])


@pytest.mark.parametrize("changes", [{}, STIFFENED, {"profile": "SHS 200x8"}])
def test_the_effective_area_is_no_more_than_a_count_of_points_near_the_steel(changes):
    made = base(-100, **changes)
    h, b, c = made.profile.figure("h") / 2, made.profile.figure("b") / 2, made.c.value
    x, y = np.meshgrid(np.arange(0.25, made.a.value / 2, 0.5), np.arange(0.25, made.b.value / 2, 0.5))
    parts = (
        [(h - 8, h, 0, b), (0, h, b - 8, b)] if "profile" in changes else [(h - 17, h, 0, b), (0, h, 0, 5)]
    )
    parts += [(h, 230, b, b + 12)] if "stiffeners" in changes else []
    near = np.any(
        [(x > x0 - c) & (x < x1 + c) & (y > y0 - c) & (y < y1 + c) for x0, x1, y0, y1 in parts], axis=0
    )
    assert 0.95 < made.half_area.number("mm2") / (near.sum() / 2) < 1.005
    assert made.z_c.value == pytest.approx(x[near].mean(), rel=0.02)


@pytest.mark.parametrize(("N", "M"), [(-100, 30), (0, 30), (100, 30), (-100, 10.01), (100, 19.99)])
def test_anchors_and_concrete_balance_the_forces(N, M):
    arms = constant(M, "kN·m"), "0,1 m", "0,2 m"
    pull = bases.side_tension(constant(N, "kN"), *arms).value
    push = bases.side_compression(constant(N, "kN"), *arms).value
    assert (pull - push, 0.2 * pull + 0.1 * push) == pytest.approx((N, M), abs=0.06)


def test_friction_helps_only_under_compression():
    assert steps(base(-100, 80))["F_v,Ed"] == pytest.approx(10)
    assert steps(base(100, 60))["F_v,Ed"] == pytest.approx(10)
    assert steps(base(100, 60))["F_vb,Rd"] == pytest.approx(45.04, rel=1e-3)


def test_anchors_take_the_whole_reaction_and_not_the_shear_on_one_side():
    wind = Action("W", "Succión", "viento")
    frame = Frame(
        "Marquesina",
        nodes={"A": (0, 0), "B": ("4 m", 0), "C": ("7 m", 0)},
        bars={"vano": ("A", "B"), "vuelo": ("B", "C")},
        supports={"A": "articulado", "B": "articulado"},
        section="IPE 200",
        loads=[Uniform(wind, "-10 kN/m", on=bar) for bar in ("vano", "vuelo")],
        combinations=Combinations([wind]),
    )
    made = base(forces=frame.reaction("B"))
    assert 6 * steps(made)["F_a,Ed"] == pytest.approx(1.5 * 10 * 7**2 / 8)


def test_a_smooth_rod_needs_its_makers_resistance():
    rods = {"anchors": "4M24", "anchor_steel": "5.6", "plate": ("460 mm", "400 mm", "40 mm")}
    assert base(80, **rods).verdict is Verdict.NOT_CHECKED
    assert base(80, pull_out="20,1 kN", **rods).verdict is Verdict.PASS
    assert failed(base(80, pull_out="19,9 kN", **rods)) == {"pull-out"}


@pytest.mark.parametrize(
    "changes",
    [
        {"plate": ("200 mm", "200 mm", "30 mm")},
        {"plate": ("460 mm", "400 mm", "8 mm")},
        {"footing": ("0,4 m", "1 m", "1 m")},
        {"footing": ("2 m", "2 m", "0,5 m")},
        {"anchors": "4Ø12"},
        {"edge": "250 mm"},
        {"profile": "CHS 168,3x5"},
        {"forces": design_forces(N="-10 kN", M_z="1 kN·m")},
        STIFFENED | {"stiffeners": ("30 mm", "4 mm")},
    ],
)
def test_a_poor_design_is_a_verdict(changes):
    assert base(-90, 35, 70).verdict is Verdict.PASS
    assert not base(-90, 35, 70, **changes).verdict.acceptable


@pytest.mark.parametrize(
    "changes", [{"anchors": "5Ø20"}, {"concrete": "H-175"}, {"plate": "4 m"}, {"forces": "3 kN"}]
)
def test_bad_input_is_refused(changes):
    with pytest.raises(CalcError):
        base(-10, **changes)


@settings(max_examples=40)
@given(
    st.integers(-1500, 400),
    st.integers(0, 150),
    st.integers(0, 120),
    st.floats(1, 2),
    st.sampled_from([{}, STIFFENED]),
)
def test_a_larger_load_never_helps(N, V, M, k, changes):
    before = base(N, V, M, **changes)
    for after in (base(k * N, k * V, k * M, **changes), base(N, k * V, k * M, **changes)):
        assert failed(before) <= failed(after)
        assert after.utilisation >= before.utilisation - 1e-9


def test_the_layout_is_one_table_and_each_typed_force_names_its_set():
    with Run() as run:
        sets = [{"name": "Nieve", "N": "-90 kN"}, {"name": "Viento", "N": "25 kN"}]
        made, printer = base(forces=design_forces(sets)), Printer(run)
        text = printer.block(made)
    assert len(made.listed) == 6 and all(check in printer.shown for check in made.checks)
    assert text.count("data-check=") == len(made.checks) - 6
    assert "(Nieve)" in text and "(Viento)" in text


def test_a_heavy_compression_in_one_case_is_no_pull_on_the_anchors():
    cases = [{"name": "Uso", "N": "-1200 kN", "M_y": "5 kN·m"}, {"name": "Viento", "N": "30 kN"}]
    plate = BasePlate("Placa", forces=design_forces(cases), **PORTAL | {"anchors": "4Ø16"})
    pull = next(check for check in plate.checks if check.key == "anchor_tension")
    assert pull.verdict is Verdict.PASS
    assert pull.condition.args[0].si == pytest.approx(30_000 / 4)


def test_the_anchorage_is_worked_for_the_case_that_pulls():
    sets = [{"name": "Peso", "N": "-50 kN"}, {"name": "Succión", "N": "1 kN"}]
    anchorage = next(check for check in base(forces=sets).checks if check.key == "anchorage")
    assert "Succión" in str(anchorage.note)
