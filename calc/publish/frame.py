"""What surrounds a report's own text (cover, summary, closing), as the Lua filter reads it."""

from typing import Any

from calc.core.checks import overall
from calc.core.texts import current_language
from calc.present import closing
from calc.present.coverage import coverage_markdown
from calc.present.numbers import t as document_text
from calc.present.printer import Printer
from calc.present.words import words
from calc.publish.browser import browser_frame
from calc.publish.changes import browser_changes, chapter_markdown
from calc.publish.installation import stated_build
from calc.publish.issuing_marks import Standing
from calc.publish.messages import t
from calc.publish.project import COVER_FIELDS, dated, with_written_date
from calc.publish.qmd import Source

_ALWAYS = ("autor", "colegiado", "fecha")
"""Left blank on the cover if the data lack them, to be filled in by hand."""
_WORDS = (
    *("contents", "note", "tip", "warning", "caution", "important", "page_of"),
    *("bibliography", "proof", "remark", "solution"),
)
_NUMBERED = (
    *("fig", "tbl", "eq", "sec", "apx", "lst", "nte", "tip", "wrn", "imp", "cau"),
    *("thm", "lem", "cor", "prp", "cnj", "def", "exm", "exr", "sol", "rem", "alg"),
)


def frame_of(
    source: Source, printer: Printer, project: dict[str, str], standing: Standing, bundle: str | None = None
) -> dict[str, Any]:
    """For HTML, `bundle` names the folder that holds `bundle_files`; other formats need no review data."""
    run = printer.run
    issued = standing.issued
    project = with_written_date(dated(project, issued.manifest["date"] if issued else ""))
    verdict = overall(run.checks)
    signer = ", ".join(filter(None, (project.get("autor"), project.get("titulacion"))))
    cover = project | {"autor": signer, "revision": standing.on_cover(project.get("revision", ""))}
    title = source.field("title") or str(t("memoria"))
    kind = str(t("memoria") if issued else t("draft_mark") if title == str(t("memoria")) else t("draft_kind"))
    forced = [f"**{words(t('issued_anyway', verdict=str(verdict)))}**"] if issued else []
    coverage = coverage_markdown(printer)  # before the summary, which links to its checks
    depth = source.field("toc-depth")
    return {
        "language": current_language.get(),
        "kind": kind,
        "mark": standing.mark,
        "title": title,
        "subtitle": source.field("subtitle"),
        "abstract": source.field("abstract"),
        "work": project.get("obra", ""),
        "author": project.get("autor", ""),
        "date": project.get("iso_date", ""),
        "cover": [
            [str(t(f"cover_{name}")), cover.get(name) or "\u00a0"]
            for name in COVER_FIELDS
            if cover.get(name) or name in _ALWAYS
        ],
        "repealed": closing.repealed_notice(run),
        "alarm": "" if verdict.acceptable else "\n\n".join([*forced, closing.verdict_markdown(run)]),
        "toc_depth": 0 if source.field("toc") == "false" else int(depth) if depth.isdigit() else 3,
        "numbered": source.field("number-sections") != "false",
        "words": {word: str(t(word, n="{n}", m="{m}")) for word in _WORDS},
        "labels": {kind: str(t(f"numbered_{kind}", n="{n}")) for kind in _NUMBERED},
        "summary_title": str(document_text("summary")),
        "summary": closing.summary_markdown(printer),
        "closing": "\n\n".join(
            [
                coverage,
                closing.all_checks_markdown(printer),
                closing.codes_markdown(run),
                standing.table_markdown(),
                chapter_markdown(source, printer, standing.earlier),
                closing.program_markdown(run, *stated_build(source, issued)),
                closing.signature_markdown(project),
            ]
        ),
        "browser": None
        if bundle is None
        else browser_frame(printer, browser_changes(source, printer, standing.earlier)) | {"bundle": bundle},
    }
