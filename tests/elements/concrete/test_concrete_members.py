"""Sections, beams and slabs."""

import random

import numpy as np
import pytest
from pytest import approx
from structuralcodes.codes import ec2_2004 as peer

from calc.catalog.rebar import read_bars, read_diameter
from calc.core.checks import Verdict
from calc.core.errors import CalcError, InputError
from calc.core.run import trial
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import (
    ConcreteBeam,
    ConcreteMaterials,
    ConcreteSection,
    ConcreteSlab,
    gross_section,
)
from calc.elements.structure import Bar, Frame, Uniform, design_forces

CODES = pytest.mark.parametrize("code", ["CE", "EHE-08"])
BARS = {"bottom": "4Ø20", "top": "2Ø12", "links": "cØ8c/15"}


def section(forces, code="CE", cover="35 mm", **changes):
    with trial():
        arguments = {"width": "30 cm", "depth": "50 cm", **changes}
        materials = ConcreteMaterials(code=code, cover=cover)
        return ConcreteSection("S", materials=materials, forces=design_forces(**forces), **arguments)


def member(kind, load, code="CE", **arguments):
    G, Q = Action("G", "G", "permanente"), Action("Q", "Q", "uso", category="A1")
    loads = [Uniform(G, f"{load} kN/m"), Uniform(Q, f"{load // 2} kN/m")]
    return kind(
        "V",
        materials=ConcreteMaterials(code=code),
        loads=loads,
        combinations=Combinations([G, Q]),
        **arguments,
    )


def named(element, key):
    return next(made for made in element.checks if made.key == key)


def faults(element):
    return {made.key: made.verdict for made in element.checks if not made.verdict.acceptable}


def test_bending_on_both_sides_of_the_closed_form():
    force = 1256.64 * 500 / 1.15
    moment = force * (447 - force / (2 * 300 * 25 / 1.5)) / 1e6
    assert faults(section({"M_y": f"{moment * 0.999:.2f} kN·m"}, **BARS)) == {}
    assert faults(section({"M_y": f"{moment * 1.001:.2f} kN·m"}, **BARS)) == {"bending_bottom": Verdict.FAIL}
    assert named(section({"M_y": "-100 kN·m"}, **BARS), "bending_top").verdict is Verdict.FAIL


def test_an_over_reinforced_section_against_the_ieca_prontuario():
    # Its parabola-rectangle gives 413.7 kN·m with 4Ø32 at d = 450 and 2Ø10 at 50 mm.
    made = section({"M_y": "400 kN·m"}, "EHE-08", "28 mm", bottom="4Ø32", top="2Ø10", links="cØ6c/15")
    assert made.d["bottom"].si == approx(0.45)
    assert made.resistances["bottom"].value == approx(413.7, rel=0.01)


def test_a_t_section_whose_block_enters_the_web():
    shape = {"width": "60 cm", "depth": "70 cm", "web": "35 cm", "flange": "8 cm"}
    made = section({"M_y": "600 kN·m"}, **shape, **BARS | {"bottom": "5Ø25"})
    d, wings = 700 - 43 - 12.5, 250 * 80 * 25 / 1.5
    web = 2454.37 * 500 / 1.15 - wings
    moment = (wings * (d - 40) + web * (d - web / (2 * 350 * 25 / 1.5))) / 1e6
    assert made.resistances["bottom"].value == approx(moment, rel=1e-4)
    exact = section({"M_y": f"{moment:.2f} kN·m"}, **shape, **BARS | {"bottom": "5Ø25"})
    assert exact.required["bottom"].A_s.value == approx(24.54, abs=0.01)


@CODES
@pytest.mark.parametrize("bars", [BARS, {"member": "losa", "bottom": "4Ø20", "top": "2Ø12"}, {}])
def test_a_large_tension_never_passes_nor_gives_a_negative_shear_resistance(code, bars):
    made = section({"N": "9000 kN", "V_z": "10 kN", "M_y": "10 kN·m"}, code, **bars)
    assert named(made, "tension").verdict is made.verdict is Verdict.FAIL
    shear = next(each for each in made.checks if each.key.startswith("shear"))
    assert shear.condition.args[1].si >= 0
    assert made.links is not None or shear.verdict is Verdict.FAIL


def test_a_centred_tension_overloads_the_lighter_face():
    # 2Ø12 yield at 98 kN, so about 200 kN at mid-depth; all the steel would carry 645 kN.
    assert faults(section({"N": "150 kN"}, **BARS)) == {}
    assert named(section({"N": "400 kN"}, **BARS), "bending_top").verdict is Verdict.FAIL
    assert named(section({"N": "400 kN", "M_y": "5 kN·m"}, **BARS), "bending_top").verdict is Verdict.FAIL


@pytest.mark.parametrize(("forces", "key"), [({"N": "-260 kN"}, "compression"), ({"T": "5 kN·m"}, "t")])
def test_what_is_not_covered_is_not_checked(forces, key):
    assert faults(section(forces | {"M_y": "50 kN·m"}, **BARS)) == {key: Verdict.NOT_CHECKED}


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"bottom": "12Ø25"}, "fit_bottom"),
        ({"bottom": "2Ø10"}, "minimum_bottom"),
        ({"links": "cØ10c/35"}, "link_spacing"),
        ({"links": "cØ6c/25"}, "minimum_links"),
        ({"width": "60 cm"}, "leg_spacing"),
        ({"bottom": "8Ø32"}, "maximum"),
        ({"depth": "10 cm"}, "room"),
        ({"cover": "15 mm"}, "cover"),
    ],
)
def test_each_detailing_rule_can_fail(change, key):
    assert faults(section({"M_y": "10 kN·m", "V_z": "10 kN"}, **BARS | change))[key] is Verdict.FAIL


@CODES
def test_chosen_bars_pass(code):
    rng = random.Random(2)
    for _ in range(5):
        b, h = rng.randrange(30, 60, 5), rng.randrange(35, 80, 5)
        moment = rng.choice([1, -1]) * rng.uniform(0.02, 0.28) * b * (h - 5) ** 2 / 60
        forces = {"M_y": f"{moment:.0f} kN·m", "V_z": f"{rng.uniform(0.02, 0.15) * b * h:.0f} kN"}
        assert faults(section(forces, code, width=f"{b} cm", depth=f"{h} cm")) == {}


def test_compression_steel_is_chosen_and_tied():
    made = section({"M_y": "430 kN·m", "V_z": "100 kN"}, width="30 cm")
    assert faults(made) == {}
    assert made.A_s["top"].si >= made.required["bottom"].A_s2.si > 0
    assert made.links.spacing <= 15 * made.top.smallest


@CODES
def test_a_continuous_beam(code):
    beam = member(ConcreteBeam, 20, code, width="30 cm", depth="50 cm", spans=["6 m", "6 m"])
    assert faults(beam) == {}
    hogging = (1.35 * (20 + 3.75) + 1.5 * 10) * 36 / 8
    assert named(beam, "bending_top").condition.args[0].value == approx(hogging)
    lasting = beam.layout.lasting.column("M_y").min()
    assert lasting == approx(-(20 + 3.75 + 0.3 * 10) * 36e3 / 8)
    assert named(beam, "cracks_top").utilisation > 0.3
    assert beam.forces.column("M_y").min() == approx(-hogging * 1e3)


@CODES
@pytest.mark.parametrize(
    ("depth", "expected"), [("30 cm", {}), ("18 cm", {"active": Verdict.FAIL, "appearance": Verdict.FAIL})]
)
def test_a_slender_slab_needs_its_deflection(code, depth, expected):
    assert faults(member(ConcreteSlab, 4, code, depth=depth, length="5 m")) == expected


def test_a_cantilever_slab_takes_top_bars():
    slab = member(ConcreteSlab, 4, depth="25 cm", length="1,5 m", supports="voladizo")
    assert (faults(slab), slab.bottom, slab.links) == ({}, None, None)
    assert slab.transverse.area_si() >= 0.2 * slab.top.area_si()


def test_a_bar_of_a_frame():
    m, G = ConcreteMaterials(), Action("G", "G", "permanente")
    own = gross_section(m, width="30 cm", depth="50 cm")
    frame = Frame(
        "P",
        nodes={"A": ("0 m", "0 m"), "B": ("0 m", "3 m"), "C": ("6 m", "3 m"), "D": ("6 m", "0 m")},
        bars={"p1": Bar("A", "B", own), "v": Bar("B", "C", own), "p2": Bar("D", "C", own)},
        supports={"A": "empotrado", "D": "empotrado"},
        loads=[Uniform(G, "25 kN/m", on="v")],
        combinations=Combinations([G]),
    )
    beam = ConcreteBeam("V", materials=m, width="30 cm", depth="50 cm", frame=frame, bar="v")
    assert faults(beam) == {}
    assert {"bending_top", "bending_bottom", "cracks_bottom"} <= {made.key for made in beam.checks}
    with pytest.raises(InputError, match="otra área"):
        ConcreteBeam("W", materials=m, width="30 cm", depth="60 cm", frame=frame, bar="v")


def test_the_cracks_of_a_voided_slab_against_structuralcodes():
    sets = [{"M_y": "200 kN·m"}, {"M_y": "130 kN·m", "situation": "casi permanente"}]
    shape = {"member": "losa", "width": "1 m", "web": "20 cm", "flange": "8 cm", "bottom_flange": "12 cm"}
    made = section({"sets": sets}, bottom="Ø16c/15", **shape)
    # The flange and the web as two triangles of stress, with n = 3·E_s/E_cm, in N and mm.
    A_s, d, ratio = 1340.4, 457, 200000 / 31476
    x = max(np.roots([100, 800 * 80 + 3 * ratio * A_s, -800 * 80 * 40 - 3 * ratio * A_s * d]))
    stress = (
        3
        * ratio
        * 130e6
        * (d - x)
        / ((1000 * x**3 - 800 * (x - 80) ** 3) / 3 + 3 * ratio * A_s * (d - x) ** 2)
    )
    rho = A_s / (1000 * peer.hc_eff(500, d, x))
    width = peer.sr_max_close(35, 16, rho, 0.8, 0.5) * peer.eps_sm_eps_cm(
        stress, ratio, rho, 0.4, 2.565, 200000
    )
    assert named(made, "cracks_bottom").condition.args[0].value == approx(width, rel=1e-3)


@CODES
def test_a_lasting_tension_that_cracks_the_whole_depth_is_not_checked(code):
    # 30 × 50 cracks under 0,7 · 2,565 MPa · 1500 cm² = 269 kN.
    def tie(N):
        sets = [{"N": "400 kN"}, {"N": N, "situation": "casi permanente"}]
        return faults(section({"sets": sets}, code, **BARS | {"top": "4Ø20"}))

    assert (tie("265 kN"), tie("275 kN")) == ({}, {"tie_cracks": Verdict.NOT_CHECKED})


JOIST = {
    "member": "losa",
    "width": "70 cm",
    "depth": "30 cm",
    "web": "12 cm",
    "flange": "5 cm",
    "cover": "30 mm",
}


@CODES
def test_the_top_bars_of_a_joist_lie_over_its_rib(code):
    assert faults(section({"M_y": "-12 kN·m"}, code, top="2Ø12", **JOIST)) == {}
    assert "spacing_top" in faults(section({"M_y": "-12 kN·m"}, code, top="4Ø12", **JOIST))
    assert "in_flange_top" in faults(section({"M_y": "-12 kN·m"}, code, top="Ø25c/15", **JOIST))


def test_the_flange_beside_a_rib_counts_in_the_area_that_cracks():
    shape = {key: JOIST[key] for key in ("width", "depth", "web", "flange")}
    joist = member(ConcreteSlab, 2, "EHE-08", length="2 m", supports="voladizo", top="2Ø12", **shape)
    area = next(item.si for item in joist.items if getattr(item, "symbol", "") == "A_c,ef")
    # Within 7.5 diameters of the bars: 6 + 18 cm of the flange, and the rib below it.
    deep = 0.30 - joist.d["top"].si + 0.09
    assert 0.24 * 0.05 + 0.12 * (deep - 0.05) <= area <= 0.24 * deep + 1e-9


@pytest.mark.parametrize(
    ("forces", "passing", "failing", "key"),
    [
        # 3 ‰ of 12 × 30 is 1,08 cm².
        ({"M_y": "5 kN·m"}, JOIST | {"bottom": "1Ø12"}, {"bottom": "2Ø8"}, "geometric_bottom"),
        # 1500 cm² · 2,565 / 434,8 is 8,85 cm².
        ({"N": "50 kN"}, BARS | {"bottom": "3Ø14", "top": "3Ø14"}, {"top": "2Ø16"}, "tension_steel"),
        (
            {"M_y": "50 kN·m"},
            BARS | {"bottom": "2Ø20", "width": "40 cm"},
            {"width": "41 cm"},
            "spacing_bottom",
        ),
    ],
)
def test_amounts_that_only_ehe_asks_for(forces, passing, failing, key):
    assert named(section(forces, "EHE-08", **passing), key).verdict is Verdict.PASS
    assert key in faults(section(forces, "EHE-08", **passing | failing))
    assert key not in faults(section(forces, "CE", **passing | failing))


@pytest.mark.parametrize("N", ["50 kN", "-50 kN"])
def test_bars_chosen_under_ehe_pass_with_an_axial_force(N):
    assert faults(section({"N": N, "M_y": "2 kN·m"}, "EHE-08")) == {}


@pytest.mark.parametrize(("length", "expected"), [("49 cm", {"corbel": Verdict.NOT_CHECKED}), ("51 cm", {})])
def test_a_corbel_is_no_beam(length, expected):
    bars = BARS | {"top": "4Ø16"}
    beam = member(ConcreteBeam, 20, width="30 cm", depth="50 cm", length=length, supports="voladizo", **bars)
    assert faults(beam) == expected


def test_the_shear_of_a_beam_is_derived_inside_it_though_trials_asked_first():
    beam = member(ConcreteBeam, 20, width="30 cm", depth="50 cm", length="5 m", overhang="1 m")
    assert named(beam, "struts").condition.args[0].element is beam


def slab_deflections(code, **options):
    """Of 20 cm and 6 m, with Ø16c/10, under 9 kN/m of permanent load and 2 of imposed load."""
    slab = member(ConcreteSlab, 4, code, depth="20 cm", length="6 m", bottom="Ø16c/10", **options)
    sides = {key: named(slab, key).condition.args for key in ("active", "comfort", "appearance")}
    return slab, {key: (pair[0].si * 1e3, pair[1].si * 1e3) for key, pair in sides.items()}


def by_hand(E):
    """In N and mm: the neutral axis, the cracked inertia and M_cr/M of that slab."""
    steel, low, high = 200000 / E * 2010.6, 0, 157
    for _ in range(40):
        x = (low + high) / 2
        low, high = (x, high) if 500 * x**2 < steel * (157 - x) else (low, x)
    return x, 1000 * x**3 / 3 + steel * (157 - x) ** 2, 2.565 * 1000 * 200**2 / 6 / (11 * 6000**2 / 8)


GROSS, UNIT = 1000 * 200**3 / 12, 5 * 6000**4 / 384


def test_the_deflection_of_anejo_19_interpolates_and_adds_creep_and_shrinkage():
    E = 22000 * 3.3**0.3
    (_, short, ratio), (x, long, _) = by_hand(E), by_hand(E / 3.5)
    zeta = 1 - 0.5 * ratio**2
    now, later = (UNIT / e * (zeta / i + (1 - zeta) / GROSS) for e, i in ((E, short), (E / 3.5, long)))
    curvature = 0.0005 * 200000 * 3.5 / E * 2010.6 * (zeta * (157 - x) / long + (1 - zeta) * 57 / GROSS)
    total = 9.6 * later + curvature * 6000**2 / 8
    slab, found = slab_deflections("CE", prior_share="0,5", camber="25 mm")
    assert found["comfort"] == approx((2 * now, 6000 / 350), rel=1e-3)
    assert found["appearance"] == approx((total - 25, 20), rel=1e-3)
    assert found["active"] == approx((total + (2 + 4.5 - 9.6) * now, 12), rel=1e-3)
    assert faults(slab)["camber"] is Verdict.FAIL


def test_the_deflection_of_ehe_follows_branson():
    E = 8500 * 33 ** (1 / 3)
    _, cracked, ratio = by_hand(E)
    now = UNIT / E / (ratio**3 * GROSS + (1 - ratio**3) * cracked)
    _, found = slab_deflections("EHE-08", partitions=False)
    assert found["appearance"][0] == approx(3 * 9.6 * now, rel=1e-3)
    assert found["active"] == approx(((2 * 9.6 + 11) * now, 20), rel=1e-3)


def test_a_slender_overhang_is_left_unchecked():
    slab = member(ConcreteSlab, 4, depth="18 cm", length="3 m", overhang="2,5 m")
    assert Verdict.NOT_CHECKED in faults(slab).values()


@pytest.mark.parametrize("wrong", [{"prior_share": "1,1"}, {"duration": 2}])
def test_bad_deflection_options(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        slab_deflections("CE", **wrong)


def test_only_the_detailing_that_passes_is_tabulated():
    made = section({"M_y": "50 kN·m"}, **{**BARS, "links": "cØ8c/40"})
    listed = {rule.key for rule in made.listed}
    assert {"cover", "fit_bottom", "leg_spacing"} <= listed
    assert not listed & {"bending_bottom", "link_spacing"} and "link_spacing" in faults(made)


def test_a_beam_does_not_disown_what_it_checks():
    beam = member(ConcreteBeam, 20, width="30 cm", depth="50 cm", length="5 m")
    assert not {subject.key for subject in beam.omissions} & {"omit_cracks", "omit_deflection"}


@CODES
def test_chosen_bars_meet_the_least_amounts_that_a_slight_tension_brings(code):
    made = section({"M_y": "-60 kN·m", "N": "2 kN"}, code)
    assert "minimum_bottom" in {check.key for check in made.checks}
    assert made.verdict is Verdict.PASS


def test_the_bars_chosen_for_a_flat_beam_are_30_cm_apart_at_most():
    made = section({"M_y": "90 kN·m"}, width="60 cm", depth="30 cm")
    assert min(made.bottom.count, made.top.count) >= 3


def test_bars_and_diameters_as_they_are_written_on_site():
    assert str(read_bars("#Ø12 cada 15 cm")) == "Ø12c/15"
    assert read_diameter("phi", "Ø16", "", "mm").si == approx(0.016)
    assert read_diameter("D", "Ø 35 cm", "").si == approx(0.35)
    with pytest.raises(CalcError):
        read_diameter("D", "Ø35", "")
