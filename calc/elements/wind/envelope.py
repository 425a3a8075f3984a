"""What buildings and canopies share: their hypotheses, and the loads that these put on members."""

from typing import Any

from calc.codes.cte_se_ae.wind import pressure
from calc.core.data import choice
from calc.core.element import Element
from calc.core.texts import Words
from calc.core.values import Value
from calc.elements.combinations import Action
from calc.elements.combinations.actions import options
from calc.elements.wind.cases import Coefficient, WindCase
from calc.elements.wind.members import MemberWind
from calc.elements.wind.portal import PortalWind
from calc.elements.wind.shape import Shape
from calc.elements.wind.site import Site, t

_SURFACES = options(smooth="muy lisa", rough="rugosa", ribbed="muy rugosa")


class Envelope(Element):
    site: Site
    shape: Shape
    c_e: Value
    cases: list[WindCase]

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

    def _next_action(self, symbol: str, name: Words) -> Action:
        return Action(f"{symbol}_{len(self.cases) + 1}", name, "viento", listed_in=self.name)

    def _friction_factor(self, surface: Any) -> Value:
        self.heading(t("friction"))
        return pressure.FRICTION.lookup("c_fr", surface=choice(surface, _SURFACES, t("surface")))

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
