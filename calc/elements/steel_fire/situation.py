"""The forces on a member during a fire, whatever its material."""

from dataclasses import replace
from typing import Any

from calc.analysis.forces import COMPONENTS, Forces
from calc.codes.cte_si.code import clause
from calc.core.errors import RangeError
from calc.core.kinds import Number, Positive
from calc.core.values import Value, given
from calc.elements.steel_fire.exposure import t


def reduction_factor(raw: Any) -> Value:
    factor = given("eta_fi", raw, t("reduction"), kind=Positive[Number], ref=clause("SI 6, 5.5"))
    if factor.si > 1:
        raise RangeError(t("reduction_range"))
    return factor


def scaled(forces: Forces, factor: float) -> Forces:
    if factor == 1:
        return forces
    columns = {
        key: column * factor if key in COMPONENTS else column for key, column in forces.columns.items()
    }
    return replace(forces, columns=columns, derive=None)


def in_fire(forces: Forces, reduction: Value | None) -> Forces:
    """The fire's cases or, given η_fi, the persistent ones times it."""
    if reduction is None:
        return forces.situations("fire")
    return as_reduced(scaled(forces.situations("persistent"), reduction.si), reduction)


def as_reduced(own: Forces, reduction: Value) -> Forces:
    """Persistent forces that are already times η_fi, saying so."""
    cases = [
        replace(case, name=t("reduced", name=case.title), expression="", anonymous=False)
        for case in own.cases
    ]
    return replace(own, cases=cases, inputs=[*own.inputs, reduction])
