"""The memorias: each one built, with a page that gives its verdict and its files."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path

from calc.core.attachments import attached_files
from calc.core.checks import overall
from calc.core.errors import CalcError, Place
from calc.core.texts import Words
from calc.present.closing import repealed_notice, summary_markdown
from calc.present.numbers import percentage
from calc.present.words import div, pipe_table, words
from calc.publish.build import RESULTS_FILE, typeset
from calc.publish.execute import Report, run_report
from calc.publish.job import FORMATS
from calc.publish.messages import t as cover_text
from calc.publish.project import COVER_FIELDS, with_written_date
from calc.publish.qmd import REPORT_FILE, find_report
from calc.publish.site.pages import Block, File, Heading, Page, address, download, link, slug, t

INDEX = "memorias/index.md"


@dataclass(frozen=True)
class Built:
    name: str
    """Its part of the address."""
    report: Report
    files: dict[str, bytes]
    title: str
    attachments: dict[str, bytes]

    @property
    def page(self) -> str:
        return f"memorias/{self.name}.md"

    def file(self, suffix: str) -> str:
        return f"memorias/{self.name}/{RESULTS_FILE if suffix == 'json' else f'memoria.{suffix}'}"

    def attachment(self, name: str) -> str:
        """In a folder of their own. MkDocs would make a page of a Markdown file, so that goes as text."""
        inside = f"texto/{name}.txt" if _is_markdown(name) else name
        return f"memorias/{self.name}/adjuntos/{inside}"


def _is_markdown(name: str) -> bool:
    return name.lower().endswith((".md", ".markdown", ".mdown", ".mkdn", ".mkd"))


def build_reports(paths: Sequence[Path], stage: Callable[[Words], None]) -> list[Built]:
    built: list[Built] = []
    sources = list(dict.fromkeys(map(find_report, paths)))
    for number, source in enumerate(sources, 1):
        label = source.parent.name if source.name in (REPORT_FILE, "index.qmd") else source.stem
        stage(t("building_report", name=label, number=number, total=len(sources)))
        try:
            report = run_report(source)
            files = typeset(report, FORMATS, "embedded")
            with report.run:
                attachments = attached_files([])
        except CalcError as error:  # its place says only "memoria.qmd", which they all have
            raise CalcError(str(error), Place(str(source.parent))) from None
        stem, taken = slug(label) or "memoria", {"index", *(other.name for other in built)}
        name = next(n for n in (stem if i == 1 else f"{stem}-{i}" for i in count(1)) if n not in taken)
        title = " ".join(report.source.field("title").split()) or str(cover_text("memoria"))
        built.append(Built(name, report, files, title, attachments))
    titles = [one.title for one in built]
    return [replace(b, title=f"{b.title} ({b.name})") if titles.count(b.title) > 1 else b for b in built]


def report_pages(built: Sequence[Built]) -> Iterator[Page | File]:
    section = str(t("reports"))
    yield Page(INDEX, section, (section,), [report_list(built, INDEX)], wide=True)
    for one in built:
        yield Page(one.page, one.title, (section,), _blocks(one), wide=True)
        for name, content in one.files.items():
            yield File(one.file(name.rpartition(".")[2]), content)
        for name, content in one.attachments.items():
            yield File(one.attachment(name), content)


def report_list(built: Sequence[Built], origin: str) -> str:
    rows = []
    for one in built:
        checks = one.report.run.checks
        ratio = max((check.utilisation for check in checks if check.utilisation is not None), default=None)
        work = one.report.project.get("obra")
        rows.append(
            [
                link(one.title, origin, one.page) + (f"[{words(work)}]{{.work}}" if work else ""),
                words(overall(checks) if checks else t("no_checks")),
                "—" if ratio is None else words(percentage(ratio)),
                " · ".join(link(suffix.upper(), origin, one.file(suffix)) for suffix in FORMATS),
            ]
        )
    titles = [words(title) for title in (t("report"), t("verdict"), t("utilisation"), t("files"))]
    return div(".reports", pipe_table(titles, "lcrl", rows))


def _blocks(one: Built) -> list[Block]:
    report = one.report
    project = with_written_date(report.project)
    cover = [
        f"**{words(cover_text(f'cover_{name}'))}:** {words(project[name])}"
        for name in COVER_FIELDS
        if project.get(name)
    ]
    buttons = [
        link(t("read"), one.page, one.file("html"), ".md-button .md-button--primary"),
        *(download(suffix.upper(), one.page, one.file(suffix)) for suffix in ("pdf", "docx", "json")),
        *(download(name, one.page, one.attachment(name)) for name in one.attachments),
    ]
    repealed = repealed_notice(report.run)
    return [
        words(report.source.field("subtitle")),
        "\\\n".join(cover),
        div(".downloads", " ".join(buttons)),
        div(".notice .warning", words(repealed)) if repealed else "",
        Heading(t("verdict"), "resultado"),
        summary_markdown(report.printer).replace("](#", f"]({address(one.page, one.file('html'))}#"),
    ]
