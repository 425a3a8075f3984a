"""The collar memoria: its trials follow J. L. de Miguel's paper, and only the adopted design is judged."""

from functools import cache
from pathlib import Path

import pytest

from calc.elements.study import Study
from calc.publish.execute import run_report
from calc.review.results import results_of

REPORT = Path(__file__).parents[2] / "reports" / "collarin"


@cache
def report(*overrides):
    return run_report(REPORT, overrides)


def results(*overrides):
    with report(*overrides).run as run:
        return results_of(run)


def study(name):
    (only,) = (each for each in report().run.elements if isinstance(each, Study) and each.name == name)
    return only


def test_it_passes_with_no_warning_and_no_trial_among_its_checks():
    assert results()["verdict"] == "pass"
    assert report().notices == []
    assert {check["element"] for check in results()["checks"]} == {
        *("Collarín interior", "Collarín de borde", "Collarín de esquina", "Recubrimiento del forjado"),
        *(f"Forjado en el soporte {where}" for where in ("interior", "de borde", "de esquina")),
    }


def test_only_the_last_trial_would_do():
    trials = study("Soporte interior").dataframe()
    assert list(trials.verdict) == ["fail"] * 5 + ["pass"]
    assert trials.utilisation[0] == pytest.approx(12.9 / 6.75, rel=0.005)
    assert list(trials.utilisation[4:]) == pytest.approx([80.6 / 72.9, 80.6 / 83.3], rel=0.02)


def test_the_capacity_table_is_the_papers_within_the_4_percent_that_the_text_states():
    table = study("Cargas seguras del collarín").dataframe()
    punching = [6.4, 8.7, 8.6, 10.6, 11.4, 11.4, 13.9, 13.7, 16.4, 17.4, 18.3]
    crushing = [6.9, 7.7, 8.8, 8.8, 10.4, 11.8, 11.8, 13.8, 13.8, 15.8, 17.9]
    assert list(table["V_p (t)"]) == pytest.approx(punching, rel=0.015)
    assert list(table["V_a (t)"]) == pytest.approx(crushing, rel=0.04)


@pytest.mark.parametrize(
    "change", ["luz=6 m", "solucion.canto=20 cm", "borde.horquilla=Ø8", "solucion.control=normal"]
)
def test_a_worse_design_fails(change):
    assert results(change)["verdict"] == "fail"
