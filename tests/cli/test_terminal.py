import io
import re

import pytest
from memorias import BEAM, cell, memoria, write
from rich.console import Console
from rich.progress import Progress
from typer.testing import CliRunner

from calc import __version__
from calc.cli import terminal
from calc.cli.main import app
from calc.publish.execute import run_report


def test_version():
    assert memoria("--version").stdout == f"memoria {__version__}\n"


@pytest.mark.parametrize(
    ("line", "offered"),
    [
        ("memoria bu", "build"),
        ("memoria check --js", "--json"),
        ("memoria build --engine q", "quarto"),
        ("memoria new --example collar", "collarin"),
    ],
)
def test_completion(line, offered):
    asked = {"_MEMORIA_COMPLETE": "complete_bash", "COMP_WORDS": line, "COMP_CWORD": str(line.count(" "))}
    assert CliRunner().invoke(app, env=asked, prog_name="memoria").stdout.split() == [offered]


@pytest.mark.parametrize("no_color", ["", "1"])
def test_no_color(tmp_path, no_color):
    screen = {"FORCE_COLOR": "1", "TERM": "xterm", "NO_COLOR": no_color}
    done = CliRunner().invoke(app, ["check", str(write(tmp_path, BEAM))], env=screen)
    assert ("\x1b[32mCUMPLE" in done.stdout) == (not no_color)


@pytest.mark.parametrize(
    ("body", "data", "message"),
    [("```{python}\n", "", "memoria.qmd:4"), (BEAM, "a: 1\n---\nb: 2", "second document")],
)
def test_errors_are_in_the_language_of_the_memoria(tmp_path, body, data, message):
    folder = write(tmp_path, body, data, header="lang: en")
    own = memoria("check", folder).stderr
    assert message in own
    assert own == memoria("check", folder, "--lang", "en").stderr
    assert own != memoria("check", folder, "--lang", "es").stderr


@pytest.mark.parametrize("command", ["diff", "verify"])
def test_other_commands_speak_it_too(tmp_path, command):
    folder = write(tmp_path, BEAM, header="lang: eu")
    assert memoria(command, folder).output == memoria(command, folder, "--lang", "eu").output
    assert memoria(command, folder).output != memoria(command, folder, "--lang", "es").output


def test_the_bar_counts_cells(tmp_path, monkeypatch):
    screen = Console(file=io.StringIO(), force_terminal=True, force_interactive=True, _environ={})
    monkeypatch.setattr(terminal, "console", lambda errors: screen)
    update = Progress.update
    monkeypatch.setattr(Progress, "update", lambda *args, **changes: update(*args, **changes, refresh=True))
    with terminal.progress() as stage:
        stage("Calculando")
        run_report(write(tmp_path, cell("x = 1") * 3))
    assert all(f"{done}/3" in screen.file.getvalue() for done in range(3))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("buil", "no existe la orden «buil». ¿Quería decir «build»?"),
        ("-h", "no existe la opción -h."),
        ("check . --jsno", "¿Quería decir «--json»?"),
        ("check", "falta PATH."),
        ("issue .", "falta --message."),
        ("check mi obra", "sobra «obra»"),
        ("build . --to", "--to necesita un valor"),
        ("check . --json=1", "--json no lleva valor"),
        ("diff . --from x", "--from debe ser un número entero"),
        ("audit x.md --lang fr", "«fr» como idioma"),
        ("check --lang en", "PATH is missing."),
    ],
)
def test_usage_errors(line, message):
    done = memoria(*line.split())
    assert (done.exit_code, message in done.stderr) == (2, True)


@pytest.mark.parametrize("command", [(), *((one.callback.__name__,) for one in app.registered_commands)])
def test_the_help_has_no_english(command):
    text = memoria(*command, "--help").stdout
    assert text.startswith("Uso: ")
    assert not re.search(r"Options|Arguments|Commands|Show|Install|default|required|None", text)


def test_the_help_follows_lang():
    assert "Show this help." in memoria("build", "--lang", "en", "--help").stdout
