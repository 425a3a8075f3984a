"""Where a member of any material gets its forces: its own loads, a bar of a frame, or figures given."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Length, Positive
from calc.core.values import given
from calc.elements.combinations.actions import options
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import analysis_name, t
from calc.elements.structure.continuous import ContinuousBeam
from calc.elements.structure.frame import Frame
from calc.elements.structure.frame_pieces import frame_piece
from calc.elements.structure.piece import Piece, given_piece
from calc.elements.structure.span import Span
from calc.elements.structure.typed import as_forces, top_up

ENDS = options(
    pinned="biarticulado",
    fixed="biempotrado",
    propped="empotrado-articulado",
    sliding="biempotrado desplazable",
    cantilever="ménsula",
) | {"empotrado-libre": "cantilever", "voladizo": "cantilever"}
LAYOUT = (
    *("supports", "left", "right", "overhang", "left_overhang"),
    *("own_weight", "slope", "incline", "seat", "ties", "pattern"),
)
"""The arguments that a beam passes on to its own analysis."""


def popped(arguments: dict[str, Any], names: Iterable[str]) -> dict[str, Any]:
    return {name: arguments.pop(name) for name in names if name in arguments}


@dataclass(frozen=True, eq=False)
class Source:
    """A member's arguments, as typed. Those that contradict each other are refused."""

    forces: Any
    length: Any
    frame: Any
    bar: Any
    loads: Any = None
    combinations: Any = None
    spans: Any = None
    layout: Mapping[str, Any] = field(default_factory=dict)

    def __post_init__(self) -> None:
        count = sum(raw is not None for raw in (self.loads, self.forces, self.frame))
        if self.loads is None and (self.layout or self.spans is not None):
            raise InputError(t("only_with_loads", names=list(self.layout) or ["spans"]))
        if count != 1 or not isinstance(self.frame, type(None) if self.bar is None else Frame):
            raise InputError(t("one_source"))
        if self.loads is None and (self.frame is None) == (self.length is None):
            raise InputError(t("needs_length"))

    @property
    def section(self) -> Any:
        """The one that the frame was analysed with, if there is a frame."""
        return None if self.frame is None else self.frame.section(self.bar)

    def piece(self) -> Piece:
        """Without loads: the forces that were calculated elsewhere."""
        if self.frame is not None:
            return frame_piece(self.frame, self.bar)
        forces = top_up(as_forces(self.forces))
        return given_piece(forces, given("L", self.length, t("member_length"), kind=Positive[Length]))

    def beam(self, member: str, **arguments: Any) -> StraightBeam:
        """With loads: the analysis of the member of this name. `layout` overrides `arguments`."""
        if (self.length is None) == (self.spans is None):
            raise InputError(t("length_or_spans"))
        if wrong := self.layout.keys() & ({"left", "right"} if self.spans is None else {"supports"}):
            raise InputError(t("unknown_argument", names=sorted(wrong)))
        arguments |= {"loads": self.loads, "combinations": self.combinations, **self.layout}
        if self.spans is None:
            return Span(analysis_name(member), length=self.length, **arguments)
        return ContinuousBeam(analysis_name(member), spans=self.spans, **arguments)

    def post(self, member: str, ends: str, ends_z: str | None = None, **arguments: Any) -> StraightBeam:
        """The same, upright on its foot A. `ends` and `ends_z`, for its weak plane, are values of `ENDS`."""
        if self.length is None:
            raise InputError(t("needs_length"))
        if ends == "sliding":
            raise InputError(t("sliding_needs_frame"))
        kinds = {"pinned": "simple", "sliding": "cantilever"}
        strong, weak = (kinds.get(kind, kind) for kind in (ends, ends_z or ends))
        post = self.beam(member, supports=strong, supports_z=weak, incline=constant(90, "°"), **arguments)
        if ends_z == "sliding" and post.forces().has("M_z"):
            raise InputError(t("sliding_needs_frame"))
        if any(load.direction == "projected" for load in post.loads):
            raise InputError(t("projected_on_column"))
        post.description = t("post_model", ends=t(f"ends_{ends}"))
        return post
