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
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Area, Inertia, Length, NonNegative, Number, Positive
from calc.core.refs import Basis
from calc.core.run import trial
from calc.core.texts import Symbol
from calc.core.values import Value, given
from calc.elements.combinations import Action
from calc.elements.concrete.materials import ConcreteMaterials, read_materials
from calc.elements.concrete.second_order import cracked_piece, first_order_piece
from calc.elements.concrete.tables import detailing_table
from calc.elements.concrete_columns.carried import at_foot
from calc.elements.concrete_columns.clauses import column_clauses
from calc.elements.concrete_columns.detailing import (
    bending_axes,
    check_against_brittleness,
    check_bars,
    check_links,
)
from calc.elements.concrete_columns.figures import section_panel
from calc.elements.concrete_columns.gross import section_of
from calc.elements.concrete_columns.layout import Layout, t
from calc.elements.concrete_columns.planes import FictitiousEccentricity, NominalCurvature, Plane
from calc.elements.concrete_columns.shear import check_shear
from calc.elements.concrete_columns.storeys import Declared, Framed, Storey, lone_storey
from calc.elements.concrete_columns.strength import Strength
from calc.elements.concrete_details.cover import check_cover, cover_diameter
from calc.elements.structure.common import figure
from calc.elements.structure.cracked import NOMINAL
from calc.elements.structure.piece import given_piece
from calc.elements.structure.source import ENDS, Source
from calc.elements.structure.supported import Upright
from calc.elements.structure.typed import as_forces

ULTIMATE = ("persistent", "accidental")


class ConcreteColumn(Upright):
    """Takes `loads`, placed from the foot A, or `forces`, with a `height`; or a `bar` of a `frame`.

    M_y works the `depth`, and M_z the `width`.
    """

    _sway_stiffness = NOMINAL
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
            y, z = (
                Declared(ends, buckling_y, flexibility, sway),
                Declared(ends_z, buckling_z, flexibility_z, sway_z),
            )
            if (height is None) == (frame is None):
                raise InputError(t("one_source"))
            source = Source(forces, height, frame, bar, loads, combinations)
            self._load(source, y, z, own_weight)
            self.width, self.depth, self.bars, self.A_s = layout.b, layout.h, layout.bars, layout.steel
            self.description = t(
                "column_is", concrete=materials.concrete, steel=materials.steel, bars=layout.title
            )
            self.show(Drawing(t("section_figure", name=self.name), [section_panel(layout)]))
            self.slenderness, self.buckling_lengths = dict[str, Value](), dict[str, Value]()
            ultimate = self._checked().situations(*ULTIMATE)
            if not any(map(ultimate.has, COMPONENTS)):
                not_checked(t("check_compressed"), t("no_forces"))
            elif frame is None:
                self._check_storeys([lone_storey(ultimate, self.height, y, z)], creep)
            else:
                framed, swayed = Framed(self, frame, self.piece, y, z), cracked_piece(self, frame, bar)
                self._check_storeys(framed.storeys(first_order_piece(frame, bar), swayed), creep)
                if swayed is not None:
                    ultimate = swayed.forces.situations(*ULTIMATE)
            if ultimate.has("V_y") or ultimate.has("V_z"):
                self.heading(t("shear"))
                check_shear(layout, materials, ultimate)
            if ultimate.has("T"):
                not_checked(t("check_torsion"), t("torsion"))
            bent = bending_axes(layout, materials, ultimate)
            self._check_detailing(ultimate, end_links, bent)
            self._check_supports()
            self.account(*column_clauses(materials, ultimate, mostly_bends=bool(bent)))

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

    def _load(self, source: Source, y: Declared, z: Declared, own_weight: object) -> None:
        ends_z = y.ends if z.argument is None else z.ends
        if source.loads is not None:
            self._analyse(source, y.ends, ends_z, own_weight)
        elif source.frame is not None:
            self._take_forces(source)
            self._match_section(source)
        else:
            if isinstance(source.forces, list | tuple) and any(isinstance(f, Forces) for f in source.forces):
                raise InputError(t("add_as_loads"))
            self._become(
                given_piece(
                    as_forces(source.forces), given("l", source.length, t("height"), kind=Positive[Length])
                ),
                None,
            )
            self._doubt_typed_length()
            carrier = own_weight if isinstance(own_weight, Action) else flag(own_weight)
            self._foot = at_foot(self.forces, self._layout.area, self.length, carrier)
            if self._foot is not None and (feed := self._foot.feed) is not None:
                own = replace(feed, carried=True, sections=(self,), members=[self])
                self._foot = replace(self._foot, feed=own)
            # The sign of an analysed force is no slip.
            self._doubt_given_forces(
                y.ends, ends_z, tie="ConcreteSection" if self.forces.feed is None else ""
            )
        self.height = max((span.length for span in self.piece.spans), key=lambda length: round(length.si, 9))

    def _analyse(self, source: Source, ends: object, ends_z: object, own_weight: object) -> None:
        if ends is None:
            raise InputError(t("loads_need_ends"))
        kinds = [None if raw is None else choice(raw, ENDS, t("end_conditions")) for raw in (ends, ends_z)]
        section = section_of(self._layout, self.materials)
        self._adopt(source.post(self.name, str(kinds[0]), kinds[1], section=section, own_weight=own_weight))
        if ends_z is None and self.forces.has("M_z"):
            raise InputError(t("lateral_needs_ends"))

    def _match_section(self, source: Source) -> None:
        section, layout = source.section, self._layout
        with trial():
            area, inertia = given("A", section.A, kind=Area), given("I", section.I_strong, kind=Inertia)
            found = (area / layout.area, inertia / (layout.area * layout.gyration("y") ** 2))
        # The inertia may have been reduced for cracking, but a greater one is another section.
        if abs(found[0].si - 1) > 0.01 or found[1].si > 1.01:
            raise InputError(t("other_section", bar=str(source.bar)))

    def _check_storeys(self, storeys: list[Storey], creep: object) -> None:
        """The worst in full, and all of them in a table."""
        if not storeys[1:]:
            self._check_strength(self, storeys[0], creep)
            return
        rows, ranks, results = [], [], []
        for storey in storeys:
            with trial(), Element(self.name) as tried:
                self._check_strength(tried, storey, creep)
            ratio, lengths = tried.utilisation or 0.0, self.buckling_lengths
            ranks.append((tried.verdict.severity, round(ratio, 9)))
            results += [] if storey.analysed else [(ranks[-1], lengths, self.slenderness)]
            shown = {axis: size for axis, size in lengths.items() if axis == "z" or not storey.analysed}
            sizes = [figure(shown[axis].si, "m") if axis in shown else None for axis in "yz"]
            rows.append([storey.name, figure(storey.height.si, "m"), *sizes, figure(ratio, "")])
        worst = storeys[ranks.index(max(ranks))]
        titles = [t("storey_title"), *((Symbol(s), "m") for s in ("l", "l_0,y", "l_0,z")), t("utilisation")]
        self.show(Listing(titles, rows, t("storeys_table", name=self.name)))
        self.say(t("worst_storey", storey=worst.name))
        self._check_strength(self, worst, creep)
        if worst.analysed:  # its own length in the plane is only that of its imperfection
            _, self.buckling_lengths, self.slenderness = max(results, key=lambda result: result[0])

    def _check_strength(self, page: Element, storey: Storey, creep: object) -> None:
        """`page` takes what is printed."""
        strength, forces = Strength(page, self._layout, self.materials), storey.forces.situations(*ULTIMATE)
        self.slenderness, self.buckling_lengths = {}, {}
        pressed = forces.column("N") < -1.0
        if pressed.any():
            page.heading(t("buckling"))
            planes = self._planes(page, storey, creep)
            for plane in planes:
                forces = plane.with_end_moments(forces, storey.height.si)
        page.heading(t("strength"))
        page.say(t("method_ehe" if self.materials.is_ehe else "method"))
        if pressed.any():
            strength.check_compressed(forces.where(pressed), planes)
        if not pressed.all():
            strength.check_stretched(forces.where(~pressed))
        self.moments, self.limits = strength.moments, strength.limits
        # With shear alone there is no point to draw.
        if page is self and any(map(forces.has, ("N", "M_y", "M_z"))):
            self.show(strength.diagram())

    def _planes(self, page: Element, storey: Storey, creep: object) -> list[Plane]:
        layout, m = self._layout, self.materials
        planes: list[Plane] = []
        if not m.is_ehe:
            lean = ce.inclination(storey.height)
            omega = ce.mechanical_ratio(layout.steel, m.f_yd, layout.area, m.f_cd)
            if creep is None:
                ref = ce.clause("5.8.3.1", Basis.DERIVED)
                phi = given("varphi_ef", constant(ce.UNKNOWN_CREEP), t("unknown_creep"), ref=ref)
            else:
                phi = given("varphi_ef", creep, t("creep"), kind=NonNegative[Number])
        for axis, buckling in storey.buckling.items():
            length, sways = buckling()
            analysed = storey.analysed and axis == "y"
            page.say(t("sway_analysed") if analysed else t("sways" if sways else "braced", axis=axis))
            with page.tabulated():
                plane: Plane
                if m.is_ehe:
                    plane = FictitiousEccentricity(axis, layout, m, length, sways, analysed)
                    plane.prepare()
                else:
                    plane = NominalCurvature(axis, layout, m, length, sways, analysed)
                    plane.prepare(lean, omega, phi)
            if not planes:
                page.work_out(*plane.properties)
            self.slenderness[axis], self.buckling_lengths[axis] = plane.slenderness, length
            planes.append(plane)
        rows = [
            [z.description, Symbol(z.symbol[:-2]), y, z]
            for y, z in zip(*(p.properties for p in planes), strict=True)
        ]
        columns = [t("quantity"), t("symbol"), *(t("about", axis=axis) for axis in storey.buckling)]
        page.show(Listing(columns, rows, t("planes_table", name=self.name), summarises=True))
        for plane in planes:
            if m.is_ehe and (beyond := plane.slenderness > ehe.APPROXIMATE_RANGE).holds:
                not_checked(
                    t("check_general", axis=plane.axis), t("too_slender"), ref=ehe.APPROXIMATE, because=beyond
                )
        return planes

    def _check_detailing(self, forces: Forces, end_links: object, bent: list[str]) -> None:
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
            if bent:
                check_against_brittleness(layout, m, bent)
            check_links(layout, spacing, m.is_ehe)
            check_cover(m, cover_diameter(layout.thickest, layout.link))
