"""Many steel members at once: `SteelMember`'s own code, run on the rows of all those that take one path.

Members are gathered by whatever that code branches on, and their lengths become arrays. No formula is here.
A member that this cannot settle beyond doubt gets no outcome, and is then checked on its own.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import COMPONENTS, Column, Forces, Row
from calc.codes.cte_se_a.sections import classes
from calc.core.checks import Check, Verdict
from calc.core.clauses import Clause
from calc.core.element import Element
from calc.core.errors import CalcError
from calc.core.expr import Expr
from calc.core.kinds import Length, Positive
from calc.core.run import tentative, trial
from calc.core.solved import solved
from calc.core.texts import Words
from calc.core.values import given
from calc.elements.batch.outcome import Outcome
from calc.elements.steel.buckling import Flexural, Strut
from calc.elements.steel.member import ULTIMATE, SteelMember
from calc.elements.steel.section import FLANGED, SteelSection, is_bent, is_compressed, is_stretched, t
from calc.elements.structure.piece import given_piece

Indices = NDArray[np.intp]
_HOLDING = ("ends", "ends_z", "buckling_y", "buckling_z", "top_restraint", "bottom_restraint")
_OWN = ("forces", "length", *_HOLDING)
"""The arguments that may differ within a gathering."""
_DOUBT = 1e-6
"""A ratio this near to 1 is left for the single element to judge."""


class _DivergenceError(Exception):
    """The members do not all take the same branch; `apart` are those that take one of the two."""

    def __init__(self, apart: Indices, *, alone: bool = False) -> None:
        self.apart, self.alone = apart, alone


@dataclass(frozen=True, eq=False)
class _Rows(Forces):
    """The rows of several members, one member after another. No case belongs to two."""

    owners: Indices = field(default_factory=lambda: np.zeros(0, np.intp))
    """For each case, its member."""
    judged: list[tuple[Check, _Rows]] = field(default_factory=list)

    def greatest(self, values: Any) -> tuple[Indices, Any, Indices]:
        """The members that have rows here, the greatest value of each, and the first row that reaches it."""
        members, starts, place = np.unique(self.owners[self.case], return_index=True, return_inverse=True)
        most = np.maximum.reduceat(values, starts)
        reaching = np.where(values < most[place] * (1 - 1e-11), len(self), np.arange(len(self)))
        return members, most, np.minimum.reduceat(reaching, starts)

    def has(self, name: str) -> bool:
        if not super().has(name):
            return False
        owner = self.owners[self.case]
        having = np.bincount(owner, abs(self.column(name)) > 1.0) > 0
        if not having[owner].all():
            raise _DivergenceError(np.flatnonzero(having))
        return True

    def check(self, judge: Callable[[Row], Check]) -> Check:
        with tentative():
            made = judge(self.row())
        if made.name == t("check_V_y") and self.has("V_z"):
            # Which shears reduce the bending resistance is decided member by member.
            members, most, _ = self.greatest(made.utilisations)
            if (most > 0.5).any():
                raise _DivergenceError(members[most > 0.5], alone=True)
        self.judged.append((made, self))
        return made


class _Section(SteelSection):
    _found: int | None = None

    @cached_property
    def _web_decides(self) -> bool:
        """Only a web's limits depend on the forces, and they are never below those of pure compression."""
        if self.shape not in (*FLANGED, "rhs"):
            return False
        depth, thickness = self.web
        return not (depth / thickness <= classes.limits("compressed", self.epsilon)[0]).holds

    def class_under(self, forces: Forces, declared: Any) -> int | None:
        if not is_compressed(forces) and not is_bent(forces):
            return None
        if self._found is None or self._web_decides or declared is not None:
            self.classify(Element("-"), forces, declared)
            self._found = self.section_class
        return self._found

    def classify(self, element: Element, forces: Forces, declared: Any) -> bool:
        """The members were gathered by class, so the first stands for all."""
        if isinstance(forces, _Rows):
            forces = forces.where(forces.owners[forces.case] == 0)
        self.section_class = None
        return super().classify(element, forces, declared)


class _Prepared(SteelMember):
    """One member, as far as what depends on its own length and diagrams. `path` is what it branches on."""

    def __init__(self, arguments: Mapping[str, Any], section: _Section) -> None:
        Element.__init__(self, "-")
        self.arguments, self._section, self.forces = arguments, section, arguments["forces"]
        self.piece = given_piece(self.forces, given("L", arguments.get("length"), kind=Positive[Length]))
        self._read_holding(*map(arguments.get, _HOLDING))
        self.rows = rows = self.forces.situations(*ULTIMATE)
        section_class, compressed = (
            section.class_under(rows, arguments.get("section_class")),
            is_compressed(rows),
        )
        self.stretch_rows = self._stretch_rows(compressed=compressed) if is_bent(rows) else None
        self.sizes = {axis: parts[0].size for axis, parts in self._lengths.by_axis.items()}
        self.path = (
            *(compressed, is_stretched(rows), *map(rows.has, COMPONENTS), section_class, "x" in rows.columns),
            *(self._is_restrained, *(held.continuous for held in self.holding.faces.values())),
        )


class _EveryRow(Flexural):
    """No row stands for the others: each member has its own lengths."""

    def strut(self, axis: str, row: Row) -> Strut:
        """Worked out once, for the peaks; any other row reads that of its case."""
        peaks = self.rows[axis]
        whole = super().strut(axis, peaks.row())
        if row.forces is peaks:
            return whole
        at = np.searchsorted(peaks.case, row.forces.case)
        return whole._replace(
            slenderness=solved("lambda", whole.slenderness.si[at], "", "", ()),
            resistance=solved("N_b", whole.resistance.si[at], "kN", "", ()),
        )

    def _worst(self, axis: str, measure: Column) -> Row:
        return self.rows[axis].row()

    def _most_used(self, axis: str) -> Row:
        return self.rows[axis].row()

    def _ties_govern(self, role: str) -> bool:
        return False


class _Gathering(SteelMember):
    def __init__(self, members: Sequence[_Prepared]) -> None:
        Element.__init__(self, "-")
        self.members, first = members, members[0]
        counts = [len(member.forces.cases) for member in members]
        self._offsets = np.cumsum([0, *counts[:-1]])
        cases = [case for member in members for case in member.forces.cases]
        owners = np.repeat(np.arange(len(members)), counts)
        self._empty = _Rows(cases, owners[:0], {}, owners=owners)
        self.forces = rows = self._joined([member.rows for member in members])
        peaks = rows.peaks()
        sizes = {f"L_{axis}": np.array([m.sizes[axis] for m in members])[owners[peaks.case]] for axis in "yz"}
        self._peaks = replace(peaks, columns={**peaks.columns, **sizes})
        self._section, self.profile, self.piece = first._section, first._section.profile, first.piece
        given_apart = ("profile", "steel", "forces", "length", "finishes", "limit")
        try:
            with self:
                self._design(**{key: raw for key, raw in first.arguments.items() if key not in given_apart})
                self._check_deflection(None, None)
            self.outcomes = list(self._outcomes())
        finally:
            self._release()

    def _release(self) -> None:
        """Its arrays hang from reference cycles, and hundreds of megabytes would wait for the collector."""
        for _, rows in self._empty.judged:
            rows._rows.clear()
        self._empty.judged.clear()
        self.forces._rows.clear()
        self._peaks._rows.clear()
        for name in vars(self).keys() - {"outcomes", "name", "parent"}:
            delattr(self, name)

    def _joined(self, parts: Sequence[Any]) -> _Rows:
        case = np.concatenate([part.case + offset for part, offset in zip(parts, self._offsets, strict=True)])
        names = {name for part in parts for name in part.columns}
        columns = {name: np.concatenate([part.column(name) for part in parts]) for name in names}
        return replace(self._empty, case=case, columns=columns)

    def account(self, *clauses: Clause) -> None:
        """Its checks are in `judged`, where an element would not look for them."""
        super().account(*(c for c in clauses if not c.settled_by([made for made, _ in self._empty.judged])))

    def _flexural(self) -> Flexural:
        return _EveryRow(self, self._section, self._lengths, dict.fromkeys("yz", self._peaks))

    def _stretch_rows(self, *, compressed: bool) -> Forces:
        return self._joined([member.stretch_rows for member in self.members])

    def _outcomes(self) -> Iterator[Outcome | None]:
        judged = [*self._empty.judged, *((c, self._peaks) for c in self.checks if c.utilisations is not None)]
        unsettled = [c for c in self.checks if c.utilisations is None and not c.verdict.acceptable]
        if not judged:
            yield from [None] * len(self.members)
            return
        ratios = np.full((len(self.members), len(judged)), -1.0)
        cases = np.zeros(ratios.shape, np.intp)
        for column, (made, rows) in enumerate(judged):
            members, most, first = rows.greatest(made.utilisations)  # type: ignore[attr-defined]
            ratios[members, column], cases[members, column] = most, rows.case[first]
        omissions = tuple(self.omissions)
        for own, own_cases in zip(ratios, cases, strict=True):
            column = int(own.argmax())
            ratio, made = float(own[column]), judged[column][0]
            case: Words = self.forces.cases[own_cases[column]].name if made.key != "slenderness" else ""
            if not 0 <= ratio < np.inf or abs(ratio - 1) < _DOUBT:
                yield None
            elif ratio < 1 and unsettled:
                made = unsettled[0]
                yield Outcome(made.verdict, ratio, made.name, "", made.ref, made.reason, omissions)
            else:
                verdict = Verdict.PASS if ratio < 1 else Verdict.FAIL
                yield Outcome(verdict, ratio, made.name, case, made.ref, "", omissions)


def _identity(raw: Any) -> Hashable:
    if isinstance(raw, Expr):
        return raw.si, raw.dim
    return repr(raw) if isinstance(raw, str | int | float | None) else id(raw)


def _settle(members: Mapping[int, _Prepared]) -> dict[int, Outcome | None]:
    try:
        return dict(zip(members, _Gathering(list(members.values())).outcomes, strict=True))
    except _DivergenceError as divergence:
        apart = {list(members)[index] for index in divergence.apart}
        parts = [members.keys() - apart, *([] if divergence.alone else [apart])]
    except CalcError:
        return {}  # the single element says which member is wrong, and why
    found: dict[int, Outcome | None] = {}
    for part in filter(None, parts):
        found |= _settle({index: members[index] for index in sorted(part)})
    return found


def steel_outcomes(members: Sequence[Mapping[str, Any]]) -> list[Outcome | None]:
    """Each item holds the arguments of a `SteelMember` with `forces`. None where it must be checked alone."""
    sections: dict[Hashable, _Section] = {}
    gatherings: dict[Hashable, dict[int, _Prepared]] = defaultdict(dict)
    found: dict[int, Outcome | None] = {}
    with trial():
        for index, arguments in enumerate(members):
            made_of = arguments.get("profile"), arguments.get("steel")
            if any(raw is None for raw in made_of) or not len(arguments["forces"].situations(*ULTIMATE)):
                continue
            try:
                if (key := tuple(map(_identity, made_of))) not in sections:
                    sections[key] = _Section(*made_of)
                member = _Prepared(arguments, sections[key])
            except CalcError:
                continue
            shared = frozenset((name, _identity(raw)) for name, raw in arguments.items() if name not in _OWN)
            gatherings[shared, member.path][index] = member
        while gatherings:
            found |= _settle(gatherings.popitem()[1])
    return [found.get(index) for index in range(len(members))]
