"""What the foundations share: their catalogue, and naming sizes and results."""

from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.core.data import Entry, is_list, located
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.reading import fold
from calc.core.refs import Code
from calc.core.sizes import read_sizes
from calc.core.texts import Text, Texts, Words
from calc.core.values import Value

t = Texts("calc.elements.foundations")

PRACTICE = Code(t("practice"), "", t("practice_title"), in_force=None).ref()
"""For customary limits that no code states."""
AXES = ("x", "y")
POSITIONS = {"bottom": "I", "top": "II", "skin": "II"}
"""For bond, by face."""
DUST = 1.0
"""In N or N·m."""
_DENIALS = {"", "0", "n", "no", "ez", "false", "falso", "off", "none", "null", "nan", "na", "nada", "ninguno"}
_DENIALS |= {"ninguna", "nohay", "notiene", "sin", "libre", "free", "ezdago", "batereez"}
_ASSENTS = {"1", "si", "bai", "yes", "true"}


def pair(raw: Any, argument: str) -> list[Any]:
    """One item for both directions, or one for x and one for y."""
    if not is_list(raw):
        return [raw, raw]
    with located(raw):
        if len(parts := list(raw)) != 2:
            raise InputError(t("needs_pair", argument=argument))
    return parts


def declared(raw: object, argument: str) -> Words | None:
    """The reason that an author gives for something; None where what they typed says that there is none."""
    if isinstance(raw, Element):
        return raw.shown_name
    if not (raw is None or isinstance(raw, str | Entry | int | np.bool_ | Text)):
        raise InputError(t("needs_reason", argument=argument))
    text = raw.text_or("") if isinstance(raw, Entry) else str(raw)
    if fold(text) in _DENIALS:
        return None
    return t("declared_by_author") if fold(text) in _ASSENTS else text.strip()


def with_columns(rows: Forces, **columns: Any) -> Forces:
    return replace(rows, columns={**rows.columns, **columns})


def result(row: Row, column: str, symbol: str, unit: str, description: Words) -> Value:
    """A column of the row, as a named value."""
    return row.value(column, symbol, row.number(column), unit, description)


def sizes(raw: Any, argument: str, **keys: str) -> list[Value]:
    """Several lengths, by symbol and catalogue key."""
    return read_sizes(raw, argument, {symbol: t(key) for symbol, key in keys.items()})


def worst(rows: Forces, column: str) -> Forces:
    """The one row in which a column is largest."""
    return rows.where([int(np.argmax(rows.column(column)))])
