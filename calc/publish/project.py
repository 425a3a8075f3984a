"""Whose memoria it is: the `proyecto` block of the data file, with the report's header as fallback."""

import re
from datetime import date

from calc.core.data import Entry
from calc.core.texts import current_language
from calc.publish.messages import BuildError, t
from calc.publish.qmd import Source
from calc.publish.settings import FROM_THE_CLOCK

COVER_FIELDS = (
    "obra",
    "emplazamiento",
    "promotor",
    "cliente",
    "expediente",
    "autor",
    "colegiado",
    "fecha",
    "revision",
)
_FIELDS = (*COVER_FIELDS, "titulacion", "lugar")


def read_project(source: Source, data: Entry) -> dict[str, str]:
    project = {"autor": _authors(source), "fecha": source.field("date")}
    place = source.place("date") if "date" in source.header else None
    for name in _FIELDS:
        entry = data.get(f"proyecto.{name}")
        if entry is not None and (text := entry.text_or("")):
            project[name] = text
            place = entry.place if name == "fecha" else place
    if project["fecha"] in FROM_THE_CLOCK:
        raise BuildError(t("date_from_clock"), place)
    try:
        day = _date(project["fecha"])
    except ValueError:
        raise BuildError(t("bad_date", text=project["fecha"]), place) from None
    project["iso_date"] = day.isoformat() if day else ""
    return {name: text for name, text in project.items() if text}


def dated(project: dict[str, str], text: str) -> dict[str, str]:
    """The same, with `text` for its date, if there is any. What is no date is printed as typed."""
    if not text:
        return project
    try:
        day = _date(text)
    except ValueError:
        day = None
    rest = {name: value for name, value in project.items() if name != "iso_date"}
    return rest | {"fecha": text} | ({"iso_date": day.isoformat()} if day else {})


def with_written_date(project: dict[str, str]) -> dict[str, str]:
    """The same, with the date as the language writes it."""
    if "iso_date" not in project:
        return project
    from babel.dates import format_date

    language = current_language.get()
    day = date.fromisoformat(project["iso_date"])
    written = format_date(day, "long", "en_GB" if language == "en" else language)
    # Babel leaves the Basque epenthetic "e" in brackets; it is due after a numeral that ends in a consonant.
    written = written.replace("(e)", "e" if day.year % 20 in (1, 5, 10, 15) else "")
    # And the article, which "hamaika" (11 and 31) already ends in.
    return project | {"fecha": written.replace("(a)", "" if day.day in (11, 31) else "a")}


def _date(text: str) -> date | None:
    """None for a date in words, which is printed as typed."""
    if match := re.fullmatch(r"(\d{4})[-/](\d\d?)[-/](\d\d?)", text):
        return date(*map(int, match.groups()))
    if match := re.fullmatch(r"(\d\d?)[-/.](\d\d?)[-/.](\d{4})", text):
        return date(*map(int, match.groups()[::-1]))
    return None


def _authors(source: Source) -> str:
    authors = source.header["author"].plain() if "author" in source.header else None
    listed = authors if isinstance(authors, list) else [authors]
    return ", ".join(str(a.get("name", "") if isinstance(a, dict) else a) for a in listed if a)
