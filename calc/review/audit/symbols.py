"""Follows each symbol from the line that gives its value to the lines that substitute it."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from calc.core.units import DIMENSIONLESS
from calc.review.audit.digits import OTHER, fits
from calc.review.audit.intervals import exact
from calc.review.audit.limits import UnreadableError
from calc.review.audit.parser import Tree, function_of, parse
from calc.review.audit.quantities import GRAVITY, Quantity, Reading, evaluate
from calc.review.audit.relations import is_plain
from calc.review.audit.tokens import Statement, Token

_FORCES = (1.0, 1e3, 1e6, GRAVITY, 10.0, 1e3 * GRAVITY, 1e4)
_LENGTHS = (1.0, 0.01, 0.001)
_REMEMBERED = 50


@dataclass(slots=True)
class Given:
    tree: Tree
    tokens: list[Token]
    line: int
    section: int
    computed: bool
    used: bool = False


class Miscopy(NamedTuple):
    symbol: str
    printed: str
    given: Given
    certain: bool


class Symbols:
    """A symbol may be reused without notice, so a different value alone proves nothing."""

    def __init__(self, mark: str) -> None:
        self._mark = mark
        self._values: dict[str, list[Given]] = defaultdict(list)
        self.followed = 0

    def read(self, statement: Statement, line: int, section: int, nearby: frozenset[str]) -> list[Miscopy]:
        """`nearby` are the numbers of the prose just before, where a new value may have been given."""
        found: list[Miscopy] = []
        groups = [[statement.members[0]]]
        for sign, member in zip(statement.relations, statement.members[1:], strict=True):
            groups += [] if sign in "=≈" else [[]]
            groups[-1].append(member)
        for group in groups:
            trees = [_parsed(member) for member in group]
            for (formula, worded), (_, tree) in pairwise(zip(group, trees, strict=True)):
                if tree and not worded and (not is_plain(tree) or (groups[1:] and len(group) == 2)):
                    leaves = list(self._leaves(formula))
                    if is_plain(tree) == (len(leaves) == 1) or not is_plain(tree):
                        found += self._substituted(leaves, tree, section)
            names, last = list(_names(group[0])), trees[-1]
            if len(names) == 1 and names[0] and group[1:] and not any(t.text in "+-/√" for t in group[0]):
                history = self._values[names[0]]
                if last and is_plain(last):
                    history.append(Given(last, group[-1], line, section, len(group) > 2))
                    del history[:-_REMEMBERED]
                elif last or _has_figures(group[-1]):
                    history.clear()
        return [one for one in found if one.printed not in nearby]

    def _leaves(self, formula: list[Token]) -> Iterator[str]:
        for name in _names(formula):
            parts, rest = [], name
            while known := next(
                (rest[:n] for n in range(min(len(rest), 12), 0, -1) if self._values.get(rest[:n])), ""
            ):
                parts.append(known)
                rest = rest[len(known) :]
            is_product = parts and not rest and not any(token.text == "_" for token in formula)
            yield from parts if is_product else [name]

    def _substituted(self, names: list[str], tree: Tree, section: int) -> Iterator[Miscopy]:
        operands = list(_operands(tree))[:60]
        aligned = len(names) == len(operands)
        known = {at: self._values[name] for at, name in enumerate(names) if self._values.get(name)}
        free = dict(enumerate(operands))
        for in_place in (True, False):
            for at, history in list(known.items()):
                places = [p for p in free if not in_place or (aligned and p == at)]
                for place, given in ((p, g) for g in reversed(history) for p in places):
                    if self._agrees(given.tree, free[place]):
                        given.used = True
                        self.followed += 1
                        del known[at], free[place]
                        break
        for at, history in known.items():
            given = history[-1]
            if not aligned and given.used and names.count(names[at]) > 1:
                continue
            candidates = [free[at]] if aligned and at in free else [] if aligned else list(free.values())
            slips = [one for one in candidates if _is_slip(_figure(given.tree), _figure(one), aligned)]
            near, fresh = given.section == section, given.computed and not given.used
            if is_plain(tree) and not (slips and fresh and near):
                continue
            if slips and (near or fresh):
                yield Miscopy(
                    names[at],
                    _figure(slips[0]),
                    given,
                    aligned and not is_plain(tree) and (fresh or not given.used),
                )
            elif aligned and candidates and near and fresh:
                yield Miscopy(names[at], _figure(candidates[0]), given, False)

    def _agrees(self, given: Tree, operand: Tree) -> bool:
        for mark in (self._mark, OTHER[self._mark]):
            if mark != self._mark and not (fits(_figure(given), mark) and fits(_figure(operand), mark)):
                continue
            try:
                a, b = (evaluate(tree, Reading(mark), "result") for tree in (given, operand))
            except UnreadableError:
                return True
            one, other = abs(a.si), abs(b.si)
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


def _is_slip(given: str, printed: str, aligned: bool) -> bool:
    """The same digits with the comma astray, two of them swapped, or one changed, lost or doubled."""
    a, b = (re.sub(r"\D", "", text).strip("0") for text in (given, printed))
    if a == b:
        return aligned or len(a) >= 3
    if len(a) == len(b):
        apart = [at for at in range(len(a)) if a[at] != b[at]]
        swapped = len(apart) == 2 and apart[1] == apart[0] + 1 and sorted(a) == sorted(b)
        return len(a) >= (3 if aligned else 4) - swapped and (swapped or len(apart) == 1)
    short, long = sorted((a, b), key=len)
    return len(short) >= 3 and any(long[:at] + long[at + 1 :] == short for at in range(len(long)))


def _parsed(tokens: list[Token]) -> Tree | None:
    try:
        return parse(tokens)
    except UnreadableError:
        return None


def _has_figures(tokens: list[Token]) -> bool:
    return bool(tokens) and tokens[0].kind == "number"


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
    """Its symbols in the order written, with an empty name for each number; not its exponents."""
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
                yield ""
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
