"""Quarto syntax that would come out wrong, found before typesetting so that it gets its line."""

import re
from collections.abc import Iterator
from functools import lru_cache

from calc.core.errors import Place
from calc.publish.bibliography import CITING_KEYS
from calc.publish.messages import BuildError, Notice, t
from calc.publish.qmd import Source, SourceLine

_CODE = re.compile(
    r"^[ \t]*(`{3,}|~{3,})[^`\n]*\n.*?^[ \t]*\1[ \t]*$|<!--.*?-->|(?<![`\\])(`++)[^`\n]++\2", re.M | re.S
)
_MATH = re.compile(r"\$\$(?:[^$\n]++|\n(?!\s*\n))++\$\$|\$(?=\S)(?:[^$\n]|\n(?!\s*\n))+?(?<=\S)\$(?!\d)")
_LOST_IN_MATH = re.compile(r"\\(?:color|tag|label|ref|eqref)\b")
_HTML_TAG = re.compile(r"</?(?!br\b|div\b|span\b)[A-Za-z][A-Za-z0-9-]*(?:\s[^<>\n]*)?/?>")
_SHORTCODE = re.compile(r"\{\{<\s*([\w-]+)")
_CONDITION = re.compile(r"""(?<![\w-])(?:when|unless)-(format|meta|profile)=["']?([^\s"'}]*)(?=[^{}\n]*\})""")
_FORMATS = re.compile(
    r"(?:memoria-)?(?:html(?:[45]|:js)?|pdf|typst|docx)"
    r"|latex|beamer|epub|revealjs|pptx|odt|rtf|markdown|gfm|commonmark|ipynb|jats|asciidoc|dashboard"
)
_DIV_FENCE = re.compile(r"^([ \t]*):{3,}[ \t]*(.*)", re.M)
_PAGE = re.compile(r"(?:^|\.)(landscape|pagebreak)(?![\w-])")
_CONDITIONAL = re.compile(r"(?:^|\.)content-(?:visible|hidden)\b")
_RAW = re.compile(r"(?:^[ \t]*`{3,}[ \t]*|`)\{=(html5?|typst|openxml)\}")
_NOTE = re.compile(r"(?P<start>^[ ]{0,3})?\[\^(?P<name>[^\]\s]+)\](?P<colon>:)?", re.M)
_LATE_HEADER = re.compile(r"(?:\A|^[ \t]*\n)(---)[ \t]*\n[\w-]+:\s(?:.*\n)+?(?:---|\.\.\.)[ \t]*$", re.M)
_DIAGRAM = re.compile(r"\s*`{3,}\s*\{(?:mermaid|dot)\}")
_HEADER_KEYS = (
    *("title", "subtitle", "abstract", "author", "date", "lang", "toc", "toc-depth", "number-sections"),
    *("execute", "format", "jupyter", "engine", "editor", "cambios", *CITING_KEYS),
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


def refuse_lost_syntax(lines: list[SourceLine]) -> None:
    """The same for every engine: the filter leaves Quarto nothing of its own to do."""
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
    _refuse_misplaced_divs(lines, plain)
    _refuse_loose_notes(lines, plain)
    if found := _SHORTCODE.search(plain):
        raise BuildError(t("shortcode", name=found[1]), place_at(lines, plain, found.start()))
    if found := _LATE_HEADER.search(plain):
        raise BuildError(t("late_header"), place_at(lines, plain, found.start(1)))
    for found in _CONDITION.finditer(plain):
        if found[1] == "profile" or (found[1] == "format" and not _FORMATS.fullmatch(found[2])):
            raise BuildError(
                t("bad_condition", text=found[0].replace('"', "")), place_at(lines, plain, found.start())
            )
    for line in _outside_code(lines):
        if _DIAGRAM.match(line.text):
            raise BuildError(t("diagram", name=line.text.strip("` ")), line.place)


def _outside_code(lines: list[SourceLine]) -> Iterator[SourceLine]:
    """The lines, with only the opening one of each fenced block."""
    fence = ""
    for line in lines:
        text = line.text.strip()
        if not fence:
            yield line
            fence = found[0] if (found := re.match(r"`{3,}(?=[^`]*$)|~{3,}", text)) else ""
        elif text.startswith(fence) and not text.strip(fence[0]):
            fence = ""


def _refuse_misplaced_divs(lines: list[SourceLine], plain: str) -> None:
    opened: list[re.Match[str]] = []
    for fence in _DIV_FENCE.finditer(plain):
        if fence[2].strip():
            if (page := _PAGE.search(fence[2])) and not all(_lets_in(page[1], outer[2]) for outer in opened):
                raise BuildError(t("page_inside_block"), place_at(lines, plain, fence.start()))
            opened.append(fence)
        elif not opened:
            raise BuildError(t("div_not_opened"), place_at(lines, plain, fence.start()))
        else:
            opened.pop()
    if opened:
        raise BuildError(t("div_not_closed"), place_at(lines, plain, opened[-1].start()))


def _lets_in(page: str, outer: str) -> bool:
    """Whether a block with the attributes `outer` may hold a `landscape` or a `pagebreak`."""
    return bool(_CONDITIONAL.search(outer) or (page == "pagebreak" and re.search("landscape|tabset", outer)))


def _refuse_loose_notes(lines: list[SourceLine], plain: str) -> None:
    """Pandoc drops a footnote that nothing calls, or that is written twice, and prints a call to none."""
    notes = list(_NOTE.finditer(plain))
    written = [note for note in notes if note["start"] is not None and note["colon"]]
    calls = [note for note in notes if note not in written]
    texts, called = [note["name"] for note in written], {note["name"] for note in calls}
    for note in notes:
        if texts.count(note["name"]) != 1 or note["name"] not in called:
            raise BuildError(t("loose_note", name=note["name"]), place_at(lines, plain, note.start()))


def one_format_content(lines: list[SourceLine]) -> Iterator[Notice]:
    """Raw blocks, unless a conditional block around them says that the other formats do without."""
    conditional: list[bool] = []
    for line in _outside_code(lines):
        if fence := _DIV_FENCE.match(line.text):
            conditional = (
                [*conditional, bool(_CONDITIONAL.search(fence[2]))] if fence[2] else conditional[:-1]
            )
        elif (raw := _RAW.search(line.text)) and not any(conditional):
            name = {"typst": "pdf", "openxml": "docx"}.get(raw[1], "html")
            yield Notice(t("raw_in_one_format", name=name), line.place)


def conditions_of(lines: list[SourceLine], source: Source) -> dict[str, object]:
    """The keys of the header that `when-meta` and `unless-meta` ask about, and whether each is true."""
    keys = [found[2] for found in _CONDITION.finditer(prose_of(lines)) if found[1] == "meta"]
    return {key: source.field(*key.split(".")).lower() == "true" for key in keys}


def ignored_header_keys(source: Source) -> Iterator[Notice]:
    prose = "\n".join(line.text for part in source.parts for line in getattr(part, "lines", ()))
    for key in source.header:
        if key not in _HEADER_KEYS and not re.search(
            rf"(?:\{{\{{<\s*meta\s+|-meta=.?){re.escape(key)}\b", prose
        ):
            yield Notice(t("header_key_ignored"), source.place(key))
