"""The forces, deflections and reactions of a member, whatever its material."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from calc.analysis.forces import Forces
from calc.core.element import Element
from calc.core.errors import UsageError
from calc.core.values import Value
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import t
from calc.elements.structure.deflections import Deflections
from calc.elements.structure.source import Bay, Source, bays_of
from calc.elements.structure.structure import Structure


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

    def _adopt(self, beam: StraightBeam) -> None:
        """The forces of the element's own analysis."""
        self.analysis, self.forces, self._bays = beam, beam.forces(), bays_of(beam)
        self.length = max(beam.lengths, key=lambda value: value.si)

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

    def reaction(self, support: Any = "A") -> Forces:
        """What a support receives in every combination: N is negative if the member presses on it."""
        found = super().reaction(support)
        if not isinstance(self.analysis, StraightBeam):
            return found
        # A beam's support has its N across the beam, and a column's along it.
        return replace(found, columns={**found.columns, "N": found.column("V_z"), "V_z": -found.column("N")})
