"""Minimum and maximum steel, and whether the bars fit."""

from __future__ import annotations

from collections import Counter

from calc.analysis.forces import Forces
from calc.catalog.rebar import Bars
from calc.codes.ehe08.columns.detailing import tension_steel
from calc.core.checks import Check, check
from calc.core.expr import Expr
from calc.core.functions import constant, total
from calc.core.values import Value, define
from calc.elements.concrete.flexure import all_stretched
from calc.elements.concrete.layout import Face, Layout
from calc.elements.concrete.rules import t


def least_steel(face: Face) -> list[Check]:
    """Of a face in tension."""
    layout, shape, rules = face.layout, face.layout.shape, face.layout.m.rules
    if layout.m.is_ehe and not shape.flanges:
        least = rules.minimum_steel(shape.modulus(face.side), shape.h, shape.A_c)
    else:
        W = define(face.symbol("W"), shape.modulus(face.side), "cm3", t("gross_modulus"))
        least = rules.minimum_steel(W, shape.h)
    made = [check(t(f"check_minimum_{face.side}"), least <= face.A_s, ref=least.ref)]
    if layout.member == "beam":
        geometric = rules.geometric_minimum("beam", shape.A_c)
    else:
        geometric = rules.geometric_minimum("rib", shape.b_w * shape.h) if _is_joist(layout) else None
    if geometric is not None:
        made.append(check(t(f"check_geometric_{face.side}"), geometric <= face.A_s, ref=geometric.ref))
    # Anejo 19 limits the spacing only in slabs, which `fit` checks.
    if layout.m.is_ehe and not face.is_sheet:
        made.append(_check_spacing(face))
    return made


def _is_joist(layout: Layout) -> bool:
    return layout.member == "slab" and len(layout.shape.flanges) == 1


def slab_ratio(layout: Layout) -> list[Check]:
    """A solid or voided slab's least ratio is for its two faces together."""
    if layout.member == "beam" or _is_joist(layout):
        return []
    least = layout.m.rules.geometric_minimum("slab", layout.shape.A_c)
    if least is None:
        return []
    return [check(t("check_geometric"), least <= layout.A_s, ref=least.ref)]


def tie_steel(layout: Layout, forces: Forces, placed: Expr | None = None) -> list[Check]:
    """EHE-08 asks the bars of a member in tension to carry the force that cracks it."""
    m = layout.m
    if not m.is_ehe or not forces.has("N"):
        return []
    pulled = forces.where(forces.column("N") > 0)
    if not all_stretched(layout, pulled.peaks()).any():
        return []
    least = tension_steel(layout.shape.A_c, m.f_ctm, m.f_yd)
    return [
        check(t("check_tension_steel"), least <= (layout.A_s if placed is None else placed), ref=least.ref)
    ]


def most_steel(layout: Layout) -> list[Check]:
    most = layout.m.rules.maximum_steel(layout.shape.A_c)
    if most is None:
        return []
    largest = max((face.A_s for face in layout.faces.values()), key=lambda area: area.si)
    return [check(t("check_maximum"), largest <= most, ref=most.ref)]


def fit(face: Face) -> list[Check]:
    layout, name = face.layout, t(f"check_fit_{face.side}")
    if not face.is_sheet:
        outer = face.layers[0]
        bars = total(n * constant(size, "mm") for size, n in Counter(outer).items())
        width = 2 * layout.inset + bars + (face.gap if len(outer) == 2 else (len(outer) - 1) * face.gap)
        needed = define(face.symbol("b_nec"), width, "cm", t("width_needed", count=len(outer)))
        return [check(name, needed <= layout.shape.b_w, ref=face.gap.ref)]
    each = 1 if face.bars.spacing is None else face.bars.count
    free = (face.spacing if each == 1 else face.spacing / each) - face.bars.phi
    clear = define(face.symbol("a"), free, "mm", t("clear_gap", face=face.name))
    made = [check(name, face.gap <= clear, ref=face.gap.ref), _check_spacing(face)]
    inside = layout.inset + face.bars.phi <= face.thickness
    if face.thickness is not layout.shape.h and not inside.holds:
        made.append(check(t(f"check_in_flange_{face.side}"), inside))
    return made


def _check_spacing(face: Face) -> Check:
    most = face.layout.m.rules.detailing.bar_spacing(face.thickness)
    return check(t(f"check_spacing_{face.side}"), face.spacing <= most, ref=most.ref)


def secondary(layout: Layout, bars: Bars) -> list[Check]:
    """The bars across a solid slab that spans one way."""
    rules, shape = layout.m.rules, layout.shape
    main: Value = max((face.A_s for face in layout.faces.values()), key=lambda area: area.si)
    placed = bars.area("A_s,t", t("transverse_steel", bars=str(bars)), width=shape.b)
    most = rules.detailing.bar_spacing(shape.h)
    made = [
        check(t("check_transverse"), rules.secondary_share * main <= placed, ref=rules.refs["secondary"]),
        check(t("check_transverse_spacing"), bars.s <= most, ref=most.ref),
    ]
    geometric = rules.geometric_minimum("slab", shape.A_c)
    if geometric is not None:
        made.append(check(t("check_transverse_geometric"), geometric <= placed, ref=geometric.ref))
    return made
