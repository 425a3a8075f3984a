"""Bending, with whatever axial force goes with it."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.analysis.stress_block import strength
from calc.core.checks import Check, check
from calc.core.expr import Constant, Expr
from calc.core.functions import constant, maximum, minimum, total
from calc.core.run import tentative
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.units import parse_unit
from calc.core.values import Value, define
from calc.elements.concrete.bending import Required, required_steel
from calc.elements.concrete.layout import Layout
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import OPPOSITE

SIGN = {"bottom": 1, "top": -1}
_DUST = 1.0  # N·m
_HALVINGS = 36


def stretching(forces: Forces, side: str) -> Any:
    """The rows whose moment puts that face in tension."""
    return SIGN[side] * forces.column("M_y") > _DUST


def may_crack(forces: Forces, side: str) -> bool:
    """Whether that face needs the least steel of a face in tension."""
    return bool(stretching(forces, side).any() or np.any(forces.column("N") > _DUST))


def all_stretched(layout: Layout, forces: Forces) -> Any:
    """The rows whose tension acts between the bars of the two faces, and so leaves no compressed zone."""
    shape, N, M = layout.shape, forces.column("N"), forces.column("M_y")
    inside = N > _DUST
    for side, face in layout.faces.items():
        inside &= SIGN[side] * M < N * (shape.to_centroid(side).si - face.r.si)
    return inside


class Flexure:
    """With the face `side` in tension."""

    def __init__(self, layout: Layout, side: str, forces: Forces) -> None:
        self.layout, self.side, self.forces = layout, side, forces
        self.m, self.shape, self.axial = layout.m, layout.shape, forces.has("N")
        self.face, self.other = layout.faces[side], layout.faces.get(OPPOSITE[side])
        self.b, self.h_f = self.shape.width_at(OPPOSITE[side]), self.shape.flanges.get(OPPOSITE[side])
        self.rows = forces.where(stretching(forces, side))
        self.doubly = False
        """Whether the opposite bars count in compression; `required` decides it."""

    def required(self) -> Required:
        """For the row that pulls hardest on the face."""
        rows, face = self.rows, self.face
        lever = face.d - self.shape.to_centroid(OPPOSITE[self.side])
        pull = abs(rows.column("M_y")) + rows.column("N") * (0.9 * face.d.si - lever.si)
        row = rows.row(int(np.argmax(pull >= pull.max() - 1e-11 * abs(pull.max()))))
        M, N = row.M_y, row.N if abs(row.number("N")) > 1 else None
        if N is not None:
            about = M - N * lever
            about = about if about.si >= 0 else maximum(about, constant(0, "kN·m"))
            M = define("M_s", about, shown_unit("kN·m"), t("moment_about_steel"))
        d_2 = self.other.r if self.other is not None and self.other.r.si < face.d.si else None
        needed = required_steel(self.m, M, self.b, face.d, d_2, b_w=self.shape.b_w, h_f=self.h_f, tension=N)
        self.doubly = needed.A_s2 is not None and self.other is not None and self.layout.links is not None
        return needed

    def _stresses(self, x: Expr, apply: Callable[..., Expr]) -> tuple[Expr, Expr, Expr | None]:
        """The concrete's force and the stress on each face. `apply` names them, or only evaluates them."""
        m = self.m
        if self.h_f is None or np.all(0.8 * x.si <= self.h_f.si):
            C = apply(strength.block_force, x, self.b, m.f_cd)
        else:
            C = apply(strength.flanged_force, x, self.b, self.shape.b_w, self.h_f, m.f_cd)
        sigma, sigma_2 = apply(strength.tension_stress, x, self.face.d, m.E_s, m.f_yd), None
        if self.other is not None and (self.doubly or (self.axial and np.any(x.si < self.other.r.si))):
            sigma_2 = apply(strength.compression_stress, x, self.other.r, m.E_s, m.f_yd)
            if not self.doubly and np.any(sigma_2.si > 0):  # bars that no link holds may pull, but not push
                sigma_2 = minimum(sigma_2, constant(0, "MPa"))
        return C, sigma, sigma_2

    def _neutral_axis(self, N: Value | None) -> Value:
        face, other, metre = self.face, self.other, parse_unit("m")
        tension = 0.0 if N is None else N.si
        low, high = 0 * tension + 1e-9, 0 * tension + face.d.si
        for _ in range(_HALVINGS):
            x = (low + high) / 2
            trying = Constant(x if np.ndim(x) else float(x), metre)
            C, sigma, sigma_2 = self._stresses(trying, lambda formula, *args: formula.body(*args))
            push = C.si + (0 if sigma_2 is None or other is None else other.A_s.si * sigma_2.si)
            deeper = push + tension < face.A_s.si * sigma.si
            low, high = np.where(deeper, x, low), np.where(deeper, high, x)
        inputs = [face.A_s, face.d, self.b, self.m.f_cd, self.m.f_yd, self.m.E_s]
        inputs += [] if self.h_f is None else [self.h_f, self.shape.b_w]
        inputs += [] if sigma_2 is None or other is None else [other.A_s, other.r]
        inputs += [] if N is None else [N]
        return solved("x", high, "cm", t("neutral_axis"), inputs, source=t("from_equilibrium"))

    def resistance(self, N: Value | None = None) -> Value:
        face, other = self.face, self.other
        x = self._neutral_axis(N)
        C, sigma, sigma_2 = self._stresses(x, lambda formula, *args: formula(*args))
        y_c = 0.4 * x
        if self.h_f is not None and np.any(0.8 * x.si > self.h_f.si):
            y_c = strength.flanged_depth(x, self.b, self.shape.b_w, self.h_f)
        # With no axial force any point serves; about the concrete's resultant the line is shortest.
        pivot = y_c if N is None else self.shape.to_centroid(OPPOSITE[self.side])
        terms = [face.A_s * sigma * (face.d - pivot)]
        if N is not None:
            terms.append(C * (pivot - y_c))
        if sigma_2 is not None and other is not None:
            terms.append(other.A_s * sigma_2 * (pivot - other.r))
        return define(
            face.symbol("M_Rd"),
            total(terms),
            shown_unit("kN·m"),
            t("moment_resisted"),
            ref=self.m.rules.refs["bending"],
        )

    def _judge(self, row: Row) -> Check:
        resisted = self.resistance(row.N if self.axial else None)
        return check(t(f"check_bending_{self.side}"), row.M_y <= resisted, ref=self.m.rules.refs["bending"])

    def check(self) -> Check | None:
        """None if nothing stretches the face."""
        rows, forces = self.rows, self.forces
        if np.any(forces.column("N") > 1):
            # A tension can overload this face though the moment stretches the other one, or neither.
            with tentative():
                resisted = self.resistance(forces.row().N).si
            hidden = (SIGN[self.side] * forces.column("M_y") > resisted) & ~stretching(forces, self.side)
            if np.any(hidden):
                rows = forces.where(hidden)
        return rows.check(self._judge) if len(rows) else None
