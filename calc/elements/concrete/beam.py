"""Beams and strips of slab: their analysis, their section and their span to depth ratio."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from math import isclose
from typing import Any

from calc.analysis.forces import Forces
from calc.core.checks import not_applicable, not_checked
from calc.core.data import choice, flag
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Area
from calc.core.run import trial
from calc.core.values import Value, given
from calc.elements.concrete.bays import Bay, bays_of, check_slenderness
from calc.elements.concrete.deflection import Options, Stiffness, check_deflection, softest
from calc.elements.concrete.flexure import stretching
from calc.elements.concrete.materials import ConcreteMaterials
from calc.elements.concrete.rules import t
from calc.elements.concrete.section import ConcreteSection
from calc.elements.structure.source import Source
from calc.elements.structure.supported import Supported

_SPANISH = {
    "simple": "biapoyada",
    "end": "extremo",
    "interior": "interior",
    "flat": "sobre pilares",
    "cantilever": "voladizo",
}
_SYSTEMS = {word: key for key, spanish in _SPANISH.items() for word in (spanish, key)}
_ANALYSIS = {"supports", "left", "right", "overhang", "left_overhang", "own_weight", "pattern"}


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
            self._service: Callable[..., Forces] | None = None
            self._stiffness: Stiffness | None = None
            source = Source(forces, length, frame, bar, loads, combinations, spans, analysis)
            bays = [self._take(source)] if loads is None else self._analyse(source)
            if system is not None:
                chosen = choice(system, _SYSTEMS, t("system"))
                bays = [bay if bay.system == "cantilever" else bay._replace(system=chosen) for bay in bays]
            elif forces is not None and not stretching(self.forces, "bottom").any():
                # With no sagging anywhere it cannot be simply supported, and a cantilever is the worst case.
                hogs = stretching(self.forces, "top").any()
                bays = [bay._replace(system="cantilever") if hogs else bay for bay in bays]
            self.heading(t("heading_section"))
            self.say(t("bars_run_through"))
            self._design(bottom, top, links, transverse, cot_theta)
            if self._has_room:
                self.heading(t("heading_slenderness"))
                for number, bay in enumerate(bays, start=1):
                    self._check_deformation(bay, number if bays[1:] else None, flag(partitions))
            self._check_not_deep(bays)
            self.omit(t("omit_fixity"), t("omit_punching" if self._member == "slab" else "omit_lateral"))

    def _analyse(self, source: Source) -> list[Bay]:
        section = self.shape.section(self.materials)
        self.weight = section.weight
        self.work_out(self.shape.A_c, self.shape.I)
        beam = source.beam(self.name, section=section)
        self.analysis, self.forces = beam, beam.forces()
        self._lasting = beam.forces(situation="quasi_permanent")
        self._service = beam.forces
        return bays_of(beam)

    def _take(self, source: Source) -> Bay:
        frame, bar, bay = source.frame, source.bar, source.piece().spans[0]
        self.analysis, self.forces = frame, bay.forces
        if frame is None:
            return Bay(bay.forces, bay.length, "simple")
        with trial():
            analysed = given("A", frame.section(bar).A, kind=Area)
        if not isclose(analysed.si, self.shape.A_c.si, rel_tol=0.01):
            raise InputError(t("other_section", bar=str(bar)))
        self._lasting = frame.forces(bar, situation="quasi_permanent")
        self._service = partial(frame.forces, bar)
        same = self._share_properties(frame.section(bar))
        self.say(t("from_frame", source=self.forces.source))
        free = any(bay.free)
        single = len(frame.groups.get(str(bar), [bar])) == 1
        elastic = partial(frame.deflections, bar) if same and single and not free else None
        return Bay(self.forces, bay.length, "cantilever" if free else "simple", elastic)

    def _share_properties(self, analysed: Any) -> bool:
        """Takes the frame's own values for the section, and says whether it had this one's rigidity."""
        shape = self.shape
        pairs = zip((shape.A_c, shape.I, self.materials.E_cm), ("A", "I_strong", "E"), strict=True)
        found = [(own, getattr(analysed, name, None)) for own, name in pairs]
        same = all(isinstance(its, Value) and isclose(its.si, own.si) for own, its in found)
        if same:
            shape.A_c, shape.I = analysed.A, analysed.I_strong
        return same

    def _check_deformation(self, bay: Bay, number: int | None, partitions: bool) -> None:
        title = t("check_slenderness") if number is None else t("check_slenderness_of", number=number)
        settled, exceeded = check_slenderness(title, self.layout, self.required, bay, partitions)
        if settled:
            return
        ref, is_first = self.materials.rules.refs["slenderness"], self._stiffness is None
        if is_first and bay.elastic and self._service and self._lasting is not None and len(self._lasting):
            self._stiffness = softest(self.layout, self._service(situation="characteristic"), self._options)
        if bay.elastic is None or self._stiffness is None:
            not_checked(title, t("needs_deflection"), ref=ref, because=exceeded)
            return
        not_applicable(title, t("is_calculated"), ref=ref, because=exceeded)
        if is_first:
            self.say(t("deflection_method"))
        check_deflection(
            self._stiffness,
            bay.elastic(),
            self.analysis.combinations,
            partitions,
            lambda name: name if number is None else t("check_in_bay", name=name, number=number),
        )

    def _check_not_deep(self, bays: list[Bay]) -> None:
        spans = [bay.length for bay in bays if bay.system != "cantilever"]
        if spans and (shortest := min(spans, key=lambda span: span.si)).si < 3 * self.shape.h.si * (1 - 1e-9):
            not_checked(t("check_deep"), t("is_deep"), because=shortest < 3 * self.shape.h)
        if len(bays) == 1 and not spans and (is_corbel := bays[0].length < self.shape.h).holds:
            not_checked(t("check_corbel"), t("is_corbel"), because=is_corbel)


class ConcreteSlab(ConcreteBeam):
    """A strip that spans one way: a metre of solid slab, or one rib with its share of the flanges."""

    _member = "slab"
