"""DB SE 4.3.3: deflection and sway, each under its worst combination."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import TYPE_CHECKING, Any, NamedTuple

from calc.codes.cte_se import deformations as code
from calc.codes.cte_se.factors import COMBINATION_FACTORS
from calc.core.checks import Check, check, not_applicable
from calc.core.data import choice, flag
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import NonNegative, Number, SpanRatio
from calc.core.solved import solved
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.combinations.actions import Action, options, t
from calc.elements.combinations.cases import Combination, CombinationSet

if TYPE_CHECKING:
    from calc.elements.structure.deflections import Deflections

FINISHES = options(brittle="frágiles", ordinary="ordinarios", other="resto") | {"ninguno": "other"}
_LOOSEST_SWAY = 50
"""Below this a limit is a slip, such as 0,004 for H/250."""


class _Peak(NamedTuple):
    size: float
    arm: float | None
    """To the nearer support, where that is less than half the span."""
    case: Combination | None


@dataclass(frozen=True)
class _Movement:
    deflections: Deflections
    combinations: CombinationSet
    creep: Value | None

    def worst(self, situation: str, counted: Mapping[Action, Sequence[float]], *, creeps: bool) -> _Peak:
        """`counted` gives the shares of a permanent action's instant displacement to try; 1 if missing."""
        peaks = [
            self._peak(factors, case)
            for case in self.combinations.cases(situation)
            for factors in self._states(case, counted, creeps)
        ]
        half = self.deflections.length.si / 2
        # A NaN must win, so that naming it refuses it.
        return max(
            peaks, key=lambda p: (p.size != p.size, p.size / (p.arm or half)), default=_Peak(0.0, None, None)
        )

    def _states(
        self, case: Combination, counted: Mapping[Action, Sequence[float]], creeps: bool
    ) -> Iterator[dict[Action, float]]:
        """Before creep as well as after it, since creep relieves an uplift."""
        for shares in product(*(counted.get(action, (1.0,)) for action in case.factors)):
            instant = {a: f * share for (a, f), share in zip(case.factors.items(), shares, strict=True)}
            yield instant
            if creeps and self.creep is not None:
                yield {a: f + self._crept[a] for a, f in instant.items()}

    @cached_property
    def _crept(self) -> dict[Action, float]:
        creep = 0.0 if self.creep is None else self.creep.si
        return {action: creep * sustained(action) for action in self.combinations.actions}

    def _peak(self, factors: Mapping[Action, float], case: Combination) -> _Peak:
        moved = self.deflections
        size, x = moved.peak(factors)
        arm = float(min(x - moved.x[0], moved.x[-1] - x))
        off_centre = not moved.cantilever and 0 < arm < moved.length.si / 2 * (1 - 1e-6)
        return _Peak(size, arm if off_centre else None, case)

    def value(self, symbol: str, peak: _Peak, description: Words, *, creeps: bool) -> Value:
        inputs = [*self.deflections.inputs, *self.combinations.inputs]
        if creeps and self.creep is not None:
            inputs.append(self.creep)
            description = t("with_creep", what=description)
        source = t("under_case", case=peak.case.title) if peak.case else ""
        return solved(symbol, peak.size, "mm", description, inputs, source=source)


def sustained(action: Action) -> float:
    return 1.0 if action.is_permanent else float(COMBINATION_FACTORS.entry("psi_2", action=action.row).si)


def _movement(deflections: Deflections, combinations: CombinationSet, creep: Any) -> _Movement:
    if creep is not None:
        symbol = creep.symbol if isinstance(creep, Value) else "k_def"
        creep = given(symbol, creep, t("creep"), kind=NonNegative[Number])
    return _Movement(deflections, combinations.only(deflections.actions), creep)


def _own_ratio(limit: Any, least: int) -> Value:
    if isinstance(limit, str) or hasattr(limit, "place"):
        limit = re.sub(r"^\s*[Hh]\s*/", "", str(limit)) if re.match(r"\s*[Hh]", str(limit)) else limit
    ratio = given("n", limit, t("own_limit"), kind=SpanRatio)
    if ratio.si < least:
        raise InputError(t("limit_too_loose", least=least, found=ratio))
    return ratio


def _governing(peak: _Peak) -> Words:
    return t("governing", case=peak.case.title) if peak.case else ""


def check_deflection(
    deflections: Deflections,
    combinations: CombinationSet,
    *,
    finishes: Any = "frágiles",
    before: Iterable[Action] | None = None,
    creep: Any = None,
    limit: Any = None,
) -> list[Check]:
    """Integrity, comfort and appearance, in that order.

    `finishes` is frágiles (L/500), ordinarios (L/400) or resto (L/300); `limit` is a stricter one.
    `before` lists the permanent actions in place before the finishes; without it, the worst order is taken.
    `creep` is k_def: each action then adds ψ2·k_def times its instant deflection.
    """
    moved = _movement(deflections, combinations, creep)
    kind = choice(finishes, FINISHES, t("finishes"))
    ratio = constant(code.INTEGRITY[kind]) if limit is None else _own_ratio(limit, code.INTEGRITY[kind])
    permanent = [action for action in moved.combinations.actions if action.is_permanent]
    after: dict[Action, Sequence[float]] = dict.fromkeys(permanent, (1.0, 0.0))
    active: Words = t("active_any_order")
    if before is not None:
        after = dict.fromkeys(before, (0.0,))
        if not all(isinstance(action, Action) and action.is_permanent for action in after):
            raise InputError(t("before_is_permanent"))
        active = t("active_without", names=[action.name for action in after]) if after else t("active_whole")
    spans: dict[float | None, Value] = {}

    def judge(name: Words, index: str, peak: _Peak, what: Words, n: Any, why: Words, creeps: bool) -> Check:
        delta = moved.value(f"delta_{index}", peak, what, creeps=creeps)
        if peak.arm not in spans:
            spans[peak.arm] = _span(deflections, peak, delta)
        most = code.deflection_limit(spans[peak.arm], n, symbol=f"delta_{index},lim", description=why)
        return check(name, delta < most, ref=code.DEFLECTION, note=_governing(peak))

    peak = moved.worst("characteristic", after, creeps=True)
    why = t(f"limit_{kind}") if limit is None else t("limit_own")
    checks = [judge(t("check_integrity"), "int", peak, active, ratio, why, True)]
    name, why = t("check_comfort"), t("limit_plain")
    if any(action.is_variable for action in moved.combinations.actions):
        peak = moved.worst("characteristic", dict.fromkeys(permanent, (0.0,)), creeps=False)
        checks.append(judge(name, "con", peak, t("short_term"), constant(code.COMFORT), why, False))
    else:
        checks.append(not_applicable(name, t("no_variable"), ref=code.DEFLECTION))
    peak = moved.worst("quasi_permanent", {}, creeps=True)
    name = t("check_appearance")
    return [*checks, judge(name, "apa", peak, t("long_term"), constant(code.APPEARANCE), why, True)]


def _span(deflections: Deflections, peak: _Peak, delta: Value) -> Value:
    """Paragraph 4: twice the distance between the two points compared, the peak and its nearer support."""
    if deflections.cantilever:
        return code.reference_span(deflections.length, description=t("cantilever_span"))
    if peak.arm is None:
        return deflections.length
    inputs = [deflections.length, *delta.depends_on]
    return code.reference_span(solved("a", peak.arm, "m", t("arm"), inputs, source=delta.source))


def check_sway(
    deflections: Deflections,
    combinations: CombinationSet,
    *,
    storey: Any = False,
    flexible: Any = None,
    creep: Any = None,
    limit: Any = None,
) -> list[Check]:
    """Integrity (H/500, or h/250 for the drift of one `storey`) and appearance (1/250).

    `flexible` says why sway can damage nothing, and makes integrity NO PROCEDE. `limit`, as `H/150`, is the
    project's own; it can be looser than the code's only with `flexible`.
    """
    moved = _movement(deflections, combinations, creep)
    local = flag(storey)
    name = t("check_storey_sway" if local else "check_total_sway")
    least = code.STOREY_SWAY if local else code.TOTAL_SWAY
    checks = []

    def judge(name: Words, index: str, situation: str, n: Any) -> Check:
        # What was in place before the cladding is not known, and must not offset the wind.
        either = dict.fromkeys((a for a in moved.combinations.actions if a.is_permanent), (1.0, 0.0))
        peak = moved.worst(situation, either if index == "int" else {}, creeps=True)
        sway = moved.value(f"u_{index}", peak, t(f"sway_{situation}"), creeps=True)
        most = code.sway_limit(deflections.length, n, symbol=f"u_{index},lim")
        return check(name, sway < most, ref=code.SWAY, note=_governing(peak))

    if flexible is not None:
        reason = str(flexible).strip()
        if isinstance(flexible, bool) or len(reason) <= len("false"):
            raise InputError(t("flexible_needs_reason"))
        checks.append(not_applicable(name, reason, ref=code.SWAY))
        name, least = t("check_own_sway"), _LOOSEST_SWAY
    if limit is not None or flexible is None:
        ratio = constant(least) if limit is None else _own_ratio(limit, least)
        checks.append(judge(name, "int", "characteristic", ratio))
    name = t("check_sway_appearance")
    return [*checks, judge(name, "apa", "quasi_permanent", constant(code.SWAY_APPEARANCE))]
