"""The embedded engine: the pandoc and Typst that come in Python packages."""

import base64
import mimetypes
import os
import re
import subprocess
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextvars import copy_context
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from calc.publish.bundle import with_bundle
from calc.publish.equations_apart import EquationsApart
from calc.publish.job import DOCUMENT, EXTENSION_FOLDER, FRAME, Job
from calc.publish.messages import BuildError, t

PANDOC_MEMORY = ("+RTS", "-A8m", "-O256m", "-RTS")
"""Fewer garbage collections."""
PDF_OPTIONS: dict[str, Any] = {"ignore_system_fonts": True, "pdf_standards": "a-2b", "pdf_tags": False}

_WRITER = {"pdf": ["--to=typst"], "html": ["--to=html5", "--mathml"], "docx": ["--to=docx"]}
_TEMPLATE = {
    "pdf": f"--template={EXTENSION_FOLDER}/template.typ",
    "html": f"--template={EXTENSION_FOLDER}/template.html",
    "docx": f"--reference-doc={EXTENSION_FOLDER}/reference.docx",
}


@cache
def pandoc_path() -> Path:
    """Always the packaged one: another version would give other bytes."""
    package = find_spec("pypandoc")
    path = Path(package.origin).with_name("files") if package and package.origin else Path()
    path /= "pandoc.exe" if os.name == "nt" else "pandoc"
    if not path.is_file():
        raise BuildError(t("no_pandoc"))
    return path


def typeset(job: Job, output_format: str) -> bytes:
    document = (job.folder / DOCUMENT).read_bytes().decode()
    options = [
        *("--standalone", f"--lua-filter={EXTENSION_FOLDER}/memoria.lua", "--syntax-highlighting=none"),
        _TEMPLATE[output_format],
    ]
    # Pandoc doubles its time to embed files, so it does that only where raw HTML may name some.
    if output_format == "html" and any("=html" in line.text for line in job.report.lines):
        options.append("--embed-resources")
    if EquationsApart.suits(output_format, document, (job.folder / FRAME).read_bytes().decode()):
        written = _with_equations_apart(job, output_format, document, options)
    else:
        written = _pandoc(job, output_format, document, options)
    if output_format == "html":
        return with_bundle(_with_images(job, written), job.frame["browser"]["charts"])
    return _pdf(job, written) if output_format == "pdf" else written


def _pandoc(job: Job, output_format: str, markdown: str, options: Sequence[str] = ()) -> bytes:
    command = [
        *(str(pandoc_path()), "--from=markdown", "--output=-", "--wrap=none", "--eol=lf", "--data-dir=."),
        *(*_WRITER[output_format], *options, *PANDOC_MEMORY),
    ]
    done = subprocess.run(
        command,
        input=markdown.encode(),
        cwd=job.folder,
        env=job.environment,
        capture_output=True,
        check=False,
    )
    log = done.stderr.decode(errors="replace")
    job.refuse_complaints(log)
    if done.returncode:
        raise BuildError(t("typesetting_failed", cause=log.strip()))
    return done.stdout


def _with_equations_apart(job: Job, output_format: str, document: str, options: Sequence[str]) -> bytes:
    equations = EquationsApart(document, output_format)
    with ThreadPoolExecutor(1) as pool:
        rest = pool.submit(copy_context().run, _pandoc, job, output_format, equations.markdown, options)
        equations.convert(lambda markdown: _pandoc(job, output_format, markdown).decode())
    return equations.restored(rest.result().decode()).encode()


def _with_images(job: Job, page: bytes) -> bytes:
    def embedded(source: re.Match[bytes]) -> bytes:
        name = source[1].decode()
        if name not in job.report.printer.figures:
            raise BuildError(t("no_image", name=name), job.place_of(name))
        kind = mimetypes.MimeTypes().guess_type(name)[0] or "image/" + Path(name).suffix[1:]
        content = base64.b64encode(job.report.printer.figures[name])
        return b'<img src="data:%b;base64,%b"' % (kind.encode(), content)

    return re.sub(rb'<img src="(?!data:)([^"]*)"', embedded, page)


def _pdf(job: Job, text: bytes) -> bytes:
    import typst

    source = job.folder / "document.typ"
    source.write_bytes(text)
    try:
        pdf = typst.compile(source, root=job.folder, timestamp=job.epoch, **PDF_OPTIONS)
    except typst.TypstError as error:
        if missing := re.search(r'the text `?"(.+?)"`? could not be displayed', error.message):
            raise BuildError(t("no_glyph", text=missing[1]), job.place_of(missing[1])) from None
        raise BuildError(t("typesetting_failed", cause=error.message), job.place_of("{=typst}")) from None
    assert isinstance(pdf, bytes)
    return pdf
