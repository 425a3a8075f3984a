"""A drawing as SVG, in millimetres of paper."""

import math
import re
from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from calc.core.drawing import (
    Arrow,
    Caption,
    Circle,
    DimensionLine,
    Drawing,
    Label,
    Line,
    Panel,
    Point,
    Polygon,
    Shape,
    Side,
    Style,
    Support,
)
from calc.core.expr import Leaf
from calc.core.texts import Symbol, Text, plain
from calc.core.values import Value
from calc.present.numbers import quantity_text
from calc.present.symbols import split_symbol

PAGE_WIDTH = 160.0
_GAP = 9.0
_FONT = 3.1
_FAMILY = "Libertinus Serif, Cambria, Times New Roman, serif"
_INK, _BLUE, _RUST = "#1c2530", "#1f4e79", "#9a4a12"
_STYLES: dict[Style, tuple[str, float, str]] = {  # stroke, its width, and the fill of a closed shape
    "member": (_INK, 0.7, "none"),
    "outline": (_INK, 0.28, "#ffffff"),
    "thin": ("#56616d", 0.15, "none"),
    "axis": ("#56616d", 0.15, "none"),
    "solid": (_INK, 0.22, "#8d9aa8"),
    "shade": (_INK, 0.22, "#e6eaee"),
    "load": (_RUST, 0.22, "none"),
    "diagram": (_BLUE, 0.32, "#d9e6f2"),
    "weld": (_INK, 0.1, _INK),
}


def drawing_svg(drawing: Drawing) -> tuple[str, float]:
    """The SVG, and the width in millimetres at which to print it."""
    rows: list[list[_Sheet]] = [[]]
    for sheet in map(_Sheet, drawing.panels):
        if rows[-1] and _row_width([*rows[-1], sheet]) > PAGE_WIDTH * 1.08:
            rows.append([])
        rows[-1].append(sheet)
    width = max(map(_row_width, rows)) + 2
    groups, y = [], 1.0
    for row in rows:
        x = (width - _row_width(row)) / 2
        # Panels of a row share their datum line, so that a member and its diagram stay level.
        above, below = max(-sheet.top for sheet in row), max(sheet.bottom for sheet in row)
        for sheet in row:
            shift = f"translate({_mm(x - sheet.left)} {_mm(y + above)})"
            groups.append(f'<g transform="{shift}">{sheet.markup(below)}</g>')
            x += sheet.width + _GAP
        y += above + below + (6 if any(sheet.panel.title for sheet in row) else 0) + 4
    height = y - 3
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.1f}mm" height="{height:.1f}mm" '
        f'viewBox="0 0 {width:.1f} {height:.1f}" font-family="{_FAMILY}" '
        f'font-size="{_FONT}" stroke-linejoin="round">{"".join(groups)}</svg>'
    ), min(width, PAGE_WIDTH)


def _row_width(row: Sequence["_Sheet"]) -> float:
    return sum(sheet.width for sheet in row) + _GAP * (len(row) - 1)


def _points(shape: Shape) -> Sequence[Point]:
    match shape:
        case Line() | Polygon():
            return shape.points
        case Circle(centre=(x, y), radius=r):
            return ((x - r, y - r), (x + r, y + r))
        case Arrow():
            return (shape.tail, shape.head)
        case DimensionLine():
            return (shape.start, shape.end)
    return (shape.at,)


def _caption(text: Caption) -> tuple[str, float]:
    """Markup for a text element, and its width."""
    if isinstance(text, Text) and (symbols := _symbols(text)):
        # Each symbol inside a sentence takes its subscript too.
        pieces = re.split(
            f"({'|'.join(map(re.escape, sorted(symbols, key=len, reverse=True)))})", _plain(text)
        )
        parts = [_caption(Symbol(piece) if i % 2 else piece) for i, piece in enumerate(pieces)]
        # A tspan with no text does not move the baseline back.
        markup = "".join(part.replace('"></tspan>', '">\u200b</tspan>') for part, _ in parts)
        return markup, sum(width for _, width in parts)
    tail = quantity_text(text) if isinstance(text, Leaf) else "" if isinstance(text, Symbol) else _plain(text)
    if not isinstance(text, Value | Symbol):
        return escape(tail), 0.5 * _FONT * len(tail)
    base, below, above, barred = split_symbol(text.symbol if isinstance(text, Value) else text.name)
    tail = f"\u00a0=\u00a0{tail}" if tail else ""
    markup = f'<tspan font-style="italic">{escape(base)}{"&#772;" * barred}</tspan>'
    if below:
        markup += f'<tspan dy="0.7" font-size="{0.72 * _FONT:.1f}">{escape(below)}</tspan>'
    markup += f'<tspan dy="{-0.7 if below else 0}">{escape(above.replace("2", "²") + tail)}</tspan>'
    return markup, 0.5 * _FONT * (len(base + above + tail) + 0.75 * len(below))


def _symbols(text: object) -> list[str]:
    """Those with a subscript, anywhere in a text."""
    if isinstance(text, Symbol):
        return [text.name] if "_" in text.name else []
    parts = text.params.values() if isinstance(text, Text) else text if isinstance(text, list | tuple) else ()
    return [name for part in parts for name in _symbols(part)]


def _plain(text: object) -> str:
    if isinstance(text, Text):
        return text.render(str, _plain)
    return quantity_text(text) if isinstance(text, Leaf) else plain(text)


class _Sheet:
    """One panel on paper: y runs downwards, and the origin is the middle of its shapes."""

    def __init__(self, panel: Panel) -> None:
        self.panel = panel
        xs, ys = zip(*(point for shape in panel.shapes for point in _points(shape)), strict=True)
        spans = ((panel.width, max(xs) - min(xs)), (panel.height, max(ys) - min(ys)))
        self.scale = min((room / span for room, span in spans if span), default=1.0)
        self.middle = ((max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2)
        self.parts: list[str] = []
        self.right = _caption(panel.title)[1] / 2
        self.left, self.top, self.bottom = -self.right, 0.0, 0.0
        for shape in sorted(panel.shapes, key=lambda shape: isinstance(shape, Label)):
            self._draw(shape)

    @property
    def width(self) -> float:
        return self.right - self.left

    def markup(self, foot: float) -> str:
        title = f'<text y="{_mm(foot + 5)}" text-anchor="middle" font-style="italic" fill="#56616d">'
        return "".join(self.parts) + (
            f"{title}{_caption(self.panel.title)[0]}</text>" if self.panel.title else ""
        )

    def _paper(self, point: Point) -> complex:
        return complex(point[0] - self.middle[0], self.middle[1] - point[1]) * self.scale

    def _cover(self, points: Iterable[complex]) -> None:
        for p in points:
            self.left, self.right = min(self.left, p.real), max(self.right, p.real)
            self.top, self.bottom = min(self.top, p.imag), max(self.bottom, p.imag)

    def _draw(self, shape: Shape) -> None:
        points = [self._paper(point) for point in _points(shape)]
        match shape:
            case Line():
                self._path([points], shape.style)
            case Polygon():
                holes = [[self._paper(point) for point in hole] for hole in shape.holes]
                self._path([points, *holes], shape.style, _STYLES[shape.style][2])
            case Circle():
                self._circle(self._paper(shape.centre), shape.radius * self.scale, shape.style)
            case Arrow():
                self._arrow(points[0], points[1], shape.style)
            case Label():
                self._text(points[0], shape.text, shape.side, _STYLES[shape.style][0])
            case DimensionLine():
                self._dimension(points[0], points[1], shape)
            case Support():
                self._support(points[0], shape)

    def _path(self, rings: Sequence[Sequence[complex]], style: Style, fill: str | None = None) -> None:
        stroke, weight, _ = _STYLES[style]
        outline = ""
        for ring in rings:
            self._cover(ring)
            outline += "M" + "L".join(f"{_mm(p.real)} {_mm(p.imag)}" for p in ring) + ("Z" if fill else "")
        dashes = ' stroke-dasharray="3 .8 .5 .8"' if style == "axis" else ""
        self.parts.append(
            f'<path d="{outline}" fill="{fill or "none"}" fill-rule="evenodd" '
            f'stroke="{stroke}" stroke-width="{weight}"{dashes}/>'
        )

    def _circle(self, centre: complex, radius: float, style: Style) -> None:
        stroke, weight, fill = _STYLES[style]
        self._cover((centre - radius * (1 + 1j), centre + radius * (1 + 1j)))
        self.parts.append(
            f'<circle cx="{_mm(centre.real)}" cy="{_mm(centre.imag)}" r="{_mm(radius)}" '
            f'fill="{fill}" stroke="{stroke}" stroke-width="{weight}"/>'
        )

    def _arrow(self, tail: complex, head: complex, style: Style) -> None:
        if abs(head - tail) > 0.5:
            along = (head - tail) / abs(head - tail) * min(1.7, abs(head - tail))
            self._path([(tail, head - along)], style)
            self._path(
                [(head, head - along * (1 + 0.27j), head - along * (1 - 0.27j))], style, _STYLES[style][0]
            )

    def _text(self, at: complex, text: Caption, side: Side, colour: str, turn: float = 0.0) -> None:
        markup, width = _caption(text)
        dx, dy, anchor = {
            "above": (0.0, -1.3, "middle"),
            "below": (0.0, 3.5, "middle"),
            "left": (-1.3, 1.0, "end"),
            "right": (1.3, 1.0, "start"),
            "centre": (0.0, 1.0, "middle"),
        }[side]
        start = dx - {"start": 0.0, "middle": width / 2, "end": width}[anchor]
        spin = complex(math.cos(turn), math.sin(turn))
        self._cover(at + complex(x, y) * spin for x in (start, start + width) for y in (dy - 2.6, dy + 1))
        self.parts.append(
            f'<text transform="translate({_mm(at.real)} {_mm(at.imag)}) rotate({math.degrees(turn):.1f})" '
            f'x="{dx}" y="{dy}" text-anchor="{anchor}" fill="{colour}">{markup}</text>'
        )

    def _dimension(self, start: complex, end: complex, shape: DimensionLine) -> None:
        if abs(end - start) < 1e-6:
            return
        along = (end - start) / abs(end - start)
        outwards = along * -1j * math.copysign(1, shape.offset)
        a, b = (point + outwards * abs(shape.offset) for point in (start, end))
        ticks = [(p - along * (0.7 - 0.7j), p + along * (0.7 - 0.7j)) for p in (a, b)]
        reach = min(3.0, abs(shape.offset))
        self._path([(a - along, b + along), *((p - outwards * reach, p + outwards) for p in (a, b))], "thin")
        self._path(ticks, "outline")
        reading = along if along.real > 1e-6 or (abs(along.real) <= 1e-6 and along.imag < 0) else -along
        side: Side = "above" if (outwards / reading).imag < 0 else "below"
        self._text((a + b) / 2, shape.text, side, _INK, math.atan2(reading.imag, reading.real))

    def _support(self, at: complex, shape: Support) -> None:
        spin = complex(math.cos(math.radians(shape.angle)), -math.sin(math.radians(shape.angle)))
        ground = {"fixed": 0.0, "pinned": 3.2, "roller": 4.1, "spring": 4.8, "hinge": None}[shape.kind]
        if shape.kind in ("pinned", "roller"):
            self._path([[at + p * spin for p in (0, -1.9 + 3.2j, 1.9 + 3.2j)]], "outline", "#ffffff")
        if shape.kind == "spring":
            coils = (0, 0.8j, 1.2 + 1.2j, -1.2 + 2j, 1.2 + 2.8j, -1.2 + 3.6j, 4j, 4.8j)
            self._path([[at + p * spin for p in coils]], "outline")
        if ground is not None:
            level = at + ground * 1j * spin
            self._path([(level - 3.2 * spin, level + 3.2 * spin)], "outline")
            self._path([(level + x * spin, level + (x - 1 + 1.2j) * spin) for x in range(-2, 4)], "thin")
        if shape.kind in ("pinned", "roller", "hinge"):
            self._circle(at, 0.65, "outline")


def _mm(length: float) -> str:
    """Float noise neither decides a half nor signs a zero, so that every processor writes the same."""
    return f"{round(round(float(length), 6), 2) + 0.0:.2f}"
