"""A report under a plain `quarto render`, where Quarto's Jupyter kernel runs the cells.

The kernel gets a run, as in `memoria build`. After each cell, what the Lua filter needs (the frame and the
figures) is left in `.memoria/`; the filter deletes the frame as it reads it, so none is ever stale.
"""

import json
import os
import sys
from pathlib import Path
from typing import Any

from calc.core.data import DATA_FILE, Entry, apply_settings, read_data
from calc.core.files import write_files
from calc.core.run import Run
from calc.present.hook import markdown_for
from calc.present.printer import Printer
from calc.publish.bundle import bundle_files
from calc.publish.execute import closed_ledger, language_of
from calc.publish.frame import frame_of
from calc.publish.images import write_figures
from calc.publish.issuing_marks import standing_of
from calc.publish.job import EXTENSION_FOLDER, SCRATCH, extension_files
from calc.publish.outputs import is_record_list, listing_of
from calc.publish.pasted import plain_python
from calc.publish.project import read_project
from calc.publish.qmd import read_report
from calc.publish.slips import review_source

_ALIVE = "memoria_run"
"""Quarto's daemon keeps modules between renders, and clears the cells' names."""


class _Session:
    def __init__(self, shell: Any) -> None:
        self.shell = shell
        self.path = (
            Path(os.environ.get("QUARTO_DOCUMENT_PATH", ".")).resolve() / os.environ["QUARTO_DOCUMENT_FILE"]
        )
        self.begin()

    def begin(self) -> None:
        self.source = read_report(self.path)
        self.run = Run(language_of(self.source)).__enter__()
        review_source(self.source)
        self.printer = self.run.printer = Printer(self.run, f"{SCRATCH}/figuras")
        self.written: set[str] = set()
        self.shell.user_ns[_ALIVE] = self.run
        data = read_data(self.path.with_name(DATA_FILE))
        apply_settings(data)
        self.project = read_project(self.source, data)
        self.mark = ""
        self._refresh_extension()
        self.bundle = SCRATCH if _may_be("html") else None
        if self.bundle:
            write_files(bundle_files(self.path.parent / self.bundle))

    def _refresh_extension(self) -> None:
        """The copy that `memoria new` made must match the installed version, and this memoria's header."""
        folder = self.path.parent / EXTENSION_FOLDER
        if (folder / "memoria.lua").is_file():
            files = extension_files(self.source.field("title"), self.project.get("obra", ""), self.mark)
            paths = {folder / name: content for name, content in files.items()}
            write_files(
                {p: content for p, content in paths.items() if not p.exists() or p.read_bytes() != content}
            )

    def before_cell(self, *_: object) -> None:
        if self.shell.user_ns.get(_ALIVE) is not self.run:
            self.begin()

    def after_cell(self, *_: object) -> None:
        fresh = {name: content for name, content in self.printer.figures.items() if name not in self.written}
        write_figures(fresh, self.path.parent, with_png=_may_be("docx"))
        self.written |= fresh.keys()
        closed_ledger(self.run)
        standing = standing_of(self.path, self.run, self.project)
        if standing.mark != self.mark:
            self.mark = standing.mark
            self._refresh_extension()
        parts = frame_of(self.source, self.printer, self.project, standing, self.bundle)
        frame = json.dumps(parts, ensure_ascii=False)
        write_files({self.path.parent / SCRATCH / f"{self.path.stem}.json": frame.encode()})

    def install(self) -> None:
        self.shell.events.register("pre_run_cell", self.before_cell)
        self.shell.events.register("post_run_cell", self.after_cell)
        self.shell.input_transformers_cleanup.append(
            lambda lines: plain_python("".join(lines)).splitlines(keepends=True)
        )
        evaluate = self.shell.user_expressions  # the `{python}` spans
        self.shell.user_expressions = lambda spans: evaluate(
            {name: plain_python(code.strip(), "eval") for name, code in spans.items()}
        )
        formatters = self.shell.display_formatter.formatters
        for kind in (list, tuple):
            formatters["text/markdown"].for_type(
                kind, lambda items: self._block(items) if is_record_list(items) else None
            )
        for scalar in (str, float, Entry):
            formatters["text/markdown"].for_type(scalar, markdown_for)
        for module in ("pandas", "pandas.core.frame", "pandas.core.series"):
            for name in ("DataFrame", "Series"):
                formatters["text/markdown"].for_type_by_name(
                    module, name, lambda table: self._block(listing_of(table))
                )
                for other in ("text/html", "text/latex"):
                    formatters[other].for_type_by_name(module, name, lambda _: None)

    def _block(self, thing: object) -> str:
        return f"\n\n{self.printer.block(thing)}\n\n"


def _may_be(output_format: str) -> bool:
    try:
        info = json.loads(Path(os.environ["QUARTO_EXECUTE_INFO"]).read_text("utf-8"))
        return bool(info["format"]["identifier"]["base-format"] == output_format)
    except (KeyError, OSError, ValueError):
        return True


def start() -> None:
    shell = sys.modules["IPython"].get_ipython()
    if shell is not None:
        _Session(shell).install()
