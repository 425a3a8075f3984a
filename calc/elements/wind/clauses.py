"""What DB SE-AE 3.3 and Anejo D ask beyond the pressures that each wind element works out.

A wind element has no check that passes: a clause that applies is either NO COMPROBADO or left out in words.
"""

from calc.codes.cte_se_ae.code import clause, table
from calc.core.clauses import Clause
from calc.core.element import Element
from calc.core.refs import Ref
from calc.elements.wind.site import Site, t


def _beyond(element: Element, ref: Ref, subject: str, key: str) -> Clause:
    """A limit of the code's scope, which applies if the element has reported passing it."""
    keys = [check.key for check in element.checks if check.key.startswith(key) and check.ref == ref]
    return Clause(ref, t(subject), checks=keys, applies=bool(keys))


def _of_site(element: Element, site: Site) -> list[Clause]:
    altitude = clause("3.3.1")
    return [
        Clause(altitude, t("omit_altitude"))
        if site.altitude_unknown
        else Clause(altitude, t("clause_altitude"), checks=["scope"] * site.too_high, applies=site.too_high),
        Clause(clause("3.3.3"), t("omit_cliffs"))
        if site.cliff is None
        else _beyond(element, clause("3.3.3"), "clause_cliff", "scope"),
    ]


def building(element: Element, site: Site, *, parapet: bool) -> list[Clause]:
    return [
        *_of_site(element, site),
        _beyond(element, table("D.3"), "clause_slender", "scope"),
        _beyond(element, clause("3.3.5"), "clause_open", "closed"),
        Clause(clause("3.3.5"), t("omit_roof_openings")),
        Clause(clause("D.3"), t("omit_overhangs")),
        Clause(table("D.4"), t("omit_parapet"), applies=parapet),
    ]


def canopy(element: Element, site: Site, source: Ref) -> list[Clause]:
    return [
        *_of_site(element, site),
        _beyond(element, source, "clause_steep", "steep"),
        Clause(clause("3.3.2"), t("omit_posts")),
    ]


def storeys(element: Element, site: Site, *, friction: bool) -> list[Clause]:
    return [
        *_of_site(element, site),
        _beyond(element, clause("3.3.1"), "clause_slender", "scope-of"),
        Clause(clause("3.3.2"), t("omit_friction"), applies=not friction),
        Clause(clause("3.3.4"), t("omit_storeys")),
    ]


def torsion() -> Clause:
    return Clause(clause("3.3.2"), t("omit_torsion"))


def portal() -> list[Clause]:
    return [Clause(clause("3.3.2"), t("omit_portal"))]
