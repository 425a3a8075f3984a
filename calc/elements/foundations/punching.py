"""Crushing at the column's perimeter, and punching on the perimeters that fit in the footing."""

from __future__ import annotations

from itertools import product
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.ce.footings.pads import ON_ROCK, SPLITTING_PRESSURE, local_resistance
from calc.codes.ce.punching import eccentricity
from calc.codes.ce.punching import resistance as ce
from calc.core.checks import Check, check, not_applicable, not_checked
from calc.core.expr import Expr
from calc.core.functions import constant, maximum, total
from calc.core.solved import solved
from calc.core.values import define
from calc.elements.concrete_details.eccentricity import rectangle_factor
from calc.elements.concrete_details.loaded_area import LoadedArea
from calc.elements.concrete_details.punching_rules import crushing_strength, punching_rules, punching_strength
from calc.elements.foundations import contact
from calc.elements.foundations.actions import joined
from calc.elements.foundations.common import AXES, DUST, result, t, with_columns
from calc.elements.foundations.ground import planes
from calc.elements.foundations.strength import SIDES, Strength

if TYPE_CHECKING:
    from calc.elements.foundations.pad import PadFooting

_POSITIONS = ("interior", "edge", "corner")
_FLUSH = 0.15
"""In metres. With less overhang than this, a face of the column is on the edge."""


def _cut(footing: PadFooting, distance: float) -> list[int]:
    """For each axis, on how many sides the edge is nearer to the column than `distance`."""
    return [sum(footing.overhang(axis, side) < distance for side in SIDES) for axis in (0, 1)]


def _eccentricity(row: Row, axis: str, load: Expr) -> Expr:
    size = abs(row.number(f"C{axis}"))
    moment = row.value(f"C{axis}", f"M_Ed,{axis}", size, "kN·m", t("column_moment"))
    return define(f"e_{axis}", moment / load, "m", t("load_eccentricity", axis=axis))


def _footing_beta(footing: PadFooting, row: Row, load: Expr, u: Expr, edges: int) -> Expr:
    """Expression (6.51), which is for one moment: the terms of two, and that of a free edge, add up."""
    base = eccentricity.USUAL_FACTORS.lookup("beta", position=_POSITIONS[edges]) if edges else constant(1)
    terms = []
    for i, axis in enumerate(AXES):
        if row.forces.has(f"C{axis}"):
            k = eccentricity.MOMENT_SHARES.lookup("k", ratio=footing.column[i] / footing.column[1 - i])
            W = result(row, f"W_u{axis}", f"W_u,{axis}", "m2", t("perimeter_modulus", axis=axis))
            e = _eccentricity(row, axis, load)
            terms.append(eccentricity.footing_moment_term(k, e, u, W, symbol=f"Delta_beta_{axis}"))
    if not terms:
        return base
    return define("beta", total([base, *terms]), "", t("footing_beta"), ref=terms[0].ref)


def _modulus(along: float, across: float, a: float, ends: int, flanks: int) -> float:
    """∫|e|·dl about the centroid of a perimeter that keeps 1 or 2 of its `ends` and of its `flanks`."""
    steps = (np.arange(200) + 0.5) / 200
    parts = [((steps - 0.5) * along, flanks * along)]
    for side in SIDES[:ends]:
        parts.append((np.full(len(steps), side * (along / 2 + a)), across))
        parts.append((side * (along / 2 + a * np.sin(steps * np.pi / 2)), flanks * np.pi * a / 2))
    places, lengths = np.array([x for x, _ in parts]), np.array([length for _, length in parts])
    centroid = places.mean(axis=1) @ lengths / lengths.sum()
    return float(abs(places - centroid).mean(axis=1) @ lengths)


def _beta(footing: PadFooting, row: Row, load: Expr, d: Expr, edges: int) -> Expr:
    """For the column's moments, on the perimeter at 2·d from its faces."""
    factors: list[Expr] = []
    if edges:
        factors.append(eccentricity.USUAL_FACTORS.lookup("beta", position=_POSITIONS[edges]))
    if row.forces.has("Cx") or row.forces.has("Cy"):
        e_x, e_y = (_eccentricity(row, axis, load) if row.forces.has(f"C{axis}") else None for axis in AXES)
        factors.append(rectangle_factor(LoadedArea(*footing.column), e_x, e_y, d))
    return maximum(factors) if len(factors) > 1 else factors[0] if factors else constant(1)


def bears_hard(footing: PadFooting) -> bool:
    """Whether the column presses with more than f_cd, so that the footing needs its confinement."""
    area = footing.column[0].si * footing.column[1].si
    return bool(footing.design.column("P").max() > area * footing.materials.f_cd.si)


def splits(footing: PadFooting) -> bool:
    area = footing.sides[0].si * footing.sides[1].si
    return bool(footing.design.column("V").max() > area * SPLITTING_PRESSURE.si)


def _check_local(footing: PadFooting, rows: Forces) -> None:
    """The load spreads to a like and concentric area, within the footing and within its depth."""
    spreads = [
        1 + min(footing.h.si, *(2 * footing.overhang(axis, side) for side in SIDES)) / footing.column[axis].si
        for axis in (0, 1)
    ]
    loaded = define("A_c0", footing.column[0] * footing.column[1], "cm2", t("loaded_area"))
    spread = solved("A_c1", min(spreads) ** 2 * loaded.si, "cm2", t("spread_area"), footing.geometry)
    limit = local_resistance(loaded, spread, footing.materials.f_cd)
    rows.check(lambda row: check(t("check_local"), result(row, "P", "N_Ed", "kN", t("column_load")) <= limit))


def check_punching(strength: Strength) -> None:
    footing, m, d = strength.footing, strength.m, strength.d
    code = punching_rules(m)
    rows = strength.rows.where(strength.rows.column("P") > DUST)
    if not len(rows):
        not_applicable(t("check_crushing"), t("no_compression"), ref=code.FACE)
        return
    cut = _cut(footing, _FLUSH)
    edges = sum(count > 0 for count in cut)
    c_1, c_2 = footing.column if cut[0] else footing.column[::-1]
    u_0 = LoadedArea(c_1, c_2, _POSITIONS[edges]).face(d, code.FACE if m.is_ehe else None)
    limit = crushing_strength(m)

    def crushing(row: Row) -> Check:
        load = result(row, "P", "N_Ed", "kN", t("column_load"))
        stress = code.stress(_beta(footing, row, load, d, edges), load, u_0, d)
        return check(t("check_crushing"), stress <= limit, ref=code.FACE)

    rows.check(crushing)
    if bears_hard(footing):
        _check_local(footing, rows)
    if splits(footing):
        not_checked(t("check_splitting"), t("splitting"), ref=ON_ROCK)
    if not (m.is_ehe and footing.is_rigid):
        _check_perimeters(strength, rows, code)


def _inside(footing: PadFooting, a: float) -> tuple[float, float, float]:
    """The area within the perimeter, which runs straight to an edge that cuts it, and its centroid."""
    strips = []  # By axis: the width, the middle and the side of the core, and of each band round it.
    for i in (0, 1):
        faces = {side: footing.offset(i) + side * footing.column[i].si / 2 for side in SIDES}
        closed = [side for side in SIDES if footing.overhang(i, side) >= a]
        low, high = sorted(faces[s] if s in closed else s * footing.sides[i].si / 2 for s in SIDES)
        strips.append([(high - low, (low + high) / 2, 0), *((a, faces[s] + s * a / 2, s) for s in closed)])
    parts, inwards = [], a / 2 - 4 * a / (3 * np.pi)
    for (b, x, s_x), (h, y, s_y) in product(*strips):
        is_corner = s_x and s_y
        parts.append((np.pi * a**2 / 4, x - s_x * inwards, y - s_y * inwards) if is_corner else (b * h, x, y))
    areas, xs, ys = np.array(parts).T
    return float(areas.sum()), float(np.average(xs, weights=areas)), float(np.average(ys, weights=areas))


def _perimeter(footing: PadFooting, rows: Forces, found: list[contact.Plane], a: float) -> Forces | None:
    """None if it reaches two opposite edges, since the footing then works as a beam."""
    cut = _cut(footing, a)
    if max(cut) == 2:
        return None
    (c_x, c_y), (side_x, side_y) = ([value.si for value in pair] for pair in (footing.column, footing.sides))
    u = (2 - cut[0]) * c_y + (2 - cut[1]) * c_x + (2 - cut[0]) * (2 - cut[1]) * np.pi * a / 2
    area, x, y = _inside(footing, a)
    # The pressure is convex, so its mean inside the perimeter is at least its value at the centroid.
    under = np.array([max(p0 + px * x / side_x + py * y / side_y, 0.0) for p0, px, py in found])
    net = np.maximum(rows.column("V") * under - rows.column("W"), 0.0) / (side_x * side_y)
    # The reaction inside balances the straps' push first, and only what is left relieves the column's load.
    relief = net * area - sum(rows.column(f"D{axis}").clip(min=0) for axis in AXES)
    load = np.maximum(rows.column("P") - np.maximum(relief, 0.0), DUST)
    same = np.ones(len(rows))
    moduli = {
        "W_ux": _modulus(c_x, c_y, a, 2 - cut[0], 2 - cut[1]) * same,
        "W_uy": _modulus(c_y, c_x, a, 2 - cut[1], 2 - cut[0]) * same,
    }
    return with_columns(rows, F=load, a=a * same, u=u * same, edges=sum(cut) * same, **moduli)


def _check_perimeters(strength: Strength, rows: Forces, code: Any) -> None:
    footing, m, d = strength.footing, strength.m, strength.d
    found = planes(footing, rows)
    depths = [2.0] if m.is_ehe else np.arange(0.25, 2.01, 0.125).tolist()
    tables = [_perimeter(footing, rows, found, share * d.si) for share in depths]
    if not (fitting := [table for table in tables if table is not None]):
        not_applicable(t("check_punching"), t("no_perimeter"), ref=code.PLAIN)
        return
    ratios = [
        define(
            f"rho_{axis}",
            strength.layers["bottom", i].area / (footing.sides[1 - i] * d),
            "",
            t("depth_ratio", axis=axis),
        )
        for i, axis in enumerate(AXES)
    ]
    v_c = punching_strength(m, d, *ratios)
    edges = int(max(table.column("edges")[0] for table in fitting))

    def judge(row: Row) -> Check:
        a = result(row, "a", "a_p", "m", t("perimeter_distance"))
        load, u = (
            result(row, "F", "V_Ed,red", "kN", t("net_load")),
            result(row, "u", "u", "m", t("perimeter")),
        )
        beta = (
            _beta(footing, row, load, d, edges) if m.is_ehe else _footing_beta(footing, row, load, u, edges)
        )
        stress = code.stress(beta, load, u, d)
        return check(t("check_punching"), stress <= (v_c if m.is_ehe else ce.near_strength(v_c, d, a)))

    joined(fitting).check(judge)
