"""The deflection of a bay: the elastic one, scaled by the stiffness of the most cracked section."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from calc.analysis.forces import Forces
from calc.codes.ce.service import deflection as ce
from calc.codes.cte_se import deformations as limits
from calc.codes.ehe08.service import deflection as ehe
from calc.core.checks import check
from calc.core.data import located
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, maximum
from calc.core.kinds import Length, NonNegative, Number, Positive
from calc.core.refs import MECHANICS
from calc.core.run import trial
from calc.core.solved import solved
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.combinations import CombinationSet
from calc.elements.concrete.cracked import cracked_section
from calc.elements.concrete.flexure import SIGN, stretching
from calc.elements.concrete.layout import Layout
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import OPPOSITE
from calc.elements.structure.deflections import Deflections

_OPTIONS = {
    "camber": ("f_0", NonNegative[Length], constant(0, "mm")),
    "prior_share": ("k_G", NonNegative[Number], constant(0)),
    "creep": ("varphi", NonNegative[Number], constant(2.5)),
    "shrinkage": ("epsilon_cs", NonNegative[Number], constant(0.0005)),
    "duration": ("xi", Positive[Number], constant(2)),
}


class Options:
    """Each is read when first used, so that a member that needs no deflection prints none."""

    def __init__(self, is_ehe: bool, **typed: Any) -> None:
        self._typed, self._read = typed, dict[str, Value]()
        others = ("creep", "shrinkage") if is_ehe else ("duration",)
        if wrong := [name for name in others if typed[name] is not None]:
            raise InputError(t("unknown_argument", names=wrong))

    def has(self, name: str) -> bool:
        return self._typed[name] is not None

    def __getitem__(self, name: str) -> Value:
        if name not in self._read:
            (symbol, kind, usual), raw = _OPTIONS[name], self._typed[name]
            self._read[name] = given(symbol, usual if raw is None else raw, t(name), kind=kind)
            with located(raw):
                if name == "prior_share" and self._read[name].si > 1:
                    raise InputError(t("share_over_one"))
        return self._read[name]


@dataclass
class Stiffness:
    """Of the section where the characteristic `forces` most stretch the face `side`."""

    layout: Layout
    side: str
    forces: Forces
    options: Options

    @cached_property
    def moments(self) -> tuple[Value, Value]:
        """The one that cracks the section, and the one that acts."""
        shape, forces = self.layout.shape, self.forces
        moments = SIGN[self.side] * forces.column("M_y")
        worst = int(np.argmax(moments >= moments.max() * (1 - 1e-11)))
        about = t("service_moment", face=self.layout.faces[self.side].name)
        M = solved("M_a", moments[worst], "kN·m", about, forces.inputs, source=forces.row(worst).where)
        cracks = self.layout.m.f_ctm * shape.modulus(self.side)
        return define("M_f", cracks, shown_unit("kN·m"), t("cracking_moment"), ref=MECHANICS), M

    @cached_property
    def zeta(self) -> Value:
        return ce.cracked_share(*self.moments)

    @cached_property
    def instant(self) -> Value:
        """The equivalent inertia."""
        m, I_c, moments = self.layout.m, self.layout.shape.I, self.moments
        n = define("n_0", m.E_s / m.E_cm, "", t("modular_ratio"))
        _, I_f = cracked_section(self.layout.faces[self.side], n, "0")
        if m.is_ehe:
            return ehe.equivalent_inertia(*moments, I_c, I_f)
        return ce.interpolated_inertia(self.zeta, I_c, I_f)

    @cached_property
    def lasting(self) -> tuple[Expr, Value]:
        """Under Anejo 19: the rigidity with creep, and the curvature (7.21) of shrinkage."""
        m, shape, face, zeta = self.layout.m, self.layout.shape, self.layout.faces[self.side], self.zeta
        E = ce.effective_modulus(m.E_cm, self.options["creep"])
        n = define("n_t", m.E_s / E, "", t("lasting_ratio"))
        x, I_f = cracked_section(face, n, "t")
        I_e = ce.interpolated_inertia(zeta, shape.I, I_f, symbol="I_e,t", description=t("lasting_inertia"))
        whole = (face.d - shape.to_centroid(OPPOSITE[self.side])) / shape.I
        curvature = (
            self.options["shrinkage"] * n * face.A_s * (zeta * (face.d - x) / I_f + (1 - zeta) * whole)
        )
        return E * I_e, define("kappa_cs", curvature, "1/m", t("shrinkage_curvature"), ref=ce.CALCULATED)

    @cached_property
    def deferred_factor(self) -> Value:
        """Under EHE-08."""
        layout, other = self.layout, self.layout.faces.get(OPPOSITE[self.side])
        ratio = constant(0) if other is None else other.A_s / (layout.shape.b * layout.faces[self.side].d)
        return ehe.deferred_factor(self.options["duration"], define("rho'", ratio, "", t("compressed_ratio")))


def softest(layout: Layout, forces: Forces, options: Options) -> Stiffness | None:
    """None where the method does not reach: an axial tension, or a stretched face with no bars."""
    sides = [side for side in SIGN if stretching(forces, side).any()]
    if not sides or set(sides) - set(layout.faces) or np.any(forces.column("N") > 1):
        return None
    with trial():
        side = min(sides, key=lambda side: Stiffness(layout, side, forces, options).instant.si)
    return Stiffness(layout, side, forces, options)


def check_deflection(
    stiffness: Stiffness,
    elastic: Deflections,
    combinations: CombinationSet,
    partitions: bool,
    named: Callable[[Words], Words],
) -> None:
    """The three limits of DB SE. Peaks are added wherever they occur, which is on the safe side."""
    m, I_c, options, I_e = stiffness.layout.m, stiffness.layout.shape.I, stiffness.options, stiffness.instant

    def gross(symbol: str, key: str, situation: str, keeps: Callable[[Any], bool]) -> tuple[Value, bool]:
        cases = [{a: f for a, f in c.factors.items() if keeps(a)} for c in combinations.cases(situation)]
        worst = max(cases, key=lambda factors: elastic.peak(factors)[0])
        size, source = elastic.peak(worst)[0], t("gross_deflections", source=elastic.source)
        sags = bool(elastic.combined(worst).max() >= size * (1 - 1e-9))
        return solved(symbol, size, "mm", t(key), elastic.inputs, source=source), sags

    def step(symbol: str, expression: Expr, key: str, ref: Any = None) -> Value:
        return define(symbol, expression, "mm", t(key), ref=ref)

    of_Q, _ = gross("delta_Q", "under_variable", "characteristic", lambda action: not action.is_permanent)
    of_lasting, sags = gross("delta_cp", "under_lasting", "quasi_permanent", lambda _: True)
    share = options["prior_share"]
    if share.si < 1:
        of_G, _ = gross("delta_G", "under_permanent", "characteristic", lambda action: action.is_permanent)
    f_Q = step("f_Q", of_Q * I_c / I_e, "instant_variable")
    f_cp = step("f_cp", of_lasting * I_c / I_e, "instant_lasting")
    L = limits.reference_span(elastic.length) if elastic.cantilever else elastic.length
    if m.is_ehe:
        f_dif = step("f_dif", stiffness.deferred_factor * f_cp, "deferred", ehe.DEFERRED)
    else:
        rigidity, curvature = stiffness.lasting
        crept = step("f_t", of_lasting * m.E_cm * I_c / rigidity, "with_creep", ce.CALCULATED)
        shrunk = step("f_cs", curvature * L**2 / 8, "of_shrinkage", ce.CALCULATED)
        f_dif = step("f_dif", maximum(crept, f_cp) - f_cp + shrunk, "deferred")
    later = f_dif + f_Q + (1 - share) * of_G * I_c / I_e if share.si < 1 else f_dif + f_Q
    n = limits.INTEGRITY["brittle" if partitions else "other"]
    check(named(t("check_active")), step("f_act", later, "active") <= L / n, ref=limits.DEFLECTION)
    if f_Q.si:
        check(named(t("check_comfort")), f_Q <= L / limits.COMFORT, ref=limits.DEFLECTION)
    seen = f_cp + f_dif
    if options.has("camber"):
        f_0 = options["camber"]
        seen = abs(seen - f_0) if sags else seen + f_0
        if not m.is_ehe:
            check(named(t("check_camber")), f_0 <= L / ce.GREATEST_CAMBER, ref=ce.LIMITS)
    seen = step("f_ap", seen, "apparent")
    check(named(t("check_appearance")), seen <= L / limits.APPEARANCE, ref=limits.DEFLECTION)
