"""A timber element that prints its governing check and a table of the others."""

from calc.core.texts import Words
from calc.elements import digest
from calc.elements.timber.strengths import t


class Condensed(digest.Condensed):
    def _checks_caption(self) -> Words:
        return t("checks_caption", name=self.name)
