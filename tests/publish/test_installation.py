"""The build that a memoria and its revisions name."""

import runpy
import shutil
import subprocess

import pytest
from memorias import ROOT, cell, write

from calc.publish.commit import commit_of
from calc.publish.installation import direct_libraries
from calc.publish.qmd import read_report


@pytest.mark.skipif(shutil.which("git") is None, reason="needs git")
def test_the_commit_is_named_only_if_the_package_is_that_commit(tmp_path):
    def git(*words):
        command = ["git", "-c", "user.name=a", "-c", "user.email=a@example.org", *words]
        return subprocess.run(
            command, cwd=tmp_path, check=True, capture_output=True, text=True
        ).stdout.strip()

    package = tmp_path / "calc"
    package.mkdir()
    for path in (package / "a.py", tmp_path / "pyproject.toml"):
        path.touch()
    assert commit_of(package) == ""
    git("init"), git("add", "."), git("commit", "-m", "a")
    (tmp_path / "notas.txt").touch()
    assert commit_of(package) == git("rev-parse", "HEAD")
    (package / "a.py").write_text("x = 1")
    assert commit_of(package) == ""
    (package / "commit.txt").write_text("abc")
    assert commit_of(package) == "abc"


def test_the_libraries_are_the_programs_and_those_that_the_report_imports(tmp_path):
    (tmp_path / "propio.py").write_text("def f():\n    from hypothesis import given\n")
    plain = direct_libraries(read_report(write(tmp_path, cell("import os")) / "memoria.qmd"))
    further = direct_libraries(read_report(write(tmp_path, cell("import propio, _pytest")) / "memoria.qmd"))
    assert {"numpy", "typst", "matplotlib"} <= plain.keys()
    assert (
        further.keys() - plain.keys() == {"hypothesis", "pytest"} and further["pytest"] == pytest.__version__
    )


def test_ci_pins_each_dependency_at_its_floor():
    lowest = runpy.run_path(str(ROOT / ".ci/floors"))["lowest"]
    assert lowest('[project]\ndependencies = ["a.b>=1.2,<2", "c>=3"]') == ["a.b==1.2", "c==3"]
    with pytest.raises(SystemExit):
        lowest('[project]\ndependencies = ["a"]')
