"""What a beam between footings needs beyond the checks of its section."""

from __future__ import annotations

from typing import Any

from calc.analysis.forces import Forces
from calc.catalog.rebar import read_bars
from calc.codes.ce.columns.detailing import least_link
from calc.codes.ce.footings import pads as ce
from calc.core.checks import check
from calc.core.data import located
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, minimum
from calc.core.kinds import Length, Positive
from calc.core.texts import Words
from calc.core.values import define, given
from calc.elements.concrete.materials import read_materials
from calc.elements.concrete.section import ConcreteSection
from calc.elements.concrete.tables import detailing_table
from calc.elements.concrete_details.anchorage import anchorage_length
from calc.elements.foundations import clauses
from calc.elements.foundations.common import POSITIONS, PRACTICE, sizes, t

_WIDEST_GAP = constant(30, "cm")


class GroundBeam(ConcreteSection):
    def _read(self, materials: Any, section: Any, skin: Any, anchorage: Any) -> None:
        self._read_shape(
            read_materials(materials),
            "beam",
            *sizes(section, "section", b="width", h="depth"),
            None,
            None,
            None,
        )
        self.anchorage = given("l_disp", anchorage, t("available"), kind=Positive[Length])
        self.skin = None if skin is None else read_bars(skin)
        with located(skin):
            if self.skin is not None and self.skin.spacing is not None:
                raise InputError(t("needs_count", text=str(skin)))

    def _check(self, forces: Forces, top: Any, bottom: Any, links: Any) -> None:
        self.forces = forces
        self._design(bottom, top, links, None, None)
        moot = ("omit_anchorage", "omit_skin", "omit_second_order", "omit_fire")
        self.omissions = [item for item in self.omissions if getattr(item, "key", "") not in moot]
        if self.skin is not None:
            self.description = t("with_skin", beam=self.description, bars=str(self.skin))
        if self._has_room:
            self.heading(t("detailing"))
            with detailing_table(self, t("gaps_caption", name=self.name)):
                self._check_bars()
            self._check_anchorage()
        self.account(*clauses.of_ground_beam(self.materials.is_ehe))

    def _check_bars(self) -> None:
        m, faces, links = self.materials, self.layout.faces, self.links
        assert links is not None
        diameters = [size for face in faces.values() for size in face.bars.diameters]
        thinnest = given("phi_min", constant(min(diameters), "mm"), t("thinnest"))
        check(t("check_diameter"), thinnest >= ce.LEAST_DIAMETER, ref=PRACTICE if m.is_ehe else ce.TIE_BEAMS)
        least = least_link.body(constant(max(diameters), "mm"))
        check(t("check_link_diameter"), given("phi_t", links.phi, t("link_diameter")) >= least, ref=PRACTICE)
        self._least_gap(t("bars_links"), links.s - links.phi, links.phi)
        for side, face in faces.items():
            if m.is_ehe and self._is_stretched(side):  # the section has checked it
                continue
            outer = face.layers[0]
            free = self.shape.b - 2 * self.layout.inset - constant(sum(outer), "mm")
            self._widest_gap(t(f"bars_{side}"), free / max(len(outer) - 1, 1))
        between = self.shape.h - faces["top"].r - faces["bottom"].r
        if self.skin is not None:
            gap = between / (self.skin.count + 1) - self.skin.phi
            self._least_gap(t("bars_skin"), gap, self.skin.phi)
            self._widest_gap(t("bars_skin"), gap)
        elif m.is_ehe or self.shape.h.si >= 1:
            self._widest_gap(t("side_faces"), between - thinnest)

    def _least_gap(self, layer: Words, gap: Expr, phi: Expr) -> None:
        least = self.materials.rules.least_gap(phi)
        check(t("check_least_gap", layer=layer), define("a_l", gap, "cm", t("gap")) >= least, ref=least.ref)

    def _widest_gap(self, layer: Words, gap: Expr) -> None:
        check(
            t("check_widest_gap", layer=layer),
            define("a_l", gap, "cm", t("gap")) <= _WIDEST_GAP,
            ref=PRACTICE,
        )

    def _check_anchorage(self) -> None:
        """At the stress that bending needs; at f_yd if the beam is also a tie."""
        m = self.materials
        for side, bars in (*self.layout.bars.items(), *([("skin", self.skin)] if self.skin else [])):
            stress: Expr | None = None if self.forces.has("N") and side != "skin" else constant(0, "MPa")
            if stress is not None and side in self.required:
                used = minimum(self.required[side].A_s / self.A_s[side], 1)
                stress = define("sigma_sd", used * m.f_yd, "MPa", t("bar_stress"))
            length = anchorage_length(m, bars.phi, POSITIONS[side], stress=stress)
            check(t("check_anchorage", layer=t(f"bars_{side}")), length <= self.anchorage)
