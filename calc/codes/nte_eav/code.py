"""The standard's identity, its catalogue and its steel."""

from calc.core.functions import constant
from calc.core.refs import Code
from calc.core.texts import Texts

t = Texts("calc.codes.nte_eav")

NTE_EAV = Code("NTE-EAV", "1975", t("title"), in_force=None, note=t("note"))
STRENGTH = constant(2600, "kp/cm2")
"""Of A-42b, for which every table holds."""
