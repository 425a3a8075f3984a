proyecto:
  obra: Nave de almacén a dos aguas (ejemplo)
  emplazamiento: Polígono industrial, parcela de ejemplo
  cliente: Promotor de ejemplo
  autor:            # quien firma
  colegiado:
  fecha: 2026-12-20
  revision: 0

decimal: ","

capital: Logroño
altura: 6 m         # hasta el alero
pendiente: 10°      # en grados o en %

luz: 15 m
longitud: 30 m
separacion: 5 m     # entre pórticos

cubierta:
  Panel sándwich: 0,12 kN/m2
  Correas y accesorios: 0,08 kN/m2

aspereza: IV        # grado de aspereza del entorno

importancia: normal # a efectos del sismo

portico:
  pilares: HEB-280
  dinteles: IPE-400
  acero: S275
  correas: 1,5 m      # separación de las que sujetan el ala superior del dintel
  tornapuntas: 3 m    # y de las que sujetan la inferior

cimentacion:
  hormigon: HA-25/B/20/XC2
  armaduras: B 500 SD
  recubrimiento: 50 mm
  presion: 200 kN/m2    # admisible
  rozamiento: 30°
  solera: 5 kN/m2       # lo que cubre las zapatas
  zapata: ["3,4 m", "2,4 m", "0,9 m"]
  parrilla: Ø16c/15
  patilla: 20 cm

bases:
  necesidades: Almacén de una planta, sin puente grúa, con cubierta accesible solo para conservación.
  modelo: >-
    Pórticos planos de nudos rígidos, empotrados en la cimentación y arriostrados entre sí en los vanos extremos.
    Las barras se representan por su eje, y las correas reparten las cargas de forma uniforme.
  materiales: Perfiles laminados de acero S275 JR. Cimentación de hormigón armado.
  terreno: Zapatas aisladas, que se supone que no ceden ni giran. Los datos del terreno son de ejemplo y debe confirmarlos el estudio geotécnico.
  acciones: >-
    Las del DB SE-AE, que se determinan y se combinan en los capítulos siguientes. No se consideran las térmicas,
    porque no hay elementos continuos de más de 40 m (DB SE-AE, 3.4.1).
  analisis: Análisis elástico y lineal, por el método de la rigidez.
  control: El que establece el capítulo 12 del DB SE-A para los materiales, la fabricación y el montaje.
