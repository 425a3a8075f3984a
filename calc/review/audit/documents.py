"""The formulas of a file, each with its place."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from calc.core.errors import InputError, Place
from calc.core.files import read_text
from calc.core.texts import Texts
from calc.review.audit import limits
from calc.review.audit.omml import docx_paragraphs

t = Texts("calc.review.audit")


class Formula(NamedTuple):
    line: int
    """In a DOCX, the number of the paragraph."""
    tex: str
    after: str = ""
    """The words that follow, where a comparison may be denied."""
    is_math: bool = True


_ENVIRONMENTS = "equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math"
_OPENING = re.compile(rf"\\begin\{{(?:{_ENVIRONMENTS})\*?\}}|\\.|\$\$?")
_CLOSING = {"$$": "$$", "$": "$", "\\[": "\\]", "\\(": "\\)"}
_PROSE_ARITHMETIC = re.compile(r"\d ?[-+x×*·/] ?\(?\d[^=\n]{0,80}= ?-?\d")


def read_formulas(path: Path) -> list[Formula]:
    place, is_docx = Place(str(path)), path.suffix.lower() == ".docx"
    most = limits.DOCX_BYTES if is_docx else limits.TEXT_BYTES
    if not path.is_file():
        raise InputError(t("no_file"), place)
    if path.stat().st_size > most:
        raise InputError(t("too_large", megabytes=most // 10**6), place)
    if is_docx:
        found = []
        for number, (words, equations) in enumerate(docx_paragraphs(path), 1):
            found += [Formula(number, tex, words[-60:]) for tex in equations]
            if _PROSE_ARITHMETIC.search(words):
                found.append(Formula(number, words, is_math=False))
        return found
    if path.suffix.lower() in (".pdf", ".doc", ".odt", ".rtf", ".xlsx") or "\0" in (text := read_text(path)):
        raise InputError(t("not_text"), place)
    return text_formulas(re.sub(r"(?<!\\)%.*", "", text) if path.suffix.lower() == ".tex" else text, place)


def text_formulas(text: str, place: Place | None = None) -> list[Formula]:
    found: list[Formula] = []
    prose = []
    line, done = 1, 0
    for opened, start, end, closed in _spans(text):
        if len(found) == limits.FORMULAS:
            raise InputError(t("too_many_formulas", count=limits.FORMULAS), place)
        prose += [text[done:opened], "¶" + "\n" * text.count("\n", opened, closed)]
        line += text.count("\n", done, start)
        found.append(Formula(line, text[start:end], re.split(r"[\n$]", text[closed : closed + 60])[0]))
        line, done = line + text.count("\n", start, closed), closed
    for number, words in enumerate("".join([*prose, text[done:]]).split("\n"), 1):
        if "=" in words and _PROSE_ARITHMETIC.search(words):
            found.append(Formula(number, words, is_math=False))
    return sorted(found, key=lambda formula: formula.line)


def _spans(text: str) -> Iterator[tuple[int, int, int, int]]:
    at, absent = 0, set()
    while match := _OPENING.search(text, at):
        opening, at = match[0], match.end()
        closing = opening.replace("begin", "end") if "begin" in opening else _CLOSING.get(opening)
        if closing is None or closing in absent:
            continue
        end = text.find(closing, at)
        if end < 0:
            absent.add(closing)
        elif opening != "$" or not re.search(r"\n[ \t\r]*\n", text[at:end]):  # or else it is a price
            yield match.start(), at, end, end + len(closing)
            at = end + len(closing)
