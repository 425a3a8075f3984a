"""Results of an analysis, stated under one sentence that says where they come from."""

from collections.abc import Iterable
from typing import Self

from calc.present.words import div


class Results(str):
    """Their Markdown."""

    lead: str
    lines: list[str]
    note: str

    def __new__(cls, lead: str, lines: list[str], note: str = "") -> Self:
        body = div(".results", "\\\n".join(lines))
        self = super().__new__(cls, div(".step", lead and div(".lead", lead), body, note))
        self.lead, self.lines, self.note = lead, lines, note
        return self


def joined_results(blocks: Iterable[str]) -> list[str]:
    """The same blocks, without saying twice in a row where results come from."""
    joined: list[str] = []
    for block in filter(None, blocks):
        last = joined[-1] if joined else None
        if isinstance(block, Results) and isinstance(last, Results) and block.lead == last.lead:
            joined[-1] = Results(last.lead, last.lines + block.lines, last.note or block.note)
        else:
            joined.append(block)
    return joined
