"""Quarto's Jupyter kernel under a plain `quarto render`.

It runs none of the report: `rendering.py` does, as `memoria build` would, and each cell here only prints
what it printed there. After the last, the frame is left in `.memoria/`. The Lua filter deletes it as it reads
it and refuses to go on without one, so a refused, frozen or cached calculation makes no document.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, TypedDict

from calc.core.data import DATA_FILE, apply_settings, read_data
from calc.core.files import write_files
from calc.core.run import Run
from calc.publish.job import SCRATCH

if TYPE_CHECKING:
    from IPython.core.interactiveshell import InteractiveShell

_ALIVE = "memoria_session"
"""Quarto's daemon keeps modules between renders, and clears the cells' names."""


class Answer(TypedDict):
    cells: list[tuple[str, str, bool]]
    """Of each that runs: its `code_key`, its Markdown, and whether Quarto takes printed text as such."""
    spans: dict[str, list[str]]
    frame: str
    notices: list[str]
    mismatch: str


class Refused(Exception):
    def _render_traceback_(self) -> list[str]:
        return [str(self)]


def code_key(code: str) -> str:
    """Quarto may take a cell's options and indentation away, or not."""
    return "".join(
        word for line in code.split("\n") if not line.strip().startswith("#") for word in line.split()
    )


def span_key(cells_before: int, code: str) -> str:
    return f"{cells_before} {''.join(code.split())}"


def _output_format() -> str:
    try:
        info = json.loads(Path(os.environ["QUARTO_EXECUTE_INFO"]).read_text("utf-8"))
        return str(info["format"]["identifier"]["base-format"])
    except (KeyError, OSError, ValueError):
        return ""


def _say(text: str) -> None:
    """In Quarto's terminal, not in the document."""
    with suppress(OSError):
        os.write(getattr(sys.stderr, "_original_stdstream_copy", None) or 2, f"\n{text}\n".encode())


class _Session:
    def __init__(self, shell: "InteractiveShell") -> None:
        self.shell = shell
        self.folder = Path(os.environ.get("QUARTO_DOCUMENT_PATH", ".")).resolve()
        self.path = self.folder / os.environ["QUARTO_DOCUMENT_FILE"]
        self.frame = self.folder / SCRATCH / f"{self.path.stem}.json"
        self.environment = dict(os.environ)
        self.outcome: Answer | Refused | None = None
        self.done = 0

    def answer(self) -> Answer:
        if self.shell.user_ns.get(_ALIVE) is not self or self.outcome is None:
            self.shell.user_ns[_ALIVE], self.done = self, 0
            self.frame.unlink(missing_ok=True)
            self.outcome = self._calculated()
        if isinstance(self.outcome, Refused):
            raise self.outcome
        return self.outcome

    def _calculated(self) -> Answer | Refused:
        with tempfile.TemporaryDirectory(prefix="memoria-") as scratch:
            file = Path(scratch, "answer.json")
            done = subprocess.run(
                [sys.executable, "-P", "-m", "calc.publish.rendering", self.path, _output_format(), file],
                env=self.environment | {"PYTHONIOENCODING": "utf-8"},
                stdin=subprocess.DEVNULL,
                capture_output=True,
                check=False,
            )
            if done.returncode or not file.is_file():
                return self._refusal(done.stderr.decode(errors="replace").strip())
            answer: Answer = json.loads(file.read_text("utf-8"))
        for notice in answer["notices"]:
            _say(notice)
        return answer

    def _refusal(self, message: str) -> Refused:
        _say(message)  # a cell with `error: true` would swallow it
        self.frame.unlink(missing_ok=True)
        self.outcome = Refused(message)
        return self.outcome

    def print_cell(self, code: str) -> None:
        answer = self.answer()
        if not (key := code_key(code)):
            return
        if self.done == len(answer["cells"]) or answer["cells"][self.done][0] != key:
            raise self._refusal(answer["mismatch"])
        _, markdown, as_is = answer["cells"][self.done]
        self.done += 1
        if markdown and as_is:
            print(f"\n\n{markdown}\n", flush=True)
        elif markdown:
            self.shell.display_pub.publish({"text/markdown": f"\n\n{markdown}\n\n"})
        if self.done == len(answer["cells"]):
            write_files({self.frame: answer["frame"].encode()})

    def spans(self, codes: Mapping[str, str]) -> dict[str, object]:
        printed: dict[str, object] = {}
        for name, code in codes.items():
            values = self.answer()["spans"].get(span_key(self.done, code))
            # Quarto also asks for those in comments and in blocks of code, which stay as typed.
            text = (values.pop(0) if values[1:] else values[0]) if values else f"`{{python}} {code}`"
            printed[name] = {"status": "ok", "data": {"text/markdown": text or "<!-- -->"}, "metadata": {}}
        return printed

    def take_over(self) -> None:
        run_cell: Callable[..., object] = self.shell.run_cell

        def replaced(code: str, store_history: bool = False, **options: object) -> object:
            if store_history and code.strip():  # the cells that Quarto adds are kept out of the history
                self.shell.user_ns["_memoria_print"] = self.print_cell
                code = f"_memoria_print({code!r})"
            return run_cell(code, store_history=store_history, **options)

        # Every cell then goes through `run_cell`.
        replacements = {"run_cell": replaced, "should_run_async": lambda *_, **__: False}
        for name, function in (replacements | {"user_expressions": self.spans}).items():
            setattr(self.shell, name, function)

    def catch_up(self, cells: list[str]) -> None:
        """Without the folder's `_environment`, the report has run by itself as far as its `import calc`."""

        def reprint(_: object) -> None:
            self.shell.events.unregister("post_run_cell", reprint)
            with suppress(Refused):  # it has been said, and there will be no frame
                for code in cells:
                    self.shell.display_pub.clear_output()  # type: ignore[no-untyped-call]
                    self.print_cell(code)

        self.answer()
        Run().__enter__()  # for the rest of that cell
        apply_settings(read_data(self.path.with_name(DATA_FILE)))
        self.shell.events.register("post_run_cell", reprint)


def start() -> None:
    shell = sys.modules["IPython"].get_ipython()
    if shell is not None:
        session = _Session(shell)
        session.take_over()
        if cells := [code for code in shell.history_manager.input_hist_raw if code.strip()]:
            session.catch_up(cells)
