"""Auditing formulas: which members are set against which, and what comes of it."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise, product
from typing import NamedTuple

from calc.core.units import DIMENSIONLESS, Dimension
from calc.review.audit.digits import OTHER, decimal_mark_of, fits
from calc.review.audit.documents import Formula
from calc.review.audit.limits import UnreadableError
from calc.review.audit.parser import Tree, function_of, is_unit, parse
from calc.review.audit.quantities import Reading, evaluate
from calc.review.audit.relations import Outcome, UnitsInUse, has_dimension, is_plain, judge, unit_size
from calc.review.audit.rereading import rereadings
from calc.review.audit.symbols import Symbols
from calc.review.audit.tokens import Statement, Token, statements, tokenize

_GREEK = re.compile(
    r"(?i)\\(var)?(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|rho|sigma|tau|phi"
    r"|chi|psi|omega|ell)"
)
_ARITHMETIC = re.compile(r"(?<![\w{])\d[\d.,]*[^\d=]{0,8}[-+x×*·/÷] ?\(?\d[^=]{0,200}= ?-?\d")
_GLOSSED = 8
_FINDINGS = ("equality", "comparison", "malformed", "miscopied")
_DENIED = re.compile(r"(?i)no\W{1,3}(se )?(cumple|verifica|vale)|ez du betetzen|not ok|fails|[✗✘]")


@dataclass(frozen=True, slots=True)
class Remark:
    line: int
    kind: str
    formula: str
    printed: str = ""
    recomputed: float | None = None
    factor: float | None = None
    symbol: str = ""
    """Of a value that differs from the one `given` at the place `origin`."""
    given: str = ""
    origin: int | None = None


@dataclass(slots=True)
class Audit:
    decimal_mark: str
    checked: int = 0
    findings: list[Remark] = field(default_factory=list)
    """Of kind equality, comparison, malformed or miscopied."""
    assumed: list[Remark] = field(default_factory=list)
    """What holds only under an assumption, named by its kind, and symbols whose value has changed."""
    unread: list[Remark] = field(default_factory=list)
    """Their kind is the reason."""
    followed: int = 0
    """The substituted values that agree with the line that gave them."""


class _Member(NamedTuple):
    tokens: list[Token]
    tree: Tree


class _Claim(NamedTuple):
    left: _Member
    sign: str
    right: _Member


class _Read(NamedTuple):
    statements: list[Statement]
    chains: list[list[_Claim]]
    reason: str
    """Why a substitution could not be read, if one could not."""


def audit_formulas(formulas: list[Formula]) -> Audit:
    read = [_read(formula) for formula in formulas]
    claims = [claim for one in read for chain in one.chains for claim in chain]
    mark = decimal_mark_of(_numbers(claims))
    audit, in_use, symbols = Audit(mark or ","), _units_in_use(claims, mark or ","), Symbols(mark or ",")
    for at, (formula, (_, chains, reason)) in enumerate(zip(formulas, read, strict=True)):
        text, checked = " ".join((formula.source or formula.tex).split())[:1000], False
        remarks: list[Remark] = []
        for chain in chains:
            try:
                for claim, outcome in zip(chain, _judged(chain, mark, in_use), strict=True):
                    remarks += _remarks(formula, text, claim, outcome, mark, in_use)
                checked = True
            except UnreadableError as error:
                if error.reason == "malformed":
                    remarks.append(Remark(formula.line, "malformed", text, error.text))
                    checked = True
                else:
                    reason = error.reason
        if not formula.doubtful:
            miscopies = list(_miscopies(symbols, formula, text, read[at : at + _GLOSSED]))
            # With an exponent on the line, 1252 is a faithful copy of 125.
            remarks += [] if any(one.kind in ("flattened", "brackets") for one in remarks) else miscopies
        for remark in dict.fromkeys(remarks):
            if remark.kind == "doubtful" or (formula.doubtful and remark.kind in _FINDINGS):
                reason = "doubtful"
            else:
                (audit.findings if remark.kind in _FINDINGS else audit.assumed).append(remark)
        if reason:
            audit.unread.append(Remark(formula.line, reason, text))
        elif checked:
            audit.checked += 1
    audit.followed = symbols.followed
    return audit


def _miscopies(symbols: Symbols, formula: Formula, text: str, onwards: list[_Read]) -> Iterator[Remark]:
    """Values may be listed after the line that uses them: «siendo b = 100 mm»."""
    later = (one.members for read in onwards[1:] for one in read.statements if one.relations == ["="])
    glossed = {value[0].text for _, value in later if value and not any(t.text == "*" for t in value[1:2])}
    for statement in onwards[0].statements:
        for one in symbols.read(statement, formula.line, formula.section, formula.nearby | glossed):
            given = _shown(_Member(one.given.tokens, one.given.tree))
            remark = Remark(formula.line, "miscopied" if one.certain else "changed", text, one.printed)
            yield replace(remark, symbol=one.given.symbol, given=given, origin=one.given.line)


def _remarks(
    formula: Formula, text: str, claim: _Claim, outcome: Outcome, mark: str | None, in_use: UnitsInUse
) -> Iterator[Remark]:
    printed, kind = _shown(claim.right), "equality"
    if claim.sign not in "=≈":
        printed, kind = f"{_shown(claim.left)} {claim.sign} {printed}", "comparison"
    if not outcome.holds:
        if formula.source:
            kind = _excuse(formula, claim, mark, in_use) or kind
        if kind != "limit":
            yield Remark(formula.line, kind, text, printed, outcome.recomputed)
    elif outcome.loose:
        yield Remark(formula.line, "rounding", text, printed, outcome.recomputed)
    elif outcome.factor != 1:
        yield Remark(formula.line, "unit_change", text, printed, outcome.recomputed, outcome.factor)


def _excuse(formula: Formula, claim: _Claim, mark: str | None, in_use: UnitsInUse) -> str:
    """Why typed text that does not hold as it stands may still be right."""
    left, sign, right = claim
    if sign in "≤≥" and is_plain(right.tree):
        adopted = (
            rf"(?:→|\n|(?i:toma|adopta|dispone))[^\n<>≤≥]*(?<![\d.,]){re.escape(_numbers([claim])[-1])}(?!\d)"
        )
        if re.search(adopted, formula.after.partition(formula.source)[2]):
            return "limit"  # a least or greatest value, which the author goes on to take
    if is_plain(left.tree) and is_plain(right.tree):
        dims = {evaluate(side.tree, Reading(mark or ","), "result").dim for side in (left, right)}
        if len(dims) > 1 and (sign in "=≈" or DIMENSIONLESS not in dims):
            return "doubtful"
    if sign in "=≈" and Token("word", "°") in right.tokens and not any(map(function_of, left.tokens)):
        return "doubtful"  # a slope, given as an angle
    if (
        sign == "="
        and not is_plain(left.tree)
        and not is_plain(right.tree)
        and right.tokens[0].kind == "number"
    ):
        with suppress(UnreadableError):
            subtotal = _Member(right.tokens[:1], parse(right.tokens[:1]))
            if _judged([_Claim(left, sign, subtotal)], mark, in_use)[0].holds:
                return "running"
    lefts, rights = (
        [("", side.tokens), *(() if is_plain(side.tree) else rereadings(side.tokens))]
        for side in (left, right)
    )
    for (kind, one), (other_kind, other) in islice(product(lefts, rights[:8]), 1, 600):
        with suppress(UnreadableError):
            reread = _Claim(_Member(one, parse(one)), sign, _Member(other, parse(other)))
            outcome = _judged([reread], mark, in_use)[0]
            if outcome.holds and sign in "=≈":
                return kind or other_kind
            if outcome.holds and "brackets" not in (kind, other_kind):
                return "doubtful"
    return ""


def _numbers(claims: list[_Claim]) -> list[str]:
    sides = (side for claim in claims for side in (claim.left, claim.right))
    return [token.text for side in sides for token in side.tokens if token.kind == "number"]


def _units_in_use(claims: list[_Claim], mark: str) -> UnitsInUse:
    sizes: dict[Dimension, set[float]] = defaultdict(set)
    for tree in {claim.right.tree for claim in claims if is_plain(claim.right.tree)}:
        with suppress(UnreadableError):
            quantity = evaluate(tree, Reading(mark), "result")
            if quantity.dim:
                sizes[quantity.dim].add(float(f"{unit_size(quantity):.9g}"))
    return sizes


def _judged(chain: list[_Claim], mark: str | None, in_use: UnitsInUse) -> list[Outcome]:
    """In the document's convention, or in the other if the whole chain can be read so and then holds."""
    numbers, usual = _numbers(chain), mark or ","
    marks = [one for one in (usual, OTHER[usual]) if all(fits(text, one) for text in numbers)] or [usual]

    def under(one: str) -> list[Outcome]:
        return [judge(claim.left.tree, claim.sign, claim.right.tree, one, in_use) for claim in chain]

    outcomes = under(marks[0])
    # A false comparison alone is no sign of another convention: 2.700 ≤ 900 must not become 2,7 ≤ 900.
    doubted = any(not o.holds and (c.sign in "=≈" or not mark) for c, o in zip(chain, outcomes, strict=True))
    if doubted and len(marks) > 1:
        with suppress(UnreadableError):
            other = under(marks[1])
            if all(outcome.holds for outcome in other):
                return other
    return outcomes


def _read(formula: Formula) -> _Read:
    if formula.unread:
        return _Read([], [], formula.unread)
    try:
        tokens = tokenize(formula.tex)
    except UnreadableError as error:
        return _Read([], [], error.reason)
    chains, reason, stated = [], "", _resumed(statements(tokens))
    denied = _DENIED.search(formula.tex + re.sub(r"\n.*[<>≤≥].*", "", formula.after)) is not None
    for statement in stated:
        groups, failure = _groups(statement)
        reason = reason or failure
        signs = [sign for sign in statement.relations if sign not in "=≈"]
        chain = [claim for group in groups for claim in _equalities(group)]
        for (left, right), sign in zip(pairwise(groups), signs, strict=True):
            if left and right and sign != "≠" and not denied:
                chain.append(_Claim(left[-1][1], sign, right[-1][1]))
        if chain:
            chains.append(chain)
    if not chains and _ARITHMETIC.search(formula.source):
        reason = reason or "prose"
    return _Read(stated, chains, reason)


def _resumed(all_of: Iterator[Statement]) -> list[Statement]:
    """«q = 2 · 0,3 → q = 0,6» is one chain."""
    joined: list[Statement] = []
    for statement in (one for one in all_of if one.relations):
        last = joined[-1] if joined else None
        if last and last.members[0] == statement.members[0] and _lacks_result(last):
            last.members.extend(statement.members[1:])
            last.relations.extend(statement.relations)
        else:
            joined.append(statement)
    return joined


def _lacks_result(statement: Statement) -> bool:
    try:
        return statement.relations[-1] == "=" and not is_plain(parse(statement.members[-1]))
    except UnreadableError:
        return _looks_substituted(statement.members[-1])


def _groups(statement: Statement) -> tuple[list[list[tuple[str, _Member]]], str]:
    """The numeric members that are said to be equal, between one comparison sign and the next."""
    groups: list[list[tuple[str, _Member]]] = [[]]
    pending, reason = "", ""
    for sign, tokens in zip(["=", *statement.relations], statement.members, strict=True):
        if sign not in "=≈":
            groups.append([])
        try:
            member = _Member(tokens, parse(tokens))
        except UnreadableError as error:
            if _looks_substituted(tokens) or error.reason != "syntax":
                pending = error.reason
                reason = pending if groups[-1] else reason
            continue
        if is_plain(member.tree):
            reason = reason or pending
        pending = ""
        if not (
            is_plain(member.tree)
            and tokens[-1] == Token("word", "N")
            and _is_factored_force(statement, tokens)
        ):
            groups[-1].append((sign, member))
    return groups, reason


def _is_factored_force(statement: Statement, tokens: list[Token]) -> bool:
    """In «N_d = 1,5 N = 30 kN» the first N is a force, and not newtons."""
    return (
        len(tokens) == 2
        and len(tokens[0].text) <= 4
        and "," in tokens[0].text.replace(".", ",")
        and (tokens is not statement.members[-1])
    )


def _equalities(group: list[tuple[str, _Member]]) -> Iterator[_Claim]:
    for (_, left), (sign, right) in pairwise(group):
        if not is_plain(left.tree):
            yield _Claim(left, sign, right)
        elif not is_plain(right.tree):
            yield _Claim(right, sign, left)
        elif has_dimension(left.tree) and has_dimension(right.tree):
            yield _Claim(left, sign, right)


def _looks_substituted(tokens: list[Token]) -> bool:
    """More numbers than symbols, leaving indices and exponents aside."""
    numbers = symbols = depth = 0
    previous = ""
    for token in tokens:
        if depth or previous in ("_", "^"):
            depth = max(0, depth + (token.text == "{") - (token.text == "}"))
        elif token.kind == "number":
            numbers += 1
        elif token.text.startswith("\\"):
            symbols += _GREEK.match(token.text) is not None
        elif token.kind != "sign" and not function_of(token) and not (numbers and is_unit(token)):
            symbols += 1
        previous = token.text
    return numbers >= 2 and numbers > 2 * symbols


def _shown(member: _Member) -> str:
    text = "".join(
        f" {token.text}" if token.kind in ("word", "text") else "\0" if token.text == "frac" else token.text
        for token in member.tokens
    )
    text = re.sub(r"\^\{(-?\d+)\}", r"^\1", text)
    text = re.sub(r"\0\{([^{}]*)\}\{([^{}]*)\}", r" (\1)/(\2)", text).replace("\0", "frac")
    text = re.sub(r"([/*(]) ", r"\1", text).replace("*", "·")
    return re.sub(r"\(([\w^]+)\)", r"\1", text).strip()
