"""The clauses of DB SI 6 and Anejo E that may apply to a timber member."""

from __future__ import annotations

from calc.analysis.forces import Forces
from calc.codes.cte_si.code import clause
from calc.core.clauses import Clause
from calc.elements.timber.clauses import Traits, strength_clauses
from calc.elements.timber_fire.exposure import t


def fire_clauses(forces: Forces | None, traits: Traits, *, braced: bool, lined: bool) -> list[Clause]:
    """E.2.1 repeats those of DB SE-M, if there are `forces` and a section left to carry them."""
    notched = traits.is_notched and forces is not None
    return [
        *([] if forces is None else strength_clauses(forces, traits)),
        Clause(clause("E.2.3.2.3, E.5.2"), t("omit_fixings"), applies=lined),
        Clause(clause("E.3.1"), t("clause_bearing"), applies=False),
        Clause(clause("E.3.1"), t("omit_bracing"), applies=braced),
        Clause(clause("E.3.2"), t("clause_notch"), checks=("notch_left",), applies=notched),
        Clause(clause("E.4"), t("omit_joints"), topic="joints"),
    ]
