"""A column's concrete section as an analysis needs it."""

from typing import Any

from calc.catalog.rebar import read_diameter
from calc.core.functions import constant, pi
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define
from calc.elements.concrete.materials import ConcreteMaterials, unit_weight
from calc.elements.concrete_columns.layout import Layout, t
from calc.elements.structure import Section


def round_section(materials: ConcreteMaterials, *, diameter: Any) -> Section:
    """Uncracked, and with its own weight. `calc.elements.concrete.gross_section` gives a rectangle."""
    D = read_diameter("D", diameter, t("diameter"))
    return _circle(materials, D, define("A_c", pi * D**2 / 4, "cm2", t("area")))


def section_of(layout: Layout, materials: ConcreteMaterials) -> Section:
    if layout.round:
        return _circle(materials, layout.h, layout.area)
    b, h = layout.b, layout.h
    strong = define("I_y", b * h**3 / 12, "cm4", t("inertia"))
    weak = define("I_z", h * b**3 / 12, "cm4", t("inertia"))
    name = f"{b.si * 100:.4g} × {h.si * 100:.4g}".replace(".", ",")
    return _section(materials, name, layout.area, strong, weak)


def _circle(materials: ConcreteMaterials, D: Value, area: Value) -> Section:
    inertia = define("I_c", pi * D**4 / 64, "cm4", t("inertia"))
    return _section(materials, t("circle", D=constant(round(D.si * 100, 1), "cm")), area, inertia, inertia)


def _section(materials: ConcreteMaterials, name: Words, area: Value, strong: Value, weak: Value) -> Section:
    weight = define("g_p", unit_weight() * area, shown_unit("kN/m"), t("own_weight"))
    return Section(name=name, A=area, I_strong=strong, I_weak=weak, E=materials.E_cm, weight=weight)
