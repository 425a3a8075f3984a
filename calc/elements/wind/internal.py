"""The internal pressures that go with a wind direction (3.3.5)."""

from collections.abc import Mapping, Sequence
from typing import Any

from calc.codes.cte_se_ae.code import clause
from calc.codes.cte_se_ae.wind import pressure
from calc.core.checks import not_checked
from calc.core.data import Entry, choice, is_mapping, listed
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
    def __init__(self, raw: Any, shape: Shape, always_open: object) -> None:
        self.areas: dict[str, Value] = {}
        self.unknown = False
        if is_mapping(raw):
            self._read(raw, shape)
        else:
            self.unknown = choice(raw, _UNKNOWN, t("openings"))
        self._always = [choice(word, WALL_WORDS, t("face")) for word in listed(always_open)]
        for wall in self._always:
            if wall not in self.areas:
                raise InputError(t("open_without_area", face=t(wall)))

    def _read(self, raw: Mapping[object, object] | Entry, shape: Shape) -> None:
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

    @property
    def states(self) -> list[tuple[str, ...]]:
        """The walls that are open: each that can be shut alone, all of them, and none."""
        closable = [wall for wall in self.areas if wall not in self._always]
        opened = [*([wall] for wall in closable), closable, []]
        found = (tuple(wall for wall in self.areas if wall in (*self._always, *each)) for each in opened)
        return list(dict.fromkeys(found))

    def coefficients(
        self, slenderness: Value, windward: str, walls: Mapping[str, Value]
    ) -> list[Value | None]:
        """One for each of `states`, or two if the openings are unknown. None is the building shut.

        `walls` has each wall's external coefficient.
        """
        if self.unknown:
            return [
                pressure.INTERNAL.lookup("c_pi", slenderness=slenderness, share=constant(n)) for n in (0, 1)
            ]
        opened = ({wall: self.areas[wall] for wall in state} for state in self.states)
        return [_coefficient(areas, slenderness, windward, walls) if areas else None for areas in opened]


def _coefficient(
    areas: Mapping[str, Value], slenderness: Value, windward: str, walls: Mapping[str, Value]
) -> Value:
    largest = max(areas, key=lambda wall: areas[wall].si)
    others = [size for wall, size in areas.items() if wall != largest]
    ratio = areas[largest] / total(others) if others else constant(3)
    if (ratio >= 2).holds:
        factor = pressure.DOMINANT_WALL.lookup("factor", ratio=ratio)
        return define("c_pi", factor * walls[largest], "", t("internal"), ref=clause("3.3.5"))
    share = total(size for wall, size in areas.items() if wall != windward) / total(areas.values())
    return pressure.INTERNAL.lookup("c_pi", slenderness=slenderness, share=share)


def extremes(coefficients: Sequence[Value | None]) -> list[Value | None]:
    """The greatest and the least. Every load is linear in c_pi, so no other can govern."""
    sizes = [0.0 if c_pi is None else c_pi.si for c_pi in coefficients]
    kept = {sizes.index(max(sizes)), sizes.index(min(sizes))}
    return [coefficients[index] for index in sorted(kept)]
