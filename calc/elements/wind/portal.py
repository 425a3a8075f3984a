"""The line loads of every wind hypothesis on a cross frame."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import TYPE_CHECKING, Any

from calc.codes.cte_se_ae.wind.zones import TINY, area, within
from calc.core.data import is_list
from calc.core.element import Listing
from calc.core.errors import InputError, RangeError
from calc.core.functions import constant, maximum, minimum, total
from calc.core.kinds import Length, Positive
from calc.core.solved import solved
from calc.core.texts import Symbol, Words
from calc.core.values import Value, define, given
from calc.elements.structure.loads import Load, Origin, Point, Uniform
from calc.elements.wind import clauses
from calc.elements.wind.cases import BLOWS, Coefficient, WindCase, pressure_on
from calc.elements.wind.members import WindLoads, position
from calc.elements.wind.shape import Slope
from calc.elements.wind.site import t

if TYPE_CHECKING:
    from calc.elements.wind.envelope import Envelope


@dataclass(frozen=True, eq=False)
class _Bar:
    name: Any
    face: str
    length: float
    slope: Slope | None = None


@dataclass(frozen=True, slots=True)
class _Stretch:
    start: float
    end: float
    widths: dict[Coefficient, float]
    """How much of the frame's band lies in each zone."""


class PortalWind(WindLoads):
    """Bars run clockwise: up the left post, across the roof and down the right post."""

    def __init__(self, name: str, wind: Envelope, at: Any, spacing: Any, members: Any) -> None:
        super().__init__(name, t("portal_is", wind=wind.name))
        self._wind, shape = wind, wind.shape
        self._cache: dict[object, Value] = {}
        with self:
            y = position("y", at, "from_front", shape.length)
            s = given("s", spacing, t("spacing"), kind=Positive[Length])
            if shape.roof == "hipped" and min(y.si, shape.length.si - y.si) < shape.width.si / 2 - TINY:
                raise RangeError(t("under_hip"))
            first, last = maximum(y - s / 2, constant(0, "m")), minimum(y + s / 2, shape.length)
            self.band = define("b_t", last - first, "m", t("band"))
            self._limits, self._inputs = (first.si, last.si), [y, s, *shape.inputs]
            self.loads = []
            bars = self._bars(members)
            roof = {bar.name: bar.length for bar in bars if bar.slope is not None}
            self._origin = Origin(self, roof)
            self.say(t("portal_method"))
            for title, group in groupby(wind.cases, lambda case: case.group):
                self._tabulate(title, list(group), bars)
            if wind.parapet is not None:
                self._parapets(wind.parapet, list(roof))
            self.account(*clauses.portal())

    @property
    def roof_loads(self) -> list[Load]:
        """For a truss or an arch that rests on walls or on posts of their own."""
        return [load for load in self.loads if getattr(load, "on", None) in self._origin.lengths]

    def _parapets(self, tall: Value, roof: Sequence[str]) -> None:
        """Spread along the roof, so that it does not matter which way a bar is drawn."""
        shape = self._wind.shape
        across = [case for case in self._wind.cases if case.direction in BLOWS]
        walls = {p.coefficient.zone: p.coefficient.pressure for p in across[0].patches if p.face != "roof"}
        self.say(t("parapet_method"))
        force = define("F_p", 2 * (walls["D"] - walls["E"]) * tall * self.band, "kN", t("parapet_force"))
        line = define("w_p", force * (1 + tall / (2 * shape.eaves)) / shape.girth, "kN/m", t("parapet_load"))
        self.work_out(line)
        signed = {0: line, 180: -line}
        self.loads += [
            Uniform(case.action, signed[case.direction or 0], None, "horizontal", on=bar, origin=self._origin)
            for case in across
            for bar in roof
        ]

    def _bars(self, members: Any) -> list[_Bar]:
        shape, walled = self._wind.shape, any(p.face != "roof" for p in self._wind.cases[0].patches)
        count = len(shape.slopes)
        names: list[Any] = ["D"] if count == 1 else ["D1", "D2"]
        if shape.roof == "curved":
            names = [f"C{i}" for i in range(1, count + 1)]
        if walled:
            names = ["P1", *names, "P2"]
        if members is not None:
            if not is_list(members) or len(members := list(members)) != len(names):
                raise InputError(t("wrong_members", count=len(names)))
            names = [str(member) for member in members]
        roof = zip(names[1:-1] if walled else names, shape.slopes, strict=True)
        bars = [_Bar(name, "roof", slope.along(slope.end), slope) for name, slope in roof]
        left, right = shape.post_heights()
        return [_Bar(names[0], "left", left), *bars, _Bar(names[-1], "right", right)] if walled else bars

    def _stretches(self, case: WindCase, bar: _Bar) -> list[_Stretch]:
        patches = [patch for patch in case.patches if patch.face == bar.face]
        widths: dict[Coefficient, float] = defaultdict(float)
        if (slope := bar.slope) is None:
            for patch in patches:
                if part := within(patch.outline, *self._limits, 0, 1):
                    widths[patch.coefficient] += area(part)
            return [_Stretch(0, bar.length, widths)]
        parts = [(p.coefficient, within(p.outline, slope.start, slope.end, *self._limits)) for p in patches]
        cuts = sorted({round(x, 9) for x in (slope.start, slope.end, *(x for _, o in parts for x, _ in o))})
        found = []
        for x0, x1 in pairwise(cuts):
            widths = defaultdict(float)
            for coefficient, outline in parts:
                if (size := area(within(outline, x0, x1, *self._limits))) > 1e-6:
                    widths[coefficient] += size / (x1 - x0)
            found.append(_Stretch(max(slope.along(x0), 0), min(slope.along(x1), bar.length), widths))
        return found

    def _measure(self, symbol: str, size: float, description: Words) -> Value:
        key = (symbol, round(size, 6))
        if key not in self._cache:
            self._cache[key] = solved(symbol, size, "m", description, self._inputs, source=t("from_plan"))
        return self._cache[key]

    def _net(self, case: WindCase, coefficient: Coefficient, bar: _Bar) -> Value:
        key, size = (coefficient, id(case.internal), bar.length), ("area", bar.length)
        if size not in self._cache:
            length = self._measure("l", bar.length, t("span"))
            self._cache[size] = define("A", length * self.band, "m2", t("area"))
        if key not in self._cache:
            site, c_e = self._wind.site, self._wind.c_e
            self._cache[key] = pressure_on(
                site, c_e, coefficient, case.internal, self._cache[size], coefficient.zone
            )
        return self._cache[key]

    def _line_load(self, case: WindCase, bar: _Bar, stretch: _Stretch) -> Value | None:
        terms = [
            self._net(case, coefficient, bar) * self._measure(f"b_{coefficient.zone}", width, t("band"))
            for coefficient, width in stretch.widths.items()
        ]
        about = t("load_on", case=Symbol(case.action.symbol), bar=bar.name)
        return define("w", total(terms), "kN/m", about) if terms else None

    def _tabulate(self, title: Words, cases: Sequence[WindCase], bars: Sequence[_Bar]) -> None:
        rows: list[list[Any]] = []
        with self.tabulated():
            for bar in bars:
                for stretches in zip(*(self._stretches(case, bar) for case in cases), strict=True):
                    start = self._measure("s_1", stretches[0].start, t("from"))
                    end = self._measure("s_2", stretches[0].end, t("to"))
                    loads = [self._line_load(c, bar, s) for c, s in zip(cases, stretches, strict=True)]
                    zones = sorted({coefficient.zone for s in stretches for coefficient in s.widths})
                    rows.append([bar.name, start, end, ", ".join(zones), *loads])
                    limits = (start if start.si > 1e-6 else None, end if end.si < bar.length - 1e-6 else None)
                    for case, load in zip(cases, loads, strict=True):
                        if load is not None and load.si and case.resultant_at is None:
                            self.loads.append(
                                Uniform(
                                    case.action,
                                    load,
                                    None,
                                    "normal",
                                    *limits,
                                    on=bar.name,
                                    origin=self._origin,
                                )
                            )
        columns = [t("bar"), (t("from"), "m"), (t("to"), "m"), t("zones")]
        # Hypotheses that differ only in the side that they blow from share a column.
        twins: dict[object, list[int]] = defaultdict(list)
        for index, case in enumerate(cases):
            twins[id(case.patches), id(case.internal)].append(index)
        titles = [
            (t("twin_cases", names=[Symbol(cases[i].action.symbol) for i in same]), "kN/m")
            for same in twins.values()
        ]
        shown = [[*row[: len(columns)], *(row[len(columns) + s[0]] for s in twins.values())] for row in rows]
        shown = [row for row in shown if any(load is not None for load in row[len(columns) :])]
        self.show(Listing([*columns, *titles], shown, t("portal_table", group=title), summarises=True))
        for column, case in enumerate(cases, len(columns)):
            if case.resultant_at is not None:
                about, index = case.action.name, self._wind.cases.index(case) + 1
                force = define(f"R_{index}", total(r[column] * (r[2] - r[1]) for r in rows), "kN", about)
                at = define(f"a_{index}", case.resultant_at * rows[-1][2], "m", t("resultant_position"))
                self.loads.append(Point(case.action, force, at, "normal", on=bars[0].name))
