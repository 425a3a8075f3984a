"""What a cell shows, as Markdown: records, the author's tables and figures, and printed text."""

import io
import re
import sys
from contextvars import ContextVar
from typing import Any

from calc.core.display import Printable
from calc.core.drawing import Drawing
from calc.core.element import Listing
from calc.core.expr import Arithmetic
from calc.present.figure_data import plot_data
from calc.present.printer import Printer
from calc.present.words import div
from calc.publish.messages import BuildError, t
from calc.publish.options import Options

current_output: ContextVar["CellOutput | None"] = ContextVar("output", default=None)


def display(*things: object, **_: object) -> None:
    """IPython's `display`, for the cell that is running."""
    if (output := current_output.get()) is not None:
        output.display(*things)


def is_instance(thing: object, module: str, *classes: str) -> bool:
    """`isinstance` for a library that we do not import unless the report has."""
    loaded = sys.modules.get(module)
    return loaded is not None and isinstance(thing, tuple(getattr(loaded, name) for name in classes))


def is_record_list(thing: object) -> bool:
    return (
        isinstance(thing, list | tuple) and bool(thing) and all(isinstance(item, Printable) for item in thing)
    )


def listing_of(table: Any) -> Listing:
    """A pandas table. Its index is printed unless it only counts the rows."""
    frame = table.to_frame(table.name or "") if is_instance(table, "pandas", "Series") else table
    counts = frame.index.name is None and frame.index.dtype.kind in "iu"
    names = [] if counts else [name or "" for name in frame.index.names]
    titles = [" · ".join(map(str, c)) if isinstance(c, tuple) else str(c) for c in (*names, *frame.columns)]
    rows = []
    for index, *cells in frame.itertuples(name=None):
        keys = [] if counts else list(index) if isinstance(index, tuple) else [index]
        rows.append([None if type(c).__name__ in ("NAType", "NaTType") else c for c in (*keys, *cells)])
    return Listing(titles, rows)


def code_block(text: str, language: str = "") -> str:
    fence = "`" * max(3, 1 + max(map(len, re.findall(r"`+", text)), default=0))
    return f"{fence}{language}\n{text.rstrip()}\n{fence}"


class CellOutput:
    """Stands in for standard output while a cell runs, so that text and displays keep their order."""

    def __init__(self, printer: Printer, options: Options) -> None:
        self.printer, self.options = printer, options
        self.stream = io.StringIO()
        self._blocks: list[str] = []
        self._figures: list[Any] = []
        self._counts = {"fig": 0, "tbl": 0}

    def markdown(self) -> str:
        self._flush()
        text = "\n\n".join(self._blocks)
        label, layout, parts = self.options.label, self.options.layout, self.options.part_captions
        if text and (parts or (label[:4] in ("fig-", "tbl-") and not self._counts[label[:3]])):
            captions = self.options.figure_captions + self.options.table_captions
            return div(f"#{label} {layout}".strip(), text, *captions[:1])
        return div(layout, text) if text and layout else text

    def _flush(self) -> None:
        if (text := self.stream.getvalue()).strip() and self.options.output:
            self._blocks.append(text.rstrip() if self.options.asis else code_block(text))
        self.stream.seek(0)
        self.stream.truncate()

    def display(self, *things: object) -> None:
        self._flush()
        for thing in things:
            if thing is not None and self.options.output and (markdown := self._markdown(thing)):
                self._blocks.append(markdown)

    def show_plots(self) -> None:
        """Show and close the open figures, as `plt.show()` does in a notebook."""
        if (pyplot := sys.modules.get("matplotlib.pyplot")) is not None:
            self.display(*map(pyplot.figure, pyplot.get_fignums()))
            pyplot.close("all")

    def _caption(self, kind: str) -> tuple[str, str]:
        """The next caption and label that the cell's options give to a `fig` or a `tbl`."""
        index = self._counts[kind]
        self._counts[kind] += 1
        captions = self.options.figure_captions if kind == "fig" else self.options.table_captions
        label = self.options.label if self.options.label.startswith(f"{kind}-") else ""
        if parts := self.options.part_captions:
            caption = "" if parts == ["true"] else "".join(parts[index : index + 1])
            return caption, label and f"{label}-{index + 1}"
        return "".join(captions[index : index + 1]), f"{label}-{index + 1}" if label and index else label

    def _markdown(self, thing: Any) -> str:
        if is_instance(thing, "pandas", "DataFrame", "Series"):
            thing = listing_of(thing)
        if isinstance(thing, Listing | Drawing):
            return self.printer.captioned(
                thing, *self._caption("tbl" if isinstance(thing, Listing) else "fig")
            )
        if isinstance(thing, Printable | Arithmetic) or is_record_list(thing):
            return self.printer.block(thing)
        if is_instance(thing, "matplotlib.figure", "Figure"):
            return self._plot(thing)
        first = thing[0] if isinstance(thing, list | tuple) and thing else thing
        if type(first).__module__.startswith("matplotlib"):
            return ""  # what plt.plot() returns; the figure itself follows
        return self._foreign(thing)

    def _foreign(self, thing: Any) -> str:
        for kind in ("markdown", "latex", "svg", "png", "jpeg"):
            method = None if isinstance(thing, type) else getattr(thing, f"_repr_{kind}_", None)
            content = method() if method else None
            content = content[0] if isinstance(content, tuple) else content
            if content and kind in ("markdown", "latex"):
                return str(content).strip("\n")
            if content:
                data = getattr(thing, "data", content) if kind != "svg" else content
                return self._image(data if isinstance(data, bytes) else data.encode(), f".{kind}")
        if hasattr(thing, "_repr_html_") or hasattr(thing, "_repr_mimebundle_"):
            raise BuildError(t("html_only_output", type=type(thing).__name__))
        if isinstance(thing, str | int | float):
            return self.printer.inline(thing)
        return code_block(re.sub(r" at 0x[0-9A-Fa-f]+", "", repr(thing)))

    def _plot(self, figure: Any) -> str:
        if any(figure is seen for seen in self._figures):
            return ""
        self._figures.append(figure)
        width, height = self.options.figure_size
        figure.set_size_inches(width or figure.get_figwidth(), height or figure.get_figheight())
        svg = io.BytesIO()
        figure.savefig(svg, format="svg", bbox_inches="tight", metadata={"Date": None, "Creator": None})
        self.printer.plots[self.printer.figure(svg.getvalue(), ".svg")] = plot_data(figure)
        return self._image(svg.getvalue(), ".svg")

    def _image(self, content: bytes, suffix: str) -> str:
        caption, label = self._caption("fig")
        attributes = f"{f'#{label} ' if label else ''}.plot {self.options.image_attributes}"
        return f"![{caption}]({self.printer.figure(content, suffix)}){{{attributes.strip()}}}"
