"""Writing a revision whole or not at all, and telling whether it is still as it was written."""

import json
import os
import shutil
import sys
import unicodedata
import uuid
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from calc.core.errors import InputError, Place
from calc.core.files import LITTER, cause_of, rename
from calc.core.texts import Text
from calc.review.revisions import MANIFEST, Revision, digest, fingerprint_of, is_sealed, seal_of, t

_FOR_GIT = {
    ".gitattributes": b"# Issued bytes must not change.\n* -text -ident -working-tree-encoding\n",
    ".gitignore": b"# A revision is kept whole.\n!*\n.DS_Store\nThumbs.db\ndesktop.ini\n__pycache__/\n",
}
_LITTER = {*LITTER, "__pycache__"}


def store(revision: Revision, files: Mapping[str, bytes]) -> None:
    """One rename makes it appear. No system renames onto a folder with files, so of two runs one fails."""
    target = revision.folder
    staged = target.with_name(f".{target.name}.{uuid.uuid4().hex[:8]}.tmp")
    manifest = (json.dumps(revision.manifest, ensure_ascii=False, indent=1) + "\n").encode()
    try:
        for name, content in {**files, MANIFEST: manifest, **_FOR_GIT}.items():
            _write(staged / name, content)
        for folder, _, _ in os.walk(staged):
            _flush_folder(Path(folder))
        rename(staged, target)
    except OSError as error:
        if target.exists():
            raise InputError(t("revision_taken", n=revision.number), Place(str(target))) from None
        raise InputError(t("revision_unwritten", cause=cause_of(error)), Place(str(target))) from None
    finally:
        shutil.rmtree(staged, ignore_errors=True)
    _flush_folder(target.parent)
    # Whatever else was staged for this number was killed, or has lost.
    for path in target.parent.glob(".*.tmp"):
        if path.name.rsplit(".", 2)[0] == f".{target.name}":
            shutil.rmtree(path, ignore_errors=True)


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def _flush_folder(folder: Path) -> None:
    if sys.platform != "win32":
        with suppress(OSError):  # network drives may not know how
            handle = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(handle)
            finally:
                os.close(handle)


def follows(revision: Revision, before: Revision) -> bool:
    """Whether `before` is, to the last byte of its PDF, the revision after which this one was issued."""
    sealed = seal_of(before.manifest)
    manifest = revision.manifest
    return bool(
        manifest["previous"] == before.fingerprint and manifest.get("previous_seal", sealed) == sealed
    )


def chain_damage(revisions: Sequence[Revision]) -> list[Text]:
    """What is wrong with any of a report's revisions, or with the links between them."""
    found = []
    numbered = {revision.number: revision for revision in revisions}
    for number, revision in numbered.items():
        if number > 1 and number - 1 not in numbered:
            found.append(t("chain_absent", n=number - 1))
        elif number > 1 and not follows(revision, numbered[number - 1]):
            found.append(t("chain_other", n=number - 1, next=number))
        found += [t("chain_damaged", n=number, fault=fault) for fault in damage(revision)]
    return found


def damage(revision: Revision) -> list[Text]:
    """How the folder differs from what was issued. Nothing is run."""
    manifest = revision.manifest
    found = []
    stated = revision.fingerprint, revision.seal, manifest.get("number")
    if stated != (
        fingerprint_of(manifest),
        seal_of(manifest) if is_sealed(manifest) else "",
        revision.number,
    ):
        found.append(t("damage_changed", name=MANIFEST))
    hashes = {**manifest["documents"], **manifest["files"]}
    for name, expected in hashes.items():
        try:
            content = (revision.folder / name).read_bytes()
        except OSError:
            found.append(t("damage_missing", name=name))
            continue
        if digest(content) != expected:
            unix = content.replace(b"\r\n", b"\n")
            converted = expected in (digest(unix), digest(unix.replace(b"\n", b"\r\n")))
            found.append(t("damage_line_ends" if converted else "damage_changed", name=name))
    known = {unicodedata.normalize("NFC", name) for name in (*hashes, MANIFEST, *_FOR_GIT)}
    for path in sorted(revision.folder.rglob("*")):
        inner = path.relative_to(revision.folder)
        name = unicodedata.normalize("NFC", inner.as_posix())
        if path.is_file() and name not in known and not _LITTER & set(inner.parts):
            found.append(t("damage_added", name=name))
    return found
