"""A Quarto project's files: metadata, variables and chapters."""

import shutil

import pytest
from memorias import FACADE, TEXT_OF, cell, memoria

from calc.core.errors import CalcError
from calc.publish import quarto
from calc.publish.build import typeset
from calc.publish.execute import run_report
from calc.publish.qmd import find_report, read_report
from calc.publish.serve import Preview
from calc.publish.site.reports import build_reports

ENGINES = [
    "embedded",
    pytest.param("quarto", marks=pytest.mark.skipif(not quarto.locate(), reason="no Quarto")),
]
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="9" height="9"/></svg>'
BOOK = """project:
  type: book
book:
  title: Nave de {{< var obra.lugar >}}
  chapters:
    - index.qmd
    - part: Estructura
      chapters:
        - capitulos/pilar.qmd
  appendices:
    - anejo.qmd
"""


def files(folder, texts):
    for name, text in texts.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, "utf-8")
    return folder


def checked(name, load):
    return cell(f'check("{name}", given("N_{name[0]}", "{load} kN") <= R)')


def book(folder, load=80):
    first = cell('from calc import *\nR = given("R", "100 kN")') + checked("Viga", 50)
    texts = {
        "_quarto.yml": BOOK,
        "_variables.yml": "obra:\n  lugar: Eibar\n",
        "index.qmd": f"---\ntitle: Objeto\n---\nEn {{{{< var obra.lugar >}}}}; véase @sec-datos.\n\n{first}",
        "capitulos/pilar.qmd": "# Pilares\n\n![Planta](planta.svg)\n\n{{< include _carga.qmd >}}\n",
        "capitulos/_carga.qmd": checked("Pilar", load),
        "capitulos/planta.svg": SVG,
        "anejo.qmd": "# Sondeos {#sec-datos}\n\nArcilla.\n",
    }
    return files(folder, texts)


def notices(path):
    return [str(notice.place) for notice in run_report(path).notices]


@pytest.mark.parametrize("engine", ENGINES)
def test_a_book_is_one_document(tmp_path, engine):
    report = run_report(book(tmp_path))
    built = typeset(report, list(TEXT_OF), engine)
    assert not report.notices
    for kind, text_of in TEXT_OF.items():
        text = text_of(built[f"index.{kind}"])
        order = ["Nave de Eibar", "En Eibar", "Estructura", "Pilares", "Planta", "Sondeos", "Arcilla"]
        position = 0
        for expected in order:
            position = text.index(expected, position)


@pytest.mark.parametrize("name", [".", "index.qmd", "anejo.qmd", "capitulos", "capitulos/pilar.qmd"])
def test_a_failing_chapter_fails_the_whole(tmp_path, name):
    done = memoria("check", book(tmp_path, load=200) / name)
    assert done.exit_code == 1 and "200,0" in done.stdout and "50,0" in done.stdout


def test_an_error_is_at_its_chapters_line(tmp_path):
    files(book(tmp_path), {"capitulos/_carga.qmd": "\n" + cell("1 / 0")})
    assert "capitulos/_carga.qmd:3" in str(Preview(tmp_path).rebuild())


def test_a_render_list_gives_chapters_and_each_runs_once(tmp_path):
    texts = {
        "_quarto.yml": "project:\n  render: [memoria.qmd, 'c/*.qmd', '!c/viejo.qmd']\n",
        "memoria.qmd": "---\ntitle: Nave\n---\n" + cell("a") + "{{< include c/2.qmd >}}\n",
        **{f"c/{name}.qmd": cell(f"c{name}") for name in ("1", "2", "viejo")},
    }
    source = read_report(find_report(files(tmp_path, texts)))
    assert [part.code for part in source.parts if hasattr(part, "code")] == ["a", "c2", "c1"]
    assert source.field("title") == "Nave" and not source.notices


def test_a_chapters_execute_options_stay_in_it(tmp_path):
    files(book(tmp_path), {"index.qmd": "---\nexecute: {eval: false}\n---\n" + cell("1 / 0")})
    files(tmp_path, {"capitulos/_carga.qmd": cell("print(6 * 7)")})
    assert any("42" in line.text for line in run_report(tmp_path).lines)
    files(tmp_path, {"capitulos/_metadata.yml": "execute:\n  error: true\n"})
    with pytest.raises(CalcError, match=r"capitulos/_metadata\.yml:2"):
        run_report(tmp_path)


def test_two_reports_in_a_new_folder_stay_apart_and_the_other_is_named(tmp_path):
    memoria("new", tmp_path)
    assert notices(tmp_path) == []
    files(tmp_path, {"otra.qmd": cell("1 / 0"), "partes/_suelta.qmd": "", "b/memoria.qmd": ""})
    assert notices(tmp_path) == ["otra.qmd", "partes/_suelta.qmd"]


def test_the_nearest_metadata_win(tmp_path):
    texts = {
        "_quarto.yml": "title: A\nsubtitle: A\nlang: eu\nbibliography: a.bib\n"
        "execute: {echo: true, eval: true}",
        "m/_metadata.yml": "title: B\nsubtitle: B\n",
        "m/memoria.qmd": "---\ntitle: C\nexecute: {eval: false}\n---\n",
    }
    source = read_report(find_report(files(tmp_path, texts) / "m"))
    found = [
        source.field(*key.split(".")) for key in ("title", "subtitle", "lang", "execute.echo", "execute.eval")
    ]
    assert found == ["C", "B", "eu", "true", "false"] and source.field("bibliography") == "../a.bib"


def test_settings_without_effect_are_named_with_their_line(tmp_path):
    settings = "project:\n  output-dir: x\nformat:\n  html:\n    toc: false\nexecute:\n  freeze: auto\n"
    settings += "fontsize: 9pt\n"
    files(tmp_path, {"_quarto.yml": settings, "memoria.qmd": "Texto.\n"})
    said = memoria("build", tmp_path, "--to", "html", "--engine", "embedded").stderr
    assert all(f"_quarto.yml:{line}" in said for line in (2, 5, 7, 8))


@pytest.mark.parametrize(
    ("texts", "place"),
    [
        ({"anejo.qmd": "<!-- {{< var no >}} -->\n{{< var obra.nada >}}\n"}, "anejo.qmd:2"),
        ({"_variables.yml": ""}, "_quarto.yml:4"),
        ({"_quarto.yml": BOOK + "    - falta.qmd\n"}, "_quarto.yml:12"),
        ({"_quarto.yml": BOOK + "    - index.qmd\n"}, "_quarto.yml:12"),
        ({"_quarto.yml": BOOK + "    - capitulos/planta.svg\n"}, "_quarto.yml:12"),
        ({"_quarto.yml": BOOK + "    - parte: Otra\n"}, "_quarto.yml:12"),
        ({"_quarto.yml": "book:\n  chapters: [capitulos/pilar.qmd]\n"}, "_quarto.yml:2"),
    ],
)
def test_a_wrong_project_is_refused_at_its_line(tmp_path, texts, place):
    done = memoria("check", files(book(tmp_path), texts))
    assert done.exit_code == 2 and place in done.stderr


def test_a_revision_freezes_the_project(tmp_path):
    assert memoria("issue", book(tmp_path), "-m", "Primera", "--engine", "embedded").exit_code == 0
    (frozen,) = tmp_path.glob("revisiones/**/fuentes")
    names = {path.relative_to(frozen).as_posix() for path in frozen.rglob("*.*")}
    assert {"_quarto.yml", "_variables.yml", "anejo.qmd", "capitulos/_carga.qmd"} <= names
    assert memoria("verify", tmp_path).exit_code == 0
    files(book(tmp_path, load=90), {"_variables.yml": "obra: {lugar: Irun}"})
    said = memoria("diff", tmp_path).stdout
    assert "90" in said and "Irun" in said


def test_a_project_above_that_only_lists_formats_is_no_source(tmp_path):
    shutil.copy(FACADE.parent / "_quarto.yml", tmp_path)
    files(
        tmp_path, {"m/memoria.qmd": cell('from calc import *\nR = given("R", "9 kN")') + checked("Viga", 5)}
    )
    assert memoria("issue", tmp_path / "m", "-m", "Primera", "--engine", "embedded").exit_code == 0


def test_a_site_takes_a_book_as_one_report(tmp_path):
    (built,) = build_reports([book(tmp_path), tmp_path / "anejo.qmd"], lambda _: None)
    assert built.title == "Nave de Eibar" and len(built.report.run.checks) == 2
