"""The schedule of a floor: each beam with the joints at its ends."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from calc.core.checks import check, not_checked
from calc.core.data import listed
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.functions import ceil, total
from calc.core.kinds import Count, Length, Positive
from calc.core.texts import Symbol, Texts
from calc.core.values import Value, define, given

t = Texts("calc.elements.nte_eav.works")

BEAM = "EAV-5"
_SPLICES = ("EAV-6", "EAV-7")
_END_JOINTS = tuple(f"EAV-{number}" for number in range(8, 16))
_SERVE_TWO_ENDS = ("EAV-10", "EAV-13")
_PINNED = ("EAV-9", "EAV-12")
_SEATED = ("EAV-8", "EAV-11", "EAV-12", "EAV-13")


@dataclass(frozen=True, eq=False)
class ScheduledBeam:
    """`count` equal beams. `length` is measured between the supports' faces, and is the span by default."""

    beam: Any
    left: Any = None
    right: Any = None
    count: Any = 1
    length: Any = None
    splice: Any = None


@dataclass(frozen=True, eq=False)
class Row:
    entry: ScheduledBeam
    count: Value
    length: Value

    @property
    def beam(self) -> Any:
        return self.entry.beam

    @property
    def joints(self) -> list[Any]:
        return [j for j in (self.entry.left, self.entry.right, self.entry.splice) if j is not None]


@dataclass(frozen=True, eq=False)
class Lot:
    """Equal units: the beams of one row, or all those that one joint stands for."""

    specification: str
    element: Any
    count: Value
    length: Value | None = None


class BeamSchedule(Element):
    """The beams of one floor, each a `ScheduledBeam`."""

    def __init__(self, name: str, beams: Iterable[ScheduledBeam]) -> None:
        super().__init__(name, t("schedule_is"))
        with self:
            with self.tabulated():
                self.rows = [_row(entry, number) for number, entry in enumerate(listed(beams), 1)]
                if not self.rows:
                    raise InputError(t("no_beams"))
                self.lots = [Lot(BEAM, row.beam, row.count, row.length) for row in self.rows]
                self.lots += self._joint_lots()
            columns = [t("beam"), t("units"), t("profile"), (Symbol("L"), "mm"), t("left"), t("right")]
            cells = [
                [row.beam.name, row.count, row.beam.profile.name, row.length]
                + [_designation(joint) for joint in (row.entry.left, row.entry.right)]
                for row in self.rows
            ]
            self.show(Listing(columns, cells, t("schedule", name=self.name), summarises=True))
            for row in self.rows:
                if row.entry.splice is not None:
                    self.say(t("spliced", beam=row.beam.name, splice=_designation(row.entry.splice)))
                _check_ends(row)

    def _joint_lots(self) -> list[Lot]:
        uses: dict[Any, list[Value]] = {}
        for row in self.rows:
            for joint in row.joints:
                uses.setdefault(joint, []).append(row.count)
        lots = []
        for joint, counts in uses.items():
            number = ceil(total(counts) / 2) if joint.specification in _SERVE_TWO_ENDS else total(counts)
            lots.append(
                Lot(joint.specification, joint, define("n", number, "", t("units_of", name=joint.name)))
            )
        return lots


def _row(entry: ScheduledBeam, number: int) -> Row:
    if not isinstance(entry, ScheduledBeam) or not hasattr(entry.beam, "carries_wall"):
        raise InputError(t("not_scheduled_beam", number=number))
    beam = entry.beam
    for joint, is_splice in ((entry.left, False), (entry.right, False), (entry.splice, True)):
        if joint is None:
            continue
        if getattr(joint, "specification", "") not in (_SPLICES if is_splice else _END_JOINTS):
            raise InputError(t("not_a_joint", beam=beam.name))
        if beam.profile.name not in (joint.beam.name, getattr(joint, "other", joint.beam).name):
            profiles = {"own": beam.profile.name, "other": joint.beam.name}
            raise InputError(t("other_profile", joint=joint.name, beam=beam.name, **profiles))
    length = beam.span if entry.length is None else entry.length
    return Row(
        entry,
        given(f"n_{number}", entry.count, t("units_of", name=beam.name), kind=Positive[Count]),
        given(f"L_{number}", length, t("length_of", name=beam.name), kind=Positive[Length]),
    )


def _designation(joint: Any) -> Any:
    return None if joint is None else joint.designation or t("no_designation")


def _check_ends(row: Row) -> None:
    """One joint may serve many beams, so it may have been sized for less than this one brings."""
    beam = row.beam
    for side in ("left", "right"):
        if (joint := getattr(row.entry, side)) is None:
            continue
        name = t("joint_suits", joint=joint.name, beam=beam.name)
        for force in ("shear", "moment"):
            brought, taken = getattr(beam, f"{side}_{force}"), getattr(joint, force, None)
            if taken is not None and not (suits := abs(brought) <= abs(taken)).holds:
                check(name, suits)
        if joint.specification in _SEATED and getattr(beam, f"{side}_shear").si < -1e-6:
            not_checked(name, t("seat_with_uplift"))
        if joint.specification in _PINNED and abs(getattr(beam, f"{side}_moment").si) > 1e-6:
            not_checked(name, t("pinned_with_moment"))


def schedules_in(schedules: BeamSchedule | Iterable[BeamSchedule]) -> Sequence[BeamSchedule]:
    found: list[Any] = list(schedules) if isinstance(schedules, Iterable) else [schedules]
    if not found or not all(isinstance(each, BeamSchedule) for each in found):
        raise InputError(t("needs_schedule"))
    return found


def lots_in(schedules: Sequence[BeamSchedule]) -> list[Lot]:
    """In the order of the standard's specifications."""
    lots = [lot for schedule in schedules for lot in schedule.lots]
    return sorted(lots, key=lambda lot: int(lot.specification.removeprefix("EAV-")))
