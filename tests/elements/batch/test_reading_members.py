import datetime
import zipfile

import numpy as np
import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.core.data import read_data
from calc.core.errors import InputError
from calc.core.run import Run
from calc.elements.batch.reading import read_members

CLEAN = "Barra;Sección;Combinación;N (kN);My (kN·m)\nP1;HEB 200;C1;-1250,5;40\nP1;HEB 200;C2;3;-2,25\n"


@pytest.fixture
def read(tmp_path):
    def reader(text, encoding="utf-8", **options):
        (tmp_path / "b.csv").write_bytes(text.encode(encoding))
        return read_members(tmp_path / "b.csv", **options)

    return reader


def workbook(folder, *rows, merge=()):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    for cells in merge:
        book.active.merge_cells(cells)
    book.save(folder / "b.xlsx")
    return folder / "b.xlsx"


def rewritten(path, *changes):
    with zipfile.ZipFile(path) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name, xml in parts.items():
            for old, new in changes:
                xml = xml.replace(old, new)
            target.writestr(name, xml)
    return path


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((CLEAN, encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252")),
        (CLEAN.replace(";", "\t").replace("\n", "\r\n"), "utf-16"),
        (CLEAN.replace(",", ".").replace(";", ","), "utf-8"),
        ("sep=;\nNave, esfuerzos\n\n" + CLEAN.replace("\n", "\n;;;;\n"), "utf-8"),
        (CLEAN.upper().replace(";", " ;\u00a0").replace("-", "−"), "utf-8"),
        (CLEAN.replace("1250", "1.250"), "utf-8"),
        (CLEAN.replace("1250", "1\u00a0250"), "utf-8"),
        (CLEAN.replace("P1;HEB 200;C2", ";;C2"), "utf-8"),
        (CLEAN.replace("40\n", "40\n" + CLEAN.split("\n")[0] + "\n"), "utf-8"),
        (CLEAN.replace(" (kN);My (kN·m)", ";My\n;;;[kN];kNm"), "utf-8"),
        (CLEAN.replace("N (kN);My (kN·m)", 'N_Ed kN;"My,Ed\n[kNm]"'), "utf-8"),
    ],
)
def test_a_file_reads_the_same_however_it_was_saved(read, text, encoding):
    rows = read(text, encoding)
    assert rows["member"].tolist() == ["P1", "P1"]
    assert rows["section"].tolist() == ["HEB 200", "HEB 200"]
    assert rows["N"].tolist() == [-1250500, 3000]
    assert rows["M_y"].tolist() == [40000, -2250]
    assert rows["M_z"] is None


@pytest.mark.parametrize(
    "header",
    [
        "Barra;Posición (m);N (kN);Vy (kN);Vz (kN);Mt (kN·m);My (kN·m);Mz (kN·m)",
        "Member;Location;Forces [kN];;;Moments [kNm];;\nNo.;x [m];N;Vy;Vz;MT;My;Mz",
        "Barra;Posición;Fuerzas [kN];;;Momentos [kNm];;\nnúm.;x [m];N;Vy;Vz;MT;My;Mz",
        "TABLE: Element Forces - Frames\nFrame;Station;P;V3;V2;T;M3;M2\nText;m;KN;KN;KN;KN-m;KN-m;KN-m",
    ],
)
def test_each_program_lands_on_our_axes(read, header):
    rows = read(header + "\n7;0,5;-1;2;3;4;5;6\n")
    names = ("x", "N", "V_y", "V_z", "T", "M_y", "M_z")
    assert [rows[name][0] for name in names] == [0.5, -1000, 2000, 3000, 4000, 5000, 6000]
    assert rows.line.tolist() == [header.count("\n") + 2]


def test_the_user_sets_axes_sign_titles_and_units(read):
    text = "Id;Carga;Vy;Mz;Mx;Lk,z (cm);Obs\nA;2;3;4;9;250;ver\n"
    rows = read(
        text,
        columns={"barra": "Id", "N": "carga", "ignorar": "Mx"},
        axes="z",
        compression="positiva",
        units={"fuerzas": "t", "momentos": "kN·m"},
    )
    assert [rows[n][0] for n in ("N", "V_z", "M_y", "L_y")] == pytest.approx([-19613.3, 29419.95, 4000, 2.5])
    assert "Mx, Obs" in str(rows.notes[-1])


def test_options_from_the_data_file_count_as_read(read, tmp_path):
    (tmp_path / "d.yml").write_text("c: {N: Carga, ignorar: [Mx]}\nu: {fuerzas: kN}\ns: positiva\ne: 3\n")
    with Run():
        data = read_data(tmp_path / "d.yml")
        rows = read("Barra;Carga;Mx\nA;2;1\n", columns=data.c, units=data.u, compression=data.s, axes=data.e)
    assert rows["N"][0] == -2000
    assert data.unused() == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN.replace(";40", ";"), r"b.csv:2: columna E \(«My \(kN·m\)»\): la celda está vacía"),
        (CLEAN.replace(";40", ""), "2: columna E.*vacía"),
        (CLEAN + "Nota\n", "4: columna D.*vacía"),
        (CLEAN + "Total;;;-1;2\n", "4: columna A.*totales"),
        *(
            (CLEAN.replace("40", bad), "no es un número")
            for bad in ("-", "nan", "1e999", "4-0", "1_0", "40-")
        ),
        (CLEAN.replace("40", "40 t·m"), "unidad de su columna"),
        (CLEAN.replace(";", ","), "más celdas"),
        (CLEAN.replace("C1", '"C1'), "comillas"),
        (CLEAN.replace("My", "Mx"), "parece un esfuerzo"),
        (CLEAN.replace("My", "Empuje"), "parece un esfuerzo"),
        (CLEAN.replace("N (", "Fx ("), "eje fuerte"),
        (CLEAN.replace("-1250", "1250"), "signo de la compresión"),
        (CLEAN.replace(" (kN);", ";"), "falta la unidad"),
        (CLEAN.replace("(kN·m)", "(kN)"), "no es una unidad válida"),
        (CLEAN.replace("N (kN)", "M (kNm)"), "dan las dos"),
        (CLEAN.replace("200;C2", "220;C2"), "3: columna B.*línea 2"),
        (CLEAN.replace("P1", "", 1), "de qué barra"),
        (CLEAN.split("\n")[0], "ninguna fila"),
        ("", "cabecera"),
        ("Barra;L (m);V (kN)\nA;0;1\n", "mayor que cero"),
        ("Barra;;V (kN)\nA;5;1\n", "no tiene título"),
        ("Barra;V (kN)\nA;1.600\n", "decimal o de miles"),
        ("Barra;V (kN)\nA;1,600\n", "decimal o de miles"),
        ("Barra;V (kN)\nA;1.600\nB;1,5\nC;2.5\n", "decimal o de miles"),
        pytest.param(CLEAN + "\n" * 500_000, "límite", id="rows"),
        pytest.param("x;" * 201 + CLEAN, "límite", id="columns"),
    ],
)
def test_what_is_doubtful_is_refused(read, text, message):
    with pytest.raises(InputError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("other", "decimal", "kN"),
    [("2,5", None, 1600), ("2.5", None, 1.6), ("0.250", ",", 1.6), ("2", ",", 1600), ("2", ".", 1.6)],
)
def test_a_doubtful_point_is_settled_by_the_file_and_then_by_the_memoria(read, other, decimal, kN):
    with Run() as run:
        run.decimal = decimal
        assert read(f"Barra;V (kN)\nA;1.600\nB;{other}\n")["V_z"][0] == kN * 1000


def test_a_blank_is_never_filled_from_another_member_or_combination(read):
    rows = read(
        "Barra;Perfil;L (m);Comb;x (m);Duración;V (kN)\n"
        "A;IPE 80;3;1;0;Corta;1\n;;;;3;;1\n;;;2;0;;1\nB;;;;0;;1\n"
    )
    assert rows["section"].tolist() == ["IPE 80"] * 3 + [""]
    assert rows["combination"].tolist() == ["1", "1", "2", ""]
    assert rows["duration"].tolist() == ["short", "short", "", ""]
    np.testing.assert_equal(rows["length"], [3, 3, 3, np.nan])


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.lists(st.integers(-(10**9), 10**9), min_size=1, max_size=5), st.sampled_from([",.", ".,", " ,"]))
def test_grouped_numbers_come_back(tmp_path_factory, cents, marks):
    path = tmp_path_factory.mktemp("n") / "b.csv"
    typed = (f"{n / 100:,.2f}".translate(str.maketrans(",.", marks)) for n in cents)
    path.write_text("Barra;V (N)\n" + "".join(f"A;{text}\n" for text in typed))
    assert read_members(path)["V_z"].tolist() == [n / 100 for n in cents]


def test_a_workbook_with_merged_cells(tmp_path):
    head = ["Grupo", "Barra", "N (kN)"]
    path = workbook(tmp_path, ["Nave"], [], head, ["G", 1, -1.625], [None, 2, "−2,5"], merge=["A4:A5"])
    rows = read_members(path)
    assert (rows["group"].tolist(), rows["member"].tolist()) == (["G", "G"], ["1", "2"])
    assert (rows["N"].tolist(), rows.line.tolist()) == ([-1625, -2500], [4, 5])


@pytest.mark.parametrize(
    ("cell", "message"),
    [
        ("=1+1", "fórmula"),
        ("#REF!", "#REF!"),
        (datetime.date(2024, 5, 1), "fecha"),
        (True, "lógico"),
        (None, "vacía"),
        ("1.600", "de miles"),
    ],
)
def test_a_workbook_cell_that_is_no_number_is_refused(tmp_path, cell, message):
    with pytest.raises(InputError, match=f"b.xlsx:3: hoja «Sheet», columna B.*{message}"):
        read_members(workbook(tmp_path, ["Barra", "V (kN)"], ["A", 2.5], ["B", cell]))


def test_a_formula_counts_only_once_a_spreadsheet_has_calculated_it(tmp_path):
    path = workbook(tmp_path, ["Barra", "V (kN)"], ["A", "=1+1"])
    rewritten(path, (b"<v />", b"<v>2</v>"), (b"<v/>", b"<v>2</v>"), (b"<v></v>", b"<v>2</v>"))
    with pytest.raises(InputError, match="fórmula"):
        read_members(path)
    assert read_members(rewritten(path, (b'fullCalcOnLoad="1"', b"")))["V_z"][0] == 2000


def test_a_workbook_reads_the_same_however_its_xml_is_spelled(tmp_path):
    path = workbook(tmp_path, ["Barra", None, "V (kN)"], ["A & <b>", None, 2.5], ["B", None, -1])
    for change in ((b"", b""), (b'<c r="', b'<c  r="')):
        rows = read_members(rewritten(path, change))
        assert (rows["member"].tolist(), rows["V_z"].tolist()) == (["A & <b>", "B"], [2500, -1000])


def test_shared_strings_as_excel_saves_them(tmp_path):
    path = workbook(tmp_path, ["Barra", "V (kN)"], [0, 1], [1, 2])
    link = b'<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>'
    cells = ((b'r="A%d" t="n"' % line, b'r="A%d" t="s"' % line) for line in (2, 3))
    rewritten(path, (b"</Relationships>", link), *cells)
    with zipfile.ZipFile(path, "a") as archive:
        strings = "<si><t>Viga ñ</t></si><si><r><rPr/><t>P</t></r><r><t>2</t></r></si>"
        archive.writestr("xl/sharedStrings.xml", f'<sst xmlns="x">{strings}</sst>')
    assert read_members(path)["member"].tolist() == ["Viga ñ", "P2"]


def test_one_of_several_sheets_must_be_chosen(tmp_path):
    book = openpyxl.load_workbook(path := workbook(tmp_path, ["Barra", "V (kN)"], ["A", 1]))
    other = book.copy_worksheet(book.active)
    other.title, other["B2"] = "Pórtico", 2
    book.save(path)
    with pytest.raises(InputError, match="varias hojas"):
        read_members(path)
    assert read_members(path, sheet="portico")["V_z"][0] == 2000


def test_a_workbook_that_is_broken_or_would_swell_is_refused(tmp_path):
    path = workbook(tmp_path, ["Barra", "V (kN)"], ["A", 1])
    with pytest.raises(InputError, match="legible"):
        read_members(rewritten(path, (b"<worksheet", b"<!DOCTYPE a []><worksheet")))
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("large", b"")
        archive.getinfo("large").file_size = 200_000_001
    with pytest.raises(InputError, match="límite"):
        read_members(path)
    path.write_bytes(path.read_bytes()[:500])
    with pytest.raises(InputError, match="legible"):
        read_members(path)
