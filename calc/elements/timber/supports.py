"""A member at its supports: bearing (6.1.5) and notches (6.5.2)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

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
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import ULTIMATE
from calc.elements.timber.strengths import signed, t, worst
from calc.elements.timber.stresses import Stresses, index_check, stress

_SPREAD_MM, _LONGEST_BEARING = 30, 0.4
_NOTCHED, _GENTLE_NOTCH = clause("6.5.1"), 10


def at_ends(forces: Forces, places: tuple[float, float] | None) -> tuple[Forces, Any]:
    """The rows at two supports, or else at each case's ends, and whether each presses on its own."""
    if "x" not in forces.columns:
        return forces, forces.column("V_z") > 0
    x = forces.column("x")
    last = np.zeros(len(forces.cases))
    np.maximum.at(last, forces.case, x)
    start, end = places or (0.0, last[forces.case])
    near = np.minimum(abs(x - start), abs(x - end)) < 1e-4
    return forces.where(near), (forces.column("V_z") * np.where(x < (start + end) / 2, 1, -1) > 0)[near]


def check_bearing(stresses: Stresses, raw: Any, beam: StraightBeam | None) -> None:
    """At each support of the member's own analysis or, without one, under its end shears."""
    name = t("check_bearing")
    if isinstance(raw, str | Entry) and fold(str(raw)) in ("herraje", "herrajes", "hanger"):
        not_applicable(name, t("on_hangers"), ref=rules.BEARING)
        return
    if raw is None:
        not_checked(name, t("no_bearing"), ref=rules.BEARING)
        return
    if is_list(raw):
        raise InputError(t("one_bearing"))
    seat = given("l_a", raw, code("symbol-l_a"), kind=Positive[Length])
    if beam is None:
        rows, _ = at_ends(stresses.forces, None)
        _bears(stresses, name, rows, "V_z", seat, 0, False)
        return
    reach, depth = sum(span.si for span in beam.lengths), stresses.section.h.si
    points = [x for load in beam.loads if load.shape == "point" for x, _ in beam.extents(load)]
    for support, (x, _) in beam.supports.items():
        rows = signed(beam.reaction(support).situations(*ULTIMATE), "N", -1)
        name = t("check_bearing_at", support=support)
        if not len(rows):
            not_applicable(name, t("never_presses"), ref=rules.BEARING)
            continue
        others = [*points, *(at for at, _ in beam.supports.values() if at != x)]
        clear = min((abs(at - x) for at in others), default=reach) - seat.si
        sides = sum(room >= seat.si / 2 + _SPREAD_MM / 1000 for room in (x, reach - x))
        _bears(
            stresses,
            name,
            rows,
            "N",
            seat,
            sides * (clear >= 2 * _SPREAD_MM / 1000),
            clear >= 2 * depth,
            support,
        )


def _bears(
    stresses: Stresses,
    name: Words,
    rows: Forces,
    force: str,
    seat: Value,
    sides: int,
    isolated: bool,
    support: str = "",
) -> None:
    timber = stresses.section.timber
    gains = isolated and not timber.is_hardwood and not (timber.is_glulam and seat.si > _LONGEST_BEARING)
    k = given(
        f"k_c,90,{support}".rstrip(","),
        constant(rules.K_C_90[timber.product] if gains else 1),
        t("k_c_90"),
        ref=rules.BEARING,
    )
    effective = rules.bearing_length(seat, constant(sides), constant(_SPREAD_MM, "mm")) if sides else seat

    def judge(row: Row) -> Check:
        pressed = row.value("bearing", "F_c,90,d", abs(row.number(force)), "kN", code("symbol-F"))
        limit = stress("f_c,90,ef,d", k * stresses.f("c_90", row), t("bearing_strength"), rules.BEARING)
        return check(
            name, rules.bearing_stress(pressed, stresses.section.b, effective) <= limit, ref=rules.BEARING
        )

    worst(rows, judge)


@dataclass(frozen=True)
class Notch:
    """The same cut at the two outer supports, which lie at `places`."""

    depth: Value
    distance: Value
    slope: Value
    edge: str
    places: tuple[float, float] | None

    def check(self, stresses: Stresses) -> None:
        section, name = stresses.section, t("check_notch")
        rows, presses = at_ends(stresses.forces, self.places)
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
