"""`memoria site`: the site in a folder. Only files that an earlier site wrote there are ever removed."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from calc.core.errors import Place
from calc.core.files import LITTER, cause_of, write_files
from calc.core.texts import Words
from calc.publish.messages import BuildError
from calc.publish.site.content import Content, generate
from calc.publish.site.manual import manual_folder
from calc.publish.site.pages import t
from calc.publish.site.reports import Built

MANIFEST = ".memoria-site"
_SETTINGS = Path(__file__).with_name("settings.yml")


def build_site(
    paths: Sequence[Path], out: Path, stage: Callable[[Words], None] = lambda _: None
) -> list[Built]:
    written_before(out)  # refuse before the long part
    content = generate(manual_folder(), paths, stage)
    stage(t("theming"))
    replace_site(out, themed(content))
    return content.reports


def themed(content: Content) -> dict[str, bytes]:
    """The files that MkDocs makes of the manual and the generated pages."""
    with tempfile.TemporaryDirectory(prefix="memoria-") as scratch:
        docs, built = Path(scratch, "docs"), Path(scratch, "built")
        shutil.copytree(manual_folder(), docs, copy_function=shutil.copyfile)
        write_files({docs / path: data for path, data in content.files.items()})
        nav = json.dumps(content.nav, ensure_ascii=False)
        settings = f"{_SETTINGS.read_text('utf-8')}\nsite_dir: built\nnav: {nav}\n"
        Path(scratch, "mkdocs.yml").write_bytes(settings.encode())
        done = subprocess.run(
            [sys.executable, "-m", "mkdocs", "build", "--strict"],
            cwd=scratch,
            env=os.environ | {"NO_MKDOCS_2_WARNING": "1", "PYTHONUTF8": "1"},
            capture_output=True,
            check=False,
        )
        if done.returncode:
            raise BuildError(t("site_failed", cause=done.stderr.decode(errors="replace").strip()))
        # The site has no address of its own, so its sitemap is empty but for the clock.
        paths = (
            path for path in sorted(built.rglob("*")) if path.is_file() and "sitemap.xml" not in path.name
        )
        return {path.relative_to(built).as_posix(): path.read_bytes() for path in paths}


def written_before(out: Path) -> list[Path]:
    """The files of the site that is in `out`. A folder that holds anything else is refused."""
    try:
        if (out / MANIFEST).is_file():
            paths = [out / name for name in (out / MANIFEST).read_text("utf-8").splitlines() if name]
            return [path for path in paths if path.resolve().is_relative_to(out.resolve())]
        if not out.exists() or (out.is_dir() and all(path.name in LITTER for path in out.iterdir())):
            return []
    except (OSError, ValueError) as error:
        raise BuildError(t("folder_failed", cause=str(error)), Place(str(out))) from None
    raise BuildError(t("not_our_folder"), Place(str(out)))


def replace_site(out: Path, files: Mapping[str, bytes]) -> None:
    fresh = {out / name: content for name, content in files.items()}
    stale = [path for path in written_before(out) if path not in fresh and path.is_file()]
    # Stale files stay listed until they are gone, so that an interrupted run leaves none for ever.
    names = [*files, *(path.relative_to(out).as_posix() for path in stale)]
    write_files({out / MANIFEST: "\n".join(names).encode(), **fresh})
    by_folded = {str(path).casefold(): path for path in fresh}
    for path in stale:
        try:
            # On macOS, a file whose name only changed case is the one just written.
            if (twin := by_folded.get(str(path).casefold())) and path.samefile(twin):
                continue
            path.unlink(missing_ok=True)
        except OSError as error:
            raise BuildError(t("folder_failed", cause=cause_of(error)), Place(str(path))) from None
        with suppress(OSError):  # it is not empty
            path.parent.rmdir()
    write_files({out / MANIFEST: "\n".join(files).encode()})
