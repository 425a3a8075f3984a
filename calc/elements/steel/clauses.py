"""The clauses of DB SE-A chapters 5 to 7 that may apply to a member."""

from __future__ import annotations

from collections.abc import Sequence

from calc.analysis.forces import Forces
from calc.codes.cte_se_a.code import clause
from calc.codes.cte_si.code import clause as fire_clause
from calc.core.clauses import Clause
from calc.core.texts import Words
from calc.elements.digest import t as shared
from calc.elements.steel.section import FLANGED, SOLID, SteelSection, is_bent, is_compressed, is_stretched, t

NORMAL_STRESSES = ("tension", "compression", "bending", "biaxial", "combined")


def _clause(
    number: str, subject: Words, applies: object, checks: Sequence[str] = (), topic: str = ""
) -> Clause:
    return Clause(clause(number), subject, checks=checks, applies=bool(applies), topic=topic)


def section_clauses(section: SteelSection, forces: Forces, *, has_net_area: bool) -> list[Clause]:
    sheared, bent = forces.has("V_z") or forces.has("V_y"), is_bent(forces)
    shears = ["v_z", "v_y", *["shear"] * (section.shape in ("chs", *SOLID))]
    return [
        _clause("6.2.3", t("subject_tension"), is_stretched(forces), NORMAL_STRESSES),
        _clause("6.2.3", t("omit_holes"), is_stretched(forces), ["net"] * has_net_area),
        # Moments may be typed without the shear that goes with them.
        _clause(
            "6.2.4", t("subject_shear"), sheared or (bent and "x" not in forces.columns), shears * sheared
        ),
        _clause("6.2.5", t("subject_compression"), is_compressed(forces), NORMAL_STRESSES),
        _clause("6.2.6", t("subject_bending"), bent, NORMAL_STRESSES),
        _clause("6.2.7", t("subject_torsion"), forces.has("T"), ["torsion"]),
        _clause("6.2.8", t("subject_combined"), bent and forces.has("N"), ["combined"]),
    ]


def stability_clauses(section: SteelSection, forces: Forces, *, is_restrained: bool) -> list[Clause]:
    """`is_restrained` says that the author counts on something other than its supports to hold it."""
    shape, compressed, strong = section.shape, is_compressed(forces), forces.has("M_y")
    moments = abs(forces.column("M_y")).clip(min=abs(forces.column("M_z")))
    both = ((forces.column("N") < -1.0) & (moments > 1.0)).any()
    return [
        _clause("6.3.2", t("subject_buckling"), compressed, ["buckling"]),
        _clause("6.3.2", t("omit_twisting"), compressed and shape in ("channel", "angle", "custom")),
        _clause("6.3.1", t("omit_eccentricity"), shape == "angle"),
        _clause("6.3.3.2", t("subject_lateral"), strong, ["lateral"]),
        _clause(
            "6.3.3.1", t("omit_restraints"), (strong and section.twists) or (compressed and is_restrained)
        ),
        _clause("6.2.7", t("omit_shear_centre"), strong and shape == "channel"),
        _clause("6.3.4.2", t("subject_interaction"), both, ["interaction"]),
    ]


def web_clauses(
    section: SteelSection, forces: Forces, *, bearing_is_checked: bool, elsewhere: Words
) -> list[Clause]:
    """`elsewhere` names the concentrated loads that are left out, if any are."""
    webbed, has_web = section.shape in (*FLANGED, "rhs"), section.shape not in SOLID
    applies = section.shape == "custom" or (webbed and forces.has("V_z"))
    return [
        _clause("6.3.3.4", t("omit_shear_buckling"), applies, ["shear_buckling"] * webbed),
        _clause("6.3.3.5", t("omit_concentrated"), bearing_is_checked, ["concentrated"]),
        *([_clause("6.3.3.5", elsewhere, has_web, topic="joints")] if elsewhere else []),
    ]


def context_clauses(forces: Forces, *, is_column: bool, is_modelled: bool) -> list[Clause]:
    """What surrounds the member."""
    return [
        _clause("5.3.1", t("omit_second_order"), is_column and not is_modelled, topic="sway"),
        _clause("6.3.1", t("subject_slenderness"), forces.has("N"), ["slenderness"]),
        _clause("7.1", shared("omit_sway"), is_column, topic="sway"),
        _clause("5.2.3", shared("omit_joints"), True, topic="joints"),
        Clause(fire_clause("SI 6"), shared("omit_fire"), topic="fire"),
    ]


def deflection_clause(*, applies: bool, is_checked: bool) -> Clause:
    checks = ("integrity", "comfort", "appearance") * is_checked
    return _clause("7.1", shared("omit_deflection"), applies, checks, "deflection")
