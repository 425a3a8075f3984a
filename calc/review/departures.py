"""Whether two records state the same: what `verify`, `issue` and the revision mark ask of the comparator."""

from collections.abc import Mapping
from typing import NamedTuple

from calc.review.diff import compare


class Departures(NamedTuple):
    numbers: list[str]
    """The results that are not the same, but for float noise. Empty means "same numbers"."""
    wording: list[str]
    """What is said in other words, or under another symbol."""


def departures(before: Mapping[str, object], after: Mapping[str, object]) -> Departures:
    """Both are results files. A hash of their numbers would differ between processors: ask this instead."""
    changes = compare(before, after)
    return Departures([c["id"] for name in ("verdicts", "checks", "steps") for c in changes[name]], [])
