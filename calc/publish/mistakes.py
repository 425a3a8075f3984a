"""Python's usual complaints about a report, put in the words of someone who does not program."""

import ast
import inspect
import linecache
import re
import traceback
from collections.abc import Iterator, Mapping
from functools import cache
from itertools import takewhile
from pathlib import Path

from calc.core.errors import CalcError, UnitError, suggestion
from calc.core.texts import Words
from calc.publish.messages import t
from calc.publish.slips import comma_hint, syntax_cause

_LIBRARY = Path(__file__).parents[1]
_CALL = re.compile(
    r"(?:[\w.]+<locals>\.)?([\w.]+)\(\) (got an unexpected keyword|missing \d+ required|takes) (.*)"
)
_PUBLIC = re.compile(r"^(?:def|class) ([A-Za-z]\w*)", re.M)
_QUANTITY = (
    r"'?(?:calc\.[\w.]+\.)?(?:Value|Constant|Sum|Product|Quotient|Power|Absolute|Call|Piecewise|Entry)\b"
)
_NUMPY = re.compile(
    rf"operand {_QUANTITY}.*ufuncs|ufunc does not support argument \d+ of type {_QUANTITY}"
    rf"|{_QUANTITY}' object has no attribute '(?:sqrt|rint|conjugate)'"
)
_OBJECT_ARRAY = re.compile(
    r"dtype\('O'\)|ufunc '\w+' not supported for the input types|array element with a seq"
)
_NUMPY_CALL = re.compile(r"\b(?:np|numpy)\.\w")
_PAIR = re.compile(r"'tuple'|\btuple\b|multiply sequence")


def cause_of(error: BaseException, namespace: Mapping[str, object]) -> Words:
    if isinstance(error, SyntaxError):
        return syntax_cause(error)
    line = _line_typed(error)
    if _is_misuse_of_numpy(error, line):
        return t("numpy_with_units")
    hint = comma_hint(line) if isinstance(error, TypeError | UnitError) else ""
    if not hint and isinstance(error, TypeError) and _PAIR.search(str(error)):
        hint = t("pair_hint")
    return f"{_cause(error, namespace)}{hint}"


def _line_typed(error: BaseException) -> str:
    """The last line of the report that was running."""
    for frame, number in reversed(list(traceback.walk_tb(error.__traceback__))):
        if frame.f_globals.get("__name__") == "__main__":
            linecache.checkcache(frame.f_code.co_filename)
            return linecache.getline(frame.f_code.co_filename, number)
    return ""


def _is_misuse_of_numpy(error: BaseException, line: str) -> bool:
    if not isinstance(error, TypeError | ValueError | AttributeError):
        return False
    if _NUMPY.search(str(error)):
        return True
    modules = [frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_tb(error.__traceback__)]
    since_report = takewhile(lambda module: module != "__main__", reversed(modules))
    within = any(module.startswith("numpy") for module in since_report)
    if isinstance(error, CalcError):
        return within
    return bool((within or _NUMPY_CALL.search(line)) and _OBJECT_ARRAY.search(str(error)))


def _cause(error: BaseException, namespace: Mapping[str, object]) -> Words:
    if isinstance(error, CalcError):
        return str(error)
    if isinstance(error, NameError) and error.name:
        hint = _how_to_import(error.name) or suggestion(error.name, namespace) or _nearest_import(error.name)
        return t("unknown_name", name=error.name, hint=hint)
    if isinstance(error, ImportError) and (error.name or "").partition(".")[0] == "calc":
        if found := re.match(r"cannot import name '(\w+)'", str(error)):
            hint = _how_to_import(found[1]) or _nearest_import(found[1])
            return t("not_in_module", name=found[1], module=error.name, hint=hint)
        modules = {module for homes in _homes().values() for module in homes}
        return t("unknown_module", module=error.name, hint=suggestion(error.name or "", modules))
    if (
        isinstance(error, AttributeError)
        and error.name
        and error.name[0] != "_"
        and type(error.obj).__module__.startswith("calc.")
    ):
        known = [name for name in dir(error.obj) if not name.startswith("_")]
        hint = suggestion(error.name, known)
        return t("unknown_attribute", type=type(error.obj).__name__, name=error.name, hint=hint)
    if isinstance(error, TypeError) and (call := _CALL.fullmatch(str(error))):
        return (
            _bad_call(call[1], call[2], re.findall(r"'(\w+)'", call[3]), namespace) or f"TypeError: {error}"
        )
    return f"{type(error).__name__}: {error}"


def _bad_call(qualified: str, fault: str, names: list[str], namespace: Mapping[str, object]) -> Words:
    function, parameters = qualified.removesuffix(".__init__"), list(_parameters(qualified, namespace))
    if fault.startswith("got"):
        hint = suggestion(names[0], [parameter.name for parameter in parameters])
        return t("unknown_argument", function=function, name=names[0], hint=hint)
    if fault.startswith("missing"):
        return t("missing_arguments", function=function, names=[f"{name}=" for name in names])
    by_name = [f"{p.name}=" for p in parameters if p.kind is p.KEYWORD_ONLY]
    return t("arguments_by_name", function=function, names=by_name) if by_name else ""


def _parameters(qualified: str, namespace: Mapping[str, object]) -> Iterator[inspect.Parameter]:
    """Of the function or method of that name, if the report has it, its class or an object of it."""
    owner, _, method = qualified.rpartition(".")
    for thing in namespace.values():
        classes = (thing if isinstance(thing, type) else type(thing)).__mro__
        functions = [getattr(cls, method, None) for cls in classes if cls.__name__ == owner] or [thing]
        if inspect.isfunction(functions[0]) and functions[0].__qualname__ == qualified:
            yield from inspect.signature(functions[0]).parameters.values()
            return


def _how_to_import(name: str) -> Words:
    lines = [f"from {module} import {name}" for module in _homes().get(name, ())]
    return t("import_it", lines=" | ".join(lines)) if 0 < len(lines) <= 3 else ""


def _nearest_import(name: str) -> Words:
    return suggestion(name, [known for known in _homes() if known[0].isupper()])


@cache
def _homes() -> dict[str, list[str]]:
    """The modules that offer each name. They are read, not imported, which would take seconds."""
    homes: dict[str, list[str]] = {}
    exporting = [_LIBRARY / "api.py", _LIBRARY / "catalog" / "__init__.py"]
    for path in [*exporting, *sorted(_LIBRARY.glob("elements/*/__init__.py"))]:
        found = re.search(r"^__all__ = (\[.*?\])", path.read_text("utf-8"), re.M | re.S)
        for name in ast.literal_eval(found[1]) if found else ():
            homes.setdefault(name, []).append(_module(path.parent))
    exported = set(homes)
    for path in sorted(_LIBRARY.glob("codes/**/*.py")):
        for name in set(_PUBLIC.findall(path.read_text("utf-8"))) - exported:
            homes.setdefault(name, []).append(_module(path.with_suffix("")))
    return homes


def _module(path: Path) -> str:
    return ".".join(path.relative_to(_LIBRARY.parent).parts)
