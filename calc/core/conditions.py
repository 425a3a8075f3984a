"""Comparisons, and formulas with branches."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np

from calc.core.display import Printable
from calc.core.errors import RangeError, UsageError
from calc.core.expr import Constant, Expr, Operand, alike, as_expr
from calc.core.node import NOISE, Magnitude, Node, cause_of_nan, undefined
from calc.core.run import tentative
from calc.core.texts import Words, t
from calc.core.units import DIMENSIONLESS

OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
PRINTED_SIGN = {"<=": "≤", "<": "<", ">=": "≥", ">": ">"}
ZERO = Constant(0.0)
"""It fits any dimension."""


class Condition(Node, Printable):
    """Its `si` is 1 where it holds, 0 where it does not, and NaN where it cannot be told."""

    __slots__ = ()
    args: tuple[Any, ...]

    @property
    def holds(self) -> bool:
        """For Python logic that needs no printing. In a batch: whether it holds in every row."""
        if undefined(self.si):
            raise RangeError(cause_of_nan(self))
        return bool(self.si if type(self.si) is float else self.si.all())

    def __bool__(self) -> bool:
        raise UsageError(t("condition_is_not_bool"))

    def __and__(self, other: Condition) -> Condition:
        return Joined((self, other), every=True)

    def __or__(self, other: Condition) -> Condition:
        return Joined((self, other), every=False)


class Comparison(Condition):
    __slots__ = ("sign",)

    def __init__(self, left: Expr, sign: str, right: Expr) -> None:
        self.sign = sign
        sides = (left, right) if right is ZERO else tuple(alike((left, right))[0])
        Node.__init__(self, sides, DIMENSIONLESS)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        small, large = values if self.sign[0] == "<" else values[::-1]
        noise = NOISE * abs(large)
        holds = small <= large + noise if len(self.sign) == 2 else small < large - noise
        return holds + 0 * small + 0 * large

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Comparison(args[0], self.sign, args[1])


class Joined(Condition):
    __slots__ = ("every",)

    def __init__(self, parts: Sequence[Condition], every: bool) -> None:
        self.every = every
        super().__init__(tuple(map(as_condition, parts)), DIMENSIONLESS)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        return math.prod(values) if self.every else 1 - math.prod(1 - value for value in values)

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Joined(args, self.every)


def as_condition(condition: object) -> Condition:
    if not isinstance(condition, Condition):
        raise UsageError(t("not_a_condition"))
    return condition


def deciding(condition: Condition) -> list[Comparison]:
    """The comparisons that explain why a condition holds, or why it does not."""
    if isinstance(condition, Comparison):
        return [condition]
    return [found for part in condition.args if part.si == condition.si for found in deciding(part)]


class Piecewise(Expr):
    """`args` holds the conditions and then one result for each, with one more if there is a fallback."""

    __slots__ = ("reasons",)

    def __init__(self, args: Sequence[Any], reasons: Sequence[Words]) -> None:
        self.reasons = reasons
        count = len(args) // 2
        results, dim = alike(args[count:])
        super().__init__((*args[:count], *results), dim)

    @property
    def conditions(self) -> tuple[Condition, ...]:
        return self.args[: len(self.args) // 2]

    @property
    def results(self) -> tuple[Expr, ...]:
        return self.args[len(self.args) // 2 :]

    @property
    def chosen(self) -> int:
        """The first branch whose condition is not false. Not for batches."""
        return next((i for i, c in enumerate(self.conditions) if c.si != 0), len(self.conditions))

    @property
    def active(self) -> Sequence[Node]:
        if type(self.si) is not float:
            return self.args
        return (*self.results[self.chosen : self.chosen + 1], *self.conditions[: self.chosen + 1])

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        count = len(values) // 2
        result = values[-1] if len(values) % 2 else math.nan
        for holds, value in reversed(list(zip(values[:count], values[count:], strict=False))):
            result = np.where(holds == 0, result, value + 0 * holds)
        return result

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Piecewise(args, self.reasons)

    @property
    def is_angle(self) -> bool:
        return any(result.is_angle for result in self.results)

    def fault(self) -> Words:
        return t("no_branch")


Result: TypeAlias = Operand | Callable[[], Operand]


def piecewise(
    *branches: tuple[Condition, Result] | tuple[Condition, Result, Words],
    otherwise: Result | None = None,
    otherwise_reason: Words = "",
) -> Expr:
    """The result of the first `(condition, result[, reason])` that holds; the memoria prints why.

    Without `otherwise`, input that fits no branch is refused. A result that calls a formula or a table
    goes in a lambda, so that its range matters only if the branch is taken.
    """
    results = [branch[1] for branch in branches] + ([] if otherwise is None else [otherwise])
    with tentative():
        exprs = [as_expr(result() if callable(result) else result) for result in results]
    reasons = [branch[2] if len(branch) == 3 else "" for branch in branches]
    return Piecewise([*(as_condition(b[0]) for b in branches), *exprs], [*reasons, otherwise_reason])
