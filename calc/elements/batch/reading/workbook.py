"""The cells of an XLSX workbook.

Read directly, since openpyxl takes several times as long and gives a formula with no result as an empty cell.
"""

import io
import math
import posixpath
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring

from calc.core.errors import InputError, Place
from calc.elements.batch.reading.grid import (
    MOST_COLUMNS,
    MOST_ROWS,
    MOST_UNZIPPED_MEGABYTES,
    Cell,
    Grid,
    Row,
    Unusable,
    t,
    too_large,
)

_DATE_FORMATS = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\[\]]*\]')
_CONTROL = re.compile(r"_x00(?:0[9AD]|A0)_")
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    LookupError,
    ValueError,
    RuntimeError,
    EOFError,
    OSError,
)
_MOST_SHEETS = 200
_MOST_TAGS = 30_000_000
_LONGEST_ROW = 2_000_000
_ROOT = re.compile(r"<([\w:]+)[^<>]*>")
_ROW = re.compile(r"<(?P<tag>(?:\w{1,20}:)?row)\b(?P<rest>[^<>]*)>")
_NUMBERED = re.compile(r"""\sr=["'](\d+)""")
_MERGED = re.compile(r"""mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)""")
_SIMPLE = re.compile(
    r'<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(n|s|inlineStr)")?'
    r"(?:><v>([-+.\deE]+)</v></c>|><is><t>([^<&_]*)</t></is></c>| ?/>)"
)


def sheet_grids(path: Path) -> list[Grid]:
    with _readable(str(path)):
        return _Workbook(path).grids()


@contextmanager
def _readable(file: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _DAMAGE:
        raise InputError(t("not_a_workbook"), Place(file)) from None


class _Workbook:
    def __init__(self, path: Path) -> None:
        self.file = str(path)
        self.archive = zipfile.ZipFile(io.BytesIO(path.read_bytes()))
        if sum(part.file_size for part in self.archive.infolist()) > MOST_UNZIPPED_MEGABYTES * 1e6:
            raise too_large(self.file)
        self.book = fromstring(self.part("xl/workbook.xml"))
        links = list(fromstring(self.part("xl/_rels/workbook.xml.rels")))
        self.targets = {link.get("Id"): _part_name(link.attrib["Target"]) for link in links}
        by_kind = {link.attrib["Type"].rpartition("/")[2]: self.targets[link.get("Id")] for link in links}
        shared, styles = (
            fromstring(self.part(by_kind[kind])) if kind in by_kind else Element(kind)
            for kind in ("sharedStrings", "styles")
        )
        self.strings = [_text(item) for item in shared]
        self.dates = _date_styles(styles)
        self.stale = any(map(_leaves_stale, self.book.findall("{*}calcPr")))

    def part(self, name: str) -> bytes:
        info = self.archive.getinfo(name)
        if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        with self.archive.open(info) as stream:
            xml = stream.read(info.file_size)  # no more than it declares
        if b"<!DOCTYPE" in xml or b"\0" in xml[:4]:  # entities could expand past any limit
            raise zipfile.BadZipFile
        if xml.count(b"<") > (_MOST_TAGS if b"sheetData" in xml else _MOST_TAGS // 10):
            raise too_large(self.file)
        return xml

    def grids(self) -> list[Grid]:
        sheets = self.book.findall("{*}sheets/{*}sheet")
        if not sheets or len(sheets) > _MOST_SHEETS:
            raise zipfile.BadZipFile
        links = (next((v for key, v in sheet.items() if key.endswith("}id")), "") for sheet in sheets)
        names = {self.targets[link]: sheet.attrib["name"] for link, sheet in zip(links, sheets, strict=True)}
        return [self.grid(part, unicodedata.normalize("NFC", name)) for part, name in names.items()]

    def grid(self, part: str, name: str) -> Grid:
        made = Grid(self.file, lambda: self.rows(part, made), sheet=name)
        return made

    def rows(self, part: str, grid: Grid) -> Iterator[Row]:
        with _readable(self.file):
            xml = self.part(part).decode("utf-8-sig")
            if xml.count("row>") > MOST_ROWS or xml.count("<row") > 1_048_576:
                raise too_large(self.file)
            root = _ROOT.search(xml)
            if root is None or not xml.rstrip().endswith(f"</{root[1]}>") or "<!--" in xml:
                raise zipfile.BadZipFile
            line = end = 0
            while start := _ROW.search(xml, end):
                number, end = _NUMBERED.search(start["rest"]), start.end()
                line = int(number[1]) if number else line + 1
                if start["rest"].endswith("/"):
                    continue
                end = xml.index(f"</{start['tag']}>", end)
                if end - start.end() > _LONGEST_ROW:
                    raise too_large(self.file)
                inner = xml[start.end() : end]
                cells = self.simple_cells(inner)
                if cells is None:
                    row = fromstring(f"{root[0]}{inner}</{root[1]}>")
                    cells = self.cells(row, row.tag[: row.tag.find("}") + 1])
                yield line, cells
            merged = _MERGED.findall(xml, end)
            grid.merged = [(_column(letters), int(first), int(last)) for letters, first, last in merged]

    def simple_cells(self, row: str) -> list[Cell] | None:
        """The quick way, for a row of plain numbers and texts as spreadsheets write them."""
        found = _SIMPLE.findall(row)
        if not 0 < len(found) == row.count("<c"):
            return None
        cells: list[Cell] = []
        for letters, style, kind, saved, text in found:
            if not (saved or text):
                continue
            if gap := _column(letters) - len(cells):
                if not 0 < gap < MOST_COLUMNS - len(cells):
                    return None
                cells += [""] * gap
            if text:
                cells.append(unicodedata.normalize("NFC", text))
            elif kind == "s":
                cells.append(self.strings[int(saved)])
            elif (style or "0") in self.dates:
                return None
            else:
                cells.append(float(saved))
        return cells

    def cells(self, row: Element, space: str) -> list[Cell]:
        cells: list[Cell] = []
        v, f, column = space + "v", space + "f", -1
        for element in row:
            name = element.get("r")
            column = _column(name.rstrip("0123456789")) if name else column + 1
            if not len(element):
                continue
            kind, saved = element.get("t", "n"), element.findtext(v)
            cell: Cell
            if element.find(f) is not None and (self.stale or saved is None or not (saved or kind == "str")):
                cell = Unusable(t("formula_cell"))
            elif kind == "n" and saved and element.get("s", "0") not in self.dates:
                cell = float(saved)
                if not math.isfinite(cell):
                    cell = Unusable(t("not_a_number", text=saved))
            elif kind == "s" and saved:
                cell = self.strings[int(saved)]
            else:
                cell = _other(element, kind, saved or "")
            if column != len(cells):
                if column < len(cells):
                    raise zipfile.BadZipFile
                if column >= MOST_COLUMNS:
                    raise too_large(self.file)
                cells += [""] * (column - len(cells))
            cells.append(cell)
        return cells


def _leaves_stale(settings: Element) -> bool:
    """A library that cannot calculate saves 0 for every formula, and asks for a full calculation."""
    by_hand = settings.get("calcMode") == "manual" and settings.get("calcOnSave") in ("0", "false")
    return by_hand or settings.get("fullCalcOnLoad") in ("1", "true")


def _part_name(target: str) -> str:
    return posixpath.normpath(posixpath.join("/xl", target))[1:]


def _other(element: Element, kind: str, saved: str) -> Cell:
    if kind == "inlineStr":
        return _text(element[-1])
    if kind == "str" or not saved:
        return unicodedata.normalize("NFC", saved)
    if kind == "e":
        return Unusable(t("error_cell", text=saved))
    return Unusable(t("logical_cell" if kind == "b" else "date_cell"))


def _text(item: Element) -> str:
    """Formatted runs are joined, and phonetic guides left out."""
    if len(item) == 1 and not len(item[0]):
        text = item[0].text or ""
    else:
        text = "".join(run.text or "" for run in item.findall("{*}t") + item.findall("{*}r/{*}t"))
    return unicodedata.normalize("NFC", _CONTROL.sub(" ", text) if "_x" in text else text)


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _date_styles(styles: Element) -> set[str]:
    dated = dict.fromkeys(map(str, _DATE_FORMATS), True)
    for own in styles.findall("{*}numFmts/{*}numFmt"):
        code = _LITERALS.sub("", own.attrib["formatCode"][:255].lower())
        dated[own.attrib["numFmtId"]] = bool(re.search("[dmyhs]", re.sub("general|est[aá]ndar", "", code)))
    formats = styles.findall("{*}cellXfs/{*}xf")
    return {str(index) for index, style in enumerate(formats) if dated.get(style.get("numFmtId", "0"))}
