"""The author's image files, and the PNG copies that Word needs."""

import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from calc.present.printer import Printer
from calc.publish.messages import BuildError, t
from calc.publish.qmd import SourceLine
from calc.publish.syntax import place_at, prose_of

_IMAGE = re.compile(r"!\[(?:[^\[\]]|\[[^\[\]]*\])*\]\(\s*(<[^>\n]+>|[^)\n]+?)(?:\s+\"[^\"\n]*\")?\s*\)")
_SUFFIXES = (".png", ".jpg", ".jpeg", ".gif", ".svg")


def gather_images(lines: list[SourceLine], folder: Path, printer: Printer) -> str:
    """The Markdown, with each image file handed to the printer and named by its content."""
    markdown = "\n".join(line.text for line in lines)
    for image in reversed(list(_IMAGE.finditer(prose_of(lines)))):
        name = markdown[image.start(1) : image.end(1)].strip("<>")
        if name in printer.figures or name.startswith("data:"):
            continue
        place, path = place_at(lines, markdown, image.start()), folder / unquote(name)
        if re.match(r"\w{2,}://|//", name):
            raise BuildError(t("remote_image", name=name), place)
        if not path.is_file():
            raise BuildError(t("no_image", name=name), place)
        if path.suffix.lower() not in _SUFFIXES:
            raise BuildError(t("image_format", name=name, formats=_SUFFIXES), place)
        stored = printer.figure(path.read_bytes(), path.suffix.lower())
        markdown = markdown[: image.start(1)] + stored + markdown[image.end(1) :]
    return markdown


def write_figures(figures: dict[str, bytes], folder: Path, with_png: bool) -> None:
    for name, content in figures.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    vectors = [name for name in figures if name.endswith(".svg")]
    if with_png and vectors:
        for name, png in zip(vectors, _rasterised(vectors, folder), strict=True):
            (folder / f"{name}.png").write_bytes(png)


def _rasterised(names: list[str], folder: Path) -> list[bytes]:
    import typst

    pages = "\n#pagebreak()\n".join(f'#image("/{name}")' for name in names)
    # Typst's stubs want the root to be of the source's type.
    source: Any = f"#set page(width: auto, height: auto, margin: 0pt)\n{pages}".encode()
    try:
        made = typst.compile(source, root=folder, format="png", ppi=200, ignore_system_fonts=True)
    except typst.TypstError as error:
        raise BuildError(t("typesetting_failed", cause=error.message)) from None
    return made if isinstance(made, list) else [made]
