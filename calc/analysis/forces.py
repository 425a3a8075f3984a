"""Internal forces of one member under many load cases, and checking it under the worst of them.

Signs and axes, for the whole library: x runs along the member from its start; y is the strong axis of the
section and z the weak one. N is positive in tension. M_y is positive when it sags a beam, and V_z = dM_y/dx;
likewise M_z and V_y in the other plane. T is the torque.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

from calc.core.checks import Check, restated
from calc.core.element import Element
from calc.core.errors import UsageError
from calc.core.functions import constant
from calc.core.run import receive, scope, tentative
from calc.core.solved import solved
from calc.core.texts import Texts, Words
from calc.core.values import Value

t = Texts("calc.analysis")

COMPONENTS = {"N": "kN", "V_y": "kN", "V_z": "kN", "T": "kN·m", "M_y": "kN·m", "M_z": "kN·m"}
Column = NDArray[np.float64]
T = TypeVar("T")


@dataclass(frozen=True, eq=False)
class Case:
    """A combination of actions, or one set of design forces."""

    name: Words
    expression: Words = ""
    """As `1,35 G + 1,5 Q`."""
    situation: str = "persistent"
    """persistent, stability, accidental, fire, characteristic, frequent or quasi_permanent."""
    duration: str = "permanent"
    """Of its shortest action: permanent, long, medium, short or instantaneous."""
    anonymous: bool = field(default=False, kw_only=True)
    """The only set of forces, typed with no name: a check has no reason to cite it."""

    @property
    def title(self) -> Words:
        return t("case_is", name=self.name, expression=self.expression) if self.expression else self.name


@dataclass(frozen=True, eq=False)
class Feed:
    """Where some forces come from, for the joint, base or footing that takes them and for the ledger."""

    structure: Element
    sections: tuple[object, ...]
    """Of the bars that carry them, as analysed. At a support, the most upright comes first."""
    bars: tuple[str, ...] = ()
    support: str = ""
    """Where they are a reaction."""
    members: Sequence[Element] = ()
    """The elements that check those bars, and so know their material."""
    top: float = 1.0
    """The sign of the M_y that compresses the upper face or, on an upright bar, the outer one."""
    carried: bool = False
    """The reaction has come down another column since it left its support: that one is in `sections`."""
    ends: tuple[float, float] | None = None
    """The x of the named bar's start and end, where the forces run on beyond them."""


@dataclass(frozen=True, eq=False)
class Forces:
    """One row for each case and section, so the forces of a row are concurrent. Columns are in SI.

    The sections of a case include both ends and every extreme of every component.
    """

    cases: Sequence[Case]
    case: NDArray[np.intp]
    """For each row, its index in `cases`."""
    columns: Mapping[str, Column]
    """By component; a missing one is zero. `x` is the section, if it is known."""
    inputs: Sequence[Value] = ()
    """What the numbers depend on."""
    source: Words = ""
    """Who calculated them: a frame's name, or another program."""
    derive: Callable[[Forces, int, str], Value | None] | None = None
    """Gives a row's quantity as a printed step or a typed datum, where it can be one."""
    tilted: bool = field(default=False, kw_only=True)
    """A reaction in the axes of a sloping member: its N is not vertical."""
    feed: Feed | None = field(default=None, kw_only=True)
    """None where they were typed or listed."""
    _rows: dict[int | None, Row] = field(default_factory=dict, init=False)

    def __len__(self) -> int:
        return len(self.case)

    def column(self, name: str) -> Column:
        return self.columns[name] if name in self.columns else np.zeros(len(self))

    def has(self, name: str) -> bool:
        """Whether a component is anywhere more than numerical dust (1 N, or 1 N·m)."""
        return not bool(np.all(np.abs(self.column(name)) <= 1.0))

    def where(self, rows: Any) -> Forces:
        """The rows that a mask or a list of indices selects."""
        return replace(self, case=self.case[rows], columns={k: c[rows] for k, c in self.columns.items()})

    def situations(self, *names: str) -> Forces:
        return self.where(np.array([case.situation in names for case in self.cases])[self.case])

    def durations(self) -> dict[str, Forces]:
        """The rows of each load duration, for a material whose strength depends on it."""
        of_row = np.array([case.duration for case in self.cases])[self.case]
        return {str(name): self.where(of_row == name) for name in dict.fromkeys(of_row)}

    def peaks(self) -> Forces:
        """One row a case, with each component's largest size wherever it occurs: for member buckling.

        N is the greatest compression, or the least tension.
        """
        cases, row_of = np.unique(self.case, return_inverse=True)
        columns = {}
        for name in COMPONENTS.keys() & self.columns.keys():
            least, most = np.full(len(cases), np.inf), np.full(len(cases), -np.inf)
            np.minimum.at(least, row_of, self.columns[name])
            np.maximum.at(most, row_of, self.columns[name])
            columns[name] = least if name == "N" else np.where(most >= -least, most, least)
        return replace(self, case=cases, columns=columns)

    def row(self, index: int | None = None) -> Row:
        """One row; with no index, all of them at once as arrays."""
        self.receive()
        if index not in self._rows:
            self._rows[index] = Row(self, index)
        return self._rows[index]

    def receive(self) -> None:
        """Note for the ledger that the current element takes these forces. Reading a row does so."""
        if self.feed is not None:
            receive(self.feed)

    def check(self, judge: Callable[[Row], Check]) -> Check:
        """Run `judge` on all rows at once, then in print on the worst, whose case the check then names.

        `judge` makes exactly one check. It must branch with `piecewise`, since a row's values may be arrays.
        """
        if not len(self):
            raise UsageError(t("no_forces"))
        index = 0
        if len(self) > 1:
            with tentative():
                batch = judge(self.row())
            # Among rows that are equal but for float noise, always the first.
            index = 0 if batch.utilisations is None else int(np.argmax(_levelled(batch.utilisations)))
        row = self.row(index)
        if row.case.anonymous and "x" not in self.columns:
            return judge(row)
        return restated(judge(row), t("governing_case", where=row.where))


def stage() -> tuple[bool, bool]:
    """A key for caches of values: those made in a trial must not be handed to the memoria."""
    here = scope.get()
    return here.recording, here.element is None


def once(make: Callable[..., T]) -> Callable[..., T]:
    """Name each step once in print. What was made while searching for the worst case is not reused."""
    kept = cache(lambda _stage, *keys: make(*keys))
    return lambda *keys: make(*keys) if scope.get().tentative else kept(stage(), *keys)


def _levelled(ratios: Column) -> Column:
    worst = ratios.max()
    return np.where((ratios >= worst * (1 - 1e-11)) & ((ratios > 1) == (worst > 1)), worst, ratios)


class Row:
    """Concurrent forces as values. All but `N` and `signed` are sizes, so no sign can hide a demand."""

    def __init__(self, forces: Forces, index: int | None) -> None:
        self.forces, self.index = forces, index
        self._values: dict[object, Value] = {}

    @property
    def case(self) -> Case:
        return self.forces.cases[int(self.forces.case[self.index or 0])]

    @property
    def where(self) -> Words:
        if "x" not in self.forces.columns or self.index is None:
            return self.case.title
        x = constant(round(float(self.forces.columns["x"][self.index]), 2), "m")
        return t("case_at", case=self.case.title, x=x)

    def number(self, name: str) -> Any:
        """A column's signed number in SI, or the whole column."""
        column = self.forces.column(name)
        return column if self.index is None else float(column[self.index])

    def value(self, key: str, symbol: str, si: Any, unit: str, description: Words) -> Value:
        """A quantity of this row, named once however many checks use it."""
        if (known := (key, stage())) not in self._values:
            forces = self.forces
            made = (
                forces.derive(forces, self.index, key) if forces.derive and self.index is not None else None
            )
            if made is None:
                source = (
                    t("forces_from", where=self.where, source=forces.source) if forces.source else self.where
                )
                made = solved(symbol, si, unit, description, forces.inputs, source=source)
            self._values[known] = made
        return self._values[known]

    def signed(self, name: str) -> Value:
        return self.value(
            f"signed {name}", force_symbol(name), self.number(name), COMPONENTS[name], t(f"force_{name}")
        )

    def size(self, name: str) -> Value:
        return self.value(
            name, force_symbol(name), abs(self.number(name)), COMPONENTS[name], t(f"force_{name}")
        )

    @property
    def N(self) -> Value:
        return self.signed("N")

    @property
    def compression(self) -> Value:
        return self.value(
            "compression", "N_c,Ed", np.maximum(-self.number("N"), 0.0), "kN", t("force_compression")
        )

    @property
    def tension(self) -> Value:
        return self.value("tension", "N_t,Ed", np.maximum(self.number("N"), 0.0), "kN", t("force_tension"))

    @property
    def V_y(self) -> Value:
        return self.size("V_y")

    @property
    def V_z(self) -> Value:
        return self.size("V_z")

    @property
    def T(self) -> Value:
        return self.size("T")

    @property
    def M_y(self) -> Value:
        return self.size("M_y")

    @property
    def M_z(self) -> Value:
        return self.size("M_z")


def force_symbol(name: str, index: str = "Ed") -> str:
    return f"{name},{index}" if "_" in name else f"{name}_{index}"
