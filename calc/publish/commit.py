"""The commit that this program was made from. The build hook loads it too, so it imports no `calc`."""

import os
import subprocess
from pathlib import Path

STAMP = "commit.txt"
"""In the package of a wheel."""


def commit_of(package: Path) -> str:
    """Empty if it is not known, or if the package has been edited since."""
    root = package.parent
    try:
        if (package / STAMP).is_file():
            return (package / STAMP).read_text("ascii").strip()
        if not ((root / ".git").exists() and (root / "pyproject.toml").is_file()):
            return ""
        status = subprocess.run(
            [
                *("git", "--no-optional-locks", "status", "--porcelain=v2", "--branch", "--no-ahead-behind"),
                *("--untracked-files=normal", "--", package.name, "pyproject.toml"),
            ],
            cwd=root,
            env={name: value for name, value in os.environ.items() if not name.startswith("GIT_")},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            check=True,
        )
    except (OSError, subprocess.CalledProcessError):
        return ""
    lines = status.stdout.decode(errors="replace").splitlines()
    if not all(line.startswith("#") for line in lines):
        return ""
    named = [line.split()[-1] for line in lines if line.startswith("# branch.oid ")]
    return named[0] if named and named[0].isalnum() else ""
