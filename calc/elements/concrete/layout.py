"""Where the bars go in a section, and the effective depths that follow."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from calc.analysis.forces import Forces
from calc.catalog.rebar import Bars, Links
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, total
from calc.core.run import trial
from calc.core.values import Value, define
from calc.elements.concrete.materials import ConcreteMaterials
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import Shape

_SUFFIX = {"bottom": "inf", "top": "sup"}


@dataclass(frozen=True, eq=False)
class Layout:
    """`member` is "beam" or "slab". Its faces name their values when first asked, so that none is idle."""

    m: ConcreteMaterials
    shape: Shape
    member: str
    bars: Mapping[str, Bars]
    links: Links | None
    cot_theta: Expr
    lasting: Forces | None = None
    """The forces of the quasi-permanent combinations, for the cracks."""

    @cached_property
    def faces(self) -> dict[str, Face]:
        return {side: Face(self, side, bars) for side, bars in self.bars.items()}

    @cached_property
    def A_s(self) -> Value:
        areas = [face.A_s for face in self.faces.values()]
        return define("A_s", total(areas), "cm2", t("all_steel")) if areas[1:] else areas[0]

    @property
    def inset(self) -> Expr:
        """From the surface to the longitudinal bars."""
        return self.m.cover if self.links is None else self.m.cover + self.links.phi

    def is_sheet(self, side: str) -> bool:
        """Whether that face goes on sideways, as a slab's does, so its bars spread over the whole width."""
        return self.member == "slab" and (not self.shape.flanges or side in self.shape.flanges)


class Face:
    """The bars of one face: in one layer, or in two if a web is too narrow."""

    def __init__(self, layout: Layout, side: str, bars: Bars) -> None:
        self.layout, self.side, self.bars = layout, side, bars
        self.name, self.suffix, self.is_sheet = t(f"face_{side}"), _SUFFIX[side], layout.is_sheet(side)
        if bars.spacing is not None and not self.is_sheet:
            raise InputError(t("count_the_bars", bars=str(bars)))
        self.is_over_rib = self.is_sheet and self._gathers()
        self.width = layout.shape.b if self.is_sheet and not self.is_over_rib else layout.shape.b_w
        """Over which the bars are spread."""
        self.layers = [bars.diameters]
        if not self.is_sheet:
            with trial():
                gap = layout.m.rules.least_gap(bars.phi).si
            room, sizes = layout.shape.b_w.si - 2 * layout.inset.si, bars.diameters
            fit = sum(sum(sizes[:n]) / 1000 + (n - 1) * gap <= room + 1e-12 for n in range(1, len(sizes) + 1))
            first = max(fit, (len(sizes) + 1) // 2, 2)
            self.layers = [layer for layer in (sizes[:first], sizes[first:]) if layer]

    def _gathers(self) -> bool:
        """Whether these are a joist's top bars: too few to cover the flange, and able to lie over the rib."""
        shape, rules, bars = self.layout.shape, self.layout.m.rules, self.bars
        if bars.spacing is not None or list(shape.flanges) != ["top"]:
            return False
        with trial():
            widest, gap = rules.detailing.bar_spacing(shape.flanges["top"]).si, rules.least_gap(bars.phi).si
        return bool(shape.b.si > bars.count * widest and bars.count * (bars.phi.si + gap) <= shape.b_w.si)

    def symbol(self, stem: str) -> str:
        return f"{stem}{',' if '_' in stem else '_'}{self.suffix}"

    @cached_property
    def A_s(self) -> Value:
        about = t("steel_over_rib" if self.is_over_rib else "steel_of", face=self.name, bars=str(self.bars))
        return self.bars.area(self.symbol("A_s"), about, width=self.layout.shape.b)

    @cached_property
    def gap(self) -> Value:
        return self.layout.m.rules.least_gap(self.bars.phi)

    @cached_property
    def r(self) -> Value:
        """From the face to the centroid of its bars."""
        depth = self.layout.inset + self.bars.phi / 2
        if self.layers[1:]:
            depth += constant(len(self.layers[1])) / self.bars.count * (self.bars.phi + self.gap)
        key = "axis_of_layers" if self.layers[1:] else "axis_of"
        return define(self.symbol("r"), depth, "cm", t(key, face=self.name))

    @cached_property
    def d(self) -> Value:
        return define(self.symbol("d"), self.layout.shape.h - self.r, "cm", t("depth_of", face=self.name))

    @cached_property
    def spacing(self) -> Value:
        """Between the axes of the outer layer."""
        count = len(self.layers[0])
        if self.bars.spacing is not None:
            between = self.bars.s
        elif count == 1:
            between = self.width
        elif self.is_sheet:
            between = self.width / count
        else:
            between = self.width - 2 * self.layout.inset - self.bars.phi
            between = between / (count - 1) if count > 2 else between
        return define(self.symbol("s"), between, "cm", t("bar_spacing", face=self.name))

    @property
    def thickness(self) -> Value:
        """Of the concrete in which the bars lie."""
        shape = self.layout.shape
        return shape.h if self.width is shape.b_w else shape.flanges[self.side]
