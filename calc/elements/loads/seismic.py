"""Whether NCSE-02 applies. Where it does, the seismic analysis stays NO COMPROBADO."""

import re
from typing import Any

from calc.codes.cte_se_ae import snow
from calc.codes.ncse02 import scope
from calc.core.data import Entry, choice, flag, located
from calc.core.element import Element
from calc.core.errors import InputError, RangeError
from calc.core.kinds import Count, NonNegative, Number, Positive, kind_of
from calc.core.texts import Words
from calc.core.units import NO_UNIT
from calc.core.values import Value, given, of_kind, read_operand
from calc.elements.combinations.actions import options
from calc.elements.loads.common import t

_IMPORTANCES = options(moderate="moderada", normal="normal", special="especial")
_BELOW_THE_MAP = re.compile(r"\s*<\s*0[.,]040*\s*[·*]?\s*g?\s*")
"""All that Anejo 1 says of a town that it does not list."""


class Seismic(Element):
    """The site is a `capital` or an `acceleration`, as `0,04 g`. `braced` frames need their `floors`."""

    def __init__(
        self,
        name: str,
        *,
        importance: Any,
        acceleration: Any = None,
        capital: Any = None,
        braced: Any = False,
        floors: Any = None,
        design_acceleration: Any = None,
    ) -> None:
        super().__init__(name)
        with self:
            self.importance = choice(importance, _IMPORTANCES, t("importance"))
            self.description = t(f"importance_{self.importance}")
            if (acceleration is None) == (capital is None):
                raise InputError(t("seismic_place"))
            if capital is None and _BELOW_THE_MAP.fullmatch(str(acceleration)):
                self.acceleration = None
                scope.stated_low()
                return
            town = "" if capital is None else snow.town(capital)
            self.acceleration = (
                scope.basic_acceleration(town)
                if town
                else _in_g("a_b", acceleration, t("basic_acceleration"))
            )
            count = None if floors is None else given("n", floors, t("floors"), kind=Positive[Count])
            if flag(braced) and count is None:
                raise InputError(t("needs_floors"))
            design = None
            if design_acceleration is not None:
                design = _in_g("a_c", design_acceleration, t("design_acceleration"))
            if self.acceleration is None:
                scope.unlisted(town)
                return
            scope.applicability(self.acceleration, self.importance, count if flag(braced) else None, design)
            if (self.acceleration >= scope.LOW).holds:
                self.omit(t("omit_unstable_ground"))


def _in_g(symbol: str, raw: Any, description: Words) -> Value:
    """The g is no unit of ours, since it could be taken for grams."""
    with located(raw):
        if isinstance(raw, Entry | str):
            number = read_operand(re.sub(r"\s*[·*]?\s*g\s*$", "", str(raw)), None)
            key = raw.place.key if isinstance(raw, Entry) else ""
            value = Value(
                symbol, of_kind(number, kind_of(NonNegative[Number])), NO_UNIT, description, key=key
            )
            given(symbol, value)
        else:
            value = given(symbol, raw, description, kind=NonNegative[Number])
        if (value >= 1).holds:
            raise RangeError(t("not_in_g"))
    return value
