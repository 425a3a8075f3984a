"""Issuing a revision. Its results and its PDF are made from the frozen sources, so they cannot disagree."""

import platform
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from calc import __version__
from calc.core.attachments import attached_files
from calc.core.checks import overall
from calc.core.errors import CalcError, Place
from calc.present.closing import verdict_sentence
from calc.publish.build import typeset
from calc.publish.engines import Engine
from calc.publish.execute import Report
from calc.publish.issuing_marks import Standing, standing_of
from calc.publish.issuing_sources import PACKAGE, read_files, run_watched, working_copy
from calc.publish.messages import BuildError, t
from calc.publish.project import dated
from calc.publish.qmd import find_report
from calc.publish.reuse import library_version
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
)
from calc.review.revisions_store import damage, store

_ATTACHMENTS_FOLDER = "adjuntos"
_LIBRARIES = ("pypandoc-binary", "typst", "numpy", "pint")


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
    if earlier and (faults := damage(earlier[-1])):
        raise BuildError(t("issue_after_damage", faults=faults), Place(str(earlier[-1].folder)))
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
            "versions": installed_versions(engine),
            "previous": earlier[-1].fingerprint if earlier else "",
            "files": {name: digest(content) for name, content in files.items()},
        }
        manifest["fingerprint"] = fingerprint_of(manifest)
        revision = Revision(number, revision_folder(path, number), manifest)
        documents = documents_of(report, revision, earlier, engine)
    hashes = {name: digest(content) for name, content in documents.items()}
    revision = replace(revision, manifest=manifest | {"documents": hashes})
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
    report.standing = Standing(tuple(earlier), revision)
    name = f"{report.source.path.stem}.pdf"
    pdf = typeset(report, ["pdf"], engine)[name]
    with report.run:
        return {name: pdf} | {f"{_ATTACHMENTS_FOLDER}/{n}": raw for n, raw in attached_files([]).items()}


def installed_versions(engine: Engine) -> dict[str, str]:
    """`tables` and `code` are digests, which tell apart two installations of the same version number."""
    return {
        "program": __version__,
        "tables": _package_digest(".csv"),
        "code": _package_digest(".py", ".toml", ".lua", ".typ"),
        "engine": engine.name if engine.name == "embedded" else str(engine.description),
        "python": platform.python_version(),
    } | {name: library_version(name) for name in _LIBRARIES}


def _package_digest(*suffixes: str) -> str:
    names = sorted(p.relative_to(PACKAGE).as_posix() for p in PACKAGE.rglob("*") if p.suffix in suffixes)
    files = read_files(PACKAGE, [name for name in names if not name.startswith("examples/")])
    parts = (name.encode() + b"\0" + content.replace(b"\r\n", b"\n") for name, content in files.items())
    return digest(b"\0".join(parts))[:12]
