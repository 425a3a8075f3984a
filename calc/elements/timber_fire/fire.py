"""The fire resistance of a timber member, by DB SI Anejo E."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Any

from calc.analysis.forces import Forces
from calc.codes.cte_se_m import sections
from calc.codes.cte_si.code import clause
from calc.codes.cte_si.required import resistance_time
from calc.codes.cte_si.timber import charring
from calc.codes.cte_si.timber.lining import lined_char_depth
from calc.codes.en1995 import reduced_properties
from calc.core.checks import Check, check, not_checked
from calc.core.data import choice, flag, listed
from calc.core.element import Heading, Listing, Worked
from calc.core.errors import InputError, UsageError
from calc.core.functions import constant
from calc.core.run import current_run, trial
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import options
from calc.elements.steel_fire import SteelFire
from calc.elements.steel_fire.exposure import t as shared
from calc.elements.steel_fire.situation import in_fire, reduction_factor
from calc.elements.structure import Frame
from calc.elements.structure.piece import Piece
from calc.elements.timber import TimberMember, TimberSection
from calc.elements.timber.condensed import Condensed
from calc.elements.timber.strengths import signed
from calc.elements.timber_fire.charred import FireStrengths, burning, off_centre
from calc.elements.timber_fire.clauses import fire_clauses
from calc.elements.timber_fire.exposure import Faces, charred_drawing, is_board, start_of_charring, t
from calc.elements.timber_fire.hot_frame import can_sway, charred_alike, without_bracing

_METHODS = options(reduced_section="sección reducida", reduced_properties="propiedades reducidas")
_OPTIONS = (
    *("method", "braced", "carries", "reduction"),
    *("lining", "thickness", "density", "encased", "beech", "detail"),
)
_NOTCHES = clause("E.3.2")


class TimberFire(Condensed):
    """The member's own checks, on what is left of its section and under the fire's combinations."""

    def __init__(
        self,
        name: str,
        *,
        member: Any,
        resistance: Any,
        faces: Any = 4,
        method: Any = "sección reducida",
        braced: Any = False,
        carries: Any = (),
        reduction: Any = None,
        lining: Any = None,
        thickness: Any = None,
        density: Any = None,
        encased: object = False,
        beech: Any = False,
        detail: Any = None,
    ) -> None:
        if not isinstance(member, TimberMember):
            raise InputError(t("needs_member", name=name))
        super().__init__(name, t("fire_of", name=member.name, section=member.section.name))
        self.member = member
        self.b: Value | None = None
        self.h: Value | None = None
        self.forces: Forces | None = None
        with self:
            self._read_detail(member.detail if detail is None else detail)
            self.time = resistance_time(resistance)
            self._faces = Faces.read(faces)
            self._by_properties = choice(method, _METHODS, t("method")) == "reduced_properties"
            factor = None if reduction is None else reduction_factor(reduction)
            self._char(start_of_charring(lining, thickness, density, encased=flag(encased)), flag(beech))
            model = self._model()
            self._state(model)
            if self._lined and is_board(lining):
                self.say(t("encased" if flag(encased) else "in_framing"))
            left = self._sides(self.depth, "r" if self._by_properties else "ef") if self._survives() else None
            shown = self._section_left(left, model)
            mark, ultimate = len(self.items), []
            if left is not None:
                self.b, self.h = left
                ultimate = self._verify(TimberSection(left, member.timber), factor, flag(braced))
                self._check_notch()
            self._check_carried(carries)
            self.account(*fire_clauses(self.forces, member.traits, braced=flag(braced), lined=self._lined))
            self.condense(ultimate)
            headings = [i for i, item in enumerate(self.items) if isinstance(item, Heading)]
            at = headings[1] if headings[1:] else mark if left else len(self.items)
            self.items[at:at] = shown
            self.overview[:0] = [item for item in shown if isinstance(item, Listing)]
        member.hand_over("fire", by=self)

    def _char(self, start: Value | None, beech: bool) -> None:
        timber, time = self.member.timber, self.time
        wood = "hardwood" if timber.is_hardwood and not beech else f"softwood_{timber.product}"
        rate = charring.CHARRING_RATE.lookup("beta_n", wood=wood, rho_k=timber.rho_k)
        self._lined = start is not None
        self._charring = wood, rate.si, time.si, self._lined, self._by_properties, self._faces
        if start is None:
            self.char_depth = charring.char_depth(rate, time)
        else:
            self.char_depth = lined_char_depth(rate, time, start)
        if self._by_properties:
            too_soon = (time < reduced_properties.SHORTEST_TIME).holds
            if timber.is_hardwood or self._lined or too_soon or len(self._faces.names) < 3:
                raise InputError(t("properties_range"))
            self.depth = self.char_depth
        else:
            k_0 = charring.heated_share(time) if start is None else charring.lined_heated_share(time, start)
            self.depth = charring.effective_depth(self.char_depth, k_0)

    def _model(self) -> TimberFire | None:
        """The memoria's first member that chars in the same way, whose steps and drawing serve for this."""
        if self.detail == "full" or self._lined:
            return None
        earlier = (e for e in current_run().elements if isinstance(e, TimberFire) and e.b is not None)
        return next((other for other in earlier if other._charring == self._charring), None)

    def _section_left(self, left: tuple[Value, Value] | None, model: TimberFire | None) -> list[Any]:
        whole = self.member.section.b, self.member.section.h
        if model is None or left is None:
            drawing = charred_drawing(self.member.name, self._faces, whole, left, self.char_depth, self.depth)
            return [Worked((self.time, self.depth, *(left or ()))), drawing]
        row = list(dict.fromkeys((self.time, self.char_depth, self.depth, *whole, *left)))
        columns = [(Symbol(value.symbol), "min" if value is self.time else "mm") for value in row]
        table = Listing(columns, [row], t("section_caption", name=self.member.name), summarises=True)
        # If the report printed the model without its steps, they come here.
        return [Worked((model.depth,)), table]

    def _state(self, model: TimberFire | None) -> None:
        if model is None:
            self.say(t("by_properties" if self._by_properties else "by_section"))
        else:
            self.say(t("as_before", name=model.name))
        names = [t(f"face_{face}") for face in self._faces.names]
        self.say(t("all_exposed") if len(names) == 4 else t("some_exposed", faces=names))
        if self._lined:
            self.say(t("lined"))

    @property
    def _counts(self) -> tuple[int, int]:
        """How many exposed faces shorten the width, and how many the depth."""
        return self._faces.count("left", "right"), self._faces.count("top", "bottom")

    def _survives(self) -> bool:
        section = self.member.section
        sides = section.b, getattr(self.member, "end_depth", section.h)
        for side, count in zip(sides, self._counts, strict=True):
            if not (remains := count * self.depth < side).holds:
                check(t("check_remains"), remains, ref=charring.METHOD, note=t("burnt"))
                return False
        return True

    def _sides(self, depth: Value, index: str) -> tuple[Value, Value]:
        section = self.member.section
        b, h = (
            charring.remaining_side(
                side, constant(count), depth, symbol=f"{key}_{index},fi", description=t(f"{key}_{index}")
            )
            if count
            else side
            for key, side, count in zip("bh", (section.b, section.h), self._counts, strict=True)
        )
        return b, h

    def _verify(self, section: TimberSection, reduction: Value | None, braced: bool) -> list[Check]:
        if not len(in_fire(self.member.forces, reduction)):
            return [not_checked(shared("check_fire"), shared("no_fire_forces"), ref=charring.METHOD)]
        k_mod = self._modification(section)
        if not (holds := k_mod["c"] > 0).holds:
            return [check(t("check_remains"), holds, ref=reduced_properties.METHOD, note=t("burnt"))]
        twin, piece = self._in_its_frame(reduction, braced)
        twin, forces = burning(twin, self.depth, braced), piece.forces
        self.say(t("restraints_hold" if braced else "restraints_lost"))
        if len(signed(forces, "N", -1)):
            lengths = twin.buckling_lengths
            self.say(t("buckling_lengths", y=lengths["y"], z=lengths["z"]))
        shifted = partial(off_centre, faces=self._faces, depth=self.depth, member=self.member.name)
        if shifted(forces) is not forces:
            self.say(t("eccentric"))
            piece = piece.with_forces(shifted)
        self.forces = piece.forces
        return twin.verify(section, FireStrengths(section, k_mod), piece)

    def _in_its_frame(self, reduction: Value | None, braced: bool) -> tuple[TimberMember, Piece]:
        """A stand-in for the member, and its piece with the forces of the fire."""
        member, frame = self.member, self.member.analysis
        if isinstance(frame, Frame) and frame.holds.braced and not braced:
            frame = without_bracing(frame)
            member = member.on(frame)
        if not isinstance(frame, Frame) or not can_sway(frame):
            return member, member.piece.with_forces(partial(in_fire, reduction=reduction))
        shares, burnt = charred_alike(frame, member.section, self._faces, self.depth)
        hot = frame.softened(shares, scale=None if reduction is None else reduction.si)
        self.say(t("charred_frame", name=frame.name))
        if burnt:
            self.say(t("bars_protected", bars=burnt))
        hot.state_stability(self)
        member = member.on(hot)
        # Its loads have been reduced already: only the cases are named for it.
        return member, member.piece.with_forces(
            lambda own: replace(in_fire(own, reduction), columns=own.columns)
        )

    def _modification(self, section: TimberSection) -> dict[str, Value]:
        if not self._by_properties:
            return {"c": given("k_mod,fi", constant(1), charring.t("symbol-k_mod"), ref=charring.METHOD)}
        sides, flats = map(constant, self._counts)
        b, h = section.b, section.h
        if (end := getattr(self.member, "end_depth", None)) is not None:
            # The shallowest section has the most perimeter for its area.
            h = charring.remaining_side(end, flats, self.depth, symbol="h_a,fi")
        area = section.A if h is section.h else sections.area(b, h, symbol="A_a")
        p = reduced_properties.exposed_perimeter(flats, b, sides, h)
        return {
            "m": reduced_properties.bending_factor(p, area),
            "t": reduced_properties.tension_factor(p, area),
            "c": reduced_properties.compression_factor(p, area),
        }

    def _check_notch(self) -> None:
        """The section that is needed when cold is the notched one times its utilisation."""
        notch, section = self.member.notch, self.member.section
        cold = [c for c in self.member.strength_checks if c.key in ("notch", "closed-notch", "closed_notch")]
        if notch is None:
            return
        worst = max(cold, key=lambda made: made.utilisation or 0, default=None)
        if worst is None or worst.condition is None:
            not_checked(t("check_notch_left"), t("no_cold_notch"), ref=_NOTCHES)
            return
        demand, capacity = worst.condition.args
        whole = section.b * (section.h - notch.depth)
        needed = define("A_nec", demand / capacity * whole, "cm2", t("needed_area"), ref=_NOTCHES)
        sides, flats = self._counts
        b, h = section.b - sides * self.char_depth, section.h - notch.depth - flats * self.char_depth
        left = define("A_res", b * h, "cm2", t("residual_area"), ref=_NOTCHES)
        least = define("A_min", 0.6 * needed, "cm2", t("least_area"), ref=_NOTCHES)
        check(t("check_notch_left"), least <= left, ref=_NOTCHES)

    def _check_carried(self, carries: Any) -> None:
        for item in listed(carries):
            other = item.fire if isinstance(item, TimberMember) else item
            if not isinstance(other, TimberFire | SteelFire):
                raise InputError(t("carries_what"))
            # Equal times are the usual case, and would read as a member used to the full.
            if (lasts := other.time <= self.time).holds:
                self.say(t("outlasts", name=item.name, time=other.time))
            else:
                check(t("check_outlasts", name=item.name), lasts, ref=clause("SI 6, 3"))


def check_fire(member: TimberMember, resistance: Any, *, exposed: Any = 4, **more: Any) -> TimberFire:
    """A member's `fire`, with its `exposed` faces and any other argument of `TimberFire` as `fire_<name>`."""
    if unknown := [key for key in more if key.removeprefix("fire_") not in _OPTIONS]:
        raise UsageError(t("unknown_option", names=unknown, known=[f"fire_{key}" for key in _OPTIONS]))
    with trial():
        minutes = resistance_time(resistance).number("min")
    named = {key.removeprefix("fire_"): value for key, value in more.items()}
    name = f"{member.name}, R {minutes:g}"
    return TimberFire(name, member=member, resistance=resistance, faces=exposed, **named)
