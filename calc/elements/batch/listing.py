"""Every member of a spreadsheet, checked as it would be on its own."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from calc.core.attachments import attach
from calc.core.checks import Check, Verdict
from calc.core.element import Element
from calc.core.errors import CalcError, InputError
from calc.core.kinds import Count, NonNegative
from calc.core.programs import as_program
from calc.core.run import scope, slug, trial, within
from calc.core.sheets import csv_bytes, xlsx_bytes
from calc.core.solved import solved
from calc.core.texts import Words
from calc.core.values import given
from calc.elements.batch import tables
from calc.elements.batch.gaps import PLANES
from calc.elements.batch.inputs import inputs_of
from calc.elements.batch.materials import Materials
from calc.elements.batch.members import Member, MemberMaker
from calc.elements.batch.outcome import Outcome, outcome_of, t
from calc.elements.batch.reading import Members, read_members
from calc.elements.batch.reading.grid import some
from calc.elements.batch.steel import steel_outcomes
from calc.elements.batch.tables import Result
from calc.elements.concrete import ConcreteSection
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.steel import SteelMember
from calc.elements.steel.member import ULTIMATE
from calc.elements.timber import TimberMember


class MemberList(Element):
    """One check for each member of `file`. `results` has them by name, and `worked` those printed in full."""

    def __init__(
        self,
        name: str,
        file: Any,
        *,
        materials: Any = None,
        service_class: Any = None,
        options: Any = None,
        columns: Any = None,
        axes: Any = None,
        units: Any = None,
        sheet: Any = None,
        compression: Any = None,
        members: Any = None,
        factored: object = None,
        source: Any = "",
        in_full: Any = 20,
        export: Any = None,
        **design: Any,
    ) -> None:
        super().__init__(name)
        with self:
            path, self._program = Path(str(file)), as_program(source)
            with trial():
                most = int(given("in_full", in_full, kind=NonNegative[Count]).si)
            rows = read_members(path, columns, axes, units, sheet, compression, members, factored)
            self._file = rows.header.grid.title
            origin = self._program.label if self._program else path.name
            maker = MemberMaker(rows, Materials(materials, service_class), options, design, origin)
            outcomes = _settled(list(maker.members()), self.name)
            listed = list(outcomes)
            self.description = t("is", file=self._file, members=len(listed), rows=len(set(rows.line)))
            self._state(rows, listed, maker.declared)
            self.results = {member.name: self._record(member, found) for member, found in outcomes.items()}
            self.groups: dict[Words, list[Result]] = {}
            for result in self.results.values():
                member = result.member
                self.groups.setdefault(member.group or f"{member.section}, {member.material}", []).append(
                    result
                )
            self.show(tables.groups_table(self.name, self.groups))
            self.show(tables.members_table(self.name, self.groups))
            self.show(tables.inputs_table(self.name, self.groups))
            self._export(export, path)
            self._work_out(most)
            stated = {subject for element in self.worked.values() for subject in element.omissions}
            left = dict.fromkeys(s for result in self.results.values() for s in result.outcome.omissions)
            self.omit(t("omit_analysis"), *(subject for subject in left if subject not in stated))

    def _state(self, rows: Members, members: Sequence[Member], declared: Sequence[str]) -> None:
        kinds, assumed = {member.kind for member in members}, []
        if kinds != {ConcreteSection} and (rows.has("M_y") or rows.has("M_z")):
            assumed.append(t("no_diagrams"))
        if not rows.has("duration") and TimberMember in kinds:
            assumed.append(t("no_duration"))
        if rows.has("situation") and (lines := rows.line[~np.isin(rows["situation"], ["", *ULTIMATE])]).size:
            assumed.append(t("not_ultimate", count=len(set(lines))))
        for sentences in (
            [t("method"), *assumed],
            _about_sections(rows, members, declared),
            [*[t("moment_sign")] * rows.has("M_y"), *rows.notes],
        ):
            if sentences:
                self.say(" ".join(map(str, sentences)))

    def _record(self, member: Member, outcome: Outcome) -> Result:
        """The verdict is the element's own, and is not judged again from the ratio."""
        ratio, verdict, condition = outcome.utilisation, outcome.verdict, None
        with self.tabulated(), within(recording=False):
            inputs = inputs_of(member, outcome.case, self._file)
            steps = list(inputs.values.values())
            if ratio is not None and verdict is (Verdict.FAIL if ratio > 1 else Verdict.PASS):
                about = t("ratio_of", member=member.name, section=member.made_of, check=outcome.check)
                source = self._program or t("at_lines", file=self._file, lines=inputs.lines)
                steps.append(solved("eta", ratio, "", about, steps, source=source))
                condition = steps[-1] <= 1
        note = t("check_in", check=outcome.title, case=outcome.case) if outcome.case else outcome.title
        name = t("check_member", member=member.name)
        made = Check(name, verdict, ratio, condition, outcome.ref, outcome.reason, note, self)
        self.items.append(made)
        self.listed.add(made)
        if (here := scope.get()).recording:
            for step in steps:
                # Under the member's name, so that adding a member renames no other's steps.
                if step.element is self and step not in here.run.steps:
                    for used in step.depends_on:
                        here.run.step_id(used)
                    here.run.steps[step] = f"{here.run.elements[self]}/{member.name}/{step.symbol}"
            here.run.check_id(made)
        return Result(member, outcome, made, inputs)

    def _export(self, stem: Any, read: Path) -> None:
        if stem is False:
            return
        if stem is None or stem is True:
            stem = f"{slug(self.name)[:80]}-{t('file_suffix')}".lstrip("-")
        if str(stem).casefold() == read.stem.casefold():
            raise InputError(t("would_overwrite", file=read.name))
        results = list(self.results.values())
        files = {
            f"{stem}.xlsx": lambda: xlsx_bytes(
                tables.members_sheet(results), tables.groups_sheet(self.groups)
            ),
            f"{stem}.csv": lambda: csv_bytes(tables.members_sheet(results)),
        }
        for name, content in files.items():
            attach(name, content)
        self.say(t("exported", name=stem))

    def _work_out(self, most: int) -> None:
        chosen = {result.member.name: result for result in map(tables.worst, self.groups.values())}
        failing = [result for result in self.results.values() if not result.outcome.verdict.acceptable]
        others = [result for result in failing if result.member.name not in chosen]
        others.sort(key=lambda result: result.outcome.gravity, reverse=True)
        chosen |= {result.member.name: result for result in others[:most]}
        if others[most:]:
            self.say(t("some_in_full", failing=len(failing), most=most, left=len(others) - most))
        else:
            self.say(t("failing_in_full" if failing else "governing_in_full"))
        self.worked = {
            name: result.member.element(f"{name} ({self.name})") for name, result in chosen.items()
        }


def _about_sections(rows: Members, members: Sequence[Member], declared: Sequence[str]) -> list[Words]:
    said: list[Words] = []
    if any(rows.has(moment) and not rows.has(shear) for moment, shear in PLANES.items()):
        said.append(t("no_shears"))
    buckling = ("L_y", "L_z", "beta_y", "beta_z", "L_LT")
    unread = [
        name
        for kind, columns in ((ConcreteSection, buckling), (ConcreteColumn, ("L_LT",)))
        if (names := {member.name for member in members if member.kind is kind})
        for column in filter(rows.has, columns)
        for name in rows["member"][~np.isnan(rows[column])]
        if name in names
    ]
    bounded = [member.name for member in members if member.as_listed]
    for key, names_said in (("bounded", bounded), ("declared", declared), ("unread_lengths", unread)):
        if names_said:
            said.append(t(key, count=len(set(names_said)), names=some(names_said)))
    return said


def _settled(members: Sequence[Member], name: str) -> dict[Member, Outcome]:
    """A bound proves that a member passes, never that it fails: then its own rows are judged."""
    first = dict(zip(members, _outcomes(members, name), strict=True))
    again = {m: m.as_listed for m in members if m.as_listed and not first[m].verdict.acceptable}
    found = first | dict(zip(again.values(), _outcomes(list(again.values()), name), strict=True))
    return {(final := again.get(member, member)): _doubted(final, found[final]) for member in members}


def _doubted(member: Member, outcome: Outcome) -> Outcome:
    if not member.doubt or member.as_listed or not outcome.verdict.acceptable:
        return outcome
    return Outcome(
        Verdict.NOT_CHECKED,
        outcome.utilisation,
        t("check_sections"),
        "",
        None,
        member.doubt,
        outcome.omissions,
    )


def _outcomes(members: Sequence[Member], name: str) -> list[Outcome]:
    steel = [member for member in members if member.kind is SteelMember]
    known = dict(zip(steel, steel_outcomes([member.arguments for member in steel]), strict=True))
    with trial():
        return [known.get(member) or outcome_of(_alone(member, name)) for member in members]


def _alone(member: Member, name: str) -> Element:
    """Under the list's name, since a timber's figures keep that of the element that first uses them."""
    try:
        return member.element(name)
    except CalcError:
        return member.element()  # the same error, naming the member
