"""EAV-5: a rolled beam, chosen by its moment and then by its deflection."""

from collections.abc import Sequence
from typing import Any

from calc import catalog
from calc.catalog import Profile
from calc.codes.nte_eav.sizing import coefficients as co
from calc.codes.nte_eav.sizing.elastic import BAR, end_moments, solve
from calc.core.checks import check, not_checked
from calc.core.data import choice, flag, listed, located
from calc.core.element import Element, Listing
from calc.core.errors import InputError, RangeError
from calc.core.expr import Constant
from calc.core.functions import constant, maximum, total
from calc.core.kinds import Length, Moment, Number, Positive
from calc.core.refs import MECHANICS
from calc.core.run import trial
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.units import NO_UNIT
from calc.core.values import Value, define, given
from calc.elements.nte_eav.sizing import stiffness
from calc.elements.nte_eav.sizing.loads import applied, entries, inputs, read_loads, t

_FAMILIES = {name: name for name in co.DEPTHS}


class NteBeam(Element):
    """Loads act downwards and, like the end moments, are unfactored. Hogging moments are negative.

    A cantilever has its root on the left. The shears and moments that it exposes are factored, and a
    shear is negative where the end lifts. `designation` is empty if the beam does not pass.
    """

    def __init__(
        self,
        name: str,
        *,
        span: Any,
        carries_wall: Any,
        uniform: Any = None,
        point: Any = None,
        loads: Any = (),
        left_moment: Any = None,
        right_moment: Any = None,
        load_factor: Any = 1.5,
        factored_left_moment: Any = None,
        factored_right_moment: Any = None,
        cantilever: Any = False,
        adjacent_span: Any = None,
        adjacent_loads: Any = (),
        adjacent_moment: Any = None,
        families: Any = tuple(co.DEPTHS),
        max_depth: Any = None,
        profile: Any = None,
    ) -> None:
        super().__init__(name)
        self.designation = ""
        with self:
            self.carries_wall, self.cantilever = flag(carries_wall), flag(cantilever)
            self.span = given("L", span, t("span"), kind=Positive[Length])
            raws = [("uniform", uniform), ("tip" if self.cantilever else "centre", point)]
            self._loads = read_loads([*(r for r in raws if r[1] is not None), *entries(loads)], self.span)
            if not self._loads:
                raise InputError(t("no_loads"))
            self._factor = given("gamma_f", load_factor, t("load_factor"), kind=Positive[Number])
            if self._factor.si < 1:
                with located(load_factor):
                    raise RangeError(t("small_factor"))
            self._modulus = given("E", co.MODULUS, t("modulus"), ref=co.table(3))
            self._strength = given("sigma_u", co.STRENGTH, t("strength"), ref=co.table(1))
            self._max_depth = None
            if max_depth is not None:
                self._max_depth = given("H_max", max_depth, t("max_depth"), kind=Positive[Length])
            adjacent = self._read_adjacent(adjacent_span, adjacent_loads, adjacent_moment)
            moments = (left_moment, right_moment, factored_left_moment, factored_right_moment)
            if not self.cantilever:
                self._as_span(*moments)
            elif any(moment is not None for moment in moments):
                raise InputError(t("cantilever_moments"))
            else:
                self._as_cantilever(adjacent)
            self.heading(t("choice"))
            self.profile = self._choose(families) if profile is None else _listed(profile)
            self.description = t("description", profile=self.profile.name)
            self._verify()
            self.omit(t("omit_buckling"), t("omit_web"), t("omit_weight"), t("omit_steel"))
            if self.verdict.acceptable:
                depth, length = self.profile.figure("h"), self.span.number("mm")
                self.designation = f"EAV-5 {self.profile.family}-{depth:.0f}-{length:.0f}"
                self.say(t("designation", text=self.designation))

    def _read_adjacent(self, span: Any, loads: Any, moment: Any) -> stiffness.Adjacent | None:
        raws = entries(loads)
        if span is None and not raws and moment is None:
            return None
        if span is None or not self.cantilever:
            raise InputError(t("adjacent_needs_span"))
        length = given("L_c", span, t("adjacent_span"), kind=Positive[Length])
        behind = read_loads(raws, length, len(self._loads) + 1)
        return stiffness.Adjacent(length, behind, _moment("M_c", moment, t("adjacent_moment")))

    def _as_span(self, left: Any, right: Any, factored_left: Any, factored_right: Any) -> None:
        L, gamma, loads = self.span, self._factor, self._loads
        ends = _moment("M_I", left, t("left_moment")), _moment("M_D", right, t("right_moment"))
        self.heading(t("forces"))
        self.left_moment = M_I = self._factored(ends[0], factored_left, t("left_factored"))
        self.right_moment = M_D = self._factored(ends[1], factored_right, t("right_factored"))
        turning = gamma * total(load.moment for load in loads)
        turning = turning + M_I if M_I.si else turning
        turning = turning - M_D if M_D.si else turning
        self.right_shear = _step("T_D*", turning / L, "Mp", t("right_shear"))
        weight = gamma * total(load.resultant for load in loads)
        self.left_shear = _step("T_I*", weight - self.right_shear, "Mp", t("left_shear"))
        diagram = solve(L.si, [applied(loads, gamma.si) + end_moments(M_I.si, M_D.si)]).diagram(BAR, "M")
        used, most = [*inputs(loads), L, gamma, M_I, M_D], diagram.extremes().most[0]
        self.moment = solved("M_V*", most, "Mp·m", t("span_moment"), used, source=t("by_statics"))
        if M_I.si or M_D.si:
            greatest = maximum(abs(M) for M in (self.moment, M_I, M_D) if M.si)
            self.moment = _step("M*", greatest, "Mp·m", t("moment"))
        greater = maximum(abs(self.left_shear), abs(self.right_shear))
        self.shear = _step("T*", greater, "Mp", t("shear"))
        self._open_deflection(stiffness.case_of(*ends))
        n = co.span_ratio(L)
        k = co.wall_factor(L) if self.carries_wall else given("k", 1, t("no_wall"), ref=co.CONDITIONS)
        self.deflection_limit = define("delta_lim", L / (n * k), "mm", t("limit"))
        self.least_inertia, self.exact_inertia = stiffness.span_inertias(loads, L, *ends, n, k, self._modulus)

    def _factored(self, moment: Value, raw: Any, words: Words) -> Value:
        symbol = f"{moment.symbol}*"
        if raw is None and moment.si:
            return _step(symbol, self._factor * moment, "Mp·m", words)
        factored = _moment(symbol, raw, words)
        if factored.si * moment.si < moment.si**2 * (1 - 1e-9) or (factored.si and not moment.si):
            with located(raw):
                raise RangeError(t("bad_factored", factored=str(factored), moment=str(moment)))
        return factored

    def _as_cantilever(self, adjacent: stiffness.Adjacent | None) -> None:
        L, gamma, loads = self.span, self._factor, self._loads
        self.heading(t("forces"))
        root = _step("M_I", -total(load.moment for load in loads), "Mp·m", t("root_moment"))
        self.left_moment = _step("M_I*", gamma * root, "Mp·m", t("left_factored"))
        weight = gamma * total(load.resultant for load in loads)
        self.shear = self.left_shear = _step("T_I*", weight, "Mp", t("left_shear"))
        with self.tabulated():
            self.right_moment = _moment("M_D*", None, t("right_factored"))
            self.right_shear = given("T_D*", constant(0, "Mp"), t("right_shear"))
        self.moment = _step("M*", abs(self.left_moment), "Mp·m", t("moment"))
        self._open_deflection("cantilever" if adjacent is None else "overhang")
        if self.carries_wall:
            self.say(t("wall_on_cantilever"))
        if adjacent is not None:
            self.omit(t("omit_adjacent"))
        n = given("n", co.CANTILEVER_RATIO, t("cantilever_ratio"), ref=co.table(12))
        self.deflection_limit = define("delta_lim", L / n, "mm", t("limit"))
        needs = stiffness.cantilever_inertias(loads, L, root, adjacent, n, self._modulus)
        self.least_inertia, self.exact_inertia = needs

    def _open_deflection(self, case: str) -> None:
        self.case = case
        self.heading(t("stiffness"))
        self.say(t(f"case_{case}"))
        self.say(t("coefficients"))

    def _resists(self, section: Profile) -> bool:
        with trial():
            return bool((self.moment <= co.moment_capacity(self._strength, _copy(section).W_strong)).holds)

    def _passes(self, section: Profile) -> bool:
        with trial():
            section = _copy(section)
            stiff = section.I_strong >= maximum(self.least_inertia, self.exact_inertia)
            shear = self.shear <= co.shear_capacity(self._strength, section.h, section.t_f, section.t_w)
            return self._resists(section) and bool(stiff.holds and shear.holds and self._fits(section))

    def _fits(self, section: Profile) -> bool:
        return self._max_depth is None or section.figure("h") <= self._max_depth.number("mm") + 1e-6

    def _choose(self, families: Any) -> Profile:
        names = [choice(name, _FAMILIES, t("family")) for name in listed(families)]
        if not names:
            raise InputError(t("no_family"))
        series = {name: co.profiles(name) for name in names}
        self.by_moment = {name: next(filter(self._resists, found), None) for name, found in series.items()}
        self.candidates = {name: next(filter(self._passes, found), None) for name, found in series.items()}
        rows = [[name, *_cells(self.by_moment[name]), *_cells(self.candidates[name])] for name in series]
        figures = [(t("weight"), ""), (t("inertia"), "")]
        self.show(
            Listing([t("series"), t("by_moment"), *figures, t("by_all"), *figures], rows, t("candidates"))
        )
        if passing := [section for section in self.candidates.values() if section is not None]:
            lightest = min(passing, key=lambda section: section.figure("mass"))
            self.say(t("adopted", profile=lightest.name))
            return _copy(lightest)
        every = [section for found in series.values() for section in found]
        stiffest = max(list(filter(self._fits, every)) or every[:1], key=lambda s: s.figure("I_strong"))
        self.say(t("none_passes", profile=stiffest.name))
        return _copy(stiffest)

    def _verify(self) -> None:
        section = self.profile
        check(
            t("check_moment"),
            self.moment <= co.moment_capacity(self._strength, section.W_strong),
            ref=co.table(1),
        )
        sizes = (section.named("h", "H", t("depth")), section.t_f, section.t_w)
        check(t("check_shear"), self.shear <= co.shear_capacity(self._strength, *sizes), ref=MECHANICS)
        a = section.named("I_strong", "a", t("a"))
        check(t("check_condition"), a >= self.least_inertia, ref=co.CONDITIONS)
        if self.exact_inertia.si > 1.001 * self.least_inertia.si:
            self.say(t("exact_governs"))
        self.deflection = stiffness.deflection(self.exact_inertia, a, self.deflection_limit)
        check(t("check_deflection"), self.deflection <= self.deflection_limit, ref=MECHANICS)
        if self._max_depth is not None:
            check(t("check_depth"), sizes[0] <= self._max_depth)
        if (beyond := self.span > co.LONGEST_SPAN).holds:
            not_checked(t("check_scope"), t("too_long"), ref=co.table(3), because=beyond)


def _listed(raw: Any) -> Profile:
    section = catalog.profile(raw)
    if section.family not in co.DEPTHS:
        with located(raw):
            raise InputError(t("other_family", profile=section.name))
    return section


def _copy(section: Profile) -> Profile:
    """A profile keeps the values read from it, and those of a trial must not reach the memoria."""
    return section.with_axes("yz")


def _cells(section: Profile | None) -> Sequence[Any]:
    if section is None:
        return [None] * 3
    figures = (("mass", 1), ("I_strong", 0))
    return [section.name, *(Constant(section.figure(key), NO_UNIT, decimals) for key, decimals in figures)]


def _moment(symbol: str, raw: Any, words: Words) -> Value:
    return given(symbol, constant(0, "Mp·m") if raw is None else raw, words, kind=Moment)


def _step(symbol: str, expression: Any, unit: str, words: Words) -> Value:
    return define(symbol, expression, shown_unit(unit), words, ref=MECHANICS)
