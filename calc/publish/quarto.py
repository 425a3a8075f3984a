"""The real Quarto as the typesetter. It gets finished Markdown, and runs none of the report's code."""

import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from calc.core.errors import Place
from calc.core.files import cause_of
from calc.publish.job import DOCUMENT, Job
from calc.publish.messages import BuildError, t

SETTING = "MEMORIA_QUARTO"
TIME_SETTING = "MEMORIA_QUARTO_TIMEOUT"
OLDEST = (1, 9)
"""The first to write PDF/A."""

_TARGETS = {"pdf": "memoria-typst", "html": "memoria-html", "docx": "memoria-docx"}
_SECONDS = 300


@dataclass(frozen=True)
class Quarto:
    program: str
    version: str

    def typeset(self, job: Job, output_format: str) -> bytes:
        # Renders in one folder would share Quarto's scratch files.
        folder = shutil.copytree(job.folder, job.folder.with_name(output_format))
        arguments = ["render", DOCUMENT, "--to", _TARGETS[output_format], "--no-execute-daemon"]
        code, log = _run([self.program, *arguments], folder, job.environment)
        job.refuse_complaints(log)
        output = (folder / DOCUMENT).with_suffix(f".{output_format}")
        if code or not output.is_file():
            raise BuildError(t("quarto_failed", code=code, log="\n".join(log.strip().splitlines()[-15:])))
        return output.read_bytes()


def locate() -> str | None:
    """The setting; else the `quarto-cli` extra, which is beside our Python; else the PATH."""
    if setting := os.environ.get(SETTING):
        if not (program := shutil.which(setting)):
            raise BuildError(t("quarto_setting", path=setting), Place(SETTING))
    else:
        program = shutil.which("quarto", path=Path(sys.executable).parent) or shutil.which("quarto")
    return os.path.abspath(program) if program else None


def examine(program: str) -> Quarto:
    code, log = _run([program, "--version"], Path.cwd(), dict(os.environ), longest=30)
    version = re.search(r"^(\d+)\.(\d+)\S*", log, re.M)
    if code or not version:
        raise BuildError(t("quarto_failed", code=code, log=log.strip()))
    if (int(version[1]), int(version[2])) < OLDEST:
        raise BuildError(t("quarto_too_old", version=version[0], oldest=".".join(map(str, OLDEST))))
    return Quarto(program, version[0])


def _time_limit() -> float:
    text = os.environ.get(TIME_SETTING) or str(_SECONDS)
    if not re.fullmatch(r"\d+(\.\d+)?", text):
        raise BuildError(t("quarto_bad_timeout", text=text), Place(TIME_SETTING))
    return float(text)


def _run(
    command: list[str], folder: Path, environment: dict[str, str], longest: float = 1e6
) -> tuple[int, str]:
    seconds = min(_time_limit(), longest)
    try:
        process = subprocess.Popen(
            command,
            cwd=folder,
            env=environment | {"NO_COLOR": "1"},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        )
    except OSError as error:
        raise BuildError(t("quarto_failed", code=error.errno, log=cause_of(error))) from None
    with process:
        try:
            output, _ = process.communicate(timeout=seconds)
        except BaseException as error:
            _end_with_children(process.pid)
            if isinstance(error, subprocess.TimeoutExpired):
                raise BuildError(t("quarto_hung", seconds=seconds, setting=TIME_SETTING)) from None
            raise
    return process.returncode, output.decode(errors="replace")


def _end_with_children(pid: int) -> None:
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(pid)], capture_output=True, check=False)
    else:
        with suppress(ProcessLookupError, PermissionError):  # it has just ended; macOS gives the latter
            os.killpg(pid, signal.SIGKILL)
