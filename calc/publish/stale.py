"""Outputs that the last build did not refresh. None is left looking current, and no edited one is lost.

After a build, those of other data are renamed. What cannot be renamed, what is not known to be ours, and
everything after a failed build stays in place, listed in a notice beside it.
"""

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from calc.core.errors import CalcError, Place
from calc.core.files import bytes_of, cause_of, rename, write_files
from calc.publish.job import FORMATS, SCRATCH
from calc.publish.messages import BuildError, Notice, t
from calc.review.revisions import RESULTS, REVISIONS_FOLDER, digest

OUTPUT_FOLDER = "salida"
STALE, EDITED = "DESACTUALIZADO", "EDITADO"


class Written(NamedTuple):
    report: str
    sha256: str
    edition: str
    """A digest of what the memoria said, in whatever format; empty if that cannot be told."""
    was: str = ""
    """Its name before it was set aside."""


class OutputFolder:
    def __init__(self, source: Path, out: Path | None = None) -> None:
        usual = source.parent / OUTPUT_FOLDER
        self.source, self.path = source, out or usual
        self.notice = self.path / f"{source.stem}.{STALE}.txt"
        where = self.path.resolve()
        self._is_usual = where == usual.resolve()
        where = where.relative_to(source.parent) if where.is_relative_to(source.parent) else where
        self._record = source.parent / SCRATCH / f"{digest(ascii(where.as_posix()).encode())[:12]}.outputs"
        self._written = self._recorded()

    def _recorded(self) -> dict[str, Written]:
        with suppress(OSError, ValueError, TypeError, AttributeError):
            listed = json.loads(self._record.read_bytes())
            present = {path.name for path in self.path.iterdir()}
            return {name: Written(*entry) for name, entry in listed.items() if name in present}
        return {}

    def _outputs(self) -> list[str]:
        """Those of this report that are there under their own names."""
        names = {name for name, it in self._written.items() if it.report == self.source.name and not it.was}
        usual = {RESULTS, *(f"{self.source.stem}.{suffix}" for suffix in FORMATS)} - self._written.keys()
        return sorted(name for name in names | usual if (self.path / name).is_file())

    def _is_untouched(self, name: str) -> bool:
        content = bytes_of(self.path / name)
        return content is not None and name in self._written and digest(content) == self._written[name].sha256

    def refresh(self, contents: Mapping[str, bytes], edition: str) -> list[Notice]:
        """Write these files, and deal with the rest."""
        try:
            notices = self._spare_edits(contents)
            write_files({self.path / name: content for name, content in contents.items()})
            for name, content in contents.items():
                self._written[name] = Written(self.source.name, digest(content), edition)
                self._drop_copies(name)
            return notices + self._retire_others(contents, edition)
        finally:
            if REVISIONS_FOLDER not in self._record.parts:
                with suppress(CalcError):
                    write_files({self._record: json.dumps(self._written, sort_keys=True).encode()})

    def _spare_edits(self, contents: Mapping[str, bytes]) -> list[Notice]:
        """A PDF signed in place, or a DOCX with the author's corrections."""
        notices = []
        for name in sorted(contents.keys() & self._written.keys() - {RESULTS}):
            if bytes_of(self.path / name) not in (None, contents[name]) and not self._is_untouched(name):
                try:
                    notices.append(Notice(t("output_edited", name=name, new=self._set_aside(name, EDITED))))
                except OSError as error:
                    message = t("output_edited_stays", cause=cause_of(error))
                    raise BuildError(message, Place(str(self.path / name))) from None
        return notices

    def _retire_others(self, contents: Mapping[str, bytes], edition: str) -> list[Notice]:
        notices, left = [], []
        for name in self._outputs():
            known = self._written.get(name)
            if known and (
                name in contents or (edition and known.edition == edition and self._is_format(name))
            ):
                continue
            if any(_is_same_file(self.path / name, self.path / fresh) for fresh in contents):
                del self._written[name]  # on Windows and macOS, a name that has only changed its case
            elif known or self._is_usual:
                try:
                    notices.append(Notice(t("output_set_aside", name=name, new=self._set_aside(name, STALE))))
                except OSError:
                    left.append(name)
            else:
                left.append(name)
        if left:
            return [*notices, self._flag(left)]
        with suppress(OSError):
            self.notice.unlink()
        return notices

    def _is_format(self, name: str) -> bool:
        return name in (f"{self.source.stem}.{suffix}" for suffix in FORMATS)

    def _set_aside(self, name: str, why: str) -> str:
        self._drop_copies(name)
        path = self.path / name
        marks = (why if n == 1 else f"{why}-{n}" for n in count(1))
        target = next(new for mark in marks if not (new := path.with_stem(f"{path.stem}.{mark}")).exists())
        rename(path, target)
        if name in self._written:
            self._written[target.name] = self._written.pop(name)._replace(was=name)
        return target.name

    def _drop_copies(self, name: str) -> None:
        """Only those that still hold what we wrote."""
        for copy in [copy for copy, it in self._written.items() if it.was == name]:
            if self._is_untouched(copy):
                with suppress(OSError):
                    (self.path / copy).unlink()
                    del self._written[copy]

    def _flag(self, names: list[str]) -> Notice:
        message = t("outputs_stale", names=names)
        with suppress(OSError):  # on a full disk its name alone may fit
            self.notice.write_bytes(f"{message}\n".encode())
        return Notice(message, Place(str(self.path)))

    def flag_all(self) -> Notice | None:
        names = self._outputs()
        return self._flag(names) if names else None


def _is_same_file(one: Path, other: Path) -> bool:
    return one.name != other.name and one.name.casefold() == other.name.casefold() and one.samefile(other)


@contextmanager
def flagging_failure(source: Path, out: Path | None = None) -> Iterator[None]:
    """Around running a report and building it. The error gets a note that names what is left behind."""
    try:
        yield
    except BaseException as error:
        with suppress(OSError):
            if notice := OutputFolder(source, out).flag_all():
                error.add_note(str(notice))
        raise
