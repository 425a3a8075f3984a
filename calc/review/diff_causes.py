"""Why a number moved: the changes that reach it through the dependency graph."""

from collections import defaultdict
from typing import NamedTuple

from calc.core.reading import fold
from calc.review.diff_match import Match, Record
from calc.review.diff_numbers import same_step

_SETTINGS = ("proyecto", "unidades", "decimal")


class Cause(NamedTuple):
    kind: str
    """`data`, `typed` (in the report's Python), `formula`, `table`, `catalogue`, `report` or `program`."""
    name: str = ""


class Causes:
    def __init__(self, match: Match, inputs: list[Record], code_changed: bool) -> None:
        self.match, self.code_changed = match, code_changed
        self.inputs = {c["key"]: c for c in inputs if fold(c["key"].partition(".")[0]) not in _SETTINGS}
        self.moved: dict[str, set[Cause]] = {}
        """For each step that moved, by its new id."""
        self._parents = {element["name"]: element.get("parent", "") for element in match.new.elements}
        self._quantities = {s["key"] for side in (match.old, match.new) for s in side.steps.values()}
        self._reaching = self._keys_reaching()
        self._reached: dict[str, set[Cause]] = {}
        for name, step in match.new.steps.items():
            old = match.steps.get(name)
            if old is None:
                self._reached[name] = self._inherited(step) | self._own_key(step)
            elif not same_step(old, step):
                self._reached[name] = self.moved[name] = self.of(old, step)

    def _top(self, element: str) -> str:
        while self._parents.get(element):
            element = self._parents[element]
        return element

    def _keys_reaching(self) -> dict[str, set[str]]:
        """For each outermost element, the changed quantities that something in it depends on."""
        new = self.match.new
        behind: dict[str, set[str]] = {}
        reaching: dict[str, set[str]] = defaultdict(set)
        for record in (*new.steps.values(), *new.checks):
            own = {record["key"]} if record.get("key") in self.inputs else set()
            keys = own.union(*(behind[used] for used in new.uses(record)))
            if "symbol" in record:
                behind[record["id"]] = keys
            reaching[self._top(record["element"])] |= keys
        return reaching

    def _own_key(self, step: Record) -> set[Cause]:
        return {Cause("data", step["key"])} if step.get("key") in self.inputs else set()

    def _inherited(self, record: Record) -> set[Cause]:
        return set().union(*(self._reached.get(used, ()) for used in self.match.new.uses(record)))

    def of(self, old: Record, new: Record) -> set[Cause]:
        """The causes of a step's or a check's change."""
        if own := self._own_key(new):
            return own
        if new.get("input") and old["input"] and not new["key"] and not old["key"]:
            return self._of_figure(old, new)
        causes = self._inherited(new)
        methods = changed_methods(old, new)
        before = [self.match.steps.get(used, {}).get("id") for used in self.match.new.uses(new)]
        rebuilt = old.get("form") != new.get("form") or before != self.match.old.uses(old)
        if not methods and (rebuilt or not causes):
            causes |= self.of_choice(new, explained=bool(causes))
        return causes | methods

    def _of_figure(self, old: Record, new: Record) -> set[Cause]:
        """A number with no arithmetic behind it: typed, or taken from a catalogue or a code."""
        typed = {Cause("typed", new["id"])}
        texts = self._texts_read(new["element"])
        named = {key for key in texts if _names(self.inputs[key]["new"], new["source"])}
        if named and old["source"] != new["source"]:
            return {Cause("data", key) for key in named}
        if self.code_changed and not new["reference"] and old["source"] == new["source"]:
            return typed
        if new["source"] and old["source"] == new["source"] and not new["reference"] and not texts:
            return {Cause("catalogue", new["source"])}
        found = self.of_choice(new)
        return typed if found == {Cause("report")} else found

    def _texts_read(self, element: str) -> set[str]:
        """The changed keys, other than quantities, that this element read; or else those the report read."""
        readers = {
            key: self.match.new.read_by.get(key, []) + self.match.old.read_by.get(change["old_key"], [])
            for key, change in self.inputs.items()
            if key not in self._quantities
        }
        own = {key for key, names in readers.items() if self._top(element) in map(self._top, names)}
        return own or {key for key, names in readers.items() if "" in names and not any(names)}

    def of_choice(self, record: Record, explained: bool = False) -> set[Cause]:
        """The run went another way: another profile, case or formula. The graph does not hold why."""
        keys = self._texts_read(record["element"])
        if record.get("input") and len(keys) > 1:
            # A key that names a catalogue's entry accounts for that entry's figures, not for the others.
            sources = {s["source"] for s in self.match.new.steps.values()}
            keys = {k for k in keys if not any(_names(self.inputs[k]["new"], s) for s in sources)} or keys
        if not keys and not explained:
            keys = self._reaching[self._top(record["element"])]
            if not keys and not self.code_changed:
                keys = {key for key, change in self.inputs.items() if self._steers(key, change)}
        causes = {Cause("data", key) for key in keys}
        if self.code_changed and not record.get("input"):
            return causes | {Cause("report")}
        return causes if causes or explained else {Cause("report" if self.code_changed else "program")}

    def _steers(self, key: str, change: Record) -> bool:
        """Whether the report's own Python may have decided something by it, out of the graph's sight."""
        readers = self.match.new.read_by.get(key) or self.match.old.read_by.get(change["old_key"], [])
        return "" in readers and (key not in self._quantities or not any(self._used(key)))

    def _used(self, key: str) -> list[bool]:
        return [key in keys for element, keys in self._reaching.items() if element]


def _names(text: str | None, source: str) -> bool:
    return bool(text and source) and fold(text or "") == fold(source)


def changed_methods(old: Record, new: Record) -> set[Cause]:
    """The formulas and tables that both use, and that are no longer the same."""
    before = old.get("methods", {})
    return {
        Cause(*name.split(":", 1))
        for name, fingerprint in new.get("methods", {}).items()
        if before.get(name, fingerprint) != fingerprint
    }
