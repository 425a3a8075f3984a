"""The compressed members that a bracing steadies, and the force that they put on it (DB SE-A 5.4.1)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from calc.analysis.forces import Forces
from calc.catalog.profiles import Profile
from calc.codes.cte_se_a.stability import bracing
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.clauses import Clause
from calc.core.data import listed
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import maximum, total
from calc.core.kinds import Count, Force, Length, NonNegative, Positive
from calc.core.solved import solved
from calc.core.values import Value, given
from calc.elements.steel_joints.common import size, step, t
from calc.elements.structure.common import DESIGN


@dataclass(frozen=True, eq=False)
class Steadied:
    """`columns` lean and `chords` bow over `span`. Each is a member, a design compression or a list of them.

    There are `count` of each. `deflection` is that of the bracing itself.
    """

    columns: object = None
    chords: object = None
    count: object = None
    span: object = None
    deflection: object = None

    def force(self, bracing_element: Element, span: Value | None = None) -> Value | None:
        """The design shear at the end of the bracing; None if nothing is said to be steadied."""
        columns, chords = listed(self.columns), listed(self.chords)
        if not chords and (self.span is not None or self.deflection is not None):
            raise InputError(t("needs", argument="chords"))
        if not columns and not chords:
            if self.count is not None:
                raise InputError(t("nothing_steadied"))
            return None
        if self.count is None and len(columns) < 2 and len(chords) < 2:
            raise InputError(t("needs_count"))
        bracing_element.say(t("steadying"))
        count = given("n_e", 1 if self.count is None else self.count, t("steadied"), kind=Positive[Count])
        leaning = [_compression(raw, f"N_p,{i}", flange=False) for i, raw in enumerate(columns, start=1)]
        bowing = [_compression(raw, f"N_c,{i}", flange=True) for i, raw in enumerate(chords, start=1)]
        parts: list[Expr] = []
        if leaning:
            parts.append(bracing.lean_force(step("N_p,tot", count * total(leaning), "kN", "all_columns")))
        if bowing:
            parts.append(self._bow(bowing, count, span))
        least = bracing.least_restraint_force(max([*leaning, *bowing], key=lambda force: force.si))
        return step("H_est", maximum(total(parts), least), "kN", "steadying_force", bracing.IMPERFECTIONS)

    def _bow(self, chords: list[Value], count: Value, span: Value | None) -> Value:
        if self.span is not None:
            span = size("L_a", self.span, "braced_span")
        if span is None:
            raise InputError(t("needs", argument="span"))
        pieces = step("n_r", len(chords) * count, "", "chord_count") if chords[1:] else count
        bow = bracing.initial_bow(span, bracing.bow_factor(pieces))
        if self.deflection is None:
            own = step("w", span / 500, "mm", "assumed_deflection")
        else:
            own = given("w", self.deflection, t("bracing_deflection"), kind=Positive[Length])
        return bracing.bow_force(step("N_c,tot", count * total(chords), "kN", "all_chords"), bow, own, span)


def _compression(raw: object, symbol: str, *, flange: bool) -> Value:
    """A member's greatest; with `flange`, that of the side which its moment compresses as well."""
    if not isinstance(raw, Element):
        return given(symbol, raw, t("steadied_force"), kind=NonNegative[Force])
    forces = getattr(raw, "forces", None)
    if not isinstance(forces, Forces) or not len(rows := forces.situations(*DESIGN)):
        raise InputError(t("not_steadied", name=raw.name))
    force, inputs = np.maximum(-rows.column("N"), 0.0), list(rows.inputs)
    if flange and rows.has("M_y"):
        section = getattr(raw, "profile", None) or getattr(raw, "section", None)
        if isinstance(section, Profile) and section.shape in ("I", "channel"):
            arm = section.h.si - section.t_f.si
        elif isinstance(section, TimberSection) or (isinstance(section, Profile) and section.has("h")):
            arm = 2 * section.h.si / 3
        else:
            raise InputError(t("not_steadied", name=raw.name))
        force, inputs = force + np.abs(rows.column("M_y")) / arm, [*inputs, section.h]
    about = t("flange_compression" if flange else "greatest_compression", name=raw.name)
    return solved(symbol, float(force.max()), "kN", about, inputs)


class Bracing(Element):
    """An element whose design force may hold that of the members which it steadies."""

    steadying: Value | None = None


def imperfections(steadying: Value | None) -> Clause:
    """For an element that only passes the force on: the clause is open until it has one."""
    return Clause(bracing.IMPERFECTIONS, t("omit_imperfections"), applies=steadying is None)
