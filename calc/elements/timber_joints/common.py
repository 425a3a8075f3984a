"""What joints and makers' connectors share: their cases, and strengths that depend on load duration."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from calc.analysis.forces import COMPONENTS, Forces, Row
from calc.codes.cte_se_m.materials import Timber
from calc.core.checks import Check
from calc.core.errors import InputError
from calc.core.expr import Operand
from calc.core.kinds import Length, Positive
from calc.core.refs import Ref
from calc.core.run import tentative
from calc.core.systems import shown_unit
from calc.core.texts import Texts
from calc.core.values import Value, define, given
from calc.elements.steel_joints.joined import Joined
from calc.elements.structure.typed import as_forces

t = Texts("calc.elements.timber_joints")


def size(symbol: str, raw: Any, key: str) -> Value:
    if raw is None:
        raise InputError(t("needs", argument=key))
    return given(symbol, raw, t(key), kind=Positive[Length])


def step(symbol: str, expression: Operand, unit: str, key: str, ref: Ref | None = None) -> Value:
    return define(symbol, expression, shown_unit(unit), t(key), ref=ref)


def read_timber(raw: Any) -> Timber:
    if not isinstance(raw, Timber):
        raise InputError(t("not_timber"))
    return raw


def read_joined(forces: object, at: object = None) -> Joined:
    return Joined(as_forces(forces), at)


def cold_cases(joined: Joined) -> Forces:
    """The ultimate cases but those of fire, for which chapter 8 does not hold."""
    rows = joined.cases.situations("persistent", "stability", "accidental")
    if not len(rows) or not any(map(rows.has, COMPONENTS)):
        raise InputError(t("nothing_to_carry"))
    return rows


class Search:
    """Checks under the worst case, with each load duration on its own."""

    def __init__(self, forces: Forces) -> None:
        self.groups = list(forces.durations().values())

    def check(self, judge: Callable[[Row, int], Check], signs: Sequence[int] = (1,)) -> Check:
        def gravity(option: tuple[Forces, int]) -> tuple[int, float]:
            with tentative():
                made = judge(option[0].row(), option[1])
            return made.verdict.severity, np.inf if made.utilisation is None else made.utilisation

        options = [(group, sign) for group in self.groups for sign in signs]
        group, sign = max(options, key=gravity) if options[1:] else options[0]
        return group.check(lambda row: judge(row, sign))
