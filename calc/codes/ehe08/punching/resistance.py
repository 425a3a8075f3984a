"""Punching stresses and resistances (article 46), with no prestress."""

from collections.abc import Callable

from calc.codes.ce.punching import resistance as ce
from calc.codes.ehe08.beams import shear
from calc.codes.ehe08.code import EHE08
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum
from calc.core.kinds import Area, Length, NonNegative, Number, Positive, Stress

PLAIN = EHE08.ref("46.3")
REINFORCED = EHE08.ref("46.4.1")
OUTSIDE = EHE08.ref("46.4.2")
FACE = EHE08.ref("46.4.3")
LAYOUT = EHE08.ref("46.5")
OUTER_DEPTHS = 2
"""How many effective depths beyond the last links the outer perimeter lies."""

stress = ce.stress.cited(PLAIN, "tau_sd")
size_factor = ce.size_factor.cited(PLAIN, "xi")
mean_ratio = ce.mean_ratio.cited(PLAIN)


_by_ratio: Callable[..., Expr] = shear.concrete_stress.body


@formula("f_cv", "MPa", ref=PLAIN)
def shear_concrete(f_ck: Positive[Stress]) -> Stress:
    return minimum(f_ck, constant(60, "MPa"))


@formula("tau_rd", "MPa", ref=PLAIN, assumes={"f_cv": "MPa"}, valid=lambda rho_l: rho_l <= 0.02)
def concrete_strength(
    xi: Positive[Number], rho_l: NonNegative[Number], f_cv: Positive[Stress], gamma_c: Positive[Number]
) -> Expr:
    return maximum(_by_ratio(xi, rho_l, f_cv, gamma_c), shear.least_stress.body(xi, f_cv, gamma_c))


@formula("tau_rd,n", "MPa", ref=OUTSIDE, assumes={"f_cv": "MPa"}, valid=lambda rho_l: rho_l <= 0.02)
def outer_strength(
    xi: Positive[Number], rho_l: NonNegative[Number], f_cv: Positive[Stress], gamma_c: Positive[Number]
) -> Expr:
    return _by_ratio(xi, rho_l, f_cv, gamma_c)


@formula("tau_max", "MPa", ref=FACE)
def crushing_strength(f_ck: Positive[Stress], f_cd: Positive[Stress]) -> Stress:
    return 0.5 * minimum(0.6, maximum(0.9 - f_ck / constant(200, "MPa"), 0.5)) * f_cd


@formula("f_yw,d", "MPa", ref=REINFORCED)
def link_strength(f_yd: Positive[Stress]) -> Stress:
    return minimum(f_yd, constant(400, "MPa"))


@formula("tau_rd,s", "MPa", ref=REINFORCED)
def reinforced_strength(
    tau_rd: Positive[Stress],
    A_sw: Positive[Area],
    f_ywd: Positive[Stress],
    s_r: Positive[Length],
    u_1: Positive[Length],
) -> Stress:
    return 0.75 * tau_rd + 1.5 * A_sw * f_ywd / (s_r * u_1)
