"""A plain `quarto render` prints what `memoria build` prints, or refuses."""

import os
import subprocess
import sys

import pytest
from memorias import cell, html_text, memoria, write

from calc.core.errors import CalcError
from calc.publish import quarto
from calc.publish.build import typeset
from calc.publish.execute import run_report
from calc.publish.rendering import answer_for

REAL = quarto.locate()
real = pytest.mark.skipif(REAL is None, reason="Quarto is not installed (PATH or MEMORIA_QUARTO)")

START = cell("from calc import *")
HIDDEN = cell(
    'M = define("M_Ed", given("P", "9 kN") * given("L", "5 m"), "kN·m", "Vuelco")\nM', include="false"
)
CHECK = cell('check("Flexión", M <= given("M_Rd", "60 kN·m"))')
TABLE = "import pandas as pd\npd.DataFrame({'x': [1234.5]})"
PLOT = "import matplotlib.pyplot as plt\nplt.plot([1, 2]);"


def folder_with(folder, body, header="title: Prueba"):
    memoria("new", folder)
    return write(folder, body, "sobra: 1 m\n", header)


def render(folder, *options):
    command = [REAL, "render", *(options or ["memoria.qmd"]), "--to", "memoria-html"]
    environment = os.environ | {"QUARTO_PYTHON": sys.executable}
    return subprocess.run(
        command, cwd=folder, env=environment, capture_output=True, encoding="utf-8", timeout=300
    )


def test_a_hidden_formula_comes_with_its_check_and_the_warnings_are_those_of_a_build(tmp_path):
    unseen = cell('c = check("Oculta", M <= given("M_2", "50 kN·m"))')
    answer = answer_for(folder_with(tmp_path, START + HIDDEN + CHECK + unseen) / "memoria.qmd", "html")
    assert answer["cells"][1][1] == "" and "Vuelco" in answer["cells"][2][1]
    assert "Oculta" in answer["notices"][0] and "datos.yml:1" in answer["notices"][1]


@pytest.mark.parametrize(
    ("body", "place"),
    [
        (cell("1 / 0", error="true", include="false"), "memoria.qmd:5"),
        ("$$\\color{red} a$$\n", "memoria.qmd:4"),
        ("Son 1,35*4 + 1,5*2 kN.\n", "memoria.qmd:4"),
        (cell("from calc import *\nminimum(2, 0,9)"), "memoria.qmd:6"),
        ("![](falta.png)\n", "memoria.qmd:4"),
        (cell("print('Texto')\n" + TABLE, label="tbl-a"), "memoria.qmd:6"),
    ],
)
def test_what_would_print_otherwise_is_refused(tmp_path, body, place):
    with pytest.raises(CalcError, match=place):
        answer_for(write(tmp_path, body) / "memoria.qmd", "typst")


def test_chapters_are_not_rendered_apart(tmp_path):
    (write(tmp_path, START) / "anejo.qmd").write_text(START)
    (tmp_path / "_quarto.yml").write_text("project:\n  render: [memoria.qmd, anejo.qmd]\n")
    with pytest.raises(CalcError, match=r"_quarto\.yml:2"):
        answer_for(tmp_path / "anejo.qmd", "html")


@real
@pytest.mark.parametrize("from_the_start", [True, False])
def test_it_prints_the_same(tmp_path, from_the_start):
    parts = [
        cell('from calc import *\ngiven("a", "2 m")'),
        HIDDEN,
        "En {{< var lugar >}}, `{python} M`: @tbl-a y @fig-a. <!-- `{python} 1 / 0` -->\n",
        cell("# nada"),
        cell("1 / 0", eval="false"),
        CHECK,
        cell("print('a < b')", echo="true"),
        cell("M", output="true"),
        cell(TABLE, label="tbl-a", tbl_cap="Datos"),
        cell(TABLE, tbl_cap="Más datos"),
        cell(PLOT, label="fig-a", fig_cap="Recta"),
        cell(PLOT, fig_cap="Otra recta"),
        cell("M", label="fig-b", fig_cap="Momento"),
        "Y `{python} 2 * M`.\n",
    ]
    folder_with(tmp_path, "\n".join(parts))
    (tmp_path / "_variables.yml").write_text("lugar: Eibar\n")
    if not from_the_start:
        (tmp_path / "_environment").unlink()
    done = render(tmp_path)
    assert done.returncode == 0, done.stderr
    assert "datos.yml:1" in done.stderr
    built = typeset(run_report(tmp_path), ["html"], "embedded")["memoria.html"]
    assert html_text((tmp_path / "memoria.html").read_bytes()) == html_text(built)


@real
def test_an_error_that_quarto_would_allow_makes_no_document(tmp_path):
    done = render(folder_with(tmp_path, START + cell("1 / 0"), "execute: {error: true}"))
    assert done.returncode and "memoria.qmd:2" in done.stderr and not (tmp_path / "memoria.html").exists()


@real
def test_frozen_results_are_not_printed(tmp_path):
    folder_with(tmp_path, START + HIDDEN + CHECK, "execute: {freeze: true}")
    assert render(tmp_path, ".").returncode == 0
    again = render(tmp_path, ".")
    assert again.returncode and "freeze" in again.stderr
