"""Checking issued revisions: their hashes first, and then that their frozen sources give them again."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from calc.core.checks import Verdict
from calc.core.errors import CalcError, Place
from calc.core.texts import Words
from calc.publish.engines import choose_engine
from calc.publish.execute import run_report
from calc.publish.issuing import documents_of, installed_versions, results_in
from calc.publish.issuing_sources import read_files, working_copy
from calc.publish.messages import BuildError, t
from calc.publish.qmd import find_report
from calc.review.departures import departures
from calc.review.diff_tables import uncompared_remark
from calc.review.results import results_json
from calc.review.revisions import RESULTS, Revision, digest, read_revision, revision_folders
from calc.review.revisions_store import damage, follows

_MOST_NAMES = 8


@dataclass
class Verification:
    """None stands for what could not be, or was not to be, compared."""

    number: int
    fingerprint: str = ""
    intact: bool = False
    same_numbers: bool | None = None
    same_bytes: bool | None = None
    uncompared: list[str] = field(default_factory=list)
    """The parts of the record that the release which issued it did not keep."""
    reasons: list[Words] = field(default_factory=list)
    """Empty if all is as it was issued."""
    seal: str = ""


def verify(path: Path, recalculate: bool = True) -> Iterator[Verification]:
    """Recalculating runs the frozen reports' Python, though never that of a revision that was altered."""
    path = find_report(path)
    folders = revision_folders(path)
    if not folders:
        raise BuildError(t("verify_nothing"), Place(str(path)))
    earlier: list[Revision] = []
    for number, folder in folders.items():
        if number > 1 and number - 1 not in folders:
            yield Verification(number - 1, reasons=[t("verify_absent")])
        outcome = Verification(number)
        try:
            revision = read_revision(number, folder)
        except CalcError as error:
            outcome.reasons.append(str(error))
            yield outcome
            continue
        outcome.fingerprint, outcome.seal = revision.fingerprint, revision.seal
        outcome.reasons += damage(revision)
        if earlier and earlier[-1].number == number - 1 and not follows(revision, earlier[-1]):
            code = "+".join(filter(None, map(revision.manifest.get, ("previous", "previous_seal"))))
            outcome.reasons.append(t("verify_chain", n=number - 1, code=code))
        outcome.intact = not outcome.reasons
        if outcome.intact and recalculate:
            try:
                _recalculate(revision, earlier, outcome)
            except CalcError as error:
                outcome.reasons.append(t("verify_failed", cause=str(error)))
            if outcome.reasons:
                outcome.reasons += _causes(revision, earlier)
        earlier.append(revision)
        yield outcome


def _recalculate(revision: Revision, earlier: Sequence[Revision], outcome: Verification) -> None:
    manifest = revision.manifest
    with working_copy(read_files(revision.sources, revision.source_names), earlier) as folder:
        report = run_report(folder / manifest["report"], language=manifest["language"])
        results = results_in(report)
        found = departures(revision.results, results)
        outcome.same_numbers, outcome.uncompared = not found.numbers, found.uncompared
        for key, changes in (("verify_moved", found.numbers), ("verify_reworded", found.wording)):
            if changes:
                outcome.reasons.append(t(key, n=len(changes), names="; ".join(changes[:_MOST_NAMES])))
        if found.uncompared:
            outcome.reasons.append(uncompared_remark(found.uncompared))
        if results["verdict"] != manifest["verdict"]:
            now = Verdict(results["verdict"])
            outcome.reasons.append(t("verify_verdict", then=revision.verdict, now=now))
        made = documents_of(report, revision, earlier, choose_engine(manifest["engine"]))
    new = {name: digest(raw) for name, raw in (made | {RESULTS: results_json(results).encode()}).items()}
    old = manifest["documents"] | {RESULTS: manifest["files"][RESULTS]}
    different = [name for name in old | new if old.get(name) != new.get(name)]
    if not found and not found.uncompared and RESULTS in different:
        different.remove(RESULTS)  # its last digits differ between processors
    outcome.same_bytes = not different
    if different:
        outcome.reasons.append(t("verify_bytes", names=different))


def _causes(revision: Revision, earlier: Sequence[Revision]) -> list[Words]:
    try:
        now = installed_versions(choose_engine(revision.manifest["engine"]), revision.versions)
    except CalcError:
        now = installed_versions(choose_engine("embedded"), revision.versions)
    causes: list[Words] = []
    for name, then in revision.versions.items():
        if name != "commit" and now.get(name, "—") != then:
            label = t(f"version_{name}") if name in ("program", "tables", "code", "engine") else name
            causes.append(t("verify_version", name=label, then=then, now=now.get(name, "—")))
    if len(earlier) < revision.number - 1 or any(damage(other) for other in earlier):
        causes.append(t("verify_history"))
    return causes or [t("verify_unexplained")]
