"""The chapter on what the memoria covers: its ledger, and how each element's clauses ended."""

from calc.core.clauses import Clause, Outcome
from calc.core.element import Element
from calc.core.run import Run
from calc.present.closing import in_numeric_order
from calc.present.numbers import t
from calc.present.printer import Printer
from calc.present.words import div, pipe_table, sentence, words

_COLUMNS = (Outcome.CHECKED, Outcome.NOT_APPLICABLE, Outcome.ELSEWHERE, Outcome.NOT_CHECKED)


def coverage_markdown(printer: Printer) -> str:
    ledger = printer.run.ledger
    blocks = []
    if ledger.gaps:
        blocks += [words(t("gaps_intro")), "\n".join(f"- {sentence(gap.text)}" for gap in ledger.gaps)]
    blocks += map(printer.block, ledger.checks)
    if ledger.table is not None:
        blocks += [words(t("flows_intro")), printer.block(ledger.table)]
    if table := _clause_table(printer):
        blocks += [words(t("clauses_intro")), table]
    return "\n\n".join([f"# {words(t('coverage'))} {{#memoria-coverage}}", *blocks]) if blocks else ""


def _accounting(run: Run) -> list[Element]:
    """An element that only derives loads checks no clause, and lists what it leaves out by itself."""
    designs = (element for element in run.elements if element.standing == "design")
    return [e for e in designs if any(clause.checks for clause in e.clauses) and e.checks]


def _clause_table(printer: Printer) -> str:
    """One row for all the elements whose clauses ended alike."""
    alike: dict[tuple[str, ...], list[Element]] = {}
    for element in _accounting(printer.run):
        outcomes = [(clause, clause.outcome(element)) for clause in element.clauses]
        applying = {clause.ref for clause, its in outcomes if its is not Outcome.NOT_APPLICABLE}
        outcomes = [
            (c, its) for c, its in outcomes if its is not Outcome.NOT_APPLICABLE or c.ref not in applying
        ]
        cells = tuple(_cited([c for c, its in outcomes if its is outcome]) for outcome in _COLUMNS)
        alike.setdefault(cells, []).append(element)
    if not alike:
        return ""
    kept = [i for i in range(len(_COLUMNS)) if any(cells[i] for cells in alike)]
    rows = [
        [words([element.shown_name for element in elements]), *(cells[i] or "—" for i in kept)]
        for cells, elements in alike.items()
    ]
    titles = [words(t("element")), *(words(t(f"clauses_{_COLUMNS[i].value}")) for i in kept)]
    return div(".clauses", pipe_table(titles, "l" * len(titles), rows, words(t("clauses_caption"))))


def _cited(clauses: list[Clause]) -> str:
    """Their numbers, after each code's name."""
    by_code: dict[str, dict[str, None]] = {}
    for clause in clauses:
        by_code.setdefault(words(clause.ref.code.name), {})[words(clause.ref.clause)] = None
    return ". ".join(
        f"{code}: {'; '.join(sorted(filter(None, own), key=in_numeric_order))}".rstrip(": ")
        for code, own in by_code.items()
    )
