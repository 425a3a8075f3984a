"""Choosing who typesets."""

from collections.abc import Callable
from dataclasses import dataclass

from calc.core.reading import read_choice
from calc.core.texts import Words
from calc.publish import embedded, quarto
from calc.publish.job import Job
from calc.publish.messages import BuildError, t
from calc.publish.word import with_sections_closed


@dataclass(frozen=True)
class Engine:
    name: str
    """`embedded` or `quarto`."""
    description: Words
    write: Callable[[Job, str], bytes]

    def typeset(self, job: Job, output_format: str) -> bytes:
        written = self.write(job, output_format)
        return with_sections_closed(written) if output_format == "docx" else written


def choose_engine(name: str = "auto") -> Engine:
    """`auto` takes Quarto if there is one that serves, and says why if there is one that does not."""
    name = read_choice(name, {known: known for known in ("auto", "quarto", "embedded")}, t("engine"))
    description = t("engine_embedded")
    program = None if name == "embedded" else quarto.locate()
    if program is None and name == "quarto":
        raise BuildError(t("quarto_missing", setting=quarto.SETTING))
    if program is not None:
        try:
            found = quarto.examine(program)
        except BuildError as error:
            if name == "quarto":
                raise
            description = t("engine_fallback", cause=error.message)
        else:
            return Engine("quarto", f"Quarto {found.version}", found.typeset)
    return Engine("embedded", description, embedded.typeset)
