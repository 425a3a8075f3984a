"""Bearing under an inclined resultant (DB SE-C, 4.3.1.3 and F.1.1.1.3)."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_c import footings as se_c
from calc.codes.cte_se_c import inclination as rules
from calc.core.checks import Check, check, not_applicable, not_checked
from calc.core.functions import constant, maximum, minimum
from calc.core.texts import Words
from calc.core.values import Value, define
from calc.elements.foundations.common import AXES, result, t, with_columns
from calc.elements.foundations.soil import Soil


@dataclass(frozen=True)
class Base:
    """The underside of a footing. `depth` is below the ground that surrounds it."""

    sides: list[Value]
    depth: Value
    is_depth_assumed: bool
    equivalent: Callable[[Row], list[Value]]


def _load(row: Row) -> Value:
    return result(row, "V", "V", "kN", t("base_load"))


def _push(row: Row) -> Value:
    return result(row, "H", "H", "kN", t("horizontal"))


def _resolved(rows: Forces, base: Base) -> Forces:
    """Adds H along the equivalent width, HB, and along the length, HL. On a square, the worse way round."""
    V = rows.column("V")
    x, y = (s.si - 2 * abs(rows.column(f"M{axis}")) / V for axis, s in zip(AXES, base.sides, strict=True))
    H_x, H_y = abs(rows.column("Hx")), abs(rows.column("Hy"))
    narrow = np.where(np.isclose(x, y), H_x >= H_y, x < y)
    return with_columns(rows, HB=np.where(narrow, H_x, H_y), HL=np.where(narrow, H_y, H_x), A=x * y)


def _reduction(row: Row, base: Base, phi: Value | None, c_u: Value | None) -> Value:
    """Drained with `phi`, or undrained with `c_u`."""
    sides = base.equivalent(row)
    B = define("B*", minimum(sides), "m", t("equivalent_width"))
    L = define("L*", maximum(sides), "m", t("equivalent_length"))
    t_B, t_L = (
        rules.load_slope(
            result(row, f"H{way}", f"H_{way}", "kN", t(f"push_{way}")), _load(row), symbol=f"t_{way}"
        )
        for way in "BL"
    )
    i_q = rules.surcharge_inclination(t_B, t_L)
    if phi is None:
        return rules.undrained_reduction(i_q, rules.undrained_inclination(_push(row), B, L, c_u))
    N_q = rules.surcharge_factor(phi)
    s_q, s_gamma = rules.surcharge_shape(phi, B, L), rules.weight_shape(B, L)
    share = rules.surcharge_share(base.depth, N_q, s_q, B, rules.weight_factor(N_q, phi), s_gamma)
    i_gamma, i_c = rules.weight_inclination(t_B, t_L), rules.cohesion_inclination(i_q, N_q)
    return rules.drained_reduction(share, i_q, i_gamma, i_c)


def check_inclined(
    rows: Forces, base: Base, soil: Soil, q_adm: Value, named: Callable[[Words], Words]
) -> None:
    """`rows` all stand on the ground, and have their horizontal resultant H."""
    name, ref = named(t("check_inclined")), rules.INCLINATION
    slopes = rows.column("H") / rows.column("V")
    if slopes.max() < rules.NEGLIGIBLE:
        row = rows.row(int(np.argmax(slopes)))
        slight = rules.load_slope(_push(row), _load(row)) < constant(rules.NEGLIGIBLE)
        not_applicable(name, t("nearly_vertical"), ref=ref, because=slight)
        return
    rows = _resolved(rows.where(slopes >= rules.NEGLIGIBLE), base)

    def pressure(row: Row) -> Value:
        return se_c.gross_pressure(_load(row), *base.equivalent(row))

    def reduced(name: Words, phi: Value | None, c_u: Value | None) -> None:
        def judge(row: Row) -> Check:
            holds = pressure(row) <= _reduction(row, base, phi, c_u) * q_adm
            note = t("buried") if base.is_depth_assumed and phi is not None else ""
            return check(name, holds, ref=ref, note=note if holds.holds else t("or_give_inclined"))

        beyond = np.maximum(rows.column("HB"), rows.column("HL")) >= rows.column("V") * (1 - 1e-9)
        if c_u is not None:
            beyond |= rows.column("H") >= rows.column("A") * c_u.si * (1 - 1e-9)
        if beyond.any():
            not_checked(name, t("too_inclined", case=rows.row(int(np.argmax(beyond))).where), ref=ref)
        else:
            rows.check(judge)

    if (stated := soil.inclined) is not None:
        rows.check(lambda row: check(name, pressure(row) <= stated, ref=ref))
        return
    if soil.friction is None and soil.undrained is None:
        not_checked(name, t("inclined_needs_soil"), ref=ref)
    if soil.friction is not None:
        reduced(name, soil.friction, None)
    if soil.undrained is not None:
        reduced(named(t("check_inclined_undrained")), None, soil.undrained)
