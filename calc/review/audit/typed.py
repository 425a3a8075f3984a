"""Arithmetic typed as ordinary text: where it starts and ends among the words, and its LaTeX."""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from calc.review.audit.limits import FORMULA_CHARACTERS
from calc.review.audit.parser import FUNCTIONS, is_numeric, unit_named


class Typed(NamedTuple):
    row: int
    tex: str
    source: str
    after: str
    doubtful: bool
    """It may be a fragment, or no operation at all: it can be confirmed, but not refuted."""


_LETTER = r"[^\W\d_]"
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉", "0123456789-0123456789")
_CLEANING = [
    (re.compile(pattern), new)
    for pattern, new in (
        (r"-\u00ad?‐|[−–—‐‑]", "-"),
        (r"·∙|[⋅∙•]", "·"),
        (r"[\u00ad\u200b\u2060-\u2064`\r]|</?(?:b|i|em|strong)>", ""),
        (r"[\u00a0\u2009\u202f]|&nbsp;", " "),
        (r"\\([*_<>\[\]|])", r"\1"),
        (r"(?<=[\d)])\*\*(?=\d)|(?<=[\d)]) \*\* (?=\d)", "^"),
        (r"\*\*|__", ""),
        (r"(?<![\w)*])\*(?=\w)([^*]{1,200})(?<=\S)\*(?![\w(])", r"\1"),
        (r"<sup>([^<]{1,20})</sup>", r"^{\1}"),
        (r"<sub>([^<]{1,20})</sub>", r"_{\1}"),
        (r"\^(-?\d{1,2})\^", r"^{\1}"),
        (r"(?<=\w)~([\w,]{1,12})~", r"_{\1}"),
        (r"</?(?:td|th|tr|br|p|li)\b[^<>]{0,80}>", "\t"),
        (r"<=|=<", "≤"),
        (r">=", "≥"),
        (r"[-=]{1,2}>|(?<!\S)[àè](?!\S)|(?<=\d)à|[⇒⟹⟶➔\uf0e0]", "→"),  # à is an arrow in Wingdings
        (r"[≃≅]", "≈"),
        (r"(?<=\d)∘", "°"),
        (r"(?<=[=≈])[ \t]+|[ \t]+(?=[=≈])", " "),
        (
            r"(?:(?<=[\d)}])|(?<=\d k[Ngp])|(?<=\d [cm]m)|(?<=\d [mN])) : (?=[\d(])|(?<=[\d)}]):(?=[\d(])",
            " ÷ ",
        ),
        (r"(?i)\b(?:sqrt|ra[ií]z) ?(?=\()", "√"),
        (r"(?i)\bpi\b", "π"),
    )
]
_BULLET = re.compile(r"^\s*(?:[-*+·>#]+\s+|\(?\w{1,2}\)\s+(?![-+x×*·/=÷])|\d{1,2}\.-?\s+)")
_BREAK = re.compile(r"[\t→¶;]|:|(?<!\S)\|(?!\S)|[,.](?=\s|$)|\s(?:y|e|o|and|eta)\s(?![-+x×*·/=])")
_RELATION = re.compile(r"([=≈<>≤≥≠])")
_OPERATION = re.compile(r"[\d)][^\d=]{0,10}?[-+xX×*·/÷][\s({]{0,4}[\d√π]|\\frac|\\sqrt|√|[\d)]\^")
_ONLY_FIGURES = re.compile(r"[-+x×*·/()\s.,]*\d[-+x×*·/()\d\s.,]*")
_NAME = re.compile(rf"{_LETTER}+")
_SYMBOL = re.compile(rf"{_LETTER}(?:[_^]\{{[^{{}}]*\}}|[\w'′*]|[,.](?=\w))*\s*$")
_RESULT = re.compile(r"\s*[-+]?\s?\d(?:[\d.,'’]*\d)?(?: \d{3}(?!\d)(?:,\d+)?)*")
_DESIGNATION = re.compile(r"\d{2,}(?: ?[xX×/-] ?\d+){1,2}\s*(?:[cm]m)?\s*$|\d+ ?[-÷]")
_WEIGHT = re.compile(r"\(?\d{2,}(?:[xX×+]\d+){1,2}\)?(?: ?[cm]m)? ?=[^=]*/")
"""«25+5 = 3,5 kN/m²» names a floor and gives its weight."""
_HANGING = re.compile(r"[\d)] ?[+x×*·/]$")
_INTERRUPTED = re.compile(r"[\d)]\s*(?:¶|[-+x×*·/]\s*[\t¶])\s*$")
_FOOTER = 5
"""The lines that a change of page may put in the middle of an operation."""
_LEADS = re.compile(r"(?i)\b(?:es|son|será|vale|resulta|da|queda|tiene|tenemos|obtiene|total|is|are)\s*$")
_UNIT = re.compile(rf"(?<=[\d)}}²³π])\s?(?:(?<!\\){_LETTER}+(?:[234](?![\d,]))?(?:\^\{{-?\d\}})?[/·*.]?)+")
_COMMANDS = {"frac", "sqrt", "x", "X", "π"}


def statements_in(rows: list[str]) -> Iterator[Typed]:
    """`rows` are the lines or paragraphs of a document."""
    lines = [_cleaned(row) for row in rows]
    at = 0
    while at < len(lines):
        first, line = at, lines[at]
        at += 1
        while at < len(lines) and len(line) < FORMULA_CHARACTERS and _goes_on(line, lines[at]):
            line = f"{line[:-1] if line[-1] == lines[at][0] else line} {lines[at]}"
            at += 1
        if not _RELATION.search(line):
            continue
        before, following = lines[first - 1] if first else "", lines[at] if at < len(lines) else ""
        stacked = any(_ONLY_FIGURES.fullmatch(other) for other in (before, following))
        hanging = any(
            _HANGING.search(other[-20:]) for other in lines[max(first - _FOOTER, 0) : first]
        ) and not _NAME.match(line)
        hanging |= line[0] in "+-" and "=" in before and not _BULLET.match(before)
        torn = hanging or (_is_unfinished(before) and not _NAME.match(line))
        for start, piece, end in _pieces(_BULLET.sub("", line)):
            torn |= bool(_INTERRUPTED.search(start)) and not _NAME.match(piece.lstrip())
            for members, doubtful in _chains(piece):
                source = "".join(members).strip()
                # «2/3 320» is not 2/3320.
                doubtful |= any(re.search(r"/\d{1,3} \d{3}", member) for member in members)
                doubtful |= _WEIGHT.match(source) is not None
                doubtful = doubtful or stacked or torn or "\ufffd" in line
                yield Typed(first, _latex(members), source, f"{piece}{end}\n{following[:60]}", doubtful)
            torn = False


def _cleaned(row: str) -> str:
    row = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda m: f"^{{{m[0].translate(_RAISED)}}}", row)
    row = re.sub("[₀-₉]+", lambda m: f"_{{{m[0].translate(_RAISED)}}}", row)
    row = row.replace("|", "\t") if row.lstrip().startswith("|") and row.rstrip().endswith("|") else row
    for pattern, new in _CLEANING:
        row = pattern.sub(new, row)
    return row.strip()


def _goes_on(line: str, following: str) -> bool:
    if not line or not following or set(following) <= set("=-"):
        return False
    hanging = re.search(r"(?:[=≈≤≥+×·/(]|\s[-x*])$", line[-2:]) and not set(line) <= set("=-")
    if hanging and not re.match(rf"{_LETTER}[\w,]* ?=", following):
        return True
    return "=" in line and (following[0] in "=≈≤≥" or (following[0] in "+×·" and _is_unfinished(line)))


def _is_unfinished(line: str) -> bool:
    """It ends in an operation that has no result, or in a bare number that may be a numerator."""
    *others, last = _RELATION.split(line[-300:])
    if others and re.fullmatch(r"\s*[\d.,]+", last):
        return not any(_OPERATION.search(member) for member in others)
    return bool(_OPERATION.search(last)) and bool(
        re.search(r"[\d)}]$", last) or is_numeric(_member(last, True))
    )


def _pieces(line: str) -> Iterator[tuple[str, str, str]]:
    """The stretches between punctuation marks that hold a relation, with the words before and after."""
    opened: list[int] = []
    pairs = []
    for match in re.finditer(r"[(\[{}\])]", line):
        if match[0] in "([{":
            opened.append(match.start())
        elif opened:
            pairs.append((opened.pop(), match.start()))
    letters = list(line)
    for start, end in pairs[:500]:
        if "=" in line[start:end] and line[start] != "{":  # an aside, with a statement of its own
            letters[start] = letters[end] = "\t"
    line = "".join(letters)
    start = depth = 0
    done = 0
    for match in _BREAK.finditer(line + "\t"):
        depth += sum((c in "([{") - (c in ")]}") for c in line[done : match.start()])
        done = match.start()
        if depth > 0 and match[0] not in "\t→¶":
            continue
        if _RELATION.search(piece := line[start : match.start()]):
            yield line[max(start - 20, 0) : start], piece, line[match.start() : match.end() + 60]
        start, depth = match.end(), 0


def _chains(piece: str) -> Iterator[tuple[list[str], bool]]:
    """Members and signs in turn. Words after a result end a chain, and may start the next."""
    first, *rest = _RELATION.split(piece)
    head, doubtful = _head(first)
    chain = [head]
    for at in range(0, len(rest), 2):
        sign, member, is_last = rest[at], rest[at + 1], at + 2 == len(rest)
        result, words = _result(member)
        worked = sign == "=" and is_numeric(_member(chain[-1], False))
        ends = is_last or worked or _NAME.search(result) or len(words.split()) > 1
        if result and words.strip() and ends:
            yield [*chain, sign, result], doubtful
            head, doubtful = _head(words)
            chain = [head]
        else:
            chain += [sign, member]
    if chain[1:]:
        yield chain, doubtful


def _head(text: str) -> tuple[str, bool]:
    """The first member without the words before it, and whether they may have been part of it."""
    text = text[-400:]
    if is_numeric(_member(text, False)):
        return text, False
    for space in re.finditer(r"\s+(?=\S)", text):
        label, tail = text[: space.start()], text[space.end() :]
        if re.search(r"(?:[-+×*·/÷^(√]|\b[xX])$", label) or tail[0] in "-+":
            continue
        if _OPERATION.search(tail) and is_numeric(_member(tail, False)):
            worded = re.search(rf"{_LETTER}{{3}}\S*$|\bde$", label) and not re.search(
                r"\d|%|(?i:ra[ií]z)", label
            )
            return tail, not (_LEADS.search(label) or (worded and not _DESIGNATION.match(tail)))
    symbol = _SYMBOL.search(text[-60:])
    alone = symbol and not re.search(r"[-+×*·/÷(]\s*$|\d$|\sx\s$", text[: len(text) - len(symbol[0])])
    return (symbol[0] if symbol and alone else text), False


def _result(member: str) -> tuple[str, str]:
    """A number with its unit and the words that follow it, or nothing if the member is anything else."""
    number = _RESULT.match(member)
    if not number or is_numeric(_member(member, True)):
        return "", ""
    stops = [m.start() for m in re.finditer(r"[\s(]", member[:80]) if m.start() >= number.end()]
    for stop in reversed(stops):
        result, words = member[:stop], member[stop:]
        if re.match(rf"\s*(?:\(|[✓✔✗✘¡]|(?![xX]\b){_LETTER})", words) and is_numeric(_member(result, True)):
            # In «2 · 3 L + 4» the letter is a factor.
            is_factor = re.match(r"\s*\S{1,4}\s*[-+×*·/^]\s*\w|\s*\(\s*[\d-]", words) and not _NAME.search(
                result
            )
            return (
                ("", "")
                if is_factor or (_OPERATION.search(result) and "10" not in result)
                else (result, words)
            )
    return "", ""


def _latex(members: list[str]) -> str:
    closing = [sign not in "=≈" for sign in members[1::2]] + [True]
    return " ".join(text if at % 2 else _member(text, closing[at // 2]) for at, text in enumerate(members))


def _member(text: str, is_result: bool) -> str:
    text = re.sub(
        r"(?:(?<=[\d)}%°º])|(?<=[\dmc]m)|(?<=\dk[Ng])|(?<=\s))[xX](?=\s*[\d(√π]|\s+[\w\\])", "×", text
    )
    text = re.sub(r"\^\s?(-?\d+(?:[.,]\d+)?)", r"^{\1}", text)
    text = re.sub(r"_(\w+(?:,\w+)*)", r"_{\1}", text)
    # A lone letter is a unit in a result or among several figures; in «2 t» it may be a thickness.
    letters = is_result or len(re.findall(r"\d[\d.,]*", text)) > 1

    def upright(unit: re.Match[str]) -> str:
        names = _NAME.findall(unit[0])
        if not all(
            name.isascii() and unit_named(name) and (letters or len(name) > 1 or name in "mN")
            for name in names
        ):
            return unit[0]
        if names[0] in FUNCTIONS and text[unit.end() :].lstrip().startswith("("):
            return unit[0]
        return re.sub(
            rf"({_LETTER}+)([234])?",
            lambda m: rf"\text{{{m[1]}}}" + (f"^{{{m[2]}}}" if m[2] else ""),
            unit[0],
        )

    def indexed(name: re.Match[str]) -> str:
        is_index = name[1].lower() not in FUNCTIONS and name[1] not in _COMMANDS
        return f"{name[1]}_{{{name[2]}}}" if is_index else name[0]

    text = _UNIT.sub(upright, text)
    text = re.sub(rf"(?<![\w\\])({_LETTER}+)(\d+(?![.,]?\d)\w*|(?:,{_LETTER}\w*)+)", indexed, text)
    return "".join(unicodedata.normalize("NFKC", c) if c.isalpha() and c != "º" else c for c in text)
