"""Closing the ledger, once every element of a run is made."""

from __future__ import annotations

from calc.core.ledger import Ledger
from calc.core.run import Run
from calc.elements.ledger.flows import flow_table, flows_of
from calc.elements.ledger.gaps import idle_actions, unchecked_bars, unfollowed_supports
from calc.elements.ledger.overload import doubt_overloaded
from calc.elements.ledger.takers import Takers


def close_ledger(run: Run) -> Ledger:
    """Inside `with run:`. It may be closed again after more elements, and then starts afresh."""
    for stale in run.ledger.checks:
        run.withdraw(stale)
    takers = Takers(run)
    bars = [gap for structure in takers.structures for gap in unchecked_bars(structure, takers)]
    supports = [gap for structure in takers.structures for gap in unfollowed_supports(structure, takers)]
    flows = {structure: flows_of(structure, takers) for structure in takers.structures}
    run.ledger = Ledger(
        [*idle_actions(takers), *bars, *supports],
        [flow for own in flows.values() for flow, _ in own],
        flow_table(flows),
        [made for structure in takers.structures for made in doubt_overloaded(structure, takers)],
    )
    return run.ledger
