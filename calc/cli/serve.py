"""`memoria serve`."""

import threading
from contextlib import suppress
from typing import Annotated

import typer

from calc.cli.arguments import Language, Overrides, ReportPath
from calc.cli.terminal import console, print_error, refusing_bad_input, t
from calc.core.errors import CalcError


def serve(
    path: ReportPath,
    port: Annotated[int, typer.Option(metavar="N", help=str(t("help_port")))] = 0,
    browse: Annotated[bool, typer.Option("--open/--no-open", help=str(t("help_open")))] = True,
    lang: Language = None,
    overrides: Overrides = None,
) -> None:
    import webbrowser

    from calc.cli.verdicts import print_verdicts
    from calc.publish.execute import Report
    from calc.publish.serve import Preview, Server

    def announce(outcome: Report | CalcError) -> None:
        if isinstance(outcome, CalcError):
            print_error(outcome)
        else:
            print_verdicts(outcome)

    with refusing_bad_input(lang), suppress(KeyboardInterrupt):
        preview = Preview(path, overrides or (), lang)
        with Server(preview, port) as server:
            console().print(str(t("serving", url=server.url)), soft_wrap=True)
            if browse and console().is_terminal:
                threading.Thread(target=webbrowser.open, args=(server.url,), daemon=True).start()
            preview.follow(threading.Event(), announce)
