"""Timber members against an independent recalculation of a published project, and the mistakes it made."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from calc.core.checks import Verdict
from calc.core.errors import CalcError
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Point, Uniform, arch, design_forces
from calc.elements.timber import (
    Timber,
    TimberBeam,
    TimberMember,
    TimberPitchedBeam,
    TimberPost,
    TimberPurlin,
    TimberRafter,
    TimberSection,
)

GL = Timber("GL24h", service_class=2)
G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
CASES = Combinations([G, W])


def member(size, length, options=None, duration="corta", **forces):
    typed = {k: f"{v:.4f} {'kN·m' if k[0] in 'MT' else 'kN'}".replace(".", ",") for k, v in forces.items()}
    options = {"k_h": False, "timber": GL, **(options or {})}
    return TimberMember(
        "B", section=size, length=length, forces=design_forces(duration=duration, **typed), **options
    )


def beam(*loads, **options):
    options = {
        "section": "100x200",
        "timber": GL,
        "length": "4 m",
        "k_h": False,
        "own_weight": False,
        "bearing": "100 mm",
        **options,
    }
    return TimberBeam("V", loads=list(loads), combinations=CASES, **options)


def found(element, key):
    return next(check for check in element.checks if check.key == key)


def used(element, *keys):
    return [found(element, key).utilisation for key in keys]


def step(element, symbol, scale=1e6):
    return next(value for value in element.steps if value.symbol == symbol).si / scale


def test_purlin():
    purlin = member(
        "200x280",
        "7,25 m",
        {"beta_v": 0.95, "load_level": "eje"},
        M_y=17.8319,
        M_z=2.4697,
        V_z=9.838,
        V_y=1.363,
    )
    assert used(purlin, "biaxial-z", "biaxial-y") == approx([0.353, 0.448], abs=1e-3)
    assert [step(purlin, s) for s in ("sigma_m,y,d", "sigma_m,z,d", "tau_z,d", "tau_y,d")] == approx(
        [6.823, 1.323, 0.393, 0.054], abs=1e-3
    )
    # With the mean modulus these would be 187,67 and 0,358.
    assert step(purlin, "sigma_m,crit") == approx(152.08, abs=0.01)
    assert step(purlin, "lambda_rel,m", 1) == approx(0.397, abs=1e-3)


@pytest.mark.parametrize(
    ("size", "length", "forces", "ratio", "tau", "slenderness"),
    [
        ("100x160", "3,3647 m", {"N": 0.0618, "M_y": 1.5831, "V_z": 2.2538}, 0.215, 0.315, 0.409),
        ("140x200", "4,678 m", {"N": 0.01, "M_y": 4.24, "M_z": 0.5097, "V_z": 3.05}, 0.296, 0.244, 0.385),
    ],
)
def test_rafter_and_hip(size, length, forces, ratio, tau, slenderness):
    bar = member(size, length, {"beta_v": 0.95, "load_level": "eje"}, **forces)
    assert found(bar, "bending_t-y").utilisation == approx(ratio, abs=2e-3)
    assert [step(bar, "tau_d"), step(bar, "lambda_rel,m", 1)] == approx([tau, slenderness], abs=1e-3)


def test_cantilever_of_the_canopy():
    bar = member("240x680", "3 m", N=7.67, M_y=110.11, V_z=72.29)
    assert [*used(bar, "bending_t-y"), step(bar, "tau_d")] == approx([0.348, 0.992], abs=1e-3)


def curve(size="240x680", **forces):
    return member(
        size,
        "19 m",
        {"radius": "17,80075 m", "top_restraint": "continuo", "bottom_restraint": "continuo"},
        **forces,
    )


def test_arch_of_the_canopy_and_tension_across_the_grain():
    bar = curve(N=157.9, M_y=263.3, V_z=102)
    assert [*used(bar, "bending_t-y"), step(bar, "tau_d"), step(bar, "k_l", 1)] == approx(
        [0.9675 / 11.88 + 14.44 / 17.28, 1.400, 1.014], abs=1e-3
    )
    assert step(bar, "sigma_m,ap,d") == approx(14.44, abs=0.01)
    assert [step(bar, "sigma_t,90,d"), step(bar, "f_t,90,ap,d")] == approx([0.136, 0.139], abs=1e-3)
    assert used(bar, "across_shear") == approx([1.70], abs=0.01)
    assert bar.verdict is Verdict.FAIL
    assert used(curve(M_y=151, V_z=59), "across", "across_shear") == approx([0.56, 0.98], abs=0.01)
    assert found(curve(M_y=-263.3), "across").verdict is Verdict.NOT_APPLICABLE


def test_the_shallower_arch_of_the_conclusion_fails():
    bar = curve("240x640", N=157.9, M_y=-263.3)
    assert used(bar, "bending_t-y") == approx([1.028 / 11.88 + 1.0134 * 16.07 / 17.28], abs=1e-3)
    assert bar.verdict is Verdict.FAIL
    assert "SE-M" in str(next(item.caption for item in bar.items if hasattr(item, "caption")))
    assert "240×640" in str(bar.description)


def test_portal_with_torsion():
    bar = member("140x200", "3,365 m", N=23.989, M_y=0.3754 + 0.099, M_z=2.6489, T=0.7104, V_y=0.8443)
    assert used(bar, "bending_t-z", "bending_t-y") == approx([0.328, 0.266], abs=1e-3)
    assert [step(bar, "tau_tor,d"), step(bar, "f_tor,d"), step(bar, "tau_d")] == approx(
        [0.796, 2.36, 0.068], abs=2e-3
    )
    assert used(bar, "shear_torsion") == approx([0.796 / 2.36 + 0.068 / 1.944], abs=2e-3)


def test_a_compressed_hip_is_checked_for_buckling():
    assert step(member("140x200", "4,678 m", N=-1, M_y=4), "chi_c,z", 1) == approx(0.27, abs=0.005)


def frame(load, **more):
    section = TimberSection("200x600", GL)
    loads = [
        Uniform(G, "4 kN/m", on="arco"),
        Uniform(W, load, direction="normal", on=["C1", "C2", "C3", "C4", "C5", "C6"]),
    ]
    return arch(
        "A",
        span="16 m",
        rise="4 m",
        section=section,
        bases="articulado",
        loads=loads,
        combinations=CASES,
        **more,
    )


def test_an_arch_of_chords_buckles_and_needs_its_radius():
    analysed = frame("6 kN/m")
    assert found(TimberMember("a", frame=analysed, bar="arco"), "across").verdict is Verdict.NOT_CHECKED
    bar = TimberBeam("b", frame=analysed, bar="arco", radius="10 m")
    assert bar.buckling_lengths["y"].si == approx(1.25 * 9.273, rel=2e-3)
    assert all(used(bar, "buckling_about-y", "buckling_about-z", "lateral-edge_bottom", "integrity"))
    opening = analysed.forces("arco").situations("persistent").column("M_y").max()
    assert step(bar, "sigma_t,90,d", 1) == approx(0.25 * 0.06 * opening / 0.012)
    with pytest.raises(CalcError, match="radio"):
        TimberMember("c", frame=analysed, bar="arco", radius="20 m")
    with pytest.raises(CalcError, match="200×600"):
        TimberMember("d", frame=analysed, bar="arco", section="200x640")


def test_the_load_height_changes_the_effective_length():
    lengths = [
        step(beam(Uniform(G, "1 kN/m"), load_level=level), "L_ef", 1)
        for level in (None, "eje", "borde inferior")
    ]
    assert lengths == approx([3.8 + 0.4, 3.8, 3.8 - 0.1])


def test_uplift_buckles_the_edge_that_the_roof_does_not_hold():
    lifted = beam(Uniform(G, "0,1 kN/m"), Uniform(W, "-2 kN/m"), section="45x300", top_restraint="continuo")
    assert found(lifted, "lateral-edge_top").verdict is Verdict.NOT_APPLICABLE
    k_crit = 1.56 - 0.75 * (24 / (0.78 * 9400 * 45**2 / (3650 * 300))) ** 0.5
    assert used(lifted, "lateral-edge_bottom") == approx([2.92 * 2e6 / 675e3 / 17.28 / k_crit])


def test_the_permanent_case_governs_with_its_own_k_mod():
    heavy = beam(Uniform(G, "2 kN/m"), Uniform(W, "0,2 kN/m"))
    assert used(heavy, "bending") == approx([1.35 * 2 * 2e6 / (100 * 200**2 / 6) / (0.6 * 24 / 1.25)])


def test_depth_and_sharing_factors():
    plain, both = (beam(Uniform(G, "2 kN/m"), **more) for more in ({}, {"k_h": True, "load_sharing": True}))
    assert used(plain, "bending")[0] / used(both, "bending")[0] == approx(1.21)


def test_bearing():
    load = Uniform(G, "2 kN/m")
    assert used(beam(load), "bearing_at-a") == approx([5400 / (100 * 130) / (1.75 * 0.6 * 2.7 / 1.25)])
    near = beam(load, Point(G, "1 kN", "0,2 m"))
    assert step(near, "k_c,90,A", 1) == 1
    assert found(beam(load, bearing="10 mm"), "bearing_at-a").verdict is Verdict.FAIL
    assert found(beam(load, bearing=None), "bearing").verdict is Verdict.NOT_CHECKED
    assert found(beam(load, bearing="herraje"), "bearing").verdict is Verdict.NOT_APPLICABLE


def test_a_notch_on_top_opens_only_under_uplift():
    notch = {"notch": "50 mm", "notch_distance": "50 mm"}
    plain = 1.5 * 5400 / (0.67 * 100 * 150) / (0.6 * 2.7 / 1.25)
    assert used(beam(Uniform(G, "2 kN/m"), **notch), "notch") == approx([plain / (1.3 * 0.5809)], rel=1e-3)
    assert used(beam(Uniform(G, "2 kN/m"), notch_edge="superior", **notch), "closed_notch") == approx([plain])
    assert (
        used(beam(Uniform(G, "0,1 kN/m"), Uniform(W, "-2 kN/m"), notch_edge="superior", **notch), "notch")[0]
        > 0.4
    )


def test_purlin_deflection_in_both_planes_with_creep_and_wind():
    loads = [Uniform(G, "260,41 N/m"), Uniform(W, "1422,9 N/m", direction="normal")]
    common = {"section": "200x280", "timber": GL, "length": "7,25 m", "slope": "32,95°", "own_weight": False}
    purlin = TimberPurlin("C", loads=loads, combinations=CASES, shear=False, **common)
    assert step(purlin, "delta_apa", 1e-3) == approx(5.39, abs=0.01)
    wind = 5 * 1.4229 * 7250**4 / (384 * 11600 * 200 * 280**3 / 12)
    assert step(purlin, "delta_con", 1e-3) == approx(wind, rel=1e-3)
    assert step(purlin, "delta_int", 1e-3) == approx(abs(complex(wind + 1.8 * 1.852, 1.8 * 2.353)), rel=1e-3)


def test_rafter_deflection_includes_shear():
    common = {"section": "100x160", "timber": GL, "length": "3,3647 m", "incline": "15°", "own_weight": False}
    rafter = TimberRafter("P", loads=[Uniform(G, "148,52 N/m")], combinations=CASES, **common)
    assert step(rafter, "delta_apa", 1e-3) == approx(1.127, abs=3e-3)


def test_pitched_beam_against_the_closed_form():
    common = {
        "section": "200x1200",
        "end_depth": "600 mm",
        "timber": GL,
        "length": "12 m",
        "own_weight": False,
    }
    pitched = TimberPitchedBeam("J", loads=[Uniform(G, "10 kN/m")], combinations=CASES, **common)
    peak = 0.75 * 13.5 * 12000**2 / (200 * 600 * (2 * 1200 - 600))
    assert used(pitched, "bending") == approx([peak / 11.52], rel=1e-3)
    apex = 13.5 * 12000**2 / 8 / (200 * 1200**2 / 6)
    assert used(pitched, "across") == approx([0.02 * apex / (1.4 * (0.01 / 0.288) ** 0.2 * 0.192)], rel=1e-3)


@pytest.mark.parametrize(("load", "verdict"), [("215 kN", Verdict.PASS), ("225 kN", Verdict.FAIL)])
def test_post_on_both_sides_of_table_6_1(load, verdict):
    # λ = 80, so χ = 0,54: 0,54 · 11,52 MPa · 220² / 1,35 = 223 kN.
    common = {"section": "220x220", "timber": GL, "height": "5,08 m", "own_weight": False}
    assert TimberPost("P", loads=[Point(G, load, "5,08 m")], combinations=CASES, **common).verdict is verdict


def test_a_section_laid_flat_tips_about_z():
    flat, upright = member("400x45", "6 m", M_z=3), member("45x400", "6 m", M_y=3)
    assert flat.utilisation == approx(upright.utilisation)


@pytest.mark.parametrize(
    "options",
    [
        {"radius": "50 mm"},
        {"lamella": "30 mm"},
        {"notch": "300 mm", "notch_distance": "1 cm"},
        {"notch": "3 cm"},
        {"exposed": 3},
        {"kh": 1},
        {"timber": "GL24h"},
    ],
)
def test_bad_input_is_refused(options):
    with pytest.raises(CalcError):
        member("100x200", "3 m", options, M_y=1)


@settings(max_examples=25)
@given(
    st.integers(-200, 200),
    st.integers(1, 40),
    st.integers(0, 8),
    st.sampled_from(["100x300", "200x200", "300x80"]),
)
def test_the_moments_sign_hides_nothing_and_more_load_never_helps(N, M_y, M_z, size):
    base = member(size, "4 m", N=N, M_y=M_y, M_z=M_z).utilisation
    assert member(size, "4 m", N=N, M_y=-M_y, M_z=-M_z).utilisation == approx(base)
    assert member(size, "4 m", N=2 * N, M_y=2 * M_y, M_z=2 * M_z).utilisation > base
    assert member(size, "4 m", duration="permanente", N=N, M_y=M_y, M_z=M_z).utilisation > base


@pytest.mark.parametrize(("size", "ratio"), [("240x680", 0.905), ("240x640", 1.017)])
def test_the_published_arch_ratios_are_those_of_a_straight_bar(size, ratio):
    assert used(member(size, "19 m", N=157.9, M_y=263.3), "bending_t-y") == approx([ratio], abs=1e-3)


@pytest.mark.parametrize(("N", "key", "axial"), [(300, "t", 2.5 / 11.88), (-300, "c", (2.5 / 17.28) ** 2)])
def test_curvature_raises_the_bending_term_of_the_interaction(N, key, axial):
    bar = member("200x600", "3 m", {"radius": "3 m", "lamella": "10 mm"}, N=N, M_y=-160)
    k_l = 1 + 0.35 * 0.2 + 0.6 * 0.2**2
    assert used(bar, f"bending_{key}-y") == approx([axial + k_l * 160 / 12 / 17.28])


def test_bearing_that_is_not_checked_is_listed():
    def omitted(element):
        return " ".join(map(str, element.omissions))

    assert "cargas puntuales" in omitted(beam(Point(G, "1 kN", "2 m")))
    assert "cargas puntuales" not in omitted(beam(Uniform(G, "1 kN/m")))
    assert "cargas puntuales" in omitted(member("100x200", "4 m", {"bearing": "100 mm"}, V_z=2))
    post = TimberPost("P", section="140x140", timber=GL, height="3 m", forces=design_forces(N="-9 kN"))
    assert "durmiente" in omitted(post)


@pytest.mark.parametrize("detail", ["resumido", "completo"])
def test_the_steps_hold_the_design_strengths(detail):
    bar = member("100x200", "4 m", {"detail": detail}, M_y=2, V_z=2)
    assert [step(bar, "f_m,y,d"), step(bar, "f_v,d")] == approx([17.28, 1.944])


def test_a_post_drawn_lying_down_says_so():
    def captions(element):
        return " ".join(str(getattr(item, "caption", "")) for item in element.analysis.items)

    loads = [Uniform(W, "1 kN/m", direction="normal")]
    post = TimberPost("P", section="140x140", timber=GL, height="3 m", loads=loads, combinations=CASES)
    assert "tumbada" in captions(post)
    assert "tumbada" not in captions(beam(*loads))


def test_the_hip_from_its_loads():
    def hip(action, forces):
        points = [Point(action, f"{F:.2f} N", f"{1149 * n} mm", "gravedad") for n, F in enumerate(forces, 1)]
        return beam(Uniform(G, "104.38 N/m"), *points, section="140x200", length="4678 mm", incline="10.73°")

    # The published uplifts are design values, vertical, and net of the rafters' weight.
    lifted = hip(W, [-F / 1.5 for F in (1093.8, 1962.5, 2662.6)])
    assert -lifted.forces.column("M_y").min() == approx(4239.4, rel=2e-3)
    assert step(hip(G, (124.9, 249.9, 374.8)), "delta_apa", 1e-3) == approx(3.26, abs=0.01)
