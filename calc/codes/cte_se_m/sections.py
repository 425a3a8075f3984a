"""A rectangular timber section, which beams and frames take as their `section`."""

from __future__ import annotations

from functools import cached_property
from typing import Any

from calc.codes.cte_se_m.code import t
from calc.codes.cte_se_m.materials import Timber
from calc.core.data import is_list, located
from calc.core.errors import InputError
from calc.core.formula import formula
from calc.core.functions import constant
from calc.core.kinds import Area, Density, Inertia, Length, LineLoad, Positive, SectionModulus
from calc.core.refs import MECHANICS
from calc.core.sizes import origin_of, split_sizes
from calc.core.values import Value, given

_WIDEST = 5.0  # m: beyond it, the unit is a slip


@formula("A", "cm2", ref=MECHANICS)
def area(b: Positive[Length], h: Positive[Length]) -> Area:
    return b * h


@formula("W", "cm3", ref=MECHANICS)
def section_modulus(b: Positive[Length], h: Positive[Length]) -> SectionModulus:
    return b * h**2 / 6


@formula("I", "cm4", ref=MECHANICS)
def inertia(b: Positive[Length], h: Positive[Length]) -> Inertia:
    return b * h**3 / 12


@formula("g_p", "kN/m", ref=MECHANICS)
def own_weight(rho_m: Positive[Density], A: Positive[Area]) -> LineLoad:
    return rho_m * constant(9.81, "m/s2") * A


class TimberSection:
    """`TimberSection("200x280", timber)`: width by depth, in mm unless it has a unit; or a pair of lengths.

    The depth h lies in the plane of M_y.
    """

    def __init__(self, size: Any, timber: Timber) -> None:
        if not isinstance(timber, Timber):
            raise InputError(t("needs_timber"))
        self.timber = timber
        with located(size):
            sides: list[Any] = list(size) if is_list(size) else split_sizes(str(size), "mm")
            if len(sides) != 2:
                raise InputError(t("bad_size", text=list(map(str, sides)) if is_list(size) else str(size)))
            self.b, self.h = (
                given(
                    side.symbol if isinstance(side, Value) else key,
                    side,
                    t(f"symbol-{key}"),
                    kind=Positive[Length],
                    source="" if is_list(size) else origin_of(size),
                )
                for key, side in zip("bh", sides, strict=True)
            )
            if not is_list(size) and max(self.b.si, self.h.si) > _WIDEST:
                raise InputError(t("bad_size", text=str(size)))
        self.size = f"{self.b.si * 1000:.0f}×{self.h.si * 1000:.0f}"
        self.name = f"{self.size} {timber.name}"

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"<{self.name}>"

    @cached_property
    def A(self) -> Value:
        return area(self.b, self.h)

    @cached_property
    def W_y(self) -> Value:
        return section_modulus(self.b, self.h, symbol="W_y", description=t("W_y"))

    @cached_property
    def W_z(self) -> Value:
        return section_modulus(self.h, self.b, symbol="W_z", description=t("W_z"))

    @cached_property
    def I_strong(self) -> Value:
        return inertia(self.b, self.h, symbol="I_y", description=t("I_y"))

    @cached_property
    def I_weak(self) -> Value:
        return inertia(self.h, self.b, symbol="I_z", description=t("I_z"))

    @cached_property
    def weight(self) -> Value:
        return own_weight(self.timber.rho_mean, self.A)

    @property
    def E(self) -> Value:
        return self.timber.E_0_mean

    @property
    def G(self) -> Value:
        return self.timber.G_mean
