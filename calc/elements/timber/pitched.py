"""A simply supported glulam beam with a level soffit and a ridge at midspan (6.4.2, 6.4.3)."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_m import curved as rules
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import Check, check, not_checked
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import atan, minimum
from calc.core.kinds import Length, Positive
from calc.core.values import define, given
from calc.elements.structure import Span
from calc.elements.structure.common import DESIGN, analysis_name
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.lines import combined, concurrent
from calc.elements.structure.piece import Piece
from calc.elements.timber.curves import check_apex
from calc.elements.timber.member import TimberMember
from calc.elements.timber.strengths import signed, t, worst
from calc.elements.timber.stresses import Stresses, stress

_DIVISIONS = 100


class _TaperedSpan(Span):
    def close_forces(self) -> Forces:
        """At many sections, since the worst stress is not where the moment peaks."""
        cases, matrix = self._of(*DESIGN)
        diagrams = {name: combined(diagram, matrix) for name, diagram in self._diagrams.items()}
        return Forces(cases, *concurrent(diagrams, self._edges, _DIVISIONS), self.inputs, self.subject)


class TimberPitchedBeam(TimberMember):
    """`section` is the one at the ridge, and `end_depth` the depth over the supports."""

    _kind = "pitched"

    def __init__(
        self,
        name: str,
        *,
        section: Any,
        end_depth: Any,
        length: Any,
        loads: Any,
        combinations: Any,
        timber: Any = None,
        own_weight: Any = True,
        finishes: Any = "resto",
        before: Any = None,
        limit: Any = None,
        **design: Any,
    ) -> None:
        Element.__init__(self, name)
        with self:
            if wrong := design.keys() & {"radius", "notch"}:
                raise InputError(structure_text("unknown_argument", names=sorted(wrong)))
            self._read_section(section, timber)
            if not self.timber.is_glulam:
                raise InputError(t("only_glulam"))
            top = self.section.h
            self.end_depth = end = given("h_a", end_depth, t("end_depth"), kind=Positive[Length])
            if end.si >= top.si:
                raise InputError(t("ends_too_deep"))
            mean = define("h_m", (top + end) / 2, "mm", t("mean_depth"))
            self._mean = TimberSection((self.section.b, mean), self.timber)
            beam = _TaperedSpan(
                analysis_name(self.name),
                length=length,
                section=self._mean,
                loads=loads,
                combinations=combinations,
                own_weight=own_weight,
                shear=True,
            )
            self._adopt(beam)
            self.pitch = define("alpha_ap", atan(2 * (top - end) / self.length), "°", t("pitch"))
            forces = beam.close_forces()
            if any(map(forces.has, ("N", "M_z"))):
                raise InputError(t("pitched_in_plane"))
            drop = (top.si - end.si) * abs(2 * forces.column("x") / self.length.si - 1)
            self.forces = replace(
                forces,
                columns={**forces.columns, "drop": drop},
                inputs=[*forces.inputs, top, end],
                feed=self.forces.feed,
            )
            self.piece = self.piece.with_forces(lambda _: self.forces)
            self.say(t("pitched_model"))
            self._design(**design)
            self._check_deflections(finishes=finishes, before=before, limit=limit)
            self._finish()

    def _check(self, stresses: Stresses, piece: Piece) -> None:
        forces, section = stresses.forces, stresses.section
        if "drop" not in forces.columns or forces.column("drop").max() >= section.h.si:
            not_checked(t("check_strength"), t("nothing_at_ends"), ref=rules.TAPERED)
            return
        super()._check(stresses, piece)
        for kind, sign in (("c", 1), ("t", -1)):
            if len(rows := signed(forces, "M_y", sign)):
                worst(rows, partial(self._edge, stresses, kind))
        factors = (
            rules.pitched_bending_factor(self.pitch),
            rules.pitched_tension_factor(self.pitch),
            rules.K_DIS,
        )
        volume = minimum(section.b * section.h**2, 2 * self._mean.A * self.length / 3)
        apex = forces.where(abs(forces.column("x") - self.length.si / 2) < 1e-4)
        check_apex(stresses, apex, factors, volume, (1.0,), rules.PITCHED)

    def _edge(self, stresses: Stresses, kind: str, row: Row) -> Check:
        formula = rules.compressed_taper_factor if kind == "c" else rules.tensioned_taper_factor
        bending = stresses.f("m_y", row)
        k = formula(bending, stresses.f("v", row), stresses.f(f"{kind}_90", row), self.pitch)
        limit = stress("f_m,alpha,d", k * bending, t("taper_strength"), rules.TAPERED)
        return check(t(f"check_taper_{kind}"), stresses.bending(row, "y") <= limit, ref=rules.TAPERED)
