"""Named values: inputs (`given`) and steps (`define`). Each remembers what it came from."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from numbers import Real
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.core.conditions import Condition
from calc.core.errors import CalcError, InputError, RangeError, UnitError, UsageError
from calc.core.expr import (
    Arithmetic,
    Constant,
    Expr,
    Leaf,
    Operand,
    as_expr,
    in_dimension,
    leaves,
    refuse_misread,
    unit_name,
    weighed,
)
from calc.core.kinds import Kind, kind_of
from calc.core.natural import natural_unit
from calc.core.node import Node, cause_of_nan, undefined
from calc.core.refs import Ref, as_ref
from calc.core.run import current_run, scope
from calc.core.systems import in_system
from calc.core.texts import Text, Words, t
from calc.core.units import NO_UNIT, Unit, parse_unit

if TYPE_CHECKING:
    from calc.core.element import Element
    from calc.core.formula import Formula

_set = object.__setattr__


class Value(Leaf):
    """An immutable named quantity. In further arithmetic it stands as one symbol and one number."""

    __slots__ = (
        *("symbol", "expr", "description", "ref", "source"),
        *("key", "element", "formula", "guards", "depends_on", "_suspect"),
    )
    symbol: str
    expr: Expr
    description: Words
    ref: Ref | None
    source: Words
    """Where an input comes from, when that is not a code: a catalogue, another program."""
    key: str
    """Its key in the data file, if it was read there."""
    element: Element | None
    formula: Formula | None
    guards: tuple[Condition, ...]
    """The range in which `expr` is valid."""
    depends_on: tuple[Value, ...]
    _suspect: bool
    """Kept by `calc.core.signs` once it has looked for negative divisors behind this value."""

    def __init__(
        self,
        symbol: str,
        expr: Expr,
        unit: Unit,
        description: Words = "",
        ref: Ref | None = None,
        *,
        source: Words = "",
        key: str = "",
        formula: Formula | None = None,
        guards: tuple[Condition, ...] = (),
    ) -> None:
        if not isinstance(symbol, str) or not symbol.strip():
            raise UsageError(t("symbol_first"))
        here = scope.get()
        si = expr.si
        for guard in guards:
            if type(guard.si) is not float:
                si = np.where(guard.si == 1, si, np.nan)
            elif guard.si != 1:
                si = si * float("nan")
        if type(si) is not float:
            si.flags.writeable = False
        _set(self, "si", si)
        _set(self, "dim", expr.dim)
        _set(self, "args", (expr, *guards))
        _set(self, "unit", unit)
        _set(self, "decimals", expr.decimals if isinstance(expr, Leaf) and expr.unit is unit else None)
        _set(self, "symbol", symbol.strip())
        _set(self, "expr", expr)
        _set(self, "description", description)
        _set(self, "ref", ref)
        _set(self, "source", source)
        _set(self, "key", key)
        _set(self, "element", None if key else here.element)
        _set(self, "formula", formula)
        _set(self, "guards", guards)
        _set(self, "depends_on", values_in((expr,)))
        if here.tentative:
            return
        if undefined(si):
            raise RangeError(self.why_undefined())
        if here.recording:
            here.run.step_id(self)
        if self.element is not None:
            self.element.items.append(self)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(t("immutable", symbol=self.symbol))

    def __delattr__(self, name: str) -> None:
        raise AttributeError(t("immutable", symbol=self.symbol))

    def __copy__(self) -> Value:
        return self

    def __deepcopy__(self, memo: object) -> Value:
        return self

    def __repr__(self) -> str:
        return f"<{self.symbol} = {self}>"

    @property
    def is_input(self) -> bool:
        """Typed, or another value under a new name: there is no arithmetic to show."""
        return isinstance(self.expr, Leaf)

    @property
    def value(self) -> Any:
        """The number in `unit`."""
        return self.si / self.unit.factor

    @property
    def active(self) -> Sequence[Node]:
        return self.args if self._broken_guard() is None else ()

    def _broken_guard(self) -> Condition | None:
        return next((guard for guard in self.guards if np.any(guard.si == 0)), None)

    def fault(self) -> Words:
        from calc.core.plain import plain_expression

        guard = self._broken_guard()
        assert guard is not None
        found = [f"{value.symbol} = {value}" for value in values_in((guard,))] or list(leaves((guard,)))[:1]
        where = f" ({self.ref})" if self.ref else ""
        return t("out_of_range", condition=plain_expression(guard), found=found, where=where)

    def why_undefined(self) -> Words:
        cause = cause_of_nan(self)
        if type(self.si) is not float:
            cause = t("in_row", cause=cause, row=int(np.argmax(np.isnan(self.si))) + 1)
        return t("cannot_calculate", symbol=self.symbol, cause=cause)

    def rebuilt(self, args: Sequence[Any]) -> Node:
        return Value(
            *(self.symbol, args[0], self.unit, self.description, self.ref),
            source=self.source,
            formula=self.formula,
            guards=tuple(args[1:]),
        )


def values_in(nodes: Iterable[Node]) -> tuple[Value, ...]:
    """The named values that these trees use directly."""
    found: dict[Value, None] = {}
    _gather(nodes, found)
    return tuple(found)


def _gather(nodes: Iterable[Node], found: dict[Value, None]) -> None:
    for node in nodes:
        if type(node) is Value:
            found[node] = None
        elif type(node) is not Constant:
            _gather(node.active, found)


class Source(Arithmetic):
    """Something that knows how to become an input: an entry of the data file."""

    __slots__ = ()

    def as_input(self, symbol: str, kind: Kind | None, description: Words, source: Words) -> Value:
        raise NotImplementedError


def given(
    symbol: str,
    value: Any,
    description: Words = "",
    *,
    kind: Any = None,
    unit: str | None = None,
    ref: Ref | str | None = None,
    source: Words = "",
) -> Value:
    """An input: `given("L", "5 m", "Luz")`.

    `value` is text, a data entry, a pint quantity, or a number or array in `unit`. It may also be another
    value or expression, which then goes by this symbol. `kind` is what is expected, as `Positive[Length]`.
    """
    expected = kind if isinstance(kind, Kind) else kind_of(kind)
    if isinstance(value, Source):
        value = value.as_input(symbol, expected, description, source)
    try:
        if description and unit is None and isinstance(value, Real) and _is_unit(description):
            raise UsageError(t("unit_as_description", unit=description))
        expr = of_kind(read_operand(value, expected, unit), expected)
        if not isinstance(expr, Leaf):
            refuse_misread(*natural_unit(expr))
    except CalcError as error:
        raise type(error)(t("about", name=symbol, cause=error.message), error.place) from None
    credits_program = isinstance(source, Text) and source.key == "from_program"
    if (
        type(expr) is Value
        and expr.symbol == symbol.strip()
        and ref is None
        and (not credits_program or expr.source == source)
    ):
        # A second name that is the same name adds nothing; the element still lists the value as its data.
        if (element := scope.get().element) is not None and expr.element is not element:
            element.items.append(expr)
        return expr
    if not isinstance(expr, Leaf):
        expr, shown = natural_unit(expr)
    else:
        shown = expr.unit if type(expr) is Value else in_system(expr.unit, current_run().system)
    if type(expr) is Value:
        description = description or expr.description
    return Value(symbol, expr, shown, description, as_ref(ref), source=source)


def read_operand(value: Any, kind: Kind | None, unit: str | None = None) -> Expr:
    if isinstance(value, str) and kind and kind.key == "span_ratio":
        value = re.sub(r"^\s*[Ll1]\s*/", "", value)
    if isinstance(value, list | tuple) and not all(isinstance(item, Real) for item in value):
        raise InputError(t("bad_column"))
    expr = as_expr(np.asarray(value) if _is_column(value) else value)
    if unit is None:
        return expr
    if type(expr) is not Constant or expr.unit is not NO_UNIT:
        raise UsageError(t("unit_on_value"))
    return Constant(expr.si, parse_unit(unit), expr.decimals)


def _is_unit(text: Words) -> bool:
    try:
        return isinstance(text, str) and len(text) < 12 and parse_unit(text) is not NO_UNIT
    except InputError:
        return False


def _is_column(value: object) -> bool:
    return isinstance(value, list | tuple) or hasattr(value, "to_numpy")


def of_kind(expr: Expr, kind: Kind | None) -> Expr:
    """`expr` as the kind expected, or an error that says what was expected."""
    if kind is None:
        return expr
    fitted = in_kind(expr, kind)
    if kind.sign and np.any(fitted.si <= 0 if kind.sign == ">" else fitted.si < 0):
        found = fitted if isinstance(fitted, Leaf) else Constant(fitted.si / kind.unit.factor, kind.unit)
        raise RangeError(t("must_be_positive" if kind.sign == ">" else "must_not_be_negative", found=found))
    if kind.key == "count" and np.any(fitted.si % 1 > 0):
        raise InputError(t("must_be_whole"))
    return fitted


def in_kind(expr: Expr, kind: Kind) -> Expr:
    wanted = kind.unit
    if expr.dim == wanted.dim and any(wanted.dim):
        return expr
    fitted = expr
    if expr.dim != wanted.dim:
        if type(expr) is not Constant:
            fitted = weighed(expr)
        elif expr.unit is NO_UNIT and not np.any(expr.si):
            fitted = Constant(expr.si, wanted)
        else:
            fitted = Constant(expr.si / expr.unit.factor, expr.unit.as_weight(), expr.decimals)
    if fitted.dim == wanted.dim:
        if not isinstance(fitted, Leaf):
            refuse_misread(fitted, wanted)
        # A bare 30 where an angle is expected would silently be radians.
        if not isinstance(fitted, Leaf) or fitted.unit.is_angle == wanted.is_angle:
            return fitted
        if wanted.is_angle and type(fitted) is Constant and not np.any(fitted.si):
            return Constant(fitted.si, wanted)
    example = t("for_example_in", unit=wanted.text) if wanted.text else ""
    raise UnitError(t("wrong_kind", kind=kind.name, example=example, found=unit_name(expr)))


def define(
    symbol: str,
    expression: Operand,
    unit: str | None = None,
    description: Words = "",
    *,
    ref: Ref | str | None = None,
) -> Value:
    """A step: `define("M", q * L**2 / 8, "kN·m")`. Without `unit`, one is chosen from the operands'."""
    try:
        expr = as_expr(expression)
        if unit and isinstance(expression, Real) and expr.si and parse_unit(unit).text == "°":
            raise UnitError(t("angle_needs_unit", number=expr.si))
        expr, shown = natural_unit(expr) if unit is None else in_dimension(expr, parse_unit(unit))
        refuse_misread(expr, shown)
    except CalcError as error:
        raise type(error)(t("about", name=symbol, cause=error.message), error.place) from None
    return Value(symbol, expr, shown, description, as_ref(ref))
