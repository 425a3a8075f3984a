"""The terminal: consoles, progress, and how bad input ends a command."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import wraps
from typing import TYPE_CHECKING, Any

import typer

from calc.core.errors import CalcError, Place
from calc.core.files import cause_of
from calc.core.reading import read_language
from calc.core.texts import Texts, Words, current_language

if TYPE_CHECKING:
    from rich.console import Console

t = Texts("calc.cli")

BAD_INPUT = 2


def console(errors: bool = False) -> "Console":
    """Markup is off, because names typed by users go through it."""
    from rich.console import Console

    made = Console(stderr=errors, markup=False, highlight=False, emoji=False)
    if not made.is_terminal:
        made.width = 160
    return made


@contextmanager
def progress() -> Iterator[Callable[[Words], None]]:
    """Gives a function that names the stage under way: beside a bar of cells done, or a line in a log."""
    screen = console(errors=True)
    if not screen.is_interactive:
        yield lambda stage: screen.print(str(stage))
        return
    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    from calc.publish.execute import on_cell

    name, cells = TextColumn("{task.description}", markup=False), TextColumn("{task.fields[cells]}")
    columns = name, BarColumn(), cells, TimeElapsedColumn()
    with Progress(*columns, console=screen, transient=True, redirect_stdout=False) as bar:

        def begin(stage: Words) -> None:
            """The bar pulses until cells are counted."""
            for task in bar.task_ids:
                bar.remove_task(task)
            bar.add_task(str(stage), total=None, cells="")

        def advance(done: int, total: int) -> None:
            for task in bar.tasks:
                if done < total:
                    bar.update(task.id, completed=done, total=total, cells=f"{done}/{total}")
                else:
                    begin(task.description)

        token = on_cell.set(advance)
        try:
            yield begin
        finally:
            on_cell.reset(token)


def in_its_language(command: Callable[..., None]) -> Callable[..., None]:
    """The command, speaking the language of the memoria at its `path` unless `--lang` gives another."""

    @wraps(command)
    def speaking(**arguments: Any) -> None:
        from calc.publish.execute import language_of
        from calc.publish.qmd import find_report, read_header

        language = current_language.get()
        with suppress(CalcError):  # the command will meet it too, and report it
            language = language_of(read_header(find_report(arguments["path"])), arguments.get("lang"))
        token = current_language.set(language)
        try:
            command(**arguments)
        finally:
            current_language.reset(token)

    return speaking


def print_error(error: CalcError | OSError) -> None:
    cause: object = error
    if isinstance(error, OSError):
        place = Place(str(error.filename)) if error.filename else None
        cause = CalcError(t("system_failed", cause=cause_of(error)), place)
    console(errors=True).print(str(t("error", cause=cause)), style="red", soft_wrap=True)
    for note in getattr(error, "__notes__", ()):
        console(errors=True).print(str(t("warning", cause=note)), style="yellow", soft_wrap=True)


@contextmanager
def refusing_bad_input(language: str | None = None) -> Iterator[None]:
    token = current_language.set(current_language.get())
    try:
        if language:
            current_language.set(read_language(language, Place("--lang")))
        yield
    except BrokenPipeError:
        raise
    except (CalcError, OSError) as error:
        print_error(error)
        raise typer.Exit(BAD_INPUT) from None
    finally:
        current_language.reset(token)
