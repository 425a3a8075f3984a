"""Columns that tell a member's sections apart under a title that may also mean something else."""

import re

from calc.core.errors import InputError
from calc.core.units import parse_unit
from calc.elements.batch.reading.figures import marks_shown, read_numbers
from calc.elements.batch.reading.grid import text_of
from calc.elements.batch.reading.names import split_header, unit_in
from calc.elements.batch.reading.table import Members

_POINT = re.compile(
    r"(?:punto?|point|punkt|puntua|pos|posicio|posizioa|kokapena|dist|distance|abscisse|stelle|secc?|corte"
    r"|nu[ds]o?|nodo|node|joint|n(?:oe|œ)ud|knoten|korapiloa?|nodoa|extremo?|end|extremite|ende|muturra)"
    r"(?:no|nr|num|id)?"
)
_END = re.compile(r"(?i)(?:end|extremo)?[ -]?[ij](?:[ -]?end)?|start|end|inicio|fin(?:al)?|origen|extremo")


def find_sections(rows: Members) -> None:
    """Such a column is `x` if it holds lengths, and `point` if it holds names."""
    if rows.has("x"):
        return
    for column, cells in rows.others.items():
        named = _POINT.fullmatch(split_header(rows.header.titles[column])[0])
        if (named or all(_END.fullmatch(text_of(cell)) for cell in set(cells))) and rows.varies(cells):
            rows.adopt("point", column)
            _read_positions(rows, column)
            return


def _read_positions(rows: Members, column: int) -> None:
    unit = next(filter(None, map(unit_in, rows.header.typed_units(column))), None)
    marks = marks_shown([rows["point"]])
    if unit is None or unit.dim != parse_unit("m").dim or len(marks) > 1:
        return
    try:
        x = read_numbers(list(rows["point"]), unit, next(iter(marks), None), rows.place)
    except InputError:
        return  # names, such as `origen`, which still tell the sections apart
    rows.columns["x"], rows.header.index["x"] = x, column
