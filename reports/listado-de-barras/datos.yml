proyecto:
  obra: Entreplanta de acero (ejemplo)
  emplazamiento: Polígono industrial, parcela de ejemplo
  cliente: Promotor de ejemplo
  autor:            # quien firma
  colegiado:
  fecha: 2026-12-20
  revision: 0

decimal: ","

archivo: barras.csv
compresion: negativa   # signo del axil de compresión en el archivo

grupos:             # lo que el archivo no dice, por grupo o por barra
  Vigas:
    top_restraint: continuo
  Diagonales:
    role: arriostramiento
