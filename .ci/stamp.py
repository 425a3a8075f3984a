"""Hatch's build hook: a wheel or an sdist records the commit that it was built from."""

import runpy
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Stamp(BuildHookInterface):
    def initialize(self, version: str, build_data: dict) -> None:
        package = Path(self.root, "calc")
        module = runpy.run_path(str(package / "publish" / "commit.py"))
        self.scratch = tempfile.TemporaryDirectory()
        if version != "editable" and (commit := module["commit_of"](package)):
            stamp = Path(self.scratch.name, module["STAMP"])
            stamp.write_text(commit, "ascii")
            build_data["force_include"][str(stamp)] = f"calc/{stamp.name}"

    def finalize(self, version: str, build_data: dict, artifact_path: str) -> None:
        self.scratch.cleanup()
