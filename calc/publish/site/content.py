"""The whole site as files and a navigation, for any tool that reads a MkDocs folder."""

import html
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from calc.core.texts import Words
from calc.present.words import div, words
from calc.publish.bundle import MATH_FONT, math_font
from calc.publish.scaffold import examples
from calc.publish.site import data_files, elements, formulas, reports
from calc.publish.site.library import Library
from calc.publish.site.manual import GUIDE, manual_pages
from calc.publish.site.pages import Block, File, Heading, Page, link, markdown_of, t

_HOME = "index.md"


@dataclass(frozen=True)
class Content:
    files: dict[str, bytes]
    """What is generated, by its path beside the pages of the manual."""
    nav: list[Any]
    reports: list[reports.Built]


def generate(
    manual: Path, paths: Sequence[Path] = (), stage: Callable[[Words], None] = lambda _: None
) -> Content:
    """With no `paths`, the memorias are the examples."""
    built = reports.build_reports(paths or list(examples().values()), stage)
    stage(t("generating"))
    library = Library.walk()
    written = list(manual_pages(manual))
    guide = [page for page in written if page.path.startswith(f"{GUIDE}/")]
    memorias = list(reports.report_pages(built))
    reference = [
        *elements.element_pages(library),
        *formulas.formula_pages(library),
        *data_files.data_pages(library),
    ]
    items = [
        _home(built, guide, own=bool(paths)),
        *([*memorias, *guide, *reference] if paths else [*guide, *reference, *memorias]),
        *(page for page in written if page not in guide),
        *_assets(),
    ]
    pages = [item for item in items if isinstance(item, Page)]
    files = {path: text.encode() for path, text in markdown_of([p for p in pages if not p.written]).items()}
    files |= {item.path: item.content for item in items if isinstance(item, File)}
    return Content(files, navigation(pages), built)


def navigation(pages: Sequence[Page]) -> list[Any]:
    sections: dict[tuple[str, ...], list[Any]] = {(): []}
    for page in pages:
        for depth, title in enumerate(page.trail):
            if (trail := page.trail[: depth + 1]) not in sections:
                sections[trail] = []
                sections[trail[:-1]].append({html.escape(title): sections[trail]})
        title = str(t("home")) if page.path == _HOME else page.title
        sections[page.trail].append({html.escape(title, quote=False): page.path})
    return sections[()]


def _home(built: Sequence[reports.Built], guide: Sequence[Page], own: bool) -> Page:
    targets = [
        (t("section-guia"), guide[0].path if guide else "", t("guide_is")),
        (t("elements"), elements.INDEX, t("elements_are")),
        (t("methodology"), formulas.INDEX, t("methodology_is")),
        (t("tables"), data_files.INDEX, t("tables_are")),
    ]
    cards = [div(".card", link(name, _HOME, path), words(about)) for name, path, about in targets if path]
    listing = reports.report_list(built, _HOME)
    blocks: list[Block] = (
        [listing, Heading(t("about_program"), "programa"), words(t("home_intro")), div(".cards", *cards)]
        if own
        else [words(t("home_intro")), div(".cards", *cards), Heading(t("examples"), "ejemplos"), listing]
    )
    return Page(_HOME, str(t("home_own") if own else t("home_title")), (), blocks, wide=True)


def _assets() -> Iterator[File]:
    for path in sorted(Path(__file__).with_name("assets").iterdir()):
        yield File(f"assets/{path.name}", path.read_bytes())
    yield File(f"assets/{MATH_FONT}", math_font())
