"""The clauses of DB SE-M, chapters 5 to 7, that may apply to a member."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from calc.analysis.forces import Forces
from calc.codes.cte_se.code import SE
from calc.codes.cte_se_m.code import clause
from calc.codes.cte_si.code import clause as fire_clause
from calc.core.clauses import Clause
from calc.core.refs import Basis
from calc.elements.digest import t as shared
from calc.elements.structure import Frame
from calc.elements.structure.common import is_bent
from calc.elements.structure.piece import Piece
from calc.elements.timber.strengths import signed, t

_DEFLECTIONS = ("integrity", "comfort", "appearance")
_LONGEST_TRUSS, _SHALLOWEST_TRUSS = 20.0, 10.0


@dataclass(frozen=True, kw_only=True)
class Traits:
    """What decides which clauses apply, besides the forces."""

    is_post: bool
    is_flat: bool
    is_curved: bool
    is_tapered: bool
    has_flanks: bool
    is_notched: bool
    has_rigid_corner: bool
    is_sloping: bool
    has_point_loads: bool
    joints_slip: bool
    checks_bearing: bool
    checks_deflection: bool
    checks_fire: bool


def joints_slip(frame: Frame, piece: Piece) -> bool:
    """5.3.1: in a truss of over 20 m or shallower than a tenth of its span, and wherever a joint is rigid."""
    if piece.in_lattice:
        span, depth = np.ptp(frame.model.points, axis=0)
        return bool(span > _LONGEST_TRUSS or span > _SHALLOWEST_TRUSS * depth)
    outline, own = frame.holds.outline, [frame.model.member_index[bar] for bar in piece.bars]
    return any(
        outline.line_of[other] is not outline.line_of[bar]
        and not frame.model.hinges[bar, end]
        and not frame.model.hinges[other, outline.ends[other].index(node)]
        for bar in own
        for end, node in enumerate(outline.ends[bar])
        for other in outline.meeting[node]
    )


def strength_clauses(forces: Forces, traits: Traits) -> list[Clause]:
    """Those of chapter 6 that a fire repeats."""
    pulled, pressed = (bool(len(signed(forces, "N", sign))) for sign in (1, -1))
    bent, sheared = is_bent(forces), forces.has("V_y") or forces.has("V_z")
    biaxial, tips = forces.has("M_y") and forces.has("M_z"), forces.has("M_z" if traits.is_flat else "M_y")
    rows = [
        ("6.1.2", "tension", ("axial_t", "bending_t"), pulled),
        ("6.1.4", "compression", ("axial_c", "bending_c"), pressed),
        ("6.1.6", "bending", ("bending", "biaxial"), bent),
        ("6.1.7", "biaxial", ("biaxial", "bending_t", "bending_c"), biaxial),
        ("6.1.8", "shear", ("shear",), sheared),
        ("6.1.9", "torsion", ("torsion",), forces.has("T")),
        ("6.2.2", "bending_tension", ("bending_t",), bent and pulled),
        ("6.2.3", "bending_compression", ("bending_c",), bent and pressed),
        ("6.3.2", "buckling", ("buckling",), pressed),
        ("6.3.3", "lateral", ("lateral",), tips),
        ("6.4.2", "taper", ("taper",), traits.is_tapered and bent),
        ("6.4.3, 6.4.4", "apex", ("apex",), (traits.is_curved or traits.is_tapered) and forces.has("M_y")),
        (
            "6.1.3, 6.2.4",
            "across",
            ("across",),
            (traits.is_curved or traits.is_tapered) and forces.has("M_y"),
        ),
        ("6.5", "notch", ("notch", "closed_notch"), traits.is_notched),
    ]
    return [
        Clause(clause(number), t(f"clause_{key}"), checks=checks, applies=applies)
        for number, key, checks, applies in rows
    ]


def member_clauses(forces: Forces, traits: Traits) -> list[Clause]:
    sheared = forces.has("V_z") or forces.has("V_y")
    bearing = Clause(clause("6.1.5"), t("clause_bearing"), checks=("bearing",))
    if not traits.checks_bearing:
        subject = t("omit_sill" if traits.is_post else "omit_bearing")
        bearing = Clause(clause("6.1.5"), subject, applies=forces.has("V_z") or forces.has("N"))
    deflection = Clause(
        SE.ref("4.3.3.1", Basis.OFFICIAL),
        shared("omit_deflection"),
        checks=_DEFLECTIONS * traits.checks_deflection,
        applies=is_bent(forces),
        topic="deflection",
    )
    return [
        Clause(clause("5.2, 6.6"), t("omit_holes")),
        Clause(clause("5.3.1, 7.2"), t("omit_slip"), applies=traits.joints_slip),
        Clause(clause("5.3.3"), shared("omit_sway"), applies=traits.is_post, topic="sway"),
        *strength_clauses(forces, traits),
        bearing,
        Clause(clause("6.1.5"), t("omit_point_bearing"), applies=traits.has_point_loads and sheared),
        Clause(
            clause("6.2.1"),
            t("omit_oblique"),
            applies=traits.is_sloping and bool(len(signed(forces, "N", -1))),
            topic="joints",
        ),
        Clause(clause("6.4.2"), t("omit_flanks"), applies=traits.has_flanks),
        Clause(clause("6.4.3, 8"), t("omit_corner"), applies=traits.has_rigid_corner, topic="joints"),
        deflection,
        Clause(clause("8"), shared("omit_joints"), topic="joints"),
        *[Clause(fire_clause("SI 6"), shared("omit_fire"), topic="fire")] * (not traits.checks_fire),
    ]
