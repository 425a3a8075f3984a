"""A rectangular group of bolts under centred shear and tension."""

from typing import Any

import numpy as np

from calc.analysis.forces import Forces, once
from calc.codes.cte_se_a.joints import bolts, tees
from calc.core.checks import not_checked
from calc.core.data import flag
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import minimum
from calc.core.kinds import Count, Positive
from calc.core.values import Value, given
from calc.elements.steel_joints import clauses
from calc.elements.steel_joints.bolt import graded
from calc.elements.steel_joints.common import (
    check_worst,
    has_shear,
    is_pulled,
    layout_table,
    leave_unchecked,
    read_forces,
    shear,
    size,
    step,
    t,
)
from calc.elements.steel_joints.figures import bolt_group
from calc.elements.steel_joints.joined import Joined
from calc.elements.steel_joints.minimum import check_third_of, member_strength


def _doubt_contact(cases: Forces, capacity: Expr) -> None:
    """A member's compression passes by contact through an end plate, and through the bolts in a lap."""
    pushed = np.minimum(cases.column("N"), 0.0)
    whole = np.hypot(pushed, np.hypot(cases.column("V_y"), cases.column("V_z")))
    if np.any((pushed < -1) & (whole > (capacity.si if has_shear(cases) else 0))):
        not_checked(t("check_compression"), t("contact_or_lap"), ref=bolts.RESISTANCE)


class BoltedJoint(Element):
    """`rows` follow one another along the shear, `pitch` apart; each has `columns` bolts, `gauge` apart."""

    def __init__(
        self,
        name: str,
        *,
        bolt: Any,
        grade: Any,
        thickness: Any,
        steel: object = None,
        end: Any,
        edge: Any,
        rows: Any = 1,
        columns: Any = 1,
        pitch: Any = None,
        gauge: Any = None,
        planes: Any = 1,
        forces: Any = None,
        shear: Any = None,
        tension: Any = None,
        prying: Any = True,
        member_resistance: Any = None,
        at: Any = None,
        bearing: object = False,
    ) -> None:
        super().__init__(name)
        with self:
            joined = Joined(read_forces(forces, V_z=shear, N=tension), at)
            self.steel, cases = joined.steel(steel), joined.cases
            self.bolt, grade = graded(bolt, grade, self.steel)
            self.rows = given("n_1", rows, t("rows"), kind=Positive[Count])
            self.columns = given("n_2", columns, t("columns"), kind=Positive[Count])
            self.count = step("n", self.rows * self.columns, "", "bolt_count")
            self.description = t(
                "bolted_is", count=int(self.count.si), size=self.bolt.size, grade=grade, steel=self.steel.name
            )
            self.thickness = size("t", thickness, "thinnest")
            self.spacing = {"e_1": size("e_1", end, "end"), "e_2": size("e_2", edge, "edge")}
            for symbol, count, raw, key in (
                ("p_1", self.rows, pitch, "pitch"),
                ("p_2", self.columns, gauge, "gauge"),
            ):
                if count.si > 1 and raw is None:
                    raise InputError(t("needs", argument=key))
                if count.si > 1:
                    self.spacing[symbol] = size(symbol, raw, key)
            member = member_strength(joined, member_resistance)
            self.show(bolt_group(self.name, self.rows, self.columns, self.spacing, self.bolt.d_0))
            with layout_table(self):
                fits = self.bolt.check_spacing(self.spacing, self.thickness)
            if fits:
                capacity = self._check(cases, planes, flag(prying))
                check_third_of(member, capacity)
                if joined.feed is not None and not flag(bearing):
                    _doubt_contact(cases, capacity)
            else:
                not_checked(t("check_strength"), t("bad_layout"), ref=bolts.SPACING)
            oblique = ["V_y"] if cases.has("V_z") else []
            leave_unchecked(cases, *oblique, "M_y", "M_z", "T")
            self.account(*clauses.of_bolts(cases, minimum=member is not None, prying=flag(prying)))
            joined.answer(self)

    def _check(self, cases: Forces, planes: Any, prying: bool) -> Expr:
        """Gives what the group carries: in shear, if it has any."""
        across = once(lambda row: step("F_v,Ed", shear(row) / self.count, "kN", "bolt_shear"))
        along = once(lambda row: step("F_t,Ed", row.tension / self.count, "kN", "bolt_tension"))
        capacities: list[Expr] = []
        if has_shear(cases):
            self.heading(t("shear"))
            cut, bearing = self._per_bolt(given("n_c", planes, t("planes"), kind=Positive[Count]))
            check_worst(cases, t("check_bolt_shear"), across, cut, bolts.RESISTANCE)
            check_worst(cases, t("check_bearing"), across, bearing, bolts.RESISTANCE)
            tearing = self._tearing()
            check_worst(cases, t("check_tearing"), shear, tearing, bolts.RESISTANCE)
            capacities = [self.count * cut, self.count * bearing, tearing]
        if is_pulled(cases):
            self.heading(t("tension"))
            pull = self.bolt.pull(self.thickness)
            check_worst(cases, t("check_bolt_tension"), along, pull, bolts.RESISTANCE)
            if has_shear(cases):
                self.bolt.check_interaction(cases, across, cut, along)
            if prying:
                not_checked(t("check_prying"), t("prying_unknown"), ref=tees.MINIMA)
            capacities = capacities or [self.count * pull]
        if not capacities:
            raise InputError(t("nothing_to_carry"))
        return minimum(capacities)

    def _per_bolt(self, planes: Value) -> tuple[Value, Value]:
        bolt, steel, pitch = self.bolt, self.steel, self.spacing.get("p_1")
        cut = bolts.shear_resistance(planes, bolt.f_ub, bolt.A_s, steel.gamma_M2)
        if pitch is not None and ((self.rows - 1) * pitch > 15 * bolt.d).holds:
            beta = bolts.long_joint_factor(step("L", (self.rows - 1) * pitch, "mm", "joint_length"), bolt.d)
            cut = step("F_vL,Rd", beta * cut, "kN", "long_joint")
        bearing = bolt.bearing(self.thickness, self.spacing["e_1"], pitch)
        if planes.si == 1 and self.rows.si == 1:
            limit = bolts.single_lap_bearing(steel.f_u, bolt.d, self.thickness, steel.gamma_M2)
            bearing = step("F_b1,Rd", minimum(bearing, limit), "kN", "single_lap")
        return cut, bearing

    def _tearing(self) -> Value:
        """Along one line of bolts and across the last row, then out to the side or back along a line."""
        spacing, steel = self.spacing, self.steel
        line: Expr = spacing["e_1"]
        if "p_1" in spacing:
            line = line + (self.rows - 1) * spacing["p_1"]
        line = step("L_v", line, "mm", "shear_line")
        across = [(self.columns - 1) * spacing["p_2"]] if "p_2" in spacing else []
        gross = step("L_d", sum(across, line + minimum(spacing["e_2"], line)), "mm", "tear_line")
        hole = self.bolt.d_0
        net_line = line - (self.rows - 0.5) * hole
        net = net_line + minimum(spacing["e_2"] - 0.5 * hole, net_line)
        if across:
            net = net + (self.columns - 1) * (spacing["p_2"] - hole)
        return bolts.tearing_resistance(
            *(self.thickness, gross, step("L_net", net, "mm", "net_tear_line")),
            *(steel.f_y(self.thickness), steel.f_u, steel.gamma_M0, steel.gamma_M2),
        )
