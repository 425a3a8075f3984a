"""Shear, and the rules for links."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property, partial

from calc.analysis.forces import Forces, Row
from calc.codes.ce.beams.detailing import SLAB_LINKS
from calc.core.checks import Check, check, governing
from calc.core.functions import constant
from calc.core.run import tentative, trial
from calc.core.values import define, given
from calc.elements.concrete.flexure import stretching
from calc.elements.concrete.layout import Face, Layout
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import OPPOSITE


class Web:
    """`held` are the faces whose bars count in compression."""

    def __init__(self, layout: Layout, forces: Forces, held: list[str]) -> None:
        self.layout, self.forces, self.held = layout, forces, held
        self.rules, self.b_w, self.links = layout.m.rules, layout.shape.b_w, layout.links
        self.a_sw = None if self.links is None else self.links.area()
        for face in layout.faces.values():  # named now, and not inside a trial
            _ = face.d, face.A_s

    @cached_property
    def _groups(self) -> list[tuple[Face, Forces]]:
        """Each row takes the depth and bars of the face that it stretches; with no moment, the main one."""
        forces, faces = self.forces, self.layout.faces
        hogs, sags = (stretching(forces, side).any() for side in ("top", "bottom"))
        main = "top" if hogs and not sags else "bottom"
        rest = stretching(forces, OPPOSITE[main])
        return [
            (faces[side], forces if rows.all() else forces.where(rows))
            for side, rows in ((main, ~rest), (OPPOSITE[main], rest))
            if rows.any()
        ]

    def _on_worst(self, judge: Callable[[Face, Row], Check]) -> Check:
        face, rows = self._groups[0]
        if self._groups[1:]:
            with trial():
                tried = [forces.check(partial(judge, each)) for each, forces in self._groups]
            face, rows = self._groups[governing(tried) is tried[1]]
        return rows.check(partial(judge, face))

    def _crushing(self, face: Face, row: Row) -> Check:
        resisted = self.rules.strut_resistance(
            self.b_w, face.d, None if self.links is None else self.layout.cot_theta
        )
        self._last = row.V_z, resisted
        return check(t("check_struts"), row.V_z <= resisted, ref=resisted.ref)

    def _tension(self, face: Face, row: Row) -> Check:
        rules, b_w = self.rules, self.b_w
        with tentative():  # the links of Anejo 19 do without it
            sigma = rules.axial_stress(-row.N, self.layout.shape.A_c) if self.forces.has("N") else None
        resisted = rules.shear_resistance(b_w, face.d, face.A_s, self.a_sw, self.layout.cot_theta, sigma)
        name = t("check_shear_without_links" if self.a_sw is None else "check_shear")
        return check(name, row.V_z <= resisted, ref=resisted.ref)

    def strength(self) -> list[Check]:
        return (
            [self._on_worst(self._crushing), self._on_worst(self._tension)] if self.forces.has("V_z") else []
        )

    def detailing(self) -> list[Check]:
        """After `strength`, since EHE-08 spaces the links by the load on the struts."""
        layout, links, rules = self.layout, self.links, self.rules
        if links is None or self.a_sw is None:
            return []
        stretched = [face for side, face in layout.faces.items() if stretching(self.forces, side).any()]
        d = min((face.d for face in stretched or layout.faces.values()), key=lambda depth: depth.si)
        V_Ed, struts = (
            self._last if self.forces.has("V_z") else (constant(0, "kN"), rules.strut_resistance(self.b_w, d))
        )
        least = rules.minimum_links(self.b_w)
        made = [check(t("check_minimum_links"), least <= self.a_sw, ref=least.ref)]
        s = given("s_l", links.s, t("link_spacing"))
        most = rules.link_spacing(d, V_Ed, struts)
        made.append(check(t("check_link_spacing"), s <= most, ref=most.ref))
        if layout.member == "slab" and not layout.shape.flanges:
            across = self.b_w / links.legs
        else:
            across = self.b_w - 2 * layout.m.cover - links.phi
            across = across / (links.legs - 1) if links.legs > 2 else across
        s_t, most = define("s_t", across, "cm", t("leg_spacing")), rules.leg_spacing(d, layout.member)
        made.append(check(t("check_leg_spacing"), s_t <= most, ref=most.ref))
        if self.held:
            most = rules.detailing.tie_spacing(
                constant(min(layout.bars[side].smallest for side in self.held), "mm")
            )
            made.append(check(t("check_ties"), s <= most, ref=most.ref))
        if layout.member == "slab" and not layout.m.is_ehe:
            made.append(
                check(t("check_depth_for_links"), layout.shape.h >= constant(20, "cm"), ref=SLAB_LINKS)
            )
        return made
