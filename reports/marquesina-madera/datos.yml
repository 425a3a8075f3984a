# Euskarazko testuak eredu batek itzuli ditu (model-translated).
proyecto:
  obra: Jolastoki baten zurezko aterpea (adibidea)
  emplazamiento: Bizkaia, adibideko lursaila
  cliente: Adibideko sustatzailea
  autor:            # sinatzen duena
  colegiado:
  fecha: 2026-12-20
  revision: 0

decimal: ","

argia: 18 m
gezia: 2,3 m
altuera: 4,5 m      # zutabeena
tartea: 7,25 m      # portikoen artean
baoak: 5
kordak: 12          # petral bat korda bakoitzaren muturretan

hegala:
  luzera: 3 m
  malda: 10°

hiriburua: Bilbao
zimurtasuna: IV
garrantzia: normal  # lurrikararako
cp_bertikala: 1,8   # leihatearen eta zutabeen presio-koefiziente garbia

zura:
  klasea: GL24h
  zerbitzua: 2
  petrala: 200x320
  arkua: 280x920
  lamina: 40 mm

sua: cubierta ligera     # R 30

xafla: Xafla grekatua   # produktuak productos.yml fitxategian daude
kablea: Kablea 16
konpresioa: 500 kN      # txarrantxamenduak arku batean egonkortzen duena; memoriak ez dela gainditzen egiaztatzen du

leihatea:
  panela: Polikarbonatoa
  altuera: 1,5 m
  habeak: HEA 140
  altzairua: S275

zutabeak:
  hormigoia: HA-30/F/20/XC4
  estaldura: 40 mm
  diametroa: 80 cm
  barrak: 14Ø25
  estribuak: cØ10c/20
  muturretan: cØ10c/15

zimenduak:
  hormigoia: HA-30/F/20/XC2
  armadurak: B 500 SD
  estaldura: 50 mm
  presioa: 200 kN/m2    # onargarria
  marruskadura: 30°
  zolata: 5 kN/m2       # zapaten gainekoa
  patilla: 30 cm
  parrilla: Ø20c/15
  zentratua: ["5 m", "3 m", "1,2 m"]
  mugakoa: ["5,2 m", "2,4 m", "1,2 m"]
  zentratzailea:
    sekzioa: [40 cm, 80 cm]
    barrak: 4Ø20        # aurpegi bakoitzean
    azala: 2Ø12
    estribuak: Ø10c/20
    ainguraketa: 1,1 m
  lotura:
    sekzioa: [40 cm, 40 cm]
    barrak: 4Ø12
    estribuak: 2cØ8c/25
    ainguraketa: 75 cm

loturak:
  euskarria: Euskarria 200
  bernoak: M16
  klasea: "8.8"
  xafla: 12 mm          # bat alde bakoitzean
  muturra: 160 mm       # bernoetatik piezaren muturrera
  ertza: 65 mm
  bermea: {ilarak: 5, ilarako: 4, tartea: 120 mm, ilaren_tartea: "197,5 mm"}
  hegala: {ilarak: 5, ilarako: 5, tartea: 200 mm, ilaren_tartea: "197,5 mm"}
  arkuaren_aingurak: {produktua: Aingura M27, kopurua: 4, tartea: 300 mm, ertza: 185 mm}
  habearen_aingurak: {produktua: Aingura M12, kopurua: 2, tartea: 250 mm, ertza: 150 mm}

euria:
  eremua: A
  isohieta: 50
  zorrotenak: 4         # alde bakoitzean
  zorrotena: Ø90
  erretena: Ø200
  erretenaren_malda: 1 %
  kolektorea: Ø160
  kolektorearen_malda: 2 %

argiztapena:            # adibideko datuak
  luminariak: 18
  fluxua: 9000 lm
  erabilera: 0,6
  mantentzea: 0,8
  batezbestekoa: 100 lx
  txikiena: 52 lx
  programa:
    nombre: Adibideko argiztapen-programa
    version: "1"
    objeto: iluminantzien puntuz puntuko kalkulua
    campo: barneko eta kanpoko argiztapena

oinarriak:
  beharrak: Ikastetxe bateko jolastokia eta harmaila estaltzen dituen aterpe irekia. Estalkira mantentze-lanetarako baino ez da igotzen.
  eredua: >-
    Portiko lau berdinak. Zurezko arkua jarraitua da hegalarekin, eta giltzatuta dago zimenduan landatutako bi
    zutaberen buruan; zutabeek hartzen dute bultzada. Petralak bi bermekoak dira. Barrak beren ardatzaren bidez adierazten dira.
  lurzorua: Zapata bakanak, ez asentatzen ez biratzen ez direla jota. Lurzoruaren datuak adibidekoak dira, eta azterketa geoteknikoak berretsi behar ditu.
  ekintzak: DB SE-AEkoak; hurrengo kapituluan zehazten eta konbinatzen dira.
  analisia: Analisi elastiko eta lineala. Zura DB SE-Mren arabera egiaztatzen da; altzairua, DB SE-Aren arabera; eta hormigoia, Egitura Kodearen arabera.
  kontrola: DB SE-Mren 13. kapituluak, DB SE-Aren 12. kapituluak eta Egitura Kodeak ezartzen dutena.
  itxitura: Estalkia eta leihatea panel arin torlojutuak dira, eta ez dago trenkadarik ez bestelako elementu hauskorrik.
