"""Issued revisions, as they lie in a memoria's folder. What one release stores, every later one reads.

    revisiones/001/revision.json    the manifest: what was issued, by which versions, and every file's hash
                   results.json, memoria.pdf
                   constraints.txt  the version of every library
                   fuentes/         the report and all that it read

Those of a report not named memoria.qmd, say anejo.qmd, are revisiones/anejo-001 and so on.

A PDF cannot print a digest of its own bytes, so the full fingerprint has two parts. The PDF prints the first,
which covers all else. The second, the seal, covers the PDF too.
Format 1 has only the first, and leaves the attachments out of it.
"""

import hashlib
import json
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from calc.core.checks import Verdict
from calc.core.errors import InputError, Place
from calc.core.texts import Texts
from calc.review.departures import departures

t = Texts("calc.review")

FORMAT = 2
REVISIONS_FOLDER = "revisiones"
SOURCES_FOLDER = "fuentes"
MANIFEST = "revision.json"
RESULTS = "results.json"

_USUAL_REPORT = "memoria.qmd"
_TEXTS = ("report", "message", "date", "language", "verdict", "engine", "previous", "fingerprint")
_MAPPINGS = ("project", "versions", "files", "documents")


@dataclass(frozen=True)
class Revision:
    number: int
    folder: Path
    manifest: Mapping[str, Any]

    @property
    def message(self) -> str:
        return str(self.manifest["message"])

    @property
    def fingerprint(self) -> str:
        return str(self.manifest["fingerprint"])

    @property
    def seal(self) -> str:
        """Empty in format 1."""
        return str(self.manifest.get("seal", ""))

    @property
    def full_fingerprint(self) -> str:
        return "+".join(filter(None, (self.fingerprint, self.seal)))

    @property
    def verdict(self) -> Verdict:
        return Verdict(self.manifest["verdict"])

    @property
    def versions(self) -> dict[str, str]:
        """Of the program, the engine, the tables and the libraries, by name."""
        return dict(self.manifest.get("libraries", {})) | dict(self.manifest["versions"])

    @property
    def sources(self) -> Path:
        return self.folder / SOURCES_FOLDER

    @property
    def source_names(self) -> list[str]:
        """The frozen files, from the report's folder."""
        prefix = f"{SOURCES_FOLDER}/"
        return [name.removeprefix(prefix) for name in self.manifest["files"] if name.startswith(prefix)]

    @property
    def report(self) -> Path:
        """The frozen .qmd."""
        return self.sources / str(self.manifest["report"])

    @cached_property
    def results(self) -> dict[str, Any]:
        return _read_json(self.folder / RESULTS)


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def fingerprint_of(manifest: Mapping[str, Any]) -> str:
    """Covers all but the PDF, which prints it; and, through `previous_seal`, every earlier revision whole."""
    left_out = ("fingerprint", "documents", *(("seal",) if is_sealed(manifest) else ()))
    covered = {key: value for key, value in manifest.items() if key not in left_out}
    if is_sealed(manifest):
        pdf = f"{Path(manifest['report']).stem}.pdf"
        covered["documents"] = {name: code for name, code in manifest["documents"].items() if name != pdf}
    return _code(covered, groups=3)


def seal_of(manifest: Mapping[str, Any]) -> str:
    """Covers everything. A revision of format 1 does not store its own, but the next one does."""
    return _code({key: value for key, value in manifest.items() if key != "seal"}, groups=5)


def is_sealed(manifest: Mapping[str, Any]) -> bool:
    return manifest.get("format") != 1


def _code(covered: Mapping[str, object], groups: int) -> str:
    code = digest(json.dumps(covered, sort_keys=True, separators=(",", ":")).encode()).upper()
    return "-".join(code[4 * group : 4 * group + 4] for group in range(groups))


def _prefix(report: Path) -> str:
    return "" if report.name.casefold() == _USUAL_REPORT else f"{report.stem}-"


def revision_folder(report: Path, number: int) -> Path:
    return report.parent / REVISIONS_FOLDER / f"{_prefix(report)}{number:03}"


def revision_folders(report: Path) -> dict[int, Path]:
    report = report / _USUAL_REPORT if report.is_dir() else report
    store = report.parent / REVISIONS_FOLDER
    composed = partial(unicodedata.normalize, "NFC")  # macOS may store an accent apart from its letter
    pattern = re.compile(re.escape(composed(_prefix(report))) + "([0-9]{3}|[1-9][0-9]{3,})")
    paths = store.iterdir() if store.is_dir() else ()
    named = ((pattern.fullmatch(composed(path.name)), path) for path in paths)
    return dict(sorted((int(match[1]), path) for match, path in named if match))


def list_revisions(report: Path) -> list[Revision]:
    """Those of this .qmd (or of a folder's memoria.qmd), oldest first."""
    return [read_revision(number, folder) for number, folder in revision_folders(report).items()]


def read_revision(number: int, folder: Path) -> Revision:
    manifest, place = _read_json(folder / MANIFEST), Place(str(folder / MANIFEST))
    if isinstance(manifest.get("format"), int) and manifest["format"] > FORMAT:
        raise InputError(t("revision_newer"), place)
    if not _is_well_formed(manifest):
        raise InputError(t("revision_unreadable"), place)
    return Revision(number, folder, manifest)


def _is_well_formed(manifest: Mapping[str, Any]) -> bool:
    sealed = is_sealed(manifest)
    mappings = (*_MAPPINGS, "libraries") if sealed or "libraries" in manifest else _MAPPINGS
    if not all(isinstance(manifest.get(key), dict) for key in mappings):
        return False
    texts = [manifest.get(key) for key in (*_TEXTS, *(("seal", "previous_seal") if sealed else ()))]
    texts += [text for key in mappings for text in manifest[key].values()]
    return (
        all(isinstance(text, str) for text in texts)
        and manifest["verdict"] in [verdict.value for verdict in Verdict]
        and {RESULTS, f"{SOURCES_FOLDER}/{manifest['report']}"} <= manifest["files"].keys()
        and all(is_portable(name) for name in (*manifest["files"], *manifest["documents"]))
    )


def is_portable(name: str) -> bool:
    """Whether it names a file below a folder, on every system."""
    return not re.search(r"[\\:\0]", name) and not {"", ".", ".."} & set(name.split("/"))


def _read_json(path: Path) -> dict[str, Any]:
    try:
        content = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        content = None
    if not isinstance(content, dict):
        raise InputError(t("revision_unreadable"), Place(str(path)))
    return content


def moved_numbers(before: Mapping[str, Any], after: Mapping[str, Any]) -> list[str]:
    """The results that are not the same in two results files."""
    return departures(before, after).numbers
