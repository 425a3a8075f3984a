"""What a build leaves in the output folder, on a full disk and with files that Windows holds."""

import errno
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from memorias import BEAM, cell, memoria, write

from calc.core import files
from calc.publish import embedded, engines
from calc.publish.serve import Preview

ATTACHED = BEAM + cell('attach("cargas.csv", lambda: b"1")')
LONGER = BEAM.replace("5 m", "9 m")
NOTICE = "memoria.DESACTUALIZADO.txt"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(embedded, "typeset", lambda job, _: (job.folder / "document.qmd").read_bytes())
    monkeypatch.setattr(engines, "with_sections_closed", lambda written: written)
    monkeypatch.setattr(files.time, "sleep", lambda _: None)
    return write(tmp_path / "m", BEAM)


def build(folder, formats="pdf,html", *more):
    return memoria("build", folder, "--to", formats, "--engine", "embedded", *more)


def outputs(folder, name="salida"):
    return {path.name: path.read_bytes() for path in (folder / name).iterdir()}


def hold(monkeypatch, name, times=1000):
    """As Windows does while a viewer has the file open."""
    left = iter(range(times))
    for function in ("replace", "rename"):

        def move(source, target, real=getattr(os, function)):  # noqa: B008
            if name in (Path(source).name, Path(target).name) and next(left, None) is not None:
                raise PermissionError(errno.EACCES, "Access is denied")
            real(source, target)

        monkeypatch.setattr(os, function, move)


def test_another_format_stays_while_it_is_current_and_is_set_aside_when_not(folder):
    build(folder, "pdf"), build(folder, "html"), build(folder, "docx")
    first = outputs(folder)
    assert first.keys() == {"memoria.pdf", "memoria.html", "memoria.docx", "results.json"}
    done = build(write(folder, LONGER), "html,docx")
    assert "memoria.pdf no corresponde" in done.stderr
    assert "memoria.pdf" not in outputs(folder)
    assert outputs(folder)["memoria.DESACTUALIZADO.pdf"] == first["memoria.pdf"]
    build(folder, "pdf")
    assert outputs(folder).keys() == first.keys()


def test_the_preview_sets_aside_too_and_flags_a_failure(folder):
    build(folder)
    Preview(write(folder, BEAM + "\nOtro párrafo.\n")).rebuild()
    assert outputs(folder).keys() == {"memoria.DESACTUALIZADO.pdf", "memoria.html", "results.json"}
    Preview(write(folder, cell("1 / 0"))).rebuild()
    assert b"memoria.html" in outputs(folder)[NOTICE]


def test_a_dropped_attachment_is_set_aside_and_the_users_files_are_left(folder):
    build(write(folder, ATTACHED))
    (folder / "salida/notas.csv").write_text("mías")
    build(write(folder, BEAM))
    assert {name for name in outputs(folder) if "csv" in name} == {"cargas.DESACTUALIZADO.csv", "notas.csv"}


def test_a_failed_build_is_flagged_until_one_succeeds(folder):
    build(folder)
    done = build(write(folder, LONGER + cell("1 / 0")))
    assert done.exit_code == 2 and "no ha actualizado" in done.stderr
    assert b"memoria.html, memoria.pdf, results.json" in outputs(folder)[NOTICE]
    build(write(folder, LONGER))
    assert NOTICE not in outputs(folder)


@pytest.mark.parametrize("formats", ["pdf", "html"])
def test_an_edited_output_is_never_lost(folder, formats):
    for count, text in enumerate((b"firmado", b"anotado")):
        build(write(folder, BEAM))
        (folder / "salida/memoria.pdf").write_bytes(text)
        build(write(folder, LONGER + str(count)), formats)
    build(folder)
    assert {b"firmado", b"anotado"} <= set(outputs(folder).values())


def test_without_a_record_only_the_usual_folder_is_taken_for_ours(folder):
    build(folder), build(folder, "pdf", "--out", folder / "otra")
    shutil.rmtree(folder / ".memoria")
    build(folder, "html"), build(folder, "html", "--out", folder / "otra")
    assert "memoria.DESACTUALIZADO.pdf" in outputs(folder)
    assert "memoria.pdf" in outputs(folder, "otra") and b"memoria.pdf" in outputs(folder, "otra")[NOTICE]


def test_two_reports_share_a_folder(folder):
    (folder / "anejo.qmd").write_text(LONGER, "utf-8")
    build(folder, "pdf"), build(folder / "anejo.qmd", "pdf"), build(folder, "pdf")
    assert outputs(folder).keys() == {"memoria.pdf", "anejo.pdf", "results.json"}


def test_an_open_document_fails_the_build_only_if_it_has_changed(folder, monkeypatch):
    build(folder)
    before = outputs(folder)
    hold(monkeypatch, "memoria.pdf")
    assert build(folder).exit_code == 0
    done = build(write(folder, LONGER), "html,docx,pdf")
    assert done.exit_code == 2 and "memoria.pdf" in done.stderr and "abierto en otro programa" in done.stderr
    assert outputs(folder) == before | {NOTICE: outputs(folder)[NOTICE]}
    assert build(folder, "html").exit_code == 0
    assert outputs(folder)[NOTICE].endswith(b": memoria.pdf\n")


def test_a_rename_is_tried_again(folder, monkeypatch):
    hold(monkeypatch, "memoria.pdf", times=3)
    assert build(folder).exit_code == 0 and "memoria.pdf" in outputs(folder)
    hold(monkeypatch, "001", times=3)
    assert memoria("issue", folder, "-m", "Visado", "--engine", "embedded").exit_code == 0


@pytest.mark.parametrize("name", ["memoria.lua", "document.qmd", "results.json"])
@pytest.mark.parametrize(
    ("code", "said"), [(errno.ENOSPC, "disco está lleno"), (errno.EFBIG, "no hay sitio")]
)
def test_a_full_disk_gets_a_message(folder, monkeypatch, name, code, said):
    def full(path, content, real=Path.write_bytes):
        if name in path.name:
            raise OSError(code, os.strerror(code))
        return real(path, content)

    monkeypatch.setattr(Path, "write_bytes", full)
    done = build(folder)
    assert done.exit_code == 2 and said in done.stderr
    assert ("carpeta temporal" in done.stderr) == (name != "results.json")


def test_a_disk_too_full_for_a_scratch_folder_gets_a_message(folder, monkeypatch):
    def nowhere():
        raise FileNotFoundError(errno.ENOENT, "No usable temporary directory found")

    monkeypatch.setattr(tempfile, "tempdir", None)
    monkeypatch.setattr(tempfile, "gettempdir", nowhere)
    for done in (build(folder), memoria("issue", folder, "-m", "Visado", "--engine", "embedded")):
        assert done.exit_code == 2 and "disco está lleno" in done.stderr
