"""From a column's forces to the resultant at the base of its footing.

Columns: P is the downward load; H and C, by axis, are the horizontal force and the couple on the top face,
both positive when they move the resultant along that axis. A `g` marks the permanent part.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.analysis.forces import Forces
from calc.core.values import Value
from calc.elements.foundations.common import AXES, t, with_columns

if TYPE_CHECKING:
    from calc.elements.foundations.pad import PadFooting

_COMPONENTS = {"P": ("N", -1), "Hx": ("V_z", 1), "Cx": ("M_y", -1), "Hy": ("V_y", 1), "Cy": ("M_z", -1)}


def joined(parts: Sequence[Forces]) -> Forces:
    """The rows of several tables that have the same cases and columns."""
    columns = {name: np.concatenate([part.columns[name] for part in parts]) for name in parts[0].columns}
    return replace(parts[0], case=np.concatenate([part.case for part in parts]), columns=columns)


def on_top(footing: PadFooting, forces: Forces, permanent: int | None, signed: bool) -> tuple[Forces, bool]:
    """The loads on the top face, and whether their permanent part is known.

    Unless `signed`, a shear adds to its moment, and both act either way on an eccentric footing.
    """
    columns = {key: sign * forces.column(name) for key, (name, sign) in _COMPONENTS.items()}
    for key in _COMPONENTS:
        part = columns[f"{key}g"] = np.full(
            len(forces), 0.0 if permanent is None else columns[key][permanent]
        )
        if not signed and key != "P":
            sense = np.where(columns[key] < 0, -1.0, 1.0)
            columns[key], columns[f"{key}g"] = sense * columns[key], sense * part
    if footing.pedestal is not None:
        for key in ("x", "y", "xg", "yg"):
            columns[f"C{key}"] = columns[f"C{key}"] + columns[f"H{key}"] * footing.pedestal.si
    inputs = [*forces.inputs, *footing.geometry]
    rows = Forces(forces.cases, forces.case, columns, inputs, forces.source)
    for i, axis in enumerate(AXES):
        # With no offset, nothing says on which side a strap lies.
        is_lopsided = not signed if footing.offset(i) else footing.straps[i] is not None
        if is_lopsided:
            mirrored = {key: -column for key, column in rows.columns.items() if key[1:2] == axis}
            rows = joined([rows, with_columns(rows, **mirrored)])
    factors = [getattr(case, "factors", None) for case in forces.cases]
    all_variable = all(each is not None and not any(a.is_permanent for a in each) for each in factors)
    return rows, permanent is not None or all_variable


def at_base(footing: PadFooting, rows: Forces, weight_factor: Any = 1.0) -> Forces:
    """Adds the weight W, the load V and the moments M about the centre of the base.

    A strap takes its direction's moment, S, and presses on the footing with D.
    """
    P = rows.column("P")
    W = np.broadcast_to(weight_factor * footing.weight.si, P.shape)
    columns = {"W": W, "V": P + W}
    for i, axis in enumerate(AXES):
        e = footing.offset(i)
        M = P * e + rows.column(f"C{axis}") + rows.column(f"H{axis}") * footing.h.si
        if (span := footing.straps[i]) is not None:
            columns[f"S{axis}"] = M * (-1 if e < 0 else 1)
            columns[f"D{axis}"] = columns[f"S{axis}"] / (span.si - abs(e))
            columns["V"], M = columns["V"] + columns[f"D{axis}"], 0 * M
        columns[f"M{axis}"] = M
    return with_columns(rows, **columns)


def for_concrete(footing: PadFooting, rows: Forces, factor: Value, gammas_G: Sequence[Value]) -> Forces:
    """The design cases, with the weight at each of its factors, and the characteristic ones times γ_E."""
    gamma_E = float(factor.si)
    service = rows.situations("characteristic")
    scaled = with_columns(service, **{key: gamma_E * column for key, column in service.columns.items()})
    cases = [
        replace(case, name=t("times", factor=gamma_E, name=case.name), situation="persistent")
        if case.situation == "characteristic"
        else case
        for case in rows.cases
    ]
    parts = [at_base(footing, scaled, gamma_E), at_base(footing, rows.situations("accidental"))]
    parts += [at_base(footing, rows.situations("persistent"), gamma.si) for gamma in gammas_G]
    return replace(joined(parts), cases=cases, inputs=[*rows.inputs, factor, *gammas_G])
