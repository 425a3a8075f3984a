"""Least and greatest steel, and the rules for bars and links."""

import numpy as np

from calc.analysis.forces import Forces
from calc.codes.ce.columns import detailing as ce
from calc.codes.ehe08.columns import detailing as ehe
from calc.core.checks import check
from calc.core.formula import Formula
from calc.core.functions import constant, minimum, pi
from calc.core.refs import Ref
from calc.core.values import Value, define
from calc.elements.concrete import ConcreteMaterials
from calc.elements.concrete.section import COLUMN_SHARE
from calc.elements.concrete_columns.layout import Layout, t


def _cited(rule: Formula, ref: Ref | None, *arguments: Value) -> Value:
    """Both codes share these rules, each under its own clause."""
    return (rule if ref is None else rule.cited(ref))(*arguments)


def check_bars(layout: Layout, m: ConcreteMaterials, forces: Forces) -> None:
    is_ehe = m.is_ehe
    ref, amounts = (ehe.BARS, ehe.COMPRESSED) if is_ehe else (ce.BARS, ce.BARS)
    f_ycd, axial = _cited(ce.compression_strength, amounts, m.f_yd), forces.column("N")
    if axial.min() < -1.0:
        in_face = layout.steel.si / 2 if layout.round else min(map(layout.face_area, "yz"))
        face = layout.measured("A_s,1", in_face, "cm2", t("half_steel" if layout.round else "face_steel"))
        forces.where([int(axial.argmin())]).check(
            lambda row: check(
                t("check_least"), _cited(ce.least_in_face, amounts, row.compression, f_ycd) <= face
            )
        )
    if is_ehe:
        check(t("check_geometric"), ehe.geometric_steel(layout.area) <= layout.steel)
        if axial.max() > 1.0:
            check(t("check_tension_steel"), ehe.tension_steel(layout.area, m.f_ctm, m.f_yd) <= layout.steel)
        check(t("check_side"), minimum(layout.b, layout.h) >= ehe.LEAST_SIDE, ref=ref)
        pitch = layout.measured("s_l", max(layout.pitches), "mm", t("pitch"))
        check(t("check_pitch"), pitch <= ehe.GREATEST_BAR_SPACING, ref=ref)
    most = ehe.greatest_steel(layout.area, m.f_cd, f_ycd) if is_ehe else ce.greatest_steel(layout.area)
    check(t("check_greatest"), layout.steel <= most, ref=most.ref)
    check(t("check_diameter"), layout.thinnest >= ce.LEAST_DIAMETER, ref=ref)
    if layout.round:
        count = layout.measured("n_b", len(layout.points), "", t("count"))
        check(t("check_count"), count >= (ehe if is_ehe else ce).LEAST_IN_CIRCLE, ref=ref)
    clear = layout.measured("a", min(layout.pitches) - layout.thickest.si, "mm", t("clear"))
    check(t("check_clear"), m.rules.least_gap(layout.thickest) <= clear)


def bending_axes(layout: Layout, m: ConcreteMaterials, forces: Forces) -> list[str]:
    """Those about which it works as a beam: a light compression, if any, that falls outside the section."""
    pressure = -forces.column("N")
    is_light = pressure <= COLUMN_SHARE * layout.area.si * m.f_cd.si
    moments = {axis: abs(forces.column(f"M_{axis}")) for axis in "yz"}
    if layout.round:
        moments = {"y": np.hypot(moments["y"], moments["z"])}
    return [
        axis
        for axis, M in moments.items()
        if np.any(
            is_light & ((np.maximum(pressure * layout.depths[axis].si / 2, 1.0) < M) | (pressure < -1.0))
        )
    ]


def check_against_brittleness(layout: Layout, m: ConcreteMaterials, axes: list[str]) -> None:
    """Under a moment that barely cracks it, half of its symmetric bars pull with a beam's lever arm."""
    # The thinner way has the higher flexural strength.
    h = min((layout.depths[axis] for axis in axes), key=lambda depth: depth.si)
    modulus = pi * h**3 / 32 if layout.round else layout.area * h / 6
    W = define("W", modulus, "cm3", t("gross_modulus"))
    least = m.rules.minimum_steel(W, h, None if layout.round else layout.area)
    half = define("A_s,1", layout.steel / 2, "cm2", t("half_steel"))
    check(t("check_bending_steel"), least <= half, ref=least.ref)


def check_links(layout: Layout, end_spacing: Value, is_ehe: bool) -> None:
    ref = ehe.LINKS if is_ehe else None
    check(t("check_link"), _cited(ce.least_link, ref, layout.thickest) <= layout.link)
    side = layout.b if layout.b.si <= layout.h.si else layout.h
    most = _cited(ce.link_spacing, ref, layout.thinnest, side)
    check(t("check_link_spacing"), layout.spacing <= most, ref=most.ref)
    if not is_ehe:
        most = ce.end_link_spacing(most)
    if not is_ehe or end_spacing is not layout.spacing:
        check(t("check_end_spacing"), end_spacing <= most, ref=most.ref)
    run, distance = np.max([(0, 0.0), *layout.unheld()], axis=0)
    if run:
        farthest = layout.measured("s_u", distance, "mm", t("unheld"))
        check(t("check_held"), farthest <= ce.FARTHEST_UNHELD, ref=ref or ce.LINKS)
        if is_ehe:
            check(t("check_alternate"), layout.measured("n_u", run, "", t("run")) <= constant(1), ref=ref)
