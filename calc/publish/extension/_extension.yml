title: Memoria de cálculo
version: 0.2.0
quarto-required: ">=1.9.0"
contributes:
  formats:
    common:
      lang: es
      wrap: none
      syntax-highlighting: none
      execute: {echo: false, warning: false, output: asis, daemon: false, freeze: false}
      filters:
        - {at: pre-ast, path: memoria.lua}
    typst:
      template: template.typ
      pdf-standard: a-2b
    html:
      template: template.html
      theme: none
      minimal: true
      embed-resources: true
      html-math-method: mathml
      section-divs: false
      format-links: false
    docx:
      reference-doc: reference.docx
