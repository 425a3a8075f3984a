"""From the rows under a header to columns of texts and numbers."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import COMPONENTS
from calc.core.errors import InputError, Place
from calc.core.reading import read_choice
from calc.core.run import current_run
from calc.core.texts import Words
from calc.core.units import Unit
from calc.elements.batch.reading.figures import marks_shown, read_numbers
from calc.elements.batch.reading.grid import MOST_COLUMNS, Cell, Unusable, letter, t, text_of, too_large
from calc.elements.batch.reading.header import Header, Wishes, assign_columns, unit_of_column
from calc.elements.batch.reading.names import DERIVED, NUMBERS, OF_MEMBER, TEXTS
from calc.elements.combinations.actions import DURATION_NAMES
from calc.elements.combinations.cases import SITUATIONS

_BOUND = re.compile(r"(?i)(?:m[aá]x|m[ií]n)\.? ?\w{0,2}|")
"""As `Max N`, which programs write under no title."""
_ERROR = re.compile(r"#(?:N/[AD]|[¡¿]?[A-Z/0]+[!?])")
"""A spreadsheet's, such as a lookup that failed, once it is saved as text."""
_TOTALS = ["Total", "TOTAL", "Totales", "TOTALES", "Suma", "SUMA"]
_OPTIONS = {"duration": DURATION_NAMES, "situation": SITUATIONS | {"ELU": "persistent", "ULS": "persistent"}}


@dataclass(frozen=True, eq=False)
class Members:
    """One entry for each row of the file; the package's documentation lists the columns."""

    line: NDArray[np.intp]
    header: Header
    columns: dict[str, NDArray[Any]] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)
    """The unit in which the file gave each number."""
    others: dict[int, Sequence[Cell]] = field(default_factory=dict)
    """By their index, as they came, the columns that are neither known nor left out by the user."""
    unused: list[str] = field(default_factory=list)
    """The titles of all that hold something and are not read."""
    notes: list[Words] = field(default_factory=list)

    def __len__(self) -> int:
        return len(self.line)

    def __getitem__(self, name: str) -> Any:
        if name not in NUMBERS and name not in TEXTS and name not in DERIVED:
            raise KeyError(name)
        return self.columns.get(name)

    def has(self, name: str) -> bool:
        return self[name] is not None

    def place(self, row: int, name: str = "") -> Place:
        """For an error about a row, or about one of its cells."""
        header, line = self.header, int(self.line[row])
        return header.place(header.index[name], line) if name in header.index else header.grid.place(line)

    def numbered(self, *names: str) -> NDArray[np.intp]:
        """A number for each row, shared by those that agree in these columns."""
        columns = [self[name] for name in names if self.has(name)]
        keys = zip(*(c if c.dtype == object else np.nan_to_num(c, nan=np.inf) for c in columns), strict=True)
        numbers: dict[Any, int] = {}
        return np.array([numbers.setdefault(key, len(numbers)) for key in keys], dtype=np.intp)

    def varies(self, cells: Sequence[Cell]) -> bool:
        """Whether a column tells apart the rows of some member."""
        return len(set(zip(self["member"], cells, strict=True))) > len(set(self["member"]))

    def adopt(self, name: str, column: int) -> None:
        """Read one of `others` as texts. A blank cell continues the row above, within its member."""
        texts, members = [text_of(cell) for cell in self.others[column]], self["member"]
        for row in range(1, len(texts)):
            if name == "combination" and not texts[row] and members[row] == members[row - 1]:
                texts[row] = texts[row - 1]
        self.columns[name], self.header.index[name] = np.array(texts, dtype=object), column
        del self.others[column]
        self.unused.remove(self.header.titles[column] or letter(column))

    def without(self, dropped: NDArray[np.bool_]) -> "Members":
        if not dropped.any():
            return self
        kept = np.flatnonzero(~dropped)
        columns = {name: column[kept] for name, column in self.columns.items()}
        others: dict[int, Sequence[Cell]] = {
            column: [cells[row] for row in kept.tolist()] for column, cells in self.others.items()
        }
        return replace(self, line=self.line[kept], columns=columns, others=others)

    def refuse(self, wrong: NDArray[np.bool_], name: str, cause: Words) -> None:
        if wrong.any():
            raise InputError(cause, self.place(int(wrong.argmax()), name))


def read_table(header: Header, wishes: Wishes) -> Members:
    assign_columns(header, wishes)
    found = {name: unit_of_column(header, name, wishes) for name in header.index if name in NUMBERS}
    lines, cells, repeated = _body(header)
    members = Members(np.array(lines, dtype=np.intp), header, units=found)
    _set_aside(members, cells)
    _read_cells(members, {name: cells[column] for name, column in header.index.items()})
    _continue_rows(members)
    if repeated:
        members.notes.append(t("note_repeated", count=repeated))
    return members


def _body(header: Header) -> tuple[list[int], list[Sequence[Cell]], int]:
    """The line numbers, the cells by column, and how many rows only repeated the header."""
    grid, width = header.grid, len(header.titles)
    telling = header.index[max(header.index, key=lambda name: name in COMPONENTS)]
    again = [row for row in (header.titles, header.below) if len(row) > telling and row[telling]]
    marks = {row[telling] for row in again}
    lines, rows, repeated = [], [], 0
    for line, row in grid.rows():
        if line <= header.last_line or not any(map(text_of, row)):
            continue
        if len(row) > width:
            if len(row) > MOST_COLUMNS and any(row[MOST_COLUMNS:]):
                raise too_large(grid.file)
            # Between commas even a blank cell too many betrays a decimal comma.
            if grid.delimiter == "," or any(map(text_of, row[width:])):
                raise InputError(t("too_many_cells"), grid.place(line, width))
        if len(row) > telling and row[telling] in marks and [text_of(cell) for cell in row] in again:
            repeated += 1
            continue
        lines.append(line)
        rows.append(row)
    if not rows:
        raise InputError(t("no_rows"), grid.place(header.line))
    cells: list[Any] = [column[1:] for column in zip_longest(header.titles, *rows, fillvalue="")][:width]
    shared = {column for name, column in header.index.items() if name not in COMPONENTS}
    for column in shared & {column for column, _, _ in grid.merged}:
        cells[column] = list(cells[column])
    numbers = np.array(lines)
    for column, first, last in grid.merged:
        start, end = np.searchsorted(numbers, [first, last + 1])
        if column in shared and end > start and lines[start] == first:
            cells[column][start:end] = [cells[column][start]] * (end - start)
    return lines, cells, repeated


def _set_aside(members: Members, cells: list[Sequence[Cell]]) -> None:
    header = members.header
    for column, title in enumerate(header.titles):
        if column in header.index.values() or not any(map(text_of, cells[column])):
            continue
        members.unused.append(title or letter(column))
        if column in header.ignored:
            continue
        if not title and column and not all(_BOUND.fullmatch(text_of(c)) for c in set(cells[column])):
            raise InputError(t("untitled", letter=letter(column)), header.place(column))
        members.others[column] = cells[column]


def _read_cells(members: Members, cells: Mapping[str, Sequence[Cell]]) -> None:
    marks = marks_shown(cells[name] for name in members.units)
    decimal = None if len(marks) > 1 else next(iter(marks), current_run().decimal)
    for name, column in cells.items():
        if name in TEXTS:
            members.columns[name] = _read_texts(members, name, column)
            continue

        def place(row: int, name: str = name) -> Place:
            return members.place(row, name)

        numbers = members.columns[name] = read_numbers(column, members.units[name], decimal, place)
        if name in COMPONENTS:
            members.refuse(np.isnan(numbers), name, t("empty_force"))
        elif name != "x":
            members.refuse(numbers < 0 if name == "L_LT" else numbers <= 0, name, t("not_positive"))


def _read_texts(members: Members, name: str, cells: Sequence[Cell]) -> NDArray[Any]:
    options = _OPTIONS.get(name)
    texts: dict[Cell, str] = {}
    for cell in dict.fromkeys(cells):
        try:
            if isinstance(cell, Unusable):
                raise InputError(cell.cause)
            if _ERROR.fullmatch(text := text_of(cell)):
                raise InputError(t("error_cell", text=text))
            texts[cell] = read_choice(text, options, t(f"option_{name}")) if options and text else text
        except InputError as error:
            raise InputError(error.message, members.place(cells.index(cell), name)) from None
    return np.array([texts[cell] for cell in cells], dtype=object)


def _continue_rows(members: Members) -> None:
    """Fill what a continuation row leaves blank, from its own member and never from another."""
    columns, rows = members.columns, np.arange(len(members))

    def carry(name: str, starts: NDArray[np.bool_]) -> NDArray[np.bool_]:
        """Copy down between starts; the result marks where a new value begins."""
        column = columns[name] = columns[name][np.maximum.accumulate(rows * (starts | (columns[name] != "")))]
        return np.asarray(starts | (column != np.roll(column, 1)))

    members.refuse(columns["member"][:1] == "", "member", t("no_member"))
    members.refuse(np.isin(columns["member"], _TOTALS), "member", t("total_row"))
    starts = carry("member", rows == 0)
    if members.has("combination") and members.has("x"):
        starts = carry("combination", starts)
        for name in _OPTIONS.keys() & columns.keys():
            carry(name, starts)
    owner = members.numbered("member")
    for name in (name for name in OF_MEMBER if name in columns):
        column = columns[name]
        filled = is_filled(column)
        source = np.empty(owner.max() + 1, dtype=np.intp)
        source[owner] = rows
        owners, first = np.unique(owner[filled], return_index=True)
        source[owners] = rows[filled][first]
        columns[name] = column[source[owner]]
        for row in np.flatnonzero(filled & (columns[name] != column)).tolist():
            if alike(column[row], columns[name][row]):
                continue
            line = int(members.line[source[owner[row]]])
            raise InputError(t("differs", member=columns["member"][row], line=line), members.place(row, name))


def is_filled(column: NDArray[Any]) -> NDArray[np.bool_]:
    return np.asarray(column != "" if column.dtype == object else ~np.isnan(column))


def spelling_key(text: str) -> str:
    return text.casefold().replace(" ", "")


def spelled_alike(column: NDArray[Any]) -> NDArray[Any]:
    """Texts that differ only in case or spaces take their commonest spelling."""
    counts = Counter(column)
    usual = {spelling_key(text): text for text, _ in reversed(counts.most_common())}
    chosen = {text: usual[spelling_key(text)] for text in counts}
    return np.array([chosen[text] for text in column], dtype=object)


def alike(first: Any, second: Any) -> bool:
    if isinstance(first, str):
        return spelling_key(first) == spelling_key(second)
    return bool(np.isclose(first, second, rtol=1e-9))
