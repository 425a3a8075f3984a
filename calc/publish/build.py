"""From a report that has run to its files. Either all of them are written, or none is touched."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from pathlib import Path
from typing import NamedTuple

from calc.core.attachments import attached_files
from calc.core.data import DATA_FILE
from calc.publish.engines import Engine, choose_engine
from calc.publish.execute import Report
from calc.publish.job import prepare
from calc.publish.messages import Notice, t
from calc.publish.reuse import Reuse
from calc.publish.scratch import scratch_folder
from calc.publish.stale import OutputFolder
from calc.publish.syntax import ignored_header_keys, one_format_content, refuse_lost_syntax
from calc.review.results import results_json, results_of
from calc.review.revisions import list_revisions
from calc.review.revisions_store import chain_damage

RESULTS_FILE = "results.json"


class Built(NamedTuple):
    files: list[Path]
    reused: list[str]
    """The formats that needed no typesetting."""


def typeset(
    report: Report, formats: Sequence[str], engine: Engine | str = "auto", reuse: Reuse | None = None
) -> dict[str, bytes]:
    """The content of each output file, by its name. Without `reuse`, every format is typeset afresh."""
    source = report.source
    engine = choose_engine(engine) if isinstance(engine, str) else engine
    with report.run, scratch_folder() as scratch:
        refuse_lost_syntax(report.lines)
        report.notices += one_format_content(report.lines)
        report.notices += ignored_header_keys(source)
        job = prepare(report, Path(scratch) / "job", tuple(formats))
        kept = reuse.find(job, engine, formats) if reuse else {}
        with ThreadPoolExecutor() as pool:
            needed = [name for name in formats if name not in kept]
            tasks = {name: pool.submit(copy_context().run, engine.typeset, job, name) for name in needed}
            results = results_json(results_of(report.run)).encode()  # while pandoc works
        outputs = {name: kept[name] if name in kept else tasks[name].result() for name in formats}
        if reuse:
            reuse.record(outputs)
        return {f"{source.path.stem}.{name}": outputs[name] for name in formats} | {RESULTS_FILE: results}


def build(
    report: Report, formats: Sequence[str], out: Path | None = None, engine: Engine | str = "auto"
) -> Built:
    folder = OutputFolder(report.source.path, out)
    reuse = Reuse(report.source.path, folder.path)
    contents = typeset(report, formats, engine, reuse)
    with report.run:  # with `--out .`, an attachment must not replace what the author typed
        contents |= attached_files([*contents, report.source.path.name, DATA_FILE])
        report.notices += folder.refresh(contents, reuse.edition)
    if faults := chain_damage(list_revisions(report.source.path)):
        report.notices.append(Notice(t("draft_for_damage", faults=faults)))
    return Built([folder.path / name for name in contents], list(reuse.kept))
