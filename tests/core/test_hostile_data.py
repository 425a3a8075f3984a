"""Data that is too large, too odd or ambiguous is refused by name, and never crashes a parser."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc import InputError
from calc.core.data import read_data
from calc.core.files import read_text
from calc.core.reading import read_quantity
from calc.core.units import parse_unit
from calc.core.yaml_text import read_yaml
from calc.publish.qmd import read_report

fuzz = settings(derandomize=True, deadline=None, max_examples=300, database=None)

ALIASES = "a0: &a0 [x, x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [{f'*a{i}, ' * 9}]\n" for i in range(12))
UNITS = ["m", "mm", "km", "kN", "kg", "t", "Tn", "MPa", "knm", "°", "°C", "%", "€", "s", "K", "año", "rad"]
SIGNS = [*"·/()^*-−. ,²³⁻⁹0129eE", "**", "99", "0.5", "e308", "x10^", "\u00a0", "٢", "½", "ß"]
YAML = [*"[]{}:,-?|>'\"#\n\t \\\u00a0\x85", "a: ", "&x ", "*x", "<<: ", "!!", "---", "%YAML 1.", "\\U", "7"]


def typed(pieces):
    return st.lists(st.sampled_from(pieces), max_size=10).map("".join)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        pytest.param(ALIASES, "límite", id="aliases"),
        pytest.param("a: " + "[" * 5000, "d:1: .*límite", id="brackets"),
        pytest.param("a: [" + "1, " * 100_000 + "]", "límite", id="entries"),
        ("a: " + "[" * 31 + "]" * 31, "límite"),
        ("a: &a [*a]", "límite"),
        ("a: 1\nobra: Nave #2", "d:2: «Nave #2…» se corta"),
        ('a: "C:\\brazo"', "comillas simples"),
        ('a: "C:\\obras"', "comillas simples"),
        ('a: "\\ud800"', "no válido"),
        ("a: 1\nb: \x1b[2J", "d:2: .*control"),
        ('a: "\\UFFFFFFFF"', "mal escrito"),
        ("%YAML 1.7\n---\na: 1", "mal escrito"),
        ("a: 1\n---\nb: 2", "d:2: .*segundo documento"),
        pytest.param("año: &año 1\na: " + "[" * 5000, "límite", id="brackets past libyaml"),
        pytest.param("año: &año 1\na:\n" + "- 1\n" * 100_001, "límite", id="entries past libyaml"),
        pytest.param(f"a: &a {'x' * 200_000}\nb: [{'*a, ' * 100}]", "límite", id="long text repeated"),
        ("a: 1\nb: 'Nave\nc: 2\n", "d:2: .*comillas que cierran"),
        ("a: 1\nb: [1, 2\nc: 2\n", "d:2: .*corchete"),
        ("a: 1\nobra: Fase 2: nave", "d:2: .*sobran dos puntos"),
        ("a: 1\nluz:5 m\nc: 2", "d:2: .*espacio tras los dos puntos"),
        ("a: 1\nb: *1* viga", "d:2: .*empieza por un signo"),
        ("a: @obra", "empieza por un signo"),
        ("decimal: ,", "entre comillas"),
        ("a:\n    b: 1\n  c: 2", "d:3: .*sangría"),
    ],
)
def test_refused_yaml(text, message):
    with pytest.raises(InputError, match=message):
        read_yaml(text, "d")


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("a: 'Nave #2' #3", "Nave #2"),
        ("a: 5 m # 2 vanos", "5 m"),
        ("a: 5 m\u00a0# luz", "5 m"),
        ("a: 5 m\t# luz", "5 m"),
        ("a: !!python/object/apply:os.getcwd []", []),
        ("b: &x 1\nc: &x 2\na: *x", "2"),
    ],
)
def test_accepted_yaml(text, value):
    assert read_yaml(text, "d").plain()["a"] == value


def test_thirty_levels_are_read():
    assert str(read_yaml("a: " + "[" * 30 + "]" * 30, "d").plain()["a"]).count("[") == 30


@pytest.mark.parametrize(("read", "megabytes"), [(read_data, 1), (read_report, 5)])
def test_file_size(tmp_path, read, megabytes):
    file = tmp_path / "grande"
    file.write_bytes(b"#" * (megabytes * 1_000_000 + 1))
    with pytest.raises(InputError, match=f"grande: .*{megabytes} MB"):
        read(file)


def test_a_file_at_the_limit_is_read_without_its_marks(tmp_path):
    (tmp_path / "f").write_bytes("\ufeffa\ufeffb".encode() + b"c" * 999_991 + b"\x1a")
    assert read_text(tmp_path / "f", 1) == "ab" + "c" * 999_991


@pytest.mark.parametrize(
    "text", ["9**9**9 m", "1 km99·km99", "1 1/(mm99·mm99)", "1e308 km", "1 m25", "1e-400"]
)
def test_quantities_beyond_the_limits(text):
    with pytest.raises(InputError):
        read_quantity(text)


@pytest.mark.parametrize(("text", "number"), [("\u20115 m", -5), ("\u200e5\u200b m", 5), ("2 m24", 2)])
def test_odd_quantities_that_are_clear(text, number):
    assert read_quantity(text).number == number


@fuzz
@given(st.sampled_from(["", "1", "-2,5 ", "1.600"]), typed(UNITS + SIGNS) | st.text(max_size=12))
def test_a_quantity_is_finite_or_refused(start, rest):
    with suppress(InputError):
        reading = read_quantity(start + rest)
        assert math.isfinite(reading.number * reading.unit.factor)
        assert reading.unit.factor > 0


@fuzz
@given(st.lists(st.tuples(st.sampled_from(UNITS), st.integers(-99, 99) | st.integers(-3, 3)), max_size=3))
def test_a_unit_has_a_size_or_is_refused(factors):
    with suppress(InputError):
        assert 0 < parse_unit("·".join(f"{name}^{power}" for name, power in factors)).factor < math.inf


@fuzz
@given(st.integers(-(10**11), 10**11), st.sampled_from([".", " ", "\u00a0", ""]), st.sampled_from("-−"))
def test_spanish_numbers_read_back(cents, thousands, minus):
    text = f"{cents / 100:,.2f}".translate(str.maketrans({",": thousands, ".": ",", "-": minus}))
    assert read_quantity(f"{text} kN").number == cents / 100


@fuzz
@given(typed(YAML))
def test_yaml_is_a_mapping_or_refused(text):
    with suppress(InputError):
        assert isinstance(read_yaml(text, "d").plain(), dict)
