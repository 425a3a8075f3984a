"""Properties of concrete and bars (articles 38 and 39)."""

from calc.codes.ce.anchorage import strengths
from calc.codes.ce.beams import materials
from calc.codes.ehe08.code import EHE08
from calc.core.expr import Expr
from calc.core.formula import formula
from calc.core.functions import root
from calc.core.kinds import Positive, Stress

# The Código Estructural kept these expressions: only the citation differs.
design_compressive_strength = strengths.design_compressive_strength.cited(EHE08.ref("39.4"))
mean_tensile_strength = strengths.mean_tensile_strength.cited(EHE08.ref("39.1"))
design_tensile_strength = strengths.design_tensile_strength.cited(EHE08.ref("39.4"))
design_yield_strength = materials.design_yield_strength.cited(EHE08.ref("38.3"))
flexural_strength = materials.flexural_strength.cited(EHE08.ref("39.1"))


@formula("E_cm", "MPa", ref=EHE08.ref("39.6"), assumes={"f_ck": "MPa"})
def secant_modulus(f_ck: Positive[Stress]) -> Expr:
    return 8500 * root(f_ck + 8, 3)
