"""Files as people save them give the result of a clean one, or a message that names the cause."""

import json

import pytest
from memorias import cell, memoria, write

from calc import InputError
from calc.core.data import read_data
from calc.core.files import write_files
from calc.publish.execute import run_report

CODE = """from calc import *
datos = load_data()
with Element("Viga"):
    s = given("s", datos.forjado.separacion_maxima)
    check("Luz", given("L", datos.luz) - s <= "9 m")
"""
CLEAN = "decimal: ','\nluz: 1.600 mm\nforjado:\n  separacion_maxima: -0,7 m\n"
MESSY = "\n\nDecimal : ','\nLUZ:\u00a01.600\u00a0MM \nForjado:\n\u00a0 Separación máxima: –0,7m\n"


def numbers(folder, *options):
    done = memoria("check", folder, "--json", *options)
    assert "ningún cálculo" not in done.stderr
    return [step["si"] for step in json.loads(done.stdout)["steps"]]


@pytest.mark.parametrize("encoding", ["cp1252", "utf-16", "utf-16-be", "utf-8-sig"])
def test_a_messy_folder_gives_the_same_numbers(tmp_path, encoding):
    folder = tmp_path / "Año 2, Logroño"
    folder.mkdir()
    code = (
        CODE.replace("    s", "\u00a0\u00a0\u00a0\u00a0s")
        .replace("    c", " \u00a0 \u00a0c")
        .replace("-", "–")
    )
    for name, text in (("Anejo.QMD", cell(code)), ("datos.yml", MESSY), ("._Anejo.qmd", "")):
        (folder / name).write_text(text, encoding, newline="\r\n")
    assert numbers(folder) == numbers(write(tmp_path / "limpia", cell(CODE), CLEAN)) == [-0.7, 1.6]
    assert numbers(folder, "--set", "luz=2 m") == [-0.7, 2]


@pytest.mark.parametrize(("typed", "asked"), [("H", "h"), ("M_ed", "m_ed"), ("Phi", "phi"), ("luz", "Luz")])
def test_case_is_meaning_in_a_symbol(tmp_path, typed, asked):
    (tmp_path / "datos.yml").write_text(f"{typed}: 1", "utf-8")
    assert asked not in read_data(tmp_path / "datos.yml")


def test_a_heading_survives_a_non_breaking_space(tmp_path):
    lines = [line.text for line in run_report(write(tmp_path, "\u00a0\n#\u00a0Viga de 5\u00a0m")).lines]
    assert lines[-2:] == [" ", "# Viga de 5\u00a0m"]


@pytest.mark.parametrize(
    ("body", "message"),
    [
        (cell(CODE), "Hay uno llamado «datos.yml.txt»"),
        (cell("x = “5 m”"), "comillas son rectas"),
        ("Texto\n<!-- nota", "memoria.qmd:5: falta el -->"),
    ],
)
def test_the_cause_is_named(tmp_path, body, message):
    (tmp_path / "datos.yml.txt").write_text(CLEAN, "utf-8")
    assert message in memoria("check", write(tmp_path, body)).stderr


def test_many_unused_keys_end_in_one_warning(tmp_path):
    report = run_report(write(tmp_path, "", "".join(f"k{i}: 1\n" for i in range(50))))
    assert (len(report.notices), str(report.notices[-1]).endswith(": 30.")) == (21, True)


def test_a_file_that_cannot_be_replaced_leaves_the_others_as_they_were(tmp_path):
    (tmp_path / "m.pdf").write_bytes(b"old")
    (tmp_path / "m.docx").mkdir()
    with pytest.raises(InputError, match=r"m\.docx: .*(es una carpeta|no hay permiso)"):
        write_files({tmp_path / "m.pdf": b"new", tmp_path / "m.docx": b"new"})
    assert [path.read_bytes() for path in tmp_path.iterdir() if path.is_file()] == [b"old"]


def test_diff_lists_a_table_whose_change_moves_no_result(tmp_path):
    code = 'from calc import *\nN = max(map(int, open("axiles.csv")))\ncheck("N", given("N", N) <= 9)'
    folder = write(tmp_path, cell(code), "proyecto:\n  autor: A\n  colegiado: 1\n  fecha: 2026-03-05\n")
    (folder / "axiles.csv").write_text("5\n1\n")
    assert memoria("issue", folder, "-m", "Primera").exit_code == 0
    assert memoria("diff", folder).exit_code == 0
    (folder / "axiles.csv").write_text("5\n2\n")
    changed = memoria("diff", folder)
    assert changed.exit_code == 1
    assert "axiles.csv" in changed.stdout


def test_a_trailing_minus_is_not_dropped(tmp_path):
    code = 'from calc import *\ncheck("c", given("c", load_data().c) >= 0.1)'
    assert memoria("check", write(tmp_path, cell(code), "c: 0,5-")).exit_code == 2
    assert memoria("check", write(tmp_path, cell(code), "c: 0,5 -")).exit_code == 0
