"""Equations converted apart must give the very bytes that pandoc gives for the whole document."""

import pytest
from memorias import BEAM, cell, html_text, write

from calc.publish import embedded
from calc.publish.build import typeset
from calc.publish.equations_apart import EquationsApart
from calc.publish.execute import run_report

STEPS = """
for k, text in enumerate(["2,5", "-1.234,5", "0,0004", "3e12"]):
    a = given("a", text)
    display(define("b", (abs(a) + 1.5) ** (1 / 3) / 7.25 - 0.5 * a**2))
    display(a * 2.5)
display(define("c", sum(given(f"x_{k}", f"{k + 1},25 kN/m2") * 1.35 for k in range(12))))
define("d", maximum(given("alpha", "30º"), given("50%", "12,5º")))
"""
QUOTED = '::: {.equation data-numbers="v-q"}\n\n$$q = \\text{1,5}$$\n\n:::'


def test_the_same_bytes_as_in_one_conversion(tmp_path, monkeypatch):
    steps = cell(STEPS)
    report = run_report(write(tmp_path, f"{BEAM}\n{steps}\n```\n{QUOTED}\n```\n"))
    apart = typeset(report, ["pdf", "html"], "embedded")
    monkeypatch.setattr(EquationsApart, "suits", lambda *_: False)
    assert apart == typeset(report, ["pdf", "html"], "embedded")
    assert " ".join(QUOTED.split()) in html_text(apart["memoria.html"])


def test_new_numbers_in_known_shapes_need_no_second_pandoc(tmp_path, monkeypatch):
    typeset(run_report(write(tmp_path, BEAM)), ["html"], "embedded")
    calls, pandoc = [], embedded._pandoc
    monkeypatch.setattr(embedded, "_pandoc", lambda *args: calls.append(args) or pandoc(*args))
    page = typeset(run_report(write(tmp_path, BEAM.replace("5 m", "4 m"))), ["html"], "embedded")
    assert len(calls) == 1
    assert "2.794,6" in html_text(page["memoria.html"])  # 1397,3 · 4² / 8


@pytest.mark.parametrize("place", ["body", "title"])
def test_an_author_may_write_what_looks_like_a_mark(tmp_path, place):
    mark = "zqmarkqz0zqmarkqz"
    body, title = (f"{mark}\n\n{BEAM}", "Prueba") if place == "body" else (BEAM, mark)
    page = typeset(run_report(write(tmp_path, body, header=f"title: {title}")), ["html"], "embedded")
    assert mark in html_text(page["memoria.html"])
