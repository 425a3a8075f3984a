"""A straight steel bar of constant section, under forces that come from anywhere."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import Any

import numpy as np

from calc.analysis.forces import COMPONENTS, Forces
from calc.codes.cte_se_a.sections import resistance
from calc.codes.cte_se_a.stability.lateral import LATERAL
from calc.core.checks import Check, not_checked
from calc.core.data import choice, flag
from calc.core.errors import InputError, UsageError
from calc.core.kinds import Area, Length, Number, Positive
from calc.core.values import Value, given
from calc.elements.combinations.actions import options
from calc.elements.deflection import check_spans
from calc.elements.steel import clauses, point_loads
from calc.elements.steel.buckling import Flexural, Strut, axial_rows
from calc.elements.steel.digest import Condensed
from calc.elements.steel.interaction import BeamColumn
from calc.elements.steel.lateral import Lateral
from calc.elements.steel.lattice import chord_critical_load
from calc.elements.steel.lengths import Lengths
from calc.elements.steel.section import FLANGED, SOLID, SteelSection, is_bent, is_compressed, is_stretched, t
from calc.elements.steel.strength import Strength
from calc.elements.steel.stretches import buckling_rows
from calc.elements.steel.web import check_concentrated, check_shear_buckling
from calc.elements.structure import Frame
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import ULTIMATE as ULTIMATE
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.piece import Piece
from calc.elements.structure.restraints import FACES, Holding, Restraint
from calc.elements.structure.source import Source
from calc.elements.structure.supported import Supported
from calc.elements.structure.sway import NEGLIGIBLE

_ROLES = options(main="principal", bracing="arriostramiento")
_LEVELS = options(top="ala superior", axis="eje")
_DESCRIPTION = (
    *("profile", "steel", "f_y", "section_class", "forces", "length", "analysis"),
    *("piece", "holding", "_section", "_C_1", "_on_top", "_stiffened", "_bar"),
)
"""What describes a member, as against what is found for it."""
_GREATEST_C_1 = 2.93  # of table 6.7


class SteelMember(Condensed, Supported):
    """Takes `forces` and a `length`, or a `bar` of a `frame`.

    The top flange is the one that a positive M_y compresses: in a frame, the upper or the outer one.
    """

    _kind = "member"
    holding: Holding
    _lengths: Lengths
    _lateral: Lateral | None = None
    _bar: object = None

    def __init__(
        self,
        name: str,
        *,
        steel: Any,
        profile: Any = None,
        forces: Any = None,
        length: Any = None,
        frame: Any = None,
        bar: Any = None,
        finishes: object = None,
        limit: object = None,
        **design: Any,
    ) -> None:
        super().__init__(name)
        with self:
            source = Source(forces, length, frame, bar)
            self._read_section(profile, steel, source.section)
            self._take_forces(source)
            self._design(**design)
            self._check_deflection(finishes, limit)
            self._finish()

    def _take_forces(self, source: Source) -> None:
        super()._take_forces(source)
        self._bar = source.bar

    def _check_deflection(self, finishes: object, limit: object) -> None:
        """Of a piece that may or may not be a beam: unasked, by the mildest limits, if loads bend it."""
        asked = finishes is not None or limit is not None
        bent = is_bent(self.forces.situations(*ULTIMATE))
        checked = self.piece.is_modelled and (asked or self._is_loaded_across())
        if checked:
            kind = "resto" if finishes is None else finishes
            check_spans(self, self.piece.deflections(), finishes=kind, limit=limit)
        applies = checked or bent or (self._kind != "column" and not self.piece.is_modelled)
        self.account(clauses.deflection_clause(applies=applies, is_checked=checked))

    def _is_loaded_across(self) -> bool:
        """A column that only its ends bend has a sway to limit, and no deflection."""
        if not self.piece.upright:
            return is_bent(self.forces) or any(bay.panels for bay in self.piece.bays)
        for span in self.piece.spans:
            shear, case = span.forces.column("V_z"), span.forces.case
            changes = abs(np.diff(shear)) * (np.diff(case) == 0)
            if np.bincount(case[1:], changes).max() > max(
                0.1 * abs(shear).max(), 0.01 * abs(span.forces.column("N")).max(), 1.0
            ):
                return True
        return False

    def _finish(self) -> None:
        self.steps = [item for item in self.items if isinstance(item, Value)]
        if self._ultimate:
            self.condense(
                self._ultimate, self._lateral.tables() if self._lateral else [], [self._section.f_yd]
            )

    def _read_section(self, profile: Any, steel: Any, analysed: Any) -> None:
        if profile is None and analysed is None:
            raise InputError(t("needs_profile"))
        self._section = SteelSection(analysed if profile is None else profile, steel)
        self.profile, self.steel, self.f_y = self._section.profile, self._section.steel, self._section.f_y
        if analysed is not None and str(analysed.name) != self.profile.name:
            raise InputError(t("other_profile", analysed=str(analysed.name), profile=self.profile.name))
        self.description = t(f"is_{self._kind}", profile=self.profile.name, steel=self.steel.name)

    def _design(
        self,
        *,
        ends: Any = None,
        ends_z: Any = None,
        buckling_y: Any = None,
        buckling_z: Any = None,
        top_restraint: Any = None,
        bottom_restraint: Any = None,
        C_1: Any = None,
        load_level: Any = None,
        role: Any = "principal",
        net_area: Any = None,
        section_class: Any = None,
        stiffeners: Any = False,
        bearing: Any = None,
        detail: Any = "resumido",
        **unknown: Any,
    ) -> None:
        if unknown:
            raise UsageError(structure_text("unknown_argument", names=list(unknown)))
        section, forces = self._section, self.forces.situations(*ULTIMATE)
        self.role: str | None = choice(role, _ROLES, t("role"))
        self.section_class: int | None = None
        self._ultimate = list[Check]()
        self._read_detail(detail)
        self.struts: dict[str, Strut] = {}
        self.resistances: dict[str, Value] = {}
        self._read_holding(ends, ends_z, buckling_y, buckling_z, top_restraint, bottom_restraint)
        self._read_factor(C_1)
        if load_level is None:  # a column's typed moments come from its ends, and not from loads along it
            load_level = "axis" if self._kind == "column" and not self._has_diagram else "top"
        self._on_top = choice(load_level, _LEVELS, t("load_level")) == "top"
        if bearing is not None:
            if self.analysis is None:
                raise InputError(t("bearing_needs_loads"))
            bearing = given("s_s", bearing, t("bearing"), kind=Positive[Length])
        self._stiffened = flag(stiffeners)
        if not len(forces) or not any(map(forces.has, COMPONENTS)):
            not_checked(t("check_strength"), t("no_forces"), ref=resistance.INTERACTION)
            return
        self.heading(t("sections"))
        if forces.has("T"):
            not_checked(t("check_torsion"), t("torsion"), ref=resistance.TORSION)
        if section.shape == "angle" and is_bent(forces):
            not_checked(t("check_bending"), t("bent_angle"), ref=resistance.BENDING)
            forces = replace(forces, columns={"N": forces.column("N")})
        covered = section.classify(self, forces, section_class)
        self.section_class = section.section_class
        if covered:
            self.check_sections(forces)
        self._check_holes(Strength(section, forces), net_area)
        if covered:
            self.check_stability(forces)
        if is_compressed(forces):
            self._lengths.doubt()
        self._check_web(forces, bearing)
        self.account(
            *clauses.section_clauses(section, forces, has_net_area=net_area is not None),
            *clauses.stability_clauses(section, forces, is_restrained=self._is_restrained),
            *clauses.context_clauses(
                forces, is_column=self._kind == "column", is_modelled=self.piece.is_modelled
            ),
        )
        self._ultimate = [item for item in self.items if isinstance(item, Check)]

    def _check_web(self, forces: Forces, bearing: Value | None) -> None:
        section, analysis, depth = self._section, self.analysis, self.profile.figure("h") / 1000
        if section.shape in (*FLANGED, "rhs") and forces.has("V_z"):
            self.heading(t("web"))
        check_shear_buckling(self, section, forces, self._stiffened)
        rows, left_out = None, t("omit_concentrated") if forces.has("V_z") or forces.has("M_y") else ""
        if isinstance(analysis, StraightBeam):
            rows, left_out = point_loads.on_beam(analysis, depth), ""
        elif isinstance(analysis, Frame):
            rows, has_joints = point_loads.on_frame(analysis, self.piece.bars, depth)
            left_out = t("omit_web_at_joints") if has_joints and left_out else ""
            # A tube or a channel in a frame is welded or bolted in, unless `bearing` says that it rests.
            if section.shape != "I" and bearing is None and not self._stiffened:
                rows, left_out = None, t("omit_concentrated") if rows else left_out
        loaded = bool(rows) and section.shape not in SOLID
        if rows and loaded:
            check_concentrated(self, section, rows, bearing, self._stiffened)
        self.account(*clauses.web_clauses(section, forces, bearing_is_checked=loaded, elsewhere=left_out))

    def resemble(self, member: SteelMember) -> None:
        """Take its section, class, forces, lengths and restraints, and none of its checks."""
        vars(self).update({name: getattr(member, name) for name in _DESCRIPTION})
        self.struts, self.resistances, self.role = {}, {}, None
        self._lengths = member._lengths.anew(member.holding)

    def change_forces(self, change: Callable[[Forces], Forces]) -> None:
        """For the checks that follow, in the whole member and in each of its spans and bays."""
        self._take_piece(self.piece.with_forces(change))

    def _take_piece(self, piece: Piece, *, amplified: bool | None = None) -> None:
        self.piece, self.forces, self.holding = piece, piece.forces, replace(self.holding, piece=piece)
        self._lengths = self._lengths.anew(self.holding, amplified=amplified)

    @property
    def section(self) -> SteelSection:
        """Another may take its place for the checks that follow, as in a fire."""
        return self._section

    @section.setter
    def section(self, other: SteelSection) -> None:
        self._section = other

    @property
    def sways(self) -> bool:
        """Whether its end conditions, or a frame that nothing braces, let one end move across it."""
        spans = [span.sways for span in self.piece.spans if self.piece.upright]
        if isinstance(frame := self.analysis, Frame):
            holds = frame.holds
            columns = (holds.outline.line_of[column.bars[0]] for column in holds.outline.columns)
            spans += [holds.sways(span) for line in columns for span in holds.spans(line)]
            spans.append(frame.sway_factor is not None and frame.sway_factor.si < 1 / NEGLIGIBLE)
        return any(spans) or not {"cantilever", "sliding"}.isdisjoint(self.holding.ends.values())

    @property
    def _has_diagram(self) -> bool:
        return self.piece.is_modelled or self.piece.bays[0].has_diagram

    @property
    def _is_restrained(self) -> bool:
        return any(face.continuous or face.values for face in self.holding.faces.values())

    @property
    def is_laterally_held(self) -> bool:
        """Whether no flange that its forces compress can buckle sideways."""
        moments = self.forces.column("M_y")
        pressed = [flange for flange, sign in FACES.items() if (sign * moments > 1.0).any()]
        return not self._section.twists or all(self.holding.faces[flange].continuous for flange in pressed)

    def check_sections(self, forces: Forces) -> None:
        strength = Strength(self._section, forces)
        strength.check_shear()
        strength.check_normal_stresses()
        self.resistances = strength.resistances

    def _read_holding(
        self,
        ends: object,
        ends_z: object,
        buckling_y: object,
        buckling_z: object,
        top: object,
        bottom: object,
    ) -> None:
        piece = self.piece
        faces = {
            face: Restraint.read(raw, f"{face}_restraint", index, t(f"flange_{face}"), piece)
            for face, index, raw in (("top", "sup", top), ("bottom", "inf", bottom))
        }
        self.holding = Holding.read(
            piece, ends=ends, ends_z=ends_z, buckling_y=buckling_y, buckling_z=buckling_z, faces=faces
        )
        frame, lattice = self.analysis, inf
        if isinstance(frame, Frame) and piece.in_lattice:
            lattice = chord_critical_load(frame, piece.bars, lambda forces: forces.situations(*ULTIMATE))
        amplified = isinstance(frame, Frame) and frame.amplified
        self._lengths = Lengths(self.holding, self._section, amplified=amplified, lattice=lattice)

    def _read_factor(self, factor: object) -> None:
        self._C_1 = None if factor is None else given("C_1", factor, t("own_factor"), kind=Positive[Number])
        if self._C_1 is not None and self._C_1.si > _GREATEST_C_1:
            raise InputError(t("factor_too_large", most=_GREATEST_C_1))

    @property
    def buckling_lengths(self) -> dict[str, Value]:
        """About y and about z: as typed, or else the longest of its spans and bays."""
        return {axis: self._lengths.longest(axis) for axis in "yz"}

    def _check_holes(self, strength: Strength, net_area: Any) -> None:
        if net_area is None:
            return
        area = given("A_net", net_area, t("net_area"), kind=Positive[Area])
        if area.si > self.profile.A.si:
            raise InputError(t("net_too_large", area=self.profile.A))
        if is_stretched(strength.forces):
            strength.check_net_section(area)
        if is_bent(strength.forces):
            not_checked(t("check_holes"), t("bent_holes"), ref=resistance.BENDING)

    def check_stability(self, forces: Forces) -> None:
        section, buckling = self._section, None
        bends, shortens = (
            section.twists and forces.has("M_y"),
            "z" not in self.holding.typed and self._is_restrained,
        )
        if is_compressed(forces):
            self.heading(t("flexural"))
            self._state_lengths()
            if shortens and not bends:
                self._state_restraints()
            buckling = self._flexural()
            buckling.check_struts(self.role)
            self.struts = buckling.struts
            self._explain_weak_length()
        elif is_stretched(forces) and self.role is not None:
            self._flexural().check_ties(self.role)
            self._explain_weak_length()
        if not is_bent(forces):
            return
        rows = self._stretch_rows(compressed=buckling is not None)
        self._lateral = lateral = Lateral(self, section, rows, self.holding, self._C_1, self._on_top)
        if forces.has("M_y"):
            self.heading(t("lateral"))
            if not self.profile.figure("I_t") and section.twists and rows.column("L_c").any():
                not_checked(t("check_lateral"), t("no_torsion_constant"), ref=LATERAL)
                return
            if bends:
                self._state_restraints()
            lateral.check()
        if buckling is not None:
            self.heading(t("interaction"))
            BeamColumn(lateral, buckling).check()

    def _state_lengths(self) -> None:
        if not self.piece.bars or "y" in self.holding.typed:
            return
        if self._lengths.whole_lattice:
            self.say(t("lattice_strut"))
        elif self.piece.in_lattice:
            self.say(t("chord_length"))
        elif isinstance(self.analysis, Frame) and self.analysis.verdict.acceptable:
            self.say(t("frame_length"))

    def _state_restraints(self) -> None:
        if self._kind in ("column", "rail") or self.piece.bars:
            self.say(t("which_flange"))
        faces = self.holding.faces
        self.say(t("held", **{face: held.statement(t(f"flange_{face}")) for face, held in faces.items()}))

    def _explain_weak_length(self) -> None:
        """Of a member that fails over a whole bay, although something seems to hold it sideways."""
        held = self._is_restrained or any(bay.panels for bay in self.piece.bays)
        if not held or "z" in self.holding.typed:
            return
        made = (item for item in self.items if isinstance(item, Check))
        whole = any(each.size >= each.bay.length.si for each in self._lengths.by_axis["z"])
        if whole and any(c.key in ("slenderness", "buckling") and not c.verdict.acceptable for c in made):
            self.say(t("whole_weak_length"))

    def _flexural(self) -> Flexural:
        rows = {axis: axial_rows(self._lengths.by_axis[axis], axis) for axis in "yz"}
        rows = {axis: replace(own, source=self.forces.source) for axis, own in rows.items()}
        return Flexural(self, self._section, self._lengths, rows)

    def _stretch_rows(self, *, compressed: bool) -> Forces:
        return buckling_rows(self.holding, self._lengths.by_axis if compressed else None)
