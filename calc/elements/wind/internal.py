"""The internal pressures that go with a wind direction (3.3.5)."""

from collections.abc import Mapping
from typing import Any

from calc.codes.cte_se_ae.code import clause
from calc.codes.cte_se_ae.wind import pressure
from calc.core.checks import not_checked
from calc.core.data import choice, is_mapping
from calc.core.errors import InputError
from calc.core.functions import constant, total
from calc.core.kinds import Area, NonNegative
from calc.core.values import Value, define, given
from calc.elements.wind.cases import WALL_WORDS
from calc.elements.wind.shape import Shape
from calc.elements.wind.site import t

_UNKNOWN = {"desconocidos": True, "unknown": True, "ninguno": False, "none": False}
_MOST_OPEN = 0.3


class Openings:
    def __init__(self, raw: Any, shape: Shape) -> None:
        self.areas: dict[str, Value] = {}
        self.unknown = False
        if not is_mapping(raw):
            self.unknown = choice(raw, _UNKNOWN, t("openings"))
            return
        mostly_open = 0
        for n, (word, size) in enumerate(raw.items(), 1):
            wall = choice(word, WALL_WORDS, t("face"))
            found = given(f"A_h,{n}", size, t("openings_in", face=t(wall)), kind=NonNegative[Area])
            left, right = (height * shape.length.si for height in shape.post_heights())
            whole = {"left": left, "right": right}.get(wall, float(shape.gable.si))
            if found.si > whole or wall in self.areas:
                raise InputError(t("bad_opening", face=t(wall)))
            mostly_open += found.si > _MOST_OPEN * whole
            if found.si:
                self.areas[wall] = found
        if mostly_open > 1:
            not_checked(t("closed_model"), t("too_open"), ref=clause("3.3.5"))

    @property
    def matter(self) -> bool:
        return self.unknown or bool(self.areas)

    def coefficients(
        self, slenderness: Value, windward: str, walls: Mapping[str, Value]
    ) -> list[Value | None]:
        """`walls` has each wall's external coefficient. None is the building with its openings shut."""
        if self.unknown:
            return [
                pressure.INTERNAL.lookup("c_pi", slenderness=slenderness, share=constant(n)) for n in (0, 1)
            ]
        if not self.areas:
            return [None]
        largest = max(self.areas, key=lambda wall: self.areas[wall].si)
        others = [size for wall, size in self.areas.items() if wall != largest]
        ratio = self.areas[largest] / total(others) if others else constant(3)
        if (ratio >= 2).holds:
            factor = pressure.DOMINANT_WALL.lookup("factor", ratio=ratio)
            return [
                define("c_pi", factor * walls[largest], "", t("internal"), ref=clause("3.3.5")),
                None,
            ]
        share = total(size for wall, size in self.areas.items() if wall != windward) / total(
            self.areas.values()
        )
        return [pressure.INTERNAL.lookup("c_pi", slenderness=slenderness, share=share), None]
