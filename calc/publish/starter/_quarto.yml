# Ajustes del proyecto. Aquí pueden ir los capítulos (book) y lo que valga para toda la memoria (title, lang…).
project:
  type: default
  render: ["*.qmd", "!revisiones/"]
format:
  memoria-typst: default
  memoria-html: default
  memoria-docx: default
