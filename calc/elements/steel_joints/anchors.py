"""The anchors of a base plate: what they are, and how they are held in the concrete."""

import re
from collections.abc import Callable
from typing import Any

from calc.analysis.forces import Forces, Row
from calc.codes.ce.anchorage import bond, strengths
from calc.codes.cte_se_a.joints import bolts
from calc.codes.cte_se_a.joints.clauses import PRACTICE
from calc.codes.cte_se_a.materials import Steel
from calc.core.checks import Check, check
from calc.core.data import choice, located
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, minimum, pi
from calc.core.refs import MECHANICS
from calc.core.values import Value, given
from calc.elements.steel_joints.bolt import GRADES, SIZES, Bolt
from calc.elements.steel_joints.common import check_worst, step, t

_BARS = {row["grade"]: row["grade"] for row in strengths.BARS.rows}
_THREADS = {10: "M10", 12: "M12", 14: "M14", 16: "M16", 20: "M20", 25: "M24", 32: "M30", 40: "M36"}


class Anchors:
    """`4Ø20` of reinforcing steel with a threaded end, or `4M20` of a bolt class: by default, the weakest."""

    def __init__(self, raw: Any, grade: Any, steel: Steel) -> None:
        found = re.fullmatch(r"(\d+)\s*[ØøΦφ∅⌀Mm]\s*(\d+)", str(raw).strip())
        metric = found is not None and "m" in found[0].lower()
        self.assumed = metric and grade is None
        if grade is None:
            grade = "4.6" if metric else "B 500 S"
        self.grade = choice(grade, _BARS | GRADES, t("anchor_steel"))
        self.ribbed = self.grade in _BARS
        threads = _THREADS if self.ribbed else {int(name[1:]): name for name in SIZES}
        with located(raw):
            if metric and self.ribbed:
                raise InputError(t("rod_or_bar", text=str(raw), grade=self.grade))
            if not found or int(found[1]) % 2 or int(found[1]) < 4 or int(found[2]) not in threads:
                raise InputError(t("bad_anchors", text=str(raw), sizes=list(map(str, threads))))
        self.name = f"{found[1]}{'Ø' if self.ribbed else 'M'}{found[2]}"
        self.count = given("n", constant(int(found[1])), t("anchor_count"))
        self.diameter = given("phi", constant(int(found[2]), "mm"), t("anchor_diameter"))
        if self.ribbed:
            self.f_y, f_u = strengths.BARS.row("f_yk", "f_s", grade=self.grade)
        else:
            self.f_y, f_u = bolts.GRADES.row("f_yb", "f_ub", grade=self.grade)
        self.bolt = Bolt(threads[int(found[2])], f_u, steel)

    def check_bond(
        self,
        row: Row,
        pull: Callable[[Row], Value] | None,
        length: Value,
        concrete: tuple[Value, Value],
        cover: Expr | None,
    ) -> None:
        """`row` pulls the most. `concrete` is f_ck and γ_c. `cover` is the c_d of a hook, if any."""
        phi, (f_ck, gamma_c) = self.diameter, concrete
        if pull is None:
            check(t("check_anchorage"), bond.least_length(phi) <= length)
            return
        counted = (
            f_ck if f_ck.si <= 50e6 else step("f_ck,b", minimum(f_ck, constant(50, "MPa")), "MPa", "f_ckb")
        )
        f_ctd = strengths.design_tensile_strength(strengths.mean_tensile_strength(counted), gamma_c)
        f_bd = bond.bond_strength(
            given("eta_1", constant(1), t("good_bond")), bond.diameter_factor(phi), f_ctd
        )
        alpha = constant(1) if cover is None else bond.hook_factor(step("c_d", cover, "mm", "cover"), phi)

        def judge(_: Row) -> Check:
            stress = step("sigma_sd", pull(row) / (pi * phi**2 / 4), "MPa", "anchor_stress", MECHANICS)
            needed = bond.tension_length(alpha, bond.basic_length(phi, stress, f_bd), phi)
            return check(t("check_anchorage"), needed <= length)

        # The steps already printed are those of `row` itself; its copy only names the case.
        row.forces.where([row.index]).check(judge)

    def check_customary(self, cases: Forces, plan: Expr, length: Value, f_ck: Value) -> None:
        area = step("A_a", self.count * pi * self.diameter**2 / 4, "mm2", "anchor_area")
        f_yd = self.f_y / strengths.bar_factor()
        check_worst(
            *(cases, t("check_mechanical")),
            lambda row: step("A_min", 0.1 * row.compression / f_yd, "mm2", "mechanical_area", PRACTICE),
            *(area, PRACTICE),
        )
        least = step("A_geo", 0.004 * plan, "mm2", "geometric_area", PRACTICE)
        check(t("check_geometric"), least <= area)
        if self.ribbed:
            factor = bond.BOND_FACTORS.lookup("m", f_yk=self.f_y, f_ck=f_ck)
            check(
                t("check_full_anchorage"),
                bond.certified_bond_length(factor, self.diameter, self.f_y) <= length,
            )
