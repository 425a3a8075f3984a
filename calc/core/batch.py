"""Evaluating a finished tree again, on other inputs or on numpy arrays of them."""

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from calc.core.errors import RangeError
from calc.core.expr import Constant, in_dimension
from calc.core.node import Node, cause_of_nan, undefined
from calc.core.run import tentative, trial
from calc.core.units import NO_UNIT
from calc.core.values import Value, read_operand

N = TypeVar("N", bound=Node)


def evaluate(target: N, changes: Mapping[Value, Any]) -> N:
    """The same calculation for other inputs, outside the memoria. Ranges are enforced in every row.

    A replacement is text, another value, or a number or array in the unit of the value that it replaces.
    """
    with trial():
        done: dict[int, Node] = {id(old): _replacement(old, new) for old, new in changes.items()}
        pending: list[tuple[Node, bool]] = [(target, False)]
        with tentative():
            while pending:
                node, ready = pending.pop()
                if id(node) in done:
                    continue
                if not ready:
                    pending += [(node, True), *((arg, False) for arg in node.args)]
                    continue
                args = [done[id(arg)] for arg in node.args]
                same = all(new is old for new, old in zip(args, node.args, strict=True))
                done[id(node)] = node if same else node.rebuilt(args)
    result = done[id(target)]
    if undefined(result.si):
        raise RangeError(result.why_undefined() if isinstance(result, Value) else cause_of_nan(result))
    return cast(N, result)


def _replacement(old: Value, new: Any) -> Value:
    expr = read_operand(new, None)
    if type(expr) is Constant and expr.unit is NO_UNIT:
        expr = Constant(expr.si, old.unit)
    return Value(old.symbol, in_dimension(expr, old.unit)[0], old.unit, old.description)
