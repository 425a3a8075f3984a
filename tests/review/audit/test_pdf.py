"""PDF files typeset here, with values worked by hand."""

import json

import pytest
import typst
from memorias import memoria

from calc.review.audit import audit_file

PICTURE = "#rect(width: 5cm, height: 5cm, fill: gray)"


def pdf(folder, source):
    (folder / "m.typ").write_text(source, "utf-8")
    typst.compile(str(folder / "m.typ"), output=str(folder / "m.pdf"), ignore_system_fonts=True)
    return folder / "m.pdf"


@pytest.mark.parametrize(
    ("line", "right", "wrong"),
    [
        ("Nd = 20 x 1,5 x 6 = {} kN", "180", "120"),
        ("M = 10 x 6#super(typographic: false)[2]/8 = {} kNm", "45,0", "77,5"),
        ('$ M = (q dot L^2)/8 = (10 dot 6^2)/8 = {} "kNm" $', "45", "54"),
        ("$ i = sqrt(1200/12) + 1/(1 + 1/4) = {} $", "10.8", "11.8"),
        ("$ v = 2 dot root(3, 27) = {} $", "6", "10"),
        ("$ x = min(sqrt(1 + 16/2); 4) + root(10, 1024) = {} $", "5", "11"),
        ("$ r = sqrt(25)/1000 = {} $", "0.0050", "0.0500"),
        ("#underline[Carga: 20 x 3 = {} kN] \\ 12 vigas", "60", "80"),
        ("#table(columns: 2, [Viga], [20 x 3 = {} kN], [Pilar], [corto])", "60", "80"),
    ],
)
def test_a_line_is_read_as_it_is_drawn(tmp_path, line, right, wrong):
    audit = audit_file(pdf(tmp_path, f"{line.format(right)}\n#pagebreak()\n{line.format(wrong)}"))
    assert (audit.checked, audit.assumed, audit.unread) == (2, [], [])
    assert [remark.line for remark in audit.findings] == [2]


def test_a_page_with_no_text_is_counted(tmp_path):
    file = pdf(tmp_path, f"A = 2 x 3 = 8\n#pagebreak()\n{PICTURE}")
    output = memoria("audit", file).stdout
    assert "Página 1: impreso 8" in output
    assert "Páginas enteras sin leer: 1." in output
    found = json.loads(memoria("audit", file, "--json").stdout)
    assert (found["place"], [(one["line"], one["kind"]) for one in found["unread"]]) == (
        "page",
        [(2, "scan")],
    )


def test_a_scan_and_a_damaged_file_are_said_to_be_so(tmp_path):
    result = memoria("audit", pdf(tmp_path, PICTURE))
    assert (result.exit_code, "escaneado" in result.output) == (2, True)
    (tmp_path / "m.pdf").write_bytes(b"%PDF-1.7 and no more")
    result = memoria("audit", tmp_path / "m.pdf")
    assert (result.exit_code, "válido" in result.output) == (2, True)
