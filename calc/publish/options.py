"""A cell's `#|` options, over the defaults of the header's `execute`."""

from dataclasses import dataclass

from calc.core.errors import Place, suggestion
from calc.core.yaml_text import Item
from calc.publish.messages import BuildError, t
from calc.publish.qmd import Cell, Source

_SWITCHES = {"eval": "true", "echo": "false", "include": "true", "output": "true", "warning": "true"}
_VALUES = {"echo": ("fenced",), "output": ("asis",)}
_FIGURE = ("fig-width", "fig-height", "fig-alt", "out-width")
_LAYOUT = ("layout", "layout-ncol", "layout-nrow")
_WITHOUT_EFFECT = (
    "tags",
    "message",
    "fig-pos",
    "tbl-pos",
    "fig-align",
    "fig-format",
    "fig-dpi",
    "cache",
    "error",
)
_KNOWN = (
    *_SWITCHES,
    "label",
    "fig-cap",
    "tbl-cap",
    "fig-subcap",
    "tbl-subcap",
    *_LAYOUT,
    *_FIGURE,
    *_WITHOUT_EFFECT,
)


@dataclass(frozen=True)
class Options:
    run: bool
    echo: bool
    output: bool
    asis: bool
    warning: bool
    label: str
    figure_captions: list[str]
    table_captions: list[str]
    part_captions: list[str]
    """Of the parts of one figure or table; `["true"]` asks for their letters alone."""
    layout: str
    """As the attributes of a block."""
    figure_size: tuple[float | None, float | None]
    """In inches."""
    image_attributes: str


def cell_options(cell: Cell, source: Source) -> Options:
    for key, item in cell.options.items():
        if key not in _KNOWN:
            raise BuildError(
                t("unknown_option", hint=suggestion(key, _KNOWN)), Place(item.file, item.line, key)
            )
    header = source.header["execute"].content if "execute" in source.header else None
    items = (header if isinstance(header, dict) else {}) | cell.options
    if "error" in items and _text(items, "error").lower() != "false":
        raise BuildError(t("errors_are_fatal"), _place(items, "error"))
    for kind in ("fig", "tbl"):
        if f"{kind}-subcap" in items and not _text(items, "label").startswith(f"{kind}-"):
            raise BuildError(t("parts_need_label", kind=kind), _place(items, f"{kind}-subcap"))
    switch = {key: _switch(items, key) for key in _SWITCHES}
    included = switch["include"] != "false" and not cell.commented
    attributes = {"width": _text(items, "out-width"), "fig-alt": _text(items, "fig-alt")}
    return Options(
        run=switch["eval"] != "false",
        echo=included and switch["echo"] != "false",
        output=included and switch["output"] != "false",
        asis=switch["output"] == "asis",
        warning=switch["warning"] != "false",
        label=_text(items, "label"),
        figure_captions=_texts(items, "fig-cap"),
        table_captions=_texts(items, "tbl-cap"),
        part_captions=_texts(items, "fig-subcap") + _texts(items, "tbl-subcap"),
        layout=" ".join(f'{key}="{_layout(items[key])}"' for key in _LAYOUT if key in items),
        figure_size=(_inches(items, "fig-width"), _inches(items, "fig-height")),
        image_attributes=" ".join(f'{k}="{v.replace(chr(34), "”")}"' for k, v in attributes.items() if v),
    )


def _place(items: dict[str, Item], key: str) -> Place:
    return Place(items[key].file, items[key].line, key)


def _texts(items: dict[str, Item], key: str) -> list[str]:
    content = items[key].plain() if key in items else None
    return [
        " ".join(str(text).split()) for text in (content if isinstance(content, list) else [content]) if text
    ]


def _text(items: dict[str, Item], key: str) -> str:
    return " ".join(_texts(items, key))


def _layout(item: Item) -> str:
    return str(item.plain()).replace("'", "").replace('"', "")


def _switch(items: dict[str, Item], key: str) -> str:
    value = _text(items, key).lower() or _SWITCHES[key]
    allowed = ["true", "false", *_VALUES.get(key, ())]
    if value not in allowed:
        raise BuildError(t("bad_option", allowed=allowed), _place(items, key))
    return value


def _inches(items: dict[str, Item], key: str) -> float | None:
    try:
        return float(_text(items, key)) if key in items else None
    except ValueError:
        raise BuildError(t("bad_option", allowed="4, 6.5…"), _place(items, key)) from None
