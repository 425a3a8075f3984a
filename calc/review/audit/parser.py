"""One member of a statement as a tree of numbers, units and operations. Nothing is ever executed."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from calc.core.errors import CalcError
from calc.core.units import Unit, parse_unit
from calc.review.audit.limits import NESTING, UnreadableError
from calc.review.audit.tokens import Token, tokenize


class Tree(NamedTuple):
    operation: str
    parts: tuple["Tree", ...] = ()
    text: str = ""

    def walk(self) -> Iterator["Tree"]:
        yield self
        for part in self.parts:
            yield from part.walk()


_NAMES = {
    "sin": "sin sen",
    "cos": "cos",
    "tan": "tan tg",
    "cot": "cot cotg ctg cotan",
    "asin": "arcsin arcsen asin asen",
    "acos": "arccos acos",
    "atan": "arctan arctg atan",
    "ln": "ln",
    "log": "log",
    "exp": "exp",
    "min": "min mín",
    "max": "max máx",
    "abs": "abs",
    "tanh": "tanh tgh",
}
FUNCTIONS = {name: function for function, names in _NAMES.items() for name in names.split()}
_FENCES = {"(": (")", ""), "{": ("}", ""), "|": ("|", "abs"), "⌈": ("⌉", "ceil"), "⌊": ("⌋", "floor")}
_END = Token("sign", "")
_HALF = Tree("number", text="0.5")


@lru_cache(maxsize=1024)
def unit_named(name: str) -> Unit | None:
    try:
        return parse_unit("tf" if name == "T" else name)
    except CalcError:
        return None


def is_unit(token: Token) -> bool:
    """A single italic letter is a symbol, but for the m and N that authors leave in italics."""
    if token.kind not in ("word", "text"):
        return False
    if token.kind == "word" and len(token.text) == 1 and token.text not in "mN°%‰€":
        return False
    return token.text not in ("M", "n") and unit_named(token.text) is not None


def function_of(token: Token) -> str | None:
    return FUNCTIONS.get(token.text.lstrip("\\").lower())


def parse(tokens: list[Token]) -> Tree:
    parser = _Parser(tokens)
    tree = parser.sum()
    rest = tokens[parser.at :]
    remark = rest[:1] != [] and (rest[0].kind == "text" or rest[0].text in ("(", "."))
    if rest and not (remark and all(one.kind == "text" or one.text in "().!" for one in rest)):
        raise UnreadableError
    return tree


def is_numeric(tex: str) -> bool:
    try:
        parse(tokenize(tex))
    except UnreadableError:
        return False
    return True


class _Parser:
    def __init__(self, tokens: list[Token]) -> None:
        self.tokens, self.at, self.depth = list(tokens), 0, 0

    def peek(self, ahead: int = 0) -> Token:
        return self.tokens[self.at + ahead] if self.at + ahead < len(self.tokens) else _END

    def take(self, *signs: str) -> str:
        token = self.peek()
        if token.kind != "sign" or token.text not in signs:
            return ""
        self.at += 1
        return token.text

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise UnreadableError

    def sum(self) -> Tree:
        terms = [self.product()]
        while sign := self.take("+", "-"):
            terms.append(self.product() if sign == "+" else Tree("negative", (self.product(),)))
        return terms[0] if len(terms) == 1 else Tree("sum", tuple(terms))

    def product(self) -> Tree:
        factors = [self.signed()]
        while True:
            if self.peek().text == "x" and self.peek(1).kind == "number":
                self.at += 1
                factors.append(self.signed())
            elif sign := self.take("*", "/"):
                factors.append(self.signed() if sign == "*" else Tree("inverse", (self.signed(),)))
            elif self.factor_follows():
                factors.append(self.measure())
            else:
                return factors[0] if len(factors) == 1 else Tree("product", tuple(factors))

    def factor_follows(self) -> bool:
        token, after = self.peek(), self.peek(1)
        if token.text == "(":  # unless it opens a remark, or the number of the equation
            label = after.kind == "number" and self.peek(2).text == ")" and self.peek(3) == _END
            remark = after.kind == "text" and not function_of(after)
            return not remark and not (label and self.tokens[self.at - 1].text != ")")
        if token.kind == "number":
            return self.tokens[self.at - 1].text == ")"
        return token.text in ("frac", "√", "π", "{", "⌈", "⌊") or function_of(token) is not None

    def signed(self) -> Tree:
        sign = self.take("+", "-")
        return Tree("negative", (self.measure(),)) if sign == "-" else self.measure()

    def measure(self) -> Tree:
        tree = self.raised(self.atom())
        unit = self.unit()
        return Tree("measure", (tree, unit)) if unit else tree

    def raised(self, base: Tree) -> Tree:
        return Tree("power", (base, self.exponent())) if self.take("^") else base

    def exponent(self) -> Tree:
        return Tree("negative", (self.atom(),)) if self.take("-") else self.atom()

    def unit(self) -> Tree | None:
        factors: list[Tree] = []
        while True:
            start = self.at
            sign = self.take("*", "/", ".") if factors else self.take("/")
            factor = self.unit_factor()
            if factor is None:
                self.at = start
                return Tree("product", tuple(factors)) if factors else None
            factors.append(Tree("inverse", (factor,)) if sign == "/" else factor)

    def unit_factor(self) -> Tree | None:
        token = self.peek()
        if (
            is_unit(token)
            and self.peek(1).text != "_"
            and not (function_of(token) and self.peek(1).text == "(")
        ):
            self.at += 1
            return self.raised(Tree("unit", text=token.text))
        if self.take("frac"):
            above = self.unit_group()
            below = above and self.unit_group()
            return Tree("product", (above, Tree("inverse", (below,)))) if above and below else None
        group = self.unit_group()
        return self.raised(group) if group else None

    def unit_group(self) -> Tree | None:
        opening = self.take("(", "{")
        if not opening:
            return None
        self.descend()
        inner = self.unit()
        self.depth -= 1
        return inner if self.take(_FENCES[opening][0]) else None

    def descend(self) -> None:
        self.depth += 1
        if self.depth > NESTING:
            raise UnreadableError("nesting")

    def atom(self) -> Tree:
        self.descend()
        tree = self.bare_atom()
        self.depth -= 1
        return tree

    def bare_atom(self) -> Tree:
        token = self.peek()
        self.at += 1
        if token.kind == "number":
            return Tree("number", text=token.text)
        if token.text == "π":
            return Tree("pi")
        if token.text == "e" and self.take("^"):
            return Tree("call", (self.exponent(),), "exp")
        if token.text in _FENCES:
            closing, name = _FENCES[token.text]
            inner = self.sum()
            self.expect(closing)
            return Tree("call", (inner,), name) if name else inner
        if token.text == "frac":
            return Tree("product", (self.atom(), Tree("inverse", (self.atom(),))))
        if token.text == "√":
            first = self.peek().text == "("
            inner = self.atom()
            if first and self.peek().text == "{":
                return Tree("power", (self.atom(), Tree("inverse", (inner,))))
            return Tree("power", (inner, _HALF))
        if function := function_of(token):
            return self.call(function)
        raise UnreadableError

    def call(self, name: str) -> Tree:
        base = self.atom() if name == "log" and self.take("_") else None
        power = self.exponent() if self.take("^") else None
        if power and power.operation == "negative" and name in ("sin", "cos", "tan"):
            name, power = f"a{name}", None
        if self.take("("):
            arguments = [self.sum()]
            while self.take(";", ","):
                arguments.append(self.sum())
            self.expect(")")
        else:
            arguments = [self.signed()]
        if (len(arguments) > 1) != (name in ("min", "max")):
            raise UnreadableError
        tree = Tree("call", tuple(arguments), name)
        if base:
            tree = Tree("product", (tree, Tree("inverse", (Tree("call", (base,), "log"),))))
        return Tree("power", (tree, power)) if power else tree
