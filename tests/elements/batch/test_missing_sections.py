"""Rows that skip a beam's greatest moment. A held IPE 200 of S275 resists 57,8 kN·m, and 11,7 sideways."""

import numpy as np
import pytest

from calc.core.checks import Verdict
from calc.elements.batch import MemberList
from calc.elements.concrete import ConcreteMaterials

PASS, OPEN, FAIL = Verdict.PASS, Verdict.NOT_CHECKED, Verdict.FAIL
HELD = {"top_restraint": "continuo", "bottom_restraint": "continuo"}
STEEL = {"section": "IPE 200", "material": "S275", "length": "6 m", **HELD}
STRONG = "Vz (kN);My (kN·m)"


@pytest.fixture
def listed(tmp_path):
    def make(head, *rows, design=STEEL, **more):
        lines = [f"Barra;{head}", *(f"V;{row}" for row in rows)]
        (tmp_path / "b.csv").write_text("\n".join(lines), encoding="utf-8")
        return MemberList("L", tmp_path / "b.csv", export=False, **design, **more)

    return make


@pytest.mark.parametrize(
    ("title", "first", "last"),
    [
        *(("x (m);", "0;", "6;"), ("Punto (m);", "0,00;", "6,00;"), ("Nudo;", "4;", "9;")),
        *(("Lado;", "I;", "J;"), ("Comb;", "ELU;", "ELU;"), ("Comb;Foo;", "U;a;", "U;b;"), ("", "", "")),
    ],
)
def test_a_beam_given_at_its_ends(listed, title, first, last):
    def verdict(one, other, forces=STRONG, **more):
        return listed(title + forces, first + one, last + other, **more).verdict

    assert verdict("90;0", "-90;0") is verdict("90;0", "90;0") is OPEN  # 135 kN·m under a uniform load
    assert verdict("90;0", "-90;0", extremes=True) is OPEN
    assert verdict("10;0", "-10;0", "Vy (kN);Mz (kN·m)") is OPEN  # 15 kN·m
    assert verdict("60;-50", "-60;-50") is OPEN  # 130 kN·m under a point load
    assert verdict("60;-70", "-60;-70") is FAIL
    assert verdict("15;-50", "15;40") is verdict("-15;-50", "-15;40") is PASS


def test_a_beam_that_resists_a_point_load_with_those_shears_passes(listed):
    listing = listed("Nudo;" + STRONG, "1;19;0", "2;-19;0")
    assert listing.utilisation == pytest.approx(19 * 3 / 57.8, rel=2e-3)
    assert any("cota superior" in str(getattr(item, "text", "")) for item in listing.items)
    listing = listed("Nudo;" + STRONG, "1;20;0", "2;-20;0")
    assert listing.verdict is listing.worked["V"].verdict is OPEN
    assert "60" in str(listing.results["V"].outcome.reason)


@pytest.mark.parametrize(
    ("head", "rows", "verdict", "declared"),
    [
        (STRONG, ["90;0"], OPEN, OPEN),
        (STRONG, ["90;20"], OPEN, PASS),
        (STRONG, ["36;54"], PASS, PASS),
        (STRONG, ["36;0", "0;54"], PASS, PASS),
        ("Comb;" + STRONG, ["U;36;0", "U;0;54", "U;-36;0"], PASS, PASS),
        ("Comb;" + STRONG, ["U;42;0", "U;14;56", "U;-14;56", "U;-42;0"], OPEN, PASS),
        ("x (m);" + STRONG, ["0;42;0", "2;14;56", "4;-14;56", "6;-42;0"], OPEN, OPEN),  # 63 kN·m
        ("x (m);" + STRONG, ["0;18;0", "3;18;54", "3;-18;54", "6;-18;0"], PASS, PASS),
        ("x (m);" + STRONG, ["0;18;0", "3;18;54", "6;-18;0"], PASS, PASS),
        ("x (m);" + STRONG, ["0;60;0", "1;40;50"], OPEN, PASS),
        ("x (m);" + STRONG, ["0;1;-40", "6;1;40"], OPEN, OPEN),
        ("Nudo;My (kN·m)", ["1;-30", "2;-30"], OPEN, PASS),
        ("Nudo;N (kN);My (kN·m)", ["1;-20;-3", "2;-20;3"], PASS, PASS),
        ("Nudo;Paso;" + STRONG, ["1;Max;90;0", "1;Min;-20;0", "2;Max;95;0", "2;Min;-30;0"], OPEN, OPEN),
        ("Nudo;Paso;" + STRONG, ["1;Max;15;45", "1;Min;-15;-45", "2;Max;15;45", "2;Min;-15;-45"], PASS, PASS),
    ],
)
def test_what_the_rows_settle_and_what_the_author_can(listed, head, rows, verdict, declared):
    design = STEEL | ({"buckling_z": "2 m"} if "N (kN)" in head else {})
    assert listed(head, *rows, design=design).verdict is verdict
    assert listed(head, *rows[::-1], design=design, options={"V": {"extremes": True}}).verdict is declared


def test_timber_and_concrete_beams_given_at_their_ends(listed):
    bars = {"bottom": "2Ø12", "top": "4Ø16", "links": "cØ8c/15"}
    for design in (
        {"section": "30x50", "material": ConcreteMaterials(), **bars},
        {"section": "30x50", "material": ConcreteMaterials(), "length": "6 m", **bars},
        {"section": "140x300", "material": "C24", "service_class": 1, "length": "6 m"},
    ):
        assert listed("Nudo;" + STRONG, "1;25;-5", "2;-25;-5", design=design).verdict is OPEN


@pytest.mark.parametrize("seed", range(25))
def test_no_overloaded_beam_passes_however_its_rows_are_written(listed, seed):
    """A uniform and a point load between end moments, by statics."""
    rng = np.random.default_rng(seed)
    w, P, a, left, right = rng.uniform((0, 0, 0.5, -50, -50), (16, 35, 5.5, 0, 0))
    shear = 3 * w + P * (6 - a) / 6 + (right - left) / 6

    def forces(x):
        return shear - w * x - P * (x > a), left + shear * x - w * x**2 / 2 - P * np.maximum(x - a, 0)

    def outcome(x, V, M):
        rows = (f"U;{row[0]:.4f};{row[1]:.2f};{row[2]:.2f}" for row in rng.permutation(np.c_[x, V, M]))
        return listed("Comb;x (m);" + STRONG, *rows).results["V"].outcome

    ratio = abs(forces(np.linspace(0, 6, 601))[1]).max() / 57.8
    x = np.linspace(0, 6, (2, 3, 4, 5, 25)[seed % 5])
    V, M = forces(x)
    found = outcome(x, V, M)
    assert found.verdict is not PASS or found.utilisation >= 0.99 * ratio
    assert found.verdict is not FAIL or ratio > 0.99
    assert found.verdict is PASS or len(x) < 25 or ratio > 0.97
    for other in (outcome(6 - x, -V, M), outcome(x, -V, M)):
        assert (other.verdict, other.utilisation) == (found.verdict, pytest.approx(found.utilisation))


@pytest.mark.parametrize(
    "design",
    [
        {"section": "HEB 200", "material": "S275"},
        {"section": "280x400", "material": "GL24h", "service_class": 1},
        {"section": "30x30", "bars": "4Ø20", "links": "cØ8c/15", "ends": "biarticulado"},
    ],
)
def test_a_column_is_the_same_from_either_end(listed, design):
    design = {"material": ConcreteMaterials(), "length": "4 m", **design}
    head = "x (m);N (kN);Vy (kN);Vz (kN);My (kN·m);Mz (kN·m)"
    upwards = listed(head, "0;-300;-1;-10;30;3", "4;-290;-1;-10;-10;-1", design=design)
    downwards = listed(head, "0;-290;-1;10;-10;1", "4;-300;-1;10;30;-3", design=design)
    assert upwards.verdict is downwards.verdict is PASS
    assert upwards.utilisation == pytest.approx(downwards.utilisation)
