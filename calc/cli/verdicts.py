"""A run's warnings and verdicts in the terminal."""

from collections.abc import Iterable

from rich import box
from rich.table import Table
from rich.text import Text

from calc.cli.terminal import console, t
from calc.core.checks import Check, Verdict, overall
from calc.present.closing import summary_rows, verdict_sentence
from calc.present.numbers import percentage
from calc.present.numbers import t as document_text
from calc.publish.execute import Report

_MOST_ROWS, _MOST_REASONS = 60, 20
_STYLES = {
    Verdict.PASS: "green",
    Verdict.FAIL: "bold white on red",
    Verdict.NOT_CHECKED: "bold yellow",
    Verdict.NOT_APPLICABLE: "dim",
}


def badge(verdict: Verdict) -> Text:
    return Text.assemble((str(verdict), _STYLES[verdict]))


def print_notices(report: Report) -> None:
    with report.run:
        for notice in report.notices:
            console(errors=True).print(str(t("warning", cause=notice)), style="yellow", soft_wrap=True)


def _pending(checks: Iterable[Check]) -> list[str]:
    """Why a check could not be made, which usually says what to add."""
    names: dict[str, list[str]] = {}
    for check in checks:
        if check.verdict is Verdict.NOT_CHECKED and check.reason:
            owner = "" if check.element is None else f"{check.element.shown_name}, "
            names.setdefault(str(check.reason), []).append(f"{owner}{check.name}")
    return [f"{found[0]}{'…' if found[1:] else ''}: {reason}" for reason, found in names.items()][
        :_MOST_REASONS
    ]


def print_verdicts(report: Report) -> None:
    """Every check; in a long memoria, those of its summary."""
    run = report.run
    print_notices(report)
    with run:
        if not run.checks:
            console().print(str(verdict_sentence(run)))
            return
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False)
        table.add_column(str(document_text("element")), overflow="fold")
        table.add_column(str(document_text("check")), overflow="fold")
        table.add_column(str(document_text("utilisation")), justify="right", no_wrap=True)
        table.add_column(str(document_text("verdict")), no_wrap=True)
        previous = None
        for check in run.checks if len(run.checks) <= _MOST_ROWS else summary_rows(run):
            name = (
                ""
                if check.element is previous
                else "—"
                if check.element is None
                else check.element.shown_name
            )
            ratio = "" if check.utilisation is None else percentage(check.utilisation)
            table.add_row(Text(str(name)), Text(str(check.name)), ratio, badge(check.verdict))
            previous = check.element
        console().print(table)
        for line in _pending(run.checks):
            console().print(Text(line), soft_wrap=True)
        console().print(badge(overall(run.checks)), str(verdict_sentence(run)), sep=". ", soft_wrap=True)
