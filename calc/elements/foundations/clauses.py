"""The clauses that may apply to a foundation: DB SE-C, chapters 2 and 4, and the concrete code."""

from __future__ import annotations

from dataclasses import dataclass

from calc.codes.ce.footings import pads as ce
from calc.codes.cte_se_c import footings as se_c
from calc.codes.cte_se_c.code import SE_C
from calc.codes.cte_se_c.inclination import INCLINATION
from calc.core.clauses import Clause
from calc.core.refs import Basis, Ref
from calc.elements.concrete_details.clauses import concrete_ref
from calc.elements.foundations.common import t


@dataclass(frozen=True)
class PadFacts:
    """What decides which clauses apply to a pad."""

    is_ehe: bool
    pushed: bool
    lifted: bool
    restrained: bool
    twisted: bool
    strapped: bool
    spans: bool
    """In some direction no strap beam does the bending."""
    punches: bool
    stretched: bool
    bears_hard: bool
    splits: bool
    has_starters: bool
    on_plate: bool
    on_pedestal: bool


def _ground(clause: str) -> Ref:
    return SE_C.ref(clause, Basis.OFFICIAL)


def _on_ground(*keys: str) -> list[str]:
    """In any situation; `ground` stands for them all where there is no characteristic case."""
    return ["ground", *(prefix + key for key in keys for prefix in ("", "accidental-", "stability-"))]


def of_pad(pad: PadFacts) -> list[Clause]:
    def concrete(clause: str, ehe_clause: str) -> Ref:
        return concrete_ref(pad.is_ehe, clause, ehe_clause)

    return [
        Clause(
            _ground("4.2.2.1.1"), t("clause_bearing"), checks=_on_ground("mean_pressure", "peak_pressure")
        ),
        Clause(INCLINATION, t("clause_inclined"), checks=_on_ground("inclined"), applies=pad.pushed),
        Clause(se_c.SLIDING, t("clause_sliding"), checks=_on_ground("sliding", "undrained")),
        Clause(se_c.SLIDING, t("clause_twist"), checks=["torque"], applies=pad.twisted),
        Clause(se_c.OVERTURNING, t("clause_overturning"), checks=_on_ground("overturning", "gross_over")),
        Clause(
            se_c.EQUILIBRIUM,
            t("clause_uplift"),
            checks=_on_ground("uplift", "gross_uplift"),
            applies=pad.lifted,
        ),
        Clause(_ground("4.2.2.2"), t("omit_settling")),
        Clause(_ground("4.2.2.1.4"), t("omit_overall")),
        Clause(se_c.EQUILIBRIUM, t("omit_water")),
        Clause(_ground("4.2.2.3"), t("omit_changing_ground")),
        Clause(_ground("4.1.1"), t("omit_seismic_ties")),
        Clause(se_c.SLIDING, t("omit_restraint"), applies=pad.restrained and pad.pushed),
        Clause(_ground("4.1.1"), t("omit_strap"), applies=pad.strapped, topic="foundation"),
        Clause(concrete("6.1", "58.4"), t("clause_bending"), checks=["bending", "tie"], applies=pad.spans),
        Clause(concrete("6.2.2", "58.4"), t("clause_shear"), checks=["shear"], applies=pad.spans),
        Clause(concrete("6.4.5", "46.4.3"), t("clause_crushing"), checks=["crushing"]),
        Clause(concrete("6.4.4", "46.3"), t("clause_punching"), checks=["punching"], applies=pad.punches),
        Clause(concrete("6.7", "61.2"), t("clause_local"), checks=["local"], applies=pad.bears_hard),
        Clause(ce.ON_ROCK, t("clause_splitting"), checks=["splitting"], applies=pad.splits),
        Clause(concrete("7.3", "49.2"), t("omit_service")),
        Clause(concrete("4.4.1", "37.2.4"), t("clause_cover"), checks=["cover"]),
        Clause(concrete("4.4.1.3", "37.2.4"), t("omit_ground_cover")),
        Clause(
            concrete("9.8.2.1", "58.8"),
            t("clause_detailing"),
            checks=["depth", "diameter", "widest", "closest", "minimum", "ratio", "leg", "bars_fit"],
        ),
        Clause(
            concrete("9.8.2.2", "58.4"), t("clause_anchorage"), checks=["anchorage"], applies=pad.stretched
        ),
        Clause(
            concrete("8.4", "69.5.1"),
            t("omit_base") if pad.on_plate and not pad.has_starters else t("omit_starters"),
            checks=["starters"] if pad.has_starters else [],
        ),
        Clause(concrete("9.5", "54"), t("omit_pedestal"), applies=pad.on_pedestal),
    ]


def of_ground_beam(is_ehe: bool) -> list[Clause]:
    """Besides those of its section."""
    return [
        Clause(concrete_ref(is_ehe, "9.8.3", "58.5"), t("clause_detailing"), checks=["diameter"]),
        Clause(concrete_ref(is_ehe, "8.4", "69.5.1"), t("clause_anchorage"), checks=["anchorage"]),
        Clause(concrete_ref(is_ehe, "4.4.1.3", "37.2.4"), t("omit_ground_cover")),
        Clause(_ground("4.1.1"), t("omit_settlement")),
    ]


def of_tie_beam(*, has_axial: bool, is_loaded: bool) -> list[Clause]:
    return [
        Clause(_ground("4.1.1"), t("omit_axial"), applies=not has_axial),
        Clause(ce.TIE_BEAMS, t("omit_compaction"), applies=not is_loaded),
    ]


def of_strap_beam() -> list[Clause]:
    checks = ["counterweight", "accidental-counterweight"]
    return [
        Clause(se_c.EQUILIBRIUM, t("clause_counterweight"), checks=checks),
        Clause(_ground("4.1.1"), t("omit_neighbour")),
    ]
