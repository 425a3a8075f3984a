"""A plane frame of any shape."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from copy import copy
from dataclasses import replace
from functools import cached_property
from inspect import signature
from typing import Any, Self

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.forces import Case, Feed, Forces
from calc.analysis.frame.chords import Chords
from calc.analysis.frame.holds import Holds, Reach
from calc.analysis.frame.outline import refuse_overlaps
from calc.analysis.frame.solution import COLUMNS
from calc.core.data import Entry, flag, listed
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.kinds import Length
from calc.core.texts import Symbol, Words
from calc.core.values import Value, given
from calc.elements.combinations import Action
from calc.elements.structure import frame_figures, stability
from calc.elements.structure.applied import target_name
from calc.elements.structure.common import DUST, ULTIMATE, figure, t
from calc.elements.structure.cracked import cracked_frame
from calc.elements.structure.deflections import Array
from calc.elements.structure.demands import Demands
from calc.elements.structure.frame_deflections import FrameDeflections
from calc.elements.structure.frame_layout import MOST_LISTED
from calc.elements.structure.geometry import Geometry, by_name, read_bar, read_support
from calc.elements.structure.lines import chained, concurrent, turned
from calc.elements.structure.sections import Stiffness
from calc.elements.structure.structure import Structure
from calc.elements.structure.sway import Problem, Sway

BURNT = 1e-6
"""The share of its stiffness that keeps a bar with none in the model."""
_DIRECTIONS = {"horizontal": 0, "vertical": 1, "moment": 2}


class Frame(FrameDeflections):
    """`nodes` maps names to (x, y), `bars` to a `Bar` or a pair of nodes, `supports` to a kind."""

    _is_hot = False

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
        imperfection: object = None,
        E: Any = None,
        G: Any = None,
        shear: Any = None,
        braced: object = (),
        unbraced: object = (),
        second_order: object = False,
        pattern: object = True,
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
                second_order,
                pattern,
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
        imperfection: object = None,
        E: Any = None,
        G: Any = None,
        shear: Any = None,
        braced: object = (),
        unbraced: object = (),
        second_order: object = False,
        pattern: object = True,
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
            members = self._read_bars(geometry, section, E, G, None if shear is None else flag(shear))
        nodes = [solver.Node(name, *point) for name, point in self.nodes.items()]
        refuse_overlaps(nodes, members)
        self.model = solver.PlaneFrame(nodes, members, [support for support, _ in supports])
        self.holds = self._read_holds(braced, unbraced)
        self._lengths, self._original = {}, self
        self._pattern = pattern
        self._read_loads(loads, combinations, self._weights, own_weight)
        self.demands = Demands(self, self.loads, self.combinations, pattern)
        pieces = [self._pieces(column) for column in self.demands.columns]
        self._plumb = stability.read_plumb(imperfection, self.model)
        cases, matrix = self.demands.cases, self.demands.matrix
        plumb = None if self._plumb is None else self._plumb.si
        self._solve(Problem(self.model, Chords(self.holds), pieces, cases, matrix, plumb, flag(second_order)))
        if self._plumb is None and self._sway.plumb:
            self._plumb = stability.usual_plumb()
        self.inputs += [] if self._plumb is None else [self._plumb]
        self._state([t("titled", title=support.node, text=said) for support, said in supports])

    def _solve(self, problem: Problem) -> None:
        sway = self._sway = Sway(problem)
        self._solution, self._cases, self._matrix = sway.solution, sway.cases, sway.matrix
        self.amplified, self.critical = sway.amplified, sway.least()[0]
        self._reactions, self._passed = {}, {}
        for support in self.model.supports:
            x, y, moment = self._solution.reaction(support.node).T
            self._reactions[support.node] = {"vertical": y, "horizontal": x, "moment": moment}
        self._forces: dict[tuple[str, tuple[str, ...]], Forces] = {}

    def softened(
        self,
        shares: Mapping[str, tuple[float, float]],
        *,
        scale: float | None = None,
        situations: object = None,
    ) -> Self:
        """A copy, which prints nothing, analysed with these shares of the EA and EI of some bars or groups.

        It has only the cases of `situations`: by default the fire ones or, with a `scale` on the loads, the
        persistent ones.
        """
        left = {bar: pair for name, pair in shares.items() for bar in self.bars_of(name)}
        if not all(0 <= x < np.inf for x in (scale or 0, *(x for pair in left.values() for x in pair))):
            raise InputError(t("bad_shares", name=self.name))
        members = []
        for member in self.model.members:
            axial, bending = (share or BURNT for share in left.get(member.name, (1.0, 1.0)))
            members.append(
                replace(member, EA=axial * member.EA, EI=bending * member.EI, GA=axial * member.GA)
            )
        wanted = self._situations(situations or ("fire" if scale is None else "persistent"))
        problem, twin = self._sway.problem, copy(self)
        rows = [row for row, case in enumerate(problem.cases) if case.situation in wanted]
        twin.model = solver.PlaneFrame(self.model.nodes, members, self.model.supports)
        cases, matrix = [problem.cases[row] for row in rows], problem.matrix[rows]
        matrix = matrix if scale is None else scale * matrix
        twin._solve(replace(problem, model=twin.model, cases=cases, matrix=matrix, plumb=self._sway.plumb))
        twin._is_hot = scale is not None or wanted == ("fire",)
        return twin

    @cached_property
    def cracked(self) -> Frame | None:
        """For concrete that sways, the copy whose forces its beams and supports take."""
        return cracked_frame(self)

    @property
    def sway_factors(self) -> Array:
        """The critical factor of the sway mode in each of its design cases."""
        return self._sway.design_factors

    def state_stability(self, element: Element) -> None:
        """Print and check the critical load of a softened copy, as part of `element`."""
        with element:
            stability.state_softened(element, self._sway, self.inputs, hot=self._is_hot)

    def feed(self, bars: Sequence[str], support: str = "") -> Feed:
        return replace(super().feed(bars, support), structure=self._original)

    def reaction(self, support: object) -> Forces:
        if self._original is self and self.cracked is not None and self.cracked.critical > 1:
            return self.cracked.reaction(support)
        first_order = super().reaction(support)
        found = -self._sway.reaction(str(support))
        x, y, moment = np.where(np.abs(found) < DUST, 0.0, found).T
        return replace(first_order, columns={"N": y, "V_z": x, "M_y": moment})

    def applied(self, component: str) -> Array:
        return self._solution.applied()[:, _DIRECTIONS[component]]

    def as_loads(self, support: object, **where: object) -> list[object]:
        loads = super().as_loads(support, **where)
        if self.amplified:
            with self:
                for part in dict.fromkeys(load.passed.part for load in loads):
                    stability.doubt_first_order(self._sway, str(support), _DIRECTIONS[part], self.name)
        return loads

    def _read_bars(
        self, geometry: Geometry, default: Any, E: Any, G: Any, shear: bool | None
    ) -> list[solver.Member]:
        hinges = list(map(str, geometry.hinges))
        for node in hinges:
            self._point(node)
        known: dict[object, Stiffness] = {}
        self._stiffness = {}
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

    def cases(self, situations: Sequence[str]) -> list[Case]:
        return [self._cases[row] for row in self._sway.rows(self._situations(situations)).tolist()]

    def _diagram(self, bar: str, quantity: str, situations: Sequence[str]) -> solver.Diagram:
        return self._sway.diagram(bar, quantity, self._situations(situations))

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
                tops = [np.full(len(part), self._top(name)) for name, part in zip(names, parts, strict=True)]
                columns["top"] = np.concatenate(tops)
                cases = [
                    replace(c, name=t("case_in", name=c.name, bar=name)) for name in names for c in cases
                ]
            source = t("bar_of", bar=target_name(str(bar)), name=self.name)
            self._forces[str(bar), situations] = Forces(cases, case, columns, self.inputs, source)
        feed = replace(self.feed(self.bars_of(bar)), top=self._top(self.bars_of(bar)[0]))
        return replace(self._forces[str(bar), situations], feed=feed)

    def _state(self, supports: Sequence[Words]) -> None:
        self.say(t("frame_method_second" if self.amplified else "frame_method", supports=supports))
        if any(stiffness.shear for stiffness in self._stiffness.values()):
            self.say(t("shear_counted"))
        self._state_holds()
        self.show(frame_figures.model(self.name, self.model, named=len(self.bars) <= 3 * MOST_LISTED))
        self._state_bars()
        self.heading(t("loads"))
        self.say(t("frame_load_signs"))
        self._state_loads([self._solution])
        drawn: dict[Action, list[solver.Load]] = {action: [] for action in self.combinations.actions}
        for column in self.demands.columns:
            drawn[column.action] += self._pieces(column) * column.usual
        self.show(frame_figures.loading(self.name, self.model, drawn))
        self.critical_factor, self.sway_factor = stability.state_frame(
            self, self._sway, self._plumb, [self.section(bar) for bar in self.bars], self.inputs
        )
        self.heading(t("forces"))
        self.say(t("frame_signs"))
        cases, service = self._of("characteristic")
        ultimate = {
            key: [self._diagram(bar, quantity, ULTIMATE) for bar in self.bars]
            for key, quantity in (COLUMNS.items() if self.cases(ULTIMATE) else ())
        }
        shapes = [self._moved(name, 13, service) for name in self.bars] if cases else []
        self.show(frame_figures.results(self.name, self.model, ultimate, cases, shapes))
        self._state_envelope(
            {target_name(name): self.forces(name) for name in self._grouped(list(self.bars))}
        )
        self.heading(t("reactions"))
        self.say(t("frame_reactions"))
        applied = self._solution.applied()
        self._state_reactions({"sum_vertical": -applied[:, 1], "sum_horizontal": applied[:, 0]})
        self._check_equilibrium([self._solution])
        self.omit(t("omit_members"), t("omit_out_of_plane"))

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
