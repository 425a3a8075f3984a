"""The outline of a column that bears on a footing or on a slab."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from calc import catalog
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import not_checked
from calc.core.element import Element
from calc.core.expr import Expr
from calc.core.functions import constant
from calc.core.texts import Words
from calc.core.values import Value
from calc.elements.concrete_details.common import t
from calc.elements.structure import Section
from calc.elements.structure.supported import Upright

_EQUAL_SQUARE = 0.887
"""The side of the square with the area of a circle of diameter 1."""


@dataclass(frozen=True)
class Outline:
    """Of a member's section: its depth lies along x."""

    depth: Value
    width: Value
    is_round: bool
    is_concrete: bool


def outline(thing: object) -> Outline | None:
    """Of a member or of a section; None if it does not tell its sides."""
    depth, width = getattr(thing, "depth", None), getattr(thing, "width", None)
    if isinstance(thing, Upright) and isinstance(depth, Value) and isinstance(width, Value):
        return Outline(depth, width, depth is width, is_concrete=True)
    if isinstance(thing, Element):
        return outline(getattr(thing, "profile", None)) or outline(getattr(thing, "section", None))
    if isinstance(thing, TimberSection):
        return Outline(thing.h, thing.b, is_round=False, is_concrete=False)
    if isinstance(thing, catalog.Profile) and thing.shape not in ("angle", "custom"):
        return Outline(thing.h, thing.b, thing.shape in ("chs", "round"), is_concrete=False)
    if isinstance(thing, Section) and isinstance(thing.A, Value) and thing.A.symbol == "A_c":
        # A concrete section keeps its sizes in its area: b·h, or π·D²/4.
        found = thing.A.depends_on
        if len(found) in (1, 2):
            is_round = bool(abs(thing.A.si / (found[0].si * found[-1].si) - 1) > 0.01)
            return Outline(found[-1], found[0], is_round, is_concrete=True)
    return None


def check_typed_sides(
    model: Outline, sides: Sequence[Expr], remedy: Words, *, is_round: bool = False
) -> None:
    """A plate may be larger than a steel or timber column, but a concrete one bears with its own section."""
    share = 1.01 * (_EQUAL_SQUARE if model.is_round and not is_round else 1)
    own = (model.depth, model.width)
    if model.is_concrete and any(typed.si > share * side.si for typed, side in zip(sides, own, strict=True)):
        depth, width = (constant(round(100 * side.si, 1), "cm") for side in own)
        not_checked(t("check_column"), t("larger_column", depth=depth, width=width, remedy=remedy))
