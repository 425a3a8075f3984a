"""Beams and strips of slab: their analysis, their section and their span to depth ratio."""

from __future__ import annotations

from contextlib import nullcontext
from math import isclose, isinf
from typing import Any

from calc.analysis.forces import Forces
from calc.codes.ce.beams import flanges as ce_flanges
from calc.codes.cte_se.deformations import APPEARANCE
from calc.codes.ehe08.beams import flanges as ehe_flanges
from calc.core.checks import not_applicable, not_checked
from calc.core.data import flag
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Area
from calc.core.run import trial
from calc.core.values import Value, given
from calc.elements.concrete.clauses import member_clauses
from calc.elements.concrete.deflection import Options, Stiffness, check_deflection, softest
from calc.elements.concrete.materials import ConcreteMaterials
from calc.elements.concrete.rules import t
from calc.elements.concrete.second_order import cracked_piece
from calc.elements.concrete.section import ConcreteSection
from calc.elements.concrete.slender import Slender, with_eccentricity
from calc.elements.concrete.span_ratio import check_slenderness
from calc.elements.concrete.systems import read_system, systems_of
from calc.elements.structure.piece import Bay
from calc.elements.structure.restraints import Restraint
from calc.elements.structure.source import Source
from calc.elements.structure.supported import Supported
from calc.elements.vibration import check_vibration

_ANALYSIS = {"supports", "left", "right", "overhang", "left_overhang", "own_weight", "pattern"}
_WITH_CREEP = 3
"""1 + φ, with a low φ."""
_BETWEEN_ZEROS = {"simple": 1.0, "end": 0.85, "interior": 0.7, "flat": 0.7}
"""The share of a span that lies between its points of zero moment."""


class ConcreteBeam(ConcreteSection, Supported):
    """Takes `loads` on a `length` or on `spans`; or a `bar` of a `frame`; or `forces` and a `length`."""

    _member = "beam"

    def __init__(
        self,
        name: str,
        *,
        materials: ConcreteMaterials,
        depth: Any,
        width: Any = None,
        web: Any = None,
        flange: Any = None,
        bottom_flange: Any = None,
        bottom: Any = None,
        top: Any = None,
        links: Any = None,
        transverse: Any = None,
        cot_theta: Any = None,
        length: Any = None,
        spans: Any = None,
        loads: Any = None,
        combinations: Any = None,
        forces: Any = None,
        frame: Any = None,
        bar: Any = None,
        system: Any = None,
        partitions: Any = True,
        camber: Any = None,
        prior_share: Any = None,
        creep: Any = None,
        shrinkage: Any = None,
        duration: Any = None,
        top_restraint: object = None,
        anchored: object = None,
        **analysis: Any,
    ) -> None:
        Element.__init__(self, name)
        with self:
            if unknown := analysis.keys() - _ANALYSIS:
                raise InputError(t("unknown_argument", names=sorted(unknown)))
            if width is None and (self._member == "beam" or web is not None):
                raise InputError(t("needs_width"))
            width = constant(1, "m") if width is None else width
            # A frame has printed the properties of the section already.
            with nullcontext() if frame is None else self.tabulated():
                self._read_shape(materials, self._member, width, depth, web, flange, bottom_flange)
            self._options = Options(
                materials.is_ehe,
                camber=camber,
                prior_share=prior_share,
                creep=creep,
                shrinkage=shrinkage,
                duration=duration,
            )
            self._stiffness: Stiffness | None = None
            self._load(Source(forces, length, frame, bar, loads, combinations, spans, analysis))
            piece = self.piece
            restraint = Restraint.read(top_restraint, "top_restraint", "t", t("top_face"), piece)
            self._systems = systems_of(piece, read_system(system), materials.rules)
            is_cantilever = self._systems == ["cantilever"]
            self._doubt_beam_forces(cantilever=is_cantilever, faces_differ=True)
            swayed = (None if frame is None else cracked_piece(self, frame, bar)) or piece
            slender = Slender(materials, self.shape, swayed, cantilever=is_cantilever)
            self._raised = self._with_second_order(slender, swayed.forces)
            self.heading(t("heading_section"))
            self.say(t("bars_run_through"))
            self._design(bottom, top, links, transverse, cot_theta)
            if self._has_room:
                self.heading(t("heading_slenderness"))
                for index in range(len(piece.spans)):
                    self._check_deformation(index, flag(partitions))
            if self._member == "beam":
                self.heading(t("heading_lateral"))
                if restraint.values:
                    self.say(t("held_sideways", where=restraint.statement(t("top_face"))))
                slender.check_sideways(restraint)
            self._check_proportions()
            check_vibration(self)
            self._check_supports(anchored)
            has_pins = any(isinf(k) for span in piece.spans if not any(span.free) for k in span.flexibility)
            own = member_clauses(
                self.layout, self._ultimate, has_pins=has_pins, second_order=self._raised is not swayed.forces
            )
            self.account(*own)

    def _load(self, source: Source) -> None:
        self._is_gross = source.frame is None
        if source.loads is not None:
            section = self.shape.section(self.materials)
            self.weight = section.weight
            self.work_out(self.shape.A_c, self.shape.I)
            self._adopt(source.beam(self.name, section=section))
        else:
            self._take_forces(source)
        if source.frame is not None:
            with trial():
                analysed = given("A", source.section.A, kind=Area)
            if not isclose(analysed.si, self.shape.A_c.si, rel_tol=0.01):
                raise InputError(t("other_section", bar=str(source.bar)))
            self._is_gross = self._share_properties(source.section)
        if self.piece.in_situation is not None:
            self._has_diagrams = True
            self._lasting = self.piece.in_situation("quasi_permanent").forces

    def _acting(self) -> Forces:
        return self._raised

    def _with_second_order(self, slender: Slender, forces: Forces) -> Forces:
        if forces.column("N").min() >= -1:
            return forces
        self.heading(t("heading_second_order"))
        if (eccentricity := slender.eccentricity()) is None:
            return forces
        self.say(t("is_slender", e=eccentricity))
        return with_eccentricity(forces, eccentricity)

    def _share_properties(self, analysed: Any) -> bool:
        """Takes the frame's own values for the section, and says whether it had this one's rigidity."""
        shape = self.shape
        pairs = zip((shape.A_c, shape.I, self.materials.E_cm), ("A", "I_strong", "E"), strict=True)
        found = [(own, getattr(analysed, name, None)) for own, name in pairs]
        same = all(isinstance(its, Value) and isclose(its.si, own.si) for own, its in found)
        if same:
            shape.A_c, shape.I = analysed.A, analysed.I_strong
        return same

    def _scales(self, span: Bay) -> bool:
        """Whether scaling its elastic deflections gives the cracked ones.

        An overhang's tip adds rotations of unlike stiffness, which no one scale bounds.
        """
        is_rooted = not any(span.free) or min(span.flexibility) == 0
        return self._is_gross and is_rooted and span.has_diagram

    def _tips_with_its_root(self, span: Bay) -> bool:
        """The ratios assume a firm root: not one that lets the tip drop past its limit even uncracked."""
        if not any(span.free) or min(span.flexibility) == 0 or span.deflections is None:
            return False
        moved = span.deflections()
        lasting = (
            moved.combined(case.factors).max() for case in self.analysis.combinations.cases("quasi_permanent")
        )
        return bool(_WITH_CREEP * max(lasting, default=0.0) > 2 * span.length.si / APPEARANCE)

    def _check_deformation(self, index: int, partitions: bool) -> None:
        piece, span = self.piece, self.piece.spans[index]
        number = index + 1 if piece.spans[1:] else None
        title = t("check_slenderness") if number is None else t("check_slenderness_of", number=number)
        settled, exceeded = False, None
        if span.is_hinged or self._tips_with_its_root(span):
            self.say(t("outside_ratios"))
        else:
            settled, exceeded = check_slenderness(
                title, self.layout, self.required, span, self._systems[index], partitions
            )
        if settled:
            return
        ref, is_first = self.materials.rules.refs["slenderness"], self._stiffness is None
        elastic = span.deflections if self._scales(span) else None
        if is_first and elastic and piece.in_situation and self._lasting is not None and len(self._lasting):
            self._stiffness = softest(self.layout, piece.in_situation("characteristic").forces, self._options)
        if elastic is None or self._stiffness is None:
            not_checked(title, t("needs_deflection"), ref=ref, because=exceeded)
            return
        not_applicable(title, t("is_calculated"), ref=ref, because=exceeded)
        if is_first:
            self.say(t("deflection_method"))
        check_deflection(
            self._stiffness,
            elastic(),
            self.analysis.combinations,
            partitions,
            lambda name: name if number is None else t("check_in_bay", name=name, number=number),
        )

    def _check_proportions(self) -> None:
        """The theory of beams fails in a span that is short for its depth, or for the width of its flange."""
        shape, pairs = self.shape, zip(self.piece.spans, self._systems, strict=True)
        spans = [
            (span.length, system)
            for span, system in pairs
            if not any(span.free) and (self.piece.is_modelled or system != "cantilever")
        ]
        if not spans:
            longest = max((span.length for span in self.piece.spans), key=lambda length: length.si)
            if (is_corbel := longest < shape.h).holds:
                not_checked(t("check_corbel"), t("is_corbel"), because=is_corbel)
            return
        shortest = min((length for length, _ in spans), key=lambda length: length.si)
        if shortest.si < 3 * shape.h.si * (1 - 1e-9):
            not_checked(t("check_deep"), t("is_deep"), because=shortest < 3 * shape.h)
        reach = max(
            (_BETWEEN_ZEROS.get(system, 1.0) * length for length, system in spans), key=lambda l_0: l_0.si
        )
        widest = (ehe_flanges if self.materials.is_ehe else ce_flanges).widest_flange
        with trial():
            is_too_wide = shape.b.si > widest(shape.b_w, reach).si * (1 + 1e-9)
        if is_too_wide:
            most = widest(shape.b_w, reach)
            not_checked(t("check_flange_width"), t("flange_too_wide"), ref=most.ref, because=shape.b > most)


class ConcreteSlab(ConcreteBeam):
    """A strip that spans one way: a metre of solid slab, or one rib with its share of the flanges."""

    _member = "slab"
