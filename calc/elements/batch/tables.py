"""The results of a listing, as tables of the memoria and as sheets."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from calc.analysis.forces import COMPONENTS
from calc.core.checks import Check
from calc.core.element import Listing
from calc.core.functions import constant
from calc.core.sheets import Sheet
from calc.core.systems import shown_unit
from calc.core.texts import Symbol, Words
from calc.elements.batch.inputs import FORCES, LENGTHS, Inputs
from calc.elements.batch.members import Member
from calc.elements.batch.outcome import Outcome, t
from calc.elements.digest import percent


class Result(NamedTuple):
    member: Member
    outcome: Outcome
    check: Check
    """The one that stands for the member in the memoria."""
    inputs: Inputs


Groups = Mapping[Words, Sequence[Result]]
_OF_GROUP = ("group", "members", "failing", "governing_member", "governing")


def worst(results: Sequence[Result]) -> Result:
    return max(results, key=lambda result: result.outcome.gravity)


def _failing(results: Sequence[Result]) -> int:
    return sum(not result.outcome.verdict.acceptable for result in results)


def _used(result: Result) -> Any:
    """None where the ratio does not explain the verdict, since it would only reassure."""
    return None if result.check.condition is None else percent(result.check)


def _group_rows(groups: Groups, ratio: Callable[[Result], Any]) -> list[list[Any]]:
    rows = []
    for group, own in groups.items():
        member, outcome, *_ = result = worst(own)
        rows.append(
            [group, len(own), _failing(own), member.name, outcome.title, ratio(result), outcome.verdict]
        )
    return rows


def groups_table(name: str, groups: Groups) -> Listing:
    columns = [*map(t, _OF_GROUP), (t("utilisation"), "%"), t("verdict")]
    return Listing(columns, _group_rows(groups, _used), t("groups_caption", name=name))


def groups_sheet(groups: Groups) -> Sheet:
    columns = [*map(t, (*_OF_GROUP, "ratio", "verdict"))]
    return Sheet(t("groups"), columns, _group_rows(groups, lambda result: result.check.utilisation), {5: 3})


def members_table(name: str, groups: Groups) -> Listing:
    columns = [*map(t, ("member", "section", "governing", "case")), (t("utilisation"), "%"), t("verdict")]
    rows = [
        [r.member.name, r.member.made_of, r.outcome.title, r.outcome.case or None, _used(r), r.check]
        for r in chain(*groups.values())
    ]
    return Listing(columns, rows, t("members_caption", name=name), summarises=True)


def inputs_table(name: str, groups: Groups) -> Listing:
    results = list(chain(*groups.values()))
    units = dict.fromkeys(LENGTHS, "m") | {key: shown_unit(unit) for key, unit in COMPONENTS.items()}
    figures = [
        {key: round(value.number(units[key]), 2) + 0.0 for key, value in result.inputs.values.items()}
        for result in results
    ]
    keys = [key for key in units if any(own.get(key) for own in figures)]
    rows = [
        [r.member.name, r.inputs.lines, *(constant(own[k], units[k]) if k in own else None for k in keys)]
        for r, own in zip(results, figures, strict=True)
    ]
    columns = [t("member"), t("lines"), *((Symbol((LENGTHS | FORCES)[key]), units[key]) for key in keys)]
    return Listing(columns, rows, t("inputs_caption", name=name))


def members_sheet(results: Sequence[Result]) -> Sheet:
    titles = (
        "member group section material reinforcement length_m rows governing clause case ratio verdict reason"
    )
    units = {key: unit for key, unit in COMPONENTS.items() if any(key in r.inputs.values for r in results)}
    rows = [
        [
            *(member.name, member.group, member.section, member.material, member.reinforcement),
            *(member.length, len(set(member.lines)), outcome.title, outcome.ref, outcome.case),
            *(outcome.utilisation, outcome.verdict, outcome.reason, int(member.lines[0])),
            *(inputs.values[k].number(unit) if k in inputs.values else None for k, unit in units.items()),
        ]
        for member, outcome, _, inputs in results
    ]
    columns = [*map(t, titles.split()), t("first_line")]
    decimals = {5: 2, 10: 3} | dict.fromkeys(range(len(columns), len(columns) + len(units)), 2)
    forces = [f"{key.replace('_', '')} ({unit})" for key, unit in units.items()]
    return Sheet(t("members"), [*columns, *forces], rows, decimals)
