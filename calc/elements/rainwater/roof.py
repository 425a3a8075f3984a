"""The outlets, gutters, downpipes and collector of one roof."""

import re
from typing import Any

from calc.codes.cte_hs5 import rainwater as code
from calc.core.checks import check
from calc.core.data import Entry, choice, located
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant
from calc.core.kinds import Area, Count, Length, NonNegative, Number, Positive, RainIntensity
from calc.core.tables import Table
from calc.core.texts import Texts
from calc.core.values import Value, define, given

t = Texts("calc.elements.rainwater")

_DIAMETER = re.compile(r"\s*(?:[Øø⌀]|DN)\s*(\d+)\s*(?:mm)?\s*")
_RECTANGLE = re.compile(r"\s*(\d+)\s*[xX×]\s*(\d+)\s*(mm|cm)?\s*")
_STEEPEST = constant(30, "%")
"""Beyond this a slope is a slip, as 2 for 2 %, that would read the table's most generous column."""


def _text(raw: Any) -> str:
    return str(raw) if isinstance(raw, str | Entry) else ""


class Rainwater(Element):
    """`area` is on plan. Each downpipe takes an equal share of it unless `served` gives the largest."""

    def __init__(
        self,
        name: str,
        *,
        area: Any,
        downpipes: Any,
        downpipe: Any,
        intensity: Any = None,
        zone: Any = None,
        isohyet: Any = None,
        outlets: Any = None,
        served: Any = None,
        gutter: Any = None,
        gutter_slope: Any = None,
        gutter_served: Any = None,
        collector: Any = None,
        collector_slope: Any = None,
        collector_served: Any = None,
    ) -> None:
        super().__init__(name, t("description"))
        with self:
            for part, size, slope, own in (
                ("gutter", gutter, gutter_slope, gutter_served),
                ("collector", collector, collector_slope, collector_served),
            ):
                if (size is None) != (slope is None) or (size is None and own is not None):
                    raise InputError(t("size_and_slope", part=part))
            self.area = given("S", area, t("area"), kind=Positive[Area])
            count = given("n_b", downpipes, t("downpipes"), kind=Positive[Count])
            self.intensity = _intensity(intensity, zone, isohyet)
            self.factor = code.intensity_factor(self.intensity)

            self.heading(t("outlets"))
            points = count if outlets is None else given("n_s", outlets, t("n_s"), kind=Positive[Count])
            check(t("check_outlets"), code.least_outlets(self.area) <= points)

            self.heading(t("downpipe"))
            self.served = self._share(served, count)
            self._check("downpipe", code.DOWNPIPES, "b", self.served, _diameter("D_b", downpipe, "downpipe"))

            if gutter is None:
                self.omit(t("omit_gutter"))
            else:
                self.heading(t("gutter"))
                area = self._own_area("S_c", gutter_served, "gutter", self.served)
                self._check("gutter", code.GUTTERS, "c", area, _gutter_diameter(gutter), gutter_slope)
            if collector is None:
                self.omit(t("omit_collector"))
            else:
                self.heading(t("collector"))
                area = self._own_area("S_col", collector_served, "collector", self.area)
                diameter = _diameter("D_col", collector, "collector")
                self._check("collector", code.COLLECTORS, "col", area, diameter, collector_slope)
            self.omit(t("omit_layout"), t("omit_network"))

    def _share(self, served: Any, count: Value) -> Value:
        if served is None:
            return define("S_b", self.area / count, "m2", t("equal_share"))
        largest = given("S_b", served, t("served_downpipe"), kind=Positive[Area])
        if not (self.area / count <= largest * 1.005).holds:  # allows for a share typed rounded
            raise InputError(t("share_too_small", served=largest, count=count, area=self.area))
        return largest

    def _own_area(self, symbol: str, raw: Any, part: str, default: Value) -> Value:
        if raw is not None:
            return given(symbol, raw, t(f"served_{part}"), kind=Positive[Area])
        self.say(t(f"assumed_{part}"))
        return default

    def _check(
        self, part: str, table: Table, index: str, area: Value, diameter: Value, slope: Any = None
    ) -> None:
        keys: dict[str, Any] = {"diameter": diameter}
        if slope is not None:
            keys["slope"] = given(f"p_{index}", slope, t(f"slope_{part}"), kind=NonNegative[Number])
            if not (keys["slope"] <= _STEEPEST).holds:
                with located(slope):
                    raise InputError(t("slope_in_percent", found=keys["slope"]))
        short = [key for key, value in keys.items() if not (_least(table, key) <= value).holds]
        for key in short:
            check(t(f"check_least_{key}", part=t(part)), _least(table, key) <= keys[key], ref=table.ref)
        if not short:
            demand = code.corrected_area(self.factor, area, symbol=f"S_f,{index}")
            capacity = table.lookup("area", symbol=f"S_max,{index}", **keys)
            check(t(f"check_{part}"), demand <= capacity, ref=table.ref)


def _least(table: Table, key: str) -> Expr:
    return constant(min(float(row[key]) for row in table.rows), table.axes[key].unit)


def _intensity(intensity: Any, zone: Any, isohyet: Any) -> Value:
    if intensity is not None and zone is None and isohyet is None:
        return given("i", intensity, t("intensity"), kind=Positive[RainIntensity])
    if intensity is not None or zone is None or isohyet is None:
        raise InputError(t("intensity_or_zone"))
    line = given("I", isohyet, t("isohyet"), kind=Positive[Number])
    return code.INTENSITY.lookup(
        "intensity", zone=choice(zone, {"A": "A", "B": "B"}, t("zone")), isohyet=line
    )


def _diameter(symbol: str, raw: Any, part: str) -> Value:
    nominal = _DIAMETER.fullmatch(_text(raw))
    return given(symbol, f"{nominal[1]} mm" if nominal else raw, t(f"diameter_{part}"), kind=Positive[Length])


def _gutter_diameter(raw: Any) -> Value:
    if sides := _RECTANGLE.fullmatch(_text(raw)):
        unit = sides[3] or "mm"
        return code.equivalent_diameter(f"{sides[1]} {unit}", f"{sides[2]} {unit}")
    return _diameter("D_c", raw, "gutter")
