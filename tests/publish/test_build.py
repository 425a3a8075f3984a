import io
import os
import re
import shutil

import pytest
from memorias import BEAM, FACADE, TEXT_OF, cell, docx_part, memoria, memoria_process, write
from pypdf import PdfReader

from calc import CalcError
from calc.publish.build import typeset
from calc.publish.execute import run_report

NAME = r"Viga *1* <b>#2 $5 @obra_ \ | =SUM(A1)"
DATA = """proyecto:
  obra: Nave en Logroño
  cliente: Cooperativa de ejemplo
  autor: Estudio de ejemplo
  colegiado: 1234
  fecha: 5/3/2026
  revision: 2
"""
PLOT = "import matplotlib.pyplot as plt\nplt.plot([1, 2], [1, 4])"
TABLE = "import pandas as pd\npd.DataFrame({'x': ['a|b'], 'y': [1234.5]})"
EVERYTHING = f"""{BEAM}
# Primero {{#sec-uno}}

Véanse @fig-a, @tbl-t, @eq-e, @sec-uno, @fig-foto y @tbl-md, con $M = `{{python}} M`$.

$$a = 1,5 \\sen b$$ {{#eq-e}}

::: {{.callout-warning}}
Texto del aviso.
:::

{cell(PLOT, label="fig-a", fig_cap="Una curva")}
{cell(TABLE, label="tbl-t", tbl_cap="Mis datos")}
| a | b |
|---|---|
| 1 | 2 |

: A mano {{#tbl-md}}

![Un cuadrado](cuadrado.svg){{#fig-foto}}

{cell(f"with Element({NAME!r}) as e:" + chr(10) + f"    check({NAME!r}, L <= '4 m')" + chr(10) + "e")}
"""


def built(folder, *formats):
    return typeset(run_report(folder), formats, "embedded")


@pytest.fixture(scope="module")
def everything(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("todo") / "con espacio y ñ", EVERYTHING, DATA)
    square = (
        '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><rect width="20" height="20"/></svg>'
    )
    (folder / "cuadrado.svg").write_text(square)
    return built(folder, *TEXT_OF)


@pytest.mark.parametrize("kind", TEXT_OF)
def test_every_format_holds_the_whole_document(everything, kind):
    text = TEXT_OF[kind](everything[f"memoria.{kind}"])
    for expected in (
        *("Nave en Logroño", "Cooperativa de ejemplo", "1234", "5 de marzo de 2026", "Índice"),
        "Véanse Figura 1, Tabla 1, Ecuación 1, Sección 1, Figura 2 y Tabla 2",
        *("4.366,56", "Advertencia", "Una curva", "Mis datos", "a|b", "1.234,5", "A mano", NAME),
        *(
            "NO CUMPLE",
            "Resumen de comprobaciones",
            "Normativa aplicada",
            "DB SE",
            "Fdo.: Estudio de ejemplo",
        ),
    ):
        assert expected in text
    assert not re.search(r"\\text|\{#|\{\.|:::", text)


def test_the_pdf_is_a4_archival_and_has_bookmarks(everything):
    pdf = PdfReader(io.BytesIO(everything["memoria.pdf"]))
    assert [round(side) for side in pdf.pages[0].mediabox[2:]] == [595, 842]
    metadata = pdf.xmp_metadata.stream.get_data().decode()
    assert "<pdfaid:part>2" in metadata and "<pdfaid:conformance>B" in metadata
    assert "1 Primero" in [entry.title for entry in pdf.outline]
    assert f"página 3 de {len(pdf.pages)}" in pdf.pages[2].extract_text()


def test_the_docx_has_native_equations_defined_styles_and_png(everything):
    document, styles = (
        docx_part(everything["memoria.docx"], f"word/{n}.xml") for n in ("document", "styles")
    )
    assert "<m:oMath>" in document
    used = set(re.findall(r'<w:[pr]Style w:val="(\w+)"', document))
    assert {"Heading1", "VerdictFail"} <= used <= set(re.findall(r'w:styleId="(\w+)"', styles))
    assert '.svg"' not in docx_part(everything["memoria.docx"], "word/_rels/document.xml.rels")


def test_the_html_loads_nothing(everything):
    page = re.sub(r"(<script[^>]*>).*?</script>", r"\1", everything["memoria.html"].decode(), flags=re.S)
    assert "<math" in page
    assert not re.search(r'(?:src|href)="(?!data:|#)|url\((?!data:)', page)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        (r"$\noexiste{x}$", "no se entiende la fórmula"),
        ("Véase @fig-nada.", "@fig-nada no lleva a ninguna parte"),
        ("[esto](#nada)", "#nada no lleva a ninguna parte"),
        ("$$x = 1", "falta el $$"),
        (r"$$x \tag{1}$$", "se perdería"),
        (r"$ \alpha $", "fuera de una fórmula"),
        ("<table>", "etiqueta HTML"),
        ("::: {.callout-note}", "falta la línea :::"),
        ("{{< video x.mp4 >}}", "«video» no se admite"),
        ("```{mermaid}\nA\n```", "Expórtelo a SVG"),
        ("![](falta.png)", "no se encuentra la imagen"),
        ("Hecho ✅", "no tienen el carácter «✅»"),
        ("texto {#eq-suelta}", "no acompaña"),
    ],
)
def test_what_would_print_wrong_fails_with_its_line(tmp_path, body, expected):
    with pytest.raises(CalcError) as caught:
        built(write(tmp_path, f"Texto.\n\n{body}\n"), "pdf")
    assert str(caught.value).startswith("memoria.qmd:6: ")
    assert expected in str(caught.value)


def test_a_failed_build_leaves_earlier_output_intact(tmp_path):
    arguments = ("build", write(tmp_path, BEAM), "--to", "html", "--engine", "embedded")
    assert memoria(*arguments).exit_code == 0
    before = {path.name: path.read_bytes() for path in (tmp_path / "salida").iterdir()}
    assert before.keys() == {"memoria.html", "results.json"}
    for fault in (cell("1 / 0"), "@fig-nada"):
        write(tmp_path, BEAM.replace("5 m", "6 m") + fault)
        assert memoria(*arguments).exit_code == 2
        after = {path.name: path.read_bytes() for path in (tmp_path / "salida").iterdir()}
        assert b"memoria.html" in after.pop("memoria.DESACTUALIZADO.txt") and after == before


def test_two_builds_from_other_folders_and_time_zones_are_the_same_bytes(tmp_path):
    outputs = []
    for name, zone in (("a", "Pacific/Auckland"), ("otra carpeta/b", "America/Lima")):
        folder = shutil.copytree(FACADE, tmp_path / name, ignore=shutil.ignore_patterns("salida"))
        with (folder / "memoria.qmd").open("a") as report:
            report.write("\n" + cell("import matplotlib.pyplot as plt\nplt.plot([1, 2])"))
        environment = os.environ | {"TZ": zone, "PYTHONHASHSEED": str(len(name))}
        done = memoria_process(
            "build", folder.name, "--engine", "embedded", cwd=folder.parent, env=environment
        )
        assert done.returncode == 0, done.stderr
        outputs.append({path.name: path.read_bytes() for path in (folder / "salida").iterdir()})
    assert len(outputs[0]) == 4
    assert [name for name in outputs[0] if outputs[0][name] != outputs[1][name]] == []
