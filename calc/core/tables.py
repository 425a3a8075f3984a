"""A code's tables, kept as CSV files and looked up in print.

The file has one row per combination of keys, one column per key and per result, and an optional `note`
column. An empty result is unavailable. A note is the key of a text in the package's catalogue, and says why
its row is corrected or unavailable.
"""

from __future__ import annotations

import csv
import math
from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from importlib.resources import files
from pathlib import Path
from typing import Any, Literal, NamedTuple

import numpy as np

from calc.core.errors import InputError, Place, RangeError, UsageError, suggestion
from calc.core.expr import Constant, Expr, Leaf, as_expr, in_dimension, refuse_misread
from calc.core.files import read_text
from calc.core.node import NOISE, Magnitude, Node
from calc.core.reading import read_quantity
from calc.core.refs import Ref
from calc.core.run import current_run
from calc.core.systems import in_system
from calc.core.texts import Text, Words, t
from calc.core.units import Unit, parse_unit
from calc.core.values import Value


@dataclass(frozen=True, slots=True)
class Category:
    """A key that is a name. `labels` gives the printed words for the names in the file."""

    description: Words
    labels: Mapping[str, Words] | None = None

    def label(self, name: str) -> Words:
        return (self.labels or {}).get(name, name)


@dataclass(frozen=True, slots=True)
class Column:
    symbol: str
    unit: str = ""
    description: Words = ""


@dataclass(frozen=True, slots=True)
class Axis(Column):
    """A key that is a number: interpolated, taken at the next entry up or down, or matched exactly."""

    rule: Literal["linear", "up", "down", "exact"] = "linear"
    open_below: bool = False
    """The first entry reads "≤", so it also holds for anything smaller."""
    open_above: bool = False


class Cell(NamedTuple):
    """An entry of the table that a lookup landed on."""

    constant: Constant
    note: Words


@dataclass(frozen=True, eq=False)
class Table:
    package: str
    """The package that holds `file` and the notes' catalogue; empty for a user's own file."""
    file: str
    title: Words
    ref: Ref
    keys: Mapping[str, Category | Axis]
    columns: Mapping[str, Column]

    @property
    def name(self) -> str:
        return f"{self.package}.{Path(self.file).stem}".lstrip(".")

    @cached_property
    def rows(self) -> list[dict[str, str]]:
        if self.package:
            return list(csv.DictReader((files(self.package) / self.file).read_text("utf-8").splitlines()))
        return self._own_rows(read_text(Path(self.file)).splitlines())

    def _own_rows(self, lines: list[str]) -> list[dict[str, str]]:
        """A user's file, checked. A Spanish spreadsheet saves it with semicolons and decimal commas."""
        spanish = bool(lines) and ";" in lines[0]
        reader = csv.reader(lines, delimiter=";" if spanish else ",")
        header = [name.strip() for name in next(reader, [])]
        for name in (*self.keys, *self.columns):
            if name not in header:
                hint = suggestion(name, header)
                raise InputError(t("unknown_column", name=name, hint=hint), Place(self.file, 1))
        rows: list[dict[str, str]] = []
        seen: dict[tuple[object, ...], int] = {}
        for cells in filter(any, reader):
            place = Place(self.file, reader.line_num)
            if any(cells[len(header) :]):
                raise InputError(t("too_many_cells"), place)
            row = dict.fromkeys(header, "") | dict(zip(header, map(str.strip, cells), strict=False))
            for name in (*self.axes, *(column for column in self.columns if row[column])):
                row[name] = _figure(row[name], "," if spanish else ".", replace(place, key=name))
            key = tuple(float(row[name]) if name in self.axes else row[name] for name in self.keys)
            if seen.setdefault(key, reader.line_num) != reader.line_num:
                raise InputError(t("repeated_row", line=seen[key]), place)
            rows.append(row)
        return rows

    @cached_property
    def axes(self) -> dict[str, Axis]:
        return {name: key for name, key in self.keys.items() if isinstance(key, Axis)}

    def note(self, row: Mapping[str, str]) -> Words:
        key = row.get("note") or ""
        return Text(self.package, key) if key and self.package else key

    def lookup(self, column: str, /, *, symbol: str = "", description: Words = "", **keys: Any) -> Value:
        """The entry under `column` for these keys, as a step. Outside the table it is refused."""
        entry, result = self.entry(column, **keys), self.columns[column]
        unit = in_system(parse_unit(result.unit), current_run().system)
        return Value(
            symbol or result.symbol,
            entry,
            unit,
            description or result.description,
            self.ref,
        )

    def row(self, /, *columns: str, **keys: Any) -> list[Value]:
        """Several entries for the same keys. They print as one lookup."""
        return [self.lookup(column, **keys) for column in columns]

    def entry(self, column: str, /, **keys: Any) -> Lookup:
        """The same as an unnamed expression, for use inside a formula."""
        if column not in self.columns:
            raise UsageError(t("unknown_column", name=column, hint=suggestion(column, self.columns)))
        if keys.keys() != self.keys.keys():
            raise UsageError(t("wrong_arguments", name=self.title, names=list(self.keys)))
        names = {name: str(keys[name]) for name in self.keys if name not in self.axes}
        points = [
            in_dimension(as_expr(keys[name]), parse_unit(axis.unit))[0] for name, axis in self.axes.items()
        ]
        for point, axis in zip(points, self.axes.values(), strict=True):
            refuse_misread(point, parse_unit(axis.unit))
        return Lookup(self, column, names, points)


def _figure(text: str, decimal: str, place: Place) -> str:
    """A cell's number, written as the packaged tables write it."""
    try:
        reading = read_quantity(text, decimal)
    except InputError:
        reading = None
    if reading is None or reading.unit.text:
        raise InputError(t("not_finite", text=text), place)
    return f"{reading.number:.{12 if reading.decimals is None else reading.decimals}f}"


@dataclass(frozen=True, slots=True)
class Interpolation:
    """One straight-line step of a lookup, between two entries of one axis."""

    point: Expr
    low: Constant
    high: Constant
    at_low: Cell | Interpolation
    at_high: Cell | Interpolation


def interpolate(x: Any, x0: Any, x1: Any, y0: Any, y1: Any) -> Any:
    """Takes floats to calculate, and expressions to print."""
    return y0 + (x - x0) / (x1 - x0) * (y1 - y0)


class Lookup(Expr):
    __slots__ = ("column", "names", "rows", "table")

    def __init__(self, table: Table, column: str, names: Mapping[str, str], points: Sequence[Expr]) -> None:
        self.table, self.column, self.names = table, column, names
        self.rows = [row for row in table.rows if all(row[key] == name for key, name in names.items())]
        super().__init__(tuple(points), self.unit.dim)

    @property
    def name(self) -> str:
        return ".".join([self.table.name, self.column, *self.names.values()])

    @property
    def unit(self) -> Unit:
        return parse_unit(self.table.columns[self.column].unit)

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Lookup(self.table, self.column, self.names, args)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        if not values or type(values[0]) is float:
            return self._at(values)
        points, where = np.unique(np.stack([v.ravel() for v in values], axis=1), axis=0, return_inverse=True)
        return np.array([self._at(point) for point in points.tolist()])[where].reshape(values[0].shape)

    def _at(self, values: Sequence[float]) -> float:
        try:
            return value_of(self.path([Constant(value) for value in values]))
        except RangeError:
            return math.nan

    def fault(self) -> Words:
        row = int(np.argmax(np.isnan(self.si)))
        points = [float(np.broadcast_to(arg.si, np.shape(self.si)).flat[row]) for arg in self.args]
        try:
            self.path([Constant(point) for point in points])
        except RangeError as error:
            return t("about", name=self.table.ref, cause=error.message)
        return super().fault()

    def path(self, points: Sequence[Expr]) -> Cell | Interpolation:
        """The cells read and the interpolations between them. The first axis is interpolated last."""
        return self._descend(self.rows, list(zip(self.table.axes.items(), points, strict=True)))

    def entries(self) -> list[tuple[Axis, Expr, list[Constant]]]:
        """For each axis: the point, and the one or two entries of the axis that were used."""
        rows, found = self.rows, []
        for (name, axis), point in zip(self.table.axes.items(), self.args, strict=True):
            used = _bracket(rows, name, axis, point.si)
            found.append((axis, point, [entry for entry, _ in used]))
            rows = used[0][1]
        return found

    def _descend(self, rows: list[dict[str, str]], points: list[Any]) -> Cell | Interpolation:
        if not rows:
            raise RangeError(t("no_such_row", keys=list(self.names.values())))
        if not points:
            text, note = rows[0][self.column], self.table.note(rows[0])
            if not text:
                keys = [f"{rows[0][key]}" for key in self.table.keys]
                raise RangeError(t("cell_unavailable", keys=keys, note=note))
            return Cell(_constant(text, self.unit), note)
        (name, axis), point = points[0]
        used = _bracket(rows, name, axis, point.si)
        inner = [self._descend(subset, points[1:]) for _, subset in used]
        return (
            inner[0] if len(used) == 1 else Interpolation(point, used[0][0], used[1][0], inner[0], inner[1])
        )


def value_of(path: Cell | Interpolation) -> float:
    if isinstance(path, Cell):
        return float(path.constant.si)
    ends = value_of(path.at_low), value_of(path.at_high)
    return float(interpolate(path.point.si, path.low.si, path.high.si, *ends))


def _constant(text: str, unit: Unit) -> Constant:
    return Constant(float(text), unit, len(text.partition(".")[2]))


def _bracket(
    rows: list[dict[str, str]], name: str, axis: Axis, point: float
) -> list[tuple[Constant, list[dict[str, str]]]]:
    """The entries of an axis that serve `point`, each with its rows."""
    unit = parse_unit(axis.unit)
    texts = sorted({row[name] for row in rows}, key=float)
    stops = [float(text) for text in texts]
    x = point / unit.factor
    if x != x:
        raise RangeError(t("not_finite", text="NaN"))
    x = next((stop for stop in stops if abs(x - stop) <= NOISE * abs(stop)), x)
    # "Up to" the first entry starts at zero: a negative load is not a small one.
    if x < stops[0] and (axis.open_below or (axis.rule == "up" and x >= 0)):
        x = stops[0]
    if x > stops[-1] and axis.open_above:
        x = stops[-1]
    shown: Leaf = Constant(x, unit)
    if not stops[0] <= x <= stops[-1]:
        low, high = Constant(stops[0], unit), Constant(stops[-1], unit)
        raise RangeError(t("outside_table", symbol=axis.symbol, value=shown, low=low, high=high))
    above = bisect_left(stops, x)
    if stops[above] == x:
        used = [above]
    elif axis.rule == "exact":
        raise RangeError(t("no_such_row", keys=f"{axis.symbol} = {shown}"))
    else:
        used = {"linear": [above - 1, above], "up": [above], "down": [above - 1]}[axis.rule]
    return [(_constant(texts[i], unit), [row for row in rows if float(row[name]) == stops[i]]) for i in used]
