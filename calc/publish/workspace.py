"""The process as a report's code finds it: its folder, its modules and its plot settings."""

import importlib
import os
import sys
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from pathlib import Path

_PLOT_SETTINGS = Path(__file__).with_name("matplotlibrc")


@contextmanager
def inside(folder: Path) -> Iterator[None]:
    """As under Quarto: the report's folder is the working one, and its modules import, always afresh."""
    path, known, bytecode, environment = (
        list(sys.path),
        set(sys.modules),
        sys.dont_write_bytecode,
        dict(os.environ),
    )
    sys.path.insert(0, str(folder))
    sys.dont_write_bytecode = True
    importlib.invalidate_caches()
    os.environ.pop("MPLBACKEND", None)
    os.environ["MATPLOTLIBRC"] = str(_PLOT_SETTINGS)
    if (matplotlib := sys.modules.get("matplotlib")) is not None:
        matplotlib.rc_file(_PLOT_SETTINGS)
        matplotlib.use("module://calc.publish.plots")
    try:
        with chdir(folder):
            yield
    finally:
        sys.path[:], sys.dont_write_bytecode = path, bytecode
        for variable in os.environ.keys() - environment.keys():
            del os.environ[variable]
        os.environ.update(environment)
        if "matplotlib.pyplot" in sys.modules:
            sys.modules["matplotlib.pyplot"].close("all")
        for name in set(sys.modules) - known:
            if is_authors(getattr(sys.modules[name], "__dict__", {}).get("__file__"), folder):
                del sys.modules[name]


def is_authors(file: str | None, folder: Path) -> bool:
    """A module beside the report, not an installed package that happens to lie below it."""
    if not file or not Path(file).is_relative_to(folder):
        return False
    return "site-packages" not in Path(file).parts and not Path(file).is_relative_to(
        Path(__file__).parents[1]
    )
