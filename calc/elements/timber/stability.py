"""Column buckling and lateral buckling of a member (6.3)."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_m import stability as rules
from calc.codes.cte_se_m.code import t as code
from calc.core.checks import Check, check, not_applicable
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.structure.common import is_continuous
from calc.elements.timber.strengths import signed, t, worst
from calc.elements.timber.stresses import Stresses, index_check, stress

EDGES = {"top": 1.0, "bottom": -1.0}
"""The sign of the M_y that compresses each."""


class Restraint:
    """Of one edge: none but the supports, `continuo`, or a greatest spacing."""

    def __init__(self, raw: Any, edge: str) -> None:
        name = t(f"edge_{edge}")
        if isinstance(raw, bool):
            raise InputError(t("restraint_is_not_flag", name=f"{edge}_restraint"))
        self.continuous = is_continuous(raw)
        self.spacing: Value | None = None
        self.statement: Words = t("held_always" if self.continuous else "held_ends", edge=name)
        if raw is not None and not self.continuous:
            symbol = "s_s" if edge == "top" else "s_i"
            self.spacing = given(symbol, raw, t("restraint_spacing", edge=name), kind=Positive[Length])
            self.statement = t("held_every", edge=name, spacing=self.spacing)


class Stretch(NamedTuple):
    """A length between supports that stop the section twisting, or from one to a free end."""

    length: Value
    free: bool = False
    beta_v: float = 1.0


@dataclass(frozen=True)
class Bracing:
    stretches: Sequence[Stretch]
    restraints: dict[str, Restraint]
    load_level: str
    simple: bool
    """One simply supported span, the only case in which a load on the tensioned edge surely steadies it."""
    beta_v: Value | None
    buckling_lengths: Callable[[], dict[str, Value]]

    def unbraced(self, edge: str) -> tuple[Value, Value, bool]:
        """β_v and the length of the worst stretch, and whether it lies between restraints."""
        spacing = self.restraints[edge].spacing
        options = [
            (2.0 if s.free else 1.0, spacing, True)
            if spacing is not None and spacing.si * (1 + s.free) < s.length.si * s.beta_v
            else (s.beta_v, s.length, False)
            for s in self.stretches
        ]
        beta, length, between = max(options, key=lambda option: option[0] * option[1].si)
        if self.beta_v is not None and not between:
            return self.beta_v, length, between
        return (
            given(
                f"beta_v,{'s' if edge == 'top' else 'i'}",
                constant(beta),
                t("beta_v", edge=t(f"edge_{edge}")),
                ref=rules.LATERAL_LENGTHS,
            ),
            length,
            between,
        )


class Stability:
    def __init__(self, stresses: Stresses, bracing: Bracing) -> None:
        self.stresses, self.bracing, self.section = stresses, bracing, stresses.section
        self.property = stresses.strengths.for_stability
        self.chi: dict[str, Value] = {}

    def check_buckling(self) -> None:
        rows = signed(self.stresses.forces.peaks(), "N", -1)
        if not len(rows):
            return
        beta_c = constant(rules.BETA_C[self.section.timber.product])
        straightness = given("beta_c", beta_c, code("symbol-beta_c"), ref=rules.BUCKLING)
        relatives = []
        for axis, length in self.bracing.buckling_lengths().items():
            side = self.section.h if axis == "y" else self.section.b
            mechanical = rules.slenderness(length, side, symbol=f"lambda_{axis}")
            relative = rules.relative_slenderness(
                mechanical, self.property("f_c_0_k"), self.property("E_0_k"), symbol=f"lambda_rel,{axis}"
            )
            k = rules.instability_factor(straightness, relative, symbol=f"k_{axis}")
            self.chi[axis] = rules.buckling_factor(k, relative, symbol=f"chi_c,{axis}")
            relatives.append(relative)
        stocky = max(relatives, key=lambda value: value.si) <= rules.STOCKY
        if stocky.holds:
            not_applicable(t("check_buckling"), t("stocky"), ref=rules.BUCKLING, because=stocky)
            return
        for axis in "yz":
            worst(rows, partial(self._buckles, axis))

    def _strut(self, axis: str, row: Row) -> Any:
        return self.stresses.axial(row, "c") / (self.chi[axis] * self.stresses.f("c_0", row))

    def _buckles(self, axis: str, row: Row) -> Check:
        terms = [self._strut(axis, row), *self.stresses.bending_terms(row, axis, zeros=False)]
        return index_check(t("check_buckling_about", axis=axis), terms, rules.BUCKLING)

    def check_lateral(self) -> None:
        """About the strong axis, which is z in a section laid flat."""
        flat = self.section.b.si > self.section.h.si
        axis = "z" if flat else "y"
        for edge, sign in EDGES.items():
            rows = signed(self.stresses.forces, f"M_{axis}", sign)
            if not len(rows):
                continue
            name = t("check_lateral", edge=t(f"side_{edge}" if flat else f"edge_{edge}"))
            if not flat and self.bracing.restraints[edge].continuous:
                not_applicable(name, t("braced"), ref=rules.BRACED)
                continue
            relative = self._slenderness(edge, flat)
            if (stocky := relative <= rules.STOCKY_BEAM).holds:
                not_applicable(name, t("stocky_beam"), ref=rules.LATERAL, because=stocky)
                continue
            k_crit = rules.lateral_factor(relative)
            rows = rows if "drop" in rows.columns else self._peaks(f"M_{axis}", sign)
            worst(rows, partial(self._tips, name, axis, k_crit))
            if len(pressed := signed(rows, "N", -1)):
                worst(pressed, partial(self._tips_compressed, name, axis, k_crit))

    def _peaks(self, moment: str, sign: float) -> Forces:
        """Each case's largest moment on this edge, with the other forces' peaks wherever they are."""
        forces = self.stresses.forces
        own = (sign * forces.column(moment)).clip(min=0) * sign
        return signed(replace(forces, columns={**forces.columns, moment: own}).peaks(), moment, sign)

    def _slenderness(self, edge: str, flat: bool) -> Value:
        b, h = (self.section.h, self.section.b) if flat else (self.section.b, self.section.h)
        bracing = self.bracing
        if flat:
            bracing = replace(bracing, restraints={edge: Restraint(None, edge)}, simple=False, beta_v=None)
        beta, length, between = bracing.unbraced(edge)
        steadies = bracing.simple and bracing.load_level != edge
        if bracing.load_level == "axis" or (steadies and (between or beta.si * length.si < h.si)):
            effective = rules.lateral_length(beta, length)
        elif steadies:
            effective = rules.lateral_length_tensioned_edge(beta, length, h)
        else:
            effective = rules.lateral_length_compressed_edge(beta, length, h)
        formula = rules.hardwood_critical_stress if self.section.timber.is_hardwood else rules.critical_stress
        return rules.bending_slenderness(
            self.property("f_m_k"), formula(self.property("E_0_k"), b, h, effective)
        )

    def _tips(self, name: Words, axis: str, k_crit: Value, row: Row) -> Check:
        own = self.stresses
        sigma, strength = own.bending(row, axis), own.f(f"m_{axis}", row)
        if not own.bent[1:]:
            limit = stress("f_crit,d", k_crit * strength, t("lateral_strength"), rules.LATERAL)
            return check(name, sigma <= limit, ref=rules.LATERAL)
        weak = list(own.bending_terms(row, axis))[axis == "y"]
        return index_check(name, [sigma / (k_crit * strength), weak], rules.LATERAL_BIAXIAL)

    def _tips_compressed(self, name: Words, axis: str, k_crit: Value, row: Row) -> Check:
        ratio = self.stresses.bending(row, axis) / (k_crit * self.stresses.f(f"m_{axis}", row))
        terms = [ratio**2, self._strut("z" if axis == "y" else "y", row)]
        return index_check(t("check_with_compression", check=name), terms, rules.LATERAL)
