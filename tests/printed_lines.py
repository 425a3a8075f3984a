"""Reads printed LaTeX back, as a reviewer with a calculator would. It shares no code with `calc`."""

import math
import operator
import re
from functools import cache
from itertools import pairwise

import pint

units = pint.UnitRegistry()

_UNITS = {"t": "force_metric_ton", "kp": "force_kilogram", "°": "degree", "\\%": "percent"}
_RELATIONS = {"\\leq": operator.le, "<": operator.lt, "\\geq": operator.ge, ">": operator.gt}
_LAYOUT = re.compile(r"\\(?:begin|end)\{aligned\}|\\\\|&|\\qquad|\\left|\\right|\\[, ]")
_UNIT = r"(?:\\text\{(?!−?\d)[^{}]*\}(?:\^\{-?[\d.]+\})?)+"
_TOKEN = re.compile(rf"\\text\{{−?\d[\d.,]*\}}|\\operatorname\{{\w+\}}|{_UNIT}|\\[a-zA-Z]+|\d+|\S")
_FUNCTIONS = {"sen": math.sin, "sin": math.sin, "cos": math.cos, "tg": math.tan, "tan": math.tan}
_FUNCTIONS |= {"arcsen": math.asin, "arccos": math.acos, "arctg": math.atan}
_FUNCTIONS |= {"exp": math.exp, "ln": math.log, "log": math.log10}
_EXTREMES = {"mín": min, "máx": max, "min": min, "max": max}


class Symbolic(Exception):
    """The member holds a symbol, so there is nothing to recompute."""


@cache
def _unit(tex):
    text = re.sub(r"\\text\{([^{}]*)\}", r"\1", tex).replace("·", "*").replace("^{", "**(").replace("}", ")")
    text = re.sub(r"\\%|°|[^\W\d]+", lambda m: _UNITS.get(m[0], m[0]), text)
    return units.Quantity(1.0, text).to_root_units()


def _pure(quantity):
    return quantity.m_as("")


def _nearly_whole(x):
    """A calculator shows 3 for 0,3/0,1."""
    return float(f"{x:.12g}")


def _zero_fits(quantities):
    """A bare 0 needs no unit."""
    unit = next((q.units for q in quantities if q.magnitude or not q.unitless), "")
    return [units.Quantity(0.0, unit) if q.unitless and not q.magnitude else q for q in quantities]


class _Parser:
    def __init__(self, tokens, decimal):
        self.tokens, self.decimal = list(tokens), decimal

    def take(self, *wanted):
        return self.tokens.pop(0) if self.tokens and self.tokens[0] in wanted else None

    def until(self, closing):
        value = self.sum()
        assert self.take(closing), f"expected {closing} before {self.tokens}"
        return value

    def group(self):
        assert self.take("{")
        return self.until("}")

    def sum(self):
        terms = [-self.product() if self.take("-") else self.product()]
        while sign := self.take("+", "-"):
            terms.append(self.product() if sign == "+" else -self.product())
        first, *rest = _zero_fits(terms)
        result = sum(rest, first)
        # A calculator's fourteen digits leave nothing of 0,1 + 0,2 - 0,3.
        return result * 0 if abs(result) <= 1e-14 * sum(map(abs, rest), abs(first)) else result

    def product(self):
        value = self.power()
        while sign := self.take("\\cdot", "/"):
            value = value * self.power() if sign == "\\cdot" else value / self.power()
        return value

    def power(self):
        value = self.atom()
        if self.take("^"):
            value = value ** _pure(self.group())
        if self.tokens and re.fullmatch(_UNIT, self.tokens[0]):
            value = value * _unit(self.tokens.pop(0))
        return value

    def atom(self):
        token = self.tokens.pop(0)
        if (digits := number_text(token, self.decimal)) is not None:
            return units.Quantity(float(digits))
        if token == "\\pi":
            return units.Quantity(math.pi)
        if token == "(":
            return self.until(")")
        if token == "\\lvert":
            return abs(self.until("\\rvert"))
        if token in ("\\lceil", "\\lfloor"):
            inner = _nearly_whole(_pure(self.until(token.replace("\\l", "\\r"))))
            return units.Quantity(float(math.ceil(inner) if token == "\\lceil" else math.floor(inner)))
        if token in ("\\dfrac", "\\frac"):
            return self.group() / self.group()
        if token == "\\sqrt":
            degree = _pure(self.until("]")) if self.take("[") else 2
            return self.group() ** (1 / degree)
        if name := re.fullmatch(r"\\operatorname\{(\w+)\}|\\(exp|ln)", token):
            return self.call(name[1] or name[2])
        assert re.match(r"\\?[a-zA-Z]", token), f"unexpected {token} before {self.tokens}"
        raise Symbolic

    def call(self, name):
        assert self.take("(")
        args = [self.sum()]
        while self.take(";", ","):
            args.append(self.sum())
        assert self.take(")")
        if name in _EXTREMES:
            return _EXTREMES[name](_zero_fits(args))
        return units.Quantity(_FUNCTIONS[name](*map(_pure, args)))


def number_text(token, decimal=","):
    """A number token as Python writes it, or None."""
    match = re.fullmatch(r"\\text\{(−?\d[\d.,]*)\}|(\d+)", token)
    if not match:
        return None
    thousands = "." if decimal == "," else ","
    text = match[1] or match[2]
    assert re.fullmatch(rf"−?(\d+|\d{{1,3}}([{thousands}]\d{{3}})+)([{decimal}]\d+)?", text), text
    return text.replace(thousands, "").replace(decimal, ".").replace("−", "-")


def equations_in(markdown):
    """The LaTeX of every displayed equation and inline formula."""
    return [shown or inline for shown, inline in re.findall(r"\$\$(.+?)\$\$|\$(.+?)\$", markdown)]


def _value(tokens, decimal):
    parser = _Parser(tokens, decimal)
    try:
        value = parser.sum()
    except Symbolic:
        return None
    assert not parser.tokens, f"left over: {parser.tokens}"
    return value


def _last_digit(tokens, decimal):
    """One unit in the last place of a result. A whole number is shown so because it is exact."""
    digits = number_text(tokens[0], decimal)
    if digits is None or "." not in digits:
        return 0.0
    return 10.0 ** -len(digits.partition(".")[2]) / abs(float(digits)) if float(digits) else 0.0


def verify(tex, decimal=","):
    """Assert that each numeric member gives its side's result, and that the relation is true as printed.

    Returns each side's result, the relation (or None), and how many members were recomputed.
    """
    sides, relation, recomputed, results = [[[]]], None, 0, []
    for token in _TOKEN.findall(_LAYOUT.sub("", re.sub(r"(?:\{\})?\^\{\\circ\}", r"\\text{°}", tex))):
        if token in _RELATIONS:
            relation = token
            sides.append([[]])
        elif token == "=":
            sides[-1].append([])
        else:
            sides[-1][-1].append(token)
    for members in sides:
        *earlier, result = (_value(member, decimal) for member in members)
        results.append(result)
        for value in earlier:
            if value is not None:
                value, wanted = _zero_fits([value, result])
                room = max(0.002, _last_digit(members[-1], decimal)) * abs(wanted)
                if not wanted.magnitude:
                    room = 1e-5 * _value(["1", *members[-1][1:]], decimal)
                assert abs(value - wanted) <= room, f"{value} is not {wanted} in {tex}"
                recomputed += 1
    for pair in pairwise(results):
        assert _RELATIONS[relation](*_zero_fits(pair)), f"false as printed: {tex}"
    return results, relation, recomputed
