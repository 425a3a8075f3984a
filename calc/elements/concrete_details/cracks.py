"""Crack width of a rectangular section in bending, under the quasi-permanent combination."""

from __future__ import annotations

from typing import Any

import numpy as np

from calc.catalog.rebar import Bars, read_bars
from calc.codes.ce.service import cracking as ce
from calc.codes.ehe08.service import cracking as ehe
from calc.core.checks import check, not_checked
from calc.core.element import Element
from calc.core.expr import Expr
from calc.core.kinds import Area, Moment, NonNegative, Number, Positive
from calc.core.run import tentative
from calc.core.values import Value, define, given
from calc.elements.concrete.materials import ConcreteMaterials, read_materials
from calc.elements.concrete_details import clauses
from calc.elements.concrete_details.common import durability, exposures, length, t


def crack_limit(materials: ConcreteMaterials) -> Value | None:
    """The limit of the most demanding exposure class; None if no class sets one."""
    table = durability(materials).CRACK_LIMITS
    limits = {row["exposure"]: float(row["w_max"]) for row in table.rows}
    classes = [exposure for exposure in exposures(materials) if exposure in limits]
    return table.lookup("w_max", exposure=min(classes, key=limits.__getitem__)) if classes else None


def crack_width(
    materials: ConcreteMaterials,
    M: Any,
    *,
    b: Any,
    h: Any,
    d: Any,
    A_s: Any,
    diameter: Any,
    spacing: Any,
    creep: Any = 2,
) -> Value:
    """w_k of the section, taken as cracked. `spacing` is between the axes of the tension bars."""
    return _cracked(materials, M, b, h, d, A_s, diameter, spacing, creep)[1]


def _cracked(
    materials: ConcreteMaterials, M: Any, b: Any, h: Any, d: Any, A_s: Any, phi: Any, s: Any, creep: Any
) -> tuple[Value, Value]:
    """The steel's stress and the crack's width."""
    b, h, d = length("b", b, t("width")), length("h", h, t("height")), length("d", d, t("depth"))
    phi, s = length("phi", phi, t("diameter")), length("s", s, t("bar_spacing"))
    if not isinstance(A_s, Expr):
        A_s = given("A_s", A_s, t("tension_steel"), kind=Positive[Area])
    if not isinstance(M, Expr):
        M = given("M_qp", M, t("service_moment"), kind=Moment)
    creep = given("varphi", creep, t("creep"), kind=NonNegative[Number])
    x = ce.cracked_depth(ce.long_term_ratio(materials.E_s, materials.E_cm, creep), A_s, b, d)
    sigma_s = ce.steel_stress(abs(M) if np.any(M.si < 0) else M, A_s, d, x)
    sigma_sr = None
    if materials.is_ehe:
        M_fis = ehe.cracking_moment(materials.f_ctm, b, h)
        sigma_sr = ce.steel_stress(M_fis, A_s, d, x, symbol="sigma_sr", description=t("cracking_stress"))
    return sigma_s, width_under(materials, sigma_s, sigma_sr, x=x, b=b, h=h, d=d, A_s=A_s, phi=phi, s=s)


def width_under(
    materials: ConcreteMaterials,
    sigma_s: Value,
    sigma_sr: Value | None,
    *,
    x: Expr,
    b: Expr,
    h: Expr,
    d: Expr,
    A_s: Expr,
    phi: Expr,
    s: Expr,
) -> Value:
    """Of any section whose tension zone is `b` wide. Only EHE-08 takes `sigma_sr`, the stress at cracking."""
    # With two layers this is more than the real cover, which widens the crack.
    c = define("c_l", h - d - phi / 2, "mm", t("bar_cover"))
    if materials.is_ehe:
        s_m = ehe.mean_crack_spacing(c, s, phi, ehe.effective_area(b, h, d, phi, s), A_s)
        return ehe.crack_width(s_m, ehe.mean_strain(sigma_s, sigma_sr, materials.E_s))
    rho = ce.effective_ratio(A_s, b, ce.effective_height(h, d, x))
    strain = ce.strain_difference(sigma_s, materials.f_ctm, rho, materials.E_s, materials.E_cm)
    close = (s <= 5 * (c + phi / 2)).holds
    spacing = ce.close_crack_spacing(c, phi, rho) if close else ce.wide_crack_spacing(h, x)
    return ce.crack_width(spacing, strain)


def _layer(bars: Bars, b: Expr, cover: Expr) -> tuple[Value, Expr, Expr]:
    """The area, the diameter and the spacing. The thickest bar stands for all, which widens the crack."""
    phi = given("phi", bars.phi, t("diameter"))
    if bars.spacing is not None:
        spacing = bars.s
    else:
        spacing = b if bars.count == 1 else (b - 2 * cover - phi) / (bars.count - 1)
    return bars.area(width=b), phi, define("s", spacing, "mm", t("bar_spacing"))


def _check_exposure(materials: ConcreteMaterials, width: Value, typed: Expr | None) -> None:
    """A typed limit may tighten that of the exposure class, and does not loosen it."""
    with tentative():
        own = crack_limit(materials)
    if own is not None and typed is not None and typed.si > own.si * (1 + 1e-9):
        printed = crack_limit(materials)
        assert printed is not None
        check(t("check_cracks_exposure"), width <= printed)


class CrackWidth(Element):
    """`bars` are one layer of tension bars, as `4Ø16` or `Ø12c/20`; `moment` acts on the whole `width`."""

    def __init__(
        self,
        name: str,
        *,
        materials: ConcreteMaterials,
        width: Any,
        height: Any,
        depth: Any,
        bars: Any,
        moment: Any,
        limit: Any = None,
        creep: Any = 2,
    ) -> None:
        super().__init__(name, t("cracks_is", bars=str(bars)))
        with self:
            materials = read_materials(materials)
            b, h, d = (
                length("b", width, t("width")),
                length("h", height, t("height")),
                length("d", depth, t("depth")),
            )
            A_s, phi, s = _layer(read_bars(bars), b, materials.cover)
            self.stress, self.width = _cracked(materials, moment, b, h, d, A_s, phi, s, creep)
            self.limit = crack_limit(materials) if limit is None else length("w_max", limit, t("crack_limit"))
            if self.limit is None:
                not_checked(t("check_cracks"), t("no_exposure"), ref=self.width.ref)
            else:
                check(t("check_cracks"), self.width <= self.limit)
            if limit is not None:
                _check_exposure(materials, self.width, self.limit)
            check(t("check_elastic"), self.stress <= materials.f_yk, ref=self.width.ref)
            if not materials.is_ehe:
                least = ce.least_crack_steel(ce.restraint_factor(h), materials.f_ctm, b, h, materials.f_yk)
                check(t("check_crack_steel"), A_s >= least)
            self.account(*clauses.of_cracks(materials.is_ehe))
