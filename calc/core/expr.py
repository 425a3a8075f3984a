"""Expressions: the nodes that Python arithmetic builds, with their dimensions checked."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable, Sequence
from functools import lru_cache
from numbers import Real
from operator import attrgetter, mul
from typing import TYPE_CHECKING, Any, TypeAlias, Union

import numpy as np

from calc.core.display import Printable
from calc.core.errors import InputError, UnitError, UsageError
from calc.core.node import NOISE, Magnitude, Node, undefined
from calc.core.reading import read_quantity
from calc.core.run import current_run
from calc.core.systems import usual_unit
from calc.core.texts import Words, decimal_mark, plain, t
from calc.core.units import (
    DIMENSIONLESS,
    NO_UNIT,
    Dimension,
    Unit,
    parse_unit,
    power_dim,
    product_dim,
    quotient_dim,
)

if TYPE_CHECKING:
    from calc.core.conditions import Comparison

Operand: TypeAlias = Union["Arithmetic", float, str]

_DIMENSION = attrgetter("dim")


class Arithmetic:
    """The operators, for expressions and for whatever turns into one."""

    __slots__ = ()
    __array_ufunc__ = None  # numpy then leaves `array * value` to us

    def as_expr(self) -> Expr:
        raise NotImplementedError

    def __add__(self, other: Operand) -> Expr:
        return add(self, other, 1)

    def __radd__(self, other: Operand) -> Expr:
        # Python's sum() starts from the integer 0, which should not be printed.
        return self.as_expr() if type(other) is int and other == 0 else add(other, self, 1)

    def __sub__(self, other: Operand) -> Expr:
        return add(self, other, -1)

    def __rsub__(self, other: Operand) -> Expr:
        return add(other, self, -1)

    def __mul__(self, other: Operand) -> Expr:
        return multiply(self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return multiply(other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return Quotient(self.as_expr(), as_expr(other))

    def __rtruediv__(self, other: Operand) -> Expr:
        return Quotient(as_expr(other), self.as_expr())

    def __pow__(self, other: Operand) -> Expr:
        return Power(self.as_expr(), as_expr(other))

    def __rpow__(self, other: Operand) -> Expr:
        return Power(as_expr(other), self.as_expr())

    def __xor__(self, other: object) -> Expr:
        raise UsageError(t("caret_is_not_power"))

    __rxor__ = __xor__

    def __round__(self, digits: int = 0) -> Expr:
        raise UsageError(t("no_round"))

    def __neg__(self) -> Expr:
        return Sum((self.as_expr(),), (-1,))

    def __pos__(self) -> Expr:
        return self.as_expr()

    def __abs__(self) -> Expr:
        return Absolute(self.as_expr())

    def __le__(self, other: Operand) -> Comparison:
        return self._compare("<=", other)

    def __lt__(self, other: Operand) -> Comparison:
        return self._compare("<", other)

    def __ge__(self, other: Operand) -> Comparison:
        return self._compare(">=", other)

    def __gt__(self, other: Operand) -> Comparison:
        return self._compare(">", other)

    def _compare(self, sign: str, other: Operand) -> Comparison:
        from calc.core.conditions import Comparison

        comparison = Comparison(self.as_expr(), sign, as_expr(other))
        if has_scales(comparison.args):
            from calc.core.scales import refuse_unlike_sides

            refuse_unlike_sides(*comparison.args)
        return comparison

    def __eq__(self, other: object) -> bool:
        caller = sys._getframe(1)
        if caller.f_globals.get("__name__", "").startswith("calc.") and not isinstance(other, Real):
            return self is other  # the library tells values apart by identity
        from calc.core.equality import equal

        return equal(self, other, caller)

    def same_as(self, other: object) -> bool:
        from calc.core.equality import same_quantity

        return same_quantity(self.as_expr(), other)

    __hash__ = object.__hash__

    def __bool__(self) -> bool:
        raise UsageError(t("value_is_not_bool"))

    def __float__(self) -> float:
        raise UsageError(t("value_is_not_float"))


class Expr(Node, Arithmetic, Printable):
    __slots__ = ()
    args: tuple[Any, ...]

    def as_expr(self) -> Expr:
        return self

    def number(self, unit: str = "") -> Magnitude:
        """The plain number in `unit`, for charts and Python logic. It leaves the printed calculation."""
        expr, parsed = in_dimension(self, parse_unit(unit))
        refuse_misread(expr, parsed, radians_will_do=True)
        return expr.si / parsed.factor


class Leaf(Expr):
    """What is printed as one number with its unit."""

    __slots__ = ("decimals", "unit")
    unit: Unit
    decimals: int | None

    def __str__(self) -> str:
        number = self.si / self.unit.factor
        shown = plain(float(f"{number:.6g}")) if type(number) is float else str(number)
        return f"{shown} {self.unit}".rstrip()

    def __format__(self, spec: str) -> str:
        """`f"{L:.2f}"` is `5,00 m`."""
        if not spec or spec[-1] not in "efg":
            return format(str(self), spec)
        number = format(self.si / self.unit.factor, spec)
        if decimal_mark() == ",":
            number = number.translate(str.maketrans(",.", ".,"))
        return f"{number} {self.unit}".rstrip()

    @property
    def is_angle(self) -> bool:
        return self.unit.is_angle


class Constant(Leaf):
    """A number written in a formula, with or without a unit."""

    __slots__ = ("symbol",)

    def __init__(
        self, number: Magnitude, unit: Unit = NO_UNIT, decimals: int | None = None, symbol: str = ""
    ) -> None:
        si = number * unit.factor
        if isinstance(si, float):
            self.si = float(si) if math.isfinite(si) else math.nan
        else:
            self.si = np.where(np.isfinite(si), si, np.nan)
        self.args, self.dim, self.unit, self.decimals, self.symbol = (), unit.dim, unit, decimals, symbol

    def fault(self) -> Words:
        return t("not_finite", text="NaN, ∞")


class Weight(Leaf):
    """A mass read as the force that it weighs: 10 kg where a force is expected is 10 kp."""

    __slots__ = ()

    def __init__(self, mass: Leaf) -> None:
        self.unit, self.decimals = mass.unit.as_weight(), mass.decimals
        self.args, self.dim, self.si = (mass,), self.unit.dim, mass.si / mass.unit.factor * self.unit.factor

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Weight(*args)


class Sum(Expr):
    __slots__ = ("signs",)

    def __init__(self, terms: Sequence[Expr], signs: tuple[int, ...]) -> None:
        self.signs = signs
        terms, dim = alike(terms)
        Node.__init__(self, tuple(terms), dim)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        result = sum(map(mul, self.signs, values))
        # What is left of a complete cancellation is zero, and must not pass for a tiny resistance.
        return result * (abs(result) > NOISE * sum(map(abs, values)) / 10) + 0.0

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Sum(args, self.signs)

    @property
    def is_angle(self) -> bool:
        return any(term.is_angle for term in self.args)


class Product(Expr):
    __slots__ = ()

    def __init__(self, factors: Sequence[Expr]) -> None:
        Node.__init__(self, tuple(factors), product_dim(*map(_DIMENSION, factors)))

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        return math.prod(values)

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Product(args)

    @property
    def is_angle(self) -> bool:
        return not any(any(f.dim) for f in self.args) and any(f.is_angle for f in self.args)


class Quotient(Expr):
    __slots__ = ()

    def __init__(self, above: Expr, below: Expr) -> None:
        Node.__init__(self, (above, below), quotient_dim(above.dim, below.dim))

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        return values[0] / values[1]

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Quotient(*args)

    @property
    def is_angle(self) -> bool:
        return bool(self.args[0].is_angle and not self.args[1].is_angle)

    def fault(self) -> Words:
        return t("division_by_zero") if np.any(self.args[1].si == 0) else t("overflow")


class Power(Expr):
    __slots__ = ()

    def __init__(self, base: Expr, exponent: Expr) -> None:
        fixed = type(exponent.si) is float and not undefined(exponent.si)
        if any(exponent.dim) or (not fixed and any(base.dim)):
            raise UnitError(t("bad_exponent"))
        Node.__init__(self, (base, exponent), power_dim(base.dim, exponent.si) if fixed else DIMENSIONLESS)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        base, exponent = values
        power = math.pow(base, exponent) if type(base) is float else np.power(base, exponent)
        return power + 0 * base + 0 * exponent  # NaN ** 0 and 1 ** NaN would be 1

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Power(*args)

    def fault(self) -> Words:
        if np.any(self.args[0].si < 0):
            return t("negative_root")
        return t("division_by_zero") if np.any(self.args[0].si == 0) else t("overflow")


class Absolute(Expr):
    __slots__ = ()

    def __init__(self, inner: Expr) -> None:
        Node.__init__(self, (inner,), inner.dim)

    def compute(self, values: Sequence[Magnitude]) -> Magnitude:
        return abs(values[0])

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Absolute(*args)

    @property
    def is_angle(self) -> bool:
        return bool(self.args[0].is_angle)


def as_expr(operand: Any) -> Expr:
    if isinstance(operand, Expr):
        return operand
    if type(operand) is int:
        return _whole_constant(operand)
    if type(operand) is float:
        return Constant(operand)
    if isinstance(operand, Arithmetic):
        return operand.as_expr()
    if isinstance(operand, str):
        reading = read_quantity(operand, current_run().decimal)
        return Constant(reading.number, reading.unit, reading.decimals)
    if isinstance(operand, (int, float, Real)) and not isinstance(operand, bool):
        return Constant(float(operand))
    if isinstance(operand, np.ndarray):
        if not operand.size or operand.dtype.kind not in "iuf":
            raise InputError(t("bad_column"))
        return Constant(operand.astype(float))
    if hasattr(operand, "magnitude"):
        return _from_pint(operand)
    raise UsageError(t("not_an_operand", type=type(operand).__name__))


@lru_cache(maxsize=256)
def _whole_constant(number: int) -> Constant:
    return Constant(float(number))


def _from_pint(quantity: Any) -> Expr:
    try:
        unit = parse_unit(f"{quantity.units:~P}")
    except InputError:  # feet, psi: pint knows them and we do not
        quantity = quantity.to_base_units()
        unit = parse_unit(f"{quantity.units:~P}")
    number = as_expr(quantity.magnitude)
    if type(number) is Constant and number.unit is NO_UNIT:
        return Constant(number.si, unit)
    return number * Constant(1.0, unit)  # pint took `quantity * value` for itself


def add(left: Operand, right: Operand, sign: int) -> Expr:
    first = as_expr(left)
    if type(first) is Sum:
        return Sum((*first.args, as_expr(right)), (*first.signs, sign))
    return Sum((first, as_expr(right)), (1, sign))


def multiply(left: Operand, right: Operand) -> Expr:
    first = as_expr(left)
    return Product((*first.args, as_expr(right)) if type(first) is Product else (first, as_expr(right)))


def weighed(node: Any) -> Any:
    """The same tree with every kg and t read as a force."""
    if isinstance(node, Leaf):
        return node if node.unit.as_weight().dim == node.dim else Weight(node)
    try:
        return node.rebuilt([weighed(arg) for arg in node.args])
    except UnitError:
        return node


def _is_bare_zero(expr: Expr) -> bool:
    return type(expr) is Constant and expr.unit is NO_UNIT and type(expr.si) is float and expr.si == 0


def _refuse_bare_degrees(exprs: Sequence[Expr]) -> None:
    """The 45 of `45 - phi / 2` would be radians."""
    for bare in exprs:
        if type(bare) is Constant and bare.unit is NO_UNIT and type(bare.si) is float and not bare.symbol:
            in_degrees = any(isinstance(e, Leaf) and e.unit.text == "°" for e in exprs)
            if (bare.si and in_degrees) or (abs(bare.si) > math.tau and any(e.is_angle for e in exprs)):
                raise UnitError(t("angle_needs_unit", number=bare.si))


def has_scales(nodes: Sequence[Node]) -> bool:
    """Whether an angle, a percentage or a temperature takes part."""
    for node in nodes:
        if node.unit.has_scale if isinstance(node, Leaf) else has_scales(node.args):
            # A formula shown on bare symbols has made-up units, and no value.
            return type(node.si) is not float or node.si == node.si
    return False


def refuse_misread(expr: Expr, unit: Unit | None, *, radians_will_do: bool = False) -> None:
    """Refuse a tree that takes one scale for another, within it or to be given in `unit`."""
    if has_scales((expr,)):
        from calc.core.scales import refuse_other_scale

        refuse_other_scale(expr, unit, radians_will_do)


def alike(exprs: Sequence[Expr]) -> tuple[Sequence[Expr], Dimension]:
    """Expressions that must share a dimension, and that dimension. A bare 0 fits any."""
    dims = set(map(_DIMENSION, exprs))
    if len(dims) == 1:
        if DIMENSIONLESS in dims:
            _refuse_bare_degrees(exprs)
        return exprs, exprs[0].dim
    sized = [expr for expr in exprs if not _is_bare_zero(expr)]
    if len(sized) == 1:
        return exprs, sized[0].dim
    for dim in dict.fromkeys(expr.dim for expr in sized):
        fitted = [e if e.dim == dim or _is_bare_zero(e) else weighed(e) for e in exprs]
        if all(e.dim == dim or _is_bare_zero(e) for e in fitted):
            return fitted, dim
    other = next(expr for expr in sized if expr.dim != sized[0].dim)
    raise UnitError(t("unlike_units", first=unit_name(sized[0]), second=unit_name(other)))


def in_dimension(expr: Expr, unit: Unit) -> tuple[Expr, Unit]:
    """`expr` and `unit` in one dimension, reading kg and t as forces on the side that needs it."""
    if expr.dim == unit.dim:
        return expr, unit
    if _is_bare_zero(expr):
        return Constant(0.0, unit), unit
    for candidate in (expr, weighed(expr)):
        for target in (unit, unit.as_weight()):
            if candidate.dim == target.dim:
                return candidate, target
    raise UnitError(t("wrong_unit", found=unit_name(expr), wanted=unit.text or t("no_unit")))


def unit_name(expr: Expr) -> Words:
    unit = expr.unit if isinstance(expr, Leaf) else usual_unit(expr.dim, "SI", 1.0)
    return unit.text or t("no_unit")


def leaves(nodes: Iterable[Node]) -> list[Leaf]:
    """The leaves that the value depends on, from left to right, without entering named values."""
    found: list[Leaf] = []
    for node in nodes:
        if isinstance(node, Leaf):
            found.append(node)
        else:
            found += leaves(node.active)
    return found
