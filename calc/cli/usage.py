"""Help and usage errors in our languages. Typer parses the arguments, and writes only English."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from calc.cli.terminal import console, refusing_bad_input, t
from calc.core.errors import InputError, suggestion
from calc.core.texts import LANGUAGES, Words, catalogue

# Typer exports only this subclass, and the parent's module depends on its version.
_UsageError: Any = typer.BadParameter.__base__
_TYPERS_OWN = ("help", "install_completion", "show_completion")


class Command(TyperCommand):
    allow_extra_args = True  # so that we refuse them

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        with _explaining(ctx, args):
            rest = super().parse_args(ctx, args)
            if rest and not ctx.resilient_parsing:
                raise InputError(t("usage_extra", words=" ".join(rest)))
            return rest

    def format_help(self, ctx: Any, formatter: Any) -> None:
        arguments = [(p.metavar, _translated(p.help)) for p in _parameters(ctx, "argument")]
        needed = [f"{one.opts[-1]} {one.metavar}" for one in _parameters(ctx, "option") if one.required]
        usage = [*(name for name, _ in arguments), *needed, str(t("usage_options"))]
        _write_help(ctx, formatter, " ".join(usage), arguments)


class Group(TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        if args in ([], ["--"]):
            return super().parse_args(ctx, [])  # it shows the help
        for option in _parameters(ctx, "option"):
            if option.name == "install_completion":
                option.callback = _install_completion
        with _explaining(ctx, args):
            return super().parse_args(ctx, args)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in self.commands and not ctx.resilient_parsing:
            with _explaining(ctx, args):
                raise InputError(t("usage_command", name=args[0], hint=suggestion(args[0], self.commands)))
        return super().resolve_command(ctx, args)

    def format_help(self, ctx: Any, formatter: Any) -> None:
        _write_help(ctx, formatter, str(t("usage_group")), [])
        rows = [(name, _translated(one.help).partition(". ")[0]) for name, one in self.commands.items()]
        with formatter.section(str(t("usage_commands_title"))):
            formatter.write_dl([(name, text.rstrip(".") + ".") for name, text in rows])


def _parameters(ctx: Any, kind: str) -> list[Any]:
    return [one for one in ctx.command.get_params(ctx) if one.param_type_name == kind]


def _translated(spanish: str | None) -> str:
    """Typer takes its help as finished text, which the shell's completion shows too."""
    keys = (key for key, text in catalogue(t.package, "es").items() if text == spanish)
    return next((str(t(key)) for key in keys), spanish or "")


def _spelled(option: Any) -> str:
    names = " / ".join([*option.opts, *option.secondary_opts])
    return names if option.is_flag else f"{names} {option.metavar}"


def _write_help(ctx: Any, formatter: Any, usage: str, arguments: list[tuple[str, str]]) -> None:
    formatter.write_usage(ctx.command_path, usage, prefix=f"{t('usage')}: ")
    formatter.write_paragraph()
    with formatter.indentation():
        formatter.write_text(_translated(ctx.command.help))
    options = []
    for option in _parameters(ctx, "option"):
        text = str(t(f"help_{option.name}")) if option.name in _TYPERS_OWN else _translated(option.help)
        if option.default and not option.is_flag:
            text = str(t("usage_default", text=text, value=option.default))
        options.append((_spelled(option), text))
    for title, rows in ((t("usage_arguments_title"), arguments), (t("usage_options_title"), options)):
        if rows:
            with formatter.section(str(title)):
                formatter.write_dl(rows)


@contextmanager
def _explaining(ctx: Any, args: list[str]) -> Iterator[None]:
    """In the language that `--lang` asks for, though the arguments have not been parsed yet."""
    typed = f" {' '.join(args)} ".replace(" --lang=", " --lang ")
    with refusing_bad_input(next((code for code in LANGUAGES if f" --lang {code} " in typed), None)):
        try:
            yield
        except (_UsageError, InputError) as error:
            cause = error.message if isinstance(error, InputError) else _cause(ctx, error)
            raise InputError(t("usage_error", cause=cause, command=ctx.command_path)) from None


def _cause(ctx: Any, error: Any) -> Words:
    options = {name: one for one in _parameters(ctx, "option") for name in (*one.opts, *one.secondary_opts)}
    if name := getattr(error, "option_name", ""):
        if name in options:
            return t("usage_no_value" if options[name].is_flag else "usage_needs_value", name=name)
        # The dashes alone would make any two options look alike.
        hint = suggestion(name, [known for known in options if known.lstrip("-")[:1] == name.lstrip("-")[:1]])
        return t("usage_option", name=name, hint=hint)
    if (parameter := getattr(error, "param", None)) is None:
        return str(error.format_message())
    name = parameter.metavar if parameter.param_type_name == "argument" else parameter.opts[0]
    if type(error).__name__ == "MissingParameter":
        return t("usage_missing", name=name, help=_translated(parameter.help))
    # Typer converts only whole numbers and paths; the commands read the rest.
    return t("usage_integer" if parameter.metavar == "N" else "usage_unreadable", name=name)


def _install_completion(ctx: Any, _: object, asked: object) -> None:
    if asked and not ctx.resilient_parsing:
        shell, path = typer.completion.install()  # type: ignore[attr-defined]
        console().print(str(t("completion_installed", shell=shell, path=path)), soft_wrap=True)
        raise typer.Exit
