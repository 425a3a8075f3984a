"""What is left of a reaction once some of its parts have been passed on."""

from __future__ import annotations

from collections.abc import Collection

import numpy as np

from calc.elements.combinations import Action
from calc.elements.structure.structure import Structure

_MOMENTS = ("moment", "lateral_moment")
_NOTICED, _LEAST = 0.01, 50.0
"""A remainder counts from this share of the greatest force, and from this many N or N·m."""


def left_over(structure: Structure, support: str, passed: Collection[str]) -> dict[str, dict[Action, float]]:
    """By component and action. Parts such as the normal and the vertical one need not be square."""
    parts = structure.support_parts(support)
    names = [name for name in parts if name not in _MOMENTS]
    units = dict(zip(names, np.eye(len(names)), strict=True))
    ways = np.array([structure.part_of(units, part) for part in passed if part not in _MOMENTS])
    forces = np.array([parts[name] for name in names])
    if len(ways):
        forces = forces - np.linalg.pinv(ways) @ ways @ forces
    left = dict(zip(names, forces, strict=True))
    found = {component: structure.part_of(left, component) for component in ("vertical", "horizontal")}
    across = np.sum(forces**2, axis=0) - sum(numbers**2 for numbers in found.values())
    found["lateral"] = np.sqrt(np.clip(across, 0.0, None))
    found |= {name: parts[name] for name in _MOMENTS if name in parts and name not in passed}
    return {component: structure.by_action(numbers) for component, numbers in found.items()}


def components_left(structure: Structure, support: str, passed: Collection[str]) -> list[str]:
    def sizes(taken: Collection[str]) -> dict[str, float]:
        return {
            name: max(map(abs, own.values())) for name, own in left_over(structure, support, taken).items()
        }

    least = max(_LEAST, _NOTICED * max(sizes(()).values()))
    return [component for component, size in sizes(passed).items() if size > least]
