"""The first natural frequency of a floor member, from its flexibility and the mass that it carries."""

from __future__ import annotations

from collections.abc import Collection
from math import inf, pi, sqrt

import numpy as np

from calc.elements.combinations.deformations import sustained
from calc.elements.structure.columns import Spot
from calc.elements.structure.structure import Structure

GRAVITY = 9.81
_INVOLVED = 0.25
"""A mode is a member's if the member moves this share of what moves most."""


def first_frequency(structure: Structure, bars: Collection[str] = ()) -> float:
    """In hertz, of the whole structure or of some bars. The mass is that of the quasi-permanent loads."""
    masses = _masses(structure)
    if not masses:
        return inf
    spots, roots = list(masses), np.sqrt(list(masses.values()))
    flexibility = structure.flexibility(spots)
    periods, modes = np.linalg.eigh(roots[:, None] * (flexibility + flexibility.T) / 2 * roots)
    shapes = np.abs(modes / roots[:, None])
    own = [spot.bar in bars for spot in spots]
    if any(own):
        periods = periods[shapes[own].max(axis=0) >= _INVOLVED * shapes.max(axis=0)]
    return 1 / (2 * pi * sqrt(periods[-1])) if periods[-1] > 0 else inf


def _masses(structure: Structure) -> dict[Spot, float]:
    """Lumped at Gauss points, in kilograms."""
    parts = [
        (part, sustained(column.action) * structure.weight(part) / GRAVITY)
        for column in structure.demands.columns
        if not (column.is_moving or column.action.stands_for or column.action.is_accidental)
        for part in column.parts
        if part.load.shape != "couple"
    ]
    lengths = {(part.bar, part.start, part.end) for part, _ in parts}
    points, weights = np.polynomial.legendre.leggauss(8 if len(lengths) < 25 else 4)
    masses: dict[Spot, float] = {}
    for part, factor in parts:
        first, last = part.intensities
        lumps = [(structure.spot_of(part), first)]
        if part.load.shape == "line":
            length = part.end - part.start
            lumps = [
                (Spot(part.bar, part.start + s * length), (first + s * (last - first)) * length * weight)
                for s, weight in zip(((points + 1) / 2).tolist(), (weights / 2).tolist(), strict=True)
            ]
        for spot, force in lumps:
            masses[spot] = masses.get(spot, 0.0) + factor * force
    return {spot: mass for spot, mass in masses.items() if mass > 1e-9}
