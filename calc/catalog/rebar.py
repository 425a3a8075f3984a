"""Reinforcing bars as engineers write them: `4Ø16`, `2Ø20+1Ø16`, `Ø12c/25`, `2cØ8c/15`."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from calc.core.data import Entry, located
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, pi, total
from calc.core.kinds import Length, Positive
from calc.core.sizes import origin_of
from calc.core.systems import shown_unit
from calc.core.texts import Texts, Words
from calc.core.values import Value, define, given

t = Texts("calc.catalog")

DIAMETERS = (5, 6, 8, 10, 12, 14, 16, 20, 25, 32, 40)
_PHI = r"(?:ø|φ|ϕ|∅|⌀|fi|d)(\d+)"
_EVERY = r"(?:c/|/|a|@|cada|c)(\d+(?:[.,]\d+)?)(mm|cm|m)?"
_ROUND = re.compile(r"[øφϕ∅⌀] ?(\d+(?:[.,]\d+)?) ?(mm|cm|m)?", re.IGNORECASE)
_MILLIMETRES = {"mm": 1, "cm": 10, "m": 1000}


@dataclass(frozen=True, slots=True)
class Bars:
    """`groups` are (count, diameter in mm). With a `spacing`, in mm, the one group repeats."""

    groups: tuple[tuple[int, int], ...]
    spacing: float | None = None

    def __str__(self) -> str:
        if self.spacing is None:
            return "+".join(f"{count}Ø{diameter}" for count, diameter in self.groups)
        return f"{self.count if self.count > 1 else ''}Ø{self.largest}{_every(self.spacing)}"

    @property
    def count(self) -> int:
        return sum(count for count, _ in self.groups)

    @property
    def diameters(self) -> list[int]:
        """One for each bar, the thickest first."""
        return sorted((diameter for count, diameter in self.groups for _ in range(count)), reverse=True)

    @property
    def largest(self) -> int:
        return max(diameter for _, diameter in self.groups)

    @property
    def smallest(self) -> int:
        return min(diameter for _, diameter in self.groups)

    @property
    def phi(self) -> Expr:
        return constant(self.largest, "mm")

    @property
    def s(self) -> Expr:
        assert self.spacing is not None
        return constant(self.spacing / 10, "cm")

    def area_si(self, width: float = 1.0) -> float:
        """In m², for choosing among candidates. Spaced bars are counted over `width` metres."""
        area = sum(count * math.pi * (diameter / 1000) ** 2 / 4 for count, diameter in self.groups)
        return area if self.spacing is None else area * width / (self.spacing / 1000)

    def area(self, symbol: str = "A_s", description: Words = "", *, width: Expr | None = None) -> Value:
        """Spaced bars are counted over `width`; without it, their area is by the metre."""
        squares = [(n * pi if n > 1 else pi) * constant(size, "mm") ** 2 for n, size in self.groups]
        area, unit = total(square / 4 for square in squares), "cm2"
        if self.spacing is not None:
            area = (total(squares) if width is None else total(squares) * width) / (4 * self.s)
            unit = "cm2/m" if width is None else unit
        return define(symbol, area, shown_unit(unit), description or t("area_of_bars", bars=str(self)))


@dataclass(frozen=True, slots=True)
class Links:
    """Vertical links. `diameter` and `spacing` are in mm."""

    legs: int
    diameter: int
    spacing: float

    def __str__(self) -> str:
        lead = f"{self.legs}r" if self.legs % 2 else "c" if self.legs == 2 else f"{self.legs // 2}c"
        return f"{lead}Ø{self.diameter}{_every(self.spacing)}"

    @property
    def bars(self) -> Bars:
        return Bars(((self.legs, self.diameter),), self.spacing)

    @property
    def phi(self) -> Expr:
        return self.bars.phi

    @property
    def s(self) -> Expr:
        return self.bars.s

    def area(self, symbol: str = "a_sw") -> Value:
        """Of all the legs, by the metre of member."""
        return self.bars.area(symbol, t("area_of_links", links=str(self), legs=self.legs))


def _every(spacing: float) -> str:
    return f"c/{spacing / 10:g}" if spacing % 10 == 0 and spacing < 1000 else f"c/{spacing:g} mm"


def _squeezed(raw: object) -> str:
    return re.sub(r"\s+", "", str(raw)).lower()


def _diameter(text: str) -> int:
    if int(text) not in DIAMETERS:
        raise InputError(t("bad_bar_diameter", diameter=text, known=[str(d) for d in DIAMETERS]))
    return int(text)


def _spacing(text: str, unit: str | None, diameter: int) -> float:
    """A bare number is centimetres; from 100 up, millimetres; below 1, metres."""
    number = float(text.replace(",", "."))
    spacing = round(
        number * _MILLIMETRES[unit or ("mm" if number >= 100 else "m" if number < 1 else "cm")], 3
    )
    if spacing <= diameter:
        raise InputError(t("bars_overlap", spacing=text + (unit or "")))
    return spacing


def is_diameter(raw: object) -> bool:
    return isinstance(raw, str | Entry) and _ROUND.fullmatch(str(raw).strip()) is not None


def read_diameter(symbol: str, raw: object, description: Words, unit: str = "") -> Value:
    """A length, with or without its sign: `35 cm` or `Ø35 cm`. With a `unit`, also `Ø16`."""
    found = _ROUND.fullmatch(str(raw).strip()) if is_diameter(raw) else None
    if found is None:
        return given(symbol, raw, description, kind=Positive[Length])
    with located(raw):
        size = f"{found[1]} {found[2] or unit}".strip()
        return given(symbol, size, description, kind=Positive[Length], source=origin_of(raw))


def read_bars(raw: object) -> Bars:
    """`4Ø16`, `2Ø20+1Ø16` or `Ø12c/25`."""
    if isinstance(raw, Bars):
        return raw
    text = _squeezed(raw)
    with located(raw):
        if found := re.fullmatch(rf"(?:#|([1-9]))?{_PHI}{_EVERY}", text):
            diameter = _diameter(found[2])
            return Bars(((int(found[1] or 1), diameter),), _spacing(found[3], found[4], diameter))
        groups = [re.fullmatch(rf"([1-9]\d{{0,2}}){_PHI}", part) for part in text.split("+")]
        if not all(groups):
            raise InputError(t("bad_rebar", text=str(raw)))
        return Bars(tuple((int(group[1]), _diameter(group[2])) for group in groups if group))


def read_links(raw: object) -> Links:
    """`Ø8c/15` or `cØ8c/15` is one closed link, of two legs; `2cØ8c/15`, two; `3rØ8c/15`, three legs."""
    if isinstance(raw, Links):
        return raw
    with located(raw):
        found = re.fullmatch(rf"(?:([1-9]\d?)?([cer]))?{_PHI}{_EVERY}", _squeezed(raw))
        if not found:
            raise InputError(t("bad_links", text=str(raw)))
        diameter = _diameter(found[3])
        legs = int(found[1] or 1) * (1 if found[2] == "r" else 2)
        return Links(legs, diameter, _spacing(found[4], found[5], diameter))
