"""The geometry of a piece of a frame: whether it is straight, has corners, or stands for a curve."""

from __future__ import annotations

from collections.abc import Sequence
from math import radians

import numpy as np

from calc.analysis.forces import Column
from calc.analysis.frame.outline import GENTLE
from calc.elements.structure import Frame

_NO_TURN = 1e-3
_LEAST_CURVE = radians(2)
"""All its turns together. Less is what rounded coordinates leave in a straight bar."""


class Shape:
    """`hinged` says, for each point, whether the piece is hinged there."""

    def __init__(self, path: Sequence[tuple[float, float]], hinged: Sequence[bool]) -> None:
        points = np.array(path, dtype=float) @ np.array([1, 1j])
        steps = np.diff(points)
        turns = np.angle(steps[1:] / steps[:-1])
        corners = np.flatnonzero(np.abs(turns) > _NO_TURN)
        legs = np.abs(np.diff(points[[0, *(corners + 1), -1]]))
        rigid = ~np.array(hinged, dtype=bool)[corners + 1]
        self._turns: Column = turns[corners][rigid]
        self.radii: Column = ((legs[1:] + legs[:-1]) / 2)[rigid] / np.abs(self._turns)
        self.longest_leg = float(legs.max())
        self.is_bent = bool(np.abs(turns).sum() > _LEAST_CURVE)
        chord = points[-1] - points[0]
        self.rise_ratio = float(np.abs(((points - points[0]) / chord).imag).max()) if abs(chord) else 0.0

    @classmethod
    def of(cls, frame: Frame, nodes: Sequence[str]) -> Shape:
        return cls([frame.nodes[node] for node in nodes], [is_hinged(frame, nodes, node) for node in nodes])

    @classmethod
    def along(cls, frame: Frame, path: Sequence[tuple[float, float]]) -> Shape:
        names = {(float(x), float(y)): name for name, (x, y) in frame.nodes.items()}
        return cls.of(frame, [names[point] for point in path])

    @property
    def is_curved(self) -> bool:
        """A ridge, or the sharp corners of a mansard, are joints between straight bars."""
        sizes = np.abs(self._turns)
        if len(sizes) < 2 or not self.is_bent:
            return False
        is_polygon = len(sizes) > 2 and self.radii.max() < 1.2 * self.radii.min()
        return bool(np.median(sizes) <= GENTLE or is_polygon)

    @property
    def has_rigid_corner(self) -> bool:
        return bool(np.abs(self._turns).sum() > _LEAST_CURVE) and not self.is_curved

    @property
    def opening(self) -> set[float]:
        """The signs of M_y that straighten it, if its upper face is on the left of its path."""
        return set((-np.sign(self._turns)).tolist())


def is_hinged(frame: Frame, nodes: Sequence[str], node: str) -> bool:
    """Whether a bar between two of these nodes has a hinge at one."""
    model = frame.model
    at, own = model.node_index[node], {model.node_index[name] for name in nodes}
    outline = frame.holds.outline
    bars = [bar for bar in outline.meeting[at] if outline.far(bar, at) in own]
    return any(model.hinges[bar, outline.ends[bar].index(at)] for bar in bars)
