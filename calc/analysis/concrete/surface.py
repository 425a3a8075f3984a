"""The interaction surface: meshed once, after which any number of load cases cost a matrix product."""

from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from calc.analysis.concrete.section import Array, Laws, Section

_DIRECTIONS = 96
_SECTOR = np.pi / 16
_CHUNK = 256
_EDGE = 1e-7
_Points = tuple[tuple[float, ...], ...]


class Surface:
    """Triangles between points of failure. They lie inside a convex surface, so they err on the safe side."""

    def __init__(self, section: Section) -> None:
        angles = np.linspace(0, 2 * np.pi, _DIRECTIONS, endpoint=False)
        # Spread as on a square, so that a long section is meshed as finely about both axes.
        towards = np.column_stack([np.cos(angles), np.sin(angles)]) / np.ptp(section.outline, axis=0)
        grid = np.array([section.failures(way / np.hypot(*way)) for way in towards])
        self._scale = np.abs(grid).max(axis=(0, 1))
        here = grid / self._scale
        for pole in (here[0, 0].copy(), here[0, -1].copy()):
            # Triangles too small to invert would leave a hole there.
            here[np.linalg.norm(here - pole, axis=2) < 1e-3] = pole
        beside = np.roll(here, -1, axis=0)
        a, b, c, d = here[:, :-1], here[:, 1:], beside[:, 1:], beside[:, :-1]
        corners = np.concatenate([np.stack(three, axis=2) for three in ((a, b, c), (a, c, d))])
        corners = corners.reshape(-1, 3, 3)
        corners = corners[np.abs(np.linalg.det(corners)) > 1e-13]
        self._moments = np.ascontiguousarray(corners[:, :, 1:].transpose(1, 0, 2))
        self._inverses = np.linalg.inv(corners)
        ways = corners / np.linalg.norm(corners, axis=2, keepdims=True)
        width = np.linalg.norm(ways - np.roll(ways, 1, axis=1), axis=2).max(axis=1)
        # Between the corners of a triangle, the N of a unit ray bulges by less than its width squared.
        bulge = width**2 + 1e-4
        self._lowest, self._highest = ways[..., 0].min(axis=1) - bulge, ways[..., 0].max(axis=1) + bulge

    def utilisation(self, N: ArrayLike, M_y: ArrayLike = 0.0, M_z: ArrayLike = 0.0) -> Array:
        """The forces over those of failure with the same eccentricities; NaN where they are not numbers."""
        forces = np.stack(np.broadcast_arrays(N, M_y, M_z), axis=-1) / self._scale
        rays = forces.reshape(-1, 3)
        sizes = np.linalg.norm(rays, axis=1)
        found = np.where(sizes == 0, 0.0, np.nan)
        loaded = np.isfinite(sizes) & (sizes > 0)
        bearings = np.arctan2(rays[:, 2], rays[:, 1])
        sectors = np.floor(bearings / _SECTOR)
        for sector in np.unique(sectors[loaded]):
            rows = np.flatnonzero(loaded & (sectors == sector))
            near = self._between(bearings[rows].min(), bearings[rows].max())
            rows = rows[np.argsort(rays[rows, 0] / sizes[rows])]
            for chunk in np.split(rows, range(_CHUNK, len(rows), _CHUNK)):
                ways = rays[chunk] / sizes[chunk, None]
                level = (self._highest[near] >= ways[0, 0]) & (self._lowest[near] <= ways[-1, 0])
                # A ray crosses the triangle whose corners add up to it with no negative weight.
                weights = ways @ np.ascontiguousarray(self._inverses[near[level]].transpose(2, 1, 0))
                crossed = np.where(weights.min(axis=0) >= -_EDGE, weights.sum(axis=0), 0.0).max(
                    axis=1, initial=0.0
                )
                found[chunk] = np.where(crossed > 0, crossed * sizes[chunk], np.nan)
        return found.reshape(forces.shape[:-1])

    def _between(self, first: float, last: float) -> NDArray[np.intp]:
        """The triangles that reach the wedge between two bearings of the moment."""
        inwards = [(-np.sin(first), np.cos(first)), (np.sin(last), -np.cos(last))]
        return np.flatnonzero(((self._moments @ np.transpose(inwards)).max(axis=0) >= -_EDGE).all(axis=1))

    def meridian(self, M_y: float, M_z: float, points: int = 121) -> tuple[Array, Array]:
        """N and the resultant moment at failure, from tension to compression, for moments in this ratio."""
        way = np.array([M_y, M_z]) / np.hypot(M_y, M_z)
        angles = np.linspace(0, np.pi, points)
        N, M = np.cos(angles) * self._scale[0], np.sin(angles) / np.hypot(*(way / self._scale[1:]))
        ratios = self.utilisation(N, M * way[0], M * way[1])
        return N / ratios, M / ratios


def surface_of(section: Section) -> Surface:
    """A list of columns repeats few sections, and meshing is most of the work on each."""
    outline, bars = (tuple(map(tuple, points)) for points in (section.outline, section.bars))
    return _surface(outline, bars, tuple(section.areas), section.laws)


@lru_cache(maxsize=16)
def _surface(outline: _Points, bars: _Points, areas: tuple[float, ...], laws: Laws) -> Surface:
    return Surface(Section(np.array(outline), np.array(bars), np.array(areas), laws))
