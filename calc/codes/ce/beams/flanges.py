"""The flanges of a T: their width, and the shear that joins them to the web (Anejo 19, 5.3.2.1 and 6.2.4)."""

from calc.codes.ce.code import CE
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import number_in
from calc.core.kinds import Force, Length, NonNegative, Number, Positive, Stress
from calc.core.refs import Basis

WIDTH = CE.ref("A19.5.3.2.1", Basis.OFFICIAL)
JUNCTION = CE.ref("A19.6.2.4", Basis.OFFICIAL)
FLATTEST = {"compressed": 2.0, "stretched": 1.25}
"""The greatest cot θ_f, by the state of the flange."""


@formula("b_max", "cm", ref=WIDTH)
def widest_flange(b_w: Positive[Length], l_0: Positive[Length]) -> Length:
    return b_w + 2 * 0.2 * l_0


# (6.20), with ΔF_d/Δx as one wing's share of V/z.
@formula("v_Ed", "MPa", ref=CE.ref("A19.6.2.4 (6.20)", Basis.DERIVED))
def junction_stress(
    V: NonNegative[Force],
    d: Positive[Length],
    b: Positive[Length],
    b_w: Positive[Length],
    h_f: Positive[Length],
) -> Stress:
    return V / (0.9 * d * h_f) * ((b - b_w) / (2 * b))


@formula("v_Rd,c", "MPa", ref=CE.ref("A19.6.2.4(6)", Basis.OFFICIAL))
def plain_junction(f_ctd: Positive[Stress]) -> Stress:
    return 0.4 * f_ctd


@formula("v_Rd,max", "MPa", ref=CE.ref("A19.6.2.4 (6.22)", Basis.OFFICIAL))
def junction_struts(f_ck: Positive[Stress], f_cd: Positive[Stress], cot_theta: Positive[Number]) -> Stress:
    return 0.6 * (1 - number_in(f_ck, "MPa") / 250) * f_cd / (cot_theta + 1 / cot_theta)


@formula("a_sf,nec", "cm2/m", ref=CE.ref("A19.6.2.4 (6.21)", Basis.OFFICIAL))
def junction_steel(
    v_Ed: NonNegative[Stress], h_f: Positive[Length], f_yd: Positive[Stress], cot_theta: Positive[Number]
) -> Expr:
    return v_Ed * h_f / (f_yd * cot_theta)
