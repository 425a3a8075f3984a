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
from calc.elements.structure.common import DUST, t
from calc.elements.structure.deflections import Deflections
from calc.elements.structure.frame import Frame
from calc.elements.structure.source import ENDS, Bay, Source, bays_of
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
    _bays: list[Bay]
    _bars: Sequence[str] = ()
    """Those of the frame that it stands for."""

    def _take_forces(self, source: Source) -> None:
        """Forces that were calculated elsewhere."""
        bay = source.bay()
        self.analysis, self.forces, self.length, self._bays = source.frame, bay.forces, bay.length, [bay]
        if source.frame is not None:
            self._bars = source.frame.bars_of(source.bar)
            self.say(t("from_frame", source=self.forces.source))
            self._answer_for(source.frame, self._bars)

    def _adopt(self, beam: StraightBeam) -> None:
        """The forces of the element's own analysis."""
        self.analysis, self.forces, self._bays = beam, beam.forces(), bays_of(beam)
        self.length = max(beam.lengths, key=lambda value: value.si)
        self._answer_for(beam, [""])

    def _answer_for(self, structure: Structure, bars: Sequence[str]) -> None:
        for bar in bars:
            structure.members.setdefault(bar, []).append(self)
        if (feed := self.forces.feed) is not None:
            self.forces = replace(self.forces, feed=replace(feed, members=[self]))

    def _deflections(self, source: Source) -> list[Deflections]:
        """None are known of forces that were given."""
        if isinstance(self.analysis, StraightBeam):
            return self.analysis.all_deflections
        return [] if source.frame is None else source.frame.all_deflections(source.bar)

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

    def _own(self, support: Any) -> Any:
        """Its foot, or another of its own supports. A frame's other supports are under other columns."""
        if not isinstance(frame := self.analysis, Frame):
            return "A" if support is None else support
        nodes = [str(node) for bar in self._bars for node in (frame.bars[bar].start, frame.bars[bar].end)]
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
        return replace(found, columns=columns, tilted=False)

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
