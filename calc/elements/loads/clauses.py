"""The clauses of DB SE-AE that ask for more than the loads which `Imposed` and `Snow` give."""

from calc.codes.cte_se_ae.code import clause
from calc.core.clauses import Clause
from calc.elements.loads.common import t


def imposed_clauses(category: str, *, specified: bool, railing: bool, guarded: bool) -> list[Clause]:
    """3.1 and 3.2. A `guarded` zone has an edge or a stair; `railing` says that its thrust was asked for."""
    return [
        Clause(clause("3.1"), t("omit_heavy_equipment"), applies=category[0] == "D" and not specified),
        Clause(clause("3.2"), t("omit_railing"), applies=guarded and not railing),
        Clause(clause("3.2"), t("omit_vehicle_barrier"), applies=category == "E"),
    ]


def snow_clauses(*, retained: bool, sheds: bool) -> list[Clause]:
    """3.5. Snow that is `retained` pushes on what holds it; a slope that `sheds` it loads what is below."""
    return [
        Clause(clause("3.5.1"), t("omit_snow_guards"), applies=retained),
        Clause(clause("3.5.4"), t("omit_shed_snow"), applies=sheds),
    ]
