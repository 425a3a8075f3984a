"""What a member of any material knows of itself: its true lengths, which side is up, and its forces."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import KW_ONLY, dataclass, replace
from functools import partial
from math import inf

from calc.analysis.forces import Forces
from calc.core.values import Value
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.deflections import Deflections

PINNED = (inf, inf)


@dataclass(frozen=True)
class Bay:
    """A length between two points that hold the piece, or from one to a `free` start or end.

    The x of its forces counts from its start, which is `origin` metres along the piece.
    """

    forces: Forces
    length: Value
    origin: float = 0.0
    free: tuple[bool, bool] = (False, False)
    _: KW_ONLY
    stretch: float = 1.0
    """How much longer it buckles than its ends suggest, as where part of it has a weaker section."""
    panels: Sequence[float] = ()
    """Out of the plane: where, inside it, other bars or a corner stop it twisting but not moving."""
    sways: bool = False
    """In the plane: nothing but bending keeps one end from moving across the other."""
    flexibility: tuple[float, float] = PINNED
    """In the plane: of the restraint to turning at each end, over its own L/EI. 0 is built in."""
    sway_flexibility: tuple[float, float] = PINNED
    """The same, when the frame sways."""
    is_bent: bool = False
    """It has a corner, or is curved."""
    nodes: Sequence[str] = ()
    """In a frame, from its start to its end."""
    is_hinged: bool = False
    """In the plane: it has a hinge between its ends."""
    deflections: Callable[[], Deflections] | None = None
    """In the plane; None where the forces were given."""

    @property
    def has_diagram(self) -> bool:
        x = self.forces.columns.get("x")
        return x is not None and abs(x.min()) < 1e-4 and abs(x.max() - self.length.si) < 1e-4


@dataclass(frozen=True, eq=False)
class Piece:
    """A positive M_y compresses its upper face or, if it is upright in a frame, its outer one.

    For a group of separate pieces, it holds the spans and bays of all, and each case names its bar.
    """

    forces: Forces
    spans: Sequence[Bay]
    """Between what holds it in the plane of its strong bending."""
    bays: Sequence[Bay]
    """Between what holds it out of that plane and stops it twisting."""
    _: KW_ONLY
    in_situation: Callable[..., Piece] | None = None
    """The same piece with the forces of other situations, by their keys. None where the forces were given."""
    deflections: Callable[[], list[Deflections]] = list
    """Every length whose deflection is limited: for a chord, that of its whole truss too."""
    bars: Sequence[str] = ()
    """Those of its frame that it checks."""
    paths: Sequence[Sequence[tuple[float, float]]] = ()
    """In a frame, the nodes of each piece, in the order that leaves its upper or outer face on the left."""
    offset: float = 0.0
    """Where the bar that was named starts, from which the author measures positions."""
    upright: bool = False
    in_lattice: bool = False
    """Triangles hold it: it is a chord or a web member."""

    @property
    def is_modelled(self) -> bool:
        return self.in_situation is not None

    @property
    def length(self) -> Value:
        """Of its longest bay."""
        return max((bay.length for bay in self.bays), key=lambda value: round(value.si, 9))

    @property
    def reach(self) -> float:
        return max(bay.origin + bay.length.si for bay in self.bays)  # type: ignore[no-any-return]

    def with_forces(self, change: Callable[[Forces], Forces]) -> Piece:
        spans, bays = ([replace(b, forces=change(b.forces)) for b in own] for own in (self.spans, self.bays))
        return replace(self, forces=change(self.forces), spans=spans, bays=bays)


def given_piece(forces: Forces, length: Value) -> Piece:
    """Of forces calculated elsewhere, which tell nothing of the supports."""
    bays = [Bay(forces, length)]
    return Piece(forces, bays, bays)


def beam_piece(beam: StraightBeam, *situations: str) -> Piece:
    def cut(holds: Sequence[str]) -> list[Bay]:
        bays, origin = [], 0.0
        for i, length in enumerate(beam.lengths):
            forces = beam.forces(i + 1 if beam.lengths[1:] else None, situation=situations)
            turning = _flexibility(beam, holds, i, -1), _flexibility(beam, holds, i, 1)
            free = holds[i] == "free", holds[i + 1] == "free"
            bay = Bay(
                forces, length, origin, free, sways=any(free), deflections=partial(beam.deflections, i + 1)
            )
            bays.append(replace(bay, flexibility=turning, sway_flexibility=turning))
            origin += length.si
        return bays

    return Piece(
        beam.forces(situation=situations),
        cut(beam.holds),
        # A head that is free in either plane does not stop the twist.
        cut(
            ["free" if "free" in pair else pair[1] for pair in zip(beam.holds, beam.weak_holds, strict=True)]
        ),
        in_situation=partial(beam_piece, beam),
        deflections=lambda: beam.all_deflections,
        upright=beam.is_upright,
    )


def _flexibility(beam: StraightBeam, holds: Sequence[str], span: int, side: int) -> float:
    """A neighbouring span is taken in single curvature, and an overhang restrains nothing."""
    end, other = span + (side > 0), span + side
    if holds[end] == "fixed":
        return 0.0
    if not 0 <= other < len(beam.lengths) or "free" in holds[other : other + 2]:
        return inf
    return float(beam.lengths[other].si / beam.lengths[span].si) / 2
