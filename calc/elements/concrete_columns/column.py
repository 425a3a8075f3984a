"""A rectangular or circular column."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis.forces import COMPONENTS, Forces
from calc.catalog.rebar import read_links
from calc.codes.ce.columns import buckling as ce
from calc.codes.ce.columns import detailing as ce_detailing
from calc.codes.ehe08.columns import buckling as ehe
from calc.core.checks import not_checked
from calc.core.data import choice, flag
from calc.core.drawing import Drawing
from calc.core.element import Listing
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Area, Inertia, Length, NonNegative, Number, Positive
from calc.core.refs import Basis
from calc.core.run import trial
from calc.core.texts import Symbol
from calc.core.values import given
from calc.elements.combinations import Action
from calc.elements.concrete.materials import ConcreteMaterials, read_materials
from calc.elements.concrete.tables import detailing_table
from calc.elements.concrete_columns.carried import at_foot
from calc.elements.concrete_columns.detailing import check_bars, check_links
from calc.elements.concrete_columns.figures import section_panel
from calc.elements.concrete_columns.gross import section_of
from calc.elements.concrete_columns.layout import Layout, t
from calc.elements.concrete_columns.planes import (
    FictitiousEccentricity,
    NominalCurvature,
    Plane,
    effective_length,
)
from calc.elements.concrete_columns.shear import check_shear
from calc.elements.concrete_columns.strength import Strength
from calc.elements.concrete_details.cover import check_cover, cover_diameter
from calc.elements.structure import Frame
from calc.elements.structure.source import ENDS, Source
from calc.elements.structure.supported import Upright
from calc.elements.structure.typed import as_forces


class ConcreteColumn(Upright):
    """Takes `loads`, placed from the foot A, or `forces`, with a `height`; or a `bar` of a `frame`.

    M_y works the `depth`, and M_z the `width`.
    """

    _foot: Forces | None = None
    """Where `forces` is a vertical reaction: the same, with the column's weight."""

    def __init__(
        self,
        name: str,
        *,
        materials: ConcreteMaterials,
        bars: Any,
        links: Any,
        width: Any = None,
        depth: Any = None,
        diameter: Any = None,
        per_width: Any = None,
        end_links: Any = None,
        forces: Any = None,
        height: Any = None,
        frame: Any = None,
        bar: Any = None,
        ends: Any = None,
        buckling_y: Any = None,
        flexibility: Any = None,
        sway: Any = None,
        ends_z: Any = None,
        buckling_z: Any = None,
        flexibility_z: Any = None,
        sway_z: Any = None,
        creep: Any = None,
        loads: Any = None,
        combinations: Any = None,
        own_weight: Any = True,
    ) -> None:
        super().__init__(name)
        with self:
            self.materials = read_materials(materials)
            self._layout = layout = Layout(width, depth, diameter, bars, links, per_width, materials.cover)
            if loads is None:
                self._take(forces, height, frame, bar, own_weight)
            elif height is None or any(raw is not None for raw in (forces, frame, bar)):
                raise InputError(t("one_source"))
            else:
                self._analyse(Source(None, height, None, None, loads, combinations), ends, own_weight)
            self.length = self.height
            self.width, self.depth, self.bars, self.A_s = layout.b, layout.h, layout.bars, layout.steel
            self.description = t(
                "column_is", concrete=materials.concrete, steel=materials.steel, bars=layout.title
            )
            self.show(Drawing(t("section_figure", name=self.name), [section_panel(layout)]))
            if ends_z is None and buckling_z is None and flexibility_z is None:
                ends_z = ends
            if forces is not None:
                self._doubt_given_forces(ends, ends_z)
            held = {
                "y": (ends, buckling_y, flexibility, sway),
                "z": (ends_z, buckling_z, flexibility_z, sway_z),
            }
            self.slenderness, self.buckling_lengths = dict[str, Any](), dict[str, Any]()
            if loads is not None and self.forces.has("M_z") and str(ends_z) != str(ends):
                raise InputError(t("lateral_needs_same_ends"))
            ultimate = self._checked().situations("persistent", "accidental")
            if any(map(ultimate.has, COMPONENTS)):
                self._check_strength(ultimate, held, creep)
            else:
                not_checked(t("check_compressed"), t("no_forces"))
            if ultimate.has("V_y") or ultimate.has("V_z"):
                self.heading(t("shear"))
                check_shear(layout, materials, ultimate)
            if ultimate.has("T"):
                not_checked(t("check_torsion"), t("torsion"))
            self._check_detailing(ultimate, end_links)
            self.omit(t("omit_laps"), t("omit_service"), t("omit_fire"))

    def reaction(self, support: Any = None) -> Forces:
        """What its foot, or another of its own supports, receives in every combination."""
        if self._foot is not None:
            return self._foot if support is None else choice(support, {"A": self._foot}, t("support"))
        return super().reaction(support)

    def _checked(self) -> Forces:
        """The weight adds to a compression at the foot, and does not relieve a tension at the head."""
        if (foot := self._foot) is None:
            return self.forces
        pulled = self.forces.where(self.forces.column("N") > 1.0)
        N = np.concatenate([foot.column("N"), pulled.column("N")])
        return replace(foot, case=np.concatenate([foot.case, pulled.case]), columns={"N": N})

    def _analyse(self, source: Source, ends: Any, own_weight: Any) -> None:
        if ends is None:
            raise InputError(t("loads_need_ends"))
        kind = choice(ends, ENDS, t("end_conditions"))
        section = section_of(self._layout, self.materials)
        self._adopt(source.post(self.name, kind, section=section, own_weight=own_weight))
        self.height = self.length

    def _take(self, forces: Any, height: Any, frame: Any, bar: Any, own_weight: Any) -> None:
        stated = [raw is not None for raw in (forces, height, frame, bar)]
        if stated == [True, True, False, False]:
            if isinstance(forces, list | tuple) and any(isinstance(each, Forces) for each in forces):
                raise InputError(t("add_as_loads"))
            self.forces = as_forces(forces)
            self.height = given("l", height, t("height"), kind=Positive[Length])
            carrier = own_weight if isinstance(own_weight, Action) else flag(own_weight)
            self._foot = at_foot(self.forces, self._layout.area, self.height, carrier)
            return
        if stated != [False, False, True, True] or not isinstance(frame, Frame):
            raise InputError(t("one_source"))
        self.forces, self.height = frame.forces(bar), frame.length(bar)
        self.analysis, self._bars = frame, frame.bars_of(bar)
        self.say(t("from_frame", source=self.forces.source))
        if not frame.verdict.acceptable:
            not_checked(t("check_frame"), t("frame_fails"))
        section, layout = frame.section(bar), self._layout
        with trial():
            area, inertia = given("A", section.A, kind=Area), given("I", section.I_strong, kind=Inertia)
            found = (area / layout.area, inertia / (layout.area * layout.gyration("y") ** 2))
        # The inertia may have been reduced for cracking, but a greater one is another section.
        if abs(found[0].si - 1) > 0.01 or found[1].si > 1.01:
            raise InputError(t("other_section", bar=str(bar)))

    def _check_strength(self, forces: Forces, held: dict[str, tuple[Any, Any, Any, Any]], creep: Any) -> None:
        strength = Strength(self, self._layout, self.materials)
        pressed = forces.column("N") < -1.0
        if pressed.any():
            self.heading(t("buckling"))
            planes = self._planes(held, creep)
            for plane in planes:
                forces = plane.with_end_moments(forces, self.height.si)
        self.heading(t("strength"))
        self.say(t("method_ehe" if self.materials.is_ehe else "method"))
        if pressed.any():
            strength.check_compressed(forces.where(pressed), planes)
        if not pressed.all():
            strength.check_stretched(forces.where(~pressed))
        self.moments, self.limits = strength.moments, strength.limits
        if any(map(forces.has, ("N", "M_y", "M_z"))):  # with shear alone there is no point to draw
            self.show(strength.diagram())

    def _planes(self, held: dict[str, tuple[Any, Any, Any, Any]], creep: Any) -> list[Plane]:
        layout, m = self._layout, self.materials
        planes: list[Plane] = []
        if not m.is_ehe:
            lean = ce.inclination(self.height)
            omega = ce.mechanical_ratio(layout.steel, m.f_yd, layout.area, m.f_cd)
            if creep is None:
                ref = ce.clause("5.8.3.1", Basis.DERIVED)
                creep = given("varphi_ef", constant(ce.UNKNOWN_CREEP), t("unknown_creep"), ref=ref)
            else:
                creep = given("varphi_ef", creep, t("creep"), kind=NonNegative[Number])
        for axis, restraints in held.items():
            length, sways = effective_length(axis, self.height, *restraints)
            self.say(t("sways" if sways else "braced", axis=axis))
            with self.tabulated():
                plane: Plane
                if m.is_ehe:
                    plane = FictitiousEccentricity(axis, layout, m, length, sways)
                    plane.prepare()
                else:
                    plane = NominalCurvature(axis, layout, m, length, sways)
                    plane.prepare(lean, omega, creep)
            if not planes:
                self.work_out(*plane.properties)
            self.slenderness[axis], self.buckling_lengths[axis] = plane.slenderness, length
            planes.append(plane)
        rows = [
            [z.description, Symbol(z.symbol[:-2]), y, z]
            for y, z in zip(*(p.properties for p in planes), strict=True)
        ]
        columns = [t("quantity"), t("symbol"), *(t("about", axis=axis) for axis in held)]
        self.show(Listing(columns, rows, t("planes_table", name=self.name), summarises=True))
        for plane in planes:
            if m.is_ehe and (beyond := plane.slenderness > ehe.APPROXIMATE_RANGE).holds:
                not_checked(
                    t("check_general", axis=plane.axis), t("too_slender"), ref=ehe.APPROXIMATE, because=beyond
                )
        return planes

    def _check_detailing(self, forces: Forces, end_links: Any) -> None:
        layout, m = self._layout, self.materials
        self.heading(t("detailing"))
        short, long = sorted((layout.b, layout.h), key=lambda side: side.si)
        if (wall := long > ce_detailing.GREATEST_ASPECT * short).holds:
            not_checked(
                t("check_wall"), t("wall"), ref=None if m.is_ehe else ce_detailing.SCOPE, because=wall
            )
        spacing = layout.spacing
        if end_links is not None:
            closer = read_links(end_links)
            if (closer.legs, closer.diameter) != (
                layout.legs,
                layout.links.diameter,
            ) or closer.s.si > spacing.si:
                raise InputError(t("other_end_links", links=str(layout.links)))
            self.say(t("end_links", links=str(closer), length=long))
            spacing = given("s_e", closer.s, t("end_spacing"))
        with detailing_table(self):
            check_bars(layout, m, forces)
            check_links(layout, spacing, m.is_ehe)
            check_cover(m, cover_diameter(layout.thickest, layout.link))
