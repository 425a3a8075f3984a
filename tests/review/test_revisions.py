"""Never issue format_1/ again: it stands for what users have stored. A new format gets a new folder."""

import shutil
from pathlib import Path

from memorias import memoria

from calc.publish.verifying import verify
from calc.review.revisions import list_revisions

STORED = Path(__file__).with_name("format_1")


def test_a_revision_of_the_first_format_opens_and_gives_its_numbers():
    [revision] = list_revisions(STORED / "memoria.qmd")
    assert (revision.number, revision.message, revision.fingerprint) == (
        1,
        "Primera emisión",
        "D7D3-A371-CA81",
    )
    assert [check["utilisation"] for check in revision.results["checks"]] == [5 / 8]
    assert revision.report.is_file() and revision.versions["engine"] == "embedded"
    [outcome] = verify(STORED)
    assert outcome.intact and outcome.same_numbers
    assert outcome.uncompared == ["document"] and "las tablas" in " ".join(map(str, outcome.reasons))


def test_a_revision_issued_by_the_first_release_verifies_and_says_what_it_lacks():
    [outcome] = verify(STORED / "viga.qmd")
    assert (outcome.fingerprint, outcome.intact, outcome.same_numbers) == ("8601-AE27-4A08", True, True)
    assert outcome.uncompared == ["document", "ledger", "clauses"]


def test_it_is_compared_as_far_as_it_goes(tmp_path):
    report = shutil.copytree(STORED, tmp_path / "obra") / "viga.qmd"
    done = memoria("diff", report)
    assert done.exit_code == 0 and "No se puede comparar" in done.stdout
    report.write_text(report.read_text("utf-8").replace("8 m", "4 m"), "utf-8")
    done = memoria("diff", report)
    assert done.exit_code == 1 and "NO CUMPLE" in done.stdout
