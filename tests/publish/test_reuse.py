import shutil

import pytest
from memorias import BEAM, cell, memoria, write

from calc.publish import job, reuse
from calc.publish.build import build, typeset
from calc.publish.engines import Engine
from calc.publish.execute import run_report

SQUARE = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="4" height="4"/></svg>'
READS = cell("from pathlib import Path\nprint(Path('nota.txt').read_text())")


@pytest.fixture
def folder(tmp_path):
    folder = write(tmp_path / "m", f"{BEAM}\n![Foto](foto.svg)\n\n{READS}", "proyecto:\n  obra: Nave\n")
    (folder / "foto.svg").write_text(SQUARE)
    (folder / "nota.txt").write_text("uno")
    return folder


def typeset_formats(folder, formats=("pdf",), version="1", out=None):
    """Builds with a stand-in typesetter, and gives the formats that it was asked for."""
    asked = []
    engine = Engine("embedded", version, lambda _, name: asked.append(name) or name.encode())
    built = build(run_report(folder), formats, out, engine)
    assert sorted(asked + built.reused) == sorted(formats)
    return sorted(asked)


def replace_in(path, old, new):
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def test_an_unchanged_rebuild_says_so_and_leaves_the_same_files(folder):
    def rebuilt():
        printed = memoria("build", folder, "--engine", "embedded").stdout
        return printed, {path.name: path.read_bytes() for path in (folder / "salida").iterdir()}

    (first, fresh), (second, kept) = rebuilt(), rebuilt()
    assert "sin cambios" not in first
    assert "no se ha vuelto a componer: pdf, html, docx" in second
    assert kept == fresh
    assert sorted(kept) == ["memoria.docx", "memoria.html", "memoria.pdf", "results.json"]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("memoria.qmd", "5 m", "6 m"),
        ("memoria.qmd", "title: Prueba", "title: Otra"),
        ("datos.yml", "Nave", "Casa"),
        ("foto.svg", '"4"', '"5"'),
        ("nota.txt", "uno", "dos"),
        ("salida/memoria.pdf", "pdf", "pdF"),
        (".memoria/memoria.qmd.typeset", "{", "["),
    ],
)
def test_any_change_is_typeset(folder, name, old, new):
    assert (typeset_formats(folder), typeset_formats(folder)) == (["pdf"], [])
    replace_in(folder / name, old, new)
    assert (typeset_formats(folder), typeset_formats(folder)) == (["pdf"], [])


def test_another_engine_library_or_template_is_typeset(folder, tmp_path, monkeypatch):
    typeset_formats(folder)
    assert typeset_formats(folder, version="2") == ["pdf"]
    monkeypatch.setattr(reuse, "library_version", lambda _: "99")
    monkeypatch.setattr(reuse, "_program", reuse._program.__wrapped__)
    assert typeset_formats(folder, version="2") == ["pdf"]
    monkeypatch.setattr(job, "EXTENSION", shutil.copytree(job.EXTENSION, tmp_path / "extension"))
    assert typeset_formats(folder, version="2") == []
    replace_in(job.EXTENSION / "memoria.typ", "a4", "a3")
    assert typeset_formats(folder, version="2") == ["pdf"]


def test_only_the_missing_format_is_typeset(folder):
    typeset_formats(folder, ["pdf", "html"])
    (folder / "salida/memoria.html").unlink()
    assert typeset_formats(folder, ["pdf", "html"]) == ["html"]


@pytest.mark.parametrize(
    "text", ['```{=html}\n<img src="/fotos/a.png">\n```', "![Foto][f]\n\n[f]: /fotos/a.png"]
)
def test_a_document_that_may_read_other_files_is_always_typeset(tmp_path, text):
    write(tmp_path, f"{BEAM}\n{text}\n")
    assert typeset_formats(tmp_path) == typeset_formats(tmp_path) == ["pdf"]


def test_a_record_that_cannot_be_written_is_no_error(folder):
    (folder / ".memoria").write_text("a file in the folder's place")
    assert typeset_formats(folder) == typeset_formats(folder) == ["pdf"]


def test_the_record_is_never_in_the_output_folder(folder):
    typeset_formats(folder, out=folder)
    assert not list(folder.rglob("*.typeset"))


def test_typeset_as_issue_and_verify_call_it_keeps_nothing(folder):
    typeset_formats(folder)
    engine = Engine("embedded", "1", lambda *_: b"afresh")
    assert typeset(run_report(folder), ["pdf"], engine)["memoria.pdf"] == b"afresh"
