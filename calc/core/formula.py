"""`@formula`: a Python function that is the one statement of a formula."""

from __future__ import annotations

import inspect
import math
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, update_wrapper
from typing import Any, get_args, get_origin, get_type_hints

from calc.core.conditions import ZERO, Comparison, Condition, as_condition
from calc.core.errors import CalcError, UsageError
from calc.core.expr import Constant, Expr, Leaf, as_expr, in_dimension, refuse_misread
from calc.core.functions import NumberIn, WithUnit
from calc.core.kinds import Kind, kind_of
from calc.core.natural import natural_unit
from calc.core.refs import Ref, as_ref
from calc.core.run import current_run, tentative, trial
from calc.core.systems import in_system
from calc.core.texts import Text, Words, catalogue, t
from calc.core.units import NO_UNIT, Unit, parse_unit
from calc.core.values import Value, given, in_kind


@dataclass(frozen=True, slots=True)
class Parameter:
    name: str
    kind: Kind | None
    is_list: bool
    default: Any

    @property
    def symbol(self) -> str:
        """`lambda_` is λ, `sigma_star` is σ* and `beta_squared` is β²."""
        return self.name.rstrip("_").replace("_star", "*").replace("_squared", "^2")


class Formula:
    def __init__(
        self,
        body: Callable[..., Any],
        symbol: str,
        unit: str | None,
        ref: Ref | None,
        description: Words,
        valid: Callable[..., Any] | None,
        assumes: Mapping[str, str],
    ) -> None:
        update_wrapper(self, body)
        self.body, self.symbol, self.unit, self.ref = body, symbol, unit, ref
        self.valid, self.assumes, self._description = valid, assumes, description
        self.name = f"{body.__module__}.{body.__name__}"
        self._is_authors = not self.name.startswith("calc.")

    def cited(self, ref: Ref, symbol: str = "") -> Formula:
        """The same formula as another code states it, under that code's clause and symbol."""
        return Formula(
            self.body, symbol or self.symbol, self.unit, ref, self._description, self.valid, self.assumes
        )

    def _entry(self, key: str) -> Text | None:
        """The text under `key` in the catalogue of the package that holds the formula."""
        package = getattr(sys.modules.get(self.body.__module__), "__package__", None)
        return Text(package, key) if package and key in catalogue(package, "es") else None

    @cached_property
    def description(self) -> Words:
        docstring = " ".join((self.body.__doc__ or "").split("\n\n")[0].split()).rstrip(".")
        return self._description or self._entry(self.body.__name__) or docstring

    def explain(self, parameter: Parameter) -> Words:
        """What a parameter means: the catalogue's `<formula>-<parameter>`, or else `symbol-<parameter>`."""
        own = self._entry(f"{self.body.__name__}-{parameter.name}")
        return own or self._entry(f"symbol-{parameter.name}") or ""

    @cached_property
    def parameters(self) -> tuple[Parameter, ...]:
        hints = get_type_hints(self.body, include_extras=True)
        found = []
        for name, declared in inspect.signature(self.body).parameters.items():
            hint: Any = hints.get(name)
            is_list = get_origin(hint) in (list, Sequence, Iterable)
            kind = kind_of(get_args(hint)[0] if is_list else hint)
            found.append(Parameter(name, kind, is_list, declared.default))
        return tuple(found)

    @cached_property
    def _result_kind(self) -> Kind | None:
        return kind_of(get_type_hints(self.body, include_extras=True).get("return"))

    @cached_property
    def _shown(self) -> Unit | None:
        return None if self.unit is None else parse_unit(self.unit)

    @cached_property
    def _valid_names(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.valid).parameters) if self.valid else ()

    def __call__(self, *args: Any, symbol: str = "", description: Words = "", **kwargs: Any) -> Value:
        """Apply the formula. `symbol` and `description` rename the result for this use."""
        guards: list[Condition] = []
        operands = self._bind(args, kwargs, guards)
        try:
            if self.valid:
                limits = self.valid(*(operands[name] for name in self._valid_names))
                guards += map(as_condition, limits if isinstance(limits, tuple | list) else (limits,))
            for name, assumed in self.assumes.items():
                operands[name] = NumberIn(operands[name], parse_unit(assumed))
            expr = as_expr(self.body(**operands))
            if self.assumes and self.unit and not any(expr.dim):
                expr = WithUnit(expr, parse_unit(self.unit))
            if self._result_kind and expr.dim != self._result_kind.unit.dim:
                expr, _ = in_dimension(expr, self._result_kind.unit)
            expr, unit = natural_unit(expr) if self._shown is None else in_dimension(expr, self._shown)
            if self._is_authors:  # the library's are tested, and spared the time
                refuse_misread(expr, self._result_kind.unit if self._result_kind else unit)
        except CalcError as error:
            raise type(error)(t("about", name=self.body.__name__, cause=error.message), error.place) from None
        return Value(
            symbol or self.symbol,
            expr,
            in_system(unit, current_run().system),
            description or self.description,
            self.ref,
            formula=self,
            guards=tuple(guards),
        )

    def _bind(self, args: Sequence[Any], kwargs: dict[str, Any], guards: list[Condition]) -> dict[str, Any]:
        operands: dict[str, Any] = {}
        for index, parameter in enumerate(self.parameters):
            raw = args[index] if index < len(args) else kwargs.pop(parameter.name, parameter.default)
            if raw is inspect.Parameter.empty:
                break
            if parameter.is_list:
                operands[parameter.name] = [
                    self._operand(parameter, item, guards, n) for n, item in enumerate(raw, 1)
                ]
            else:
                operands[parameter.name] = self._operand(parameter, raw, guards)
        if kwargs or len(args) > len(operands) or len(operands) < len(self.parameters):
            names = [parameter.name for parameter in self.parameters]
            raise UsageError(t("wrong_arguments", name=self.body.__name__, names=names))
        return operands

    def _operand(self, parameter: Parameter, raw: Any, guards: list[Condition], index: int = 0) -> Expr:
        kind = parameter.kind
        if not isinstance(raw, Expr):
            raw = given(_indexed(parameter.symbol, index), raw, self.explain(parameter), kind=kind)
        if kind is None:
            return raw  # type: ignore[no-any-return]
        try:
            expr = in_kind(raw, kind)
        except CalcError as error:
            name = f"{self.body.__name__}({parameter.name})"
            raise type(error)(t("about", name=name, cause=error.message)) from None
        if kind.sign:
            guards.append(Comparison(expr, kind.sign, ZERO))
        return expr

    def general(self) -> Value:
        """The formula applied to bare symbols, for the methodology. Lists get two items."""

        def placeholder(parameter: Parameter, index: int = 0) -> Leaf:
            assumed = self.assumes.get(parameter.name)
            unit = parse_unit(assumed) if assumed else parameter.kind.unit if parameter.kind else NO_UNIT
            symbol = _indexed(parameter.symbol, index)
            return Value(symbol, Constant(math.nan, unit), unit, self.explain(parameter))

        with trial(), tentative():
            return self(
                *(
                    [placeholder(p, 1), placeholder(p, 2)] if p.is_list else placeholder(p)
                    for p in self.parameters
                )
            )


def _indexed(symbol: str, index: int) -> str:
    if not index:
        return symbol
    stem = symbol.partition("^")[0].rstrip("*")
    return f"{stem}{',' if '_' in stem else '_'}{index}{symbol[len(stem) :]}"


def formula(
    symbol: str,
    unit: str | None = None,
    *,
    ref: Ref | str | None = None,
    description: Words = "",
    valid: Callable[..., Any] | None = None,
    assumes: Mapping[str, str] | None = None,
) -> Callable[[Callable[..., Any]], Formula]:
    """Turn a function into a formula, whose calls give named steps.

    Annotations such as `Positive[Length]` check each argument. `valid` takes arguments by name and returns
    the conditions of the formula's range. `assumes` gives the units of an empirical formula's arguments:
    the body then sees bare numbers, and its result is in `unit`.
    """
    return lambda body: Formula(body, symbol, unit, as_ref(ref), description, valid, assumes or {})
