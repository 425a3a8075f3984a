"""Starting a memoria from the starter or from a worked example."""

import os
from pathlib import Path

from calc.core.errors import Place
from calc.core.files import write_files
from calc.core.reading import read_choice
from calc.publish.job import EXTENSION_FOLDER, extension_files
from calc.publish.messages import BuildError, t
from calc.publish.qmd import REPORT_FILE

_PACKAGE = Path(__file__).parents[1]
_STARTER = Path(__file__).with_name("starter")
_SOURCES = (".qmd", ".yml", ".py", ".csv", ".xlsx", ".svg", ".png", ".jpg")
_STARTUP = f"{EXTENSION_FOLDER}/startup.py"
_FOR_QUARTO = {
    "_environment": f"PYTHONSTARTUP={_STARTUP}\n",
    _STARTUP: "# Runs first, so that every cell is read as `memoria build` reads it.\nimport calc\n",
}


def examples() -> dict[str, Path]:
    """A wheel carries `reports/` inside the package; a checkout has it beside the package."""
    folder = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "reports"
    return {path.parent.name: path.parent for path in sorted(folder.glob(f"*/{REPORT_FILE}"))}


def new_report(folder: Path, example: str | None = None) -> list[Path]:
    model = _STARTER
    if example is not None:
        model = read_choice(example, examples(), t("example"))
    files = {
        folder / path.name: path.read_bytes() for path in sorted(model.iterdir()) if path.suffix in _SOURCES
    }
    files[folder / "_quarto.yml"] = (_STARTER / "_quarto.yml").read_bytes()
    files |= {folder / EXTENSION_FOLDER / name: content for name, content in extension_files().items()}
    files |= {folder / name: text.encode() for name, text in _FOR_QUARTO.items()}
    if taken := [path for path in files if os.path.lexists(path)]:
        raise BuildError(t("already_exists"), Place(str(taken[0])))
    write_files(files)
    return list(files)
