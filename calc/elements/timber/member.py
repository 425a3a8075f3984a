"""A timber bar of rectangular section, straight or curved, under forces that come from anywhere."""

from __future__ import annotations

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
from calc.core.functions import constant
from calc.core.kinds import Length, NonNegative, Number, Positive
from calc.core.run import scope
from calc.core.values import Value, given
from calc.elements.combinations.actions import options
from calc.elements.combinations.combinations import unstated_durations
from calc.elements.deflection import check_spans
from calc.elements.structure import Frame
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import ULTIMATE
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.frame_pieces import frame_piece
from calc.elements.structure.piece import Piece
from calc.elements.structure.restraints import FACES, Holding, Restraint
from calc.elements.structure.seats import account_for_supports
from calc.elements.structure.source import Source
from calc.elements.structure.supported import Supported
from calc.elements.timber.clauses import Traits, joints_slip, member_clauses
from calc.elements.timber.condensed import Condensed
from calc.elements.timber.curves import Curve
from calc.elements.timber.diagrams import CANTILEVER_UNIFORM_LOAD
from calc.elements.timber.lengths import Lengths, read_ends
from calc.elements.timber.seats import Seat, Seated, seats_of
from calc.elements.timber.shape import Shape
from calc.elements.timber.stability import Bracing, Stability
from calc.elements.timber.strengths import Strengths, signed, t
from calc.elements.timber.stresses import Stresses
from calc.elements.timber.supports import Notch, check_bearing, is_hung

_LEVELS = options(top="borde superior", axis="eje", bottom="borde inferior")
_SIDES = options(top="superior", bottom="inferior")
_THICKEST_LAMELLA_MM = 45


class TimberMember(Condensed, Supported):
    """Takes `forces` and a `length`, or a `bar` of a `frame`. A positive M_y compresses the top edge."""

    _kind = "member"
    _load_level = "borde superior"
    fire: Any = None
    _checks_deflection = False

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
        finishes: object = None,
        before: object = None,
        limit: object = None,
        **design: Any,
    ) -> None:
        super().__init__(name)
        with self:
            source = Source(forces, length, frame, bar)
            self._read_section(section, timber, source.section)
            self._take_forces(source)
            self._design(**design)
            if any(raw is not None for raw in (finishes, before, limit)):
                kind = "frágiles" if finishes is None else finishes
                self._check_deflections(finishes=kind, before=before, limit=limit)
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
        self._bar = source.bar

    def _design(
        self,
        *,
        k_h: Any = True,
        load_sharing: Any = False,
        ends: object = None,
        ends_z: object = None,
        buckling_y: Any = None,
        buckling_z: Any = None,
        top_restraint: Any = None,
        bottom_restraint: Any = None,
        beta_v: Any = None,
        load_level: Any = None,
        bearing: Any = None,
        anchored: object = None,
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
        frame = self.analysis if isinstance(self.analysis, Frame) else None
        self._shapes = [] if frame is None else [Shape.along(frame, path) for path in self.piece.paths]
        self._curve = self._read_curve(
            *(others.pop(k, None) for k in ("radius", "lamella", "curved_length", "pitch"))
        )
        self.notch = self._read_notch(
            *(others.pop(f"notch{k}", None) for k in ("", "_distance", "_slope", "_edge"))
        )
        if others:
            raise UsageError(structure_text("unknown_argument", names=list(others)))
        holding = Holding.read(
            self.piece,
            ends=read_ends(ends, hinged=True),
            ends_z=read_ends(ends_z, hinged=True),
            buckling_y=buckling_y,
            buckling_z=buckling_z,
            faces={
                edge: Restraint.read(raw, f"{edge}_restraint", index, t(f"edge_{edge}"), self.piece)
                for edge, index, raw in (("top", "s", top_restraint), ("bottom", "i", bottom_restraint))
            },
        )
        self._bracing = Bracing(
            Lengths(holding, frame, curved=self._curve is not None),
            choice(self._load_level if load_level is None else load_level, _LEVELS, t("load_level")),
            None if beta_v is None else given("beta_v", beta_v, code("symbol-beta_v"), kind=Positive[Number]),
        )
        self.k_sys = None
        if flag(load_sharing):
            self.k_sys = given("k_sys", constant(resistance.K_SYS), t("k_sys"), ref=CORRECTIONS)
        self.strengths = Strengths(self.section, k_h=flag(k_h), k_sys=self.k_sys)
        piece = self.piece.with_forces(lambda forces: forces.situations(*ULTIMATE))
        self._state(piece.forces)
        self._doubt(piece.forces)
        self.strength_checks = self.verify(self.section, self.strengths, piece)
        self._check_seats(piece.forces, bearing, anchored)

    def _state(self, forces: Forces) -> None:
        """The assumptions."""
        for text in [] if self.analysis is None else unstated_durations(self.analysis.combinations.actions):
            self.say(text)
        self.say(t("per_combination" if self.strengths.uses_k_h else "per_combination_without_k_h"))
        if forces.has("M_y"):
            faces = self._bracing.lengths.holding.faces
            held = {edge: restraint.statement(t(f"edge_{edge}")) for edge, restraint in faces.items()}
            self.say(t("restraints", **held, level=t(f"level_{self._bracing.load_level}")))
        if len(signed(forces, "N", -1)):
            self.say(t("buckling_lengths", **self.buckling_lengths))
            if self._bracing.lengths.vary:
                self.say(t("lengths_by_case"))
        if self.piece.spans[1:] or self.piece.bays[1:]:
            self.say(t("span_by_span"))

    def _doubt(self, forces: Forces) -> None:
        """What the model contradicts, or leaves without a basis."""
        lengths, beta_v = self._bracing.lengths, self._bracing.beta_v
        if self._curve is None and any(shape.is_curved for shape in self._shapes):
            not_checked(t("check_across"), t("no_radius"), ref=curved.CURVED)
        count = len(self.checks)
        lengths.holding.doubt(in_lattice=stability.SEMI_RIGID_WEB)
        if len(self.checks) == count:
            lengths.doubt()
        self._bracing.doubt(forces)
        if self._kind not in ("member", "post"):
            top, bottom = (face.statement("") for face in lengths.holding.faces.values())
            hangs = any(any(bay.free) for bay in lengths.holding.bays)
            self._doubt_beam_forces(
                cantilever=hangs or (beta_v is not None and beta_v.si >= CANTILEVER_UNIFORM_LOAD),
                faces_differ=str(top) != str(bottom),
            )

    def _seats(self) -> list[Seat] | None:
        if isinstance(self.analysis, StraightBeam | Frame):
            return seats_of(self.analysis, self.piece)
        return None

    def _check_seats(self, forces: Forces, bearing: object, anchored: object) -> None:
        own, seated = isinstance(self.analysis, StraightBeam), bearing is not None and not is_hung(bearing)
        is_loaded = forces.has("V_z") or (bool(self.piece.bars) and forces.has("N"))
        self._checks_bearing = is_loaded and (bearing is not None or (own and self._kind != "post"))
        seats = self._seats() if seated or anchored is not None else None
        if self._checks_bearing:
            mark = len(self.checks)
            check_bearing(Stresses(self.section, self.strengths, forces), bearing, seats, each=own)
            self.strength_checks += self.checks[mark:]
        if own or seats is None:
            self._check_supports(anchored, seated=seated)
        else:
            account_for_supports(self, Seated(seats), anchored, seated=seated)

    def _read_curve(self, radius: Any, lamella: Any, length: Any, pitch: Any) -> Curve | None:
        if radius is None:
            if any(raw is not None for raw in (lamella, length, pitch)):
                raise InputError(t("needs_radius"))
            return None
        if not self.timber.is_glulam:
            raise InputError(t("only_glulam"))
        r = given("r", radius, code("symbol-r"), kind=Positive[Length])
        drawn = [float(np.median(shape.radii)) for shape in self._shapes if shape.is_curved]
        if r.si <= self.section.h.si / 2:
            raise InputError(t("radius_too_small", radius=r))
        if drawn and r.si > 1.1 * min(drawn):
            raise InputError(t("other_radius", radius=r, drawn=constant(round(min(drawn), 2), "m")))
        opening = {sign for shape in self._shapes for sign in shape.opening or FACES.values()}
        thickness = constant(_THICKEST_LAMELLA_MM, "mm") if lamella is None else lamella
        if pitch is not None:
            pitch = read_slope("alpha_ap", pitch, t("pitch"))
        return Curve(
            r,
            given("t", thickness, code("curvature_factor-t"), kind=Positive[Length]),
            self.length,
            None if length is None else given("L_c", length, t("curved_length"), kind=Positive[Length]),
            pitch,
            sorted(opening) or [1.0],
        )

    def _read_notch(self, depth: Any, distance: Any, slope: Any, edge: Any) -> Notch | None:
        if depth is None and distance is None and slope is None and edge is None:
            return None
        if depth is None or distance is None:
            raise InputError(t("needs_notch"))
        seats = self._seats()
        cut = given("h_r", depth, t("notch_depth"), kind=Positive[Length])
        if cut.si >= self.section.h.si:
            raise InputError(t("notch_too_deep"))
        return Notch(
            cut,
            given("x", distance, code("notch_factor-x"), kind=NonNegative[Length]),
            given("i", 0 if slope is None else slope, code("notch_factor-i"), kind=NonNegative[Number]),
            choice("inferior" if edge is None else edge, _SIDES, t("notch_edge")),
            None if seats is None else [end for seat in seats for end in seat.ends],
        )

    @property
    def buckling_lengths(self) -> dict[str, Value]:
        """About y and about z: as typed, or else the longest of its spans and bays."""
        return {axis: self._bracing.lengths.longest(axis) for axis in "yz"}

    def with_notch(self, notch: Notch | None) -> Self:
        """A stand-in to `verify`, with another notch."""
        twin = copy(self)
        twin.notch = notch
        return twin

    def on(self, frame: Frame) -> Self:
        """A stand-in to `verify`, in another analysis of its frame."""
        twin = copy(self)
        twin.analysis, twin.piece = frame, frame_piece(frame, self._bar)
        twin._bracing = replace(self._bracing, lengths=self._bracing.lengths.on(twin.piece, frame))
        if self.notch is not None:
            ends = [end for seat in seats_of(frame, twin.piece) for end in seat.ends]
            twin.notch = replace(self.notch, ends=ends)
        return twin

    def unbraced(self) -> Self:
        """A stand-in to `verify`, which only its supports hold."""
        twin = copy(self)
        twin._bracing = self._bracing.unbraced()
        return twin

    def verify(self, section: TimberSection, strengths: Strengths, piece: Piece) -> list[Check]:
        """This member's strength and stability with any section, strengths and forces on its piece."""
        element, forces = scope.get().element, piece.forces
        if element is None:
            with Condensed(self.name):
                return self.verify(section, strengths, piece)
        mark = len(element.checks)
        if not len(forces) or not any(map(forces.has, COMPONENTS)):
            return [not_checked(t("check_strength"), t("no_forces"), ref=resistance.BENDING)]
        # Named here, since the first to ask would be a trial, whose values stay out of the memoria.
        _ = section.A, section.W_y, section.W_z
        stresses = Stresses(section, strengths, forces)
        if self._curve is not None:
            stresses.k_r = self._curve.k_r(self.section.h)
            stresses.k_l = self._curve.k_l(section.h)
        self._check(stresses, piece)
        return element.checks[mark:]

    def _check(self, stresses: Stresses, piece: Piece) -> None:
        stresses.check_normal()
        stresses.check_tangential()
        buckling = Stability(stresses, self._bracing, piece)
        buckling.check_buckling()
        buckling.check_lateral()
        if self._curve is not None:
            self._curve.check(stresses)
        if self.notch is not None:
            self.notch.check(stresses, piece)

    def _check_deflections(self, **limits: object) -> None:
        if self.analysis is None:
            return
        self._checks_deflection = True
        check_spans(self, self.piece.deflections(), creep=self.timber.k_def, **limits)
        self.say(t("creep", k_def=self.timber.k_def))

    @property
    def traits(self) -> Traits:
        beam = self.analysis if isinstance(self.analysis, StraightBeam) else None
        frame = self._bracing.lengths.frame
        slopes = [np.abs(np.diff(path, axis=0)).min(axis=1).max() > 0.01 for path in self.piece.paths]
        return Traits(
            is_post=self._kind == "post",
            is_flat=self.section.b.si > self.section.h.si,
            is_curved=self._curve is not None,
            is_tapered=self._kind == "pitched",
            has_flanks=self._curve is not None and self._curve.pitch is not None,
            is_notched=self.notch is not None,
            has_rigid_corner=self._curve is None and any(shape.has_rigid_corner for shape in self._shapes),
            is_sloping=any(slopes) or (beam is not None and beam.incline is not None and not beam.is_upright),
            # Forces from elsewhere do not tell whether a point load is behind them.
            has_point_loads=self.analysis is None
            or any(q.shape == "point" and q.direction != "axial" for q in self.analysis.loads),
            joints_slip=frame is not None and joints_slip(frame, self.piece),
            checks_bearing=self._checks_bearing,
            checks_deflection=self._checks_deflection,
            checks_fire=self._fire is not None,
        )

    def _finish(self) -> None:
        self.account(*member_clauses(self.forces.situations(*ULTIMATE), self.traits))
        self.steps = [item for item in (*self.set_aside, *self.items) if isinstance(item, Value)]
        self.condense(self.strength_checks)
        if self._fire is not None:
            # By name, since that package builds on this one.
            self.fire = import_module("calc.elements.timber_fire").check_fire(
                self, self._fire, **self._fire_options
            )
