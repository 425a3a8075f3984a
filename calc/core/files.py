"""Reading text as people save it, and writing without ever leaving half a file."""

import codecs
import errno
import os
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from calc.core.errors import InputError, Place
from calc.core.texts import Words, t

LITTER = (".DS_Store", "Thumbs.db", "desktop.ini")
"""What macOS and Windows leave in any folder that is opened."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CAUSES = {
    errno.ENOENT: "os_absent",
    errno.EACCES: "os_denied",
    errno.EPERM: "os_denied",
    errno.EROFS: "os_denied",
    errno.EISDIR: "os_folder",
    errno.ENOTDIR: "os_not_folder",
    errno.EEXIST: "os_not_folder",
    errno.ENOSPC: "os_full",
    errno.ENAMETOOLONG: "os_long_name",
}


def cause_of(error: OSError) -> Words:
    """The usual ones in the memoria's language; the system gives them in English."""
    key = _CAUSES.get(error.errno or 0)
    return t(key) if key else error.strerror or str(error)


def read_text(path: Path, megabytes: int = 100) -> str:
    """UTF-8, UTF-16 or Windows-1252 text, with composed accents and plain line ends."""
    try:
        with path.open("rb") as file:
            if os.fstat(file.fileno()).st_size > megabytes * 1_000_000:
                raise InputError(t("file_too_large", size=megabytes), Place(str(path)))
            text = _decode(file.read(), str(path))
    except OSError as error:
        raise InputError(t("cannot_read", cause=cause_of(error)), Place(str(path))) from None
    except UnicodeError:
        raise InputError(t("unknown_encoding"), Place(str(path))) from None
    # Joined files keep their byte-order marks, and DOS programs end a file with Ctrl+Z.
    text = text.replace("\ufeff", "").rstrip("\x1a")
    return unicodedata.normalize("NFC", text).replace("\r\n", "\n").replace("\r", "\n")


def _decode(raw: bytes, name: str) -> str:
    for mark, encoding in _MARKS:
        if raw.startswith(mark):
            return raw.decode(encoding)
    if 4 * raw[:200].count(b"\0") > len(raw[:200]):  # a stray NUL does not make it UTF-16
        return raw.decode("utf-16-be" if raw.index(b"\0") % 2 == 0 else "utf-16-le")
    try:
        return raw.decode("utf-8")
    except UnicodeDecodeError as error:
        if re.search(rb"[\xc2\xc3][\x80-\xbf]", raw):  # an accent in UTF-8, which would turn into "Ã©"
            line = raw.count(b"\n", 0, error.start) + 1
            raise InputError(t("mixed_encodings"), Place(name, line)) from None
        return raw.decode("cp1252")


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its target first, so that a full disk or an open file replaces none of them."""
    staged = {path: path.with_name(f".{path.name}.{os.getpid()}.tmp") for path in contents}
    try:
        for path, draft in staged.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(contents[path])
            if path.is_dir() or (os.name == "nt" and path.exists()):
                path.open("r+b").close()  # fails as replacing it would, say while Word has it open
        for path, draft in staged.items():
            os.replace(draft, path)
    except OSError as error:
        raise InputError(t("cannot_write", cause=cause_of(error)), Place(str(path))) from None
    finally:
        for draft in staged.values():
            with suppress(OSError):
                draft.unlink()
