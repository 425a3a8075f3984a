"""The `memoria` command. Work is imported when a command runs, so that `--help` answers at once."""

import gc
import io
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from calc import __version__
from calc.cli.arguments import AsJson, EngineName, Language, Overrides, ReportPath
from calc.cli.audit import audit
from calc.cli.diff import diff
from calc.cli.revisions import issue, verify
from calc.cli.serve import serve
from calc.cli.site import site
from calc.cli.terminal import console, in_its_language, progress, refusing_bad_input, t
from calc.cli.usage import Command, Group

app = typer.Typer(
    cls=Group,
    help=str(t("help")),
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"memoria {__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help=str(t("help_version")))
    ] = False,
) -> None:
    pass


def build(
    path: ReportPath,
    to: Annotated[str, typer.Option(metavar="FORMATS", help=str(t("help_to")))] = "pdf,html,docx",
    out: Annotated[Path | None, typer.Option(metavar="DIR", help=str(t("help_out")))] = None,
    engine: EngineName = "auto",
    lang: Language = None,
    overrides: Overrides = None,
) -> None:
    from calc.cli.verdicts import print_verdicts
    from calc.core.reading import read_choice
    from calc.publish import build as publishing
    from calc.publish.engines import choose_engine
    from calc.publish.execute import run_report
    from calc.publish.job import FORMATS
    from calc.publish.qmd import find_report
    from calc.publish.stale import flagging_failure

    with refusing_bad_input(lang), progress() as stage:
        known = {name: name for name in FORMATS}
        formats = list(dict.fromkeys(read_choice(name, known, t("format")) for name in to.split(",")))
        chosen = choose_engine(engine)
        with flagging_failure(find_report(path), out):
            stage(t("calculating"))
            report = run_report(path, overrides or (), lang)
            stage(t("typesetting", formats=formats))
            built = publishing.build(report, formats, out, chosen)
    print_verdicts(report)
    with report.run:
        console().print(str(t("engine_used", name=chosen.description)), soft_wrap=True)
        if built.reused:
            console().print(str(t("reused", formats=built.reused)), soft_wrap=True)
        for file in built.files:
            console().print(str(t("written", path=file)), soft_wrap=True)


def check(
    path: ReportPath, as_json: AsJson = False, lang: Language = None, overrides: Overrides = None
) -> None:
    from calc.cli.verdicts import print_notices, print_verdicts
    from calc.core.checks import overall
    from calc.publish.execute import run_report
    from calc.review.results import results_json, results_of

    with refusing_bad_input(lang), progress() as stage:
        stage(t("calculating"))
        report = run_report(path, overrides or (), lang)
    if as_json:
        print_notices(report)
        with report.run:
            sys.stdout.write(results_json(results_of(report.run)))
    else:
        print_verdicts(report)
    raise typer.Exit(0 if overall(report.run.checks).acceptable else 1)


def _example_names() -> list[str]:
    from calc.publish.scaffold import examples

    return list(examples())


def new(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help=str(t("help_folder")))],
    example: Annotated[
        str | None, typer.Option(metavar="NAME", help=str(t("help_example")), autocompletion=_example_names)
    ] = None,
) -> None:
    from calc.publish.scaffold import new_report

    with refusing_bad_input():
        new_report(folder, example)
    console().print(str(t("created", path=folder)), soft_wrap=True)


_OF_ONE_REPORT: list[Callable[..., None]] = [check, build, diff, issue, verify, serve]
_COMMANDS: list[Callable[..., None]] = [new, *map(in_its_language, _OF_ONE_REPORT), site, audit]
for command in _COMMANDS:
    app.command(cls=Command, help=str(t(f"help_{command.__name__}")))(command)


def main() -> None:
    # Our matrices are small, and threads would only spin. It must be set before numpy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(100_000)  # a run keeps nearly all that it makes, so frequent collections find nothing
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A pipe on Windows could not take σ or ≤, and a folder's name may not be valid Unicode.
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="memoria")
    finally:
        gc.freeze()  # spares the interpreter a last search of the whole run on its way out
