"""A round concrete section as a frame needs it."""

from typing import Any

from calc.core.functions import constant, pi
from calc.core.kinds import Length, Positive
from calc.core.systems import shown_unit
from calc.core.values import define, given
from calc.elements.concrete.materials import ConcreteMaterials, unit_weight
from calc.elements.concrete_columns.layout import t
from calc.elements.structure import Section


def round_section(materials: ConcreteMaterials, *, diameter: Any) -> Section:
    """Uncracked, and with its own weight. `calc.elements.concrete.gross_section` gives a rectangle."""
    D = given("D", diameter, t("diameter"), kind=Positive[Length])
    area = define("A_c", pi * D**2 / 4, "cm2", t("area"))
    return Section(
        name=t("circle", D=constant(round(D.si * 100, 1), "cm")),
        A=area,
        I_strong=define("I_c", pi * D**4 / 64, "cm4", t("inertia")),
        E=materials.E_cm,
        weight=define("g_p", unit_weight() * area, shown_unit("kN/m"), t("own_weight")),
    )
