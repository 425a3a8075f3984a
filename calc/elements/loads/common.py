"""What the load elements share."""

from typing import Any

from calc.core.errors import InputError
from calc.core.kinds import Length, Positive
from calc.core.texts import Texts
from calc.core.values import Value, given
from calc.elements.combinations import Action
from calc.elements.structure.loads import Load, Point, Uniform

t = Texts("calc.elements.loads")


def shared_action(raw: Any) -> Action | None:
    """An `action=` argument: the action, or the element that has it."""
    action = getattr(raw, "action", raw)
    if action is not None and not isinstance(action, Action):
        raise InputError(t("not_an_action", found=str(raw)))
    return action


def edge_load(action: Action, line: Value, width: Any, at: Any, on: Any) -> Load:
    """A load along an edge: on the edge member, or on one that crosses it and carries `width` of it."""
    if width is None and at is None:
        return Uniform(action, line, name=line.description, on=on, on_edge=True)
    if width is None or at is None:
        raise InputError(t("edge_needs_both"))
    force = line * given("s", width, t("edge_length"), kind=Positive[Length])
    return Point(action, force, at, name=line.description, on=on, on_edge=True)
