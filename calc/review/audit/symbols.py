"""Follows each symbol from the line that gives its value to the lines that substitute it."""

import re
import unicodedata
from collections import defaultdict, deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from calc.core.units import DIMENSIONLESS
from calc.review.audit.digits import OTHER, fits
from calc.review.audit.intervals import Interval, exact
from calc.review.audit.limits import UnreadableError
from calc.review.audit.parser import Tree, function_of, parse
from calc.review.audit.quantities import GRAVITY, Quantity, Reading, evaluate
from calc.review.audit.relations import is_plain
from calc.review.audit.tokens import Statement, Token

_FORCES = (1.0, 1e3, 1e6, GRAVITY, 10.0, 1e3 * GRAVITY, 1e4)
_LENGTHS = (1.0, 0.01, 0.001)
_REMEMBERED = 50
_RECENT = 8
_OPERANDS = 60
_TELLING = 5
"""Two numbers of this many digits are not alike by chance."""


@dataclass(slots=True)
class Given:
    symbol: str
    tree: Tree
    tokens: list[Token]
    line: int
    section: int
    step: int
    """How many statements came before it."""
    computed: bool
    used: bool = False

    @property
    def is_fresh(self) -> bool:
        """It was worked out for something, and nothing has used it yet."""
        return self.computed and not self.used


class Miscopy(NamedTuple):
    printed: str
    given: Given
    certain: bool


class Symbols:
    """A symbol may be reused without notice, so a different value alone proves nothing."""

    def __init__(self, mark: str) -> None:
        self._mark = mark
        self._values: dict[str, list[Given]] = defaultdict(list)
        self._formulas: dict[str, list[Token]] = {}
        self._recent: deque[Given] = deque(maxlen=_RECENT)
        self._figures: set[str] = set()
        self._step = self.followed = 0

    def read(self, statement: Statement, line: int, section: int, nearby: frozenset[str]) -> list[Miscopy]:
        """`nearby` are the numbers around it, among which a new value may have been given."""
        groups = [[statement.members[0]]]
        for sign, member in zip(statement.relations, statement.members[1:], strict=True):
            groups += [] if sign in "=≈" else [[]]
            groups[-1].append(member)
        found: list[Miscopy] = []
        self._step += 1
        for group in (group for group in groups if group[1:]):
            name, trees = _name_of(group[0]), [_parsed(member) for member in group]
            at, tree = next(((at, tree) for at, tree in enumerate(trees) if tree), (0, None))
            if tree and not is_plain(tree):
                formula = self._formulas.get(name, []) if name and at == 1 else group[at - 1] if at else []
                found += self._substituted(formula, tree, section, is_beside=not (name and at == 1))
            elif tree and name and groups[1:] and len(group) == 2:
                found += self._compared(name, tree, section)
            figures = {token.text for member in group[:-1] for token in member if token.kind == "number"}
            for given in self._recent:  # also where the substitution could not be read
                given.used |= _figure(given.tree) in figures
            if name:
                self._learn(name, group, trees, line, section)
        return [one for one in found if one.printed not in nearby]

    def _learn(
        self, name: str, group: list[list[Token]], trees: list[Tree | None], line: int, section: int
    ) -> None:
        history, last = self._values[name], trees[-1]
        if not trees[1]:
            self._formulas[name] = group[1]
        if last and is_plain(last):
            history.append(Given(name, last, group[-1], line, section, self._step, computed=len(group) > 2))
            self._recent.append(history[-1])
            self._figures.add(_figure(last))
            del history[:-_REMEMBERED]
        else:  # it has a new value, which is not known
            history.clear()

    def _leaves(self, formula: list[Token]) -> Iterator[str]:
        """Its names, with «bh» taken apart if both letters have a value."""
        for name in _names(formula):
            parts, rest = [], name
            while size := max(
                (n for n in range(1, 13) if n <= len(rest) and self._values.get(rest[:n])), default=0
            ):
                parts.append(rest[:size])
                rest = rest[size:]
            is_product = parts and not rest and not any(token.text == "_" for token in formula)
            yield from parts if is_product else [name]

    def _compared(self, name: str, value: Tree, section: int) -> Iterator[Miscopy]:
        """A result that is written again to set it against its limit."""
        if not (history := self._values.get(name)):
            return
        last = history[-1]
        if self._match(history, value):
            return
        if last.is_fresh and last.section == section and _is_slip(last.tree, value, least=3):
            yield Miscopy(_figure(value), last, certain=False)

    def _substituted(
        self, formula: list[Token], tree: Tree, section: int, is_beside: bool
    ) -> Iterator[Miscopy]:
        """`formula` is written beside the substitution, or was given for its symbol some lines before."""
        names, free = (
            list(self._leaves(formula))[:_OPERANDS],
            dict(enumerate(islice(_operands(tree), _OPERANDS))),
        )
        aligned = len(names) == len(free) and all(
            name == _figure(free[at]) for at, name in enumerate(names) if name[:1].isdigit()
        )
        known = {at: history for at, name in enumerate(names) if (history := self._values.get(name))}
        for at in [at for at in known if aligned and self._match(known[at], free[at])]:
            del known[at], free[at]
        for at in list(known):  # the factors may be in another order
            place = next((place for place in free if self._match(known[at], free[place])), None)
            if place is not None:
                del known[at], free[place]
        for at, (*_, last) in known.items():
            if not (aligned and at in free):
                continue
            near, operand = last.section == section, free.pop(at)
            if _is_slip(last.tree, operand, least=1 if is_beside else 3) and (near or last.is_fresh):
                shuffled = len(_digits(operand)) >= 3 and sorted(_digits(operand)) == sorted(
                    _digits(last.tree)
                )
                yield Miscopy(_figure(operand), last, certain=shuffled or not last.used)
            elif near and not last.used and is_beside and self._step - last.step <= _RECENT:
                yield Miscopy(_figure(operand), last, certain=False)
        yield from self._unnamed(list(free.values()), section)

    def _unnamed(self, operands: list[Tree], section: int) -> Iterator[Miscopy]:
        """With no formula to go by, only a long number that is all but a result just obtained tells."""
        for given in (one for one in self._recent if one.is_fresh and one.section == section):
            if len(_digits(given.tree)) < _TELLING:
                continue
            alike = [one for one in operands if len(_digits(one)) >= _TELLING - 1]
            if any(self._match([given], one) for one in alike):
                continue
            for one in alike:
                if _figure(one) not in self._figures and _is_slip(given.tree, one, least=_TELLING):
                    yield Miscopy(_figure(one), given, certain=len(_digits(given.tree)) > _TELLING + 1)

    def _match(self, history: list[Given], operand: Tree) -> bool:
        """Whether it is any value that the symbol has had, which then counts as used."""
        given = next((given for given in reversed(history) if self._agrees(given.tree, operand)), None)
        if given:
            given.used = True
            self.followed += 1
        return given is not None

    def _agrees(self, given: Tree, operand: Tree) -> bool:
        for mark in (self._mark, OTHER[self._mark]):
            if mark != self._mark and not (fits(_figure(given), mark) and fits(_figure(operand), mark)):
                continue
            try:
                a, b = (evaluate(tree, Reading(mark), "result") for tree in (given, operand))
            except UnreadableError:
                return True
            one, other = _narrowed(a.si), _narrowed(b.si)
            if a.dim == b.dim != DIMENSIONLESS:
                scales = [1.0, 10 / GRAVITY, GRAVITY / 10]
            elif DIMENSIONLESS not in (a.dim, b.dim):
                return True  # another magnitude under the same letter
            else:
                scales = list(_scales(a, b))
            if any(
                one.meets(exact(other.value * s)) or (other * exact(s)).meets(exact(one.value))
                for s in scales
            ):
                return True
        return False


def _narrowed(number: Interval) -> Interval:
    """A 2 may stand for 2,1, but not for whatever a change of units makes of 1 to 3."""
    size = abs(number)
    return size.within(0.95 * size.value, 1.05 * size.value)


def _scales(given: Quantity, operand: Quantity) -> Iterator[float]:
    """What the operand may have to be multiplied by, where one of the two does not write its unit."""
    dim = given.dim if given.dim != DIMENSIONLESS else operand.dim
    measured = given if given.dim != DIMENSIONLESS or given.si != given.figures else operand
    sizes = [1.0, abs(measured.si.value / measured.figures.value) if measured.figures.value else 1.0]
    if not dim or dim == DIMENSIONLESS:
        sizes += [100.0, 0.01, 1e3, 1e-3, 1e6, 1e-6]
    else:
        force = dim[1] if dim[2] == -2 * dim[1] else 0
        with suppress(OverflowError):
            sizes += [n**force * m ** (dim[0] - force) for n in _FORCES for m in _LENGTHS] + [1e3, 1e6, 1e9][
                : 3 * bool(force)
            ]
    return (size if measured is given else 1 / size for size in sizes if size)


def _is_slip(given: Tree, printed: Tree, least: int) -> bool:
    """The same digits with the comma astray, two of them swapped, or one changed, lost or doubled."""
    a, b = _digits(given), _digits(printed)
    if len(a) < least:
        return False
    if a == b:
        return True
    if len(a) == len(b):
        apart = [at for at in range(len(a)) if a[at] != b[at]]
        swapped = len(apart) == 2 and apart[1] == apart[0] + 1 and sorted(a) == sorted(b)
        return len(a) >= 3 and (swapped or len(apart) == 1)
    short, long = sorted((a, b), key=len)
    return len(short) >= 3 and any(long[:at] + long[at + 1 :] == short for at in range(len(long)))


def _digits(tree: Tree) -> str:
    return re.sub(r"\D", "", _figure(tree)).strip("0")


def _name_of(tokens: list[Token]) -> str:
    names = list(islice(_names(tokens), 2))
    is_operation = any(token.text in ("+", "-", "/", "√", "frac") for token in tokens)
    return names[0] if len(names) == 1 and not is_operation and tokens[0].kind in ("word", "text") else ""


def _parsed(tokens: list[Token]) -> Tree | None:
    try:
        return parse(tokens)
    except UnreadableError:
        return None


def _figure(tree: Tree) -> str:
    return next(part.text for part in tree.walk() if part.operation == "number")


def _operands(tree: Tree) -> Iterator[Tree]:
    """Its numbers in the order written, each with its power of ten and its unit; not its exponents."""
    if is_plain(tree):
        yield tree
        return
    parts = list(tree.parts[:1] if tree.operation in ("power", "measure") else tree.parts)
    while parts:
        pair = Tree("product", tuple(parts[:2]))
        scaled = tree.operation == "product" and is_plain(pair)
        yield from _operands(pair if scaled else parts[0])
        del parts[: 1 + scaled]


def _names(tokens: list[Token]) -> Iterator[str]:
    """Its symbols and numbers in the order written; not its exponents."""
    name, at = "", 0
    while at < len(tokens):
        token = tokens[at]
        at += 1
        if token.text in ("_", "^"):
            start, depth = at, 0
            while at < len(tokens) and (at == start or depth):
                depth += (tokens[at].text == "{") - (tokens[at].text == "}")
                at += 1
            script = "".join(_letter(one.text) for one in tokens[start:at] if one.text not in "{},")
            if name and (token.text == "_" or not re.fullmatch(r"[-\d.,/]+", script)):
                name += script
        elif name and token.text in ("'", "′"):
            name += "'"
        else:
            if name:
                yield name
            name = _letter(token.text) if token.kind in ("word", "text") and not function_of(token) else ""
            if token.kind == "number":
                yield token.text
    if name:
        yield name


def _letter(text: str) -> str:
    """`\\sigma` and σ are one symbol."""
    if not text.startswith("\\"):
        return text
    name = text[1:].removeprefix("var").replace("ambda", "amda")
    try:
        return unicodedata.lookup(f"GREEK {'CAPITAL' if name[:1].isupper() else 'SMALL'} LETTER {name}")
    except KeyError:
        return text
