"""Finding the header, and settling each column's meaning, axis and unit."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from calc.analysis.forces import COMPONENTS
from calc.core.errors import InputError, Place, suggestion
from calc.core.reading import fold
from calc.core.units import NO_UNIT, Unit, parse_unit
from calc.elements.batch.reading.grid import MOST_COLUMNS, Grid, Row, letter, t, text_of, too_large
from calc.elements.batch.reading.names import (
    NUMBERS,
    OF_MEMBER,
    TEXTS,
    matters,
    meaning,
    rank,
    split_header,
    unit_in,
)

KINDS = {"kN": "forces", "kN·m": "moments", "m": "lengths"}
_FIGURE = re.compile(r"[-−–+]? ?[.,]?\d")
_COMPOUND = re.compile(r"(?:barra|bar|member)(?:nudo|node|punto|point)(?:caso|case)")
_ACROSS = {"y": "z", "z": "y", "2": "3", "3": "2"}


@dataclass(frozen=True)
class Wishes:
    """What the user has said about the file."""

    columns: Mapping[str, str]
    ignored: Sequence[str]
    units: Mapping[str, str]
    strong: str | None
    of_forces: bool = True
    """Whether the table sought is the one of forces, or one that only describes the members."""

    @property
    def needed(self) -> set[str]:
        """A header has the member and one of these."""
        return {*COMPONENTS, "V", "M"} if self.of_forces else {*OF_MEMBER, "L", "beta"}

    def without(self, titles: set[str]) -> "Wishes":
        columns = {name: title for name, title in self.columns.items() if title not in titles}
        return replace(self, columns=columns, ignored=[text for text in self.ignored if text not in titles])


@dataclass
class Header:
    grid: Grid
    line: int
    titles: list[str]
    above: list[str]
    """The row over it, where RFEM writes `Forces [kN]` across several columns."""
    below: list[str] = field(default_factory=list)
    """The units row, if there is one."""
    last_line: int = 0
    index: dict[str, int] = field(default_factory=dict)
    strong: str = ""
    ignored: set[int] = field(default_factory=set)
    """The columns that the user leaves out."""

    def place(self, column: int, line: int | None = None) -> Place:
        return self.grid.place(line or self.line, column, self.titles[column])

    def named(self, text: str) -> list[int]:
        """The columns that a user's word points at: by title, by title without unit, or by letter."""
        wanted, titles = text_of(text), list(enumerate(self.titles))
        return (
            [i for i, title in titles if title.casefold() == wanted.casefold()]
            or [i for i, title in titles if title and fold(wanted) in (fold(title), split_header(title)[0])]
            or [i for i, title in titles if not title and letter(i) == wanted]
        )

    def meaning(self, column: int) -> tuple[str, str] | None:
        return meaning(split_header(self.titles[column])[0])

    def typed_units(self, column: int) -> list[str]:
        below = self.below[column] if column < len(self.below) else ""
        return [text for text in (split_header(self.titles[column])[1], below) if text.strip("-()[] ")]

    def unit_above(self, column: int) -> str:
        return split_header(next((text for text in reversed(self.above[: column + 1]) if text), ""))[1]

    @property
    def has_x_forces(self) -> bool:
        """Programs that write Fx or Mx disagree on the strong axis and on the sign of N."""
        return any(re.fullmatch(r"[mvqf]xx?(e?d)?", split_header(title)[0]) for title in self.titles)


def find_header(grid: Grid, wishes: Wishes) -> Header | None:
    """The first row that names the member and something that is needed of it."""
    top = grid.top()
    for position, (line, cells) in enumerate(top):
        if len(cells) > MOST_COLUMNS and any(cells[MOST_COLUMNS:]):
            raise too_large(grid.file)
        above = _texts(top[position - 1]) if position else []
        header = Header(grid, line, _texts(top[position]), above, last_line=line)
        if wishes.of_forces:
            _refuse_other_layouts(header)
        if not _names(header, wishes) & wishes.needed or sum(type(cell) is float for cell in cells) > 1:
            continue
        # In a row of units, `m` and `N` are no forces.
        if "member" not in _names(header, wishes) and not all(map(unit_in, filter(None, header.titles))):
            _join_rows(header)
        if "member" not in _names(header, wishes):
            continue
        after = next((row for row in top[position + 1 :] if any(_texts(row))), None)
        if after and _is_units_row(header, _texts(after)):
            header.below, header.last_line = _texts(after), after[0]
        _refuse_rows_above(header, top[:position])
        return header
    return None


def _refuse_other_layouts(header: Header) -> None:
    """Listings that programs write and that are not one row for each member, combination and section."""
    folded = [fold(title) for title in header.titles]
    for column, title in enumerate(folded):
        if _COMPOUND.fullmatch(title) and header.has_x_forces:
            raise InputError(t("compound_title"), header.place(column))
        if title == "posicionesenlabarra" and "esfuerzo" in folded:
            raise InputError(t("forces_in_rows"), header.place(column))


def _refuse_rows_above(header: Header, rows: Sequence[Row]) -> None:
    """They would be taken for titles."""
    meanings = (header.meaning(column) or ("",) for column in range(len(header.titles)))
    forces = [column for column, found in enumerate(meanings) if found[0] in (*COMPONENTS, "V", "M")]
    for row in rows:
        cells = _texts(row)
        if forces[1:] and forces[-1] < len(cells) and all(_FIGURE.match(cells[i]) for i in forces):
            raise InputError(t("row_above", line=str(header.line)), header.grid.place(row[0]))


def _texts(row: Row) -> list[str]:
    return [text_of(cell) for cell in row[1][:MOST_COLUMNS]]


def _names(header: Header, wishes: Wishes) -> set[str]:
    known = {found[0] for i, title in enumerate(header.titles) if title and (found := header.meaning(i))}
    return known | {name for name, title in wishes.columns.items() if header.named(title)}


def _join_rows(header: Header) -> None:
    """`Member` over `No.` is one title."""
    for column, upper in enumerate(header.above[: len(header.titles)]):
        joined = f"{upper} {header.titles[column]}".strip()
        if not header.meaning(column) and (meaning(split_header(joined)[0]) or not header.titles[column]):
            header.titles[column] = joined


def _is_units_row(header: Header, cells: list[str]) -> bool:
    """It has a unit and no number, so that it is never a row of forces."""
    if any(map(_FIGURE.match, cells)):
        return False
    return set(filter(None, cells)) == {"Text"} or any(
        (unit := unit_in(cell)) and unit is not NO_UNIT and (header.meaning(i) or ("",))[0] not in TEXTS
        for i, cell in enumerate(cells[: len(header.titles)])
    )


def assign_columns(header: Header, wishes: Wishes) -> None:
    def pointed_at(text: str) -> list[int]:
        if not (found := header.named(text)):
            missing = t("no_such_column", name=text, hint=suggestion(text, header.titles))
            raise InputError(missing, header.grid.place(header.line))
        return found

    def assign(name: str, column: int) -> None:
        if name in header.index:
            first = header.index[name]
            twice = t("twice", name=name, letter=letter(first), other=header.titles[first])
            raise InputError(twice, header.place(column))
        header.index[name] = column

    for name, text in wishes.columns.items():
        for column in pointed_at(text):
            assign(name, column)
    header.ignored = {column for text in wishes.ignored for column in pointed_at(text)}
    settled = {*header.index.values(), *header.ignored}
    for column, title in sorted(enumerate(header.titles), key=lambda pair: -rank(pair[1])):
        if column in settled:
            continue
        if found := header.meaning(column):
            name = _on_our_axes(header, column, *found, wishes.strong)
            taken = name in header.index and (
                name in wishes.columns or rank(header.titles[header.index[name]]) > rank(title)
            )
            if not (taken and name in (*TEXTS, "x")):
                assign(name, column)
        elif matters(title, next(filter(None, map(unit_in, header.typed_units(column))), None)):
            raise InputError(t("unknown_force", header=title), header.place(column))
    if not wishes.of_forces:
        header.index = {name: i for name, i in header.index.items() if name in ("member", *OF_MEMBER)}
    if "member" not in header.index or not header.index.keys() & wishes.needed:
        raise no_header(wishes, header.grid.place(header.line))


def no_header(wishes: Wishes, place: Place) -> InputError:
    return InputError(t("no_header" if wishes.of_forces else "no_members_header"), place)


def _on_our_axes(header: Header, column: int, family: str, axis: str, strong: str | None) -> str:
    if not axis:
        return family
    if strong is None and header.has_x_forces:
        raise InputError(t("which_axis"), header.place(column))
    strong = strong or header.strong or ("3" if axis.isdigit() else "y")
    if axis not in (strong, _ACROSS[strong]):
        raise InputError(t("other_axes", axis=axis, strong=strong), header.place(column))
    header.strong = strong
    return f"{family}_{'y' if axis == strong else 'z'}"


def unit_of_column(header: Header, name: str, wishes: Wishes) -> Unit:
    column, example = header.index[name], NUMBERS[name]
    wanted, place = parse_unit(example).dim, header.place(column)
    typed = [text for text in header.typed_units(column) if example or fold(text) not in ("unitless", "adim")]
    if not typed and example:
        unit = unit_in(spanning := header.unit_above(column))
        typed = [spanning] if unit and unit.as_weight().dim == wanted else []
    if name in wishes.units:
        typed.append(wishes.units[name])
    elif not typed and KINDS.get(example) in wishes.units:
        typed.append(wishes.units[KINDS[example]])
    if not typed and example:
        raise InputError(t("no_unit", name=name, header=header.titles[column], unit=example), place)
    units = []
    for text in typed:
        unit = unit_in(text)
        if unit is None or unit.as_weight().dim != wanted:
            raise InputError(t("wrong_unit", unit=text, example=example or "-"), place)
        units.append(unit.as_weight())
    if len({f"{unit.factor:.9g}" for unit in units}) > 1:
        raise InputError(t("two_units", units=typed), place)
    return units[0] if units else NO_UNIT
