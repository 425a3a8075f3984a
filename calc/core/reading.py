"""Numbers, quantities and names as people type them."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar

from calc.core.errors import InputError, Place, suggestion
from calc.core.texts import LANGUAGES, Words, t
from calc.core.units import Unit, parse_unit

T = TypeVar("T")

PLAIN_SIGNS = str.maketrans(
    dict.fromkeys("−–\u2010\u2011\u2012", "-")
    | dict.fromkeys("\u00a0\u202f\u2007\u2009\t", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")  # invisible, and pasted from web pages
)
_QUANTITY = re.compile(
    r"([+-]?) ?([.,]?[0-9]+(?:[., ][0-9]+)*)"
    r"(?:(?:[eE]| ?[·⋅x×*] ?10(?:\^|\*\*|(?=[⁰¹²³⁴-⁹⁻])))([+-]?[0-9]{1,3}|⁻?[⁰¹²³⁴-⁹]{1,3}))?(.*)",
    re.DOTALL,
)
_FROM_SUPERSCRIPT = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_LONGEST = 200


@dataclass(frozen=True, slots=True)
class Reading:
    number: float
    unit: Unit
    decimals: int | None = None
    """How many decimals were typed, so that 1,30 prints as 1,30."""


def read_quantity(text: str, decimal: str | None = None) -> Reading:
    """Read `1.397,30 kp/m`. `decimal` settles `1.600`, which is otherwise refused."""
    match = _QUANTITY.fullmatch(text.translate(PLAIN_SIGNS).strip()) if len(text) <= _LONGEST else None
    if not match or (re.match(r"[.,'’*^0-9]", match[4].strip()) and not match[4].startswith(" 1/")):
        raise InputError(t("not_a_quantity", text=text[:_LONGEST]))
    sign, digits, exponent, unit = match.groups()
    if unit == "-":  # some programs write a negative number so; with a space, it says "no unit"
        raise InputError(t("not_a_quantity", text=text))
    if unit.startswith("/") and digits.endswith(" 1"):  # as in "3 1/m"
        digits, unit = digits[:-2], "1" + unit
    whole, fraction = _split(digits, decimal)
    number = float(f"{sign}{whole or 0}.{fraction or 0}e{exponent or 0}".translate(_FROM_SUPERSCRIPT))
    parsed = parse_unit(unit)
    if not math.isfinite(number * parsed.factor):
        raise InputError(t("not_finite", text=text))
    if not number * parsed.factor and (whole + fraction).strip("0"):
        raise InputError(t("too_small", text=text))
    return Reading(number, parsed, None if exponent else len(fraction))


def _split(digits: str, decimal: str | None) -> tuple[str, str]:
    """The whole and the decimal digits."""
    if re.fullmatch(r"[1-9]\d{0,2}[.,]\d{3}", digits):
        mark = digits[-4]
        if mark == "." and decimal is None:
            thousands, small = digits.replace(".", ""), digits.replace(".", ",").rstrip("0").rstrip(",")
            raise InputError(t("ambiguous_number", text=digits, thousands=thousands, small=small))
        return (digits[:-4], digits[-3:]) if mark == (decimal or ",") else (digits.replace(mark, ""), "")
    if match := re.fullmatch(r"(\d*)(?:[.,](\d+))?", digits):
        return match[1], match[2] or ""
    match = re.fullmatch(r"([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?", digits)
    if not match:
        raise InputError(t("bad_number", text=digits))
    return match[1].replace(match[2], ""), match[3] or ""


def fold(name: str) -> str:
    """A name without case, accents, spaces or punctuation: `Logroño` and `LOGRONO` fold alike."""
    return "".join(c for c in unicodedata.normalize("NFKD", name).casefold() if c.isalnum())


def read_choice(text: str, options: Mapping[str, T], what: Words) -> T:
    """The option whose name folds like `text`."""
    wanted = fold(text)
    for name, option in options.items():
        if fold(name) == wanted:
            return option
    hint = suggestion(text, options)
    if len(options) <= 12:
        hint = t("options_are", hint=hint, options=list(options))
    raise InputError(t("unknown_choice", what=what, text=text, hint=hint))


def read_language(text: str, place: Place) -> str:
    """`es`, `ES` or `es-ES`."""
    try:
        return read_choice(text.partition("-")[0], {code: code for code in LANGUAGES}, t("language"))
    except InputError as error:
        error.place = place
        raise
