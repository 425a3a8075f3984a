"""Degrees, percentages and temperatures are not taken for one another, and `==` compares quantities."""

import math
import operator

import numpy as np
import pytest

import calc
from calc import Angle, Number, define, formula, given
from calc.core.data import read_data
from calc.core.errors import CalcError, UnitError

TYPED = {
    **{"a": "15°", "b": "0,2 rad", "p": "8 %", "k": 1.5, "r": "2 m", "s": "1 kN/m2", "N": "100 kN"},
    **{"K_r": "500 kN·m/rad", "K_d": "10 kN·m/°", "M": "50 kN·m", "c": "1,2e-5 1/K"},
    **{"T": "20 °C", "T_0": "-5 °C", "T_K": "300 K", "Delta_T": "30 °C", "rise": "10 K"},
}
A = math.radians(15)


def worked(source):
    return eval(source, {name: getattr(calc, name) for name in calc.__all__} | _inputs())


def _inputs():
    return {symbol: given(symbol, typed) for symbol, typed in TYPED.items()}


@pytest.mark.parametrize(
    "source",
    [
        *(f"define('x', {e})" for e in ("s * a / 30", "r * a / 30", "r * (a - '5°') / 30", "s * a")),
        *(f"define('x', {e})" for e in ("a * 2 + 1", "1 - a / 90", "1 - 0.01 * a", "a + k", "30 / a")),
        *(f"define('x', {e})" for e in ("pi * r * a / 180", "sin(a * pi / 180)", "sqrt(a)", "2 ** a")),
        *(f"define('x', {e})" for e in ("minimum(a / 30, 1)", "ceil(a)", "atan(a)", "r * 0.02 * a")),
        *(f"define('x', {e})" for e in ("sin(p)", "r / cos(2 * p)", "a + p", "100 - p", "r * p / 100")),
        *(f"define('x', {e})" for e in ("T_K - T", "T ** 4", "maximum(T, T_K)")),
        "define('x', r * define('y', a / 30))",
        "define('x', a / 30, '')",
        "define('x', a, '%')",
        "define('x', p, '°')",
        "given('x', 2 * p, kind=Angle)",
        "given('x', a / 30, kind=Number)",
        "(a / 30).number()",
        "p.number('°')",
        "a / 30 <= 1",
        "a <= p",
        "p <= 5",
        "define('x', T, 'K')",
        "define('x', (T + T_0) / 2, 'K')",
        "define('x', T + Delta_T).number('K')",
        "T_K.number('°C')",
        "number_in(T, 'K')",
        "T <= T_K",
    ],
)
def test_one_scale_is_not_taken_for_another(source):
    with pytest.raises(UnitError):
        worked(source)


@pytest.mark.parametrize(
    ("source", "unit", "expected"),
    [
        ("r * a", "m", 2 * A),
        ("r**2 * a / 2", "m2", 2 * A),
        ("r * a / 8", "m", A / 4),
        ("r * a / '4 m'", "", A / 2),
        ("r * '360°' / 20", "m", math.pi / 5),
        ("N * a", "kN", 100 * A),
        ("K_r * a", "kN·m", 500 * A),
        ("K_d * a", "kN·m", 150),
        ("M / K_d", "°", 5),
        ("M / K_r", "", 0.1),
        ("M / a", "kN·m/rad", 50 / A),
        ("s * a / '30°'", "kN/m2", 0.5),
        ("s * number_in(a, '°') / 30", "kN/m2", 0.5),
        ("a / 30", "°", 0.5),
        ("pi / 2 - a", "°", 75),
        ("tan(pi / 4 + a)", "", math.sqrt(3)),
        ("1 - 2 * a / (pi + 2)", "", 1 - 2 * A / (math.pi + 2)),
        ("1 - a * tan('45°')", "", 1 - A),
        ("exp(-0.2 * a)", "", math.exp(-0.2 * A)),
        ("1 + b", "", 1.2),
        ("sin(atan(p))", "", 0.08 / math.hypot(1, 0.08)),
        ("p * a", "°", 1.2),
        ("N * (1 + p)", "kN", 108),
        ("r * p", "cm", 16),
        ("minimum(k * p, 5)", "", 0.12),
        ("minimum(p, 0.02)", "%", 2),
        ("tan(a)", "%", 100 * math.tan(A)),
        ("T - T_0", "K", 25),
        ("define('d', T - T_0) / 2", "K", 12.5),
        ("Delta_T", "K", 30),
        ("rise", "°C", 10),
        ("T + rise", "°C", 30),
        ("T + '273,15 K'", "K", 293.15),
        ("T_K - '273,15 K'", "°C", 26.85),
        ("(T + '273 K') ** 4", "K4", 293**4),
        ("c * T * r", "mm", 0.48),
    ],
)
def test_what_is_meant_is_calculated(source, unit, expected):
    assert define("x", worked(source), unit).number(unit) == pytest.approx(expected)


def test_an_authors_formula_is_read_too():
    @formula("mu")
    def shape(alpha: Angle) -> Number:
        return alpha / 30

    with pytest.raises(UnitError, match="number_in"):
        shape("15°")


@pytest.mark.parametrize(
    ("left", "right", "same"),
    [
        ("5 m", "500 cm", True),
        ("0,3 m", "300 mm", True),
        ("5 m", "5,001 m", False),
        ("50 %", "0,5", True),
        (3, "2", False),
    ],
)
def test_equality_compares_quantities(left, right, same):
    a, b = given("a", left), given("b", right)
    assert [a == b, a == right, right == a, a * 1 == b, operator.eq(a, b), a in [right]] == [same] * 6
    assert (a != b) is not same


@pytest.mark.parametrize("other", [5, "5", "5 kN", "5 mts", np.array([0, 5])])
def test_equality_with_something_unlike_is_refused(other):
    with pytest.raises(CalcError):
        operator.eq(given("L", "5 m"), other)


def test_equal_values_are_still_two_things():
    a, b, force = given("a", "5 m"), given("b", "5 m"), given("F", "5 kN")
    assert len({a, b}) == 2
    assert b not in [force, a]
    assert [force, a, b].index(b) == 2
    assert define("c", a + b).depends_on[1] is b
    assert a not in (None, "auto")


def test_data_entries_compare_by_what_they_say(tmp_path):
    path = tmp_path / "datos.yml"
    path.write_text("luz: 5 m\notra: 500 cm\nn: 3\nperfil: HEB-160\ncon: sí\nvanos: [4 m, 5 m]\n", "utf-8")
    data = read_data(path)
    assert data.luz == data.otra == "5,0 m" == given("L", "5 m") == data.luz
    assert data.luz != "-5 m"
    assert data.n == 3 and data.n != 4
    assert data.perfil == "HEB 160" and data.perfil != "HEB 180"
    assert operator.eq(data.con, True)
    assert data.vanos == ["4 m", "5 m"] and data.vanos != ["4 m", "4 m"]
    with pytest.raises(CalcError, match=r"datos\.yml:1"):
        operator.eq(data.luz, 5)
