"""Beams of several spans, by the solver."""

from typing import Any

from calc.core.data import choice, listed
from calc.core.errors import InputError
from calc.core.kinds import Length, Positive
from calc.core.values import given
from calc.elements.combinations.actions import options
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import t

_END = options(pinned="articulado", fixed="empotrado")


class ContinuousBeam(StraightBeam):
    """`spans` are lengths. Imposed loads are patterned; `pattern` lists other actions, or is False."""

    def __init__(
        self,
        name: str,
        *,
        spans: Any,
        section: Any,
        loads: Any,
        combinations: Any,
        left: Any = "articulado",
        right: Any = "articulado",
        overhang: Any = None,
        left_overhang: Any = None,
        own_weight: Any = True,
        slope: Any = None,
        incline: Any = None,
        ties: Any = None,
        pattern: Any = True,
        E: Any = None,
        G: Any = None,
        shear: Any = False,
        seat: Any = "inclinado",
    ) -> None:
        super().__init__(name)
        with self:
            lengths = [
                given(f"L_{number}", raw, t("span_number", number=number), kind=Positive[Length])
                for number, raw in enumerate(listed(spans), start=1 + (left_overhang is not None))
            ]
            if not lengths:
                raise InputError(t("no_spans"))
            ends = choice(left, _END, t("supports")), choice(right, _END, t("supports"))
            self._lay_out(lengths, ends, left_overhang, overhang)
            self._analyse(
                section, loads, combinations, own_weight, slope, incline, ties, pattern, E, G, shear, seat
            )
            self.description = t("beam_is", kind=t("kind_continuous"), section=self._stiffness.name)
            self._state(t("by_solver"), solved=True)
