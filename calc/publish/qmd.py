"""Reading a `.qmd` file into its header, prose and Python cells. Every line remembers where it was typed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from calc.core.errors import Place
from calc.core.files import read_text
from calc.core.yaml_text import Item, read_yaml
from calc.publish import settings
from calc.publish.chapters import REPORT_FILE as REPORT_FILE
from calc.publish.chapters import Chapter, chapters_of, left_out, main_file
from calc.publish.messages import BuildError, Notice, t
from calc.publish.settings import Project, Settings, mapping_in, merged, name_in, project_of, text_in

REPORT_MEGABYTES = 5

_FENCE = re.compile(r"(\s*)(`{3,}(?=[^`]*$)|~{3,})\s*(.*\S|)\s*$")
_EXECUTABLE = re.compile(r"\{([A-Za-z]\w*)([\s,][^}]*)?\}")
_INCLUDE = re.compile(r"\s*\{\{<\s*include\s+[\"']?(.+?)[\"']?\s*>\}\}\s*$")
_OPTION = re.compile(r"#[ \u00a0]?\|[ \u00a0]?")
_IMAGE = re.compile(r"(!\[(?:[^\[\]]|\[[^\[\]]*\])*\]\(\s*<?)(?!\w+:|//)(/?)")
_HEADING = re.compile(r"# +(.*?)\s*(?:\{((?:[#.-]|\w+=)[^{}]*)\})?\s*$")
_CLASSES = {"chapter": "", "part": ".unnumbered", "appendix": ".appendix"}
_DIAGRAMS = ("mermaid", "dot")


class SourceLine(NamedTuple):
    place: Place
    text: str


@dataclass(frozen=True)
class Prose:
    lines: list[SourceLine]
    verbatim: bool = False
    """A fenced block that is printed and not run."""


@dataclass(frozen=True)
class Cell:
    place: Place
    """Of the first line of `code`."""
    code: str
    options: dict[str, Item]
    indent: str
    commented: bool
    """Inside `<!-- -->`. Quarto runs it all the same, and so do we, so that the numbers agree."""


@dataclass(frozen=True)
class Source:
    path: Path
    header: dict[str, Item]
    """Its own, over what it inherits from the project."""
    parts: list[Prose | Cell]
    notices: tuple[Notice, ...] = ()
    """Settings without effect, and files left out."""
    chapters: tuple[Chapter, ...] = ()

    def field(self, *keys: str) -> str:
        """A text of the header, as `field("execute", "echo")`; empty if it is not there."""
        return text_in(self.header, *keys) or ""

    def place(self, key: str) -> Place:
        return settings.place_of(self.header[key], key)


def find_report(path: Path) -> Path:
    """The `.qmd` that PATH stands for. Any chapter stands for the whole memoria."""
    if not path.exists():
        raise BuildError(t("no_such_path"), Place(str(path)))
    project = project_of(path.resolve() if path.is_dir() else path.resolve().parent)
    chapters = chapters_of(project)
    members = {project.root} | {place for c in chapters if c.path for place in (c.path, c.path.parent)}
    if path.resolve() in members and (main := main_file(project, chapters)):
        return main
    if path.is_dir():
        found = sorted(p for p in path.glob("*.[qQ][mM][dD]") if not p.name.startswith(("_", ".")))
        if (path / REPORT_FILE) in found:
            found = [path / REPORT_FILE]
        if len(found) != 1:
            message = t("several_reports", names=[p.name for p in found]) if found else t("no_report")
            raise BuildError(message, Place(str(path)))
        path = found[0]
    if path.suffix.lower() != ".qmd":
        raise BuildError(t("not_a_report"), Place(str(path)))
    return path.resolve()


def read_report(path: Path) -> Source:
    project, folder = project_of(path.parent), path.parent
    source, variables = read_header(path), settings.variables_of(project, folder)
    notices = list(source.notices)
    chapters = source.chapters or (Chapter(path, Place(path.name)),)
    readers = [_Reader(project, folder, chapter, variables) for chapter in chapters]
    bodies = [reader.chapter(source, notices) for reader in readers]
    included = {file for reader in readers for file in reader.included}
    parts = [
        part for c, body in zip(chapters, bodies, strict=True) if c.path not in included for part in body
    ]
    read = included | {chapter.path for chapter in chapters if chapter.path}
    notices += [Notice(t("left_out"), Place(name_in(folder, p))) for p in left_out(project, folder, read)]
    return replace(source, parts=parts, notices=tuple(dict.fromkeys(notices)))


def read_header(path: Path) -> Source:
    """The report without its body, which may be wrong."""
    project = project_of(path.parent)
    chapters = chapters_of(project)
    chapters = chapters if main_file(project, chapters) == path.resolve() else []
    metadata, notices = settings.inherited(project, path.parent, bool(chapters))
    own = _split_header(_lines(path, path.name))[0]
    notices += settings.ignored_options(own)
    if len(chapters) > 1:  # what is said there is said of that chapter alone
        of_chapter = ("execute", "title") if "title" in project.section("book") else ("execute",)
        own = {key: item for key, item in own.items() if key not in of_chapter}
    variables = settings.variables_of(project, path.parent)
    header = {key: settings.resolved(item, variables) for key, item in merged(metadata, own).items()}
    return Source(path, header, [], tuple(notices), tuple(chapters) if len(chapters) > 1 else ())


class _Reader:
    """Of one chapter, with all that it includes."""

    def __init__(self, project: Project, folder: Path, chapter: Chapter, variables: Settings) -> None:
        self.project, self.folder, self.entry, self.variables = project, folder, chapter, variables
        self.home = chapter.path.parent if chapter.path else folder
        self.included: set[Path] = set()

    def chapter(self, source: Source, notices: list[Notice]) -> list[Prose | Cell]:
        path, place = self.entry.path, self.entry.place
        if path is None:
            return self._titled([], self.entry.title, place)
        own, body = _split_header(_lines(path, name_in(self.folder, path)))
        parts = [self._finished(part) for part in _parts(body, self, (path,))]
        if not source.chapters:
            return parts
        header: Settings = {}
        for layer in (*settings.folder_metadata(self.project, self.home, self.folder)[1:], own):
            header = merged(header, layer)
        notices += settings.ignored_options(header)
        notices += [
            Notice(t("chapter_key_ignored"), settings.place_of(item, key))
            for key, item in header.items()
            if path != source.path and key not in ("title", "execute", "format", "jupyter", "engine")
            if key not in source.header or source.header[key].plain() != item.plain()
        ]
        defaults = {k: v for k, v in mapping_in(header, "execute").items() if k in settings.CELL_DEFAULTS}
        parts = [replace(p, options=defaults | p.options) if isinstance(p, Cell) else p for p in parts]
        title = ""
        if "title" in own and (path != source.path or "title" in self.project.section("book")):
            place = settings.place_of(own["title"])
            title = str(settings.resolved(own["title"], self.variables).content or "")
        return self._titled(parts, title, place)

    def _titled(self, parts: list[Prose | Cell], title: str, place: Place) -> list[Prose | Cell]:
        typed = (line for p in parts if isinstance(p, Prose) and not p.verbatim for line in p.lines)
        if not any(_HEADING.match(line.text) for line in typed):
            title = title or settings.with_variables(self.entry.title, self.variables)
        opening = ["", f"# {' '.join(title.split())}", ""] if title else [""]
        parts = [Prose([SourceLine(place, text) for text in opening]), *parts]
        return [
            Prose([self._classed(line) for line in part.lines])
            if isinstance(part, Prose) and not part.verbatim
            else part
            for part in parts
        ]

    def _classed(self, line: SourceLine) -> SourceLine:
        name, heading = _CLASSES[self.entry.kind], _HEADING.match(line.text)
        if not name or not heading:
            return line
        return line._replace(text=f"# {heading[1]} {{{f'{heading[2] or str()} {name}'.strip()}}}")

    def _finished(self, part: Prose | Cell) -> Prose | Cell:
        """With its variables, and its images named from the report's folder."""
        if isinstance(part, Cell):
            options = {key: settings.resolved(item, self.variables) for key, item in part.options.items()}
            return replace(part, options=options)
        lines = [
            line._replace(text=settings.with_variables(line.text, self.variables)) for line in part.lines
        ]
        if self.home != self.folder and not part.verbatim:
            home = name_in(self.folder, self.home) + "/"
            text = _IMAGE.sub(lambda m: m[1] + ("" if m[2] else home), "\n".join(x.text for x in lines))
            lines = [line._replace(text=new) for line, new in zip(lines, text.split("\n"), strict=False)]
        return replace(part, lines=lines)

    def include(self, name: str, place: Place, including: tuple[Path, ...]) -> Iterator[Prose | Cell]:
        # Quarto resolves nested includes from the chapter too, and a leading slash from the project.
        path = self.project.root / name[1:] if name.startswith("/") else self.home / name
        path = (path if path.is_file() else self.home / name).resolve()
        if not path.is_file():
            raise BuildError(t("no_include", name=name), place)
        if path in including:
            raise BuildError(t("include_loop", name=name), place)
        self.included.add(path)
        shown = name if self.home == self.folder else name_in(self.folder, path)
        yield from _parts(_split_header(_lines(path, shown))[1], self, (*including, path))


def _lines(path: Path, name: str) -> list[SourceLine]:
    lines = read_text(path, REPORT_MEGABYTES).split("\n")
    if damaged := next((n for n, text in enumerate(lines, 1) if "\0" in text), None):
        raise BuildError(t("null_character"), Place(name, damaged))
    return [SourceLine(Place(name, n), text) for n, text in enumerate(lines, 1)]


def _split_header(lines: list[SourceLine]) -> tuple[dict[str, Item], list[SourceLine]]:
    start = next((i for i, line in enumerate(lines) if line.text.strip()), 0)
    if lines[start].text.strip() != "---":
        return {}, lines
    end = next((i for i in range(start + 1, len(lines)) if lines[i].text.rstrip() in ("---", "...")), None)
    if end is None:
        raise BuildError(t("header_not_closed"), lines[start].place)
    return _mapping(lines[start + 1 : end]), lines[end + 1 :]


def _mapping(lines: list[SourceLine]) -> dict[str, Item]:
    if not lines:
        return {}
    first = lines[0].place
    content = read_yaml("\n".join(line.text for line in lines), first.file, first.line or 1).content
    assert isinstance(content, dict)
    return content


def _parts(lines: list[SourceLine], reader: _Reader, including: tuple[Path, ...]) -> Iterator[Prose | Cell]:
    prose: list[SourceLine] = []
    remaining = iter(lines)
    for line in remaining:
        fence, include = _FENCE.match(line.text), _INCLUDE.match(line.text)
        if not fence and not include:
            prose.append(line)
            continue
        commented = _ends_inside_comment(prose)
        yield Prose([*prose, SourceLine(line.place, "-->")] if commented else prose)
        prose = [SourceLine(line.place, "<!--")] if commented else []
        if fence:
            part = _fenced(line, fence, remaining, commented)
            if isinstance(part, Cell) or not commented:
                yield part
        elif include and not commented:
            yield from reader.include(include[1], line.place, including)
    yield Prose(prose)


def _ends_inside_comment(prose: list[SourceLine]) -> bool:
    text = re.sub(r"`[^`\n]*`", "", "\n".join(line.text for line in prose))
    return text.rfind("<!--") > text.rfind("-->")


def _fenced(
    opening: SourceLine, fence: re.Match[str], remaining: Iterator[SourceLine], commented: bool
) -> Prose | Cell:
    indent, ticks, info = fence.groups()
    inner: list[SourceLine] = []
    for closing in remaining:
        if closing.text.strip().startswith(ticks) and not closing.text.strip().strip(ticks[0]):
            break
        inner.append(closing)
    else:
        raise BuildError(t("fence_not_closed"), opening.place)
    language = _EXECUTABLE.fullmatch(info)
    if not language or language[1] in _DIAGRAMS:
        shown = opening._replace(text=re.sub(r"\{\{(\w+)\}\}", r"\1", opening.text))
        return Prose([shown, *inner, closing], verbatim=True)
    if language[1] != "python":
        raise BuildError(t("other_language", language=language[1]), opening.place)
    if (language[2] or "").strip():
        raise BuildError(t("options_in_braces"), opening.place)
    inner = [line._replace(text=line.text.removeprefix(indent)) for line in inner]
    while inner and not inner[0].text.strip():
        inner.pop(0)
    count = next((i for i, line in enumerate(inner) if not _OPTION.match(line.text)), len(inner))
    options = _mapping([line._replace(text=_OPTION.sub("", line.text, 1)) for line in inner[:count]])
    place = inner[count].place if count < len(inner) else opening.place
    return Cell(place, "\n".join(line.text for line in inner[count:]), options, indent, commented)
