"""The web: buckling in shear, and reactions and point loads that enter through a flange."""

from __future__ import annotations

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_a.stability import web as code
from calc.core.checks import Check, Verdict, check, not_applicable, not_checked
from calc.core.element import Element, Listing
from calc.core.functions import constant, total
from calc.core.run import tentative
from calc.core.systems import shown_unit
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.steel.section import FLANGED, SteelSection, t


def check_shear_buckling(element: Element, section: SteelSection, forces: Forces, stiffened: bool) -> None:
    title = t("check_shear_buckling")
    if section.shape not in (*FLANGED, "rhs") or not forces.has("V_z"):
        return
    depth, thickness = section.web
    stocky = depth / thickness < code.STOCKY * section.epsilon
    if stocky.holds:
        not_applicable(title, t("stocky_web"), ref=code.SHEAR_BUCKLING, because=stocky)
    elif not stiffened:
        not_checked(title, t("slender_web"), ref=code.SHEAR_BUCKLING, because=stocky)
    else:
        stress = code.buckling_shear_stress(
            section.f_y, code.web_slenderness(depth, thickness, section.epsilon)
        )
        webs = 2 * thickness if section.shape == "rhs" else thickness
        most = code.shear_buckling_resistance(depth, webs, stress, section.steel.gamma_M1)
        forces.check(lambda row: check(title, row.V_z <= most, ref=code.SHEAR_BUCKLING))


def check_concentrated(
    element: Element, section: SteelSection, rows: Forces, bearing: Value | None, stiffened: bool
) -> None:
    """`rows` come from `calc.elements.steel.point_loads`."""
    title = t("check_concentrated")
    if stiffened:
        not_applicable(title, t("web_is_stiffened"), ref=code.CONCENTRATED)
        element.omit(t("omit_stiffeners"))
        return
    if section.shape != "I":
        not_checked(title, t("concentrated_shape"), ref=code.CONCENTRATED)
        return
    if bearing is None:
        # With no bearing length the check is safe, but failing it proves nothing.
        with tentative():
            tried = _judge(None, section, rows, given("s_s", constant(0, "mm")))
        if any(made.verdict is not Verdict.PASS for made in tried):
            not_checked(title, t("needs_bearing"), ref=code.CONCENTRATED)
            return
        bearing = given("s_s", constant(0, "mm"), t("no_bearing"))
    _judge(element, section, rows, bearing)


def _resistance(section: SteelSection, depth: Value, bearing: Value, at_end: bool) -> list[Value]:
    p, steel, f_y = section.profile, section.steel, section.f_y
    if at_end:
        factor = code.end_factor(bearing, depth)
        effective = code.end_length(factor, steel.E, p.t_w, f_y, depth, bearing)
        length = code.end_loaded_length(effective, p.t_f, p.b, p.t_w)
    else:
        factor = given("k_F", constant(code.THROUGH_FACTOR), t("through_factor"), ref=code.CONCENTRATED)
        length = code.loaded_length(bearing, p.t_f, p.b, p.t_w)
    critical = code.critical_force(factor, steel.E, p.t_w, depth)
    chi = code.bearing_reduction(length, p.t_w, f_y, critical)
    return [factor, length, critical, chi, code.bearing_resistance(f_y, p.t_w, chi, length, steel.gamma_M1)]


def _judge(element: Element | None, section: SteelSection, rows: Forces, bearing: Value) -> list[Check]:
    p = section.profile
    depth = define("h_w", p.h - 2 * p.t_f, "mm", t("web_height"))
    places = {"end": rows.where(rows.column("end") > 0), "inside": rows.where(rows.column("end") == 0)}
    found = {
        key: _resistance(section, depth, bearing, key == "end") for key, own in places.items() if len(own)
    }
    if element is not None:
        units = {"k_F": "", "l_y": "mm", "F_cr": "kN", "chi_F": "", "F_b,Rd": "kN"}
        columns = [t("position"), *((Symbol(symbol), unit) for symbol, unit in units.items())]
        lines = [[t(f"place_{key}"), *values] for key, values in found.items()]
        element.show(Listing(columns, lines, t("concentrated_caption", name=element.name), summarises=True))

    def force(row: Row) -> Value:
        return row.value("F", "F_Ed", row.number("F"), "kN", t("concentrated_force"))

    checks = []
    for key, (*_, most) in found.items():

        def alone(row: Row, key: str = key, most: Value = most) -> Check:
            return check(t(f"check_concentrated_{key}"), force(row) <= most, ref=code.CONCENTRATED)

        def with_bending(row: Row, key: str = key, most: Value = most) -> Check:
            terms = [row.M_y / p.W_strong, *([row.size("N") / p.A] if row.forces.has("N") else [])]
            stress = define("sigma_x,Ed", total(terms), shown_unit("MPa"), t("flange_stress"))
            ratio = code.bearing_with_bending(force(row), most, stress, section.f_yd)
            return check(t(f"check_concentrated_bending_{key}"), ratio <= code.WITH_BENDING)

        checks.append(places[key].check(alone))
        if places[key].has("M_y"):
            checks.append(places[key].check(with_bending))
    return checks
