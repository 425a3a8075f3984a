"""Keeping an output that typesetting would only make again, byte for byte.

The calculation always runs. An output is kept only if everything that the typesetter would get is what it
got then, and the file still holds what it gave. Any doubt costs a typesetting, never a stale document.
"""

import hashlib
import json
import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path

from calc import __version__
from calc.core.errors import CalcError
from calc.core.files import write_files
from calc.publish.bundle import BUNDLE_NAMES
from calc.publish.engines import Engine
from calc.publish.installation import library_version
from calc.publish.job import DOCUMENT, FRAME, SCRATCH, Job
from calc.review.revisions import REVISIONS_FOLDER

_LIBRARIES = ("typst", "pypandoc-binary")
_REACHES_OUT = re.compile(r"\{\s*=\w|\{\{<|url\(|@import|\b(?:src|file)\s*=|%%\||//\|")
"""Raw blocks, shortcodes, styles and diagram options can name files that the job does not hold."""


def _digest(parts: Iterable[bytes]) -> str:
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()


@cache
def _program() -> str:
    """Our code counts too: it gives the typesetter its options, and changes within a version number."""
    versions = [__version__, *map(library_version, _LIBRARIES)]
    code = [path.read_bytes() for path in sorted(Path(__file__).parent.glob("*.py"))]
    return _digest([*map(str.encode, versions), *code])


def _is_self_contained(job: Job) -> bool:
    text = "".join((job.folder / name).read_text("utf-8") for name in (DOCUMENT, FRAME))
    gathered = re.findall(r"!\[(?:\\.|[^\[\]\\]|\[[^\[\]]*\])*\]\(\s*([^\s)]+)", text)
    held = sum(name in job.report.printer.figures for name in gathered)
    return held == text.count("![") and not _REACHES_OUT.search(text)


def _inputs_digest(job: Job, engine: Engine) -> str:
    settings = sorted(item for item in os.environ.items() if item[0].startswith(("QUARTO_", "TYPST_")))
    parts = [ascii((_program(), engine.name, str(engine.description), settings)).encode()]
    for path in sorted(path for path in job.folder.rglob("*") if path.is_file()):
        parts += [path.relative_to(job.folder).as_posix().encode(), path.read_bytes()]
    return _digest(parts)


def edition_of(job: Job) -> str:
    """A digest of what the memoria says, whichever formats the job is for. Empty if the job cannot tell."""
    if not _is_self_contained(job):
        return ""
    figures = job.report.printer.figures  # they are named after their content
    by_format = {FRAME, *BUNDLE_NAMES, *figures, *(f"{name}.png" for name in figures)}
    parts = [json.dumps(job.frame | {"browser": None}, sort_keys=True).encode()]
    for path in sorted(path for path in job.folder.rglob("*") if path.is_file()):
        if (name := path.relative_to(job.folder).as_posix()) not in by_format:
            parts += [name.encode(), path.read_bytes()]
    return _digest(parts)


class Reuse:
    """The outputs of `source` that are already in `folder`, and the record that vouches for them."""

    def __init__(self, source: Path, folder: Path) -> None:
        self._source, self._folder = source, folder
        self._record = source.parent / SCRATCH / f"{source.name}.typeset"
        self._inputs = ""
        self.kept: dict[str, bytes] = {}
        """By format."""
        self.edition = ""

    def _seal(self, output_format: str, content: bytes) -> str:
        return _digest([self._inputs.encode(), output_format.encode(), content])

    def _seals(self) -> dict[str, str]:
        try:
            seals = json.loads(self._record.read_bytes())
        except (OSError, ValueError):
            return {}
        return seals if isinstance(seals, dict) else {}

    def find(self, job: Job, engine: Engine, formats: Iterable[str]) -> dict[str, bytes]:
        """Call it before the typesetter adds its own files to the job."""
        self.edition = edition_of(job)
        if not self.edition:
            return {}
        self._inputs, seals = _inputs_digest(job, engine), self._seals()
        for name in formats:
            with suppress(OSError):
                content = (self._folder / f"{self._source.stem}.{name}").read_bytes()
                if seals.get(name) == self._seal(name, content):
                    self.kept[name] = content
        return self.kept

    def record(self, outputs: Mapping[str, bytes]) -> None:
        """`outputs` are by format. The output folder and an issued revision never get a file from here."""
        place = self._record.resolve()
        if (
            not self._inputs
            or place.is_relative_to(self._folder.resolve())
            or REVISIONS_FOLDER in place.parts
        ):
            return
        seals = self._seals() | {name: self._seal(name, content) for name, content in outputs.items()}
        with suppress(CalcError, OSError):
            write_files({self._record: json.dumps(seals, sort_keys=True).encode()})
