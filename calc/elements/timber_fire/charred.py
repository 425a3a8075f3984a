"""What changes in a member's checks when it burns: its strengths, its forces and its restraints."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from calc.analysis.forces import Case, Forces
from calc.codes.cte_se_m.sections import TimberSection
from calc.codes.cte_si.timber import charring
from calc.codes.en1995 import reduced_properties
from calc.core.texts import Words
from calc.core.values import Value, define
from calc.elements.timber import TimberMember
from calc.elements.timber.strengths import CHARACTERISTIC, SYMBOLS, Strengths
from calc.elements.timber_fire.exposure import Faces, t


class FireStrengths(Strengths):
    """`k_mod` is by kind of strength, m or t; that of c, the least, serves for the rest.

    Slenderness keeps the cold properties: k_fi cancels in it, and no method weakens E more than a strength.
    """

    def __init__(self, section: TimberSection, k_mod: Mapping[str, Value]) -> None:
        super().__init__(section)
        self._k_mod = k_mod
        self._k_fi = charring.FIRE_FACTOR.lookup("k_fi", product=self.timber.product)
        self._found: dict[str, Value] = {}

    def make(self, name: str, case: Case) -> Value:
        if name not in self._found:
            k_mod = self._k_mod.get({"m_y": "m", "m_z": "m", "t_0": "t"}.get(name, "c"), self._k_mod["c"])
            rule = charring.fire_strength
            if k_mod.ref == reduced_properties.METHOD:
                rule = rule.cited(reduced_properties.METHOD)
            strength = self.timber.value(CHARACTERISTIC[name])
            self._found[name] = rule(k_mod, self._k_fi, strength, symbol=f"{SYMBOLS[name]},fi")
        return self._found[name]


def off_centre(forces: Forces, faces: Faces, depth: Value, member: Words) -> Forces:
    """With the moments of a compression that stays on the old axis; the same forces if it causes none."""
    pressed, moments = np.maximum(-forces.column("N"), 0.0), {}
    for name, sides in (("M_y", ("top", "bottom")), ("M_z", ("left", "right"))):
        shift = (faces.count(sides[0]) - faces.count(sides[1])) * depth.si / 2
        if not shift or not (pressed > 1.0).any():
            continue
        own = forces.column(name)
        bent = np.abs(own) > 1.0
        # Always adverse. The hinges of a case that bends elsewhere stay hinges.
        straight = ~np.isin(forces.case, forces.case[bent])
        moments[name] = own + pressed * np.where(bent, np.sign(own) * abs(shift), straight * shift)
    if not moments:
        return forces
    return replace(
        forces,
        columns={**forces.columns, **moments},
        inputs=[*forces.inputs, depth],
        source=t("with_eccentricity", name=member),
        derive=None,
    )


def burning(member: TimberMember, depth: Value, braced: bool) -> TimberMember:
    """A stand-in for the member, whose restraints are lost unless it is `braced`."""
    if member.notch is not None:
        reach = define("x_fi", member.notch.distance + depth, "mm", t("notch_distance"))
        member = member.with_notch(replace(member.notch, distance=reach))
    return member if braced else member.unbraced()
