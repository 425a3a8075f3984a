"""Whole columns of numbers, read with one decimal mark for the file."""

import re
from collections.abc import Callable, Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from calc.core.errors import InputError, Place
from calc.core.reading import read_quantity
from calc.core.units import NO_UNIT, Unit
from calc.elements.batch.reading.grid import Cell, Unusable, t, text_of

_AMBIGUOUS = re.compile(r"[-−–+]? ?[1-9]\d{0,2}[.,]\d{3}(?![\d.,eE])")
_LOOSE_END = re.compile(r"[-−–]$")
"""As in `12,5-`: it would be read as the unit of a pure number, and a sign lost."""
_LARGEST = 1e15


def _proof(mark: str, other: str) -> re.Pattern[str]:
    """A number in which `mark` can only be the decimal one."""
    return re.compile(
        rf"[{mark}](?:(?:\d\d?|\d{{4,}})(?![\d.,])|\d+[eE]|(?<=\D0.)\d|(?<=\d{{4}}.)\d|(?<=[{other}]\d{{3}}.)\d)"
    )


_PROOFS = {",": _proof(",", "."), ".": _proof(".", ",")}


def marks_shown(columns: Iterable[Sequence[Cell]]) -> set[str]:
    """The decimal marks that the typed numbers prove. A workbook's own numbers prove nothing."""
    typed = ["\n" + "\n".join([cell for cell in column if type(cell) is str]) for column in columns]
    return {
        mark for mark, proof in _PROOFS.items() if any(mark in text and proof.search(text) for text in typed)
    }


def read_numbers(
    cells: Sequence[Cell], unit: Unit, decimal: str | None, place: Callable[[int], Place]
) -> NDArray[np.float64]:
    """In SI, with NaN for a blank."""
    numbers = _all_plain(cells, decimal)
    if numbers is None:
        numbers, known = np.empty(len(cells)), dict[Cell, float]()
        for row, cell in enumerate(cells):
            if cell not in known:
                try:
                    known[cell] = _number(cell, unit, decimal)
                except InputError as error:
                    raise InputError(error.message, place(row)) from None
            numbers[row] = known[cell]
    if (huge := np.abs(numbers) > _LARGEST).any():
        row = int(huge.argmax())
        raise InputError(t("not_a_number", text=text_of(cells[row])[:60]), place(row))
    return numbers * unit.factor


def _all_plain(cells: Sequence[Cell], decimal: str | None) -> NDArray[np.float64] | None:
    """The quick way, for a column with nothing but digits, signs and the decimal mark."""
    kinds = set(map(type, cells))
    if kinds == {float}:
        return np.array(cells, dtype=float)
    if kinds != {str}:
        return None
    text = "|".join(map(str, cells)).replace("−", "-")
    if re.search(rf"[^-+0-9eE |{decimal or ''}]", text) or text.count("|") != len(cells) - 1:
        return None
    try:
        return np.array([float(cell) if cell else np.nan for cell in text.replace(",", ".").split("|")])
    except ValueError:
        return None


def _number(cell: Cell, unit: Unit, decimal: str | None) -> float:
    if isinstance(cell, Unusable):
        raise InputError(cell.cause)
    if isinstance(cell, float):
        return cell
    if not (text := text_of(cell)):
        return np.nan
    if decimal is None and _AMBIGUOUS.match(text):
        raise InputError(t("ambiguous", text=text[:60]))
    if _LOOSE_END.search(text):
        raise InputError(t("not_a_number", text=text[:60]))
    try:
        reading = read_quantity(text, decimal)
    except InputError:
        raise InputError(t("not_a_number", text=text[:60])) from None
    if reading.unit is not NO_UNIT and reading.unit.as_weight() is not unit:
        raise InputError(t("unit_in_cell", text=text))
    return reading.number
