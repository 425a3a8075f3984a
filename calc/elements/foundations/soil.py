"""What the geotechnical study says of the ground under a footing."""

from __future__ import annotations

from dataclasses import dataclass

from calc.core.errors import InputError
from calc.core.kinds import Angle, Positive, Pressure
from calc.core.values import Value, given
from calc.elements.foundations.common import t


@dataclass(frozen=True)
class Soil:
    allowable: Value | None
    ultimate: Value | None
    friction: Value | None
    undrained: Value | None
    inclined: Value | None
    """The allowable pressure with the inclination of the load already in it."""

    @classmethod
    def read(
        cls, allowable: object, ultimate: object, friction: object, undrained: object, inclined: object
    ) -> Soil:
        if (allowable is None) == (ultimate is None):
            raise InputError(t("one_pressure"))

        def pressure(symbol: str, raw: object, key: str) -> Value | None:
            return None if raw is None else given(symbol, raw, t(key), kind=Positive[Pressure])

        return cls(
            pressure("q_adm", allowable, "allowable"),
            pressure("q_h", ultimate, "ultimate"),
            None if friction is None else given("phi'", friction, t("friction"), kind=Positive[Angle]),
            pressure("c_u", undrained, "undrained"),
            pressure("q_adm,i", inclined, "allowable_inclined"),
        )
