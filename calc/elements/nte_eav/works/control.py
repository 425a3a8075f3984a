"""The control plan of one or more floors, and their maintenance."""

from collections.abc import Iterable, Sequence
from typing import Any

from calc.codes.nte_eav.cost import control
from calc.core.element import Element, Listing
from calc.core.functions import constant, total
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.nte_eav.works.schedule import BeamSchedule, Lot, Row, lots_in, schedules_in, t


class ControlPlan(Element):
    """`inspections` has how many of each there are, by specification and subject."""

    def __init__(self, name: str, schedules: BeamSchedule | Iterable[BeamSchedule]) -> None:
        super().__init__(name, t("control_is"))
        self.inspections: dict[tuple[str, str], Value] = {}
        with self:
            floors = schedules_in(schedules)
            self.heading(t("materials"))
            self.say(t("materials_are"))
            self.heading(t("execution"))
            self.say(t("execution_is"))
            self._list_inspections(lots_in(floors))
            self._list_tolerances([row for floor in floors for row in floor.rows])
            self.heading(t("load_test"))
            self.say(t("load_test_is"))
            self._list_load_tests(floors)

    def _list_inspections(self, lots: Sequence[Lot]) -> None:
        cells = []
        for specification in dict.fromkeys(lot.specification for lot in lots):
            counts = total(lot.count for lot in lots if lot.specification == specification)
            with self.tabulated():
                units = define("n", counts, "", t("units_of", name=specification))
                for subject, one_in in control.INSPECTIONS[specification].items():
                    number = control.inspections(units, constant(one_in))
                    self.inspections[specification, subject] = number
                    how_many = t("so_many_of", n=int(number.si), total=int(units.si))
                    cells.append([specification, t(f"inspect_{subject}"), how_many, t(f"reject_{subject}")])
        columns = [t("specification"), t("inspected"), t("inspections"), t("rejected_if")]
        self.show(Listing(columns, cells, t("execution")))

    def _list_tolerances(self, rows: Sequence[Row]) -> None:
        cells = []
        with self.tabulated():
            for row in rows:
                depth = row.beam.profile.named("h", "H", t("size_H"))
                covered = (row.length <= control.LONGEST_WITH_TOLERANCE).holds
                length = control.length_tolerance(row.length) if covered else None
                cells.append(
                    [row.beam.name, control.plumb_tolerance(depth), length, control.bow_tolerance(row.length)]
                )
        columns = [t("beam"), (t("plumb"), "mm"), (t("length_tolerance"), "mm"), (t("bow"), "mm")]
        self.show(Listing(columns, cells, t("tolerances"), summarises=True))
        if any(line[2] is None for line in cells):
            self.say(t("no_tolerance"))

    def _list_load_tests(self, floors: Sequence[BeamSchedule]) -> None:
        """The longest beam of each floor, and the longest that carries a wall if none of those does."""
        tested = [(floor, max(floor.rows, key=_span).beam) for floor in floors]
        walls = [(floor, row) for floor in floors for row in floor.rows if row.beam.carries_wall]
        if walls and not any(beam.carries_wall for _, beam in tested):
            floor, row = max(walls, key=lambda pair: _span(pair[1]))
            tested.append((floor, row.beam))
        self.load_tests: dict[str, Value] = {}
        cells: list[list[Any]] = []
        with self.tabulated():
            for floor, beam in tested:
                n = control.load_test_ratio(
                    beam.span, cantilever=beam.cantilever, carries_wall=beam.carries_wall
                )
                self.load_tests[beam.name] = limit = control.load_test_deflection(beam.span, constant(n))
                cells.append([floor.name, beam.name, beam.span, f"L/{n}", limit])
        columns = [t("floor"), t("beam"), (Symbol("L"), "m"), t("limit"), (t("greatest_deflection"), "mm")]
        self.show(Listing(columns, cells, t("load_test"), summarises=True))


def _span(row: Row) -> float:
    return float(row.beam.span.si)


class BeamMaintenance(Element):
    """The standard's note for the owner."""

    def __init__(self, name: str) -> None:
        super().__init__(name)
        with self:
            self.say(t("maintain_records"))
            rows: list[list[Any]] = []
            for subject, years in control.YEARS_BETWEEN.items():
                with self.tabulated():
                    period = given(
                        f"T_{subject[0]}", constant(years), t(f"years_{subject}"), ref=control.MAINTENANCE
                    )
                self.say(t(f"maintain_{subject}", years=period))
                rows.append([period.description, period])
            self.show(Listing([t("period"), t("years")], rows, summarises=True))
