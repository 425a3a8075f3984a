"""What is accepted reaches every format under both engines; the rest is refused with its line."""

import io
import re
from xml.etree import ElementTree

import pytest
from memorias import BEAM, TEXT_OF, cell, docx_part, write
from pypdf import PdfReader

from calc import CalcError
from calc.publish import quarto
from calc.publish.build import typeset
from calc.publish.execute import run_report
from calc.publish.issuing_sources import run_watched

real = pytest.mark.skipif(quarto.locate() is None, reason="Quarto is not installed (PATH or MEMORIA_QUARTO)")
ENGINES = ["embedded", pytest.param("quarto", marks=real)]

FILES = {
    "mis_obras.bib": "@book{calavera, title={Muros de contención}, author={Calavera, José}, year={2001}}\n"
    "@book{nadie, title={Obra sin citar}, author={Nadie, N}, year={1990}}\n",
    "rota.bib": "@book{a, title={\n",
    "numeros.csl": """<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
<info><title>N</title><id>n</id></info>
<citation><layout prefix="[" suffix="]"><text variable="citation-number"/></layout></citation>
<bibliography second-field-align="flush"><layout><text variable="citation-number" suffix="."/>
<text variable="title"/></layout></bibliography></style>""",
    "a.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="200">'
    '<rect width="600" height="200" fill="#9bc"/></svg>',
}
HEADER = """title: Prueba
abstract: Sigue a @calavera.
bibliography: [mis_obras.bib]
visado: true
references:
  - {id: "arguelles:2005", type: book, title: Estructuras de acero,
     author: [{family: Argüelles}], issued: 2005}"""
LISTINGS = "display(Listing(['Uno'], [['x']]), Listing(['Dos'], [['y']]))"
BODY = rf"""
# Bases

Según [@calavera, p. 33] y @arguelles:2005.[^n] Véanse @fig-par, @fig-b, @fig-c, @tbl-par-2, @sec-planos,
@sec-detalle, @nte-a, @thm-a, @lst-a y @eq-dos.[Apunte lateral.]{{.aside}}

[^n]: Texto al pie.

::: {{#fig-par layout-ncol=2}}
![Alzado](a.svg){{#fig-a}}

![Planta](a.svg){{#fig-b}}

![](a.svg){{#fig-c}}

Dos vistas
:::

::: {{.panel-tabset}}
## Montaje

Apuntalar la viga.

## Servicio

{BEAM}
:::

{cell(LISTINGS, label="tbl-par", tbl_cap="Pareja", tbl_subcap="[Primera, Segunda]", layout_ncol=2)}
::: {{#nte-a .callout-note}}
## Curado
Regar siete días.
:::

::: {{#thm-a name="Steiner"}}
Ejes paralelos.
:::

::: {{.proof}}
Por integración.
:::

::: {{.column-margin}}
Texto al margen.
:::

:::: {{.columns}}
::: {{.column width="30%"}}
Columna estrecha.
:::
::: {{.column}}
Columna ancha.
:::
::::

::: {{.content-visible when-meta="visado"}}
Con visado.
:::

::: {{.content-hidden when-meta="visado"}}
Texto oculto.
:::

```{{#lst-a .text lst-cap="Entrada"}}
NUDO 1
```

$$a = 1 \\ b = 2$$ {{#eq-dos}}

## Pilares

::: {{.landscape}}
| Pilar | Planta |
|--|--|
| P1 | Baja |

: Por plantas {{#tbl-pilares tbl-colwidths="[25,75]"}}
:::

# Planos {{#sec-planos .appendix}}

## Detalle {{#sec-detalle}}

Texto del anejo.

# Cuadros {{.appendix}}

::: {{.landscape}}
![Sección tipo](a.svg)
:::
"""


def report(folder, body, header="title: Prueba"):
    for name, text in FILES.items():
        (folder / name).write_text(text, "utf-8")
    return write(folder, body, header=header)


@pytest.fixture(scope="module", params=ENGINES)
def built(request, tmp_path_factory):
    folder = report(tmp_path_factory.mktemp("sintaxis"), BODY, HEADER)
    return typeset(run_report(folder), list(TEXT_OF), request.param)


@pytest.mark.parametrize("kind", TEXT_OF)
def test_everything_reaches_every_format(built, kind):
    content = built[f"memoria.{kind}"]
    text = TEXT_OF[kind](content) + (docx_part(content, "word/footnotes.xml") if kind == "docx" else "")
    text = text.replace(" ", "")
    expected = (
        *("Sigue a Calavera (2001)", "(Calavera 2001, 33) y Argüelles (2005)", "2 Bibliografía"),
        *("Muros de contención", "Estructuras de acero", "Texto al pie", "Apunte lateral"),
        "Figura 1, Figura 1 (b), Figura 1 (c), Tabla 1 (b), Anejo A,",
        *("A.1, Nota 1, Teorema 1, Listado 1 y Ecuación 1", "(a) Alzado", "Figura 1. Dos vistas"),
        *("Montaje Apuntalar la viga. Servicio", "4.366,56", "Tabla 1. Pareja", "(b) Segunda"),
        *("Nota 1. Curado", "Teorema 1. Steiner", "Demostración Por integración", "Texto al margen"),
        *("Columna estrecha", "Columna ancha", "Con visado", "Listado 1. Entrada", "1.1 Pilares"),
        "Tabla 2. Por plantas Pilar",
        *("Anejo A. Planos", "A.1 Detalle", "Anejo B. Cuadros", "Figura 2. Sección tipo"),
    )
    assert [words for words in expected if words.replace(" ", "") not in text] == []
    assert not re.search(r"Obrasincitar|Textooculto|@\w|colwidths|:::|\{#", text)
    assert text.index("Fdo.") < text.index("Textodelanejo")


def test_the_pdf_turns_pages_with_their_headings(built):
    pages = PdfReader(io.BytesIO(built["memoria.pdf"])).pages
    first, last = (page.extract_text() for page in pages if page.mediabox.width > page.mediabox.height)
    assert "Pilares" in first and "Baja" in first
    assert "Cuadros" in last and f"página {len(pages)} de {len(pages)}" in last


def test_the_docx_turns_sections_and_keeps_their_header(built):
    document = docx_part(built["memoria.docx"])
    ElementTree.fromstring(document)
    sections = re.findall(r"<w:sectPr.*?</w:sectPr>", document, re.S)
    assert ["landscape" in section for section in sections] == [False, False, True, False, True]
    relations = docx_part(built["memoria.docx"], "word/_rels/document.xml.rels")
    header = re.search(r'Id="(\w+)"', re.search(r"<[^<]*header1.xml[^>]*>", relations)[0])[1]
    found = [re.findall(r'<w:headerReference[^>]*r:id="(\w+)"', section) for section in sections]
    assert found == [[], *[[header]] * 4]
    assert header == "header", "docx.lua names it so for a plain `quarto render`"
    assert document.count('<w:tblStyle w:val="Layout"') == 4


@pytest.mark.parametrize("engine", ENGINES)
def test_a_style_and_a_place_for_the_works(tmp_path, engine):
    header = "bibliography: mis_obras.bib\ncsl: numeros.csl\nnocite: '@nadie'"
    body = "# Fuentes\n\n::: {#refs}\n:::\n\n\\appendix\n\n# Muro\n\nComo en [@calavera].\n"
    done, sources = run_watched(report(tmp_path, body, header))
    assert {"mis_obras.bib", "numeros.csl"} <= set(sources)
    text = TEXT_OF["html"](typeset(done, ["html"], engine)["memoria.html"])
    assert "1 Fuentes 1. Muros de contención 2. Obra sin citar" in text
    assert "Anejo A. Muro Como en [1]." in text and "Bibliografía" not in text


def test_a_citation_in_a_basque_heading(tmp_path):
    done = run_report(
        report(tmp_path, "# Hormak [@calavera]\n\nBat.\n", "bibliography: mis_obras.bib\nlang: eu")
    )
    text = TEXT_OF["html"](typeset(done, ["html"], "embedded")["memoria.html"])
    assert text.count("1 Hormak (Calavera 2001)") == 2
    assert "2 Bibliografia Calavera, José. 2001. Muros" in text


def refusal(folder, engine="embedded"):
    with pytest.raises(CalcError) as caught:
        typeset(run_report(folder), ["pdf"], engine)
    return str(caught.value)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("[@cala]", "la cita @cala no está"),
        ("[@calavera; @sec-a]\n\n# A {#sec-a}", "por separado"),
        ("::: {layout-ncol=dos}\nA\n:::", "disposición «layout-ncol=dos»"),
        ("```{=latex}\n\\vfill\n```", "ningún formato"),
        (r"$a \\ b$", "entre $$ y $$"),
        (r"$$a = 1,5 \\ b = \frac{2$$", "revise sus llaves"),
        ("Uno[^a].", "nota al pie [^a]"),
        ("[^a]: Sin llamada.", "nota al pie [^a]"),
        ('::: {.content-visible when-format="word"}\n:::', "when-format=word"),
        ('::: {.content-visible when-profile="obra"}\n:::', "when-profile=obra"),
        ("---\nnota: perdida\n---", "se tomaría por una cabecera"),
    ],
)
def test_the_rest_is_refused_with_its_line(tmp_path, body, expected):
    message = refusal(report(tmp_path, f"Ver @calavera.\n\n{body}\n", "bibliography: mis_obras.bib"))
    assert message.startswith("memoria.qmd:6: ") and expected in message


@pytest.mark.parametrize("engine", ENGINES)
def test_a_damaged_bibliography_is_named(tmp_path, engine):
    message = refusal(report(tmp_path, "[@a]", "bibliography: rota.bib"), engine)
    assert message.startswith("memoria.qmd:2") and "rota.bib" in message


def test_a_page_cannot_turn_inside_a_box(tmp_path):
    message = refusal(report(tmp_path, ":::: callout-note\n::: landscape\nA\n:::\n::::\n"))
    assert message.startswith("memoria.qmd:5: no se puede saltar ni girar")


def test_raw_content_warns_unless_it_is_conditional(tmp_path):
    raw = "```{=typst}\nA\n```\n"
    done = run_report(report(tmp_path, f"{raw}\n::: {{.content-visible when-format=pdf}}\n{raw}:::\n"))
    typeset(done, [], "embedded")
    assert [notice.place.line for notice in done.notices] == [4]
