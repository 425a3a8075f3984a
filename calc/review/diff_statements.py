"""What changed in all that two documents state besides their steps and checks: results, or only words."""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Container, Hashable, Iterator, Mapping
from difflib import SequenceMatcher
from typing import NamedTuple

from calc.present.statements import CELL_BREAK
from calc.review.diff_match import Match, Record
from calc.review.diff_numbers import DUST, NOISE, Rounding, figures_in, same_number, skeleton
from calc.review.diff_ties import without_cases

PARTS = ("document", "ledger", "clauses")
"""What a results file of an earlier release may lack."""

_AROUND_RECORDS = ("step", "check")
_LEDGER_ROUNDING = 0.11
_FLOWS = ("applied", "passed", "grounded", "unfollowed")


class Said(NamedTuple):
    """A paragraph, a row of a table, a label of a figure, or the like."""

    kind: str
    text: str
    place: str = ""
    """The caption of its table or figure."""
    columns: str = ""
    id: str = ""
    numbers: tuple[float, ...] = ()
    """Unrounded, behind a figure or in the ledger."""


def parts_of(results: Record) -> set[str]:
    clauses = all("clauses" in element for element in results["elements"])
    present = {part for part in PARTS if part in results} | ({"clauses"} if clauses else set())
    return present if results["elements"] else present | {"ledger"}


def _stated(results: Record, parts: Container[str], with_prose: bool) -> Iterator[tuple[str, Said]]:
    """Each with its element."""
    for block in results["document"] if "document" in parts else ():
        kind, element, text = block["kind"], block["element"], block["text"]
        if kind in ("table", "figure"):
            columns = block.get("columns", "")
            yield element, Said("caption", f"{text} {columns}".strip())
            for row in block["rows"]:
                yield element, Said(kind, row, text, columns)
            for name, numbers in block.get("data", {}).items():
                yield element, Said("data", name, text, numbers=tuple(numbers))
        elif kind != "prose" or with_prose:
            yield element, Said(kind, text, id=block.get("id", ""))
    for element in results["elements"]:
        for subject in element["not_covered"]:
            yield element["name"], Said("not_covered", subject)
        for clause in element["clauses"] if "clauses" in parts else ():
            yield element["name"], Said("clause", clause["outcome"], clause["reference"], clause["subject"])
    ledger = results.get("ledger", {}) if "ledger" in parts else {}
    for gap in ledger.get("gaps", ()):
        yield gap["element"], Said("gap", gap["text"])
    for flow in ledger.get("flows", ()):
        for size in _FLOWS:
            place = f"{flow['action']}, {flow['component']}"
            yield flow["element"], Said("flow", size, place, numbers=(flow[size],))
    for code in results["codes"]:
        yield (
            "",
            Said("code", f"‹{code['name']}. {code['edition']}›", numbers=(float(code["in_force"] is False),)),
        )


class Statements:
    """`listed` are the kinds and ids of the steps and checks whose change is told elsewhere."""

    def __init__(self, match: Match, old: Record, new: Record, listed: Container[tuple[str, str]]) -> None:
        self.match, self.old, self.new, self.listed = match, old, new, listed
        self.translated = old["language"] != new["language"]
        calculated = [step["value"] for step in new["steps"] if not step["input"]]
        ratios = [100.0 * check["utilisation"] for check in new["checks"] if check["utilisation"]]
        self.rounding = Rounding(calculated + ratios)
        self.results: list[Record] = []
        self.wording: list[Record] = []
        self.ties: list[Record] = []
        """The same but for the combinations that they name or draw."""

    def compare(self, whole: Container[str], with_prose: bool) -> None:
        """`whole` are the elements that came or went."""
        parts = parts_of(self.old) & parts_of(self.new)
        groups: dict[str | None, tuple[list[Said], list[Said]]] = defaultdict(lambda: ([], []))
        pairs = (("step", self.match.steps), ("check", self.match.checks))
        ids = {(kind, old["id"]): name for kind, paired in pairs for name, old in paired.items()}
        for side, results in enumerate((self.old, self.new)):
            names = {} if side else self.match.old.names
            for element, said in _stated(results, parts, with_prose):
                if element not in whole:
                    said = said if side else said._replace(id=ids.get((said.kind, said.id), said.id))
                    # A step is printed where it is first needed, in whichever element that is.
                    groups[None if said.kind == "step" else names.get(element, element)][side].append(said)
        for owner, (old, new) in groups.items():
            for before, after in self._pairs(old, new) if old != new else ():
                self._judge(owner or "", before, after)
        self.results = _without_echoes(self.results)
        if not self.translated:
            self._reworded(self.match.new.steps, self.match.steps, "step", ("symbol", "description"))
            checks = {check["id"]: check for check in self.match.new.checks}
            self._reworded(checks, self.match.checks, "check", ("name",))

    def _values(self, said: Said, language: str) -> tuple[str, ...]:
        return tuple(
            sorted(str(f.text if f.value is None else f.value) for f in figures_in(said.text, language))
        )

    def _pairs(self, old: list[Said], new: list[Said]) -> Iterator[tuple[Said | None, Said | None]]:
        """Those that are not the same words in the same order."""
        if not self.translated:
            pairs, old, new = _in_order(old, new)
            yield from pairs
            old, new = self._unlike(old, new)
        tests: list[Callable[[Said, str], Hashable]] = [
            lambda s, _: (s.text, s.place, s.columns),
            lambda s, _: (s.place, s.columns) if s.kind == "clause" else s.id or None,
            lambda s, _: (s.text, s.place) if s.kind == "clause" else None,
            lambda s, _: (s.place, s.text.partition(CELL_BREAK)[0]) if CELL_BREAK in s.text else None,
            lambda s, _: (s.place, skeleton(s.text)),
            lambda s, language: self._values(s, language) or None,
            lambda s, _: skeleton(s.text),
            lambda s, _: s.place,
            lambda s, _: True if self.translated else None,
        ]
        if self.translated:
            tests = [lambda s, language: self._values(s, language), tests[-1]]
        for test in tests:
            waiting: dict[Hashable, deque[int]] = defaultdict(deque)
            for index, said in enumerate(old):
                waiting[said.kind, test(said, self.old["language"])].append(index)
            left, taken = [], set()
            for said in new:
                mark = test(said, self.new["language"])
                if mark is not None and waiting[said.kind, mark]:
                    taken.add(index := waiting[said.kind, mark].popleft())
                    yield old[index], said
                else:
                    left.append(said)
            old, new = [said for index, said in enumerate(old) if index not in taken], left
        yield from ((None, said) for said in new)
        yield from ((said, None) for said in old)

    def _unlike(self, old: list[Said], new: list[Said]) -> tuple[list[Said], list[Said]]:
        # The words around steps and checks go wherever these do, and those that changed are listed already.
        around = [[s for s in side if s.kind in _AROUND_RECORDS] for side in (old, new)]
        shared = Counter(s.text for s in around[0]) & Counter(s.text for s in around[1])
        left: tuple[list[Said], list[Said]] = [], []
        for side, kept in zip(around, left, strict=True):
            spare = shared.copy()
            for said in sorted(side, key=lambda s: (s.kind, s.id) in self.listed):
                spare[said.text] -= 1
                # A datum has a row in each element that uses it.
                if spare[said.text] < 0 and not (said.kind == "step" and shared[said.text]):
                    kept.append(said)
        old, new = ([s for s in side if s.kind not in _AROUND_RECORDS] for side in (old, new))
        before, after = (
            [(s.kind, s.text, s.numbers, s.kind == "clause" and s.place) for s in side] for side in (old, new)
        )
        for action, i, j, k, m in SequenceMatcher(
            None, before, after, autojunk=len(new) > 2000
        ).get_opcodes():
            if action != "equal":
                left[0].extend(old[i:j])
                left[1].extend(new[k:m])
        return left

    def _judge(self, element: str, old: Said | None, new: Said | None) -> None:
        said = new or old or Said("", "")
        if (said.kind, said.id) in self.listed or (said.kind == "step" and not said.id and self.listed):
            return
        if old and new and (self._is_tie(old, new) or (element and _is_resampled(old, new))):
            self.ties.append(self._change(element, old, new))
            return
        if old is None or new is None or old.id != new.id:
            is_result = said.kind in ("table", "data", "clause", "not_covered", "gap", "flow") or (
                said.kind in ("text", "figure") and bool(figures_in(said.text, ""))
            )
        elif said.kind == "clause":
            is_result = old.text != new.text
        elif said.numbers:
            is_result = not _same_data(old, new)
        else:
            is_result = not self._same_figures(old, new)
        if is_result and said.kind not in ("step", "prose", "code"):
            self.results.append(self._change(element, old, new))
        elif not self.translated and (is_result or _is_reworded(old, new)):
            self.wording.append(self._change(element, old, new))

    def _is_tie(self, old: Said, new: Said) -> bool:
        if self.translated or old.text == new.text or not self.new["elements"]:
            return False
        before, after = (
            said._replace(text=without_cases(said.text, self.new["language"])) for said in (old, new)
        )
        return after != new and _words(before) == _words(after) and self._same_figures(before, after)

    def _same_figures(self, old: Said, new: Said) -> bool:
        before, after = figures_in(old.text, self.old["language"]), figures_in(new.text, self.new["language"])
        if self.translated:
            return self._values(old, self.old["language"]) == self._values(new, self.new["language"])
        return len(before) == len(after) and not any(self.rounding.differences(before, after))

    def _change(self, element: str, old: Said | None, new: Said | None) -> Record:
        said = new or old or Said("", "")
        change: Record = {
            "change": "added" if old is None else "removed" if new is None else "changed",
            "kind": said.kind,
            "element": element,
            "id": said.id,
            "place": said.place,
            "old": old and _shown(old),
            "new": new and _shown(new),
        }
        if said.numbers and said.kind != "code":
            change["name"] = said.text
        if said.kind == "clause":
            change["place"] = f"{said.place}: {said.columns}"
        if said.kind == "table" and old and new:
            change["cells"] = _cells(old, new)
        return change

    def _reworded(
        self, records: Mapping[str, Record], pairs: Mapping[str, Record], kind: str, names: tuple[str, ...]
    ) -> None:
        """A record that is printed in other words is listed once, by the first of its fields to differ."""
        told = {(change["kind"], change["id"]) for change in (*self.results, *self.wording)}
        for name, new in records.items():
            old = pairs.get(name)
            if old is None or (kind, name) in self.listed or (kind, name) in told:
                continue
            for field in (*names, "expression", "reference"):
                before, after = Said(kind, old[field], id=name), Said(kind, new[field], id=name)
                if before != after and (
                    _words(before) != _words(after) or not self._same_figures(before, after)
                ):
                    self.wording.append(self._change(new["element"], before, after))
                    break


def _in_order(old: list[Said], new: list[Said]) -> tuple[list[tuple[Said, Said]], list[Said], list[Said]]:
    """Lines in the same words, as many on each side, are told apart only by their order. Then the rest."""
    alike: dict[Hashable, tuple[list[Said], list[Said]]] = defaultdict(lambda: ([], []))
    for side, stated in enumerate((old, new)):
        for said in stated:
            if said.kind in ("text", "table", "figure", "data"):
                label = said.text.partition(CELL_BREAK)[0] if CELL_BREAK in said.text else skeleton(said.text)
                alike[said.kind, said.place, said.columns, label][side].append(said)
    pairs = [pair for a, b in alike.values() if len(a) == len(b) for pair in zip(a, b, strict=True)]
    taken = {id(said) for pair in pairs for said in pair}
    before, after = ([said for said in side if id(said) not in taken] for side in (old, new))
    return [(a, b) for a, b in pairs if a != b], before, after


def _without_echoes(changes: list[Record]) -> list[Record]:
    """A figure's change is told by its diagrams, or else by its labels, or else by one outline."""

    def rank(change: Record) -> int:
        return 1 if change["kind"] == "figure" else 2 if change["name"].startswith("(") else 0

    figures: dict[tuple[str, str], list[Record]] = defaultdict(list)
    others: list[Record] = []
    for change in changes:
        is_figure = change["kind"] in ("figure", "data")
        (figures[change["element"], change["place"]] if is_figure else others).append(change)
    for own in figures.values():
        best = min(map(rank, own))
        others += [change for change in own if rank(change) == best][: 1 if best == 2 else None]
    return others


def _is_reworded(old: Said | None, new: Said | None) -> bool:
    if old is None or new is None:
        return True
    return _words(old) != _words(new) or (old.kind == "check" and old.id != new.id)


def _words(said: Said) -> tuple[str, ...]:
    return (said.place, said.columns) if said.kind == "clause" else (skeleton(said.text),)


def _is_resampled(old: Said, new: Said) -> bool:
    """An envelope with the same extremes and other points, as when two positions of a moving load tie."""
    if old.kind != "data" or old.numbers[0] == new.numbers[0]:
        return False
    return same_number(list(old.numbers[1:3]), list(new.numbers[1:3]), DUST)


def _same_data(old: Said, new: Said) -> bool:
    if old.kind == "flow":
        return same_number(old.numbers[0], new.numbers[0], _LEDGER_ROUNDING)
    floor = max(NOISE * max(map(abs, old.numbers[1:]), default=0.0), DUST)
    return all(same_number(a, b, floor) for a, b in zip(old.numbers, new.numbers, strict=True))


def _shown(said: Said) -> object:
    return list(said.numbers) if said.numbers and said.kind != "code" else said.text


def _cells(old: Said, new: Said) -> list[Record]:
    columns, before, after = (text.split(CELL_BREAK) for text in (new.columns, old.text, new.text))
    if not len(columns) == len(before) == len(after):
        return []
    cells = zip(columns, before, after, strict=True)
    return [{"row": after[0], "column": name, "old": a, "new": b} for name, a, b in cells if a != b]
