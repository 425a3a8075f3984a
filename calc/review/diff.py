"""What changed between two results files, and why. The outcome is what `memoria diff --json` prints."""

from collections.abc import Iterable, Mapping, Sequence
from difflib import SequenceMatcher
from typing import Any, NamedTuple

from calc.core.checks import Verdict
from calc.review.diff_causes import Cause, Causes, changed_methods
from calc.review.diff_match import Match, Record, Side, paired_keys, unmatched
from calc.review.diff_numbers import DUST, same_number, same_step
from calc.review.diff_statements import PARTS, Statements, parts_of
from calc.review.diff_ties import left_by_ties

FORMAT = 1
_LISTS = ("verdicts", "inputs", "methods", "elements", "checks", "steps", "stated", "wording", "prose")


class Passage(NamedTuple):
    """A paragraph of a report's source, or a field of its header."""

    file: str
    line: int
    text: str


def compare(
    old: Mapping[str, Any],
    new: Mapping[str, Any],
    prose: tuple[Sequence[Passage], Sequence[Passage]] | None = None,
    code_changed: bool = False,
) -> dict[str, Any]:
    """`code_changed` says that the report's own Python differs, or a file that it reads.

    With `prose`, the author's own paragraphs are compared there, where their lines are known.
    """
    data = list(paired_keys(old.get("data", {}), new.get("data", {})))
    keys = {was: f"{was} (old)" if after is None else now for was, before, now, after in data if before}
    match = Match(Side(old, keys), Side(new))
    inputs = _data_changes(data, match)
    causes = Causes(match, inputs, code_changed)
    elements = _element_changes(match, old["language"] == new["language"])
    whole = {element["name"] for element in elements if element["change"] != "renamed"}
    checks = _check_changes(match, causes, whole)
    steps = _step_changes(match, causes, whole)
    of_tie = not (inputs or checks or code_changed) and left_by_ties(match, steps, old, new)
    typed = [step for step in steps if step["causes"] == _listed([Cause("typed", step["id"])])]
    flipped = [check for check in checks if _flips(check)]
    listed = {("check", c["id"]) for c in checks} | {("step", s["id"]) for s in (*steps, *inputs) if s["id"]}
    for kind, records in (("step", "steps"), ("check", "checks")):
        listed |= {(kind, r["id"]) for side in (old, new) for r in side[records] if r["element"] in whole}
    statements = Statements(match, dict(old), dict(new), listed)
    statements.compare(whole, with_prose=prose is None)
    changes = {
        "verdict": {"old": old["verdict"], "new": new["verdict"]},
        "program": {"old": old["program"]["version"], "new": new["program"]["version"]},
        "verdicts": sorted(flipped, key=_gravity, reverse=True),
        "inputs": inputs + [_typed_input(step) for step in typed],
        "methods": _method_changes(match, causes),
        "elements": elements,
        "checks": [check for check in checks if not _flips(check)],
        "steps": [step for step in steps if step not in typed and not of_tie],
        "stated": statements.results,
        "wording": statements.wording,
        "prose": _prose_changes(*prose) if prose else [],
        "uncompared": [part for part in PARTS if part not in parts_of(dict(old)) & parts_of(dict(new))],
    }
    # With nothing else changed, another governing case with the same result is the processor's choice.
    if code_changed or any(changes[name] for name in _LISTS):
        statements.wording += statements.ties
    return {"format": FORMAT, "different": any(changes[name] for name in _LISTS), **changes}


def _kind(old: object, new: object) -> str:
    return "added" if old is None else "removed" if new is None else "changed"


def _listed(causes: Iterable[Cause]) -> list[Record]:
    return [cause._asdict() for cause in sorted(causes)]


def _data_changes(data: list[tuple[str, Any, str, Any]], match: Match) -> list[Record]:
    steps = {step["key"]: step for step in match.new.steps.values()}
    changes = []
    for was, old, now, new in data:
        step = steps.get(now, {})
        before = match.steps.get(step.get("id", ""))
        # 5 m and 500 cm are the same datum; 1.600 is another once `decimal` changes.
        if same_step(before, step) if before and old and new else old == new:
            continue
        changes.append(
            {
                "change": _kind(old, new),
                "key": was if new is None else now,
                "old_key": "" if old is None else was,
                "id": step.get("id", ""),
                "description": step.get("description", ""),
                "old": old,
                "new": new,
            }
        )
    return changes


def _typed_input(step: Record) -> Record:
    fields = {name: step[name] for name in ("change", "id", "element", "symbol", "description", "old", "new")}
    return {"key": "", "old_key": "", **fields}


def _element_changes(match: Match, same_language: bool) -> list[Record]:
    def change(kind: str, element: Record, old_name: str = "") -> Record:
        return {"change": kind, **{k: element[k] for k in ("id", "name", "verdict")}, "old_name": old_name}

    changes = []
    for element in match.new.elements:
        if (old := match.elements.get(element["id"])) is None:
            changes.append(change("added", element))
        elif old["name"] != element["name"] and same_language:
            changes.append(change("renamed", element, old["name"]))
    return changes + [change("removed", old) for old in unmatched(match.old.elements, match.elements)]


def _change(old: Record | None, new: Record | None, causes: Iterable[Cause]) -> Record:
    record = new or old or {}
    is_step = "symbol" in record
    names = ("symbol", "description") if is_step else ("name",)
    state = ("value", "unit", "si") if is_step else ("verdict", "utilisation")
    return {
        "change": _kind(old, new),
        **{name: record[name] for name in ("id", "element", *names)},
        "old": old and {name: old[name] for name in state},
        "new": new and {name: new[name] for name in state},
        "causes": _listed(causes),
    }


def _check_changes(match: Match, causes: Causes, whole: set[str]) -> list[Record]:
    """The checks of an element that came or went are listed only if they are not acceptable."""
    changes = []
    for new in match.new.checks:
        if (old := match.checks.get(new["id"])) is None:
            if new["element"] not in whole:
                changes.append(_change(None, new, causes.of_choice(new)))
            elif not Verdict(new["verdict"]).acceptable:
                changes.append(_change(None, new, ()))
        elif (
            old["verdict"] != new["verdict"]
            or not same_number(old["utilisation"], new["utilisation"], DUST)
            or any(used in causes.moved for used in match.new.uses(new))
        ):
            changes.append(_change(old, new, causes.of(old, new)))
    for old in unmatched(match.old.checks, match.checks):
        if old["element"] not in whole:
            changes.append(_change(old, None, causes.of_choice(old)))
        elif not Verdict(old["verdict"]).acceptable:
            changes.append(_change(old, None, ()))
    return changes


def _verdicts(check: Record) -> list[Verdict]:
    return [Verdict(check[side]["verdict"]) for side in ("old", "new") if check[side]]


def _flips(check: Record) -> bool:
    """A NO CUMPLE that appears, or is taken out, matters as much as one that flips."""
    verdicts = _verdicts(check)
    return verdicts[0] is not verdicts[1] if len(verdicts) == 2 else not verdicts[0].acceptable


def _gravity(check: Record) -> int:
    return _verdicts(check)[-1].severity if check["new"] else -1


def _step_changes(match: Match, causes: Causes, whole: set[str]) -> list[Record]:
    changes = []
    for name, new in match.new.steps.items():
        if new["key"]:
            continue
        if name in causes.moved:
            changes.append(_change(match.steps[name], new, causes.moved[name]))
        elif name not in match.steps and new["element"] not in whole:
            changes.append(_change(None, new, ()))
    gone = unmatched(list(match.old.steps.values()), match.steps)
    return changes + [
        _change(old, None, ()) for old in gone if not old["key"] and old["element"] not in whole
    ]


def _method_changes(match: Match, causes: Causes) -> list[Record]:
    found: dict[Cause, Record] = {}
    for records, pairs in ((match.new.steps.values(), match.steps), (match.new.checks, match.checks)):
        for new in records:
            methods = changed_methods(pairs.get(new["id"], {}), new)
            if new.get("input"):
                methods |= {cause for cause in causes.moved.get(new["id"], ()) if cause.kind == "catalogue"}
            for cause in sorted(methods):
                about = {"symbol": new.get("symbol", ""), "reference": new["reference"]}
                found.setdefault(cause, cause._asdict() | about)
    return list(found.values())


def _prose_changes(old: Sequence[Passage], new: Sequence[Passage]) -> list[Record]:
    """A paragraph that only moved has not changed."""
    gone, came = _lacking(old, new), _lacking(new, old)
    changes = []
    for passage in came:
        words = SequenceMatcher(b=passage.text.split(), autojunk=False)
        likeness = {}
        for candidate in gone:
            words.set_seq1(candidate.text.split())
            if words.quick_ratio() >= 0.5:
                likeness[candidate] = words.ratio()
        before = max(likeness, key=likeness.__getitem__, default=None)
        if before:
            gone.remove(before)
        changes.append(_prose_change(passage, before and before.text, passage.text))
    return changes + [_prose_change(passage, passage.text, None) for passage in gone]


def _prose_change(at: Passage, old: str | None, new: str | None) -> Record:
    return {"change": _kind(old, new), "file": at.file, "line": at.line, "old": old, "new": new}


def _lacking(these: Sequence[Passage], those: Sequence[Passage]) -> list[Passage]:
    left = [passage.text for passage in those]
    found = []
    for passage in these:
        if passage.text in left:
            left.remove(passage.text)
        else:
            found.append(passage)
    return found
