"""Slips of typing that Python or Markdown would take for something else."""

import pytest
from memorias import TEXT_OF, cell, write

from calc.core.errors import CalcError
from calc.publish.build import typeset
from calc.publish.execute import run_report
from calc.publish.qmd import find_report, read_report
from calc.publish.slips import figures_as_typed, review_source

START = cell(
    'from calc import *\nimport numpy as np\nk = given("k", 1.2)\nL = given("L", "5 m")\n'
    "def point(x, y): return x\ndef scaled(x, by=1): return x"
)


def line_of(folder, text):
    lines = find_report(folder).read_text("utf-8").split("\n")
    return next(number for number, line in enumerate(lines, 1) if text in line)


def error_of(tmp_path, body):
    with pytest.raises(CalcError) as caught:
        run_report(write(tmp_path, f"{START}\n{body}"))
    return caught.value


@pytest.mark.parametrize(
    "code",
    [
        "minimum(k, 0,9)",
        "maximum([1,5, k])",
        "min(k.value, 1,0)",
        'given("año", 2,5)',
        'define("a", L*1,35)',
        'define("a", 1,35 * L + 1,5 * L)',
        'check("a", k <= 1,5)',
        'constant(2,5, "m")',
        "x = 0,05",
        "x = dict(a=1,5, b=2,5)",
        'x = {"a": 1,5}',
        "if k.value > 1,5: pass",
        "L / (1,5)",
        "(1,35 * L + 1,5 * L) * k",
        "round_up(k, 0,5)",
        'given("a", 1.397,30)',
    ],
)
def test_a_decimal_comma_is_refused_at_its_line(tmp_path, code):
    error = error_of(tmp_path, cell(f"y = (1,2)\n{code}\nz = 2"))
    assert "decimal" in str(error)
    assert error.place.line == line_of(tmp_path, code)


@pytest.mark.parametrize(
    "code",
    ["x = 1,5", "x = [1,5]", "x = (1,5, 2,5)", "x = 1,35 * L", "x = minimum(k, 0,9 * k)", "x = scaled(1,5)"],
)
def test_a_doubtful_comma_is_warned_of(tmp_path, code):
    notices = run_report(write(tmp_path, START + cell(f"y = 1\n{code}"))).notices
    assert {notice.place.line for notice in notices} == {line_of(tmp_path, code)}
    assert "coma decimal" in str(notices[0])


@pytest.mark.parametrize(
    "code",
    [
        "x = (0,0)",
        "x = [(0,0), (4,3), (8,0)]",
        "x = [[0,1], [1,2]]",
        "x = range(1,5)",
        "x = range(0, 10,2)",
        "x = round(1.234,2), round(15,1)",
        "x = [1,2,3]",
        "a, b = 1,5",
        "x = np.eye(3)[1,2]",
        "x = np.zeros((2,3))",
        "x = point(4,3)",
        "x = maximum(0,2 * k)",
        "x = [i for i in [1,2]]",
        'x = given("a", "2,5 m")  # 2,5',
        "x1 = 1\nx = [x1,5]",
        "x = [1.5,2]",
        "def total(a, b): return a\nx = total(1,5)",
    ],
)
def test_a_comma_that_separates_raises_no_alarm(tmp_path, code):
    assert run_report(write(tmp_path, START + cell(code))).notices == []


@pytest.mark.parametrize("body", ["Vale `{python} 1,5 * L`.", cell("g = 1,35") + cell("g * L")])
def test_a_comma_in_a_sentence_or_in_an_earlier_cell(tmp_path, body):
    assert "decimal" in str(error_of(tmp_path, body))


def test_plain_quarto_refuses_the_asterisks_that_it_would_drop(tmp_path):
    with pytest.raises(CalcError, match="juntaría"):
        review_source(read_report(find_report(write(tmp_path, "Son 2*3 + 4*5."))))
    review_source(read_report(find_report(write(tmp_path, "Son 2*3 m, y 4\\*5 m.\n\n*Nota*"))))


@pytest.mark.parametrize(
    "code",
    [
        "np.sqrt(L)",
        "np.sqrt([L, L])",
        "np.maximum(L * 2, L)",
        "np.max([L, L])",
        "np.round(L, 2)",
        "np.interp(L, [0, 9], [1, 2])",
        "np.linspace(0, L, 5)",
        "np.isclose(L, L)",
        "np.clip(k, 0, 1)",
    ],
)
def test_numpy_on_a_quantity(tmp_path, code):
    error = error_of(tmp_path, cell(f"y = 1\n{code}"))
    assert "numpy no opera" in str(error)
    assert error.place.line == line_of(tmp_path, code)


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ('a = define("a", (L + L)', "«(» que se abre"),
        ("a = [1, 2", "«[» que se abre"),
        ("a = ([1, 2)", "«[» que se abre"),
        ("a = (1 + 2))", "sobra un «)»"),
        ('a = given("a, 2)', "comillas"),
    ],
)
@pytest.mark.parametrize("following", ["", 'b = given("b", 2)\nc = 3', "for i in (1, 2):\n    pass"])
def test_a_bracket_is_blamed_where_it_opens(tmp_path, code, expected, following):
    error = error_of(tmp_path, cell(f"y = 1\n{code}\n{following}"))
    assert expected in str(error)
    assert error.place.line == line_of(tmp_path, code)


def test_a_bracket_in_a_sentence(tmp_path):
    error = error_of(tmp_path, "Vale `{python} (L + L`.")
    assert "no se cierra" in str(error)
    assert error.place.line == line_of(tmp_path, "Vale")


def test_arithmetic_in_prose_is_printed_as_typed(tmp_path):
    typed = ["1,35*4 + 1,5*2", "2**3 + 2**4", "1,35*G + 1,5*Q", "(1+2)*3 + 4*(5+6)", "2^3·2^4", "5~10/15~20"]
    typed += ["1_000 y 2_000", "q*2 + p*3"]
    body = "\n\n".join(typed) + "\n\n**Total 7*8 y 9*1**\n\n`{python} 11`*`{python} 12`*13"
    files = typeset(run_report(write(tmp_path, body)), ["docx"], "embedded")
    text = TEXT_OF["docx"](next(content for file, content in files.items() if file.endswith(".docx")))
    for expected in [*typed, "Total 7*8 y 9*1", "11*12*13"]:
        assert expected in text
    assert "*Total" not in text


@pytest.mark.parametrize(
    "text",
    [
        "*HEB 200* y **S275**, **25**mm, (*3*) y (**4**)",
        "***25***",
        "10^3^ y 10^-2^, m^2^, CO~2~",
        "$2*3*4$, `2*3*4`, $$\n2*3*4\n$$ y 2\\*3",
        "[a](http://a/2*3*4)",
        "* 1\n* 2",
        "Código:\n\n    x = 2*3*4\n\nFin",
    ],
)
def test_formatting_is_left_alone(text):
    assert figures_as_typed(text) == text
