"""A node of the tree of an expression or a condition. It knows its SI value and its dimension.

A node never raises over its value: what is undefined or infinite becomes NaN and spreads upwards, so a
branch that is not taken does no harm. Naming a value or checking it is what refuses NaN.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np

from calc.core.texts import Words, t
from calc.core.units import Dimension

Magnitude: TypeAlias = Any
"""A float, or a numpy array of floats with one entry per row of a batch."""

NOISE = 1e-13
"""Relative differences below this come from binary floats and unit conversion, not from the structure."""


def undefined(si: Magnitude) -> bool:
    return bool(si != si if type(si) is float else np.isnan(si).any())


class Node:
    __slots__ = ("args", "dim", "si")
    args: tuple[Node, ...]
    dim: Dimension
    si: Magnitude

    def __init__(self, args: tuple[Node, ...], dim: Dimension) -> None:
        self.args = args
        self.dim = dim
        values = []
        for arg in args:  # a comprehension would cost a call, in the most used line of all
            values.append(arg.si)
        self.si = self.evaluate(values)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        raise NotImplementedError

    def rebuilt(self, args: Sequence[Any]) -> Node:
        """The same operation on other arguments."""
        raise NotImplementedError

    def evaluate(self, values: Sequence[Magnitude]) -> Magnitude:
        for value in values:
            if type(value) is not float:
                with np.errstate(all="ignore"):
                    rows = self.compute(np.broadcast_arrays(*values))
                return np.where(np.isfinite(rows), rows, np.nan)
        try:
            result = float(self.compute(values))
        except (ArithmeticError, ValueError):
            return math.nan
        return result if result - result == 0 else math.nan

    @property
    def active(self) -> Sequence[Node]:
        """The arguments that the value depends on: all but the branches not taken."""
        return self.args

    def fault(self) -> Words:
        """Why this node is undefined although its arguments are not."""
        return t("overflow")

    @property
    def is_angle(self) -> bool:
        """Angles have no dimension, so only the way that a value was made tells."""
        return False


def cause_of_nan(node: Node) -> Words:
    while (inner := next((arg for arg in node.active if undefined(arg.si)), None)) is not None:
        node = inner
    return node.fault()
