proyecto:
  obra: Almacén de madera (ejemplo)
  emplazamiento: Parcela de ejemplo
  cliente: Promotor de ejemplo
  autor:            # quien firma
  colegiado:
  fecha: 2026-12-20
  revision: 0

decimal: ","

anchura: 6,5 m
longitud: 9 m
altura: 4 m         # hasta el alero
pendiente: 15°
puerta: 7,5 m2      # hueco de cada una, en el centro de las fachadas largas

capital: Bilbao
aspereza: IV        # grado de aspereza del entorno
importancia: normal # a efectos del sismo

madera: GL24h
clase_de_servicio: 2
fuego: cubierta ligera  # R 30

cubierta:
  panel: Panel teja 95  # de productos.yml
  separacion: 0,8125 m  # entre cabios

secciones:          # ancho y canto, en mm
  cabios: 100x160
  limatesas: 140x240
  cumbrera: 140x200
  carreras: 160x200
  pares: 160x200
  tirante: 160x200
  diagonales: 140x140
  pilares: 200x240

entrega: 100 mm     # longitud de apoyo de las vigas

cruces:
  redondo: Ø16
  acero: S275

uniones:            # los productos son los de productos.yml
  cabios: Estribo 100
  vigas: Herraje de viga
  cabeza: Cabeza de pilar
  pie: Pie de pilar
  anclajes:
    producto: Anclaje químico M16
    varilla: M16
    clase: "5.8"
    numero: 4
    separacion: 300 mm
    borde: 700 mm
  nudo:
    perno: M16
    clase: "8.8"
    chapa: 10 mm
    filas: 2
    por_fila: 5
    paso: 130 mm
    entre_filas: 70 mm
    testa: 130 mm
    borde: 65 mm

muro:
  peso: 2,2 kN/m2
  caracteristicas:
    Bloque: de hormigón hidrófugo, de 39 × 19 × 19 cm
    Mortero: M-7,5
    Armadura de tendel: cada dos hiladas
    Unión a los pilares: llaves que permiten el movimiento vertical

cimentacion:
  hormigon: HA-25/B/20/XC2
  armaduras: B 500 SD
  recubrimiento: 50 mm
  presion: 200 kN/m2    # admisible
  rozamiento: 30°
  solera: 5 kN/m2       # lo que cubre las zapatas
  zapata: ["1,8 m", "1,8 m", "0,8 m"]
  parrilla: Ø16c/20
  patilla: 20 cm
  atado:
    seccion: [40 cm, 40 cm]
    barras: 4Ø12        # en cada cara
    estribos: 2cØ8c/25
    anclaje: 75 cm

pluviales:
  intensidad: 155 mm/h
  bajantes: 2
  bajante: Ø63
  canalon: Ø125
  colector: Ø110
  pendiente: 1 %

alumbrado:
  luminarias: 6
  potencia: 36 W
  flujo: 4000 lm
  utilizacion: 0,55
  mantenimiento: 0,8
  media: 172 lx         # en el suelo, del cálculo punto por punto
  minima: 115 lx
  programa:
    nombre: Programa luminotécnico de ejemplo
    version: "1.0"
    objeto: cálculo de iluminancias punto por punto
    campo: alumbrado interior

bases:
  necesidades: Almacén de una planta, con cubierta ligera accesible solo para conservación.
  modelo: >-
    Vigas biapoyadas, pórticos triangulados por un tirante de madera y pilares biarticulados. La estabilidad se confía
    a las diagonales del plano del alero y a las cruces de las cuatro fachadas. Las barras se representan por su eje.
  terreno: Zapatas aisladas, que se supone que no ceden. Los datos del terreno son de ejemplo y debe confirmarlos el estudio geotécnico.
  acciones: Las del DB SE-AE, que se determinan y se combinan en el capítulo siguiente.
  analisis: Análisis elástico y lineal. Las piezas se comprueban por el DB SE-M y, en incendio, por el anejo E del DB SI.
  control: El que establece el DB SE-M para el suministro y la recepción de la madera.
