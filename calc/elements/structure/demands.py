"""What an action asks of whatever carries it: patterns, uneven snow, and a load that can be anywhere.

A beam or a frame says where its stretches are and solves load cases; the rest is the same for both.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product
from typing import Protocol

import numpy as np

from calc.analysis.frame.diagrams import first_peak
from calc.codes.cte_se_ae.snow import LIGHTENED
from calc.core.data import flag
from calc.core.errors import InputError
from calc.core.texts import Symbol, Words
from calc.elements.combinations import Action, CombinationSet
from calc.elements.combinations.cases import Combination
from calc.elements.structure.applied import Applied
from calc.elements.structure.columns import Column, Part, Spot, Track, point_at
from calc.elements.structure.common import t
from calc.elements.structure.deflections import Array
from calc.elements.structure.patterns import Arrangement, Arranger, Effects

DIVISIONS = 16
"""Of a span, for a concentrated load. Between two of them its effect is at most 0.4 % greater."""
INSIDE = 1e-5
"""In metres: how near a support a load is put for the shear beside it."""
_BATCH = 128


class Carrier(Protocol):
    def parts(self, load: Applied) -> Iterable[Part]:
        """Where it was typed."""

    def stretch_of(self, part: Part) -> Words:
        """The same object or number for the parts that are loaded together."""

    def tracks(self, on: Sequence[str]) -> list[Track]:
        """The lines that `on` names."""

    def place_name(self, spot: Spot) -> Words: ...

    def effects(self, columns: Sequence[Column]) -> Effects: ...


def stations_of(start: float, end: float) -> Array:
    """Where a span's effects are compared. The ends are between its supports and a load beside them."""
    return np.linspace(start, end, 2 * DIVISIONS + 1).clip(start + INSIDE / 2, end - INSIDE / 2)


def patterned(pattern: object, actions: Sequence[Action]) -> dict[Action, float]:
    """The share of each action that is left where it relieves. `pattern` is a flag, or lists actions."""
    if isinstance(pattern, list | tuple | Action):
        wanted = [pattern] if isinstance(pattern, Action) else pattern
        if not all(isinstance(action, Action) and action.is_variable for action in wanted):
            raise InputError(t("pattern_is_variable"))
    elif flag(pattern):
        wanted = [action for action in actions if action.kind == "use"]
    else:
        return {}
    snow = {action: LIGHTENED for action in actions if action.kind == "snow" and not action.is_uneven}
    return snow | {action: 0.0 for action in actions if (action.stands_for or action) in wanted}


class Demands:
    """`cases` are the combinations under each arrangement, and `matrix` their factors on the `columns`."""

    def __init__(
        self, carrier: Carrier, loads: Sequence[Applied], combinations: CombinationSet, pattern: object
    ) -> None:
        self._carrier, least = carrier, patterned(pattern, combinations.actions)
        columns: list[Column] = []
        self.evened: list[Action] = []
        """The snow that the author has kept whole on several stretches."""
        for action in combinations.actions:
            own = [load for load in loads if load.action is action]
            places = self._places([load for load in own if load.moving])
            columns += self._standing(action, [x for x in own if not x.moving], least.get(action)) + places
        varying = dict.fromkeys(column.action for column in columns if column.varies)
        acting = {case: tuple(a for a in varying if case.factors.get(a)) for case in combinations}
        found = {actions: [Arrangement((), ())] for actions in acting.values()}
        kept = {i for i, column in enumerate(columns) if column.usual}
        if varying:
            batches = [columns[i : i + _BATCH] for i in range(0, len(columns), _BATCH)]
            effects = Effects.stacked([carrier.effects(batch) for batch in batches])
            arranger = Arranger(columns, effects)
            found |= {actions: arranger.arrangements(actions) for actions in found if actions}
            kept |= {i for each in found.values() for arrangement in each for i in arrangement.places}
            kept |= _loading_the_supports(columns, effects.reactions)
        self.columns = [columns[i] for i in sorted(kept)]
        shares = {key: np.array([a.shares(columns) for a in each]) for key, each in found.items()}
        details = {key: [_details(columns, a, key) for a in each] for key, each in found.items()}
        self.cases: list[Combination] = []
        rows = []
        for case, key in acting.items():
            factors = np.array([case.factors.get(column.action, 0.0) for column in self.columns])
            rows.append(factors * shares[key][:, sorted(kept)])
            self.cases += [
                replace(case, name=t("case_with", name=case.name, detail=said)) if said else case
                for said in details[key]
            ]
        self.matrix: Array = np.vstack(rows)

    def _standing(self, action: Action, loads: Sequence[Applied], least: float | None) -> list[Column]:
        parts = [part for load in loads for part in self._carrier.parts(load)]
        whole = [Column(action, parts)] if loads else []
        if least is None and (action.kind != "snow" or action.is_uneven):
            return whole
        stretches: dict[tuple[Words, bool], list[Part]] = {}
        for part in parts:
            is_ice = part.load.on_edge and bool(least)
            stretches.setdefault((self._carrier.stretch_of(part), is_ice), []).append(part)
        if len({stretch for stretch, _ in stretches}) < 2:
            return whole
        if least is None:
            self.evened.append(action)
            return whole
        return [
            Column(action, own, stretch, 0.0 if is_ice else least, is_ice)
            for (stretch, is_ice), own in stretches.items()
        ]

    def _places(self, loads: Sequence[Applied]) -> list[Column]:
        """An action has one concentrated load, however many calls or members bring it."""
        options = [parts for parts in self._options(loads) if parts]
        if len(options) < 2:
            return [Column(parts[0].load.action, parts) for parts in options]
        columns = []
        for n, parts in enumerate(options):
            spots = dict.fromkeys(Spot(part.bar, _tidy(part.start)) for part in parts)
            place = t("plain", names=[self._carrier.place_name(spot) for spot in spots])
            columns.append(Column(parts[0].load.action, parts, place=place, usual=not n))
        return columns

    def _options(self, loads: Sequence[Applied]) -> Iterator[list[Part]]:
        roaming: dict[object, dict[object, Applied]] = {}
        seated: dict[object, dict[object, list[Part]]] = {}
        for load in loads:
            assert load.moving is not None
            if load.roams:
                key = load.direction, load.moving.behind, load.passed and load.passed.part
                roaming.setdefault((load.moving.set, load.passed and load.passed.support), {})[key] = load
                continue
            for part in self._carrier.parts(load):
                seat = load.passed and load.passed.support, part.bar, part.start
                giver = load.passed.structure if load.passed else load.moving.set
                seated.setdefault(giver, {}).setdefault(seat if load.passed else None, []).append(part)
        for together in roaming.values():
            yield from self._roaming(list(together.values()))
        for seats in seated.values():
            # A member that repeats has the load once; one that rests here on several supports loads them all.
            alone = [
                list({(p.load.direction, p.sizes, p.start): p for p in own}.values())
                for own in seats.values()
            ]
            by_support: dict[object, list[list[Part]]] = {}
            for parts in alone:
                by_support.setdefault(parts[0].load.passed and parts[0].load.passed.support, []).append(parts)
            if len(by_support) == len(alone) > 1:
                alone.insert(0, [part for parts in alone for part in parts])
            for parts in alone:
                for shares in _share_sets([part.load for part in parts]):
                    yield [part._replace(share=share) for part, share in zip(parts, shares, strict=True)]

    def _roaming(self, loads: Sequence[Applied]) -> Iterator[list[Part]]:
        first = loads[0]
        assert first.moving is not None
        behind = [load.moving.behind for load in loads if load.moving]
        gauge, tracks = max(behind), self._carrier.tracks(first.moving.over)
        starts: list[tuple[Track, float, bool]] = []
        for track in tracks:
            for start, end in track.spans:
                xs = np.linspace(start, end, DIVISIONS + 1)
                xs[[0, -1]] += [INSIDE * (start not in track.tips), -INSIDE * (end not in track.tips)]
                xs = np.append(xs, [start, end])
                starts += [(track, x, False) for x in xs.tolist()]
                if gauge:  # either wheel at each point, and both about midspan as for the greatest moment
                    both = [*xs.tolist(), *(xs - gauge).tolist(), (start + end) / 2 - gauge / 4]
                    starts += [(track, x, True) for x in both]
        track, (start, end) = max(
            ((track, span) for track in tracks for span in track.spans),
            key=lambda found: round(found[1][1] - found[1][0], 6),
        )
        tip = next((x for x in (start, end) if x in track.tips), None)
        starts.insert(
            0, (track, (start + end) / 2 - gauge / 4 if tip is None else tip - gauge * (tip > start), True)
        )
        if first.start is not None:
            typed = next(iter(self._carrier.parts(first)))
            for track in tracks:
                if (x := track.distance(Spot(typed.bar, typed.start))) is not None:
                    starts[0] = track, x, True
        sets = _share_sets(loads)
        for track, x, whole in starts:
            on = [(whole or not gap) and any(a <= x + gap <= b for a, b in track.spans) for gap in behind]
            for shares in sets if all(on) or not whole or (track, x, whole) == starts[0] else ():
                placed = zip(loads, behind, shares, on, strict=True)
                yield [
                    point_at(load, track.spot(x + gap), share) for load, gap, share, acts in placed if acts
                ]

    def usual_parts(self, load: Applied) -> list[Part]:
        return [p for column in self.columns if column.usual for p in column.parts if p.load is load]

    def bounds(self, numbers: Array) -> dict[Action, tuple[float, float]]:
        """The greatest and least of a result [load case] under each action, less its concentrated load."""
        found: dict[Action, tuple[float, float]] = {}
        for column, number in zip(self.columns, numbers.tolist(), strict=False):
            if not column.is_moving:
                ends = number, number * (column.least if column.stretch is not None else 1.0)
                most, least = found.get(column.action, (0.0, 0.0))
                found[column.action] = most + max(ends), least + min(ends)
        return found

    def moving(self, action: Action) -> list[int]:
        """The load cases of its concentrated load."""
        return [i for i, column in enumerate(self.columns) if column.action is action and column.is_moving]

    def variations(self, moved: Array) -> tuple[dict[Action, Array], dict[Action, Array]]:
        """Of displacements [load case, x], the `patterns` and the `places` of `Deflections`."""
        patterns: dict[Action, list[Array]] = {}
        places: dict[Action, list[Array]] = {}
        for column, row in zip(self.columns, moved, strict=False):
            if column.stretch is not None:
                patterns.setdefault(column.action, []).append((1 - column.least) * row)
            elif column.place is not None:
                places.setdefault(column.action, []).append(row)
        return (
            {action: np.array(rows) for action, rows in patterns.items()},
            {action: np.array(rows) - rows[0] for action, rows in places.items()},
        )

    @property
    def statements(self) -> list[Words]:
        split = [column for column in self.columns if column.stretch is not None and not column.is_ice]
        said: list[Words] = []
        for key, halved in (("patterned", False), ("snow_halved", True)):
            if actions := dict.fromkeys(c.action for c in split if bool(c.least) == halved):
                said.append(t(key, actions=[Symbol(action.symbol) for action in actions]))
        return said + [
            t("placed_at_worst", action=Symbol(column.action.symbol), place=column.place)
            for column in self.columns
            if column.place is not None and column.usual
        ]


def _tidy(x: float) -> float:
    return round(x, 4)


def _share_sets(loads: Sequence[Applied]) -> list[tuple[float, ...]]:
    """Of loads that act together, the concurrent shares that hold an extreme of one; the greatest first."""
    table = np.array([load.moving.shares for load in loads if load.moving])
    rows = [*first_peak(table), *(first_peak(-row) for row in table if row.min() < -1e-3)]
    return list(dict.fromkeys(tuple(table[:, row].tolist()) for row in rows))


def _loading_the_supports(columns: Sequence[Column], reactions: Array) -> set[int]:
    """The places that give each reaction its extremes, which are passed on: with one wheel, and with two."""
    rivals: dict[object, list[int]] = {}
    for i, column in enumerate(columns):
        if column.place is not None:
            rivals.setdefault((column.action, column.is_pair), []).append(i)
    return {
        own[i]
        for own, sign in product(rivals.values(), (1, -1))
        for i, most in zip(first_peak((sign * reactions[own]).T), (sign * reactions[own]).max(0), strict=True)
        if most > 1
    }


def _details(columns: Sequence[Column], arrangement: Arrangement, acting: Sequence[Action]) -> list[Words]:
    said: list[Words] = []
    for action in acting:
        own = [(i in arrangement.lightened, c) for i, c in enumerate(columns) if c.action is action]
        off = [column for lightened, column in own if lightened]
        lists = {
            "halved_on": [column.stretch for column in off if column.least],
            "no_ice_on": [column.stretch for column in off if column.is_ice],
        }
        if any(not column.least and not column.is_ice for column in off):
            lists["loaded_on"] = [
                c.stretch for lightened, c in own if c.stretch is not None and not lightened
            ]
        symbol = Symbol(action.symbol)
        said += [
            t(f"{key}_{'spans' if spans[1:] else 'span'}", action=symbol, spans=spans)
            for key, spans in lists.items()
            if spans
        ]
        places = (columns[i].place for i in arrangement.places if columns[i].action is action)
        said += [t("placed_at", action=symbol, place=place) for place in places]
    return said
