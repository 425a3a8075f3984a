"""Steel members against published cases, closed forms and their own monotony."""

import pytest
from hypothesis import given as for_all
from hypothesis import settings
from hypothesis import strategies as st
from pytest import approx

from calc import catalog, given
from calc.codes.ea95 import buckling as omega_method
from calc.codes.ea95.bases import Steel as OldSteel
from calc.core.checks import Verdict
from calc.core.errors import CalcError
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelBeam, SteelColumn, SteelMember, SteelPurlin, SteelRail
from calc.elements.structure import Point, Uniform, portal

PASS, FAIL, OPEN = Verdict.PASS, Verdict.FAIL, Verdict.NOT_CHECKED


@pytest.fixture(autouse=True)
def unrecorded():
    with trial():
        yield


def actions():
    G, Q = Action("G", "Peso", "permanente"), Action("Q", "Uso", "uso", category="A1")
    W = Action("W", "Viento", "viento")
    return G, Q, W, Combinations([G, Q, W])


def checked(element, key):
    return next(check for check in element.checks if check.key == key)


def step(element, symbol):
    return next(item for item in element.steps if item.symbol == symbol).value


def member(profile, length="3 m", steel="S275", options=None, **forces):
    return SteelMember("Barra", profile=profile, steel=steel, length=length, forces=forces, **options or {})


def beam(profile="IPE 300", kind=SteelBeam, **options):
    return kind("Viga", profile=profile, steel="S275", own_weight=False, **options)


def test_the_published_simply_supported_beam():
    G, Q, _, cases = actions()
    loads = [Uniform(G, "0,5 kN/m"), Uniform(Q, "30 kN/m")]
    made = beam(length="5 m", loads=loads, combinations=cases, top_restraint="continuo")
    assert step(made, "M_c,y,Rd") == approx(164.5, rel=2e-3)
    assert checked(made, "bending").utilisation == approx(0.868, abs=1e-3)
    assert checked(made, "v_z").utilisation == approx(114.2 / 388.2, rel=2e-3)
    assert step(made, "delta_con") == approx(13.9, abs=0.05)
    assert made.reactions("A")[Q].si == approx(75e3)
    assert checked(made, "lateral_top").verdict is Verdict.NOT_APPLICABLE


def test_the_published_lateral_buckling():
    made = member("IPE 270", "2,5 m", options={"C_1": "1,285", "load_level": "eje"}, M_y="85 kN·m")
    published = {
        "M_LTw": 231.626,
        "M_LTv": 172.103,
        "M_cr": 288.566,
        "lambda_bar,LT": 0.679,
        "M_b,Rd": 108.67,
    }
    assert {symbol: step(made, symbol) for symbol in published} == approx(published, rel=4e-3)
    assert checked(made, "lateral_top").utilisation == approx(0.782, abs=2e-3)
    assert checked(made, "bending").utilisation == approx(0.671, abs=1e-3)


def rail(**options):
    G, _, W, cases = actions()
    loads = [Uniform(G, "254,08 N/m"), Uniform(W, "1624 N/m", direction="normal")]
    return beam("HEA 120", SteelRail, spans=["7,25 m"] * 5, loads=loads, combinations=cases, **options)


def test_the_hea_120_rail():
    made = rail()
    assert made.section_class == 1
    assert abs(made.forces.column("M_y")).max() == approx(13478, rel=1e-3)
    assert checked(made, "biaxial").utilisation == approx(0.554, abs=2e-3)
    assert [made.resistances[name].value for name in ("V_z", "V_y")] == approx([127.9, 327.2], rel=5e-3)
    assert abs(made.reaction("B").column("N")).max() == approx(19985, rel=1e-3)
    # The source leaves out the wind's deflection, which exceeds 2a/300.
    assert step(made, "delta_con") == approx(23.2, abs=0.1)
    assert checked(made, "integrity").verdict is FAIL


@pytest.mark.parametrize(("factor", "ratio"), [("1", 0.97), ("1,75", 0.73)])
def test_the_lateral_buckling_that_the_rail_s_source_leaves_out(factor, ratio):
    # The reference takes the load on the axis, as 6.3.3.3 does.
    assert checked(rail(C_1=factor, load_level="eje"), "lateral_bottom").utilisation == approx(
        ratio, abs=0.015
    )


def mullion(height, **forces):
    forces = {"N": "-331,5 kN", **forces}
    return SteelColumn(
        "M", profile="300x50", steel="S275", height=height, ends="empotrado-articulado", forces=forces
    )


def test_mullion_a_passes_by_the_omega_method_and_is_too_slender_for_the_cte():
    section, old = catalog.profile("300x50"), OldSteel("A-42")
    slenderness = omega_method.slenderness("2,8 m", section.i_weak)
    omega = omega_method.omega(omega_method.euler_ratio(slenderness, old.sigma_e, old.E))
    stress = omega_method.buckling_stress("331,5 kN", omega, section.A, given("M", "0 kN·m"), section.W_weak)
    assert stress.si == approx(141.4e6, rel=5e-3)
    assert stress.si < old.sigma_u.si
    made = mullion("4 m")
    assert made.f_y.si == approx(255e6)
    assert made.struts["z"].slenderness.si == approx(2.15, abs=0.005)
    assert made.struts["z"].resistance.si == approx(630e3, rel=3e-3)
    assert [check.key for check in made.checks if check.verdict is FAIL] == ["slenderness"]


def test_mullion_b():
    made = mullion("3 m", M_z="6,63 kN·m")
    assert made.struts["z"].slenderness.si == approx(1.61, abs=0.005)
    assert made.struts["z"].resistance.si == approx(1021e3, rel=3e-3)
    n = 331.5 / 1021
    assert step(made, "eta_z") == approx(n + (1 + 1.4 * n) * 6.63 / (187.5 * 0.255 / 1.05), rel=3e-3)
    assert made.verdict is PASS


def test_a_beam_column_by_hand():
    # HEB 200, 4 m: λy 0.5395, λz 0.9088, χy 0.866, χz 0.594; Npl 2045 kN and Mpl 168.3 kN·m over 1.05.
    made = member("HEB 200", "4 m", options={"top_restraint": "continuo"}, N="-500 kN", M_y="60 kN·m")
    n_y, n_z, m = 500 / (0.866 * 2045), 500 / (0.594 * 2045), 60 / 168.3
    assert step(made, "eta_y") == approx(n_y + (1 + 0.3395 * n_y) * m, rel=3e-3)
    assert step(made, "eta_z") == approx(n_z + (1 - 0.09088 / 0.75 * n_z) * m, rel=3e-3)


def test_uplift_buckles_the_flange_that_the_roof_does_not_hold():
    G, _, W, cases = actions()
    loads = [Uniform(G, "0,2 kN/m"), Uniform(W, "-2 kN/m", direction="normal")]
    common = {
        "length": "6 m",
        "slope": "0°",
        "loads": loads,
        "combinations": cases,
        "top_restraint": "continuo",
    }
    loose = beam("IPE 140", SteelPurlin, **common)
    assert checked(loose, "lateral_bottom").verdict is FAIL
    assert step(loose, "C_1") == approx(1.13, abs=0.005)  # a parabola's
    held = beam("IPE 140", SteelPurlin, bottom_restraint=["3 m"], **common)
    assert checked(held, "lateral_bottom").verdict is PASS
    assert (step(held, "L_c"), step(held, "C_1")) == approx((3, 1.30), abs=0.03)


def test_an_overhang_buckles_over_twice_its_length():
    G, _, _, cases = actions()
    made = beam(length="2 m", supports="voladizo", loads=[Point(G, "9 kN", at="2 m")], combinations=cases)
    assert (step(made, "L_c"), step(made, "C_1")) == (4, 1)


@pytest.mark.parametrize(
    ("profile", "steel", "forces", "expected"),
    [
        ("IPE 600", "S275", {"M_y": "9 kN·m"}, 1),
        ("IPE 600", "S275", {"N": "-9 kN"}, 4),
        ("IPE 600", "S275", {"N": "-1500 kN", "M_y": "1 kN·m"}, 4),
        ("IPE 400", "S275", {"N": "-9 kN"}, 3),
        ("IPE 300", "S275", {"N": "-9 kN"}, 2),
        ("HEA 300", "S355", {"M_y": "9 kN·m"}, 3),
        ("HEA 300", "S235", {"M_y": "9 kN·m"}, 1),
    ],
)
def test_classes_as_section_tables_give_them(profile, steel, forces, expected):
    made = member(profile, steel=steel, **forces)
    assert made.section_class == expected
    assert made.verdict is (OPEN if expected == 4 else PASS)


def test_high_shear_lowers_the_moment():
    made = member("IPE 300", "0,5 m", V_z="350 kN", M_y="150 kN·m")
    rho = (2 * 350 / 388.3 - 1) ** 2
    assert step(made, "M_V,y,Rd") == approx((628.4 - rho * 25.68**2 / 2.84) * 0.2619, rel=2e-3)
    assert (checked(made, "bending").verdict, checked(made, "with_shear").verdict) == (PASS, FAIL)


@pytest.mark.parametrize(("force", "verdict"), [("103 kN", PASS), ("104 kN", FAIL)])
def test_the_net_section(force, verdict):
    # 0.9 × 350 mm² × 410 / 1.25 = 103.3 kN
    assert member("L 50x5", "1 m", options={"net_area": "3,5 cm2"}, N=force).verdict is verdict


@pytest.mark.parametrize(
    ("options", "verdict"),
    [({}, OPEN), ({"bearing": "10 mm"}, FAIL), ({"bearing": "100 mm"}, PASS), ({"stiffeners": True}, PASS)],
)
def test_the_web_over_a_support(options, verdict):
    G, _, _, cases = actions()
    made = beam(length="2 m", loads=[Uniform(G, "100 kN/m")], combinations=cases, **options)
    assert made.verdict is verdict


SHAPES = [
    "IPE 200",
    "IPN 200",
    "HEA 160",
    "UPN 200",
    "SHS 100x4",
    "RHS 120x80x5 frío",
    "CHS 88,9x4",
    "Ø60",
    "200x50",
]
EVERYTHING = {"N": "-9 kN", "V_z": "5 kN", "V_y": "1 kN", "M_y": "2 kN·m", "M_z": "0,5 kN·m"}


@pytest.mark.parametrize("profile", SHAPES)
def test_every_shape_takes_every_force(profile):
    assert member(profile, "2 m", **EVERYTHING).verdict is PASS


def test_what_is_not_covered_does_not_pass():
    assert member("L 80x8", "1 m", N="-9 kN").verdict is PASS
    assert member("L 80x8", "1 m", **EVERYTHING).verdict is OPEN
    assert member("IPE 200", T="1 kN·m").verdict is OPEN
    assert member("IPE 200", N="0 kN").verdict is OPEN
    own = {"name": "Z", "A": "20 cm2", "thickness": "5 mm", "I_strong": "900 cm4", "I_weak": "300 cm4"}
    assert member(own, N="-9 kN").verdict is OPEN
    assert member(own, options={"section_class": 3}, N="-9 kN").verdict is PASS


def test_a_column_passes_its_load_to_its_base():
    G, _, W, cases = actions()
    loads = [Point(G, "100 kN", at="4 m"), Uniform(W, "2 kN/m", direction="normal")]
    made = beam("HEB 160", SteelColumn, height="4 m", loads=loads, combinations=cases)
    base = made.reaction("A")
    assert (base.column("N").min(), abs(base.column("V_z")).max()) == approx((-135e3, 6e3))
    assert step(made, "c_m,y") == approx(0.95)


def test_a_frame_s_bars():
    G, _, _, cases = actions()
    loads = [Uniform(G, "5 kN/m", on="dinteles")]
    frame = portal(
        "P",
        span="12 m",
        height="5 m",
        pitch="10°",
        bases="articulado",
        column="HEB 220",
        rafter="IPE 330",
        loads=loads,
        combinations=cases,
    )
    column = SteelColumn("C", frame=frame, bar="pilares", steel="S275")
    assert column.buckling_lengths["y"].si == approx(5)
    # Gravity compresses the inner flange, under a triangle of moments.
    assert "lateral_bottom" in {check.key for check in column.checks}
    assert 1.7 < step(column, "C_1") < 1.88
    rafters = SteelBeam("D", frame=frame, bar="dinteles", steel="S275", buckling_z="3 m")
    assert "appearance" in {check.key for check in rafters.checks}
    with pytest.raises(CalcError, match="HEB 220"):
        SteelColumn("C", frame=frame, bar="P1", steel="S275", profile="HEB 300")


@pytest.mark.parametrize(
    "options",
    [
        {"top_restraint": ["4 m"]},
        {"C_1": 3},
        {"net_area": "99 cm2"},
        {"section_class": 1},
        {"bukling_z": "1 m"},
    ],
)
def test_bad_input_is_refused(options):
    with pytest.raises(CalcError):
        member("IPE 200", options=options, M_y="9 kN·m")


@settings(derandomize=True, max_examples=120, deadline=None)
@for_all(
    st.sampled_from([*SHAPES, "IPE 450"]),
    st.tuples(st.integers(1, 12), *(st.integers(0, most) for most in (300, 120, 30, 8))),
    st.sampled_from([-1, 1]),
    st.tuples(*[st.sampled_from([1, 1.05, 2])] * 5),
)
def test_more_load_or_length_never_cures_a_failure(profile, sizes, sign, growth):
    def verdict(length, N, V, M_y, M_z):
        forces = {"N": (sign * N, "kN"), "V_z": (V, "kN"), "M_y": (M_y, "kN·m"), "M_z": (M_z, "kN·m")}
        values = {name: given(name, size, unit=unit) for name, (size, unit) in forces.items()}
        return member(profile, given("L", length / 2, unit="m"), **values).verdict

    if verdict(*sizes) is FAIL:
        assert verdict(*(size * factor for size, factor in zip(sizes, growth, strict=True))) is not PASS


@settings(derandomize=True, max_examples=12, deadline=None)
@for_all(st.integers(3, 8), st.integers(1, 9), st.sampled_from([(1.2, 1), (1, 1.2)]), st.integers(1, 2))
def test_a_longer_or_more_loaded_beam_is_more_utilised(span, load, growth, count):
    def utilisation(span, load):
        G, _, _, cases = actions()
        spans, loads = [given("L", span, unit="m")] * count, [Uniform(G, given("q", load, unit="kN/m"))]
        return beam("IPE 200", spans=spans, loads=loads, combinations=cases, bearing="80 mm").utilisation

    assert utilisation(span * growth[0], load * growth[1]) > utilisation(span, load)


def test_the_short_form_keeps_every_check():
    brief, full = rail(), rail(detail="completo")
    assert [(c.key, c.verdict) for c in brief.checks] == [(c.key, c.verdict) for c in full.checks]
    assert len(brief.items) < len(full.items) / 2
    assert brief.verdict is FAIL
