"""From the characters and rules of a page to its lines, with exponents, roots and fractions as in LaTeX."""

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from calc.review.audit.glyphs import UNKNOWN, Drawn, Rule

_PIECES = str.maketrans("⎛⎞⎡⎤⎧⎫{}", "()[]()()", "⎜⎝⎟⎠⎢⎣⎥⎦⎨⎩⎪⎬⎭")
_STRETCHED = set("()[]|√⌈⌉⌊⌋")
"""Their baseline says nothing of the line that they are on."""
_AXIS = 0.26
"""The height of a fraction's bar over the baseline, in ems, as are the distances below."""


class _Box(NamedTuple):
    text: str
    left: float
    right: float
    y: float
    size: float
    low: float
    high: float
    """The lowest and highest baselines inside it."""


def page_lines(drawn: Drawn) -> list[str]:
    boxes = [
        _Box(text, glyph.left, glyph.right, glyph.y, glyph.size, glyph.y, glyph.y)
        for glyph in drawn.glyphs
        if (text := glyph.text.translate(_PIECES)) and glyph.size
    ]
    if not any(box.text in "=≈<>≤≥" for box in boxes):
        return [_written(row) for row in _rows(boxes)]
    em = median(box.size for box in boxes)
    for rule in sorted(set(drawn.rules), key=lambda rule: rule.right - rule.left):
        _gather(boxes, rule, em)
    return [_written(row) for row in _rows(boxes)]


def _gather(boxes: list[_Box], rule: Rule, em: float) -> None:
    """Makes one box of the root or the fraction whose bar this is, if it is one."""

    def belongs(box: _Box) -> bool:
        if box.left < rule.left - 0.2 * box.size or box.right > rule.right + 0.2 * box.size:
            return False
        reach = max(box.size, em) * (2.5 if box.text in _STRETCHED else 1.7)
        return box.low - reach < rule.y < box.high + reach

    under = [at for at, box in enumerate(boxes) if box.y < rule.y and box.text.strip() and belongs(box)]
    if not under:
        return
    start = end = max(under, key=lambda at: boxes[at].high)
    while start and belongs(boxes[start - 1]):
        start -= 1
    while end < len(boxes) and belongs(boxes[end]):
        end += 1
    inside = [box for box in boxes[start:end] if box.text.strip()]
    size = max(box.size for box in inside)
    low, high = min(box.low for box in inside), max(box.high for box in inside)
    above, below = [box for box in inside if box.y > rule.y], [box for box in inside if box.y <= rule.y]
    before = boxes[start - 1] if start else None
    if before and before.text == "√" and abs(before.right - rule.left) < 0.4 * size and not above:
        text, y = rf"\sqrt{{{_written(below)}}}", _baseline(below).y
        boxes[start - 1 : end] = [_Box(text, before.left, rule.right, y, size, low, high)]
    elif above and _spans(rule, above, below, size):
        beside = [box for box in boxes[max(start - 1, 0) : end + 1] if 0 < rule.y - box.y < 0.5 * box.size]
        size = max([size, *(box.size for box in beside)])
        text = rf"\frac{{{_written(above)}}}{{{_written(below)}}}"
        boxes[start:end] = [_Box(text, rule.left, rule.right, rule.y - _AXIS * size, size, low, high)]


def _spans(rule: Rule, above: list[_Box], below: list[_Box], size: float) -> bool:
    """A bar is as wide as its wider term, and both are centred; an underline or a table's rule is not."""
    margins = [
        (min(box.left for box in term) - rule.left, rule.right - max(box.right for box in term))
        for term in (above, below)
    ]
    centred = all(abs(left - right) < 0.6 * size for left, right in margins)
    return centred and min(map(sum, margins)) < 0.7 * size and not any(b.text == "=" for b in above + below)


def _baseline(row: list[_Box]) -> _Box:
    steady = [box for box in row if box.text not in _STRETCHED and box.text.strip()] or row
    size = max(box.size for box in steady)
    return next(box for box in steady if box.size > 0.9 * size)


def _rows(boxes: list[_Box]) -> Iterator[list[_Box]]:
    row: list[_Box] = []
    base = None
    for box in boxes:
        if row:
            size = max(box.size, row[-1].size)
            steady = box.text not in _STRETCHED
            returns = (
                box.left < row[-1].left - (0.5 if box.size > 0.9 * row[-1].size > 0.8 * size else 4) * size
            )
            leaves = abs(box.y - (base or row[-1]).y) > (1.1 if steady and base else 2.5) * size
            if leaves or (returns and box.size >= 0.9 * (base or box).size):
                yield row
                row, base = [], None
        row.append(box)
        if box.text not in _STRETCHED and box.text.strip() and (not base or 0.9 * box.size > base.size):
            base = box
    if row:
        yield row


def _written(row: list[_Box]) -> str:
    base, text, level, edge = _baseline(row), "", "", row[0].left
    for box in row:
        rise, gap = (box.y - base.y) / base.size, (box.left - edge) / base.size
        small, blank = box.size < 0.9 * base.size, not box.text.strip()
        script = "" if blank or not small else "^" if rise > 0.15 else "_" if rise < -0.06 else ""
        if gap > 0.9:
            script = ""
        if script != level:
            text += "}" if level else ""
        if not script:
            text += "\t" if gap > 0.9 else " " if gap > 0.12 else ""
            if abs(rise) > 0.25 and not blank and box.text not in _STRETCHED:
                text += UNKNOWN  # off the line, and neither a script nor part of a fraction
        elif script != level:
            text += script + "{"
        text, level, edge = text + box.text, script, max(edge, box.right)
    return text + ("}" if level else "")
