"""A typesetting job: a scratch folder with the finished Markdown and all that it refers to."""

import json
import os
import re
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

from calc.core.errors import Place
from calc.publish.bibliography import citing_header, unreadable
from calc.publish.bundle import bundle_files
from calc.publish.execute import Report
from calc.publish.frame import frame_of
from calc.publish.images import gather_images, write_figures
from calc.publish.issuing_marks import standing_of
from calc.publish.messages import BuildError, t
from calc.publish.syntax import conditions_of
from calc.publish.word import reference_docx

EXTENSION = Path(__file__).with_name("extension")
EXTENSION_FOLDER = "_extensions/memoria"
FORMATS = ("pdf", "html", "docx")
DOCUMENT = "document.qmd"
FRAME = "frame.json"
SCRATCH = ".memoria"
"""Beside a report: working files, which may be deleted at any time."""

_NO_DATE = "2000-01-01"
_FROM_FILTER = re.compile(r"MEMORIA-ERROR (\w+) ([^\t\n]*)\t?(.*)")
_BAD_MATH = re.compile(r"Could not convert TeX math\s+(.*?), rendering as TeX:?\s*(.*?)(?:\n\S|\Z)", re.S)


@dataclass(frozen=True)
class Job:
    report: Report
    folder: Path
    frame: dict[str, Any]

    @property
    def epoch(self) -> int:
        """File formats insist on a date. They get the project's, never the clock's."""
        day = datetime.fromisoformat(max(self.frame["date"] or _NO_DATE, "1980-01-02"))
        return int(day.replace(tzinfo=UTC).timestamp())

    @property
    def environment(self) -> dict[str, str]:
        return os.environ | {"SOURCE_DATE_EPOCH": str(self.epoch), "TZ": "UTC"}

    def place_of(self, *texts: str) -> Place:
        """Where the report says the first of `texts` that it does say, or else the report."""
        return next(filter(None, map(self._saying, texts)), Place(self.report.source.path.name))

    def _saying(self, text: str) -> Place | None:
        first = text.strip().split("\n")[0].strip()
        whole = re.compile(re.escape(first) + r"(?![\w-])")  # @fig-a is not @fig-alzado
        lines = [line for line in self.report.lines if first and first in line.text]
        lines = [line for line in lines if whole.search(line.text)] or lines
        if lines:
            return lines[0].place
        source = self.report.source
        keys = (key for key, item in source.header.items() if first and first in str(item.plain()))
        return next(map(source.place, keys), None)

    def refuse_complaints(self, log: str) -> None:
        """Pandoc and Quarto end well after these, and leave the fault in print."""
        log = re.sub(r"\x1b\[[0-9;]*m", "", log)
        if found := _FROM_FILTER.search(log):
            kind, text, detail = map(str.strip, found.groups())
            if kind == "bibliography":
                raise unreadable(self.report.source, detail)
            raise BuildError(
                t(f"filter_{kind}", text=text, detail=detail), self.place_of(text + detail, text)
            )
        if found := _BAD_MATH.search(log):
            formula = " ".join(found[1].split())
            command = re.search(r"control sequence (\\\w+)", found[2])
            cause = (
                command[1] if command else t("math_line_break" if "\\\\" in formula else "math_unbalanced")
            )
            place = self.place_of(command[1] if command else found[1], *_pieces(found[1]))
            raise BuildError(t("bad_math", text=formula, cause=cause), place)
        if found := re.search(r"(?:Unable to resolve crossref @|Citeproc: citation )(\S+)", log):
            raise BuildError(t("filter_reference", text=f"@{found[1]}"), self.place_of(f"@{found[1]}"))
        if found := re.search(r"Could not fetch resource '?([^\s':]+)", log):
            raise BuildError(t("no_image", name=found[1]), self.place_of(found[1]))


def _pieces(formula: str) -> list[str]:
    """What the filter leaves as it was typed, longest first."""
    return sorted(
        re.split(r"\\(?:begin|end)\{aligned\}|\\text\{[^}]*\}|\\\\|\\qquad|[&\n]", formula), key=len
    )[::-1]


def extension_files(title: str = "", work: str = "", mark: str = "") -> dict[str, bytes]:
    """The Quarto extension, with this running header and footer in its Word reference."""
    files = {path.name: path.read_bytes() for path in sorted(EXTENSION.iterdir()) if path.is_file()}
    return files | {"reference.docx": reference_docx(title, work, mark)}


def prepare(report: Report, folder: Path, formats: tuple[str, ...]) -> Job:
    source = report.source
    (folder / EXTENSION_FOLDER).mkdir(parents=True)
    markdown = gather_images(report.lines, source.path.parent, report.printer)
    standing = report.standing or standing_of(source.path, report.run, report.project, report.overridden)
    frame = frame_of(source, report.printer, report.project, standing, "." if "html" in formats else None)
    header: dict[str, Any] = {
        "memoria-frame": FRAME,
        "lang": report.run.language,
        "engine": "markdown",
        "code-annotations": "false",
    }
    if for_filter := citing_header(source, folder) | conditions_of(report.lines, source):
        header["memoria-header"] = json.dumps(for_filter, ensure_ascii=False)
    for name, content in extension_files(frame["title"], frame["work"], frame["mark"]).items():
        (folder / EXTENSION_FOLDER / name).write_bytes(content)
    for path, content in bundle_files(folder).items() if "html" in formats else ():
        path.write_bytes(content)
    write_figures(report.printer.figures, folder, with_png="docx" in formats)
    (folder / FRAME).write_bytes(json.dumps(frame, ensure_ascii=False).encode())
    settings = "".join(f"{key}: {value}\n" for key, value in header.items())
    (folder / DOCUMENT).write_bytes(f"---\n{settings}---\n\n{markdown}\n".encode())
    return Job(report, folder, frame)
