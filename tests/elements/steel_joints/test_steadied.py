"""DB SE-A 5.4.1, by hand."""

import pytest
from pytest import approx

from calc import CalcError
from calc.elements.steel import SteelMember
from calc.elements.steel_joints import Brace
from calc.elements.structure import design_forces
from calc.elements.wind import BuildingWind

ROD = {"profile": "Ø20", "steel": "S275", "bay": ("4 m", "3 m"), "tensioned": True}


def is_open(element):
    return any("5.4.1" in str(subject) for subject in element.omissions)


@pytest.mark.parametrize(
    ("steadied", "kN"),
    [
        ({"columns": "200 kN", "count": 8}, 1600 / 200),
        ({"columns": "200 kN", "count": 2}, 0.015 * 200),
        ({"columns": ["300 kN", "300 kN", "400 kN", "400 kN"]}, 1400 / 200),
        ({"chords": "300 kN", "count": 5, "span": "20 m"}, 4 * 1500 * (0.04 * 0.4**0.5 + 0.04) / 20),
        ({"chords": "300 kN", "count": 1, "span": "20 m"}, 4 * 300 * (0.04 + 0.04) / 20),
        ({"chords": "300 kN", "count": 5, "span": "60 m", "deflection": "30 mm"}, 4 * 1500 * 0.09 / 60),
    ],
)
def test_the_steadying_force_adds_to_the_panels_shear(steadied, kN):
    brace = Brace("Cruz", force="10 kN", **ROD, **steadied)
    assert brace.steadying.si == approx(kN * 1000)
    assert brace.utilisation * brace.resistance.si == approx((10 + kN) * 1000 * 5 / 4)
    assert not is_open(brace)


def test_a_bent_member_gives_the_force_of_its_flange():
    forces = design_forces(N="-20 kN", M_y="50 kN·m")
    rafter = SteelMember("Dintel", profile="IPE 300", steel="S275", forces=forces, length="2 m")
    brace = Brace("Cruz", force="0 kN", chords=rafter, count=1, span="10 m", **ROD)
    assert brace.steadying.si == approx((20e3 + 50e3 / 0.2893) * 4 * 2 / 500)


@pytest.mark.parametrize(
    "steadied",
    [
        {"columns": "200 kN"},
        {"count": 3},
        {"columns": False, "count": 3},
        {"columns": "-200 kN", "count": 3},
        {"chords": "200 kN", "count": 3},
    ],
)
def test_half_a_declaration_is_refused(steadied):
    with pytest.raises(CalcError):
        Brace("Cruz", force="10 kN", **ROD, **steadied)


def test_a_braced_bay_passes_it_on_with_the_wind():
    shape = {"width": "10 m", "length": "40 m", "height": "6 m", "roof": "plana"}
    wind = BuildingWind("Nave", zone="C", terrain="IV", openings="ninguno", **shape)
    bare, steadying = (
        wind.bracing("Sin", bay="5 m"),
        wind.bracing("Con", bay="5 m", columns="100 kN", count=9),
    )
    assert steadying.force.si - bare.force.si == approx(4500)
    assert 1.5 * (steadying.vertical.si - bare.vertical.si) == approx(4500 * 6 / 5)
    assert is_open(bare) and is_open(Brace("Cruz", force=bare.force, **ROD))
    assert not is_open(steadying) and not is_open(Brace("Otra", force=steadying.force, **ROD))
