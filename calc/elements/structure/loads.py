"""Characteristic loads, as the engineer states them. The element that carries a load reads its figures.

Directions: `gravedad` is downwards, per length of member; `proyectada` is downwards, per length in plan;
`normal` presses on the upper face of a member that runs to the right (the outer face of a portal);
`horizontal` is to the right; `axial` is towards the member's end; `lateral` bends a beam's weak axis.
With none, wind is normal and any other action is gravity.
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
    way: str = ""
    """Where a positive load points, if its direction may not say so: down, right, or inwards, which is
    the side to which pressure pushes the carrier."""
    whole: bool = False
    """Every component of the reaction was passed with it."""


@dataclass(frozen=True, eq=False)
class Edge:
    """The `line` load on a free edge of a surface. The member takes `width` of it, or the load's."""

    line: Value
    width: object = None


class Implied(str):
    """A direction that the author did not type."""

    __slots__ = ()


class _Directed:
    action: Action
    direction: object

    def __post_init__(self) -> None:
        if self.direction is None:
            is_wind = getattr(self.action, "kind", None) == "wind"
            object.__setattr__(self, "direction", Implied("normal" if is_wind else "gravedad"))


@dataclass(frozen=True, eq=False)
class Uniform(_Directed):
    """A line load, or a surface load on a tributary `width`, from `start` to `end` along the member.

    In a frame, `on` names a member, a group of members or a list of them; on a continuous beam, span numbers.
    """

    action: Action
    value: Any
    width: Any = None
    direction: Any = None
    start: Any = None
    end: Any = None
    name: Words = ""
    on: Any = None
    origin: Origin | None = None
    passed: Passed | None = None
    edge: Edge | None = None
    on_edge: bool = False
    """It is the load of an edge, on the member that runs along it."""


@dataclass(frozen=True, eq=False)
class Linear(_Directed):
    """Like `Uniform`, going from `value` at `start` to `end_value` at `end`."""

    action: Action
    value: Any
    end_value: Any
    width: Any = None
    direction: Any = None
    start: Any = None
    end: Any = None
    name: Words = ""
    on: Any = None
    edge: Edge | None = None


@dataclass(frozen=True, eq=False)
class Point(_Directed):
    """A force `at` a distance from the member's start."""

    action: Action
    value: Any
    at: Any
    direction: Any = None
    name: Words = ""
    on: Any = None
    passed: Passed | None = None
    on_edge: bool = False
    """It is the load of an edge that the member crosses."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Moving(Point):
    """A concentrated imposed load, which DB SE-AE 3.1.1 puts anywhere `over` some members or spans.

    Those of one `set` act together, each `behind` the first, in metres. Those of different sets never do.
    """

    set: object
    over: object = None
    roams: bool = True
    """Otherwise it arrives `at` one place, through another member."""
    behind: float = 0.0
    shares: tuple[float, ...] = (1.0,)
    """Of its value, for each place of the load on that member."""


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
