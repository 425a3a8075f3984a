"""`datos.yml`. An entry stays text until something says what it expects, and knows where it was typed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeGuard, TypeVar, cast

from calc.core.equality import is_quantity, same_quantity
from calc.core.errors import CalcError, InputError, Place, UsageError, suggestion
from calc.core.expr import Constant, Expr
from calc.core.files import read_text
from calc.core.kinds import Kind
from calc.core.reading import fold, read_choice
from calc.core.run import Run, Scope, current_run, scope
from calc.core.systems import SYSTEMS, in_system
from calc.core.texts import Words, t
from calc.core.values import Source, Value, of_kind, read_operand
from calc.core.yaml_text import Item, read_yaml

T = TypeVar("T")

DATA_FILE = "datos.yml"
DATA_MEGABYTES = 1
COMMAND_LINE = "--set"
MOST_HINTS = 20
_YES_NO = dict.fromkeys(("sí", "bai", "true", "yes"), True) | dict.fromkeys(("no", "ez", "false"), False)
_WORD = re.compile(r"(?!(?:gamma|delta|theta|lambda|sigma|phi|psi|omega)(?:_|$))[^\W\d_]{3}")


def _as_spelled(name: str, keys: Mapping[str, Item]) -> str:
    """The key that a file has for a word, as `Separación` for `separacion`. In a symbol, case is meaning."""
    if name in keys or not name.islower() or not _WORD.match(name):
        return name

    def plain(key: str) -> list[str]:
        return [fold(word) for word in re.split(r"[\s_]+", key)]

    wanted = plain(name)
    alike = [key for key in keys if re.fullmatch(r"[\w\s]+", key) and plain(key) == wanted]
    return alike[0] if len(alike) == 1 and re.fullmatch(r"\w+", name) else name


@dataclass(eq=False)
class _Usage:
    read: set[str] = field(default_factory=set)
    asked: set[str] = field(default_factory=set)
    inputs: dict[tuple[str, Any], Value] = field(default_factory=dict)
    readers: dict[str, set[str]] = field(default_factory=dict)
    absent: Path | None = None
    """The data file, if there is none."""


class Entry(Source):
    """A key of the data file: `datos.luz`, `datos["correa.perfil"]`, `datos.pilares[0]`."""

    __slots__ = ("_item", "_key", "_usage")

    def __init__(self, item: Item, key: str, usage: _Usage) -> None:
        self._item, self._key, self._usage = item, key, usage

    @property
    def place(self) -> Place:
        return Place(self._item.file, self._item.line, self._key)

    @property
    def is_list(self) -> bool:
        return isinstance(self._item.content, list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self._item.content, dict)

    @property
    def is_quantity(self) -> bool:
        try:
            read_operand(str(self), None)
        except InputError:
            return False
        return True

    def _path(self, name: object) -> str:
        return f"{self._key}.{name}" if self._key else str(name)

    def _children(self) -> dict[str, Item]:
        content = self._item.content
        if isinstance(content, str):
            raise InputError(t("expected_group", text=content), self.place)
        if not content:
            self._usage.read.add(self._key)
        return (
            {str(i): item for i, item in enumerate(content)} if isinstance(content, list) else content or {}
        )

    def get(self, key: str | int, default: Any = None) -> Any:
        """The entry under `key`, or `default` if the file does not have it."""
        children = self._children()
        name, _, rest = (str(key), "", "") if str(key) in children else str(key).partition(".")
        self._usage.asked.add(self._path(key))
        name = _as_spelled(name, children)
        if name not in children:
            return default
        child = Entry(children[name], self._path(name), self._usage)
        return child.get(rest, default) if rest else child

    def __getitem__(self, key: str | int) -> Entry:
        found: Entry | None = self.get(key)
        if found is not None:
            return found
        name, _, rest = str(key).partition(".")
        if rest:
            return self[name][rest]
        if absent := self._usage.absent:
            others = [path.name for path in absent.parent.glob("*") if fold(path.name).startswith("datosy")]
            misnamed = t("misnamed_file", name=min(others)) if others else ""
            raise InputError(t("no_data_file", name=self._path(name), hint=misnamed), Place(absent.name))
        hint = suggestion(name, self._children())
        near = self._children().get(str(hint.params["name"])) if not isinstance(hint, str) else None
        line = near.line if near else self._item.line if self._key else None
        raise InputError(t("missing_key", hint=hint), Place(self._item.file, line, self._path(name)))

    def __getattr__(self, key: str) -> Entry:
        if key.startswith("_") or key in ("magnitude", "to_numpy"):
            raise AttributeError(key)
        return self[key]

    def __contains__(self, key: str) -> bool:
        return self.get(key) is not None

    def __iter__(self) -> Iterator[Entry]:
        """The entries of a list, or of a mapping."""
        return (entry for _, entry in self.items())

    def __len__(self) -> int:
        return len(self._children())

    def items(self) -> list[tuple[str, Entry]]:
        children = self._children()
        self._usage.asked.update(map(self._path, children))
        return [(name, Entry(item, self._path(name), self._usage)) for name, item in children.items()]

    def __str__(self) -> str:
        content = self._item.content
        if not isinstance(content, str):
            raise InputError(t("empty_key" if content is None else "expected_single"), self.place)
        self._usage.read.add(self._key)
        element = scope.get().element
        self._usage.readers.setdefault(self._key, set()).add("" if element is None else element.name)
        return content

    def text_or(self, default: str) -> str:
        """Its text, or `default` if the key is there with no value."""
        self._usage.read.add(self._key)
        return default if self._item.content is None else str(self)

    def __repr__(self) -> str:
        return f"<{self.place}>"

    def same_as(self, other: object) -> bool:
        """As a quantity if both are, as sí or no against a bool, and otherwise as a name."""
        if isinstance(other, Entry) and other._item is self._item:
            return True
        if other is None:
            return False
        with located(self):
            if isinstance(other, bool):
                return flag(self) is other
            if isinstance(other, list | tuple):
                return self.is_list and len(self) == len(other) and all(map(Entry.same_as, self, other))
            if isinstance(other, str | Entry):
                texts = str(self), str(other)
                if texts[0] == texts[1] or not all(map(is_quantity, texts)):
                    return fold(texts[0]) == fold(texts[1])
                other = texts[1]
            elif isinstance(other, Mapping):
                raise UsageError(t("not_an_operand", type=type(other).__name__))
            return same_quantity(read_operand(str(self), None), other)

    def as_expr(self) -> Expr:
        return self.as_input("", None, "", "")

    def as_input(self, symbol: str, kind: Kind | None, description: Words, source: Words) -> Value:
        """One value per key, named by its first use; later uses share it."""
        with located(self):
            expr = of_kind(read_operand(str(self), kind), kind)
        assert isinstance(expr, Constant)
        known = (self._key, expr.dim)
        if known not in self._usage.inputs:
            unit = in_system(expr.unit, current_run().system)
            name = symbol or self._key.rpartition(".")[2].replace("_", " ")
            self._usage.inputs[known] = Value(name, expr, unit, description, source=source, key=self._key)
        return self._usage.inputs[known]

    def unused(self) -> list[tuple[Place, Words]]:
        """The keys that nothing has read, each with the nearest key that was asked for and not found."""
        asked, missed = self._usage.asked, self._usage.asked - self._usage.read
        found = []
        for count, place in enumerate(self._unread()):
            known = asked if place.file == COMMAND_LINE else missed if count < MOST_HINTS else set()
            found.append((place, suggestion(place.key, sorted(known - {place.key})) if known else ""))
        return found

    def _unread(self) -> Iterator[Place]:
        content = self._item.content
        if isinstance(content, dict | list) and content:
            for name, item in self._children().items():
                yield from Entry(item, self._path(name), self._usage)._unread()
        elif self._key and self._key not in self._usage.read:
            yield self.place


def is_list(raw: object) -> bool:
    """Whether an argument holds several things in order, typed in the report or in the data file."""
    if isinstance(raw, Entry):
        return raw.is_list
    # A pint quantity claims to be iterable even when it is one number.
    return isinstance(raw, Iterable) and not isinstance(raw, str | Mapping) and not hasattr(raw, "magnitude")


def is_mapping(raw: object) -> TypeGuard[Mapping[Any, Any] | Entry]:
    """Whether an argument holds things by name, typed in the report or in the data file."""
    return raw.is_mapping if isinstance(raw, Entry) else isinstance(raw, Mapping)


def listed(raw: Any) -> list[Any]:
    """An argument that may be one thing, several or None."""
    return list(raw) if is_list(raw) else [] if raw is None else [raw]


def as_typed(data: Entry) -> object:
    """The whole file as texts, lists and mappings. It does not count as reading them."""
    return data._item.plain()


def readers_of(data: Entry) -> dict[str, list[str]]:
    """For each key read, the names of the elements that read it; "" stands for the report itself."""
    return {key: sorted(names) for key, names in sorted(data._usage.readers.items())}


@contextmanager
def located(raw: object) -> Iterator[None]:
    """Errors raised inside name the file, line and key of `raw`, if it is a data entry."""
    try:
        yield
    except CalcError as error:
        if error.place is None and isinstance(raw, Entry):
            error.place = raw.place
        raise


def choice(raw: object, options: Mapping[str, T], what: Words) -> T:
    """The option that a text or data entry names, whatever its case, accents and punctuation."""
    with located(raw):
        return read_choice(str(raw), options, what)


def flag(raw: object) -> bool:
    """A bool, or a data entry that says sí or no."""
    return raw if isinstance(raw, bool) else choice(raw, _YES_NO, t("yes_or_no"))


def read_data(path: Path, overrides: Sequence[str] = ()) -> Entry:
    """The data file, empty if there is none, with each `key=value` of `--set` applied."""
    root = read_yaml(read_text(path, DATA_MEGABYTES) if path.exists() else "", path.name)
    for override in overrides:
        _override(root, override)
    return Entry(root, "", _Usage(absent=None if path.exists() else path))


def _override(root: Item, override: str) -> None:
    key, equals, text = (part.strip() for part in override.partition("="))
    if not key or not equals or not text:
        raise InputError(t("bad_override", text=override), Place(COMMAND_LINE))
    new = Item(text.strip("\"'"), COMMAND_LINE, None)
    if text[0] in "[{":
        new = cast(dict[str, Item], read_yaml(f"value: {text}", COMMAND_LINE).content)["value"]
    parent = root
    *groups, last = key.split(".")
    for name in (*groups, last):
        content = parent.content
        if isinstance(content, list) and name.isdigit() and int(name) < len(content):
            slot: Any = int(name)
        elif isinstance(content, dict):
            slot = _as_spelled(name, content)
            content.setdefault(slot, Item({}, COMMAND_LINE, None))
        else:
            raise InputError(t("missing_key", hint=""), Place(COMMAND_LINE, key=key))
        holder, parent = content, content[slot]
    holder[slot] = new


def read_decimal(entry: Entry) -> str:
    """The mark that a file's `decimal` key sets."""
    if str(entry) not in (",", "."):
        raise InputError(t("bad_decimal"), entry.place)
    return str(entry)


def apply_settings(data: Entry) -> None:
    """Give the current run this data, with its `decimal` and `unidades`."""
    run = current_run()
    run.data = data
    if "decimal" in data:
        run.decimal = read_decimal(data["decimal"])
    if "unidades" in data:
        run.system = choice(data["unidades"], {name: name for name in SYSTEMS}, t("unit_system"))


def load_data() -> Entry:
    """The memoria's `datos.yml`. Outside a report, that of the current folder."""
    if scope.get().recording and (data := current_run().data) is not None:
        return data
    if not scope.get().recording:
        scope.set(Scope(Run()))  # the file's settings must not stick to the default run
    data = read_data(Path(DATA_FILE))
    apply_settings(data)
    return data
