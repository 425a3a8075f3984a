"""Reading text as people save it, and writing without ever leaving half a file."""

import codecs
import errno
import os
import re
import time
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
    errno.EDQUOT: "os_full",
    errno.EFBIG: "os_no_room",
    errno.ENAMETOOLONG: "os_long_name",
}
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8)
"""Seconds. On Windows an antivirus, the indexer or OneDrive holds a new file for a moment."""


def cause_of(error: OSError) -> Words:
    """The usual ones in the memoria's language; the system gives them in English."""
    quoted = re.search(r"\[Errno (\d+)\]", str(error))  # copying a folder gathers its errors as text
    key = _CAUSES.get(error.errno or (int(quoted[1]) if quoted else 0))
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


def bytes_of(path: Path) -> bytes | None:
    try:
        return path.read_bytes()
    except OSError:
        return None


def rename(source: Path, target: Path, replacing: bool = False) -> None:
    """Tried again while another program holds either of them."""
    move = os.replace if replacing else os.rename
    for pause in _PAUSES:
        with suppress(PermissionError):
            return move(source, target)
        time.sleep(pause)
    return move(source, target)


def write_files(contents: Mapping[Path, bytes]) -> None:
    """All or none, even with a full disk or an open file. A file that would not change is not touched."""
    before = {path: old for path, new in contents.items() if (old := bytes_of(path)) != new}
    staged = {path: path.with_name(f".{path.name}.{os.getpid()}.tmp") for path in before}
    replaced: dict[Path, bool] = {}
    held = False
    try:
        for path, draft in staged.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(contents[path])
            if path.is_dir():
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        for path, draft in staged.items():
            held = path.exists()
            rename(draft, path, replacing=True)
            replaced[path] = held
    except OSError as error:
        for done, existed in replaced.items():
            with suppress(OSError):
                if not existed:
                    done.unlink()
                elif (old := before[done]) is not None:
                    staged[done].write_bytes(old)
                    rename(staged[done], done, replacing=True)
        cause = cause_of(error)
        if held and isinstance(error, PermissionError):
            raise InputError(t("file_held"), Place(str(path))) from None
        raise InputError(t("cannot_write", cause=cause), Place(str(path))) from None
    finally:
        for draft in staged.values():
            with suppress(OSError):
                draft.unlink()
