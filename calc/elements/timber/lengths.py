"""The buckling length of each span and bay of a member (Anejo G)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import isinf, pi

import numpy as np

from calc.analysis.forces import Column, Forces, Row
from calc.codes.cte_se_m import stability as rules
from calc.codes.cte_se_m.code import t as code
from calc.core.checks import not_checked
from calc.core.data import choice
from calc.core.functions import constant
from calc.core.run import tentative
from calc.core.solved import solved
from calc.core.values import Value, given
from calc.elements.digest import t as shared
from calc.elements.structure import Frame
from calc.elements.structure.common import figure
from calc.elements.structure.piece import PINNED, Bay, Piece
from calc.elements.structure.restraints import ROUNDING, FreeLength, Holding
from calc.elements.structure.source import ENDS
from calc.elements.timber.diagrams import ends_are_hinged
from calc.elements.timber.shape import Shape
from calc.elements.timber.strengths import signed, t

_FREE_END_BETA = 2.5
"""More than the 2 of a rigid root, which a timber joint never is."""
_ARCH_RISES = 0.15, 0.5
_LIGHT = 1 / 3
"""Of a span's greatest compression. With less, it is other bars that make the frame buckle."""


def read_ends(raw: object, *, hinged: bool = False) -> str | None:
    """A value of `ENDS`. For buckling, a timber joint is `hinged` however it was analysed."""
    if raw is None:
        return None
    kind = choice(
        raw, {word: kind for word, kind in ENDS.items() if kind != "sliding"}, shared("end_conditions")
    )
    return "pinned" if hinged and kind != "cantilever" else kind


@dataclass(frozen=True, eq=False)
class Strut:
    """What buckles about one axis."""

    bay: Bay
    length: Value
    by_case: Column | None = None
    """In metres, where it buckles with its frame. `length` is then the one under its greatest compression."""

    def rows(self, forces: Forces) -> Forces:
        """The peaks of each case that compresses it."""
        rows = signed(forces.peaks(), "N", -1)
        if self.by_case is None:
            return rows
        return replace(rows, columns={**rows.columns, "L_k": self.by_case[rows.case]})

    def length_in(self, row: Row) -> Value:
        if self.by_case is None:
            return self.length
        return row.value("L_k", "L_k,y", row.number("L_k"), "m", t("sway_length"))


class Lengths:
    """A timber joint is never taken as rigid, so no length is shorter than the distance between holds."""

    def __init__(self, holding: Holding, frame: Frame | None, *, curved: bool) -> None:
        self.holding, self.frame, self.curved = holding, frame, curved
        self._struts: dict[str, list[Strut]] = {}

    def struts(self, axis: str) -> list[Strut]:
        """One for each span, about y, or for each bay, about z."""
        if axis not in self._struts:
            typed = self.holding.typed.get(axis)
            # Spans that are alike, as the panels of a chord, share one printed length.
            made: dict[float, Value] = {}
            self._struts[axis] = []
            for free in self.holding.free_lengths(axis):
                strut = self._modelled(axis, free, made) if typed is None else Strut(free.bay, typed)
                self._struts[axis].append(strut)
        return self._struts[axis]

    def longest(self, axis: str) -> Value:
        """Among those that are compressed, if any is."""
        struts = self.struts(axis)
        pressed = [strut for strut in struts if len(signed(strut.bay.forces, "N", -1))]
        return max((strut.length for strut in pressed or struts), key=lambda value: round(value.si, 9))

    @property
    def vary(self) -> bool:
        return any(strut.by_case is not None for strut in self.struts("y"))

    def on(self, piece: Piece, frame: Frame) -> Lengths:
        """With the same declarations, in another analysis of its frame."""
        return Lengths(replace(self.holding, piece=piece), frame, curved=self.curved)

    def unbraced(self) -> Lengths:
        """With only its supports. A typed length stands if it is no shorter than those that they give."""
        bare = Lengths(replace(self.holding.unbraced(), typed={}), self.frame, curved=self.curved)
        with tentative():
            typed = {a: own for a, own in self.holding.typed.items() if own.si >= bare.longest(a).si}
        return Lengths(replace(bare.holding, typed=typed), self.frame, curved=self.curved)

    def doubt(self) -> None:
        """NO COMPROBADO for a length in the plane that is shorter than the frame's own mode."""
        if (typed := self.holding.typed.get("y")) is None:
            return
        for span in self.holding.piece.spans:
            if (found := self._with_frame(span)) is None:
                continue
            least = found[span.forces.case[span.forces.column("N").argmin()]]
            if typed.si < ROUNDING * least:
                reason = t("shorter_than_frame", stated=figure(typed.si, "m"), least=figure(least, "m"))
                not_checked(t("check_frame_length"), reason, ref=rules.LENGTHS)
                return

    @staticmethod
    def _free_end(axis: str) -> Value:
        return given(f"beta_{axis}", constant(_FREE_END_BETA), t("free_end_beta"))

    def _cantilever_beta(self, axis: str, free: FreeLength) -> Value:
        """An overhang turns with the span behind it."""
        flexibility = min(free.bay.flexibility)
        if isinf(flexibility) or not free.is_whole:
            return self._free_end(axis)
        with tentative():
            is_stiff = rules.cantilever_factor(constant(flexibility)).si <= _FREE_END_BETA
        if is_stiff:
            return self._free_end(axis)
        root = solved(f"k_phi,{axis}", flexibility, "", code("cantilever_factor-k_phi"), [free.length])
        return rules.cantilever_factor(root, symbol=f"beta_{axis}")

    def _named(self, axis: str, free: FreeLength, made: dict[float, Value]) -> Value:
        with tentative():
            size = round(self._own_length(axis, free).si, 6)
        if size not in made:
            made[size] = self._own_length(axis, free, len(made))
        return made[size]

    def _own_length(self, axis: str, free: FreeLength, earlier: int = 0) -> Value:
        symbol, about = f"L_k,{axis}" + f",{earlier + 1}" * bool(earlier), t("buckling_about", axis=axis)
        about = t("in_another_span", length=about) if earlier else about
        if free.ends == "cantilever":
            beta = self._cantilever_beta(axis, free)
            return rules.buckling_length(beta, free.length, symbol=symbol, description=about)
        if axis == "y" and self._is_arch(free.bay):
            return rules.arch_buckling_length(free.length)
        return given(symbol, free.length, about)

    def _modelled(self, axis: str, free: FreeLength, made: dict[float, Value]) -> Strut:
        span = free.bay
        if axis == "z" or self.frame is None or (found := self._with_frame(span)) is None:
            return Strut(span, self._named(axis, free, made))
        shape = Shape.of(self.frame, span.nodes)
        if free.ends != "cantilever" and shape.is_bent and not shape.is_curved:
            least = shape.longest_leg * span.stretch  # table G.1, case 5: each rafter of a portal
        else:
            with tentative():
                least = self._own_length(axis, free).si
            if found.max() <= least:
                return Strut(span, self._named(axis, free, made))
        strut = Strut(span, span.length, np.maximum(found, least))
        rows = strut.rows(span.forces)
        return replace(strut, length=strut.length_in(rows.row(int(rows.column("N").argmin()))))

    def _is_arch(self, span: Bay) -> bool:
        if self.frame is None or not self.curved:
            return False
        return _ARCH_RISES[0] <= Shape.of(self.frame, span.nodes).rise_ratio <= _ARCH_RISES[1]

    def _with_frame(self, span: Bay) -> Column | None:
        """By case, Euler's length at the frame's critical load; None for a span that its ends hold."""
        frame, rows = self.frame, signed(span.forces.peaks(), "N", -1)
        if frame is None or frame.sway_factor is None or not len(rows):
            return None
        # A bar with a hinge at each end leans on the others, whose lengths count its load.
        leans = span.flexibility == PINNED and not any(span.free) and ends_are_hinged(span, "M_y")
        if not Shape.of(frame, span.nodes).is_bent and (leans or not span.sways):
            return None
        factors, pressed = frame.sway_factors, -rows.column("N")
        rigidity = frame.model.rigidities[frame.model.member_index[self.holding.piece.bars[0]], 1]
        lengths = pi * np.sqrt(rigidity / (factors[rows.case % len(factors)] * pressed))
        found = np.zeros(len(rows.cases))
        found[rows.case] = np.minimum(lengths, lengths[pressed >= _LIGHT * pressed.max()].max())
        return found if found.any() else None
