"""Tables that stand for steps: the detailing rules, and a calculation that repeats an earlier one."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager

from calc.core.checks import Check
from calc.core.element import Element, Listing
from calc.core.texts import Symbol, Words
from calc.core.values import Value
from calc.elements.concrete.rules import t
from calc.elements.detailing import listed_rules


def detailing_table(element: Element, caption: Words = "") -> AbstractContextManager[None]:
    return listed_rules(element, caption or t("rules_caption", name=element.name), summarises=True)


@contextmanager
def repeated(element: Element, caption: Words) -> Iterator[None]:
    """If its checks pass, the steps made inside give only their results."""
    mark = len(element.items)
    yield
    made = element.items[mark:]
    checks = [item for item in made if isinstance(item, Check)]
    values = [item for item in made if isinstance(item, Value) and not item.is_input]
    if checks and values and all(each.verdict.acceptable for each in checks):
        rows = [[value.description, Symbol(value.symbol), value] for value in values]
        table = Listing([t("quantity"), t("symbol"), t("value")], rows, caption, summarises=True)
        made.insert([item is checks[0] for item in made].index(True), table)
        # The first calculation has stated the same data.
        stated = {(item.symbol, item.si) for item in element.items[:mark] if isinstance(item, Value)}
        again = [v for v in made if isinstance(v, Value) and v.is_input and (v.symbol, v.si) in stated]
        element.items[mark:] = [item for item in made if not any(item is value for value in again)]
        element.set_aside += again
