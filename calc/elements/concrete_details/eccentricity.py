"""β from the moments that a slab transfers to its column (Anejo 19, 6.4.3)."""

from calc.codes.ce.punching import eccentricity as rules
from calc.codes.ce.punching import perimeters
from calc.core.expr import Expr
from calc.core.functions import sqrt
from calc.core.values import Value, define
from calc.elements.concrete_details.common import t
from calc.elements.concrete_details.loaded_area import LoadedArea


def outwards(area: LoadedArea, M_1: Expr, M_2: Expr) -> bool:
    """Whether a moment moves the load towards a free edge, which the closed formulas do not cover."""
    return bool((area.position != "interior" and M_1.si < 0) or (area.position == "corner" and M_2.si < 0))


def moment_factor(area: LoadedArea, V: Expr, M_1: Expr, M_2: Expr, d: Expr, u_1: Expr) -> Value:
    """`M_1` moves the load along `c_1`, and `M_2` along `c_2`; neither moves it outwards."""
    c_1, c_2 = area.c_1, area.c_2

    def eccentricity(symbol: str, moment: Expr) -> Value:
        return define(symbol, (abs(moment) if moment.si < 0 else moment) / V, "m", t("eccentricity"))

    if area.position == "corner":
        return rules.inward_factor(u_1, perimeters.reduced_corner(c_1, c_2, d))
    if area.position == "edge":
        reduced = perimeters.reduced_edge(c_1, c_2, d)
        if not M_2.si:
            return rules.inward_factor(u_1, reduced)
        k = rules.MOMENT_SHARES.lookup("k", ratio=c_1 / (2 * c_2))
        return rules.edge_factor(u_1, reduced, k, eccentricity("e_2", M_2), rules.edge_modulus(c_1, c_2, d))
    if area.circular:
        return rules.circular_factor(eccentricity("e", sqrt(M_1**2 + M_2**2)), c_1, d)
    if M_1.si and M_2.si:
        return rectangle_factor(area, eccentricity("e_1", M_1), eccentricity("e_2", M_2), d, u_1)
    if M_2.si:
        return rectangle_factor(area, None, eccentricity("e", M_2), d, u_1)
    return rectangle_factor(area, eccentricity("e", M_1), None, d, u_1)


def rectangle_factor(
    area: LoadedArea, e_1: Expr | None, e_2: Expr | None, d: Expr, u_1: Expr | None = None
) -> Value:
    """Of an interior column, with the load off its centre along one side or along both."""
    c_1, c_2 = area.c_1, area.c_2
    if e_1 is not None and e_2 is not None:
        return rules.biaxial_factor(e_1, e_2, c_1, c_2, d)
    along, across, e = (c_1, c_2, e_1) if e_2 is None else (c_2, c_1, e_2)
    k = rules.MOMENT_SHARES.lookup("k", ratio=along / across)
    u_1 = area.perimeter(2 * d, "u_1", t("critical_perimeter")) if u_1 is None else u_1
    return rules.uniaxial_factor(k, e, u_1, rules.interior_modulus(along, across, d))
