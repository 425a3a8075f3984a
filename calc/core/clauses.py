"""The clauses that may apply to an element, and how each one ended."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from enum import Enum
from typing import TYPE_CHECKING

from calc.core.checks import Check, Verdict
from calc.core.refs import Ref
from calc.core.texts import Words

if TYPE_CHECKING:
    from calc.core.element import Element


class Outcome(Enum):
    CHECKED = "checked"
    NOT_APPLICABLE = "not_applicable"
    NOT_CHECKED = "not_checked"
    ELSEWHERE = "elsewhere"


@dataclass(frozen=True, eq=False)
class Clause:
    """`subject` reads on after "does not check", as in «el pandeo lateral»."""

    ref: Ref
    subject: Words
    _: KW_ONLY
    checks: Sequence[str] = ()
    """How the keys of the checks that settle it begin. With none, the element leaves it out."""
    applies: bool = True
    topic: str = ""
    """What another element names to answer for it: fire, joints, sway, foundation, deflection."""

    def settled_by(self, made: Sequence[Check]) -> list[Check]:
        return [check for check in made if check.key.startswith(tuple(self.checks))]

    def outcome(self, element: Element) -> Outcome:
        verdicts = {check.verdict for check in self.settled_by(element.checks)}
        if Verdict.NOT_CHECKED in verdicts:
            return Outcome.NOT_CHECKED
        if verdicts - {Verdict.NOT_APPLICABLE}:
            return Outcome.CHECKED
        if verdicts or not self.applies:
            return Outcome.NOT_APPLICABLE
        return Outcome.ELSEWHERE if element.covered.get(self.topic) else Outcome.NOT_CHECKED
