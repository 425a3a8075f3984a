"""A straight steel bar of constant section, under forces that come from anywhere."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from calc.analysis.forces import Forces
from calc.codes.cte_se_a.code import clause
from calc.codes.cte_se_a.sections import resistance
from calc.codes.cte_se_a.stability import flexural
from calc.codes.cte_se_a.stability.lateral import LATERAL
from calc.core.checks import Check, not_checked
from calc.core.data import choice, flag
from calc.core.errors import InputError, UsageError
from calc.core.kinds import Area, Length, Number, Positive
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import options
from calc.elements.digest import t as shared
from calc.elements.steel.buckling import Strut, check_strut, check_tie
from calc.elements.steel.chords import is_chord, is_strut
from calc.elements.steel.digest import Condensed
from calc.elements.steel.interaction import BeamColumn
from calc.elements.steel.lateral import Lateral
from calc.elements.steel.section import FLANGED, SteelSection, is_bent, is_compressed, is_stretched, t
from calc.elements.steel.strength import Strength
from calc.elements.steel.stretches import FLANGES, Restraint, buckling_rows
from calc.elements.steel.web import check_concentrated, check_shear_buckling
from calc.elements.structure import Frame
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import ULTIMATE as ULTIMATE
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.source import ENDS, Source
from calc.elements.structure.supported import Supported

_ROLES = options(main="principal", bracing="arriostramiento")
_LEVELS = options(top="ala superior", axis="eje")
_DESCRIPTION = (
    *("profile", "steel", "f_y", "section_class", "forces", "length", "analysis"),
    *("_section", "_bays", "_bars", "_restraints", "_C_1", "_ends", "_typed", "_lengths", "_on_top"),
    "_is_chord",
)
"""What describes a member, as against what is found for it."""
_GREATEST_C_1 = 2.93  # of table 6.7


class SteelMember(Condensed, Supported):
    """Takes `forces` and a `length`, or a `bar` of a `frame`.

    The top flange is the one that a positive M_y compresses: the outer one in a `portal`.
    """

    _kind = "member"
    _lengths: dict[str, Value]
    _lateral: Lateral | None = None
    _is_chord = False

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
        **design: Any,
    ) -> None:
        super().__init__(name)
        with self:
            source = Source(forces, length, frame, bar)
            self._read_section(profile, steel, source.section)
            self._take_forces(source)
            self._design(**design)
            self.omit(shared("omit_deflection"))
            self._finish()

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
        self._read_ends(ends, ends if ends_z is None else ends_z, {"y": buckling_y, "z": buckling_z})
        self._read_chord()
        self._read_restraints(top_restraint, bottom_restraint, C_1)
        if load_level is None:  # a column's typed moments come from its ends, and not from loads along it
            load_level = "axis" if self._kind == "column" and not self._bays[0].has_diagram else "top"
        self._on_top = choice(load_level, _LEVELS, t("load_level")) == "top"
        if bearing is not None:
            if not isinstance(self.analysis, StraightBeam):
                raise InputError(t("bearing_needs_loads"))
            bearing = given("s_s", bearing, t("bearing"), kind=Positive[Length])
        self.omit(shared("omit_joints"), shared("omit_fire"))
        if not len(forces) or not any(map(forces.has, ("N", "V_y", "V_z", "M_y", "M_z", "T"))):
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
        if section.shape in (*FLANGED, "rhs") and forces.has("V_z"):
            self.heading(t("web"))
        check_shear_buckling(self, section, forces, flag(stiffeners))
        if isinstance(self.analysis, StraightBeam):
            check_concentrated(self, section, self.analysis, bearing, flag(stiffeners))
        elif forces.has("V_z") or forces.has("M_y"):
            self.omit(t("omit_concentrated"))
        self._ultimate = [item for item in self.items if isinstance(item, Check)]

    def resemble(self, member: SteelMember) -> None:
        """Take its section, class, forces, lengths and restraints, and none of its checks."""
        vars(self).update({name: getattr(member, name) for name in _DESCRIPTION})
        self._lengths, self.struts, self.resistances, self.role = dict(self._lengths), {}, {}, None

    def change_forces(self, change: Callable[[Forces], Forces]) -> None:
        """For the checks that follow, in the whole member and in each of its bays."""
        self.forces = change(self.forces)
        self._bays = [replace(bay, forces=change(bay.forces)) for bay in self._bays]

    @property
    def section(self) -> SteelSection:
        """Another may take its place for the checks that follow, as in a fire."""
        return self._section

    @section.setter
    def section(self, other: SteelSection) -> None:
        self._section = other

    @property
    def sways(self) -> bool:
        """Whether its end conditions, or the analysis of its frame, let one end move across it."""
        in_frame = isinstance(self.analysis, Frame) and self.analysis.amplified
        return in_frame or not {"cantilever", "sliding"}.isdisjoint(self._ends.values())

    @property
    def is_laterally_held(self) -> bool:
        """Whether no flange that its forces compress can buckle sideways."""
        moments = self.forces.column("M_y")
        pressed = [flange for flange, sign in FLANGES.items() if (sign * moments > 1.0).any()]
        return not self._section.twists or all(self._restraints[flange].continuous for flange in pressed)

    def check_sections(self, forces: Forces) -> None:
        strength = Strength(self._section, forces)
        strength.check_shear()
        strength.check_normal_stresses()
        self.resistances = strength.resistances

    def _read_ends(self, strong: Any, weak: Any, typed: Mapping[str, Any]) -> None:
        self._ends = {
            axis: None if raw is None else choice(raw, ENDS, shared("end_conditions"))
            for axis, raw in (("y", strong), ("z", weak))
        }
        if self._ends["z"] == "cantilever" and not any(any(bay.free) for bay in self._bays):
            self._bays = [replace(bay, free=(True, True)) for bay in self._bays]
        self._typed = {
            axis: given(f"L_k,{axis}", raw, t(f"buckling_{axis}"), kind=Positive[Length])
            for axis, raw in typed.items()
            if raw is not None
        }
        self._lengths = dict(self._typed)

    def _read_chord(self) -> None:
        """In the plane of its truss, a chord buckles between nodes, unless the engineer says otherwise."""
        frame = self.analysis
        if not isinstance(frame, Frame) or "y" in self._typed or self._ends["y"] or any(self._bays[0].free):
            return
        self._is_chord = is_chord(frame, self._bars)
        if self._is_chord and is_strut(frame, self._bars):
            self._is_chord = False
            self.say(t("lattice_strut"))
        if self._is_chord:
            longest = max(map(frame.length, self._bars), key=lambda length: round(length.si, 9))
            self._lengths["y"] = define("L_k,y", longest, "m", t("between_nodes"), ref=clause("6.3.2.4"))

    def _read_restraints(self, top: Any, bottom: Any, factor: Any) -> None:
        reach = sum(bay.length.si for bay in self._bays)
        self._restraints = {"top": Restraint(top, "top", reach), "bottom": Restraint(bottom, "bottom", reach)}
        if self._bars[1:] and any(held.positions for held in self._restraints.values()):
            raise InputError(t("positions_in_group"))
        self._C_1 = None if factor is None else given("C_1", factor, t("own_factor"), kind=Positive[Number])
        if self._C_1 is not None and self._C_1.si > _GREATEST_C_1:
            raise InputError(t("factor_too_large", most=_GREATEST_C_1))

    @property
    def buckling_lengths(self) -> dict[str, Value]:
        """About y and about z: as typed, or else from the end conditions of the worst span."""
        bay = max(self._bays, key=lambda bay: bay.length.si * (1 + any(bay.free)))
        factors: dict[str, Value] = {}
        for axis in "yz":
            if axis not in self._lengths:
                ends = self._ends[axis] or ("cantilever" if any(bay.free) else "pinned")
                if ends not in factors:
                    symbol = f"beta_{axis}" if factors else "beta"
                    factors[ends] = flexural.LENGTH_FACTOR.lookup("beta", ends=ends, symbol=symbol)
                self._lengths[axis] = flexural.buckling_length(
                    factors[ends], bay.length, symbol=f"L_k,{axis}", description=t(f"buckling_{axis}")
                )
        return {axis: self._lengths[axis] for axis in "yz"}

    def _check_holes(self, strength: Strength, net_area: Any) -> None:
        if net_area is None:
            if is_stretched(strength.forces):
                self.omit(t("omit_holes"))
            return
        area = given("A_net", net_area, t("net_area"), kind=Positive[Area])
        if area.si > self.profile.A.si:
            raise InputError(t("net_too_large", area=self.profile.A))
        if is_stretched(strength.forces):
            strength.check_net_section(area)
        if is_bent(strength.forces):
            not_checked(t("check_holes"), t("bent_holes"), ref=resistance.BENDING)

    def check_stability(self, forces: Forces) -> None:
        section, compressed = self._section, is_compressed(forces)
        if compressed:
            self.heading(t("flexural"))
            if isinstance(self.analysis, Frame) and "y" not in self._typed:
                if self.analysis.verdict.acceptable:
                    self.say(t("chord_length" if self._is_chord else "frame_length"))
                else:
                    not_checked(t("check_frame"), shared("frame_fails"), ref=flexural.STRAIGHT)
            self.work_out(*self.buckling_lengths.values())
            self.struts = check_strut(self, section, forces, self.buckling_lengths, self.role)
            self._explain_weak_length()
            if section.shape in ("channel", "angle", "custom"):
                self.omit(t("omit_twisting"))
        elif is_stretched(forces) and self.role is not None:
            check_tie(section, self.buckling_lengths, self.role)
            self._explain_weak_length()
        if section.shape == "angle":
            self.omit(t("omit_eccentricity"))
        if not is_bent(forces):
            return
        rows, lengths = self._stretch_rows(), [bay.length for bay in self._bays]
        lateral = Lateral(self, section, rows, self._restraints, lengths, self._C_1, self._on_top)
        self._lateral = lateral
        if forces.has("M_y"):
            self.heading(t("lateral"))
            if not self.profile.figure("I_t") and section.twists and rows.column("L_c").any():
                not_checked(t("check_lateral"), t("no_torsion_constant"), ref=LATERAL)
                return
            if section.twists and (self._kind in ("column", "rail") or self._bars):
                self.say(t("which_flange"))
            lateral.check()
            if section.twists:
                self.omit(t("omit_restraints"))
            if section.shape == "channel":
                self.omit(t("omit_shear_centre"))
        if compressed:
            self.heading(t("interaction"))
            self._check_interaction(lateral)

    def _explain_weak_length(self) -> None:
        """Of a member that fails over its whole length, although something seems to hold it sideways."""
        held = self._is_chord or any(each.continuous or each.values for each in self._restraints.values())
        if not held or "z" in self._typed:
            return
        made = (item for item in self.items if isinstance(item, Check))
        if any(c.key in ("slenderness", "buckling") and not c.verdict.acceptable for c in made):
            self.say(t("whole_weak_length"))

    def _stretch_rows(self) -> Forces:
        bays = [replace(bay, forces=bay.forces.situations(*ULTIMATE)) for bay in self._bays]
        return replace(buckling_rows(bays, self._restraints), source=self.forces.source)

    def _check_interaction(self, lateral: Lateral) -> None:
        BeamColumn(lateral, self.struts, {axis: self._diagram(axis) for axis in "yz"}).check()

    def _diagram(self, axis: str) -> str:
        """Table 6.10 needs the diagram between braced points, which is known only if they are the ends."""
        ratio = self.buckling_lengths[axis].si / self.length.si
        braced = ratio < 1 - 1e-9 and (axis in self._typed or (axis == "y" and self._is_chord))
        if self._bays[1:] or not self._bays[0].has_diagram or braced:
            return "uniform"
        sways = axis == "y" and isinstance(self.analysis, Frame) and self.analysis.amplified
        return "sway" if sways or ratio > 1 + 1e-9 or self._ends[axis] == "sliding" else "table"
