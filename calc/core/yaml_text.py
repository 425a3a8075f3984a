"""YAML as a tree of text with line numbers. No tag is followed and no number is converted."""

import re
import warnings
from itertools import accumulate

import yaml
from ruamel.yaml import YAML
from ruamel.yaml.error import MarkedYAMLError, YAMLError
from ruamel.yaml.nodes import MappingNode, Node, ScalarNode

from calc.core.errors import InputError, Place
from calc.core.texts import t

DEEPEST = 30
MOST_ENTRIES = 100_000

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_ODD_SPACES = re.compile(r"(?m)^[ \u00a0]+|(?<=[:-])[\u00a0\t]|(?<![ \t\u00a0])[ \t\u00a0]+(?=$|#)")
_CHARACTERS_AN_ENTRY = 200
_CAUSES = {
    "yaml_tab": r"\\t",
    "yaml_documents": "document( start|$| separator| end)",
    "yaml_character": "escape",
    "yaml_quote": "quoted scalar",
    "yaml_bracket": "flow (sequence|mapping|node)",
    "yaml_colon": "mapping values",
    "yaml_no_colon": "expected ':'",
    "yaml_first_sign": "alias|anchor|tag|block scalar|start any token|node content|(entries|keys) are not",
}
"""By what ruamel.yaml says, in English. The first that fits is given."""


class Item:
    """Text, a list of items, or a mapping of them; None where nothing was typed."""

    __slots__ = ("content", "file", "line")

    def __init__(self, content: "str | list[Item] | dict[str, Item] | None", file: str, line: int | None):
        self.content, self.file, self.line = content, file, line

    def plain(self) -> object:
        if isinstance(self.content, dict):
            return {key: item.plain() for key, item in self.content.items()}
        return [item.plain() for item in self.content] if isinstance(self.content, list) else self.content


def read_yaml(text: str, file: str, first_line: int = 1) -> Item:
    """The document's top-level mapping."""
    # Word processors and web pages leave these where YAML needs a plain space.
    text = _ODD_SPACES.sub(lambda m: " " * len(m[0]), text)
    if found := _UNPRINTABLE.search(text):
        raise _bad_character(Place(file, first_line + text.count("\n", 0, found.start())))
    _refuse_too_large(text, file, first_line)
    try:
        with warnings.catch_warnings(action="ignore"):  # of an anchor defined again, which YAML allows
            node = YAML(typ="base", pure=True).compose(text)
    except MarkedYAMLError as error:
        said = f"{error.context}: {error.problem}"
        key = next((key for key, words in _CAUSES.items() if re.search(words, said)), "yaml_layout")
        unclosed = key in ("yaml_quote", "yaml_bracket", "yaml_no_colon")  # noticed only lines later
        mark = (unclosed and error.context_mark) or error.problem_mark or error.context_mark
        raise InputError(t("bad_yaml", cause=t(key)), Place(file, mark.line + first_line)) from None
    except RecursionError:
        raise _too_large(Place(file)) from None
    except (OverflowError, ValueError):  # a \U beyond Unicode
        raise _bad_character(Place(file)) from None
    except (YAMLError, AssertionError):  # the latter for an unknown %YAML version
        raise InputError(t("bad_yaml", cause=t("yaml_layout")), Place(file)) from None
    item = Item({}, file, first_line) if node is None else _Reader(text, file, first_line).item(node, 0)
    if item.content is None:
        item.content = {}
    if not isinstance(item.content, dict):
        raise InputError(t("expected_mapping"), Place(file, item.line))
    return item


def _bad_character(place: Place) -> InputError:
    return InputError(t("bad_yaml", cause=t("yaml_character")), place)


def _too_large(place: Place) -> InputError:
    return InputError(t("yaml_too_large", depth=DEEPEST, count=MOST_ENTRIES), place)


def _entries_in(text: str) -> int:
    """A long text counts as several, since an alias repeats it whole."""
    return 1 + len(text) // _CHARACTERS_AN_ENTRY


def _refuse_too_large(text: str, file: str, first_line: int) -> None:
    """Measure with libyaml, in a fraction of the time that ruamel.yaml would take to get as far."""
    count = 0
    sizes: dict[str, int] = {}
    opened: list[tuple[str, int]] = []
    try:
        for event in yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
            if isinstance(event, yaml.CollectionStartEvent):
                opened.append((event.anchor, count))
            elif isinstance(event, yaml.CollectionEndEvent):
                anchor, before = opened.pop()
                sizes[anchor] = count - before
            elif isinstance(event, yaml.ScalarEvent):
                sizes[event.anchor] = _entries_in(event.value)
            if isinstance(event, yaml.NodeEvent):
                count += 1 if isinstance(event, yaml.CollectionStartEvent) else sizes.get(event.anchor, 1)
            if len(opened) > DEEPEST + 1 or count > MOST_ENTRIES:
                raise _too_large(Place(file, event.start_mark.line + first_line))
    except yaml.YAMLError as error:  # libyaml knows only YAML 1.1, so syntax is not its to judge
        if "nesting depth" in str(error):  # its own limit, met while it looks ahead
            raise _too_large(Place(file, error.problem_mark.line + first_line)) from None
        if _looks_too_large(text):
            raise _too_large(Place(file)) from None


def _looks_too_large(text: str) -> bool:
    """By its punctuation alone, for a text that libyaml cannot measure."""
    depths = accumulate(1 if sign in "[{" else -1 for sign in re.findall(r"[][{}]", text))
    return (
        len(re.findall(r"[-:]\s|,", text)) + text.count(": ") > MOST_ENTRIES
        or max(depths, default=0) > 2 * DEEPEST
    )


class _Reader:
    def __init__(self, text: str, file: str, first_line: int) -> None:
        self.text, self.file, self.first_line, self.count = text, file, first_line, 0

    def item(self, node: Node, depth: int) -> Item:
        line = node.start_mark.line + self.first_line
        self.count += _entries_in(node.value) if isinstance(node, ScalarNode) else 1
        if depth > DEEPEST or self.count > MOST_ENTRIES:
            raise _too_large(Place(self.file, line))
        if isinstance(node, ScalarNode):
            # In [1,5 m] YAML sees two items, 1 and "5 m".
            if split := re.fullmatch(r"\d,\d", self.text[node.end_mark.index - 1 : node.end_mark.index + 2]):
                raise InputError(
                    t("comma_in_brackets", text=node.value + split[0][1:]), Place(self.file, line)
                )
            if _UNPRINTABLE.search(node.value):  # as in "C:\obras\brazo", where \b is an escape
                raise _bad_character(Place(self.file, line))
            # In `obra: Nave #2` YAML sees a comment.
            after = self.text[node.end_mark.index : node.end_mark.index + 3]
            if node.value and not node.style and re.fullmatch(r" #\d", after):
                raise InputError(t("hash_in_text", text=f"{node.value}{after}…"), Place(self.file, line))
            empty = not node.style and node.value in ("", "~", "null")
            return Item(None if empty else node.value.strip(), self.file, line)
        if isinstance(node, MappingNode):
            return Item(self.mapping(node, depth), self.file, line)
        return Item([self.item(child, depth + 1) for child in node.value], self.file, line)

    def mapping(self, node: MappingNode, depth: int) -> dict[str, Item]:
        own: dict[str, Item] = {}
        merged: dict[str, Item] = {}
        for key_node, value_node in node.value:
            key, item = self.item(key_node, depth + 1), self.item(value_node, depth + 1)
            if not isinstance(key.content, str):
                raise InputError(t("expected_mapping"), Place(self.file, key.line))
            if key.content == "<<":
                for source in item.content if isinstance(item.content, list) else [item]:
                    if not isinstance(source.content, dict):
                        raise InputError(t("expected_mapping"), Place(self.file, key.line))
                    merged = source.content | merged
            elif key.content in own:
                first = own[key.content].line
                raise InputError(t("repeated_key", line=first), Place(self.file, key.line, key.content))
            else:
                own[key.content] = Item(item.content, self.file, key.line)
        return merged | own
