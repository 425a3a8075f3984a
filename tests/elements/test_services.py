"""Rainwater, lighting, specified parts and other programs' results. Limits are the CTE's own cells."""

import pytest

from calc import InputError, Program, RangeError, Run, Verdict, check, given
from calc.codes.cte_hs5.rainwater import least_outlets
from calc.elements.lighting import Lighting
from calc.elements.rainwater import Rainwater
from calc.elements.specified import Specified
from calc.elements.structure import design_forces
from calc.elements.study import Study
from calc.present.closing import program_markdown, summary_markdown
from calc.present.printer import Printer

CANOPY = {"area": "836.25 m2", "downpipes": 6, "downpipe": "Ø125", "intensity": "155 mm/h"}
STORE = {"area": "58.5 m2", "downpipes": 2, "downpipe": "Ø50", "zone": "A", "isohyet": 50}
WHOLE_CANOPY, WHOLE_STORE = CANOPY | {"served": "836.25 m2"}, STORE | {"served": "58.5 m2"}
ROOM = {"area": "100 m2", "zone": "interior", "use": "almacén", "luminaires": 10, "power": "50 W"}
LIT = ROOM | {"mean": "200 lx", "minimum": "120 lx", "source": "Luz"}


def checks(element):
    return {made.key: made for made in element.checks}


def sloping(part, size, slope):
    return {part: size, f"{part}_slope": slope}


@pytest.mark.parametrize(
    ("roof", "part", "demand", "capacity"),
    [
        (WHOLE_CANOPY | sloping("gutter", "Ø250", "2 %"), "gutter", 1296, 670),
        (WHOLE_CANOPY, "downpipe", 1296, 805),
        (WHOLE_CANOPY | {"downpipe": "160 mm"}, "downpipe", 1296, 1544),
        (CANOPY | sloping("gutter", "Ø250", "2 %"), "gutter", 216, 670),
        (CANOPY, "downpipe", 216, 805),
        (CANOPY | sloping("collector", "Ø200", "1 %"), "collector", 1296, 1070),
        (CANOPY | sloping("collector", "Ø200", "2 %"), "collector", 1296, 1510),
        (CANOPY | sloping("collector", "Ø249", "1,9 %"), "collector", 1296, 1070),
        (WHOLE_STORE | sloping("gutter", "Ø100", "1 %"), "gutter", 90.7, 45),
        (WHOLE_STORE | sloping("gutter", "Ø150", "1 %"), "gutter", 90.7, 125),
        (STORE | sloping("gutter", "Ø100", "1 %"), "gutter", 45.3, 45),
        (STORE | sloping("gutter", "Ø100", "1 %") | {"gutter_served": "14,625 m2"}, "gutter", 22.67, 45),
        (WHOLE_STORE, "downpipe", 90.7, 65),
        (WHOLE_STORE | {"downpipe": "Ø63"}, "downpipe", 90.7, 113),
        (STORE, "downpipe", 45.3, 65),
        (STORE | sloping("collector", "Ø90", "1 %"), "collector", 90.7, 125),
        # A half-round Ø200 has 15,708 mm², and 10 % more is 17,279 mm².
        (CANOPY | sloping("gutter", "173x100", "1 %"), "gutter", 216, 260),
        (CANOPY | sloping("gutter", "172x100", "1 %"), "gutter", 216, 125),
    ],
)
def test_the_factor_multiplies_the_area_served(roof, part, demand, capacity):
    made = checks(Rainwater("R", **roof))[part]
    assert made.utilisation == pytest.approx(demand / capacity, rel=1e-3)
    assert made.verdict is (Verdict.PASS if demand < capacity else Verdict.FAIL)


@pytest.mark.parametrize(
    ("area", "count"), [(99, 2), (100, 3), (199, 3), (200, 4), (500, 4), (600, 4), (601, 5), (836, 6)]
)
def test_outlets(area, count):
    assert least_outlets(f"{area} m2").si == count


@pytest.mark.parametrize(
    "change",
    [
        {"downpipe": "Ø40"},
        {"outlets": 1},
        sloping("gutter", "Ø250", "0,4 %"),
        sloping("collector", "Ø315", "0 %"),
    ],
)
def test_what_is_below_the_tables_fails(change):
    assert Rainwater("R", **STORE).verdict is Verdict.PASS
    assert Rainwater("R", **STORE | change).verdict is Verdict.FAIL


@pytest.mark.parametrize(
    "change",
    [sloping("gutter", "Ø100", 1), {"gutter": "Ø100"}, {"served": "20 m2"}, {"intensity": "90 mm/h"}],
)
def test_a_roof_that_makes_no_sense_is_refused(change):
    with pytest.raises(InputError):
        Rainwater("R", **STORE | change)


@pytest.mark.parametrize(
    ("change", "failing"),
    [
        ({"minimum": "100 lx", "mean": "250 lx"}, []),
        ({"minimum": "83 lx", "mean": "126 lx"}, ["illuminance"]),
        ({"minimum": "100 lx", "mean": "251 lx"}, ["uniformity"]),
        ({"minimum": "0 lx"}, ["illuminance", "uniformity"]),
        ({"zone": "exterior", "minimum": "20 lx", "mean": "40 lx"}, []),
        ({"zone": "exterior", "minimum": "19 lx", "mean": "40 lx"}, ["illuminance"]),
        ({"power": "80 W"}, []),
        ({"power": "81 W"}, ["efficiency"]),
        ({"power": "100 W", "working": "600 lx"}, []),
        ({"power": "101 W", "working": "600 lx"}, ["power"]),
        ({"power": "150 W", "working": "601 lx"}, []),
        ({"power": "151 W", "working": "601 lx"}, ["efficiency"]),
        ({"zone": "aparcamiento", "use": None, "minimum": "80 lx", "power": "51 W"}, ["power"]),
    ],
)
def test_lighting_limits(change, failing):
    made = checks(Lighting("L", **LIT | change))
    assert [key for key in made if not made[key].verdict.acceptable] == failing


def test_an_estimate_can_fail_but_never_pass():
    room = ROOM | {"utilance": 0.5, "maintenance": 0.8}
    enough = Lighting("L", flux="5000 lm", **room)
    assert enough.estimate.value == pytest.approx(200)
    assert enough.efficiency.value == pytest.approx(2.5)
    assert enough.verdict is Verdict.NOT_CHECKED
    assert checks(Lighting("L", flux="2400 lm", **room))["mean"].verdict is Verdict.FAIL


def test_illuminances_need_their_program_and_their_order():
    with pytest.raises(InputError):
        Lighting("L", **LIT | {"source": None})
    with pytest.raises(RangeError):
        Lighting("L", **LIT | {"minimum": "201 lx"})


def test_other_programs_are_marked_and_credited():
    with Run() as run:
        program = Program({"nombre": "Luz", "version": "4", "objeto": "iluminancias", "campo": "interiores"})
        printed = "".join(Printer(run).blocks(Lighting("Nave", **LIT | {"source": program})))
        design_forces(M_y="5 kN·m", source="Barras")
        given("R", given("R", "3 kN"), source=Program("Losas", "2"))
        statement = program_markdown(run)
    assert printed.count("Calculado con Luz 4") == 2
    assert "Versión: 4. Objeto: iluminancias. Campo de aplicación: interiores. Se usa en: Nave." in statement
    assert "**Barras.** Versión: no consta." in statement
    assert "**Losas.** Versión: 2." in statement


def test_what_is_specified_or_studied_justifies_nothing():
    with Run() as run:
        check("Peso", given("a", 1) <= 2)
        Rainwater("Pluviales", **STORE)
        Study(
            "Tanteo",
            lambda downpipes: Rainwater("R", **STORE | {"downpipes": downpipes}),
            vary={"downpipes": [2, 3]},
        )
        wall = Specified("Muro", "Bloque", basis="catálogo", properties={"Espesor": "20 cm"})
        summary, statement = summary_markdown(Printer(run)), program_markdown(run)
    row = next(line for line in summary.splitlines() if line.startswith("|") and "Muro" in line)
    assert "NO CALCULADO" in row
    assert "CUMPLE" not in row
    assert not wall.verdict.acceptable
    assert [name in statement for name in ("Pluviales", "Tanteo", "Muro")] == [True, False, False]


def test_only_a_reason_exempts_from_the_energy_checks():
    wasteful = LIT | {"power": "500 W"}
    for no in (False, "no", " "):
        assert Lighting("L", **wasteful, exempt=no).verdict is Verdict.FAIL
    with pytest.raises(InputError, match="exempt"):
        Lighting("L", **wasteful, exempt=True)
    assert Lighting("L", **wasteful, exempt="No se renueva la instalación").verdict is Verdict.PASS
