"""The straight lengths whose turning is a frame's sway, however many bars each is drawn with."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from math import cos

import numpy as np

from calc.analysis.frame.buckling import SWAY_SHARE, Modes
from calc.analysis.frame.holds import Holds, Reach
from calc.analysis.frame.model import Array
from calc.analysis.frame.outline import STRAIGHT, UPRIGHT

LIKE = 0.5
"""Modes whose inverse factor is this share of the first's may govern some other part of the frame."""


class Chords:
    """Each span, cut at its corners and hinges. `of` gives each member's."""

    def __init__(self, holds: Holds) -> None:
        frame, outline = holds.frame, holds.outline
        self.of = np.zeros(len(frame.members), dtype=np.intp)
        on_columns = {node for line in outline.columns for node in line.nodes}
        upright, of_portal = list[bool](), list[bool]()
        for span in (span for line in outline.lines for span in holds.spans(line)):
            straights = list(_straights(holds, span))
            between_columns = len(straights) <= 2 and on_columns.issuperset(span.ends)
            for bars in straights:
                self.of[list(bars)] = len(upright)
                upright.append(abs(frame.directions[bars[0], 1]) > UPRIGHT)
                of_portal.append(between_columns and (not span.line.upright or holds.sways(span)))
        self._upright, self._of_portal = np.array(upright), np.array(of_portal)
        self.is_portal = all(of_portal)
        """It has nothing but unbraced columns, and beams or rafters between them."""

    def bows(self, modes: Modes, least: float) -> list[Array]:
        """The sway modes above the inverse factor `least` that a lean does not stand for, as an arch's.

        Each is the turn of every member, with 1 for the greatest of a compressed one.
        """
        found: list[Array] = []
        for inverse, turns, shares in zip(modes.inverses, modes.turns.T, modes.shares.T, strict=True):
            if inverse <= least:
                break
            total = shares.sum()
            leaning = abs((shares * np.sign(turns))[self._upright].sum())
            swaying = total >= SWAY_SHARE or inverse == modes.sway
            if swaying and max(leaning, shares[self._of_portal].sum()) < total / 2:
                greatest = np.abs(turns[shares > 1e-3 * total]).max()
                sign = np.sign(turns[np.argmax(np.abs(turns) > greatest / 2)])
                found.append(turns[self.of] * sign / greatest)
                least = max(least, LIKE * inverse)
        return found


def _straights(holds: Holds, span: Reach) -> Iterator[tuple[int, ...]]:
    frame, bars, cuts = holds.frame, span.bars, [0]
    for i, node in enumerate(span.line.nodes[span.first + 1 : span.last], start=1):
        hinged = any(frame.hinges[bar, holds.outline.ends[bar].index(node)] for bar in bars[i - 1 : i + 1])
        # Against the first bar, so that a finely drawn curve is not taken as straight.
        if hinged or abs(frame.directions[bars[cuts[-1]]] @ frame.directions[bars[i]]) < cos(STRAIGHT):
            cuts.append(i)
    return (bars[first:last] for first, last in pairwise([*cuts, len(bars)]))
