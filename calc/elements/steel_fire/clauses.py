"""The clauses of DB SI 6 and its Anejo D that may apply to a steel member."""

from __future__ import annotations

from calc.codes.cte_si.code import clause
from calc.core.clauses import Clause
from calc.elements.steel import SteelMember
from calc.elements.steel.clauses import NORMAL_STRESSES
from calc.elements.steel.section import is_compressed
from calc.elements.steel_fire.exposure import t

_WHOLE = ("fire", "protection")
"""The checks that answer for the member at once: by masonry, by table D.1, or by saying why not."""


def fire_clauses(fire: SteelMember, member: SteelMember, *, sways: bool) -> list[Clause]:
    """`sways` says that only bending holds its structure up, and that the member has a part in it."""
    cold = {check.key for check in member.checks if check.utilisation is not None}
    general, beams, columns = clause("D.1"), clause("D.2.1"), clause("D.2.2.1")
    strength = (*_WHOLE, *NORMAL_STRESSES, "v_", "shear")
    buckling = (*_WHOLE, "stability", "buckling")
    in_frame = [*_WHOLE, "stability", "critical_hot"] if member.piece.bars else []
    return [
        Clause(clause("SI 6, 6.1"), t("subject_strength"), checks=strength),
        Clause(general, t("subject_thin"), checks=(*_WHOLE, "thin"), applies=fire.section_class == 4),
        Clause(
            beams,
            t("subject_lateral"),
            checks=(*_WHOLE, "stability", "lateral"),
            applies=not fire.is_laterally_held,
        ),
        Clause(columns, t("subject_buckling"), checks=buckling, applies=is_compressed(fire.forces)),
        Clause(columns, t("omit_sway"), checks=in_frame, applies=sways),
        Clause(general, t("omit_bearing"), applies=any(key.startswith("concentrated") for key in cold)),
        Clause(general, t("omit_net"), applies="net" in cold),
        Clause(general, t("omit_restraints")),
        Clause(clause("D.3"), t("omit_joints"), topic="joints"),
    ]
