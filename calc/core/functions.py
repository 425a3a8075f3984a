"""The functions that formulas may use, besides Python's operators and `abs`."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from calc.core.errors import UnitError, UsageError
from calc.core.expr import (
    Constant,
    Expr,
    Leaf,
    Operand,
    Power,
    Sum,
    alike,
    as_expr,
    in_dimension,
    refuse_misread,
    unit_name,
)
from calc.core.node import NOISE, Magnitude, Node
from calc.core.texts import Words, t
from calc.core.units import DIMENSIONLESS, NO_UNIT, Unit, parse_unit

pi = Constant(math.pi, symbol="pi")


def _snapped(value: Magnitude, angle: Magnitude) -> Magnitude:
    """cos 90° is 0, not 6e-17."""
    return value * (abs(value) > 1e-15 * abs(angle)) + 0.0


_FUNCTIONS: dict[str, Callable[..., Magnitude]] = {
    "sin": lambda x: _snapped(np.sin(x), x),
    "cos": lambda x: _snapped(np.cos(x), x),
    "tan": lambda x: _snapped(np.sin(x), x) / _snapped(np.cos(x), x),
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    "exp": np.exp,
    "ln": np.log,
    "log10": np.log10,
    "ceil": lambda x: np.ceil(x - 10 * NOISE * abs(x)) + 0.0,
    "floor": lambda x: np.floor(x + 10 * NOISE * abs(x)),
    "min": lambda *xs: reduce(np.minimum, xs),
    "max": lambda *xs: reduce(np.maximum, xs),
}


class Call(Expr):
    __slots__ = ("name",)

    def __init__(self, name: str, args: Sequence[Expr]) -> None:
        self.name = name
        args, dim = alike(args)
        if any(dim) and name not in ("min", "max"):
            raise UnitError(t("needs_pure_number", function=name, found=unit_name(args[0])))
        first = args[0]
        bare = name in ("sin", "cos", "tan") and isinstance(first, Leaf) and first.unit is NO_UNIT
        if bare and np.any(abs(first.si) > math.tau):
            raise UnitError(t("angle_needs_unit", number=float(np.nanmax(abs(first.si)))))
        super().__init__(tuple(args), dim)

    @property
    def is_angle(self) -> bool:
        if self.name in ("min", "max"):
            return any(arg.is_angle for arg in self.args)
        return self.name in ("asin", "acos", "atan")

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        with np.errstate(all="ignore"):
            return _FUNCTIONS[self.name](*values)

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Call(self.name, args)

    def fault(self) -> Words:
        return t("outside_domain", function=self.name)


class NumberIn(Expr):
    """The bare number of a quantity in the unit that an empirical formula assumes."""

    __slots__ = ("unit",)

    def __init__(self, inner: Expr, unit: Unit) -> None:
        inner, self.unit = in_dimension(inner, unit)
        refuse_misread(inner, self.unit)
        super().__init__((inner,), DIMENSIONLESS)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        return values[0] / self.unit.factor

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return NumberIn(args[0], self.unit)


class WithUnit(Expr):
    """The bare result of an empirical formula, given the unit that the code declares."""

    __slots__ = ("unit",)

    def __init__(self, inner: Expr, unit: Unit) -> None:
        self.unit = unit
        super().__init__((in_dimension(inner, NO_UNIT)[0],), unit.dim)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        return values[0] * self.unit.factor

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return WithUnit(args[0], self.unit)


def constant(number: float, unit: str = "") -> Expr:
    """A figure that a code fixes, such as 20 mm. Unlike text, it ignores the memoria's decimal mark."""
    return Constant(float(number), parse_unit(unit))


def number_in(quantity: Operand, unit: str) -> Expr:
    """`sqrt(number_in(f_ck, "MPa"))`: the memoria says in which unit the number is taken."""
    return NumberIn(as_expr(quantity), parse_unit(unit))


def with_unit(number: Operand, unit: str) -> Expr:
    return WithUnit(as_expr(number), parse_unit(unit))


def sqrt(x: Operand) -> Expr:
    return root(x, 2)


def root(x: Operand, degree: int) -> Expr:
    return Power(as_expr(x), Constant(1 / degree))


def _function(name: str) -> Callable[[Operand], Expr]:
    return lambda x: Call(name, (as_expr(x),))


sin, cos, tan = _function("sin"), _function("cos"), _function("tan")
asin, acos, atan = _function("asin"), _function("acos"), _function("atan")
exp, ln, log10 = _function("exp"), _function("ln"), _function("log10")
ceil, floor = _function("ceil"), _function("floor")


def round_up(x: Operand, step: Operand | None = None) -> Expr:
    """Up to a whole number, or to a multiple of `step`."""
    return ceil(x) if step is None else ceil(as_expr(x) / step) * step


def round_down(x: Operand, step: Operand | None = None) -> Expr:
    return floor(x) if step is None else floor(as_expr(x) / step) * step


def _flattened(function: str, items: Sequence[Operand | Iterable[Operand]]) -> list[Expr]:
    exprs: list[Expr] = []
    for item in items:
        exprs += map(as_expr, item) if _is_list(item) else [as_expr(item)]  # type: ignore[arg-type]
    if not exprs:
        raise UsageError(t("empty_list", function=function))
    return exprs


def _is_list(item: object) -> bool:
    """An array is one operand, with a number for each row of a batch."""
    if isinstance(item, str | np.ndarray) or hasattr(item, "magnitude"):
        return False
    return isinstance(item, Iterable) and getattr(item, "is_list", True)


def minimum(*items: Operand | Iterable[Operand]) -> Expr:
    exprs = _flattened("minimum", items)
    return Call("min", exprs) if len(exprs) > 1 else exprs[0]


def maximum(*items: Operand | Iterable[Operand]) -> Expr:
    exprs = _flattened("maximum", items)
    return Call("max", exprs) if len(exprs) > 1 else exprs[0]


def total(*items: Operand | Iterable[Operand]) -> Expr:
    exprs = _flattened("total", items)
    return Sum(exprs, (1,) * len(exprs)) if len(exprs) > 1 else exprs[0]
