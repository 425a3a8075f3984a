"""The load applied to each structure, against where its reactions go."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from calc.core.element import Listing
from calc.core.ledger import Flow
from calc.core.texts import Symbol
from calc.elements.combinations import Action
from calc.elements.ledger.reactions import left_over
from calc.elements.ledger.takers import Takers, t
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import figure
from calc.elements.structure.structure import Structure

_SHOWN = 10.0
"""In newtons: less prints as zero."""


def flows_of(structure: Structure, takers: Takers) -> list[tuple[Flow, Action]]:
    supports, found = structure.support_names, []
    whole = {support: left_over(structure, support, ()) for support in supports}
    taken = {support: takers.passed_parts(structure, support) for support in supports}
    left = {
        support: left_over(structure, support, parts) for support, parts in taken.items() if parts is not None
    }
    grounded = [
        support
        for support in supports
        if any(getattr(reader, "is_foundation", False) for reader in takers.readers(structure, support))
    ]
    # Reactions are positive upwards and to the right.
    for component, sign in (("vertical", 1.0), ("horizontal", -1.0)):
        tied = (
            structure.by_action(structure.on_ties(component)) if isinstance(structure, StraightBeam) else {}
        )
        for action, load in structure.by_action(-structure.applied(component)).items():
            every = sum(own[component][action] for own in whole.values())
            ground = sum(whole[support][component][action] for support in grounded)
            lost = sum(own[component][action] for own in left.values())
            sizes = [
                sign * float(size)
                for size in (load, every - ground - lost, ground, lost + tied.get(action, 0.0))
            ]
            if max(map(abs, sizes)) >= _SHOWN:
                found.append((Flow(structure, action.symbol, component, *sizes), action))
    return found


def flow_table(flows: Mapping[Structure, Sequence[tuple[Flow, Action]]]) -> Listing | None:
    """Of actions that exclude each other, only the greatest. None where no reaction goes anywhere."""
    if not any(abs(flow.passed) + abs(flow.grounded) >= _SHOWN for own in flows.values() for flow, _ in own):
        return None
    rows: list[list[object]] = []
    for structure, own in flows.items():
        greatest: dict[tuple[object, str], Flow] = {}
        for flow, action in own:
            key = action.group or action, flow.component
            if abs(flow.applied) >= _SHOWN and (key not in greatest or _exceeds(flow, greatest[key])):
                greatest[key] = flow
        for order, flow in enumerate(greatest.values()):
            shares = [
                figure(x, "kN") if abs(x) >= _SHOWN else None
                for x in (flow.passed, flow.grounded, flow.unfollowed)
            ]
            action_cell = t(f"flow_{flow.component}", action=Symbol(flow.action))
            rows.append(
                ["" if order else structure.subject, action_cell, figure(flow.applied, "kN"), *shares]
            )
    sizes = [(t(key), "kN") for key in ("applied", "passed", "grounded", "unfollowed")]
    return Listing([t("element"), t("action"), *sizes], rows, t("flows_caption"))


def _exceeds(flow: Flow, other: Flow) -> bool:
    """By more than float noise, so that equal hypotheses give the same row everywhere."""
    return abs(flow.applied) > abs(other.applied) + 1e-3
