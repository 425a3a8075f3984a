"""Arithmetic typed as text, and symbols followed from line to line. Every value is worked by hand."""

import json
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from memorias import memoria

from calc.review.audit import audit_text

LINES = [
    ("Nd = 20 x 1,5 x 6 = {} kN", "180", "120"),
    ("La carga total es 20 × 1,5 × 6 = {} kN, que se reparte.", "180", "120"),
    ("- Forjado: 3,5 kN/m² × 4,00 m = {} kN/m", "14,0", "17,0"),
    ("M = 12 * 5^2 / 8 = {} kN·m", "37,5", "35,7"),
    ("M = 12 x 5² : 8 = {} kNm", "37,5", "75,0"),
    ("**Md** = 1,6 · 1.250,5 = **{} kg**", "2.000,8", "2.200,8"),
    ("| Viga | 2,5 x 4 = {} kN | cumple |", "10,0", "12,0"),
    ("A = 5mx3m = {}m2.", "15", "18"),
    ("P = 2,5 t/m3 x 0,30 m x 2 m = {} t/m", "1,50", "1,90"),
    ("As = 4 x π x 1,60²/4 = {} cm² en cada cara", "8,04", "6,03"),
    ("i = raíz(1200/12) = {} cm", "10,0", "12,0"),
    ("W = 100 x 180<sup>2</sup>/6 = {} mm<sup>3</sup>", "540.000", "450.000"),
    ("q = 2 + 3 +\n4 = {}", "9", "7"),
    ("q = 2 x 3\n= {} kN", "6", "8"),
    ("σ = 120/3 = 40 N/mm2 < {} N/mm2 → Cumple", "41", "39"),
]


@pytest.mark.parametrize(("line", "right", "wrong"), LINES)
def test_a_typed_line_holds_and_a_slip_is_found(line, right, wrong):
    good = audit_text(line.format(right))
    assert (good.checked, good.findings, good.assumed, good.unread) == (1, [], [], [])
    assert [remark.line for remark in audit_text(line.format(wrong)).findings] == [1]


@pytest.mark.parametrize(
    ("line", "kind"),
    [
        ("M = 10 x 62/8 = 45,0 kNm", "flattened"),
        ("N = 500 x 400 x 10-3 = 200", "flattened"),
        ("k = (9 + 7)1/2 = 4,00", "flattened"),
        ("q = 30 + 50/2 = 40,0", "brackets"),
        ("N = 3 x 2 = 6 x 1,5 = 9 kN", "running"),
    ],
)
def test_what_holds_only_if_read_otherwise_is_a_warning(line, kind):
    audit = audit_text(line)
    assert (audit.findings, [remark.kind for remark in audit.assumed]) == ([], [kind])


@pytest.mark.parametrize(
    "text",
    [
        "Viga 30x50 = 3,75 kN/m",
        "Forjado: 25+5 = 3,5 kN/m2",
        "el 20 % de 30 x 2 = 12",
        "M = 20 · 25\n4 · 2 = 62,5",
        "R = 190 kp/m ⋅ 5 m 2 = 475 kp",
        "𝐹 = 14,07 cm · 400 MPa = 562,8 kN",
        "20 $\\times$ 3 x 2 = 120",
        "N = 20 x\n\nPágina 3\n3 x 2 = 120",
        "M = 10 kN·m\n-(-4 kN) · 2 m = 18 kN·m",
        "pendiente = 1/2 = 26,6º",
        "l = 2/3 300 = 200 mm",
    ],
)
def test_a_doubtful_line_is_unread(text):
    audit = audit_text(text)
    assert (audit.checked, audit.findings, len(audit.unread)) == (0, [], 1)


MOMENT = "M = 12,5 x 5 = 62,5 kNm\n"


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        (MOMENT + "σ = M/W = 65,2 x 10^6/500000 = 130,4 MPa", "65,2"),
        (MOMENT + "σ = M/W\nσ = 65200000/500000 = 130,4 MPa", "65200000"),
        ("q = 12,5 kN/m\nL = 4 m\nM = qL²/8 = 15,2 x 4²/8 = 30,4 kNm", "15,2"),
        ("W = 100 x 180²/6 = 540.000 mm3\nσ = M/W = 5.400.000/54.000 = 100 MPa", "54.000"),
        ("$Q = 1234 \\cdot 5678 = 7006652$\n$\\tau = 2 \\cdot 700665 = 1401330$", "700665"),
    ],
)
def test_a_miscopied_value_is_found(text, printed):
    (finding,) = audit_text(text).findings
    assert (finding.kind, finding.printed, finding.origin) == ("miscopied", printed, 1)


def test_another_value_for_an_unused_result_is_a_warning():
    audit = audit_text(MOMENT + "σ = M/W = 45 x 10^6/500000 = 90 MPa")
    assert (audit.findings, [(one.kind, one.symbol) for one in audit.assumed]) == ([], [("changed", "M")])


@pytest.mark.parametrize(
    "text",
    [
        MOMENT + "σ = M/W = 62,5 x 10^6/500000 = 125 MPa",
        MOMENT + "σ = M/W = 625000/500 = 1250 kp/cm2",
        MOMENT + "M = 65,2 kNm\nσ = M/W = 65,2 x 10^6/500000 = 130,4 MPa",
        MOMENT + "En el apoyo el momento es 65,2 kNm.\nσ = M/W = 65,2 x 10^6/500000 = 130,4 MPa",
        MOMENT + "# Otra viga\nσ = M/W = 45 x 10^6/500000 = 90 MPa",
        "b = 20 cm\nh = 0,3 m\nA = b x h = 300 x 200 = 60000 mm2\nA = b x h = 250 x 400 = 100000 mm2",
        "L = 5,25 m\nV = q·L = 10 x 5,75 = 57,5 kN\nsiendo L = 5,75 m",
    ],
)
def test_a_symbol_may_be_reused_or_change_its_unit(text):
    audit = audit_text(text)
    assert (audit.findings, audit.assumed, audit.unread) == ([], [], [])


def test_the_terminal_and_the_json_say_what_is_unread(tmp_path):
    (tmp_path / "m.txt").write_text(f"{MOMENT}V = M/L = 65,2/2 = 32,6 kN\nViga 30x50 = 3,75 kN/m", "utf-8")
    output = memoria("audit", tmp_path / "m.txt").stdout
    assert "Línea 2: valor mal copiado: se sustituye 65,2, pero M = 62,5 kNm (línea 1)" in output
    assert "Sin leer: 1." in output
    found = json.loads(memoria("audit", tmp_path / "m.txt", "--json").stdout)
    assert found["unread_share"] == pytest.approx(1 / 3, abs=1e-4)


def test_word_text_keeps_its_superscripts(tmp_path):
    raised = '<w:rPr><w:vertAlign w:val="superscript"/></w:rPr>'
    runs = f"<w:r><w:t>M = 10 x 6</w:t></w:r><w:r>{raised}<w:t>2</w:t></w:r><w:r><w:t>/8 = 54</w:t></w:r>"
    with zipfile.ZipFile(tmp_path / "m.docx", "w") as archive:
        archive.writestr("word/document.xml", f"<b><w:p>{runs}</w:p><w:p><w:r><w:object/></w:r></w:p></b>")
    found = json.loads(memoria("audit", tmp_path / "m.docx", "--json").stdout)
    assert [one["recomputed"] for one in found["findings"]] == [45]
    assert [(one["line"], one["kind"]) for one in found["unread"]] == [(2, "object")]


PIECES = [
    *[
        "0",
        "2,5",
        "1.000",
        "106",
        "x",
        "·",
        "/",
        ":",
        "^",
        "²",
        "_",
        "=",
        "=",
        "=",
        "<",
        "≥",
        "(",
        ")",
        "{",
        "}",
        "|",
        "√",
        "m",
        "kN",
        "a",
        "M",
        "%",
        "°",
        "-",
        "+",
        ";",
        "٣",
        "\\",
    ],
    " ",
    " ",
    "\n",
]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_no_text_breaks_the_audit(text):
    audit = audit_text(f"a = 2 x 3 = 6 m\n{text} = 1")
    assert audit.checked + len(audit.unread) >= 1
