"""The fire resistance of a steel member, by DB SI Anejo D."""

from __future__ import annotations

from typing import Any

from calc.codes.cte_si.code import clause
from calc.codes.cte_si.required import resistance_time
from calc.codes.cte_si.steel import protection
from calc.codes.cte_si.steel.temperature import HOT_STEEL, steel_temperature
from calc.core.checks import check, not_applicable, not_checked
from calc.core.data import flag, listed
from calc.core.errors import InputError, RangeError
from calc.core.functions import constant
from calc.core.kinds import Positive, Time
from calc.core.run import trial
from calc.core.solved import solved
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.steel import SteelColumn, SteelMember
from calc.elements.steel.section import is_bent, is_compressed
from calc.elements.steel_fire.clauses import fire_clauses
from calc.elements.steel_fire.exposure import cover, exposed_perimeter, t
from calc.elements.steel_fire.heated import HeatedMember
from calc.elements.steel_fire.situation import reduction_factor
from calc.elements.structure import Frame

_GENERAL, _BEAMS, _COLUMNS = clause("D.1"), clause("D.2.1"), clause("D.2.2.1")
_LOAD_LEVEL = clause("SI 6, 6.5")
_SHORTEST_BUCKLING = 0.7  # of the storey's height, for a column to use table D.1


class SteelFire(HeatedMember):
    """By table D.1 where it applies and the cover satisfies it; otherwise, at the steel's temperature."""

    def __init__(
        self,
        name: str,
        *,
        member: Any,
        resistance: Any,
        faces: Any = 4,
        casing: Any = "contorno",
        thickness: Any = None,
        conductivity: Any = None,
        insulation: Any = None,
        perimeter: Any = None,
        braced: Any = False,
        reduction: Any = None,
        masonry: Any = None,
        cold: object = (),
        detail: Any = None,
    ) -> None:
        if not isinstance(member, SteelMember) or isinstance(member, HeatedMember):
            raise InputError(t("needs_member", name=name))
        super().__init__(name, member)
        self.description = t("fire_of", name=member.name, profile=member.profile.name)
        self.load_level: Value | None = None
        self.required_insulation: Value | None = None
        self.temperature: Value | None = None
        self._is_column = isinstance(member, SteelColumn)
        # What the member's own calculation shows to sway is not braced, whatever is declared.
        self._braced = flag(braced) and not self.sways
        with self:
            self._read_detail(member.detail if detail is None else detail)
            self.time = resistance_time(resistance)
            self.work_out(self.time)
            self._cold = self._read_cold(cold)
            self._doubt_frame()
            member.hand_over("fire", by=self)
            self.insulation = cover(thickness, conductivity, insulation)
            if masonry is not None:
                self._check_masonry(masonry)
                self.account(*fire_clauses(self, member, sways=False))
                return
            exposed = exposed_perimeter(self.profile, faces, casing, perimeter, self.insulation is not None)
            self.section_factor = protection.section_factor(exposed, self.profile.A)
            self._reduction = None if reduction is None else reduction_factor(reduction)
            self._take_fire(self._reduction)
            if self._is_covered() and not self._check_by_table():
                self._check_by_temperature()
            if is_compressed(self.forces):
                self._lengths.doubt()
            # A post that is a structure by itself sways within its own buckling length.
            alone = self.piece.is_modelled and not self.piece.bars
            sways = is_compressed(self.forces) and not self._braced and not alone
            self.account(*fire_clauses(self, member, sways=sways))
            basis = [self.section_factor, self.insulation, self.required_insulation, self.temperature]
            if self.temperature is not None:
                basis += [self.section.f_y, self.section.steel.E if self.struts or self._lateral else None]
            self.condense(
                self.checks,
                self._lateral.tables() if self._lateral else [],
                [self.time, *(value for value in basis if value is not None)],
            )

    def _checks_caption(self) -> Words:
        return t("checks_caption", name=self.name)

    def _read_cold(self, raw: object) -> list[str]:
        frame, names = self.analysis, listed(raw)
        if not names:
            return []
        if not isinstance(frame, Frame):
            raise InputError(t("cold_needs_frame"))
        bars = list(dict.fromkeys(bar for name in names for bar in frame.bars_of(name)))
        if own := [bar for bar in bars if bar in self.piece.bars]:
            raise InputError(t("cold_is_own", bars=own))
        return bars

    def _check_masonry(self, masonry: Any) -> None:
        if not self._is_column or self.insulation is not None:
            raise InputError(t("masonry_for_columns"))
        with trial():
            minutes = resistance_time(masonry).number("min")
        own = given("t_fi,fab", constant(minutes, "min"), t("masonry"), kind=Positive[Time])
        if self._braced:
            check(t("check_fire"), self.time <= own, ref=_COLUMNS)
        else:
            not_checked(t("check_fire"), t("masonry_unbraced"), ref=_COLUMNS)

    def _is_covered(self) -> bool:
        """False, saying why, if neither method can judge the member."""
        forces = self.forces
        if not any(map(forces.has, ("N", "V_y", "V_z", "M_y", "M_z"))):
            why = t("no_fire_forces")
        elif forces.has("T") or (self.profile.shape == "angle" and is_bent(forces)):
            why = t("twisted")
        elif self.section_class in (None, 4) and (is_compressed(forces) or is_bent(forces)):
            why = t("no_class")
            if self.section_class == 4:
                self.temperature = steel_temperature(self.time, self.section_factor, self.insulation)
                check(t("check_thin"), self.temperature <= constant(350, "°C"), ref=_GENERAL)
        else:
            return True
        not_checked(t("check_fire"), why, ref=_GENERAL)
        return False

    def _table_applies(self) -> bool:
        if not is_compressed(self.forces):
            return self.is_laterally_held
        parts = [part for own in self._lengths.by_axis.values() for part in own]
        long_enough = all(part.size >= _SHORTEST_BUCKLING * part.bay.length.si * (1 - 1e-9) for part in parts)
        return self._braced and long_enough and (self._is_column or self.is_laterally_held)

    def _check_by_table(self) -> bool:
        """Whether table D.1 settles it."""
        if not self._table_applies():
            self.say(t("table_not_for_struts" if is_compressed(self.forces) else "table_not_for_free_beams"))
            return False
        level, is_ratio = self._load_level()
        keys: dict[str, Any] = {"time": self.time, "shape": self.section_factor}
        try:
            with trial():
                needed = float(protection.PROTECTION.lookup("insulation", mu=level, **keys).si)
        except RangeError:
            self.say(t("outside_table"))
            return False
        enough = needed <= (self.insulation.si * (1 + 1e-12) if self.insulation is not None else 0)
        if enough:
            self.say(t("by_table_column" if is_compressed(self.forces) else "by_table"))
            self._unfactor()
            self.check_sections(self.forces)
            self.check_stability(self.forces)
            self.heading(t("protection"))
        self.load_level = self._named_level(level, is_ratio and enough)
        self.required_insulation = protection.PROTECTION.lookup("insulation", mu=self.load_level, **keys)
        if not enough:
            self.work_out(self.required_insulation)
            self.say(t("short_of_table"))
        elif self.insulation is None:
            self.work_out(self.required_insulation)
            not_applicable(t("check_protection"), t("bare_is_enough"), ref=protection.PROTECTION.ref)
        else:
            check(t("check_protection"), self.required_insulation <= self.insulation, ref=_BEAMS)
        return bool(enough)

    def _named_level(self, level: float, is_ratio: bool) -> Value:
        about = protection.t("load_level")
        if is_ratio:
            condition = max(self.checks, key=lambda made: made.utilisation or 0).condition
            assert condition is not None
            demand, capacity = condition.args
            ratio = demand / capacity if any(capacity.dim) else demand
            return define("mu_fi", ratio, "", about, ref=_LOAD_LEVEL)
        inputs = [*self.forces.inputs, self.profile.A, self.f_y, self.length]
        return solved("mu_fi", level, "", about, inputs, source=t("level_source"), ref=_LOAD_LEVEL)

    def _check_by_temperature(self) -> None:
        self.heading(t("heating"))
        self.temperature = steel_temperature(self.time, self.section_factor, self.insulation)
        self._unfactor()
        k_y = self._weaken(self.temperature)
        self.work_out(self.section.f_y)
        hottest = max(float(row["temperature"]) for row in HOT_STEEL.rows if row["k_lambda"])
        in_range = self.temperature <= constant(hottest, "°C")
        frame = self.analysis if isinstance(self.analysis, Frame) else None
        if frame is not None and not is_compressed(self.forces) and not self.sways:
            frame = None  # its forces do not grow as the frame softens
        buckles = is_compressed(self.forces) or not self.is_laterally_held
        if (frame is None and not buckles) or not in_range.holds:
            self.check_sections(self.forces)
            if buckles or frame is not None:
                not_checked(t("check_stability"), t("too_hot"), ref=HOT_STEEL.ref, because=in_range)
            return
        k_lambda = HOT_STEEL.lookup("k_lambda", temperature=self.temperature)
        if frame is not None:
            share = define("k_E,theta", k_y / k_lambda**2, "", t("stiffness_share"), ref=_COLUMNS)
            if not self._heat_frame(frame, share, self._cold, self._reduction):
                return
        self.check_sections(self.forces)
        if is_compressed(self.forces) or not self.is_laterally_held:
            self.say(t("hot_buckling"))
            self._soften(k_y, k_lambda)
            self.check_stability(self.forces)
