"""The reference document that gives a DOCX its page, running header and named styles; and its sections."""

import io
import re
import zipfile
from xml.sax.saxutils import escape

from calc.publish.messages import t

_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_XMLNS = f'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:r="{_OFFICE}"'
_BLUE, _GREY, _RULE = "1F4E79", "56616D", "B9C2CC"
_KEEP, _BOLD = "<w:keepNext/>", "<w:b/>"
_BODY = "word/document.xml"
_RUNNING = re.compile(r"(?:<w:(?:header|footer)Reference [^>]*>\s*)+")
_RIGHT_TAB = '<w:tabs><w:tab w:val="right" w:pos="9354"/></w:tabs>'


def _space(before: int, after: int) -> str:
    return f'<w:spacing w:before="{20 * before}" w:after="{20 * after}"/>'


def _ink(colour: str = "auto", points: float = 0) -> str:
    return f'<w:color w:val="{colour}"/>' + (f'<w:sz w:val="{2 * points:g}"/>' if points else "")


def _align(side: str) -> str:
    return f'<w:jc w:val="{side}"/>'


def _line(side: str, colour: str = _RULE, eighths: int = 4, gap: int = 4) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{gap}" w:color="{colour}"/>'


def _border(side: str, colour: str = _RULE, eighths: int = 4) -> str:
    return f"<w:pBdr>{_line(side, colour, eighths)}</w:pBdr>"


def _fill(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _heading(level: int, before: int, points: float) -> tuple[str, str]:
    return f'{_KEEP}{_space(before, 6)}<w:outlineLvl w:val="{level - 1}"/>', _BOLD + _ink(_BLUE, points)


_PARAGRAPH_STYLES = {  # name: paragraph properties, text properties
    "Body Text": (_space(0, 7) + _align("both"), ""),
    "First Paragraph": (_space(0, 7) + _align("both"), ""),
    "Compact": (_space(1, 1), ""),
    "Title": (_border("bottom", _BLUE, 12) + _space(6, 12), _BOLD + _ink(_BLUE, 26)),
    "Subtitle": (_space(0, 12), _ink(_GREY, 15)),
    "Cover Kind": (_space(130, 0), "<w:caps/>" + _ink(_GREY, 12)),
    "Cover Label": (_space(12, 0), "<w:caps/>" + _ink(_GREY, 8.5)),
    "Cover Value": (_space(0, 0), _ink(points=12)),
    **{
        f"heading {n}": _heading(n, 24 - 3 * n, size)
        for n, size in enumerate((15, 12.5, 11, 10.5, 10.5, 10.5), 1)
    },
    "TOC Heading": (_space(0, 12), _BOLD + _ink(_BLUE, 15)),
    **{
        f"toc {n}": (_space(7 if n == 1 else 1, 0) + f'<w:ind w:left="{300 * (n - 1)}"/>', "")
        for n in range(1, 7)
    },
    "Subhead": (_KEEP + _space(12, 4), _BOLD + _ink(_BLUE)),
    "Element Name": (_KEEP + _border("bottom") + _space(18, 6), _BOLD + _ink(_BLUE, 12)),
    "Lead": (_KEEP + _RIGHT_TAB + _space(6, 2), ""),
    "Equation": (_space(2, 6), ""),
    "Note": (_space(0, 3) + '<w:ind w:left="340"/>', _ink(_GREY, 9.5)),
    "Outcome": (_border("bottom") + _space(0, 10) + _align("right"), ""),
    "Notice": (_border("left", _GREY, 18) + _fill("F3F5F7") + _space(8, 8), _ink(points=10)),
    "Signature": (_KEEP + _space(44, 0) + '<w:ind w:left="4700"/>', ""),
    "Table Text": (_space(1, 1), _ink(points=9.5)),
    "Figure": (_KEEP + _space(8, 2) + _align("center"), ""),
    "Image Caption": (_space(2, 10) + _align("center"), _ink(points=9.5)),
    "Table Caption": (_KEEP + _space(8, 3), _ink(points=9.5)),
    "Block Text": (_space(4, 4) + '<w:ind w:left="480" w:right="480"/>', ""),
    "Bibliography": (_space(0, 5) + '<w:ind w:left="340" w:hanging="340"/>', ""),
    "Source Code": (_space(2, 6), ""),
    "footnote text": ("", _ink(points=9)),
    "header": (_border("bottom") + _RIGHT_TAB, _ink(_GREY, 8.5)),
    "footer": (_RIGHT_TAB, _ink(_GREY, 8.5)),
}
_CHARACTER_STYLES = {
    "Clause": _ink(_GREY, 8.5),
    "Verdict Pass": _BOLD + _ink("1B6338"),
    "Verdict Fail": _BOLD + _ink("FFFFFF") + _fill("9B1111"),
    "Verdict Not Checked": _BOLD + _ink("000000") + _fill("F5D27A"),
    "Verdict Not Applicable": _ink(_GREY),
    "Hyperlink": _ink(_BLUE),
    "Verbatim Char": '<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>' + _ink(points=9),
    "footnote reference": '<w:vertAlign w:val="superscript"/>',
}


def _style(kind: str, name: str, body: str) -> str:
    identifier = name.title().replace(" ", "").replace("Toc", "TOC")
    return f'<w:style w:type="{kind}" w:styleId="{identifier}"><w:name w:val="{name}"/>{body}</w:style>'


def _styles() -> str:
    font = '<w:rFonts w:ascii="Times New Roman" w:hAnsi="Times New Roman"/><w:sz w:val="22"/>'
    font += '<w:lang w:val="es-ES"/>'
    rules = _line("top", _BLUE, 8, 0) + _line("bottom", _BLUE, 8, 0) + _line("insideH", "DDE2E7", 2, 0)
    padding = '<w:left w:w="90" w:type="dxa"/><w:right w:w="90" w:type="dxa"/>'
    table = (
        f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{padding}</w:tblCellMar></w:tblPr>"
        f'<w:tblStylePr w:type="firstRow"><w:rPr>{_BOLD}</w:rPr>'
        f"<w:tcPr>{_fill('EEF2F6')}</w:tcPr></w:tblStylePr>"
    )
    styles = [
        f"<w:docDefaults><w:rPrDefault><w:rPr>{font}</w:rPr></w:rPrDefault></w:docDefaults>",
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>',
        *(
            _style(
                "paragraph",
                name,
                f'<w:basedOn w:val="Normal"/><w:qFormat/><w:pPr>{p}</w:pPr><w:rPr>{r}</w:rPr>',
            )
            for name, (p, r) in _PARAGRAPH_STYLES.items()
        ),
        *(_style("character", name, f"<w:rPr>{r}</w:rPr>") for name, r in _CHARACTER_STYLES.items()),
        _style("table", "Table", table),
        _style("table", "Layout", f"<w:tblPr><w:tblCellMar>{padding}</w:tblCellMar></w:tblPr>"),
    ]
    return f"<w:styles {_XMLNS}>{''.join(styles)}</w:styles>"


def _text(text: str) -> str:
    return f'<w:r><w:t xml:space="preserve">{escape(text)}</w:t></w:r>'


def _page_number() -> str:
    fields = {"{n}": "PAGE", "{m}": "NUMPAGES"}
    pieces = str(t("page_of", n="\0{n}\0", m="\0{m}\0")).split("\0")
    return "".join(
        f'<w:fldSimple w:instr="{fields[p]}">{_text("1")}</w:fldSimple>' if p in fields else _text(p)
        for p in pieces
    )


def _relationships(*targets: tuple[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="{k}" Type="{_OFFICE}/{k}" Target="{target}"/>' for k, target in targets
    )
    schema = "http://schemas.openxmlformats.org/package/2006/relationships"
    return f'<Relationships xmlns="{schema}">{listed}</Relationships>'


def reference_docx(title: str, work: str, mark: str = "") -> bytes:
    section = (
        '<w:headerReference w:type="default" r:id="header"/>'
        '<w:footerReference w:type="default" r:id="footer"/>'
        '<w:pgSz w:w="11906" w:h="16838"/>'
        '<w:pgMar w:top="1531" w:right="1134" w:bottom="1304" w:left="1418" '
        'w:header="794" w:footer="680" w:gutter="0"/>'
    )
    kinds = {"document": "document.main", "styles": "styles", "header1": "header", "footer1": "footer"}
    types = "".join(
        f'<Override PartName="/word/{part}.xml" '
        f'ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.{kind}+xml"/>'
        for part, kind in kinds.items()
    )
    header = f'<w:pPr><w:pStyle w:val="Header"/></w:pPr>{_text(work)}<w:r><w:tab/></w:r>{_text(title)}'
    footer = f'<w:pPr><w:pStyle w:val="Footer"/></w:pPr>{_text(mark)}<w:r><w:tab/></w:r>{_page_number()}'
    parts = {
        "[Content_Types].xml": '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        f"{types}</Types>",
        "_rels/.rels": _relationships(("officeDocument", "word/document.xml")),
        "word/_rels/document.xml.rels": _relationships(
            ("styles", "styles.xml"), ("header", "header1.xml"), ("footer", "footer1.xml")
        ),
        "word/document.xml": f"<w:document {_XMLNS}><w:body><w:p/>"
        f"<w:sectPr>{section}</w:sectPr></w:body></w:document>",
        "word/styles.xml": _styles(),
        "word/header1.xml": f"<w:hdr {_XMLNS}><w:p>{header}</w:p></w:hdr>",
        "word/footer1.xml": f"<w:ftr {_XMLNS}><w:p>{footer}</w:p></w:ftr>",
    }
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, xml in parts.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            archive.writestr(entry, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + xml)
    return packed.getvalue()


def with_sections_closed(docx: bytes) -> bytes:
    """Does for turned pages what the filter cannot, since pandoc writes the last section after it.

    Every section gets the header and footer of that one, which is dropped if it would be a blank page.
    """
    source = zipfile.ZipFile(io.BytesIO(docx))
    body, _, last = source.read(_BODY).decode().rpartition("<w:sectPr")
    if 'w:orient="landscape"' not in body:
        return docx
    body = _RUNNING.sub("".join(_RUNNING.findall(last)), body)
    before, _, section = body.rpartition("<w:p><w:pPr><w:sectPr")
    section, _, after = section.partition("</w:pPr></w:p>")
    if not re.search(r"<w:(?:p|tbl)\b", after):
        body, last = f"{before}{after}<w:p/>", section + last.partition("</w:sectPr>")[2]
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for entry in source.infolist():
            archive.writestr(
                entry, f"{body}<w:sectPr{last}" if entry.filename == _BODY else source.read(entry)
            )
    return packed.getvalue()
