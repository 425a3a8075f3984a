"""Lines worked by hand, on both sides of each allowance."""

import json
import zipfile

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from memorias import memoria

from calc import InputError
from calc.review.audit import audit_text, limits

# A line, a right ending and a wrong one.
LINES = [
    (r"M = \frac{q L^2}{8} = \frac{1.200,5 \cdot 4^2}{8} = ", "2.401,0", "2.410,0"),
    (r"M = \frac{1,200.5 \times 4^2}{8} = ", "2,401.0", "2,410.0"),
    (r"\frac{2}{3} = ", "0{,}66", "0{,}65"),
    (r"0,7 \cdot 10,125 = ", "7,088", "7,300"),
    (r"2 + 2 = ", "4", "5"),
    (r"1,23 \cdot 45,6 = ", "56,3", "57,3"),
    (r"200 \cdot \cos 60 = ", "100,0", "173,2"),
    (r"\operatorname{sen}(30^\circ) \cdot 8 = ", "4,00", "6,93"),
    (r"\sin(\pi/6) = ", "0,500", "0,866"),
    (r"\arctan(3/3) = ", "45°", "54°"),
    (r"\sqrt[3]{27} + \sqrt{16} + |-2| + \lceil 2,31 \rceil = ", "12", "11"),
    (r"\min(3,25; 2,75) \cdot 2 = ", "5,50", "6,50"),
    (r"17/20 = ", r"85\,\%", r"8,5\,\%"),
    (r"5\,\mathrm{kN} \cdot 200\,\mathrm{mm} = ", r"1,00\,\mathrm{kN \cdot m}", r"1000\,\mathrm{kN \cdot m}"),
    (r"2,00 \text{ t} \cdot 3 = ", r"58,8 \text{ kN}", r"6,00 \text{ kN}"),
    (r"500 \frac{kg}{m^3} \cdot 9,81 \frac{N}{kg} \cdot 2 m^3 = ", "9810 N", "981 N"),
    (r"1250 \cdot 2 = ", r"24,5 \text{ kN}", r"250 \text{ kN}"),
    (r"\frac{12,5}{250} = ", r"50,0 \text{ MPa}", r"0,500 \text{ MPa}"),
    (r"\frac{100 \cdot 180^2}{6} = ", "540 cm^3", "54000 mm^3"),
    (r"12,5 \cdot 4 = ", "50,0", "500"),
    (r"3 \cdot 4 = 12 \leq ", r"15 \quad (7)", r"11 \quad (7)"),
    (r"\sigma = 2,50 \cdot 2 \text{ MPa} \geq f = ", r"40 \text{ kp/cm}^2", r"60 \text{ kp/cm}^2"),
    (r"q = 2 \cdot 0,35 \rightarrow q = ", "0,70", "0,90"),
    (r"N_d = 1,5 N = 1,50 \cdot 20 = ", "30 kN", "40 kN"),
    (
        r"\begin{aligned} a &= 2 \cdot 3 \\ &\qquad + 4 \\ &= ",
        r"10 \\ b &= 7 \end{aligned}",
        r"12 \end{aligned}",
    ),
    (r"\begin{array}{ll} a = 2 \cdot 3 = 6 & b = 4 + 4 = ", r"8 \end{array}", r"9 \end{array}"),
]


@pytest.mark.parametrize(("line", "right", "wrong"), LINES)
def test_a_right_line_holds_and_a_slip_is_found(line, right, wrong):
    good, bad = audit_text(f"$${line}{right}$$"), audit_text(f"$${line}{wrong}$$")
    assert (good.checked, good.findings, good.unread) == (1, [], [])
    assert len(bad.findings) == 1


def test_the_document_settles_the_decimal_mark_but_an_equality_may_use_the_other():
    audit = audit_text("$1,5 + 1,25 = 2,75$\n$1.500 + 2 = 3.500$\n$2.700 < 900$")
    assert [(remark.line, remark.kind) for remark in audit.findings] == [(3, "comparison")]


def test_what_is_assumed_is_said():
    audit = audit_text(r"$250 \cdot 8 = 2,00 kN$ $0,3 \cdot 10 = 3,33$")
    assert [(one.kind, one.factor) for one in audit.assumed] == [("unit_change", 0.001), ("rounding", None)]
    assert audit.findings == []


def test_a_malformed_number_is_a_finding_and_a_denied_comparison_is_not():
    audit = audit_text("$1,250,75 + 1 = 2$\n$1,20 < 1$ NO CUMPLE")
    assert [remark.printed for remark in audit.findings] == ["1,250,75"]


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("$9^{9^{9}} = 1$", "exponent"),
        ("$" + "(" * 50 + "1" + ")" * 50 + " = 1$", "nesting"),
        ("$" + "1+" * 20_000 + "1 = 1$", "size"),
        ("$1/0 = 1$", "undefined"),
        (r"$2 \oplus 3 \oplus 4 = 9$", "syntax"),
        ("2 vigas x 3 plantas x 4 = 24", "prose"),
    ],
    ids=range(6),
)
def test_what_cannot_be_read_is_counted(text, reason):
    audit = audit_text(text)
    assert (audit.checked, [remark.kind for remark in audit.unread]) == (0, [reason])


SPELLED = r"""0 1 2,5 1.000 99 1e99 1e-99 + - / ^ _ = = < ( ) { } | ; & \\ \cdot \frac \sqrt \text{ \cos
\tan \ln \min \arcsin \exp \pi \quad \to m kN kg ° % x e ² ٣ \lceil \rceil"""
PIECES = SPELLED.split()


@settings(derandomize=True, max_examples=400, deadline=None)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map(" ".join) | st.text(max_size=20))
@example("2 m^{99} mm^{-99} km^{99} = 1 m")
def test_no_formula_breaks_the_audit(tex):
    audit = audit_text(f"$${tex} = 1$$")
    assert all(remark.line >= 1 for remark in audit.findings + audit.unread)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(*[st.floats(10, 900)] * 3)
def test_honest_rounding_is_never_a_finding(a, b, c):
    line = rf"$\frac{{{a:.1f} \cdot {b:.2f}}}{{{c:.1f}}} = %.3f$"
    assert audit_text(line % (a * b / c)).findings == []
    assert audit_text(line % (1.1 * a * b / c)).findings != []


def docx(folder, body):
    with zipfile.ZipFile(folder / "m.docx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", body)
    return folder / "m.docx"


def test_a_word_equation_is_audited(tmp_path):
    one, four, rest = (f"<m:r><m:t>{text}</m:t></m:r>" for text in ("1", "4", "=0,52"))
    fraction = f"<m:f><m:num>{one}</m:num><m:den>{four}</m:den></m:f>"
    file = docx(tmp_path, f"<w:body><w:p/><w:p><m:oMath>{fraction}{rest}</m:oMath></w:p></w:body>")
    result = memoria("audit", file, "--json")
    (finding,) = json.loads(result.stdout)["findings"]
    assert (result.exit_code, finding["line"], finding["printed"], finding["recomputed"]) == (
        1,
        2,
        "0,52",
        0.25,
    )
    assert "Párrafo 2: impreso 0,52; recalculado 0,25" in memoria("audit", file).output


def test_a_comment_in_latex_is_not_audited(tmp_path):
    (tmp_path / "m.tex").write_text("% $1+1=3$\n\\begin{equation}1+1=2\\end{equation}", "utf-8")
    result = memoria("audit", tmp_path / "m.tex")
    assert (result.exit_code, "comprobadas: 1." in result.output) == (0, True)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (lambda: " " * (limits.XML_BYTES + 1), "30 MB"),
        (lambda: "<a/>" * (limits.XML_TAGS + 1), "etiquetas"),
        (lambda: "<m:oMath></m:oMath>" * (limits.FORMULAS + 1), "fórmulas"),
        (lambda: "<a>" * 300, "200 niveles"),
        (lambda: '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "DOCX válido"),
        (lambda: "<a>", "DOCX válido"),
    ],
)
def test_a_bad_docx_is_refused(tmp_path, body, cause):
    result = memoria("audit", docx(tmp_path, body()))
    assert (result.exit_code, cause in result.output) == (2, True)


@pytest.mark.parametrize("size", [None, 1, limits.TEXT_BYTES + 1])
def test_a_missing_binary_or_huge_file_is_refused(tmp_path, size):
    if size:
        (tmp_path / "m.md").write_bytes(b"\0" if size == 1 else b"a" * size)
    assert memoria("audit", tmp_path / "m.md").exit_code == 2


def test_equations_in_a_content_control_count_and_deleted_ones_do_not(tmp_path):
    wrong = "<m:oMathPara><m:oMath><m:r><m:t>1+1=3</m:t></m:r></m:oMath></m:oMathPara>"
    body = f"<w:p><w:sdt><w:sdtContent>{wrong}</w:sdtContent></w:sdt><w:del>{wrong}</w:del></w:p>"
    assert "Discrepancias: 1." in memoria("audit", docx(tmp_path, body)).stdout


def test_too_many_formulas_are_refused():
    with pytest.raises(InputError, match="50000 fórmulas"):
        audit_text("$1$ " * (limits.FORMULAS + 1))
