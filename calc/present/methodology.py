"""A formula or a table in general, as Markdown without a heading: for the site and the memoria's HTML."""

from collections.abc import Iterator, Mapping, Sequence

from calc.core.conditions import Piecewise
from calc.core.expr import Leaf
from calc.core.formula import Formula
from calc.core.functions import NumberIn
from calc.core.kinds import Kind
from calc.core.node import Node
from calc.core.refs import Ref
from calc.core.tables import Category, Column, Lookup, Table
from calc.core.texts import Symbol, Words
from calc.core.units import parse_unit
from calc.core.values import Value, values_in
from calc.present.closing import standing
from calc.present.equations import general_equation
from calc.present.latex import Writer
from calc.present.numbers import printed, t
from calc.present.words import Raw, div, math, pipe_table, sentence, words

Row = Mapping[str, str]
_MOST_COLUMNS = 24


def formula_markdown(formula: Formula) -> str:
    """The general formula, its symbols, the units it assumes, its range and its source."""
    steps = general_steps(formula)
    if not steps:
        rows = [_symbol_row(p.symbol, formula.explain(p), p.kind, "") for p in formula.parameters]
        return _joined(words(t("method_not_general")), _symbols(rows), source_markdown(formula.ref))
    *inner, result = steps
    nodes = [node for step in steps for node in _nodes(step.expr)]
    written = [result, *(step for step in reversed(inner) if not isinstance(step.expr, Lookup))]
    assumed = [
        words(t("in_unit", symbol=math(Writer().write(node.args[0]).text), unit=node.unit.text))
        for node in nodes
        if isinstance(node, NumberIn) and node.unit.text
    ]
    limits = [math(Writer().write(guard).text) for step in reversed(steps) for guard in step.guards]
    reasons = [words(r) for node in nodes if isinstance(node, Piecewise) for r in node.reasons if r]
    tables = [words(t("method_table", title=table.title, ref=str(table.ref))) for table in tables_in(steps)]
    return _joined(
        *(f"$${general_equation(step)}$$" for step in written),
        _symbols(_symbol_rows(formula, steps)),
        _fact(t("method_cases"), reasons),
        _fact(t("method_assumes"), assumed),
        _fact(t("method_range"), limits),
        _fact(t("method_tables"), tables),
        source_markdown(formula.ref),
    )


def general_steps(formula: Formula) -> list[Value]:
    """On bare symbols: the steps that the formula calls, then its own. Empty if it cannot run on them."""
    try:
        result = formula.general()
    except Exception:  # the body may be a user's, and failing to describe it must not stop their memoria
        return []
    return [value for value in _ancestry(result) if value is result or not value.is_input]


def tables_in(steps: Sequence[Value]) -> list[Table]:
    found = (node.table for step in steps for node in _nodes(step.expr) if isinstance(node, Lookup))
    return list(dict.fromkeys(found))


def source_markdown(ref: Ref | None) -> str:
    """The clause, whether its code is in force, and whether it was read in the official text."""
    if ref is None:
        return div(".source .unconfirmed", words(t("method_no_source")))
    name = words(ref.code.name) + (f" ({words(ref.code.edition)})" if ref.code.edition else "")
    cited = Raw(", ".join(filter(None, (name, words(ref.clause)))))
    facts = map(sentence, (cited, standing(ref.code), t(f"basis_{ref.basis.value}")))
    classes = f".source .{ref.basis.value}" + (" .repealed" if ref.code.in_force is False else "")
    return div(classes, " ".join([f"**{words(t('method_source'))}:**", *filter(None, facts)]))


def _ancestry(value: Value) -> list[Value]:
    return list(dict.fromkeys([*(older for used in value.depends_on for older in _ancestry(used)), value]))


def _nodes(node: Node) -> Iterator[Node]:
    if not isinstance(node, Leaf):
        yield node
        for arg in node.args:
            yield from _nodes(arg)


def _symbol_rows(formula: Formula, steps: Sequence[Value]) -> list[list[str]]:
    result = steps[-1]
    rows = {result.symbol: _symbol_row(result.symbol, result.description, None, result.unit.text)}
    for p in formula.parameters:
        meaning = t("method_each", meaning=formula.explain(p)) if p.is_list else formula.explain(p)
        rows.setdefault(p.symbol, _symbol_row(p.symbol, meaning, p.kind, formula.assumes.get(p.name, "")))
    stems = tuple(f"{p.symbol.rstrip('*')}{mark}" for p in formula.parameters if p.is_list for mark in "_,")
    for value in (*_ancestry(result), *values_in(result.guards)):
        if not (value.is_input and value.symbol.startswith(stems)):
            rows.setdefault(value.symbol, _symbol_row(value.symbol, value.description, None, value.unit.text))
    for node in (node for step in steps for node in _nodes(step.expr) if isinstance(node, Lookup)):
        column = node.table.columns[node.column]
        rows.setdefault(column.symbol, _symbol_row(column.symbol, column.description, None, column.unit))
    return list(rows.values())


def _symbol_row(symbol: str, meaning: Words, kind: Kind | None, unit: str) -> list[str]:
    measure = parse_unit(unit).text if unit else kind.title if kind and kind.example_unit else "—"
    return [words(Symbol(symbol)), words(meaning), words(measure)]


def _symbols(rows: list[list[str]]) -> str:
    titles = [words(title) for title in (t("symbol"), t("method_meaning"), t("method_unit"))]
    return div(".symbols", pipe_table(titles, "cll", rows)) if rows else ""


def _fact(title: Words, items: Sequence[str]) -> str:
    return f"**{words(title)}:** {'; '.join(dict.fromkeys(items))}." if items else ""


def _joined(*blocks: str) -> str:
    return "\n\n".join(filter(None, blocks))


def table_markdown(table: Table) -> str:
    """The cells with their notes, how the table is entered, and its source. Two keys make a grid."""
    notes = list(dict.fromkeys(filter(None, (words(table.note(row)) for row in table.rows))))
    marks = {note: f"^({number})^" for number, note in enumerate(notes, 1)}
    columns = [*table.axes.values(), *table.columns.values()]
    symbols = {c.symbol: _symbol_row(c.symbol, c.description, None, c.unit) for c in columns}
    rules = [words(t(f"method_rule_{axis.rule}", symbol=Symbol(axis.symbol))) for axis in table.axes.values()]
    return _joined(
        *(_grids(table, marks) or [_flat(table, marks)]),
        *(div(".note", f"{mark} {sentence(Raw(note))}") for note, mark in marks.items()),
        _symbols(list(symbols.values())),
        _fact(t("method_entry"), [*rules, words(t("method_no_extrapolation"))] if rules else []),
        source_markdown(table.ref),
    )


def figure_text(text: str) -> str:
    """A cell of a CSV file, with the digits that it has there, in the memoria's language."""
    try:
        return str(printed(float(text), len(text.partition(".")[2]) if "e" not in text.lower() else None))
    except (ValueError, OverflowError):
        return text or "—"


def _title(key: Category | Column) -> str:
    if isinstance(key, Category):
        name = str(key.description)
        return words(name[:1].upper() + name[1:])
    unit = parse_unit(key.unit).text
    return words(Symbol(key.symbol)) + (f" ({words(unit)})" if unit else "")


def _key_cell(table: Table, name: str, row: Row) -> str:
    key = table.keys[name]
    if isinstance(key, Category):
        return words(key.label(row[name]))
    sign = ""
    if (key.open_below or key.open_above) and row[name]:
        groups = [other for other in table.keys if other not in table.axes]
        stops = [float(r[name]) for r in table.rows if r[name] and all(r[g] == row[g] for g in groups)]
        if key.open_below and float(row[name]) == min(stops):
            sign = "≤\u00a0"
        elif key.open_above and float(row[name]) == max(stops):
            sign = "≥\u00a0"
    return sign + words(figure_text(row[name]))


def _flat(table: Table, marks: Mapping[str, str]) -> str:
    columns = [name for name in table.columns if name not in table.keys]
    titles = [_title(key) for key in (*table.keys.values(), *(table.columns[name] for name in columns))]
    aligns = "".join("r" if name in table.axes else "l" for name in table.keys) + "r" * len(columns)
    rows = [
        [_key_cell(table, name, row) for name in table.keys] + [words(figure_text(row[c])) for c in columns]
        for row in table.rows
    ]
    if marks:
        titles, aligns = [*titles, words(t("method_note"))], aligns + "c"
        for cells, row in zip(rows, table.rows, strict=True):
            cells.append(marks.get(words(table.note(row)), ""))
    return div(".cells", pipe_table(titles, aligns, rows))


def _grids(table: Table, marks: Mapping[str, str]) -> list[str]:
    """A grid for each result, the key with fewer entries across; none if it would be mostly empty."""
    if len(table.keys) != 2:
        return []
    entries = {name: {row[name]: row for row in table.rows} for name in table.keys}
    for name in table.axes:
        entries[name] = dict(sorted(entries[name].items(), key=lambda pair: float(pair[0] or "inf")))
    down, across = sorted(table.keys, key=lambda name: -len(entries[name]))
    cells = {(row[down], row[across]): row for row in table.rows}
    size = len(entries[down]) * len(entries[across])
    if len(entries[across]) > _MOST_COLUMNS or size > 3 * len(cells) or len(cells) < len(table.rows):
        return []

    def cell(row: Row | None, column: str) -> str:
        return words(figure_text(row[column])) + marks.get(words(table.note(row)), "") if row else ""

    titles = [_title(table.keys[down]), *(_key_cell(table, across, r) for r in entries[across].values())]
    aligns = ("r" if down in table.axes else "l") + "r" * len(entries[across])
    blocks = []
    for name, column in table.columns.items():
        rows = [
            [_key_cell(table, down, row), *(cell(cells.get((one, other)), name) for other in entries[across])]
            for one, row in entries[down].items()
        ]
        result, by_row, by_column = (Raw(_title(k)) for k in (column, table.keys[down], table.keys[across]))
        blocks.append(words(t("method_grid", result=result, rows=by_row, columns=by_column)))
        blocks.append(div(".cells", pipe_table(titles, aligns, rows)))
    return blocks
