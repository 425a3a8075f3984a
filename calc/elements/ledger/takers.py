"""Who took what from whom."""

from __future__ import annotations

from functools import cached_property

from calc.analysis.forces import Feed
from calc.core.element import Element
from calc.core.run import Run
from calc.core.texts import Texts
from calc.core.values import Value
from calc.elements.combinations import Action
from calc.elements.structure.frame import Frame
from calc.elements.structure.structure import Structure
from calc.elements.structure.supported import Supported

t = Texts("calc.elements.ledger")


class Takers:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.elements = [element for element in run.elements if element.standing == "design"]
        self.structures = [e for e in self.elements if isinstance(e, Structure) and e.is_analysed]
        self._feeds: list[tuple[Feed, Element | None]] = [
            (thing, element)
            for element, received in ((None, run.received), *((e, e.received) for e in self.elements))
            for thing in received
            if isinstance(thing, Feed)
        ]

    @cached_property
    def carried(self) -> set[Action]:
        """The actions that some element has combined."""
        return {thing for element in self.elements for thing in element.received if isinstance(thing, Action)}

    @cached_property
    def used(self) -> set[Value]:
        """The values on which some check depends, the author's own included."""
        pending = [value for check in self.run.checks for value in check.depends_on]
        pending += [value for structure in self.structures for value in structure.inputs]
        found = set(pending)
        while pending:
            more = set(pending.pop().depends_on) - found
            found |= more
            pending += more
        return found

    def members(self, structure: Structure) -> list[Element]:
        return [m for own in structure.members.values() for m in own if m in self.run.elements]

    def unchecked(self, structure: Structure) -> list[str]:
        """A joint reads a bar's forces too, and does not check the bar."""
        checked = {bar for bar, own in structure.members.items() if any(m in self.run.elements for m in own)}
        for feed, reader in self._feeds:
            by_author = reader is None or not type(reader).__module__.startswith("calc.elements.")
            checks_bars = by_author or isinstance(reader, Supported) or getattr(reader, "checks_bars", False)
            if feed.structure is structure and not feed.support and checks_bars:
                checked.update(feed.bars)
        return [
            bar for bar in (structure.bars if isinstance(structure, Frame) else [""]) if bar not in checked
        ]

    def readers(self, structure: Structure, support: str) -> list[Element | None]:
        """Those that take every component of a support's reaction. None is a check outside any element."""
        found = []
        for feed, reader in self._feeds:
            if feed.structure is not structure or reader is structure:
                continue
            if feed.support:
                is_own = any(reader is member for member in self.members(structure))
                found += [reader] * (feed.support == support and not is_own)
            elif getattr(reader, "is_foundation", False):
                found += [reader] * bool(set(feed.bars) & set(structure.bars_at(support)))
        return found

    def passed_parts(self, structure: Structure, support: str) -> set[str] | None:
        """Those that became loads or went into the author's formulas. None if the whole reaction did."""
        origins = (load.passed for other in self.structures for load in other.loads if load.passed)
        own = [each for each in origins if each.structure is structure and each.support == support]
        if self.readers(structure, support) or any(each.whole for each in own):
            return None
        given = structure.reactions_given(support)
        used = {part for part, values in given.items() if not self.used.isdisjoint(values)}
        return used | {each.part for each in own}
