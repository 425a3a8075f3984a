"""Each plane of bending: its effective length, and its design moment under either code."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.ce.columns import buckling as ce
from calc.codes.ehe08.columns import buckling as ehe
from calc.core.conditions import Condition, piecewise
from calc.core.data import choice, flag, listed
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, maximum
from calc.core.kinds import Length, NonNegative, Number, Positive
from calc.core.refs import MECHANICS, Basis, Ref
from calc.core.systems import shown_unit
from calc.core.values import Value, define, given
from calc.elements.concrete import ConcreteMaterials
from calc.elements.concrete_columns.layout import Layout, t
from calc.elements.structure.source import ENDS

_IDEAL = {"pinned": 1.0, "fixed": 0.5, "propped": 0.7, "sliding": 1.0, "cantilever": 2.0}
_STRAIGHT = 0.01
"""A moment diagram that leaves its chord by more than this share of its peak has loads along it."""


def effective_length(
    axis: str, height: Value, ends: Any, length: Any, flexibility: Any, sway: Any
) -> tuple[Value, bool]:
    """And whether the column sways, which it does unless something says otherwise."""
    symbol, about = f"l_0,{axis}", t("effective_length", axis=axis)
    kind = None if ends is None else choice(ends, ENDS, t("end_conditions"))
    sways = kind in ("sliding", "cantilever") or (kind is None if sway is None else flag(sway))
    if (kind is None) + (length is None) + (flexibility is None) != 2:
        raise InputError(t("needs_length", axis=axis))
    if length is not None:
        return given(symbol, length, about, kind=Positive[Length]), sways
    if kind is not None:
        if sways and kind not in ("sliding", "cantilever"):
            raise InputError(t("braced_ends", axis=axis))
        factor = given(f"alpha_{axis}", constant(_IDEAL[kind]), t(f"ends_{kind}"), ref=MECHANICS)
        return define(symbol, factor * height, "m", about), sways
    if len(pair := listed(flexibility)) != 2:
        raise InputError(t("needs_two_ends"))
    ks = [
        given(f"k_{n}", raw, t("flexibility", end=n), kind=NonNegative[Number])
        for n, raw in enumerate(pair, 1)
    ]
    for n, k in enumerate(ks):
        if k.si < ce.LEAST_FLEXIBILITY:
            least = maximum(k, ce.LEAST_FLEXIBILITY)
            ks[n] = define(f"k_{n + 1},ef", least, "", t("least_flexibility"), ref=ce.clause("5.8.3.2(3)"))
    return (ce.unbraced_length if sways else ce.braced_length)(height, *ks, symbol=symbol), sways


@dataclass(eq=False)
class Plane:
    """Bending about `axis`. Its moments are made row by row, or for all rows at once."""

    axis: str
    layout: Layout
    materials: ConcreteMaterials
    length: Value
    sways: bool
    analysed: bool = False
    """Its moments come from a second-order analysis with the cracked stiffness, and need no more."""

    def __post_init__(self) -> None:
        self.depth, self.radius = self.layout.depths[self.axis], self.layout.gyration(self.axis)
        self.slenderness = define(f"lambda_{self.axis}", self.length / self.radius, "", t("slenderness"))
        self.properties = [self.radius, self.slenderness]

    def with_end_moments(self, forces: Forces, height: float) -> Forces:
        """Add each case's M_01 and M_02: its peak, unless the column is braced and loaded at its ends."""
        order = np.lexsort((forces.column("x"), forces.case))
        M, x = forces.column(f"M_{self.axis}")[order], forces.column("x")[order]
        _, first, counts = np.unique(forces.case[order], return_index=True, return_counts=True)
        last, own = first + counts - 1, np.repeat(np.arange(len(first)), counts)
        peak, extent = np.maximum.reduceat(np.abs(M), first), x[last] - x[first]
        spread = np.maximum.reduceat(M, first) - np.minimum.reduceat(M, first)
        along = (x - x[first][own]) / np.where(extent > 0, extent, 1.0)[own]
        off_line = np.maximum.reduceat(np.abs(M - M[first][own] - along * (M[last] - M[first])[own]), first)
        is_held = not self.sways and self.length.si <= height * (1 + 1e-9)
        end_loaded = is_held & (extent >= 0.99 * height) & (off_line <= _STRAIGHT * peak)
        lesser = np.sign(M[first] * M[last]) * np.minimum(np.abs(M[first]), np.abs(M[last]))
        by_case = {
            "M_01": np.where(end_loaded, lesser, peak),
            "M_02": peak,
            "constant": ((peak > 1.0) & (spread <= 0.1 * peak)).astype(float),
        }
        of_row = own[np.argsort(order)]
        added = {key: values[of_row] for key, values in by_case.items()}
        return replace(forces, columns={**forces.columns, **{self.named(k): v for k, v in added.items()}})

    def named(self, symbol: str) -> str:
        return f"{symbol}{',' if '_' in symbol else '_'}{self.axis}"

    def end_moments(self, row: Row) -> tuple[Value, Value]:
        """The same value twice where the moment counts as constant."""

        def read(key: str, about: str) -> Value:
            return row.value(self.named(key), self.named(key), row.number(self.named(key)), "kN·m", t(about))

        if np.all(row.number(self.named("M_01")) == row.number(self.named("M_02"))):
            peak = read("M_02", "peak_moment")
            return peak, peak
        return read("M_01", "lesser_moment"), read("M_02", "greater_moment")

    def design(self, row: Row, terms: list[Expr], ref: Ref) -> Value:
        """The largest of `terms`."""
        about = t("design_moment", axis=self.axis)
        if not terms:
            return row.size(f"M_{self.axis}")
        worst = maximum(terms) if terms[1:] else terms[0]
        return define(f"M_{self.axis},tot", worst, shown_unit("kN·m"), about, ref=ref)

    def is_slender(self, row: Row, limit: Value) -> Condition:
        if self.analysed:
            return self.slenderness < 0
        slender = self.slenderness >= limit
        if row.index is not None and limit.element is not None:
            key = "is_slender" if slender.holds else "is_stocky"
            limit.element.say(t(key, axis=self.axis, slenderness=self.slenderness, limit=limit))
        return slender

    def first_order(self, row: Row) -> list[Expr]:
        return [row.size(f"M_{self.axis}")] if np.any(row.number(f"M_{self.axis}")) else []

    def moment(self, row: Row, n: Value, leaning: bool) -> tuple[Value, Value]:
        """The design moment and the limiting slenderness; `leaning` puts the imperfection in this plane."""
        raise NotImplementedError


class NominalCurvature(Plane):
    """Anejo 19, 5.8.8."""

    def prepare(self, inclination: Value, omega: Value, creep: Value) -> None:
        self.omega, self.creep = omega, creep
        self.e_i = ce.imperfection(inclination, self.length, symbol=self.named("e_i"))
        self.e_min = ce.least_eccentricity(self.depth, symbol=self.named("e_min"))
        self.properties += [self.e_i, self.e_min]

    def moment(self, row: Row, n: Value, leaning: bool) -> tuple[Value, Value]:
        N, name = row.compression, self.named
        ratio: Any = constant(1)
        even = np.all(row.number(name("M_01")) == row.number(name("M_02")))
        if not even:
            ratio = ce.moment_ratio(*self.end_moments(row), N, self.e_i, symbol=name("r_m"))
        limit = ce.slenderness_limit(self.creep, self.omega, ratio, n, symbol=name("lambda_lim"))
        slender = self.is_slender(row, limit)
        # The peak and its second-order moment exceed the moment of any one section.
        terms = [] if even and slender.holds else self.first_order(row)
        if leaning:
            terms = [terms[0] + N * self.e_i if terms else N * self.e_i, N * self.e_min]
        if np.any(slender.si):
            e_2 = self._deflection(row, n)
            second = N * (self.e_i + e_2 if leaning else e_2)
            if np.any(row.number(name("M_02"))):
                lesser, greater = self.end_moments(row)
                second = (
                    greater if even else ce.equivalent_moment(lesser, greater, symbol=name("M_0e"))
                ) + second
            terms = [*terms[1:], second] if even and slender.holds else [*terms, _only(slender, second)]
        elif not leaning:
            terms = []
        return self.design(row, terms, ce.clause("5.8.8.2, 6.1(4)", Basis.DERIVED)), limit

    def _deflection(self, row: Row, n: Value) -> Value:
        name, layout, m = self.named, self.layout, self.materials
        if np.any(row.number("N_max") != row.compression.si):
            n = ce.relative_force(
                row.compression, layout.area, m.f_cd, symbol="n_x", description=t("own_force")
            )
        uniform = row.number(name("constant"))
        shape = constant(8 if np.all(uniform) else 10)
        if np.ptp(uniform):
            shape = row.value(name("c"), name("c"), 10 - 2 * uniform, "", t("curvature_shape"))
        radius = ce.curvature_radius(
            m.E_s,
            ce.curvature_depth(self.depth, layout.steel_gyration(self.axis), symbol=name("d")),
            m.f_yd,
            symbol=name("r_0"),
        )
        return ce.second_order_eccentricity(
            ce.axial_factor(self.omega, n, symbol=name("K_r")),
            ce.creep_factor(m.f_ck, self.slenderness, self.creep, symbol=name("K_phi")),
            self.length,
            given(name("c"), shape, t("curvature_shape"), ref=ce.CURVATURE_SHAPE),
            radius,
            symbol=name("e_2"),
        )


class FictitiousEccentricity(Plane):
    """EHE-08, 43.5.1."""

    def prepare(self) -> None:
        name, layout = self.named, self.layout
        self.e_min = ehe.least_eccentricity(self.depth, symbol=name("e_min"))
        apart = layout.measured(name("z_s"), self.depth.si - 2 * layout.inset, "mm", t("bars_apart"))
        self.beta = ehe.layout_factor(apart, layout.steel_gyration(self.axis), symbol=name("beta"))
        self.C = ehe.layout_coefficient(self.beta, symbol=name("C"))
        self.properties += [self.e_min, self.beta, self.C]

    def moment(self, row: Row, n: Value, leaning: bool) -> tuple[Value, Value]:
        N, name, m = row.compression, self.named, self.materials
        e_1 = e_2 = self.e_min
        if np.any(row.number(name("M_02"))):
            lesser, greater = self.end_moments(row)
            e_1 = e_2 = ehe.greater_eccentricity(greater, N, self.e_min, symbol=name("e_2"))
            if lesser is not greater:
                e_1 = ehe.lesser_eccentricity(lesser, N, e_2, self.e_min, symbol=name("e_1"))
        limit = ehe.slenderness_limit(self.C, n, e_1, e_2, self.depth, symbol=name("lambda_inf"))
        slender = self.is_slender(row, limit)
        terms = [] if e_1 is e_2 and slender.holds else self.first_order(row)
        terms += [N * self.e_min] if leaning else []
        if np.any(slender.si):
            e_e = e_2 if e_1 is e_2 else ehe.equivalent_eccentricity(e_1, e_2, symbol=name("e_e"))
            e_a = ehe.fictitious_eccentricity(
                self.beta, m.f_yd, m.E_s, self.depth, e_e, self.length, self.radius, symbol=name("e_a")
            )
            second = N * (e_e + e_a)
            terms = [second] if e_1 is e_2 and slender.holds else [*terms, _only(slender, second)]
        elif not leaning:
            terms = []
        return self.design(row, terms, ehe.APPROXIMATE), limit


def _only(slender: Condition, moment: Expr) -> Expr:
    """In a batch, the moment of the slender rows and zero in the others."""
    return moment if slender.holds else piecewise((slender, moment), otherwise=0 * moment)
