"""Checks and their four verdicts. Nothing here may give a false CUMPLE."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.core.conditions import Comparison, Condition, Joined
from calc.core.display import Printable
from calc.core.errors import RangeError, UsageError
from calc.core.expr import Absolute, Constant, Expr
from calc.core.node import NOISE, Magnitude, cause_of_nan, undefined
from calc.core.refs import Ref, as_ref
from calc.core.run import scope, slug
from calc.core.signs import least_margin, negative_divisor, negative_resistance, without_relief
from calc.core.texts import Text, Words, t
from calc.core.values import Value, values_in

if TYPE_CHECKING:
    from calc.core.element import Element


class Verdict(Enum):
    """From the least to the most serious."""

    NOT_APPLICABLE = "not_applicable"
    PASS = "pass"
    NOT_CHECKED = "not_checked"
    FAIL = "fail"

    def __bool__(self) -> bool:
        raise UsageError(t("verdict_is_not_bool"))

    def __str__(self) -> str:
        return str(t(f"verdict_{self.value}"))

    @property
    def acceptable(self) -> bool:
        return self in (Verdict.PASS, Verdict.NOT_APPLICABLE)

    @property
    def severity(self) -> int:
        return list(Verdict).index(self)


@dataclass(frozen=True, eq=False)
class Check(Printable):
    name: Words
    verdict: Verdict
    utilisation: float | None = None
    """Demand over capacity; in a batch, that of the worst row. None where the ratio means nothing."""
    condition: Condition | None = None
    """As judged, with the demand in absolute value; or why the check does not apply."""
    ref: Ref | None = None
    reason: Words = ""
    note: Words = ""
    """Printed with the check: the combination that governs, the section considered."""
    element: Element | None = None
    utilisations: Magnitude = None
    """In a batch, that of each row; infinity where a row fails whatever its ratio."""

    def __bool__(self) -> bool:
        raise UsageError(t("verdict_is_not_bool"))

    def __repr__(self) -> str:
        return f"<{self.name}: {self.verdict}>"

    @property
    def key(self) -> str:
        """Its part of an id: the same in every language."""
        return _key(self.name)

    @property
    def depends_on(self) -> tuple[Value, ...]:
        return () if self.condition is None else values_in((self.condition,))


def _key(name: object) -> str:
    if isinstance(name, Text):
        return "-".join([slug(name.key.removeprefix("check_")), *map(_key, name.params.values())])
    return slug(str(name))


def check(name: Words, condition: Comparison, *, ref: Ref | str | None = None, note: Words = "") -> Check:
    """Judge `demand <= capacity`, or `capacity >= demand`.

    The demand counts in absolute value, and a capacity that is not positive fails.
    """
    if not isinstance(condition, Comparison):
        raise UsageError(t("one_comparison" if isinstance(condition, Joined) else "not_a_condition"))
    if undefined(condition.si):
        raise RangeError(t("cannot_check", name=name, cause=cause_of_nan(condition)))
    side = 0 if condition.sign[0] == "<" else 1
    demand: Expr = condition.args[side]
    capacity: Expr = condition.args[1 - side]
    if np.any(demand.si < 0):
        sides = (Absolute(demand), capacity) if side == 0 else (capacity, Absolute(demand))
        condition = Comparison(sides[0], condition.sign, sides[1])

    # In `M_Rd - M >= 0` the demand is inside the larger side.
    is_margin = type(demand) is Constant and not np.any(demand.si)
    no_capacity = (capacity.si <= 0) | negative_resistance(capacity)
    meaningless = no_capacity | negative_divisor(capacity if is_margin else demand)
    with np.errstate(all="ignore"):
        ratios = np.where(meaningless, np.inf, np.divide(abs(demand.si), capacity.si))
        relieved = (
            least_margin(capacity) < 0 if is_margin else without_relief(demand) > capacity.si * (1 + NOISE)
        )
        ratios = np.where(relieved & (condition.si == 1), np.inf, ratios)
    worst = float(np.max(ratios))
    verdict: Verdict = Verdict.PASS
    reason: Words = ""
    if np.any(meaningless):
        verdict, reason = Verdict.FAIL, t("no_capacity" if np.any(no_capacity) else "negative_divisor")
    elif not condition.holds:
        verdict = Verdict.FAIL
    elif np.any(relieved):
        verdict, reason = Verdict.NOT_CHECKED, t("terms_cancel")
    if is_margin:
        worst = math.inf  # 0 over the margin is no utilisation
    cited = as_ref(ref) or (demand.ref if isinstance(demand, Value) and not demand.is_input else None)
    return _recorded(
        *(name, verdict, worst if math.isfinite(worst) else None, condition, cited, reason, note),
        utilisations=ratios if ratios.ndim else None,
    )


def not_applicable(
    name: Words, reason: Words, *, ref: Ref | str | None = None, because: Condition | None = None
) -> Check:
    """NO PROCEDE. `because` is a condition that must hold, and is printed with its numbers."""
    if because is not None and not because.holds:
        raise UsageError(t("reason_does_not_hold", name=name))
    return _recorded(name, Verdict.NOT_APPLICABLE, None, because, as_ref(ref), _required(reason, name))


def not_checked(
    name: Words, reason: Words, *, ref: Ref | str | None = None, because: Condition | None = None
) -> Check:
    """NO COMPROBADO: the clause applies and is not covered. The memoria then does not pass."""
    return _recorded(name, Verdict.NOT_CHECKED, None, because, as_ref(ref), _required(reason, name))


def _required(reason: Words, name: Words) -> Words:
    if isinstance(reason, str) and not reason.strip():
        raise UsageError(t("reason_required", name=name))
    return reason


def _recorded(*fields: Any, **more: Any) -> Check:
    here = scope.get()
    made = Check(*fields, element=here.element, **more)  # type: ignore[misc]
    if here.tentative:
        return made
    if here.recording:
        here.run.check_id(made)
    if here.element is not None:
        here.element.items.append(made)
    return made


def restated(made: Check, note: Words) -> Check:
    """Add to the note of a check that has just been made."""
    object.__setattr__(made, "note", t("two_notes", first=note, second=made.note) if made.note else note)
    return made


def governing(checks: Iterable[Check]) -> Check | None:
    """The most serious check and, among those alike, the most utilised."""

    def gravity(candidate: Check) -> tuple[int, float]:
        ratio = candidate.utilisation
        return candidate.verdict.severity, math.inf if ratio is None else ratio

    return max(checks, key=gravity, default=None)


def overall(checks: Iterable[Check]) -> Verdict:
    """The verdict of a set of checks; NO PROCEDE if there are none."""
    worst = governing(checks)
    return Verdict.NOT_APPLICABLE if worst is None else worst.verdict
