"""A brace that works in tension: a rod, a rolled section or a cable."""

from typing import Any

import numpy as np

from calc.analysis.forces import Row
from calc.codes.cte_se_a.code import clause
from calc.codes.cte_se_a.joints import bolts, cables
from calc.codes.cte_se_a.sections.resistance import axial_resistance, design_strength, net_resistance
from calc.codes.cte_se_a.stability.flexural import critical_load, reduced_slenderness
from calc.core.checks import check, not_applicable, not_checked
from calc.core.data import flag
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, minimum, sqrt
from calc.core.kinds import Area, Force, Number, Positive
from calc.core.refs import MECHANICS, Ref
from calc.core.values import Value, given
from calc.elements.steel_joints import clauses
from calc.elements.steel_joints.bolt import SIZES
from calc.elements.steel_joints.common import (
    check_worst,
    leave_unchecked,
    read_forces,
    size,
    sizes,
    step,
    t,
)
from calc.elements.steel_joints.joined import Joined
from calc.elements.steel_joints.steadied import Bracing, Steadied

_TIES, _SECTIONS = clause("6.3.1"), clause("6.2.3")


class Brace(Bracing):
    """With `bay`, the force is the panel's shear, along its first side, and one diagonal takes all of it."""

    def __init__(
        self,
        name: str,
        *,
        profile: Any = None,
        steel: Any = None,
        breaking_load: Any = None,
        efficiency: Any = 0.8,
        length: Any = None,
        bay: Any = None,
        force: Any = None,
        forces: Any = None,
        threaded: Any = True,
        net_area: Any = None,
        tensioned: Any = False,
        columns: object = None,
        chords: object = None,
        count: object = None,
        span: object = None,
        deflection: object = None,
    ) -> None:
        super().__init__(name)
        with self:
            joined = Joined(read_forces(forces, N=force))
            cases, own = joined.cases, bay is None and not joined.is_reaction  # the forces of this very bar
            if not own:
                joined.sections, joined.members = (), ()
            cable = breaking_load is not None
            if cable == (profile is not None) and (cable or not joined.profiles):
                raise InputError(t("profile_or_cable"))
            if (length is None) == (bay is None):
                raise InputError(t("length_or_bay"))
            if bay is None:
                self.length, side = size("L", length, "brace_length"), None
            else:
                side, other = sizes(bay, "bay", L_1="bay_along", L_2="bay_across")
                self.length = step("L", sqrt(side**2 + other**2), "m", "brace_length", MECHANICS)
            self.steadying = Steadied(columns, chords, count, span, deflection).force(self)
            if self.steadying is not None and side is None:
                raise InputError(t("steadied_needs_bay"))
            origin = force.element if isinstance(force, Value) else None
            included = isinstance(origin, Bracing) and origin.steadying is not None

            def tension(row: Row) -> Expr:
                if side is None:
                    return row.tension
                shear = row.size("N") if self.steadying is None else row.size("N") + self.steadying
                return step("N_d,Ed", shear * self.length / side, "kN", "diagonal", MECHANICS)

            if cable:
                self.description = t("cable_is")
                self.resistance = cables.cable_resistance(
                    given("k_e", efficiency, t("efficiency"), kind=Positive[Number]),
                    given("F_min", breaking_load, t("breaking_load"), kind=Positive[Force]),
                )
            else:
                self.profile, self.steel = joined.profile(profile), joined.steel(steel)
                self.description = t("brace_is", profile=self.profile.name, steel=self.steel.name)
                self.resistance = self._resistance(flag(threaded), net_area)
            assert isinstance(self.resistance.ref, Ref)
            check_worst(cases, t("check_tension"), tension, self.resistance, self.resistance.ref)
            if not cable:
                self._check_slenderness(flag(tensioned))
            if side is None and np.any(cases.column("N") < -1):
                not_checked(t("check_compression"), t("compressed_brace"), ref=clause("6.3.2"))
            leave_unchecked(cases, "V_y", "V_z", "M_y", "M_z", "T")
            self.account(*clauses.of_brace(steadies=included or self.steadying is not None, rigid=not cable))

    def _resistance(self, threaded: bool, net_area: Any) -> Value:
        section, steel = self.profile, self.steel
        f_y = steel.f_y(section.thickness)
        limits = [axial_resistance(section.A, design_strength(f_y, steel.gamma_M0))]
        if net_area is not None:
            net = given("A_net", net_area, t("net_area"), kind=Positive[Area])
            if (net > section.A).holds:
                raise InputError(t("net_over_gross", profile=section.name))
            limits.append(net_resistance(net, steel.f_u, steel.gamma_M2))
        elif section.shape != "round":
            self.say(t("no_holes"))
        if section.shape == "round" and threaded:
            fitting = [name for name in SIZES if int(name[1:]) <= section.figure("d")]
            if fitting:
                thread = bolts.SIZES.lookup("A_s", size=fitting[-1])
                limits.append(bolts.tension_resistance(steel.f_u, thread, steel.gamma_M2))
            else:
                not_checked(t("check_thread"), t("no_thread"), ref=bolts.RESISTANCE)
        if len(limits) == 1:
            return limits[0]
        return step("N_t,Rd", minimum(limits), "kN", "tension_resistance", _SECTIONS)

    def _check_slenderness(self, tensioned: bool) -> None:
        section, steel = self.profile, self.steel
        if tensioned and section.shape in ("round", "flat"):
            not_applicable(t("check_slenderness"), t("tensioned"), ref=_TIES)
            return
        critical = critical_load(self.length, steel.E, section.I_weak)
        self.slenderness = reduced_slenderness(section.A, steel.f_y(section.thickness), critical)
        check(t("check_slenderness"), self.slenderness <= constant(4), ref=_TIES)
        if section.shape not in ("round", "flat") and self.length.si >= 6:
            not_checked(t("check_own_weight"), t("own_weight"), ref=_TIES)
