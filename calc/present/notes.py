"""What a formula's numbers do not show: why a branch applies, a table's entry, the units assumed."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from calc.core.conditions import Comparison, Condition, Piecewise, deciding
from calc.core.expr import Constant, Expr, Leaf, Weight
from calc.core.functions import NumberIn
from calc.core.node import Node
from calc.core.solved import Solved
from calc.core.tables import Axis, Category, Cell, Interpolation, Lookup, interpolate, value_of
from calc.core.texts import Symbol, Text, Words
from calc.core.units import parse_unit
from calc.core.values import Value
from calc.present.equations import Equation, comparison_equation, expression_equation, symbol_member
from calc.present.latex import Writer, number_tex
from calc.present.numbers import printed, printed_leaf, t
from calc.present.symbols import symbol_tex
from calc.present.tex import LINE_WIDTH
from calc.present.words import Raw, math, sentence, words

_LEAVES = frozenset((Value, Constant, Weight))
_NEED_A_NOTE = frozenset((Piecewise, Lookup, NumberIn))


@dataclass(slots=True)
class Notes:
    before: list[str | Equation]
    after: list[str | Equation]


def notes_for(node: Node, symbol: str = "", title: Words = "") -> Notes:
    """If `node` is itself a lookup, its lines end in `symbol`, and are the equation of the step `title`."""
    notes = Notes([], [])
    assumed: dict[str, dict[str, None]] = {}
    for inner in _annotated(node, []):
        if isinstance(inner, Piecewise):
            notes.before += _branch(inner)
        elif isinstance(inner, Lookup):
            notes.before += _lookup(inner, symbol if inner is node else "", title)
        elif isinstance(inner, NumberIn) and inner.unit.text:
            assumed.setdefault(inner.unit.text, {})[math(Writer().write(inner.args[0]).text)] = None
    if assumed:
        units = [t("in_unit", symbol=_enumerated(list(names)), unit=unit) for unit, names in assumed.items()]
        notes.after.append(words(t("assumed_units", units=Raw("; ".join(map(words, units))))))
    return notes


def _enumerated(names: list[str]) -> object:
    return t("and_last", first=names[:-1], last=names[-1]) if names[1:] else names[0]


def _annotated(node: Node, found: list[Node]) -> list[Node]:
    """The nodes that need a note, inner ones first, without entering named values or branches not taken."""
    kind = type(node)
    if kind not in _LEAVES:
        for arg in node.active:
            if type(arg) not in _LEAVES:
                _annotated(arg, found)
        if kind in _NEED_A_NOTE:
            found.append(node)
    return found


def because(conditions: Sequence[Condition], reason: Words = "") -> list[str | Equation]:
    """A sentence with the comparisons that decide, which go on lines of their own if they are long."""
    comparisons: list[Comparison] = [found for condition in conditions for found in deciding(condition)]
    lead = _capitalised(reason) + " " if reason else ""
    if all(Writer(numeric=True).write(c).width < LINE_WIDTH / 2.5 for c in comparisons):
        shown = [math(comparison_equation(c, inline=True).tex) for c in comparisons]
        return [lead + words(t("because", conditions=Raw("; ".join(shown))))]
    return [lead + words(t("because_below")), *map(comparison_equation, comparisons)]


def _capitalised(remark: Words) -> str:
    """As a sentence. An author's own words stay as typed, and so does a symbol such as f_ck or ψ."""
    text = sentence(remark)
    starts_with_word = isinstance(remark, Text) and re.match(r"[a-záéíóúñ]{2,}[ ,:]|[aoy] [a-z]", text)
    return text[0].upper() + text[1:] if starts_with_word else text


def _branch(node: Piecewise) -> list[str | Equation]:
    return because(node.conditions[: node.chosen + 1], node.reasons[node.chosen])


def _lookup(node: Lookup, symbol: str, title: Words) -> list[str | Equation]:
    table = node.table
    keys: list[object] = [
        t("key_is", key=key.description, value=key.label(node.names[name]))
        for name, key in table.keys.items()
        if isinstance(key, Category)
    ]
    keys += [_entry(axis, point, used) for axis, point, used in node.entries()]
    path = node.path(node.args)
    remarks = dict.fromkeys(_capitalised(cell.note) for cell in _cells(path) if cell.note)
    named = [] if str(title).startswith(str(table.title)) else [sentence(table.title)]
    lead = " ".join([*named, words(t("table_entry", keys=Raw("; ".join(map(words, keys))))), *remarks])
    name = symbol or table.columns[node.column].symbol
    first, *others = _cells(path)
    if isinstance(path, Cell) or all(cell.constant.si == first.constant.si for cell in others):
        return [lead, expression_equation(first.constant, symbol_member(name), node.unit)]
    return [lead, *_interpolations(path, name, node, ())]


def same_row(first: Value, second: object) -> bool:
    """Whether two steps read the same row of a table, with no interpolation, or come from one analysis."""
    if isinstance(first.expr, Solved):
        return isinstance(second, Value) and isinstance(second.expr, Solved) and first.source == second.source
    one, other = first.expr, second.expr if isinstance(second, Value) else None
    if not isinstance(one, Lookup) or not isinstance(other, Lookup) or one.table is not other.table:
        return False
    alike = one.names == other.names and all(a is b for a, b in zip(one.args, other.args, strict=True))
    return alike and isinstance(one.path(one.args), Cell)


def _entry(axis: Axis, point: Expr, used: list[Constant]) -> object:
    unit = parse_unit(axis.unit)
    for extra in range(14):  # 9,664 must not print as the 9,66 that it exceeds
        number = (
            printed_leaf(point, extra, unit)
            if isinstance(point, Leaf)
            else printed(point.si / unit.factor, None, extra)
        )
        exact = [abs(point.si - entry.si) <= 1e-13 * abs(entry.si) for entry in used]
        if [number.number == printed_leaf(entry).number for entry in used] == exact:
            break
    name = symbol_tex(axis.symbol)[0] if type(point) is Constant else Writer().write(point).text
    stated = math(f"{name} = {number_tex(number, unit).text}")
    if len(used) == 2:
        return t("between", point=stated, low=used[0], high=used[1])
    return stated if exact[0] else t("entry_taken", point=stated, entry=used[0])


def _cells(path: Cell | Interpolation) -> list[Cell]:
    return [path] if isinstance(path, Cell) else _cells(path.at_low) + _cells(path.at_high)


def _interpolations(
    path: Interpolation, name: str, node: Lookup, at: tuple[Constant, ...]
) -> list[str | Equation]:
    lines: list[str | Equation] = []
    ends = []
    for entry, end in ((path.low, path.at_low), (path.high, path.at_high)):
        if isinstance(end, Cell):
            ends.append(end.constant)
        else:
            lines += _interpolations(end, name, node, (*at, entry))
            ends.append(Constant(float(printed(value_of(end) / node.unit.factor, None, 2).number), node.unit))
    if at:
        lines.append(words(t("at_entry", symbol=Symbol(name), entries=list(at))))
    point = path.point
    if not isinstance(point, Leaf):  # already worked out in the sentence above
        point = Constant(printed(point.si / path.low.unit.factor).number, path.low.unit)
    exact = interpolate(point.si, path.low.si, path.high.si, ends[0].si, ends[1].si)
    if printed(exact / node.unit.factor) != printed(value_of(path) / node.unit.factor):
        point = path.point
    expr = interpolate(point, path.low, path.high, *ends)
    return [*lines, expression_equation(expr, symbol_member(name), node.unit)]
