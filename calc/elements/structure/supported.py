"""The forces, deflections and reactions of a member, whatever its material."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calc.analysis.forces import Forces
from calc.core.checks import not_checked
from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError, UsageError
from calc.core.texts import Texts
from calc.core.values import Value
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import DUST, figure, t
from calc.elements.structure.frame import Frame
from calc.elements.structure.frame_pieces import frame_piece
from calc.elements.structure.mast import with_sway
from calc.elements.structure.piece import Piece, beam_piece
from calc.elements.structure.restraints import ROUNDING
from calc.elements.structure.seats import account_for_supports
from calc.elements.structure.source import ENDS, Source
from calc.elements.structure.structure import Structure
from calc.elements.structure.typed import refuse_tilted

shared = Texts("calc.elements")


class Supported(Element):
    """A subclass calls `_take_forces` or `_adopt`."""

    analysis: Structure | None = None
    """None where the forces were given."""
    forces: Forces
    length: Value
    """Of its longest bay."""
    piece: Piece

    def _take_forces(self, source: Source) -> None:
        """Forces that were calculated elsewhere."""
        self._become(source.piece(), source.frame)
        if source.frame is not None:
            self.say(t("from_frame", source=self.forces.source))
            self._state_piece(source.frame, source.frame.bars_of(source.bar))
        self._doubt_frame()
        self._doubt_typed_length()

    def _doubt_frame(self) -> None:
        """Forces are no better than the analysis that gave them."""
        frame = None if self.forces.feed is None else self.forces.feed.structure
        if isinstance(frame, Frame) and not frame.verdict.acceptable:
            not_checked(t("check_frame"), t("frame_unsettled", name=frame.name))

    def _doubt_typed_length(self) -> None:
        """Forces taken from an analysis with `forces=` have a span that no typed length can shorten."""
        feed = self.forces.feed
        if feed is None or feed.support or self.piece.is_modelled:
            return
        if isinstance(feed.structure, Frame):
            lengths = [frame_piece(feed.structure, bar).spans for bar in feed.bars]
        else:
            assert isinstance(feed.structure, StraightBeam)
            lengths = [beam_piece(feed.structure).spans]
        least = max(min(span.length.si for span in spans) for spans in lengths)
        if self.length.si < ROUNDING * least:
            reason = t("shorter_than_model", stated=self.length, least=figure(least, "m"))
            not_checked(t("check_typed_length"), reason)

    def _adopt(self, beam: StraightBeam) -> None:
        """The forces of the element's own analysis."""
        self._become(beam_piece(beam), beam)

    def _become(self, piece: Piece, structure: Structure | None) -> None:
        if structure is not None:
            for bar in piece.bars or [""]:
                structure.members.setdefault(bar, []).append(self)
            assert piece.forces.feed is not None
            feed = replace(piece.forces.feed, members=[self])
            piece = replace(piece, forces=replace(piece.forces, feed=feed))
        self.analysis, self.piece, self.forces, self.length = structure, piece, piece.forces, piece.length

    def _state_piece(self, frame: Frame, named: Sequence[str]) -> None:
        """What was understood, for the author to confirm."""
        if set(self.piece.bars) - set(named):
            self.say(t("part_of_piece", bars=list(self.piece.bars)))
        held, borne = frame.lateral_holds(self.piece.bars)
        if held:
            self.say(t("held_sideways_at", nodes=held))
        if borne:
            self.say(t("borne_sideways_at", nodes=borne))
        if loose := frame.toppling(self.piece.bars):
            not_checked(t("check_out_of_plane"), t("nothing_holds_it", nodes=loose))

    def _check_supports(self, anchored: object = None, *, seated: bool = False) -> None:
        """Uplift and fixing moments at the supports of its own analysis."""
        if isinstance(self.analysis, StraightBeam):
            account_for_supports(self, self.analysis, anchored, seated=seated)
        elif anchored is not None:
            raise InputError(t("only_with_loads", names=["anchored"]))

    def _doubt_beam_forces(self, *, cantilever: bool, faces_differ: bool) -> None:
        """Catch given forces that no beam could have. `faces_differ` says that a moment's sign matters."""
        forces = self.forces
        if self.piece.is_modelled:
            return
        if any(forces.has(shear) and not forces.has(M) for shear, M in (("V_z", "M_y"), ("V_y", "M_z"))):
            not_checked(t("check_given_forces"), t("shear_without_moment"))
        elif cantilever and faces_differ and forces.has("M_y") and forces.column("M_y").min() > -1.0:
            not_checked(t("check_given_forces"), t("cantilever_sags"))

    def _structure(self) -> Structure:
        if self.analysis is None:
            raise UsageError(t("no_reactions", name=self.name))
        return self.analysis

    def reaction(self, support: Any) -> Forces:
        """What a support receives in every combination."""
        return self._structure().reaction(support)

    def reactions(self, support: Any, part: Any = None) -> Mapping[Any, Value]:
        """One part of a reaction, by action."""
        return self._structure().reactions(support, part)

    def as_loads(self, support: Any, **where: Any) -> list[Any]:
        """A support's reactions, as loads for the element that carries it."""
        return self._structure().as_loads(support, **where)


class Upright(Supported):
    """A column or a post."""

    _sway_stiffness = 1.0
    """The share of its rigidity that it keeps when it sways."""

    def _adopt(self, beam: StraightBeam) -> None:
        super()._adopt(beam)
        pulls = [
            q for q in beam.loads if q.direction == "axial" and q.value.si > 0 and q.action.kind != "wind"
        ]
        if pulls and self.forces.column("N").max() > 1.0:
            not_checked(t("check_sign"), t("axial_pulls", name=pulls[0].name))

    def _own(self, support: Any) -> Any:
        """Its foot, or another of its own supports. A frame's other supports are under other columns."""
        if not isinstance(frame := self.analysis, Frame):
            return "A" if support is None else support
        nodes = [
            str(node) for bar in self.piece.bars for node in (frame.bars[bar].start, frame.bars[bar].end)
        ]
        own = [node for node in dict.fromkeys(nodes) if node in frame.support_names]
        if not own:
            raise InputError(t("no_support", name=self.name))
        if own[1:] if support is None else str(support) not in own:
            raise InputError(t("own_supports", name=self.name, known=own))
        return own[0] if support is None else support

    def reaction(self, support: Any = None) -> Forces:
        """What a support receives in every combination: N is negative if the member presses on it."""
        found = super().reaction(self._own(support))
        if not isinstance(self.analysis, StraightBeam):
            return found
        # A beam's support has its N across the beam, and a column's along it.
        columns = {**found.columns, "N": found.column("V_z"), "V_z": -found.column("N")}
        if "V_y" in columns:  # signed against M_z as V_z is against M_y
            columns["V_y"] = -columns["V_y"]
        found = replace(found, columns=columns, tilted=False)
        return with_sway(found, self.analysis, self._sway_stiffness)

    def reactions(self, support: Any = None, part: Any = None) -> Mapping[Any, Value]:
        return super().reactions(self._own(support), part)

    def as_loads(self, support: Any = None, **where: Any) -> list[Any]:
        return super().as_loads(self._own(support), **where)

    def _doubt_given_forces(self, ends_y: Any, ends_z: Any, tie: str = "") -> None:
        """Catch given forces that are too mild for a column. `tie` is the element for a member in tension."""
        forces = self.forces
        refuse_tilted(forces)
        if (
            tie and forces.has("N") and forces.column("N").min() > -DUST
        ):  # a compression typed without its sign
            not_checked(t("check_sign"), t("only_stretched", member=tie))
        # A beam's reaction has the push on the column's head, and not the moment that it makes at the foot.
        for ends, shear, moment in ((ends_y, "V_z", "M_y"), (ends_z, "V_y", "M_z")):
            sways = ends is not None and choice(ends, ENDS, shared("end_conditions")) in (
                "cantilever",
                "sliding",
            )
            if sways and forces.has(shear) and not forces.has(moment):
                not_checked(t("check_root"), t("no_root_moment"))
                return
