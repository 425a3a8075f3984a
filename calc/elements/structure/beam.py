"""A straight beam on rigid supports, bent in both planes."""

from __future__ import annotations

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
from calc.elements.structure import beam_figures, patterns
from calc.elements.structure.applied import Applied
from calc.elements.structure.common import DUST, ULTIMATE, run_on, t
from calc.elements.structure.deflections import Array, Deflections
from calc.elements.structure.lines import chained, combined, concurrent
from calc.elements.structure.loads import Uniform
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
        self._patterned = patterns.chosen(pattern, self.combinations.actions) if self.lengths[1:] else []
        self._keys: list[tuple[Action, int | None]] = [
            (action, span)
            for action in self.combinations.actions
            for span in (range(len(self.lengths)) if action in self._patterned else [None])
        ]
        self._columns = [action for action, _ in self._keys]
        lateral = any(abs(self._shares(load)[2]) > 1e-12 for load in self.loads)
        self._solutions = [self._solve(weak=weak) for weak in (False, True)[: 1 + lateral]]
        self._loaded = list(self._solutions)
        if self._level:
            self._solutions[0] = self._solve(weak=False, seated=self._seat_forces())
        self.inputs += stiffness.values.values()
        self._diagrams = {
            name: self._diagram(solution, quantity)
            for solution, plane in zip(self._solutions, _PLANES, strict=False)
            for name, quantity in plane.items()
        }
        self._reactions = {name: self._support_parts(name) for name in self._all_supports}
        effects = [diagram.sample(21)[1] for diagram in self._diagrams.values()]
        effects += [next(iter(parts.values()))[:, None] for parts in self._reactions.values()]
        self._cases, self._matrix = patterns.expanded(self.combinations, self._keys, effects)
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
            patterned=load.action in patterns.chosen(self._pattern, [load.action]),
        )

    def _stretch(self, number: Any) -> int:
        names = [str(i + 1) for i in range(len(self.lengths))]
        if str(number) not in names:
            raise InputError(t("unknown_span", name=str(number), count=len(names)))
        return names.index(str(number))

    def extents(self, load: Applied) -> Iterator[tuple[float, float]]:
        """Where a load acts, from the beam's left end."""
        bases = [self._edges[i : i + 2] for i in map(self._stretch, load.on)] or [[0.0, self._edges[-1]]]
        for origin, end in bases:
            first, last = load.extent(end - origin)
            yield origin + first, origin + last

    @property
    def _all_supports(self) -> list[str]:
        """A post may be held at its head in one plane only."""
        return list(self.supports | self._weak_supports if self._solutions[1:] else self.supports)

    def _seat_forces(self) -> dict[str, Array]:
        """Along the beam, what makes each reaction but A's vertical. It leaves the bending as it is."""
        assert self.incline is not None
        gradient = tan(self.incline.si)
        return {name: gradient * self._loaded[0].reaction(name)[:, 1] for name in list(self.supports)[1:]}

    @property
    def _weak_supports(self) -> dict[str, tuple[float, str]]:
        pairs = zip(self._edges, self.weak_holds, strict=True)
        return _lettered([(x, hold) for x, hold in pairs if hold != "free"])

    def _solve(self, *, weak: bool, seated: Mapping[str, Array] | None = None) -> solver.Solution:
        xs, owners = [0.0], list[int]()
        for span, (start, end) in enumerate(pairwise(self._edges)):
            pieces = 1 + self._ties * (weak and "free" not in self.weak_holds[span : span + 2])
            xs += np.linspace(start, end, pieces + 1)[1:].tolist()
            owners += [span] * pieces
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
        cases: list[list[solver.Load]] = [[] for _ in self._keys]
        for load in self.loads:
            for index, piece in self._pieces(load, xs, weak):
                owner = owners[index] if load.action in self._patterned else None
                cases[self._keys.index((load.action, owner))].append(piece)
        for name, forces in (seated or {}).items():
            for case, force in zip(cases, forces.tolist(), strict=True):
                case.append(solver.NodalLoad(name, force, 0.0, 0.0))
        nodes = [solver.Node(name, x, 0.0) for name, x in zip(names, xs, strict=True)]
        return solver.PlaneFrame(nodes, members, supports).solve(cases)

    def _pieces(self, load: Applied, xs: Sequence[float], weak: bool) -> Iterator[tuple[int, solver.Load]]:
        along, down, across = self._shares(load)
        x, y = (0.0, -across) if weak else (along, -down)
        first, last = load.intensities
        for start, end in self.extents(load):
            if load.shape != "line":
                index = int(np.searchsorted(xs[1:-1], start))
                parts = (0.0, 0.0, -y * first) if load.shape == "couple" else (x * first, y * first, 0.0)
                yield index, solver.PointLoad(str(index), start - xs[index], *parts)
                continue
            for index, (left, right) in enumerate(pairwise(xs)):
                a, b = max(start, left), min(end, right)
                if b - a > 1e-7:
                    p, q = np.interp([a, b], [start, end], [first, last]).tolist()
                    yield index, solver.LineLoad(str(index), x * p, y * p, x * q, y * q, a - left, b - left)

    @staticmethod
    def _diagram(solution: solver.Solution, quantity: str) -> solver.Diagram:
        return chained([solution.diagram(member.name, quantity) for member in solution.frame.members])

    def reaction(self, support: Any) -> Forces:
        angles = (self.slope, None if self._level else self.incline)
        return replace(super().reaction(support), tilted=any(a is not None and a.si != 0 for a in angles))

    def _support_parts(self, name: str) -> dict[str, Array]:
        def reaction(solution: solver.Solution) -> Array:
            held = name in solution.frame.node_index
            return solution.reaction(name).T if held else np.zeros((3, len(self._keys)))

        axial, normal, moment = reaction(self._solutions[0])
        parts = {"normal": normal, "axial": axial, "moment": moment}
        if self._level:
            parts["axial"] = self._seat_forces().get(name, axial)
            parts = {which: self._part(parts, which) for which in ("vertical", "horizontal", "moment")}
        for solution in self._solutions[1:]:
            _, parts["lateral"], parts["lateral_moment"] = reaction(solution)
        return parts

    def _shown_part(self, part: str) -> str:
        return "vertical" if part == "axial" and self.is_upright else part

    def _reaction_symbol(self, part: str) -> str:
        return super()._reaction_symbol(self._shown_part(part))

    def _part(self, parts: Mapping[str, Array], which: str) -> Array:
        if which in parts or which not in ("vertical", "horizontal"):
            return super()._part(parts, which)
        slope, incline = (0.0 if angle is None else angle.si for angle in (self.slope, self.incline))
        if which == "horizontal" and slope and not incline:
            return parts["normal"] * sin(slope) - parts.get("lateral", 0.0) * _cos(slope)
        upright = parts["normal"] * _cos(slope) + parts.get("lateral", 0.0) * sin(slope)
        if which == "vertical":
            return upright * _cos(incline) + parts["axial"] * sin(incline)
        return parts["axial"] * _cos(incline) - upright * sin(incline)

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
            parts = {a: moved[[its is a for its in self._columns]] for a in self._patterned}
            holds = self.weak_holds if planes else self.holds
            cantilever = "free" in holds[index : index + 2]
            planes.append(Deflections(length, self._whole(moved), x, cantilever, self.inputs, source, parts))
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
        if self._patterned:
            self.say(patterns.statement(self._patterned))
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
