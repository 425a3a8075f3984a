"""The buckling length of each span and bay, and what it makes of the moment factor c_m."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from math import hypot, inf, isinf, pi, sqrt
from typing import NamedTuple

from calc.codes.cte_se_a.stability import flexural as code
from calc.codes.cte_se_a.stability.interaction import SWAY_FACTOR
from calc.core.checks import not_checked
from calc.core.functions import constant
from calc.core.refs import MECHANICS
from calc.core.run import tentative
from calc.core.solved import solved
from calc.core.values import Value, given
from calc.elements.steel.section import SteelSection, t
from calc.elements.structure.common import figure
from calc.elements.structure.common import t as structure_text
from calc.elements.structure.piece import Bay
from calc.elements.structure.restraints import IDEAL, ROUNDING, FreeLength, Holding

_SAME = 1e-3


class Buckled(NamedTuple):
    """A span or a bay, about one axis."""

    bay: Bay
    size: float
    """Its buckling length, in metres."""
    least_c_m: float
    """1 where the diagram between its braced points is not known, and 0 where table 6.10 needs no floor."""


class Lengths:
    """Sizes are numbers, so that only those which govern become values of the memoria.

    `amplified` says that the forces include the sway of their frame. `lattice` is the compression at
    which the lattice of this chord buckles as a whole.
    """

    def __init__(
        self,
        holding: Holding,
        section: SteelSection,
        *,
        amplified: bool = False,
        lattice: float = inf,
    ) -> None:
        self.holding, self._amplified, self._lattice = holding, amplified, lattice
        self._section, self._E, self._profile = section, section.steel.E, section.profile
        self._values: dict[tuple[str, float], Value] = {}
        self._factors: dict[str, Value] = {}

    def anew(self, holding: Holding, *, amplified: bool | None = None) -> Lengths:
        """For the same piece under other forces, with values of its own."""
        amplified = self._amplified if amplified is None else amplified
        return Lengths(holding, self._section, amplified=amplified, lattice=self._lattice)

    @cached_property
    def whole_lattice(self) -> float:
        """The length over which this chord alone would buckle under the same load as its lattice; or 0."""
        load = self._lattice
        return 0.0 if isinf(load) else pi * sqrt(self._E.si * self._profile.I_strong.si / load)

    @cached_property
    def _free(self) -> dict[str, list[FreeLength]]:
        return {axis: self.holding.free_lengths(axis) for axis in "yz"}

    @cached_property
    def by_axis(self) -> Mapping[str, Sequence[Buckled]]:
        """In the order of the piece's spans, and of its bays."""
        found: dict[str, list[Buckled]] = {"y": [], "z": []}
        for axis, typed in self.holding.typed.items():
            bays = self.holding.piece.spans if axis == "y" else self.holding.piece.bays
            found[axis] = [self._buckled(axis, bay, typed.si, typed.si) for bay in bays]
        for axis in found.keys() - self.holding.typed.keys():
            found[axis] = [
                self._buckled(axis, f.bay, self._size(axis, f), f.length.si) for f in self._free[axis]
            ]
        return found

    def _buckled(self, axis: str, bay: Bay, size: float, between: float) -> Buckled:
        length, piece = bay.length.si, self.holding.piece
        # A longer length among several spans says that their common supports are not trusted.
        spreads = between > length * (1 + _SAME) and not any(bay.free) and bool(piece.spans[1:])
        if not bay.has_diagram or between < length * (1 - _SAME) or spreads:
            return Buckled(bay, size, 1.0)
        sways = (axis == "y" and self._amplified) or self.holding.ends.get(axis) == "sliding"
        return Buckled(bay, size, SWAY_FACTOR if sways or size > length * (1 + _SAME) else 0.0)

    def _root(self, axis: str, free: FreeLength) -> float:
        """η of (6.26) at a cantilever's root; 0 if it is built in, or if the forces cover its turning."""
        bay = free.bay
        if free.ends != "cantilever" or sum(bay.free) != 1 or free.length.si < bay.length.si:
            return 0.0
        flexibility = bay.flexibility[bay.free[0]]
        if isinf(flexibility) or (axis == "y" and self._amplified):
            return 0.0
        return 4 * flexibility / (4 * flexibility + 1)

    def _size(self, axis: str, free: FreeLength) -> float:
        root = self._root(axis, free)
        factor = IDEAL[free.ends]
        if root:
            with tentative():
                factor = code.sway_length_factor(constant(root), constant(1)).si
        return hypot(factor * free.length.si, self.whole_lattice if axis == "y" else 0.0)

    def value(self, axis: str, size: float) -> Value:
        if axis in self.holding.typed:
            return self.holding.typed[axis]
        if (key := (axis, round(size, 9))) not in self._values:
            free = min(self._free[axis], key=lambda free: round(abs(self._size(axis, free) - size), 9))
            self._values[key] = self._worked(axis, free)
        return self._values[key]

    def _worked(self, axis: str, free: FreeLength) -> Value:
        symbol, about = f"L_k,{axis}", t(f"buckling_{axis}")
        if root := self._root(axis, free):
            held = solved("eta_1", root, "", t("root_share"), [free.length], ref=code.COLUMNS)
            tip = given("eta_2", constant(1), t("tip_share"), ref=code.COLUMNS)
            factor = code.sway_length_factor(held, tip, symbol=f"beta_{axis}")
        else:
            if free.ends not in self._factors:
                name = f"beta_{axis}" if self._factors else "beta"
                self._factors[free.ends] = code.LENGTH_FACTOR.lookup("beta", ends=free.ends, symbol=name)
            factor = self._factors[free.ends]
        if axis == "z" or not self.whole_lattice:
            return code.buckling_length(factor, free.length, symbol=symbol, description=about)
        inputs = [*free.bay.forces.inputs, self._E, self._profile.I_strong]
        whole = solved("L_c,y", self.whole_lattice, "m", t("lattice_length"), inputs, ref=MECHANICS)
        return code.built_up_length(factor, free.length, whole, symbol=symbol, description=about)

    def longest(self, axis: str) -> Value:
        return self.value(axis, max(each.size for each in self.by_axis[axis]))

    def doubt(self) -> None:
        """NO COMPROBADO for a declaration that is milder than the model, in a piece that is compressed."""
        holding, piece = self.holding, self.holding.piece
        if "y" in holding.typed and piece.is_modelled:
            stated = holding.typed["y"].si
            for free in Holding(piece).free_lengths("y"):
                # What the shared model does not see: the turning of a root, and the whole lattice.
                least = self._size("y", free) if self._root("y", free) else self.whole_lattice
                if stated < ROUNDING * least and (free.bay.forces.column("N") < -1.0).any():
                    sizes = {"stated": figure(stated, "m"), "least": figure(least, "m")}
                    why = structure_text("milder_length", argument="buckling_y", **sizes)
                    not_checked(structure_text("check_declared_length"), why)
                    return
        is_tube = self._section.shape in ("rhs", "chs")
        is_chord = any(bay.panels for bay in piece.bays) or len(piece.spans) > len(piece.paths)
        holding.doubt(in_lattice=(code.TUBE_CHORD if is_tube else 1.0) if is_chord else code.WEB_MEMBER)
