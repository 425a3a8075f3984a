# The package's extension, reached from a checkout. `memoria new` copies the whole of it instead.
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
        - {at: pre-ast, path: ../../../calc/publish/extension/memoria.lua}
    typst:
      template: ../../../calc/publish/extension/template.typ
      pdf-standard: a-2b
    html:
      template: ../../../calc/publish/extension/template.html
      theme: none
      minimal: true
      embed-resources: true
      html-math-method: mathml
      section-divs: false
      format-links: false
    docx:
      reference-doc: ../../../calc/publish/extension/reference.docx
