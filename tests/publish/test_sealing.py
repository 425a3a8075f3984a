"""What a revision's fingerprint covers, what it says of the build, and whose files it keeps."""

import json
import shutil
import sys
from importlib.metadata import version

import pytest
from memorias import BEAM, ROOT, cell, memoria, write

from calc.publish import embedded, installation
from calc.review.revisions import digest, fingerprint_of, list_revisions, seal_of

LIBRARY = """
import os, pathlib
def settings():
    return pathlib.Path(os.environ["CACHE"], "cache.json").read_text()
def read(*names):
    return [pathlib.Path(name).read_text() for name in names]
class Lazy:
    def __init__(self, name):
        self.name = name
    def text(self):
        return open(os.path.abspath(self.name)).read()
settings()
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(embedded, "typeset", lambda job, _: json.dumps(job.frame).encode())
    return write(tmp_path / "m", BEAM + cell('attach("total.csv", lambda: b"1000")'))


def issue(folder, message="Primera"):
    return memoria("issue", folder, "-m", message, "--engine", "embedded")


def built(folder):
    done = memoria("build", folder, "--to", "pdf", "--engine", "embedded")
    return json.loads((folder / "salida/memoria.pdf").read_bytes()), done.stderr


def forge(revision, name, resealed):
    """Changes a file and its hash and, if asked, works out the codes again."""
    (revision.folder / name).write_bytes(b"9000")
    manifest = json.loads(json.dumps(revision.manifest))
    manifest["documents"][name] = digest(b"9000")
    if resealed:
        manifest["fingerprint"] = fingerprint_of(manifest)
        manifest["seal"] = seal_of(manifest)
    (revision.folder / "revision.json").write_text(json.dumps(manifest))


@pytest.mark.parametrize("name", ["memoria.pdf", "adjuntos/total.csv"])
def test_a_changed_document_is_altered_or_has_another_fingerprint(folder, name):
    said = issue(folder).stdout
    [first] = list_revisions(folder)
    assert first.full_fingerprint in said and first.full_fingerprint in memoria("verify", folder).stdout
    forge(first, name, resealed=False)
    assert "ALTERADA" in memoria("verify", folder, "--hashes-only").stdout
    forge(first, name, resealed=True)
    assert first.full_fingerprint not in memoria("verify", folder, "--hashes-only").stdout
    assert (list_revisions(folder)[0].fingerprint == first.fingerprint) == (name == "memoria.pdf")


@pytest.mark.parametrize(
    "harm",
    [
        lambda first: shutil.rmtree(first.folder),
        lambda first: (first.folder / "memoria.pdf").write_bytes(b""),
        lambda first: forge(first, "memoria.pdf", resealed=True),
    ],
)
def test_harm_anywhere_in_the_chain_makes_a_draft_and_stops_the_next_issue(folder, harm):
    issue(folder), issue(folder, "Segunda"), issue(folder, "Tercera")
    assert built(folder)[0]["mark"].startswith("Revisión 3")
    harm(list_revisions(folder)[0])
    frame, warned = built(folder)
    assert frame["mark"] == "BORRADOR" and "revisión 1" in warned
    assert issue(folder, "Cuarta").exit_code == 2
    assert memoria("verify", folder, "--hashes-only").exit_code == 1


def test_a_revision_after_one_of_the_first_format_seals_its_pdf(tmp_path, folder):
    old = shutil.copytree(ROOT / "tests/review/format_1", tmp_path / "old")
    assert issue(old, "Segunda").exit_code == 0
    done = memoria("verify", old, "--hashes-only")
    assert done.exit_code == 0 and "(D7D3-A371-CA81)" in done.stdout
    forge(list_revisions(old)[0], "memoria.pdf", resealed=False)
    assert memoria("verify", old, "--hashes-only").exit_code == 1


def test_the_build_is_named_and_the_folder_is_not(folder, monkeypatch):
    monkeypatch.setattr(installation, "_identity", lambda: {"commit": "ab" * 20, "tables": "1", "code": "2"})
    other = shutil.copytree(write(folder, BEAM + cell("import pytest")), folder.with_name("otra"))
    issue(folder), issue(other)
    [revision], [twin] = list_revisions(folder), list_revisions(other)
    assert revision.manifest == twin.manifest and revision.versions["commit"] == "ab" * 20
    pins = (revision.folder / "constraints.txt").read_text().split()
    assert {f"{name}=={version(name)}" for name in ("pytest", "openpyxl", "flexparser")} <= set(pins)
    assert "pytest" in revision.manifest["reinstall"].split()
    closing = json.loads((revision.folder / "memoria.pdf").read_bytes())["closing"]
    assert "commit abababababab" in closing and f"pytest\u00a0{version('pytest')}" in closing
    monkeypatch.setattr(installation, "_identity", lambda: {"commit": "", "tables": "1", "code": "2"})
    monkeypatch.setattr(installation, "library_version", lambda _: "99")
    assert memoria("verify", folder).exit_code == 0


@pytest.fixture
def library(tmp_path, monkeypatch):
    (tmp_path / "site-packages").mkdir()
    (tmp_path / "site-packages/ajena.py").write_text(LIBRARY)
    monkeypatch.syspath_prepend(tmp_path / "site-packages")

    def keeping_its_cache_in(place):
        place.mkdir(parents=True)
        (place / "cache.json").write_text("{}")
        monkeypatch.setenv("CACHE", str(place))

    yield keeping_its_cache_in
    sys.modules.pop("ajena", None)


@pytest.mark.parametrize("place", ["AppData/Local/ajena", "m/AppData/ajena"])
def test_a_librarys_cache_is_no_source_wherever_it_is(tmp_path, folder, library, place):
    library(tmp_path / place)
    (folder / "letra.txt").write_text("a")
    write(folder, BEAM + cell("import ajena\najena.settings()\najena.Lazy('letra.txt').text()"))
    assert issue(folder).exit_code == 0
    assert list_revisions(folder)[0].source_names == ["letra.txt", "memoria.qmd"]


@pytest.mark.parametrize(
    "code",
    [
        "open(os.environ['FUERA']).close()",
        "ajena.read(os.environ['FUERA'])",
        "ajena.Lazy(os.environ['CACHE'] + '/fuera.csv').text()",
        "import pandas; pandas.read_csv(os.environ['FUERA']);",
        "import numpy; numpy.loadtxt(os.environ['FUERA']);",
    ],
)
def test_the_authors_file_is_not_taken_for_a_librarys(tmp_path, folder, library, monkeypatch, code):
    library(tmp_path / ".cache")
    (tmp_path / ".cache/fuera.csv").write_text("1\n2\n")
    monkeypatch.setenv("FUERA", str(tmp_path / ".cache/fuera.csv"))
    done = issue(write(folder, BEAM + cell(f"import ajena, os\n{code}")))
    assert done.exit_code == 2 and "fuera.csv, que no quedaría" in done.stderr
