"""What the rows of one member and combination prove about its moment between them, in one plane.

Between two sections the load is taken to have one sign, so the shear stays between its two values and the
moment within its two tangents. Nothing here depends on the order of the rows, on the end from which they are
measured, or on the sign that a program gives to the shear.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

DUST = 50.0
"""N·m, and N, that rounding explains."""
_SLACK = 0.2
"""Of the shear times the distance: rigid ends shorten a bar, and second order adds to its moments."""
_DRIFT = 0.01
"""The greatest slope of a bar, through which its axial force bends it."""
_LEAST_ARM = 1 / 8.1
"""Of the length: greatest moment over greatest shear. It is 1/6 in a built-in beam, 1/8 once plastic."""
_RIGID_ENDS = 0.2
"""Of the length, which programs leave out at the joints."""
_NEARLY_NIL = 0.1
"""Of the greatest shear, where no distance is known."""


class Section(NamedTuple):
    """In SI. `x` is NaN if unknown."""

    x: float
    V: float
    M: float
    N: float
    row: int


class Finding(NamedTuple):
    cause: str
    """peak, stretch, one_row, statics or no_shear."""
    sections: tuple[Section, ...]
    moment: float | None = None
    """The furthest that it can reach; None if nothing bounds it."""


def between(
    sections: Sequence[Section], length: float | None, sign: int, concurrent: bool
) -> Iterator[Finding]:
    """`sign` is that of dM/dx over V, or 0 if unknown. An envelope's rows are not `concurrent`."""
    placed = all(section.x == section.x for section in sections)
    stations = _stations(sections) if placed else []
    if len(stations) > 1:
        concurrent = concurrent and all(_is_one_section(station) for station in stations)
        for here, there in pairwise(stations):
            yield from _interval(here, there, sign) if concurrent else _enveloped(here, there)
        if length is not None:
            yield from _unlisted(stations, length, sign * concurrent)
    elif placed or not concurrent or len(sections) == 1:
        yield from _maxima(sections, length)
    else:
        yield from _unplaced(sections, length)


def signs_shown(sections: Sequence[Section]) -> set[int]:
    """The signs of dM/dx over V that some interval proves."""
    shown = set()
    stations = _stations(sections) if all(section.x == section.x for section in sections) else []
    for here, there in pairwise(stations):
        if len(here) == len(there) == 1:
            (a,), (b,) = here, there
            fitting = [sign for sign in (1, -1) if _fits(a, b, sign, b.x - a.x)]
            shown |= set(fitting) if len(fitting) == 1 else set()
    return shown


def _stations(sections: Sequence[Section]) -> list[list[Section]]:
    found: dict[float, list[Section]] = {}
    for section in sorted(sections):
        found.setdefault(section.x, []).append(section)
    return list(found.values())


def _is_one_section(station: Sequence[Section]) -> bool:
    """Its shear may jump under a load, but not its moment."""
    moments = [section.M for section in station]
    return max(moments) - min(moments) <= DUST


def _play(a: Section, b: Section, gap: float) -> float:
    """By how much the change of moment may differ from what the shears give."""
    force = _SLACK * max(abs(a.V), abs(b.V)) + _DRIFT * max(abs(a.N), abs(b.N)) + DUST
    return force * gap + 2 * DUST + 0.01 * max(abs(a.M), abs(b.M))


def _fits(a: Section, b: Section, sign: int, gap: float) -> bool:
    least, most = sorted((sign * a.V * gap, sign * b.V * gap))
    play = _play(a, b, gap)
    return least - play <= b.M - a.M <= most + play


def _tangents(a: Section, b: Section, gap: float, sides: Sequence[int]) -> Iterator[Finding]:
    """Where they meet, if the moment leaves both sections upwards (side 1) or downwards (-1)."""
    left, right = abs(a.V), abs(b.V)
    for side in sides if left and right else ():
        reach = (side * (b.M - a.M) + right * gap) / (left + right)
        if 0 < reach < gap:
            yield Finding("peak" if a.V * b.V < 0 else "stretch", (a, b), a.M + side * left * reach)


def _enveloped(here: Sequence[Section], there: Sequence[Section]) -> Iterator[Finding]:
    """Any shear may go with the greatest moments, or with the least."""
    gap = there[0].x - here[0].x
    first, second = ((min(s.V for s in each), max(s.V for s in each)) for each in (here, there))
    shear = max(map(abs, (*first, *second)))
    constant = all(abs(a - b) <= DUST + 0.01 * shear for a, b in zip(first, second, strict=True))
    if constant and sum(max(abs(s.M) for s in each) for each in (here, there)) >= (1 - _SLACK) * shear * gap:
        return
    for side, extreme in ((1, max), (-1, min)):
        a, b = (extreme(each, key=lambda s: s.M) for each in (here, there))
        for left, right in product(first, second):
            if left * right < 0:
                yield from _tangents(a._replace(V=left), b._replace(V=right), gap, (side,))


def _interval(here: Sequence[Section], there: Sequence[Section], sign: int) -> Iterator[Finding]:
    gap, pairs = there[0].x - here[0].x, product(here, there)
    # Of the two shears at a point load, the one on this side is that which fits.
    signs = (sign,) if sign else (1, -1)
    a, b = min(pairs, key=lambda p: (not any(_fits(p[0], p[1], s, gap) for s in signs), abs(p[0].V - p[1].V)))
    yield from _pair(a, b, gap, sign)


def _pair(a: Section, b: Section, gap: float, sign: int) -> Iterator[Finding]:
    if abs(b.M - a.M) > max(abs(a.V), abs(b.V)) * gap + _play(a, b, gap):
        yield Finding("statics", (a, b))
    elif a.V * b.V < 0:
        yield from _tangents(a, b, gap, (sign if a.V > 0 else -sign,) if sign else (1, -1))
    elif not (_fits(a, b, 1, gap) or _fits(a, b, -1, gap)):
        # Shears with no sign, or forces on the bar's ends: they are in fact opposite.
        yield from _tangents(a, b, gap, (1, -1))


def _unlisted(stations: Sequence[Sequence[Section]], length: float, sign: int) -> Iterator[Finding]:
    """Beyond the first and the last section, the moment may run on along its tangent."""
    start, end = stations[0][0].x, stations[-1][0].x
    if (missing := length - (end - start)) <= _RIGID_ENDS * length:
        return
    before, after = (start, length - end) if start >= 0 and end <= length else (missing, missing)
    for station, run in ((stations[0], -before), (stations[-1], after)):
        for side in (sign,) if sign else (1, -1):
            section = min(station, key=lambda s: side * s.V * run * (1 if s.M > 0 else -1))
            yield Finding("stretch", (section,), section.M + side * section.V * run)


def may_be_greatest(V: float, M: float, length: float | None) -> bool:
    """Whether they can be the greatest shear and the greatest moment of one member."""
    return length is None or abs(M) >= _LEAST_ARM * abs(V) * length


def _maxima(sections: Sequence[Section], length: float | None) -> Iterator[Finding]:
    """One row, or an envelope of the whole member, stands for its greatest forces."""
    sheared, moment = max(sections, key=lambda s: abs(s.V)), max(abs(s.M) for s in sections)
    shear = abs(sheared.V)
    if length is not None and not may_be_greatest(shear, moment, length):
        for side in (1, -1):
            yield Finding("one_row", (sheared,), side * (moment + shear * length / 2))


def _unplaced(sections: Sequence[Section], length: float | None) -> Iterator[Finding]:
    """In the order of their shears, which is that along the member."""
    ordered = sorted(sections, key=lambda s: (s.V, s.M))
    pairs, greatest = list(pairwise(ordered)), max(abs(s.V) for s in ordered)
    if length is None:
        for a, b in pairs:
            if min(-a.V, b.V) > max(_NEARLY_NIL * greatest, DUST):
                yield Finding("peak", (a, b))
        return
    if len(pairs) == 1:
        yield from _pair(*pairs[0], length, 0)
        return
    low, high = min(ordered, key=lambda s: s.M), max(ordered, key=lambda s: s.M)
    if abs(high.M - low.M) > greatest * length + _play(low, high._replace(V=greatest), length):
        yield Finding("statics", (low, high))
    least = [abs(b.M - a.M) / max(abs(a.V), abs(b.V), DUST) for a, b in pairs]
    for (a, b), own in zip(pairs, least, strict=True):
        if a.V * b.V < 0:
            # The moments of the other rows tell to which side it bulges.
            rising = (a.M - ordered[0].M) + (b.M - ordered[-1].M)
            sides = (1, -1) if abs(rising) <= DUST else (1,) if rising > 0 else (-1,)
            gap = length - (sum(least) - own)
            yield from _tangents(a, b, gap if gap > own else length, sides)
    yield from _maxima(ordered, length)
