"""A table of forces, joined with those that describe its members."""

from pathlib import Path
from typing import Any

import numpy as np

from calc.core.data import flag
from calc.core.errors import InputError
from calc.elements.batch.reading import cases, envelopes, sections, vetting
from calc.elements.batch.reading.grid import some, t
from calc.elements.batch.reading.names import OF_MEMBER
from calc.elements.batch.reading.opening import open_tables, read_wishes
from calc.elements.batch.reading.table import Members, alike, is_filled, read_table, spelled_alike


def read_members(
    path: str | Path,
    columns: Any = None,
    axes: Any = None,
    units: Any = None,
    sheet: Any = None,
    compression: Any = None,
    members: Any = None,
    factored: object = None,
) -> Members:
    """Read a CSV or XLSX file.

    `columns` maps our names to the file's titles, and `ignorar` to those left out. `axes` is the file's
    strong axis: y, z, 2 or 3. `units` maps a column, or `fuerzas`, `momentos` and `longitudes`, to a unit.
    `compression` is the sign of a compressive N, `negativa` or `positiva`. `members` names other files, or
    sheets of this one, with a row for each member. `factored` says that the rows are design combinations,
    whatever they are called.
    """
    wishes = read_wishes(columns, axes, units)
    rows, *described = (read_table(*table) for table in open_tables(Path(path), sheet, members, wishes))
    if rows.header.strong:
        rows.notes.append(t("note_axis", axis=rows.header.strong))
    if factored is not None and not flag(factored):
        raise InputError(t("not_factored"), rows.header.grid.place())
    sections.find_sections(rows)
    rows = cases.design_rows(rows, wishes, factored is not None)
    vetting.make_tension_positive(rows, compression)
    for table in described:
        _join(rows, table)
    for name in filter(rows.has, ("group", "section", "material")):
        rows.columns[name] = spelled_alike(rows[name])
    loaded = set(rows["member"])
    if idle := list(dict.fromkeys(n for table in described for n in table["member"] if n not in loaded)):
        rows.notes.append(t("note_idle", count=len(idle), names=some(idle)))
    rows = envelopes.with_corners(rows)
    if unused := list(dict.fromkeys(title for table in (rows, *described) for title in table.unused)):
        rows.notes.append(t("note_ignored", names=unused))
    return rows


def _join(rows: Members, table: Members) -> None:
    """A member that `table` lacks is left blank."""
    where = {name: row for row, name in enumerate(table["member"])}
    at = np.array([where.get(name, -1) for name in rows["member"]])
    for name in filter(table.has, OF_MEMBER):
        theirs = table[name][at]
        theirs[at < 0] = "" if theirs.dtype == object else np.nan
        if rows.has(name):
            ours, stated = rows[name], is_filled(rows[name])
            for row in np.flatnonzero(stated & is_filled(theirs) & (ours != theirs)).tolist():
                if not alike(ours[row], theirs[row]):
                    cause = t("differs_between", member=rows["member"][row], place=rows.place(row))
                    raise InputError(cause, table.place(at[row], name))
            theirs = np.where(stated, ours, theirs)
        rows.columns[name] = theirs
    rows.notes.append(t("note_described", source=table.header.grid.title))
