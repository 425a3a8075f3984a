"""What the author states in words instead of calculating: a reason, or where something is justified."""

from typing import Any

from calc.core.data import Entry, flag, located
from calc.core.errors import InputError
from calc.elements.specified.part import t


def statement(raw: Any, argument: str) -> str:
    """Empty for nothing, or for a bare no. A bare yes states nothing either, and is refused."""
    text = raw.text_or("") if isinstance(raw, Entry) else "" if raw is None else str(raw)
    try:
        agrees = bool(text.strip()) and flag(raw)
    except InputError:
        return text.strip()
    if agrees:
        with located(raw):
            raise InputError(t("needs_words", argument=argument))
    return ""
