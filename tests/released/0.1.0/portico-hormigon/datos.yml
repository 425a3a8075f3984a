proyecto:
  obra: Vivienda de una planta con terraza (ejemplo)
  emplazamiento: Parcela de ejemplo
  cliente: Promotor de ejemplo
  autor:            # quien firma
  colegiado:
  fecha: 2026-12-20
  revision: 0

decimal: ","

capital: Valladolid
aspereza: IV        # grado de aspereza del entorno

luz: 6 m
altura: 3,5 m       # de la cara superior de la zapata al eje de la viga
separacion: 5 m     # entre pórticos
longitud: 20 m      # del edificio

cubierta:
  Forjado unidireccional de 30 cm: 4 kN/m2
  Pendientes, aislamiento y solado: 2,5 kN/m2

hormigon: HA-25/F/20/XC2
acero: B 500 SD
recubrimiento: 35 mm

viga:
  ancho: 30 cm
  canto: 55 cm
  inferior: 4Ø20
  superior: 3Ø20
  cercos: cØ10c/15

pilar:
  ancho: 30 cm
  canto: 40 cm      # en el plano del pórtico
  barras: 8Ø16
  por_cara: 4       # barras en cada cara del ancho
  cercos: cØ8c/20
  cercos_extremos: cØ8c/10
  pandeo_transversal: 3,5 m

zapata:
  dimensiones: [180 cm, 140 cm, 75 cm]
  parrilla: Ø16c/20
  patilla: 20 cm
  recubrimiento: 50 mm

terreno:
  presion_admisible: 200 kN/m2
  rozamiento: 30°

bases:
  necesidades: Vivienda en planta baja, con una cubierta plana transitable de acceso privado.
  modelo: >-
    Pórticos planos de un vano, de nudos rígidos y empotrados en zapatas aisladas. Las barras se representan por
    su eje. En la dirección longitudinal, el edificio está arriostrado por pantallas, que son objeto de otro documento.
  materiales: Hormigón armado, con las características del capítulo de materiales.
  terreno: Arena de compacidad media, sin nivel freático. Sus parámetros deben confirmarse con el estudio geotécnico.
  acciones: >-
    Las del DB SE-AE. No se consideran las térmicas, porque no hay elementos continuos de más de 40 m, ni las
    sísmicas, porque la aceleración básica es inferior a 0,04 g.
  analisis: Análisis elástico y lineal con las secciones brutas, sin redistribución.
  control: Control estadístico del hormigón y control normal de la ejecución, según el Código Estructural.
