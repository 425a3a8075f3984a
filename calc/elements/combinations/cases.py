"""A combination of actions, and a set of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import Case
from calc.core.data import choice
from calc.core.errors import UsageError
from calc.core.run import receive
from calc.core.texts import Symbol, Words
from calc.core.values import Value
from calc.elements.combinations.actions import DURATIONS, Action, options, t
from calc.elements.combinations.together import Part, State, WindEnvelope, by_source, phenomenon, states

SITUATIONS = options(
    persistent="persistente",
    stability="estabilidad",
    accidental="extraordinaria",
    fire="incendio",
    characteristic="característica",
    frequent="frecuente",
    quasi_permanent="casi permanente",
)


@dataclass(frozen=True, eq=False)
class Combination(Case):
    factors: Mapping[Action, float] = field(default_factory=dict)
    """An action that is absent has no entry."""
    leading: Action | None = None


def term(factor: float, symbol: str) -> Words:
    if factor == 1:
        return t("bare_term", symbol=Symbol(symbol))
    return t("term", factor=factor, symbol=Symbol(symbol))


def added(terms: Iterable[Words]) -> Words:
    return reduce(lambda first, second: t("sum", first=first, second=second), terms)


def written(factors: Mapping[Action, float]) -> Words:
    return added(term(factor, action.symbol) for action, factor in factors.items())


class CombinationSet:
    """Combinations of some actions. Iterating gives those of every situation."""

    def __init__(
        self, actions: Sequence[Action], cases: Sequence[Combination], factors: Mapping[Action, list[Value]]
    ) -> None:
        self.actions, self._cases, self._factors = tuple(actions), tuple(cases), factors
        self._whole = self
        """The set that this one was narrowed from."""

    def __iter__(self) -> Iterator[Combination]:
        return iter(self._cases)

    def __len__(self) -> int:
        return len(self._cases)

    def cases(self, *situations: str) -> list[Combination]:
        """Those of these situations; with none named, all."""
        wanted = {choice(name, SITUATIONS, t("situation")) for name in situations}
        return [case for case in self._cases if not wanted or case.situation in wanted]

    @property
    def ultimate(self) -> list[Combination]:
        return self.cases("persistent", "accidental")

    @property
    def inputs(self) -> tuple[Value, ...]:
        """The γ and ψ behind the factors, and the altitude that chose those of snow."""
        return tuple({value: None for action in self.actions for value in self._factors[action]})

    def matrix(self, cases: Iterable[Combination] | None = None) -> NDArray[np.float64]:
        """A row for each case and a column for each of `actions`."""
        chosen = self._cases if cases is None else list(cases)
        rows = [[case.factors.get(action, 0.0) for action in self.actions] for case in chosen]
        return np.array(rows, dtype=float).reshape(len(chosen), len(self.actions))

    def _with_alternative(self, other: Action) -> CombinationSet:
        """These, and each that holds the action which `other` stands for, again with `other` instead."""
        original, cases = other.stands_for, list(self._cases)
        assert original is not None
        for case in self._cases:
            if original in case.factors:
                factors = {other if a is original else a: factor for a, factor in case.factors.items()}
                name = t("named_action", name=case.name, symbol=Symbol(other.symbol))
                leading = other if case.leading is original else case.leading
                cases.append(
                    replace(case, name=name, factors=factors, expression=written(factors), leading=leading)
                )
        return CombinationSet(
            [*self.actions, other], cases, {**self._factors, other: self._factors[original]}
        )

    def only(self, actions: Iterable[Action]) -> CombinationSet:
        """The distinct combinations for a member that only these actions load, under the same names.

        One led by a foreign action is left out: it lies between two that are kept, and its duration
        could be that of a load which the member does not carry.
        The parts of one wind, snowfall or upkeep are added here, so that only their member pays for it.
        """
        wanted, whole = dict.fromkeys(actions), self._whole
        for action in wanted:
            receive(action)
        originals = {action: whole._original(action) for action in wanted}
        found = whole._of(dict.fromkeys(originals.values()))
        for action, original in originals.items():
            if action is not original:
                found = found._with_alternative(action)
        found = found._restricted(wanted)
        found._whole = whole
        return found

    def combines(self, action: Action) -> bool:
        """Whether it is one of `actions`, or an envelope of some of them."""
        return action in self.actions or bool(self._listed_for(action))

    def _original(self, action: Action) -> Action:
        """The action that is combined in its place: itself, unless it stands for another."""
        if action in self.actions:
            return action
        original = getattr(action, "stands_for", None) or action
        if self.combines(original):
            return original
        raise UsageError(t("not_combined", symbol=getattr(action, "symbol", str(action))))

    def _listed_for(self, action: Action) -> list[Action]:
        """The hypotheses here that an envelope comes from."""
        return [a for a in self.actions if a in action.shares] if isinstance(action, WindEnvelope) else []

    def _of(self, wanted: Mapping[Action, None]) -> CombinationSet:
        actions = [*self.actions, *(action for action in wanted if action not in self.actions)]
        factors = {a: self._factors[a if a in self.actions else self._listed_for(a)[0]] for a in actions}
        cases: Sequence[Combination] = self._cases
        for sources in by_source(wanted).values():
            own = [action for each in sources.values() for action in each]
            if len(sources) > 1 or any(isinstance(action, WindEnvelope) for action in own):
                cases = self._in_states(cases, states(sources.values()), wanted)
        return CombinationSet(actions, cases, factors)

    def _host(self, part: Part) -> Action:
        """The action whose combinations a part takes."""
        related = (a for action in part.shares for a in self._listed_for(action))
        return next(a for a in chain([part.hypothesis], part.shares, related) if a in self.actions)

    def _in_states(
        self, cases: Sequence[Combination], found: Sequence[State], wanted: Mapping[Action, None]
    ) -> list[Combination]:
        """Each case that holds a hypothesis of one phenomenon, once for each state that it is a part of."""
        roles = {
            (case.situation, action, action is case.leading): factor
            for case in self._cases
            for action, factor in case.factors.items()
        }
        hosted: dict[Action, list[dict[Action, Part]]] = {}
        for state in found:
            parts = {self._host(part): part for part in state}
            # Parts that share their ψ have the same combinations, so the first one's are enough.
            for host in {(a.row, a.acts_alone): a for a in reversed(parts)}.values():
                hosted.setdefault(host, []).append(parts)
        kind, made = phenomenon(found[0][0].hypothesis), []
        for case in cases:
            held = next((action for action in case.factors if phenomenon(action) == kind), None)
            if held is None:
                made.append(case)
                continue
            for number, parts in enumerate(hosted.get(held, ()), 1):
                factors = {a: roles.get((case.situation, a, held is case.leading), 0.0) for a in parts}
                acting = {a: (factor, parts[a]) for a, factor in factors.items() if factor}
                others = [a for a in case.factors if a is not held and a.is_variable]
                if not any(a.excludes(other) for a in acting for other in others):
                    name = t("variant", family=case.name, number=number) if number > 1 else case.name
                    made.append(_substituted(case, name, held, acting, wanted))
        return made

    def _restricted(self, wanted: Mapping[Action, None]) -> CombinationSet:
        kept: dict[object, Combination] = {}
        for case in self._cases:
            if any(action not in wanted and not action.is_permanent for action in case.factors):
                continue
            factors = {action: factor for action, factor in case.factors.items() if action in wanted}
            key = case.situation, frozenset(factors.items())
            if factors and key not in kept:
                same = len(factors) == len(case.factors)
                kept[key] = case if same else replace(case, factors=factors, expression=written(factors))
        return CombinationSet([a for a in self.actions if a in wanted], list(kept.values()), self._factors)


def _substituted(
    case: Combination,
    name: Words,
    held: Action,
    acting: Mapping[Action, tuple[float, Part]],
    wanted: Mapping[Action, None],
) -> Combination:
    """`case`, with some parts and their factors in the place of the action `held`."""
    factors: dict[Action, float] = {}
    terms: list[Words] = []
    for action, own in case.factors.items():
        if action is held:
            for factor, part in acting.values():
                factors |= {a: factor * share for a, share in part.shares.items()}
                terms.append(_written_part(factor, part))
        elif action in wanted or not action.is_permanent:
            factors[action] = own
            terms.append(term(own, action.symbol))
    leading = next(iter(acting[held][1].shares)) if case.leading is held else case.leading
    duration = max((case.duration, *(action.duration for action in acting)), key=DURATIONS.index)
    return replace(
        case, name=name, factors=factors, expression=added(terms), leading=leading, duration=duration
    )


def _written_part(factor: float, part: Part) -> Words:
    if list(part.shares.values()) == [1]:
        return term(factor, next(iter(part.shares)).symbol)
    inner = written(part.shares)
    if part.hypothesis not in part.shares:
        inner = t("under_hypothesis", terms=inner, symbol=Symbol(part.hypothesis.symbol))
    return t("bracket", terms=inner) if factor == 1 else t("factored_bracket", factor=factor, terms=inner)
