"""A footing's depth, and the amounts, diameters, spacings and anchorage of its bars."""

from __future__ import annotations

from contextlib import nullcontext
from typing import Any

import numpy as np

from calc.analysis.forces import Row
from calc.catalog.rebar import Bars
from calc.codes.ce.footings import pads as ce
from calc.codes.ehe08.footings import pads as ehe
from calc.core.checks import Check, check
from calc.core.expr import Expr
from calc.core.functions import constant
from calc.core.values import define, given
from calc.elements.concrete.tables import repeated
from calc.elements.concrete_details import check_cover
from calc.elements.concrete_details.anchorage import anchorage_length
from calc.elements.foundations.actions import joined
from calc.elements.foundations.common import POSITIONS, PRACTICE, result, t, with_columns
from calc.elements.foundations.strength import SIDES, Layer, Strength

CLOSEST_SPACING = constant(10, "cm")
LEG_DIAMETERS = 10


def check_detailing(strength: Strength, starters: Bars | None) -> None:
    footing, m, layers = strength.footing, strength.m, list(strength.layers.values())
    check(t("check_depth"), footing.h >= ehe.LEAST_DEPTH, ref=ehe.DEPTH if m.is_ehe else PRACTICE)
    if starters is not None:
        room = footing.h - footing.cover - footing.bottom[0].phi - footing.bottom[1].phi
        length = anchorage_length(m, starters.phi)
        check(t("check_starters"), length <= define("l_disp", room, "mm", t("available")))
    for layer in layers:
        _check_amount(strength, layer)
    bars = [layer.bars for layer in layers]
    check_cover(m, given("phi_max", max(bars, key=lambda mat: mat.largest).phi, t("thickest")))
    thinnest = given("phi_min", min(bars, key=lambda mat: mat.largest).phi, t("thinnest"))
    check(t("check_diameter"), thinnest >= ce.LEAST_DIAMETER, ref=ehe.BARS if m.is_ehe else ce.GENERAL)
    closest, *_, widest = (mat.s for mat in sorted(bars, key=lambda mat: mat.spacing or 0))
    limit = m.rules.detailing.bar_spacing(footing.h)
    check(
        t("check_widest"), given("s", widest, t("widest")) <= limit, ref=ehe.BARS if m.is_ehe else limit.ref
    )
    check(t("check_closest"), given("s'", closest, t("closest")) >= CLOSEST_SPACING, ref=PRACTICE)
    if footing.leg.si:
        thickest = max(bars, key=lambda mat: mat.largest).phi
        check(t("check_leg"), footing.leg >= LEG_DIAMETERS * thickest, ref=PRACTICE)
        check(t("check_leg_fits"), footing.leg <= footing.h - 2 * footing.cover, ref=PRACTICE)


def check_anchorages(strength: Strength) -> bool:
    """Returns whether any bars run into an overhang, where they are anchored."""
    stretched = [layer for layer in strength.layers.values() if layer.needed is not None]
    if stretched:
        strength.footing.heading(t("anchorage"))
    for layer in stretched:
        caption = t("as_other_layer", name=strength.footing.name, layer=layer.name)
        with nullcontext() if layer is stretched[0] else repeated(strength.footing, caption):
            _check_anchorage(strength, layer)
    footing = strength.footing
    return any(
        footing.overhang(layer.axis, side) >= 2 * footing.cover.si for layer in stretched for side in SIDES
    )


def _check_amount(strength: Strength, layer: Layer) -> None:
    m, h, width = strength.m, strength.footing.h, strength.footing.sides[1 - layer.axis]
    if m.is_ehe:
        # A footing takes half of a slab's ratio, which is for its two faces together.
        ratio = m.rules.detailing.GEOMETRIC_RATIOS.entry("rho", member="slab", f_yk=m.f_yk)
        least = define("rho_min", ratio / 2, "", t("least_ratio"), ref=ehe.RATIO)
        rho = define("rho", layer.area / (width * h), "", t("ratio"))
        check(t("check_ratio", layer=layer.name), rho >= least, ref=ehe.RATIO)
    if layer.needed is not None or (layer.face == "bottom" and not m.is_ehe):
        least = m.rules.minimum_steel(width * h**2 / 6, h, width * h)
        if m.is_ehe:
            least = ehe.reduced_minimum(layer.needed, least)
        check(t("check_minimum", layer=layer.name), layer.area >= least, ref=least.ref)


def _check_anchorage(strength: Strength, layer: Layer) -> None:
    """The force that an inclined crack leaves in the bars, from h/2 off the edge up to the column."""
    footing, m, axis = strength.footing, strength.m, layer.axis
    code: Any = ehe if m.is_ehe else ce
    tables = []
    for side in SIDES:
        if footing.overhang(axis, side) < 2 * footing.cover.si:
            continue
        reach = strength.overhangs.reach(axis, side)
        farthest = reach - strength.reference(axis)
        for x in np.unique(np.linspace(min(footing.h.si / 2, farthest), farthest, 4)).tolist():
            R, M = strength.overhangs.beyond(axis, side, reach - x)
            moment = np.maximum(layer.sign * (M + R * (farthest - x)), 0.0)
            tables.append(with_columns(strength.rows, M=moment, x_a=np.full(len(R), x)))
    if not tables:
        return

    def judge(row: Row) -> Check:
        force = code.tie_force(result(row, "M", "M_a", "kN·m", t("anchored_moment")), layer.d)
        stress = define("sigma_sd", force / layer.area, "MPa", t("bar_stress"))
        length = anchorage_length(m, layer.bars.phi, POSITIONS[layer.face], stress=stress)
        room: Expr = result(row, "x_a", "x_a", "m", t("anchored_from")) - footing.cover
        room = define("l_disp", room + footing.leg if footing.leg.si else room, "mm", t("available"))
        return check(t("check_anchorage", layer=layer.name), length <= room)

    joined(tables).check(judge)
