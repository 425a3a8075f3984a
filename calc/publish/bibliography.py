"""The header's bibliography: its files, and what the filter needs to cite from them."""

import re
from pathlib import Path

from calc.core.files import read_text
from calc.publish.messages import BuildError, t
from calc.publish.qmd import Source

_FILES = {"bibliography": (".bib", ".bibtex", ".json", ".yaml", ".yml", ".ris"), "csl": (".csl", ".xml")}
_TEXTS = ("references", "nocite", "reference-section-title")
CITING_KEYS = (*_FILES, *_TEXTS)
_MEGABYTES = 20


def _names(source: Source, key: str) -> list[str]:
    content = source.header[key].plain() if key in source.header else None
    return [str(name) for name in (content if isinstance(content, list) else [content]) if name]


def cited_files(source: Source) -> list[str]:
    return [name for key in _FILES for name in _names(source, key)]


def _copy_name(key: str, index: int, name: str) -> str:
    return f"{key}{index}{Path(name).suffix.lower()}"


def citing_header(source: Source, folder: Path) -> dict[str, object]:
    """Copies the files to `folder`, under names that Markdown leaves alone."""
    header: dict[str, object] = {key: source.header[key].plain() for key in _TEXTS if key in source.header}
    for key in _FILES:
        copies = []
        for index, name in enumerate(_names(source, key)):
            copies.append(_copy_name(key, index, name))
            (folder / copies[-1]).write_bytes(_text_of(source, key, name).encode())
        header[key] = copies[-1] if key == "csl" and copies else copies
    return {key: value for key, value in header.items() if value}


def _text_of(source: Source, key: str, name: str) -> str:
    path, place = source.path.parent / name, source.place(key)
    if not path.is_file():
        raise BuildError(t("no_include", name=name), place)
    if path.suffix.lower() not in _FILES[key]:
        raise BuildError(t("bibliography_format", name=name, formats=_FILES[key]), place)
    text = read_text(path, _MEGABYTES)
    if key == "csl" and re.search(r"rel=.independent-parent", text):  # pandoc would download that one
        raise BuildError(t("dependent_style", name=name), place)
    return text


def unreadable(source: Source, cause: str) -> BuildError:
    """Citeproc's complaint, at the header's line and with the author's names for the files."""
    blamed = "csl" if "CiteprocXMLError" in cause or "CiteprocParseError" in cause else ""
    for key in _FILES:
        for index, name in enumerate(_names(source, key)):
            cause = cause.replace(_copy_name(key, index, name), name)
    place = next((source.place(key) for key in (blamed, *CITING_KEYS) if key in source.header), None)
    return BuildError(t("bad_bibliography", cause=cause), place)
