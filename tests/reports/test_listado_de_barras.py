"""The memoria that reads its members from `barras.csv`."""

import shutil
from pathlib import Path

import pytest

from calc.publish.build import build
from calc.publish.engines import Engine
from calc.publish.execute import run_report
from calc.publish.issuing_sources import run_watched
from calc.publish.serve import Preview
from calc.review.diff import compare
from calc.review.results import results_of

REPORT = Path(__file__).parents[2] / "reports" / "listado-de-barras"


def checked(folder):
    report = run_report(folder, ())
    with report.run as run:
        results = results_of(run)
    assert report.notices == []
    return results, {check["name"]: check for check in results["checks"] if check["element"] == "Entreplanta"}


def test_it_passes_with_one_check_for_each_member():
    results, members = checked(REPORT)
    assert results["verdict"] == "pass"
    assert len(members) == 9
    # An IPE 300 has a plastic modulus of 628 cm³.
    assert members["Barra V2"]["utilisation"] == pytest.approx(121.5 / (628 * 0.275 / 1.05), rel=2e-3)


def test_one_overloaded_row_fails_the_memoria_and_is_worked_out(tmp_path):
    folder = shutil.copytree(REPORT, tmp_path / "obra")
    with (folder / "barras.csv").open("a", encoding="utf-8") as file:
        file.write("V1;Vigas;IPE 300;S275;5,50;ELU 4;0;50;170;0\n")
    results, members = checked(folder)
    assert results["verdict"] == "fail"
    assert members["Barra V1"]["note"] == "Flexión, en ELU 4"
    assert "V1 (Entreplanta)" in {element["name"] for element in results["elements"]}


def test_a_member_that_is_not_worked_out_leads_to_its_row():
    results, members = checked(REPORT)
    steps = {step["id"]: step for step in results["steps"]}
    (ratio,) = members["Barra P1"]["depends_on"]
    behind = {name: steps[name] for name in steps[ratio]["depends_on"]}
    force = behind["entreplanta/P1/N_Ed"]
    assert (force["value"], force["source"]) == (-254.2, "barras.csv, filas: 3")
    assert behind["entreplanta/P1/L"]["si"] == 3.5


def test_a_change_in_the_sheet_is_noticed(tmp_path):
    folder = shutil.copytree(REPORT, tmp_path / "obra")
    sheet, before = folder / "barras.csv", checked(folder)[0]

    def reused():
        return build(run_report(folder), ["pdf"], None, Engine("embedded", "1", lambda *_: b"")).reused

    assert (reused(), reused()) == ([], ["pdf"])
    assert "barras.csv" in run_watched(folder / "memoria.qmd")[1]  # what a revision stores
    assert Preview(folder).is_source(None, str(sheet))
    sheet.write_bytes(sheet.read_bytes().replace(b"-254,2", b"-284,2"))
    assert reused() == []
    changes = compare(before, checked(folder)[0], code_changed=True)
    assert [change["id"] for change in changes["inputs"]] == ["entreplanta/P1/N_Ed"]
    assert [change["name"] for change in changes["checks"]] == ["Barra P1"]
