"""Where a member rests on something, and with what force, whichever analysis it comes from."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc.analysis.forces import Forces
from calc.analysis.frame.holds import Reach
from calc.analysis.frame.outline import Line
from calc.elements.structure import Frame
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import DESIGN
from calc.elements.structure.piece import Piece
from calc.elements.timber.shape import is_hinged
from calc.elements.timber.strengths import t

_AT = 1e-4


@dataclass(frozen=True, eq=False)
class Seat:
    name: str
    reaction: Forces
    """N is across the member, and negative if it presses on the seat."""
    room: tuple[float, float]
    """How far the member runs on to each side."""
    clear: float
    """To the nearest point load or other seat."""
    ends: Sequence[tuple[int, int]] = ()
    """Where the member ends on it, or overhangs it: which spans it holds, and whether by their end."""
    is_joint: bool = False
    """It is another member of the frame, and not a support."""


class Seated:
    """The seats of a piece of a frame, as the supports of a beam."""

    is_upright = False

    def __init__(self, seats: Sequence[Seat]) -> None:
        self._reactions = {seat.name: seat.reaction for seat in seats}
        self.supports = {s.name: (s.room[0], "fixed" if s.reaction.has("M_y") else "pinned") for s in seats}

    def reaction(self, support: str) -> Forces:
        return self._reactions[support]


def seats_of(analysis: StraightBeam | Frame, piece: Piece) -> list[Seat]:
    if isinstance(analysis, StraightBeam):
        return list(_of_beam(analysis, piece))
    outline = analysis.holds.outline
    lines = dict.fromkeys(outline.line_of[analysis.model.member_index[bar]] for bar in piece.bars)
    return [seat for line in lines for seat in _of_line(analysis, line, piece)]


def _of_beam(beam: StraightBeam, piece: Piece) -> Iterator[Seat]:
    places = [x for x, _ in beam.supports.values()]
    across = [load for load in beam.loads if load.shape == "point" and load.direction != "axial"]
    points = [x for load in across for x, _ in beam.extents(load)]
    for name, (x, _) in beam.supports.items():
        clear = min((abs(at - x) for at in (*points, *(p for p in places if p != x))), default=piece.reach)
        ends = [
            (index, end)
            for index, span in enumerate(piece.spans)
            for end in (0, 1)
            if x in (places[0], places[-1]) and abs(span.origin + end * span.length.si - x) < _AT
        ]
        yield Seat(name, beam.reaction(name), (x, piece.reach - x), clear, ends)


def _of_line(frame: Frame, line: Line, piece: Piece) -> Iterator[Seat]:
    """A support, a column or another member that it ends on. The panel points of a chord are none."""
    model, outline = frame.model, frame.holds.outline
    names = [model.nodes[node].name for node in line.nodes]
    places = np.cumsum([0.0, *model.lengths[list(line.bars)]])
    spans = frame.holds.spans(line)
    held = {
        i for span in spans for i, free in zip((span.first, span.last), span.free, strict=True) if not free
    }
    seats = [
        i
        for i in sorted(held)
        if i in (0, len(line.bars))
        or line.nodes[i] in outline.supported
        or outline.is_joint(line, line.nodes[i])
    ]
    diagrams = frame.diagrams_along(Reach(line, 0, len(line.bars)), DESIGN, forward=True)
    breaks = diagrams["V_z"].breaks

    def jump(name: str, x: float) -> np.ndarray:
        at = breaks[np.abs(breaks - x).argmin()]
        after, before = (diagrams[name].at(at, before=side)[:, 0] for side in (False, True))
        return np.asarray(after * (at < breaks[-1]) - before * (at > 0))

    points = [x for x in breaks if np.abs(jump("V_z", x)).max() > 1.0]
    cases = frame.cases(DESIGN)
    for i in seats:
        name, x = names[i], float(places[i])
        ends = [(n, end) for n, span in enumerate(piece.spans) for end in (0, 1) if span.nodes[-end] == name]
        if not (ends := [(n, end) for n, end in ends if set(piece.spans[n].nodes) <= set(names)]):
            continue
        pressed, moment = jump("V_z", x), jump("M_y", x)
        others = [abs(at - x) for at in (*points, *places[seats]) if abs(at - x) > _AT]
        clear, source = min(others, default=float(places[-1])), t("node_of", node=name, name=frame.name)
        if is_support := line.nodes[i] in outline.supported:
            whole = frame.reaction(name).situations(*DESIGN)
            near = range(max(i - 1, 0), min(i + 1, len(line.bars)))
            along = sum((outline.away(line.bars[k], line.nodes[k]) for k in near), np.zeros(2))
            cos, sin = line.top * along / np.hypot(*along)
            total = sin * whole.column("V_z") - cos * whole.column("N")
            clear = 0.0 if np.abs(total - pressed).max() > 1.0 else clear  # something else loads it there
            pressed, moment = total, whole.column("M_y")
        columns = {"N": -np.abs(pressed) if line.upright else -pressed, "M_y": moment}
        rows = replace(piece.forces, cases=cases, case=np.arange(len(cases)), columns=columns, source=source)
        is_end = i in (seats[0], seats[-1]) or is_hinged(frame, names, name)
        yield Seat(name, rows, (x, float(places[-1]) - x), clear, ends * is_end, not is_support)
