"""A parameter study: its variants, their table and their charts."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from inspect import signature
from itertools import product
from typing import TYPE_CHECKING, Any

from calc.core.data import Entry, is_list, is_mapping
from calc.core.drawing import Curve, Drawing
from calc.core.element import Element, Listing
from calc.core.errors import InputError, UsageError, suggestion
from calc.core.expr import Constant
from calc.core.texts import Words
from calc.core.units import Unit, parse_unit
from calc.elements.sizing.search import percent
from calc.elements.study.chart import MOST_SERIES, Series, Tick, line_chart, round_ticks
from calc.elements.study.variants import Result, Variant, calculate, cell_for, t

if TYPE_CHECKING:
    import pandas as pd

_CAPACITIES, _CHECKS = 3, 5
"""How many of the most utilised checks get a column, and a line of the chart."""


@dataclass(frozen=True, slots=True)
class _Column:
    title: Words
    cells: Sequence[Any]
    unit: Unit | None
    """None unless every cell is a figure of one dimension, or empty."""

    @property
    def heading(self) -> Words:
        return (
            t("with_unit", name=self.title, unit=self.unit.text)
            if self.unit and self.unit.text
            else self.title
        )

    @property
    def plain(self) -> list[Any]:
        """Numbers in the column's unit, or words."""
        if self.unit is None:
            return [None if cell is None else str(cell) for cell in self.cells]
        return [None if cell is None else float(f"{cell.si / self.unit.factor:.12g}") for cell in self.cells]


def _column(title: Words, cells: Sequence[Any]) -> _Column:
    filled = [cell for cell in cells if cell is not None]
    alike = all(isinstance(cell, Constant) for cell in filled) and len({cell.dim for cell in filled}) == 1
    return _Column(title, cells, filled[0].unit if alike else None)


class Study(Element):
    """Calls `design(**inputs)` for each variant, outside the memoria. It makes no check of its own.

    `vary` maps inputs to lists of values, and every combination is tried; or it is a list of variants, each
    a mapping. `labels` names the inputs. `results` maps column titles to an attribute of the element or a
    function of it; by default, the capacities of the most utilised checks.
    """

    standing = "study"

    def __init__(
        self,
        name: str,
        design: Callable[..., Element],
        *,
        vary: Any,
        labels: Mapping[str, Words] | None = None,
        results: Mapping[Words, Result] | None = None,
    ) -> None:
        super().__init__(name)
        with self:
            cases = _cases(vary)
            labels = labels or {}
            _check_call(design, cases[0], labels)
            self.variants = [calculate(design, case, results or {}) for case in cases]
            if (error := self.variants[0].error) and all(str(v.error) == str(error) for v in self.variants):
                raise error  # The same whatever the variant: the fault is in the data.
            self._inputs = [
                _column(labels.get(key, key), [cell_for(case[key]) for case in cases]) for key in cases[0]
            ]
            self._is_grid = is_mapping(vary)
            self._checks = _most_utilised(self.variants)
            self._results = [self._result(title) for title in results or {}]
            self._results = self._results or [self._capacity(key) for key in list(self._checks)[:_CAPACITIES]]
            self.show(self.table(), self.chart())

    def _result(self, title: Words) -> _Column:
        cells = [variant.results.get(title) for variant in self.variants]
        if all(cell is None for cell in cells) and any(variant.error is None for variant in self.variants):
            raise UsageError(t("no_result", name=title))
        return _column(title, cells)

    def _read(self, key: str, what: str) -> list[Any]:
        return [getattr(variant.readings.get(key), what, None) for variant in self.variants]

    def _capacity(self, key: str) -> _Column:
        return _column(t("capacity_of", name=self._checks[key]), self._read(key, "capacity"))

    def table(self, label: str = "", *, outcome: bool = True) -> Listing:
        """Its outcomes are in words of their own, never those of a verdict."""
        figures = [*self._inputs, *self._results]
        columns: list[Any] = [(each.title, each.unit.text) if each.unit else each.title for each in figures]
        columns += [t("governing"), *[t("utilisation"), t("outcome")] * outcome]
        rows = []
        for index, variant in enumerate(self.variants):
            ratio = None if variant.utilisation is None else percent(variant.utilisation)
            ending = [ratio, t(f"outcome_{variant.verdict.value}")] * outcome
            rows.append([*(each.cells[index] for each in figures), variant.governing, *ending])
        return Listing(columns, rows, t("table", name=self.name), label)

    def chart(self, label: str = "") -> Drawing:
        """Utilisation against the first input: a line for each check, or for each set of the other inputs."""
        lines: list[tuple[Words, Sequence[float | None]]]
        if len(self._families()) == 1:
            lines = [
                (self._checks[key], self._read(key, "utilisation")) for key in list(self._checks)[:_CHECKS]
            ]
        else:
            lines = [("", [variant.utilisation for variant in self.variants])]
        lines = [(name, [None if y is None else 100 * y for y in ys]) for name, ys in lines]
        caption = t("chart", name=self.name)
        return self._draw(caption, t("utilisation_axis"), parse_unit("%"), lines, (100.0, t("limit")), label)

    def capacity_chart(self, label: str = "", *, title: Words = "") -> Drawing:
        """The table's results against the first input: those of the same dimension as the last one."""
        drawn = [(each, each.unit) for each in self._results if each.unit]
        if not drawn:
            raise UsageError(t("nothing_to_draw", name=self.name))
        unit = drawn[-1][1]
        lines = [
            (each.title, _Column("", each.cells, unit).plain) for each, own in drawn if own.dim == unit.dim
        ]
        title = title or (lines[0][0] if len(lines) == 1 else t("value"))
        return self._draw(t("capacity_chart", name=self.name), title, unit, lines, None, label)

    def dataframe(self) -> pd.DataFrame:
        """A row a variant: inputs, results, every check's utilisation and capacity, and the outcome."""
        import pandas as pd

        columns = [*self._inputs, *self._results, *map(self._capacity, self._checks)]
        data = {str(each.heading): each.plain for each in columns}
        for key, name in self._checks.items():
            data[str(t("utilisation_of", name=name))] = self._read(key, "utilisation")
        data["utilisation"] = [variant.utilisation for variant in self.variants]
        data["governing"] = [str(variant.governing) for variant in self.variants]
        data["verdict"] = [variant.verdict.value for variant in self.variants]
        return pd.DataFrame(data)

    def _families(self) -> dict[str, list[int]]:
        """The variants that share every input but the first, by the name of those inputs."""
        found: dict[str, list[int]] = {}
        for index in range(len(self.variants)):
            others = [f"{each.title} {each.cells[index]}" for each in self._inputs[1:] if self._is_grid]
            found.setdefault("; ".join(others), []).append(index)
        return found

    def _axis(self) -> tuple[Words, list[float], list[Tick], bool]:
        """The title, each variant's place, the ticks, and whether the places are measures."""
        first = self._inputs[0]
        if len(self._inputs) > 1 and not self._is_grid:
            places = [float(n + 1) for n in range(len(self.variants))]
            return t("row"), places, [(x, f"{x:.0f}") for x in places], False
        if first.unit:
            return first.heading, first.plain, round_ticks(min(first.plain), max(first.plain)), True
        order = {name: float(n) for n, name in enumerate(dict.fromkeys(first.plain))}
        return first.title, [order[name] for name in first.plain], [(x, n) for n, x in order.items()], False

    def _draw(
        self,
        caption: Words,
        title: Words,
        unit: Unit,
        lines: Sequence[tuple[Words, Sequence[float | None]]],
        limit: Tick | None,
        label: str,
    ) -> Drawing:
        x_title, xs, ticks, measured = self._axis()
        series = [
            Series(
                t("of_part", name=name, part=family) if name and family else name or family,
                [(xs[i], ys[i]) for i in sorted(members, key=xs.__getitem__)],
            )
            for name, ys in lines
            for family, members in self._families().items()
        ]
        if len(series) > MOST_SERIES:
            caption = t("some_series", caption=caption, shown=MOST_SERIES, count=len(series))
        y_title = _Column(title, (), unit).heading
        panel = line_chart(series[:MOST_SERIES], x_title, y_title, ticks, limit)
        return Drawing(caption, [panel], self._curves(series, unit, bool(limit)) if measured else (), label)

    def _curves(self, series: Sequence[Series], unit: Unit, is_ratio: bool) -> list[Curve]:
        """The browser reads a curve along a length, to the centimetre; other charts stay as pictures."""
        along = self._inputs[0]
        if along.unit is None or along.unit.dim != parse_unit("m").dim:
            return []
        if any(abs(100 * cell.si - round(100 * cell.si)) > 1e-6 for cell in along.cells):
            return []
        curves = []
        for each in series:
            points = [(x * along.unit.factor, y * unit.factor) for x, y in each.points if y is not None]
            name = t("against", name=each.name, input=along.title)
            xs, ys = [x for x, _ in points], [y for _, y in points]
            curves.append(Curve(name, "eta" if is_ratio else "y", xs, ys, unit.text))
        return curves


def _listed(thing: Any) -> list[Any]:
    items = list(thing) if is_list(thing) else []
    if not items:
        raise InputError(t("bad_vary"), thing.place if isinstance(thing, Entry) else None)
    return items


def _cases(vary: Any) -> list[dict[str, Any]]:
    cases: list[dict[str, Any]]
    if is_mapping(vary):
        # The first input runs fastest, so that each line of the chart is a block of the table.
        lists = {key: _listed(values) for key, values in vary.items()}
        cases = [dict(zip(lists, row[::-1], strict=True)) for row in product(*reversed(lists.values()))]
    else:
        cases = [dict(case.items()) if is_mapping(case) else {} for case in _listed(vary)]
    if not cases[0] or any(case.keys() != cases[0].keys() for case in cases):
        raise InputError(t("bad_vary"), vary.place if isinstance(vary, Entry) else None)
    return cases


def _check_call(design: Any, case: Mapping[str, Any], labels: Mapping[str, Words]) -> None:
    try:
        signature(design).bind(**case)
    except (TypeError, ValueError):
        raise UsageError(t("bad_design", names=list(case))) from None
    for key in labels:
        if key not in case:
            raise UsageError(t("bad_label", name=key, hint=suggestion(key, case)))


def _most_utilised(variants: Sequence[Variant]) -> dict[str, Words]:
    """The checks that have a ratio: first those that govern some variant, then by their highest ratio."""
    ranked = []
    for variant in variants:
        for key, reading in variant.readings.items():
            if reading.utilisation is not None:
                governs = reading.utilisation == variant.utilisation
                ranked.append((not governs, -reading.utilisation, key, reading.name))
    return {key: name for _, _, key, name in sorted(ranked, key=lambda entry: entry[:3])}
