"""The formulas of a file, each with its place."""

import re
from collections.abc import Iterator
from itertools import accumulate, chain
from pathlib import Path
from typing import NamedTuple

from calc.core.errors import InputError, Place
from calc.core.files import read_text
from calc.core.texts import Texts
from calc.review.audit import limits
from calc.review.audit.omml import docx_paragraphs
from calc.review.audit.typed import statements_in

t = Texts("calc.review.audit")


class Formula(NamedTuple):
    line: int
    """In a DOCX, the number of the paragraph; in a PDF, of the page."""
    tex: str
    after: str = ""
    """The words that follow, where a comparison may be denied."""
    source: str = ""
    """The text as it was typed, if it is not LaTeX."""
    doubtful: bool = False
    unread: str = ""
    """Why there is nothing to read here."""
    section: int = 0
    nearby: frozenset[str] = frozenset()
    """The numbers in the words just before it."""


_ENVIRONMENTS = "equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math"
_OPENING = re.compile(rf"\\begin\{{(?:{_ENVIRONMENTS})\*?\}}|\\.|\$\$?")
_CLOSING = {"$$": "$$", "$": "$", "\\[": "\\]", "\\(": "\\)"}
_HEADING = re.compile(r"\s*(?:#+\s|\\(?:sub)*section|\d+(?:\.\d+)*[.-]*\s+[A-ZÁÉÍÓÚ][^\W\d]{3}[^=]*$)")
_NEARBY = 12
_MATH_ITALIC = re.compile("[\U0001d400-\U0001d7cb]")
"""The mark of an equation copied as text, whose exponents and fractions end up on the lines around."""


class _Row(NamedTuple):
    place: int
    words: str
    is_heading: bool = False
    doubtful: bool = False


def place_in(path: Path) -> str:
    """What the places of this file are counted in."""
    return {".docx": "paragraph", ".pdf": "page"}.get(path.suffix.lower(), "line")


def read_formulas(path: Path) -> list[Formula]:
    place, suffix = Place(str(path)), path.suffix.lower()
    most = {".docx": limits.DOCX_BYTES, ".pdf": limits.PDF_BYTES}.get(suffix, limits.TEXT_BYTES)
    if not path.is_file():
        raise InputError(t("no_file"), place)
    if path.stat().st_size > most:
        raise InputError(t("too_large", megabytes=most // 10**6), place)
    if suffix == ".docx":
        return _docx_formulas(path)
    if suffix == ".pdf":
        return _pdf_formulas(path)
    if suffix in (".doc", ".odt", ".rtf", ".xlsx") or "\0" in (text := read_text(path)):
        raise InputError(t("not_text"), place)
    return text_formulas(re.sub(r"(?<!\\)%.*", "", text) if suffix == ".tex" else text, place)


def _docx_formulas(path: Path) -> list[Formula]:
    rows, found = [], []
    for at, paragraph in enumerate(docx_paragraphs(path)):
        rows.append(_Row(at + 1, paragraph.words, paragraph.is_heading))
        found += [(at, Formula(at + 1, tex, paragraph.words[-60:])) for tex in paragraph.equations]
        if paragraph.has_object:
            found.append((at, Formula(at + 1, "", unread="object")))
    return _with_typed(rows, found, Place(str(path)))


def _pdf_formulas(path: Path) -> list[Formula]:
    from calc.review.audit.pdf import pdf_pages

    rows: list[_Row] = []
    found = []
    for number, page in enumerate(pdf_pages(path), 1):
        if page.unread:
            found.append((len(rows), Formula(number, "", unread=page.unread)))
        rows += [_Row(number, line, doubtful=page.recognised) for line in page.lines or [""]]
    return _with_typed(rows, found, Place(str(path)))


def text_formulas(text: str, place: Place | None = None) -> list[Formula]:
    text = re.sub(r"\r\n?", "\n", text)
    found: list[tuple[int, Formula]] = []
    prose = []
    line, done = 1, 0
    for opened, start, end, closed in _spans(text):
        if len(found) == limits.FORMULAS:
            raise InputError(t("too_many_formulas", count=limits.FORMULAS), place)
        prose += [text[done:opened], "¶" + "\n" * text.count("\n", opened, closed)]
        line += text.count("\n", done, start)
        after = re.split(r"[\n$]", text[closed : closed + 60])[0]
        found.append((line - 1, Formula(line, text[start:end], after)))
        line, done = line + text.count("\n", start, closed), closed
    lines = "".join([*prose, text[done:]]).split("\n")
    copied = [_MATH_ITALIC.search(words) is not None for words in lines]
    rows = [
        _Row(at + 1, words, doubtful=any(copied[max(at - _NEARBY, 0) : at + _NEARBY]))
        for at, words in enumerate(lines)
    ]
    return _with_typed(rows, found, place)


def _with_typed(rows: list[_Row], found: list[tuple[int, Formula]], place: Place | None) -> list[Formula]:
    """Adds the arithmetic in the rows to the formulas found in them, and gives each its surroundings."""
    for typed in statements_in([row.words for row in rows]):
        if len(found) >= limits.FORMULAS:
            raise InputError(t("too_many_formulas", count=limits.FORMULAS), place)
        row = rows[typed.row]
        formula = Formula(row.place, typed.tex, typed.after, typed.source, typed.doubtful or row.doubtful)
        found.append((typed.row, formula))
    sections = list(accumulate(int(row.is_heading or bool(_HEADING.match(row.words))) for row in rows))
    numbers = [() if "=" in row.words else re.findall(r"\d+(?:[.,]\d+)*", row.words)[:50] for row in rows]
    return [
        formula._replace(
            section=sections[at], nearby=frozenset(chain(*numbers[max(at - _NEARBY, 0) : at + 1]))
        )
        for at, formula in sorted(found, key=lambda pair: pair[0])
    ]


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
