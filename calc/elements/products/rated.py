"""A product that its maker rates direction by direction."""

from collections.abc import Callable
from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row, once
from calc.codes.cte_se_m.materials import Timber
from calc.core.checks import Check, check, not_checked
from calc.core.data import Entry
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import minimum, total
from calc.core.kinds import Count, Force, Moment, Number, Positive
from calc.core.systems import shown_unit
from calc.core.values import Value, define, given
from calc.elements.products.catalogue import Product, allowable_factor_of, t
from calc.elements.steel_joints.common import shear
from calc.elements.timber_joints.common import Search


def _resultant(row: Row) -> Value:
    found = shear(row)
    return (
        found if isinstance(found, Value) else define("V_Ed", found, shown_unit("kN"), t("resultant_shear"))
    )


_DEMANDS: dict[str, tuple[str, Callable[[Row], Expr]]] = {
    "down": ("c", lambda row: row.compression),
    "compression": ("c", lambda row: row.compression),
    "up": ("t", lambda row: row.tension),
    "tension": ("t", lambda row: row.tension),
    "lateral": ("y", lambda row: row.V_y),
    "longitudinal": ("z", lambda row: row.V_z),
    "shear": ("v", _resultant),
    "moment": ("m", lambda row: row.M_y),
}
_INDICES = {"timber": "", "whole": "", "steel": ",s", "bond": ",p", "concrete": ",h"}


class Rated(Element):
    product: Product
    timber: Timber | None = None
    steel_ratio: Value | None = None
    """For a rod weaker than the one tabulated."""

    def _start(self, product: Product, count: Any, allowable_factor: Any) -> None:
        self.product = product
        self.count = given("n", count, t("count"), kind=Positive[Count])
        key = "product_is" if self.count.si > 1 else "one_product_is"
        self.description = t(key, name=product.name, source=product.source, count=int(self.count.si))
        self._granted = allowable_factor_of(product, allowable_factor)
        self._listed, self._gamma = once(self._rating), once(self._factor)
        self._k_mod = once(self._listed_k_mod)
        self.resistance = once(self._resistance)
        self.say(t(f"basis_{product.basis}" if self._granted is None else "basis_granted"))

    def _directions(self, cases: Forces, bearing: bool) -> list[str]:
        """Those in which some case loads it."""
        rated, N = self.product.ratings, cases.column("N")
        hangs = "down" in rated or "up" in rated
        if "x" in cases.columns and (hangs or self.product.type == "anchor"):
            raise InputError(t("needs_reaction"))
        found = []
        if np.any(N < -1) and not bearing:
            found.append("compression" if "compression" in rated or not hangs else "down")
        if np.any(N > 1):
            found.append("tension" if "tension" in rated or not hangs else "up")
        across = [key for key, name in (("lateral", "V_y"), ("longitudinal", "V_z")) if cases.has(name)]
        found += ["shear"] if across and ("shear" in rated or self.product.type == "anchor") else across
        return [*found, *(["moment"] if cases.has("M_y") else [])]

    def _rating(self, direction: str, mode: str) -> Value:
        basis = "k" if self.product.basis == "characteristic" else "cat"
        symbol = f"R_{_DEMANDS[direction][0]}{_INDICES[mode]},{basis}"
        words = t("rating", direction=t(direction), mode=t(f"mode_{mode}"))
        entry = self.product.ratings[direction][mode]
        return self.product.read(symbol, entry, words, Moment if direction == "moment" else Force)

    def _factor(self, direction: str, mode: str) -> Value:
        entry: Entry | None = self.product.ratings[direction].get(f"gamma_{mode}")
        symbol, words = f"gamma_{_DEMANDS[direction][0]}{_INDICES[mode]}", t("gamma", mode=t(f"mode_{mode}"))
        return (
            given(symbol, 1.25, words) if entry is None else self.product.read(symbol, entry, words, Number)
        )

    def _listed_k_mod(self) -> Value:
        return self.product.read("k_mod,cat", self.product.need("k_mod"), t("listed_k_mod"), Number)

    def _mode(self, direction: str, mode: str, duration: str) -> Expr:
        found: Expr = self._listed(direction, mode)
        characteristic = self.product.basis == "characteristic"
        if mode == "timber" and (characteristic or "k_mod" in self.product.fields):
            if self.timber is None:
                raise InputError(t("needs_timber"))
            k_mod = self.timber.k_mod(duration)
            if characteristic:
                return k_mod * found / self.timber.partial_factor(joint=True)
            return minimum(1, k_mod / self._k_mod()) * found
        if mode in ("steel", "whole") and self.steel_ratio is not None:
            found = self.steel_ratio * found
        return found / self._gamma(direction, mode) if characteristic else found

    def _resistance(self, direction: str, duration: str = "permanent") -> Value:
        modes = [self._mode(direction, m, duration) for m in self.product.ratings[direction] if m in _INDICES]
        least = minimum(modes) if modes[1:] else modes[0]
        if self._granted is not None:
            least = self._granted * least
        if self.count.si > 1:
            least = self.count * least
        unit = shown_unit("kN·m" if direction == "moment" else "kN")
        return define(f"R_{_DEMANDS[direction][0]},d", least, unit, t("resistance", direction=t(direction)))

    def _check(self, cases: Forces, bearing: bool = False) -> list[str]:
        """Returns the directions that are loaded and rated."""
        search, rated = Search(cases), []
        demand = once(lambda row, direction: _DEMANDS[direction][1](row))

        def sides(row: Row, direction: str) -> tuple[Expr, Value]:
            lasts = row.case.duration if "timber" in self.product.ratings[direction] else "permanent"
            return demand(row, direction), self.resistance(direction, lasts)

        def judge_in(direction: str) -> Callable[[Row, int], Check]:
            def judge(row: Row, _: int) -> Check:
                force, resistance = sides(row, direction)
                return check(t(f"check_{direction}"), force <= resistance)

            return judge

        for direction in self._directions(cases, bearing):
            if direction in self.product.ratings:
                search.check(judge_in(direction))
                rated.append(direction)
            else:
                not_checked(t(f"check_{direction}"), t("unrated", direction=t(direction)))
        if cases.has("M_z") or cases.has("T"):
            not_checked(t("check_other_moments"), t("other_moments"))

        def together(row: Row, _: int) -> Check:
            acting = [d for d in rated if _acts(row, d)] or rated
            ratios = [force / resistance for force, resistance in (sides(row, d) for d in acting)]
            index = total([r**2 if self.product.quadratic else r for r in ratios])
            return check(t("check_interaction"), define("eta", index, "", t("interaction_index")) <= 1)

        if len({_DEMANDS[direction][0].replace("c", "t") for direction in rated}) > 1:
            search.check(together)
        return rated


def _acts(row: Row, direction: str) -> bool:
    """N has one sense in each case, so the other is left out of the printed sum."""
    index = _DEMANDS[direction][0]
    return index not in "ct" or bool(np.any(row.number("N") * (1 if index == "t" else -1) > 0))
