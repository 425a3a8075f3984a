"""Stresses in a member's sections, and the checks of 6.1 and 6.2."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property, partial

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_m import resistance as rules
from calc.codes.cte_se_m import sections
from calc.codes.cte_se_m.code import t as code
from calc.codes.cte_se_m.curved import CURVED
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import Check, check
from calc.core.expr import Expr
from calc.core.functions import constant, total
from calc.core.refs import Ref
from calc.core.run import within
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.timber.strengths import Strengths, signed, t, worst


def stress(symbol: str, expression: Expr, description: Words, ref: Ref) -> Value:
    return define(symbol, expression, shown_unit("MPa"), description, ref=ref)


def index_check(name: Words, terms: list[Expr], ref: Ref) -> Check:
    return check(name, define("eta", total(terms), "", t("index"), ref=ref) <= 1, ref=ref)


class Stresses:
    """A row with a `drop` column is that much shallower than `section`."""

    def __init__(self, section: TimberSection, strengths: Strengths, forces: Forces) -> None:
        self.section, self.strengths, self.forces = section, strengths, forces
        self.bent = [axis for axis in "yz" if forces.has(f"M_{axis}")]
        self.sheared = [axis for axis in "zy" if forces.has(f"V_{axis}")]
        self.k_r: Value | None = None
        self.k_l: Value | None = None
        self._made: dict[tuple[Row, str], Value] = {}

    @cached_property
    def k_m(self) -> Value:
        with within(tentative=False):
            return given("k_m", constant(rules.K_M), t("k_m"), ref=rules.BIAXIAL)

    @cached_property
    def k_cr(self) -> Value:
        with within(tentative=False):
            return given("k_cr", constant(rules.K_CR), code("symbol-k_cr"), ref=rules.SHEAR)

    def _once(self, row: Row, key: str, make: Callable[[], Value]) -> Value:
        if (row, key) not in self._made:
            self._made[row, key] = make()
        return self._made[row, key]

    def f(self, name: str, row: Row) -> Value:
        plain = self.strengths.design(name, row.case)
        if name[0] != "m" or (k_r := self.k_r) is None or k_r.si == 1:
            return plain
        return stress(f"{plain.symbol},r", k_r * plain, t("curved_strength"), CURVED)

    def depth(self, row: Row) -> Value:
        if "drop" not in row.forces.columns:
            return self.section.h
        return row.value("depth", "h_x", self.section.h.si - row.number("drop"), "mm", t("depth_here"))

    def axial(self, row: Row, kind: str) -> Value:
        """`kind` is t or c."""
        force = row.tension if kind == "t" else row.compression
        symbol, about = f"sigma_{kind},0,d", t(f"stress_{kind}")
        return self._once(
            row, kind, lambda: rules.axial_stress(force, self.section.A, symbol=symbol, description=about)
        )

    def bending(self, row: Row, axis: str) -> Value:
        def make() -> Value:
            modulus = self.section.W_y if axis == "y" else self.section.W_z
            if "drop" in row.forces.columns:
                modulus = sections.section_modulus(self.section.b, self.depth(row), symbol="W_y,x")
            about = t("stress_m", axis=axis)
            return rules.bending_stress(
                row.size(f"M_{axis}"), modulus, symbol=f"sigma_m,{axis},d", description=about
            )

        return self._once(row, axis, make)

    def apex_bending(self, row: Row, k_l: Value, ref: Ref) -> Value:
        plain = self.bending(row, "y")
        return self._once(row, "ap", lambda: stress("sigma_m,ap,d", k_l * plain, t("apex_stress"), ref))

    def peak_bending(self, row: Row, axis: str) -> Value:
        """At the inner face of a curved member, where the stress exceeds M/W."""
        if axis != "y" or self.k_l is None:
            return self.bending(row, axis)
        return self.apex_bending(row, self.k_l, CURVED)

    def shear(self, row: Row) -> Value:
        def along(axis: str, symbol: str) -> Value:
            return rules.shear_stress(
                row.size(f"V_{axis}"), self.k_cr, self.section.b, self.depth(row), symbol=symbol
            )

        if not self.sheared[1:]:
            return self._once(row, "v", lambda: along(self.sheared[0], "tau_d"))
        return self._once(
            row, "v", lambda: rules.resultant_shear(along("y", "tau_y,d"), along("z", "tau_z,d"))
        )

    def bending_terms(self, row: Row, leading: str, *, zeros: bool = True) -> Iterator[Expr]:
        """With k_m on the axis that does not lead."""
        for axis in self.bent:
            if not zeros and not np.any(row.number(f"M_{axis}")):
                continue
            sigma, strength = self.peak_bending(row, axis), self.f(f"m_{axis}", row)
            yield sigma / strength if axis == leading else self.k_m * (sigma / strength)

    def check_normal(self) -> None:
        forces = self.forces
        parts = {"t": signed(forces, "N", 1), "c": signed(forces, "N", -1)}
        parts[""] = forces.where(abs(forces.column("N")) <= 1.0)
        for kind, rows in parts.items():
            if not len(rows) or not (kind or rows.has("M_y") or rows.has("M_z")):
                continue
            if not self.bent:
                worst(rows, partial(self._axial_alone, kind))
            for leading in self.bent:
                worst(rows, partial(self._combined, kind, leading))

    def _axial_alone(self, kind: str, row: Row) -> Check:
        ref = rules.TENSION if kind == "t" else rules.COMPRESSION
        return check(t(f"check_axial_{kind}"), self.axial(row, kind) <= self.f(f"{kind}_0", row), ref=ref)

    def _combined(self, kind: str, leading: str, row: Row) -> Check:
        if not kind and not self.bent[1:]:
            demand = self.bending(row, leading)
            return check(t("check_bending"), demand <= self.f(f"m_{leading}", row), ref=rules.BENDING)
        terms = list(self.bending_terms(row, leading))
        if not kind:
            return index_check(t("check_biaxial", axis=leading), terms, rules.BIAXIAL)
        ratio = self.axial(row, kind) / self.f(f"{kind}_0", row)
        ref = rules.BENDING_TENSION if kind == "t" else rules.BENDING_COMPRESSION
        return index_check(
            t(f"check_bending_{kind}", axis=leading), [ratio if kind == "t" else ratio**2, *terms], ref
        )

    def check_tangential(self) -> None:
        if self.sheared:
            worst(
                self.forces,
                lambda row: check(t("check_shear"), self.shear(row) <= self.f("v", row), ref=rules.SHEAR),
            )
        if not self.forces.has("T"):
            return
        short, long = sorted((self.section.b, self.section.h), key=lambda side: side.si)
        k_tor = rules.torsion_coefficient(define("c", short / long, "", code("symbol-c")))
        shape = rules.shape_factor(short, long)

        def twist(row: Row) -> Value:
            return self._once(row, "T", lambda: rules.torsion_stress(k_tor, row.T, short, long))

        def alone(row: Row) -> Check:
            limit = stress("f_tor,d", shape * self.f("v", row), t("torsion_strength"), rules.TORSION)
            return check(t("check_torsion"), twist(row) <= limit, ref=rules.TORSION)

        def together(row: Row) -> Check:
            index = rules.shear_with_torsion(self.shear(row), twist(row), shape, self.f("v", row))
            return check(t("check_shear_torsion"), index <= 1)

        worst(self.forces, alone)
        if self.sheared:
            worst(self.forces, together)
