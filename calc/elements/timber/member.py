"""A timber bar of rectangular section, straight or curved, under forces that come from anywhere."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from importlib import import_module
from typing import Any, Self

import numpy as np

from calc.analysis.forces import COMPONENTS, Forces
from calc.codes.cte_se_ae.slopes import read_slope
from calc.codes.cte_se_m import curved, resistance, stability
from calc.codes.cte_se_m.code import t as code
from calc.codes.cte_se_m.materials import CORRECTIONS, Timber
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import Check, not_checked
from calc.core.data import choice, flag
from calc.core.errors import InputError, UsageError
from calc.core.functions import constant, pi, sqrt
from calc.core.kinds import Length, NonNegative, Number, Positive
from calc.core.refs import MECHANICS
from calc.core.run import scope, tentative
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import options
from calc.elements.combinations.combinations import unstated_durations
from calc.elements.deflection import check_spans
from calc.elements.digest import t as shared
from calc.elements.structure import Deflections, Frame
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import ULTIMATE
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.source import Source
from calc.elements.structure.supported import Supported
from calc.elements.timber.condensed import Condensed
from calc.elements.timber.curves import Chords, Curve
from calc.elements.timber.stability import EDGES, Bracing, Restraint, Stability, Stretch
from calc.elements.timber.strengths import Strengths, signed, t
from calc.elements.timber.stresses import Stresses
from calc.elements.timber.supports import Notch, check_bearing

_LEVELS = options(top="borde superior", axis="eje", bottom="borde inferior")
_SIDES = options(top="superior", bottom="inferior")
_THICKEST_LAMELLA_MM = 45
_FREE_END_BETA = 2.5
"""More than the 2 of a rigid root, which a timber joint never is (Anejo G)."""


class TimberMember(Condensed, Supported):
    """Takes `forces` and a `length`, or a `bar` of a `frame`. A positive M_y compresses the top edge."""

    _kind = "member"
    _load_level = "borde superior"
    fire: Any = None
    _chords: Chords | None = None
    _simple = False

    def __init__(
        self,
        name: str,
        *,
        section: Any = None,
        timber: Any = None,
        forces: Any = None,
        length: Any = None,
        frame: Any = None,
        bar: Any = None,
        **design: Any,
    ) -> None:
        super().__init__(name)
        with self:
            source = Source(forces, length, frame, bar)
            self._read_section(section, timber, source.section)
            self._take_forces(source)
            self._design(**design)
            self.omit(shared("omit_deflection"))
            self._finish()

    def _read_section(self, section: Any, timber: Any, analysed: Any = None) -> None:
        if analysed is not None:
            if not isinstance(analysed, TimberSection):
                raise InputError(t("not_a_timber_frame"))
            timber = analysed.timber if section is not None and timber is None else timber
            section = analysed if section is None else section
        if section is None:
            raise InputError(t("needs_section"))
        if not isinstance(section, TimberSection):
            section = TimberSection(section, timber)
        elif timber is not None and not (isinstance(timber, Timber) and timber.is_like(section.timber)):
            raise InputError(t("two_timbers"))
        if analysed is not None and section.name != analysed.name:
            raise InputError(t("other_section", analysed=analysed.name, section=section.name))
        self.section: TimberSection = section
        self.timber: Timber = section.timber
        self.description = t(
            "is",
            kind=t(f"kind_{self._kind}"),
            size=section.size,
            product=code(f"product_{self.timber.product}"),
            timber=self.timber.name,
            service=str(self.timber.service_class),
        )

    def _take_forces(self, source: Source) -> None:
        super()._take_forces(source)
        free = any(self._bays[0].free)
        self._stretches = [Stretch(self.length, free, 2.0 if free else 1.0)]
        if source.frame is not None:
            self._chords = Chords(source.frame, self._bars)

    def _adopt(self, beam: StraightBeam) -> None:
        super()._adopt(beam)
        self._simple = getattr(beam, "kind", "") == "simple" and not beam.lengths[1:]
        uniform = not beam.lengths[1:] and all(load.is_whole_uniform for load in beam.loads)
        beta_v = {True: 1.2 if uniform else 2.0, False: 0.95 if uniform and self._simple else 1.0}
        self._stretches = [Stretch(bay.length, any(bay.free), beta_v[any(bay.free)]) for bay in self._bays]

    def _design(
        self,
        *,
        k_h: Any = True,
        load_sharing: Any = False,
        buckling_y: Any = None,
        buckling_z: Any = None,
        top_restraint: Any = None,
        bottom_restraint: Any = None,
        beta_v: Any = None,
        load_level: Any = None,
        bearing: Any = None,
        detail: Any = "resumido",
        fire: Any = None,
        **others: Any,
    ) -> None:
        self._fire = fire
        self._fire_options = {
            k: others.pop(k) for k in list(others) if k == "exposed" or k.startswith("fire_")
        }
        if fire is None and self._fire_options:
            raise InputError(t("needs_fire", names=list(self._fire_options)))
        self._read_detail(detail)
        self._curve = self._read_curve(
            *(others.pop(k, None) for k in ("radius", "lamella", "curved_length", "pitch"))
        )
        self.notch = self._read_notch(
            *(others.pop(f"notch{k}", None) for k in ("", "_distance", "_slope", "_edge"))
        )
        if others:
            raise UsageError(structure_text("unknown_argument", names=list(others)))
        self._lengths = {
            axis: given(f"L_k,{axis}", raw, t("buckling_about", axis=axis), kind=Positive[Length])
            for axis, raw in (("y", buckling_y), ("z", buckling_z))
            if raw is not None
        }
        self._bracing = Bracing(
            self._stretches,
            {"top": Restraint(top_restraint, "top"), "bottom": Restraint(bottom_restraint, "bottom")},
            choice(self._load_level if load_level is None else load_level, _LEVELS, t("load_level")),
            self._simple,
            None if beta_v is None else given("beta_v", beta_v, code("symbol-beta_v"), kind=Positive[Number]),
            lambda: self.buckling_lengths,
        )
        self.k_sys = None
        if flag(load_sharing):
            self.k_sys = given("k_sys", constant(resistance.K_SYS), t("k_sys"), ref=CORRECTIONS)
        self.strengths = Strengths(self.section, k_h=flag(k_h), k_sys=self.k_sys)
        forces = self.forces.situations(*ULTIMATE)
        self._state(forces)
        self.strength_checks = self.verify(self.section, self.strengths, forces)
        beam = self.analysis if isinstance(self.analysis, StraightBeam) else None
        if forces.has("V_z") and (bearing is not None or (beam is not None and self._kind != "post")):
            mark = len(self.checks)
            check_bearing(Stresses(self.section, self.strengths, forces), bearing, beam)
            self.strength_checks += self.checks[mark:]
        elif forces.has("V_z") or forces.has("N"):
            self.omit(t("omit_sill" if self._kind == "post" else "omit_bearing"))
        # Forces from elsewhere do not tell whether a point load is behind them.
        pointed = beam is None or any(q.shape == "point" and q.direction != "axial" for q in beam.loads)
        if pointed and (forces.has("V_z") or forces.has("V_y")):
            self.omit(t("omit_point_bearing"))

    def _state(self, forces: Forces) -> None:
        """The assumptions, and what follows from the member's surroundings."""
        for text in [] if self.analysis is None else unstated_durations(self.analysis.combinations.actions):
            self.say(text)
        self.say(t("per_combination" if self.strengths.uses_k_h else "per_combination_without_k_h"))
        if forces.has("M_y"):
            held = self._bracing.restraints
            level = t(f"level_{self._bracing.load_level}")
            self.say(t("restraints", top=held["top"].statement, bottom=held["bottom"].statement, level=level))
        if self._curve is None and self._chords is not None and len(self._chords.radii) > 1:
            not_checked(t("check_across"), t("no_radius"), ref=curved.CURVED)
        if len(signed(forces, "N", -1)):
            if (
                isinstance(self.analysis, Frame)
                and "y" not in self._lengths
                and not self.analysis.verdict.acceptable
            ):
                not_checked(t("check_buckling"), shared("frame_fails"), ref=stability.BUCKLING)
            lengths = self.buckling_lengths
            self.say(t("buckling_lengths", y=lengths["y"], z=lengths["z"]))
        self.omit(shared("omit_joints"), t("omit_holes"))
        if self._fire is None:
            self.omit(shared("omit_fire"))

    def _read_curve(self, radius: Any, lamella: Any, length: Any, pitch: Any) -> Curve | None:
        if radius is None:
            if any(raw is not None for raw in (lamella, length, pitch)):
                raise InputError(t("needs_radius"))
            return None
        if not self.timber.is_glulam:
            raise InputError(t("only_glulam"))
        r = given("r", radius, code("symbol-r"), kind=Positive[Length])
        chords = self._chords if self._chords is not None and len(self._chords.radii) else None
        if r.si <= self.section.h.si / 2:
            raise InputError(t("radius_too_small", radius=r))
        if chords and len(chords.radii) > 1 and r.si > 1.1 * (drawn := float(np.median(chords.radii))):
            raise InputError(t("other_radius", radius=r, drawn=constant(round(drawn, 2), "m")))
        thickness = constant(_THICKEST_LAMELLA_MM, "mm") if lamella is None else lamella
        if pitch is not None:
            pitch = read_slope("alpha_ap", pitch, t("pitch"))
            self.omit(t("omit_flanks"))
        return Curve(
            r,
            given("t", thickness, code("curvature_factor-t"), kind=Positive[Length]),
            self.length,
            None if length is None else given("L_c", length, t("curved_length"), kind=Positive[Length]),
            pitch,
            chords.opening if chords else (1.0,) if self._chords is None else tuple(EDGES.values()),
        )

    def _read_notch(self, depth: Any, distance: Any, slope: Any, edge: Any) -> Notch | None:
        if depth is None and distance is None and slope is None and edge is None:
            return None
        if depth is None or distance is None:
            raise InputError(t("needs_notch"))
        places = []
        if isinstance(self.analysis, StraightBeam):
            places = [at for at, _ in self.analysis.supports.values()]
        cut = given("h_r", depth, t("notch_depth"), kind=Positive[Length])
        if cut.si >= self.section.h.si:
            raise InputError(t("notch_too_deep"))
        return Notch(
            cut,
            given("x", distance, code("notch_factor-x"), kind=NonNegative[Length]),
            given("i", 0 if slope is None else slope, code("notch_factor-i"), kind=NonNegative[Number]),
            choice("inferior" if edge is None else edge, _SIDES, t("notch_edge")),
            (places[0], places[-1]) if places else None,
        )

    @property
    def buckling_lengths(self) -> dict[str, Value]:
        """About y and about z: as typed, or else those of the worst stretch."""
        stretch = max(self._stretches, key=lambda s: s.length.si * (_FREE_END_BETA if s.free else 1))
        is_arch = (
            self._curve is not None and self._chords is not None and 0.15 <= self._chords.rise_ratio <= 0.5
        )
        for axis in "yz":
            if axis in self._lengths:
                continue
            symbol, about = f"L_k,{axis}", t("buckling_about", axis=axis)
            if stretch.free:
                beta = given(f"beta_{axis}", constant(_FREE_END_BETA), t("free_end_beta"))
                found = stability.buckling_length(beta, stretch.length, symbol=symbol, description=about)
            elif is_arch and axis == "y":
                found = stability.arch_buckling_length(stretch.length)
            else:
                found = given(symbol, stretch.length, about)
            self._lengths[axis] = self._with_sway(found) if axis == "y" else found
        return {axis: self._lengths[axis] for axis in "yz"}

    def _with_sway(self, own: Value) -> Value:
        """Anejo G: a member of a frame that can sway buckles with it, over more than its own length."""
        factor = self.analysis.sway_factor if isinstance(self.analysis, Frame) else None
        rows = signed(self.forces.situations(*ULTIMATE), "N", -1)
        if factor is None or not len(rows):
            return own
        with tentative():
            pressed = rows.row(int(rows.column("N").argmin())).compression
            stiffness = self.section.E * self.section.I_strong
            euler = pi * sqrt(stiffness / (factor * pressed))
            swaying = define("L_k,y", euler, "m", t("sway_length"), ref=MECHANICS)
        return max(own, swaying, key=lambda length: length.si)

    def with_notch(self, notch: Notch | None) -> Self:
        """A stand-in to `verify`, with another notch."""
        twin = copy(self)
        twin.notch = notch
        return twin

    def unbraced(self) -> Self:
        """A stand-in to `verify`, which only its supports hold."""
        twin = copy(self)
        twin._lengths = {}
        with tentative():
            free = twin.buckling_lengths
        twin._lengths = {
            axis: max(self._lengths.get(axis, length), length, key=lambda value: value.si)
            for axis, length in free.items()
        }
        typed = self._bracing.beta_v
        # A smaller β_v than the supports alone give may count on a restraint.
        stands = typed is not None and typed.si >= max(stretch.beta_v for stretch in self._stretches)
        twin._bracing = replace(
            self._bracing,
            restraints={edge: Restraint(None, edge) for edge in EDGES},
            beta_v=typed if stands else None,
            buckling_lengths=lambda: twin.buckling_lengths,
        )
        return twin

    def verify(self, section: TimberSection, strengths: Strengths, forces: Forces) -> list[Check]:
        """This member's strength and stability with any section and strengths, in the current element."""
        element = scope.get().element
        if element is None:
            with Condensed(self.name):
                return self.verify(section, strengths, forces)
        mark = len(element.checks)
        if not len(forces) or not any(map(forces.has, COMPONENTS)):
            return [not_checked(t("check_strength"), t("no_forces"), ref=resistance.BENDING)]
        # Named here, since the first to ask would be a trial, whose values stay out of the memoria.
        _ = section.A, section.W_y, section.W_z
        stresses = Stresses(section, strengths, forces)
        if self._curve is not None:
            stresses.k_r = self._curve.k_r(self.section.h)
            stresses.k_l = self._curve.k_l(section.h)
        self._check(stresses)
        return element.checks[mark:]

    def _check(self, stresses: Stresses) -> None:
        stresses.check_normal()
        stresses.check_tangential()
        buckling = Stability(stresses, self._bracing)
        buckling.check_buckling()
        buckling.check_lateral()
        for part in (self._curve, self.notch):
            if part is not None:
                part.check(stresses)

    def _check_deflections(self, spans: Sequence[Deflections], **limits: Any) -> None:
        check_spans(self, spans, creep=self.timber.k_def, **limits)
        if spans:
            self.say(t("creep", k_def=self.timber.k_def))

    def _finish(self) -> None:
        self.steps = [item for item in (*self.set_aside, *self.items) if isinstance(item, Value)]
        self.condense(self.strength_checks)
        if self._fire is not None:
            # By name, since that package builds on this one.
            self.fire = import_module("calc.elements.timber_fire").check_fire(
                self, self._fire, **self._fire_options
            )
