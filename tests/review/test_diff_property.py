"""One datum or argument changes at random: `diff` says so exactly when the document's text changes.

MEMORIA_SWEEP=1 runs more seeds, on more examples.
"""

import json
import os
import random
import re
import shutil
from functools import cache

import pytest
from memorias import ROOT, cell, write

from calc.core.errors import CalcError
from calc.present import closing
from calc.present.coverage import coverage_markdown
from calc.publish.changes import Version, changes_between
from calc.publish.execute import run_report
from calc.review.departures import departures
from calc.review.results import results_json, results_of

SWEEP = bool(os.environ.get("MEMORIA_SWEEP"))
EXAMPLES = ["viga-nte-eav", *(["collarin", "entramado-frontal", "acciones", "portico-hormigon"] * SWEEP)]

ANALYSIS = cell("""from calc import Listing
from calc.elements.combinations import Action, Combinations
from calc.elements.structure import Span, Uniform
G = Action("G", "Carga permanente", "permanente")
unused, anchors = 17, 4
display(Span("Viga", length="5 m", section="IPE 300", supports="biapoyada", own_weight=False,
             loads=[Uniform(G, "10 kN/m")], combinations=Combinations([G])))
print("Tiro:", min(35, 80), max(12, 50))
Listing(["Anclaje", "Tiro"], [["A", 135], ["B", anchors * 2.5]])""")

_NUMBER = re.compile(r"(?<![\w.,-])\d+(?![\w.]|,\d)|(?<=\d[,.])\d+(?![\w.,])")
_CHOICES = {"biapoyada": "voladizo", "False": "True", "True": "False", "IPE 300": "IPE 330"}
_CHOICE = re.compile("|".join(_CHOICES))


def run(folder):
    """Its record, and its text from the typesetter's input, where a figure is named by its content."""
    report = run_report(folder)
    with report.run:
        results = json.loads(results_json(results_of(report.run)))
        text = [line.text for line in report.lines] + [str(report.project), coverage_markdown(report.printer)]
        text += [closing.summary_markdown(report.printer), closing.all_checks_markdown(report.printer)]
    return Version(report.source, results), text


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    @cache
    def of(name):
        folder = ROOT / "reports" / name if name else write(tmp_path_factory.mktemp("analysis"), ANALYSIS)
        return folder, *run(folder)

    return of


def places(folder):
    """Each figure and choice of the data file and of the cells, outside comments."""
    for path in filter(os.path.exists, (folder / "datos.yml", folder / "memoria.qmd")):
        text = path.read_text("utf-8")
        for part in re.finditer(r"(?s)```\{python\}.*?```" if path.suffix == ".qmd" else r"(?s).+", text):
            for pattern in (_NUMBER, _CHOICE):
                for match in pattern.finditer(text, *part.span()):
                    if "#" not in text[: match.start()].rpartition("\n")[2]:
                        yield path.name, match


@pytest.mark.parametrize(
    ("name", "seed"),
    [(name, seed) for name in ("", *EXAMPLES) for seed in range(30 if SWEEP else 4 if name else 12)],
)
def test_diff_reports_a_change_exactly_when_the_text_changes(original, tmp_path, name, seed):
    folder, before, text = original(name)
    chance = random.Random(seed)
    candidates = list(places(folder))
    chance.shuffle(candidates)
    for file, match in candidates:
        shutil.copytree(folder, tmp_path, dirs_exist_ok=True, ignore=shutil.ignore_patterns("salida"))
        other = _CHOICES.get(match[0]) or str(int(match[0]) + chance.randint(1, 3))
        (tmp_path / file).write_text(
            match.string[: match.start()] + other + match.string[match.end() :], "utf-8"
        )
        try:
            after, changed = run(tmp_path)
        except CalcError:
            continue  # a profile that does not exist, or the like
        break
    else:
        pytest.fail("no change could be calculated")
    changes, where = (
        changes_between(before, after),
        match.string[max(match.start() - 40, 0) : match.end() + 20],
    )
    if text == changed:
        # A datum that is read, or a step that is calculated, is listed although it is not printed.
        assert not any(changes[part] for part in ("verdicts", "stated", "prose")), where
        assert changes["different"] == any(changes[part] for part in ("inputs", "steps", "checks")), where
    else:
        assert changes["different"], where
        # The record tells by itself, without the data file that led to it.
        records = [dict(side.results) | {"data": {}} for side in (before, after)]
        assert departures(*records) or changes["inputs"][0]["key"].startswith("proyecto"), where
