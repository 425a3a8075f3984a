"""Finding the files that a report reads, and running it again from a copy of those alone."""

import os
import shutil
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import source_from_cache
from pathlib import Path
from typing import Any

from calc.core.attachments import attached_files
from calc.core.errors import Place
from calc.core.files import cause_of, write_files
from calc.publish.execute import Report, run_report
from calc.publish.images import gather_images
from calc.publish.messages import BuildError, t
from calc.review.revisions import REVISIONS_FOLDER, Revision, is_portable

PACKAGE = Path(__file__).resolve().parents[1]
_SYSTEM = ("/usr", "/etc", "/proc", "/sys", "/dev", "/var/cache", "/System", "/Library", "/private/etc")
_IN_HOME = (
    *(".cache", ".config", ".fonts", ".local", ".matplotlib", ".ipython", ".plotly"),
    *("Library/Caches", "Library/Fonts", "AppData/Local/pint", "AppData/Local/Microsoft"),
)
_SETTINGS = ("XDG_CACHE_HOME", "XDG_CONFIG_HOME", "MPLCONFIGDIR", "WINDIR")

_watchers: list[dict[Path, bool]] = []
"""For each, the files opened so far, and whether what they held at first could be read."""


def _note_opening(event: str, arguments: tuple[Any, ...]) -> None:
    if event == "open" and _watchers and not isinstance(arguments[0], int):
        name, flags = os.path.abspath(os.fsdecode(arguments[0])), arguments[2]
        with suppress(ValueError):  # a module that is already compiled is not opened itself
            name = source_from_cache(name) if name.endswith(".pyc") else name
        _watchers[-1].setdefault(Path(name), not flags & (os.O_WRONLY | os.O_TRUNC | os.O_EXCL))


@cache
def _listen() -> None:
    sys.addaudithook(_note_opening)  # there is no removing one


def run_watched(path: Path, language: str | None = None) -> tuple[Report, list[str]]:
    """The report, and the names in its folder of all that it reads. Reading from elsewhere is refused."""
    _listen()
    opened: dict[Path, bool] = {}
    _watchers.append(opened)
    try:
        report = run_report(path, language=language)
        folder = report.source.path.parent
        with report.run:
            gather_images(report.lines, folder, report.printer)
            attached_files([])
    finally:
        _watchers.pop()
    cited = filter(None, map(report.source.field, ("bibliography", "csl")))
    opened |= {Path(os.path.abspath(folder / name)): True for name in cited}
    names = set()
    for file in (file for file, read in opened.items() if read and file.is_file()):
        file = file if file.is_relative_to(folder) else file.resolve()
        if _is_installed(file, folder) or file.is_relative_to(folder / REVISIONS_FOLDER):
            continue
        if not file.is_relative_to(folder):
            raise BuildError(t("issue_outside", name=file), Place(path.name))
        if not is_portable(name := file.relative_to(folder).as_posix()):
            raise BuildError(t("issue_bad_name", name=name), Place(path.name))
        names.add(name)
    return report, sorted(names)


def _is_installed(file: Path, folder: Path) -> bool:
    """Part of Python, of a package or of the system, rather than the author's."""
    if "site-packages" in file.parts or file.parent.suffix in (".egg-info", ".dist-info"):
        return True
    roots = [PACKAGE, *map(Path, (sys.prefix, sys.base_prefix, *_SYSTEM))]
    roots += [Path.home() / name for name in _IN_HOME]
    roots += [Path(value) for name in _SETTINGS if (value := os.environ.get(name))]
    if file.is_relative_to(folder):
        roots = [root for root in roots if not folder.is_relative_to(root.resolve())]
    return any(file.is_relative_to(root.resolve()) for root in roots)


def read_files(folder: Path, names: Sequence[str]) -> dict[str, bytes]:
    try:
        return {name: (folder / name).read_bytes() for name in names}
    except OSError as error:
        raise BuildError(t("issue_copy_failed", cause=cause_of(error)), Place(str(error.filename))) from None


@contextmanager
def working_copy(sources: Mapping[str, bytes], earlier: Sequence[Revision]) -> Iterator[Path]:
    """The folder as it was at the time of issue. Whatever the report writes there harms nothing."""
    scratch = None
    try:
        try:
            scratch = Path(tempfile.mkdtemp(prefix="memoria-")).resolve()
            folder = scratch / "memoria"
            write_files({folder / name: content for name, content in sources.items()})
            for revision in earlier:
                shutil.copytree(revision.folder, folder / REVISIONS_FOLDER / revision.folder.name)
            yield folder
        except OSError as error:
            raise BuildError(t("issue_copy_failed", cause=cause_of(error))) from None
    finally:
        if scratch is not None:
            shutil.rmtree(scratch, ignore_errors=True)
