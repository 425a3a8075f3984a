"""A straight beam on rigid supports, bent in both planes."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from math import cos, radians, sin, tan
from typing import Any

import numpy as np

from calc.analysis import frame as solver
from calc.analysis.forces import Forces
from calc.codes.cte_se_ae.slopes import read_slope
from calc.core.data import choice, flag, listed
from calc.core.errors import InputError, UsageError
from calc.core.kinds import Count, Length, NonNegative
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.combinations import Action
from calc.elements.combinations.actions import options
from calc.elements.structure import beam_figures
from calc.elements.structure.applied import DIRECTIONS, Applied, turned_round
from calc.elements.structure.columns import Column, Part, Spot, Track, point_at
from calc.elements.structure.common import DUST, ULTIMATE, figure, run_on, t
from calc.elements.structure.deflections import Array, Deflections
from calc.elements.structure.demands import Demands, patterned, stations_of
from calc.elements.structure.edges import Tip
from calc.elements.structure.lines import chained, combined, concurrent
from calc.elements.structure.loads import Uniform
from calc.elements.structure.passing import Component, in_building_axes, opposes
from calc.elements.structure.patterns import Effects
from calc.elements.structure.sections import Stiffness
from calc.elements.structure.spread import Spread
from calc.elements.structure.structure import Structure

_PLANES = ({"N": "N", "V_z": "V", "M_y": "M"}, {"V_y": "V", "M_z": "M"})
_SEATS = options(inclined="inclinado", level="horizontal")
MOST_TIES = 10


class StraightBeam(Structure):
    """Its stretches, overhangs included, are numbered from 1, and its supports lettered from A."""

    def _lay_out(self, lengths: Sequence[Value], ends: tuple[str, str], left: Any, right: Any) -> None:
        """`ends` are those of the spans; `left` and `right` are the overhangs beyond them."""
        self.lengths, self.holds = list(lengths), [ends[0], *["pinned"] * (len(lengths) - 1), ends[1]]
        for side, raw, end in (("left", left, ends[0]), ("right", right, ends[1])):
            if raw is None:
                continue
            symbol = f"L_v{1 + (side == 'right')}"
            length = given(symbol, raw, t(f"{side}_overhang"), kind=NonNegative[Length])
            if not length.si:
                if side == "left":
                    # The stretches would be renumbered, and `on` would move loads to other spans.
                    raise InputError(t("nil_left_overhang"))
                continue
            if end != "pinned":
                raise InputError(t("overhang_needs_pin"))
            at = 0 if side == "left" else len(self.holds)
            self.lengths.insert(at, length)
            self.holds.insert(at, "free")
        self._edges: list[float] = np.cumsum([0.0, *(length.si for length in self.lengths)]).tolist()
        held = [(x, hold) for x, hold in zip(self._edges, self.holds, strict=True) if hold != "free"]
        self.supports = _lettered(held)
        self.weak_holds = list(self.holds)
        """Like `holds`, pinned, fixed or free at each end of each stretch, in the weak plane."""
        self.inputs += self.lengths

    def _analyse(
        self,
        section: Any,
        loads: Any,
        combinations: Any,
        own_weight: Any,
        slope: Any,
        incline: Any,
        ties: Any,
        pattern: Any,
        E: Any,
        G: Any,
        shear: Any,
        seat: Any,
    ) -> None:
        self.slope = self._angle("alpha", slope, "slope")
        self.incline = self._angle("beta", incline, "incline")
        self._level = choice(seat, _SEATS, t("seat")) == "level" and self.incline is not None
        if self._level and (self.slope is not None or self.is_upright):
            raise InputError(t("level_seat_needs_incline"))
        self._ties = 0
        if ties is not None:
            self.inputs.append(given("n_t", ties, t("ties"), kind=Count))
            self._ties = int(self.inputs[-1].si)
            if self._ties > MOST_TIES:
                raise InputError(t("too_many_ties", most=MOST_TIES))
        self._stiffness = stiffness = Stiffness(section, E, G, flag(shear))
        self.section = stiffness.section

        def weights(action: Action) -> list[Uniform]:
            return [Uniform(action, stiffness.read("weight"), name=t("own_weight"))]

        self._pattern = pattern
        self._read_loads(loads, combinations, weights, own_weight)
        self._bends_sideways = any(abs(self._shares(load)[2]) > 1e-12 for load in self.loads)
        self._models = [self._model(weak=weak) for weak in (False, True)[: 1 + self._bends_sideways]]
        self.demands = Demands(self, self.loads, self.combinations, pattern)
        self._loaded, self._solutions = self._solved(self.demands.columns)
        self.inputs += stiffness.values.values()
        self._diagrams = {
            name: self._diagram(solution, quantity)
            for solution, plane in zip(self._solutions, _PLANES, strict=False)
            for name, quantity in plane.items()
        }
        self._reactions = {name: self._support_parts(name, self._solutions) for name in self._all_supports}
        self._cases, self._matrix = list(self.demands.cases), self.demands.matrix
        self._forces: dict[tuple[int | None, tuple[str, ...]], Forces] = {}

    def _angle(self, symbol: str, raw: Any, key: str) -> Value | None:
        if raw is None:
            return None
        angle = read_slope(symbol, raw, t(key))
        if angle.si > radians(90) + 1e-9:
            raise InputError(t("angle_too_large", name=t(key)))
        self.inputs.append(angle)
        return angle if angle.si else None

    @property
    def is_upright(self) -> bool:
        return self.incline is not None and not _cos(self.incline.si)

    def _shares(self, load: Applied) -> tuple[float, float, float]:
        """Of a load: along the beam, down its strong plane, and across it."""
        slope, incline = (0.0 if angle is None else angle.si for angle in (self.slope, self.incline))
        if load.nodal:
            raise InputError(t("nodal_on_beam"))
        if load.direction in ("gravity", "projected"):
            plan = _cos(slope) * _cos(incline) if load.direction == "projected" else 1.0
            return -plan * sin(incline), plan * _cos(incline) * _cos(slope), plan * _cos(incline) * sin(slope)
        if load.direction == "horizontal":
            if not incline or slope:
                raise InputError(t("horizontal_on_beam", name=load.name))
            return _cos(incline), sin(incline), 0.0
        unit = {"axial": (1.0, 0.0, 0.0), "lateral": (0.0, 0.0, 1.0)}
        return unit.get(load.direction, (0.0, 1.0, 0.0))

    def _along(self, load: Applied) -> float:
        """1 or -1 if a load acts only along the beam, and else 0."""
        along, *across = self._shares(load)
        return 0.0 if any(across) else along

    def _covering(self, load: Spread) -> list[Uniform]:
        indices = list(map(self._stretch, listed(load.on))) or range(len(self.lengths))
        stretches = [(i + 1 if self.lengths[1:] else None, self.lengths[i]) for i in indices]
        holds = sorted(hold for _, hold in self.supports.values())
        return load.covering(
            stretches,
            simple=holds == ["pinned"] * 2 and not self.lengths[1:],
            patterned=load.action in patterned(self._pattern, [load.action]),
        )

    def _stretch(self, number: Any) -> int:
        names = [str(i + 1) for i in range(len(self.lengths))]
        if str(number) not in names:
            raise InputError(t("unknown_span", name=str(number), count=len(names)))
        return names.index(str(number))

    def extents(self, load: Applied) -> Iterator[tuple[float, float]]:
        """Where a load acts, from the beam's left end; one that moves, where it is drawn."""
        if load.roams:
            return ((part.start, part.end) for part in self.demands.usual_parts(load))
        return self._typed_extents(load)

    def _typed_extents(self, load: Applied) -> Iterator[tuple[float, float]]:
        bases = [self._edges[i : i + 2] for i in map(self._stretch, load.on)] or [[0.0, self._edges[-1]]]
        for origin, end in bases:
            first, last = load.extent(end - origin)
            yield origin + first, origin + last

    def _oriented(self, load: Applied) -> list[Applied]:
        if self.is_upright and load.moving and load.passed is None:  # a post carries its floor at its head
            head = self.lengths[-1] if load.start is None else load.start
            load = replace(load, start=head, moving=load.moving._replace(roams=False))
        if load.passed is None:
            at_head = load.shape == "point" and self.is_upright and self.holds[-1] != "free"
            # A normal force on a held head would never enter the post.
            if (
                load.implied
                and at_head
                and all(x > self._edges[-1] - 1e-3 for x, _ in self._typed_extents(load))
            ):
                return [replace(load, direction="gravity")]
            return [load]
        giver = {"name": load.name, "part": t(f"part_{load.passed.part}")}
        if load.shape == "couple" and load.passed.whole and not self.is_upright:
            raise InputError(t("moment_may_twist", name=load.name))
        is_level = self.incline is None and load.direction == "horizontal"
        if load.implied and (is_level or (self.slope is not None and load.direction != "gravity")):
            raise InputError(t("passed_needs_direction", **giver))
        along, down, _ = self._shares(load)
        slope, incline = (0.0 if angle is None else angle.si for angle in (self.slope, self.incline))
        right, up = (
            along * _cos(incline) + down * sin(incline),
            along * sin(incline) - down * _cos(incline) * _cos(slope),
        )
        # Level loads across the plane of a beam take the sense that the author gives them.
        return [turned_round(load) if opposes(load.passed.way, right, up) else load]

    def _tips(self) -> list[Tip]:
        ends = [] if self.is_upright else [(0, 0), (-1, len(self.lengths) - 1)]
        return [
            Tip(Spot("", self._edges[end]), lambda part, index=index: self._index_of(part) == index)  # type: ignore[misc]
            for end, index in ends
            if self.holds[end] == "free"
        ]

    def parts(self, load: Applied) -> Iterator[Part]:
        for start, end in self._typed_extents(load):
            if load.shape != "line":
                yield point_at(load, Spot("", start))
                continue
            for left, right in pairwise(self._edges):
                a, b = max(start, left), min(end, right)
                if b - a > 1e-7:
                    first, last = np.interp([a, b], [start, end], load.intensities).tolist()
                    yield Part(load, "", a, b, (first, last))

    def _index_of(self, part: Part) -> int:
        return bisect_left(self._edges, (part.start + part.end) / 2, 1, len(self.lengths)) - 1

    def stretch_of(self, part: Part) -> str:
        return str(self._index_of(part) + 1)

    def tracks(self, on: Sequence[str]) -> list[Track]:
        indices = sorted(map(self._stretch, on)) or range(len(self.lengths))
        spans = [(self._edges[i], self._edges[i + 1]) for i in indices]
        return [Track(spans, [("", 0.0, self._edges[-1])], [tip.spot.x for tip in self._tips()])]

    def place_name(self, spot: Spot) -> Words:
        return t("place_on_beam", x=figure(spot.x, "m"))

    def effects(self, columns: Sequence[Column]) -> Effects:
        solutions, forces, moved = self._solved(columns)[1], [], []
        stations = np.array([stations_of(start, end) for start, end in pairwise(self._edges)])
        for solution, plane in zip(solutions, _PLANES, strict=False):
            for quantity in (*plane.values(), "v"):
                x = stations[:, [0, -1]] if quantity in "NV" else stations
                spans = self._diagram(solution, quantity).at(x.ravel()).reshape(-1, *x.shape).swapaxes(0, 1)
                if quantity == "v":
                    moved += list(spans)
                else:
                    forces += [[span] for span in spans]
        reactions = [x for name in self._all_supports for x in self._support_parts(name, solutions).values()]
        forces += [[x[:, None]] for x in reactions]
        return Effects(forces, moved, np.column_stack(reactions))

    def flexibility(self, spots: Sequence[Spot]) -> Array:
        model = self._models[0]
        indices = [bisect_left(self._edges, spot.x, 1, len(self.lengths)) - 1 for spot in spots]
        loads = [
            [solver.PointLoad(str(i), spot.x - self._edges[i], 0.0, -1.0)]
            for i, spot in zip(indices, spots, strict=True)
        ]
        return -self._diagram(model.solve(loads), "v").at([spot.x for spot in spots])

    def weight(self, part: Part) -> float:
        along, down, across = self._shares(part.load)
        slope, incline = (0.0 if angle is None else angle.si for angle in (self.slope, self.incline))
        return (down * _cos(slope) + across * sin(slope)) * _cos(incline) - along * sin(incline)

    @property
    def _all_supports(self) -> list[str]:
        """A post may be held at its head in one plane only."""
        return list(self.supports | self._weak_supports if self._bends_sideways else self.supports)

    def _seat_forces(self, solution: solver.Solution) -> dict[str, Array]:
        """Along the beam, what makes each reaction but A's vertical. It leaves the bending as it is."""
        assert self.incline is not None
        gradient = tan(self.incline.si)
        return {name: gradient * solution.reaction(name)[:, 1] for name in list(self.supports)[1:]}

    @property
    def _weak_supports(self) -> dict[str, tuple[float, str]]:
        pairs = zip(self._edges, self.weak_holds, strict=True)
        return _lettered([(x, hold) for x, hold in pairs if hold != "free"])

    def _model(self, *, weak: bool) -> solver.PlaneFrame:
        xs = [0.0]
        for span, (start, end) in enumerate(pairwise(self._edges)):
            pieces = 1 + self._ties * (weak and "free" not in self.weak_holds[span : span + 2])
            xs += np.linspace(start, end, pieces + 1)[1:].tolist()
        own = self._weak_supports if weak else self.supports
        lettered = {x: name for name, (x, _) in own.items()}
        names = [lettered.get(x, str(i)) for i, x in enumerate(xs)]
        supports = [
            solver.Support(
                name, solver.RIGID if name == "A" else 0, solver.RIGID, solver.RIGID if hold == "fixed" else 0
            )
            for name, (_, hold) in own.items()
        ]
        supports += [solver.Support.roller(n) for n, x in zip(names, xs, strict=True) if x not in self._edges]
        rigidities = self._stiffness.rigidities(weak=weak)
        members = [solver.Member(str(i), a, b, *rigidities) for i, (a, b) in enumerate(pairwise(names))]
        nodes = [solver.Node(name, x, 0.0) for name, x in zip(names, xs, strict=True)]
        return solver.PlaneFrame(nodes, members, supports)

    def _solved(self, columns: Sequence[Column]) -> tuple[list[solver.Solution], list[solver.Solution]]:
        """By plane: under the loads alone, and with what level seats add."""
        planes = [
            [
                [piece for part in column.parts for piece in self._pieces(part, bool(weak))]
                for column in columns
            ]
            for weak in range(len(self._models))
        ]
        loaded = [model.solve(cases) for model, cases in zip(self._models, planes, strict=True)]
        if not self._level:
            return loaded, loaded
        for name, forces in self._seat_forces(loaded[0]).items():
            for case, force in zip(planes[0], forces.tolist(), strict=True):
                case.append(solver.NodalLoad(name, force, 0.0, 0.0))
        return loaded, [self._models[0].solve(planes[0]), *loaded[1:]]

    def _pieces(self, part: Part, weak: bool) -> Iterator[solver.Load]:
        along, down, across = self._shares(part.load)
        x, y = (0.0, -across) if weak else (along, -down)
        first, last = part.intensities
        xs = [node.x for node in self._models[weak].nodes]
        if part.load.shape != "line":
            index = bisect_left(xs, part.start, 1, len(xs) - 1) - 1
            sizes = (0.0, 0.0, -y * first) if part.load.shape == "couple" else (x * first, y * first, 0.0)
            yield solver.PointLoad(str(index), part.start - xs[index], *sizes)
            return
        for index, (left, right) in enumerate(pairwise(xs)):
            a, b = max(part.start, left), min(part.end, right)
            if b - a > 1e-7:
                p, q = np.interp([a, b], [part.start, part.end], [first, last]).tolist()
                yield solver.LineLoad(str(index), x * p, y * p, x * q, y * q, a - left, b - left)

    @staticmethod
    def _diagram(solution: solver.Solution, quantity: str) -> solver.Diagram:
        return chained([solution.diagram(member.name, quantity) for member in solution.frame.members])

    def reaction(self, support: Any) -> Forces:
        angles = (self.slope, None if self._level else self.incline)
        return replace(super().reaction(support), tilted=any(a is not None and a.si != 0 for a in angles))

    def _support_parts(self, name: str, solutions: Sequence[solver.Solution]) -> dict[str, Array]:
        def reaction(solution: solver.Solution) -> Array:
            held = name in solution.frame.node_index
            return solution.reaction(name).T if held else 0 * solution.applied().T

        axial, normal, moment = reaction(solutions[0])
        parts = {"normal": normal, "axial": axial, "moment": moment}
        if self._level:
            parts["axial"] = self._seat_forces(solutions[0]).get(name, axial)
            parts = {which: self.part_of(parts, which) for which in ("vertical", "horizontal", "moment")}
        for solution in solutions[1:]:
            _, parts["lateral"], parts["lateral_moment"] = reaction(solution)
        return parts

    def _shown_part(self, part: str) -> str:
        return "vertical" if part == "axial" and self.is_upright else part

    def _reaction_symbol(self, part: str) -> str:
        return super()._reaction_symbol(self._shown_part(part))

    def part_of(self, parts: Mapping[str, Array], which: str) -> Array:
        if which in parts or which not in ("vertical", "horizontal"):
            return super().part_of(parts, which)
        slope, incline = (0.0 if angle is None else angle.si for angle in (self.slope, self.incline))
        if which == "horizontal" and slope and not incline:
            return parts["normal"] * sin(slope) - parts.get("lateral", 0.0) * _cos(slope)
        upright = parts["normal"] * _cos(slope) + parts.get("lateral", 0.0) * sin(slope)
        if which == "vertical":
            return upright * _cos(incline) + parts["axial"] * sin(incline)
        return parts["axial"] * _cos(incline) - upright * sin(incline)

    def on_ties(self, component: str) -> Array:
        """What its ties take, signed as that part of a reaction is."""
        nothing = np.zeros(len(self.demands.columns))
        ties = [
            solution.reaction(support.node)[:, 1]
            for solution in self._solutions[1:]
            for support in solution.frame.supports
            if support.node not in self._reactions
        ]
        return self.part_of({"normal": nothing, "axial": nothing, "lateral": sum(ties, nothing)}, component)

    def applied(self, component: str) -> Array:
        (along, normal, _), *weak = (solution.applied().T for solution in self._loaded)
        parts = {"normal": normal, "axial": along, "lateral": weak[0][1] if weak else 0 * normal}
        return self.part_of(parts, component)

    def _components(self, parts: Mapping[str, Array], which: str | None, *, repeats: bool) -> list[Component]:
        nothing = 0 * parts["moment"]
        slope, incline = (0.0 if angle is None else angle.si for angle in (self.slope, self.incline))
        kept = {name: numbers if which in (None, name) else nothing for name, numbers in parts.items()}
        lateral = kept.get("lateral", nothing)
        if which not in (None, *parts):  # the vertical or the horizontal part of a tilted reaction
            asked = self.part_of(parts, str(which))
            is_across = which == "horizontal" and slope and not incline
            vertical = asked if which == "vertical" else nothing
            along, across = (nothing, asked) if is_across else (vertical - asked, nothing)
        elif self._level:
            vertical, along, across = kept["vertical"], -kept["horizontal"], -lateral
        else:
            upright = kept["normal"] * _cos(slope) + lateral * sin(slope)
            vertical = upright * _cos(incline) + kept["axial"] * sin(incline)
            along = upright * sin(incline) - kept["axial"] * _cos(incline)
            across = kept["normal"] * sin(slope) - lateral * _cos(slope)
        forces = in_building_axes(vertical, along, across, repeats=repeats, crosses=bool(slope))
        if slope:  # as `reactions` calls them
            names = {"lateral": "horizontal", "horizontal": "axial"}
            forces = [each._replace(part=names.get(each.part, each.part)) for each in forces]
        return [
            *forces,
            Component("moment", None if slope else "couple", -kept["moment"]),
            Component("lateral_moment", None, kept.get("lateral_moment", nothing)),
        ]

    def _redirected(self, parts: Mapping[str, Array], which: str, direction: object) -> Component:
        found = super()._redirected(parts, which, direction)
        if which == "axial" and self.is_upright:
            return found._replace(numbers=-found.numbers, way="down")
        if which != "horizontal":
            return found
        # A purlin's reaction is positive down the slope, as a lateral load is, and so leftwards.
        is_across = self.slope is not None and self.incline is None
        flips = is_across and choice(direction, DIRECTIONS, t("direction")) != "lateral"
        return found._replace(numbers=-found.numbers if flips else found.numbers, way="")

    def forces(self, span: Any = None, *, situation: Any = None) -> Forces:
        """Of the whole beam, or of one stretch with x from its start; by default, in the ultimate cases."""
        situations = self._situations(situation)
        index = None if span is None else self._stretch(span)
        if (index, situations) not in self._forces:
            cases, matrix = self._of(*situations)
            diagrams = {name: combined(diagram, matrix) for name, diagram in self._diagrams.items()}
            edges = self._edges if index is None else self._edges[index : index + 2]
            source = self.subject if index is None else t("span_of", number=index + 1, name=self.subject)
            self._forces[index, situations] = self._derived(
                Forces(cases, *concurrent(diagrams, edges), self.inputs, source, feed=self.feed([""])),
                matrix,
                edges[0],
            )
        return self._forces[index, situations]

    def rigidity(self, *, weak: bool) -> float:
        return self._stiffness.weak_rigidity() if weak else self._stiffness.rigidities()[1]

    def _section_of(self, bar: str) -> object:
        return self.section

    def _derived(self, forces: Forces, matrix: Array, origin: float) -> Forces:
        return forces

    def deflections(self, span: Any = None) -> Deflections:
        """Of one stretch, which must be named if there are several."""
        if span is None and self.lengths[1:]:
            raise UsageError(t("choose_span", name=self.subject, count=len(self.lengths)))
        index = self._stretch(1 if span is None else span)
        length, x = self.lengths[index], np.linspace(0.0, self.lengths[index].si, 241)
        source = t("span_of", number=index + 1, name=self.subject) if self.lengths[1:] else self.subject
        planes: list[Deflections] = []
        for solution in self._solutions:
            moved = -self._diagram(solution, "v").at(x + self._edges[index])
            holds = self.weak_holds if planes else self.holds
            cantilever = "free" in holds[index : index + 2]
            planes.append(self._deflections(length, moved, x, cantilever, source))
        if not planes[1:]:
            return planes[0]
        # Where only one plane is a cantilever, the other's stricter span limits both.
        return replace(planes[0], lateral=planes[1], cantilever=all(plane.cantilever for plane in planes))

    @property
    def all_deflections(self) -> list[Deflections]:
        return [self.deflections(number + 1) for number in range(len(self.lengths))]

    def _state(self, method: Words, *, solved: bool) -> None:
        directions = {load.direction for load in self.loads}
        sloping = self.slope is not None or (self.incline is not None and not self.is_upright)
        notes = {
            "shear_counted": self._stiffness.shear,
            "loads_resolved": sloping,
            "plan_loads_reduced": sloping and "projected" in directions,
            "axial_at_first": not self._level and np.abs(self._reactions["A"]["axial"]).max() > 1,
            "level_seats": self._level,
        }
        said = [method, *(t(key) for key, applies in notes.items() if applies)]
        if self._ties and self._solutions[1:]:
            said.append(t("ties_hold", count=self._ties))
        self.say(run_on(said))
        self._state_loads(self._loaded)
        if any(column.stretch is not None for column in self.demands.columns):
            self.say(t("stretches_numbered"))
        ultimate, service = self._of(*ULTIMATE)[1], self._of("characteristic")[1]
        forces = {name: combined(diagram, ultimate) for name, diagram in self._diagrams.items()}
        moved = [combined(self._diagram(s, "v"), -service) for s in self._solutions] if len(service) else []
        placed = [(load, extent, self._along(load)) for load in self.loads for extent in self.extents(load)]
        self.show(
            beam_figures.drawing(
                self.subject, self.lengths, self.supports, placed, forces, moved, self.is_upright
            )
        )
        self._state_envelope({self.subject: self.forces()})
        sums = dict(
            zip(("sum_normal", "sum_lateral"), (-s.applied()[:, 1] for s in self._solutions), strict=False)
        )
        parts = [
            part for own in self._reactions.values() for part, x in own.items() if np.abs(x).max() > DUST
        ]
        meanings = [t(f"reaction_{self._shown_part(part)}") for part in dict.fromkeys(parts)]
        self.say(run_on([t("beam_reactions"), *meanings]))
        self._state_reactions(sums if solved and not self._level else {})
        if solved:
            self._check_equilibrium(self._solutions)


def _lettered(supports: Sequence[tuple[float, str]]) -> dict[str, tuple[float, str]]:
    return {chr(65 + i % 26) * (1 + i // 26): support for i, support in enumerate(supports)}


def _cos(angle: float) -> float:
    """Exactly zero at 90°, so that weight leaves no trace of bending in a post."""
    return 0.0 if abs(cos(angle)) < 1e-9 else cos(angle)
