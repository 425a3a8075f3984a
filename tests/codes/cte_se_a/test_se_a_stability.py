"""DB SE-A 5.2.4 and 6.3 against the code's own tables and closed forms."""

import pytest
from pytest import approx

from calc import catalog, given
from calc.codes.cte_se_a.sections import classes
from calc.codes.cte_se_a.stability import flexural, interaction, lateral, web

TABLE_6_3 = """
0.20 1.00 1.00 1.00 1.00 1.00
0.30 0.99 0.98 0.96 0.95 0.92
0.40 0.97 0.95 0.93 0.90 0.85
0.50 0.95 0.92 0.88 0.84 0.78
0.60 0.93 0.89 0.84 0.79 0.71
0.70 0.90 0.85 0.78 0.72 0.64
0.80 0.85 0.80 0.72 0.66 0.58
0.90 0.80 0.73 0.66 0.60 0.52
1.00 0.73 0.67 0.60 0.54 0.47
1.10 0.65 0.60 0.54 0.48 0.42
1.20 0.57 0.53 0.48 0.43 0.38
1.30 0.51 0.47 0.43 0.39 0.34
1.40 0.45 0.42 0.38 0.35 0.31
1.50 0.40 0.37 0.34 0.31 0.28
1.60 0.35 0.32 0.31 0.28 0.25
1.80 0.28 0.27 0.25 0.23 0.21
2.00 0.23 0.22 0.21 0.20 0.18
2.20 0.19 0.19 0.18 0.17 0.15
2.40 0.16 0.16 0.15 0.14 0.13
2.70 0.13 0.13 0.12 0.12 0.11
3.00 0.11 0.10 0.10 0.10 0.09
"""
CELLS = [
    (float(line.split()[0]), curve, float(chi))
    for line in TABLE_6_3.strip().splitlines()
    for curve, chi in zip(("a0", "a", "b", "c", "d"), line.split()[1:], strict=True)
]
MISPRINTS = {(1.6, "a"): 0.33}  # printed 0,32, where (6.19) gives 0,333


@pytest.mark.parametrize(("slenderness", "curve", "chi"), CELLS)
def test_table_6_3(slenderness, curve, chi):
    phi = flexural.curve_parameter(flexural.IMPERFECTION.lookup("alpha", curve=curve), slenderness)
    expected = MISPRINTS.get((slenderness, curve), chi)
    assert flexural.reduction(phi, slenderness).si == approx(expected, abs=0.0051)


@pytest.mark.parametrize(
    ("name", "steel", "expected"),
    [
        ("IPE 300", "S275", "a b"),
        ("IPE 300", "S450J0", "a0 a0"),
        ("HEB 360", "S275", "b c"),  # h/b is exactly 1.2
        ("HEB 400", "S355", "a b"),
        ("HEB 200", "S450", "a a"),
        ("SHS 100x4", "S275", "a a"),
        ("RHS 120x80x5 frío", "S275", "c c"),
        ("UPN 200", "S275", "c c"),
        ("L 50x5", "S275", "b b"),
        ("300x50", "S275", "c c"),
    ],
)
def test_table_6_2(name, steel, expected):
    assert flexural.curves(catalog.profile(name), steel) == tuple(expected.split())


@pytest.mark.parametrize(
    ("psi", "tabulated"),
    list(
        zip(
            [1, 0.75, 0.5, 0.25, 0, -0.25, -0.5, -0.75, -1],
            [1, 1.14, 1.32, 1.56, 1.88, 2.28, 2.7, 2.93, 2.75],
            strict=True,
        )
    ),
)
def test_the_diagram_factor_stays_under_table_6_7(psi, tabulated):
    moments = [given("M", abs(1 + (psi - 1) * x), unit="kN·m") for x in (0, 0.25, 0.5, 0.75)]
    assert 0.8 * tabulated < lateral.diagram_factor(*moments).si <= tabulated


@pytest.mark.parametrize(
    ("end", "span", "expected"),
    [(10, 10, 1), (10, 5, 0.6), (10, 0, 0.4), (10, -5, 0.5), (0, 10, 0.95), (5, -10, 0.925)],
)
def test_table_6_10(end, span, expected):
    assert interaction.equivalent_moment(f"{end} kN·m", f"{span} kN·m").si == approx(expected)


@pytest.mark.parametrize(("alpha", "psi", "n", "wall"), [(1, 1, 1, "compressed"), (0.5, -1, 0, "bent")])
def test_the_combined_limits_meet_the_pure_ones(alpha, psi, n, wall):
    one = given("epsilon", 1)
    combined = classes.combined_limits(one, given("alpha", alpha), given("psi", psi), given("n", n))
    assert [x.si for x in combined] == approx([x.si for x in classes.limits(wall, one)], rel=0.005)


@pytest.mark.parametrize(
    ("slenderness", "share"), [(0.8, 1), (1.0, 0.875), (1.1999, 0.75), (1.2, 0.75), (1.8, 0.5)]
)
def test_the_shear_buckling_curve(slenderness, share):
    assert web.buckling_shear_stress("300 MPa", slenderness).si == approx(share * 300e6 / 3**0.5, rel=1e-3)
