"""Cylindrical roofs: the straight lines of the chart of table D.12. `r` is f/d, and `s` is g/d."""

from calc.codes.cte_se_ae.code import table
from calc.core.formula import formula
from calc.core.functions import maximum, minimum
from calc.core.kinds import Number, Positive

VAULT = table("D.12")
FLATTEST = 0.05
PRESSED_FROM, LIFTED_UP_TO = 0.2, 0.3
"""Between these, zone A takes both of its values."""


@formula("c_pe,A", ref=VAULT, valid=lambda r: (r >= FLATTEST, r <= LIFTED_UP_TO))
def vault_windward_low(r: Positive[Number], s: Positive[Number]) -> Number:
    return 1.6 * r + minimum(2 * s, 1) * (maximum(-0.7 - 5 * r, -1.2, 9 * r - 3) - 1.6 * r)


@formula("c_pe,A", ref=VAULT, valid=lambda r: (r >= PRESSED_FROM, r <= 0.5))
def vault_windward_high(r: Positive[Number], s: Positive[Number]) -> Number:
    return 1.6 * r + minimum(2 * s, 1) * (0.8 * (r - 0.2) / 0.3 - 1.6 * r)


@formula("c_pe,B", ref=VAULT, valid=lambda r: (r >= FLATTEST, r <= 0.5))
def vault_crown(r: Positive[Number]) -> Number:
    return -0.7 - r


@formula("c_pe,C", ref=VAULT, valid=lambda r: (r >= FLATTEST, r <= 0.5))
def vault_leeward(r: Positive[Number]) -> Number:
    return minimum(3 * r - 0.7, -0.4)
