"""The load on the free edge of an overhang: a balcony's (DB SE-AE 3.1.1), and ice (3.5.1)."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import isclose
from typing import TYPE_CHECKING, NamedTuple

from calc.core.kinds import Length, Positive
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.values import define, given
from calc.elements.structure.applied import Applied
from calc.elements.structure.columns import Part, Spot
from calc.elements.structure.common import t

if TYPE_CHECKING:
    from calc.elements.structure.structure import Structure

_TOUCHING = 2e-3


class Tip(NamedTuple):
    spot: Spot
    holds: Callable[[Part], bool]
    """Whether a part is on its overhang."""


def edge_loads(
    element: Structure,
    loads: Sequence[Applied],
    tips: Sequence[Tip],
    parts: Callable[[Applied], Iterable[Part]],
) -> Iterator[Applied]:
    """One at each tip that a load with an edge reaches, unless the author has put it there."""
    count = 0
    for load in loads:
        if (edge := load.edge) is None:
            continue
        own = [other for other in loads if other.action is load.action]
        reached = [tip for tip in tips if any(_reaches(part, tip.spot) for part in parts(load))]
        width = edge.width if edge.width is not None else load.surface[1] if load.surface else None
        subject = t("omit_edge" if reached else "omit_edge_along", name=edge.line.description)
        if width is None or not reached:
            # The giver of a reaction has taken the edge that it crosses.
            unknown = bool(reached) or load.passed is None
            if unknown and not any(other.on_edge for other in own) and subject not in element.omissions:
                element.omit(subject)
            continue
        force = edge.line * given("s", width, t("width"), kind=Positive[Length])
        for tip in reached:
            points = [part for other in own if other.shape == "point" for part in parts(other)]
            if any(
                tip.holds(part) if part.load.on_edge else _is_typed(part, tip.spot, force.si)
                for part in points
            ):
                continue
            count += 1
            index, name = f"{load.action.symbol.replace('_', '')},b{count}", edge.line.description
            value = define(f"P_{index}", force, shown_unit("kN"), name)
            at = solved(f"a_{index}", tip.spot.x, "m", t("position_of", name=name), list(element.inputs))
            on = (tip.spot.bar,) if tip.spot.bar else ()
            yield Applied(load.action, name, "point", "gravity", value, on, start=at, on_edge=True)


def _reaches(part: Part, spot: Spot) -> bool:
    return part.bar == spot.bar and part.start - _TOUCHING <= spot.x <= part.end + _TOUCHING


def _is_typed(part: Part, spot: Spot, force: float) -> bool:
    return _reaches(part, spot) and isclose(part.sizes[0], force, rel_tol=0.01)
