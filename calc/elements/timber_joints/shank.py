"""A fastener as a joint reads it."""

from typing import Any

from calc.codes.cte_se_a.joints import bolts
from calc.codes.cte_se_m.joints import fasteners as rules
from calc.codes.cte_se_m.materials import Timber
from calc.core.data import choice, flag
from calc.core.errors import InputError, RangeError
from calc.core.functions import constant
from calc.core.kinds import Positive, Stress
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.steel_joints.bolt import GRADES, SIZES
from calc.elements.timber_joints.common import size, step, t
from calc.elements.timber_joints.fasteners import Bolt, Nail, Screw


class Shank:
    """The values of a fastener. `d` sets the spacings, and `d_ef` the lateral capacity."""

    def __init__(self, spec: Any) -> None:
        if not isinstance(spec, Nail | Screw | Bolt):
            raise InputError(t("not_fastener"))
        self.spec = spec
        self.length: Value | None = None
        self.name: Words
        if isinstance(spec, Bolt):
            self.size, grade = choice(spec.size, SIZES, t("bolt")), choice(spec.grade, GRADES, t("grade"))
            self.d = self.d_ef = bolts.SIZES.lookup("d", size=self.size)
            self.f_u = bolts.GRADES.lookup("f_ub", grade=grade)
            self.drilled = self.as_bolt = True
            self.name = t("bolts_are", size=self.size, grade=grade)
        else:
            self.d = self.d_ef = size("d", spec.diameter, "diameter")
            self.length = size("l", spec.length, "length")
            self.f_u = given("f_u", spec.f_u, t("f_u"), kind=Positive[Stress])
            self.drilled = flag(spec.predrilled)
            self.as_bolt = isinstance(spec, Screw) and (self.d > constant(6, "mm")).holds
            kind = t("screws" if isinstance(spec, Screw) else "nails")
            self.name = t("drilled" if self.drilled else "driven", kind=kind)
        if isinstance(spec, Nail) and (self.d > constant(8, "mm")).holds:
            raise RangeError(t("nail_too_thick"))
        if isinstance(spec, Screw):
            self.core = size("d_1", spec.core, "core")
            if self.core.si * 1.1 > self.d.si:
                raise InputError(t("core_too_wide"))
            self.d_ef = step("d_ef", 1.1 * self.core, "mm", "effective_diameter", rules.SCREWS)
        self.M_y = rules.yield_moment(self.f_u, self.d_ef)

    @property
    def is_smooth(self) -> bool:
        return isinstance(self.spec, Nail) and self.spec.thread is None

    def embedment(self, timber: Timber, symbol: str) -> Value:
        """Along the grain."""
        if self.as_bolt:
            return rules.drilled_embedment(timber.rho_k, self.d_ef, symbol=symbol)
        rule = rules.drilled_embedment.cited(rules.NAILS) if self.drilled else rules.driven_embedment
        return rule(timber.rho_k, self.d_ef, symbol=symbol)
