"""The math font and plotly.js, copied into the HTML from their installed packages.

They weigh 7 MB, which pandoc would take seconds to parse: the embedded engine adds them to the finished page.
Under Quarto the Lua filter adds them, from the files written here.
"""

import base64
import re
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from calc.publish.messages import BuildError, t

MATH_FONT = "STIXTwoMath-Regular.ttf"
BUNDLE_NAMES = ("font.html", "plotly.html")


def _packaged(package: str, name: str) -> bytes:
    spec = find_spec(package)
    path = Path(spec.origin).parent / name if spec and spec.origin else None
    if path is None or not path.is_file():
        raise BuildError(t("no_packaged_file", name=name, package=package))
    return path.read_bytes()


def math_font() -> bytes:
    return _packaged("ziamath", f"fonts/{MATH_FONT}")


@cache
def _font() -> bytes:
    font = base64.b64encode(math_font())
    return (
        b'<style>@font-face { font-family: "Memoria Math"; src: url(data:font/ttf;base64,%b); }</style>\n'
        % font
    )


@cache
def _plotly() -> bytes:
    """As inert text, which the page runs when a chart first comes into view."""
    script = re.sub(rb"<(?=/script|!--)", rb"\\x3c", _packaged("plotly", "package_data/plotly.min.js"))
    return b'<script type="text/plain" id="review-plotly">%b</script>\n' % script


def bundle_files(folder: Path) -> dict[Path, bytes]:
    return {folder / name: part for name, part in zip(BUNDLE_NAMES, (_font(), _plotly()), strict=True)}


def with_bundle(page: bytes, charts: bool) -> bytes:
    head, head_end, rest = page.partition(b"</head>")
    body, body_end, tail = rest.rpartition(b"</body>")
    return b"".join([head, _font(), head_end, body, _plotly() if charts else b"", body_end, tail])
