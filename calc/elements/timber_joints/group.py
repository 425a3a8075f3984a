"""A rectangular group of fasteners, and the force on the most loaded one."""

from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row, once
from calc.codes.cte_se_m.code import clause
from calc.core.errors import InputError, RangeError
from calc.core.expr import Expr
from calc.core.functions import acos, constant, cos, floor, maximum, minimum, sin, sqrt, total
from calc.core.kinds import Angle, Count, NonNegative, Positive
from calc.core.refs import MECHANICS
from calc.core.run import tentative
from calc.core.solved import solved
from calc.core.values import Value, given
from calc.elements.timber_joints.common import Search, size, step, t

RIGHT, FLAT = constant(90, "°"), constant(0, "°")
REVERSAL = clause("8.2.5")


def acute(symbol: str, raw: Any, key: str) -> Value:
    angle = given(symbol, raw, t(key), kind=NonNegative[Angle])
    if not (angle <= RIGHT).holds:
        raise RangeError(t("not_acute", argument=key))
    return angle


def with_reversal(forces: Forces) -> Forces | None:
    """8.2.5: where lasting loads reverse a force, each sense takes half of the other as well."""
    lasting = np.array([c.duration in ("permanent", "long", "medium") for c in forces.cases])[forces.case]
    changed = {}
    for name in ("N", "V_z", "M_y"):
        column = forces.column(name)
        most, least = column[lasting].max(initial=0), column[lasting].min(initial=0)
        if most > 1 and least < -1:
            changed[name] = column - lasting * 0.5 * np.where(column > 0, least, most)
    return replace(forces, columns={**forces.columns, **changed}, derive=None) if changed else None


class Group:
    """Rows run along the grain. `angle` lies between N and the grain, and is tried on either side."""

    def __init__(self, rows: Any, per_row: Any, spacing: Any, row_spacing: Any) -> None:
        self.per_row = given("n_1", per_row, t("per_row"), kind=Positive[Count])
        self.rows = given("n_2", rows, t("rows"), kind=Positive[Count])
        self.count = step("n", self.per_row * self.rows, "", "count")
        self.a_1 = size("a_1", spacing, "spacing") if self.per_row.si > 1 else None
        self.a_2 = size("a_2", row_spacing, "row_spacing") if self.rows.si > 1 else None
        self.resolved, self.on_fastener = once(self._resolve), once(self._share)
        self._polar = once(self._inertia)

    def load(self, forces: Forces, angle: Any) -> None:
        if angle is None and "x" not in forces.columns and (forces.has("N") or forces.has("V_z")):
            raise InputError(t("needs_angle"))
        self.forces, self.search = forces, Search(forces)
        self.angle: Expr = FLAT if angle is None else acute("theta", angle, "angle")
        self.oblique = (self.angle > FLAT).holds and (self.angle < RIGHT).holds
        self.signs = (1, -1) if self.oblique and forces.has("N") and forces.has("V_z") else (1,)
        self.turns = forces.has("M_y") and self.count.si > 1
        self.sheared = self.turns or forces.has("N") or forces.has("V_z")

    def extent(self, along: bool) -> Expr | None:
        count, pitch = (self.per_row, self.a_1) if along else (self.rows, self.a_2)
        return None if pitch is None else (count - 1) * pitch

    def _inertia(self) -> Value:
        pairs = ((self.per_row, self.a_1), (self.rows, self.a_2))
        squares = total([(n**2 - 1) * a**2 for n, a in pairs if a is not None])
        return step("I_p", self.count * squares / 12, "cm2", "polar", MECHANICS)

    def _resolve(self, row: Row, sign: int) -> tuple[Expr | None, Expr | None]:
        """The force along the grain and across it; None for one that no case has."""
        N, V = (row.size(name) if self.forces.has(name) else None for name in ("N", "V_z"))
        if not self.oblique:
            return (V, N) if self.angle.si else (N, V)
        c, s = cos(self.angle), sin(self.angle)
        if N is not None and V is not None:
            parts = (N * c + V * s, abs(N * s - V * c)) if sign > 0 else (abs(N * c - V * s), N * s + V * c)
        elif N is not None:
            parts = (N * c, N * s)
        elif V is not None:
            parts = (V * s, V * c)
        else:
            return None, None
        return step("F_0,Ed", parts[0], "kN", "along"), step("F_90,Ed", parts[1], "kN", "across")

    def _share(self, row: Row, sign: int) -> tuple[Value, Expr]:
        """The force on a corner fastener, and its angle to the grain."""
        shares: list[Expr | None] = []
        for force, arm in zip(self.resolved(row, sign), (self.extent(False), self.extent(True)), strict=True):
            terms = [] if force is None else [force / self.count]
            if self.turns and arm is not None:
                terms.append(row.M_y * arm / (2 * self._polar()))
            shares.append(total(terms) if terms else None)
        along, across = shares
        if along is None or across is None:
            only = across if along is None else along
            assert only is not None
            return step("F_v,Ed", only, "kN", "on_fastener", MECHANICS), RIGHT if along is None else FLAT
        along = step("F_v,0", along, "kN", "fastener_along", MECHANICS)
        across = step("F_v,90", across, "kN", "fastener_across", MECHANICS)
        force = step("F_v,Ed", sqrt(along**2 + across**2), "kN", "on_fastener", MECHANICS)
        # A case with no force has no direction.
        cosine = (
            along / force if np.all(force.si > 0) else minimum(1, along / maximum(force, constant(1, "N")))
        )
        return force, step("alpha", acos(cosine), "°", "alpha")

    def angles(self) -> tuple[Expr, Expr]:
        """The flattest and the steepest angle to the grain at which any fastener is loaded."""
        if self.turns or not self.sheared:
            return FLAT, RIGHT
        with tentative():
            found = [self.on_fastener(self.forces.row(), sign) for sign in self.signs]
        if found[0][1] is FLAT or found[0][1] is RIGHT:
            return found[0][1], found[0][1]
        loaded = np.concatenate([alpha.si[force.si > 0] for force, alpha in found])
        inputs = [*self.forces.inputs, *([self.angle] if isinstance(self.angle, Value) else [])]
        return (
            solved("alpha_min", loaded.min(), "°", t("flattest"), inputs, source=t("all_cases")),
            solved("alpha_max", loaded.max(), "°", t("steepest"), inputs, source=t("all_cases")),
        )

    def splitting_force(self, row: Row, sign: int, crossed: bool) -> Expr | None:
        """The shear that crosses the grain inside the group, in a piece along the rows or square to them."""
        force = self.resolved(row, sign)[not crossed]
        terms = [] if force is None else [force]
        n, pitch, lines = (
            (self.rows, self.a_2, self.per_row) if crossed else (self.per_row, self.a_1, self.rows)
        )
        if self.turns and pitch is not None:
            terms.append(row.M_y * lines * floor(n**2 / 4) * pitch / (2 * self._polar()))
        return total(terms) if terms else None
