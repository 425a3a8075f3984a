"""A column's storeys, and how each is held: as the author declares, or as its frame shows."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from math import inf, isinf, pi
from typing import NamedTuple

from calc.analysis.forces import Forces
from calc.codes.ce.columns import buckling as ce
from calc.core.checks import not_checked
from calc.core.data import choice, flag
from calc.core.element import Element
from calc.core.run import trial
from calc.core.texts import Words
from calc.core.values import Value
from calc.elements.concrete.lengths import free_length, modelled_length
from calc.elements.concrete_columns.layout import t
from calc.elements.concrete_columns.planes import effective_length
from calc.elements.structure import Frame
from calc.elements.structure.common import figure
from calc.elements.structure.piece import Bay, Piece
from calc.elements.structure.restraints import ROUNDING
from calc.elements.structure.source import ENDS

Buckling = Callable[[], tuple[Value, bool]]
"""Works out an effective length, and says whether the column sways."""

_BRACED_BY_OTHERS = 3
"""A frame that is this many times as stable as a column would be alone does not count on that column."""


class Declared(NamedTuple):
    """What the author typed about one plane."""

    ends: object = None
    length: object = None
    flexibility: object = None
    sway: object = None

    @property
    def argument(self) -> str | None:
        """The one that gives the length in the plane."""
        typed = {"ends": self.ends, "buckling_y": self.length, "flexibility": self.flexibility}
        return next((name for name, raw in typed.items() if raw is not None), None)

    def over(self, axis: str, height: Callable[[], Value]) -> Buckling:
        return lambda: effective_length(axis, height(), *self)


@dataclass(frozen=True, eq=False)
class Storey:
    forces: Forces
    height: Value
    buckling: Mapping[str, Buckling]
    """By axis."""
    name: Words = ""
    analysed: bool = False
    """Its forces in the plane are of second order already."""


def lone_storey(forces: Forces, height: Value, y: Declared, z: Declared) -> Storey:
    if z.argument is None:
        z = z._replace(ends=y.ends)
    return Storey(forces, height, {"y": y.over("y", lambda: height), "z": z.over("z", lambda: height)})


def _between_joints(span: Bay) -> tuple[Value, bool]:
    return modelled_length(span, sways=False), False


class Framed:
    """Makes the storeys of a column of a frame, and says in `element` what it takes them to be."""

    def __init__(self, element: Element, frame: Frame, piece: Piece, y: Declared, z: Declared) -> None:
        self.element, self.frame, self.piece, self.y, self.z = element, frame, piece, y, z
        self._said = set[str]()
        self._factor = frame.critical_factor if frame.sway_factor is None else frame.sway_factor
        self._is_rigid = True
        if self._factor is not None and any(span.sways and not any(span.free) for span in piece.spans):
            cracked = ce.cracked_critical_factor(self._factor)
            self._is_rigid = bool(cracked.si >= ce.RIGID_ENOUGH)
            element.say(t("frame_is_rigid" if self._is_rigid else "frame_is_flexible", factor=cracked))

    def storeys(self, first_order: Piece | None, swayed: Piece | None) -> list[Storey]:
        """A sway length stands for the sway, so it goes with first-order forces.

        It knows nothing of the columns that lean on this one; `swayed`, of the cracked frame, does.
        """
        made = [
            Storey(
                span.forces,
                span.length,
                {"y": self._in_plane(span), "z": self._out_of_plane(span)},
                t("storey", first=span.nodes[0], last=span.nodes[-1]),
            )
            for span in (first_order or self.piece).spans
        ]
        for storey, span in zip(list(made), swayed.spans if swayed else (), strict=False):
            if not any(span.free):
                buckling: dict[str, Buckling] = {**storey.buckling, "y": partial(_between_joints, span)}
                made.append(Storey(span.forces, span.length, buckling, t("swayed", name=storey.name), True))
        return made

    def _is_first(self, topic: str) -> bool:
        is_new = topic not in self._said
        self._said.add(topic)
        return is_new

    def _must_sway(self, span: Bay) -> bool:
        """A strut leans on the rest of the frame, and buckles between its pins."""
        is_strut = all(map(isinf, span.sway_flexibility))
        return any(span.free) or (span.sways and not is_strut and not self._is_rigid)

    def _braces(self, span: Bay) -> bool:
        """Whether the frame counts on it for its stability, so that 5.8.1 does not call it braced."""
        force = -span.forces.column("N").min()
        if not span.sways or all(map(isinf, span.sway_flexibility)):
            return False
        with trial():
            length = modelled_length(span, sways=True).si
        rigidity = self.frame.rigidity(self.frame.model.member_index[self.piece.bars[0]], weak=False)
        alone = pi**2 * rigidity / length**2 / force if force > 1 else inf
        return self._factor is None or bool(self._factor.si < _BRACED_BY_OTHERS * alone)

    def _in_plane(self, span: Bay) -> Buckling:
        y, must_sway = self.y, self._must_sway(span)
        sways = must_sway or (self._braces(span) if y.sway is None else flag(y.sway))

        def modelled() -> tuple[Value, bool]:
            return modelled_length(span, sways=sways), sways

        is_pressed = bool(span.forces.column("N").min() < -1)
        if must_sway and y.sway is not None and not flag(y.sway) and is_pressed:
            self._doubt(t("declared_braced", argument="sway"))
        if y.argument is None:
            if any(span.free) and all(map(isinf, span.sway_flexibility)) and is_pressed:
                self._doubt(t("root_unknown"))
            return modelled
        declared = y.over("y", partial(free_length, span))
        with trial():
            # The code only recommends its least flexibility, and lets an ideal end do without it.
            least = modelled_length(span, sways=must_sway, least=1e-9).si
            stated, stated_sways = declared()
        if not is_pressed:
            return declared
        if stated.si < ROUNDING * least:
            sizes = {"stated": figure(stated.si, "m"), "least": figure(least, "m")}
            self._doubt(t("milder_length", argument=y.argument, **sizes))
        elif must_sway and not stated_sways:
            self._doubt(t("declared_braced", argument=y.argument))
        else:
            return declared
        return modelled

    def _doubt(self, reason: Words) -> None:
        if self._is_first("doubt"):
            not_checked(t("check_declared_length"), reason, ref=ce.clause("5.8.3.2"))

    def _out_of_plane(self, span: Bay) -> Buckling:
        bays = [bay for bay in self.piece.bays if len(set(bay.nodes) & set(span.nodes)) > 1]
        bay = max(bays, key=lambda bay: round(bay.length.si * bay.stretch * (1 + any(bay.free)), 9))
        z = self.z
        if z.argument is None:
            # Only an argument of its own can say that something holds a tip out of the plane.
            ends = "cantilever" if any(bay.free) else self.y.ends
            if ends is None and z.sway is not None and flag(z.sway):
                return z.over("z", partial(free_length, bay))  # which asks for its length
            if ends is None and self._is_first("assumed"):
                self.element.say(t("assumed_out_of_plane"))
            z = z._replace(ends=choice("pinned" if ends is None else ends, ENDS, t("end_conditions")))
        return z.over("z", partial(free_length, bay))
