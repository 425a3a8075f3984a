"""What a document states, read from its finished Markdown, so that nothing is printed and not recorded.

The equations of steps and checks, and the values in tables of data, are left out: the records hold them.
"""

import re
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple, NotRequired, TypedDict

from calc.present.figure_data import drawing_data, drawing_texts

if TYPE_CHECKING:
    from calc.present.printer import Printer

CELL_BREAK = " ¦ "

_DIV = re.compile(r":{3,}\s*(.*)")
_FENCE = re.compile(r"`{3,}|~{3,}")
_OWNER = re.compile(r'data-(element|step|check)="([^"]+)"')
_DATUM = re.compile(r'\.datum data-step="([^"]+)"\}(?: \| .*?(?= \|)|\u00a0=\u00a0.*)')
_RELATION = re.compile(r"(?<!\\)\$[^$]+\$")
_SIGN = re.compile(r"[=<>]|\\[lg]e")
_IMAGE = re.compile(r"!\[(.*)\]\(([^()\s]+)\)(?:\{.*\})?")
_RULE = re.compile(r"\|(?:\s*:?-+:?\s*\|)+")
_CLAUSE = re.compile(r"\[((?:\\.|[^\[\]\\])*)\]\{\.clause[^{}]*\}")
_SPAN = re.compile(r"(?<!\\)\[((?:\\.|[^\[\]\\])*)\](?:\(#[^()]*\)|\{\s*[#.][^{}]*\})")
_MARKUP = re.compile(r"(\$[^$]+\$)|\\([^\w\s])|\*\*|\\$|<!-- -->|\s*\{#[^{}]*\}$")


class Line(NamedTuple):
    text: str
    typed: bool = False
    """Whether it stands as the author wrote it, with nothing calculated in it."""


class Statement(TypedDict):
    kind: str
    """`prose`, `text`, `table`, `figure`, or the words around a `step` or a `check`."""
    element: str
    text: str
    id: NotRequired[str]
    columns: NotRequired[str]
    rows: NotRequired[list[str]]
    data: NotRequired[dict[str, list[float]]]


def plain_text(markdown: str) -> str:
    """Citations go between ‹ and ›, since their numbers are no results."""
    text, found = _CLAUSE.sub(r"‹\1›", markdown), "[" in markdown
    while found:
        text, count = _SPAN.subn(r"\1", text)
        found = count > 0
    return re.sub(r"[ \t\n]+", " ", _MARKUP.sub(lambda match: match[1] or match[2] or "", text)).strip()


class _Place(NamedTuple):
    element: str = ""
    kind: str = ""
    id: str = ""


def _blocks(lines: Iterable[Line]) -> Iterator[list[Line]]:
    """Paragraphs, tables and code blocks; and, each by itself, the lines that open and close a div."""
    block: list[Line] = []
    fence = ""
    for line in lines:
        text = line.text.strip()
        if fence or (not block and (opening := _FENCE.match(text)) and "`" not in text[opening.end() :]):
            block.append(Line(text, line.typed))
            if not fence:
                fence = text[: len(text) - len(text.lstrip(text[0]))]
            elif text.startswith(fence):
                yield block
                block, fence = [], ""
        elif text and not text.startswith(":::"):
            block.append(Line(text, line.typed))
        else:
            yield from filter(None, (block, [Line(text)] if text else []))
            block = []
    if block:
        yield block


def statements_of(printer: "Printer", lines: Iterable[Line]) -> list[Statement]:
    reader = _Reader(printer)
    for block in _blocks(lines):
        reader.read([line.text for line in block], all(line.typed for line in block))
    return reader.found


class _Reader:
    def __init__(self, printer: "Printer") -> None:
        run = printer.run
        self.printer = printer
        self.names = {printer.anchor(e): e.name for e in run.elements if e in printer.shown}
        self.names |= {printer.anchor(v): name for v, name in run.steps.items() if v in printer.shown}
        self.names |= {printer.anchor(c): name for c, name in run.checks.items() if c in printer.shown}
        self.places = [_Place()]
        self.found: list[Statement] = []

    def read(self, lines: list[str], typed: bool) -> None:
        first, place = lines[0], self.places[-1]
        if div := _DIV.match(first):
            self._enter(div[1])
        elif typed:
            self._add("prose", plain_text(" ".join(lines)))
        elif _FENCE.match(first):
            for line in lines[1:-1]:
                self._add("text", " ".join(line.split()))
        elif place.kind or '.datum data-step="' in "".join(lines):
            self._working(lines, place)
        elif len(lines) > 1 and _RULE.fullmatch(lines[1]):
            self.found.append(
                Statement(
                    kind="table",
                    element=place.element,
                    text="",
                    columns=_row(first),
                    rows=[_row(line) for line in lines[2:]],
                )
            )
        elif first.startswith(": ") and self.found and self.found[-1]["kind"] == "table":
            self.found[-1]["text"] += plain_text(" ".join(lines)[2:])
        elif len(lines) == 1 and (image := _IMAGE.fullmatch(first)):
            self._figure(plain_text(image[1]), image[2])
        else:
            self._add("text", plain_text(" ".join(lines)))

    def _enter(self, attributes: str) -> None:
        place = self.places[-1]
        if not attributes:
            del self.places[max(len(self.places) - 1, 1) :]
        elif owner := _OWNER.search(attributes):
            name = self.names.get(owner[2], "")
            self.places.append(
                _Place(name) if owner[1] == "element" else _Place(place.element, owner[1], name)
            )
        else:
            is_working = attributes in ("{.step}", "{.data}")
            self.places.append(place._replace(kind="step") if is_working else place)

    def _add(self, kind: str, text: str, name: str = "") -> None:
        last = self.found[-1] if self.found else None
        if text and name and last and (last["kind"], last.get("id")) == (kind, name):
            last["text"] += f" {text}"
        elif text:
            self.found.append(Statement(kind=kind, element=self.places[-1].element, text=text))
            if name:
                self.found[-1]["id"] = name

    def _working(self, lines: list[str], place: _Place) -> None:
        if lines[0].startswith("$$"):
            if place.id and not (self.found and self.found[-1].get("id") == place.id):
                self._add(place.kind, "…", place.id)
            return
        for line in lines[2:] if len(lines) > 1 and _RULE.fullmatch(lines[1]) else lines:
            if datum := _DATUM.search(line):
                line = f"{line[: datum.start()]}.datum}}{line[datum.end() :]}"
            text = _row(line) if line.startswith("|") else plain_text(_without_relations(line))
            self._add(place.kind or "step", text, self.names.get(datum[1], "") if datum else place.id)

    def _figure(self, caption: str, path: str) -> None:
        figure = Statement(kind="figure", element=self.places[-1].element, text=caption)
        if drawing := self.printer.drawings.get(path):
            figure["rows"] = [plain_text(text) for text in drawing_texts(drawing)]
            figure["data"] = drawing_data(drawing)
        elif path in self.printer.plots:
            figure["rows"], figure["data"] = self.printer.plots[path]
        else:
            figure["rows"] = [path.rpartition("/")[2]]  # named by its content
        self.found.append(figure)


def _without_relations(markdown: str) -> str:
    return _RELATION.sub(lambda math: "…" if _SIGN.search(math[0]) else math[0], markdown)


def _row(line: str) -> str:
    line = _without_relations(line) if ".checked}" in line else line
    return plain_text(re.sub(r"\s*(?<!\\)\|\s*", CELL_BREAK, line.removeprefix("|").removesuffix("|")))
