"""The design strengths of one section, which depend on the combination."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from contextlib import nullcontext
from weakref import WeakKeyDictionary

import numpy as np

from calc.analysis.forces import Case, Forces, Row
from calc.codes.cte_se_m.code import t as code
from calc.codes.cte_se_m.materials import design_strength
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import Check, governing
from calc.core.expr import Expr
from calc.core.run import scope, tentative, within
from calc.core.texts import Texts
from calc.core.values import Value

t = Texts("calc.elements.timber")

CHARACTERISTIC = {"m_y": "f_m_k", "m_z": "f_m_k"} | {
    n: f"f_{n}_k" for n in ("t_0", "t_90", "c_0", "c_90", "v")
}
SYMBOLS = {name: f"f_{name.replace('_', ',')},d" for name in CHARACTERISTIC}
_SETS: WeakKeyDictionary[Forces, list[Forces]] = WeakKeyDictionary()
"""Kept so that checks which share a row name its forces and stresses once."""


class Strengths:
    """At normal temperature. Fire overrides `make` and `for_stability`."""

    def __init__(self, section: TimberSection, *, k_h: bool = False, k_sys: Value | None = None) -> None:
        self.section, self.timber, self.uses_k_h, self.k_sys = section, section.timber, k_h, k_sys
        self._made: dict[tuple[str, str, str], Value] = {}
        self._depth_factors: dict[str, Value] = {}

    def design(self, name: str, case: Case) -> Value:
        key = name, case.situation, case.duration
        if key not in self._made:
            # Set aside, so that only the strengths of a governing combination are printed.
            element = scope.get().element
            with within(tentative=False), nullcontext() if element is None else element.tabulated():
                self._made[key] = self.make(name, case)
        return self._made[key]

    def make(self, name: str, case: Case) -> Value:
        strength: Expr = self.timber.value(CHARACTERISTIC[name])
        for factor in (self._depth_factor(name), self.k_sys):
            if factor is not None and factor.si != 1:
                strength = factor * strength
        return design_strength(
            *(self.timber.k_mod(case.duration), strength, self.timber.partial_factor(case.situation)),
            symbol=SYMBOLS[name],
            description=code("symbol-f_m" if name[0] == "m" else f"symbol-f_{name.replace('_', '')}"),
        )

    def for_stability(self, name: str) -> Value:
        """E_0_k, f_c_0_k or f_m_k, as they enter a relative slenderness."""
        return self.timber.value(name)

    def _depth_factor(self, name: str) -> Value | None:
        b, h = self.section.b, self.section.h
        depth = {"m_y": h, "m_z": b, "t_0": h if h.si >= b.si else b}.get(name)
        # Bent about z, glulam has its laminations on edge, and gains nothing from being narrow.
        if depth is None or not self.uses_k_h or (name == "m_z" and self.timber.is_glulam):
            return None
        symbol = "k_h" if depth is h else "k_h,z"
        if symbol not in self._depth_factors:
            self._depth_factors[symbol] = self.timber.k_h(depth, symbol)
        return self._depth_factors[symbol]


def alike(forces: Forces) -> list[Forces]:
    """The rows that share their strengths: one set for each situation and load duration."""
    if forces not in _SETS:
        situations = dict.fromkeys(case.situation for case in forces.cases)
        _SETS[forces] = [rows for name in situations for rows in forces.situations(name).durations().values()]
    return _SETS[forces]


def worst(forces: Forces, judge: Callable[[Row], Check]) -> Check:
    """`Forces.check`, with each combination against the strengths of its own duration."""
    return worst_of([(forces, judge)])


def worst_of(parts: Sequence[tuple[Forces, Callable[[Row], Check]]]) -> Check:
    """The same over several spans, each with its own forces and its own check."""
    sets = [(rows, judge) for forces, judge in parts for rows in alike(forces)]
    rows, judge = sets[0]
    if sets[1:]:
        with tentative():
            trials = [its(own.row()) for own, its in sets]
        found = governing(trials)
        rows, judge = next(pair for pair, trial in zip(sets, trials, strict=True) if trial is found)
    return rows.check(judge)


def signed(forces: Forces, name: str, sign: float) -> Forces:
    """The rows where a component has this sign, beyond numerical dust."""
    return forces.where(np.flatnonzero(sign * forces.column(name) > 1.0))
