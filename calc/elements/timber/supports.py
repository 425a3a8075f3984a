"""A member at its supports: bearing (6.1.5) and notches (6.5.2)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_m import resistance as rules
from calc.codes.cte_se_m.code import clause
from calc.codes.cte_se_m.code import t as code
from calc.codes.cte_se_m.sections import area, section_modulus
from calc.core.checks import Check, check, not_applicable, not_checked
from calc.core.data import Entry, is_list
from calc.core.errors import InputError
from calc.core.functions import constant, total
from calc.core.kinds import Length, Positive
from calc.core.reading import fold
from calc.core.refs import MECHANICS
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.structure.common import ULTIMATE
from calc.elements.structure.lines import stacked
from calc.elements.structure.piece import Piece
from calc.elements.timber.seats import Seat
from calc.elements.timber.strengths import signed, t, worst, worst_of
from calc.elements.timber.stresses import Stresses, index_check, stress

_SPREAD_MM, _LONGEST_BEARING = 30, 0.4
_NOTCHED, _GENTLE_NOTCH = clause("6.5.1"), 10
_AT = 1e-4
_Judge = Callable[[Row], Check]


def at_ends(forces: Forces) -> tuple[Forces, NDArray[np.bool_]]:
    """Of given forces: the rows at each case's ends, and whether each presses on its support."""
    if "x" not in forces.columns:
        return forces, forces.column("V_z") > 0
    x = forces.column("x")
    last = np.zeros(len(forces.cases))
    np.maximum.at(last, forces.case, x)
    end = last[forces.case]
    near = np.minimum(abs(x), abs(x - end)) < _AT
    return forces.where(near), (forces.column("V_z") * np.where(x < end / 2, 1, -1) > 0)[near]


def _at_span_ends(piece: Piece, ends: Sequence[tuple[int, int]]) -> tuple[Forces, NDArray[np.bool_]]:
    """The same, at the start (0) or the end (1) of some spans."""
    parts, presses = [piece.forces.where(np.zeros(0, np.intp))], [np.zeros(0, bool)]
    for index, end in ends:
        span = piece.spans[index]
        rows = span.forces.where(abs(span.forces.column("x") - end * span.length.si) < _AT)
        parts.append(replace(rows, columns={**rows.columns, "x": rows.column("x") + span.origin}))
        presses.append(rows.column("V_z") * (-1 if end else 1) > 0)
    return stacked(parts), np.concatenate(presses)


def is_hung(raw: object) -> bool:
    return isinstance(raw, str | Entry) and fold(str(raw)) in ("herraje", "herrajes", "hanger")


def check_bearing(stresses: Stresses, raw: object, seats: Sequence[Seat] | None, *, each: bool) -> None:
    """At `each` of its seats, or at the worst. Forces that were given bear with their end shears."""
    name = t("check_bearing")
    if is_hung(raw):
        not_applicable(name, t("on_hangers"), ref=rules.BEARING)
        return
    if raw is None:
        not_checked(name, t("no_bearing"), ref=rules.BEARING)
        return
    if is_list(raw):
        raise InputError(t("one_bearing"))
    length = given("l_a", raw, code("symbol-l_a"), kind=Positive[Length])
    if seats is None:
        worst(at_ends(stresses.forces)[0], _bears(stresses, name, "V_z", length, 0, False))
        return
    for group in [[seat] for seat in seats] if each else [seats]:
        name = t("check_bearing_at", support=group[0].name) if each else name
        parts = [part for seat in group if (part := _on_seat(stresses, name, seat, length)) is not None]
        if parts:
            worst_of(parts)
        else:
            not_applicable(name, t("never_presses"), ref=rules.BEARING)


def _on_seat(stresses: Stresses, name: Words, seat: Seat, length: Value) -> tuple[Forces, _Judge] | None:
    rows = seat.reaction.situations(*ULTIMATE)
    if rows.has("M_y") and not seat.is_joint:
        return rows, partial(_bears_built_in, stresses, name, length)
    if rows.has("M_y") or rows.has("M_z"):
        not_checked(t("check_seat_moment", support=seat.name), t("seat_cannot_fix"), ref=rules.BEARING)
    if not len(rows := signed(rows, "N", -1)):
        return None
    clear, spread = seat.clear - length.si, _SPREAD_MM / 1000
    sides = sum(room >= length.si / 2 + spread for room in seat.room) * (clear >= 2 * spread)
    return rows, _bears(stresses, name, "N", length, sides, clear >= 2 * stresses.section.h.si, seat.name)


def _bears_built_in(stresses: Stresses, name: Words, length: Value, row: Row) -> Check:
    """The length is that of the embedment, which resists the moment by bearing on both edges."""
    force = row.value("bearing", "F_c,90,d", abs(row.number("N")), "kN", code("symbol-F"))
    peak = rules.embedment_stress(force, row.M_y, stresses.section.b, length)
    return check(name, peak <= stresses.f("c_90", row), ref=rules.BEARING)


def _bears(
    stresses: Stresses,
    name: Words,
    force: str,
    seat: Value,
    sides: int,
    isolated: bool,
    support: str = "",
) -> _Judge:
    timber = stresses.section.timber
    gains = isolated and not timber.is_hardwood and not (timber.is_glulam and seat.si > _LONGEST_BEARING)

    def judge(row: Row) -> Check:
        factor = constant(rules.K_C_90[timber.product] if gains else 1)
        k = given(f"k_c,90,{support}".rstrip(","), factor, t("k_c_90"), ref=rules.BEARING)
        effective = rules.bearing_length(seat, constant(sides), constant(_SPREAD_MM, "mm")) if sides else seat
        pressed = row.value("bearing", "F_c,90,d", abs(row.number(force)), "kN", code("symbol-F"))
        limit = stress("f_c,90,ef,d", k * stresses.f("c_90", row), t("bearing_strength"), rules.BEARING)
        return check(
            name, rules.bearing_stress(pressed, stresses.section.b, effective) <= limit, ref=rules.BEARING
        )

    return judge


@dataclass(frozen=True)
class Notch:
    """The same cut at the outer supports, which hold these `ends` of spans; None if the forces were given."""

    depth: Value
    distance: Value
    slope: Value
    edge: str
    ends: Sequence[tuple[int, int]] | None

    def check(self, stresses: Stresses, piece: Piece) -> None:
        section, name = stresses.section, t("check_notch")
        rows, presses = at_ends(piece.forces) if self.ends is None else _at_span_ends(piece, self.ends)
        if not len(rows) or self.depth.si >= section.h.si:
            not_checked(name, t("nothing_at_notch"), ref=rules.NOTCH)
            return
        left = define("h_ef", section.h - self.depth, "mm", t("effective_depth"), ref=rules.NOTCH)
        if "x" in rows.columns and rows.has("M_y"):
            self._check_bent(stresses, rows, left)
        # A reaction on the notched edge opens the corner; under uplift that is a notch on top.
        opens = (
            np.ones(len(rows), bool) if self.edge == "bottom" else ~presses & (abs(rows.column("V_z")) > 1)
        )
        k_n = given("k_n", constant(rules.K_N[section.timber.product]), code("symbol-k_n"), ref=rules.NOTCH)

        def shear(row: Row) -> Value:
            return rules.shear_stress(row.V_z, stresses.k_cr, section.b, left)

        def opened(row: Row) -> Check:
            limit = stress("f_v,ef,d", k_v * stresses.f("v", row), t("notch_strength"), rules.NOTCH)
            return check(name, shear(row) <= limit, ref=rules.NOTCH)

        def closed(row: Row) -> Check:
            return check(t("check_closed_notch"), shear(row) <= stresses.f("v", row), ref=rules.NOTCH)

        if opens.any():
            ratio = define("alpha", left / section.h, "", code("notch_factor-alpha"))
            k_v = rules.notch_factor(k_n, self.slope, section.h, self.distance, ratio)
            worst(rows.where(opens), opened)
        if not opens.all():
            worst(rows.where(~opens), closed)

        def bends(row: Row) -> Check:
            moment = define("M_r,Ed", row.V_z * self.distance, "kN·m", t("notch_moment"), ref=MECHANICS)
            sigma = rules.bending_stress(moment, section_modulus(section.b, left, symbol="W_r"))
            return check(t("check_corner_bending"), sigma <= stresses.f("m_y", row), ref=rules.BENDING)

        # Close to the support, the shear checks above govern whatever the timber.
        if self.distance.si > left.si / 2:
            worst(rows, bends)

    def _check_bent(self, stresses: Stresses, rows: Forces, left: Value) -> None:
        """As under an overhang. By 6.5.1 the net section will do, unless a steep notch is in tension."""
        name, b = t("check_notch_bending"), stresses.section.b
        pulled = signed(rows, "M_y", 1 if self.edge == "bottom" else -1)
        if rows.has("M_z"):
            not_checked(name, t("bent_notch"), ref=rules.NOTCH)
            return
        if len(pulled) and self.slope.si < _GENTLE_NOTCH:
            not_checked(t("check_notch_tension"), t("pulled_notch"), ref=_NOTCHED)
        modulus = section_modulus(b, left, symbol="W_ef")
        net = area(b, left, symbol="A_ef") if rows.has("N") else None

        def judge(row: Row) -> Check:
            # The most that the corner can have; the notch also moves the centroid off the axial force.
            parts = [row.M_y, row.V_z * self.distance]
            parts += [] if net is None else [row.size("N") * self.depth / 2]
            moment = define("M_ef,Ed", total(parts), "kN·m", t("net_moment"), ref=MECHANICS)
            terms = [rules.bending_stress(moment, modulus) / stresses.f("m_y", row)]
            if net is not None:
                # Taken as a pull, which timber resists less.
                terms.append(rules.axial_stress(row.size("N"), net) / stresses.f("t_0", row))
            return index_check(name, terms, _NOTCHED)

        worst(rows, judge)
