"""Signs that could make a demand look smaller than it is."""

import math
from typing import Any

import numpy as np

from calc.core.conditions import Piecewise
from calc.core.expr import Absolute, Constant, Expr, Leaf, Power, Product, Quotient, Sum, leaves
from calc.core.functions import Call
from calc.core.node import Magnitude, Node
from calc.core.units import DIMENSIONLESS
from calc.core.values import Value

_DEEPEST = 60
_RATIO_DIMENSIONS = (DIMENSIONLESS, (-1, 1, -2, *DIMENSIONLESS[3:]))
"""Those of a utilisation and of a stress."""


def negative_divisor(node: Node) -> Any:
    """Whether (or in which rows) the demand divides by something negative, as in M/M_Rd or 1/(1 - N/N_cr).

    Terms of the demand are followed through named steps. A factor's own steps are followed only while it is
    negative or itself a ratio, since a positive factor may rightly come from a ratio of signed moments.
    """
    return _negative_divisor(node, True, 0, {})


def _negative_divisor(node: Node, follow: Any, depth: int, seen: dict[object, Any]) -> Any:
    """`seen` holds the steps already followed, since many paths lead to the same one."""
    if depth > _DEEPEST:
        return False
    if isinstance(node, Value):
        if not _is_suspect(node, depth):
            return False
        entered = follow | (node.si < 0) | (isinstance(node.expr, Quotient) and not any(node.dim))
        rows = np.asarray(entered)
        key = id(node), rows.shape, rows.tobytes()
        if key not in seen or depth < seen[key][0]:
            inside = _negative_divisor(node.expr, entered, depth + 1, seen) if rows.any() else False
            seen[key] = depth, entered & inside
        return seen[key][1]
    found = _divides_by_negative(node)
    if isinstance(node, Piecewise):
        for taken, result in _branches(node):
            found = found | (taken & _negative_divisor(result, follow, depth + 1, seen))
        return found
    scaled = isinstance(node, Product | Quotient) and sum(type(a) is not Constant for a in node.args) > 1
    for arg in node.args:
        found = found | _negative_divisor(arg, follow & (not scaled), depth + 1, seen)
    return found


def _is_suspect(node: Node, depth: int) -> bool:
    """False if no step behind it, in any branch or row, has a negative divisor. A value keeps the answer."""
    if depth > _DEEPEST:
        return True
    if isinstance(node, Value):
        if not hasattr(node, "_suspect"):
            object.__setattr__(node, "_suspect", _is_suspect(node.expr, depth + 1))
        return node._suspect
    here = _divides_by_negative(node)
    return (here is not False and bool(np.any(here))) or any(_is_suspect(a, depth + 1) for a in node.args)


def _divides_by_negative(node: Node) -> Any:
    if isinstance(node, Quotient):
        return node.args[1].si < 0
    return (node.args[0].si < 0) & (node.args[1].si < 0) if isinstance(node, Power) else False


def negative_resistance(capacity: Node) -> Any:
    """Whether (or in which rows) a safety factor such as M_Rd/M is positive only by two negative signs."""
    inner = _unnamed(capacity)
    if isinstance(inner, Quotient):
        return (inner.args[0].si < 0) | negative_resistance(inner.args[0])
    return False


def least_margin(margin: Node) -> Magnitude:
    """What is left of M_Rd - M, or of 1 - M/M_Rd, if no subtracted term adds to it."""
    inner = _unnamed(margin)
    if not isinstance(inner, Sum):
        return margin.si
    terms = zip(inner.signs, inner.args, strict=True)
    return sum(term.si if sign > 0 else -without_relief(term) for sign, term in terms)


def _unnamed(node: Node) -> Node:
    while isinstance(node, Value):
        node = node.expr
    return node


def _branches(node: Piecewise) -> list[tuple[Any, Expr]]:
    """Each result, with the rows in which it is the one taken."""
    remaining: Any = True
    branches = []
    for holds, result in zip([c.si == 1 for c in node.conditions] + [True], node.results, strict=False):
        branches.append((remaining & holds, result))
        remaining = remaining & np.logical_not(holds)
    return branches


def without_relief(node: Node, depth: int = 0) -> Magnitude:
    """The size of a demand if added ratios, as in N/A + M/W, all act in the same sense.

    A sum of loads or forces is a net value and keeps its signs; so does any sum inside `abs`.
    """
    size = abs(node.si)
    if depth > _DEEPEST or isinstance(node, Absolute):
        return size
    if isinstance(node, Value):
        return without_relief(node.expr, depth + 1)
    if isinstance(node, Piecewise):
        return sum(np.where(taken, without_relief(r, depth + 1), 0.0) for taken, r in _branches(node))
    if isinstance(node, Call) and node.name == "max":
        # The 0 in max(x, 0) says that a negative x is no demand.
        floored = any(type(arg) is Constant for arg in node.args)
        sizes = [
            arg.si if floored and not _is_ratio(arg, depth) else without_relief(arg, depth + 1)
            for arg in node.args
        ]
        return np.max(np.broadcast_arrays(size, *sizes), axis=0)
    if isinstance(node, Product):
        return math.prod(without_relief(f, depth + 1) if f.dim == node.dim else abs(f.si) for f in node.args)
    if isinstance(node, Power) and np.all(node.args[1].si > 0):
        return np.power(without_relief(node.args[0], depth + 1), node.args[1].si)
    if isinstance(node, Quotient):
        return without_relief(node.args[0], depth + 1) / abs(node.args[1].si)
    if isinstance(node, Sum) and sum(_is_ratio(term, depth) for term in node.args) > 1:
        terms = zip(node.signs, node.args, strict=True)
        worst = sum(without_relief(term, depth + 1) if sign > 0 else -term.si for sign, term in terms)
        return np.maximum(size, worst)
    return size


def _is_ratio(node: Node, depth: int) -> bool:
    """A division by a named quantity, perhaps scaled or raised: M/W, but not qL²/8."""
    if depth > _DEEPEST:
        return False
    if isinstance(node, Value):
        return _is_ratio(node.expr, depth + 1)
    if isinstance(node, Quotient) and any(not _is_figure(leaf) for leaf in leaves(node.args[1:])):
        return True
    if isinstance(node, Sum):
        return all(_is_ratio(term, depth + 1) for term in node.args)
    if isinstance(node, Product):
        # A named factor counts if the rest only scale it, as in k·(M/M_Rd); not so the R of R·a.
        scaled = node.dim in _RATIO_DIMENSIONS
        factors = [f for f in node.args if not isinstance(f, Value) or (scaled and f.dim == node.dim)]
        return any(_is_ratio(factor, depth + 1) for factor in factors)
    return isinstance(node, Quotient | Power | Absolute) and _is_ratio(node.args[0], depth + 1)


def _is_figure(leaf: Leaf) -> bool:
    return type(leaf) is Constant and not any(leaf.dim)
