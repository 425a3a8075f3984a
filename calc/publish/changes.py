"""A report against its issued revisions: the comparison, its optional chapter, and its marks in the HTML."""

import ast
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

from calc.core.data import DATA_FILE
from calc.core.errors import InputError, Place
from calc.core.texts import Words
from calc.present.printer import Printer
from calc.present.words import pipe_table, sentence, words
from calc.publish.pasted import plain_python
from calc.publish.qmd import Cell, Prose, Source, read_report
from calc.review.diff import Passage, compare
from calc.review.diff_tables import Section, cell_text, remarks, sections, t
from calc.review.results import results_of
from calc.review.revisions import Revision, digest
from calc.review.revisions_store import damage

CHAPTER_OPTION = "cambios"
_HEADER_TEXTS = ("title", "subtitle", "abstract")
_CAPTIONS = ("fig-cap", "tbl-cap")
_MOST_STATED = 40
_IMAGES = (".png", ".jpg", ".jpeg", ".svg", ".gif", ".webp", ".pdf")


class Version(NamedTuple):
    """One side of a comparison."""

    source: Source
    results: Mapping[str, Any]
    revision: Revision | None = None
    """None for the report as it stands."""


def issued(revision: Revision) -> Version:
    """Read, not run."""
    if faults := damage(revision):
        raise InputError(t("damaged_revision", faults=faults), Place(str(revision.folder)))
    return Version(read_report(revision.report), revision.results, revision)


def changes_between(old: Version, new: Version) -> dict[str, Any]:
    passages = list(_passages(old.source)), list(_passages(new.source))
    code_changed = _statements(old.source) != _statements(new.source)
    for name in sorted(_other_files(old) | _other_files(new)):
        hashes = [_hash(version.source.path.parent / name) for version in (old, new)]
        suffix = Path(name).suffix.lower()
        code_changed |= suffix not in _IMAGES and hashes[0] != hashes[1]
        # A picture, or a row of a sheet that governs nothing, changes no result.
        if suffix != ".py" and all(hashes):
            for side, mark in zip(passages, hashes, strict=True):
                side.append(Passage(name, 1, f"{name} {mark}"))
    numbers = [version.revision and version.revision.number for version in (old, new)]
    found = compare(old.results, new.results, passages, code_changed)
    return {"format": found["format"], "from": numbers[0], "to": numbers[1]} | found


def _other_files(version: Version) -> set[str]:
    """What a revision froze besides the text and the data: modules, tables, images."""
    names = version.revision.source_names if version.revision else []
    return {name for name in names if name != DATA_FILE and not name.endswith((".qmd", ".md"))}


def _hash(path: Path) -> str:
    content = path.read_bytes().replace(b"\r\n", b"\n") if path.is_file() else None
    return "" if content is None else digest(content)[:8]


def _passages(source: Source) -> Iterator[Passage]:
    """Paragraphs, however their lines are wrapped."""
    for key in _HEADER_TEXTS:
        if text := source.field(key):
            yield Passage(source.path.name, source.place(key).line or 1, " ".join(text.split()))
    for part in source.parts:
        if isinstance(part, Prose):
            for filled, group in groupby(part.lines, key=lambda line: bool(line.text.strip())):
                if filled and (lines := list(group)):
                    text = " ".join(word for line in lines for word in line.text.split())
                    yield Passage(lines[0].place.file, lines[0].place.line or 1, text)
        else:
            for item in (part.options[key] for key in _CAPTIONS if key in part.options):
                yield Passage(item.file, item.line or 1, str(item.plain()))


def _statements(source: Source) -> Counter[str]:
    """The report's Python, whatever its order, layout and comments."""
    found: Counter[str] = Counter()
    for cell in (part for part in source.parts if isinstance(part, Cell)):
        try:
            found.update(map(ast.dump, ast.parse(plain_python(cell.code)).body))
        except SyntaxError:
            found.update([cell.code])
    return found


def heading_of(changes: Mapping[str, Any]) -> Words:
    if changes["to"] is None:
        return t("since_revision", n=changes["from"])
    return t("between_revisions", n=changes["from"], m=changes["to"])


def _since(revision: Revision, source: Source, printer: Printer) -> dict[str, Any]:
    return changes_between(issued(revision), Version(source, results_of(printer.run)))


def chapter_markdown(source: Source, printer: Printer, earlier: Sequence[Revision]) -> str:
    """Empty unless the header asks for it and there is an earlier revision."""
    option = source.field(CHAPTER_OPTION).lower()
    if option not in ("", "true", "false"):
        raise InputError(t("bad_chapter_option"), source.place(CHAPTER_OPTION))
    if option != "true" or not earlier:
        return ""
    changes = _since(earlier[-1], source, printer)
    said = [t("chapter_intro", n=changes["from"]), *remarks(changes)]
    tables = []
    for section in sections(changes):
        if section.name in ("steps", "wording", "prose"):
            said.append(t(f"chapter_{section.name}", n=len(section.rows)))
        else:
            shown = section.rows[:_MOST_STATED] if section.name == "stated" else section.rows
            rows = [[_markdown(cell) for cell in row] for row in shown]
            titles = [words(title) for title in section.columns]
            aligns = "llrrl" if section.name in ("verdicts", "checks") else "l" * len(titles)
            tables += [f"## {words(section.title)}", pipe_table(titles, aligns, rows)]
            if more := len(section.rows) - len(shown):
                tables.append(sentence(t("chapter_more", n=more)))
    heading = f"# {words(t('chapter'))} {{#memoria-changes}}"
    return "\n\n".join([heading, " ".join(map(sentence, said)), *tables])


def _markdown(cell: object) -> str:
    return " ".join(map(words, cell)) if isinstance(cell, tuple) else words(cell)


def browser_changes(source: Source, printer: Printer, earlier: Sequence[Revision]) -> dict[str, Any] | None:
    """The tables, each row with the anchor of what it is about, and the note to put there."""
    if not earlier or damage(earlier[-1]):
        return None
    changes = _since(earlier[-1], source, printer)
    run = printer.run
    steps = {name: printer.anchor(value) for value, name in list(run.steps.items())}
    checks = {name: printer.anchor(check) for check, name in list(run.checks.items())}
    elements = {name: printer.anchor(element) for element, name in list(run.elements.items())}
    anchors = {"verdicts": checks, "checks": checks, "inputs": steps, "steps": steps, "elements": elements}

    def rows(section: Section) -> Iterator[dict[str, Any]]:
        for change, row in zip(changes[section.name], section.rows, strict=True):
            cells = [cell_text(cell) for cell in row]
            there = section.name in anchors and change["change"] != "removed"
            anchor = anchors[section.name].get(change["id"], "") if there else ""
            note = anchor and _note(change, cells, changes["from"])
            yield {"cells": cells, "id": anchor, "note": str(note)}

    return {
        "title": str(heading_of(changes)),
        "remarks": [str(remark) for remark in remarks(changes)],
        "sections": [
            {
                "name": section.name,
                "title": str(section.title),
                "columns": [str(column) for column in section.columns],
                "rows": list(rows(section)),
            }
            for section in sections(changes)
        ],
    }


def _note(change: Mapping[str, Any], cells: list[str], number: int) -> Words:
    if change["change"] == "added":
        return t("mark_added", n=number)
    before = change["old_name"] if change["change"] == "renamed" else cells[2]
    if change.get("causes"):
        return t("mark_moved", n=number, old=before, causes=cells[-1])
    return t("mark_changed", n=number, old=before)
