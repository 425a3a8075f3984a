"""Punching stresses and resistances (Anejo 19, 6.4.3 to 6.4.5 and 9.4.3), with no prestress."""

from calc.codes.ce.beams import shear
from calc.codes.ce.code import CE
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum, number_in, sqrt, with_unit
from calc.core.kinds import Area, Force, Length, NonNegative, Number, Positive, Stress
from calc.core.refs import Basis

PLAIN = CE.ref("A19.6.4.4", Basis.OFFICIAL)
REINFORCED = CE.ref("A19.6.4.5", Basis.OFFICIAL)
FACE = OUTSIDE = REINFORCED
LAYOUT = CE.ref("A19.9.4.3", Basis.OFFICIAL)
OUTER_DEPTHS = 1.5
"""How many effective depths beyond the last links the outer perimeter lies."""


@formula("v_Ed", "MPa", ref=CE.ref("A19.6.4.3", Basis.OFFICIAL), valid=lambda beta: beta >= 1)
def stress(beta: Number, V_Ed: NonNegative[Force], u: Positive[Length], d: Positive[Length]) -> Stress:
    return beta * V_Ed / (u * d)


size_factor = shear.size_factor.cited(PLAIN)


@formula("rho_l", "", ref=PLAIN)
def mean_ratio(rho_1: NonNegative[Number], rho_2: NonNegative[Number]) -> Number:
    return minimum(sqrt(rho_1 * rho_2), 0.02)


@formula("v_Rd,c", "MPa", ref=PLAIN, assumes={"f_ck": "MPa"}, valid=lambda rho_l: rho_l <= 0.02)
def concrete_strength(
    k: Positive[Number], rho_l: NonNegative[Number], f_ck: Positive[Stress], gamma_c: Positive[Number]
) -> Expr:
    return maximum(shear.concrete_stress.body(k, rho_l, f_ck, gamma_c), shear.least_stress.body(k, f_ck))


@formula("v_Rd", "MPa", ref=PLAIN, valid=lambda a, d: a <= 2 * d)
def near_strength(v_c: Positive[Stress], d: Positive[Length], a: Positive[Length]) -> Stress:
    return v_c * 2 * d / a


@formula("v_Rd,max", "MPa", ref=FACE)
def crushing_strength(f_ck: Positive[Stress], f_cd: Positive[Stress]) -> Stress:
    return constant(0.4) * 0.6 * (1 - f_ck / constant(250, "MPa")) * f_cd


@formula("f_ywd,ef", "MPa", ref=REINFORCED)
def link_strength(d: Positive[Length], f_yd: Positive[Stress]) -> Stress:
    return minimum(with_unit(250 + 0.25 * number_in(d, "mm"), "MPa"), f_yd)


@formula("v_Rd,cs", "MPa", ref=REINFORCED)
def reinforced_strength(
    v_c: Positive[Stress],
    A_sw: Positive[Area],
    f_ywd: Positive[Stress],
    s_r: Positive[Length],
    u_1: Positive[Length],
) -> Stress:
    return minimum(0.75 * v_c + 1.5 * A_sw * f_ywd / (s_r * u_1), 1.5 * v_c)


# The transcription at hand has f_yk under the root; this is the Eurocode's form, and so our reading.
@formula("A_sw,min", "mm2", ref=CE.ref("A19.9.4.3 (9.11)"))
def least_leg(
    s_r: Positive[Length], s_t: Positive[Length], f_ck: Positive[Stress], f_yk: Positive[Stress]
) -> Area:
    return 0.08 * sqrt(number_in(f_ck, "MPa")) / number_in(f_yk, "MPa") * s_r * s_t / 1.5
