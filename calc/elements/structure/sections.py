"""What an analysis needs of a section."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from math import inf
from typing import Any

from calc import catalog
from calc.catalog.profiles import Profile
from calc.codes.cte_se_a.materials import ELASTICITY, MODULI
from calc.codes.cte_se_m.sections import TimberSection
from calc.core.data import Entry
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Area, Inertia, LineLoad, NonNegative, Positive, Stress
from calc.core.run import trial
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.structure.common import t

_PROPERTIES = {
    "A": ("A", Positive[Area]),
    "A_v": ("A_v", Positive[Area]),
    "I_strong": ("I_y", Positive[Inertia]),
    "I_weak": ("I_z", Positive[Inertia]),
    "weight": ("g_p", NonNegative[LineLoad]),
    "E": ("E", Positive[Stress]),
    "G": ("G", Positive[Stress]),
}
RECTANGLE_SHEAR_SHARE = 5 / 6


@dataclass(frozen=True, eq=False, kw_only=True)
class Section:
    """A section of any material, by its properties. `G` and `A_v` serve only for shear deformation."""

    name: Words
    A: Any
    I_strong: Any
    E: Any = None
    weight: Any = None
    I_weak: Any = None
    G: Any = None
    A_v: Any = None


class Stiffness:
    """Reads each property when it is first needed, so that only those used are printed."""

    def __init__(self, section: Any, E: Any, G: Any, shear: bool | None) -> None:
        """With `shear` None, only timber deforms in shear, as it does in a member's own analysis."""
        if section is None:
            raise InputError(t("needs_section"))
        self.section = catalog.profile(section) if isinstance(section, str | Entry) else section
        self.name: Words = getattr(self.section, "name", "")
        if shear is None:
            shear = isinstance(section, TimberSection) and (G is not None or section.timber.has("G_mean"))
        self.shear, self._moduli = shear, {"E": E, "G": G}
        self.values: dict[str, Value] = {}

    def is_like(self, other: Stiffness) -> bool:
        """One profile may be typed in two ways or under two keys, and a timber section once for each bar."""
        own, its = self.section, other.section
        profiles = isinstance(own, Profile) and isinstance(its, Profile)
        timbers = (
            isinstance(own, TimberSection)
            and isinstance(its, TimberSection)
            and own.timber.is_like(its.timber)
        )
        plain = isinstance(own, Section) and isinstance(its, Section)
        return self is other or (
            (profiles or timbers or plain)
            and str(self.name) == str(other.name)
            and self.rigidities() == other.rigidities()
        )

    def weak_rigidity(self) -> float:
        """EI out of the plane, to compare sections, printing nothing. Without I_weak, that in the plane."""
        is_profile = isinstance(self.section, Profile)
        raw = None if is_profile else getattr(self.section, "I_weak", None)
        with trial():
            if is_profile:  # from a copy, or the member that asks would list it twice among its data
                raw = getattr(catalog.profile(self.section), "I_weak", None)
            inertia = self.read("I_strong") if raw is None else given("I", raw, kind=Inertia)
        return float(self.read("E").si * inertia.si)

    def read(self, name: str) -> Value:
        if name not in self.values:
            raw, ref = self._moduli.get(name), None
            raw = getattr(self.section, name, None) if raw is None else raw
            if raw is None and name in MODULI and isinstance(self.section, Profile):
                raw, ref = constant(MODULI[name], "MPa"), ELASTICITY
            if raw is None:
                raise InputError(t("needs_property", section=self.name, name=name))
            symbol, kind = _PROPERTIES[name]
            symbol = raw.symbol if isinstance(raw, Value) else symbol
            self.values[name] = given(symbol, raw, t(f"section_{name}"), kind=kind, ref=ref)
        return self.values[name]

    @cached_property
    def _has_shear_area(self) -> bool:
        return getattr(self.section, "A_v", None) is not None

    def rigidities(self, *, weak: bool = False) -> tuple[float, float, float]:
        """EA, EI and GA."""
        area, inertia = self.read("A").si, self.read("I_weak" if weak else "I_strong").si
        modulus, shear = self.read("E").si, inf
        if self.shear:
            own = self._has_shear_area and not weak
            shear = self.read("G").si * (self.read("A_v").si if own else RECTANGLE_SHEAR_SHARE * area)
        return modulus * area, modulus * inertia, shear
