"""Reading a collar's column, angle and hairpin."""

import re
from contextlib import suppress
from typing import Any

from calc import catalog
from calc.catalog.rebar import read_diameter
from calc.core.data import Entry, located
from calc.core.errors import CalcError, InputError
from calc.core.kinds import Length, Positive
from calc.core.texts import Texts
from calc.core.values import Value, given

t = Texts("calc.elements.collar")


def column_side(raw: Any) -> Value:
    """A length, or a square profile."""
    section = None
    if isinstance(raw, catalog.Profile | str | Entry):
        with suppress(CalcError):
            section = catalog.profile(raw)
    if section is None:
        return given("a", raw, t("column_side"), kind=Positive[Length])
    if section.shape not in ("rhs", "flat") or section.figure("h") != section.figure("b"):
        with located(raw):
            raise InputError(t("not_square", name=section.name))
    return section.named("h", "a", t("column_side"))


def read_angle(raw: Any) -> catalog.Profile:
    """`L 50x5`; or `PNL 50`, the one whose thickness is nearest a tenth of its leg."""
    with located(raw):
        if found := re.fullmatch(r"(?:PNL|LPN|L)[ -]?([0-9]+)", str(raw).strip().upper()):
            leg = int(found[1])
            if sizes := [each for each in catalog.family("L") if each.figure("h") == leg]:
                return min(sizes, key=lambda each: abs(each.figure("t") - leg / 10))
        section = catalog.profile(raw)
        if section.shape != "angle":
            raise InputError(t("not_an_angle", name=section.name))
    return section


def hairpin_diameter(raw: Any) -> Value:
    """`Ø12`, or a length. A count such as `2Ø12` is refused: it could mean legs or hairpins."""
    return read_diameter("phi", raw, t("hairpin_diameter"), "mm")
