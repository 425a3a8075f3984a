"""Finding the files that a report reads, and running it again from a copy of those alone."""

import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

from calc.core.attachments import attached_files
from calc.core.errors import Place
from calc.core.files import bytes_of, cause_of
from calc.publish.bibliography import cited_files
from calc.publish.execute import Report, run_report
from calc.publish.images import gather_images
from calc.publish.issuing_reads import Opening, is_installed, watching
from calc.publish.messages import BuildError, t
from calc.publish.qmd import find_report
from calc.publish.scratch import scratch_folder
from calc.review.revisions import REVISIONS_FOLDER, Revision, is_portable

_TEXT_SOURCES = (".qmd", ".md", ".py", ".yml", ".yaml")


def run_watched(path: Path, language: str | None = None) -> tuple[Report, list[str]]:
    """The report, and the names in its folder of all that it reads. Reading from elsewhere is refused."""
    folder = find_report(path).parent
    with watching(folder) as opened:
        report = run_report(path, language=language)
        with report.run:
            gather_images(report.lines, folder, report.printer)
            attached_files([])
    cited = cited_files(report.source)
    opened |= {Path(os.path.abspath(folder / name)): Opening(read=True, asked_for=True) for name in cited}
    names = set()
    for file in _authors_files(opened):
        file = file if file.is_relative_to(folder) else file.resolve()
        if is_installed(str(file), folder) or file.is_relative_to(folder / REVISIONS_FOLDER):
            continue
        if not file.is_relative_to(folder):
            raise BuildError(t("issue_outside", name=file), Place(path.name))
        if not is_portable(name := file.relative_to(folder).as_posix()):
            raise BuildError(t("issue_bad_name", name=name), Place(path.name))
        names.add(name)
    return report, sorted(names)


def _authors_files(opened: Mapping[Path, Opening]) -> list[Path]:
    """A library may open a file long after it was given the name, as with a font; the sources name it."""
    read = {file: how.asked_for for file, how in opened.items() if how.read and file.is_file()}
    typed = b"\n".join(bytes_of(f) or b"" for f, asked in read.items() if asked and f.suffix in _TEXT_SOURCES)
    return [file for file, asked in read.items() if asked or _is_named(file, typed)]


def _is_named(file: Path, typed: bytes) -> bool:
    return bool(file.suffix) and os.fsencode(file.name) in typed


def read_files(folder: Path, names: Sequence[str]) -> dict[str, bytes]:
    try:
        return {name: (folder / name).read_bytes() for name in names}
    except OSError as error:
        raise BuildError(t("issue_copy_failed", cause=cause_of(error)), Place(str(error.filename))) from None


@contextmanager
def working_copy(sources: Mapping[str, bytes], earlier: Sequence[Revision]) -> Iterator[Path]:
    """The folder as it was at the time of issue. Whatever the report writes there harms nothing."""
    with scratch_folder() as scratch:
        folder = Path(scratch).resolve() / "memoria"
        for name, content in sources.items():
            path = Path(scratch, folder.name, name)
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        for revision in earlier:
            shutil.copytree(
                revision.folder, Path(scratch, folder.name, REVISIONS_FOLDER, revision.folder.name)
            )
        yield folder
