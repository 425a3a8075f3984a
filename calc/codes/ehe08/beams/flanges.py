"""Shear between the web and the flanges (article 44.2.3.5), with struts at 45°."""

from calc.codes.ce.beams import flanges
from calc.codes.ehe08.code import EHE08
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.kinds import Length, NonNegative, Number, Positive, Stress

WIDTH, JUNCTION = EHE08.ref("18.2.1"), EHE08.ref("44.2.3.5")
STRUT_SHARE = {"compressed": 0.6, "stretched": 0.4}
"""Of f_cd, by the state of the flange."""

widest_flange = flanges.widest_flange.cited(WIDTH)
junction_stress = flanges.junction_stress.cited(JUNCTION)


@formula("v_u1", "MPa", ref=JUNCTION)
def junction_struts(nu: Positive[Number], f_cd: Positive[Stress]) -> Stress:
    return 0.5 * nu * f_cd


@formula("a_sf,nec", "cm2/m", ref=JUNCTION)
def junction_steel(v_Ed: NonNegative[Stress], h_f: Positive[Length], f_ywd: Positive[Stress]) -> Expr:
    return v_Ed * h_f / f_ywd
