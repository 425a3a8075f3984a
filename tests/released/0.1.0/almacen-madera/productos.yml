# DATOS DE EJEMPLO: no son los de ningún producto real. Sustitúyalos por los de la evaluación técnica de cada uno.

Panel teja 95:
  tipo: panel
  fabricante: Fabricante de ejemplo
  documento: datos de ejemplo
  valores: admisibles
  peso: 0,11 kN/m2
  puntual: 2 kN
  presión: {1 m: "4,4 kN/m2", 2 m: "2,4 kN/m2"}
  succión: {1 m: "3,8 kN/m2", 2 m: "2,0 kN/m2"}

Estribo 100:
  tipo: conector
  fabricante: Fabricante de ejemplo
  documento: datos de ejemplo
  valores: característicos
  descendente: 16 kN
  ascendente: 12 kN
  longitudinal: 6 kN
  ancho_mínimo: 98 mm
  ancho_máximo: 102 mm
  canto_mínimo: 120 mm

Herraje de viga:
  tipo: conector
  fabricante: Fabricante de ejemplo
  documento: datos de ejemplo
  valores: característicos
  interacción: cuadrática
  descendente: 45 kN
  ascendente: 35 kN
  lateral: 18 kN
  longitudinal: 50 kN
  ancho_mínimo: 120 mm
  ancho_máximo: 180 mm
  canto_mínimo: 120 mm

Cabeza de pilar:
  tipo: conector
  fabricante: Fabricante de ejemplo
  documento: datos de ejemplo
  valores: característicos
  compresión: 90 kN
  tracción: 70 kN
  longitudinal: 60 kN
  interacción: cuadrática

Pie de pilar:
  tipo: conector
  fabricante: Fabricante de ejemplo
  documento: datos de ejemplo
  valores: característicos
  interacción: cuadrática
  compresión: 180 kN
  tracción: 110 kN
  lateral: 45 kN
  longitudinal: 45 kN
  ancho_mínimo: 180 mm
  ancho_máximo: 240 mm
  taladro: 18 mm

Anclaje químico M16:
  tipo: anclaje
  fabricante: Fabricante de ejemplo
  documento: datos de ejemplo
  valores: de cálculo
  clase: "5.8"
  fisurado: sí
  tracción: 26 kN
  cortante: 31 kN
  separación: 240 mm
  borde: 200 mm
  espesor: 200 mm
