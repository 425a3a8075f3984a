"""One run of a report: its settings, and the record of everything calculated in it.

Nothing is recorded outside `with Run():`, so a script or a batch can calculate without piling up values.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar, Token
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Self

from calc.core.errors import UsageError
from calc.core.ledger import Ledger
from calc.core.texts import current_language, t

if TYPE_CHECKING:
    from calc.core.checks import Check
    from calc.core.data import Entry
    from calc.core.element import Element
    from calc.core.values import Value


@dataclass(eq=False)
class Run:
    language: str = "es"
    system: str | None = None
    """`SI`, `kp` or `t`. With None, values keep the units that they were typed or declared in."""
    decimal: str | None = None
    data: Entry | None = None
    steps: dict[Value, str] = field(default_factory=dict)
    """Each value and its id, every one after those it depends on."""
    checks: dict[Check, str] = field(default_factory=dict)
    elements: dict[Element, str] = field(default_factory=dict)
    printer: Any = None
    """The printing layer's memory of what the document has shown."""
    attachments: dict[str, Callable[[], bytes]] = field(default_factory=dict)
    """The files to write beside the memoria, by name."""
    received: dict[object, None] = field(default_factory=dict)
    """As `Element.received`, for what is calculated outside any element."""
    ledger: Ledger = field(default_factory=Ledger)
    """Empty until the report has run."""
    _uses: dict[tuple[str, str], int] = field(default_factory=dict)
    _tokens: list[tuple[Token[Scope], Token[str]]] = field(default_factory=list)

    def __enter__(self) -> Self:
        self._tokens.append((scope.set(Scope(self, recording=True)), current_language.set(self.language)))
        return self

    def __exit__(self, *_: object) -> None:
        scope_token, language_token = self._tokens.pop()
        scope.reset(scope_token)
        current_language.reset(language_token)

    def step_id(self, value: Value) -> str:
        """Record a value, after whatever it depends on."""
        steps = self.steps
        pending = [] if value in steps else [value]
        while pending:
            ready = pending[-1]
            for used in ready.depends_on:
                if used not in steps:
                    pending += [other for other in reversed(ready.depends_on) if other not in steps]
                    break
            else:
                if pending.pop() not in steps:
                    name = f"datos.{ready.key}" if ready.key else ready.symbol
                    steps[ready] = self._unique("step", ready.element, name)
        return steps[value]

    def check_id(self, check: Check) -> str:
        if check not in self.checks:
            for value in check.depends_on:
                self.step_id(value)
            self.checks[check] = self._unique("check", check.element, check.key)
        return self.checks[check]

    def withdraw(self, check: Check) -> None:
        """Forget a check made outside any element, and free its id."""
        self._uses["check", self.checks.pop(check).partition("~")[0]] -= 1

    def element_id(self, element: Element) -> str:
        if element not in self.elements:
            name = slug(element.name)
            if any(other.name == element.name for other in self.elements):
                raise UsageError(t("repeated_element", name=element.name))
            self.elements[element] = self._unique("element", None, name)
        return self.elements[element]

    def _unique(self, kind: str, element: Element | None, name: str) -> str:
        if element is not None:
            name = f"{self.elements.get(element) or slug(element.name)}/{name}"
        count = self._uses[kind, name] = self._uses.get((kind, name), 0) + 1
        return name if count == 1 else f"{name}~{count}"


def slug(name: str) -> str:
    return re.sub(r"\W+", "-", name.casefold()).strip("-") or "-"


@dataclass(frozen=True, slots=True)
class Scope:
    run: Run
    recording: bool = False
    element: Element | None = None
    tentative: bool = False


scope: ContextVar[Scope] = ContextVar("scope", default=Scope(Run()))  # noqa: B039


def current_run() -> Run:
    return scope.get().run


@contextmanager
def within(**changes: Any) -> Iterator[None]:
    token = scope.set(replace(scope.get(), **changes))
    try:
        yield
    finally:
        scope.reset(token)


def receive(thing: object) -> None:
    """Note for the ledger that the current element takes some forces, or carries an action."""
    here = scope.get()
    if here.element is not None:
        here.element.received[thing] = None
    elif here.recording:
        here.run.received[thing] = None


def trial() -> Any:
    """`with trial():` calculates without entering the memoria, to try candidates."""
    return within(recording=False, element=None)


def tentative() -> Any:
    """For what may be thrown away: values may be undefined, and are recorded only if something uses them."""
    return within(tentative=True)
