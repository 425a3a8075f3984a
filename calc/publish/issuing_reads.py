"""Watching which files are opened, and on whose behalf.

A library keeps its caches, fonts and settings wherever the system tells it, so no folder says whose a file
is. What says it is the call: the author's files are those that the report, or this program, asks for.
"""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from importlib.util import source_from_cache
from pathlib import Path
from types import FrameType
from typing import NamedTuple

from calc.publish.installation import PACKAGE


class Opening(NamedTuple):
    read: bool
    """Whether what the file held at first could be read."""
    asked_for: bool
    """False if a library chose the file by itself."""


_watchers: list[tuple[Path, dict[Path, Opening]]] = []


@contextmanager
def watching(folder: Path) -> Iterator[dict[Path, Opening]]:
    """Gives the files opened so far, but for those of the installation."""
    _listen()
    opened: dict[Path, Opening] = {}
    _watchers.append((folder, opened))
    try:
        yield opened
    finally:
        _watchers.pop()


@cache
def _listen() -> None:
    sys.addaudithook(_note_opening)  # there is no removing one


def _note_opening(event: str, arguments: tuple[object, ...]) -> None:
    if event != "open" or not _watchers:
        return
    (folder, opened), (typed, _, flags) = _watchers[-1], arguments
    if not isinstance(typed, str | bytes | os.PathLike) or not isinstance(flags, int):
        return
    name = os.path.abspath(os.fsdecode(typed))
    with suppress(ValueError):  # a module that is already compiled is not opened itself
        name = source_from_cache(name) if name.endswith(".pyc") else name
    if is_installed(name, folder):
        return
    path = Path(name)
    asked = path.suffix == ".py" or not os.path.isabs(typed) or _is_asked_for(path, sys._getframe(1), folder)
    first = opened.get(path, Opening(not flags & (os.O_WRONLY | os.O_TRUNC | os.O_EXCL), asked))
    opened[path] = Opening(first.read, first.asked_for or asked)


def _is_asked_for(path: Path, frame: FrameType | None, folder: Path) -> bool:
    """Opened by our code or the author's, or named in the call that they made to a library."""
    entry = None
    while frame is not None and _is_library(frame.f_code.co_filename, folder):
        entry, frame = frame, frame.f_back
    if entry is None or frame is None:  # a library's thread does not tell who started it
        return True
    return any(text.endswith(path.name) for text in _texts(list(entry.f_locals.values())))


def _texts(values: Iterable[object], depth: int = 2) -> Iterator[str]:
    for value in values:
        if isinstance(value, str | os.PathLike):
            yield os.fsdecode(value)
        elif depth and isinstance(value, list | tuple | set | dict):
            yield from _texts(list(value.values() if isinstance(value, dict) else value), depth - 1)


@cache
def _is_library(code_file: str, folder: Path) -> bool:
    if code_file.startswith("<frozen "):
        return True
    ours = not os.path.isabs(code_file) or Path(code_file).resolve().is_relative_to(PACKAGE)
    return not ours and is_installed(code_file, folder)


def is_installed(name: str, folder: Path) -> bool:
    """Part of Python or of a package, rather than the author's."""
    file = Path(name)
    if {"site-packages", "dist-packages"} & {*file.parts} or file.parent.suffix in (
        ".egg-info",
        ".dist-info",
    ):
        return True
    inside = file.is_relative_to(folder)
    file = file if inside else file.resolve()
    return any(
        file.is_relative_to(root) and not (inside and folder.is_relative_to(root)) for root in _roots()
    )


@cache
def _roots() -> list[Path]:
    return [Path(root).resolve() for root in (PACKAGE, sys.prefix, sys.base_prefix)]
