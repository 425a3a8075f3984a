"""A stretch of LaTeX: how wide it is, how tightly it binds, and where a line may break inside it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

SUM, PRODUCT, FRACTION, ATOM = range(4)
LINE_WIDTH = 39.0
"""In ems: the text block of the PDF, less the indent and a margin for the error of our estimates."""
WIDEST_PIECE = LINE_WIDTH - 9

Piece = tuple[str, float]


@dataclass(slots=True)
class Tex:
    text: str
    width: float
    binding: int
    number: Any = None
    """In SI, what the written digits give."""
    parts: Sequence[tuple[str, "Tex"]] = ()
    """Operands, each after its operator. A line may break between them, and nowhere else."""

    @property
    def pieces(self) -> list[Piece]:
        """The stretches that cannot be broken, each with its width."""
        if not self.parts:
            return [(self.text, self.width)]
        pieces: list[Piece] = []
        for operator, part in self.parts:
            (first, width), *rest = part.pieces
            pieces += [
                (f"{operator} {first}", width + _room(operator)) if operator else (first, width),
                *rest,
            ]
        return pieces


def _room(operator: str) -> float:
    return 0.8 if operator == "\\cdot" else 1.3


def chain(parts: Sequence[tuple[str, Tex]], binding: int, number: Any) -> Tex:
    words, width = [], 0.0
    for operator, part in parts:
        width += part.width
        if operator:
            words.append(operator)
            width += _room(operator)
        words.append(part.text)
    return Tex(" ".join(words), width, binding, number, parts)


def followed(tex: Tex, tail: str, room: float, binding: int, number: Any) -> Tex:
    """With something that stays beside its end: an exponent, a unit, a closing bracket."""
    if not tex.parts:
        return Tex(tex.text + tail, tex.width + room, binding, number)
    *first, (operator, last) = tex.parts
    parts = [*first, (operator, followed(last, tail, room, binding, None))]
    return Tex(tex.text + tail, tex.width + room, binding, number, parts)


def fenced(inner: Tex, left: str = "(", right: str = ")", before: str = "", after: str = "") -> Tex:
    room = 1.2 + (2.0 if before else 0.0) + (1.2 if after else 0.0)
    if inner.width + room <= WIDEST_PIECE:
        return Tex(
            f"{before}\\left{left}{inner.text}\\right{right}{after}", inner.width + room, ATOM, inner.number
        )
    # Brackets that stretch cannot span a line break.
    (first, width), *rest = inner.pieces
    opened = [(f"{before}{left}{first}", width + room / 2), *rest]
    parts = [("", Tex(text, width, ATOM)) for text, width in opened]
    return followed(chain(parts, ATOM, None), right + after, room / 2, ATOM, inner.number)


def bound(inner: Tex, binding: int) -> Tex:
    return inner if inner.binding >= binding else fenced(inner)


def as_one(tex: Tex) -> Tex:
    """A term stays on one line if it can."""
    if not tex.parts or tex.width > WIDEST_PIECE:
        return tex
    return Tex(tex.text, tex.width, tex.binding, tex.number)
