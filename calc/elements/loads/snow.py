"""Snow on a roof of one or two slopes, with its asymmetric cases, valleys and drifts."""

from typing import Any

from calc.codes.cte_se_ae import slopes, snow
from calc.codes.cte_se_ae.code import t as code_text
from calc.core.data import choice, flag, listed, located
from calc.core.element import Element, Listing
from calc.core.errors import InputError, RangeError
from calc.core.functions import maximum
from calc.core.kinds import Length, NonNegative, Positive, Pressure
from calc.core.systems import shown_unit
from calc.core.texts import Symbol, Words
from calc.core.values import Value, define, given
from calc.elements.combinations import Action
from calc.elements.combinations.actions import options, subscripted
from calc.elements.loads.clauses import snow_clauses
from calc.elements.loads.common import edge_load, t
from calc.elements.structure.loads import Edge, Load, Uniform

_EXPOSURES = options(normal="normal", sheltered="protegida", exposed="expuesta")
_ROOFS = options(duopitch="dos aguas", monopitch="un agua", flat="plana")
_ROOFS |= {"a dos aguas": "duopitch", "a un agua": "monopitch"}
_SIDES = {"izquierdo": 0, "izquierda": 0, "left": 0, "derecho": 1, "derecha": 1, "right": 1}


class Snow(Element):
    """The place is a `capital`, or an `altitude` with its `zone` or a known `ground_load`.

    `slope` is one pitch, or the left and the right one. `retained` says that snow cannot slide off.
    """

    def __init__(
        self,
        name: str,
        *,
        capital: Any = None,
        zone: Any = None,
        altitude: Any = None,
        ground_load: Any = None,
        slope: Any = None,
        roof: Any = None,
        exposure: Any = "normal",
        retained: Any = False,
        symbol: str = "S",
    ) -> None:
        super().__init__(name)
        with self:
            self._locate(capital, zone, altitude, ground_load)
            self.ground = self.s_k
            exposure = choice(exposure, _EXPOSURES, t("exposure"))
            if exposure != "normal":
                factor = given("k_e", snow.EXPOSURE[exposure], t(exposure), ref=snow.LOAD)
                self.ground = snow.exposed_load(factor, self.s_k)
            pitches = listed(slope)
            self.roof = choice(roof, _ROOFS, t("roof")) if roof is not None else None
            self.roof = self.roof or ("duopitch" if pitches else "flat")
            if len(pitches) not in {"flat": (0, 1), "monopitch": (1,), "duopitch": (1, 2)}[self.roof]:
                raise InputError(t("slope_count"))
            self._shape(pitches, flag(retained))
            self._distribute(symbol)
            self.ice: Value | None = None
            if (self.altitude > snow.HIGH_ALTITUDE).holds:
                self.ice = snow.ice_load(self.mu, self.ground)
            is_sloping = any(alpha.si for alpha in self.pitches)
            sheds = any(mu.si < 1 for mu in self.factors)
            self.account(*snow_clauses(retained=flag(retained) and is_sloping, sheds=sheds))

    def _locate(self, capital: Any, zone: Any, altitude: Any, ground_load: Any) -> None:
        ways = sum(way is not None for way in (capital, zone, ground_load))
        if ways != 1 or (capital is None) == (altitude is None):
            raise InputError(t("snow_place"))
        self.capital: str | None = None
        if capital is not None:
            row, self.capital = snow.capital(capital), snow.town(capital)
            self.altitude, self.s_k = snow.CAPITALS.row("altitude", "s_k", capital=row)
            return
        self.altitude = given("H", altitude, code_text("altitude"), kind=NonNegative[Length])
        if zone is None:
            self.s_k = given("s_k", ground_load, code_text("symbol-s_k"), kind=Positive[Pressure])
            return
        number = snow.zone(zone)
        with located(altitude):
            try:
                self.s_k = snow.ZONES.lookup("s_k", zone=number, altitude=self.altitude)
            except RangeError as error:
                raise RangeError(t("give_ground_load", cause=error.message)) from None

    def _shape(self, pitches: list[Any], retained: bool) -> None:
        marks = ("1", "2") if len(pitches) == 2 else ("",)
        self.pitches = [
            slopes.pitch(raw, subscripted("alpha", n)) for raw, n in zip(pitches, marks, strict=False)
        ]
        if retained or not pitches:
            self.factors = [given("mu", 1, t("retained" if retained else "flat_factor"), ref=snow.SHAPE)]
            marks = ("",)
        else:
            self.factors = [
                snow.shape_factor(alpha, symbol=subscripted("mu", n))
                for alpha, n in zip(self.pitches, marks, strict=True)
            ]
        self.pressures = [
            snow.snow_load(mu, self.ground, symbol=subscripted("q_n", n))
            for mu, n in zip(self.factors, marks, strict=True)
        ]
        self.mu = max(self.factors, key=lambda mu: mu.si)
        self.pressure = max(self.pressures, key=lambda q: q.si)

    def _distribute(self, symbol: str) -> None:
        """`cases` gives each action's load on the left slope and on the right one."""

        def action(symbol: str, name: Words) -> Action:
            return Action(symbol, name, "nieve", altitude=self.altitude, made_by=self.name)

        left, right = self.pressures[0], self.pressures[-1]
        if self.roof != "duopitch" or not self.pressure.si:
            self.cases = {action(symbol, self.name): (left, right)}
        else:
            halves = [snow.lightened_load(q, symbol=f"{q.symbol},a") for q in self.pressures]
            spreads = {"even": (left, right), "on_left": (left, halves[-1]), "on_right": (halves[0], right)}
            self.cases = {
                action(subscripted(symbol, str(n)), t(f"snow_{key}")): pair
                for n, (key, pair) in enumerate(spreads.items(), 1)
            }
            for uneven in list(self.cases)[1:]:
                uneven.is_uneven = True
            columns = [t("case"), t("spread"), (t("left_slope"), "kN/m2"), (t("right_slope"), "kN/m2")]
            rows = [[Symbol(a.symbol), a.name, *pair] for a, pair in self.cases.items()]
            self.show(Listing(columns, rows, t("snow_cases")))
        self.actions = list(self.cases)
        self.action = self.actions[0]

    def _side(self, side: Any) -> int:
        if side is not None:
            return -choice(side, _SIDES, t("side"))
        if len(self.pressures) == 2:
            raise InputError(t("needs_side"))
        return 0

    def loads(self, width: Any = None, *, on: Any = None, side: Any = None) -> list[Load]:
        """Every case, on a member of one slope that carries `width` in plan, with the ice on its tips."""
        index, edge = self._side(side), None if self.ice is None else Edge(self.ice)
        return [
            Uniform(action, pair[index], width, "proyectada", name=action.name, on=on, edge=edge)
            for action, pair in self.cases.items()
            if pair[index].si
        ]

    def frame_loads(self, width: Any, *, left: Any, right: Any) -> list[Load]:
        """Every case, on the members that `left` and `right` name."""
        return [*self.loads(width, on=left, side="left"), *self.loads(width, on=right, side="right")]

    def edge_loads(self, width: Any = None, *, at: Any = None, on: Any = None) -> list[Load]:
        """The ice on an overhang's edge, in every case; none up to 1000 m."""
        return [] if self.ice is None else [edge_load(a, self.ice, width, at, on) for a in self.actions]

    def valley(self, name: str, *, other_slope: Any, same_way: Any = False, side: Any = None) -> "Strip":
        """Where this slope ends on another that faces it, or that falls the `same_way`."""
        index = self._side(side)
        with Strip(name, self) as strip:
            if not self.pitches:
                raise InputError(t("slope_count"))
            other = slopes.pitch(other_slope, "alpha_l", t("other_pitch"))
            if flag(same_way):
                mu = snow.shape_factor(other, symbol="mu_l", description=t("lower_factor"))
            elif self.factors[index].si < 1:
                raise InputError(t("valley_retains"))
            else:
                mu = snow.valley_factor(snow.valley_angle(self.pitches[index], other))
            strip.pressure = snow.snow_load(mu, self.ground, symbol="q_n,l", description=t("in_valley"))
            extra = maximum(strip.pressure - self.pressures[index], 0)
            strip.extra = define("q_n,ad", extra, shown_unit("kN/m2"), t("extra"), ref=snow.SHAPE)
        return strip

    def drift(self, name: str, *, from_slope: Any, length: Any, side: Any = None) -> "Strip":
        """What a higher slope, `length` long in plan, sheds on this roof. It adds to this roof's own snow."""
        index = self._side(side)
        with Strip(name, self) as strip:
            upper = slopes.pitch(from_slope, "alpha_s", t("upper_pitch"))
            mu = snow.shape_factor(upper, symbol="mu_s", description=t("upper_factor"))
            run = given("L", length, code_text("shed_load-L"), kind=Positive[Length])
            shed = snow.shed_load(mu, run, self.ground)
            strip.line_load = snow.drift_load(self.factors[index], shed)
            unit = shown_unit("kN/m2")
            strip.extra = define("q_n,ad", strip.line_load / snow.STRIP, unit, t("extra"), ref=snow.DRIFT)
            whole = self.pressures[index] + strip.extra
            strip.pressure = define("q_n,t", whole, unit, t("with_drift"), ref=snow.DRIFT)
            if (shed > strip.line_load).holds:
                strip.omit(t("omit_further_drift"))
        return strip


class Strip(Element):
    """The 2 m beside a valley or a step: `pressure` in all, of which `extra` is over the slope's own snow."""

    pressure: Value
    extra: Value
    line_load: Value

    def __init__(self, name: str, roof: Snow) -> None:
        super().__init__(name)
        self.actions, self.width = roof.actions, snow.STRIP

    def loads(self, width: Any = None, *, start: Any = None, end: Any = None, on: Any = None) -> list[Load]:
        """The extra load, in every snow case, on the part of a member that lies in the strip."""
        return [Uniform(a, self.extra, width, "proyectada", start, end, self.name, on) for a in self.actions]
