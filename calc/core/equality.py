"""`==` and `!=`. To an author they compare quantities; in a list or a set, a value is only itself."""

import dis
import re
from numbers import Real
from types import FrameType

import numpy as np

from calc.core.errors import InputError, UsageError
from calc.core.expr import Arithmetic, Expr, as_expr
from calc.core.reading import read_quantity
from calc.core.texts import t

_CONTAINS, _COMPARE = dis.opmap["CONTAINS_OP"], dis.opmap["COMPARE_OP"]
_SEARCHES = frozenset(("index", "remove", "count"))
_STARTS_AS_NUMBER = re.compile(r"\s*[-+−–]?\s*[.,]?\d")


def equal(left: Arithmetic, right: object, caller: FrameType) -> bool:
    """Python calls `==` to search a list too, so only the `caller` tells which is meant."""
    if isinstance(left, Expr) and isinstance(right, Real):
        raise UsageError(t("no_equality"))
    if isinstance(left, Expr) and isinstance(right, Expr) and _is_searching(caller):
        return left is right
    if isinstance(left, Expr) and isinstance(right, Arithmetic) and not isinstance(right, Expr):
        return right.same_as(left)
    return left is right or left.same_as(right)


def _is_searching(caller: FrameType) -> bool:
    operation = caller.f_code.co_code[caller.f_lasti]
    return operation == _CONTAINS or (
        operation != _COMPARE and not _SEARCHES.isdisjoint(caller.f_code.co_names)
    )


def is_quantity(text: str) -> bool:
    """Not `2 UPN 200`. An ambiguous `1.500 kg` is one, so that comparing it is refused."""
    try:
        read_quantity(text, ",")
    except InputError:
        return False
    return True


def same_quantity(left: Expr, right: object) -> bool:
    """Equal but for the noise of floats. What is no quantity at all, as None or "auto", is just different."""
    if isinstance(right, str):
        if not _STARTS_AS_NUMBER.match(right):
            return False
    elif not isinstance(right, Arithmetic | Real | np.ndarray) and not hasattr(right, "magnitude"):
        return False
    other = as_expr(right)
    both = (left <= other) & (left >= other)
    if both.holds:
        return True
    if np.any(both.si):
        raise UsageError(t("rows_differ"))
    return False
