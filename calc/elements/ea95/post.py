"""A post under axial loads at any height and a uniform lateral load, checked by the ω method."""

from collections.abc import Sequence
from typing import Any

from calc import catalog
from calc.analysis import spans
from calc.catalog.outline import section_panel
from calc.codes.ea95 import bases, buckling
from calc.codes.ea95.bases import Steel
from calc.core.checks import check, not_checked
from calc.core.data import choice
from calc.core.drawing import Curve, Drawing
from calc.core.element import Element
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.systems import default_system, shown_unit
from calc.core.values import Value, define, given
from calc.elements.ea95.common import check_shear, omit_thick_steel, state_lateral_buckling
from calc.elements.ea95.loads import Load, Loading, Weighted, loads_in, summed, t
from calc.elements.sketches import post_panel, upright_moment_panel

_ENDS = {name: name for name in buckling.ENDS} | {
    "biarticulado": "pinned-pinned",
    "empotrado-articulado": "fixed-pinned",
    "biempotrado": "fixed-fixed",
    "empotrado-libre": "fixed-free",
    "articulado-articulado": "pinned-pinned",
    "empotrado-empotrado": "fixed-fixed",
    "ménsula": "fixed-free",
}
_FORCES = {  # the largest moment, the shear at the foot, and whether that moment acts at the foot
    "pinned-pinned": (spans.midspan_moment, spans.end_reaction, False),
    "fixed-pinned": (spans.propped_moment, spans.propped_reaction, True),
    "fixed-fixed": (spans.fixed_end_moment, spans.end_reaction, True),
    "fixed-free": (spans.cantilever_moment, spans.cantilever_reaction, True),
}


class Post(Element):
    """`axial` loads are placed from the head (`at`; on it by default); `lateral` ones bend the strong axis.

    `ends` is `biarticulado`, `empotrado-articulado`, `biempotrado` or `empotrado-libre`, in both planes.
    The profile's own weight is added at mid-height. `restraint` says what prevents lateral buckling.
    """

    def __init__(
        self,
        name: str,
        *,
        height: Any,
        profile: Any,
        steel: Any,
        ends: Any,
        axial: Load | Sequence[Load] = (),
        lateral: Load | Sequence[Load] = (),
        restraint: Any = None,
    ) -> None:
        super().__init__(name)
        with self, default_system("kp"):
            self.profile, self.steel = catalog.profile(profile, axes="xy"), Steel(steel)
            self.ends = choice(ends, _ENDS, t("end_conditions"))
            self.description = t(
                "post_is", profile=self.profile.name, steel=self.steel.name, ends=t(self.ends)
            )
            self.height = given("l", height, t("height"), kind=Positive[Length])
            axial, lateral = loads_in(axial, "axial"), loads_in(lateral, "lateral")
            loading = Loading(self.height, indices={"p"})

            self.heading(t("forces"))
            loads = [*(loading.weigh(load, point=True) for load in axial), self._own_weight(loading)]
            self.axial = summed("N*", [load.design for load in loads], "kp", t("total_axial"))
            self.moment = constant(0, shown_unit("kp·m"))
            shear = self._bend(loads, [loading.weigh(load, point=False).design for load in lateral])

            self.heading(t("strength"))
            section = self.profile
            self.stress = buckling.compression_bending_stress(
                self.axial, section.A, self.moment, section.W_strong
            )
            check(t("check_compression"), self.stress <= self.steel.sigma_u)
            if shear is not None:
                check_shear(shear, section, self.steel)

            self.heading(t("buckling"))
            self._check_buckling(loads)
            if shear is not None:
                state_lateral_buckling(restraint)
            self.omit(t("omit_eccentricity"), t("omit_sway"), t("omit_local"), t("omit_shear_interaction"))
            self.omit(t("omit_base"), t("omit_fire"))
            if section.family == "UPN":
                self.omit(t("omit_twisting"))
            omit_thick_steel(self, section)

    def _own_weight(self, loading: Loading) -> Weighted:
        weight = bases.weighted_own_weight(
            loading.factor("permanent"),
            self.profile.weight,
            self.height,
            symbol="P_p*",
            description=t("weighted", name=t("own_weight")),
        )
        at = define("l_p", self.height / 2, "m", t("own_weight_position"))
        return Weighted(t("own_weight"), "p", weight, weight, at)

    def _bend(self, loads: Sequence[Weighted], lateral: Sequence[Value]) -> Value | None:
        """Set the moment, draw the post, and give the largest shear if there is any."""
        axial = [(load.at.si, load.design) for load in loads if load.at is not None]
        if not lateral:
            panels = [post_panel(self.height, self.ends, axial, None), section_panel(self.profile)]
            self.show(Drawing(t("strut_figure", name=self.name), panels))
            return None
        moment_of, shear_of, at_foot = _FORCES[self.ends]
        q = summed("q*", lateral, "kp/m", t("total_uniform"))
        self.moment = moment = moment_of(q, self.height, symbol="M_x*")
        shear = shear_of(q, self.height, symbol="T*", description=t("foot_shear"))
        xs = [self.height.si * i / 40 for i in range(41)]
        moments = [shear.si * x - q.si * x * x / 2 - at_foot * moment.si for x in xs]
        panels = [post_panel(self.height, self.ends, axial, q), upright_moment_panel(xs, moments, moment)]
        curve = Curve(t("from_foot"), moment.symbol, xs, moments, shown_unit("kp·m"), downwards=True)
        self.show(Drawing(t("post_figure", name=self.name), [*panels, section_panel(self.profile)], [curve]))
        return shear

    def _check_buckling(self, loads: Sequence[Weighted]) -> None:
        shares, squares = [], []
        for load in loads:
            assert load.at is not None
            about = t("share_of", name=load.name)
            shares.append(
                buckling.load_share(load.design, self.axial, symbol=f"alpha_{load.index}", description=about)
            )
            squares.append(
                buckling.BETA_SQUARED.lookup(
                    "beta2",
                    ends=self.ends,
                    position=load.at / self.height,
                    symbol=f"beta_{load.index}^2",
                    description=t("alone", name=load.name),
                )
            )
        self.beta = buckling.buckling_factor(shares, squares)
        length = buckling.buckling_length(self.beta, self.height)
        self.slenderness = buckling.slenderness(
            length, self.profile.i_weak, description=t("weak_slenderness")
        )
        check(t("check_slenderness"), self.slenderness <= buckling.GREATEST_SLENDERNESS)
        in_range = self.slenderness <= buckling.OMEGA_RANGE
        if not in_range.holds:
            not_checked(t("check_buckling"), t("too_slender"), ref=buckling.OMEGA, because=in_range)
            return
        self.omega = buckling.omega(buckling.euler_ratio(self.slenderness, self.steel.sigma_e, self.steel.E))
        section = self.profile
        stress = buckling.buckling_stress(self.axial, self.omega, section.A, self.moment, section.W_strong)
        check(t("check_buckling"), stress <= self.steel.sigma_u)
