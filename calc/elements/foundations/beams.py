"""The beams that join footings: a strap centres a footing's load, and a tie keeps two from moving apart."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis.forces import Case, Forces
from calc.codes.ce.footings import pads as ce
from calc.codes.cte_se.factors import PARTIAL_FACTORS
from calc.codes.cte_se_c import footings as se_c
from calc.core.checks import check, not_checked
from calc.core.data import choice, flag
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import minimum
from calc.core.kinds import Force, Length, LineLoad, NonNegative, Positive
from calc.core.refs import MECHANICS
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.concrete.materials import unit_weight
from calc.elements.foundations import clauses
from calc.elements.foundations.actions import joined
from calc.elements.foundations.common import (
    AXES,
    PRACTICE,
    result,
    t,
    with_columns,
)
from calc.elements.foundations.ground_beam import GroundBeam
from calc.elements.foundations.pad import PadFooting

SLENDEREST = 20
"""The clear span over the smaller side, so that a compression needs no buckling check."""


def _factor(action: str) -> Value:
    return PARTIAL_FACTORS.lookup(
        "unfavourable",
        symbol="gamma_G" if action == "permanent" else "gamma_Q",
        verification="resistance",
        action=action,
    )


def _step(symbol: str, expression: Expr, unit: str, description: Words) -> Value:
    return define(symbol, expression, shown_unit(unit), description, ref=MECHANICS)


class TieBeam(GroundBeam):
    def __init__(
        self,
        name: str,
        *,
        materials: Any,
        section: Any,
        span: Any,
        top: Any,
        bottom: Any,
        links: Any,
        anchorage: Any,
        skin: Any = None,
        axial: Any = None,
        load: Any = None,
        compaction: Any = True,
    ) -> None:
        Element.__init__(self, name)
        with self:
            self._read(materials, section, skin, anchorage)
            self.span = L = given("L", span, t("clear_span"), kind=Positive[Length])
            b, h = self.shape.b, self.shape.h
            self.description = t("tie_is", b=b, h=h, L=L)
            inputs, M, V, N = [], [0.0, 0.0], 0.0, 0.0
            if (q := self._load(load, flag(compaction))) is not None:
                sagging = _step("M_v", q * L**2 / 8, "kN·m", t("moment_bottom"))
                hogging = _step("M_a", q * L**2 / 12, "kN·m", t("moment_top"))
                shear = _step("V_a", q * L / 2, "kN", t("beam_shear"))
                inputs, M, V = [sagging, hogging, shear], [sagging.si, -hogging.si], shear.si
            if axial is not None:
                inputs.append(given("N_a", axial, t("tie_axial"), kind=Force))
                N = abs(inputs[-1].si)
            columns = {"M_y": np.tile(M, 2), "V_z": np.tile([0.0, V], 2), "N": np.repeat([N, -N], 2)}
            cases = [Case(t("at_midspan")), Case(t("at_ends"))]
            self._check(Forces(cases, np.tile([0, 1], 2), columns, inputs), top, bottom, links)
            check(t("check_least_side"), minimum(b, h) >= L / SLENDEREST, ref=PRACTICE)
            self.account(*clauses.of_tie_beam(has_axial=axial is not None, is_loaded=q is not None))

    def _load(self, load: Any, compacted: bool) -> Value | None:
        """None for a beam that only lies on the ground."""
        if load is None and not compacted:
            return None
        weight = unit_weight() * self.shape.b * self.shape.h
        if load is not None:
            weight += given("g", load, t("tie_load"), kind=NonNegative[LineLoad])
        q = _factor("permanent") * weight
        if compacted:
            q += _factor("variable") * given("q_1", ce.COMPACTION_LOAD, t("compaction"), ref=ce.TIE_BEAMS)
        return _step("q_Ed", q, "kN/m", t("design_load"))


class StrapBeam(GroundBeam):
    """Takes the whole moment of `footing` along `axis`, and is hinged at the next column."""

    def __init__(
        self,
        name: str,
        *,
        footing: Any,
        section: Any,
        top: Any,
        bottom: Any,
        links: Any,
        anchorage: Any,
        counterweight: Any,
        skin: Any = None,
        axis: Any = None,
    ) -> None:
        Element.__init__(self, name)
        with self:
            straps = footing.straps if isinstance(footing, PadFooting) else []
            strapped = {AXES[i]: i for i, span in enumerate(straps) if span is not None}
            if not strapped or (axis is None and len(strapped) > 1):
                raise InputError(t("which_strap"))
            self.footing: PadFooting = footing
            self._axis = next(iter(strapped.values())) if axis is None else choice(axis, strapped, t("axis"))
            self._read(footing.materials, section, skin, anchorage)
            b, h = self.shape.b, self.shape.h
            self.description = t("strap_is", b=b, h=h, footing=footing.name, L=straps[self._axis])
            self._check_counterweight(given("G_2", counterweight, t("counterweight"), kind=Positive[Force]))
            self._check(self._forces(), top, bottom, links)
            self.account(*clauses.of_strap_beam())
            footing.strap_beams[self._axis] = self
            if len(footing.strap_beams) == len(strapped):
                for beam in footing.strap_beams.values():
                    footing.hand_over("foundation", by=beam)

    def _check_counterweight(self, weight: Value) -> None:
        name = t("check_counterweight")
        if len(self.footing.service):
            self._weigh_down(name, self.footing.service, "persistent", weight)
        else:
            not_checked(name, t("no_characteristic"), ref=se_c.EQUILIBRIUM)
        if len(self.footing.accidental):
            self._weigh_down(t("check_accidental", name=name), self.footing.accidental, "accidental", weight)

    def _weigh_down(self, name: Words, rows: Forces, situation: str, weight: Value) -> None:
        dst, stb = se_c.PARTIAL_FACTORS.row("destabilising", "stabilising", situation=situation)
        with_columns(rows, D=np.maximum(rows.column(f"D{AXES[self._axis]}"), 0.0)).check(
            lambda row: check(
                name, dst * result(row, "D", "R_2", "kN", t("relief")) <= stb * weight, ref=se_c.EQUILIBRIUM
            )
        )

    def _forces(self) -> Forces:
        footing, i = self.footing, self._axis
        rows, axis, e = footing.design, AXES[i], footing.offset(i)
        P, S, D = rows.column("P"), rows.column(f"S{axis}"), rows.column(f"D{axis}")
        length, outward = footing.sides[i].si, -1 if e < 0 else 1
        # The moment lies between the column's own and that of all the loads about the footing's centre.
        own = S - P * abs(e)
        # Inside the footing, the ground has taken part of the load by a depth past the column's face.
        d = 0.8 * self.shape.h.si
        behind = min(footing.overhang(i, outward) + footing.column[i].si + d, length)
        inside = P - (P + D) * behind / length
        hogging = np.maximum(np.maximum(S, own), 0.0) + self._overhang(P + D, outward, -1)
        sagging = np.maximum(np.maximum(-S, -own), 0.0) + self._overhang(P + D, outward, 1)
        outside = abs(P + D) * footing.overhang(i, outward) / length
        V = np.maximum(np.maximum(abs(D), abs(inside)), outside)
        return joined([replace(rows, columns={"M_y": M, "V_z": V}) for M in (-hogging, sagging)])

    def _overhang(self, reaction: Any, outward: int, sign: int) -> Any:
        """The moment of the ground under the part of the footing that lies beyond the column's axis."""
        length = self.footing.sides[self._axis].si
        reach = self.footing.overhang(self._axis, outward) + self.footing.column[self._axis].si / 2
        return np.maximum(sign * reaction, 0.0) / length * reach**2 / 2
