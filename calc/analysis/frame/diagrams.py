"""Piecewise polynomials, many at a time, and their exact extremes."""

from __future__ import annotations

from dataclasses import dataclass
from math import comb
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from calc.analysis.frame.model import Array, Indices


def evaluate(coefficients: Array, s: Array) -> Array:
    """Polynomials [..., power] at points [..., point]."""
    total = coefficients[..., -1:] + np.zeros_like(s)
    for power in range(coefficients.shape[-1] - 2, -1, -1):
        total *= s
        total += coefficients[..., power, None]
    return total


def turning_points(coefficients: Array) -> Array:
    """Where polynomials [..., power] have an extreme in 0 < s < 1, as [..., point], padded with zeros."""
    slope = coefficients[..., 1:] * np.arange(1, coefficients.shape[-1])
    while slope.shape[-1] and not slope[..., -1].any():
        slope = slope[..., :-1]
    if slope.shape[-1] < 2:
        return np.zeros((*slope.shape[:-1], 0))
    if slope.shape[-1] > 5:
        roots = _scanned_roots(slope)
    else:
        roots = _quadratic_roots(slope) if slope.shape[-1] <= 3 else _bisected_roots(slope)
    return np.where((roots > 1e-9) & (roots < 1 - 1e-9), roots, 0.0)


def _quadratic_roots(polynomial: Array) -> Array:
    c, b = polynomial[..., 0], polynomial[..., 1]
    with np.errstate(all="ignore"):
        if polynomial.shape[-1] == 2:
            return (-c / b)[..., None]
        a = polynomial[..., 2]
        # This form stays accurate when a combination all but cancels `a`.
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
        return np.stack([c / half, half / a], axis=-1)


def _bisected_roots(polynomial: Array) -> Array:
    """Between two of its own turning points a polynomial has at most one root."""
    ends = np.broadcast_to([0.0, 1.0], (*polynomial.shape[:-1], 2))
    limits = np.sort(np.concatenate([ends, turning_points(polynomial)], axis=-1))
    positive = evaluate(polynomial, limits) > 0
    crossing = np.nonzero(positive[..., :-1] != positive[..., 1:])
    crossers, side = polynomial[crossing[:-1]], positive[crossing][:, None]
    low, step = limits[crossing][:, None], np.diff(limits)[crossing][:, None]
    # The error of an extreme is the square of that of its position.
    for _ in range(36):
        step = step / 2
        low = low + step * ((evaluate(crossers, low + step) > 0) == side)
    roots = np.zeros_like(limits[..., 1:])
    roots[crossing] = low[:, 0]
    return roots


def _scanned_roots(polynomial: Array, cells: int = 32) -> Array:
    """For the smooth curves of second order: two roots in one cell enclose no extreme that counts."""
    values = polynomial @ np.vander(np.linspace(0.0, 1.0, cells + 1), polynomial.shape[-1], True).T
    crosses = (values[..., :-1] > 0) != (values[..., 1:] > 0)
    crossing = np.nonzero(crosses)
    crossers, low, step = polynomial[crossing[:-1]], crossing[-1][:, None] / cells, 1 / cells
    side = values[crossing][:, None] > 0
    for _ in range(16):
        step /= 2
        low = low + step * ((evaluate(crossers, low + step) > 0) == side)
    roots = np.zeros((*crosses.shape[:-1], crosses.sum(axis=-1).max(initial=0)))
    # A root at an end is that end.
    found = np.where((low > 0) & (low + step < 1), low + step / 2, 0.0)[:, 0]
    roots[(*crossing[:-1], crosses.cumsum(axis=-1)[crossing] - 1)] = found
    return roots


def first_peak(values: Array) -> Indices:
    """Along the last axis, the first of those that are greatest but for float noise, on any processor."""
    noise = 1e-9 * np.abs(values).max(axis=-1, keepdims=True)
    found: Indices = np.argmax(
        (values >= values.max(axis=-1, keepdims=True) - noise) | np.isnan(values), axis=-1
    )
    return found


class Extremes(NamedTuple):
    """Each is an array with one signed entry a combination."""

    least: Array
    least_at: Array
    most: Array
    most_at: Array


@dataclass(frozen=True, eq=False)
class Diagram:
    """One quantity along a member, under several combinations."""

    breaks: Array
    """The member's ends and, between them, where any load starts, ends or acts."""
    coefficients: Array
    """[combination, segment, power] of s, which runs from 0 to 1 along each segment."""

    def at(self, x: ArrayLike, *, before: bool = False) -> Array:
        """[combination, point]. At a jump, the value just after it, or just `before`."""
        points = np.atleast_1d(np.asarray(x, dtype=float))
        segment = np.searchsorted(self.breaks[1:-1], points, side="left" if before else "right")
        s = (points - self.breaks[segment]) / np.diff(self.breaks)[segment]
        return evaluate(self.coefficients[:, segment], s[:, None])[..., 0]

    def position(self, s: Array) -> Array:
        """The distance from the member's start of points [..., segment, point]."""
        return self.breaks[:-1, None] * (1 - s) + self.breaks[1:, None] * s

    def sample(self, points: int = 13) -> tuple[Array, Array]:
        """For drawing: x [point] and values [combination, point], with `points` on each segment."""
        s = np.linspace(0.0, 1.0, points)
        x = self.position(s).ravel()
        return x, evaluate(self.coefficients, s).reshape(-1, len(x))

    def extremes(self) -> Extremes:
        count, segments, _ = self.coefficients.shape
        ends = np.broadcast_to([0.0, 1.0], (count, segments, 2))
        s = np.concatenate([ends, turning_points(self.coefficients)], axis=-1)
        shape = (count, segments * s.shape[-1])
        values, x = evaluate(self.coefficients, s).reshape(shape), self.position(s).reshape(shape)
        least, most = (np.arange(count), first_peak(-values)), (np.arange(count), first_peak(values))
        return Extremes(values[least], x[least], values[most], x[most])

    def slope(self) -> Diagram:
        powers = np.arange(1, self.coefficients.shape[-1])
        return Diagram(self.breaks, self.coefficients[..., 1:] * powers / np.diff(self.breaks)[:, None])

    def integral(self, start: Array) -> Diagram:
        """From these values, one a combination."""
        terms = (
            self.coefficients * np.diff(self.breaks)[:, None] / (np.arange(self.coefficients.shape[-1]) + 1)
        )
        gains = terms.sum(axis=-1)
        firsts = start[:, None] + gains.cumsum(axis=1) - gains
        return Diagram(self.breaks, np.concatenate([firsts[..., None], terms], axis=-1))

    def plus(self, other: Diagram) -> Diagram:
        """Another with the same breaks."""
        short, long = sorted((self.coefficients, other.coefficients), key=lambda c: c.shape[-1])
        total = long.copy()
        total[..., : short.shape[-1]] += short
        return Diagram(self.breaks, total)

    def cut_at(self, breaks: Array) -> Diagram:
        """The same curves, with `breaks` that include its own."""
        if len(breaks) == len(self.breaks):
            return self
        segment = np.searchsorted(self.breaks[1:-1], breaks[:-1], side="right")
        widths, powers = np.diff(self.breaks)[segment], range(self.coefficients.shape[-1])
        start, share = (breaks[:-1] - self.breaks[segment]) / widths, np.diff(breaks) / widths
        shift = np.array([[comb(n, k) * start ** max(n - k, 0) * share**k for k in powers] for n in powers])
        return Diagram(breaks, np.einsum("csn,nks->csk", self.coefficients[:, segment], shift))

    def minus_line(self, start: ArrayLike, end: ArrayLike) -> Diagram:
        """Measured from the straight line with these values, one a combination, at the member's ends."""
        first, last = (np.asarray(value, dtype=float).reshape(-1, 1) for value in (start, end))
        share = self.breaks / self.breaks[-1]
        coefficients = self.coefficients.copy()
        coefficients[..., 0] -= first + (last - first) * share[:-1]
        coefficients[..., 1] -= (last - first) * np.diff(share)
        return Diagram(self.breaks, coefficients)
