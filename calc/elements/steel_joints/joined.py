"""The member that feeds a joint, of any material: its rows, its section and what it is made of."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import replace
from math import hypot

import numpy as np

from calc import catalog
from calc.analysis.forces import Forces
from calc.catalog.profiles import Profile
from calc.codes.cte_se_a.materials import Steel
from calc.codes.cte_se_m.materials import Timber
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.data import choice, is_list, is_mapping, listed, located
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.run import scope, tentative
from calc.core.texts import Words
from calc.elements.combinations.actions import options
from calc.elements.steel_joints.common import t
from calc.elements.structure import Frame, design_forces
from calc.elements.structure.common import DESIGN
from calc.elements.structure.supported import Upright

_ENDS = options(start="inicio", end="final")
_SAME_PLACE = 1e-6  # m
_PLUMB = 0.2
"""The greatest lean of a column, as a tangent."""
_STEEP = 0.5**0.5
"""The sine from which a bar stands rather than lies."""


class Joined:
    """`cases` are the ultimate ones; with `at`, only those of that end of the bar.

    Typed or listed forces have no feed, and then every section and material must be typed.
    """

    def __init__(self, forces: object, at: object = None) -> None:
        self.end: str | None = None if at is None else choice(at, _ENDS, t("bar_end"))
        self.cases = _at_end(_design_cases(forces), self.end)
        self.cases.receive()
        self.feed = feed = self.cases.feed
        self.is_reaction = feed is not None and bool(feed.support)
        self._frame = feed.structure if feed is not None and isinstance(feed.structure, Frame) else None
        self._bars: Sequence[str] = () if feed is None else feed.bars
        self.sections: Sequence[object] = () if feed is None else feed.sections
        self.members: Sequence[Element] = () if feed is None else feed.members
        self._node: str | None = None
        if self.end is not None and not self.is_reaction and self._frame is not None:
            self._find_end(self._frame)

    def _find_end(self, frame: Frame) -> None:
        """Of a run of bars, keep the one that reaches the joint."""
        assert self.feed is not None
        last, count = self.end == "end", len(self._bars)
        if self.feed.ends is None:
            found = {count - 1 if last else 0} if frame.is_run(self._bars) else set()
        else:
            # The bars are in order along the piece, and x runs one way or the other: as the named bar does.
            found = set()
            for order in (range(count), range(count - 1, -1, -1)):
                bars = [frame.bars[self._bars[index]] for index in order]
                places = np.cumsum([0.0, *(hypot(*self._vector(frame, self._bars[i])) for i in order)])
                at_nodes = [np.flatnonzero(np.abs(places - x) < _SAME_PLACE) for x in self.feed.ends]
                if all(map(len, at_nodes)):
                    k = int(at_nodes[last][0]) - last
                    own, before, after = bars[k], bars[:k][-1:], bars[k + 1 :][:1]
                    if all(str(own.start) in (str(b.start), str(b.end)) for b in before) and all(
                        str(own.end) in (str(b.start), str(b.end)) for b in after
                    ):
                        found.add(order[k])
        if len(found) == 1:
            bar = frame.bars[self._bars[index := found.pop()]]
            self._node = str(bar.end if last else bar.start)
            self._keep(index)

    def _keep(self, index: int) -> None:
        self._bars, self.sections = [self._bars[index]], [self.sections[index]]
        if self._frame is not None and (own := self._frame.feed(self._bars).members):
            self.members = [member for member in self.members if member in own]

    @staticmethod
    def _vector(frame: Frame, bar: str) -> tuple[float, float]:
        start, end = (frame.nodes[str(node)] for node in (frame.bars[bar].start, frame.bars[bar].end))
        return end[0] - start[0], end[1] - start[1]

    @property
    def _rise(self) -> float:
        """The sine of the angle between the member and the horizontal of its reaction."""
        if self._frame is None:
            return float(any(isinstance(member, Upright) for member in self.members))
        run, rise = self._vector(self._frame, self._bars[0])
        return abs(rise) / hypot(run, rise)

    @property
    def is_beam_reaction(self) -> bool:
        """Then N crosses the member, which rests on the joint or hangs from it."""
        return self.is_reaction and self._rise < _STEEP

    def standing(self) -> Joined:
        """Keep only the column, of all the bars that reach a support. A beam there tells nothing of it."""
        if self.is_beam_reaction:
            self.sections, self.members = (), ()
        elif self.is_reaction:
            self._keep(0)
        return self

    def in_member_axes(self) -> Forces:
        """A reaction as the forces at the end of its member; an axial force of unknown sign pulls."""
        cases, sine = self.cases, self._rise if self.is_reaction else 1.0
        if sine > 1 - 1e-9:
            return cases
        cosine, down, aside = (1 - sine**2) ** 0.5, abs(cases.column("N")), abs(cases.column("V_z"))
        turned = {"N": down * sine + aside * cosine, "V_z": down * cosine + aside * sine}
        return replace(cases, columns={**cases.columns, **turned}, derive=None)

    def column(self) -> Joined | None:
        """The upright bar that this end of a beam meets."""
        frame = self._frame
        if frame is None or self._node is None or self._rise >= _STEEP:
            return None
        for name, bar in frame.bars.items():
            run, rise = self._vector(frame, name)
            if self._node in (str(bar.start), str(bar.end)) and abs(run) < _PLUMB * abs(rise):
                post, feed = copy(self), frame.feed([name])
                post._bars, post.sections, post.members = feed.bars, feed.sections, feed.members
                return post
        return None

    @property
    def profiles(self) -> list[Profile]:
        return list({own.name: own for own in self.sections if isinstance(own, Profile)}.values())

    def profile(self, typed: object, argument: str = "profile") -> Profile:
        """The one analysed. Of the bars at a support, any."""
        known = self.profiles
        names = [own.name for own in known]
        if known[1:] and (typed is None or not self.is_reaction):
            raise InputError(t("several_sections", names=names))
        if typed is None and not known:
            raise InputError(t("needs", argument=argument))
        found = catalog.profile(known[0] if typed is None else typed)
        if known and found.name not in names:
            with located(typed):
                raise InputError(t("other_section", argument=argument, typed=found.name, analysed=names))
        return found

    @property
    def member_steel(self) -> Steel | None:
        """The weakest, if they differ."""
        found = [own for member in self.members if isinstance(own := getattr(member, "steel", None), Steel)]
        return Steel(min(found, key=lambda own: own.grade).name) if found else None

    def steel(self, typed: object) -> Steel:
        """The member's. A weaker one may be typed for the plates, and then it rules the joint."""
        own = self.member_steel
        if typed is None:
            if own is None:
                raise InputError(t("needs", argument="steel"))
            return own
        found = Steel(typed)
        if own is not None and found.grade > own.grade:
            with located(typed):
                raise InputError(t("stronger_steel", typed=found.name, steel=own.name))
        return found

    def steel_of_member(self, of_joint: Steel) -> Steel:
        """For what the joint owes to the member's own strength (8.2)."""
        own = self.member_steel
        return of_joint if own is None or own.grade == of_joint.grade else own

    @property
    def timber_sections(self) -> list[TimberSection]:
        checked = [getattr(member, "section", None) for member in self.members]
        found = [own for own in (*self.sections, *checked) if isinstance(own, TimberSection)]
        return list({own.name: own for own in found}.values())

    def timber(self, typed: Timber | None) -> Timber | None:
        """The member's. One that is typed may be lighter or wetter, and never the opposite."""
        known = [section.timber for section in self.timber_sections]
        if typed is None:
            return known[0] if known and all(map(known[0].is_like, known)) else None
        with tentative():
            for own in known:
                if typed.service_class < own.service_class or typed.rho_k.si > own.rho_k.si:
                    raise InputError(t("other_timber", typed=_titled(typed), timber=_titled(own)))
        return typed

    def answer(self, joint: Element, *, holds_down: bool = True) -> None:
        """Tell the members which element checks their joint, and the uplift at their support."""
        if self.feed is None or not scope.get().recording:
            return
        for member in self.members:
            member.hand_over("joints", by=joint)
        if self.is_reaction and holds_down:
            for element in (self.feed.structure, *self.feed.members):
                element.hand_over("uplift", by=joint)


def _titled(timber: Timber) -> Words:
    return t("timber_in_class", timber=timber.name, service=str(timber.service_class))


def _design_cases(forces: object) -> Forces:
    if not isinstance(forces, Forces):
        if not (is_mapping(forces) or (is_list(forces) and all(map(is_mapping, listed(forces))))):
            raise InputError(t("not_forces"))
        forces = design_forces(forces)
    rows = forces.situations(*DESIGN)
    if not len(rows):
        raise InputError(t("no_design_case"))
    return rows


def _at_end(rows: Forces, end: str | None) -> Forces:
    ends = None if rows.feed is None or "x" not in rows.columns else rows.feed.ends
    if ends is not None:
        rows = _between(rows, min(ends), max(ends))
    if end is None:
        return rows
    along = rows.column("x") * (-1 if (end == "start") == (ends is None or ends[0] < ends[1]) else 1)
    last = np.full(len(rows.cases), -np.inf)  # by case, since the bars of a group differ in length
    np.maximum.at(last, rows.case, along)
    return rows.where(np.isclose(along, last[rows.case]))


def _between(rows: Forces, first: float, last: float) -> Forces:
    """A node has a row on each side, in the order of x: keep the inner one."""
    x = rows.column("x")
    twin = (np.diff(rows.case) == 0) & (np.abs(np.diff(x)) < _SAME_PLACE)
    before = np.append(twin, False) & (np.abs(x - first) < _SAME_PLACE)
    after = np.insert(twin, 0, False) & (np.abs(x - last) < _SAME_PLACE)
    return rows.where((x > first - _SAME_PLACE) & (x < last + _SAME_PLACE) & ~before & ~after)
