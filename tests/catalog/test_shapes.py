import numpy as np
import pytest

from calc.catalog import custom, family, profile
from calc.catalog.outline import holes, outline
from calc.core.errors import CalcError, InputError

SPELLINGS = {
    "L 50x5": ["L50x50x5", "l 50.5", "LPN 50×5", "angular 50 x 5", "L-50x5"],
    "SHS 100x4 EN 10210": ["shs100x100x4", "RHS 100x100x4", "tubo 100x100x4 acabado en caliente"],
    "SHS 100x4 EN 10219": ["SHS 100x4 FRÍO", "#100x4", "tubo cuadrado 100x4", "CFSHS 100x4"],
    "RHS 120x80x5 EN 10219": ["RHS 80x120x5 (conformado en frío)", "tubo 120x80x5", "RHS 120x80x5, frío"],
    "CHS 88.9x4 EN 10210": ["CHS 88,9x4", "chs 88.9 x 4,0 mm"],
    "CHS 88.9x4 EN 10219": ["tubo Ø88,9x4", "CHS 88,9x4 cold-formed"],
    "Ø16": ["ø 16", "redondo 16", "R16", "φ16", "Ø16 mm"],
    "300x50": ["50x300", "pletina 300×50", "PL 300*50"],
    "20x20": ["cuadrado 20"],
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings(name):
    assert {profile(typed).name for typed in (name, *SPELLINGS[name])} == {name}


@pytest.mark.parametrize(
    "typed",
    [
        *("L 50x40x5", "L 51x5", "L 50x5 frío", "SHS 100x80x4", "RHS 100x4", "tubo 100x4", "CHS 20x10"),
        *("SHS 20x8", "Ø0", "4Ø16", "Ø1 6", "-300x50", "1.000x20", "SHS 100x4 frío caliente", "IPE 200 frío"),
    ],
)
def test_what_is_doubtful_or_impossible_is_refused(typed):
    with pytest.raises(InputError):
        profile(typed)


def integrals(section):
    """Green's theorem on the outline, in cm: area, both inertias, the product, both plastic moduli."""
    total = np.zeros(6)
    for sign, ring in [(1, outline(section)), *((-1, hole) for hole in holes(section))]:
        x, y = np.array(ring).T / 10
        u, v = np.roll(x, -1), np.roll(y, -1)
        cross = x * v - u * y
        s = (np.arange(200)[:, None] + 0.5) / 200
        along_x, along_y = x + s * (u - x), y + s * (v - y)
        terms = [
            cross / 2,
            cross * (y * y + y * v + v * v) / 12,
            cross * (x * x + x * u + u * u) / 12,
            cross * (x * v + 2 * x * y + 2 * u * v + u * y) / 24,
            (along_y * abs(along_y) / 2).mean(0) * (x - u),
            (along_x * abs(along_x) / 2).mean(0) * (v - y),
        ]
        total += sign * np.sign(cross.sum()) * np.sum(terms, axis=1)
    return total


@pytest.mark.parametrize(
    "series",
    [
        "CHS",
        "SHS",
        "RHS",
        "CHS frío",
        "SHS frío",
        "RHS frío",
        "redondo",
        "pletina",
        "IPE",
        "HEA",
        "HEB",
        "HEM",
    ],
)
def test_every_figure_follows_from_the_dimensions(series):
    for section in family(series):
        area, strong, weak, _, plastic_strong, plastic_weak = integrals(section)
        expected = {"A": area, "mass": 0.785 * area}
        for axis, inertia, plastic, side in (
            ("strong", strong, plastic_strong, "h"),
            ("weak", weak, plastic_weak, "b"),
        ):
            expected |= {
                f"I_{axis}": inertia,
                f"W_{axis}": 20 * inertia / section.figure(side),
                f"Wpl_{axis}": plastic,
                f"i_{axis}": (inertia / area) ** 0.5,
            }
        assert {key: section.figure(key) for key in expected} == pytest.approx(expected, rel=0.01), section


def test_every_angle_follows_from_its_dimensions():
    for section in family("L"):
        area, leg, _, product, *_ = integrals(section)
        expected = {"A": area, "mass": 0.785 * area}
        expected["W_leg"] = leg / (section.figure("h") / 10 - section.figure("centroid"))
        for axis, inertia in (("leg", leg), ("strong", leg + abs(product)), ("weak", leg - abs(product))):
            expected |= {f"I_{axis}": inertia, f"i_{axis}": (inertia / area) ** 0.5}
        assert {key: section.figure(key) for key in expected} == pytest.approx(expected, rel=0.025), section


def test_the_torsion_constant_of_every_tube_is_near_bredt():
    for section in family("CHS", "SHS", "RHS", "CHS frío", "SHS frío", "RHS frío"):
        h, b, t = map(section.figure, "hbt")
        radius = (section.figure("r") + section.figure("r_inner")) / 2
        enclosed = (h - t) * (b - t) - (4 - np.pi) * radius**2
        bredt = 4 * enclosed**2 * t**2 / (100 * section.figure("A")) / 1e4
        assert 0.99 < section.figure("I_t") / bredt < 1.08, section  # Bredt falls short for thick walls


def test_a_cold_formed_tube_has_the_figures_of_en_10219():
    tube = profile("SHS 100x4 frío")
    found = [tube.figure(key) for key in ("A", "I_strong", "Wpl_strong", "I_t")]
    assert found == pytest.approx([14.9, 226, 53.3, 362], rel=0.004)
    assert tube.cold_formed
    assert "calculado" in str(tube.A.source)
    assert "calculado" not in str(profile("SHS 100x4").A.source)
    assert "calculado" in str(profile("SHS 105x4").A.source)


def test_the_thickness_that_sets_the_yield_strength():
    names = ("HEB 300", "L 50x5", "CHS 88,9x4", "Ø20", "300x50")
    assert [profile(name).thickness.number("mm") for name in names] == pytest.approx([19, 5, 4, 20, 50])


def test_a_section_by_its_properties():
    section = profile(custom("Armada", A="10 cm2", I_weak="400000 mm4", thickness="8 mm"), "xy")
    assert section.i_weak.number("cm") == pytest.approx(2)
    assert section.weight.number("kN/m") == pytest.approx(0.0785)
    assert section.thickness.number("mm") == pytest.approx(8)
    with pytest.raises(InputError, match="no tiene este dato"):
        _ = section.W_strong


@pytest.mark.parametrize(
    "wrong", [{"A": "-1 cm2"}, {"A": "1 cm"}, {"Iy": "1 cm4"}, {"I_strong": "1 cm4", "I_weak": "2 cm4"}]
)
def test_wrong_properties_are_refused(wrong):
    with pytest.raises(CalcError):
        profile({"name": "X", "A": "1 cm2"} | wrong)


@pytest.mark.parametrize(
    ("typed", "hint"),
    [
        ("2 UPN 200", "compuestos"),
        ("2xIPE-160", "compuestos"),
        ("CF 160x2,5", "en frío"),
        ("L 150x100x10", "lados iguales"),
        ("tubo 100x4", "redondo o cuadrado"),
        ("HEA", "serie"),
        ("IPE 210", "Quería decir"),
    ],
)
def test_a_kind_that_is_missing_is_not_taken_for_a_misprint(typed, hint):
    with pytest.raises(InputError, match=hint):
        profile(typed)
