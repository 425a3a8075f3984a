"""The greatest pressure and suction on a purlin, a rail, a post or a panel."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from calc.codes.cte_se_ae.wind.zones import TINY, within
from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError, RangeError
from calc.core.kinds import Area, Length, NonNegative, Positive
from calc.core.run import trial
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.combinations import Action
from calc.elements.combinations.actions import options
from calc.elements.structure.loads import Load, Uniform
from calc.elements.wind.cases import WALL_WORDS, Patch, WindCase, pressure_on
from calc.elements.wind.site import t

if TYPE_CHECKING:
    from calc.elements.wind.envelope import Envelope

_FACES = WALL_WORDS | options(roof="cubierta", walls="fachadas")
_ANYWHERE = (-1e9, 1e9)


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
    """The whole member takes the worst zone that it touches, so two hypotheses envelop all the others."""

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
            ranked = self._ranked(box, zone)
            self.loads = []
            self.pressure = self._envelop(
                [found for found in ranked[::-1] if found[0] > 0], "p", "most_pressure"
            )
            self.suction = self._envelop([found for found in ranked if found[0] < 0], "s", "most_suction")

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

    def _ranked(self, box: tuple[float, ...], zone: Any) -> list[tuple[float, WindCase, Patch]]:
        faces = set(WALL_WORDS.values()) if self.face == "walls" else {self.face}
        touched = [
            (case, patch)
            for case in self._wind.cases
            for patch in case.patches
            if patch.face in faces and within(patch.outline, *box)
        ]
        if not touched:
            raise InputError(t("nothing_there"))
        if zone is not None:
            names = sorted({patch.coefficient.zone for _, patch in touched})
            wanted = choice(zone, {name: name for name in names}, t("zone"))
            touched = [(case, patch) for case, patch in touched if patch.coefficient.zone == wanted]
            self.say(t("only_zone", zone=wanted))
        with trial():
            found = [(self._net(case, patch, "p").si, case, patch) for case, patch in touched]
        return sorted(found, key=lambda item: item[0])

    def _net(self, case: WindCase, patch: Patch, index: str, name: Words = "") -> Value:
        wind = self._wind
        return pressure_on(wind.site, wind.c_e, patch.coefficient, case.internal, self.area, index, name)

    def _envelop(self, ranked: list[tuple[float, WindCase, Patch]], index: str, title: str) -> Value | None:
        if not ranked:
            return None
        worst = [(case, patch) for value, case, patch in ranked if math.isclose(value, ranked[0][0])]
        # Two loads under one action would cancel, so the second always goes under another.
        case, patch = min(
            worst, key=lambda found: (found[0].action in self.actions, self._wind.cases.index(found[0]))
        )
        action = next(a for a in (case.action, *self._wind.actions) if a not in self.actions)
        self.say(t(f"worst_{index}", zone=patch.coefficient.zone, case=case.action.name))
        value = self._net(case, patch, index, t(title))
        self.loads.append(Uniform(action, value, self.spacing, "normal", name=t(title)))
        return value
