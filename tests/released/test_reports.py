"""The examples of each release, as they were published, still pass. Never edit them: mend the library."""

import json
import shutil
from pathlib import Path

import pytest
from memorias import memoria

REPORTS = sorted(path.parent for path in Path(__file__).parent.glob("*/*/memoria.qmd"))


@pytest.mark.parametrize("folder", REPORTS, ids=lambda folder: f"{folder.parent.name}-{folder.name}")
def test_it_still_passes(folder, tmp_path):
    result = memoria("check", shutil.copytree(folder, tmp_path / folder.name), "--json")
    assert result.exit_code == 0, result.stderr
    verdicts = {check["verdict"] for check in json.loads(result.stdout)["checks"]}
    assert verdicts - {"not_applicable"} == {"pass"}
