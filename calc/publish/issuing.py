"""Issuing a revision. Its results and its PDF are made from the frozen sources, so they cannot disagree."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from calc.core.attachments import attached_files
from calc.core.checks import overall
from calc.core.errors import CalcError, Place
from calc.present.closing import verdict_sentence
from calc.publish.build import typeset
from calc.publish.engines import Engine
from calc.publish.execute import Report
from calc.publish.installation import (
    CONSTRAINTS,
    all_libraries,
    constraints_file,
    direct_libraries,
    library_versions,
    program_versions,
    reinstall_command,
)
from calc.publish.issuing_marks import Standing, standing_of
from calc.publish.issuing_sources import read_files, run_watched, working_copy
from calc.publish.messages import BuildError, t
from calc.publish.project import dated
from calc.publish.qmd import find_report
from calc.review.results import results_json, results_of
from calc.review.revisions import (
    FORMAT,
    RESULTS,
    SOURCES_FOLDER,
    Revision,
    digest,
    fingerprint_of,
    list_revisions,
    moved_numbers,
    revision_folder,
    seal_of,
)
from calc.review.revisions_store import chain_damage, store

_ATTACHMENTS_FOLDER = "adjuntos"


class NotAcceptable(BuildError):
    """The memoria has a NO CUMPLE or a NO COMPROBADO, and nobody said to issue it anyway."""

    def __init__(self, report: Report) -> None:
        super().__init__(t("issue_refused", checks=verdict_sentence(report.run)))
        self.report = report


def issue(
    path: Path, message: str, engine: Engine, date: str = "", language: str | None = None, force: bool = False
) -> tuple[Revision, Report]:
    path, message = find_report(path), " ".join(message.split())
    if not message:
        raise BuildError(t("issue_no_message"), Place("-m"))
    if date and "iso_date" not in dated({}, date):
        raise BuildError(t("bad_date", text=date), Place("--date"))
    earlier = list_revisions(path)
    if faults := chain_damage(earlier):
        raise BuildError(t("issue_after_damage", faults=faults), Place(str(earlier[-1].folder.parent)))
    live, names = run_watched(path, language)
    if not force and not overall(live.run.checks).acceptable:
        raise NotAcceptable(live)
    with live.run:
        same = standing_of(path, live.run, live.project).issued
    if same is not None and same.message == message:
        raise BuildError(t("issue_repeated", n=same.number), Place(str(same.folder)))
    sources = read_files(path.parent, names)
    with working_copy(sources, earlier) as folder:
        report = _run_copy(folder / path.name, live)
        files = {f"{SOURCES_FOLDER}/{name}": content for name, content in sources.items()}
        files[RESULTS] = results_json(results_in(report)).encode()
        attachments = _attachments_of(report)
        direct = direct_libraries(report.source)
        libraries = all_libraries(direct)
        files[CONSTRAINTS] = constraints_file(libraries)
        number = earlier[-1].number + 1 if earlier else 1
        manifest: dict[str, Any] = {
            "format": FORMAT,
            "number": number,
            "report": path.name,
            "message": message,
            "date": date or report.project.get("fecha", ""),
            "language": report.run.language,
            "verdict": overall(report.run.checks).value,
            "project": report.project,
            "engine": engine.name,
            "versions": installed_versions(engine, direct),
            "libraries": libraries,
            "reinstall": reinstall_command(libraries),
            "previous": earlier[-1].fingerprint if earlier else "",
            "previous_seal": seal_of(earlier[-1].manifest) if earlier else "",
            "files": {name: digest(content) for name, content in files.items()},
            "documents": {name: digest(content) for name, content in attachments.items()},
        }
        manifest["fingerprint"] = fingerprint_of(manifest)
        revision = Revision(number, revision_folder(path, number), manifest)
        documents = _pdf_of(report, revision, earlier, engine) | attachments
    manifest = manifest | {"documents": {name: digest(content) for name, content in documents.items()}}
    revision = replace(revision, manifest=manifest | {"seal": seal_of(manifest)})
    store(revision, files | documents)
    return revision, report


def _run_copy(path: Path, live: Report) -> Report:
    """This shows that nothing is left out, such as a file that a compiled library opens unseen."""
    try:
        report, _ = run_watched(path, live.run.language)
    except CalcError as error:
        raise BuildError(t("issue_not_alone", cause=error)) from None
    moved = moved_numbers(results_in(live), results_in(report))
    lines = [ours.place for ours, its in zip(live.lines, report.lines, strict=False) if ours.text != its.text]
    if moved or lines:
        raise BuildError(t("issue_not_repeatable", names=(moved or lines)[:3]), Place(path.name))
    return report


def results_in(report: Report) -> dict[str, Any]:
    with report.run:
        return results_of(report.run)


def documents_of(
    report: Report, revision: Revision, earlier: Sequence[Revision], engine: Engine
) -> dict[str, bytes]:
    """The PDF and the attachments of `revision`, by their names in its folder."""
    return _pdf_of(report, revision, earlier, engine) | _attachments_of(report)


def _pdf_of(
    report: Report, revision: Revision, earlier: Sequence[Revision], engine: Engine
) -> dict[str, bytes]:
    report.standing = Standing(tuple(earlier), revision)
    name = f"{report.source.path.stem}.pdf"
    return {name: typeset(report, ["pdf"], engine)[name]}


def _attachments_of(report: Report) -> dict[str, bytes]:
    with report.run:
        return {f"{_ATTACHMENTS_FOLDER}/{name}": content for name, content in attached_files([]).items()}


def installed_versions(engine: Engine, libraries: Iterable[str] = ()) -> dict[str, str]:
    own = program_versions() | {
        "engine": engine.name if engine.name == "embedded" else str(engine.description)
    }
    return own | library_versions(set(libraries) - own.keys())
