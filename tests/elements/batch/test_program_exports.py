"""Files shaped as analysis programs write them, with figures of our own."""

import openpyxl
import pytest

from calc.core.checks import Verdict
from calc.core.errors import InputError
from calc.elements.batch import MemberList
from calc.elements.batch.reading import read_members

SAP = (
    "TABLE:  Element Forces - Frames\n"
    "Frame;Station;OutputCase;CaseType;StepType;P;V2;M3;FrameElem;ElemStation\n"
    "Text;m;Text;Text;Text;KN;KN;KN-m;Text;m\n"
)
RFEM = "Member;Node;Location;Forces [kN];;Moments [kNm]\nNo.;No.;x [m];N;Vz / Vv;My / Mu\n"
PLAIN = "Barra;x (m);Vz (kN);My (kN·m)\n"
IPE_200 = {"section": "IPE 200", "material": "S275"}


def saved(folder, text, name="b.csv"):
    (folder / name).write_text(text, encoding="utf-8")
    return folder / name


def test_an_etabs_workbook_with_its_table_of_members(tmp_path):
    sheets = {
        "Element Forces - Columns": [
            "Story;Column;Unique Name;Output Case;Case Type;Station;P;M3;Element;Elem Station;Location",
            ";;;;;m;tonf;tonf-m;;m;",
            "Story2;C1;7;U1;Combination;0;-10;1;7-1;0;",
            "Story1;C1;8;U1;Combination;0;-20;2;8-1;0;Before",
        ],
        "Summary": [
            "Story;Label;UniqueName;Design Type;Length;Analysis Section;Design Section",
            ";;;;mm;;",
            *(f"Story1;C1;{n};Column;{n}000;HE2{n - 7}0B;N/A" for n in (9, 8, 7)),
        ],
    }
    book = openpyxl.Workbook()
    for name, lines in sheets.items():
        tab = book.create_sheet(name)
        for line in (f"TABLE:  {name}", *lines):
            tab.append([cell or None for cell in line.split(";")])
    book.save(tmp_path / "b.xlsx")
    rows = read_members(tmp_path / "b.xlsx", members="Summary")
    assert [rows[name].tolist() for name in ("member", "section")] == [["7", "8"], ["HE200B", "HE210B"]]
    assert [*rows["length"], *rows["N"]] == pytest.approx([7, 8, -98066.5, -196133])
    assert any("no se comprueban (1): 9" in str(note) for note in rows.notes)


def test_two_tables_must_agree_and_never_lend_another_members_data(tmp_path):
    forces = saved(tmp_path, "Barra;L (m);V (kN)\nA;3;1\nB;;1\nC;;1\n")
    table = saved(tmp_path, "Barra;Luz (cm);Tipo\nA;300;IPE 80\nB;250;IPE 100\n", "m.csv")
    rows = read_members(forces, members=[table], columns={"section": "Tipo"})
    assert rows["section"].tolist() == ["IPE 80", "IPE 100", ""]
    assert rows["length"].tolist() == pytest.approx([3, 2.5, float("nan")], nan_ok=True)
    with pytest.raises(InputError, match=r"m\.csv:2.*otro valor en.*b\.csv:2"):
        read_members(forces, members=saved(tmp_path, "Barra;L (m)\nA;4\n", "m.csv"))


def test_an_envelope_pairs_its_greatest_force_with_its_greatest_moment(tmp_path):
    """An IPE 200 of S275 resists 746 kN or 57,8 kN·m: each row alone passes, and 0,6 + 0,6 does not."""
    path = saved(
        tmp_path, SAP + "1;0;ENV;Combination;Max;448;0;0;1;0\n1;0;ENV;Combination;Min;-1;0;-35;1;0\n"
    )
    design = {**IPE_200, "length": "0,5 m"}
    assert MemberList("L", path, columns={"ignorar": "StepType"}, **design).verdict is Verdict.PASS
    result = MemberList("L", path, **design).results["1"]
    assert result.check.utilisation == pytest.approx(448 / 746 + 35 / 57.8, rel=3e-3)
    assert result.inputs.lines == "4-5"


def test_rfem_blocks_with_their_extremes(tmp_path):
    text = RFEM + "1;1;0;-5;9;0\n;;2;-5;0;9\n;2;4;-5;-9;0\n;Max My;2;-5;0;9\n2;2;0;-7;0;1\n"
    rows = read_members(saved(tmp_path, text))
    assert rows["member"].tolist() == ["1"] * 4 + ["2"]
    assert rows["M_y"].tolist() == [0, 9000, 0, 9000, 1000]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SAP + "1;0;G;LinStatic;;-5;0;1;1;0\n", "solo tiene hipótesis simples"),
        (SAP + "1;0;ENV;Combination;Max;-5;0;1;1;0\n", "solo el máximo"),
        (SAP + "1;0;U;Combination;;5;0;1;1;0\n", "signo de la compresión"),
        ("Barra;N (kN)\nP1;850\nP2;-20\n", "signo de la compresión"),
        ("Barra;N (kN)\nP1;101\nP2;-400\n", "signo de la compresión"),
        ("Barra;Hipótesis;N (kN)\nP1;Peso propio;-8\nP1;Q 1;-3\n", "hipótesis simple"),
        ("Bar/Node/Case;FX (kN);MY (kNm)\n1/ 1/ 3 (C);5;1\n", "Robot"),
        ("Barra;Combinación;Esfuerzo;Posiciones en la barra\n;;;0.000 m\nN1/N2;PP;N;-1\n", "Trasponga"),
        ("V0;0;60;0\n" + PLAIN + "V;0;60;0\n", "por encima de la cabecera"),
        ("Barra;V (kN);M vano\nV;1;2\n", "parece un esfuerzo"),
        ("Barra;Grupo;V (kN)\nV;#N/D;2\n", "#N/D"),
    ],
)
def test_what_could_pass_a_failing_member_is_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_members(saved(tmp_path, text))


@pytest.mark.parametrize(
    "text",
    [
        SAP + "1;0;DEAD;LinStatic;;-5;0;1;1;0\n1;0;U;Combination;;9;0;1;1;0\n",
        "Barra;N (kN)\nP1;100\nP2;-400\n",
        PLAIN + "V;0;50;-60\nV;3;10;30\nV;6;-30;0\n",
    ],
)
def test_their_sound_neighbours_are_read(tmp_path, text):
    assert len(read_members(saved(tmp_path, text))) > 1


def test_positions_beyond_the_length_are_refused(tmp_path):
    path = saved(tmp_path, PLAIN + "V;0;1;0\nV;6;1;6\n")
    assert MemberList("L", path, length="6 m", **IPE_200).verdict is Verdict.PASS
    with pytest.raises(InputError, match="más que su longitud"):
        MemberList("L", path, length="5,9 m", **IPE_200)
