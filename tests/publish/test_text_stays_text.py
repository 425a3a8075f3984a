"""What people type or paste into a memoria reaches its documents and its site unharmed."""

import pytest
from memorias import BEAM, TEXT_OF, cell, write

from calc import CalcError
from calc.publish.build import typeset
from calc.publish.execute import run_report
from calc.publish.site.pages import File, Page
from calc.publish.site.reports import build_reports, report_pages

NAME = r"Viga *1* <b>#2 $5 @obra_ \ | =SUM(A1)"
NAMED = """from calc import *
from calc.core.drawing import Drawing, Label, Line, Panel
from calc.elements.combinations import Combinations
from calc.elements.loads import BuildUp, Imposed
datos = load_data()
name = str(datos.nombre)
with Element("E " + name) as element:
    check("C " + name, given("US$5", "5 m", "D " + name) <= given("Y " + name, "20 m"))
display(element, Drawing("F " + name, [Panel([Line([(0, 0), (1, 1)]), Label((0, 0), name)])]))
actions = [BuildUp("G " + name, datos.capas), Imposed("Q " + name, "A1")]
display(*actions, Combinations(actions))
"""


def test_a_hostile_name_prints_as_typed(tmp_path):
    data = f"nombre: {NAME}\nproyecto:\n  obra: O {NAME}\ncapas:\n  L {NAME}: 1 kN/m2"
    report = run_report(write(tmp_path, cell(NAMED), data, header=f"title: T {NAME}"))
    files = typeset(report, list(TEXT_OF), "embedded")
    for suffix, text_of in TEXT_OF.items():
        text = text_of(files[f"memoria.{suffix}"])
        assert [role for role in "TOECDFGQLY" if f"{role} {NAME}" not in text] == [], suffix
        assert "US$5" in text


def test_pasted_spaces_and_minus_signs_work_in_code_and_stay_in_strings(tmp_path):
    code = 'if\u00a0True:\n\u00a0\u00a0ñ, x = "a\u00a0−", 5\u00a0−\u00a02\nassert ñ == "a\\xa0\\u2212"'
    report = run_report(write(tmp_path, cell(code) + "Son `{python} x\u00a0− 1`."))
    assert "Son 2." in [line.text for line in report.lines]


def test_a_stray_nul_does_not_hide_the_checks(tmp_path):
    with pytest.raises(CalcError, match=r"memoria\.qmd:4: .*NUL"):
        run_report(write(tmp_path, "Texto\0\n" + BEAM))


def test_attachments_are_published_and_replace_nothing(tmp_path):
    names = ["memoria.pdf", "barras.pdf", "index.md", "index.md.txt"]
    code = f"from calc import attach\nfor name in {names}: attach(name, name.encode)"
    parts = list(report_pages(build_reports([write(tmp_path / "obra", cell(code))], lambda _: None)))
    assert len({part.path for part in parts}) == len(parts)
    files = {part.content: part.path for part in parts if isinstance(part, File)}
    page = "".join(str(part.blocks) for part in parts if isinstance(part, Page))
    for name in names:
        assert files[name.encode()].removeprefix("memorias/") in page
        assert not files[name.encode()].endswith(".md")
