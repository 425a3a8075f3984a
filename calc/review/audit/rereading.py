"""What typed arithmetic may have meant: exponents that lost their height, and brackets left unwritten."""

import re
from collections.abc import Iterator
from itertools import combinations, islice

from calc.review.audit.tokens import CLOSING, OPENING, Token

_MOST = 200
_OPEN, _CLOSE, _RAISE = (Token("sign", text) for text in "()^")
_Edit = tuple[int, int, list[Token]]


def rereadings(tokens: list[Token]) -> Iterator[tuple[str, list[Token]]]:
    """Each with the kind of remark that it needs, the least changed first."""
    edits = list(_exponents(tokens))[:12]
    choices = (chosen for count in range(len(edits) + 1) for chosen in combinations(edits, count))
    raised = []
    for chosen in islice(choices, _MOST):
        raised.append(list(tokens))
        for start, end, new in reversed(chosen):
            raised[-1][start:end] = new
    yield from (("flattened", one) for one in raised[1:])
    yield from islice((("brackets", other) for one in raised for other in _bracketed(one)), _MOST)


def _exponents(tokens: list[Token]) -> Iterator[_Edit]:
    texts = ["", *(token.text for token in tokens), "", ""]
    for at, token in enumerate(tokens):
        before, after = texts[at], texts[at + 2 : at + 4]
        if token.kind != "number" or "^" in (before, after[0], texts[at - 1] if before == "{" else ""):
            continue
        if before == ")":
            end = at + (3 if after[0] == "/" and token.text == "1" else 1)
            yield at, end, [_RAISE, _OPEN, *tokens[at:end], _CLOSE]
        elif token.text == "10" and after[0] == "-" and after[1].isdigit():
            yield at + 1, at + 1, [_RAISE]
        elif split := re.fullmatch(r"(10)([1-9]|1[0-2])|(.*\d)([234])", token.text):
            base, power = (Token("number", text) for text in split.groups() if text)
            yield at, at + 1, [base, _RAISE, power]


def _bracketed(tokens: list[Token]) -> Iterator[list[Token]]:
    """A stroke or a root that takes in all that follows it, and a stroke all that precedes it."""
    for at, token in enumerate(tokens):
        if token.text not in ("/", "√") or at + 1 == len(tokens) or tokens[at + 1].kind == "text":
            continue
        before, after = tokens[:at], tokens[at + 1 :]
        start = at - _reach(before[::-1], CLOSING, OPENING, ())
        for stops in (("+", "-", ";"), (";",)):
            end = _reach(after, OPENING, CLOSING, stops)
            yield [*before, token, _OPEN, *after[:end], _CLOSE, *after[end:]]
        if token.text == "/":
            yield [*before[:start], _OPEN, *before[start:], _CLOSE, token, *after]


def _reach(tokens: list[Token], inwards: set[str], outwards: set[str], stops: tuple[str, ...]) -> int:
    depth = 0
    for at, token in enumerate(tokens):
        depth += (token.text in inwards) - (token.text in outwards)
        if depth < 0 or (not depth and token.text in stops and at and tokens[at - 1] != _RAISE):
            return at
    return len(tokens)
