"""Rule 3: numbers, symbols, brackets and words as an engineer expects to read them."""

import pytest
from printed_lines import equations_in, verify

from calc import Run, check, define, given, piecewise
from calc.codes.cte_se_ae.wind.pressure import STOREYS
from calc.present.equations import comparison_equation, step_equation
from calc.present.numbers import percentage, printed
from calc.present.printer import Printer
from calc.present.symbols import symbol_tex
from calc.present.words import escape

a, b, c = given("a", 2), given("b", -3), given("c", 5)


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (4366.5625, "4.366,56"),
        (0.0004, "0,0004"),
        (1 / 3, "0,3333"),
        (-2.5, "−2,5"),
        (-0.0, "0"),
        (191.475, "191,48"),
        (2100000.4, "2.100.000"),
        (1e-7, "1·10⁻⁷"),
        (1.5e-9, "1,5·10⁻⁹"),
    ],
)
def test_numbers(number, text):
    assert str(printed(number)) == text


def test_english_numbers():
    with Run(language="en"):
        assert str(printed(4366.5625)) == "4,366.56"


def test_only_an_exact_limit_prints_as_100_percent():
    shown = [percentage(ratio).split()[0] for ratio in (1.0, 1.00001, 0.99999)]
    assert shown == ["100,0", "100,001", "99,999"]


@pytest.mark.parametrize(
    ("symbol", "tex"),
    [
        ("sigma*", r"\sigma ^{*}"),
        ("σ*", r"\sigma ^{*}"),
        ("M_y,Ed", r"M_{\text{y,Ed}}"),
        ("M_{Ed}", r"M_{\text{Ed}}"),
        ("Delta_epsilon", r"\Delta \varepsilon "),
        ("Delta_x", r"\Delta _{x}"),
        ("lambda_bar", r"\bar{\lambda }"),
    ],
)
def test_symbols(symbol, tex):
    assert symbol_tex(symbol)[0] == tex


@pytest.mark.parametrize(
    ("expr", "part"),
    [
        (a - (b + c), r"a - \left(b + c\right)"),
        (a * b, r"\text{2} \cdot \left(\text{−3}\right)"),
        (b**2, r"\left(\text{−3}\right)^{2}"),
        ((a / c) ** 2, r"\left(\dfrac{a}{c}\right)^{2}"),
        (c**0.5, r"\sqrt{c}"),
        (sum([a, c]), "x = a + c"),
    ],
)
def test_brackets(expr, part):
    assert part in step_equation(define("x", expr)).tex


def test_each_number_is_linked_to_its_value():
    assert step_equation(define("x", 1.5 * a + b)).numbers == [None, None, a, b, None]


def test_a_member_that_repeats_the_one_before_is_left_out():
    assert step_equation(define("x", a)).tex == r"x = a = \text{2}"


def test_digits_widen_for_a_subtraction_and_for_a_verdict():
    near = define("n", a * 1.0000321)
    assert "2,0000642" in step_equation(define("x", near - a)).tex
    assert r"\text{2,0001} > a = \text{2}" in comparison_equation(near <= a).tex


def test_kilograms_times_metres_compare_as_moments():
    P, L = given("P", "100 kg"), given("L", "2 m")
    sides, _, _ = verify(comparison_equation(P * L <= 2 * P * L).tex)
    assert [side.m_as("kgf*m") for side in sides] == pytest.approx([200, 400])


def test_a_branch_says_why_and_a_step_is_printed_once():
    with Run() as run:
        k = define("k", piecewise((a > c, 1), (a > b, a / c, "Caso intermedio"), otherwise=0))
        printer = Printer(run)
        first, second = printer.block(k), printer.block(check("Límite", k <= 1))
    assert "Caso intermedio" in first
    assert [verify(tex)[1] for tex in equations_in(first) if "=" in tex] == ["\\leq", ">", None]
    assert "\\dfrac" not in second


def test_a_branch_that_is_a_bare_zero_gets_its_unit():
    N = piecewise((a > b, 0), otherwise="1 kN")
    assert verify(step_equation(define("M", N * given("e", "2 m"))).tex)[2] == 1


def test_a_users_words_stay_text():
    assert escape("1. *a* @b $c$\nd") == r"1\. \*a\* \@b \$c\$ d"


def test_equal_cells_are_not_interpolated():
    with Run() as run:
        level, sloping = (Printer(run).block(STOREYS.lookup(key, slenderness=0.6)) for key in ("c_s", "c_p"))
    assert "dfrac" not in level and "−0,4" in level and "dfrac" in sloping
