"""A temporary folder, and what is said when it cannot be written in."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from calc.core.errors import Place
from calc.core.files import cause_of
from calc.publish.messages import BuildError, t


@contextmanager
def scratch_folder() -> Iterator[str]:
    """Whatever cannot be written in it ends in one message, which names the disk to clear."""
    scratch = ""
    try:
        with tempfile.TemporaryDirectory(prefix="memoria-", ignore_cleanup_errors=True) as scratch:
            yield scratch
    except OSError as error:
        named = [str(name) for name in (error.filename, error.filename2) if name]
        if scratch and named and not any(name.startswith(scratch) for name in named):
            raise
        place = Place(tempfile.tempdir) if tempfile.tempdir else None
        # Python takes a folder that it cannot write in for one that is not there.
        cause = cause_of(error) if place else t("scratch_nowhere")
        raise BuildError(t("scratch_unwritten", cause=cause), place) from None
