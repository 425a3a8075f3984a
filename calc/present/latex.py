"""A tree in LaTeX, with symbols or with numbers. Brackets follow from the tree.

Writing the numbers also recomputes the tree from the digits written, which tells whether they are enough.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from operator import attrgetter
from typing import Any

from calc.core.conditions import Comparison, Joined, Piecewise
from calc.core.expr import Absolute, Constant, Leaf, Power, Product, Quotient, Sum, Weight
from calc.core.functions import Call, NumberIn, WithUnit
from calc.core.natural import natural_unit
from calc.core.node import Node, undefined
from calc.core.tables import Lookup
from calc.core.texts import decimal_mark
from calc.core.units import NO_UNIT, Unit
from calc.core.values import Value
from calc.present.numbers import Printed, printed, printed_leaf, t
from calc.present.symbols import symbol_tex, text_tex, unit_tex
from calc.present.tex import (
    ATOM,
    FRACTION,
    PRODUCT,
    SUM,
    WIDEST_PIECE,
    Tex,
    as_one,
    bound,
    chain,
    fenced,
    followed,
)

RELATION = {"<=": "\\leq", "<": "<", ">=": "\\geq", ">": ">"}
MARK = "\x01"
"""Encloses, before a substituted number, the index of its value in `Writer.used`."""

_NUMBER = attrgetter("number")
_PLAIN = frozenset((Sum, Product, Quotient, Power, Absolute))
_MOST_SHAPES = 5000
_IN_SYMBOLS: dict[object, Tex] = {}
_FENCES = {"ceil": ("\\lceil ", "\\rceil "), "floor": ("\\lfloor ", "\\rfloor ")}


def number_tex(number: Printed, unit: Unit | None = None, mark: str = "") -> Tex:
    digits, exponent, size = number
    tail, room = unit_tex(unit) if unit else ("", 0.0)
    binding = FRACTION if tail else ATOM
    if exponent:
        tail, room, binding = f"\\cdot 10^{{{exponent}}}{tail}", room + 3, PRODUCT
    # In \text, because mathematics would put a space after the decimal comma.
    # A degree sign touches its number.
    text = f"{mark}\\text{{{digits}}}{tail.removeprefix('{}')}"
    return Tex(
        text, 0.5 * len(digits) + room, SUM if size < 0 else binding, size * unit.factor if unit else size
    )


class Writer:
    """Writes symbols; or numbers, with `extra` digits, if `numeric`."""

    def __init__(
        self,
        numeric: bool = False,
        extra: int = 0,
        names: Mapping[Value, str] | None = None,
        used: list[Value] | None = None,
    ) -> None:
        self.numeric, self.extra, self.names = numeric, extra, names or {}
        self.used = [] if used is None else used
        self.wrote_symbols = False

    def write(self, node: Any) -> Tex:
        return _WRITERS[type(node)](self, node)

    def _value(self, node: Node, *parts: Tex) -> Any:
        return node.evaluate(tuple(map(_NUMBER, parts))) if self.numeric else None

    def _mark(self, value: Value) -> str:
        self.used.append(value)
        return f"{MARK}{len(self.used) - 1}{MARK}"

    def _mark_of(self, leaf: Leaf) -> str:
        named = leaf.args[0] if type(leaf) is Weight else leaf
        return self._mark(named) if type(named) is Value else ""

    def value(self, value: Value) -> Tex:
        if not self.numeric:
            self.wrote_symbols = True
            return self._symbol(self.names.get(value, value.symbol))
        return number_tex(printed_leaf(value, self.extra), value.unit, self._mark(value))

    def constant(self, constant: Constant) -> Tex:
        if constant.symbol:
            return self._symbol(constant.symbol, constant.si)
        if _is_small_integer(constant):
            return _whole_number(constant.si)
        number = printed_leaf(constant, self.extra)
        if not constant.unit.text and number.digits.isdigit() and not number.exponent:
            return Tex(number.digits, 0.5 * len(number.digits), ATOM, number.number)
        return number_tex(number, constant.unit)

    def weight(self, weight: Weight) -> Tex:
        mass = weight.args[0]
        if type(mass) is Value and not self.numeric:
            return self.value(mass)
        return number_tex(printed_leaf(weight, self.extra), weight.unit, self._mark_of(weight))

    def _symbol(self, symbol: str, number: Any = None) -> Tex:
        text, width, raised = symbol_tex(symbol)
        return Tex(text, width, FRACTION if raised else ATOM, number)

    def sum(self, node: Sum) -> Tex:
        terms = [self.write(term) for term in node.args]
        parts = [
            ("-" if sign < 0 else "+" if index else "", as_one(bound(term, PRODUCT)))
            for index, (sign, term) in enumerate(zip(node.signs, terms, strict=True))
        ]
        return chain(parts, SUM, self._value(node, *terms))

    def product(self, node: Product) -> Tex:
        parts, numbers, operator = [], [], ""
        for factor in node.args:
            tex = self.write(factor)
            parts.append((operator, tex if tex.binding >= PRODUCT else fenced(tex)))
            numbers.append(tex.number)
            operator = "\\cdot"
        return chain(parts, PRODUCT, node.evaluate(numbers) if self.numeric else None)

    def quotient(self, node: Quotient) -> Tex:
        above, below = self.write(node.args[0]), self.write(node.args[1])
        return self._fraction(
            above, below, node.evaluate((above.number, below.number)) if self.numeric else None
        )

    def _fraction(self, above: Tex, below: Tex, number: Any) -> Tex:
        width = max(above.width, below.width) + 0.4
        if width <= WIDEST_PIECE:
            return Tex(f"\\dfrac{{{above.text}}}{{{below.text}}}", width, FRACTION, number)
        # Too wide for a fraction bar, which cannot break. As a SUM it is bracketed wherever it is used.
        return chain([("", bound(above, ATOM)), ("/", bound(below, ATOM))], SUM, number)

    def power(self, node: Power) -> Tex:
        base, exponent = self.write(node.args[0]), node.args[1]
        if type(exponent) is Constant and not exponent.symbol:
            raised, degree = _exponent(exponent.si)
        else:
            raised, degree = self.write(exponent), 0
        number = node.evaluate((base.number, raised.number)) if self.numeric else None
        if degree and base.width + 1.5 <= WIDEST_PIECE:
            index = "" if degree == 2 else f"[{degree}]"
            return Tex(f"\\sqrt{index}{{{base.text}}}", base.width + 1.5, FRACTION, number)
        if raised.width > WIDEST_PIECE / 2:
            product = chain([("", fenced(raised)), ("\\cdot", fenced(base, before="\\ln "))], PRODUCT, None)
            if not self.numeric or base.number > 0:
                return replace(fenced(product, before="\\exp "), number=number, binding=FRACTION)
        tail = "^{" + raised.text.replace("\\dfrac", "\\frac") + "}"
        return followed(bound(base, ATOM), tail, 0.75 * raised.width, FRACTION, number)

    def absolute(self, node: Absolute) -> Tex:
        inner = self.write(node.args[0])
        return replace(fenced(inner, "\\lvert ", "\\rvert "), number=self._value(node, inner))

    def call(self, node: Call) -> Tex:
        args = [self.write(arg) for arg in node.args]
        number = self._value(node, *args)
        if node.name in _FENCES:
            return replace(fenced(args[0], *_FENCES[node.name]), number=number)
        separator = ";\\ " if decimal_mark() == "," else ",\\ "
        *first, last = map(as_one, args)
        listed = [*(followed(arg, separator, 0.8, SUM, None) for arg in first), last]
        inner = chain([("", arg) for arg in listed], SUM, None)
        name = f"\\operatorname{{{t(f'function_{node.name}')}}}"
        return replace(fenced(inner, before=name), number=number, binding=FRACTION)

    def number_in(self, node: NumberIn) -> Tex:
        inner = node.args[0]
        if not self.numeric:
            return self.write(inner)
        if isinstance(inner, Leaf):
            return number_tex(printed_leaf(inner, self.extra, node.unit), None, self._mark_of(inner))
        above = self.write(inner)
        return self._fraction(above, number_tex(printed(1.0), node.unit), self._value(node, above))

    def with_unit(self, node: WithUnit) -> Tex:
        inner = self.write(node.args[0])
        if not self.numeric:
            return inner
        return followed(bound(inner, FRACTION), *unit_tex(node.unit), PRODUCT, self._value(node, inner))

    def piecewise(self, node: Piecewise) -> Tex:
        if self.numeric or not any(undefined(c.si) for c in node.conditions[: node.chosen + 1]):
            taken = node.results[node.chosen]
            if self.numeric and taken.dim != node.dim:  # a bare 0, which needs its unit in a product
                return number_tex(printed(0.0), natural_unit(node)[1])
            return self.write(taken)
        labels = [f"{text_tex(str(t('if')))}\\ {self.write(c).text}" for c in node.conditions]
        labels.append(text_tex(str(t("otherwise"))))
        rows = [f"{self.write(r).text} & {label}" for r, label in zip(node.results, labels, strict=False)]
        return Tex("\\begin{cases}" + " \\\\ ".join(rows) + "\\end{cases}", WIDEST_PIECE / 2, PRODUCT)

    def lookup(self, node: Lookup) -> Tex:
        if not self.numeric:
            self.wrote_symbols = True
            return self._symbol(node.table.columns[node.column].symbol)
        return number_tex(printed(node.si / node.unit.factor, None, self.extra), node.unit)

    def comparison(self, node: Comparison) -> Tex:
        left, right = map(self.write, node.args)
        return chain([("", left), (RELATION[node.sign], right)], SUM, None)

    def joined(self, node: Joined) -> Tex:
        word = "\\ " + text_tex(str(t("and" if node.every else "or"))) + "\\ "
        parts = [fenced(self.write(arg)) if isinstance(arg, Joined) else self.write(arg) for arg in node.args]
        return chain([(word if index else "", part) for index, part in enumerate(parts)], SUM, None)


def in_symbols(node: Node, names: Mapping[Value, str]) -> Tex | None:
    """None if it has no symbols to show. Plain arithmetic is written once, however often it is used."""
    shape: list[object] = [decimal_mark()]
    key = tuple(shape) if not names and _add_shape((node,), shape) else None
    if known := _IN_SYMBOLS.get(key):
        return known
    writer = Writer(names=names)
    tex = writer.write(node)
    if not writer.wrote_symbols:
        return None
    if key is not None and len(_IN_SYMBOLS) < _MOST_SHAPES:
        _IN_SYMBOLS[key] = tex
    return tex


def _add_shape(nodes: Sequence[Any], shape: list[object]) -> bool:
    """Add all that writing them in symbols depends on, or say that they are more than plain arithmetic."""
    for node in nodes:
        kind = type(node)
        if kind is Value:
            shape.append(node.symbol)
        elif kind is Constant and type(node.si) is float:
            shape.append((node.si, node.unit, node.decimals, node.symbol))
        elif kind in _PLAIN:
            shape.append((kind, node.signs if kind is Sum else len(node.args)))
            if not _add_shape(node.args, shape):
                return False
        else:
            return False
    return True


def _is_small_integer(leaf: Constant) -> bool:
    """As most figures in formulas are. They need no rounding and read the same in every language."""
    bare = leaf.unit is NO_UNIT and type(leaf.si) is float and not leaf.decimals
    return bare and 0 < leaf.si < 1000 and leaf.si.is_integer()


@lru_cache(maxsize=64)
def _whole_number(number: float) -> Tex:
    digits = str(int(number))
    return Tex(digits, 0.5 * len(digits), ATOM, number)


@lru_cache(maxsize=64)
def _whole_exponent(number: float) -> tuple[Tex, int]:
    return Tex(str(int(number)), 0.6, ATOM, number), 0


def _exponent(number: float) -> tuple[Tex, int]:
    """An exponent is never rounded. Also the degree of the root that it stands for, or 0."""
    if number.is_integer():
        return _whole_exponent(number)
    ratio = Fraction(number).limit_denominator(12)
    if float(ratio) == number and (ratio.numerator == 1 or round(number, 4) != number):
        return Tex(str(ratio), 1.6, ATOM, number), ratio.denominator if ratio.numerator == 1 else 0
    return number_tex(printed(number, None, 8)), 0


_WRITERS: dict[type, Callable[[Writer, Any], Tex]] = {
    Value: Writer.value,
    Constant: Writer.constant,
    Weight: Writer.weight,
    Sum: Writer.sum,
    Product: Writer.product,
    Quotient: Writer.quotient,
    Power: Writer.power,
    Absolute: Writer.absolute,
    Call: Writer.call,
    NumberIn: Writer.number_in,
    WithUnit: Writer.with_unit,
    Piecewise: Writer.piecewise,
    Lookup: Writer.lookup,
    Comparison: Writer.comparison,
    Joined: Writer.joined,
}
