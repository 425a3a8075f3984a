"""The clauses of Anejo 19, chapters 5 to 9, that may apply to a column.

Prestress, confinement and fatigue are left out: no input describes them.
"""

from __future__ import annotations

from calc.analysis.forces import Forces
from calc.core.clauses import Clause
from calc.elements.concrete.clauses import FIRE, citing, limits_stress
from calc.elements.concrete.materials import ConcreteMaterials
from calc.elements.concrete_columns.layout import t


def column_clauses(m: ConcreteMaterials, forces: Forces, *, mostly_bends: bool) -> list[Clause]:
    ref, has = citing(m), forces.has
    is_pressed = bool(forces.column("N").min(initial=0.0) < -1)
    return [
        Clause(ref("4.4.1", "37.2.4"), t("clause_cover"), checks=["cover"]),
        Clause(
            ref("5.2, 5.8", "43"), t("clause_buckling"), checks=["compressed", "general"], applies=is_pressed
        ),
        Clause(ref("6.1", "42"), t("clause_section"), checks=["compressed", "stretched"]),
        Clause(
            ref("6.2", "44"),
            t("clause_shear"),
            checks=["shear", "struts", "both"],
            applies=has("V_y") or has("V_z"),
        ),
        Clause(ref("6.3", "45"), t("clause_torsion"), checks=["torsion"], applies=has("T")),
        Clause(ref("6.5, 6.7", "61"), t("omit_joints"), topic="joints"),
        Clause(ref("7.2", "49.2.1"), t("omit_stresses"), applies=limits_stress(m)),
        Clause(ref("7.3", "49.2"), t("omit_cracks")),
        Clause(ref("7.4", "50"), t("omit_drift"), topic="sway"),
        Clause(ref("8.2", "69.4.1"), t("clause_gaps"), checks=["clear"]),
        Clause(ref("8.4, 8.7", "69.5"), t("omit_laps")),
        Clause(ref("9.2.1.1", "42.3.2"), t("clause_brittle"), checks=["bending_steel"], applies=mostly_bends),
        Clause(ref("9.5.2", "54"), t("clause_bars"), checks=["greatest", "diameter", "wall"]),
        Clause(ref("9.5.3", "42.3.1"), t("clause_links"), checks=["link", "end_spacing", "held"]),
        Clause(ref("9.10", "5.1.1"), t("omit_ties")),
        Clause(FIRE, t("omit_fire"), topic="fire"),
    ]
