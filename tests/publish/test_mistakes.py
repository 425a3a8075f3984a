"""A report's slips in Python get a message that says how to mend them."""

import pytest
from memorias import TEXT_OF, cell, memoria, write

from calc import given
from calc.core.errors import CalcError
from calc.publish.build import typeset
from calc.publish.execute import run_report

LOADS = "from calc.elements.loads import Imposed, Seismic\n"
USE = LOADS + 'uso = Imposed("Uso", "A1")\n'


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("SteelBeam", "Impórtelo así: from calc.elements.steel import SteelBeam"),
        ("sqrt(2)", "Impórtelo así: from calc import sqrt"),
        ("SteelBeams", "¿Quería decir «SteelBeam»?"),
        ("from calc import PadFooting", "from calc.elements.foundations import PadFooting"),
        (
            "from calc.elements.steel_fire import required_resistance",
            "from calc.codes.cte_si.required import",
        ),
        ("from calc.elements.stel import SteelBeam", "¿Quería decir «calc.elements.steel»?"),
        (LOADS + 'Seismic("Sismo", capital="Soria")', "Seismic necesita también: importance="),
        (LOADS + 'Imposed("Uso", "A1", simbol="Q")', "llamado «simbol». ¿Quería decir «symbol»?"),
        (USE + 'uso.loads("1 m", "2 m")', "se dan por su nombre: at="),
        (USE + "uso.uniforme", "Imposed no tiene «uniforme». ¿Quería decir «uniform»?"),
        ("def f(a): pass\nf(1, 2)", "TypeError: f() takes 1 positional"),
        ("import no_existe", "ModuleNotFoundError"),
    ],
)
def test_the_message_says_what_to_write(tmp_path, code, expected):
    with pytest.raises(CalcError) as caught:
        run_report(write(tmp_path, cell(code)))
    assert expected in str(caught.value)


@pytest.mark.parametrize(
    ("typed", "unit"),
    [("W/mK", "W/(m·K)"), ("W/m·ºC", "W/(m·K)"), ("W/m²K", "W/(m2·K)"), ("m2K/W", "m2·K/W")],
)
def test_thermal_units_as_makers_print_them(typed, unit):
    assert given("k", f"0,12 {typed}").number(unit) == pytest.approx(0.12)


def test_the_terminal_says_why_a_check_was_not_made(tmp_path):
    folder = write(tmp_path, cell('from calc import *\nnot_checked("Vuelco", "Falta el ángulo [red]")'))
    assert "Vuelco: Falta el ángulo [red]" in memoria("check", folder).stdout


def test_elements_in_a_row_are_named_and_one_under_its_heading_is_not(tmp_path):
    names = ['Viga *1* "a" $5 %41', "Vecina", "Solitaria"]
    made = f"from calc import *\nall = []\nfor name in {names}:\n"
    made += '    with Element(name) as element:\n        given("L", "5 m")\n    all.append(element)'
    body = f"{cell(made)}\n{cell('all[0]')}\n{cell('all[1]')}\n# Título\n\n{cell('all[2]')}\nFin del texto."
    report = run_report(write(tmp_path, body, header="title: Prueba\nabstract: Escriba a @obra"))
    for file, content in typeset(report, ["pdf", "html", "docx"], "embedded").items():
        if text_of := TEXT_OF.get(file.partition(".")[2]):
            text = text_of(content).partition("Fin del texto")[0]
            assert [name in text for name in names] == [True, True, False]
            assert "Escriba a @obra" in text
