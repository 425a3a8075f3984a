"""A beam as a slender member: compressed in its plane or out of it, and liable to buckle sideways."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from calc.analysis.forces import Forces
from calc.codes.ce.beams import lateral
from calc.codes.ce.columns import buckling as ce
from calc.core.checks import not_applicable, not_checked
from calc.core.functions import constant, sqrt, total
from calc.core.run import trial
from calc.core.solved import solved
from calc.core.values import Value, define, given
from calc.elements.concrete.flexure import stretching
from calc.elements.concrete.lengths import free_length, modelled_length
from calc.elements.concrete.materials import ConcreteMaterials
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import Shape
from calc.elements.structure.piece import Bay, Piece
from calc.elements.structure.restraints import Restraint


def _compression(bay: Bay) -> float:
    return -float(bay.forces.situations("persistent", "accidental").column("N").min(initial=0.0))


def _greatest_force(bay: Bay) -> Value:
    return solved("N_max", _compression(bay), "kN", t("greatest_force"), bay.forces.inputs)


class Slender:
    """`cantilever` is the author's word, or that of the moments, where the forces were given."""

    def __init__(self, m: ConcreteMaterials, shape: Shape, piece: Piece, *, cantilever: bool) -> None:
        self.m, self.shape, self.piece = m, shape, piece
        self.cantilever = cantilever and not piece.is_modelled

    def _in_plane(self, span: Bay) -> Value:
        if self.cantilever:
            return define("l_0,y", 2 * span.length, "m", t("length_in_plane"))
        return modelled_length(span, sways=span.sways)

    def _slenderness(self, span: Bay) -> tuple[Value, Value, Value]:
        """The effective length, the slenderness, and its limit with the code's default coefficients."""
        shape, length = self.shape, self._in_plane(span)
        ratio = define("lambda", length / sqrt(shape.I / shape.A_c), "", t("beam_slenderness"))
        n = ce.relative_force(_greatest_force(span), shape.A_c, self.m.f_cd)
        return length, ratio, ce.usual_slenderness_limit(n)

    def eccentricity(self) -> Value | None:
        """What the slenderness in its plane adds to a compression; None if it may be ignored."""
        pressed = [span for span in self.piece.spans if _compression(span) > 1]
        with trial():
            sizes = [[value.si for value in self._slenderness(span)] for span in pressed]
        slender = [(size[0], span) for size, span in zip(sizes, pressed, strict=True) if size[1] >= size[2]]
        if not slender:
            if pressed:
                worst = max(range(len(pressed)), key=lambda i: round(sizes[i][1] / sizes[i][2], 9))
                _, ratio, limit = self._slenderness(pressed[worst])
                title = t("check_second_order")
                not_applicable(title, t("is_stocky"), ref=ce.SLENDERNESS, because=ratio < limit)
            return None
        m, span = self.m, max(slender, key=lambda pair: pair[0])[1]
        length, ratio, _ = self._slenderness(span)
        # The bars are not chosen yet.
        d = define("d", self.shape.h - m.cover - constant(20, "mm"), "cm", t("estimated_depth"))
        creep = given("varphi_ef", constant(ce.UNKNOWN_CREEP), t("unknown_creep"), ref=ce.SLENDERNESS)
        K_r = given("K_r", constant(1), t("light_compression"), ref=ce.axial_factor.ref)
        c = given("c", constant(8), t("even_curvature"), ref=ce.CURVATURE_SHAPE)
        K_phi, radius = ce.creep_factor(m.f_ck, ratio, creep), ce.curvature_radius(m.E_s, d, m.f_yd)
        e_2 = ce.second_order_eccentricity(K_r, K_phi, length, c, radius)
        e_i = ce.imperfection(ce.inclination(span.length), length)
        return define("e_tot", e_i + e_2, "mm", t("added_eccentricity"))

    def _unheld(self, bay: Bay, restraint: Restraint) -> float:
        bay = replace(bay, free=(False, True)) if self.cantilever else bay
        return max(part.length * (2 if part.free else 1) for part in restraint.stretches(bay))

    def _length(self, symbol: str, bay: Bay, restraint: Restraint) -> Value:
        inputs = [free_length(bay), *restraint.values]
        return solved(symbol, self._unheld(bay, restraint), "m", t("unheld_length"), inputs)

    def _compressed_width(self, bay: Bay) -> Value:
        sags = stretching(bay.forces, "bottom").any() and not any(bay.free)
        return self.shape.width_at("top" if sags else "bottom")

    def check_sideways(self, restraint: Restraint) -> None:
        title, h = t("check_lateral"), self.shape.h
        if restraint.continuous:
            not_applicable(title, t("held_all_along"), ref=lateral.LATERAL)
            return

        def severity(bay: Bay) -> tuple[bool, float]:
            b = self._compressed_width(bay).si
            return h.si / b > lateral.DEEPEST, round(self._unheld(bay, restraint) / b ** (4 / 3), 6)

        bay = max(self.piece.bays, key=severity)
        b, length = self._compressed_width(bay), self._length("l_0t", bay, restraint)
        limit = lateral.lateral_limit(h, b)
        if (stocky := (length / b <= limit) & (h / b <= lateral.DEEPEST)).holds:
            not_applicable(title, t("cannot_twist"), ref=lateral.LATERAL, because=stocky)
        else:
            self._check_critical_moment(restraint)
        self._check_weak_axis(restraint)

    def _check_critical_moment(self, restraint: Restraint) -> None:
        """Outside the proportions of 5.9, a beam far below its critical moment has no need of them."""

        def moment(bay: Bay) -> float:
            return float(
                abs(bay.forces.situations("persistent", "accidental").column("M_y")).max(initial=0.0)
            )

        bay = max(self.piece.bays, key=lambda bay: round(moment(bay) * self._unheld(bay, restraint), 3))
        title, shape = t("check_lateral"), self.shape
        peak = solved("M_max", moment(bay), "kN·m", t("greatest_moment"), bay.forces.inputs)
        sides = sorted((shape.b_w, shape.h), key=lambda side: side.si)
        limit = lateral.negligible_moment(self.m.E_cm, *sides, self._length("l_0t", bay, restraint))
        if (small := peak <= limit).holds:
            not_applicable(title, t("far_from_twisting"), ref=limit.ref, because=small)
        else:
            not_checked(title, t("may_twist"), ref=lateral.LATERAL, because=peak > limit)

    def _check_weak_axis(self, restraint: Restraint) -> None:
        bay = max(self.piece.bays, key=lambda bay: _compression(bay) * self._unheld(bay, restraint) ** 2)
        if _compression(bay) <= 1:
            return
        shape, title = self.shape, t("check_weak_buckling")
        wings = [(shape.b**3 - shape.b_w**3) * h_f / 12 for h_f in shape.flanges.values()]
        I_z = define("I_z", total([shape.h * shape.b_w**3 / 12, *wings]), "cm4", t("weak_inertia"))
        force = _greatest_force(bay)
        limit = lateral.negligible_force(self.m.E_cm, I_z, self._length("l_0,z", bay, restraint))
        if (small := force <= limit).holds:
            not_applicable(title, t("is_stocky"), ref=limit.ref, because=small)
        else:
            not_checked(title, t("may_buckle"), ref=limit.ref, because=force > limit)


def with_eccentricity(forces: Forces, eccentricity: Value) -> Forces:
    """Each moment grows in its own sense. A section with none counts as its case's greatest does."""
    M, peaks = forces.column("M_y"), forces.peaks()
    usual = np.where(peaks.column("M_y") < -1, -1, 1)[np.searchsorted(peaks.case, forces.case)]
    added = np.where(abs(M) > 1, np.sign(M), usual) * -forces.column("N").clip(max=0) * eccentricity.si
    return replace(
        forces,
        columns={**forces.columns, "M_y": M + added},
        inputs=[*forces.inputs, eccentricity],
        source=t("with_second_order", source=forces.source) if forces.source else t("second_order_added"),
        derive=None,
    )
