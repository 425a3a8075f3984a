"""What a listing keeps of each member."""

from __future__ import annotations

import math
from typing import NamedTuple

from calc.core.checks import Check, Verdict
from calc.core.element import Element
from calc.core.functions import constant
from calc.core.refs import Ref
from calc.core.texts import Texts, Words
from calc.elements.digest import case_name

t = Texts("calc.elements.batch")


class Outcome(NamedTuple):
    """`utilisation` is the greatest of any check; the other fields are those of the check that governs."""

    verdict: Verdict
    utilisation: float | None
    check: Words
    case: Words
    ref: Ref | None
    reason: Words
    omissions: tuple[Words, ...]
    demand: float | None = None
    demanding: Words = ""
    """Where a rule of detailing governs and is met: the greatest ratio apart from such rules, and its check.
    `case` is then that check's."""

    @property
    def gravity(self) -> tuple[int, float]:
        """A cover or a spacing that is met, however narrowly, does not make a member govern its group."""
        return self.verdict.severity, (self.utilisation if self.demand is None else self.demand) or 0.0

    @property
    def title(self) -> Words:
        if self.demand is None:
            return self.check
        used = constant(math.ceil(100 * self.demand), "%")
        return t("with_strength", rule=self.check, check=self.demanding, used=used)


def outcome_of(element: Element) -> Outcome:
    worst = max(element.checks, key=_gravity)
    fields = worst.name, case_name(worst.note), worst.ref, worst.reason
    outcome = Outcome(element.verdict, element.utilisation, *fields, tuple(element.omissions))
    worked = [made for made in element.checks if made.element is None or made not in made.element.listed]
    if not outcome.verdict.acceptable or worst in worked or not worked:
        return outcome
    made = max(worked, key=_gravity)
    return outcome._replace(case=case_name(made.note), demand=made.utilisation, demanding=made.name)


def _gravity(made: Check) -> tuple[int, float]:
    """A rule that is simply met, with no ratio, governs nothing."""
    return made.verdict.severity, made.utilisation or 0.0
