"""The files that make up one memoria, as `_quarto.yml` lists them."""

import os
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path
from typing import NamedTuple

from calc.core.data import DATA_FILE
from calc.core.errors import Place
from calc.core.yaml_text import Item
from calc.publish.messages import BuildError, t
from calc.publish.settings import Project, name_in, place_of
from calc.review.revisions import REVISIONS_FOLDER

REPORT_FILE = "memoria.qmd"

_EVERY_FILE = ("*.qmd", "**/*.qmd", "*.md", "*.ipynb")
"""These only tell Quarto what it may render; two reports in a folder stay two."""


class Chapter(NamedTuple):
    path: Path | None
    """None for a part that is only a title."""
    place: Place
    title: str = ""
    kind: str = "chapter"
    """Or `part`, or `appendix`."""


def chapters_of(project: Project) -> list[Chapter]:
    """Empty unless the project is one memoria in several files."""
    book = project.section("book")
    listed = [
        *_listed(book.get("chapters"), project.root, "chapter"),
        *_listed(book.get("appendices"), project.root, "appendix"),
    ]
    seen = set()
    for chapter in listed:
        if chapter.path and chapter.path in seen:
            raise BuildError(t("chapter_repeated", name=chapter.path.name), chapter.place)
        seen.add(chapter.path)
    if listed and main_file(project, listed) is None:
        raise BuildError(t("no_main_chapter"), listed[0].place)
    listed = listed or _rendered(project)
    return listed if main_file(project, listed) else []


def main_file(project: Project, chapters: list[Chapter]) -> Path | None:
    """The one that lies beside the data and names the documents."""
    paths = [c.path for c in chapters if c.path and c.path.parent == project.root and c.path.suffix != ".md"]
    return next((path for path in paths if path.name == REPORT_FILE), next(iter(paths), None))


def _items(item: Item | None) -> list[Item]:
    if item is None or item.content is None:
        return []
    return item.content if isinstance(item.content, list) else [item]


def _listed(entries: Item | None, root: Path, kind: str) -> Iterator[Chapter]:
    for entry in _items(entries):
        fields = entry.content if isinstance(entry.content, dict) else {"file": entry}
        for key, item in fields.items():
            if key not in ("part", "chapters", "file", "href", "text"):
                raise BuildError(t("bad_chapter"), place_of(item, key))
        texts = {key: item.content for key, item in fields.items() if isinstance(item.content, str)}
        name, part = texts.get("file") or texts.get("href"), texts.get("part")
        if part and part.endswith((".qmd", ".md")):
            yield Chapter(_file(root, part, entry), place_of(entry), kind="part")
        elif part:
            yield Chapter(None, place_of(entry), part, "part")
        elif not name:
            raise BuildError(t("bad_chapter"), place_of(entry))
        if name and name.strip("-"):  # dashes are a rule in Quarto's sidebar
            yield Chapter(_file(root, name, entry), place_of(entry), texts.get("text", ""), kind)
        yield from _listed(fields.get("chapters"), root, kind)


def _file(root: Path, name: str, entry: Item) -> Path:
    path = root / name.lstrip("/")
    if not path.is_file():
        raise BuildError(t("no_include", name=name), place_of(entry))
    if path.suffix.lower() not in (".qmd", ".md"):
        raise BuildError(t("bad_chapter"), place_of(entry))
    return path.resolve()


def _patterns(project: Project) -> Iterator[tuple[str, Item]]:
    for entry in _items(project.section("project").get("render")):
        if not isinstance(entry.content, str) or not entry.content.strip("/"):
            raise BuildError(t("bad_chapter"), place_of(entry))
        yield entry.content.removeprefix("./"), entry


def _rendered(project: Project) -> list[Chapter]:
    wanted = [(pattern, entry) for pattern, entry in _patterns(project) if not pattern.startswith("!")]
    if all(pattern in _EVERY_FILE for pattern, _ in wanted):
        return []
    found: dict[Path, Chapter] = {}
    for pattern, entry in wanted:
        glob = pattern.strip("/").replace("**.", "**/*.")
        glob += "/**/*.qmd" if (project.root / glob).is_dir() else "/*.qmd" if glob.endswith("**") else ""
        if any(sign in glob for sign in "*?["):
            paths = [path for path in sorted(project.root.glob(glob)) if _is_input(path, project.root)]
        else:
            paths = [_file(project.root, pattern, entry)]
        for path in paths:
            if not is_excluded(project, path) and not _is_another_report(path.parent, project.root):
                found.setdefault(path.resolve(), Chapter(path.resolve(), place_of(entry)))
    return list(found.values())


def _is_input(path: Path, root: Path) -> bool:
    hidden = any(part.startswith(("_", ".")) for part in Path(name_in(root, path)).parts if part != "..")
    is_text = path.suffix.lower() == ".qmd" or (path.suffix == ".md" and path.stem != "README")
    return is_text and not hidden and REVISIONS_FOLDER not in Path(name_in(root, path)).parts


def _is_another_report(inner: Path, folder: Path) -> bool:
    return inner != folder and any((inner / name).exists() for name in (DATA_FILE, "_quarto.yml"))


def is_excluded(project: Project, path: Path) -> bool:
    name = name_in(project.root, path)
    refused = [pattern[1:].strip("/") for pattern, _ in _patterns(project) if pattern.startswith("!")]
    return any(fnmatchcase(name, pattern) or fnmatchcase(name, f"{pattern}/*") for pattern in refused)


def left_out(project: Project, folder: Path, read: set[Path]) -> list[Path]:
    """The `.qmd` files in the report's folder, one level below it or beside a chapter, that were not read."""
    listed = {path.parent for path in read if path.is_relative_to(folder)}
    below = {
        inner
        for inner in folder.glob("[!.]*/")
        if inner.name not in (REVISIONS_FOLDER, "_extensions") and os.access(inner, os.R_OK | os.X_OK)
        if not _is_another_report(inner, folder) and not (inner / REPORT_FILE).exists()
    }
    found = (path for inner in listed | below for path in inner.glob("[!.]*.[qQ][mM][dD]"))
    return sorted(path for path in found if path.resolve() not in read and not is_excluded(project, path))
