"""Expected values are worked by hand from DB SI Anejo D and the catalogue's figures."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.core.checks import Verdict
from calc.core.errors import CalcError
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelBeam, SteelColumn, SteelMember
from calc.elements.steel_fire import SteelFire
from calc.elements.structure import Uniform

M_PL = 628.4 * 275e-3  # kN·m, of an IPE 300 in S275 with γ = 1


def member(kind=SteelBeam, profile="IPE 300", design=None, **forces):
    sets = [{"name": "ELU", **forces}, {"name": "Fuego", "situation": "incendio", **forces}]
    length = {"height" if kind is SteelColumn else "length": "4 m"}
    with trial():
        return kind("Pieza", profile=profile, steel="S275", forces=sets, **length, **(design or {}))


def beam(mu):
    return member(design={"top_restraint": "continuo"}, M_y=f"{round(mu * M_PL * 1000)} N·m")


def column(design=None, **forces):
    return member(SteelColumn, "HEB 200", design, **forces)


def fire(of, insulation=None, resistance="R 60", **more):
    cover = None if insulation is None else f"{insulation} m2·K/W".replace(".", ",")
    with trial():
        return SteelFire("Fuego", member=of, resistance=resistance, insulation=cover, **more)


def test_a_floor_beam_under_its_fire_combination():
    G, Q = Action("G", "Peso", "permanente"), Action("Q", "Uso", "uso", category="B")
    loads = [Uniform(G, "24 kN/m"), Uniform(Q, "12 kN/m")]
    floor = SteelBeam(
        "Viga",
        length="5 m",
        profile="IPE 300",
        steel="S275",
        loads=loads,
        own_weight=False,
        combinations=Combinations([G, Q]),
        top_restraint="continuo",
    )
    before = len(floor.checks)
    made = SteelFire(
        "Fuego", member=floor, resistance="R 60", faces=3, thickness="12 mm", conductivity="0,12 W/(m·K)"
    )
    assert made.load_level.si == pytest.approx((24 + 0.5 * 12) * 25 / 8 / M_PL, rel=2e-3)
    assert made.required_insulation.si == pytest.approx(0.10)
    assert made.verdict is Verdict.PASS
    assert (len(floor.checks), floor.steel.gamma_M0.si) == (before, 1.05)


@pytest.mark.parametrize(
    ("faces", "casing", "millimetres"),
    [(4, "contorno", 1185.8), (3, "contorno", 1035.8), (4, "cajón", 900), (3, "cajón", 750)],
)
def test_the_section_factor(faces, casing, millimetres):
    made = fire(beam(0.3), 0.2, faces=faces, casing=casing)
    assert made.section_factor.si == pytest.approx(millimetres / 5.381, rel=1e-3)


@pytest.mark.parametrize(("mu", "needed"), [(0.2, 0.10), (0.49, 0.10), (0.51, 0.15), (0.69, 0.15)])
def test_the_load_level_chooses_the_column_of_table_d1(mu, needed):
    assert fire(beam(mu), 0.15).required_insulation.si == pytest.approx(needed)


def test_a_cover_short_of_the_table_fails_at_its_temperature():
    made = fire(beam(0.55), 0.14)
    assert made.temperature.si > 575  # where k_y,θ is 0,55
    assert made.verdict is Verdict.FAIL


def test_past_the_table_a_thick_cover_keeps_the_steel_strong():
    made = fire(beam(0.8), 0.6)
    assert made.required_insulation is None
    assert made.temperature.si < 400
    assert made.utilisation == pytest.approx(0.8, rel=2e-3)


def test_bare_steel_passes_only_if_it_is_massive():
    assert fire(beam(0.45), resistance="R 30").verdict is Verdict.FAIL
    assert fire(beam(0.45), resistance="R 30", perimeter="160 mm").verdict is Verdict.PASS


def test_uplift_frees_the_flange_and_rules_out_the_table():
    made = fire(member(design={"top_restraint": "continuo"}, M_y="-60 kN·m"), 0.15)
    assert made.required_insulation is None
    assert made.verdict is Verdict.FAIL


def test_a_column_uses_the_table_only_if_braced_and_not_taken_as_fixed():
    assert fire(column(N="-600 kN"), 0.15, braced=True).temperature is None
    assert fire(column({"ends": "empotrado-articulado"}, N="-600 kN"), 0.15, braced=True).temperature is None
    assert fire(column(N="-600 kN"), 0.15).required_insulation is None
    assert fire(column({"ends": "biempotrado"}, N="-600 kN"), 0.15, braced=True).required_insulation is None


def test_a_cantilever_column_is_not_braced_though_declared_so():
    assert fire(column({"ends": "ménsula"}, N="-100 kN"), 0.15, braced=True).required_insulation is None


def test_a_continuous_beam_needs_its_bottom_flange_held_to_use_the_table():
    G = Action("G", "Peso", "permanente")
    common = {"spans": ["5 m", "5 m"], "profile": "IPE 300", "steel": "S275", "own_weight": False}
    common |= {
        "loads": [Uniform(G, "16 kN/m")],
        "combinations": Combinations([G]),
        "top_restraint": "continuo",
    }
    assert fire(SteelBeam("Libre", **common), 0.2).required_insulation is None
    held = fire(SteelBeam("Sujeta", bottom_restraint="continuo", **common), 0.2)
    assert held.load_level.si == pytest.approx(16 * 25 / 8 / M_PL, rel=2e-3)


def test_a_hot_free_flange_buckles_on_curve_c():
    free = member(design={"load_level": "eje"}, M_y="30 kN·m")
    made = fire(free, 0.5)
    k_lambda = 1.05 + 0.06 * (made.temperature.si - 200) / 100
    assert 1.05 < k_lambda < 1.11
    critical = math.pi / 4 * math.sqrt(210 * 6.038 * (81 * 0.2012 + math.pi**2 / 16 * 210 * 0.1259))
    slenderness = k_lambda * math.sqrt(M_PL / critical)
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    assert made.utilisation == pytest.approx(30 / M_PL * (phi + math.sqrt(phi**2 - slenderness**2)), rel=0.01)


def test_a_hot_tube_buckles_on_curve_c_with_a_greater_slenderness():
    tube = member(SteelColumn, "CHS 168,3x8", N="-300 kN")
    made = fire(tube, 0.11)
    share = (made.temperature.si - 500) / 100
    assert 0 < share < 1
    k_y, k_lambda = 0.78 - 0.31 * share, 1.14 + 0.09 * share
    slenderness = k_lambda * 400 / 5.67 / 86.8
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    resistance = 40.3 * 27.5 * k_y / (phi + math.sqrt(phi**2 - slenderness**2))
    assert made.utilisation == pytest.approx(300 / resistance, rel=5e-3)


def test_the_load_level_of_a_beam_column_is_measured_to_its_collapse():
    mu = fire(column(N="-400 kN", M_z="15 kN·m"), 0.3, braced=True).load_level.si
    # At 1/1,05 of the load that exhausts it with γ = 1, DB SE-A finds it just exhausted.
    limit = column(N=f"{round(-400e3 / mu / 1.05)} N", M_z=f"{round(15e3 / mu / 1.05)} N·m")
    assert limit.utilisation == pytest.approx(1, abs=0.005)


def test_what_the_annex_does_not_cover_never_passes():
    assert fire(column(N="-5 kN"), resistance="R 30").verdict is Verdict.NOT_CHECKED
    assert fire(member(M_y="5 kN·m", T="1 kN·m"), 0.5).verdict is Verdict.NOT_CHECKED
    slender = member(SteelColumn, "IPE 600", N="-100 kN")
    assert fire(slender, 0.9).verdict is Verdict.NOT_CHECKED
    assert fire(slender, 0.1, braced=True).verdict is Verdict.FAIL


def test_without_fire_forces_a_reduction_factor_is_needed():
    tie = SteelMember("Tirante", profile="IPE 300", steel="S275", length="4 m", forces={"N": "1000 kN"})
    assert fire(tie, 0.3).verdict is Verdict.NOT_CHECKED
    assert fire(tie, 0.3, reduction=0.7).load_level.si == pytest.approx(700 / (53.81 * 27.5), rel=1e-3)


def test_a_column_in_masonry_resists_what_the_masonry_does():
    post = column(N="-600 kN")
    assert fire(post, masonry="60 min", braced=True).verdict is Verdict.PASS
    assert fire(post, masonry="R 30", braced=True).verdict is Verdict.FAIL
    assert fire(post, masonry="R 90").verdict is Verdict.NOT_CHECKED


@pytest.mark.parametrize(
    "wrong",
    [
        {"faces": 2},
        {"casing": "cajón"},
        {"thickness": "2 cm"},
        {"thickness": "2 cm", "conductivity": "0,2"},
        {"insulation": -0.1},
        {"reduction": 1.2},
        {"masonry": "R 90"},
    ],
)
def test_bad_input_is_refused(wrong):
    with pytest.raises(CalcError):
        fire(beam(0.3), **wrong)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.floats(0.05, 0.9), st.floats(1, 1.5), st.integers(3, 30), st.integers(0, 2))
def test_more_load_or_less_cover_never_helps(mu, more, cover, less):
    if fire(beam(mu * more), (cover - less) / 100).verdict is Verdict.PASS:
        assert fire(beam(mu), cover / 100).verdict is Verdict.PASS


@pytest.mark.parametrize(("insulation", "worked"), [(0.3, [1, 0]), (None, [1, 1])])
def test_the_detail_changes_what_is_worked_out_and_no_result(insulation, worked):
    made = [
        fire(
            column({"detail": detail}, N="-600 kN", M_y="20 kN·m"),
            insulation,
            "R 30" if insulation else "R 15",
        )
        for detail in ("completo", "resumido", "tablas")
    ]
    results = [[(c.key, c.verdict, c.utilisation) for c in each.checks] for each in made]
    assert results[0] == results[1] == results[2]
    printed = [
        sum(any(c is i for i in each.items) for c in each.checks if c.utilisation is not None)
        for each in made
    ]
    assert printed[0] > 2 and printed[1:] == worked
