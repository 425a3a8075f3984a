"""Beams of one span, whose greatest forces are printed as closed forms."""

from __future__ import annotations

from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from calc.analysis import forces as analysis
from calc.analysis.forces import Case, Forces
from calc.core.data import choice
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, cos, sin, total
from calc.core.kinds import Length, Positive
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import options
from calc.elements.structure.applied import Applied
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.closed_forms import NEAR, ClosedForms, Stretch
from calc.elements.structure.columns import Part
from calc.elements.structure.common import t
from calc.elements.structure.deflections import Array

_KINDS = options(simple="biapoyada", cantilever="voladizo", propped="empotrada-apoyada", fixed="biempotrada")
_ENDS = {
    "simple": ("pinned", "pinned"),
    "cantilever": ("fixed", "free"),
    "propped": ("fixed", "pinned"),
    "fixed": ("fixed", "fixed"),
}


class Span(StraightBeam):
    """`supports` is biapoyada, voladizo, empotrada-apoyada or biempotrada; a lone fixed end is the left.

    `slope` turns the section, as on a purlin; `incline` raises the right end, as on a rafter.
    """

    def __init__(
        self,
        name: str,
        *,
        length: Any,
        section: Any,
        loads: Any,
        combinations: Any,
        supports: Any = "biapoyada",
        overhang: Any = None,
        left_overhang: Any = None,
        own_weight: Any = True,
        slope: Any = None,
        incline: Any = None,
        ties: Any = None,
        pattern: Any = True,
        E: Any = None,
        G: Any = None,
        shear: Any = False,
        seat: Any = "inclinado",
        supports_z: object = None,
    ) -> None:
        super().__init__(name)
        with self:
            self.kind = choice(supports, _KINDS, t("supports"))
            about = t("span" if incline is None else "member_length")
            self.length = given("L", length, about, kind=Positive[Length])
            self._lay_out([self.length], _ENDS[self.kind], left_overhang, overhang)
            self._weak_kind = self.kind if supports_z is None else choice(supports_z, _KINDS, t("supports"))
            if self._weak_kind != self.kind:
                if self.lengths[1:]:
                    raise InputError(t("weak_supports_with_overhang"))
                self.weak_holds = list(_ENDS[self._weak_kind])
            self._main = int(left_overhang is not None)
            self._analyse(
                section, loads, combinations, own_weight, slope, incline, ties, pattern, E, G, shear, seat
            )
            self.description = t("beam_is", kind=t(f"kind_{self.kind}"), section=self._stiffness.name)
            planes = (False, True)[: len(self._solutions)]
            closed = all(self._has_formula(load, weak) for load in self.loads for weak in planes)
            if self._solutions[1:] and self._weak_kind != self.kind:
                self.say(t("weak_plane_is", kind=t(f"kind_{self._weak_kind}")))
            self._state(t("by_formulas" if closed else "no_closed_form"), solved=not closed)

    def _has_formula(self, load: Applied, weak: bool) -> bool:
        if abs(self._shares(load)[1 + weak]) < 1e-12:
            return True
        kind = self._weak_kind if weak else self.kind
        if (weak and (self._ties or kind != self.kind)) or (
            self._stiffness.shear and kind in ("propped", "fixed")
        ):
            return False
        return load.is_whole_uniform or load.shape == "point"

    def _derived(self, forces: Forces, matrix: Array, origin: float) -> Forces:
        @cache
        def forms(case: int, weak: bool, _stage: object) -> ClosedForms | None:
            acting = [
                (part, factor * part.share)
                for column, factor in zip(self.demands.columns, matrix[case].tolist(), strict=True)
                for part in column.parts
                if factor and abs(self._shares(part.load)[1 + weak]) > 1e-12
            ]
            if not acting or not all(self._has_formula(part.load, weak) for part, _ in acting):
                return None
            acting.sort(key=lambda found: self.loads.index(found[0].load))

            @cache
            def stretch(index: int) -> Stretch:
                return self._design_loads(acting, index, weak, forces.cases[case])

            return ClosedForms(self.kind, stretch, self._main, len(self.lengths))

        @cache
        def size(case: int, key: str, index: int, share: float, stage: object) -> Value | None:
            plane = forms(case, key in ("M_z", "V_y"), stage)
            return (
                None
                if plane is None
                else plane.size(key[0], index, share, f"{key},Ed", analysis.t(f"force_{key}"))
            )

        def derive(asked: Forces, row: int, key: str) -> Value | None:
            if key not in ("M_y", "V_z", "M_z", "V_y") or asked.cases is not forces.cases:
                return None
            # A row of peaks has no x: it is found by its number, which also rules out altered forces.
            number, xs = asked.column(key)[row], forces.column("x")
            same = (forces.case == asked.case[row]) & (forces.column(key) == number)
            if "x" in asked.columns:
                same &= xs == asked.column("x")[row]
            if not number or not same.any():
                return None
            found = int(same.argmax())
            is_before = found + 1 == len(xs) or xs[found + 1] <= xs[found]
            x = origin + float(xs[found])
            index = int(np.searchsorted(self._edges[1:-1], x + (-NEAR if is_before else NEAR)))
            share = (x - self._edges[index]) / self.lengths[index].si
            return size(int(asked.case[row]), key, index, share, analysis.stage())

        return replace(forces, derive=derive)

    def _design_loads(self, loads: list[tuple[Part, float]], index: int, weak: bool, case: Case) -> Stretch:
        start, end = self._edges[index : index + 2]
        plane = ("y," if weak else "z,") if self._solutions[1:] else ""
        uniform: list[Expr] = []
        points: dict[float, tuple[Expr, list[Expr]]] = {}
        for part, factor in loads:
            load, first = part.load, part.start
            if load.shape == "line":
                uniform += [self._term(load, factor, weak)] * (first < end - NEAR and part.end > start + NEAR)
            elif start - NEAR < first < end + NEAR and not any(
                abs(first - x) < NEAR for x, _ in self.supports.values()
            ):
                if first not in points:
                    points[first] = self._arm(part, index), []
                points[first][1].append(self._term(load, factor, weak))
        suffix = "" if index == self._main else f",v{1 + (index > self._main)}"
        q: Expr = constant(0, shown_unit("kN/m"))
        if uniform:
            about = t("design_uniform", case=case.name)
            q = define(f"q_{plane}d{suffix}", total(uniform), shown_unit("kN/m"), about)
        ordered = [points[x] for x in sorted(points)]
        forces = [
            define(
                f"P_{plane}d,{n}{suffix}", total(terms), shown_unit("kN"), t("design_point", case=case.name)
            )
            for n, (_, terms) in enumerate(ordered, start=1)
        ]
        return Stretch(self.lengths[index], q, forces, [arm for arm, _ in ordered])

    def _arm(self, part: Part, index: int) -> Expr:
        """From the span's left support or, on an overhang, from its own."""
        load = part.load
        if load.roams or load.start is None:
            arm_si = abs(round(part.start, 4) - self._edges[max(index, self._main)])
            symbol = f"a_{load.value.symbol[2:]}"
            return solved(symbol, arm_si, "m", t("worst_position", name=load.name), self.lengths)
        if index < self._main:
            return self.lengths[0] - load.start
        arm: Expr = load.start
        for length in [] if load.on else self.lengths[:index]:
            arm = arm - length
        return arm

    def _term(self, load: Applied, factor: float, weak: bool) -> Expr:
        term: Expr = load.value if factor == 1 else round(factor, 6) * load.value
        slope, incline = self.slope, self.incline
        if load.direction == "horizontal" and incline is not None:
            return term * sin(incline)
        if load.direction in ("gravity", "projected"):
            in_plan = load.direction == "projected"
            if incline is not None:
                term = term * (cos(incline) ** 2 if in_plan else cos(incline))
            if slope is not None and weak:
                term = term * cos(slope) * sin(slope) if in_plan else term * sin(slope)
            elif slope is not None:
                term = term * (cos(slope) ** 2 if in_plan else cos(slope))
        return term
