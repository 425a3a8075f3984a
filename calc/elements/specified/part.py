"""A part taken from a catalogue or from practice, and printed as not calculated."""

from typing import Any

from calc.core.checks import Verdict
from calc.core.data import is_mapping
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.texts import Texts

t = Texts("calc.elements.specified")


class Specified(Element):
    """It makes no check. The summary lists it as not calculated, outside the memoria's verdict."""

    standing = "specification"

    def __init__(self, name: str, description: Any, *, basis: Any, properties: Any = None) -> None:
        super().__init__(name)
        with self:
            if any(text is None or not str(text).strip() for text in (description, basis)):
                raise InputError(t("description_and_basis"))
            self.description = str(description)
            self.say(t("not_calculated", basis=str(basis).strip().rstrip(".")))
            if properties is None:
                return
            if not is_mapping(properties):
                raise InputError(t("properties_are_pairs"))
            rows = [
                [str(key), cell if isinstance(cell, Expr) else str(cell)] for key, cell in properties.items()
            ]
            self.show(Listing([t("property"), t("specification")], rows, t("caption", name=self.name)))

    @property
    def verdict(self) -> Verdict:
        return Verdict.FAIL if super().verdict is Verdict.FAIL else Verdict.NOT_CHECKED
