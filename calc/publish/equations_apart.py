"""Generated equations, converted beside the rest of the document and once for each shape.

Converting mathematics is half of pandoc's work, and it uses one core. Steps that differ only in their numbers
have one shape, so a second member, or the next save of a preview, needs no conversion at all.
"""

import re
from collections.abc import Callable
from typing import NamedTuple

from calc.present.equations import NUMBER_TEXT

_MARK = "zqmarkqz"
"""Encloses the index of an equation in the document, and of a number in a shape. No writer escapes it."""
_MARKED = re.compile(f"{_MARK}(\\d+){_MARK}")
_FENCED_OR_EQUATION = re.compile(
    r"^(?P<fence>`{3,}|~{3,}).*\n(?:.*\n)*?(?P=fence)[`~]*[ \t]*$"
    r'|^::: \{\.equation data-numbers="(?P<anchors>[\w -]*)"\}\n\n\$\$(?P<tex>.+)\$\$\n\n:::$',
    re.M,
)
_MOST_SHAPES = 20_000
_known: dict[tuple[str, str], str] = {}
"""By writer and shape."""


class _Writer(NamedTuple):
    name: str
    block: str
    """What the filter and pandoc make of an equation's div."""


WRITERS = {
    "pdf": _Writer("typst", "#m-fits[\n{equation}\n\n]"),
    "html": _Writer("html", '<div class="equation" data-numbers="{anchors}">\n{equation}\n</div>'),
}


class _Equation(NamedTuple):
    shape: str
    numbers: list[str]
    anchors: str


class EquationsApart:
    """`markdown` is the document with a mark in place of each equation."""

    def __init__(self, document: str, output_format: str) -> None:
        self._writer = WRITERS[output_format]
        self._equations: list[_Equation] = []
        self._converted: dict[str, str] = {}
        self.markdown = _FENCED_OR_EQUATION.sub(self._set_aside, document)

    @staticmethod
    def suits(output_format: str, *texts: str) -> bool:
        """Not if the author's own `texts` could be taken for a mark."""
        return output_format in WRITERS and not any(_MARK in text for text in texts)

    def _set_aside(self, found: re.Match[str]) -> str:
        if found["fence"]:
            return found[0]
        first, *rest = NUMBER_TEXT.split(found["tex"])
        slots = [f"\\text{{{_MARK}{index}{_MARK}}}{after}" for index, after in enumerate(rest[1::2])]
        self._equations.append(_Equation(first + "".join(slots), rest[::2], found["anchors"]))
        return f"```{{={self._writer.name}}}\n{_MARK}{len(self._equations) - 1}{_MARK}\n```"

    def convert(self, pandoc: Callable[[str], str]) -> None:
        """`pandoc` turns Markdown into the writer's text."""
        name = self._writer.name
        self._converted = {eq.shape: _known.get((name, eq.shape), "") for eq in self._equations}
        if new := [shape for shape, text in self._converted.items() if not text]:
            between = f"{_MARK}-{_MARK}"
            written = pandoc(f"\n\n```{{={name}}}\n{between}\n```\n\n".join(f"$${shape}$$" for shape in new))
            self._converted |= zip(new, map(str.strip, written.split(between)), strict=True)
        if len(_known) > _MOST_SHAPES:
            _known.clear()
        _known.update({(name, shape): text for shape, text in self._converted.items()})

    def restored(self, written: str) -> str:
        """The converted document, with its equations."""
        return _MARKED.sub(lambda mark: self._block(self._equations[int(mark[1])]), written)

    def _block(self, equation: _Equation) -> str:
        pieces = _MARKED.split(self._converted[equation.shape])
        assert len(set(pieces[1::2])) == len(equation.numbers), "pandoc lost a number's mark"
        pieces[1::2] = [equation.numbers[int(index)] for index in pieces[1::2]]
        return self._writer.block.format(equation="".join(pieces), anchors=equation.anchors)
