"""What a whole memoria did with its loads, and what it left to nobody."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from calc.core.texts import Words

if TYPE_CHECKING:
    from calc.core.checks import Check
    from calc.core.element import Element, Listing


@dataclass(frozen=True)
class Gap:
    kind: str
    """action, bar, support or component."""
    element: Element
    names: Sequence[str]
    text: Words
    warns: bool = True
    """A beam's own supports are only listed: it checks its bearing, and a memoria may well end there."""


@dataclass(frozen=True)
class Flow:
    """One component of one action through one structure, in newtons: downwards, or to the right."""

    structure: Element
    action: str
    component: str
    applied: float
    """From the loads alone. The other three are its reactions, by what takes them."""
    passed: float
    grounded: float
    unfollowed: float


@dataclass(frozen=True)
class Ledger:
    gaps: Sequence[Gap] = ()
    flows: Sequence[Flow] = ()
    table: Listing | None = None
    checks: Sequence[Check] = ()
    """NO COMPROBADO, for the unchecked bars that are plainly overloaded."""
