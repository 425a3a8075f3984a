"""The pressure under a rigid rectangle on ground that takes no tension: a plane, cut off at zero."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import Column

Plane = tuple[float, float, float]
"""p = p0 + px·x + py·y, over the square of side 1 centred on the origin, for a load of 1."""
Corners = list[tuple[float, float]]

SQUARE: Corners = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]
EDGE = 0.4995
"""A resultant farther out than this, as a fraction of the side, is on the edge."""


def _clipped(corners: Corners, plane: Plane) -> Corners:
    """The part of a convex polygon where the plane is not negative."""
    heights = [plane[0] + plane[1] * x + plane[2] * y for x, y in corners]
    kept = []
    for i, (x, y) in enumerate(corners):
        (x0, y0), before, here = corners[i - 1], heights[i - 1], heights[i]
        if before * here < 0:
            share = before / (before - here)
            kept.append((x0 + share * (x - x0), y0 + share * (y - y0)))
        if here >= 0:
            kept.append((x, y))
    return kept


def _moments(corners: Corners) -> list[list[float]]:
    """The integrals over a polygon of each product of two of 1, x and y."""
    area = sx = sy = xx = xy = yy = 0.0
    for i, (x, y) in enumerate(corners):
        u, v = corners[i - 1]
        cross = u * y - x * v
        area += cross / 2
        sx += cross * (u + x) / 6
        sy += cross * (v + y) / 6
        xx += cross * (u * u + u * x + x * x) / 12
        yy += cross * (v * v + v * y + y * y) / 12
        xy += cross * (u * y + 2 * u * v + 2 * x * y + x * v) / 24
    return [[area, sx, sy], [sx, xx, xy], [sy, xy, yy]]


@lru_cache(maxsize=4096)
def pressure_plane(e_x: float, e_y: float) -> Plane:
    """The plane whose positive part balances a unit load at these fractions of the sides."""
    e_x, e_y = (min(max(e, -EDGE), EDGE) for e in (e_x, e_y))
    if abs(e_x) + abs(e_y) <= 1 / 6:
        return 1.0, 12 * e_x, 12 * e_y
    # Newton's method, with the origin at the load so that a small contact area keeps its digits.
    base = [(x - e_x, y - e_y) for x, y in SQUARE]
    plane: Plane = (1.0, 0.0, 0.0)
    for _ in range(100):
        p0, px, py = np.linalg.solve(_moments(_clipped(base, plane)), (1.0, 0.0, 0.0)).tolist()
        change = abs(p0 - plane[0]) + abs(px - plane[1]) + abs(py - plane[2])
        plane = p0, px, py
        if _ > 0 and change < 1e-7 * (abs(p0) + abs(px) + abs(py)):
            break
    return p0 - px * e_x - py * e_y, px, py


def peak(plane: Plane) -> float:
    return plane[0] + (abs(plane[1]) + abs(plane[2])) / 2


def contact_share(plane: Plane) -> float:
    return _moments(_clipped(SQUARE, plane))[0][0]


def beyond(planes: NDArray[np.float64], axis: int, side: int, cut: float) -> tuple[Column, Column]:
    """By plane, the load on the part where side·coordinate ≥ cut, and its moment about that line."""
    strip = _clipped(SQUARE, (-cut, side, 0.0) if axis == 0 else (-cut, 0.0, side))
    integrals = planes @ np.array(_moments(strip))
    heights = planes @ np.array([(1.0, x, y) for x, y in strip]).reshape(-1, 3).T
    bears, lifts = (heights > 0).any(axis=1), (heights < 0).any(axis=1)
    integrals[~bears] = 0.0
    for row in np.flatnonzero(bears & lifts):
        integrals[row] = planes[row] @ _moments(_clipped(strip, tuple(planes[row].tolist())))
    return integrals[:, 0], side * integrals[:, axis + 1] - cut * integrals[:, 0]
