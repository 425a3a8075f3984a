"""Live preview: the memoria's HTML on loopback, rebuilt when a source is saved."""

import html
import mimetypes
import socketserver
import sys
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler
from pathlib import Path
from urllib.parse import parse_qs, unquote, urlsplit

from watchfiles import Change, watch

from calc.core.errors import CalcError
from calc.publish.build import build
from calc.publish.execute import Report, run_report
from calc.publish.messages import BuildError, t
from calc.publish.qmd import find_report
from calc.publish.stale import OUTPUT_FOLDER, flagging_failure
from calc.review.revisions import REVISIONS_FOLDER

LOOPBACK = "127.0.0.1"
_WAIT_PATH = "/.memoria/wait"
_LONGEST_WAIT = 20
_NOT_SOURCES = (OUTPUT_FOLDER, REVISIONS_FOLDER, "__pycache__")
_RELOADER = """<script>
(async () => {
  for (;;) {
    const answer = await fetch("%s?version=%d").then((reply) => reply.text(), () => null);
    if (answer === null) await new Promise((resume) => setTimeout(resume, 2000));
    else if (answer === "changed") return location.reload();
  }
})();
</script>"""
_ALERT = (
    '<div id="build-error" role="alert" style="position:fixed;inset:0;z-index:99;overflow:auto;padding:2rem;'
    'background:#2b0f0ff2;color:#fff;font:1rem/1.5 system-ui"><b>%s</b><pre style="white-space:pre-wrap;'
    'background:none;color:inherit">%s</pre></div>'
)
_EMPTY_PAGE = b'<!DOCTYPE html><meta charset="utf-8"><link rel="icon" href="data:,"><body></body>'


class Preview:
    """The latest build, or the error that covers it: old numbers are never left looking current."""

    def __init__(self, path: Path, overrides: Sequence[str] = (), language: str | None = None) -> None:
        self.source = find_report(path)
        self.folder = self.source.parent / OUTPUT_FOLDER
        self.page = self.folder / f"{self.source.stem}.html"
        self.overrides, self.language = overrides, language
        self.version = 0
        self.alert = ""
        self.changed = threading.Condition()

    def rebuild(self) -> Report | CalcError:
        outcome: Report | CalcError
        try:
            with flagging_failure(self.source):
                outcome = run_report(self.source, self.overrides, self.language)
                build(outcome, ["html"], self.folder, "embedded")
        except CalcError as error:
            outcome = error
        except Exception as error:  # whatever went wrong, the next save may mend it
            outcome = BuildError(f"{type(error).__name__}: {error}")
        with self.changed:
            failed = isinstance(outcome, CalcError)
            self.alert = (
                _ALERT % (html.escape(str(t("preview_failed"))), html.escape(str(outcome))) if failed else ""
            )
            self.version += 1
            self.changed.notify_all()
        return outcome

    def is_source(self, _: Change, name: str) -> bool:
        parts = Path(name).relative_to(self.source.parent).parts
        scratch = any(part.startswith((".", "~", "#")) or part in _NOT_SOURCES for part in parts)
        return bool(parts) and not scratch and not name.endswith(("~", ".tmp"))

    def follow(self, stop: threading.Event, announce: Callable[[Report | CalcError], None]) -> None:
        """Build, and build again after each save, until `stop` is set."""
        saves = watch(
            self.source.parent,
            watch_filter=self.is_source,
            stop_event=stop,
            step=25,
            rust_timeout=100,
            yield_on_timeout=True,
        )
        for changes in saves:  # the first build waits for the watcher, so that no save falls between them
            if changes or not self.version:
                announce(self.rebuild())

    def current_page(self) -> bytes:
        with self.changed:
            self.changed.wait_for(lambda: self.version > 0)
            page = self.page.read_bytes() if self.page.is_file() else _EMPTY_PAGE
            start, tag, end = page.rpartition(b"</body>")
            return start + (self.alert + _RELOADER % (_WAIT_PATH, self.version)).encode() + tag + end


class Server(socketserver.ThreadingTCPServer):
    daemon_threads = True
    allow_reuse_address = sys.platform != "win32"  # there it would let two programs share the port

    def __init__(self, preview: Preview, port: int = 0) -> None:
        self.preview = preview
        try:
            super().__init__((LOOPBACK, port), _Handler)
        except (OSError, OverflowError) as error:
            raise BuildError(t("port_taken", port=port, cause=str(error))) from None
        self.url = f"http://{LOOPBACK}:{self.server_address[1]}/"
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    server: Server

    def do_GET(self) -> None:
        preview, address = self.server.preview, urlsplit(self.path)
        # Any other host name would be some web page's, pointed at this machine to read the memoria.
        if self.headers.get("Host", "").partition(":")[0] not in (LOOPBACK, "localhost"):
            self._reply(b"", status=HTTPStatus.FORBIDDEN)
        elif address.path == _WAIT_PATH:
            seen = parse_qs(address.query).get("version", [""])[0]
            with preview.changed:
                changed = preview.changed.wait_for(lambda: str(preview.version) != seen, _LONGEST_WAIT)
            self._reply(b"changed" if changed else b"same")
        elif unquote(address.path) in ("/", f"/{preview.page.name}"):
            self._reply(preview.current_page(), "text/html; charset=utf-8")
        else:
            # Matched against the folder's own listing, so that no path is ever built from a request.
            files = {f"/{path.name}": path for path in preview.folder.glob("*") if not path.is_symlink()}
            file = files.get(unquote(address.path))
            if file is None or not file.is_file():
                self._reply(b"", status=HTTPStatus.NOT_FOUND)
            else:
                self._reply(file.read_bytes(), mimetypes.guess_type(file)[0] or "application/octet-stream")

    def _reply(self, content: bytes, kind: str = "text/plain", status: HTTPStatus = HTTPStatus.OK) -> None:
        with suppress(ConnectionError):  # the page was closed or reloaded
            self.send_response(status)
            self.send_header("Content-Type", kind)
            self.send_header("Content-Length", str(len(content)))
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            self.wfile.write(content)

    def log_message(self, format: str, *args: object) -> None:
        """The terminal is for verdicts."""
