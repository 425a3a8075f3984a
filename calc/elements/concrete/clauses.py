"""The clauses of Anejo 19, chapters 5 to 9, that may apply to a section, a beam or a slab.

Prestress, plastic analysis and fatigue are left out: no input describes them.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from calc.analysis.forces import Forces
from calc.codes.ce.code import CE
from calc.codes.cte_si.code import SI
from calc.codes.ehe08.code import EHE08
from calc.core.clauses import Clause
from calc.core.refs import Basis, Ref
from calc.elements.concrete.flexure import stretching
from calc.elements.concrete.layout import Layout
from calc.elements.concrete.materials import ConcreteMaterials
from calc.elements.concrete.rules import t

FIRE = SI.ref("SI 6", Basis.OFFICIAL)


def _cited(m: ConcreteMaterials, anejo: str, article: str) -> Ref:
    return EHE08.ref(article) if m.is_ehe else CE.ref(f"A19.{anejo}", Basis.OFFICIAL)


def citing(m: ConcreteMaterials) -> Callable[[str, str], Ref]:
    """From a clause of Anejo 19 and its article of EHE-08, the reference under the materials' code."""
    return partial(_cited, m)


def limits_stress(m: ConcreteMaterials) -> bool:
    """7.2(2) is for chlorides and frost; 49.2.1 of EHE-08, for every exposure."""
    return m.is_ehe or any(name.upper().startswith(("XD", "XF", "XS")) for name in m.exposure)


def section_clauses(layout: Layout, forces: Forces, *, flange_shear: bool, cracks: bool) -> list[Clause]:
    """`cracks` is False where no quasi-permanent forces are known."""
    m, shape, ref = layout.m, layout.shape, citing(layout.m)
    is_slab, has_flanges, has = layout.member == "slab", bool(shape.flanges), forces.has
    return [
        Clause(ref("4.4.1", "37.2.4"), t("clause_cover"), checks=["cover"]),
        Clause(ref("5.3.2.1", "18.2.1"), t("omit_flange_width"), applies=has_flanges),
        Clause(
            ref("6.1", "42.1"),
            t("clause_bending"),
            checks=["bending", "tension", "compression"],
            applies=has("M_y"),
        ),
        Clause(
            ref("6.1", "42.1"),
            t("clause_weak_plane"),
            checks=["m_z", "v_y"],
            applies=has("M_z") or has("V_y"),
        ),
        Clause(ref("6.2", "44"), t("clause_shear"), checks=["shear", "struts"], applies=has("V_z")),
        Clause(
            ref("6.2.4", "44.2.3.5"),
            t("clause_flange_shear"),
            checks=["flange_s"] if has("V_z") else (),
            applies=flange_shear,
        ),
        Clause(ref("6.3", "45"), t("clause_torsion"), checks=["t"] if has("T") else (), applies=has("T")),
        Clause(ref("6.2.5", "47"), t("omit_interface"), applies=is_slab and has_flanges),
        Clause(ref("7.2", "49.2.1"), t("omit_stresses"), applies=limits_stress(m)),
        Clause(
            ref("7.3", "49.2"),
            t("omit_cracks"),
            checks=["cracks", "tie_cracks"] if cracks else (),
            applies=not cracks,
        ),
        Clause(
            ref("7.3.2, 9.2.1.2", "49.2"),
            t("omit_stretched_flange"),
            applies=not is_slab and any(stretching(forces, side).any() for side in layout.shape.flanges),
        ),
        Clause(ref("8.2", "69.4.1"), t("clause_gaps"), checks=["fit"]),
        Clause(
            ref("9.2.1.1", "42.3"),
            t("clause_amounts"),
            checks=["minimum_bottom", "minimum_top", "maximum", "geometric"],
            applies=has("M_y"),
        ),
        Clause(
            ref("9.2.2", "44.2.3.4.1"),
            t("clause_links"),
            checks=["minimum_links", "link_spacing", "leg_spacing"],
            applies=layout.links is not None,
        ),
        Clause(
            ref("9.3.1.1", "55"),
            t("clause_transverse"),
            checks=["transverse"],
            applies=is_slab and not has_flanges,
        ),
        Clause(ref("9.3.1.1", "59.2"), t("omit_topping"), applies=is_slab and has_flanges),
    ]


def _above_ground(layout: Layout) -> list[Clause]:
    """A ground beam answers for these in its own way."""
    m, shape, ref = layout.m, layout.shape, citing(layout.m)
    between = shape.h.si - sum(face.r.si for face in layout.faces.values())
    needs_skin = layout.member == "beam" and (between > 0.3 if m.is_ehe else shape.h.si >= 1)
    return [
        Clause(ref("8.4", "69.5"), t("omit_anchorage")),
        Clause(ref("9.2.4", "42.3.1"), t("omit_skin"), applies=needs_skin),
        Clause(FIRE, t("omit_fire"), topic="fire"),
    ]


def lone_section_clauses(layout: Layout, forces: Forces) -> list[Clause]:
    """What only the whole member can answer."""
    ref = citing(layout.m)
    return [
        Clause(ref("5.8", "43"), t("omit_second_order"), applies=bool(forces.column("N").min() < -1)),
        Clause(ref("5.9", "43"), t("omit_lateral"), applies=layout.member == "beam"),
        Clause(ref("7.4", "50"), t("omit_deflection"), topic="deflection"),
        Clause(ref("9.2.1.3", "44.2.3.4.2"), t("omit_shift")),
        *_above_ground(layout),
    ]


def member_clauses(layout: Layout, forces: Forces, *, has_pins: bool, second_order: bool) -> list[Clause]:
    """`has_pins` says that some end is simply supported; `second_order`, that the moments were raised."""
    ref, is_slab = citing(layout.m), layout.member == "slab"
    is_pressed = bool(forces.column("N").min() < -1)
    return [
        Clause(
            ref("5.8", "43"),
            t("omit_second_order"),
            checks=["bending", "compression"] if second_order else ["second_order"],
            applies=is_pressed,
        ),
        Clause(ref("5.9", "43"), t("omit_lateral"), checks=["lateral"], applies=not is_slab),
        Clause(ref("6.4", "46"), t("omit_punching"), applies=is_slab),
        Clause(ref("6.7, 9.2.5", "61"), t("omit_bearings"), topic="joints"),
        Clause(
            ref("7.4", "50"), t("omit_deflection"), checks=["slenderness", "active", "appearance", "in_bay"]
        ),
        Clause(ref("9.2.1.2", "59.2.4"), t("omit_fixity"), applies=has_pins),
        Clause(ref("9.10", "5.1.1"), t("omit_ties")),
        *_above_ground(layout),
    ]
