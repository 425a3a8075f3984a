"""Bonded or mechanical anchors in concrete, far enough from edges and from each other for their table."""

from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis.forces import Forces
from calc.core.checks import check, not_checked
from calc.core.data import choice, flag
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.run import tentative
from calc.core.values import define, given
from calc.elements.detailing import listed_rules
from calc.elements.products import clauses
from calc.elements.products.catalogue import ROD_GRADES, product_of, spanish, t
from calc.elements.products.rated import Rated
from calc.elements.timber_joints.common import cold_cases, read_joined

_MODES = {"tension": ("steel", "bond", "concrete"), "shear": ("steel", "concrete")}


def _in_a_wall(cases: Forces) -> Forces:
    """The vertical force shears the anchors, and the one along the beam pulls them whatever its sign."""
    turned = {"N": np.abs(cases.column("V_z")), "V_z": cases.column("N")}
    return replace(cases, columns={**cases.columns, **turned}, derive=None)


class Anchor(Rated):
    """`count` anchors share a centred force equally. `grade` is that of the rods to be installed."""

    def __init__(
        self,
        name: str,
        *,
        product: Any,
        forces: Any,
        grade: Any,
        count: Any = 1,
        spacing: Any = None,
        edge: Any = None,
        thickness: Any = None,
        cracked: Any = True,
        allowable_factor: Any = None,
        bearing: object = None,
    ) -> None:
        super().__init__(name)
        with self:
            self._start(product_of(product, "anchor"), count, allowable_factor)
            f_ub = choice(grade, ROD_GRADES, t("grade"))
            self.say(t("rods_are", grade=choice(grade, {name: name for name in ROD_GRADES}, t("grade"))))
            if f_ub < self.product.f_ub:
                ratio = constant(f_ub, "MPa") / constant(self.product.f_ub, "MPa")
                self.steel_ratio = define("k_s", ratio, "", t("steel_ratio"))
            if not flag(cracked):
                self.say(t("uncracked"))
            elif not self.product.cracked:
                not_checked(t("check_cracked"), t("only_uncracked"))
            with listed_rules(self, t("distances_caption", name=self.name)):
                self._check_distance("edge", "c", edge)
                self._check_distance("thickness", "h", thickness)
                if self.count.si > 1:
                    self._check_distance("spacing", "s", spacing)
            joined = read_joined(forces)
            cases, hangs = cold_cases(joined), bearing is not None and not flag(bearing)
            if hangs:
                self.say(t("in_a_wall"))
            rated = self._check(_in_a_wall(cases) if hangs else cases, bearing=True)
            if bearing is None and joined.is_beam_reaction and not self._could_hang(cases):
                not_checked(t("check_compression"), t("rests_or_hangs"))
            for direction in rated:
                rating = self.product.ratings[direction]
                missing = [t(f"mode_{mode}") for mode in _MODES[direction] if mode not in rating]
                if missing and "whole" not in rating:
                    not_checked(t("check_modes", direction=t(direction)), t("unrated_modes", names=missing))
            self.account(*clauses.of_anchor(rated, bearing=not hangs))
            joined.answer(self)

    def _could_hang(self, cases: Forces) -> bool:
        """Whether they would also hold the beam with nothing under it, so that it need not be said."""
        if not np.any(cases.column("N") < -1):
            return True
        hung = _in_a_wall(cases)
        demands = {"tension": hung.column("N"), "shear": np.hypot(hung.column("V_y"), hung.column("V_z"))}
        loaded = {direction: force for direction, force in demands.items() if force.max() > 1}
        if not loaded.keys() <= self.product.ratings.keys():
            return False
        with tentative():
            index = sum(force / self.resistance(direction).si for direction, force in loaded.items())
        return bool(np.max(index) <= 1)

    def _check_distance(self, key: str, symbol: str, raw: Any) -> None:
        name, least = t(f"check_{key}"), self.product.figure(key, f"{symbol}_cat")
        if least is None:
            not_checked(name, t("not_listed", names=spanish([key])))
        elif raw is None:
            not_checked(name, t("not_given", argument=key))
        elif ((actual := given(symbol, raw, t(key), kind=Positive[Length])) >= least).holds:
            check(name, actual >= least)
        else:
            not_checked(name, t("too_close"), because=actual < least)
