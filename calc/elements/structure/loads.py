"""Characteristic loads, as the engineer states them. The element that carries a load reads its figures.

Directions: `gravedad` is downwards, per length of member; `proyectada` is downwards, per length in plan;
`normal` presses on the upper face of a member that runs to the right (the outer face of a portal);
`horizontal` is to the right; `axial` is towards the member's end; `lateral` bends a beam's weak axis.
"""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass
from typing import TYPE_CHECKING, Any, TypeAlias

from calc.core.texts import Words

if TYPE_CHECKING:
    from calc.core.element import Element
    from calc.core.values import Value
    from calc.elements.combinations import Action
    from calc.elements.structure.structure import Structure


@dataclass(frozen=True, eq=False)
class Origin:
    """The element that derived and lists some loads, and the length in metres that it took for each bar."""

    element: Element
    lengths: Mapping[str, float]


@dataclass(frozen=True)
class Passed:
    """The reaction that a load is minus: one `part` of a `support`, spread over `spacing` if it repeats."""

    structure: Structure
    support: str
    part: str
    """vertical, horizontal, normal, axial, lateral, moment or lateral_moment."""
    spacing: Value | None = None


@dataclass(frozen=True, eq=False)
class Uniform:
    """A line load, or a surface load on a tributary `width`, from `start` to `end` along the member.

    In a frame, `on` names a member, a group of members or a list of them; on a continuous beam, span numbers.
    """

    action: Action
    value: Any
    width: Any = None
    direction: Any = "gravedad"
    start: Any = None
    end: Any = None
    name: Words = ""
    on: Any = None
    origin: Origin | None = None
    passed: Passed | None = None


@dataclass(frozen=True, eq=False)
class Linear:
    """Like `Uniform`, going from `value` at `start` to `end_value` at `end`."""

    action: Action
    value: Any
    end_value: Any
    width: Any = None
    direction: Any = "gravedad"
    start: Any = None
    end: Any = None
    name: Words = ""
    on: Any = None


@dataclass(frozen=True, eq=False)
class Point:
    """A force `at` a distance from the member's start."""

    action: Action
    value: Any
    at: Any
    direction: Any = "gravedad"
    name: Words = ""
    on: Any = None
    passed: Passed | None = None


@dataclass(frozen=True, eq=False)
class Couple:
    """An anticlockwise moment `at` a distance from the member's start."""

    action: Action
    value: Any
    at: Any
    name: Words = ""
    on: Any = None
    passed: Passed | None = None


@dataclass(frozen=True, eq=False)
class Nodal:
    """On one node or several: forces downwards and to the right, and an anticlockwise moment."""

    action: Action
    node: Any
    _: KW_ONLY
    down: Any = None
    right: Any = None
    moment: Any = None
    name: Words = ""


Load: TypeAlias = Uniform | Linear | Point | Couple | Nodal
