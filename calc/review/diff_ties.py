"""Where cases tie, which of them is named as governing may depend on the processor."""

import re
from collections.abc import Mapping
from functools import cache

from calc.core.texts import catalogue
from calc.review.diff_match import Match, Record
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


def left_by_ties(match: Match, changes: list[Record], *results: Mapping[str, object]) -> bool:
    """Whether these steps only come or go, unprinted or as copies of others, as those of a tied case do."""
    sides = [(match.old, match.new, _printed(results[0])), (match.new, match.old, _printed(results[1]))]
    for change in changes:
        side, other, printed = sides[change["change"] == "added"]
        if change["change"] == "changed":
            return False
        step = side.steps[change["id"]]
        if (printed is None or step["id"] in printed) and not any(
            (twin["element"], twin["symbol"]) == (step["element"], step["symbol"]) and same_step(twin, step)
            for twin in other.steps.values()
        ):
            return False
    return True


def _printed(results: Mapping[str, object]) -> set[str] | None:
    document = results.get("document")
    return {block.get("id", "") for block in document} if isinstance(document, list) else None
