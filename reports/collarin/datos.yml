proyecto:
  obra: Viviendas con soportes de tubo (ejemplo)
  emplazamiento: Parcela de ejemplo
  cliente: Promotor de ejemplo
  autor:            # quien firma
  colegiado:
  fecha: 2026-12-20
  revision: 0

unidades: t         # SI, kp o t
decimal: ","

luz: 5 m            # entre soportes, en las dos direcciones
recubrimiento: 3 cm # mecánico, el del artículo, para los tanteos

solucion:
  peso: 0,70 t/m2   # carga total de la planta, sin mayorar
  canto: 24 cm
  soporte: 120 mm
  angular: L 50x5
  hormigon: HA-25/B/20/XC1
  acero: B 500 SD
  nominal: 25 mm    # recubrimiento nominal
  control: intenso  # de la ejecución
  mecanico: 41 mm   # hasta el plano medio de las dos capas
  armadura: Ø16c/10 # superior, junto al soporte, en las dos direcciones
  mayoracion: 1,5   # para el Código Estructural

borde:
  viga: paralela
  horquilla: Ø12

tanteos:
  - {canto: 18 cm, soporte: 80 mm, angular: L 40x4, hormigon: H-175, peso: "0,65 t/m2"}
  - {canto: 20 cm, soporte: 80 mm, angular: L 40x4, hormigon: H-175, peso: "0,68 t/m2"}
  - {canto: 20 cm, soporte: 100 mm, angular: L 40x4, hormigon: H-175, peso: "0,68 t/m2"}
  - {canto: 20 cm, soporte: 100 mm, angular: L 50x5, hormigon: H-175, peso: "0,68 t/m2"}
  - {canto: 24 cm, soporte: 120 mm, angular: L 50x5, hormigon: H-175, peso: "0,70 t/m2"}
  - {canto: 24 cm, soporte: 120 mm, angular: L 50x5, hormigon: H-200, peso: "0,70 t/m2"}

graficos:
  hormigon: H-200
  angulares: [PNL 30, PNL 35, PNL 40, PNL 45, PNL 50, PNL 60, PNL 70]
  cantos: [18 cm, 20 cm, 22 cm, 24 cm, 26 cm, 28 cm, 30 cm]
  soportes: [80 mm, 100 mm, 120 mm, 140 mm]

tabla:
  hormigon: H-175
  casos:
    - {soporte: 70 mm, angular: PNL 35, canto: 16 cm}
    - {soporte: 80 mm, angular: PNL 35, canto: 18 cm}
    - {soporte: 80 mm, angular: PNL 40, canto: 18 cm}
    - {soporte: 80 mm, angular: PNL 40, canto: 20 cm}
    - {soporte: 100 mm, angular: PNL 40, canto: 20 cm}
    - {soporte: 100 mm, angular: PNL 45, canto: 20 cm}
    - {soporte: 100 mm, angular: PNL 45, canto: 22 cm}
    - {soporte: 100 mm, angular: PNL 50, canto: 22 cm}
    - {soporte: 100 mm, angular: PNL 50, canto: 24 cm}
    - {soporte: 120 mm, angular: PNL 50, canto: 24 cm}
    - {soporte: 140 mm, angular: PNL 50, canto: 24 cm}
