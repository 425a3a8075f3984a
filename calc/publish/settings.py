"""What a Quarto project says of a report: `_quarto.yml`, `_metadata.yml` and `_variables.yml`."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from calc.core.errors import Place
from calc.core.files import read_text
from calc.core.yaml_text import Item, read_yaml
from calc.publish.messages import BuildError, Notice, t
from calc.review.revisions import REVISIONS_FOLDER, SOURCES_FOLDER

Settings = dict[str, Item]

CELL_DEFAULTS = ("eval", "echo", "include", "output", "warning", "error")
FROM_THE_CLOCK = ("today", "now", "last-modified")
VARIABLE = re.compile(r"(?<!\{)\{\{<\s*var\s+([\w.-]+)\s*>\}\}")

_MEGABYTES = 1
_STRUCTURE = {"project": ("type", "render"), "book": ("chapters", "appendices")}
_NOT_METADATA = (*_STRUCTURE, "format", "editor")
_EXECUTE = (*CELL_DEFAULTS, "daemon", "message")


@dataclass(frozen=True)
class Project:
    root: Path
    settings: Settings
    """Of `_quarto.yml`; empty if there is none."""

    def section(self, name: str) -> Settings:
        return mapping_in(self.settings, name)


def project_of(folder: Path) -> Project:
    """The nearest one at or above `folder`. An issued revision has only what it froze."""
    for root in (folder, *folder.parents):
        if path := _yaml_in(root, "_quarto"):
            settings = _read_once(path, folder, path.stat().st_mtime_ns, path.stat().st_size)
            # Reading makes a file a source of the revision; one above that only lists formats is not.
            is_source = root == folder or settings.keys() - set(_NOT_METADATA) or "book" in settings
            return Project(root, _read(path, folder) if is_source else settings)
        if root.name == SOURCES_FOLDER and REVISIONS_FOLDER in (above.name for above in root.parents[:3]):
            break
    return Project(folder, {})


def _yaml_in(folder: Path, stem: str) -> Path | None:
    return next((path for end in (".yml", ".yaml") if (path := folder / f"{stem}{end}").is_file()), None)


def _read(path: Path | None, folder: Path) -> Settings:
    if path is None:
        return {}
    content = read_yaml(read_text(path, _MEGABYTES), name_in(folder, path)).content
    assert isinstance(content, dict)
    return content


@lru_cache(maxsize=64)
def _read_once(path: Path, folder: Path, *_version: int) -> Settings:
    return _read(path, folder)


def name_in(folder: Path, path: Path) -> str:
    return Path(os.path.relpath(path, folder)).as_posix()


def place_of(item: Item, key: str | None = None) -> Place:
    return Place(item.file, item.line, key) if key else Place(item.file, item.line)


def mapping_in(settings: Settings, key: str) -> Settings:
    content = settings[key].content if key in settings else None
    return content if isinstance(content, dict) else {}


def text_in(settings: Settings, *keys: str) -> str | None:
    content: object = settings
    for key in keys:
        content = content[key].content if isinstance(content, dict) and key in content else None
    return content if isinstance(content, str) else None


def merged(below: Settings, above: Settings) -> Settings:
    result = below | above
    for key in below.keys() & above.keys():
        if mapping_in(below, key) and isinstance(above[key].content, dict):
            content = merged(mapping_in(below, key), mapping_in(above, key))
            result[key] = Item(content, above[key].file, above[key].line)
    return result


def folder_metadata(project: Project, inner: Path, folder: Path) -> list[Settings]:
    """Each `_metadata.yml` from the project's root down to `inner`, as the report in `folder` names it."""
    steps = [step for step in (*reversed(inner.parents), inner) if step.is_relative_to(project.root)]
    return [_rebased(_read(_yaml_in(step, "_metadata"), folder), step, folder) for step in steps]


def inherited(project: Project, folder: Path, as_book: bool) -> tuple[Settings, list[Notice]]:
    """The metadata under the header of a report in `folder`, and what the project asks in vain."""
    notices = [
        Notice(t("setting_ignored"), place_of(item, key))
        for key, item in project.section("project").items()
        if key not in _STRUCTURE["project"]
        or (key == "type" and item.content not in ("default", "book"))
        or (key == "type" and item.content == "book" and "book" not in project.settings)
    ]
    book = {key: item for key, item in project.section("book").items() if key not in _STRUCTURE["book"]}
    layers = [_rebased(own, project.root, folder) for own in (project.settings, book if as_book else {})]
    metadata: Settings = {}
    for layer in (*layers, *folder_metadata(project, folder, folder)):
        notices += ignored_options(layer)
        metadata = merged(metadata, {key: item for key, item in layer.items() if key not in _NOT_METADATA})
    if text_in(metadata, "date") in FROM_THE_CLOCK:
        notices.append(Notice(t("date_from_clock"), place_of(metadata.pop("date"), "date")))
    return metadata, notices


def _rebased(settings: Settings, origin: Path, folder: Path) -> Settings:
    """With the files that it names in `origin` named from `folder`."""

    def moved(item: Item) -> Item:
        if isinstance(item.content, list):
            return Item([moved(each) for each in item.content], item.file, item.line)
        if isinstance(item.content, str) and origin != folder:
            return Item(name_in(folder, origin / item.content), item.file, item.line)
        return item

    return {key: moved(item) if key in ("bibliography", "csl") else item for key, item in settings.items()}


def ignored_options(settings: Settings) -> Iterator[Notice]:
    """Those nested under `execute` and `format`."""
    for key, item in mapping_in(settings, "execute").items():
        if key not in _EXECUTE and not (key in ("freeze", "cache") and item.content == "false"):
            yield Notice(t("setting_ignored"), place_of(item, key))
    formats = mapping_in(settings, "format")
    for name in formats:
        for key, item in mapping_in(formats, name).items():
            yield Notice(t("format_option_ignored"), place_of(item, key))


def variables_of(project: Project, folder: Path) -> Settings:
    return _read(_yaml_in(project.root, "_variables"), folder)


def with_variables(text: str, variables: Settings) -> str:
    """One that is not defined stays as typed."""

    def value(match: re.Match[str]) -> str:
        found = text_in(variables, *match[1].split("."))
        return match[0] if found is None else " ".join(found.split())

    return VARIABLE.sub(value, text)


def resolved(item: Item, variables: Settings) -> Item:
    content = item.content
    if isinstance(content, dict):
        content = {key: resolved(each, variables) for key, each in content.items()}
    elif isinstance(content, list):
        content = [resolved(each, variables) for each in content]
    elif content and (missing := VARIABLE.search(content := with_variables(content, variables))):
        raise BuildError(t("no_variable", name=missing[1]), place_of(item))
    return Item(content, item.file, item.line)
