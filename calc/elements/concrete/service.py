"""Crack width and cover of a reinforced section.

`concrete_details` builds on this package's materials, so it is imported when it is used.
"""

from __future__ import annotations

import numpy as np

from calc.codes.ce.service import cracking
from calc.codes.ehe08.service import cracking as ehe
from calc.core.checks import Check, check, not_checked
from calc.core.functions import constant, maximum, minimum
from calc.core.refs import MECHANICS
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.concrete.cracked import cracked_section
from calc.elements.concrete.flexure import all_stretched, stretching
from calc.elements.concrete.layout import Face, Layout
from calc.elements.concrete.rules import t

_CREEP = 2
_LOWER_FRACTILE = 0.7


def cracks(face: Face) -> list[Check]:
    from calc.elements.concrete_details import crack_limit, crack_width

    layout, m, shape = face.layout, face.layout.m, face.layout.shape
    if layout.lasting is None or not (stretched := stretching(layout.lasting, face.side)).any():
        return []
    rows, name = layout.lasting.where(stretched), t(f"check_cracks_{face.side}")
    limit = crack_limit(m)
    if limit is None:
        return [not_checked(name, t("no_exposure"))]
    # An axial tension counts as the moment that would pull as hard on the bars.
    arm = 0.9 * face.d.si - (shape.to_centroid(face.side).si - face.r.si)
    moments = abs(rows.column("M_y")) + rows.column("N").clip(min=0) * arm
    worst = int(np.argmax(moments >= moments.max() * (1 - 1e-11)))
    about = t("lasting_moment_with_tension" if rows.column("N")[worst] > 1 else "lasting_moment")
    M = solved("M_cp", moments[worst], "kN·m", about, rows.inputs, source=rows.row(worst).where)
    if face.spacing.si <= 0:  # the bars do not fit, as another check says
        return []
    sizes = {"b": _tension_width(face), "h": shape.h, "d": face.d, "A_s": face.A_s}
    if shape.flanges:
        width = _flanged_width(face, M, sizes)
    else:
        width = crack_width(m, M, **sizes, diameter=face.bars.phi, spacing=face.spacing, creep=_CREEP)
    return [check(name, width <= limit)]


def _tension_width(face: Face) -> Value:
    """Bars over a rib also pull on the flange beside it, as far as 7.5 diameters from the outer ones."""
    if not face.is_over_rib:
        return face.width
    reach, gaps = 15 * face.bars.phi, face.bars.count - 1
    if gaps:
        reach = (face.spacing if gaps == 1 else gaps * face.spacing) + reach
    width = minimum(maximum(reach, face.width), face.layout.shape.b)
    return define("b_ef", width, "cm", t("tension_width"))


def _flanged_width(face: Face, M: Value, sizes: dict[str, Value]) -> Value:
    from calc.elements.concrete_details.cracks import width_under

    m, shape = face.layout.m, face.layout.shape
    n = cracking.long_term_ratio(m.E_s, m.E_cm, given("varphi", constant(_CREEP), t("crack_creep")))
    x, I_f = cracked_section(face, n, "cp")

    def stress(symbol: str, moment: Value, description: Words) -> Value:
        return define(symbol, n * moment * (face.d - x) / I_f, shown_unit("MPa"), description, ref=MECHANICS)

    sigma_s, sigma_sr = stress("sigma_s", M, cracking.steel_stress.description), None
    if m.is_ehe:
        cracks = m.rules.properties.flexural_strength(m.f_ctm, shape.h) * shape.modulus(face.side)
        M_fis = define("M_fis", cracks, shown_unit("kN·m"), t("cracking_moment"), ref=ehe.CRACKS)
        sigma_sr = stress("sigma_sr", M_fis, t("cracking_stress"))
    return width_under(m, sigma_s, sigma_sr, x=x, **sizes, phi=face.bars.phi, s=face.spacing)


def cracked_through(layout: Layout) -> bool:
    """Whether a lasting tension cracks the whole depth, which the formulas for bending do not cover."""
    if layout.lasting is None:
        return False
    rows, shape = layout.lasting.where(all_stretched(layout, layout.lasting)), layout.shape
    least = min(shape.modulus(side).si for side in layout.faces)
    stress = rows.column("N") / shape.A_c.si + abs(rows.column("M_y")) / least
    return bool(np.any(stress > _LOWER_FRACTILE * layout.m.f_ctm.si))


def _cover_diameter(layout: Layout) -> Value:
    from calc.elements.concrete_details.cover import cover_diameter

    thickest = max(layout.bars.values(), key=lambda bars: bars.largest).phi
    return cover_diameter(thickest, None if layout.links is None else layout.links.phi)


def cover(layout: Layout) -> Check:
    from calc.elements.concrete_details import check_cover

    return check_cover(layout.m, _cover_diameter(layout))


def too_thick_for_cover(layout: Layout) -> bool:
    """Whether the bars, rather than the exposure, make the cover too thin."""
    from calc.elements.concrete_details import required_cover

    m = layout.m
    own, least = (required_cover(m, size) for size in (_cover_diameter(layout), constant(6, "mm")))
    return own is not None and least is not None and own.si > max(least.si, m.cover.si) + 1e-9
