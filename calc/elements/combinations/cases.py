"""A combination of actions, and a set of them."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import Case
from calc.core.data import choice
from calc.core.errors import UsageError
from calc.core.texts import Symbol, Words
from calc.core.values import Value
from calc.elements.combinations.actions import Action, options, t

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
        """
        wanted = dict.fromkeys(actions)
        for action in wanted:
            if action not in self.actions and getattr(action, "stands_for", None) in self.actions:
                return self._with_alternative(action).only(wanted)
            if action not in self.actions:
                raise UsageError(t("not_combined", symbol=getattr(action, "symbol", str(action))))
        _refuse_rivals(wanted)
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


def _refuse_rivals(actions: Iterable[Action]) -> None:
    """The snow on two roofs falls at once, but no combination holds two hypotheses of one group.

    Nor does any hold the upkeep loads of two roofs.
    """
    first: dict[str, Action] = {}
    for action in actions:
        if action.made_by and action.group:
            upkeep = action.category == "G"
            other = first.setdefault("" if upkeep else action.group, action)
            if other.made_by != action.made_by:
                key = "rival_roofs" if upkeep else "rival_hypotheses"
                raise UsageError(t(key, first=other.made_by, second=action.made_by))
