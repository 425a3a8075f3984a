"""Arguments that several commands take."""

from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from calc.cli.terminal import t
from calc.core.texts import LANGUAGES, Text


def _one_of(name: str, words: Sequence[str], about: Text) -> Any:
    return typer.Option(name, metavar="|".join(words), help=str(about), autocompletion=lambda: list(words))


ReportPath = Annotated[Path, typer.Argument(metavar="PATH", help=str(t("help_path")))]
Overrides = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help=str(t("help_set")))]
Language = Annotated[str | None, _one_of("--lang", LANGUAGES, t("help_lang"))]
EngineName = Annotated[str, _one_of("--engine", ("auto", "quarto", "embedded"), t("help_engine"))]
AsJson = Annotated[bool, typer.Option("--json", help=str(t("help_json")))]
