"""What the pages say of forces, reactions and combinations."""

from dataclasses import astuple

import numpy as np
import pytest

from calc.core.element import Element, Listing, Paragraph
from calc.core.run import Run, trial
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelColumn
from calc.elements.structure import Point, Span, Uniform
from calc.elements.structure.frame_figures import _point_arrow
from calc.elements.timber import Timber, TimberBeam

G, Q = Action("G", "Peso", "permanente"), Action("Q", "Uso", "uso", category="B")


def said(element):
    parts = []
    for item in element.items:
        if isinstance(item, Listing):
            parts += [
                item.caption,
                *(title[0] if isinstance(title, tuple) else title for title in item.columns),
            ]
        elif isinstance(item, Paragraph):
            parts.append(item.text)
    return " ".join(map(str, parts))


def test_a_step_that_a_trial_asked_for_first_belongs_to_the_element():
    with Run() as run:
        span = Span(
            "V", length="5 m", section="IPE 200", loads=[Uniform(G, "2 kN/m")], combinations=Combinations([G])
        )
        forces = span.forces()
        row = forces.row(int(forces.column("M_y").argmax()))
        with trial(), Element("Tanteo"):
            tried = row.M_y
        with Element("Viga") as beam:
            moment = row.M_y
    assert moment.si == tried.si and tried not in run.steps
    assert moment.element is beam and moment.depends_on[0].element is beam


def test_the_reaction_along_a_column_is_vertical():
    loads = [Point(G, "100 kN", at="3 m")]
    post = SteelColumn(
        "P", profile="HEB 160", steel="S275", height="3 m", loads=loads, combinations=Combinations([G])
    )
    assert "V_A" in said(post.analysis) and "H_A" not in said(post.analysis)


@pytest.mark.parametrize("name", [{}, {"name": "ELU"}])
def test_a_lone_case_is_cited_only_if_it_has_a_name(name):
    post = SteelColumn("P", profile="HEB 160", steel="S275", height="3 m", forces={"N": "-100 kN", **name})
    assert any("Caso determinante" in str(check.note) for check in post.checks) == bool(name)


@pytest.mark.parametrize("asked", [False, True])
def test_durations_are_stated_once_and_the_fire_table_only_if_asked(asked):
    with Run():
        cases = Combinations([G, Q], timber=asked, fire=asked)
        beam = TimberBeam(
            "V",
            length="4 m",
            section="160x400",
            timber=Timber("C24", service_class=1),
            loads=[Uniform(Q, "1 kN/m")],
            combinations=cases,
        )
    assert cases.cases("incendio")
    assert ("Duración" in said(cases)) == ("extraordinaria de incendio" in said(cases)) == asked
    assert ("permanente (G), media (Q)" in said(beam)) != asked


@pytest.mark.parametrize("bars", [[(1, 0), (0, -1)], [(-1, 0)], [(1, 0), (-1, 0)]])
def test_no_bar_hides_a_point_load(bars):
    arrow = _point_arrow(np.zeros(2), np.array([-1.0, 0.0]), np.array(bars), 1.0)
    start, end = (np.array(point) for point in astuple(arrow)[:2])
    middle = (start + end) / 2
    assert end - start == pytest.approx([-5, 0])
    assert not any(np.allclose(middle, 2.5 * np.array(bar)) for bar in bars)
