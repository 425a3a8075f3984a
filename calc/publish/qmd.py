"""Reading a `.qmd` file into its header, prose and Python cells. Every line remembers where it was typed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from calc.core.errors import Place
from calc.core.files import read_text
from calc.core.yaml_text import Item, read_yaml
from calc.publish.messages import BuildError, t

REPORT_FILE = "memoria.qmd"
REPORT_MEGABYTES = 5

_FENCE = re.compile(r"(\s*)(`{3,}(?=[^`]*$)|~{3,})\s*(.*\S|)\s*$")
_EXECUTABLE = re.compile(r"\{([A-Za-z]\w*)([\s,][^}]*)?\}")
_INCLUDE = re.compile(r"\s*\{\{<\s*include\s+[\"']?(.+?)[\"']?\s*>\}\}\s*$")
_OPTION = re.compile(r"#[ \u00a0]?\|[ \u00a0]?")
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
    parts: list[Prose | Cell]

    def field(self, *keys: str) -> str:
        """A text of the header, as `field("execute", "echo")`; empty if it is not there."""
        content: object = self.header
        for key in keys:
            content = content[key].content if isinstance(content, dict) and key in content else None
        return content if isinstance(content, str) else ""

    def place(self, key: str) -> Place:
        return Place(self.path.name, self.header[key].line, key)


def find_report(path: Path) -> Path:
    """The `.qmd` that PATH stands for."""
    if not path.exists():
        raise BuildError(t("no_such_path"), Place(str(path)))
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
    header, body = _split_header(_lines(path, path.name))
    return Source(path, header, list(_parts(body, path.parent, (path,))))


def read_header(path: Path) -> Source:
    """The report without its body, which may be wrong."""
    return Source(path, _split_header(_lines(path, path.name))[0], [])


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


def _parts(lines: list[SourceLine], folder: Path, including: tuple[Path, ...]) -> Iterator[Prose | Cell]:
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
            yield from _included(include[1], line.place, folder, including)
    yield Prose(prose)


def _ends_inside_comment(prose: list[SourceLine]) -> bool:
    text = re.sub(r"`[^`\n]*`", "", "\n".join(line.text for line in prose))
    return text.rfind("<!--") > text.rfind("-->")


def _included(name: str, place: Place, folder: Path, including: tuple[Path, ...]) -> Iterator[Prose | Cell]:
    path = (folder / name).resolve()  # Quarto resolves nested includes from the main file too
    if not path.is_file():
        raise BuildError(t("no_include", name=name), place)
    if path in including:
        raise BuildError(t("include_loop", name=name), place)
    yield from _parts(_split_header(_lines(path, name))[1], folder, (*including, path))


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
