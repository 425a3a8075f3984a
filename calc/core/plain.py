"""A tree as one line of plain text, for error messages and the results file."""

from calc.core.conditions import PRINTED_SIGN, Comparison, Joined, Piecewise
from calc.core.expr import Absolute, Constant, Leaf, Power, Product, Quotient, Sum, Weight
from calc.core.functions import Call, NumberIn, WithUnit
from calc.core.node import Node
from calc.core.solved import Solved
from calc.core.texts import t


def plain_expression(node: Node) -> str:
    if isinstance(node, Leaf):
        leaf = node.args[0] if isinstance(node, Weight) else node
        return getattr(leaf, "symbol", "") or str(node)
    if isinstance(node, Solved):
        return node.name
    parts = [plain_expression(arg) for arg in node.args]
    tight = [part if _is_tight(arg) else f"({part})" for arg, part in zip(node.args, parts, strict=True)]
    match node:
        case Sum():
            terms = [(tight if isinstance(arg, Sum) else parts)[i] for i, arg in enumerate(node.args)]
            signed = (
                f"{'+' if sign > 0 else '-'} {term}" for sign, term in zip(node.signs, terms, strict=True)
            )
            return " ".join(signed).removeprefix("+ ")
        case Product():
            return " · ".join(tight)
        case Quotient():
            return " / ".join(tight)
        case Power():
            return "^".join(tight)
        case Absolute():
            return f"|{parts[0]}|"
        case NumberIn() | WithUnit():
            return f"{tight[0]}[{node.unit}]"
        case Comparison():
            return f" {PRINTED_SIGN[node.sign]} ".join(parts)
        case Joined():
            return f" {t('and' if node.every else 'or')} ".join(parts)
        case Piecewise():
            count = len(node.conditions)
            cases = [f"{c}: {result}" for c, result in zip(parts[:count], parts[count:], strict=False)]
            return "{" + "; ".join(cases + parts[2 * count :]) + "}"
    return f"{getattr(node, 'name', '')}({'; '.join(parts)})"


def _is_tight(node: Node) -> bool:
    if isinstance(node, Constant):
        return not node.unit.text and not str(node).startswith("-")
    return isinstance(node, Leaf | Call | Absolute | NumberIn)
