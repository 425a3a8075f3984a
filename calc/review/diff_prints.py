"""Fingerprints of how a number was obtained. They are the same in every language and system of units."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from calc.core.errors import CalcError
from calc.core.expr import Constant
from calc.core.formula import Formula
from calc.core.node import Node
from calc.core.tables import Lookup, Table
from calc.core.texts import Text
from calc.core.values import Value, values_in


def digest(*parts: object) -> str:
    return hashlib.sha256("\x1f".join(map(str, parts)).encode()).hexdigest()[:12]


def _shape(node: Node, name: Callable[[Value], object]) -> str:
    if isinstance(node, Value):
        return f"<{name(node)}>"
    if isinstance(node, Constant):
        return f"{node.si:.12g}" if type(node.si) is float else "column"
    marks = [str(getattr(node, mark, "")) for mark in ("name", "sign", "every")]
    marks += map(str, getattr(node, "signs", ()))
    marks.append(getattr(getattr(node, "unit", None), "text", ""))
    return f"{type(node).__name__}{marks}({','.join(_shape(arg, name) for arg in node.args)})"


def form_of(node: Node | None) -> str:
    """Operations and constants. Operands count by position, so that renaming one changes nothing."""
    if node is None:
        return ""
    position = {value: index for index, value in enumerate(values_in((node,)))}
    return digest(_shape(node, position.get))


def wording_of(words: object) -> str:
    """The identity of a text, before it is translated."""
    if isinstance(words, Text):
        return digest(words.key, *map(wording_of, words.params.values()))
    if isinstance(words, list | tuple):
        return digest(*map(wording_of, words))
    return digest(words) if isinstance(words, str | int) and words != "" else ""


@lru_cache(maxsize=2048)
def _formula_print(formula: Formula) -> str:
    try:
        general = formula.general()
    except (CalcError, TypeError, ValueError, IndexError):
        return ""  # it has no general form, as when it needs lists of a given length
    return digest(*(_shape(node, lambda value: value.symbol) for node in general.args))


@lru_cache(maxsize=512)
def _table_print(table: Table) -> str:
    rules = [(axis.unit, axis.rule, axis.open_below, axis.open_above) for axis in table.axes.values()]
    rows = sorted([row[name] for name in (*table.keys, *table.columns)] for row in table.rows)
    return digest(rules, [column.unit for column in table.columns.values()], rows)


def _tables(nodes: Iterable[Node]) -> Iterator[Table]:
    for node in nodes:
        if isinstance(node, Lookup):
            yield node.table
        if not isinstance(node, Value):
            yield from _tables(node.args)


def methods_of(node: Node | None, formula: Formula | None = None) -> dict[str, str]:
    """`formula:NAME` or `table:NAME`, and the fingerprint of its general form or of all its data."""
    found = {f"table:{table.name}": _table_print(table) for table in _tables(() if node is None else (node,))}
    return found | ({f"formula:{formula.name}": _formula_print(formula)} if formula else {})
