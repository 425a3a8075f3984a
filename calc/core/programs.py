"""Another program, whose results a memoria takes as data and must credit (CTE DB SE 2.1.1, paragraph 3)."""

from typing import Any

from calc.core.data import Entry, choice, is_mapping
from calc.core.errors import InputError
from calc.core.texts import Text, t

_SPANISH = {
    "name": "nombre",
    "version": "versión",
    "purpose": "objeto",
    "field": "campo",
    "inputs": "datos",
    "results": "resultados",
}
_FACTS = {word: fact for fact, spanish in _SPANISH.items() for word in (spanish, fact)}


class Program(Text):
    """The `source` of a value that was calculated elsewhere. It prints as "Calculado con …".

    `name` may be a group of the data file, with `nombre`, `version`, `objeto`, `campo`, `datos` and
    `resultados`.
    """

    __slots__ = ()

    def __init__(
        self,
        name: Any,
        version: Any = "",
        *,
        purpose: Any = "",
        field: Any = "",
        inputs: Any = "",
        results: Any = "",
    ) -> None:
        typed = dict(zip(_SPANISH, (name, version, purpose, field, inputs, results), strict=True))
        if is_mapping(name):
            typed["name"] = ""
            typed |= {choice(key, _FACTS, t("program_fact")): text for key, text in name.items()}
        facts = {fact: "" if text is None else str(text).strip() for fact, text in typed.items()}
        if not facts["name"]:
            raise InputError(t("program_needs_name"), name.place if isinstance(name, Entry) else None)
        label = f"{facts['name']} {facts['version']}".strip()
        super().__init__(t.package, "from_program", facts | {"program": label})

    @property
    def label(self) -> str:
        """Its name and version."""
        return self.fact("program")

    def fact(self, name: str) -> str:
        return str(self.params[name])


def as_program(source: Any) -> Program | None:
    """A program, its name or its group of the data file; None if there is none."""
    if source is None or (isinstance(source, str) and not source.strip()):
        return None
    return source if isinstance(source, Program) else Program(source)
