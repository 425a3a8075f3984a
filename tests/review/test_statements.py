"""All that a document states is recorded and compared; noise is no change, and wording is no result."""

import json

import pytest
from memorias import cell, memoria, write

from calc.publish.changes import Version, changes_between
from calc.publish.execute import run_report
from calc.publish.issuing_marks import standing_of
from calc.review.departures import departures
from calc.review.results import results_json, results_of

HEAD = "from calc import *\nfrom calc.core.drawing import *\n"


def version(folder, body):
    report = run_report(write(folder, body))
    with report.run:
        return Version(report.source, json.loads(results_json(results_of(report.run))))


def versions(tmp_path, code, old, new, after=""):
    body = cell(HEAD + code) + after
    return [version(tmp_path / name, body.replace("XX", str(x))) for name, x in (("a", old), ("b", new))]


def found(*arguments):
    return departures(*(side.results for side in versions(*arguments)))


PRINTED = {
    "listing": 'Listing(["Anclaje", "Tiro"], [["A", 7], ["B", XX]])',
    "pandas": 'import pandas\npandas.DataFrame({"Tiro": [7, XX]})',
    "print": 'print("Tiro:", XX)',
    "bare": "XX",
    "asis": '#| output: asis\nprint("**Tiro** de XX kN")',
    "label": 'Drawing("Planta", [Panel([Line([(0, 0), (1, 1)]), Label((0, 0), "XX kN")])])',
    "shape": 'Drawing("Planta", [Panel([Line([(0, 0), (90, XX)])])])',
    "curve": 'Drawing("Ley", [Panel([Line([(0, 0), (1, 1)])])], [Curve("M", "M", [0, 1], [0, XX], "N·m")])',
    "plot": "import matplotlib.pyplot as plt\nplt.plot([0, 1, 2], [0, XX, 200]);",
    "note": 'check("Luz", given("L", "5 m") <= "6 m", note="Tiro de XX kN")',
}


@pytest.mark.parametrize("way", PRINTED)
def test_a_number_is_compared_however_it_is_printed(tmp_path, way):
    changes = changes_between(*versions(tmp_path, PRINTED[way], 135, 160))
    assert changes["different"] and changes["stated"] and not changes["wording"]
    if way != "plot":
        assert "135" in str(changes["stated"][0]["old"]) and "160" in str(changes["stated"][0]["new"])


def test_a_cell_is_named_by_its_row_and_column(tmp_path):
    assert found(tmp_path, PRINTED["listing"], 135, 160).numbers == ["Tabla · B · Tiro (135 → 160)"]


def test_a_number_inside_a_sentence_is_compared(tmp_path):
    [moved] = found(tmp_path, "n = XX", 2, 3, "\nSe disponen `{python} n` tornillos.\n").numbers
    assert "disponen 2 tornillos" in moved and "disponen 3 tornillos" in moved


def test_numbers_that_swap_places_have_changed(tmp_path):
    assert found(tmp_path, "for n in XX:\n    print(n)", [10, 20], [20, 10]).numbers


def test_what_is_not_checked_is_compared(tmp_path):
    code = 'with Element("Viga") as viga:\n    for subject in XX:\n        viga.omit(subject)'
    assert "el fuego" in found(tmp_path, code, ["el fuego"], []).numbers[0]


@pytest.mark.parametrize(
    ("code", "old", "new"),
    [
        ('check("Flecha", given("f", "9 mm") <= define("XX", given("L", "6 m") / 300, "mm"))', "d_1", "d_2"),
        ('Listing(["Anclaje", "XX"], [["A", 135]])', "Tiro", "Tracción"),
        ('print("XX de 135 kN")', "Tiro", "Tracción"),
    ],
)
def test_other_words_are_not_other_numbers(tmp_path, code, old, new):
    change = found(tmp_path, code, old, new)
    assert change and not change.numbers and new in change.wording[0]


FORCE = 'F = define("F", given("n", XX) * given("P", "1 kN"), "kN")\n'


@pytest.mark.parametrize(
    ("code", "old", "noisy", "other"),
    [
        ("print(XX)", 1.23456789012345, 1.23456789022345, 1.23457),
        ('Listing(["V"], [[XX]])', 120.375 + 1e-9, 120.375 - 1e-9, 120.374),
        (FORCE + 'print(f"{F.value:.2f}")', 120.375 + 1e-9, 120.375 - 1e-9, 120.374),
        ('Listing(["M"], [[XX]])', 3.217e-13, -1.482e-14, 3.217e-4),
        ('Listing(["M"], [[XX]])', 0.0, -1.482e-14, 2e-9),
        (FORCE + "F", 3.217e-13, -1.482e-14, 3.217e-4),
        (PRINTED["curve"], 135.0, 135.00000001, 135.001),
    ],
)
def test_noise_is_no_change_and_the_least_real_one_is(tmp_path, code, old, noisy, other):
    assert not found(tmp_path, code, old, noisy)
    assert found(tmp_path, code, old, other).numbers


def test_a_result_on_the_edge_does_not_hide_a_count(tmp_path):
    assert found(tmp_path, FORCE.replace("XX", "2.5") + 'print(XX, "tornillos")', 2, 3).numbers


def test_a_tie_between_cases_is_no_change_unless_the_report_changed(tmp_path):
    code = 'with Element("Viga") as viga:\n    check("Luz", given("L", "5 m") <= "6 m", note="XX")\nviga'
    sides = versions(tmp_path, code, "ELU 4.8 (G + 0,9 W), en x = 0 m", "ELU 4.16 (G + 1,5 S), en x = 5 m")
    assert not departures(*(side.results for side in sides))
    assert changes_between(*sides)["wording"]
    assert found(tmp_path, code, "IPE 300", "IPE 330").numbers


def test_a_table_that_moves_is_shown_everywhere_and_loses_the_mark(tmp_path, monkeypatch):
    code = HEAD + "import os\n" + PRINTED["listing"].replace("XX", 'int(os.environ["TIRO"])')
    write(tmp_path, cell(code), header="title: Prueba\ncambios: true")
    monkeypatch.setenv("TIRO", "135")
    assert memoria("issue", tmp_path, "-m", "Visado", "--engine", "embedded").exit_code == 0
    monkeypatch.setenv("TIRO", "160")
    [outcome] = json.loads(memoria("verify", tmp_path, "--json").stdout)["revisions"]
    assert outcome["same_numbers"] is False and "135 → 160" in outcome["reasons"][0]
    done = memoria("diff", tmp_path)
    assert done.exit_code == 1 and "135" in done.stdout and "160" in done.stdout
    report = run_report(tmp_path)
    with report.run:
        assert standing_of(report.source.path, report.run, report.project).issued is None
    assert memoria("build", tmp_path, "--to", "html", "--engine", "embedded").exit_code == 0
    assert ">135<" in (tmp_path / "salida/memoria.html").read_text("utf-8")


def test_an_envelope_with_other_points_is_a_tie_only_if_its_extremes_hold(tmp_path):
    drawing = 'Drawing("Ley", [Panel([Line([(0, 0), (1, 1)])])], [Curve("M", "M", range(len(y)), y, "N·m")])'
    code = f'y = XX\nwith Element("Viga") as viga:\n    viga.show({drawing})\nviga'
    assert not found(tmp_path, code, [0, 9, 0], [0, 5, 9, 0])
    assert found(tmp_path, code, [0, 9, 0], [0, 5, 8, 0]).numbers
