"""The user's options, and the tables that they point at."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from calc.core.data import Entry, as_typed, choice, located
from calc.core.errors import InputError, Place
from calc.core.files import cause_of
from calc.core.reading import fold, read_choice
from calc.elements.batch.reading.grid import MOST_MEGABYTES, Grid, t, text_grids, too_large
from calc.elements.batch.reading.header import Header, Wishes, find_header, no_header
from calc.elements.batch.reading.names import NUMBERS, TEXTS, meaning

_AXES = {"y": "y", "z": "z", "2": "2", "3": "3", "CYPE 3D": "y", "RFEM": "y", "SAP2000": "3"}
_IGNORE = {"ignorar": "ignore", "ignore": "ignore"}
_KINDS = {"fuerzas": "forces", "momentos": "moments", "longitudes": "lengths"}
_FILE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"


def read_wishes(columns: Any, axes: Any, units: Any) -> Wishes:
    titles = _by_name(columns, _IGNORE)
    ignored = titles.pop("ignore", [])
    given = _by_name(units, _KINDS | {kind: kind for kind in _KINDS.values()})
    return Wishes(
        {name: str(title) for name, title in titles.items()},
        [str(title) for title in (ignored if isinstance(ignored, list | tuple) else [ignored])],
        {name: str(unit) for name, unit in given.items()},
        None if axes is None else choice(axes if isinstance(axes, Entry) else str(axes), _AXES, t("axes")),
    )


def _typed(raw: Any) -> Any:
    """A data entry as plain texts, lists and mappings, which then counts as read."""
    if not isinstance(raw, Entry):
        return raw
    shape = as_typed(raw)
    if isinstance(shape, dict):
        return {name: _typed(entry) for name, entry in raw.items()}
    return [_typed(entry) for entry in raw] if isinstance(shape, list) else str(raw)


def _by_name(raw: Any, extra: Mapping[str, str]) -> dict[str, Any]:
    options = {name: name for name in (*TEXTS, *NUMBERS)} | dict(extra)
    named: dict[str, Any] = {}
    with located(raw):
        mapping = {} if raw is None else _typed(raw)
        if not isinstance(mapping, Mapping):
            raise InputError(t("not_a_mapping"))
        for key, value in mapping.items():
            known = meaning(fold(str(key)))
            name = known[0] if known and not known[1] else read_choice(str(key), options, t("column"))
            if name in named:
                raise InputError(t("named_twice", name=name))
            named[name] = _typed(value)
    return named


def open_tables(path: Path, sheet: Any, members: Any, wishes: Wishes) -> list[tuple[Header, Wishes]]:
    """The table of forces and then those of `members`, each with the wishes that concern it."""
    tables = [(_open_table(path, sheet, wishes), wishes)]
    describing, names = replace(wishes, of_forces=False), [] if members is None else _typed(members)
    for name in map(str, names if isinstance(names, list | tuple) else [names]):
        file, tab = (Path(name), None) if name.lower().endswith(_FILE_SUFFIXES) else (path, name)
        tables.append((_open_table(file, tab, describing), describing))
    # A title that no table has is left in, to be refused.
    titles = (*wishes.columns.values(), *wishes.ignored)
    known = {text for text in titles if any(header.named(text) for header, _ in tables)}
    return [(header, own.without({x for x in known if not header.named(x)})) for header, own in tables]


def _open_table(path: Path, sheet: Any, wishes: Wishes) -> Header:
    grids = _grids(path)
    if sheet is not None:
        if not grids[0].sheet:
            raise InputError(t("no_sheets"), Place(str(path)))
        wanted = str(_typed(sheet))
        try:
            grids = [grid for grid in grids if grid.sheet == wanted] or [
                read_choice(wanted, {grid.sheet: grid for grid in grids}, t("sheet"))
            ]
        except InputError as error:
            raise InputError(error.message, Place(str(path))) from None
    headers, failure = [], None
    for grid in grids:
        try:
            header = find_header(grid, wishes)
        except InputError as error:
            if grid.sheet:
                raise
            header, failure = None, failure or error  # perhaps only the wrong delimiter
        if header and grid.delimiter:
            return header
        headers += [header] if header else []
    if len(headers) > 1:
        raise InputError(t("which_sheet", names=[header.grid.sheet for header in headers]), Place(str(path)))
    if not headers:
        raise failure or no_header(wishes, Place(str(path)))
    return headers[0]


def _grids(path: Path) -> list[Grid]:
    """By what the file holds, whatever its extension says."""
    try:
        if path.stat().st_size > MOST_MEGABYTES * 1e6:
            raise too_large(str(path))
        with path.open("rb") as file:
            start = file.read(4)
    except OSError as error:
        raise InputError(t("cannot_open", cause=cause_of(error)), Place(str(path))) from None
    if start == _OLD_WORKBOOK:
        raise InputError(t("not_a_workbook"), Place(str(path)))
    if start == b"PK\x03\x04":
        from calc.elements.batch.reading.workbook import sheet_grids

        return sheet_grids(path)
    return text_grids(path)
