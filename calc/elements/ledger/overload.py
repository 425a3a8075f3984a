"""A bar that nobody checks must not pass in silence when no check could pass it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import inf, sqrt

import numpy as np

from calc.catalog.profiles import Profile
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.checks import Check, not_checked
from calc.core.element import Element
from calc.core.kinds import Area, Inertia
from calc.core.refs import MECHANICS
from calc.core.run import trial, within
from calc.core.values import given
from calc.elements.ledger.takers import Takers, t
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import ULTIMATE
from calc.elements.structure.frame import Frame
from calc.elements.structure.structure import Structure

_USUAL_BEST_STEEL = 355e6
"""In pascals, for a structure none of whose bars has a grade."""


def doubt_overloaded(structure: Structure, takers: Takers) -> Iterator[Check]:
    members, overloaded = takers.members(structure), []
    for bar in takers.unchecked(structure):
        if isinstance(structure, Frame):
            forces, section = structure.forces(bar, situation=ULTIMATE), structure.section(bar)
        else:
            assert isinstance(structure, StraightBeam)
            forces, section = structure.forces(situation=ULTIMATE), structure.section
        with trial():
            axial, bending = _most(section, members)
        ratios = (np.abs(forces.column("N")) / axial) ** 2 + np.abs(forces.column("M_y")) / bending
        if ratios.max(initial=0.0) > 1:
            overloaded.append(bar or structure.subject)
    if overloaded:
        with within(element=None):
            name = t("check_unchecked", name=structure.subject)
            made = not_checked(name, t("plainly_overloaded", bars=overloaded), ref=MECHANICS)
        yield made


def _most(section: object, members: Sequence[Element]) -> tuple[float, float]:
    """An axial force and a moment that the section cannot resist, whatever holds it or reinforces it."""
    if isinstance(section, Profile):
        grades = [float(f_y.si) for member in members if (f_y := getattr(member, "f_y", None)) is not None]
        strength = max(grades, default=_USUAL_BEST_STEEL)
        modulus = section.Wpl_strong.si if section.figure("Wpl_strong") else 1.7 * section.W_strong.si
        return strength * section.A.si, strength * modulus
    if isinstance(section, TimberSection):
        timber = section.timber
        return max(timber.f_c_0_k.si, timber.f_t_0_k.si) * section.A.si, timber.f_m_k.si * section.W_y.si
    concretes = [m.f_cd.si for member in members if (m := getattr(member, "materials", None)) is not None]
    if not concretes:
        return inf, inf
    area = given("A", getattr(section, "A", None), kind=Area).si
    depth = sqrt(12 * given("I", getattr(section, "I_strong", None), kind=Inertia).si / area)
    # With the greatest amount of steel, 4 %, a section is about twice as strong as its concrete.
    return 2 * max(concretes) * area, 0.5 * max(concretes) * area * depth
