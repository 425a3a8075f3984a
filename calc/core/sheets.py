"""Tables as XLSX and CSV files. The same table gives the same bytes, and text is never a formula."""

import csv
import io
import math
import re
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import datetime
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from calc.core.texts import Words

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_EPOCH = (1980, 1, 1, 0, 0, 0)
_WIDEST = 70


@dataclass(frozen=True)
class Sheet:
    """A cell is a number, None for an empty one, or anything else, which is written as text."""

    name: Words
    columns: Sequence[Words]
    rows: Sequence[Sequence[Any]]
    decimals: dict[int, int] = field(default_factory=dict)
    """How many decimals a spreadsheet shows, by the index of the column."""


def _plain(cell: Any) -> str | int | float | None:
    if isinstance(cell, Integral):
        return int(cell)
    if isinstance(cell, Real | Decimal):
        number = float(f"{float(cell):.15g}")
        return None if math.isnan(number) else number if math.isfinite(number) else str(number)
    return None if cell is None else _UNPRINTABLE.sub(" ", str(cell))


def csv_bytes(sheet: Sheet) -> bytes:
    """As Excel reads it in Spain: UTF-8 with its mark, semicolons and decimal commas."""
    text = io.StringIO()
    rows = ([_csv_field(_plain(cell)) for cell in row] for row in (sheet.columns, *sheet.rows))
    csv.writer(text, delimiter=";").writerows(rows)
    return text.getvalue().encode("utf-8-sig")


def _csv_field(cell: str | int | float | None) -> str:
    if isinstance(cell, str):
        return "'" + cell if cell.lstrip().startswith(("=", "+", "-", "@")) else cell
    return "" if cell is None else f"{Decimal(str(cell)).normalize():f}".replace(".", ",")


def xlsx_bytes(*sheets: Sheet) -> bytes:
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    book.remove(book.active)
    for sheet in sheets:
        _fill(book.create_sheet(_tab_name(str(sheet.name), book.sheetnames)), sheet)
    book.properties.creator = None
    book.properties.created = book.properties.modified = datetime(*_EPOCH)
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(dated, "w")).save()  # `book.save` would stamp the time
    with zipfile.ZipFile(dated) as source, zipfile.ZipFile(undated, "w") as target:
        for name in source.namelist():
            member = zipfile.ZipInfo(name, _EPOCH)
            member.create_system = 0
            target.writestr(member, source.read(name), zipfile.ZIP_DEFLATED)
    return undated.getvalue()


def _tab_name(name: str, taken: list[str]) -> str:
    """Excel allows 31 characters, not all of them, and no two names alike."""
    clean = re.sub(r"[\\/*?:\[\]\x00-\x1f]", " ", name)[:31].strip("' ") or "1"
    found, count = clean, 1
    while found.casefold() in map(str.casefold, taken):
        count += 1
        found = f"{clean[:26]} {count}"
    return found


def _fill(tab: Any, sheet: Sheet) -> None:
    from openpyxl.styles import Alignment, Font
    from openpyxl.utils import get_column_letter

    widths: dict[int, int] = {}
    wrapped = Alignment(wrap_text=True)
    for line, row in enumerate((sheet.columns, *sheet.rows), 1):
        for index, value in enumerate(map(_plain, row)):
            if value is None:
                continue
            cell = tab.cell(line, index + 1, value)
            if isinstance(value, str):
                cell.data_type = "s"
                if len(value) > _WIDEST:
                    cell.alignment = wrapped
            elif index in sheet.decimals:
                cell.number_format = ("#,##0." + "0" * sheet.decimals[index]).rstrip(".")
            widths[index] = max(widths.get(index, 8), len(str(value)))
    for cell in tab[1]:
        cell.font = Font(name="Calibri", size=11, bold=True)
    for index, width in widths.items():
        tab.column_dimensions[get_column_letter(index + 1)].width = min(width, _WIDEST) + 3
    tab.freeze_panes = "A2"
    # Printed, a row stays on one page, under its titles.
    tab.print_title_rows = "1:1"
    tab.sheet_properties.pageSetUpPr.fitToPage = True
    tab.page_setup.orientation, tab.page_setup.fitToHeight = "landscape", 0
    tab.page_setup.paperSize = tab.PAPERSIZE_A4
