"""A steel element that prints its governing check and a table of the others."""

from calc.core.texts import Words
from calc.elements import digest
from calc.elements.steel.section import t


class Condensed(digest.Condensed):
    _only_in_full = ("weaker_axis",)

    def _checks_caption(self) -> Words:
        return t("checks_caption", name=self.name)
