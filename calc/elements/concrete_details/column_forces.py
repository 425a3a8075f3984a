"""A slab that is punched by the foot of a column, or by a support, in several cases."""

from __future__ import annotations

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.core.checks import not_checked
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.run import tentative
from calc.core.values import Value
from calc.elements.concrete_details.common import t
from calc.elements.concrete_details.eccentricity import moment_factor
from calc.elements.concrete_details.foot import DUST, standing_section
from calc.elements.concrete_details.loaded_area import LoadedArea
from calc.elements.concrete_details.outline import check_typed_sides, outline


def loaded_area(forces: Forces, c_1: object, c_2: object, diameter: object, position: object) -> LoadedArea:
    """As typed, or else the section of the column that the forces come from, with its depth along c_1."""
    model = outline(standing_section(forces))
    if model is None or any(raw is not None for raw in (c_1, c_2, diameter)):
        area = LoadedArea(c_1, c_2, position, diameter=diameter)
        if model is not None:
            check_typed_sides(model, [area.c_1, area.c_2], t("or_capital"), is_round=area.circular)
        return area
    if model.is_round:
        return LoadedArea(position=position, diameter=model.depth)
    return LoadedArea(model.depth, model.width, position)


def governing_row(forces: Forces, area: LoadedArea, d: Expr, u_1: Value, by_moments: bool) -> Row:
    """The design case with the largest β·V. What punching does not cover is reported."""
    design = forces.situations("persistent", "accidental")
    N = design.column("N")
    if not (N < -DUST).any():
        raise InputError(t("no_design_compression"))
    if (N > DUST).any():
        not_checked(t("check_reversed"), t("reversed_load"))
    if design.has("T"):
        not_checked(t("check_torque"), t("torque"))
    design = design.where(N < -DUST)
    demand = -design.column("N")
    if by_moments:
        with tentative():
            rows = [design.row(i) for i in range(len(design))]
            demand = demand * [moment_factor(area, r.compression, r.M_y, r.M_z, d, u_1).si for r in rows]
    return design.row(int(np.argmax(demand)))
