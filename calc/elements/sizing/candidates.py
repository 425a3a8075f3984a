"""The candidates of a search: their order, names and weights."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from math import isfinite
from numbers import Real
from typing import Any

from calc.catalog import Profile, family, profile
from calc.core.data import Entry, is_list
from calc.core.errors import CalcError, InputError, UsageError
from calc.core.expr import Constant, Expr, as_expr
from calc.core.natural import natural_unit
from calc.core.run import trial
from calc.core.texts import Text, Texts, Words, plain
from calc.core.units import parse_unit

t = Texts("calc.elements.sizing")


@dataclass(frozen=True, slots=True)
class Candidate:
    given: Any
    name: Words
    weight: Constant | None
    """As printed; None where only the order is known."""

    def fresh(self) -> Any:
        """A profile remembers the values that it has given out, so each attempt takes its own copy."""
        return self.given.with_axes(self.given.axes) if isinstance(self.given, Profile) else self.given


def in_order(candidates: Any, weight: Callable[[Any], Any] | None) -> tuple[list[Candidate], bool]:
    """The lightest first, and whether they could be weighed; if not, they stay as given."""
    if isinstance(candidates, str | Entry) and not is_list(candidates):
        candidates = family(candidates)
    if not isinstance(candidates, Iterable) or not (items := list(candidates)):
        raise InputError(t("no_candidates"))
    with trial():
        sizes = [_weighed(weight(item)) if weight else _size(item) for item in items]
    comparable = all(size is not None for size in sizes)
    comparable = comparable and len({size.dim for size in sizes if size is not None}) == 1
    if weight and not comparable:
        raise UsageError(t("bad_weight"))
    found = [
        Candidate(item, name_of(item), size if weight or isinstance(item, Profile) else None)
        for item, size in zip(items, sizes, strict=True)
    ]
    if comparable:
        keys = [float(size.si) for size in sizes if size is not None]
        found = [found[index] for index in sorted(range(len(found)), key=keys.__getitem__)]
    return found, comparable


def _weighed(raw: Any) -> Constant | None:
    if not isinstance(raw, Real | str | Entry | Expr):
        return None
    expr = as_expr(raw)
    if not isinstance(expr.si, float) or not isfinite(expr.si):
        return None
    unit = getattr(expr, "unit", None)
    if unit is None:
        expr, unit = natural_unit(expr)
    return Constant(expr.si / unit.factor, unit, getattr(expr, "decimals", None))


def _size(item: Any) -> Constant | None:
    """What grows with the weight: a profile's mass, the area of `100x200`, a thickness, a section's area."""
    if isinstance(item, Profile | str | Entry):
        with suppress(CalcError):
            return Constant(profile(item).figure("mass"), parse_unit("kg/m"), 2)
    with suppress(CalcError):
        own = (getattr(item, name, None) for name in ("weight", "A") if not isinstance(item, Entry))
        return _weighed(next((size for size in own if size is not None), item))
    return None


def name_of(item: Any) -> Words:
    name = item if isinstance(item, Entry) else getattr(item, "name", item)
    return name if isinstance(name, Text) else plain(name)
