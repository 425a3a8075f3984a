"""The concrete of a rectangular, T or voided section."""

from __future__ import annotations

from typing import Any

from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import total
from calc.core.kinds import Length, Positive
from calc.core.systems import shown_unit
from calc.core.texts import Words
from calc.core.values import Value, define, given
from calc.elements.concrete.materials import ConcreteMaterials, unit_weight
from calc.elements.concrete.rules import t
from calc.elements.structure import Section

OPPOSITE = {"bottom": "top", "top": "bottom"}


def _length(symbol: str, raw: Any, key: str) -> Value:
    return given(symbol, raw, t(key), kind=Positive[Length])


class Shape:
    """A web with a flange, as wide as the section, on either face or on both."""

    def __init__(
        self, width: Any, depth: Any, web: Any = None, flange: Any = None, bottom_flange: Any = None
    ) -> None:
        self.b, self.h = _length("b", width, "width"), _length("h", depth, "depth")
        if (web is None) != (flange is None and bottom_flange is None):
            raise InputError(t("web_and_flange"))
        self.b_w = self.b if web is None else _length("b_w", web, "web")
        typed = {"top": ("h_f", flange), "bottom": ("h_f,inf", bottom_flange)}
        self.flanges = {
            side: _length(symbol, raw, f"flange_{side}")
            for side, (symbol, raw) in typed.items()
            if raw is not None
        }
        if self.b_w.si > self.b.si or sum(h_f.si for h_f in self.flanges.values()) >= self.h.si:
            raise InputError(t("impossible_shape"))
        b, h, b_w = self.b, self.h, self.b_w
        self.y_g: Expr = h / 2
        area, inertia = b_w * h, b * h**3 / 12
        if self.flanges.keys() == OPPOSITE.keys() and self.flanges["top"].si == self.flanges["bottom"].si:
            hollow = h - self.flanges["top"] - self.flanges["bottom"]
            area, inertia = b * h - (b - b_w) * hollow, (b * h**3 - (b - b_w) * hollow**3) / 12
        elif self.flanges:
            self._measure_wings()
            return
        self.A_c = define("A_c", area, "cm2", t("gross_area"))
        self.I = define("I_c", inertia, "cm4", t("gross_inertia"))

    def _measure_wings(self) -> None:
        h = self.h
        parts = [(define("A_w", self.b_w * h, "cm2", t("web_area")), h / 2, h)]
        for side, h_f in self.flanges.items():
            area = define(f"A{h_f.symbol[1:]}", (self.b - self.b_w) * h_f, "cm2", t(f"wings_{side}"))
            parts.append((area, h_f / 2 if side == "top" else h - h_f / 2, h_f))
        self.A_c = define("A_c", total(area for area, _, _ in parts), "cm2", t("gross_area"))
        self.y_g = define("y_g", total(area * y for area, y, _ in parts) / self.A_c, "cm", t("centroid"))
        inertia = total(area * (deep**2 / 12 + (y - self.y_g) ** 2) for area, y, deep in parts)
        self.I = define("I_c", inertia, "cm4", t("gross_inertia"))

    def modulus(self, side: str) -> Expr:
        if isinstance(self.y_g, Value):
            return self.I / self.to_centroid(side)
        return 2 * self.I / self.h if self.flanges else self.b * self.h**2 / 6

    def to_centroid(self, side: str) -> Expr:
        return self.h - self.y_g if side == "bottom" and isinstance(self.y_g, Value) else self.y_g

    def width_at(self, side: str) -> Value:
        return self.b if side in self.flanges else self.b_w

    def section(self, materials: ConcreteMaterials) -> Section:
        """Uncracked, for an analysis."""
        weight = define("g_p", unit_weight() * self.A_c, shown_unit("kN/m"), t("own_weight"))
        name: Words = f"{self.b.si * 100:.4g} × {self.h.si * 100:.4g}".replace(".", ",")
        if self.flanges:
            name = t("double_t" if len(self.flanges) == 2 else "single_t", size=name)
        return Section(name=name, A=self.A_c, I_strong=self.I, E=materials.E_cm, weight=weight)


def gross_section(materials: ConcreteMaterials, *, width: Any, depth: Any, **flanges: Any) -> Section:
    """The `section` of a concrete bar in a frame."""
    return Shape(width, depth, **flanges).section(materials)
