"""How a table's width is shared among its columns."""

import io
import re
from pathlib import Path

import pypandoc
from memorias import docx_part, docx_text, write
from pypdf import PdfReader

import calc.publish
from calc.publish.build import typeset
from calc.publish.execute import run_report

COLUMNS = Path(calc.publish.__file__).parent / "extension" / "columns.lua"


def test_the_column_that_holds_more_text_is_wider(tmp_path):
    script = tmp_path / "widths.lua"
    script.write_text(
        f"local lay_out = dofile([[{COLUMNS.as_posix()}]])\n"
        "function Table(t)\n"
        "  local specs = lay_out(t).colspecs\n"
        "  return pandoc.Plain(tostring(specs[2][2] / specs[1][2]))\n"
        "end\n",
        "utf-8",
    )
    table = "| a | b |\n|---|---|\n" + f"| {'uno ' * 15} | {'dos ' * 60} |\n" * 5
    ratio = pypandoc.convert_text(table, "plain", "markdown", extra_args=[f"--lua-filter={script}"])
    assert 1.8 < float(ratio) < 2.1


def test_a_table_too_tall_for_a_page_loses_no_row(tmp_path):
    """Whether its height can be estimated, as with long text, or has to be measured, as with line breaks."""
    wrapped = "".join(f"| {'palabra ' * 200}fin{row} | b |\n" for row in range(5))
    broken = "".join(f"| {'línea<br>' * 25}fin{row} | b |\n" for row in range(5, 10))
    tables = [f"| a | b |\n|---|---|\n{rows}\n: Título\n\n" for rows in (wrapped, broken)]
    pdf = typeset(run_report(write(tmp_path, "".join(tables))), ["pdf"], "embedded")["memoria.pdf"]
    pages = [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]
    page_of = [next(n for n, text in enumerate(pages) if f"fin{row}" in text) for row in range(10)]
    assert page_of[0] < page_of[4] and page_of[5] < page_of[9]


def test_in_word_a_cell_s_formula_can_break_at_its_relations(tmp_path):
    table = "| a |\n|---|\n| $M = \\left(a = b\\right) \\leq 7$ |\n| $x=y$ |\n"
    docx = typeset(run_report(write(tmp_path, table)), ["docx"], "embedded")["memoria.docx"]
    formulas = [re.sub("<.*?>", "", xml) for xml in re.findall("<m:oMath>.*?</m:oMath>", docx_part(docx))]
    assert formulas == ["M", "a=b", "7", "x=y"]
    assert "M = a=b ≤ 7" in docx_text(docx)
