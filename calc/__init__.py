"""Structural calculations that print themselves. The names that reports use are listed in `calc.api`."""

import os
import sys
from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.2.0"

if TYPE_CHECKING:
    from calc.api import *  # noqa: F403


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `memoria --help` does not wait for numpy and pint.
    if (name.startswith("__") and name != "__all__") or name in _PACKAGES:
        raise AttributeError(name)
    return getattr(import_module("calc.api"), name)


def __dir__() -> list[str]:
    return list(import_module("calc.api").__all__)


_PACKAGES = ("api", "core", "catalog", "analysis", "codes", "elements", "present", "publish", "review", "cli")

if "ipykernel" in sys.modules and os.environ.get("QUARTO_DOCUMENT_FILE", "").endswith(".qmd"):
    import_module("calc.publish.kernel").start()
