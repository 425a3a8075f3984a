"""A column's section, and where its bars and links lie."""

from __future__ import annotations

from math import ceil
from typing import Any

import numpy as np

from calc.analysis import concrete
from calc.catalog import rebar
from calc.core.errors import InputError
from calc.core.functions import constant, pi, sqrt
from calc.core.kinds import Count, Length, Positive
from calc.core.solved import solved
from calc.core.texts import Texts, Words
from calc.core.values import Value, define, given

t = Texts("calc.elements.concrete_columns")


class Layout:
    """Bars are symmetric about both axes, with the thickest at the corners. Bending about y works `h`."""

    def __init__(
        self, width: Any, depth: Any, diameter: Any, bars: Any, links: Any, per_width: Any, cover: Value
    ) -> None:
        self.round = diameter is not None
        if (width is None, depth is None) != (self.round, self.round):
            raise InputError(t("needs_shape"))
        if self.round:
            self.b = self.h = rebar.read_diameter("D", diameter, t("diameter"))
            self.area = define("A_c", pi * self.h**2 / 4, "cm2", t("area"))
        else:
            self.b = given("b", width, t("width"), kind=Positive[Length])
            self.h = given("h", depth, t("depth"), kind=Positive[Length])
            self.area = define("A_c", self.b * self.h, "cm2", t("area"))
        self.depths = {"y": self.h, "z": self.b}
        self.cover = cover
        self._read_bars(bars, links)
        self.inset = cover.si + self.link.si + self.thickest.si / 2
        self.reach = np.array([self.b.si, self.h.si]) / 2 - self.inset
        if self.reach.min() <= 0:
            raise InputError(t("no_room"))
        self.inputs = [self.b, self.h, cover, self.link, self.thickest, self.steel]
        self.counts: tuple[int, ...] = ()
        """Bars along the width and along the depth, corners included."""
        self.points = self._ring(per_width) if self.round else self._rows(per_width)
        self.areas = np.pi * self.diameters**2 / 4
        self.outline = concrete.circle(self.h.si) if self.round else concrete.rectangle(self.b.si, self.h.si)

    def _read_bars(self, bars: Any, links: Any) -> None:
        self.bars, self.links = rebar.read_bars(bars), rebar.read_links(links)
        if self.bars.spacing is not None:
            raise InputError(t("bad_ring" if self.round else "bad_rows"))
        if self.links.legs < 2:
            raise InputError(t("open_links"))
        self.title, self.legs = f"{self.bars}, {self.links}", self.links.legs
        self.diameters = np.array(self.bars.diameters) / 1000
        self.steel = self.bars.area()
        if self.bars.largest == self.bars.smallest:
            self.thickest = self.thinnest = given("phi", self.bars.phi, t("bar"))
        else:
            self.thickest = given("phi_max", self.bars.phi, t("thickest"))
            self.thinnest = given("phi_min", constant(self.bars.smallest, "mm"), t("thinnest"))
        self.link = given("phi_t", self.links.phi, t("link"))
        self.spacing = given("s_t", self.links.s, t("spacing"))

    def _ring(self, per_width: Any) -> concrete.section.Array:
        count = len(self.diameters)
        if count < 3 or np.ptp(self.diameters) or per_width is not None:
            raise InputError(t("bad_ring"))
        angles = 2 * np.pi * np.arange(count) / count
        self.pitches = [float(2 * self.reach[0] * np.sin(np.pi / count))]
        return np.asarray(np.column_stack([np.sin(angles), np.cos(angles)]) * self.reach)

    def _rows(self, per_width: Any) -> concrete.section.Array:
        pairs, odd = divmod(len(self.diameters) - 4, 2)
        if pairs < 0 or odd or np.ptp(self.diameters[:4]) or (pairs and np.ptp(self.diameters[4:])):
            raise InputError(t("bad_rows"))
        if per_width is None:
            inner = min(range(pairs, -1, -1), key=lambda n: max(self.reach / (n + 1, pairs - n + 1)))
        else:
            self.inputs.append(given("n_b", per_width, t("per_width"), kind=Count))
            inner = int(self.inputs[-1].si) - 2
            if not 0 <= inner <= pairs:
                raise InputError(t("bad_per_width", most=pairs + 2))
        self.counts = (inner + 2, pairs - inner + 2)
        self.pitches = [float(2 * r / (n - 1)) for r, n in zip(self.reach, self.counts, strict=True)]
        ys, zs = (np.linspace(-1, 1, count)[1:-1] for count in self.counts)
        corners = [(y, z) for y in (-1, 1) for z in (-1, 1)]
        sides = [(y, z) for y in ys for z in (-1, 1)] + [(y, z) for y in (-1, 1) for z in zs]
        return np.asarray(np.array(corners + sides) * self.reach)

    def held(self, count: int) -> list[int]:
        """Which of a face's bars a leg of the links holds."""
        return sorted({round(at) for at in np.linspace(0, count - 1, min(self.legs, count)).tolist()})

    def unheld(self) -> list[tuple[int, float]]:
        """For each face, the most bars in a row that no leg holds, and how far one is from a held bar."""
        if self.round:
            return []
        runs = [int(np.diff(self.held(count)).max()) - 1 for count in self.counts]
        return [(run, ceil(run / 2) * pitch) for run, pitch in zip(runs, self.pitches, strict=True)]

    def levels(self, axis: str) -> concrete.section.Array:
        """Of the bars, from the axis of bending."""
        return self.points[:, "zy".index(axis)]

    def face_area(self, axis: str) -> float:
        return float(self.areas[self.levels(axis) > self.levels(axis).max() - 1e-9].sum())

    def measured(self, symbol: str, si: float, unit: str, description: Words) -> Value:
        return solved(symbol, si, unit, description, self.inputs, source=t("from_layout"))

    def gyration(self, axis: str) -> Value:
        radius = self.h / 4 if self.round else self.depths[axis] / sqrt(12)
        return define(f"i_{axis}", radius, "mm", t("gyration"))

    def steel_gyration(self, axis: str) -> Value:
        radius = np.sqrt(np.average(self.levels(axis) ** 2, weights=self.areas))
        return self.measured(f"i_s,{axis}", radius, "mm", t("steel_gyration"))
