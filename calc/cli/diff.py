"""`memoria diff`."""

import sys
from collections.abc import Mapping
from typing import Annotated, Any

import typer

from calc.cli.arguments import Language, Overrides, ReportPath
from calc.cli.terminal import console, progress, refusing_bad_input, t
from calc.core.errors import InputError, Place

_MOST_STEPS = 20


def diff(
    path: ReportPath,
    old: Annotated[int | None, typer.Option("--from", metavar="N", help=str(t("help_diff_from")))] = None,
    new: Annotated[int | None, typer.Option("--to", metavar="N", help=str(t("help_diff_to")))] = None,
    steps: Annotated[bool, typer.Option("--steps", help=str(t("help_diff_steps")))] = False,
    as_json: Annotated[bool, typer.Option("--json", help=str(t("help_diff_json")))] = False,
    lang: Language = None,
    overrides: Overrides = None,
) -> None:
    from calc.cli.verdicts import print_notices
    from calc.core.run import Run
    from calc.publish.changes import Version, changes_between, issued
    from calc.publish.execute import language_of, run_report
    from calc.publish.qmd import find_report
    from calc.review.results import results_json, results_of
    from calc.review.revisions import list_revisions

    with refusing_bad_input(lang), progress() as stage:
        revisions = {revision.number: revision for revision in list_revisions(find_report(path))}
        first = _first_of(list(revisions), old, new, Place(str(path)))
        if new is None:
            stage(t("calculating"))
            report = run_report(path, overrides or (), lang)
            print_notices(report)
            with report.run:
                after = Version(report.source, results_of(report.run))
        elif overrides:
            raise InputError(t("diff_set_on_revision"), Place("--set"))
        else:
            after = issued(revisions[new])
        changes = changes_between(issued(revisions[first]), after)
        language = language_of(after.source, lang)
    if as_json:
        sys.stdout.write(results_json(changes))
    else:
        with Run(language):
            _print_changes(changes, steps)
    raise typer.Exit(1 if changes["different"] else 0)


def _first_of(numbers: list[int], old: int | None, new: int | None, place: Place) -> int:
    """The revision to compare with: the one asked for, or else the last before the other side."""
    if not numbers:
        raise InputError(t("diff_no_revisions"), place)
    for number in (old, new):
        if number is not None and number not in numbers:
            raise InputError(t("diff_no_such_revision", n=number, numbers=numbers), place)
    earlier = [number for number in numbers if new is None or number < new]
    if old is None and not earlier:
        raise InputError(t("diff_no_earlier_revision", n=new), place)
    return earlier[-1] if old is None else old


def _print_changes(changes: Mapping[str, Any], all_steps: bool) -> None:
    from rich import box
    from rich.table import Table
    from rich.text import Text

    from calc.cli.verdicts import badge
    from calc.core.checks import Verdict
    from calc.publish.changes import heading_of
    from calc.review.diff_tables import remarks, sections

    def styled(cell: object) -> Text:
        if isinstance(cell, tuple):
            return Text(" ").join(map(styled, cell))
        return badge(cell) if isinstance(cell, Verdict) else Text(str(cell))

    screen = console()
    screen.print(str(heading_of(changes)), style="bold")
    for remark in remarks(changes):
        screen.print(str(remark), soft_wrap=True)
    for section in sections(changes):
        screen.print(f"\n{section.title} ({len(section.rows)})", style="bold")
        if section.name == "steps" and len(section.rows) > _MOST_STEPS and not all_steps:
            screen.print(str(t("diff_more_steps")))
            continue
        table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
        for column in section.columns:
            table.add_column(str(column), overflow="fold")
        is_cut = section.name in ("stated", "wording") and len(section.rows) > _MOST_STEPS and not all_steps
        for row in section.rows[:_MOST_STEPS] if is_cut else section.rows:
            table.add_row(*map(styled, row))
        screen.print(table)
        if is_cut:
            screen.print(str(t("diff_more_steps")))
