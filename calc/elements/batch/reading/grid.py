"""A file's cells before they mean anything, and the limits on their number."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import TypeAlias

from calc.core.errors import InputError, Place
from calc.core.files import read_text
from calc.core.texts import Texts, Words

t = Texts("calc.elements.batch.reading")

MOST_MEGABYTES = 50
MOST_UNZIPPED_MEGABYTES = 200
MOST_ROWS = 500_000
MOST_COLUMNS = 200
MOST_CELLS = 10_000_000
TITLE_ROWS = 50
"""How far down the header is looked for."""
_MOST_NAMED = 12


@dataclass(frozen=True, slots=True)
class Unusable:
    """A cell that is refused if its column is read."""

    cause: Words


Cell: TypeAlias = str | float | Unusable
Row: TypeAlias = tuple[int, Sequence[Cell]]
"""A line number and its cells."""


@dataclass
class Grid:
    """One way to see a file: a sheet, or its text split at one delimiter."""

    file: str
    rows: Callable[[], Iterator[Row]]
    sheet: str = ""
    delimiter: str = ""
    merged: list[tuple[int, int, int]] = field(default_factory=list)
    """Column, first line and last line of each merged range, once the rows have been read."""

    def place(self, line: int | None = None, column: int | None = None, header: str = "") -> Place:
        parts = [t("in_sheet", name=self.sheet)] if self.sheet else []
        if column is not None:
            name = letter(column)
            parts.append(
                t("in_headed", letter=name, header=header) if header else t("in_column", letter=name)
            )
        return Place(self.file, line, ", ".join(map(str, parts)))

    @property
    def title(self) -> Words:
        """For the memoria, which holds no folder."""
        name = Path(self.file).name
        return t("file_and_sheet", file=name, sheet=self.sheet) if self.sheet else name

    def top(self) -> list[Row]:
        return list(islice(self.rows(), TITLE_ROWS))


def letter(column: int) -> str:
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def text_of(cell: Cell) -> str:
    """With single, plain spaces and none at its ends."""
    if isinstance(cell, str):
        return " ".join(cell.replace("\u200b", "").replace("\ufeff", "").split())
    return f"{cell:.15g}" if isinstance(cell, float) else "#"


def some(names: Iterable[object]) -> list[str]:
    """The first few that differ, for a sentence."""
    distinct = list(dict.fromkeys(map(str, names)))
    return distinct[:_MOST_NAMED] + ["…"] * (len(distinct) > _MOST_NAMED)


def too_large(file: str) -> InputError:
    limits = t(
        "too_large",
        size=MOST_MEGABYTES,
        unzipped=MOST_UNZIPPED_MEGABYTES,
        rows=MOST_ROWS,
        columns=MOST_COLUMNS,
        cells=MOST_CELLS,
    )
    return InputError(limits, Place(file))


def text_grids(path: Path) -> list[Grid]:
    text, file = read_text(path), str(path)
    if text.count("\n") > MOST_ROWS:
        raise too_large(file)

    def split_at(delimiter: str) -> Grid:
        def rows() -> Iterator[Row]:
            if text.count(delimiter) > MOST_CELLS:
                raise too_large(file)
            reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
            line = 1
            try:
                for cells in reader:
                    # A stray quotation mark would swallow whole rows into one cell.
                    if reader.line_num > line and any("\n" in c and c.count(delimiter) > 1 for c in cells):
                        raise InputError(t("open_quote"), Place(file, line))
                    yield line, cells
                    line = reader.line_num + 1
            except csv.Error:
                raise InputError(t("open_quote"), Place(file, line)) from None

        return Grid(file, rows, delimiter=delimiter)

    return [split_at(delimiter) for delimiter in ";\t,|" if delimiter in text] or [split_at(";")]
