"""Which record of one results file is which of another. Position is the last thing to go by."""

import json
from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from typing import Any, TypeAlias

from calc.review.diff_prints import digest

Record: TypeAlias = dict[str, Any]
Identity: TypeAlias = Callable[["Side", Record], Hashable]


def paired_keys(old: Any, new: Any, was: str = "", now: str = "") -> Iterator[tuple[str, Any, str, Any]]:
    """Each datum's old key and text, and its new ones; the text is None on the side that lacks it."""
    if not isinstance(old, dict | list) and not isinstance(new, dict | list):
        if old is not None or new is not None:
            yield was, old, now, new
    elif old is not None and new is not None and type(old) is not type(new):
        yield from paired_keys(old, None, was, now)
        yield from paired_keys(None, new, was, now)
    elif isinstance(old, list) or isinstance(new, list):
        for i, j in _paired_items(old or [], new or []):
            items = None if i is None else old[i], None if j is None else new[j]
            yield from paired_keys(*items, f"{was}.{i}", f"{now}.{j}")
    else:
        old, new = old or {}, new or {}
        for name in new | old:
            keys = (f"{key}.{name}" if key else name for key in (was, now))
            yield from paired_keys(old.get(name), new.get(name), *keys)


def _paired_items(old: list[Any], new: list[Any]) -> list[tuple[int | None, int | None]]:
    """Groups of keys are matched by content, then by name; in a list of bare values, order is meaning."""
    pairs: dict[int, int] = {}
    tests: list[Callable[[Any], Hashable]] = [_name_of, _unnamed]
    if len(old) != len(new) or all(isinstance(item, dict) for item in new):
        tests.insert(0, lambda item: json.dumps(item, sort_keys=True))
    for test in tests:
        waiting: dict[Hashable, deque[int]] = defaultdict(deque)
        for i in sorted(set(range(len(old))) - set(pairs.values())):
            waiting[test(old[i])].append(i)
        for j, item in enumerate(new):
            if j not in pairs and (mark := test(item)) is not None and waiting[mark]:
                pairs[j] = waiting[mark].popleft()
    gone = sorted(set(range(len(old))) - set(pairs.values()))
    return [*((pairs.get(j), j) for j in range(len(new))), *((i, None) for i in gone)]


def _name_of(item: Any) -> str | None:
    name = item.get("nombre") or item.get("name") if isinstance(item, dict) else None
    return name if isinstance(name, str) else None


def _unnamed(item: Any) -> bool | None:
    return True if _name_of(item) is None else None


class Side:
    """One results file, without the steps that only give another a second name."""

    def __init__(self, results: Mapping[str, Any], keys: Mapping[str, str] | None = None) -> None:
        self.keys = keys or {}
        """Its data keys, as the newer file calls them."""
        self.names: dict[str, str] = {}
        """Its elements' names, as the newer file calls them."""
        self.elements: list[Record] = results["elements"]
        self.checks: list[Record] = results["checks"]
        self.read_by: dict[str, list[str]] = results.get("read_by", {})
        self.steps: dict[str, Record] = {}
        self._meant: dict[str, str] = {}
        self._content: dict[str, str] = {}
        self._lineage: dict[str, str] = {}
        for step in results["steps"]:
            name = step["id"]
            if step.get("alias"):
                self._meant[name] = self._meant[step["depends_on"][0]]
                continue
            self._meant[name], self.steps[name] = name, step
            self._content[name], self._lineage[name] = self.content(step), self.lineage(step)

    def uses(self, record: Record) -> list[str]:
        return [self._meant[used] for used in record["depends_on"]]

    def owner(self, record: Record) -> str:
        return str(self.names.get(record["element"], record["element"]))

    def label(self, record: Record) -> str:
        """The id without its element, or the number that a repetition adds."""
        if key := record.get("key"):
            return f"datos.{self.keys.get(key, key)}"
        if "symbol" in record:
            return str(record["symbol"])
        name: str = record["id"].partition("~")[0]
        return name.partition("/")[2] if record["element"] else name

    def content(self, record: Record) -> str:
        """The same for the same arithmetic on the same numbers, all the way back."""
        number = record.get("si", record.get("verdict"))
        used = [self._content[name] for name in self.uses(record)]
        key = self.label(record) if record.get("key") else ""
        return digest(key, record.get("form"), f"{number:.9g}" if type(number) is float else number, used)

    def lineage(self, record: Record) -> str:
        """The same for what comes from the same inputs, whatever their numbers."""
        if record.get("key"):
            return self.label(record)
        return digest(self.label(record), [self._lineage[name] for name in self.uses(record)])


class Match:
    """Each mapping goes from a new record's id to the old record."""

    def __init__(self, old: Side, new: Side) -> None:
        self.old, self.new = old, new
        self.elements = self._pair(old.elements, new.elements, [lambda _, element: element["name"]])
        self.elements |= self._renamed()
        old.names = {
            self.elements[e["id"]]["name"]: e["name"] for e in new.elements if e["id"] in self.elements
        }
        alike: list[Identity] = [
            lambda s, r: (s.owner(r), s.label(r), r.get("wording"), s.content(r)),
            lambda s, r: (s.owner(r), s.label(r), s.content(r)),
            lambda s, r: (s.owner(r), r.get("wording"), s.lineage(r)),
            lambda s, r: (s.owner(r), s.label(r), r.get("wording")),
            lambda s, r: (s.owner(r), s.lineage(r)),
            lambda s, r: (s.owner(r), s.label(r)),
            # Its name was translated, or changed.
            lambda s, r: (s.owner(r), s.content(r)),
        ]
        self.checks = self._pair(old.checks, new.checks, alike)
        # A value that several elements share belongs to the first that asked for it.
        alike.append(lambda s, r: (s.label(r), s.content(r)))
        self.steps = self._pair(list(old.steps.values()), list(new.steps.values()), alike)

    def _pair(self, old: Sequence[Record], new: Sequence[Record], tests: list[Identity]) -> dict[str, Record]:
        pairs: dict[str, Record] = {}
        for test in tests:
            waiting: dict[Hashable, deque[Record]] = defaultdict(deque)
            for record in old:
                waiting[test(self.old, record)].append(record)
            for record in new:
                if (mark := test(self.new, record)) is not None and waiting[mark]:
                    pairs[record["id"]] = waiting[mark].popleft()
            old, new = unmatched(old, pairs), [record for record in new if record["id"] not in pairs]
        return pairs

    def _renamed(self) -> dict[str, Record]:
        """Elements whose name changed, as a generated one does with the language, and nothing else."""

        def contents(side: Side, element: Record) -> Hashable:
            own = [r for r in (*side.steps.values(), *side.checks) if r["element"] == element["name"]]
            return tuple(sorted(map(side.content, own))), element["verdict"]

        new = [element for element in self.new.elements if element["id"] not in self.elements]
        return self._pair(unmatched(self.old.elements, self.elements), new, [contents])


def unmatched(old: Sequence[Record], pairs: Mapping[str, Record]) -> list[Record]:
    taken = {record["id"] for record in pairs.values()}
    return [record for record in old if record["id"] not in taken]
