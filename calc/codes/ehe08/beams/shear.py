"""Shear (article 44). The axial stress is positive in compression."""

from calc.codes.ce.beams import shear
from calc.codes.ehe08.code import EHE08
from calc.core.conditions import piecewise
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, root, sqrt
from calc.core.kinds import Area, Force, Length, NonNegative, Number, Positive, Stress

STRUTS = EHE08.ref("44.2.3.1")
WITHOUT_LINKS = EHE08.ref("44.2.3.2.1.2")
WITH_LINKS = EHE08.ref("44.2.3.2.2")

size_factor = shear.size_factor.cited(WITHOUT_LINKS, "xi")
steel_ratio = shear.steel_ratio.cited(WITHOUT_LINKS)
concrete_stress = shear.concrete_stress.cited(WITHOUT_LINKS)
concrete_resistance = shear.concrete_resistance.cited(WITHOUT_LINKS, "V_u2")
concrete_resistance_with_axial = shear.concrete_resistance_with_axial.cited(WITHOUT_LINKS, "V_u2")
link_resistance = shear.link_resistance.cited(WITH_LINKS, "V_su")


@formula("sigma_cd", "MPa", ref=WITHOUT_LINKS)
def axial_stress(N_c: Force, A_c: Positive[Area], f_cd: Positive[Stress]) -> Stress:
    return minimum(N_c / A_c, 0.3 * f_cd, constant(12, "MPa"))


@formula("v_min", "MPa", ref=WITHOUT_LINKS, assumes={"f_ck": "MPa"})
def least_stress(xi: Positive[Number], f_ck: Positive[Stress], gamma_c: Positive[Number]) -> Expr:
    return 0.075 / gamma_c * xi**1.5 * sqrt(f_ck)


@formula("V_u1", "kN", ref=STRUTS, valid=shear.link_resistance.valid)
def strut_resistance(
    b_w: Positive[Length], d: Positive[Length], f_cd: Positive[Stress], cot_theta: Number
) -> Force:
    return 0.6 * f_cd * b_w * d * cot_theta / (1 + cot_theta**2)


@formula("f_ywd", "MPa", ref=EHE08.ref("40.2"))
def link_strength(f_yd: Positive[Stress]) -> Stress:
    return minimum(f_yd, constant(400, "MPa"))


@formula("v_cu", "MPa", ref=WITH_LINKS, assumes={"f_ck": "MPa"})
def stress_beside_links(
    xi: Positive[Number], rho_l: NonNegative[Number], f_ck: Positive[Stress], gamma_c: Positive[Number]
) -> Expr:
    return 0.15 / gamma_c * xi * root(100 * rho_l * f_ck, 3)


@formula("c_theta,e", "", ref=WITH_LINKS)
def crack_slope(sigma_cd: Stress, f_ctm: Positive[Stress]) -> Number:
    return minimum(sqrt(maximum(1 + sigma_cd / f_ctm, 0.25)), 2)


@formula("beta", "", ref=WITH_LINKS)
def slope_factor(cot_theta: Number, cot_e: Number) -> Number:
    return piecewise(
        (cot_theta < cot_e, (2 * cot_theta - 1) / (2 * cot_e - 1)),
        (cot_theta > cot_e, (cot_theta - 2) / (cot_e - 2)),
        otherwise=1,
    )


@formula("V_cu", "kN", ref=WITH_LINKS)
def concrete_share(
    v_cu: Stress, beta: NonNegative[Number], b_w: Positive[Length], d: Positive[Length]
) -> Force:
    return v_cu * beta * b_w * d


@formula("V_cu", "kN", ref=WITH_LINKS)
def concrete_share_with_axial(
    v_cu: Stress, sigma_cd: Stress, beta: NonNegative[Number], b_w: Positive[Length], d: Positive[Length]
) -> Force:
    return maximum(v_cu + 0.15 * sigma_cd, constant(0, "MPa")) * beta * b_w * d


@formula("V_u2", "kN", ref=WITH_LINKS)
def web_resistance(V_cu: NonNegative[Force], V_su: NonNegative[Force]) -> Force:
    return V_cu + V_su
