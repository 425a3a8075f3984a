"""Whether two records state the same: what `verify`, `issue` and the revision mark ask of the comparator."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.review.diff import compare
from calc.review.diff_tables import RESULTS, one_line_each


@dataclass(frozen=True)
class Departures:
    """False if there is none."""

    numbers: list[str]
    """The results that are not the same, but for float noise. Empty means "same numbers"."""
    wording: list[str]
    """What is said in other words, or under another symbol."""
    uncompared: list[str]
    """The parts that one of the two does not record."""

    def __bool__(self) -> bool:
        return bool(self.numbers or self.wording)


def departures(before: Mapping[str, object], after: Mapping[str, object]) -> Departures:
    """Both are results files. A hash of their numbers would differ between processors: ask this instead."""
    changes = compare(before, after)
    return Departures(
        one_line_each(changes, RESULTS), one_line_each(changes, ("wording",)), changes["uncompared"]
    )
