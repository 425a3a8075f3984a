"""A plane frame of any shape."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from inspect import signature
from itertools import pairwise
from typing import Any, Self
from warnings import warn

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.forces import Case, Forces
from calc.analysis.frame.holds import Holds, Reach
from calc.analysis.frame.outline import refuse_overlaps
from calc.analysis.frame.solution import COLUMNS
from calc.core.data import Entry, flag, is_list, listed
from calc.core.element import Listing
from calc.core.errors import InputError, suggestion
from calc.core.kinds import Length
from calc.core.run import within
from calc.core.solved import solved
from calc.core.texts import Symbol, Words
from calc.core.values import Value, given
from calc.elements.combinations import Action
from calc.elements.structure import frame_figures
from calc.elements.structure.applied import Applied, target_name
from calc.elements.structure.common import ULTIMATE, figure, t
from calc.elements.structure.deflections import Array, Deflections
from calc.elements.structure.geometry import Geometry, by_name, read_bar, read_support
from calc.elements.structure.lines import chained, concurrent, turned
from calc.elements.structure.loads import Uniform
from calc.elements.structure.sections import Stiffness
from calc.elements.structure.spread import Spread
from calc.elements.structure.structure import Structure
from calc.elements.structure.sway import Sway

MOST_LISTED = 8
"""With more bars than this, tables go by groups."""


class Frame(Structure):
    """`nodes` maps names to (x, y), `bars` to a `Bar` or a pair of nodes, `supports` to a kind."""

    def __init__(
        self,
        name: str,
        *,
        nodes: Any,
        bars: Any,
        supports: Any,
        loads: Any,
        combinations: Any,
        section: Any = None,
        hinges: Any = (),
        own_weight: Any = True,
        imperfection: Any = True,
        E: Any = None,
        G: Any = None,
        shear: Any = False,
        braced: object = (),
        unbraced: object = (),
    ) -> None:
        super().__init__(name)
        with self:
            with self._tabulated():
                places = {key: _place(key, raw) for key, raw in by_name(nodes, "nodes").items()}
            members = {key: read_bar(key, raw) for key, raw in by_name(bars, "bars").items()}
            points = {key: (x.si, y.si) for key, (x, y) in places.items()}
            geometry = Geometry(points, members, by_name(supports, "supports"), listed(hinges), t("frame_is"))
            rows = [(key, *place) for key, place in places.items()]
            table = Listing(
                [t("node"), (Symbol("x"), "m"), (Symbol("y"), "m")], rows, t("nodes_caption", name=name)
            )
            self.show(replace(table, summarises=True))
            self._analyse(
                geometry,
                loads,
                combinations,
                section,
                own_weight,
                imperfection,
                E,
                G,
                shear,
                braced,
                unbraced,
            )

    @classmethod
    def _built(cls, name: str, draw: Callable[[], Geometry], **options: Any) -> Self:
        """For a builder, whose dimensions are read inside the element."""
        frame = cls.__new__(cls)
        Structure.__init__(frame, name)
        with frame:
            if unknown := sorted(options.keys() - signature(cls._analyse).parameters.keys()):
                raise InputError(t("unknown_argument", names=unknown))
            geometry = draw()
            frame.inputs += [item for item in frame.items if isinstance(item, Value)]
            frame._analyse(geometry, **options)
        return frame

    def _analyse(
        self,
        geometry: Geometry,
        loads: Any,
        combinations: Any,
        section: Any = None,
        own_weight: Any = True,
        imperfection: Any = True,
        E: Any = None,
        G: Any = None,
        shear: Any = False,
        braced: object = (),
        unbraced: object = (),
    ) -> None:
        self.description, self.nodes, self.bars = geometry.description, geometry.nodes, geometry.bars
        self.groups = {alias: [bar] for alias, bar in geometry.aliases.items() if bar in self.bars}
        for name, bar in self.bars.items():
            if bar.group in self.bars:
                raise InputError(t("group_is_bar", name=bar.group))
            if bar.group:
                self.groups.setdefault(bar.group, []).append(name)
        count = len(self.items)
        supports = [read_support(str(node), raw) for node, raw in geometry.supports.items()]
        self.inputs += self.items[count:]
        with self._tabulated():
            members = self._read_bars(geometry, section, E, G, flag(shear))
        nodes = [solver.Node(name, *point) for name, point in self.nodes.items()]
        refuse_overlaps(nodes, members)
        self.model = solver.PlaneFrame(nodes, members, [support for support, _ in supports])
        self.holds = self._read_holds(braced, unbraced)
        self._lengths: dict[tuple[int, ...], Value] = {}
        self._read_loads(loads, combinations, self._weights, own_weight)
        self._columns = list(self.combinations.actions)
        pieces = [
            [p for load in self.loads if load.action is a for p in self._pieces(load)] for a in self._columns
        ]
        blocks = [
            [[_turned(p, part) for p in case] for case in pieces] for part in ("horizontal", "vertical")
        ]
        self._solution = self.model.solve([*pieces, *blocks[0], *blocks[1]])
        self._sway = Sway(self._solution, self.combinations, imperfection, self.inputs)
        self._cases, self._matrix, self.amplified = self._sway.cases, self._sway.matrix, self._sway.amplified
        self._reactions = {}
        for support, _ in supports:
            x, y, moment = self._solution.reaction(support.node).T
            self._reactions[support.node] = {"vertical": y, "horizontal": x, "moment": moment}
        self._forces: dict[tuple[str, tuple[str, ...]], Forces] = {}
        self._state([t("titled", title=support.node, text=said) for support, said in supports], pieces)

    def _read_bars(
        self, geometry: Geometry, default: Any, E: Any, G: Any, shear: bool
    ) -> list[solver.Member]:
        hinges = list(map(str, geometry.hinges))
        for node in hinges:
            self._point(node)
        known: dict[object, Stiffness] = {}
        self._stiffness: dict[str, Stiffness] = {}
        members = []
        for name, bar in self.bars.items():
            raw = default if bar.section is None else bar.section
            key = raw if isinstance(raw, str) else raw.place if isinstance(raw, Entry) else id(raw)
            if key not in known:
                known[key] = Stiffness(raw, E, G, shear)
            self._stiffness[name] = known[key]
            start, end = str(bar.start), str(bar.end)
            free = bar.hinges[0] or start in hinges, bar.hinges[1] or end in hinges
            members.append(solver.Member(name, start, end, *known[key].rigidities(), *free))
        return members

    def _read_holds(self, braced: object, unbraced: object) -> Holds:
        held, loose = (self._nodes_of(raw) for raw in (braced, unbraced))
        if both := [node for node in held if node in loose]:
            raise InputError(t("braced_and_not", nodes=both))
        return Holds(self.model, held, loose)

    def _nodes_of(self, raw: object) -> list[str]:
        """Nodes by name, or all those of a bar or a group."""
        found: list[str] = []
        for name in map(str, listed(raw)):
            if name not in self.nodes and (name in self.bars or name in self.groups):
                found += [
                    str(n) for bar in self.bars_of(name) for n in (self.bars[bar].start, self.bars[bar].end)
                ]
            else:
                self._point(name)
                found.append(name)
        return list(dict.fromkeys(found))

    def _weights(self, action: Action) -> Iterator[Uniform]:
        for stiffness in dict.fromkeys(self._stiffness.values()):
            on = self._grouped([name for name, its in self._stiffness.items() if its is stiffness])
            yield Uniform(action, stiffness.read("weight"), name=t("own_weight"), on=on)

    def _covering(self, load: Spread) -> list[Uniform]:
        bars = dict.fromkeys(bar for target in listed(load.on) for bar in self.bars_of(target))
        return load.covering([(bar, self.length(bar)) for bar in bars], simple=False, patterned=False)

    def _grouped(self, names: Sequence[str]) -> list[str]:
        """The same bars, with each whole group under its name if the frame has many."""
        if len(self.bars) <= MOST_LISTED:
            return list(names)
        whole = {group for group, bars in self.groups.items() if set(bars) <= set(names)}
        return list(dict.fromkeys(g if (g := self.bars[name].group) in whole else name for name in names))

    def bars_of(self, name: Any) -> list[str]:
        """A bar alone, or those of a group."""
        if is_list(name):
            raise InputError(t("one_bar"))
        if str(name) not in self.bars and str(name) not in self.groups:
            known = self._grouped(list(self.bars))
            hint = suggestion(str(name), [*self.bars, *self.groups])
            raise InputError(t("unknown_bar", name=str(name), known=known, hint=hint))
        return self.groups.get(str(name), [str(name)])

    def _point(self, node: Any) -> Array:
        if str(node) not in self.nodes:
            raise InputError(t("unknown_node", name=str(node), hint=suggestion(str(node), self.nodes)))
        return np.array(self.nodes[str(node)])

    def is_run(self, names: Sequence[str]) -> bool:
        """Whether each of these bars starts where the one before ends."""
        return all(str(self.bars[a].end) == str(self.bars[b].start) for a, b in pairwise(names))

    def _top(self, bar: str) -> float:
        """1 if a bar's upper or outer face is on its left, seen from its first node; else -1."""
        index = self.model.member_index[bar]
        line = self.holds.outline.line_of[index]
        return line.top if self.model.ends[index, 0] == line.nodes[line.bars.index(index)] else -line.top

    def has_free_end(self, bar: Any) -> bool:
        """Whether a bar, or any in a group, is part of a cantilever."""
        own = {self.model.member_index[name] for name in self.bars_of(bar)}
        spans = (span for index in own for span in self.holds.spans(self.holds.outline.line_of[index]))
        return any(any(span.free) for span in spans if own & set(span.bars))

    def _pieces(self, load: Applied) -> Iterator[solver.Load]:
        """In global axes. On a group, positions count from the start of each of its bars."""
        first, last = load.intensities
        if load.direction == "lateral":
            raise InputError(t("lateral_on_frame", name=load.name))
        if not load.on:
            raise InputError(t("needs_on", name=load.name))
        if load.nodal:
            parts = {"gravity": (0, -first, 0), "horizontal": (first, 0, 0), "couple": (0, 0, first)}
            yield from (solver.NodalLoad(node, *parts[load.direction]) for node in load.on)
            return
        for name in dict.fromkeys(bar for target in load.on for bar in self.bars_of(target)):
            cos, sin = self.model.directions[self.model.member_index[name]].tolist()
            length = self.model.length(name)
            taken = load.origin.lengths.get(name, length) if load.origin else length
            if abs(taken - length) > 0.05 * length:
                sizes = {"taken": figure(taken, "m"), "length": figure(length, "m")}
                raise InputError(t("other_geometry", name=load.name, bar=name, **sizes))
            start, end = load.extent(length)
            units = {"gravity": (0, -1), "projected": (0, -abs(cos)), "horizontal": (1, 0), "couple": (0, 0)}
            top = self._top(name)
            if load.direction == "normal" and top < 0:
                warn(str(t("normal_is_geometric", name=self.name, bar=name)), stacklevel=1)
            x, y = (units | {"normal": (top * sin, -top * cos), "axial": (cos, sin)})[load.direction]
            if load.shape == "line":
                yield solver.LineLoad(name, x * first, y * first, x * last, y * last, start, end)
            else:
                yield solver.PointLoad(name, start, x * first, y * first, first * (load.shape == "couple"))

    def _bars_at(self, support: str) -> Sequence[str]:
        reaching = [name for name, bar in self.bars.items() if support in (str(bar.start), str(bar.end))]
        return sorted(reaching, key=lambda n: -abs(self.model.directions[self.model.member_index[n], 1]))

    def _section_of(self, bar: str) -> object:
        return self._stiffness[bar].section

    def section(self, bar: Any) -> Any:
        """Of a bar, or of a group that has only one."""
        first, *rest = (self._stiffness[name] for name in self.bars_of(bar))
        if not all(map(first.is_like, rest)):
            raise InputError(t("several_sections", name=str(bar)))
        return first.section

    def length(self, bar: Any) -> Value:
        """Of a bar; of a group, all along it if its bars follow each other, or else of the longest."""
        names = self.bars_of(bar)
        lengths = list(map(self.model.length, names))
        return self._distance(
            "L",
            sum(lengths) if self.is_run(names) else max(lengths),
            t("length_of", name=target_name(str(bar))),
        )

    def length_of(self, reach: Reach) -> Value:
        if reach.bars not in self._lengths:
            first, last = (self.model.nodes[node].name for node in reach.ends)
            about = t("length_between", first=first, last=last)
            self._lengths[reach.bars] = self._distance("L", self.holds.length(reach), about)
        return self._lengths[reach.bars]

    def _bays_of(self, bars: Sequence[str]) -> list[Reach]:
        own = [self.model.member_index[name] for name in bars]
        lines = dict.fromkeys(self.holds.outline.line_of[index] for index in own)
        return [bay for line in lines for bay in self.holds.bays(line) if not set(own).isdisjoint(bay.bars)]

    def lateral_holds(self, bars: Sequence[str]) -> tuple[list[str], list[str]]:
        """The nodes taken to hold these bars out of the plane: by themselves, and through another piece."""
        found: tuple[dict[str, None], dict[str, None]] = ({}, {})
        for bay in self._bays_of(bars):
            for node, free in zip(bay.ends, bay.free, strict=True):
                if not free:
                    found[not self.holds.is_braced(bay.line, node)][self.model.nodes[node].name] = None
        return list(found[0]), list(found[1])

    def toppling(self, bars: Sequence[str]) -> list[str]:
        """The nodes declared unbraced that leave one of these bars with nothing to stand out of the plane."""
        loose = (node for bay in self._bays_of(bars) if self.holds.topples(bay) for node in bay.ends)
        return [self.model.nodes[node].name for node in dict.fromkeys(loose) if node in self.holds.unbraced]

    def are_alike(self, one: int, other: int) -> bool:
        first, second = (self._stiffness[self.model.members[index].name] for index in (one, other))
        return first.is_like(second)

    def rigidity(self, bar: int, *, weak: bool) -> float:
        stiffness = self._stiffness[self.model.members[bar].name]
        return stiffness.weak_rigidity() if weak else stiffness.rigidities()[1]

    def cases(self, situations: Sequence[str]) -> list[Case]:
        return self._of(*self._situations(situations))[0]

    def _diagram(self, bar: str, quantity: str, situations: Sequence[str]) -> solver.Diagram:
        return self._solution.diagram(bar, quantity, self._of(*self._situations(situations))[1])

    def diagrams_along(
        self, reach: Reach, situations: Sequence[str], *, forward: bool
    ) -> dict[str, solver.Diagram]:
        """By component, with the M_y that compresses the upper or outer face as positive."""
        found: dict[str, list[solver.Diagram]] = {key: [] for key in COLUMNS}
        for index in reach.bars[:: 1 if forward else -1]:
            name = self.model.members[index].name
            top = self._top(name)
            backwards = (top == reach.line.top) != forward
            signs = {"N": 1.0, "M_y": top, "V_z": -top if backwards else top}
            for key, quantity in COLUMNS.items():
                diagram = self._diagram(name, quantity, situations)
                found[key].append(turned(diagram, signs[key], backwards=backwards))
        return {key: chained(parts) for key, parts in found.items()}

    def _distance(self, symbol: str, si: float, description: Words) -> Value:
        """It is the frame's, so that the element which asks for it prints it only if it uses it."""
        with within(element=self), self.tabulated():
            return solved(symbol, si, "m", description, self.inputs, source=t("geometry_of", name=self.name))

    def forces(self, bar: Any, *, situation: Any = None) -> Forces:
        """Of a bar or a group. Along a run of bars x runs on; otherwise each case names its bar."""
        situations = self._situations(situation)
        if (str(bar), situations) not in self._forces:
            names, cases = self.bars_of(bar), self.cases(situations)
            if self.is_run(names):
                diagrams = {
                    key: chained([self._diagram(name, quantity, situations) for name in names])
                    for key, quantity in COLUMNS.items()
                }
                edges = np.cumsum([0.0, *map(self.model.length, names)]).tolist()
                case, columns = concurrent(diagrams, edges, 8 if len(names) < 4 else 2)
            else:
                parts = [self.forces(name, situation=situations) for name in names]
                case = np.concatenate([part.case + i * len(cases) for i, part in enumerate(parts)])
                columns = {
                    key: np.concatenate([part.columns[key] for part in parts]) for key in parts[0].columns
                }
                cases = [
                    replace(c, name=t("case_in", name=c.name, bar=name)) for name in names for c in cases
                ]
            source = t("bar_of", bar=target_name(str(bar)), name=self.name)
            self._forces[str(bar), situations] = Forces(cases, case, columns, self.inputs, source)
        feed = replace(self.feed(self.bars_of(bar)), top=self._top(self.bars_of(bar)[0]))
        return replace(self._forces[str(bar), situations], feed=feed)

    def _moved(self, name: str, points: int, factors: Array | None = None) -> tuple[Array, Array]:
        """Places [point, x y] along a bar, and their displacements [case, point, x y]."""
        index = self.model.member_index[name]
        x, along = np.linspace(0.0, self.model.length(name), points), self.model.directions[index]
        u, v = (self._solution.diagram(name, quantity, factors).at(x)[..., None] for quantity in "uv")
        return self._point(self.bars[name].start) + x[:, None] * along, u * along + v * [-along[1], along[0]]

    def deflections(self, bar: Any, *, cantilever: Any = None) -> Deflections:
        """Of a bar, or of a run of them, as far as they run straight and unheld.

        It is measured across the line between the ends; a cantilever's, from its root.
        """
        own = {self.model.member_index[name] for name in self.bars_of(bar)}
        line = self.holds.outline.line_of[min(own)]
        legs = [leg for leg in self.holds.legs(line) if own & set(leg.bars)]
        reach = Reach(line, legs[0].first, legs[-1].last, (legs[0].free[0], legs[-1].free[1]))
        gaps = any(one.last != other.first for one, other in pairwise(legs))
        if gaps or not own <= set(reach.bars) or len(set(reach.ends)) < 2:
            raise InputError(t("not_a_run", name=str(bar)))
        if cantilever is not None and flag(cantilever) != any(reach.free):
            reach = replace(reach, free=self._tip(reach) if flag(cantilever) else (False, False))
        return self.deflections_of(reach)

    def _tip(self, reach: Reach) -> tuple[bool, bool]:
        """The end further from the supports."""
        points = self.model.points
        supports = points[list(self.holds.outline.supported)]
        start, end = (np.linalg.norm(supports - points[node], axis=1).min() for node in reach.ends)
        return bool(start > end), bool(start <= end)

    def deflections_of(self, reach: Reach) -> Deflections:
        """Positive downwards or, on an upright piece, to the right."""
        names, parts = [self.model.members[index].name for index in reach.bars], []
        for name in names:
            points = 1 + round(240 * self.model.length(name) / self.holds.length(reach))
            places, moved = self._moved(name, max(7, points))
            step = int(self._top(name) * reach.line.top)
            parts.append((places[::step], moved[:, ::step]))
        places, moved = np.vstack([p for p, _ in parts]), np.concatenate([m for _, m in parts], axis=1)
        chord = places[-1] - places[0]
        length, hangs = float(np.hypot(*chord)), sum(reach.free) == 1
        x, across = (places - places[0]) @ chord / length, moved @ [chord[1], -chord[0]] / length
        share = np.full(len(x), float(reach.free[0])) if hangs else x / length
        across = across - across[:, :1] * (1 - share) - across[:, -1:] * share
        span = self._distance("L", length, t("span"))
        group = next(
            (name for name, bars in self.groups.items() if names[1:] and set(bars) == set(names)), ""
        )
        label = names if len(names) < 3 else t("bars_from", first=names[0], last=names[-1])
        source = t("bar_of", bar=target_name(group) or label, name=self.name)
        return Deflections(span, self._whole(across), x, hangs, self.inputs, source)

    def all_deflections(self, bar: Any) -> list[Deflections]:
        """Of each span and straight leg that these bars are in, and between what carries them."""
        return self.deflections_along([self.model.member_index[name] for name in self.bars_of(bar)])

    def deflections_along(self, own: Sequence[int]) -> list[Deflections]:
        holds = self.holds
        reaches = dict.fromkeys(
            reach
            for line in dict.fromkeys(holds.outline.line_of[index] for index in own)
            for reach in (*holds.legs(line), *holds.spans(line), *holds.clear_spans(line))
            if not set(own).isdisjoint(reach.bars) and len(set(reach.ends)) > 1
        )
        return list(map(self.deflections_of, reaches))

    def sway(self, node: Any, below: Any = None) -> Deflections:
        """A node's horizontal displacement over its height, from the node `below` or the nearest support."""
        point = self._point(node)
        base = (
            min(self._reactions, key=lambda s: np.hypot(*(self._point(s) - point)))
            if below is None
            else below
        )
        height = float(point[1] - self._point(base)[1])
        if height <= 0:
            raise InputError(t("no_height", node=str(node), base=str(base)))
        moved = (self._solution.displacement(str(node)) - self._solution.displacement(str(base)))[:, :1]
        length = solved("H", height, "m", t("height"), self.inputs, source=t("geometry_of", name=self.name))
        source = t("node_of", node=str(node), name=self.name)
        return Deflections(length, self._whole(moved), inputs=self.inputs, source=source)

    def _state(self, supports: Sequence[Words], pieces: Sequence[Sequence[solver.Load]]) -> None:
        self.say(t("frame_method", supports=supports))
        if any(stiffness.shear for stiffness in self._stiffness.values()):
            self.say(t("shear_counted"))
        self._state_holds()
        self.show(frame_figures.model(self.name, self.model, named=len(self.bars) <= 3 * MOST_LISTED))
        self._state_bars()
        self.heading(t("loads"))
        self.say(t("frame_load_signs"))
        self._state_loads([self._solution])
        self.show(frame_figures.loading(self.name, self.model, dict(zip(self._columns, pieces, strict=True))))
        self._sway.state(self)
        self.critical_factor, self.sway_factor = self._sway.critical_factor, self._sway.sway_factor
        self.heading(t("forces"))
        self.say(t("frame_signs"))
        ultimate, (cases, service) = self._of(*ULTIMATE)[1], self._of("characteristic")
        shapes = [self._moved(name, 13, service) for name in self.bars] if cases else []
        self.show(frame_figures.results(self.name, self._solution, ultimate, cases, shapes))
        self._state_envelope(
            {target_name(name): self.forces(name) for name in self._grouped(list(self.bars))}
        )
        self.heading(t("reactions"))
        self.say(t("frame_reactions"))
        applied = self._solution.applied()
        self._state_reactions({"sum_vertical": -applied[:, 1], "sum_horizontal": applied[:, 0]})
        self._check_equilibrium([self._solution])
        self.omit(t("omit_members"), t("omit_out_of_plane"), t("omit_frame_patterns"))

    def _state_holds(self) -> None:
        for key, nodes in (("braced_nodes", self.holds.braced), ("unbraced_nodes", self.holds.unbraced)):
            if nodes:
                self.say(t(key, nodes=[self.model.nodes[node].name for node in sorted(nodes)]))

    def _state_bars(self) -> None:
        rows = []
        keys = [
            k
            for k in ("A", "I_strong", "E", "A_v", "G")
            if any(k in s.values for s in self._stiffness.values())
        ]
        for stiffness in dict.fromkeys(self._stiffness.values()):
            for name in self._grouped([name for name, its in self._stiffness.items() if its is stiffness]):
                bars = self.bars_of(name)
                ends = f"{self.bars[bars[0]].start}–{self.bars[bars[-1]].end}" if self.is_run(bars) else None
                length = figure(sum(map(self.model.length, bars)), "m", 3) if ends else None
                rows.append(
                    [target_name(name), ends, length, stiffness.name, *map(stiffness.values.get, keys)]
                )
        units = {"A": "cm2", "I_strong": "cm4", "E": "MPa", "A_v": "cm2", "G": "MPa"}
        columns = [t("member"), t("nodes"), (Symbol("L"), "m"), t("section")]
        properties = [(Symbol(key.replace("strong", "y")), units[key]) for key in keys]
        self.show(Listing([*columns, *properties], rows, t("bars_caption", name=self.name), summarises=True))


def _place(name: str, raw: Any) -> tuple[Value, Value]:
    if len(pair := listed(raw)) != 2:
        raise InputError(t("needs_pair", name=name))
    x, y = (
        given(f"{axis}_{name}", typed, t("coordinate", node=name), kind=Length)
        for axis, typed in zip("xy", pair, strict=True)
    )
    return x, y


def _turned(load: solver.Load, part: str) -> solver.Load:
    """A load's horizontal part, or its downward part turned to the right."""
    x = load.x if part == "horizontal" else -load.y
    if isinstance(load, solver.LineLoad):
        end = load.x_end if part == "horizontal" else -(load.y_end or 0.0)
        return replace(load, x=x, y=0.0, x_end=end, y_end=0.0)
    return replace(load, x=x, y=0.0, moment=0.0)
