"""The whole site. One test builds the examples, so that they are built once however tests are spread."""

import json
import re
import subprocess
import sys
from functools import cache
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

from memorias import BEAM, ROOT, cell, memoria, write

from calc.publish.scaffold import examples
from calc.publish.site.formulas import formula_address
from calc.publish.site.library import Library
from calc.review.audit import audit_file


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.loads = set(), [], []
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        self.ids.add(attributes.get("id"))
        if target := attributes.get("href") or attributes.get("src"):
            (self.links if tag == "a" else self.loads).append(urlsplit(target))


def test_mkdocs_builds_the_whole_site_strictly_at_the_root(tmp_path):
    command = [sys.executable, "-m", "mkdocs", "build", "--strict", "--site-dir", tmp_path]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8", errors="replace")
    assert done.returncode == 0, done.stderr

    pages = {path.resolve(): Links(path) for path in tmp_path.rglob("*.html") if path.name != "404.html"}
    resolved = cache(lambda folder, relative: (folder / unquote(relative)).resolve(strict=True))
    for path, page in pages.items():
        assert [url for url in page.loads if url.netloc] == []
        for url in (url for url in page.links + page.loads if url.path and not url.scheme):
            target = resolved(path.parent, url.path)
            assert not url.fragment or unquote(url.fragment) in pages[target].ids, (path, url)

    for formula in (formula for group in Library.walk().formulas().values() for formula in group):
        name, anchor = formula_address(formula).split(".md#")
        assert anchor in pages[(tmp_path / f"{name}.html").resolve()].ids
    offered = {path.read_bytes() for path in tmp_path.glob("tablas/**/*.csv")}
    assert [path for path in (ROOT / "calc").rglob("*.csv") if path.read_bytes() not in offered] == []
    for path in (ROOT / "site" / "guia").glob("*.md"):
        assert f"{path.stem}.html" in [
            url.path for url in pages[(tmp_path / "guia/datos.html").resolve()].links
        ]
    for name in examples():
        folder = tmp_path / "memorias" / name
        assert (folder / "memoria.pdf").read_bytes().startswith(b"%PDF")
        assert (folder / "memoria.docx").read_bytes().startswith(b"PK")
        verdict = json.loads((folder / "results.json").read_bytes())["verdict"]
        shown = re.search(r'class="overall (\w+)', (folder.parent / f"{name}.html").read_text("utf-8"))
        assert (shown[1] if shown else "not_applicable") == verdict
        audit = audit_file(folder / "memoria.docx")
        assert audit.findings == [], name
        assert [remark for remark in audit.assumed if remark.kind == "unit_change"] == [], name
        assert audit.checked >= max(1, 0.95 * (audit.checked + len(audit.unread))), (name, audit.unread)


def test_an_error_names_its_memoria_and_writes_nothing(tmp_path):
    broken = write(tmp_path / "rota", cell("nada"))
    result = memoria("site", broken, "--out", tmp_path / "web")
    assert result.exit_code == 2
    assert "rota: memoria.qmd:5" in result.output
    assert not (tmp_path / "web").exists()


def test_the_memoria_s_own_folder_is_refused_as_the_output(tmp_path):
    result = memoria("site", write(tmp_path, BEAM), "--out", tmp_path)
    assert result.exit_code == 2
    assert [path.name for path in tmp_path.iterdir()] == ["memoria.qmd"]
