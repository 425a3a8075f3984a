"""From the material and section of a row to the element that checks it, and that element's arguments."""

from __future__ import annotations

import re
from typing import Any

from calc.catalog.names import without_number
from calc.codes.cte_se_m.materials import Timber
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.reading import fold
from calc.elements.batch.outcome import t
from calc.elements.concrete import ConcreteMaterials, ConcreteSection
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.steel import SteelMember
from calc.elements.timber import TimberMember

_STEEL = re.compile(r"S[ -]?\d{3}", re.IGNORECASE)
_CONCRETE = re.compile(r"H[AMP][ -]?\d|C ?\d+/\d", re.IGNORECASE)
_TIMBER = re.compile(r"(C|D|GL)[ -]?\d", re.IGNORECASE)
_FIGURE = r"(\d+(?:[.,]\d{1,2})?)"
_SIZE = re.compile(rf"(?:{_FIGURE} ?[x×*] ?|[Ø∅⌀Φd] ?){_FIGURE} ?(mm|cm|m)?", re.IGNORECASE)
_LEAST_IN_MM = 100
"""With no unit, a concrete section whose sides all reach this is in mm: the smaller, safer reading."""
_MOST_IN_M = 2
"""And one whose sides are all below this is in metres: no bar would fit in so few centimetres."""


class Materials:
    """Those that the report has defined, and the timbers that need only a service class."""

    def __init__(self, defined: Any, service_class: Any) -> None:
        self._defined = list(defined) if isinstance(defined, list | tuple) else [defined]
        self._defined = [each for each in self._defined if each is not None]
        if not all(isinstance(each, Timber | ConcreteMaterials) for each in self._defined):
            raise InputError(t("bad_materials"))
        self._service_class = service_class
        self._found: dict[str, Any] = {}

    def named(self, raw: Any) -> Any:
        """A steel's name, a `Timber` or a `ConcreteMaterials`."""
        if isinstance(raw, Timber | ConcreteMaterials):
            return raw
        if (text := str(raw)) not in self._found:
            self._found[text] = self._find(text)
        return self._found[text]

    def _find(self, text: str) -> Any:
        parts = [*map(fold, text.split("/"))]
        alike = [m for m in self._defined if [*map(fold, name_of(m).split("/"))][: len(parts)] == parts]
        if alike[1:]:
            raise InputError(t("two_materials", material=text))
        if alike:
            return alike[0]
        if _STEEL.match(text):
            return text
        if _CONCRETE.match(text):
            raise InputError(t("needs_concrete", material=text))
        if not _TIMBER.match(text):
            raise InputError(t("unknown_material", material=text))
        if self._service_class is None:
            raise InputError(t("needs_service_class", material=text))
        return Timber(text, service_class=self._service_class)


def name_of(material: Any) -> str:
    if isinstance(material, ConcreteMaterials):
        return str(material.concrete)
    return str(material.name if isinstance(material, Timber) else material)


def element_for(material: Any, section: str, given: dict[str, Any]) -> tuple[type[Element], dict[str, Any]]:
    if isinstance(material, Timber):
        return TimberMember, {"section": without_number(section), "timber": material}
    if not isinstance(material, ConcreteMaterials):
        return SteelMember, {"profile": section, "steel": material}
    sizes = _concrete_sizes(without_number(section))
    # Bars left out would be chosen, and a table would then pass a member whose bars nobody has seen.
    needed = ("bars", "links") if "bars" in given or "diameter" in sizes else ("bottom", "top", "links")
    if str(given.get("member")) in ("losa", "slab"):
        needed = ("bottom", "top", "transverse")
    stated = {key for key, raw in given.items() if raw is not None and fold(str(raw)) != "auto"}
    if not stated.issuperset(needed) or ("bars" in given and stated & {"bottom", "top"}):
        raise InputError(t("needs_bars"))
    return ConcreteColumn if "bars" in needed else ConcreteSection, {"materials": material, **sizes}


def _concrete_sizes(section: str) -> dict[str, Any]:
    if not (found := _SIZE.fullmatch(section)):
        raise InputError(t("bad_size", section=section))
    sides = [float(side.replace(",", ".")) for side in found.groups()[:2] if side]
    usual = "mm" if min(sides) >= _LEAST_IN_MM else "m" if max(sides) < _MOST_IN_M else "cm"
    unit = (found[3] or usual).lower()
    names = ("width", "depth") if found[1] else ("diameter",)
    return {name: constant(side, unit) for name, side in zip(names, sides, strict=True)}
