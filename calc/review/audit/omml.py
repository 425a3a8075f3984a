"""The equations of a DOCX, as LaTeX."""

import re
import zlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from calc.core.errors import InputError, Place
from calc.core.texts import Texts
from calc.review.audit.limits import FORMULAS, XML_BYTES, XML_NESTING, XML_TAGS

t = Texts("calc.review.audit")

_TEMPLATES = {
    "f": r"\frac{<num>}{<den>}",
    "sSup": "<e>^{<sup>}",
    "sSub": "<e>_{<sub>}",
    "sSubSup": "<e>_{<sub>}^{<sup>}",
    "func": " <fName> <e> ",
}
_UNKNOWN = {"nary", "acc", "bar", "sPre", "limLow", "limUpp"}
_MARKS = {"tab": "\t", "br": "\t", "noBreakHyphen": "-"}
_SYMBOLS = {"F0B4": "×", "F0D7": "·", "F0B8": "÷", "F0A3": "≤", "F0B3": "≥", "F070": "π", "F0E0": "→"}
_REMOVED = ("del", "moveFrom")
_UNREADABLE = (
    BadZipFile,
    LookupError,
    OSError,
    EOFError,
    RuntimeError,
    ValueError,
    zlib.error,
    expat.ExpatError,
)


class Paragraph(NamedTuple):
    words: str
    """With a ¶ in the place of each equation."""
    equations: list[str]
    is_heading: bool
    has_object: bool
    """An embedded object, such as an equation of MathType."""


def docx_paragraphs(path: Path) -> list[Paragraph]:
    paragraphs = []
    for paragraph in _document(path).iter("p"):
        parts = list(_parts(paragraph))
        words = "".join(_words(part) if part.tag == "r" else "¶" for part in parts)
        paragraphs.append(
            Paragraph(
                re.sub(r"([_^])\{([^{}]*)\}\1\{", r"\1{\2", words),
                [_tex(part) for part in parts if part.tag == "oMath"],
                re.match(r"(?i)heading|t[ií]?tulo", _setting(paragraph, "pPr/pStyle", "")) is not None,
                any(part.find("object") is not None for part in parts),
            )
        )
    return paragraphs


def _words(run: Element) -> str:
    text = "".join(
        _SYMBOLS.get(child.get("char", "").upper(), "\ufffd")
        if child.tag == "sym"
        else child.text or ""
        if child.tag == "t"
        else _MARKS.get(child.tag, "")
        for child in run
    )
    script = {"superscript": "^", "subscript": "_"}.get(_setting(run, "rPr/vertAlign", ""))
    return f"{script}{{{text.strip()}}}" + " " * text.endswith(" ") if script and text.strip() else text


def _parts(holder: Element) -> Iterator[Element]:
    """Its runs and equations, also inside links, content controls and tracked insertions."""
    for child in holder:
        if child.tag in ("r", "oMath"):
            yield child
        elif child.tag not in (*_REMOVED, "p", "pPr"):
            yield from _parts(child)


def _document(path: Path) -> Element:
    place = Place(str(path))
    try:
        with ZipFile(path) as archive:
            entry = archive.getinfo("word/document.xml")
            if entry.compress_type not in (ZIP_STORED, ZIP_DEFLATED):
                raise InputError(t("not_docx"), place)
            if entry.file_size > XML_BYTES:
                raise InputError(t("too_large", megabytes=XML_BYTES // 10**6), place)
            with archive.open(entry) as stream:
                xml = stream.read(XML_BYTES)  # bounded, because the header may lie
        _refuse_too_large(xml, place)
        return _tree(xml)
    except InputError:
        raise
    except _UNREADABLE:
        raise InputError(t("not_docx"), place) from None


def _refuse_too_large(xml: bytes, place: Place) -> None:
    """A pass of its own, which takes a fraction of the time that building the tree would."""
    if xml.count(b"<") > XML_TAGS:
        raise InputError(t("too_many_tags", count=XML_TAGS), place)
    if xml.count(b"</m:oMath>") > FORMULAS:
        raise InputError(t("too_many_formulas", count=FORMULAS), place)
    parser, opened = expat.ParserCreate(), []

    def start(name: str, _: object) -> None:
        opened.append(name)
        if len(opened) > XML_NESTING:
            raise InputError(t("too_deep", levels=XML_NESTING), place)

    def refuse(*_: object) -> None:
        raise InputError(t("not_docx"), place)

    parser.StartElementHandler, parser.EndElementHandler = start, opened.remove
    parser.StartDoctypeDeclHandler = refuse  # Word writes none, and entities expand without bound
    parser.Parse(xml, True)


def _tree(xml: bytes) -> Element:
    """Without the prefixes of its names."""
    builder, parser = TreeBuilder(), expat.ParserCreate()
    local = cache(lambda name: name.rpartition(":")[2])

    def start(name: str, attributes: dict[str, str]) -> None:
        builder.start(local(name), attributes and {local(key): text for key, text in attributes.items()})

    parser.StartElementHandler, parser.EndElementHandler = start, lambda name: builder.end(local(name))
    parser.CharacterDataHandler = builder.data
    parser.Parse(xml, True)
    return builder.close()


def _setting(node: Element, path: str, default: str) -> str:
    found = node.find(path)
    return default if found is None else found.get("val", "on")


def _escaped(text: str) -> str:
    return text.replace("{", "(").replace("}", ")")


def _run(node: Element) -> tuple[str, bool]:
    upright = node.find("rPr/nor") is not None or _setting(node, "rPr/sty", "") == "p"
    return _escaped("".join(text.text or "" for text in node.findall("t"))), upright


def _tex(node: Element | None) -> str:
    if node is None or node.tag in _REMOVED or node.tag.endswith("Pr"):
        return ""
    if node.tag in _TEMPLATES:
        return re.sub(r"<(\w+)>", lambda part: _tex(node.find(part[1])), _TEMPLATES[node.tag])
    if node.tag == "rad":
        degree = _tex(node.find("deg"))
        return rf"\sqrt{f'[{degree}]' if degree.strip() else ''}{{{_tex(node.find('e'))}}}"
    if node.tag == "d":
        left, right = _setting(node, "dPr/begChr", "("), _setting(node, "dPr/endChr", ")")
        inner = ";".join(map(_tex, node.findall("e")))
        return _escaped(left) + inner + (_escaped(right) or (")" if left else ""))
    if node.tag in ("m", "eqArr"):
        return r" \\ ".join(map(_tex, node.findall("mr" if node.tag == "m" else "e")))
    if node.tag == "mr":
        return " & ".join(map(_tex, node.findall("e")))
    # Word splits a number or a name among runs at will, so runs of one style are joined.
    pieces: list[tuple[list[str], bool]] = []
    for child in node:
        text, upright = _run(child) if child.tag == "r" else (_tex(child), False)
        upright = upright and any(letter.isalpha() for letter in text)
        if upright and pieces and pieces[-1][1]:
            pieces[-1][0].append(text)
        else:
            pieces.append(([text], upright))
    body = "".join(rf"\text{{{''.join(texts)}}}" if upright else texts[0] for texts, upright in pieces)
    return rf"\unknown{{{body}}}" if node.tag in _UNKNOWN else body
