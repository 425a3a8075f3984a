"""An element: one named thing that an engineer designs, with everything calculated for it, in order."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import Token
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Literal, Self

from calc.core.checks import Check, Verdict, governing, not_checked, overall
from calc.core.clauses import Clause
from calc.core.display import Printable
from calc.core.errors import CalcError, UsageError
from calc.core.run import Scope, scope
from calc.core.texts import Words, t


@dataclass(frozen=True, slots=True)
class Heading:
    text: Words


@dataclass(frozen=True, slots=True)
class Paragraph(Printable):
    text: Words


@dataclass(frozen=True, eq=False)
class Listing(Printable):
    """A table in the document. A cell is words, a number, a value, a symbol, a check or a verdict.

    Values in a column print without their unit when the column's title is `(title, unit)`; None is a dash.
    """

    columns: Sequence[Any]
    rows: Sequence[Sequence[Any]]
    caption: Words = ""
    label: str = ""
    """As `tbl-cargas`, to refer to it with `@tbl-cargas`."""
    summarises: bool = False
    """The table stands for the steps behind its values, which are then not printed one by one."""


@dataclass(frozen=True, eq=False)
class Worked:
    """Values or elements to print in full at one point, unless the document has printed them already."""

    things: Sequence[Any]


class SummaryMark(Printable):
    """Where the summary of checks goes. It is filled in once the whole report has run."""


def summary() -> SummaryMark:
    """As a cell's last line, puts the summary of all checks here instead of at the end."""
    return SummaryMark()


@dataclass(frozen=True, eq=False)
class Compact(Printable):
    element: Element


class Element(Printable):
    """`with Element("Viga 1") as viga:` gathers the values and checks made inside; `viga` prints them all.

    A library element is a subclass whose `__init__` calculates inside `with self:`.
    """

    standing: ClassVar[Literal["design", "study", "specification"]] = "design"
    """A study only explores variants, and a specification is not calculated: neither justifies anything."""

    def __init__(self, name: str, description: Words = "") -> None:
        if not str(name).strip():
            raise UsageError(t("element_needs_name"))
        self.name = str(name).strip()
        self.description = description
        self.items: list[Any] = []
        self.set_aside: list[Any] = []
        """What was made inside `tabulated`."""
        self.listed: set[Check] = set()
        """Its detailing checks, which only a table prints."""
        self.overview: list[Listing | Paragraph] = []
        """Tables of its own that `compact` prints, in place of the rows of the checks that they hold."""
        self.omissions: list[Words] = []
        self.clauses: list[Clause] = []
        self.covered: dict[str, list[Element]] = {}
        """By topic, the other elements that check some of its clauses."""
        self.received: dict[object, None] = {}
        """The `Feed` of each set of forces that it has read, and each action that it has combined."""
        self.parent: Element | None = None
        self._tokens: list[Token[Scope]] = []

    def __enter__(self) -> Self:
        here = scope.get()
        if here.element is not None and here.element is not self and self.parent is None:
            self.parent = here.element
            self.parent.items.append(self)
        if here.recording:
            here.run.element_id(self)
        self._tokens.append(scope.set(replace(here, element=self)))
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        scope.reset(self._tokens.pop())
        if isinstance(error, CalcError):
            error.message = t("about", name=self.shown_name, cause=error.message)
        if error is not None:
            # If the report catches the error, the checks made so far must not stand for the whole element.
            broken = Check(t("check_completed"), Verdict.NOT_CHECKED, reason=str(error), element=self)
            self.items.append(broken)
            if scope.get().recording:
                scope.get().run.check_id(broken)

    def __bool__(self) -> bool:
        raise UsageError(t("verdict_is_not_bool"))

    def __repr__(self) -> str:
        return f"<{self.name}: {self.verdict}>"

    @property
    def shown_name(self) -> Words:
        """What the pages call it. `name` gives the ids, and so cannot follow the language."""
        return self.name

    def compact(self) -> Compact:
        """Print it as its drawings and one table of checks, values and verdicts, without the steps."""
        return Compact(self)

    def heading(self, text: Words) -> None:
        self.items.append(Heading(text))

    def say(self, text: Words) -> None:
        self.items.append(Paragraph(text))

    def show(self, *things: Printable) -> None:
        """Print a drawing or a listing at this point."""
        self.items += things

    def work_out(self, *things: Any) -> None:
        """Print these values in full here, though a later table summarises what follows from them.

        An element is printed too, if the report has not shown it yet.
        """
        self.items.append(Worked(things))

    @contextmanager
    def tabulated(self) -> Iterator[None]:
        """The values made inside are left for a table to print. Checks stay where they are."""
        mark = len(self.items)
        yield
        made = self.items[mark:]
        self.items[mark:] = [item for item in made if isinstance(item, Check | Element)]
        self.set_aside += [item for item in made if not isinstance(item, Check | Element)]

    def omit(self, *subjects: Words) -> None:
        """Say what this element does not check."""
        self.omissions += subjects

    def account(self, *clauses: Clause) -> None:
        """Once its checks are made. A clause that applies and that none settles is never passed over.

        It is an omission if the element has no check for it, and NO COMPROBADO if one should have been made.
        """
        self.clauses += clauses
        made, passes = self.checks, self.verdict.acceptable
        for clause in clauses:
            if not clause.applies or clause.settled_by(made):
                continue
            if not clause.checks:
                self.omit(clause.subject)
            elif passes:
                not_checked(
                    t("check_clause"), t("clause_not_reached", subject=clause.subject), ref=clause.ref
                )

    def hand_over(self, topic: str, by: Element) -> None:
        """Another element answers for its clauses on a topic, as a fire check does for a member's."""
        self.covered.setdefault(topic, []).append(by)

    @property
    def checks(self) -> list[Check]:
        found: list[Check] = []
        for item in self.items:
            found += [item] if isinstance(item, Check) else item.checks if isinstance(item, Element) else []
        return found

    @property
    def verdict(self) -> Verdict:
        return overall(self.checks)

    @property
    def governing(self) -> Check | None:
        return governing(self.checks)

    @property
    def utilisation(self) -> float | None:
        return max((c.utilisation for c in self.checks if c.utilisation is not None), default=None)
