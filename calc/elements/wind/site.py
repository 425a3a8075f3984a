"""The place: its wind zone and its terrain."""

from typing import Any

from calc.codes.cte_se_ae import snow
from calc.codes.cte_se_ae.code import clause
from calc.codes.cte_se_ae.wind import pressure
from calc.core.checks import not_checked
from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.kinds import Length, NonNegative
from calc.core.refs import Ref
from calc.core.texts import Texts
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import options

t = Texts("calc.elements.wind")

_TERRAINS = {key: name for n, name in enumerate(pressure.TERRAINS, 1) for key in (name, str(n))}
_SURFACES = options(smooth="muy lisa", rough="rugosa", ribbed="muy rugosa")
_BY_FORMULA = {"tabla": False, "fórmula": True, "table": False}


class Site:
    def __init__(
        self,
        element: Element,
        zone: Any,
        capital: Any,
        terrain: Any,
        exposure: Any,
        altitude: Any,
        cliff: object,
    ) -> None:
        self.terrain = choice(terrain, _TERRAINS, t("terrain"))
        self._by_formula = choice(exposure, _BY_FORMULA, t("exposure_method"))
        element.heading(t("site"))
        if zone is not None:
            self.zone = choice(zone, {name: name for name in "ABC"}, t("wind_zone"))
            element.say(t("zone_given", zone=self.zone))
        elif capital is not None:
            place = pressure.capitals()[snow.town(capital)]
            self.zone = place.zone
            element.say(t("zone_doubtful" if place.doubtful else "zone_of", name=place.name, zone=place.zone))
        else:
            raise InputError(t("needs_zone"))
        element.say(t("terrain_is", grade=self.terrain, words=pressure.TERRAINS[self.terrain]))
        self.q_b = pressure.BASIC_PRESSURE.lookup("q_b", zone=self.zone)
        element.work_out(self.q_b)
        self._parameters: list[Value] = []
        self.altitude_unknown = altitude is None and zone is not None  # no capital comes near the limit
        self.too_high = False
        if altitude is not None:
            high = given("H", altitude, t("altitude"), kind=Length) > pressure.GREATEST_ALTITUDE
            if high.holds:
                self.too_high = True
                not_checked(t("scope"), t("too_high"), ref=clause("3.3.1"), because=high)
        self.cliff = None if cliff is None else given("h_c", cliff, t("cliff"), kind=NonNegative[Length])
        if self.cliff is not None and (tall := self.cliff >= pressure.GREATEST_CLIFF).holds:
            name = t("scope_of", symbol=t("cliff"))
            not_checked(name, t("cliff_too_tall"), ref=clause("3.3.3"), because=tall)

    def exposure(self, height: Value, index: str = "") -> Value:
        symbol = f"c_e,{index}" if index else "c_e"
        if self.cliff is not None and self.cliff.si:
            above = f"z_c,{index}" if index else "z_c"
            height = define(above, height + self.cliff, "m", t("above_cliff"), ref=clause("3.3.3"))
        if not self._by_formula and (height <= pressure.TABULATED_HEIGHT).holds:
            return pressure.EXPOSURE.lookup("c_e", terrain=self.terrain, height=height, symbol=symbol)
        self._parameters = self._parameters or pressure.TERRAIN.row("k", "L", "Z", terrain=self.terrain)
        k, L, Z = self._parameters
        factor = pressure.roughness_factor(k, height, Z, L, symbol=f"F_{index}" if index else "")
        return pressure.exposure(factor, k, symbol=symbol)


def friction_factor(surface: object) -> Value:
    return pressure.FRICTION.lookup("c_fr", surface=choice(surface, _SURFACES, t("surface")))


def limit_slenderness(slenderness: Value, limit: int, ref: Ref) -> None:
    if (beyond := slenderness > limit).holds:
        name = t("scope_of", symbol=slenderness.description)
        not_checked(name, t("too_slender"), ref=ref, because=beyond)
