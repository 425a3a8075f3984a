"""What an author declares of a piece's ends and restraints, read once and set against its model."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import isinf, sqrt
from typing import NamedTuple

from calc.core.checks import not_checked
from calc.core.data import Entry, choice, is_list, listed, located
from calc.core.errors import InputError
from calc.core.kinds import Length, NonNegative, Positive
from calc.core.reading import fold
from calc.core.refs import MECHANICS
from calc.core.solved import solved
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.structure.common import figure, is_continuous, t
from calc.elements.structure.piece import Bay, Piece
from calc.elements.structure.source import ENDS

FACES = {"top": 1.0, "bottom": -1.0}
"""The sign of the M_y that compresses each."""
IDEAL = {"pinned": 1.0, "fixed": 0.5, "propped": 0.7, "sliding": 1.0, "cantilever": 2.0}
"""Euler's buckling length over the length, by end conditions."""
NEAR = 1e-6
_UNRESTRAINED = ("no", "ninguno", "libre", "false", "none")
ROUNDING = 0.98
"""A length typed to two figures, or 0,7 for 0,707, is no contradiction."""
_FIXED_ARCH = 0.35
_CONTINUOUS = 0.3
"""In metres: the spacing taken for the fasteners of a continuous restraint."""


@dataclass(frozen=True)
class Restraint:
    """Of one face: none but the supports, all along, at a greatest spacing, or at some positions."""

    continuous: bool = False
    spacing: Value | None = None
    positions: Sequence[Value] = ()
    offset: float = 0.0
    """Where along the piece the positions count from."""

    @classmethod
    def read(cls, raw: object, argument: str, index: str, name: Words, piece: Piece) -> Restraint:
        """`index` goes in its symbols, and `name` is the face as the material calls it."""
        if is_list(raw):
            positions = []
            for n, item in enumerate(listed(raw), start=1):
                at = given(f"x_{index},{n}", item, t("restraint_at", face=name), kind=NonNegative[Length])
                with located(item):
                    if piece.offset + at.si > piece.reach + 1e-3:
                        raise InputError(t("restraint_outside", at=at))
                positions.append(at)
            return cls(positions=positions, offset=piece.offset)
        if raw is None or is_continuous(raw):
            return cls(continuous=raw is not None)
        if isinstance(raw, bool | str | Entry) and not any(map(str.isdigit, str(raw))):
            with located(raw):
                if fold(str(raw)) not in _UNRESTRAINED:
                    raise InputError(t("bad_restraint", argument=argument, text=str(raw)))
            return cls()
        return cls(spacing=given(f"s_{index}", raw, t("restraint_spacing", face=name), kind=Positive[Length]))

    @property
    def values(self) -> list[Value]:
        return list(self.positions) if self.spacing is None else [self.spacing]

    def statement(self, name: Words) -> Words:
        if self.values:
            return t("held_at" if self.positions else "held_every", face=name, where=self.values)
        return t("held_always" if self.continuous else "held_at_supports", face=name)

    def places(self, bay: Bay) -> list[float]:
        """Its positions in a bay, ends included, from the bay's start."""
        found = {round(self.offset + at.si - bay.origin, 7) for at in self.positions}
        return sorted(x for x in found if -1e-3 < x < bay.length.si + 1e-3)

    def is_spaced(self, bay: Bay) -> bool:
        """Whether its spacing puts a restraint inside a bay."""
        return self.spacing is not None and bool(self.spacing.si < bay.length.si - NEAR)

    def stretches(self, bay: Bay) -> Iterator[Stretch]:
        length = bay.length.si
        if self.continuous:
            yield Stretch(0.0, length, 0.0, False, False)
        elif self.spacing is not None and self.is_spaced(bay):
            yield Stretch(0.0, length, self.spacing.si, any(bay.free), False)
        else:
            yield from _cut(bay, self.places(bay))


class Stretch(NamedTuple):
    """From `start` to `end` of a bay, a face is unheld over `length`, which is 0 if held all along."""

    start: float
    end: float
    length: float
    free: bool
    """It reaches an end that nothing holds."""
    placed: bool
    """Its restraints are at `start` and `end`. With only a spacing, where they fall is not known."""


def _cut(bay: Bay, places: Sequence[float]) -> Iterator[Stretch]:
    length = bay.length.si
    inner = [x for x in places if 1e-3 < x < length - 1e-3]
    loose = (
        bay.free[0] and all(x > 1e-3 for x in places),
        bay.free[1] and all(x < length - 1e-3 for x in places),
    )
    for start, end in pairwise([0.0, *inner, length]):
        free = (loose[0] and start == 0) or (loose[1] and end == length)
        yield Stretch(start, end, (end - start) * bay.stretch, free, True)


class FreeLength(NamedTuple):
    """What buckles about one axis. The material's own table turns `ends` into a factor."""

    length: Value
    ends: str
    """A value of `ENDS`."""
    bay: Bay
    is_whole: bool = True
    """It is the bay itself, so that the bay's moment diagram is the one between its braced points."""


@dataclass(frozen=True)
class Holding:
    """A piece with what its author declares. Axis y buckles in the plane of the analysis, and z out of it."""

    piece: Piece
    ends: Mapping[str, str] = field(default_factory=dict)
    typed: Mapping[str, Value] = field(default_factory=dict)
    """Buckling lengths, by axis."""
    faces: Mapping[str, Restraint] = field(default_factory=lambda: dict.fromkeys(FACES, Restraint()))

    @classmethod
    def read(
        cls,
        piece: Piece,
        *,
        ends: object = None,
        ends_z: object = None,
        buckling_y: object = None,
        buckling_z: object = None,
        faces: Mapping[str, Restraint] | None = None,
    ) -> Holding:
        """Without `ends_z`, `ends` goes for both planes."""
        kinds = {"y": ends, "z": ends if ends_z is None else ends_z}
        lengths = {"y": buckling_y, "z": buckling_z}
        made = cls(
            piece,
            {axis: choice(raw, ENDS, t("end_conditions")) for axis, raw in kinds.items() if raw is not None},
            {
                axis: given(f"L_k,{axis}", raw, t(f"buckling_{axis}"), kind=Positive[Length])
                for axis, raw in lengths.items()
                if raw is not None
            },
        )
        return made if faces is None else replace(made, faces=faces)

    def unbraced(self) -> Holding:
        """With no restraints but its supports, as when they burn. What is more severe than that stays."""
        bare = Holding(self.piece, self.ends)
        typed = {axis: value for axis, value in self.typed.items() if value.si >= bare.euler_length(axis)}
        return replace(bare, typed=typed)

    @property
    def bays(self) -> list[Bay]:
        """For lateral buckling. An end that is declared free to move sideways does not stop the twist."""
        bays = self.piece.bays
        longest = max(bay.length.si * (2 if any(bay.free) else 1) for bay in bays)
        ratio = self.typed["z"].si / longest if "z" in self.typed else 1.0
        is_loose = self.ends.get("z") in ("cantilever", "sliding") or ratio >= 2 * ROUNDING
        if is_loose and not any(any(bay.free) for bay in bays):
            bays, ratio = [replace(bay, free=(True, True)) for bay in bays], ratio / 2
        return [replace(bay, stretch=max(bay.stretch, ratio)) if ratio > 1 + 1e-3 else bay for bay in bays]

    def free_lengths(self, axis: str) -> list[FreeLength]:
        """One for each span or bay, from the model and the restraints. A typed length overrides them all."""
        if axis == "y":
            return [self.by_action(span, axis) for span in self.piece.spans]
        return [self._sideways(bay) for bay in self.piece.bays]

    def free_length(self, axis: str) -> FreeLength:
        return max(self.free_lengths(axis), key=lambda free: round(free.length.si * IDEAL[free.ends], 9))

    def euler_length(self, axis: str) -> float:
        if axis in self.typed:
            return float(self.typed[axis].si)
        free = self.free_length(axis)
        return float(free.length.si * IDEAL[free.ends])

    def by_action(self, bay: Bay, axis: str) -> FreeLength:
        ends = "cantilever" if any(bay.free) else "pinned"
        # Out of the plane, only `ends_z` can say that something holds a tip.
        if axis in self.ends and (
            not any(bay.free) or (axis == "z" and self.ends[axis] != self.ends.get("y"))
        ):
            ends = self.ends[axis]
        if bay.stretch < 1 + NEAR:
            return FreeLength(bay.length, ends, bay)
        length = solved("L", bay.length.si * bay.stretch, "m", t("weaker_part"), [bay.length], ref=MECHANICS)
        return FreeLength(length, ends, bay, False)

    def _sideways(self, bay: Bay) -> FreeLength:
        """The axis is held where both faces are, or where one is and other bars stop the twist."""
        whole, (top, bottom) = self.by_action(bay, "z"), (self.faces[face] for face in FACES)
        options: list[list[Stretch]] = []
        for one, other in ((top, bottom), (bottom, top)):
            if one.continuous or one.is_spaced(bay):
                spacing = _CONTINUOUS if one.spacing is None else one.spacing.si
                for cut in (list(other.stretches(bay)), list(_cut(bay, bay.panels)) if bay.panels else []):
                    options.append([s._replace(length=max(s.length, spacing)) for s in cut])
            twistless = [*other.places(bay), *bay.panels]
            if both := [x for x in one.places(bay) if any(abs(x - y) < 0.02 for y in twistless)]:
                options.append(list(_cut(bay, both)))

        def size(stretch: Stretch) -> float:
            return stretch.length * (2 if stretch.free else 1)

        worst = min((max(cut, key=size) for cut in options if cut), key=size, default=None)
        if worst is None or size(worst) >= whole.length.si * IDEAL[whole.ends] - NEAR:
            return whole
        inputs = [bay.length, *top.values, *bottom.values]
        length = solved("L_z", worst.length, "m", t("between_restraints"), inputs)
        return FreeLength(length, "cantilever" if worst.free else "pinned", bay, False)

    def least_length(self, span: Bay) -> float:
        """The shortest buckling length in the plane that the model allows a span: its own, if braced."""
        if any(span.free):
            return 2 * float(span.length.si)
        first, second = (2.0 if isinf(k) else 1 + k / (0.45 + k) for k in span.flexibility)
        return float(span.length.si) * (_FIXED_ARCH if span.is_bent else sqrt(first * second) / 2)

    def doubt(self, *, in_lattice: float = 1.0) -> None:
        """NO COMPROBADO for a declaration that is milder than the model, in a piece that is compressed.

        `in_lattice` is the share of its length over which the material's code lets a bar of a truss buckle.
        """
        piece = self.piece
        if not piece.is_modelled or not ("y" in self.typed or "y" in self.ends):
            return
        # A member's own analysis leaves out a brace that no load reaches; a frame leaves out none.
        for span in (span for span in piece.spans if piece.bars or any(span.free)):
            least = self.least_length(span)
            least = min(least, in_lattice * span.length.si) if piece.in_lattice else least
            argument = "buckling_y" if "y" in self.typed else "ends"
            stated = self.typed["y"].si if "y" in self.typed else IDEAL[self.ends["y"]] * span.length.si
            if stated < ROUNDING * least and (span.forces.column("N") < -1.0).any():
                sizes = {"stated": figure(stated, "m"), "least": figure(least, "m")}
                not_checked(t("check_declared_length"), t("milder_length", argument=argument, **sizes))
                return
