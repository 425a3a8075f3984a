"""A support's reactions as loads on what carries it: each is minus the reaction, in the building's axes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from calc.analysis.frame.diagrams import first_peak
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.values import Value, define
from calc.elements.combinations import Action
from calc.elements.structure.common import DUST, t
from calc.elements.structure.deflections import Array
from calc.elements.structure.loads import Couple, Edge, Implied, Load, Moving, Passed, Point, Uniform
from calc.elements.structure.spread import with_concentrated

if TYPE_CHECKING:
    from calc.elements.structure.structure import Structure


class Component(NamedTuple):
    """What a support receives in one `direction`, for each load case."""

    part: str
    direction: object
    numbers: Array
    way: str = ""
    """As in `Passed`."""


@dataclass(frozen=True)
class Passing:
    structure: Structure
    support: str
    at: object
    spacing: Value | None
    on: object
    whole: bool

    def loads(self, components: Sequence[Component]) -> list[Load]:
        structure = self.structure
        bounds = [structure.demands.bounds(component.numbers) for component in components]
        found: list[Load] = []
        for action in structure.combinations.actions:
            ranges = [each.get(action, (0.0, 0.0)) for each in bounds]
            reverses = action.is_variable and any(min(most, -least) > DUST for most, least in ranges)
            for component, (most, least) in zip(components, ranges, strict=True):
                sizes = dict.fromkeys(
                    [action, action.reversed] if reverses else [action], max(most, least, key=abs)
                )
                if reverses and min(most, -least) > DUST:
                    sizes = {action: most, action.reversed: least}
                found += [self._standing(a, component, si) for a, si in sizes.items() if abs(si) > DUST]
            found += self._moving(action, components)
        return found

    def _passed(self, component: Component) -> Passed:
        return Passed(self.structure, self.support, component.part, self.spacing, component.way, self.whole)

    def _value(self, action: Action, component: Component, si: float, mark: str = "") -> Value:
        is_couple = component.direction == "couple"
        return solved(
            f"{'M' if is_couple else 'F'}_{self.support},{action.symbol.replace('_', '')}{mark}",
            si,
            "kN·m" if is_couple else "kN",
            t("passed_under", part=t(f"part_{component.part}"), action=action.name),
            self.structure.inputs,
            source=t("reactions_of", support=self.support, name=self.structure.subject),
        )

    def _standing(self, action: Action, component: Component, si: float) -> Load:
        value, name, passed = (
            self._value(action, component, si),
            self.structure.subject,
            self._passed(component),
        )
        if component.direction == "couple":
            return Couple(action, value, self.at, name, self.on, passed)
        if self.spacing is None:
            return Point(action, value, self.at, component.direction, name, self.on, passed)
        symbol = f"q_{self.support},{action.symbol.replace('_', '')}"
        line = define(
            symbol, value / self.spacing, shown_unit("kN/m"), t("spread_reaction", action=action.name)
        )
        edges = (load.edge for load in self.structure.loads if load.action is action and load.edge)
        edge = next((Edge(edge.line) for edge in edges), None)
        load = Uniform(
            action, line, None, component.direction, name=name, on=self.on, passed=passed, edge=edge
        )
        return with_concentrated(load, self.structure.loads)

    def _moving(self, action: Action, components: Sequence[Component]) -> Iterator[Load]:
        """The concentrated load stays whole. Where members repeat, it can be on any of them."""
        demands = self.structure.demands
        if not (places := demands.moving(action)):
            return
        yield from self._concentrated(action, components, places, object())
        singles = [i for i in places if not demands.columns[i].is_pair]
        gauge = max(
            part.load.moving.behind for i in places for part in demands.columns[i].parts if part.load.moving
        )
        if gauge and singles and self.spacing is not None:  # a wheel on each of two members
            for wheel in self._concentrated(action, components, singles, object(), ",1"):
                yield from (wheel, replace(wheel, behind=gauge))

    def _concentrated(
        self,
        action: Action,
        components: Sequence[Component],
        places: Sequence[int],
        own: object,
        mark: str = "",
    ) -> Iterator[Moving]:
        for component in components:
            numbers = component.numbers[places]
            if abs(most := float(numbers[first_peak(np.abs(numbers))])) > DUST:
                value = self._value(action, component, most, mark)
                yield Moving(
                    *(action, value, self.at, component.direction, self.structure.subject, self.on),
                    passed=self._passed(component),
                    over=self.on,
                    roams=self.spacing is not None,
                    set=own,
                    shares=tuple((numbers / most).tolist()),
                )


def opposes(way: str, right: float, up: float) -> bool:
    """Whether a direction of the carrier points against the `way` of a passed load."""
    return {"down": -up, "right": right}.get(way, 0.0) < -0.5


def in_building_axes(
    vertical: Array, along: Array, across: Array, *, repeats: bool, crosses: bool
) -> list[Component]:
    """Forces on a support: downwards, to the right in the member's plane, and towards its high side.

    A purlin or a rail `crosses` the plane of its carrier, and so does whatever `repeats` along it.
    """
    if crosses or repeats:
        level = [
            Component("lateral", Implied("horizontal"), across, "inwards" if crosses else ""),
            Component("horizontal", Implied("lateral"), -along),
        ]
    else:
        level = [
            Component("horizontal", Implied("horizontal"), along),
            Component("lateral", Implied("lateral"), -across),
        ]
    return [Component("vertical", Implied("gravedad"), vertical), *level]
