"""How many digits a number gets, and how it is written in the memoria's language."""

from functools import lru_cache
from typing import NamedTuple

from calc.core.errors import UsageError
from calc.core.expr import Constant, Leaf
from calc.core.texts import Texts, decimal_mark
from calc.core.units import Unit

t = Texts("calc.present")

MOST_EXTRA_DIGITS = 13
"""On top of the usual four, all that a float holds."""

_TO_COMMA = str.maketrans(",.-", ".,−")
_TO_POINT = str.maketrans("-", "−")
_SUPERSCRIPT = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Printed(NamedTuple):
    digits: str
    exponent: int
    """The power of ten that follows the digits; 0 for none."""
    number: float
    """What a reader would type into a calculator."""

    def __str__(self) -> str:
        return (
            f"{self.digits}·10{str(self.exponent).translate(_SUPERSCRIPT)}" if self.exponent else self.digits
        )


def printed(number: float, decimals: int | None = None, extra: int = 0, figure: bool = False) -> Printed:
    """Four significant digits, two decimals at least below 100 000, and `extra` more.

    Typed `decimals` are kept. A `figure`, written in a formula, is given whole if six digits hold it.
    """
    if type(number) is not float:
        if getattr(number, "ndim", 0):
            raise UsageError(t("batch_not_printable"))
        number = float(number)
    return _printed(number, decimals, extra, figure, decimal_mark())


@lru_cache(maxsize=4096)
def _printed(number: float, decimals: int | None, extra: int, figure: bool, mark: str) -> Printed:
    # Both from one text: log10 rounds the float just below 1e-7 up to -7, and its digits stay 9,99…
    mantissa, _, power = f"{number:.15e}".partition("e")
    order = int(power)
    exponent = order if not -7 < order < 10 else 0
    if exponent:
        number, order, decimals = float(mantissa), 0, None
    if decimals is None:
        decimals = max(3 - order, 2 if order < 5 else 0) + extra
        longest = max(decimals, 5 - order) if figure else decimals
        if abs(round(number, longest) - number) <= 2e-15 * abs(number):
            decimals = len(f"{number:.{longest}f}".partition(".")[2].rstrip("0"))
    # The nudge rounds 191,475 up, as a person would, although its float lies just below.
    # With few digits it also outweighs a solver's noise, so that every processor rounds an edge alike.
    nudged = number * (1 + (1e-9 if order + decimals < 6 else 4e-16)) + 0.0
    text = "%.*f" % (decimals, nudged)  # noqa: UP031 (twice as quick as a format with a variable precision)
    value = float(f"{text}e{exponent}" if exponent else text)
    if abs(value) < 1000 or exponent:
        return Printed(text.replace(".", mark).replace("-", "−"), exponent, value)
    return Printed(f"{nudged:,.{decimals}f}".translate(_TO_COMMA if mark == "," else _TO_POINT), 0, value)


def printed_leaf(leaf: Leaf, extra: int = 0, unit: Unit | None = None) -> Printed:
    unit = unit or leaf.unit
    decimals = leaf.decimals if unit is leaf.unit else None
    number, figure = leaf.si / unit.factor, type(leaf) is Constant
    if type(number) is float:
        return _printed(number, decimals, extra, figure, decimal_mark())
    return printed(number, decimals, extra, figure)


def quantity_text(leaf: Leaf) -> str:
    gap = "" if leaf.unit.text in ("", "°") else "\u00a0"
    return f"{printed_leaf(leaf)}{gap}{leaf.unit}"


def percentage(ratio: float) -> str:
    """Never 100,0 % for what is more, or less, than that."""
    decimals = 1
    while decimals < 11 and abs(ratio - 1) > 1e-13 and round(100 * ratio, decimals) == 100:
        decimals += 1
    return str(t("percent", number=str(printed(100 * ratio, decimals))))
