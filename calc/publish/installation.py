"""Which build of the program this is, and which libraries it runs on. No path, date or host is kept."""

import ast
import os
import platform
import re
import sys
import tomllib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from importlib import metadata
from pathlib import Path

from calc import __version__
from calc.core.files import LITTER
from calc.publish.commit import STAMP, commit_of
from calc.publish.pasted import plain_python
from calc.publish.qmd import Cell, Source
from calc.review.revisions import Revision, digest

PACKAGE = Path(__file__).resolve().parents[1]
DISTRIBUTION = "memoria-calc"
CONSTRAINTS = "constraints.txt"

_OWN = ("program", "commit", "tables", "code", "engine", "python")
_NOT_THE_PROGRAM = ("examples", "manual", "docs", "__pycache__")


def program_versions() -> dict[str, str]:
    """`tables` and `code` are digests, which tell apart two installations of the same version number."""
    return {"program": __version__, **_identity(), "python": platform.python_version()}


@cache
def _identity() -> dict[str, str]:
    parts: dict[str, list[bytes]] = {"tables": [], "code": []}
    for name, path in sorted(_program_files()):
        with open(path, "rb") as file:
            content = file.read().replace(b"\r\n", b"\n")
        parts["tables" if name.endswith(".csv") else "code"] += [name.encode(), content]
    digests = {kind: digest(b"\0".join(contents))[:12] for kind, contents in parts.items()}
    return {"commit": commit_of(PACKAGE), **digests}


def _program_files() -> Iterator[tuple[str, str]]:
    for folder, below, names in os.walk(PACKAGE):
        below[:] = [name for name in below if name not in _NOT_THE_PROGRAM and not name.startswith(".")]
        inner = folder.removeprefix(str(PACKAGE)).replace(os.sep, "/")
        for name in names:
            if name not in (STAMP, *LITTER) and not name.startswith("."):
                yield f"{inner}/{name}", os.path.join(folder, name)


def stated_build(source: Source, issued: Revision | None) -> tuple[dict[str, str], dict[str, str]]:
    """The program and the libraries that a document names.

    A revision typeset again by the same code names those that it was issued with, and so keeps its bytes.
    """
    program = program_versions()
    then = dict(issued.manifest["versions"]) if issued else {}
    if all(then.get(name) == program[name] for name in ("program", "tables", "code")):
        return program | then, {name: version for name, version in then.items() if name not in _OWN}
    return program, direct_libraries(source)


def direct_libraries(source: Source) -> dict[str, str]:
    """Those that the program requires, and those that the report and its modules import."""
    cells = [plain_python(part.code) for part in source.parts if isinstance(part, Cell)]
    return library_versions(_declared() | _providers(_imported(cells, source.path.parent) - _declared()))


def all_libraries(direct: Iterable[str]) -> dict[str, str]:
    """These, any other that has been loaded, and whatever they require in turn."""
    return library_versions(_with_requirements({*direct} | _providers(map(_top, list(sys.modules)))))


def library_versions(names: Iterable[str]) -> dict[str, str]:
    """Of those that are installed."""
    return {name: version for name in sorted(names) if (version := library_version(name))}


@cache
def library_version(name: str) -> str:
    try:
        found = metadata.distribution(name)
    except (metadata.PackageNotFoundError, ValueError):
        return ""
    # Parsing the whole file, which holds the library's README, takes ten times longer.
    line = re.search(r"^Version: *(\S+)", found.read_text("METADATA") or "", re.M)
    return line[1] if line else found.version or ""


def constraints_file(libraries: Mapping[str, str]) -> bytes:
    return "".join(f"{name}=={version}\n" for name, version in libraries.items()).encode()


def reinstall_command(libraries: Iterable[str]) -> str:
    """To be run in the program's sources, beside the revision's constraints file."""
    further = sorted({*libraries} - _with_requirements(_declared()))
    return " ".join(["pip install .", *further, "-c", CONSTRAINTS])


@cache
def _declared() -> frozenset[str]:
    """A checkout's own list is newer than that of its installation."""
    with suppress(OSError, ValueError, KeyError):
        project = tomllib.loads((PACKAGE.parent / "pyproject.toml").read_text("utf-8"))["project"]
        if project["name"] == DISTRIBUTION:
            return frozenset(map(_name, project["dependencies"]))
    return _required_by(DISTRIBUTION)


@cache
def _required_by(name: str) -> frozenset[str]:
    try:
        lines = metadata.requires(name) or []
    except metadata.PackageNotFoundError:
        lines = []
    return frozenset(_name(line) for line in lines if not re.search(r";.*\bextra\b", line))


def _with_requirements(names: Iterable[str]) -> set[str]:
    found: set[str] = set()
    pending = set(names)
    while pending:
        found |= pending
        pending = {required for name in pending for required in _required_by(name)} - found
    return found


def _name(requirement: str) -> str:
    return re.sub(r"[-_.]+", "-", re.split(r"[^\w.-]", requirement)[0]).lower()


def _top(module: str) -> str:
    return module.partition(".")[0]


def _imported(codes: Iterable[str], folder: Path) -> set[str]:
    """Read from the text, so that it does not depend on what the process has done before."""
    seen: set[str] = set()
    foreign = set()
    pending: list[str | bytes] = list(codes)
    while pending:
        for name in set(_imports(pending.pop())) - seen:
            seen.add(name)
            own = [*folder.glob(f"{name}.py"), *(folder / name).rglob("*.py")]
            if not own:
                foreign.add(name)
            for path in own:
                with suppress(OSError):
                    pending.append(path.read_bytes())
    return foreign


def _imports(code: str | bytes) -> Iterator[str]:
    if isinstance(code, str):
        if "import" not in code:
            return
        code = re.sub(r"(?m)^%.*$", "", code)
    with suppress(SyntaxError, ValueError):  # a cell that is shown and not run
        for node in ast.walk(ast.parse(code)):
            if isinstance(node, ast.Import):
                yield from (_top(alias.name) for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
                yield _top(node.module)


def _providers(modules: Iterable[str]) -> set[str]:
    names = set(modules) - sys.stdlib_module_names - {"calc"}
    return {_name(each) for module in names for each in _distributions().get(module, ())} - {DISTRIBUTION}


@cache
def _distributions() -> Mapping[str, list[str]]:
    return metadata.packages_distributions()
