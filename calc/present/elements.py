"""An element in the document: what it is, its data, its calculation in order, and what it leaves out."""

from collections.abc import Collection
from itertools import takewhile
from typing import TYPE_CHECKING
from urllib.parse import quote

from calc.core.checks import Check
from calc.core.conditions import Comparison
from calc.core.drawing import Drawing
from calc.core.element import Element, Listing, Worked
from calc.core.solved import Solved
from calc.core.texts import Words
from calc.core.values import Value
from calc.present.equations import comparison_equation
from calc.present.notes import same_row
from calc.present.numbers import percentage, t
from calc.present.results import joined_results
from calc.present.words import div, pipe_table, sentence, words

if TYPE_CHECKING:
    from calc.present.printer import Printer


def _opening(printer: "Printer", element: Element) -> str:
    """The filter prints the name where elements follow one another with nothing to tell them apart."""
    anchor, name = printer.anchor(element), quote(words(element.shown_name))
    return f'{printer.first_time(element)}.element data-element="{anchor}" data-name="{name}"'


def element_markdown(printer: "Printer", element: Element, listed: Collection[Value] = ()) -> str:
    """`listed` are the data that the elements around it have just shown."""
    opening = _opening(printer, element)
    records = [item for item in element.items if isinstance(item, Value | Check)]
    sources = [
        (record,) if isinstance(record, Value) and not _within(record, element) else record.depends_on
        for record in records
    ]
    brought = [used for source in sources for used in source if not _within(used, element)]
    blocks = [div(".intro", sentence(element.description))] if element.description else []
    blocks += printer.behind([value for value in brought if not printer.is_datum(value)], element)
    if data := [value for value in _data(printer, element, records) if value not in listed]:
        blocks.append(printer.data_table(data, element))
    listed = {*listed, *data}
    tabulated = set(printer.unshown(value for item in element.items for value in _summarised(item)))
    for index, item in enumerate(element.items):
        if isinstance(item, Value):
            row = takewhile(lambda other: same_row(item, other), element.items[index + 1 : index + 20])  # noqa: B023
            blocks += (
                [] if item in tabulated or item in printer.shown else printer.behind([item, *row], element)
            )
        elif isinstance(item, Element):
            blocks += _nested(printer, item, listed)
        elif isinstance(item, Worked):
            blocks += printer.behind([thing for thing in item.things if isinstance(thing, Value)], element)
            for thing in item.things:
                if isinstance(thing, Element) and thing not in printer.shown:
                    blocks += _nested(printer, thing, listed)
        elif not (isinstance(item, Check) and item in element.listed):
            blocks += printer.blocks(item)
    # Right after a part's own list, "this calculation" would be the part's.
    last = element.items[-1] if element.items else None
    whose = element.shown_name if isinstance(last, Element) and last.omissions else ""
    return div(opening, *joined_results(blocks), _omissions(element.omissions, whose))


def compact_markdown(printer: "Printer", element: Element) -> str:
    opening = _opening(printer, element)
    parts = _with_parts(element)
    blocks = [div(".intro", sentence(element.description))] if element.description else []
    blocks += [printer.block(item) for part in parts for item in part.items if isinstance(item, Drawing)]
    overview = [item for part in parts for item in part.overview]
    blocks += map(printer.block, overview)
    cells = (cell for item in overview if isinstance(item, Listing) for row in item.rows for cell in row)
    tabled = {cell for cell in cells if isinstance(cell, Check)}
    rows = [_compact_row(printer, check, element) for check in element.checks if check not in tabled]
    if rows:
        titles = [words(t(key)) for key in ("check", "values", "utilisation", "status")]
        blocks.append(pipe_table(titles, "llrc", rows, words(t("checks_of", name=element.shown_name))))
    blocks.append(printer.dagger_note(check.ref for check in element.checks))
    return div(opening, *blocks, _omissions([subject for part in parts for subject in part.omissions]))


def _with_parts(element: Element) -> list[Element]:
    inner = [item for item in element.items if isinstance(item, Element)]
    return [element, *(part for child in inner for part in _with_parts(child))]


def _compact_row(printer: "Printer", check: Check, element: Element) -> list[str]:
    part = "" if check.element is element or check.element is None else f"{words(check.element.shown_name)}: "
    name = part + words(check.name) + _detail(printer.citation(check.ref))
    remarks = " ".join(filter(None, map(sentence, (check.reason, check.note))))
    if isinstance(check.condition, Comparison):
        remarks = f"${comparison_equation(check.condition, inline=True).tex}${_detail(remarks)}"
    used = "—" if check.utilisation is None else words(percentage(check.utilisation))
    verdict = f"[{words(check.verdict)}]{{{printer.first_time(check)}.checked}}"
    return [name, remarks, used, verdict]


def _detail(text: str) -> str:
    """A second, smaller line in a table's cell."""
    return text and f" [{text}]{{.detail}}"


def _omissions(subjects: list[Words], whose: Words = "") -> str:
    lead = t("not_covered_by", name=whose) if whose else t("not_covered")
    listed = "; ".join(dict.fromkeys(map(words, subjects)))
    return div(".omissions", f"**{words(lead)}** {listed}.") if subjects else ""


def _nested(printer: "Printer", element: Element, listed: Collection[Value]) -> list[str]:
    return [div(".subhead", words(element.shown_name)), element_markdown(printer, element, listed)]


def _data(printer: "Printer", element: Element, records: list[Value | Check]) -> list[Value]:
    """Its own inputs, and the values from elsewhere that its lines use under their own symbols."""
    data: dict[Value, None] = {}
    for record in records:
        if isinstance(record, Value) and not _within(record, element):
            data[record] = None
        elif isinstance(record, Value) and record.is_input:
            data |= {record: None} if printer.is_datum(record) else {}
        elif isinstance(record, Check) or not isinstance(record.expr, Solved):
            data |= {used: None for used in record.depends_on if not _within(used, element)}
    # Inputs first made inside a branch or a batch are not among the items.
    behind = printer.unshown(used for record in records for used in record.depends_on)
    aside = {item for item in element.set_aside if isinstance(item, Value)}
    data |= {v: None for v in behind if v.element is element and v not in aside and printer.is_datum(v)}
    # Project data and other calculations first, then the code's figures, then the catalogue's.
    return sorted(
        data,
        key=lambda value: (
            0 if value.key or value.depends_on else 1 if value.ref else 2 if value.source else 0
        ),
    )


def _summarised(item: object) -> list[Value]:
    if not isinstance(item, Listing) or not item.summarises:
        return []
    return [cell for row in item.rows for cell in row if isinstance(cell, Value)]


def _within(value: Value, outer: Element) -> bool:
    element = value.element
    while element is not None and element is not outer:
        element = element.parent
    return element is outer
