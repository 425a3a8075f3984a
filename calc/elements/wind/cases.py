"""A wind hypothesis: the coefficient that each patch of the envelope takes."""

from collections.abc import Sequence
from dataclasses import dataclass

from calc.codes.cte_se_ae.wind import coefficients, pressure
from calc.codes.cte_se_ae.wind.zones import Outline
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.combinations import Action
from calc.elements.combinations.actions import options
from calc.elements.wind.site import Site, t

WALLS = {0: "left", 180: "right", 90: "front", 270: "back"}
"""The windward wall for each direction."""
BLOWS = {0: "rightwards", 180: "leftwards"}
WALL_WORDS = options(left="izquierda", right="derecha", front="frontal", back="posterior")


@dataclass(frozen=True, eq=False)
class Coefficient:
    """Of one zone, for 10 m² and for 1 m², with the pressure on 10 m²."""

    zone: str
    large: Value
    small: Value
    pressure: Value


@dataclass(frozen=True, eq=False)
class Patch:
    """A roof's outline is in plan; a wall's is along the wall, with a height of one."""

    face: str
    outline: Outline
    coefficient: Coefficient


@dataclass(frozen=True, eq=False)
class WindCase:
    action: Action
    patches: Sequence[Patch]
    group: Words
    """Cases of a group share their zones, and one table."""
    internal: Value | None = None
    direction: int | None = None
    resultant_at: float | None = None
    """The structure takes the roof's resultant at this share of its width."""


def pressure_on(
    site: Site,
    c_e: Value,
    coefficient: Coefficient,
    internal: Value | None,
    area: Value,
    index: str,
    name: Words = "",
) -> Value:
    """The net pressure on a member with this area of influence."""
    about = t("coefficient_in", zone=coefficient.zone)
    large, small, symbol = coefficient.large, coefficient.small, f"c_p,{index}"
    if area.si >= coefficients.LARGE_AREA.si or large.si == small.si:
        c_p = given(symbol, large, about)
    elif area.si <= coefficients.SMALL_AREA.si:
        c_p = given(symbol, small, about)
    else:
        c_p = coefficients.coefficient_for_area(small, large, area, symbol=symbol, description=about)
    if internal is None:
        return pressure.static_pressure(site.q_b, c_e, c_p, symbol=f"q_{index}", description=name)
    outside = pressure.static_pressure(site.q_b, c_e, c_p, symbol=f"q_e,{index}")
    return pressure.net_pressure(outside, internal, symbol=f"q_{index}", description=name)
