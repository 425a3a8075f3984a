"""The calculation behind a plain `quarto render`: that of `memoria build`, in a process of its own.

It leaves the figures in `.memoria/`, and gives `kernel.py` what each cell and each `{python}` span prints.
"""

import json
import re
import sys
from pathlib import Path

from calc.core.errors import CalcError, Place
from calc.core.files import write_files
from calc.core.run import Run
from calc.present.printer import Printer
from calc.publish.build import typeset
from calc.publish.bundle import BUNDLE_NAMES, bundle_files
from calc.publish.execute import Report, Runner, calculate, language_of
from calc.publish.frame import frame_of
from calc.publish.images import write_figures
from calc.publish.issuing_marks import standing_of
from calc.publish.job import EXTENSION_FOLDER, SCRATCH, extension_files
from calc.publish.kernel import Answer, code_key, span_key
from calc.publish.messages import BuildError, t
from calc.publish.options import cell_options
from calc.publish.outputs import code_block
from calc.publish.qmd import Cell, Source, find_report, read_header, read_report
from calc.publish.settings import text_in
from calc.publish.slips import review_source

_FIGURE = re.compile(r"!\[(?P<caption>.*)\](?P<file>\(\S+\))\{#\S+ (?P<attributes>.*)\}")
_TABLE = re.compile(r"(?P<table>(?:\|.*\n)+)\n: (?P<caption>.*?)(?: \{#\S+\})?")
_PREVIEW_NOTICE = """<script>
addEventListener("load", () => {
  if (!document.querySelector('script[src*="quarto-preview"]')) return;
  const notice = document.createElement("div");
  notice.id = "preview-notice";
  notice.setAttribute("role", "alert");
  notice.textContent = %s;
  notice.style = "position:fixed;inset:auto 0 0;z-index:99;padding:.6rem 1rem;background:#ffe9a8;color:#000";
  document.body.append(notice);
});
</script>
"""


class _Recorder(Runner):
    def __init__(self, report: Report) -> None:
        super().__init__(report)
        self.cells: list[tuple[str, str, bool]] = []
        self.spans: dict[str, list[str]] = {}

    def _cell(self, cell: Cell) -> str:
        markdown, source = super()._cell(cell), self.report.source
        options = cell_options(cell, source)
        if options.run and code_key(cell.code):
            echo = code_block(cell.code, "python") + "\n\n" if options.echo else ""  # Quarto prints it
            as_is = (text_in(cell.options, "output") or source.field("execute", "output") or "asis") == "asis"
            self.cells.append(
                (code_key(cell.code), _bare(markdown.removeprefix(echo), cell, source, as_is), as_is)
            )
        return markdown

    def _inline(self, match: re.Match[str], place: Place) -> str:
        markdown = super()._inline(match, place)
        if (code := match["code"] or "").startswith("{python}"):
            key = span_key(len(self.cells), code.removeprefix("{python}"))
            self.spans.setdefault(key, []).append(markdown)
        return markdown


def _bare(markdown: str, cell: Cell, source: Source, as_is: bool) -> str:
    """Without what Quarto puts around a cell: its label, and a caption of a table or of subfigures."""
    label = cell_options(cell, source).label
    floats = label.startswith(("fig-", "tbl-"))
    captioned = "tbl-cap" in cell.options or {"fig-cap", "fig-subcap"} <= cell.options.keys()
    if not markdown or not (floats or captioned or ("fig-cap" in cell.options and not as_is)):
        return markdown
    if as_is and floats and markdown.startswith((f"::: {{#{label}}}", f"::: {{#{label} ")):
        inner = markdown.partition("\n\n")[2].removesuffix("\n\n:::")
        return inner.rpartition("\n\n")[0] if captioned else inner
    if as_is and label.startswith("fig-") and not captioned and (found := _FIGURE.fullmatch(markdown)):
        return f"![]{found['file']}{{{found['attributes']}}}\n\n{found['caption']}"
    if as_is and not label.startswith("fig-") and (found := _TABLE.fullmatch(markdown)):
        return found["table"] if captioned else f"{found['table']}\n{found['caption']}"
    raise BuildError(t("render_caption"), cell.place)


def answer_for(path: Path, output_format: str) -> Answer:
    """`output_format` is Quarto's, or empty if it is not known."""
    if len(chapters := read_header(find_report(path)).chapters) > 1:
        raise BuildError(t("render_chapters"), chapters[0].place)
    source, folder = read_report(path), path.parent
    report = Report(source, Run(language_of(source)))
    printer = report.run.printer = Printer(report.run, f"{SCRATCH}/figuras")
    recorder = _Recorder(report)
    calculate(report, recorder)
    with report.run:
        review_source(source)
        standing = standing_of(path, report.run, report.project)
        bundle = SCRATCH if output_format in ("", "html") else None
        frame = frame_of(source, printer, report.project, standing, bundle)
        write_figures(printer.figures, folder, with_png=output_format in ("", "docx"))
        if bundle:
            _write_bundle(folder / bundle, path)
        _refresh_extension(folder, extension_files(frame["title"], frame["work"], frame["mark"]))
        typeset(report, [], "embedded")  # for all that it refuses
        notices = [str(t("render_warning", cause=notice)) for notice in report.notices]
        return {
            "cells": recorder.cells,
            "spans": recorder.spans,
            "frame": json.dumps(frame, ensure_ascii=False),
            "notices": notices,
            "mismatch": str(t("render_mismatch")),
        }


def _write_bundle(folder: Path, report: Path) -> None:
    files = bundle_files(folder)
    head = folder / BUNDLE_NAMES[0]  # every page takes it in
    files[head] += (_PREVIEW_NOTICE % json.dumps(str(t("render_preview", name=report.name)))).encode()
    write_files(files)


def _refresh_extension(folder: Path, files: dict[str, bytes]) -> None:
    """The copy that `memoria new` made must match the installed version, and this memoria's header."""
    if (folder / EXTENSION_FOLDER / "memoria.lua").is_file():
        paths = {folder / EXTENSION_FOLDER / name: content for name, content in files.items()}
        write_files(
            {p: content for p, content in paths.items() if not p.exists() or p.read_bytes() != content}
        )


def main(report: str, output_format: str, answer_file: str) -> None:
    try:
        answer = answer_for(Path(report), output_format)
    except CalcError as error:
        sys.exit(str(error))
    Path(answer_file).write_text(json.dumps(answer), "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
