"""Several lengths in one argument: a list, or a text such as `45x40x2,5 cm`."""

import re
from collections.abc import Mapping
from typing import Any

from calc.core.data import Entry, is_list, is_mapping, located
from calc.core.errors import InputError
from calc.core.kinds import Length, Positive
from calc.core.texts import Words, t
from calc.core.values import Value, given

_BY = re.compile(r"[xX×*]")
_SIZE = re.compile(r"\s*(\d+(?:[.,]\d+)?)\s*([^\W\d_]*)\s*")
_EXAMPLE = ("60", "40", "30")


def split_sizes(text: str, unit: str = "") -> list[str]:
    """Each size with its unit: its own, the last one's, or else `unit`. Empty if the text is not sizes."""
    found = [_SIZE.fullmatch(part) for part in _BY.split(text)]
    parts = [(size[1], size[2]) for size in found if size]
    if len(parts) < len(found):
        return []
    # In "2 m x 60", the last could be in any unit.
    unit = parts[-1][1] or ("" if any(own for _, own in parts) else unit)
    return [f"{number} {own or unit}" for number, own in parts] if unit else []


def read_sizes(raw: Any, argument: str, names: Mapping[str, Words]) -> list[Value]:
    """One length for each symbol of `names`, which describes them."""
    is_text = isinstance(raw, str | Entry) and not is_list(raw) and not is_mapping(raw)
    with located(raw):
        parts = split_sizes(str(raw)) if is_text else list(raw) if is_list(raw) else []
        if len(parts) != len(names):
            example = "x".join(_EXAMPLE[: len(names)])
            raise InputError(t("needs_sizes", argument=argument, names=list(names.values()), example=example))
        return [
            given(symbol, part, name, kind=Positive[Length], source=origin_of(raw) if is_text else "")
            for (symbol, name), part in zip(names.items(), parts, strict=True)
        ]


def origin_of(raw: object) -> Words:
    """The source of a figure that is taken out of a longer text."""
    return t("project_datum") if isinstance(raw, Entry) else ""
