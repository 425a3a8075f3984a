"""The element that checks a piece, by its material and its role."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from importlib import import_module
from math import sqrt

from calc.catalog.profiles import Profile
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Area, Inertia
from calc.core.run import trial
from calc.core.texts import Texts
from calc.core.values import given
from calc.elements.structure.supported import Supported

t = Texts("calc.elements.frame_members")

_ELEMENTS = {
    "steel": {"beam": "steel.SteelBeam", "column": "steel.SteelColumn", "web": "steel.SteelMember"},
    "timber": {"beam": "timber.TimberBeam", "column": "timber.TimberPost", "web": "timber.TimberMember"},
    "concrete": {
        "beam": "concrete.ConcreteBeam",
        "column": "concrete_columns.ConcreteColumn",
        "web": "concrete_columns.ConcreteColumn",
    },
}
"""By name, so that a frame loads only its own materials."""


def material_of(section: object) -> str:
    return (
        "steel"
        if isinstance(section, Profile)
        else "timber"
        if isinstance(section, TimberSection)
        else "concrete"
    )


def element_for(section: object, role: str) -> Callable[..., Supported]:
    package, name = _ELEMENTS[material_of(section)][role].split(".")
    found: Callable[..., Supported] = getattr(import_module(f"calc.elements.{package}"), name)
    return found


def arguments_for(
    bar: str, section: object, role: str, typed: Mapping[str, object], steel: object, materials: object
) -> dict[str, object]:
    """What was typed for it, after what the frame and its material tell."""
    material = material_of(section)
    if material == "timber":
        return dict(typed)
    key, value = ("steel", steel) if material == "steel" else ("materials", materials)
    if value is None and key not in typed:
        raise InputError(t(f"needs_{key}", bar=bar))
    if material == "steel":
        return {key: value, **typed}
    if role != "beam" and not {"bars", "links"} <= typed.keys():
        raise InputError(t("needs_bars", bar=bar))
    sizes = {} if typed.keys() & {"depth", "diameter"} else _rectangle(bar, section)
    return {key: value, **sizes, **typed}


def _rectangle(bar: str, section: object) -> dict[str, object]:
    """A plain rectangle is named by its sides, and they must give back its area and its inertia."""
    with trial():
        area = given("A", getattr(section, "A", None), kind=Area).si
        depth = sqrt(12 * given("I", getattr(section, "I_strong", None), kind=Inertia).si / area)
    sides = [round(100 * side, 1) for side in (area / depth, depth)]
    if str(getattr(section, "name", "")) != " × ".join(f"{side:.4g}" for side in sides).replace(".", ","):
        raise InputError(t("needs_sizes", bar=bar))
    return {"width": constant(sides[0], "cm"), "depth": constant(sides[1], "cm")}
