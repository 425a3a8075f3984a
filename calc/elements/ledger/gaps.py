"""The actions that nothing carries, and the bars and supports that nothing checks."""

from __future__ import annotations

from collections.abc import Iterator

from calc.core.ledger import Gap
from calc.core.texts import Symbol
from calc.elements.combinations import Action, Combinations
from calc.elements.ledger.reactions import components_left
from calc.elements.ledger.takers import Takers, t
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.frame import Frame
from calc.elements.structure.structure import Structure


def idle_actions(takers: Takers) -> Iterator[Gap]:
    """A memoria of actions alone, or of forces calculated elsewhere, carries none and is not warned."""
    warns, owned = bool(takers.carried), set[Action]()
    makers = {value.element for value in takers.used}
    for element in takers.elements:
        actions = getattr(element, "actions", None)
        if actions is None or isinstance(element, Combinations):
            continue
        owned.update(actions)
        if element not in makers and not any(
            other is not None and other.parent is element for other in makers
        ):
            yield Gap("action", element, [element.name], t("idle_loads", name=element.name), warns)
    carried = {
        related
        for action in takers.carried
        for own in (action, action.stands_for or action)
        for related in (own, *getattr(own, "shares", ()))
    }
    for element in takers.elements:
        for action in element.actions if isinstance(element, Combinations) else ():
            if action not in owned and action not in carried and not action.made_by:
                owned.add(action)
                text = t("idle_action", name=action.name, symbol=Symbol(action.symbol))
                yield Gap("action", element, [action.symbol], text, warns)


def unchecked_bars(structure: Structure, takers: Takers) -> Iterator[Gap]:
    if bars := takers.unchecked(structure):
        key = "unchecked_bars" if isinstance(structure, Frame) else "unchecked_beam"
        yield Gap("bar", structure, bars, t(key, name=structure.subject, bars=bars))


def unfollowed_supports(structure: Structure, takers: Takers) -> Iterator[Gap]:
    idle = []
    for support in structure.support_names:
        if (passed := takers.passed_parts(structure, support)) is None:
            continue
        if not passed:
            idle.append(support)
        elif left := components_left(structure, support, passed):
            parts = [structure_text(f"part_{part}") for part in left]
            text = t("unfollowed_parts", name=structure.subject, support=support, parts=parts)
            yield Gap("component", structure, [support], text)
    if idle:
        key = "unfollowed_supports" if isinstance(structure, Frame) else "unfollowed_seats"
        text = t(key, name=structure.subject, supports=idle)
        yield Gap("support", structure, idle, text, warns=isinstance(structure, Frame))
