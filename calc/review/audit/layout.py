"""From the characters and rules of a page to its lines, with exponents, roots and fractions as in LaTeX."""

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from calc.review.audit.glyphs import UNKNOWN, Drawn, Glyph, Rule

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
        for glyph in _whole(drawn.glyphs)
        if (text := glyph.text.translate(_PIECES)) and glyph.size
    ]
    if not any(box.text in "=≈<>≤≥" for box in boxes):
        return [_written(row) for row in _rows(boxes)]
    em = median(box.size for box in boxes)
    for rule in sorted(set(drawn.rules), key=lambda rule: rule.right - rule.left):
        if not _gather_root(boxes, rule, em):
            _gather_fraction(boxes, rule, em)
    return [_written(row) for row in _rows(boxes)]


def _whole(glyphs: list[Glyph]) -> Iterator[Glyph]:
    """A tall bracket or root is drawn in pieces, one over another, and only the first has a name."""
    last = None
    for glyph in glyphs:
        is_stacked = last and last.text in _STRETCHED and abs(glyph.left - last.left) < 0.05 * glyph.size
        if not (is_stacked and glyph.text in (UNKNOWN, "")):
            last = glyph
            yield glyph


def _gather_root(boxes: list[_Box], rule: Rule, em: float) -> bool:
    """Makes one box of the root whose bar this is, if it is one."""
    signs = [at for at, box in enumerate(boxes) if box.text == "√" and abs(box.right - rule.left) < 0.4 * em]
    for start in sorted(signs, key=lambda at: abs(boxes[at].y - rule.y))[:1]:
        sign, end = boxes[start], start + 1
        while (
            end < len(boxes)
            and sign.left < (boxes[end].left + boxes[end].right) / 2 < rule.right
            and 0 < rule.y - boxes[end].y < 4 * em
        ):
            if boxes[end].left < boxes[end - 1].left and boxes[end].size > 0.9 * sign.size:
                break  # the denominator under a root
            end += 1
        if not (inside := boxes[start + 1 : end]):
            break
        base, index = _baseline(inside), ""
        while start and _is_index(boxes[start - 1], sign, base):
            start -= 1
            index = boxes[start].text + index
        text = rf"\sqrt{f'[{index}]' if index else ''}{{{_written(inside)}}}"
        low, high = min(box.low for box in inside), max(box.high for box in inside)
        boxes[start:end] = [_Box(text, boxes[start].left, rule.right, base.y, base.size, low, high)]
        return True
    return False


def _is_index(box: _Box, sign: _Box, base: _Box) -> bool:
    """An exponent just before a root is larger than its index, and stays clear of the sign."""
    is_small = box.size < 0.6 * base.size or (box.size < 0.8 * base.size and box.right > sign.left + 1)
    return box.text.isdigit() and is_small and abs(box.right - sign.left) < base.size


def _gather_fraction(boxes: list[_Box], rule: Rule, em: float) -> None:
    """Makes one box of the fraction whose bar this is, if it is one."""

    def belongs(box: _Box) -> bool:
        if box.left < rule.left - 0.2 * box.size or box.right > rule.right + 0.2 * box.size:
            return False
        reach = max(box.size, em) * (2.5 if box.text in _STRETCHED else 1.7)
        return box.low - reach < rule.y < box.high + reach

    near = (at for at, box in enumerate(boxes) if rule.y - 5 * em < box.y < rule.y)
    under = [at for at in near if boxes[at].text.strip() and belongs(boxes[at])]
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
    if above and _spans(rule, above, below, size):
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
