"""Results of a numerical method, such as a stiffness analysis: no formula to print, but inputs to trace."""

from collections.abc import Iterable, Sequence
from typing import Any

from calc.core.errors import UsageError
from calc.core.expr import Expr
from calc.core.node import Magnitude, Node
from calc.core.refs import Ref
from calc.core.run import current_run
from calc.core.systems import in_system
from calc.core.texts import Words, t
from calc.core.units import Dimension, parse_unit
from calc.core.values import Value


class Solved(Expr):
    __slots__ = ()
    name = "solved"

    def __init__(self, si: Magnitude, dim: Dimension, inputs: Iterable[Value]) -> None:
        self.args, self.dim, self.si = tuple(inputs), dim, si + 0 * si  # infinity becomes NaN

    def rebuilt(self, args: Sequence[Any]) -> Node:
        raise UsageError(t("solved_is_fixed"))


def solved(
    symbol: str,
    si: Magnitude,
    unit: str,
    description: Words,
    inputs: Iterable[Value],
    *,
    source: Words = "",
    ref: Ref | None = None,
) -> Value:
    """Name a number, given in SI, that a solver got from `inputs`.

    `source` says how or where. Consecutive results with the same source print as one sentence.
    """
    shown = in_system(parse_unit(unit), current_run().system)
    number = si.astype(float) if getattr(si, "ndim", 0) else float(si)
    return Value(symbol, Solved(number, shown.dim, inputs), shown, description, ref, source=source)
