"""One bolt, and the rules for where its holes go."""

from collections.abc import Callable, Mapping
from functools import cached_property

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_a.joints import bolts
from calc.codes.cte_se_a.materials import Steel
from calc.core.checks import check
from calc.core.data import choice
from calc.core.functions import minimum
from calc.core.values import Value
from calc.elements.steel_joints.common import step, t

SIZES = {row["size"]: row["size"] for row in bolts.SIZES.rows}
GRADES = {row["grade"]: row["grade"] for row in bolts.GRADES.rows}


class Bolt:
    """Shear is taken to cross the thread. `steel` is that of the plates."""

    def __init__(self, size: object, f_ub: Value, steel: Steel) -> None:
        self.size, self.f_ub, self.steel = choice(size, SIZES, t("bolt_size")), f_ub, steel
        self.d, self.d_0, self.A_s, self.d_m = bolts.SIZES.row("d", "d_0", "A_s", "d_m", size=self.size)

    @cached_property
    def tension(self) -> Value:
        return bolts.tension_resistance(self.f_ub, self.A_s, self.steel.gamma_M2)

    def pull(self, thickness: Value) -> Value:
        """The lesser of breaking and of punching through a plate."""
        punching = bolts.punching_resistance(self.d_m, thickness, self.steel.f_u, self.steel.gamma_M2)
        return step("F_tp,Rd", minimum(self.tension, punching), "kN", "pull", bolts.RESISTANCE)

    def bearing(self, thickness: Value, edge: Value, pitch: Value | None) -> Value:
        alpha = bolts.end_bearing_factor(edge, self.d_0, self.f_ub, self.steel.f_u)
        if pitch is not None:
            alpha = bolts.inner_bearing_factor(alpha, pitch, self.d_0)
        return bolts.bearing_resistance(alpha, self.steel.f_u, self.d, thickness, self.steel.gamma_M2)

    def check_interaction(
        self, cases: Forces, shear: Callable[[Row], Value], cut: Value, pull: Callable[[Row], Value]
    ) -> None:
        """`shear` and `pull` give the forces on this bolt, and `cut` is its resistance to shear."""
        name = t("check_interaction")
        cases.check(lambda row: check(name, bolts.interaction(shear(row), cut, pull(row), self.tension) <= 1))

    def check_spacing(self, distances: Mapping[str, Value], thickness: Value | None = None) -> bool:
        """By their names in 8.5.1; the maxima need `thickness`. Says whether the minima hold."""
        least = [
            check(t(f"check_least_{name}"), value >= bolts.LEAST_SPACING[name] * self.d_0, ref=bolts.SPACING)
            for name, value in distances.items()
        ]
        limits = {"e": bolts.greatest_edge, "p": bolts.greatest_pitch}
        for letter, limit in limits.items():
            alike = [value for name, value in distances.items() if name[0] == letter]
            if alike and thickness is not None:
                widest = max(alike, key=lambda value: value.si)
                check(t(f"check_greatest_{letter}"), widest <= limit(thickness), ref=bolts.SPACING)
        return all(made.verdict.acceptable for made in least)


def graded(size: object, grade: object, steel: Steel) -> tuple[Bolt, str]:
    name = choice(grade, GRADES, t("bolt_grade"))
    return Bolt(size, bolts.GRADES.lookup("f_ub", grade=name), steel), name
