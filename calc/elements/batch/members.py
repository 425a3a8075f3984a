"""From the rows of a file to members: each is a single element that has not been made yet."""

from __future__ import annotations

import inspect
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.analysis.forces import COMPONENTS, Case, Forces
from calc.core.checks import not_checked
from calc.core.data import flag, is_mapping
from calc.core.element import Element
from calc.core.errors import CalcError, InputError, Place, suggestion
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.run import trial
from calc.core.texts import Words
from calc.core.values import given as given_value
from calc.elements.batch.gaps import GapFinder, Gaps
from calc.elements.batch.materials import Materials, element_for, name_of
from calc.elements.batch.outcome import t
from calc.elements.batch.reading import Members
from calc.elements.batch.reading.names import REINFORCEMENT
from calc.elements.batch.reading.table import spelling_key
from calc.elements.concrete import ConcreteSection
from calc.elements.concrete_columns import ConcreteColumn

_FROM_FILE = ("forces", "height", "profile", "steel", "timber", "materials", "width", "depth", "diameter")
"""Arguments that would make the element differ from what the table says of it."""
_ROUNDING = 0.011
"""Metres by which rounded positions may exceed a length."""


@dataclass(frozen=True, eq=False)
class Member:
    name: str
    group: str
    section: str
    material: str
    length: float | None
    """In metres."""
    kind: type[Element]
    arguments: Mapping[str, Any]
    place: Place
    lines: NDArray[np.intp]
    """In the file, of each row of its forces."""
    doubt: Words = ""
    """Why its rows may miss its greatest forces."""
    as_listed: Member | None = None
    """Where its forces include bounds on the moments that the rows skip: the member without them."""

    def element(self, name: str = "") -> Element:
        """The member on its own, with every check."""
        with _at(self.place):
            element = self.kind(name or self.name, **self.arguments)
        if self.doubt:
            with element:
                if self.as_listed:
                    element.say(t("bounded_member"))
                else:
                    not_checked(t("check_sections"), self.doubt)
        return element

    @property
    def reinforcement(self) -> str:
        return "; ".join(str(self.arguments[key]) for key in REINFORCEMENT if key in self.arguments)

    @property
    def made_of(self) -> str:
        return ", ".join(filter(None, (self.section, self.material, self.reinforcement)))


@contextmanager
def _at(place: Place) -> Iterator[None]:
    try:
        yield
    except CalcError as error:
        error.place = error.place or place
        raise


class MemberMaker:
    """Arguments come from `design`, the file, the `options` of the group and of the member; the last wins."""

    def __init__(
        self, rows: Members, materials: Materials, options: Any, design: Mapping[str, Any], source: Words
    ) -> None:
        self.rows, self._materials, self._design, self._source = rows, materials, design, source
        self._cases: dict[tuple[Words, str, str], Case] = {}
        self._indices: dict[str, list[int]] = {}
        for index, name in enumerate(rows["member"]):
            self._indices.setdefault(name, []).append(index)
        self._finder = GapFinder(rows)
        self.declared: list[str] = []
        """The members whose rows hold their greatest forces, by the author's word."""
        self._options = self._read_options({} if options is None else options)

    def _read_options(self, options: Any) -> dict[str, dict[str, Any]]:
        groups = set(self.rows["group"] if self.rows.has("group") else ())
        known = {*self._indices, *groups}
        if not is_mapping(options) or not all(is_mapping(own) for _, own in options.items()):
            raise InputError(t("bad_options"), getattr(options, "place", None))
        spelled = {spelling_key(group): group for group in groups}
        found: dict[str, dict[str, Any]] = {}
        for typed, own in options.items():
            name = str(typed) if str(typed) in known else spelled.get(spelling_key(str(typed)), str(typed))
            if name not in known or name in found:
                hint = suggestion(name, known)
                raise InputError(t("unknown_group", name=typed, hint=hint), getattr(own, "place", None))
            namesake = self._indices.get(name) if name in groups else None
            if namesake and self._cell("group", namesake[0]) != name:
                raise InputError(t("group_and_member", name=name), getattr(own, "place", None))
            found[name] = dict(own.items())
        return found

    def members(self) -> Iterator[Member]:
        for name, indices in self._indices.items():
            with _at(place := self.rows.place(indices[0])):
                yield self._member(name, indices, place)

    def _cell(self, name: str, row: int) -> Any:
        cell = self.rows[name][row] if self.rows.has(name) else None
        return None if cell == "" or cell != cell else cell

    def _member(self, name: str, indices: list[int], place: Place) -> Member:
        first = indices[0]
        group, keys = self._cell("group", first) or "", ("section", "material", *REINFORCEMENT)
        stated = {key: cell for key in keys if (cell := self._cell(key, first))}
        own = {**self._options.get(group, {}), **self._options.get(name, {})}
        given = {**self._design, **stated, **own}
        typed, in_file = given.pop("length", None), self._cell("length", first)
        length = self._length(name, indices, typed if in_file is None else own.get("length"))
        if declared := flag(given.pop("extremes", False)):
            self.declared.append(name)
        own = {key: raw for key, raw in own.items() if key not in ("length", "extremes")}
        for key in ("section", "material"):
            if given.get(key) is None:
                raise InputError(t(f"needs_{key}", member=name))
        section, material = str(given.pop("section")), self._materials.named(given.pop("material"))
        kind, arguments = element_for(material, section, given)
        _refuse_strangers(kind, given, name)
        if kind is not ConcreteSection:
            if length is None:
                raise InputError(t("needs_length", member=name))
            given |= self._lengths(first, length, kind is ConcreteColumn, given) | own
            given = {key: raw for key, raw in given.items() if key not in ("section", "material")}
        arguments |= given | {"forces": self._forces(indices)}
        gaps, lines = self._finder.gaps(indices, length, declared), self.rows.line[indices]
        listed = Member(
            name, group, section, name_of(material), length, kind, arguments, place, lines, gaps.doubt
        )
        return self._with_bounds(listed, indices, gaps) if gaps.bounds and gaps.bounded else listed

    def _with_bounds(self, listed: Member, indices: list[int], gaps: Gaps) -> Member:
        extended = indices + [row for row, _ in gaps.bounds]
        forces = self._forces(extended)
        columns = dict(forces.columns)
        for at, (_, moments) in enumerate(gaps.bounds, len(indices)):
            for name, moment in moments.items():
                columns.setdefault(name, np.zeros(len(extended)))[at] = moment
        arguments = {**listed.arguments, "forces": replace(forces, columns=columns)}
        return replace(listed, arguments=arguments, lines=self.rows.line[extended], as_listed=listed)

    def _length(self, name: str, indices: list[int], typed: Any) -> float | None:
        length: float | None = self._cell("length", indices[0])
        if typed is not None:
            with trial():
                length = given_value("L", typed, kind=Positive[Length]).si
        if length is not None and self.rows.has("x"):
            x = self.rows["x"][indices]
            if np.fmax.reduce(x) - np.fmin.reduce(x) > length + _ROUNDING:
                raise InputError(t("beyond_length", member=name))
        return length

    def _lengths(self, row: int, length: float, is_column: bool, given: Mapping[str, Any]) -> dict[str, Any]:
        found: dict[str, Any] = {"height" if is_column else "length": length}
        for axis in "yz":
            typed, factor = self._cell(f"L_{axis}", row), self._cell(f"beta_{axis}", row)
            if typed or factor:
                found[f"buckling_{axis}"] = max(typed or 0.0, (factor or 0.0) * length)
        if not is_column and (lateral := self._cell("L_LT", row)) is not None:
            found["top_restraint"] = found["bottom_restraint"] = lateral or "continuo"
            if lateral > length:
                # An element is held at its ends, so it must be as long as the stretch that buckles.
                found["length"] = lateral
                if not given.keys() & {"ends", "ends_z"}:
                    found = {key: length for key in ("buckling_y", "buckling_z") if key not in given} | found
        return {k: v if isinstance(v, str) else constant(round(float(v), 9), "m") for k, v in found.items()}

    def _forces(self, indices: list[int]) -> Forces:
        """With no `x`: programs differ in the sign of the shear, and a file may skip a diagram's peak."""
        rows, at = self.rows, np.array(indices)
        names, situations, durations = (
            rows[key][at] if rows.has(key) else [""] * len(at)
            for key in ("combination", "situation", "duration")
        )
        if not all(names):
            placed = rows.has("x") or rows.has("point")
            unnamed = (t("only_case") if placed else t("row", line=str(n)) for n in rows.line[at])
            names = [name or other for name, other in zip(names, unnamed, strict=True)]
        numbers: dict[tuple[Words, str, str], int] = {}
        case = [numbers.setdefault(k, len(numbers)) for k in zip(names, situations, durations, strict=True)]
        for key in (key for key in numbers if key not in self._cases):
            self._cases[key] = Case(key[0], "", key[1] or "persistent", key[2] or "permanent")
        columns = {name: rows[name][at] for name in COMPONENTS if rows.has(name)}
        return Forces([self._cases[key] for key in numbers], np.array(case), columns, source=self._source)


def _refuse_strangers(kind: type[Element], given: Mapping[str, Any], member: str) -> None:
    """Steel and timber members refuse for themselves what they do not know."""
    known = inspect.signature(kind).parameters if kind in (ConcreteSection, ConcreteColumn) else given
    for key in given:
        if key in _FROM_FILE or key == "name":
            raise InputError(t("from_file", argument=key))
        if key not in known:
            raise InputError(t("not_for_member", argument=key, member=member))
