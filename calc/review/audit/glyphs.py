"""What a page of a PDF draws: its characters and its horizontal rules, each with its position.

The text that pypdf extracts loses the positions, and with them every exponent and fraction.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from fontTools.agl import toUnicode  # type: ignore[import-untyped]
from pypdf import PageObject
from pypdf.generic import ArrayObject, ContentStream, DictionaryObject, StreamObject

UNKNOWN = "\ufffd"
Matrix = tuple[float, ...]
_IDENTITY = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
_FORM_NESTING = 4
_THICKEST_RULE = 1.5
_SYMBOL = str.maketrans(
    "abcdefghjklmnpqrstuwxyzDFSW\xb4\xd7\xb8\xa3\xb3\xbb\xd6\xae\xde\xe0\xb7",
    "αβχδεφγηϕκλμνπθρστυωξψζΔΦΣΩ×·÷≤≥≈√→→→·",
)


class Glyph(NamedTuple):
    text: str
    left: float
    right: float
    y: float
    size: float


class Rule(NamedTuple):
    left: float
    right: float
    y: float


@dataclass(slots=True)
class Drawn:
    glyphs: list[Glyph] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    images: int = 0
    recognised: bool = False
    """Its text is invisible: OCR laid over a scan."""


def _entry(holder: object, key: str) -> object:
    return holder[key] if isinstance(holder, DictionaryObject) and key in holder else None


def _items(array: object) -> list[object]:
    return [item.get_object() for item in array] if isinstance(array, ArrayObject) else []


def _number(item: object, default: float = 0.0) -> float:
    return float(item) if isinstance(item, int | float) else default


def _times(m: Sequence[float], n: Sequence[float]) -> Matrix:
    rows = [(m[i] * n[0] + m[i + 1] * n[2], m[i] * n[1] + m[i + 1] * n[3]) for i in (0, 2, 4)]
    return (*rows[0], *rows[1], rows[2][0] + n[4], rows[2][1] + n[5])


def _moved(x: float, y: float, matrix: Matrix) -> Matrix:
    return _times((1, 0, 0, 1, x, y), matrix)


def _unicode_map(source: str) -> Iterator[tuple[int, str]]:
    def text(digits: str) -> str:
        return bytes.fromhex(digits.zfill(4)).decode("utf-16-be", "replace")

    for block in re.findall(r"beginbfchar(.*?)endbfchar", source, re.S):
        yield from ((int(code, 16), text(to)) for code, to in re.findall(r"<(\w+)>\s*<(\w+)>", block))
    for block in re.findall(r"beginbfrange(.*?)endbfrange", source, re.S):
        for low, high, start, listed in re.findall(r"<(\w+)>\s*<(\w+)>\s*(?:<(\w+)>|\[([^\]]*)\])", block):
            codes = range(int(low, 16), min(int(high, 16), 0xFFFF) + 1)
            if start:
                yield from ((c, text(f"{int(start, 16) + i:0{len(start)}x}")) for i, c in enumerate(codes))
            else:
                yield from zip(codes, map(text, re.findall(r"<(\w+)>", listed)), strict=False)


class _Font:
    def __init__(self, font: object) -> None:
        self.is_wide = _entry(font, "/Subtype") == "/Type0"
        self.texts: dict[int, str] = {}
        self.widths: dict[int, float] = {}
        self.usual = 500.0
        if self.is_wide:
            self._read_composite(_items(_entry(font, "/DescendantFonts"))[0])
        else:
            self._read_simple(font)
        if isinstance(mapped := _entry(font, "/ToUnicode"), StreamObject):
            self.texts.update(_unicode_map(mapped.get_data().decode("latin-1")))

    def _read_composite(self, font: object) -> None:
        self.usual, rest = _number(_entry(font, "/DW"), 1000), iter(_items(_entry(font, "/W")))
        for first, second in zip(rest, rest, strict=False):
            start = int(_number(first))
            if isinstance(second, ArrayObject):
                self.widths.update(enumerate(map(_number, _items(second)), start))
            else:
                codes = range(start, min(int(_number(second)), 0xFFFF) + 1)
                self.widths.update(dict.fromkeys(codes, _number(next(rest, None))))

    def _read_simple(self, font: object) -> None:
        first, encoding = int(_number(_entry(font, "/FirstChar"))), _entry(font, "/Encoding")
        scale = 1000 * _number(next(iter(_items(_entry(font, "/FontMatrix"))), None), 0.001)
        self.widths.update(enumerate((scale * _number(w) for w in _items(_entry(font, "/Widths"))), first))
        page = (
            "mac_roman" if "/MacRomanEncoding" in (encoding, _entry(encoding, "/BaseEncoding")) else "cp1252"
        )
        letters = bytes(range(32, 256)).decode(page, "replace")
        is_symbol = re.search(r"[/+]Symbol", str(_entry(font, "/BaseFont")))
        self.texts.update(enumerate(letters.translate(_SYMBOL) if is_symbol else letters, 32))
        code = 0
        for item in _items(_entry(encoding, "/Differences")):
            if isinstance(item, int):
                code = item
            else:
                self.texts[code] = toUnicode(re.sub(r"^/|[bB]igg?$", "", str(item))) or UNKNOWN
                code += 1

    def read(self, raw: bytes) -> Iterator[tuple[str, float]]:
        step = 1 + self.is_wide
        for code in (int.from_bytes(raw[at : at + step]) for at in range(0, len(raw), step)):
            text = self.texts.get(code, UNKNOWN)
            if len(text) == 1 and "\uf020" <= text <= "\uf0ff":  # where Word keeps the Symbol font
                text = chr(ord(text) - 0xF000).translate(_SYMBOL)
            yield text, self.widths.get(code, self.usual) / 1000


@dataclass(slots=True)
class _State:
    matrix: Matrix
    font: _Font | None = None
    size: float = 0.0
    settings: dict[bytes, float] = field(default_factory=dict)


class Painter:
    """Follows the operators of each page of one document."""

    def __init__(self) -> None:
        self._fonts: dict[int, tuple[object, _Font]] = {}
        self._drawn = Drawn()

    def paint(self, page: PageObject) -> Drawn:
        self._drawn = Drawn()
        turns = {90: (0, -1, 1, 0, 0, 0), 180: (-1, 0, 0, -1, 0, 0), 270: (0, 1, -1, 0, 0, 0)}
        if isinstance(stream := _entry(page, "/Contents"), StreamObject | ArrayObject):
            contents = ContentStream(stream, page.pdf, "bytes")
            self._run(contents, _entry(page, "/Resources"), _State(turns.get(page.rotation, _IDENTITY)), 0)
        return self._drawn

    def _font(self, font: object) -> _Font:
        if id(font) not in self._fonts:
            self._fonts[id(font)] = font, _Font(font)
        return self._fonts[id(font)][1]

    def _run(self, contents: ContentStream, resources: object, state: _State, depth: int) -> None:
        saved: list[_State] = []
        path: list[Matrix] = []
        line: Matrix = _IDENTITY
        pen = line
        for operands, name in contents.operations:
            figures = [_number(operand) for operand in operands]
            if name == b"q":
                saved.append(replace(state))
            elif name == b"Q" and saved:
                state = saved.pop()
            elif name == b"cm":
                state.matrix = _times(figures, state.matrix)
            elif name == b"Tf":
                state.font, state.size = (
                    self._font(_entry(_entry(resources, "/Font"), operands[0])),
                    figures[1],
                )
            elif name in (b"Tc", b"Tw", b"Tz", b"TL", b"Ts", b"Tr"):
                state.settings = state.settings | {name: figures[0]}
            elif name in (b"BT", b"Tm"):
                pen = line = tuple(figures) or _IDENTITY
            elif name in (b"Td", b"TD"):
                pen = line = _moved(figures[0], figures[1], line)
                if name == b"TD":
                    state.settings = state.settings | {b"TL": -figures[1]}
            elif name in (b"T*", b"'", b'"'):
                line = _moved(0, -state.settings.get(b"TL", 0), line)
                pen = self._show(operands[-1:], line, state)
            elif name in (b"Tj", b"TJ"):
                pen = self._show(operands[0] if name == b"TJ" else operands, pen, state)
            elif name in (b"m", b"l", b"c"):
                path.append(_moved(figures[-2], figures[-1], state.matrix))
            elif name == b"re":
                x, y, width, height = figures
                path += [_moved(x, y, state.matrix), _moved(x + width, y + height, state.matrix)]
            elif name in (b"S", b"s", b"f", b"F", b"f*", b"B", b"B*", b"b", b"b*", b"n"):
                xs, ys = [point[4] for point in path], [point[5] for point in path]
                if path and name != b"n" and max(ys) - min(ys) < _THICKEST_RULE < max(xs) - min(xs):
                    self._drawn.rules.append(Rule(min(xs), max(xs), (min(ys) + max(ys)) / 2))
                path = []
            elif name in (b"Do", b"INLINE IMAGE"):
                form = _entry(_entry(resources, "/XObject"), operands[0]) if name == b"Do" else None
                if _entry(form, "/Subtype") != "/Form":
                    self._drawn.images += 1
                elif depth < _FORM_NESTING:
                    matrix = _times(
                        [*map(_number, _items(_entry(form, "/Matrix")))] or _IDENTITY, state.matrix
                    )
                    own = _entry(form, "/Resources") or resources
                    self._run(
                        ContentStream(form, contents.pdf, "bytes"),
                        own,
                        replace(state, matrix=matrix),
                        depth + 1,
                    )

    def _show(self, parts: Sequence[object], pen: Matrix, state: _State) -> Matrix:
        settings, (a, b, _, d, x, y) = state.settings, _times(pen, state.matrix)
        stretch, advance, y = settings.get(b"Tz", 100) / 100, 0.0, y + d * settings.get(b"Ts", 0)
        self._drawn.recognised |= settings.get(b"Tr") == 3
        for raw in parts:
            if not isinstance(raw, bytes) or state.font is None:
                advance -= _number(raw) / 1000 * state.size * stretch
                continue
            for text, width in state.font.read(raw):
                left, right = x + a * advance, x + a * (advance + width * state.size * stretch)
                if abs(b) < 0.05 * abs(a):  # not a watermark, nor the label of an axis
                    self._drawn.glyphs.append(Glyph(text, left, right, y, abs(d * state.size)))
                spacing = settings.get(b"Tc", 0) + (settings.get(b"Tw", 0) if text == " " else 0)
                advance += (width * state.size + spacing) * stretch
        return _moved(advance, 0, pen)
