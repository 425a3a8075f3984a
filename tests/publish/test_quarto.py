"""A stand-in executable tests the command line and the failures; the rest needs the real Quarto."""

import os
import shutil
import subprocess
import sys

import pytest
from memorias import BEAM, FACADE, ROOT, TEXT_OF, cell, docx_part, memoria, write

from calc.publish import quarto
from calc.publish.build import typeset
from calc.publish.execute import run_report
from calc.publish.job import EXTENSION, extension_files

REAL = quarto.locate()
real = pytest.mark.skipif(REAL is None, reason="Quarto is not installed (PATH or MEMORIA_QUARTO)")


@pytest.fixture
def stand_in(tmp_path, monkeypatch):
    if os.name == "nt":
        pytest.skip("the stand-in is a script with a #! line")

    def install(render="", version="1.10.18"):
        program = tmp_path / "quarto"
        lines = ["import sys, time", f"if '--version' in sys.argv: print({version!r}); sys.exit()", render]
        program.write_text("\n".join([f"#!{sys.executable}", *lines]))
        program.chmod(0o755)
        monkeypatch.setenv(quarto.SETTING, str(program))

    return install


def build(tmp_path, engine, body=BEAM):
    return memoria("build", write(tmp_path / "m", body), "--to", "html", "--engine", engine)


def test_auto_takes_quarto_and_gives_it_no_code_to_run(tmp_path, stand_in):
    stand_in("open('document.html', 'w').write(' '.join(sys.argv[1:]) + open('document.qmd').read())")
    assert "Motor: Quarto 1.10.18" in build(tmp_path, "auto").stdout
    seen = (tmp_path / "m/salida/memoria.html").read_text("utf-8")
    assert seen.startswith("render document.qmd --to memoria-html --no-execute-daemon")
    assert "4.366,56" in seen and "{python}" not in seen


@pytest.mark.parametrize(
    ("render", "expected"),
    [
        ("print('ERROR: roto'); sys.exit(1)", "ERROR: roto"),
        ("pass", "Quarto ha fallado"),
        ("time.sleep(60)", "no ha terminado en 2 s"),
        ("open('document.html', 'w'); print('Unable to resolve crossref @thm-a')", "@thm-a no lleva"),
    ],
)
def test_a_failure_or_a_hang_is_explained(tmp_path, stand_in, monkeypatch, render, expected):
    monkeypatch.setenv(quarto.TIME_SETTING, "2")
    stand_in(render)
    done = build(tmp_path, "quarto")
    assert done.exit_code == 2 and expected in done.stderr
    assert not (tmp_path / "m/salida").exists()


def test_an_old_quarto_is_refused_or_passed_over(tmp_path, stand_in):
    stand_in(version="1.8.27")
    assert "demasiado antiguo" in build(tmp_path, "quarto").stderr
    done = build(tmp_path, "auto")
    assert done.exit_code == 0 and "integrado" in done.stdout and "1.8.27" in done.stdout


def test_a_missing_quarto(tmp_path, monkeypatch):
    monkeypatch.setattr(quarto.shutil, "which", lambda *_, **__: None)
    monkeypatch.delenv(quarto.SETTING, raising=False)
    assert "no se encuentra Quarto" in build(tmp_path, "quarto").stderr
    assert "Motor: integrado" in build(tmp_path, "auto").stdout
    monkeypatch.setenv(quarto.SETTING, "nada")
    assert "MEMORIA_QUARTO: no hay ningún Quarto" in build(tmp_path, "auto").stderr


def test_the_checkout_reaches_the_package_extension():
    pointer = (ROOT / "reports/_extensions/memoria/_extension.yml").read_text("utf-8").partition("\n")[2]
    assert pointer.replace("../../../calc/publish/extension/", "") == (
        EXTENSION / "_extension.yml"
    ).read_text("utf-8")
    stale = "stale: run `make extension`"
    assert (EXTENSION / "reference.docx").read_bytes() == extension_files()["reference.docx"], stale


def words(files, kind):
    return TEXT_OF[kind](files[f"memoria.{kind}"]).replace(" ", "")


@real
def test_both_engines_give_the_same_document():
    ours, theirs = (typeset(run_report(FACADE), list(TEXT_OF), engine) for engine in ("embedded", "quarto"))
    for kind in TEXT_OF:
        assert words(theirs, kind) == words(ours, kind)
    assert theirs["results.json"] == ours["results.json"]


@real
def test_quarto_renders_a_new_folder_by_itself(tmp_path):
    memoria("new", tmp_path)
    table = cell("import pandas as pd\npd.DataFrame({'x': [1234.5]})", label="tbl-a", tbl_cap="Datos")
    with (tmp_path / "memoria.qmd").open("a", encoding="utf-8") as report:
        report.write(f"\nEn @tbl-a, $M = `{{python}} M`$ y `{{python}} datos.perfil`.\n\n{table}")
    text = (tmp_path / "memoria.qmd").read_text("utf-8").replace(" = ", "\u00a0= ")
    (tmp_path / "memoria.qmd").write_text(text + "\nSon `{python} 3 − 1`.\n", "utf-8")
    render(tmp_path)
    theirs = {path.name: path.read_bytes() for path in tmp_path.glob("memoria.*")}
    ours = typeset(run_report(tmp_path), list(TEXT_OF), "embedded")
    for kind in TEXT_OF:
        assert words(theirs, kind) == words(ours, kind)
    assert "Memoria de cálculo" in docx_part(theirs["memoria.docx"], "word/header1.xml")


@real
def test_quarto_renders_a_report_of_the_checkout_by_itself(tmp_path):
    for folder in ("reports", "calc/publish/extension"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    folder = tmp_path / "reports" / FACADE.name
    render(folder, "--to", "memoria-typst")
    theirs = {"memoria.pdf": (folder / "memoria.pdf").read_bytes()}
    assert words(theirs, "pdf") == words(typeset(run_report(FACADE), ["pdf"], "embedded"), "pdf")


def render(folder, *options):
    environment = os.environ | {"QUARTO_PYTHON": sys.executable}
    subprocess.run(
        [REAL, "render", "memoria.qmd", *options], cwd=folder, env=environment, check=True, timeout=300
    )
