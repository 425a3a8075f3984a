"""The clauses that may apply to each detail: Anejo 19, 4.4, 6.4, 7, 8 and 9.4, or EHE-08."""

from calc.codes.ce.code import CE
from calc.codes.ehe08.code import EHE08
from calc.core.clauses import Clause
from calc.core.refs import Basis, Ref
from calc.elements.concrete_details.common import t


def concrete_ref(is_ehe: bool, clause: str, ehe_clause: str) -> Ref:
    return EHE08.ref(ehe_clause) if is_ehe else CE.ref(f"A19.{clause}", Basis.OFFICIAL)


def of_punching(is_ehe: bool, *, is_reinforced: bool) -> list[Clause]:
    def ref(clause: str, ehe_clause: str) -> Ref:
        return concrete_ref(is_ehe, clause, ehe_clause)

    layout = ["perimeters", "first_link", "radial", "tangential", "outer_tangential", "leg"]
    return [
        Clause(ref("6.4.5", "46.4.3"), t("clause_struts"), checks=["struts"]),
        Clause(ref("6.4.4", "46.3"), t("clause_punching"), checks=["punching", "reinforced", "outward"]),
        Clause(ref("6.4.5", "46.4.2"), t("clause_outer"), checks=["outer"], applies=is_reinforced),
        Clause(ref("9.4.3", "46.5"), t("clause_layout"), checks=layout, applies=is_reinforced),
        Clause(ref("6.4.2", "46.2"), t("omit_openings")),
        Clause(ref("6.4.4", "46.3"), t("omit_slab_tension")),
        Clause(ref("6.1", "42"), t("omit_slab_bending")),
        Clause(ref("9.4", "55.2"), t("omit_integrity")),
    ]


def of_cracks(is_ehe: bool) -> list[Clause]:
    width = concrete_ref(is_ehe, "7.3.4", "49.2.4")
    least = concrete_ref(False, "7.3.2", "")
    return [
        Clause(width, t("clause_cracks"), checks=["cracks", "elastic"]),
        *([] if is_ehe else [Clause(least, t("clause_crack_steel"), checks=["crack_steel"])]),
        Clause(width, t("omit_axial")),
        Clause(concrete_ref(is_ehe, "7.2", "49.2.1"), t("omit_compression_cracks")),
    ]


def of_cover(is_ehe: bool) -> list[Clause]:
    cover = concrete_ref(is_ehe, "4.4.1", "37.2.4")
    return [
        Clause(cover, t("clause_cover"), checks=["cover"]),
        Clause(concrete_ref(is_ehe, "4.2", "37.3"), t("omit_mix")),
        Clause(cover, t("omit_fire"), topic="fire"),
    ]


def of_anchorage(is_ehe: bool) -> list[Clause]:
    """The table gives lengths and checks nothing, so only what it leaves out is listed."""
    return [
        Clause(concrete_ref(is_ehe, "8.9", "69.5.1.3"), t("omit_bundles")),
        Clause(concrete_ref(is_ehe, "8.7.4", "69.5.2.2"), t("omit_lap_links")),
        Clause(concrete_ref(is_ehe, "8.1", "69.5.1.1"), t("omit_seismic")),
    ]
