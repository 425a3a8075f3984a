"""The cross-section of a roof. In plan, x crosses the width from the left and y runs from the front."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from calc.codes.cte_se_ae.slopes import read_slope
from calc.codes.cte_se_ae.wind.zones import Layout, Outline, within
from calc.core.data import choice
from calc.core.element import Element
from calc.core.errors import InputError, RangeError
from calc.core.functions import atan, constant, cos, sqrt, tan, total
from calc.core.kinds import Count, Length, Positive
from calc.core.values import Value, define, given
from calc.elements.wind.site import t

_ROOFS = {"plana": "flat", "un agua": "monopitch", "dos aguas": "duopitch", "cuatro aguas": "hipped"}
_ROOFS |= {"curva": "curved"} | {f"a {word}": name for word, name in _ROOFS.items() if " " in word}
_ROOFS |= {name: name for name in _ROOFS.values()}
_MOST_CHORDS = 60


@dataclass(frozen=True, eq=False)
class Slope:
    """A straight stretch of roof between two x. Mirrored stretches share their pitch."""

    start: float
    end: float
    pitch: Value

    def along(self, x: float) -> float:
        return (x - self.start) / math.cos(self.pitch.si)


class Shape:
    def __init__(
        self,
        element: Element,
        roof: Any,
        width: Any,
        length: Any,
        height: Any,
        pitch: Any,
        rise: Any,
        chords: Any,
    ) -> None:
        self.roof = choice(roof, _ROOFS, t("roof_type"))
        self.width = given("B", width, t("width"), kind=Positive[Length])
        self.length = given("L_y", length, t("length"), kind=Positive[Length])
        self.eaves = given("h_a", height, t("eaves"), kind=Positive[Length])
        self.inputs = [self.width, self.length, self.eaves]
        wanted = {"flat": (False, False), "curved": (False, True)}.get(self.roof, (True, False))
        if (pitch is not None, rise is not None) != wanted:
            raise InputError(t("roof_arguments"))
        if self.roof == "curved":
            self._arc(element, rise, chords)
        else:
            self._planes(element, pitch)
        self.inputs.append(self.top)
        element.work_out(self.top)

    def _planes(self, element: Element, pitch: Any) -> None:
        width = self.width.si
        if self.roof == "flat":
            with element.tabulated():
                alpha = given("alpha", constant(0, "°"), t("pitch"))
        else:
            alpha = read_slope("alpha", pitch, t("pitch"), signed=True)
        if abs(alpha.si) >= math.pi / 2 or (alpha.si < 0 and self.roof != "duopitch"):
            raise RangeError(t("bad_pitch", pitch=alpha))
        if self.roof == "hipped" and self.length.si < width:
            raise InputError(t("hipped_length"))
        single = self.roof in ("flat", "monopitch")
        self.slopes = [
            Slope(a, b, alpha) for a, b in pairwise((0, width) if single else (0, width / 2, width))
        ]
        climb = self.width * tan(alpha) if single else self.width / 2 * tan(alpha)
        if self.eaves.si + climb.si <= 0:
            raise RangeError(t("bad_pitch", pitch=alpha))
        self.top = define("h", self.eaves + climb if alpha.si > 0 else self.eaves, "m", t("top"))
        self.girth = self.width / cos(alpha) if alpha.si else self.width.as_expr()
        mean = (self.eaves + self.top) / 2 if alpha.si > 0 else self.eaves + climb / 2
        self.gable = self.width * (mean if alpha.si else self.eaves)

    def _arc(self, element: Element, rise: Any, chords: Any) -> None:
        """A circular arc, as chords of equal length in plan."""
        f = given("f", rise, t("rise"), kind=Positive[Length])
        n = given("n", chords, t("chords"), kind=Count)
        count = int(n.si)
        if count % 2 or not 2 <= count <= _MOST_CHORDS or f.si > self.width.si / 2:
            raise RangeError(t("bad_arc", most=_MOST_CHORDS))
        self.top = define("h", self.eaves + f, "m", t("top"))
        radius = define("R", self.width**2 / (8 * f) + f / 2, "m", t("radius"))
        step = define("a", self.width / n, "m", t("chord_step"))
        element.work_out(radius, step)
        with element.tabulated():
            squares = [radius**2 - (i * step) ** 2 for i in range(count // 2, 0, -1)]
            # At the springing of a half circle, rounding may leave the square below zero.
            levels = [
                define(f"z_{i}", sqrt(square if square.si >= 0 else abs(square)), "m", t("arc_level", n=i))
                for i, square in enumerate(squares)
            ]
            half = [
                define(f"alpha_{i}", atan((high - low) / step), "°", t("chord_pitch", n=i))
                for i, (low, high) in enumerate(pairwise([*levels, radius]), 1)
            ]
            self.girth = define("l_d", 2 * step * total(1 / cos(alpha) for alpha in half), "m", t("girth"))
        element.work_out(half[0])
        element.say(t("by_chords", girth=self.girth))
        self.slopes = [Slope(i * step.si, (i + 1) * step.si, a) for i, a in enumerate(half + half[::-1])]
        self.gable = self.width * (self.eaves + 2 * f / 3) + f**3 / (2 * self.width)  # a circular segment
        self.inputs.append(n)

    @property
    def pitches(self) -> list[Value]:
        return list({id(slope.pitch): slope.pitch for slope in self.slopes}.values())

    def post_heights(self) -> tuple[float, float]:
        return self.eaves.si, self.top.si if self.roof == "monopitch" else self.eaves.si

    def in_plan(self, layout: Layout, direction: int) -> Layout:
        """From the wind's axes. At 0° it blows from the left, and at 90° from the front."""
        w, length = self.width.si, self.length.si

        def turned(u: float, v: float) -> tuple[float, float]:
            return {0: (u, v), 180: (w - u, v), 90: (v, u), 270: (v, length - u)}[direction]

        return [(zone, tuple(turned(*point) for point in outline)) for zone, outline in layout]

    def by_slope(self, plan: Layout) -> Iterator[tuple[str, Outline, Slope]]:
        for slope in self.slopes:
            for zone, outline in plan:
                if part := within(outline, slope.start, slope.end, 0, self.length.si):
                    yield zone, part, slope
