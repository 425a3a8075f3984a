"""Spaces and minus signs pasted from Word or a web page, where Python or Markdown needs plain ones."""

import ast
import re
from typing import Any

from calc.core.errors import Place
from calc.core.reading import PLAIN_SIGNS

_ODD = {sign: plain for sign, plain in PLAIN_SIGNS.items() if not chr(sign).isascii()}
_NOT_CODE = re.compile(
    r"""#[^\n]*|("{3}|'{3})(?:\\.|(?!\1)[^\\])*\1|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'""", re.S
)
_MARKER = re.compile(r"^[ \u00a0]*(?:(?:#{1,6}|[-*+>]|\d{1,3}[.)]|:{3,})[ \u00a0]+|$)")


def plain_python(code: str, mode: str = "exec") -> str:
    """They are replaced only where Python rejects them, so never in a string."""
    while not code.isascii() and code.translate(_ODD) != code:
        try:
            ast.parse(code, "<cell>", mode)
            break
        except SyntaxError as error:
            lines = code.split("\n")
            row, column = (error.lineno or 0) - 1, (error.offset or 0) - 1
            line = lines[row] if 0 <= row < len(lines) else ""
            indent = len(line) - len(line.lstrip())
            whole_indent = column < indent or isinstance(error, IndentationError)
            start, end = (0, indent) if whole_indent else (column, column + 1)
            mended = line[:start] + line[start:end].translate(_ODD) + line[end:]
            if mended == line:
                break
            lines[row] = mended
            code = "\n".join(lines)
    return code


def parse_python(code: str, place: Place, mode: str = "exec") -> Any:
    """Its syntax tree, with the line numbers of its file."""
    first = place.line or 1
    try:
        return ast.parse("\n" * (first - 1) + plain_python(code, mode), "<cell>", mode)
    except SyntaxError as error:
        error.filename = place.file
        if mode == "eval":  # the line after it holds only the bracket that we added
            error.lineno = place.line
        elif opened := re.search(r"does not match opening .* on line (\d+)", error.msg):
            error.lineno = int(opened[1])
        elif (unclosed := _unclosed_bracket(code)) and first + unclosed[1] <= (error.lineno or 0):
            error.msg, error.lineno = f"'{unclosed[0]}' was never closed", first + unclosed[1]
        raise


def _unclosed_bracket(code: str) -> tuple[str, int] | None:
    """It and its row. Python may blame the next line, which it reads as part of the bracket."""
    opened: list[tuple[str, int]] = []
    bare = only_code(code)
    for sign in re.finditer(r"""[][(){}"']""", bare):
        if sign[0] in "([{":
            opened.append((sign[0], code.count("\n", 0, sign.start())))
        elif sign[0] in "\"'" or not opened or opened.pop()[0] + sign[0] not in ("()", "[]", "{}"):
            return None
    return opened[-1] if opened else None


def only_code(code: str) -> str:
    """With its texts and comments blanked, so that offsets still hold."""
    return _NOT_CODE.sub(lambda match: " " * len(match[0]), code)


def plain_markdown(line: str) -> str:
    """After the mark of a heading or of a list, and on an empty line. In a sentence, they are meant."""
    return _MARKER.sub(lambda marker: marker[0].replace("\u00a0", " "), line) if "\u00a0" in line else line
