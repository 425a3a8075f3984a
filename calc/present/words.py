"""Words in Markdown. What a user typed stays text, whatever signs it holds."""

import re
from functools import lru_cache

from calc.core.checks import Verdict
from calc.core.expr import Leaf
from calc.core.texts import Symbol, Text
from calc.present.numbers import printed, quantity_text
from calc.present.symbols import symbol_tex

_SPECIAL = re.compile(r"""[\\`*_{}\[\]<>#+!|$@~^&"'=%]|-(?=-)|(?<=-)-|\.(?=\.)|:(?=[\w:])|^[-:(]""")
_LIST_MARKER = re.compile(r"^(\w{1,9})([.)])(?=\s|$)")


class Raw(str):
    """Markdown that we made, which a text parameter passes on unescaped."""


@lru_cache(maxsize=1024)
def escape(text: str) -> str:
    one_line = re.sub(r"[ \t]*[\x00-\x1f\x7f\x85\u2028\u2029]+[ \t]*", " ", text)
    return _LIST_MARKER.sub(r"\1\\\2", _SPECIAL.sub(r"\\\g<0>", one_line))


def math(tex: str) -> Raw:
    return Raw(f"${tex.strip()}$")


def words(thing: object) -> str:
    """Any text, or parameter of a text, as inline Markdown."""
    match thing:
        case Raw():
            return thing
        case str():
            return escape(thing)
        case Text():
            return thing.render(escape, words)
        case Symbol():
            return math(symbol_tex(thing.name)[0])
        case Leaf():
            return escape(quantity_text(thing))
        case Verdict():
            return f"[{thing}]{{.verdict .{thing.value}}}"
        case float():
            return str(printed(thing, figure=True))
        case list() | tuple():
            return ", ".join(map(words, thing))
    return escape(str(thing))


def sentence(thing: object, end: str = ".") -> str:
    text = words(thing).strip()
    return text if not text or text[-1] in ".:?" else text + end


def div(attributes: str, *blocks: str) -> str:
    inside = "\n\n".join(filter(None, blocks))
    return f"::: {{{attributes}}}\n\n{inside}\n\n:::" if inside else f"::: {{{attributes}}}\n\n:::"


def pipe_table(
    titles: list[str], aligns: str, rows: list[list[str]], caption: str = "", label: str = ""
) -> str:
    """`aligns` has an l, c or r for each column. Cells are inline Markdown."""
    rules = [{"l": ":--", "c": ":-:", "r": "--:"}[align] for align in aligns]
    lines = ["| " + " | ".join(row) + " |" for row in (titles, rules, *rows)]
    identifier = f" {{#{label}}}" if label else ""
    return "\n".join(lines) + (f"\n\n: {caption}{identifier}" if caption or label else "")
