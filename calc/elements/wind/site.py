"""The place: its wind zone and its terrain."""

from typing import Any

from calc.codes.cte_se_ae import snow
from calc.codes.cte_se_ae.code import clause
from calc.codes.cte_se_ae.wind import pressure
from calc.core.checks import not_checked
from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.kinds import Length
from calc.core.refs import Ref
from calc.core.texts import Texts
from calc.core.values import Value, given

t = Texts("calc.elements.wind")

_TERRAINS = {key: name for n, name in enumerate(pressure.TERRAINS, 1) for key in (name, str(n))}
_BY_FORMULA = {"tabla": False, "fórmula": True, "table": False}


class Site:
    def __init__(
        self, element: Element, zone: Any, capital: Any, terrain: Any, exposure: Any, altitude: Any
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
        element.omit(t("omit_cliffs"))
        if altitude is None:
            if zone is not None:  # no capital comes near the limit
                element.omit(t("omit_altitude"))
        elif (high := given("H", altitude, t("altitude"), kind=Length) > pressure.GREATEST_ALTITUDE).holds:
            not_checked(t("scope"), t("too_high"), ref=clause("3.3.1"), because=high)

    def exposure(self, height: Value, index: str = "") -> Value:
        symbol = f"c_e,{index}" if index else "c_e"
        if not self._by_formula and (height <= pressure.TABULATED_HEIGHT).holds:
            return pressure.EXPOSURE.lookup("c_e", terrain=self.terrain, height=height, symbol=symbol)
        self._parameters = self._parameters or pressure.TERRAIN.row("k", "L", "Z", terrain=self.terrain)
        k, L, Z = self._parameters
        factor = pressure.roughness_factor(k, height, Z, L, symbol=f"F_{index}" if index else "")
        return pressure.exposure(factor, k, symbol=symbol)


def limit_slenderness(slenderness: Value, limit: int, ref: Ref) -> None:
    if (beyond := slenderness > limit).holds:
        name = t("scope_of", symbol=slenderness.description)
        not_checked(name, t("too_slender"), ref=ref, because=beyond)
