"""Quarto syntax that would come out wrong, found before typesetting so that it gets its line."""

import re
from collections.abc import Iterator
from functools import lru_cache

from calc.core.errors import Place
from calc.publish.messages import BuildError, Notice, t
from calc.publish.qmd import Source, SourceLine

_CODE = re.compile(
    r"^[ \t]*(`{3,}|~{3,})[^`\n]*\n.*?^[ \t]*\1[ \t]*$|<!--.*?-->|(?<![`\\])(`++)[^`\n]++\2", re.M | re.S
)
_MATH = re.compile(r"\$\$(?:[^$\n]++|\n(?!\s*\n))++\$\$|\$(?=\S)(?:[^$\n]|\n(?!\s*\n))+?(?<=\S)\$(?!\d)")
_LOST_IN_MATH = re.compile(r"\\(?:color|tag|label|ref|eqref)\b")
_HTML_TAG = re.compile(r"</?(?!br\b|div\b|span\b)[A-Za-z][A-Za-z0-9-]*(?:\s[^<>\n]*)?/?>")
_NEEDS_QUARTO = re.compile(
    r"(?<!\{)\{\{<\s*[\w-]+|^[ \t]*:{3,}[ \t]*(?:panel-\w+|columns?\b)"
    r"|\{[^{}\n]*?(?<![\w-])(?P<attribute>\.(?:panel-\w+|columns?(?:-[\w-]+)?|aside|grid|proof|remark|solution)\b"
    r"|layout(?:-\w+)?=|(?:when|unless)-(?:meta|profile)="
    r"|#(?:thm|lem|cor|prp|cnj|def|exm|exr|sol|rem|alg|lst|nte|tip|wrn|imp|cau)-)",
    re.M,
)
_DIAGRAM = re.compile(r"\s*`{3,}\s*\{(?:mermaid|dot)\}")
_HEADER_KEYS = (
    *("title", "subtitle", "abstract", "author", "date", "lang", "toc", "toc-depth", "number-sections"),
    *("execute", "format", "jupyter", "engine", "editor", "bibliography", "csl", "cambios"),
)


def blank_out(pattern: re.Pattern[str], text: str) -> str:
    """The text with every match turned to spaces, so that offsets still hold."""
    return pattern.sub(lambda match: "\n".join([" " * len(line) for line in match[0].split("\n")]), text)


def prose_of(lines: list[SourceLine]) -> str:
    """The Markdown without its code, comments and escaped characters."""
    return _prose("\n".join([line.text for line in lines]))


@lru_cache(maxsize=1)
def _prose(markdown: str) -> str:
    return re.sub(r"\\[^A-Za-z\n]", "  ", blank_out(_CODE, markdown))


def place_at(lines: list[SourceLine], text: str, offset: int) -> Place:
    return lines[text.count("\n", 0, offset)].place


def refuse_lost_syntax(lines: list[SourceLine], with_quarto: bool) -> None:
    prose = prose_of(lines)
    plain = blank_out(_MATH, prose)
    for math in _MATH.finditer(prose):
        if lost := _LOST_IN_MATH.search(math[0]):
            raise BuildError(
                t("lost_in_math", name=lost[0]), place_at(lines, prose, math.start() + lost.start())
            )
    if (unclosed := plain.find("$$")) >= 0:
        raise BuildError(t("math_not_closed"), place_at(lines, plain, unclosed))
    if tag := _HTML_TAG.search(plain):
        raise BuildError(t("raw_html", tag=tag[0]), place_at(lines, plain, tag.start()))
    _refuse_unbalanced_divs(lines, plain)
    if with_quarto:
        return
    if found := _NEEDS_QUARTO.search(plain):
        name = (found["attribute"] or found[0]).strip()
        raise BuildError(t("needs_quarto", name=name), place_at(lines, plain, found.start()))
    for line in lines:
        if _DIAGRAM.match(line.text):
            raise BuildError(t("needs_quarto", name=line.text.strip()), line.place)


def _refuse_unbalanced_divs(lines: list[SourceLine], plain: str) -> None:
    opened: list[int] = []
    for fence in re.finditer(r"^[ \t]*:{3,}[ \t]*(\S)?", plain, re.M):
        if fence[1]:
            opened.append(fence.start())
        elif not opened:
            raise BuildError(t("div_not_opened"), place_at(lines, plain, fence.start()))
        else:
            opened.pop()
    if opened:
        raise BuildError(t("div_not_closed"), place_at(lines, plain, opened[-1]))


def ignored_header_keys(source: Source) -> Iterator[Notice]:
    prose = "\n".join(line.text for part in source.parts for line in getattr(part, "lines", ()))
    for key in source.header:
        if key not in _HEADER_KEYS and not re.search(rf"\{{\{{<\s*meta\s+{re.escape(key)}\b", prose):
            yield Notice(t("header_key_ignored"), source.place(key))
