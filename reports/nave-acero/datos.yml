proyecto:
  obra: Nave de almacén con pórticos de acero (ejemplo)
  emplazamiento: Polígono industrial, parcela de ejemplo
  cliente: Promotor de ejemplo
  autor:            # quien firma
  colegiado:
  fecha: 2026-12-20
  revision: 0

decimal: ","

luz: 15 m
separacion: 5 m     # entre pórticos
vanos: 6
altura: 6 m         # hasta el alero
pendiente: 10°      # en grados o en %

capital: Logroño
aspereza: IV        # grado de aspereza del entorno
importancia: normal # a efectos del sismo

acero: S275
hormigon: HA-25/B/20/XC2

cubierta:
  panel: 0,12 kN/m2
  correas: IPE 140
  separacion: 1,5 m   # entre correas
  tirantillas: 1      # por vano

fachada:
  panel: 0,12 kN/m2
  correas: IPE 140
  separacion: 1,5 m
  tirantillas: 1

portico:
  pilares: HEB 240
  dinteles: IPE 330
  tornapuntas: 3 m    # separación de las que sujetan el ala inferior del dintel
  desplome: H/250

hastial:
  vanos: 4
  pilarillos: IPE 270

arriostramiento:
  diagonales: Ø27
  montantes: SHS 80x4
  pilar: 130 kN       # compresiones de cálculo que estabiliza; la memoria comprueba que no se superan
  dintel: 450 kN

uniones:
  tornillos: M20
  clase: "10.9"
  espesor: 25 mm      # de la chapa frontal
  ancho: 200 mm
  gramil: 100 mm      # entre los dos tornillos de una fila
  distancia: 40 mm    # de cada fila al ala, y de la exterior al borde
  garganta: 7 mm

basas:
  pilar:
    placa: [520 mm, 420 mm, 35 mm]
    zapata: ["3 m", "3 m", "1 m"]
    pernos: 8Ø25
    anclaje: 750 mm
    borde: 50 mm
    garganta: 8 mm
  pilarillo:
    placa: [430 mm, 200 mm, 15 mm]
    zapata: ["1,8 m", "1,8 m", "0,8 m"]
    pernos: 4Ø16
    anclaje: 400 mm
    borde: 40 mm
    garganta: 4 mm

cimentacion:
  armaduras: B 500 SD
  recubrimiento: 50 mm
  presion: 200 kN/m2    # admisible
  rozamiento: 30°
  solera: 5 kN/m2       # lo que cubre las zapatas
  parrilla: Ø16c/15
  patilla: 20 cm
  atado:
    seccion: [40 cm, 40 cm]
    barras: 4Ø12        # en cada cara
    estribos: 2cØ8c/25
    anclaje: 75 cm

bases:
  necesidades: Almacén de una planta, sin puente grúa, con cubierta accesible solo para conservación.
  modelo: >-
    Pórticos planos iguales, de nudos rígidos y empotrados en la cimentación, con cruces de San Andrés en la cubierta
    y en las fachadas de los dos vanos extremos. Los pilarillos de los hastiales se articulan en sus extremos y no
    reciben carga de la cubierta. Las barras se representan por su eje.
  terreno: Zapatas aisladas, que se supone que no ceden ni giran. Los datos del terreno son de ejemplo y debe confirmarlos el estudio geotécnico.
  acciones: Las del DB SE-AE, que se determinan y se combinan en el capítulo siguiente.
  analisis: Análisis elástico y lineal. Las secciones se comprueban según su clase, y las barras, a pandeo (DB SE-A).
  control: El que establece el capítulo 12 del DB SE-A para los materiales, la fabricación y el montaje.
  cerramiento: Los cerramientos son paneles ligeros atornillados, y no hay tabiques ni otros elementos frágiles.
