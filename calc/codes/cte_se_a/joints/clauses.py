"""The catalogue of the joints, and their references."""

from calc.codes.cte_se_a.code import SE_A
from calc.core.refs import Basis, Code, Ref
from calc.core.texts import Texts

PACKAGE = "calc.codes.cte_se_a.joints"
t = Texts("calc.codes.cte_se_a.joints")

FASTENERS = Code("ISO 898-1, ISO 4032", "", t("fasteners_title"), in_force=None)
CABLES = Code("UNE-EN 1993-1-11", "", t("cables_title"), in_force=None)
PRACTICE = Code(t("practice"), "", t("practice_title"), in_force=None).ref()


def derived(clause: str) -> Ref:
    return SE_A.ref(clause, Basis.DERIVED)
