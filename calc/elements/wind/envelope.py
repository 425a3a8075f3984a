"""What buildings and canopies share: their hypotheses, and the loads that these put on members."""

from typing import Any

from calc.codes.cte_se_ae.wind import pressure
from calc.core.element import Element
from calc.core.texts import Words
from calc.core.values import Value
from calc.elements.combinations import Action
from calc.elements.combinations.together import WindHypothesis
from calc.elements.wind.cases import BLOWS, Coefficient, WindCase
from calc.elements.wind.members import MemberWind
from calc.elements.wind.portal import PortalWind
from calc.elements.wind.shape import Shape
from calc.elements.wind.site import Site, friction_factor, t


class Envelope(Element):
    site: Site
    shape: Shape
    c_e: Value
    cases: list[WindCase]
    parapet: Value | None = None

    def __init__(self, name: str, symbol: str) -> None:
        super().__init__(name)
        self._symbol, self._pieces = symbol, dict[str, int]()

    @property
    def q_b(self) -> Value:
        return self.site.q_b

    @property
    def actions(self) -> list[Action]:
        """The hypotheses, which exclude each other."""
        return [case.action for case in self.cases]

    def zone_coefficient(self, zone: str, large: Value, small: Value) -> Coefficient:
        q_e = pressure.static_pressure(self.q_b, self.c_e, large, symbol=f"q_e,{zone}")
        return Coefficient(zone, large, small, q_e)

    def envelope_symbol(self, piece: str, index: str) -> str:
        """W_p1 and W_s1 for the first piece that asks, and so on."""
        return f"{self._symbol}_{index}{self._pieces.setdefault(piece, len(self._pieces) + 1)}"

    def _next_action(self, name: Words, direction: int | None) -> Action:
        blows = "" if direction is None else BLOWS.get(direction, "across")
        symbol = f"{self._symbol}_{len(self.cases) + 1}"
        return WindHypothesis(symbol, name, blows, made_by=self.name, listed=True)

    def _friction_factor(self, surface: Any) -> Value:
        self.heading(t("friction"))
        return friction_factor(surface)

    def purlin(
        self, name: str, *, span: Any, spacing: Any, at: Any = None, start: Any = None, zone: Any = None
    ) -> MemberWind:
        """`at` is its distance in plan from the left eave, and `start` that of its span from the front."""
        return MemberWind(name, self, "roof", span=span, spacing=spacing, at=at, start=start, zone=zone)

    def panel(self, name: str, *, area: Any, face: Any = "cubierta", zone: Any = None) -> MemberWind:
        """Cladding or a fixing. Its loads are pressures, on no width."""
        return MemberWind(name, self, face, area=area, zone=zone)

    def portal(self, name: str, *, at: Any, spacing: Any, members: Any = None) -> PortalWind:
        """The cross frame `at` a distance from the front. `members` names its bars from left to right."""
        return PortalWind(name, self, at, spacing, members)
