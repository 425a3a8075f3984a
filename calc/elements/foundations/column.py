"""The column that stands on a footing."""

from __future__ import annotations

from calc import catalog
from calc.catalog.rebar import is_diameter, read_diameter
from calc.core.data import Entry, is_list, is_mapping
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import sqrt
from calc.core.values import Value, define, given
from calc.elements.concrete_details.outline import Outline, check_typed_sides, outline
from calc.elements.foundations.common import sizes, t


def _sides(shape: Outline) -> list[Value]:
    depth, width = shape.depth, shape.width
    if shape.is_round:  # the inscribed square has the longer overhangs and the shorter perimeter
        depth = width = define("c", depth / sqrt(2), "cm", t("inscribed_side"))
    return [given("c_x", depth, t("column_x")), given("c_y", width, t("column_y"))]


def column_sides(raw: object) -> list[Value]:
    """Along x and along y: as typed, or the depth and the width of a profile or of a column."""
    raw = _looked_up(raw)
    if (known := outline(raw)) is not None:
        return _sides(known)
    if is_diameter(raw):
        diameter = read_diameter("D", raw, t("column_diameter"))
        return _sides(Outline(diameter, diameter, is_round=True, is_concrete=True))
    if isinstance(raw, catalog.Profile | Element):
        raise InputError(t("column_without_sides", profile=raw.name))
    return sizes(raw, "column", c_x="column_x", c_y="column_y")


def read_column(raw: object, analysed: object, on_pedestal: bool) -> tuple[list[Value], Outline | None]:
    """The sides that bear on the footing, and the steel or timber member that stands on them, if any."""
    model = outline(analysed)
    if raw is None:
        if model is None or on_pedestal:
            raise InputError(t("needs_column"))
        sides = _sides(model)
    else:
        sides = column_sides(raw)
    if on_pedestal:
        return sides, None
    if model is not None:
        check_typed_sides(model, sides, t("or_pedestal"))
    return sides, None if model is None or model.is_concrete else model


def _looked_up(raw: object) -> object:
    """A text that starts with a figure is read as sizes, and not as a flat bar."""
    is_text = isinstance(raw, str | Entry) and not is_list(raw) and not is_mapping(raw)
    names_profile = is_text and str(raw).strip()[:1].isalpha() and not is_diameter(raw)
    return catalog.profile(raw) if names_profile else raw
