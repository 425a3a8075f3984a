"""A column that is handed what a beam, or the column above, leaves on its head."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from calc.analysis.forces import COMPONENTS, Forces
from calc.core.errors import InputError
from calc.core.systems import shown_unit
from calc.core.values import Value, define
from calc.elements.combinations import Action
from calc.elements.concrete.materials import unit_weight
from calc.elements.concrete_columns.layout import t


def at_foot(head: Forces, area: Value, height: Value, carrier: object) -> Forces | None:
    """With the column's weight, factored in each case as `carrier` is, or else as the first permanent action.

    None unless `head` is a vertical reaction by combinations: typed cases do not tell their factors, and
    what a shear or a moment leaves at the foot takes an analysis.
    """
    factors = [getattr(case, "factors", None) for case in head.cases]
    if None in factors or "x" in head.columns or any(head.has(name) for name in COMPONENTS if name != "N"):
        return None
    if carrier is False:
        return head
    known = [action for each in factors for action in each or () if action.kind == "permanent"]
    if not isinstance(carrier, Action):
        carrier = next(iter(known), None)
    if carrier is None:
        return None
    if carrier not in known:
        raise InputError(t("weight_not_carried", symbol=carrier.symbol))
    weight = define("G_p", unit_weight() * area * height, shown_unit("kN"), t("own_weight"))
    share = np.array([(each or {}).get(carrier, 0.0) for each in factors])[head.case]
    return replace(
        head,
        columns={"N": head.column("N") - share * weight.si},
        inputs=[*head.inputs, weight],
        source=t("with_own_weight", source=head.source),
    )
