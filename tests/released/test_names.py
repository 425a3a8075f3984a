"""Every public name of a release still imports, and takes the arguments that it took."""

import inspect
from importlib import import_module
from pathlib import Path

import pytest

LISTS = sorted(Path(__file__).parent.glob("*/names.txt"))


def losses(module, name, *arguments):
    try:
        found = getattr(import_module(module), name)
    except (ImportError, AttributeError):
        return [f"{module}.{name}"]
    return [f"{module}.{name}({argument}=)" for argument in arguments if not accepts(found, argument)]


def accepts(function, argument):
    try:
        inspect.signature(function).bind_partial(**{argument: None})
    except TypeError:
        return False
    return True


@pytest.mark.parametrize("path", LISTS, ids=lambda path: path.parent.name)
def test_no_name_or_argument_has_gone(path):
    lines = [line.split() for line in path.read_text("utf-8").splitlines() if not line.startswith("#")]
    assert lines and [loss for line in lines for loss in losses(*line)] == []


@pytest.mark.parametrize("line", ["calc.nowhere given", "calc nothing", "calc given no_such_argument"])
def test_a_loss_is_seen(line):
    assert len(losses(*line.split())) == 1
