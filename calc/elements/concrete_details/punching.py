"""Punching of a slab of constant depth round any loaded area, with or without vertical links."""

from __future__ import annotations

from dataclasses import replace
from math import floor
from typing import Any

from calc.analysis.forces import Forces
from calc.catalog.rebar import Bars, read_bars
from calc.codes.ce.punching import eccentricity, resistance
from calc.core.checks import check, not_checked
from calc.core.data import listed, located
from calc.core.drawing import Drawing
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Count, Force, Length, Moment, NonNegative, Number, Positive
from calc.core.values import Value, define, given
from calc.elements.concrete.materials import ConcreteMaterials, read_materials
from calc.elements.concrete.tables import detailing_table
from calc.elements.concrete_details import clauses
from calc.elements.concrete_details import punching_rules as shared
from calc.elements.concrete_details.column_forces import governing_row, loaded_area
from calc.elements.concrete_details.common import t
from calc.elements.concrete_details.eccentricity import moment_factor, outwards
from calc.elements.concrete_details.foot import at_foot
from calc.elements.concrete_details.loaded_area import LoadedArea

_LARGEST_RATIO = 0.08


class Punching(Element):
    """The loaded area is `c_1` by `c_2`, or a circle of `diameter`; `load` is a design force, or `Forces`.

    The tension steel is `bars` (as `Ø16c/15`, or a pair, one for each direction) or a `ratio`.
    `links` are the legs of one perimeter, as `12Ø10`.
    """

    def __init__(
        self,
        name: str,
        *,
        materials: ConcreteMaterials,
        load: Any,
        depth: Any,
        c_1: Any = None,
        c_2: Any = None,
        diameter: Any = None,
        position: Any = "interior",
        bars: Any = None,
        ratio: Any = None,
        moment_1: Any = None,
        moment_2: Any = None,
        beta: Any = None,
        links: Any = None,
        link_spacing: Any = None,
        link_perimeters: Any = None,
        first_link: Any = None,
    ) -> None:
        super().__init__(name)
        with self:
            self.materials, self._rules = materials, shared.punching_rules(read_materials(materials))
            forces = at_foot(load, signed=False) if isinstance(load, Forces) else None
            if forces is None:
                self.area = LoadedArea(c_1, c_2, position, diameter=diameter)
            else:
                self.area = loaded_area(forces, c_1, c_2, diameter, position)
            self.description = t("punching_is", position=eccentricity.t(self.area.position))
            if forces is None:
                self.load = given("V_Ed", load, t("punching_load"), kind=Positive[Force])
            self.depth = d = given("d", depth, t("mean_depth"), kind=Positive[Length])
            ratios = self._ratios(bars, ratio)
            self.u_1 = self.area.perimeter(2 * d, "u_1", t("critical_perimeter"))
            if forces is None:
                self.beta = self._factor(beta, moment_1, moment_2)
            elif moment_1 is None and moment_2 is None:
                self.beta = self._take(forces, beta)
            else:
                raise InputError(t("moments_in_forces"))
            self._controls, self._rings = [(2 * d.si, self.u_1)], list[float]()

            self.heading(t("at_face"))
            self.u_0 = self.area.face(d, self._rules.FACE if materials.is_ehe else None)
            at_face = self._stress(self.u_0, "0", t("face_stress"))
            check(t("check_struts"), at_face <= shared.crushing_strength(materials), ref=self._rules.FACE)

            self.heading(t("at_perimeter"))
            self.stress = shared.punching_stress(materials, self.beta, self.load, self.u_1, d)
            self.strength = shared.punching_strength(materials, d, *ratios)
            if links is None and any(raw is not None for raw in (link_spacing, link_perimeters, first_link)):
                raise InputError(t("links_incomplete"))
            if links is None or (self.stress <= self.strength).holds:
                check(t("check_punching"), self.stress <= self.strength, ref=self._rules.PLAIN)
                if links is not None:
                    self.say(t("links_not_needed"))
            else:
                self._reinforce(links, link_spacing, link_perimeters, first_link)
            self.show(
                Drawing(t("punching_figure", name=name), [self.area.panel(self._controls, self._rings)])
            )
            self.account(*clauses.of_punching(materials.is_ehe, is_reinforced=bool(self._rings)))

    def _ratios(self, bars: Any, ratio: Any) -> list[Value]:
        if (bars is None) == (ratio is None):
            raise InputError(t("bars_or_ratio"))
        each = listed(ratio if bars is None else bars)
        if len(each) not in (1, 2):
            raise InputError(t("bars_or_ratio"))
        symbols = ["rho_1", "rho_2"] if len(each) == 2 else ["rho"]
        read = self._typed_ratio if bars is None else self._mesh_ratio
        found = [read(symbol, one) for symbol, one in zip(symbols, each, strict=True)]
        return [found[0], found[-1]]

    def _typed_ratio(self, symbol: str, raw: Any) -> Value:
        ratio = given(symbol, raw, t("steel_ratio"), kind=NonNegative[Number])
        with located(raw):
            if ratio.si > _LARGEST_RATIO:
                raise InputError(t("ratio_too_large"))
        return ratio

    def _mesh_ratio(self, symbol: str, raw: Any) -> Value:
        bars = read_bars(raw)
        with located(raw):
            if bars.spacing is None:
                raise InputError(t("bars_need_spacing", bars=str(bars)))
        return define(
            symbol,
            bars.area(symbol.replace("rho_", "a_s").replace("rho", "a_s")) / self.depth,
            "",
            t("steel_ratio"),
        )

    def _take(self, forces: Forces, beta: object) -> Value:
        """Sets the load of the governing case, and returns its β."""
        has_moments = forces.has("M_y") or forces.has("M_z")
        by_moments = has_moments and self.area.position == "interior"
        if by_moments and beta is not None:
            raise InputError(t("beta_or_moments"))
        row = governing_row(forces, self.area, self.depth, self.u_1, by_moments)
        self.load = row.compression
        self.say(t("governing_load", case=row.where))
        if forces.has("V_y") or forces.has("V_z"):
            self.omit(t("omit_column_shear"))
        if by_moments:
            return moment_factor(self.area, self.load, row.M_y, row.M_z, self.depth, self.u_1)
        if has_moments and beta is None:
            not_checked(t("check_outward"), t("unknown_sense"), ref=eccentricity.ECCENTRICITY)
        return self._factor(beta, None, None)

    def _factor(self, beta: Any, moment_1: Any, moment_2: Any) -> Value:
        has_moments = moment_1 is not None or moment_2 is not None
        if beta is not None:
            if has_moments:
                raise InputError(t("beta_or_moments"))
            return given("beta", beta, t("typed_beta"), kind=Positive[Number])
        if has_moments:
            M_1, M_2 = (
                constant(0, "kN·m") if raw is None else given(f"M_{i}", raw, t("moment", i=i), kind=Moment)
                for i, raw in ((1, moment_1), (2, moment_2))
            )
            if not outwards(self.area, M_1, M_2):
                return moment_factor(self.area, self.load, M_1, M_2, self.depth, self.u_1)
            not_checked(t("check_outward"), t("outward_moment"), ref=eccentricity.ECCENTRICITY)
        else:
            self.say(t("usual_beta"))
        table = eccentricity.USUAL_FACTORS
        if self.materials.is_ehe:
            table = replace(table, ref=self._rules.PLAIN)
        return table.lookup("beta", position=self.area.position)

    def _stress(self, u: Value, index: str, description: Any) -> Value:
        symbol = f"{self._rules.stress.symbol},{index}"
        return shared.punching_stress(
            self.materials, self.beta, self.load, u, self.depth, symbol=symbol, description=description
        )

    def _reinforce(self, links: Any, spacing: Any, perimeters: Any, first: Any) -> None:
        materials, rules, d = self.materials, self._rules, self.depth
        legs = read_bars(links)
        if spacing is None or perimeters is None or legs.spacing is not None:
            raise InputError(t("links_incomplete"))
        self.say(t("links_needed", stress=self.stress, strength=self.strength, links=str(legs)))
        s_r = given("s_r", spacing, t("link_spacing"), kind=Positive[Length])
        count = given("n_p", perimeters, t("link_perimeters"), kind=Positive[Count])
        s_0 = given("s_0", d / 2 if first is None else first, t("first_link"), kind=Positive[Length])
        A_sw = legs.area("A_sw", t("link_area"))
        self.reinforced = shared.reinforced_strength(materials, self.strength, d, A_sw, s_r, self.u_1)
        check(t("check_reinforced"), self.stress <= self.reinforced, ref=rules.REINFORCED)

        self.heading(t("beyond_links"))
        last = define("a_n", s_0 + (count - 1) * s_r, "m", t("last_link"))
        reach = last + rules.OUTER_DEPTHS * d
        self.u_out = self.area.perimeter(reach, "u_out", t("outer_perimeter"))
        outer = self._stress(self.u_out, "out", t("outer_stress"))
        check(t("check_outer"), outer <= shared.outer_strength(materials, self.strength), ref=rules.OUTSIDE)
        self._controls.append((reach.si, self.u_out))
        self._rings = [s_0.si + i * s_r.si for i in range(min(int(count.si), 30))]

        self.heading(t("link_layout"))
        with detailing_table(self):
            check(t("check_perimeters"), count >= 2, ref=rules.LAYOUT)
            if first is not None:
                check(t("check_first_link"), s_0 <= d / 2, ref=rules.LAYOUT)
            check(t("check_radial"), s_r <= 0.75 * d, ref=rules.LAYOUT)
            self._check_legs(legs, s_0, s_r, count, last)

    def _check_legs(self, legs: Bars, s_0: Value, s_r: Value, count: Value, last: Value) -> None:
        """Every perimeter has the same legs, so the outermost of each zone governs."""
        d, layout = self.depth, self._rules.LAYOUT
        inside = max(floor((2 * d.si - s_0.si) / s_r.si + 1e-9), 0)
        around = self.area.perimeter(last, "u_n", t("last_perimeter"))
        s_t = define("s_t", around / legs.count, "cm", t("leg_spacing"))
        if inside >= count.si - 1 or self.materials.is_ehe:
            check(t("check_tangential"), s_t <= 1.5 * d, ref=layout)
        else:
            within = self.area.perimeter(s_0 + inside * s_r, "u_i", t("inner_perimeter"))
            inner = define("s_t,i", within / legs.count, "cm", t("leg_spacing"))
            check(t("check_tangential"), inner <= 1.5 * d, ref=layout)
            check(t("check_outer_tangential"), s_t <= 2 * d, ref=layout)
        if not self.materials.is_ehe:
            leg = Bars(((1, legs.smallest),)).area("A_sw,1")
            check(
                t("check_leg"),
                leg >= resistance.least_leg(s_r, s_t, self.materials.f_ck, self.materials.f_yk),
            )
