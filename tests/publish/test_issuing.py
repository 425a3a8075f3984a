"""Issuing and verifying revisions. Most tests stand in for the typesetter, which is the slow part."""

import errno
import json
import os
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from memorias import BEAM, TEXT_OF, cell, docx_part, memoria, pdf_text, write

from calc.core.errors import InputError
from calc.publish import embedded, installation, quarto
from calc.publish.build import typeset
from calc.publish.execute import run_report
from calc.publish.serve import Preview
from calc.review import revisions_store
from calc.review.revisions import Revision, list_revisions

DATA = "proyecto:\n  fecha: 2026-03-15\nnota: uno\n"
BODY = BEAM + "\n`{python} load_data().nota`\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'


@pytest.fixture
def quick(monkeypatch):
    """Each document is its own frame and Markdown."""

    def stand_in(job, _):
        return json.dumps([job.frame, (job.folder / "document.qmd").read_text("utf-8")]).encode()

    monkeypatch.setattr(embedded, "typeset", stand_in)
    monkeypatch.setattr(installation, "_identity", lambda: {"commit": "", "tables": "0", "code": "0"})


@pytest.fixture
def folder(tmp_path, quick):
    return write(tmp_path / "m", BODY, DATA)


def issue(path, message="Primera", *more):
    return memoria("issue", path, "-m", message, "--engine", "embedded", *more)


def mark(folder, *arguments):
    return json.loads(typeset(run_report(folder, *arguments), ["pdf"], "embedded")["memoria.pdf"])[0]["mark"]


def contents(folder):
    return {p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def change(path, old, new):
    assert old in path.read_bytes()
    path.write_bytes(path.read_bytes().replace(old, new))


@pytest.mark.parametrize("engine", ["embedded", "quarto"])
def test_every_format_says_what_it_is(tmp_path, engine):
    if engine == "quarto" and quarto.locate() is None:
        pytest.skip("Quarto is not installed")
    folder, message = write(tmp_path, BODY, DATA), "Para *visado* | $5 @uno <b>"
    assert memoria("issue", folder, "-m", message, "--date", "2/4/2026", "--engine", engine).exit_code == 0
    [revision] = list_revisions(folder)
    files = typeset(run_report(folder), list(TEXT_OF), engine)
    assert files["memoria.pdf"] == (revision.folder / "memoria.pdf").read_bytes()
    assert revision.fingerprint in docx_part(files["memoria.docx"], "word/footer1.xml")
    change(folder / "datos.yml", b"uno", b"dos")
    drafts = typeset(run_report(folder), list(TEXT_OF), engine)
    for name, text_of in TEXT_OF.items():
        text, draft = text_of(files[f"memoria.{name}"]), text_of(drafts[f"memoria.{name}"])
        assert f"huella {revision.fingerprint}" in text and "BORRADOR" not in text
        assert message in text and "02/04/2026" in text and "2 de abril de 2026" in text
        assert "BORRADOR posterior a la revisión 1" in draft and message in draft
    assert "mismos números, mismos bytes" in memoria("verify", folder).stdout


def test_a_memoria_that_fails_is_issued_only_by_force_and_its_cover_says_so(tmp_path):
    for last in ('check("Otra", L <= "4 m")', 'not_checked("Otra", "motivo")'):
        done = issue(write(tmp_path, BEAM + cell(last)))
        assert done.exit_code == 1 and "--force" in done.stderr
        assert not (tmp_path / "revisiones").exists()
    assert issue(tmp_path, "Avance", "--force").exit_code == 0
    text = pdf_text((tmp_path / "revisiones/001/memoria.pdf").read_bytes())
    assert "pese a su resultado: NO COMPROBADO" in text.partition("Índice")[0]


def test_only_the_last_revision_is_no_draft(folder):
    assert mark(folder) == "BORRADOR"
    issue(folder)
    assert mark(folder).startswith("Revisión 1")
    assert (mark(folder, ["nota=dos"]), mark(folder, [], "en")) == ("BORRADOR", "DRAFT")
    change(folder / "memoria.qmd", b"\n", b"\r\n")
    assert mark(folder).startswith("Revisión 1")
    change(folder / "memoria.qmd", b"Carga lineal", b"Carga")
    assert mark(folder) == "BORRADOR"


def test_the_same_sources_with_other_numbers_are_a_draft_and_do_not_verify(folder, monkeypatch):
    write(folder, "\n".join([cell("import os"), BEAM.replace('"5 m"', 'os.environ["LUZ"]')]))
    monkeypatch.setenv("LUZ", "5 m")
    issue(folder)
    monkeypatch.setenv("LUZ", "9 m")
    assert mark(folder) == "BORRADOR"
    assert "ajeno a sus fuentes" in memoria("verify", folder).stdout
    monkeypatch.setattr(installation, "_identity", lambda: {"commit": "", "tables": "1", "code": "0"})
    done = memoria("verify", folder)
    assert done.exit_code == 1
    for said in ("NÚMEROS DISTINTOS", "M_x", "era CUMPLE y ahora es NO CUMPLE", "tablas del programa: 0"):
        assert said in done.stdout
    assert memoria("verify", folder, "--hashes-only").exit_code == 0


def test_all_that_is_read_is_frozen_and_nothing_else(folder):
    read = {"_parte.qmd": "Texto", "propio.py": "x = 1", "d/cargas.csv": "a\n1\n", "d/año.svg": SVG}
    for name, text in (read | {"ajeno.csv": "b"}).items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    subprocess.run([sys.executable, "-m", "py_compile", folder / "propio.py"], check=True)
    code = "import propio, pandas, pathlib\npandas.read_csv('d/cargas.csv')\np = pathlib.Path('hecho.txt')"
    code += "\np.write_text('a'); p.read_text();"
    write(folder, BODY + cell(code) + "\n{{< include _parte.qmd >}}\n\n![Pie](d/año.svg)\n")
    assert issue(folder).exit_code == 0
    assert contents(folder / "revisiones/001/fuentes").keys() == {*read, "memoria.qmd", "datos.yml"}
    before = contents(folder / "revisiones")
    shutil.rmtree(folder / "d")
    assert memoria("verify", folder).exit_code == 0
    assert contents(folder / "revisiones") == before


@pytest.mark.parametrize(
    ("code", "said"),
    [
        ("pathlib.Path('../fuera.csv').read_text()", "fuera.csv, que no quedaría"),
        ("pathlib.Path(r'FOLDER', 'datos.yml').read_text()", "ruta relativa"),
        ("import uuid; uuid.uuid4().hex", "azar"),
    ],
)
def test_what_could_not_be_made_again_is_refused(folder, code, said):
    (folder.parent / "fuera.csv").write_text("1")
    done = issue(write(folder, BODY + cell("import pathlib\n" + code.replace("FOLDER", str(folder)))))
    assert done.exit_code == 2 and said in done.stderr
    assert not list_revisions(folder)


def test_bad_input(folder):
    assert memoria("verify", folder).exit_code == 2
    assert [issue(folder, *a).exit_code for a in ([" "], ["a", "--date", "31/2/2026"], ["a"], ["a"])] == [
        2,
        2,
        0,
        2,
    ]


def test_each_report_of_a_folder_has_its_own_revisions(folder):
    (folder / "anejo.qmd").write_text(BEAM, encoding="utf-8")
    issue(folder), issue(folder / "anejo.qmd"), issue(folder, "Segunda")
    assert sorted(os.listdir(folder / "revisiones")) == ["001", "002", "anejo-001"]
    assert memoria("verify", folder / "anejo.qmd").exit_code == memoria("verify", folder).exit_code == 0
    assert not Preview(folder).is_source(None, str(folder.resolve() / "revisiones/001/fuentes/datos.yml"))


TAMPERING = {
    "fuentes/datos.yml ha cambiado": lambda r: change(r / "fuentes/datos.yml", b"uno", b"dos"),
    "results.json ha cambiado": lambda r: change(r / "results.json", b'"pass"', b'"fail"'),
    "memoria.pdf ha cambiado": lambda r: (r / "memoria.pdf").write_bytes(b"otro"),
    "revision.json ha cambiado": lambda r: change(r / "revision.json", b"Primera", b"Otra"),
    "finales de línea": lambda r: change(r / "results.json", b"\n", b"\r\n"),
    "falta memoria.pdf": lambda r: (r / "memoria.pdf").unlink(),
    "fuentes/x.py no forma parte": lambda r: (r / "fuentes/x.py").touch(),
    "está dañado": lambda r: change(r / "revision.json", b"fuentes/datos", b"../../datos"),
    "versión posterior": lambda r: change(r / "revision.json", b'"format": 2', b'"format": 99'),
    "falta su carpeta": shutil.rmtree,
}


@pytest.mark.parametrize("said", TAMPERING)
def test_tampering_is_caught(folder, said):
    issue(folder), issue(folder, "Segunda")
    TAMPERING[said](folder / "revisiones/001")
    done = memoria("verify", folder, "--json")
    first = json.loads(done.stdout)["revisions"][0]
    assert (done.exit_code, first["intact"], first["same_numbers"]) == (1, False, None)
    assert said in first["reasons"][0]


def test_a_revision_swapped_for_another_breaks_the_chain(folder):
    other = shutil.copytree(folder, folder.with_name("otra"))
    issue(folder), issue(folder, "Segunda"), issue(other, "Distinta")
    shutil.copytree(other / "revisiones/001", folder / "revisiones/001", dirs_exist_ok=True)
    assert "tras otra revisión 1" in memoria("verify", folder, "--hashes-only").stdout


def test_a_full_disk_at_any_write_leaves_nothing(folder, monkeypatch):
    issue(folder)
    before, real = contents(folder), revisions_store._write
    for room in range(7):
        left = iter(range(room))

        def full(path, content, left=left):
            if next(left, None) is None:
                real(path, content[:5])
                raise OSError(errno.ENOSPC, "No space left on device")
            real(path, content)

        monkeypatch.setattr(revisions_store, "_write", full)
        done = issue(folder, "Segunda")
        assert done.exit_code == 2 and "disco está lleno" in done.stderr
        assert contents(folder) == before and os.listdir(folder / "revisiones") == ["001"]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork.*:DeprecationWarning")
def test_a_kill_at_each_write_leaves_the_whole_revision_or_none(folder):
    issue(folder)
    first, kills = contents(folder / "revisiones/001"), 0
    while len(list_revisions(folder)) == 1:
        if (child := os.fork()) == 0:
            try:
                die_at(kills, str(folder.resolve() / "revisiones" / ".002"))
                issue(folder, "Segunda")
            finally:
                os._exit(1)
        assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == -9
        assert contents(folder / "revisiones/001") == first
        assert memoria("verify", folder, "--hashes-only").exit_code == 0
        kills += 1
    assert kills > 14 and memoria("verify", folder).exit_code == 0


def die_at(step, staging):
    """SIGKILL before the step-th thing done to a path of the new revision."""
    left = iter(range(step))

    def hook(event, arguments):
        touches = event in ("open", "os.mkdir", "os.rename", "shutil.rmtree")
        if touches and str(arguments[0]).startswith(staging) and next(left, None) is None:
            os.kill(os.getpid(), 9)

    sys.addaudithook(hook)


def test_of_two_at_once_one_is_stored_whole(tmp_path, monkeypatch):
    together, rename = threading.Barrier(2, timeout=30), os.rename
    monkeypatch.setattr(os, "rename", lambda *paths: (together.wait(), rename(*paths)))
    (tmp_path / ".001.killed.tmp").mkdir()
    with ThreadPoolExecutor(2) as pool:
        runs = {
            who: pool.submit(revisions_store.store, Revision(1, tmp_path / "001", {}), {"a": who, "b/c": who})
            for who in (b"one", b"two")
        }
    [winner] = [who for who, run in runs.items() if run.exception() is None]
    [error] = [run.exception() for run in runs.values() if run.exception()]
    assert isinstance(error, InputError) and "acaba de emitir" in str(error)
    assert (tmp_path / "001/a").read_bytes() == (tmp_path / "001/b/c").read_bytes() == winner
    assert os.listdir(tmp_path) == ["001"]


@pytest.mark.skipif(shutil.which("git") is None, reason="needs git")
def test_a_revision_survives_git_on_windows(folder):
    issue(folder)
    (folder / ".gitignore").write_text("*.pdf\n")
    (folder / ".gitattributes").write_text("* text eol=crlf\n")
    clone = folder.with_name("clon")
    for command in (["init"], ["add", "."], ["checkout-index", "-a", f"--prefix={clone.as_posix()}/"]):
        subprocess.run(["git", *command], cwd=folder, check=True, capture_output=True)
    assert b"\r\n" in (clone / "memoria.qmd").read_bytes()
    assert memoria("verify", clone).exit_code == 0
    assert mark(clone).startswith("Revisión 1")
