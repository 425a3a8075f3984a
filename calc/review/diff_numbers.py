"""When two numbers are the same: whole, as the records hold them, or rounded, as a text states them."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from calc.core.errors import CalcError
from calc.core.units import parse_unit

NOISE = 1e-7
"""Relative. Processors differ by about 1e-10 on a frame, and by more on an ill-conditioned one."""
DUST = 1e-8
"""What a solver may leave instead of zero, in the unit in which the result is printed."""

_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
_NO_RESULT = r"‹[^›]*›|_\{[^{}]*\}|_\w+|\{#[^{}]*\}"
"""Citations, subscripts and labels."""
_FIGURE = re.compile(
    rf"{_NO_RESULT}|(?P<sign>(?<!\w)[-−])?(?P<digits>\d+(?:(?:[.,]|\{{,\}})\d+)*)"
    r"(?:·10(?P<raised>⁻?[⁰¹²³⁴-⁹]+)|[eE](?P<power>[-+]\d+)| ?\\cdot ?10\^\{(?P<tex>[-−]?\d+)\})?"
    r"(?:\u00a0(?P<unit>[^\W\d][\w·/]*))?"
)
_POWER_OF_METRE = re.compile(r"m[²³⁴⁶2-6]")


def same_number(old: object, new: object, floor: float = 1e-15, noise: float = NOISE) -> bool:
    """But for the noise of floats, which differs between processors."""
    if isinstance(old, list) and isinstance(new, list):
        floor = max([floor, *(1e-3 * noise * abs(n) for n in old if isinstance(n, float))])
        return len(old) == len(new) and all(same_number(a, b, floor) for a, b in zip(old, new, strict=True))
    if isinstance(old, float | int) and isinstance(new, float | int):
        return abs(old - new) <= noise * max(abs(old), abs(new)) + floor
    return bool(old == new)


def same_step(old: Mapping[str, object], new: Mapping[str, object]) -> bool:
    if new["key"]:
        return same_number(old["si"], new["si"], 0.0, 1e-11)
    if same_number(old["si"], new["si"]):
        return True
    # An inertia in m⁴ is small and no dust.
    may_be_dust = old["unit"] == new["unit"] and not _POWER_OF_METRE.fullmatch(str(new["unit"]))
    return may_be_dust and _both_dust(old["value"], new["value"])


def _both_dust(*numbers: object) -> bool:
    """A round figure, such as a permeability of 2·10⁻⁹ m/s, was meant."""
    small = [n for n in numbers if isinstance(n, float) and abs(n) < DUST]
    return len(small) == len(numbers) and any(float(f"{n:.1e}") != n for n in small)


class Figure(NamedTuple):
    """A number in a text."""

    text: str
    value: float | None
    """None for what only looks like one, as 6.2.3."""
    last_place: float
    unit: str


def skeleton(text: str) -> str:
    """The words, without the numbers and their units."""
    return _FIGURE.sub(lambda match: "#" if match["digits"] else match[0], text)


def figures_in(text: str, language: str) -> list[Figure]:
    return [_figure(match, language) for match in _FIGURE.finditer(text) if match["digits"]]


def _figure(match: re.Match[str], language: str) -> Figure:
    digits, unit = match["digits"].replace("{,}", ","), match["unit"] or ""
    group = "," if language == "en" else "."
    if re.fullmatch(rf"[1-9]\d{{0,2}}(?:[{group}]\d{{3}})+(?:[^\d{group}]\d+)?", digits):
        digits = digits.replace(group, "")
    digits = digits.replace(",", ".")
    if digits.count(".") > 1:
        return Figure(match[0], None, 0.0, unit)
    power = int((match["raised"] or match["power"] or match["tex"] or "0").translate(_SUPERSCRIPTS))
    value = float(f"{'-' if match['sign'] else ''}{digits}e{power}")
    return Figure(match[0], value, float(f"1e{power - len(digits.partition('.')[2])}"), unit)


class Rounding:
    """Knows the results that were calculated, and so which of them a processor may round either way."""

    def __init__(self, results: Iterable[object]) -> None:
        self._results = sorted(abs(n) for n in results if isinstance(n, float))

    def same(self, old: Figure, new: Figure) -> bool:
        if old.text == new.text or old.value is None or new.value is None:
            return old.text == new.text
        if old.unit != new.unit:
            return _same_quantity(old.value, old.unit, new.value, new.unit)
        if same_number(old.value, new.value, 0.0, 0.0 if old.last_place >= 1 else NOISE):
            return True
        return _both_dust(old.value, new.value) or self._on_edge(old.value, new.value, old.last_place)

    def _on_edge(self, old: float, new: float, place: float) -> bool:
        edge = abs(old + new) / 2
        # With fewer than three digits, as from 2 bolts to 3, a result on the edge may be a coincidence.
        if edge < 99 * place or not same_number(abs(old - new), place, 0.0, 1e-3):
            return False
        index = bisect_left(self._results, edge)
        return any(same_number(edge, n, 0.0, 1e-9) for n in self._results[max(index - 1, 0) : index + 1])

    def differences(self, old: list[Figure], new: list[Figure]) -> Iterator[tuple[Figure, Figure]]:
        return (pair for pair in zip(old, new, strict=True) if not self.same(*pair))


def _same_quantity(old: float, old_unit: str, new: float, new_unit: str) -> bool:
    """500 cm and 5 m."""
    try:
        before, after = parse_unit(old_unit), parse_unit(new_unit)
    except CalcError:
        return old == new
    return before.dim == after.dim and same_number(old * before.factor, new * after.factor)
