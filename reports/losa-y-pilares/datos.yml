proyecto:
  obra: Centro de estudios semienterrado, de una planta (ejemplo)
  emplazamiento: Parcela de ejemplo, en ladera
  cliente: Promotor de ejemplo
  autor:            # quien firma
  colegiado:
  fecha: 2026-12-20
  revision: 0

decimal: ","
unidades: SI

capital: Pamplona
uso: C3
nieve: 1 kN/m2          # mínimo en cubierta plana
cubierta: 6 kN/m2       # impermeabilización, aislamiento y drenaje, según el fabricante

hormigon: HA-25/B/20/IIa
armaduras: B 400 S
acero: S275

losa:
  esbeltez: 21          # luz entre canto, para el tanteo
  canto_minimo: 0,5 m
  canto: 0,65 m
  peso: 13 kN/m3        # medio, con los aligeramientos
  banda: 1 m            # intereje de los nervios
  nervio: 30 cm
  alas: 10 cm
  recubrimiento: 30 mm

zona_a:
  luz: 13 m
  vuelo: 2 m
  tierra: 0,2 m
  inferior: 12Ø25
  superior: 12Ø20
  cercos: cØ10c/20
  cosido: Ø10c/15       # a través de cada ala
  duracion: 1,3         # coeficiente de la flecha diferida: 2 a los cinco años, menos 0,7 al mes, cuando se carga
  contraflecha: 30 mm

zona_b:
  luz: 9 m
  tierra: 5 m           # junto al muro de sótano; en el otro extremo, la de la zona A
  inferior: 8Ø20
  superior: 14Ø20       # la decide la fisuración
  cercos: 2cØ10c/10
  cosido: Ø12c/15

montantes:
  separacion: 1,3 m
  pletinas: [300x50, 300x55, 300x60]
  altura_fachada: 4 m
  altura_rampa: 3 m

rampa:
  luz: 2 m
  excentricidad: 0,15 m

basa:
  placa: [500 mm, 250 mm, 10 mm]
  macizo: [2 m, "1,3 m", 1 m]
  pernos: 4Ø16
  anclaje: 350 mm
  borde: 50 mm

bases:
  necesidades: Centro de estudios de una planta, con una cubierta ajardinada de uso público y otra bajo el talud.
  modelo: >-
    La losa se calcula por bandas, que trabajan solo en la dirección de la luz. La banda de la zona A
    está apoyada y vuela sobre la fachada; la de la zona B se empotra en los dos muros, que deben armarse para ese
    momento. Las acciones horizontales las resisten los muros.
  terreno: Se supone que la losa de cimentación no cede ni gira. Su cálculo y el estudio geotécnico son objeto de otro documento.
  acciones: >-
    Peso propio, tierras, uso y nieve, según el DB SE-AE. No se considera el viento, porque el edificio es bajo, está
    semienterrado y lo arriostran los muros.
  analisis: >-
    Análisis elástico y lineal. La losa se comprueba con la EHE-08; los montantes y sus basas, con el DB SE-A, y el
    anclaje de los pernos, con el Código Estructural.
  control: Estadístico para el hormigón y normal para la ejecución; para el acero, el del capítulo 12 del DB SE-A.
