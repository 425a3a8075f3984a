"""Expected values: a published glulam canopy and storehouse, recalculated apart, and closed forms."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.core.checks import Verdict
from calc.core.drawing import Drawing, Polygon
from calc.core.errors import CalcError
from calc.core.refs import Basis
from calc.core.run import Run, trial
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Uniform
from calc.elements.timber import Timber, TimberBeam, TimberMember, TimberPitchedBeam
from calc.elements.timber_fire import TimberFire

PURLIN = {"M_y": 17831.9, "M_z": 2469.7, "V_z": 9838, "V_y": 1363}
RAFTER = {"N": 61.8, "M_y": 1580.9, "V_z": 2254}
HIP = {"M_y": 4240, "M_z": 509.7, "V_z": 3052}
PORTAL = {"N": 23989, "M_y": 474.4, "M_z": 2648.9, "T": 710.4}
CANTILEVER = {"N": 7670, "M_y": 110110, "V_z": 72290}
ARCH = {"N": 157900, "M_y": 263300, "V_z": 102000}


def member(section, forces, length="3 m", grade="GL24h", **design):
    typed = {k: f"{v} {'N' if k[0] in 'NV' else 'N·m'}".replace(".", ",") for k, v in forces.items()}
    sets = [{"name": "ELU", **typed}, {"name": "Fuego", "situation": "incendio", **typed}]
    with trial():
        timber = Timber(grade, service_class=2)
        return TimberMember("Pieza", section=section, timber=timber, forces=sets, length=length, **design)


def fire(of, resistance="R 30", faces=3, **more):
    with trial():
        return TimberFire("Fuego", member=of, resistance=resistance, faces=faces, **more)


def ratios(element, *starts):
    found = [c for c in element.checks if c.key.replace("_", "-").startswith(starts)]
    return sorted(c.utilisation for c in found if c.utilisation is not None)


def step(element, symbol):
    return [value for value in (*element.steps, *element.set_aside) if value.symbol == symbol][-1]


@pytest.mark.parametrize(
    ("section", "forces", "time", "left", "expected", "tau"),
    [
        ("200x280", PURLIN, "R 60", (102, 231), [0.722, 0.869], math.hypot(0.935, 0.129)),
        ("100x160", RAFTER, "R 30", (44, 132), [0.449], 0.869),
        ("140x200", HIP, "R 30", (84, 172), [0.352, 0.436], 0.473),
        ("140x200", PORTAL, "R 30", (84, 172), [0.461, 0.591], None),
        ("240x680", CANTILEVER, "R 30", (184, 652), [0.309], 1.349),
        ("240x680", ARCH, "R 30", (184, 652), [0.801], 1.904),
    ],
)
def test_the_published_members(section, forces, time, left, expected, tau):
    """Their shear was printed cold, a tenth of its size, or against the cold strength."""
    burnt = fire(member(section, forces), time)
    assert (burnt.b.number("mm"), burnt.h.number("mm")) == pytest.approx(left)
    assert ratios(burnt, "bending", "biaxial") == pytest.approx(expected, abs=1.5e-3)
    assert ratios(burnt, "shear") == pytest.approx([tau / 3.105] if tau else [], abs=1e-3)


def test_torsion_takes_the_shape_and_strength_of_the_fire():
    assert ratios(fire(member("140x200", PORTAL)), "torsion") == pytest.approx([2.369 / 4.06], rel=0.01)


def test_the_apex_factor_takes_the_charred_depth():
    burnt = fire(member("240x680", ARCH, "18 m", radius="17800 mm"))
    assert step(burnt, "k_l").si == pytest.approx(1 + 0.35 * 652 / 17800 + 0.6 * (652 / 17800) ** 2)
    assert ratios(burnt, "across")


def test_reduced_properties_cut_only_the_char_and_are_unconfirmed():
    burnt = fire(member("100x160", RAFTER), method="propiedades reducidas")
    assert (burnt.b.number("mm"), burnt.h.number("mm")) == pytest.approx((58, 139))
    shape = (58 + 2 * 139) / (58 * 139) * 1000
    bending = 1580.9e3 / (58 * 139**2 / 6) / (27.6 * (1 - shape / 200))
    tension = 61.8 / (58 * 139) / (18.975 * (1 - shape / 330))
    assert ratios(burnt, "bending") == pytest.approx([bending + tension])
    assert step(burnt, "f_m,y,d,fi").ref.basis is Basis.UNCONFIRMED


def floor(kind=TimberBeam, **more):
    G, Q = Action("G", "Peso", "permanente"), Action("Q", "Uso", "uso", category="B")
    loads = [Uniform(G, "3 kN/m"), Uniform(Q, "4 kN/m")]
    common = {"length": "5 m", "section": "160x360", "own_weight": False, "bearing": "150 mm"}
    with trial():
        timber = Timber("GL24h", service_class=1)
        return kind("Viga", timber=timber, loads=loads, combinations=Combinations([G, Q]), **common, **more)


def test_the_forces_are_those_of_the_fire_combination():
    modulus = 62 * 311**2 / 6
    beam = floor(fire="R 60", exposed=3)
    assert ratios(beam.fire, "bending") == pytest.approx([5 * 25 / 8 * 1e6 / modulus / 27.6])
    assert set(beam.fire.checks) < set(beam.checks)
    reduced = fire(floor(), "R 60", reduction="0,6")
    assert ratios(reduced, "bending") == pytest.approx([0.6 * 10.05 * 25 / 8 * 1e6 / modulus / 27.6])


def test_the_charred_rafter_tips_unless_its_restraint_lasts():
    design = {"top_restraint": "continuo", "load_level": "eje", "beta_v": "0,95"}
    rafter = member("100x160", RAFTER, "3364,7 mm", **design)
    assert not ratios(fire(rafter, braced=True), "lateral")
    slenderness = math.sqrt(24 * 3364.7 * 132 / (0.78 * 9400 * 44**2))
    assert ratios(fire(rafter), "lateral") == pytest.approx([0.4483 / (1.56 - 0.75 * slenderness)], abs=1e-3)
    free = member("100x160", RAFTER, "3364,7 mm", load_level="eje", beta_v="0,95")
    assert step(fire(free, braced=True), "k_crit").si == pytest.approx(0.93, abs=0.006)


def test_a_post_buckles_over_its_whole_height_and_off_centre():
    post = member("160x160", {"N": -60000}, "4 m", buckling_y="2 m", buckling_z="2 m")
    for braced, length in ((False, 4000), (True, 2000)):
        slenderness = length * 12**0.5 / 104 / math.pi * math.sqrt(24 / 9400)
        k = 0.5 * (1 + 0.1 * (slenderness - 0.3) + slenderness**2)
        expected = 60000 / 104**2 / 27.6 * (k + math.sqrt(k**2 - slenderness**2))
        assert fire(post, faces=4, braced=braced).utilisation == pytest.approx(expected)
    assert abs(fire(post).forces.column("M_y")) == pytest.approx([60000 * 0.014])


@pytest.mark.parametrize(("section", "gone"), [("98x300", True), ("99x300", False), ("300x49", True)])
def test_a_section_that_burns_away_fails(section, gone):
    burnt = fire(member(section, {"N": 100}), "R 60")
    assert burnt.verdict is (Verdict.FAIL if gone else Verdict.PASS)
    (drawing,) = [item for item in burnt.items if isinstance(item, Drawing)]
    assert sum(isinstance(shape, Polygon) for shape in drawing.panels[0].shapes) == (1 if gone else 2)


def test_ends_and_properties_that_burn_away_fail():
    assert fire(floor(TimberPitchedBeam, end_depth="90 mm"), "R 60", 4).verdict is Verdict.FAIL
    assert fire(floor(TimberPitchedBeam, end_depth="250 mm")).verdict is Verdict.PASS
    assert fire(member("50x200", RAFTER), method="reduced properties").verdict is Verdict.FAIL


def test_a_notch_keeps_sixty_per_cent_of_what_it_needs():
    beam = floor(notch="60 mm", notch_distance="80 mm")
    needed = ratios(beam, "notch")[0] * 160 * 300
    assert ratios(fire(beam), "notch-left") == pytest.approx([0.6 * needed / (118 * 279)])


def test_a_frame_lasts_as_long_as_its_purlins():
    purlin, arch = fire(member("200x280", PURLIN), "R 60"), member("240x680", CANTILEVER)
    assert fire(arch, carries=[purlin]).verdict is Verdict.FAIL
    assert fire(arch, "R 60", carries=purlin).verdict is Verdict.PASS


@pytest.mark.parametrize(
    ("grade", "more", "depth"),
    [
        ("C24", {}, 31),
        ("D30", {}, 23.5),
        ("D30", {"beech": True}, 31),
        ("C24", {"lining": "yeso", "thickness": "15 mm"}, 10.2),
    ],
)
def test_the_depth_follows_the_wood_and_its_lining(grade, more, depth):
    assert fire(member("140x200", HIP, grade=grade), **more).depth.number("mm") == pytest.approx(depth)


def test_no_fire_forces_is_not_checked():
    with trial():
        timber = Timber("C24", service_class=1)
        cold = TimberMember("Pieza", section="200x200", timber=timber, forces={"N": "5 kN"}, length="3 m")
    assert fire(cold).verdict is Verdict.NOT_CHECKED


@pytest.mark.parametrize(
    "wrong",
    [
        {"faces": 2},
        {"faces": []},
        {"faces": ["arriba"]},
        {"lining": "yeso"},
        {"carries": ["Correa"]},
        {"method": "propiedades reducidas", "faces": ["inferior"]},
        {"method": "propiedades reducidas", "resistance": "R 15"},
    ],
)
def test_bad_input_is_refused(wrong):
    with pytest.raises(CalcError):
        fire(member("140x200", HIP), **wrong)


@settings(derandomize=True, max_examples=15, deadline=None)
@given(st.integers(60, 240), st.integers(100, 500), st.integers(15, 90))
def test_a_longer_fire_never_helps(b, h, minutes):
    beam = member(f"{b}x{h}", {"M_y": 5000, "N": -8000})
    short, long = (fire(beam, f"R {time}").utilisation for time in (minutes, minutes + 15))
    assert long >= min(short, 1)


def test_only_members_that_char_differently_repeat_the_steps_and_the_drawing():
    piece = member("160x400", HIP)
    with Run():
        made = [
            TimberFire(f"Fuego {n}", member=piece, **{"resistance": "R 30", **changes})
            for n, changes in enumerate(
                [{}, {}, {"resistance": "R 60"}, {"faces": 3}, {"detail": "completo"}]
            )
        ]
    drawn = [any(isinstance(item, Drawing) for item in each.items) for each in made]
    assert drawn == [True, False, True, True, True]
    assert made[1].overview[0].rows[0][-1] is made[1].h


@pytest.mark.parametrize(("encased", "delay"), [(False, 4), (True, 0)])
def test_a_joist_behind_a_board_chars_four_minutes_before_an_encased_beam(encased, delay):
    """(E.8) and (E.4), with (E.5) to (E.7): 0,8 mm/min, doubled from then on."""
    start = 18 / (0.9 * math.sqrt(450 / 550) * math.sqrt(20 / 18)) - delay
    board = {"lining": "derivado de la madera", "thickness": "18 mm", "density": "550 kg/m3"}
    joist = member("100x200", RAFTER, grade="C24")
    burnt = fire(joist, encased=encased, **board)
    assert burnt.depth.number("mm") == pytest.approx(1.6 * (30 - start) + 7)
    assert joist.covered["fire"] == [burnt]
