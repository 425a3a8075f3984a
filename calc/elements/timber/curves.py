"""The apex zone of a curved or pitched member (6.4)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_m import curved as rules
from calc.codes.cte_se_m.code import t as code
from calc.codes.cte_se_m.materials import volume_factor
from calc.core.checks import Check, check, not_applicable
from calc.core.expr import Expr
from calc.core.functions import constant, minimum
from calc.core.refs import Ref
from calc.core.values import Value, define, given
from calc.elements.timber.strengths import t, worst
from calc.elements.timber.stresses import Stresses, stress


@dataclass(frozen=True)
class Curve:
    radius: Value
    lamella: Value
    length: Value
    curved_length: Value | None
    pitch: Value | None
    opening: Sequence[float]
    """The signs of M_y that straighten it."""

    def k_r(self, uncharred_depth: Value) -> Value:
        inner = define("r_in", self.radius - uncharred_depth / 2, "m", code("symbol-r_in"), ref=rules.CURVED)
        return rules.curvature_factor(inner, self.lamella)

    def k_l(self, depth: Value) -> Value:
        if self.pitch is None:
            return rules.curved_bending_factor(depth, self.radius)
        return rules.cambered_bending_factor(depth, self.radius, self.pitch)

    def check(self, stresses: Stresses) -> None:
        h, area = stresses.section.h, stresses.section.A
        k_l = self.k_l(h) if stresses.k_l is None else stresses.k_l
        if self.pitch is None:
            k_p = rules.curved_tension_factor(h, self.radius)
        else:
            k_p = rules.cambered_tension_factor(h, self.radius, self.pitch)
        volume: Expr = 2 * area * self.length / 3
        if self.curved_length is not None:
            volume = minimum(area * self.curved_length, volume)
        k_dis = rules.K_DIS if self.pitch is None else rules.K_DIS_CAMBERED
        check_apex(stresses, stresses.forces, (k_l, k_p, k_dis), volume, self.opening, rules.CURVED)


def check_apex(
    stresses: Stresses,
    rows: Forces,
    factors: tuple[Value, Value, float],
    volume: Expr,
    opening: Sequence[float],
    ref: Ref,
) -> None:
    """`factors` are k_l, k_p and k_dis. The relief from a load on the top edge is left out."""
    k_l, k_p, distribution = factors
    if not rows.has("M_y"):
        return

    def bends(row: Row) -> Check:
        sigma = stresses.apex_bending(row, k_l, ref)
        return check(t("check_apex"), sigma <= stresses.f("m_y", row), ref=ref)

    worst(rows, bends)
    moments = rows.column("M_y")
    opened = rows.where(np.isin(np.sign(moments), opening) & (np.abs(moments) > 1.0))
    if not len(opened):
        not_applicable(t("check_across"), t("never_opens"), ref=ref)
        return
    k_vol = volume_factor(define("V", volume, "m3", code("volume_factor-V"), ref=ref))
    k_dis = given("k_dis", constant(distribution), t("k_dis"), ref=ref)

    def across(row: Row) -> tuple[Value, Value]:
        sigma = stress("sigma_t,90,d", k_p * stresses.bending(row, "y"), code("symbol-sigma_t90"), ref)
        return sigma, stress("f_t,90,ap,d", k_dis * k_vol * stresses.f("t_90", row), code("symbol-f_ap"), ref)

    def splits(row: Row) -> Check:
        sigma, limit = across(row)
        return check(t("check_across"), sigma <= limit, ref=ref)

    def with_shear(row: Row) -> Check:
        index = rules.shear_with_tension(stresses.shear(row), stresses.f("v", row), *across(row))
        return check(t("check_across_shear"), index <= 1)

    worst(opened, splits)
    if stresses.sheared:
        worst(opened, with_shear)
