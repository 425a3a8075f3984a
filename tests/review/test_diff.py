"""What changed between two runs, and why."""

import json
import shutil

import pytest
from memorias import BEAM, FACADE, ROOT, cell, write

from calc.publish.changes import Version, changes_between
from calc.publish.execute import run_report
from calc.review.results import results_json, results_of

LISTS = ("verdicts", "inputs", "methods", "elements", "checks", "steps", "stated", "wording", "prose")


def version(folder, *overrides, language=None):
    report = run_report(folder, overrides, language)
    with report.run:
        return Version(report.source, json.loads(results_json(results_of(report.run))))


def between(tmp_path, old, new, old_data=None, new_data=None):
    sides = write(tmp_path / "a", old, old_data), write(tmp_path / "b", new, new_data or old_data)
    return changes_between(*map(version, sides))


def said(changes):
    return {name for name in LISTS if changes[name]}


def causes(changes):
    checks = changes["verdicts"] + changes["checks"]
    return {c["id"]: {(cause["kind"], cause["name"]) for cause in c["causes"]} for c in checks}


@pytest.fixture(scope="module")
def facade():
    return version(FACADE)


def test_the_wind_is_one_input_and_exactly_the_checks_that_depend_on_it(facade):
    changes = changes_between(facade, version(FACADE, "viento=60 kp/m2"))
    assert [(i["key"], i["old"], i["new"]) for i in changes["inputs"]] == [
        ("viento", "42,55 kp/m2", "60 kp/m2")
    ]
    reached = {"datos.viento"}
    for step in facade.results["steps"]:
        if reached.intersection(step["depends_on"]):
            reached.add(step["id"])
    dependent = [c["id"] for c in facade.results["checks"] if reached.intersection(c["depends_on"])]
    assert causes(changes) == {name: {("data", "viento")} for name in dependent}
    assert {"correa-tipo/bending", "correa-tipo/lateral_deflection", "pilarillo-2/buckling"} <= set(dependent)
    assert not {"correa-tipo/shear", "pilarillo-1/slenderness", "apoyo-de-las-correas/seat"} & set(dependent)
    assert not said(changes) & {"methods", "elements", "prose"}


@pytest.mark.parametrize("override", ["correa=HEB-200", "acero=A-52", "luz=7 m", "pilares.perfil=HEB-240"])
def test_another_profile_branch_or_row_reads_as_the_one_key(facade, override):
    changes = changes_between(facade, version(FACADE, override))
    key = override.partition("=")[0]
    assert [change["key"] for change in changes["inputs"]] == [key]
    assert {frozenset(found) for found in causes(changes).values()} == {frozenset({("data", key)})}
    assert changes["methods"] == []


def test_two_texts_each_explain_their_own(facade):
    found = causes(changes_between(facade, version(FACADE, "correa=HEB-200", "acero=A-52")))
    assert found["correa-tipo/lateral_deflection"] == {("data", "correa")}
    assert found["jácena-de-planta/bending"] == {("data", "acero")}
    assert found["correa-tipo/bending"] == {("data", "acero"), ("data", "correa")}


def test_another_notation_is_no_change(facade):
    assert not changes_between(facade, version(FACADE, "luz=500 cm"))["different"]


@pytest.mark.parametrize(("name", "language"), [("entramado-frontal", "eu"), ("acciones", "en")])
def test_another_language_is_no_change(name, language):
    folder = ROOT / "reports" / name
    assert said(changes_between(version(folder), version(folder, language=language))) == set()


def test_an_inserted_element_is_all_that_changes(facade, tmp_path):
    report = shutil.copytree(FACADE, tmp_path / "nave") / "memoria.qmd"
    extra = cell('viga("Otra", datos.jacena)') + "\n## Correa tipo"
    report.write_text(report.read_text("utf-8").replace("## Correa tipo", extra), "utf-8")
    changes = changes_between(facade, version(report))
    assert said(changes) == {"elements"}
    assert [(e["change"], e["name"]) for e in changes["elements"]] == [("added", "Otra")]


def repeated(*loads):
    cases = [f'check("Caso", define("M", given("F", "{n} kN") * L) <= given("R", "90 kN·m"))' for n in loads]
    return cell("\n".join(['from calc import *\nL = given("L", "2 m")', *cases]))


def test_repeated_symbols_are_not_matched_by_position(tmp_path):
    # A cell prints its last check, which is another one.
    assert said(between(tmp_path, repeated(10, 20, 30), repeated(30, 10, 20))) == {"wording"}
    changes = between(tmp_path, repeated(10, 20), repeated(5, 10, 20))
    assert {change["change"] for name in LISTS for change in changes[name]} == {"added"}
    changes = between(tmp_path, repeated(10, 20, 30), repeated(30, 50, 10))
    [flip] = changes["verdicts"]
    assert (flip["old"]["utilisation"], flip["new"]["verdict"]) == (pytest.approx(40 / 90), "fail")
    assert [(i["old"]["value"], i["new"]["value"]) for i in changes["inputs"]] == [(20, 50)]


def test_a_failure_that_is_taken_out_is_listed_first(tmp_path):
    [gone] = between(tmp_path, repeated(10, 50), repeated(10))["verdicts"]
    assert (gone["change"], gone["old"]["verdict"]) == ("removed", "fail")


LISTED = cell("""from calc import *
for viga in load_data().vigas:
    with Element(str(viga.nombre)):
        check("Luz", given("L", viga.luz) <= given("L_max", "6 m"))""")


def test_an_item_inserted_in_a_list_shifts_no_other(tmp_path):
    a, b, c = (f"  - {{nombre: {name}, luz: {n} m}}\n" for name, n in zip("ABC", (3, 4, 5), strict=True))
    assert said(between(tmp_path, LISTED, LISTED, f"vigas:\n{a}{b}", f"vigas:\n{b}{a}")) == set()
    changes = between(tmp_path, LISTED, LISTED, f"vigas:\n{a}{b}", f"vigas:\n{c}{a}{b.replace('4', '7')}")
    assert [(i["old_key"], i["key"]) for i in changes["inputs"] if i["change"] == "changed"] == [
        ("vigas.1.luz", "vigas.2.luz")
    ]
    assert causes(changes) == {"b/luz": {("data", "vigas.2.luz")}}


def test_a_formula_that_changed_is_told_from_data(tmp_path):
    body = cell("""from calc import *
@formula("M", "kN·m")
def moment(F: Force, L: Length):
    return F * L / 4
L = given("L", load_data().luz)
[check("Flexión", moment("8 kN", L) <= given("R", "90 kN·m")), check("Luz", L <= "9 m")]""")
    changes = between(tmp_path, body, body.replace("/ 4", "/ 3"), "luz: 5 m", "luz: 6 m")
    assert causes(changes) == {
        "flexión": {("data", "luz"), ("formula", "__main__.moment")},
        "luz": {("data", "luz")},
    }


def test_a_table_corrected_in_a_newer_release(facade, monkeypatch):
    from calc.review.diff_prints import _table_print

    report = run_report(FACADE)
    table = next(s.expr.table for s, name in report.run.steps.items() if name.endswith("/T_1*"))
    monkeypatch.setitem(vars(table), "rows", [row | {"T": f"{float(row['T']) * 1.01}"} for row in table.rows])
    _table_print.cache_clear()
    try:
        changes = changes_between(facade, version(FACADE))
    finally:
        _table_print.cache_clear()
    assert changes["inputs"] == []
    assert causes(changes)["apoyo-de-las-correas/seat"] == {("table", table.name)}


def test_an_edited_expression_is_the_reports_doing(tmp_path):
    changes = between(tmp_path, BEAM, BEAM.replace("/ 8", "/ 10"))
    assert causes(changes) == {"resistencia": {("report", "")}}


def test_prose_changes_by_paragraph_whatever_its_order_and_wrapping(tmp_path):
    old = "La viga es\nde acero laminado.\n\nSe apoya en dos muros.\n"
    assert said(between(tmp_path, old, "Se apoya en\ndos muros.\n\nLa viga es de acero laminado.\n")) == set()
    [change] = between(tmp_path, old, old.replace("dos", "tres"))["prose"]
    assert (change["line"], change["old"], change["new"]) == (
        7,
        "Se apoya en dos muros.",
        "Se apoya en tres muros.",
    )


def test_unread_data_stay_out_of_the_results(tmp_path):
    folder = write(
        tmp_path, cell('from calc import *\ngiven("L", load_data().luz)'), "luz: 5 m\nnota: privada"
    )
    assert version(folder).results["data"] == {"luz": "5 m"}
