"""The lines of each page of a PDF."""

import logging
from pathlib import Path
from typing import NamedTuple

from pypdf import PageObject, PdfReader

from calc.core.errors import InputError, Place
from calc.core.texts import Texts
from calc.review.audit.glyphs import UNKNOWN, Painter
from calc.review.audit.layout import page_lines
from calc.review.audit.limits import PAGE_GLYPHS, PAGES

t = Texts("calc.review.audit")
logging.getLogger("pypdf").addHandler(logging.NullHandler())  # what it repairs is no news to a checker
_CAPTION = 150
"""A page with a picture and fewer characters than this is a scan, perhaps with a stamp or a header."""


class Page(NamedTuple):
    lines: list[str]
    unread: str = ""
    """Why the page as a whole could not be read."""
    recognised: bool = False


def pdf_pages(path: Path) -> list[Page]:
    place = Place(str(path))
    try:
        sheets = list(PdfReader(path).pages)
    except Exception:  # pypdf raises every kind of error over a damaged file
        raise InputError(t("not_pdf"), place) from None
    if len(sheets) > PAGES:
        raise InputError(t("too_many_pages", count=PAGES), place)
    painter = Painter()
    pages = [_page(sheet, painter) for sheet in sheets]
    if not any(page.lines for page in pages):
        raise InputError(t("not_pdf" if any(page.unread == "page" for page in pages) else "no_text"), place)
    return pages


def _page(sheet: PageObject, painter: Painter) -> Page:
    try:
        drawn = painter.paint(sheet)
    except Exception:
        return Page([], "page")
    count = len(drawn.glyphs)
    if count > PAGE_GLYPHS or 2 * sum(glyph.text == UNKNOWN for glyph in drawn.glyphs) > count:
        return Page([], "page")
    lines = page_lines(drawn)
    is_scan = not count or (drawn.images and count < _CAPTION and not any("=" in line for line in lines))
    return Page(lines, "scan" if is_scan else "", drawn.recognised)
