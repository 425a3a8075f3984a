"""The greatest pressure and suction on a purlin, a rail, a post or a panel."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from calc.codes.cte_se_ae.wind.zones import TINY, within
from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError, RangeError
from calc.core.kinds import Area, Length, NonNegative, Positive
from calc.core.run import trial
from calc.core.texts import Symbol, Words
from calc.core.values import Value, define, given
from calc.elements.combinations import Action
from calc.elements.combinations.actions import options
from calc.elements.combinations.together import WindEnvelope
from calc.elements.structure.loads import Load, Uniform
from calc.elements.wind.cases import WALL_WORDS, Patch, WindCase, pressure_on
from calc.elements.wind.site import t

if TYPE_CHECKING:
    from calc.elements.wind.envelope import Envelope

_FACES = WALL_WORDS | options(roof="cubierta", walls="fachadas")
_ANYWHERE = (-1e9, 1e9)


class _Found(NamedTuple):
    net: float
    case: WindCase
    patch: Patch


class WindLoads(Element):
    """Unpacks into its loads: `loads=[own_weight, *wind]`."""

    loads: list[Load]

    def __iter__(self) -> Iterator[Load]:
        return iter(self.loads)

    @property
    def actions(self) -> list[Action]:
        return list(dict.fromkeys(load.action for load in self.loads))


def position(symbol: str, raw: Any, key: str, extent: Value) -> Value:
    found = given(symbol, raw, t(key), kind=NonNegative[Length])
    if found.si > extent.si + TINY:
        raise RangeError(t("outside", at=found, extent=extent))
    return found


class MemberWind(WindLoads):
    """The whole member takes the worst zone that it touches, so two loads envelop every hypothesis."""

    def __init__(
        self,
        name: str,
        wind: Envelope,
        face: Any,
        *,
        span: Any = None,
        spacing: Any = None,
        area: Any = None,
        at: Any = None,
        start: Any = None,
        zone: Any = None,
    ) -> None:
        super().__init__(name)
        self._wind = wind
        with self:
            self.face = choice(face, _FACES, t("face"))
            self.description = t("member_is", face=t(self.face), wind=wind.name)
            self.spacing: Value | None = None
            box = (*_ANYWHERE, *_ANYWHERE)
            if area is None:
                length = given("l", span, t("span"), kind=Positive[Length])
                self.spacing = given("s", spacing, t("spacing"), kind=Positive[Length])
                box = self._reach(length.si, self.spacing.si, at, start)
                self.area = define("A", length * self.spacing, "m2", t("area"))
            else:
                self.area = given("A", area, t("area"), kind=Positive[Area])
            touched = self._touched(box)
            chosen = self._in_zone(touched, zone)
            self.loads = []
            self.pressure, self.suction = (self._envelop(chosen, touched, index) for index in "ps")
            self.say(t("envelopes_add"))

    def _reach(self, span: float, spacing: float, at: Any, start: Any) -> tuple[float, float, float, float]:
        shape = self._wind.shape
        if self.face == "walls" and (at is not None or start is not None):
            raise InputError(t("needs_wall"))
        gable = self.face in ("front", "back")
        across = along = _ANYWHERE
        if at is not None:
            on_x = gable or self.face == "roof"
            centre = position("x" if on_x else "y", at, *self._axis(on_x)).si
            half = spacing / 2
            if self.face == "roof":
                half *= math.cos(min(abs(pitch.si) for pitch in shape.pitches))
            across = (centre - half, centre + half)
        if start is not None:
            first = position("x_0" if gable else "y_0", start, *self._axis(gable)).si
            along = (first, first + span)
        if self.face == "roof":
            return (*across, *along)
        return (*(along if at is None else across), *_ANYWHERE)

    def _axis(self, on_x: bool) -> tuple[str, Value]:
        shape = self._wind.shape
        return ("from_left", shape.width) if on_x else ("from_front", shape.length)

    def _touched(self, box: tuple[float, ...]) -> list[_Found]:
        faces = set(WALL_WORDS.values()) if self.face == "walls" else {self.face}
        with trial():
            found = [
                _Found(self._net(case, patch, "p").si, case, patch)
                for case in self._wind.cases
                for patch in case.patches
                if patch.face in faces and within(patch.outline, *box)
            ]
        if not found:
            raise InputError(t("nothing_there"))
        return found

    def _in_zone(self, touched: list[_Found], zone: object) -> list[_Found]:
        if zone is None:
            return touched
        names = sorted({found.patch.coefficient.zone for found in touched})
        wanted = choice(zone, {name: name for name in names}, t("zone"))
        self.say(t("only_zone", zone=wanted))
        return [found for found in touched if found.patch.coefficient.zone == wanted]

    def _net(self, case: WindCase, patch: Patch, index: str, name: Words = "") -> Value:
        wind = self._wind
        return pressure_on(wind.site, wind.c_e, patch.coefficient, case.internal, self.area, index, name)

    def _envelop(self, chosen: list[_Found], touched: list[_Found], index: str) -> Value | None:
        sign, title = (1, t("most_pressure")) if index == "p" else (-1, t("most_suction"))
        most = max(sign * found.net for found in chosen)
        if most <= 0:
            return None
        worst, case, patch = next(found for found in chosen if math.isclose(sign * found.net, most))
        # A hypothesis that has no such zone as the one chosen still blows on the piece.
        zoned = {found.case for found in chosen}
        shares = dict.fromkeys(self._wind.actions, 0.0)
        for found in (*chosen, *(found for found in touched if found.case not in zoned)):
            if (share := round(min(found.net / worst, 1.0), 3)) > shares[found.case.action]:
                shares[found.case.action] = share
        action = WindEnvelope(self._wind.envelope_symbol(self.name, index), title, self, shares)
        symbol = Symbol(action.symbol)
        self.say(t(f"worst_{index}", symbol=symbol, zone=patch.coefficient.zone, case=case.action.name))
        value = self._net(case, patch, index, title)
        self.loads.append(Uniform(action, value, self.spacing, "normal", name=title))
        return value
