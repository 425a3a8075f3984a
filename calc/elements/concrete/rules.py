"""What each code asks of a section in shear and in amounts of steel, under one set of names."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from calc.codes.ce.anchorage import strengths
from calc.codes.ce.beams import detailing as ce_detailing
from calc.codes.ce.beams import materials as ce_materials
from calc.codes.ce.beams import shear as ce_shear
from calc.codes.ce.beams import slenderness as ce_slenderness
from calc.codes.ce.code import CE
from calc.codes.ehe08.beams import detailing as ehe_detailing
from calc.codes.ehe08.beams import materials as ehe_materials
from calc.codes.ehe08.beams import shear as ehe_shear
from calc.codes.ehe08.beams import slenderness as ehe_slenderness
from calc.codes.ehe08.code import EHE08
from calc.core.expr import Expr
from calc.core.functions import constant, maximum
from calc.core.refs import Basis, Ref
from calc.core.run import trial
from calc.core.texts import Texts
from calc.core.values import Value, define, given

if TYPE_CHECKING:
    from calc.elements.concrete.materials import ConcreteMaterials

t = Texts("calc.elements.concrete")


class Rules:
    """The Código Estructural. `sigma` comes from `axial_stress`, and is None with no axial force."""

    code = CE
    strengths: Any = strengths
    properties: Any = ce_materials
    shear: Any = ce_shear
    detailing: Any = ce_detailing
    secondary_share = 0.2
    refs: ClassVar[dict[str, Ref]] = {
        "factors": CE.ref("A19.2.4.2.4", Basis.OFFICIAL),
        "steel": CE.ref("34.2"),
        "E_s": CE.ref("A19.3.2.7", Basis.OFFICIAL),
        "bending": CE.ref("A19.6.1", Basis.OFFICIAL),
        "secondary": ce_detailing.SLABS,
        "slenderness": ce_slenderness.SLENDERNESS,
    }

    def __init__(self, materials: ConcreteMaterials) -> None:
        self.m = materials

    def axial_stress(self, compression: Expr, A_c: Expr) -> Value:
        """`compression` is negative for a tension."""
        return self.shear.axial_stress(compression, A_c, self.m.f_cd)  # type: ignore[no-any-return]

    def shear_without_links(self, b_w: Expr, d: Expr, A_sl: Expr, sigma: Expr | None = None) -> Value:
        """Never negative, however large the tension."""
        k = self.shear.size_factor(d)
        v_c = self.shear.concrete_stress(k, self.shear.steel_ratio(A_sl, b_w, d), self.m.f_ck, self.m.gamma_c)
        v_min = self._least_stress(k)
        resistance: Value = (
            self.shear.concrete_resistance(v_c, v_min, b_w, d)
            if sigma is None
            else self.shear.concrete_resistance_with_axial(v_c, v_min, sigma, b_w, d)
        )
        return resistance

    def _least_stress(self, k: Value) -> Value:
        return ce_shear.least_stress(k, self.m.f_ck)

    def link_strength(self) -> Value:
        return ce_shear.link_strength(self.m.f_yk, self.m.f_yd)

    def shear_with_links(
        self, b_w: Expr, d: Expr, A_sl: Expr, a_sw: Expr, cot_theta: Expr, sigma: Expr | None = None
    ) -> Value:
        """`a_sw` is the area of the legs by unit length, as `Links.area()` gives it."""
        return ce_shear.link_resistance(a_sw, d, self.m.f_ywd, cot_theta)

    def shear_resistance(
        self, b_w: Expr, d: Expr, A_sl: Expr, a_sw: Expr | None, cot_theta: Expr, sigma: Expr | None = None
    ) -> Value:
        """Links never leave a web weaker than it is without them. Only what governs is worked."""
        plain = partial(self.shear_without_links, b_w, d, A_sl, sigma)
        if a_sw is None:
            return plain()
        tied = partial(self.shear_with_links, b_w, d, A_sl, a_sw, cot_theta, sigma)
        if sigma is not None and np.ndim(sigma.si):
            return define("V_Rd", maximum(plain(), tied()), "kN")
        with trial():
            greater = max(tied, plain, key=lambda resistance: resistance().si)
        return greater()

    def strut_resistance(self, b_w: Expr, d: Expr, cot_theta: Expr | None = None) -> Value:
        """Crushing of the web; with no `cot_theta`, of a member without links."""
        if cot_theta is None:
            return ce_shear.crushing_without_links(b_w, d, self.m.f_ck, self.m.f_cd)
        return ce_shear.strut_resistance(b_w, d, self.m.f_cd, cot_theta)

    def minimum_steel(self, W: Expr, h: Expr, rectangle: Expr | None = None) -> Value:
        """Against brittle failure. `rectangle` is the section's area, if that is its shape."""
        f_ctm_fl = self.properties.flexural_strength(self.m.f_ctm, h)
        return self.detailing.minimum_steel(W, h, f_ctm_fl, self.m.f_yd)  # type: ignore[no-any-return]

    def geometric_minimum(self, member: str, A_c: Expr) -> Value | None:
        """For the tension face of a "beam" or "rib", or both of a "slab"; None if the code sets none."""
        return None

    def maximum_steel(self, A_c: Expr) -> Value | None:
        return ce_detailing.maximum_steel(A_c)

    def least_gap(self, phi: Expr) -> Value:
        return self.detailing.least_gap(phi, self.m.d_g)  # type: ignore[no-any-return]

    def minimum_links(self, b_w: Expr) -> Value:
        return ce_detailing.minimum_links(b_w, self.m.f_ck, self.m.f_yk)

    def link_spacing(self, d: Expr, V_Ed: Expr, struts: Expr) -> Value:
        return ce_detailing.link_spacing(d)

    def leg_spacing(self, d: Expr, member: str) -> Value:
        return (ce_detailing.slab_leg_spacing if member == "slab" else ce_detailing.leg_spacing)(d)

    def slenderness_terms(
        self, system: str, rho: Value, A_req: Expr, A_s: Expr, L: Expr, partitions: bool
    ) -> list[Value]:
        """Their product is the limit of L/d. There are none if the code gives no limit for this `rho`."""
        K = ce_slenderness.SYSTEMS.lookup("K", system=system)
        terms = [
            ce_slenderness.basic_slenderness(
                K, self.m.f_ck, rho, ce_slenderness.reference_ratio(self.m.f_ck)
            ),
            ce_slenderness.stress_factor(self.m.f_yk, A_req, A_s),
        ]
        long_span = constant(8.5 if system == "flat" else 7, "m")
        if partitions and L.si > long_span.si:
            terms.append(ce_slenderness.long_span_factor(long_span, L))
        return terms


class EheRules(Rules):
    code = EHE08
    strengths = properties = ehe_materials
    shear = ehe_shear
    detailing = ehe_detailing
    secondary_share = 0.25
    refs: ClassVar[dict[str, Ref]] = {
        "factors": EHE08.ref("15.3"),
        "steel": EHE08.ref("32.2"),
        "E_s": EHE08.ref("38.4"),
        "bending": EHE08.ref("42.1"),
        "secondary": EHE08.ref("55"),
        "slenderness": ehe_slenderness.SLENDERNESS,
    }

    def _least_stress(self, k: Value) -> Value:
        return ehe_shear.least_stress(k, self.m.f_ck, self.m.gamma_c)

    def link_strength(self) -> Value:
        return ehe_shear.link_strength(self.m.f_yd)

    def shear_with_links(
        self, b_w: Expr, d: Expr, A_sl: Expr, a_sw: Expr, cot_theta: Expr, sigma: Expr | None = None
    ) -> Value:
        m = self.m
        xi, rho = ehe_shear.size_factor(d), ehe_shear.steel_ratio(A_sl, b_w, d)
        v_cu = ehe_shear.stress_beside_links(xi, rho, m.f_ck, m.gamma_c)
        if sigma is None:
            if cot_theta.si == 1:
                beta = given("beta", constant(1), t("struts_at_45"), ref=ehe_shear.WITH_LINKS)
            else:
                beta = ehe_shear.slope_factor(cot_theta, given("c_theta,e", constant(1), t("cracks_at_45")))
            V_cu = ehe_shear.concrete_share(v_cu, beta, b_w, d)
        else:
            beta = ehe_shear.slope_factor(cot_theta, ehe_shear.crack_slope(sigma, m.f_ctm))
            V_cu = ehe_shear.concrete_share_with_axial(v_cu, sigma, beta, b_w, d)
        return ehe_shear.web_resistance(V_cu, ehe_shear.link_resistance(a_sw, d, m.f_ywd, cot_theta))

    def strut_resistance(self, b_w: Expr, d: Expr, cot_theta: Expr | None = None) -> Value:
        return ehe_shear.strut_resistance(
            b_w, d, self.m.f_cd, constant(1) if cot_theta is None else cot_theta
        )

    def minimum_steel(self, W: Expr, h: Expr, rectangle: Expr | None = None) -> Value:
        if rectangle is None:
            return super().minimum_steel(W, h)
        return ehe_detailing.rectangle_minimum(rectangle, self.m.f_cd, self.m.f_yd)

    def geometric_minimum(self, member: str, A_c: Expr) -> Value | None:
        ratio = ehe_detailing.GEOMETRIC_RATIOS.lookup("rho", member=member, f_yk=self.m.f_yk)
        return ehe_detailing.geometric_minimum(ratio, A_c)

    def maximum_steel(self, A_c: Expr) -> Value | None:
        return None

    def minimum_links(self, b_w: Expr) -> Value:
        return ehe_detailing.minimum_links(b_w, self.m.f_ctm, self.m.f_ywd)

    def link_spacing(self, d: Expr, V_Ed: Expr, struts: Expr) -> Value:
        return ehe_detailing.link_spacing(d, V_Ed, struts)

    def leg_spacing(self, d: Expr, member: str) -> Value:
        return ehe_detailing.leg_spacing(d)

    def slenderness_terms(
        self, system: str, rho: Value, A_req: Expr, A_s: Expr, L: Expr, partitions: bool
    ) -> list[Value]:
        if rho.si > ehe_slenderness.HEAVIEST:
            return []
        return [ehe_slenderness.RATIOS.lookup("ratio", system=system, rho=rho)]
