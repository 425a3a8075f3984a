"""Whole printed lines: symbol = formula = numbers = result, with the digits that make them recompute."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from operator import attrgetter

from calc.core.conditions import OPPOSITE, Comparison
from calc.core.expr import Constant, Expr, Leaf, Weight, weighed
from calc.core.natural import natural_unit
from calc.core.units import Unit
from calc.core.values import Value, values_in
from calc.present.latex import MARK, RELATION, Writer, in_symbols, number_tex
from calc.present.numbers import MOST_EXTRA_DIGITS, Printed, printed, printed_leaf
from calc.present.symbols import split_symbol, symbol_tex
from calc.present.tex import LINE_WIDTH, Tex

_TOLERANCE = 0.001
"""Half of the 0,2 % promised, so that the promise holds however a reader rounds."""
_SYMBOL = attrgetter("symbol")
NUMBER_TEXT = re.compile(r"\\text\{(−?\d[\d.,]*)\}")
_NUMBER = re.compile(rf"(?:{MARK}(\d+){MARK}\\|\\)text\{{−?\d[\d.,]*\}}")


@dataclass(slots=True)
class Equation:
    tex: str
    numbers: list[Value | None]
    """For each number set in `\\text`, in order, the value that it stands for."""
    fits: bool = True
    """False if some piece that cannot be broken may be wider than the page."""


Member = tuple[str, Tex]
"""One member of a chain of equalities, after its relation sign."""


@lru_cache(maxsize=2048)
def symbol_member(symbol: str) -> Tex:
    text, width, _ = symbol_tex(symbol)
    return Tex(text, width, 0)


def step_equation(value: Value) -> Equation:
    used: list[Value] = []
    members = _derivation(
        value.expr, printed_leaf(value), value.unit, distinct_symbols(value.depends_on), used
    )
    return _laid_out([("", symbol_member(value.symbol)), *members], used)


def expression_equation(expr: Expr, name: Tex | None = None, unit: Unit | None = None) -> Equation:
    """For an expression with no step of its own. With `name`, only the numbers are shown."""
    if unit is None:
        expr, unit = natural_unit(expr)
    used: list[Value] = []
    names = distinct_symbols(values_in((expr,)))
    members = _derivation(expr, printed(expr.si / unit.factor), unit, names, used, symbols=name is None)
    return _laid_out([("", name), *members] if name else [("", members[0][1]), *members[1:]], used)


def general_equation(value: Value) -> str:
    """Symbols only, for the methodology."""
    return _laid_out([("", symbol_member(value.symbol)), ("=", Writer().write(value.expr))], []).tex


def _derivation(
    expr: Expr,
    result: Printed,
    unit: Unit,
    names: dict[Value, str],
    used: list[Value],
    symbols: bool = True,
    least: int = 0,
) -> list[Member]:
    """The formula, its numbers and the result, leaving out any that repeats the one before.

    The numbers get as many extra digits as the result needs, and `least` at least.
    """
    target = result.number * unit.factor
    for extra in range(least, MOST_EXTRA_DIGITS + 1):
        numbers = Writer(True, extra, used=used).write(expr)
        if abs(numbers.number - target) <= (_TOLERANCE * abs(target) or 1e-6 * unit.factor):
            break
    general = in_symbols(expr, names) if symbols else None
    is_result = type(expr) is Constant and expr.unit is unit and not expr.symbol
    members: list[Member] = []
    last = None
    for stage in (general, None if is_result else numbers, number_tex(result, unit)):
        if stage is not None:
            if last is None or abs(last.width - stage.width) >= 0.01 or _bare(last) != _bare(stage):
                members.append(("=", stage))
            last = stage
    return members


def _bare(tex: Tex) -> str:
    """What a reader sees, whether or not a number is marked or set as text."""
    return "".join(tex.text.split(MARK)[::2]).replace("\\text", "").replace("{", "").replace("}", "")


def comparison_equation(comparison: Comparison, inline: bool = False) -> Equation:
    """Both sides in one unit, with the sign that is true and the digits that show it."""
    left, right = comparison.args
    named = [side.unit for side in (left, right) if isinstance(side, Leaf) and type(side) is not Constant]
    sized = right if type(left) is Constant and not left.unit.text else left
    unit = named[0] if named else natural_unit(sized)[1]
    if unit.dim not in (left.dim, right.dim):  # kg·m, shown as the moment that it is
        left, right = weighed(left), weighed(right)
    sign = comparison.sign if comparison.si == 1 else OPPOSITE[comparison.sign]
    for extra in range(MOST_EXTRA_DIGITS + 1):
        results = [_result(side, unit, extra) for side in (left, right)]
        small, large = (result.number for result in (results if sign[0] == "<" else results[::-1]))
        if small < large or (small == large and len(sign) == 2):
            break
    else:
        results[1] = results[0]  # equal but for the noise of floats, which is how they were judged
    used: list[Value] = []
    names = distinct_symbols(values_in((comparison,)))
    first, second = (
        _derivation(side, result, unit, names, used, least=extra)
        if not _is_plain(side, unit)
        else _plain(side, result, unit, names, used)
        for side, result in zip((left, right), results, strict=True)
    )
    members = [("", first[0][1]), *first[1:], (RELATION[sign], second[0][1]), *second[1:]]
    return _laid_out(members, used, inline)


def _result(side: Expr, unit: Unit, extra: int) -> Printed:
    return (
        printed_leaf(side, extra, unit)
        if isinstance(side, Leaf)
        else printed(side.si / unit.factor, None, extra)
    )


def _is_plain(side: Expr, unit: Unit) -> bool:
    return isinstance(side, Leaf) and (side.unit is unit or (type(side) is Constant and side.si == 0))


def _plain(
    side: Expr, result: Printed, unit: Unit, names: dict[Value, str], used: list[Value]
) -> list[Member]:
    """A side that is already one number: its symbol, if it has one, and the number."""
    named = side.args[0] if type(side) is Weight else side
    if not isinstance(named, Value):
        return [("=", number_tex(result, unit))]
    used.append(named)
    number = number_tex(result, unit, f"{MARK}{len(used) - 1}{MARK}")
    return [("=", symbol_member(names.get(named, named.symbol))), ("=", number)]


def distinct_symbols(values: Sequence[Value]) -> dict[Value, str]:
    """New symbols for different values that share one in a line, as the reactions of two beams do."""
    if len(set(map(_SYMBOL, values))) == len(values):
        return {}
    names = {}
    for value in values:
        twins = [other for other in values if other.symbol == value.symbol]
        if len(twins) > 1:
            base, below, above, barred = split_symbol(value.symbol)
            subscript = ",".join(filter(None, ["bar" * barred, below, str(twins.index(value) + 1)]))
            names[value] = f"{base}_{subscript}" + (f"^{above}" if above else "")
    return names


def _laid_out(members: list[Member], used: list[Value], inline: bool = False) -> Equation:
    text, filled, fits = "", 0.0, True
    for sign, tex in members:
        text, filled = f"{text} {sign} {tex.text}", filled + tex.width + 1.4
    text = text.strip()
    if filled > LINE_WIDTH and not inline:
        text = "\\begin{aligned}" + " \\\\ ".join(_lines(members)) + "\\end{aligned}"
        fits = all(width <= LINE_WIDTH - 8 for _, tex in members for _, width in tex.pieces)
    numbers = [used[int(index)] if index else None for index in _NUMBER.findall(text)]
    return Equation("".join(text.split(MARK)[::2]), numbers, fits)


def _lines(members: list[Member]) -> Iterator[str]:
    """Break before a relation sign where a member fits no more, and inside a member before an operator."""
    head = members[0][1]
    hanging = head.width <= 6
    line, filled = (f"{head.text} &", 0.0) if hanging else ("&", 0.0)
    room = LINE_WIDTH - (head.width if hanging else 0.0)
    for sign, tex in members[hanging:]:
        if filled and filled + tex.width + 1.4 > room:
            yield line
            line, filled = "&", 0.0
        for index, (piece, width) in enumerate(tex.pieces):
            if index and filled + width > room:
                yield line
                line, filled = "&\\qquad", 2.0
            line += f" {piece}" if index else f" {sign} {piece}"
            filled += width + (0 if index else 1.4)
    yield line
