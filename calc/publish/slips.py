"""Slips that Python or Markdown would take for something else, found in what the author typed."""

import ast
import inspect
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.core.errors import Place
from calc.core.texts import Words
from calc.publish.messages import BuildError, Notice, t
from calc.publish.pasted import only_code, plain_python
from calc.publish.qmd import Prose, Source

_COMMA = re.compile(r"(?<![\w.])(?=((?:\d{1,3}(?:\.\d{3})+|\d+),\d+(?:[eE][-+]?\d+)?)(?![\w.]))")
_NO_TWO_NUMBERS = {"given", "define", "check", "constant", "number_in", "with_unit", "abs", "float", "sqrt"}
_NO_TWO_NUMBERS |= {"sin", "cos", "tan", "asin", "acos", "atan", "exp", "ln", "log10", "ceil", "floor"}
_EXTREMES = {"minimum", "maximum", "min", "max"}
_OF_WHOLE_NUMBERS = re.compile(
    r"range|round|root|divmod|pow|slice|enumerate|zip|date(time)?|rand\w*|linspace|zeros|ones|reshape|insert"
    r"|\w*plots?|scatter|fill\w*|axis|(set_)?[xy](lim|ticks)|figure"
)
_SYNTAX = {
    r"'(?P<sign>.)' was never closed": "bracket_not_closed",
    r"unmatched '(?P<sign>.)'": "bracket_not_opened",
    r"closing parenthesis '(?P<closing>.)' does not match .* '(?P<sign>.)'": "brackets_differ",
    r"invalid character '(?P<sign>[“”‘’«»])'": "curly_quote",
    r"unterminated .*string": "quote_not_closed",
    r"invalid syntax. Perhaps you forgot a comma": "sign_missing",
}


class Slip(SyntaxError):
    """A syntax error in the memoria's language."""

    def __init__(self, words: Words, place: Place) -> None:
        super().__init__(str(words))
        self.filename, self.lineno = place.file, place.line


def syntax_cause(error: SyntaxError) -> Words:
    for pattern, key in _SYNTAX.items():
        if found := re.match(pattern, error.msg):
            return t(key, **found.groupdict())
    return error.msg if isinstance(error, Slip) else f"SyntaxError: {error.msg}"


class _Comma(NamedTuple):
    """A comma between digits."""

    typed: str
    offset: int
    at: tuple[int, int]
    """Its line and its column in bytes, as `ast` counts them."""
    in_series: bool
    """As in 1,2,3."""

    def words(self, key: str) -> Words:
        point, apart = self.typed.replace(".", "").replace(",", "."), self.typed.replace(",", ", ")
        return t(key, typed=self.typed, point=point, apart=apart)


def _commas(code: str) -> Iterator[_Comma]:
    bare = only_code(code)
    for match in _COMMA.finditer(bare):
        start, end = match.span(1)
        offset = bare.index(",", start)
        above = code[:offset].split("\n")
        in_series = re.search(r"(?<![\w.])[\d.]+,$", bare[max(start - 30, 0) : start]) or re.match(
            r",-?\d", bare[end : end + 3]
        )
        yield _Comma(match[1], offset, (len(above), len(above[-1].encode())), bool(in_series))


def comma_hint(line: str) -> Words:
    """For a line that has failed."""
    return next((comma.words("comma_hint") for comma in _commas(line) if not comma.in_series), "")


def doubts_in(code: str, place: Place, names: Mapping[str, object], mode: str = "exec") -> list[Notice]:
    """Warnings of the commas that may be decimal. One that can be nothing else is refused."""
    if not re.search(r"\d,\d", code):
        return []
    code = plain_python(f"({code}\n)" if mode == "eval" else code, mode)
    commas = list(_commas(code))

    def place_of(comma: _Comma) -> Place:
        return Place(place.file, (place.line or 1) + comma.at[0] - 1)

    tree = _parsed(code, mode)
    if isinstance(tree, SyntaxError):
        for comma in sorted(commas, key=lambda comma: abs(comma.at[0] - (tree.lineno or 0))):
            if _is_to_blame(comma, commas, code, mode):
                raise Slip(comma.words("decimal_comma"), place_of(comma))
        return []
    reader, doubts = _Reader(tree, code, names), {}
    for comma in commas:
        if (key := reader.judge(comma)) == "decimal_comma":
            raise Slip(comma.words(key), place_of(comma))
        if key:
            doubts[comma.at[0], comma.typed] = Notice(comma.words(key), place_of(comma))
    return list(doubts.values())


def _parsed(code: str, mode: str) -> ast.AST | SyntaxError:
    try:
        return ast.parse(code, "<cell>", mode)
    except SyntaxError as error:
        return error


def _is_to_blame(comma: _Comma, commas: list[_Comma], code: str, mode: str) -> bool:
    """Whether the code parses with points for its commas, and not if this one is left."""

    def parses(pointed: list[_Comma]) -> bool:
        signs = list(code)
        for each in pointed:
            signs[each.offset] = "."
        return not isinstance(_parsed("".join(signs), mode), SyntaxError)

    others = [other for other in commas if other != comma and not other.in_series]
    return parses([comma]) or (parses([comma, *others]) and not parses(others))


class _Reader:
    """Tells what a comma between digits is by where it stands."""

    def __init__(self, tree: ast.AST, code: str, names: Mapping[str, object]) -> None:
        self.lines, self.names = code.encode().split(b"\n"), names
        self.parents = {child: node for node in ast.walk(tree) for child in ast.iter_child_nodes(node)}
        self.defined = {node.name: node for node in self.parents if isinstance(node, ast.FunctionDef)}
        self.separated = {
            (item.end_lineno, item.end_col_offset): (node, index)
            for node in self.parents
            for index, item in enumerate(_items(node)[:-1])
        }

    def judge(self, comma: _Comma) -> str:
        """The key of its message, or nothing if it plainly separates two things."""
        if comma.at not in self.separated or comma.typed == "0,0":
            return ""
        node, index = self.separated[comma.at]
        items, parent = _items(node), self.parents[node]
        call = node if isinstance(node, ast.Call) else parent
        function = self._function(call)
        if function in _EXTREMES and len(items) > 2 and not comma.in_series:
            # Of two fixed numbers, one would be idle.
            fixed = all(isinstance(item, ast.Constant) for item in items[index : index + 2])
            return "decimal_comma" if fixed else "doubtful_comma"
        if call is node and function in _NO_TWO_NUMBERS:
            return "decimal_comma"
        if comma.in_series or function in _EXTREMES or _OF_WHOLE_NUMBERS.fullmatch(function):
            return ""
        if isinstance(node, ast.Tuple) and (
            isinstance(parent, ast.Expression)
            or (isinstance(parent, ast.BinOp) and isinstance(parent.op, ast.Div | ast.Pow | ast.Sub))
        ):
            return "decimal_comma"
        return "doubtful_comma" if self._is_doubtful(node, comma, function) else ""

    def _is_doubtful(self, node: ast.AST, comma: _Comma, function: str) -> bool:
        items, parent = _items(node), self.parents[node]
        spaced = any(self._after(item).startswith((b", ", b",\n")) for item in items[:-1])
        if isinstance(node, ast.Call):
            needed = self._arguments_needed(node)
            if function == "total":
                return True
            if needed is not None:
                return len(items) + len(node.keywords) > needed
            return spaced and not comma.typed.endswith(",0")
        if isinstance(parent, ast.Assign) and isinstance(parent.targets[0], ast.Tuple | ast.List):
            return False
        if isinstance(parent, ast.Subscript | ast.For | ast.comprehension | ast.List | ast.Tuple):
            return spaced
        if isinstance(node, ast.Tuple) and (node.end_lineno, node.end_col_offset) != (
            items[-1].end_lineno,
            items[-1].end_col_offset,
        ):
            return spaced or isinstance(parent, ast.BinOp) or function in _NO_TWO_NUMBERS
        return True

    def _after(self, item: ast.expr) -> bytes:
        return self.lines[(item.end_lineno or 1) - 1][item.end_col_offset :] + b"\n"

    def _function(self, call: ast.AST) -> str:
        """The name of what is called, unless the author has made it."""
        if not isinstance(call, ast.Call):
            return ""
        if isinstance(call.func, ast.Attribute):
            owner, name = ast.unparse(call.func.value), call.func.attr
            known = owner in ("calc", "math") or name not in _NO_TWO_NUMBERS | _EXTREMES
            return name if known else ""
        name = call.func.id if isinstance(call.func, ast.Name) else ""
        home = getattr(self.names.get(name), "__module__", None) or "calc"
        return name if name not in self.defined and home.partition(".")[0] in ("calc", "math") else ""

    def _arguments_needed(self, call: ast.Call) -> int | None:
        """None unless the function is known, and takes a fixed list of arguments."""
        name = call.func.id if isinstance(call.func, ast.Name) else ""
        if name in self.defined:
            declared = self.defined[name].args
            return None if declared.vararg else len(declared.args) - len(declared.defaults)
        function = self.names.get(name)
        try:
            parameters = list(inspect.signature(function).parameters.values()) if callable(function) else []
        except ValueError:
            return None
        if not parameters or any(p.kind is p.VAR_POSITIONAL for p in parameters):
            return None
        return sum(p.default is p.empty and p.kind is not p.VAR_KEYWORD for p in parameters)


def _items(node: ast.AST) -> list[ast.expr]:
    if isinstance(node, ast.Call):
        return node.args
    return node.elts if isinstance(node, ast.Tuple | ast.List | ast.Set) else []


_VERBATIM = re.compile(
    r"\\.|<!--.*?-->|(`+)(?!`)(?:(?!\n\s*\n).)+?(?<!`)\1(?!`)|\$\$.+?\$\$"
    r"|\$(?=\S)(?:[^$\n]|\n(?!\s*\n))+?(?<=\S)\$(?!\d)|\]\([^)\n]*\)|<[a-z]+:[^>\s]*>|\{[^{}\n]*\}"
    r"|(?<=\n\n) {4,}(?![-*+] |\d+[.)] )[^\n]*(?=\n {4}|\n\n|\n?\Z)(?<![.:;,])|^\[[^\]^\n]+\]:[^\n]*",
    re.S | re.M,
)
_STARS = re.compile(r"(?<!\*)\*{1,2}(?!\*)")
_SCRIPTS = re.compile(r"(?<=[\d)])(\^|~~?)(?=[-−(]?\d)[^\s^~]*[\d)]\1(?=[-−(]?\d)")


def _operators(text: str) -> list[int]:
    """Where the marks of emphasis, superscript or subscript stand for arithmetic."""

    def masked(match: re.Match[str]) -> str:
        return ("0" if match[0].startswith("`{python}") else "\0") * len(match[0])

    bare = _VERBATIM.sub(masked, text)
    found: list[int] = []
    for paragraph in re.finditer(r"(?:[^\n]|\n(?!\s*\n))+", bare):
        emphasis: set[str] = set()
        for stars in _STARS.finditer(bare, *paragraph.span()):
            before, after = bare[stars.start() - 1 : stars.start()], bare[stars.end() : stars.end() + 2]
            joined = bool(re.match(r"[\w)%°]", before))
            figure_follows = re.match(r"[-−(]?\d", after)
            figure_precedes = re.match(r"[\d)²³%°]", before) and re.match(r"[\w(]", after)
            closes = stars[0] in emphasis and not (before.isdigit() and figure_follows)
            if joined and (figure_follows or figure_precedes) and not closes:
                found += range(*stars.span())
            elif stars[0] in emphasis:
                emphasis.remove(stars[0])
            elif after[:1].strip():
                emphasis.add(stars[0])
    for pair in _SCRIPTS.finditer(bare):  # 10^3^ is a superscript; 2^3·2^4 is two powers
        word = re.compile(r"\S*").match(bare, pair.start())
        found += [pair.start() + at for at, sign in enumerate(word[0] if word else "") if sign == pair[1][0]]
    return sorted(set(found))


def figures_as_typed(text: str) -> str:
    """Markdown in which 1,35*4 + 1,5*2 keeps its asterisks. It leaves an underscore in a word alone."""
    for offset in reversed(_operators(text)):
        text = f"{text[:offset]}\\{text[offset:]}"
    return text


def _refuse_lost_operators(text: str, prose: Prose) -> None:
    for offset in _operators(text):
        sign = text[offset]
        if re.match(rf"\{sign}+(?:[^\n]|\n(?!\s*\n))*?[^\s\\{sign}]\{sign}", text[offset:]):
            raise BuildError(t("operator_lost", sign=sign), prose.lines[text.count("\n", 0, offset)].place)


def review_source(source: Source) -> None:
    """For a plain `quarto render`, which reads the prose itself, so that we cannot escape it."""
    for part in source.parts:
        if isinstance(part, Prose) and not part.verbatim:
            _refuse_lost_operators("\n".join(line.text for line in part.lines), part)
