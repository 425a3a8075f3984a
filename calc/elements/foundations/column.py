"""The column that stands on a footing."""

from typing import Any

from calc import catalog
from calc.catalog.rebar import is_diameter, read_diameter
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.data import Entry, is_list, is_mapping
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import sqrt
from calc.core.values import Value, define, given
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.foundations.common import sizes, t


def column_sides(raw: Any) -> list[Value]:
    """Along x and along y: as typed, or the depth and the width of a profile or of a column."""
    if isinstance(raw, ConcreteColumn):
        return _named(raw.depth, raw.width, is_round=raw.depth is raw.width)
    if is_diameter(raw):
        diameter = read_diameter("D", raw, t("column_diameter"))
        return _named(diameter, diameter, is_round=True)
    if isinstance(raw, Element):
        if isinstance(section := getattr(raw, "section", None), TimberSection):
            return _named(section.h, section.b)
        raw = getattr(raw, "profile", None)
    elif _names_profile(raw):
        raw = catalog.profile(raw)
    if not isinstance(raw, catalog.Profile):
        return sizes(raw, "column", c_x="column_x", c_y="column_y")
    if raw.shape in ("angle", "custom"):
        raise InputError(t("column_without_sides", profile=raw.name))
    return _named(raw.h, raw.b, is_round=raw.shape in ("chs", "round"))


def _names_profile(raw: Any) -> bool:
    """A text that starts with a figure is read as sizes, and not as a flat bar."""
    is_text = isinstance(raw, str | Entry) and not is_list(raw) and not is_mapping(raw)
    return is_text and str(raw).strip()[:1].isalpha()


def _named(depth: Value, width: Value, *, is_round: bool = False) -> list[Value]:
    if is_round:  # the inscribed square has the longer overhangs and the shorter perimeter
        depth = width = define("c", depth / sqrt(2), "cm", t("inscribed_side"))
    return [given("c_x", depth, t("column_x")), given("c_y", width, t("column_y"))]
