"""Where cases tie, which of them is named as governing may depend on the processor."""

import re
from collections.abc import Iterable
from functools import cache

from calc.core.texts import catalogue
from calc.review.diff_match import Record
from calc.review.diff_numbers import same_step


@cache
def _cases(language: str) -> re.Pattern[str]:
    """A run of combinations, each as «ELU 4.3 −φ, barra P1 (1,35 G + …), en x = 6 m»."""
    templates = catalogue("calc.elements.combinations", language).items()
    names = [text for key, text in templates if key.startswith("name_") and "{number}" in text]
    name = "|".join(re.escape(text).replace(r"\{number\}", r"\d+(?:\.\d+)*") for text in names)
    case = rf"\b(?:{name})(?: [+−]φ)?(?:(?:, \w+ [\w-]+)? \([^()]*\))?(?:, (?:\w+ )?x = [\d.,]+\sm\b)?"
    return re.compile(rf"{case}(?:, {case})*")


def without_cases(text: str, language: str) -> str:
    return _cases(language).sub("…", text)


def repeats(step: Record, among: Iterable[Record]) -> bool:
    """Two checks share their steps if one case governs both, and have a copy each if two cases tie."""
    return any(
        other["symbol"] == step["symbol"] and other["element"] == step["element"] and same_step(other, step)
        for other in among
    )
