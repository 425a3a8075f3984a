"""EHE-08 against the figures in the verification tests of XC (xcfem/xc, verif/tests/materials/ehe)."""

import math

import pytest
from pytest import approx

from calc.catalog.rebar import read_links
from calc.codes.ehe08.beams import shear
from calc.codes.ehe08.columns import buckling, detailing
from calc.codes.ehe08.columns.shear import strut_factor
from calc.core.functions import constant as c
from calc.elements.concrete import ConcreteMaterials


def materials(concrete):
    return ConcreteMaterials(concrete=concrete, code="EHE-08")


def test_the_struts():
    assert materials("HA-30").rules.strut_resistance(c(35, "cm"), c(659, "mm")).value == approx(1383.9)


@pytest.mark.parametrize(("steel", "kN"), [(100.48, 439.233), (0, 349.302)])
def test_a_web_without_links_and_its_lower_bound(steel, kN):
    resisted = materials("HA-25").rules.shear_without_links(c(60, "cm"), c(145, "cm"), c(steel, "cm2"))
    assert resisted.value == approx(kN, rel=1e-5)


def test_a_web_with_links():
    rules, web = materials("HA-30").rules, (c(40, "cm"), c(55, "cm"), c(9.425, "cm2"))
    resisted = rules.shear_resistance(*web, read_links("2cØ6c/20").area(), c(1))
    # XC takes the cracks at 44,96°, which costs its concrete 0,1 %.
    assert [share.value for share in resisted.depends_on] == approx([82.607, 111.966], rel=2e-3)


def test_links_do_not_lower_the_resistance_below_its_bound():
    rules, web = materials("HA-25").rules, (c(60, "cm"), c(145, "cm"), c(0, "cm2"))
    assert rules.shear_resistance(*web, read_links("cØ6c/30").area(), c(1)).value == approx(349.302, rel=1e-5)


@pytest.mark.parametrize(
    ("cot", "cracks", "beta"), [(0.5, 1, 0), (1, 1, 1), (2, 1, 0), (1, 1.5, 0.5), (1.5, 1, 0.5)]
)
def test_the_concrete_gives_most_where_the_struts_follow_the_cracks(cot, cracks, beta):
    assert shear.slope_factor(cot, cracks).si == approx(beta)


@pytest.mark.parametrize(("share", "K"), [(0.6, 1), (0.8, 0.5), (1, 0)])
def test_compression_weakens_the_struts(share, K):
    N = c(400 + share * 2000, "kN")
    assert strut_factor(N, "10 cm2", "400 MPa", "1000 cm2", "20 MPa").si == approx(K, abs=1e-9)


def test_the_slenderness_limit_of_round_columns():
    e = c(21.4, "mm")
    assert buckling.slenderness_limit(0.2, 0.594178, e, e, "30 cm").si == approx(42.422, rel=1e-4)
    e_1, e_2 = c(-1970 / 2990, "m"), c(2000 / 2990, "m")
    assert buckling.slenderness_limit(0.2, 0.12182, e_1, e_2, "125 cm").si == 100


def test_the_fictitious_eccentricity_of_a_bridge_pier():
    e, radius = c(2000 / 2990, "m"), c(20.36 / 64.0931, "m")
    found = buckling.fictitious_eccentricity(
        2, c(500 / 1.15, "MPa"), "200 GPa", "125 cm", e, "20,36 m", radius
    )
    assert found.si == approx(0.33833, rel=1e-4)


def test_least_and_greatest_steel():
    m, pier, square = materials("HA-35"), c(math.pi * 0.75**2, "m2"), c(2.25, "m2")
    assert detailing.geometric_steel(pier).value == approx(70.686, rel=1e-4)
    assert detailing.greatest_steel(pier, m.f_cd, "400 MPa").value == approx(1030.84, rel=1e-4)
    assert detailing.tension_steel(square, m.f_ctm, m.f_yd).value == approx(166.116, rel=1e-4)
    assert [m.rules.geometric_minimum(kind, square).value for kind in ("beam", "rib")] == approx([63, 67.5])
    weaker = ConcreteMaterials("Viga", concrete="HA-30", code="EHE-08").rules
    assert weaker.minimum_steel(c(1.5**3 / 6, "m3"), c(1.5, "m")).value == approx(31.2275, rel=1e-4)
