"""Makers' products, against the figures and the mistakes of a worked memoria."""

import re
from pathlib import Path

import pytest

from calc import CalcError, InputError, Run, Verdict
from calc.codes.cte_se_m.materials import Timber
from calc.codes.cte_se_m.sections import TimberSection
from calc.elements.combinations import Action, Combinations
from calc.elements.products import Anchor, Cable, Catalogue, Connector, Panel
from calc.elements.structure import Point, Span, Uniform, design_forces
from calc.present.closing import summary_rows

HANGER = "valores: característicos\ndescendente: 30.7 kN\nlateral: 13.7 kN\nancho_máximo: 200 mm"
SHEET = "valores: admisibles\npeso: 5.85 kg/m2\npresión:\n  1 m: 678 kg/m2\n  1.25 m: 434 kg/m2"
ROD = """valores: característicos
clase: 5.8
borde: 100 mm
separación: 200 mm
espesor: 120 mm
tracción: {acero: 29 kN, gamma_acero: 1.5, adherencia: 64.3 kN, gamma_adherencia: 1.8, hormigón: 90 kN,
  gamma_hormigón: 1.8}
cortante: {acero: 115 kN, gamma_acero: 1.25, hormigón: 300 kN, gamma_hormigón: 1.5}"""


@pytest.fixture
def product(tmp_path):
    def read(kind, text):
        lines = [f"tipo: {kind}", "fabricante: F", "documento: D", *text.splitlines()]
        (tmp_path / "p.yml").write_text("P:\n" + "".join(f"  {line}\n" for line in lines), "utf-8")
        return Catalogue(tmp_path / "p.yml")["P"]

    return read


@pytest.fixture
def connector(product):
    def make(text, forces, duration="corta", **more):
        forces = design_forces(forces, duration=duration) if isinstance(forces, dict) else forces
        timber = Timber("GL24h", service_class=2)
        return Connector("C", product=product("conector", text), timber=timber, forces=forces, **more)

    return make


@pytest.fixture
def anchor(product):
    def make(forces, text=ROD, **changes):
        usual = {
            "grade": "4.8",
            "edge": "100 mm",
            "spacing": "200 mm",
            "thickness": "300 mm",
            "cracked": False,
        }
        return Anchor("A", product=product("anclaje", text), forces=design_forces(forces), **usual | changes)

    return make


@pytest.fixture
def panel(product):
    def make(text=SHEET, wind=("1580.8 N/m2", "-1664 N/m2"), snow="0.6 kN/m2", point=False, **changes):
        G, S = Action("G", "G", "permanente"), Action("S", "S", "nieve", altitude="10 m")
        winds = [Action(f"W_{i}", "W", "viento") for i in (1, 2)]
        loads = [Uniform(action, q, direction="normal") for action, q in zip(winds, wind, strict=True)]
        loads += [Uniform(S, snow, direction="proyectada"), *([Point(S, "1 kN", "0.4 m")] if point else [])]
        usual = {"span": "0.9 m", "slope": "27.86°", "combinations": Combinations([G, S, *winds])}
        return Panel("P", product=product("panel", text), loads=loads, **usual | changes)

    return make


def ratios(element):
    return {made.key: made.utilisation for made in element.checks}


def unchecked(element):
    return [made.key for made in element.checks if made.verdict is Verdict.NOT_CHECKED]


def test_a_hanger_gets_its_factors_and_its_interaction(connector):
    made = connector(HANGER, {"N": "-9.85 kN", "V_y": "1.36 kN"}, member="200x280")
    assert made.verdict is Verdict.PASS
    assert ratios(made)["down"] == pytest.approx(9.85 / 21.25, rel=1e-3)
    assert ratios(made)["interaction"] == pytest.approx(9.85 / 21.25 + 1.36 / 9.48, rel=1e-3)
    both = {"N": "-15 kN", "V_y": "6 kN"}
    assert connector(HANGER, both, member="200x280").verdict is Verdict.FAIL
    assert connector(HANGER + "\ninteracción: cuadrática", both, member="200x280").verdict is Verdict.PASS
    assert connector(HANGER, {"N": "-15 kN"}, "permanente", member="200x280").verdict is Verdict.FAIL


@pytest.mark.parametrize(("force", "key"), [("N", "up"), ("V_z", "longitudinal"), ("M_y", "moment")])
def test_a_direction_that_is_not_rated_is_not_checked(connector, force, key):
    made = connector(HANGER, {force: "2.25 kN·m" if force == "M_y" else "2.25 kN"}, member="200x280")
    assert (made.verdict, unchecked(made)) == (Verdict.NOT_CHECKED, [key])


def test_allowable_loads_in_pounds(connector):
    text = "valores: admisibles\nascendente: 295 lbf\nlateral: 375 lbf"
    overloaded = connector(text, {"N": "6.2 kN", "V_y": "23.1 kN"})
    assert overloaded.verdict is Verdict.FAIL
    found = ratios(overloaded)
    assert (found["up"], found["lateral"]) == pytest.approx((4.7, 13.85), rel=0.01)
    assert connector(text, {"N": "1.79 kN"}).utilisation == pytest.approx(1.36, abs=0.005)
    assert connector(text, {"N": "1.79 kN"}, allowable_factor=1.5).utilisation == pytest.approx(
        0.91, abs=0.005
    )


def test_a_plate_and_its_screws(connector):
    plate = connector("valores: característicos\ntracción: {acero: 44.6 kN}", {"N": "23.99 kN"})
    assert plate.utilisation == pytest.approx(0.67, abs=0.005)
    screws = [
        connector("valores: característicos\ntracción: 2.05 kN", {"N": "23.99 kN"}, count=n) for n in (16, 17)
    ]
    assert [made.verdict for made in screws] == [Verdict.FAIL, Verdict.PASS]


def test_a_design_value_for_short_loads_falls_under_lasting_ones(connector):
    text = "valores: de cálculo\nk_mod: 0.9\ntracción: 9 kN"
    assert connector(text, {"N": "6 kN"}, "permanente").utilisation == pytest.approx(1)
    assert connector(text, {"N": "9 kN"}, "instantánea").utilisation == pytest.approx(1)


@pytest.mark.parametrize(
    ("limit", "fits", "does_not"),
    [
        ("ancho_máximo: 40 mm", {"member": "40x160"}, {"member": "100x160"}),
        ("canto_mínimo: 279 mm", {"member": "100x280"}, {"member": "100x160"}),
        ("taladro: 11.5 mm", {"rod": "M10"}, {"rod": "M16"}),
    ],
)
def test_parts_must_fit(connector, limit, fits, does_not):
    text = f"valores: admisibles\nascendente: 5 kN\n{limit}"
    verdicts = [connector(text, {"N": "1 kN"}, **more).verdict for more in (fits, does_not, {})]
    assert verdicts == [Verdict.PASS, Verdict.FAIL, Verdict.NOT_CHECKED]


def test_a_hanger_takes_a_reaction_and_not_a_shear(connector):
    G = Action("G", "G", "permanente")
    beam = Span(
        "V",
        length="4 m",
        own_weight=False,
        section="IPE 200",
        loads=[Uniform(G, "2 kN/m")],
        combinations=Combinations([G]),
    )
    made = connector(HANGER, beam.reaction("A"), member="200x280")
    assert ratios(made)["down"] == pytest.approx(1.35 * 4 / (30.7 * 0.6 / 1.3), rel=1e-3)
    with pytest.raises(InputError, match="reaction"):
        connector(HANGER, beam.forces(), member="200x280")


def test_anchors_of_a_weaker_rod(anchor):
    assert ratios(anchor({"N": "19.98 kN"}))["tension"] == pytest.approx(1.29, abs=0.005)
    assert ratios(anchor({"N": "19.98 kN"}, count=2))["tension"] == pytest.approx(0.65, abs=0.005)
    assert anchor({"V_z": "1 kN"}).resistance("shear").si == pytest.approx(73.6e3)
    assert anchor({"V_z": "1 kN"}, grade="8.8").resistance("shear").si == pytest.approx(92e3)
    assert [anchor({"V_z": "266.7 kN"}, count=n).verdict for n in (3, 4)] == [Verdict.FAIL, Verdict.PASS]
    bonded = anchor({"N": "9.74 kN"}, ROD.replace("29 kN", "79 kN"))
    assert ratios(bonded)["tension"] == pytest.approx(0.27, abs=0.005)


@pytest.mark.parametrize(
    "changes",
    [
        {"cracked": True},
        {"edge": "99 mm"},
        {"edge": None},
        {"count": 2, "spacing": "199 mm"},
        {"text": ROD.replace(" hormigón: 90 kN,", "")},
    ],
)
def test_an_anchor_outside_its_table_is_not_checked(anchor, changes):
    assert anchor({"N": "1 kN"}, **changes).verdict is Verdict.NOT_CHECKED


def test_a_cable_takes_its_breaking_load_from_the_catalogue(product):
    made = Cable(
        "X", product=product("cable", "rotura: 60 kN\neficacia: 0.9"), bay=["4 m", "3 m"], force="16 kN"
    )
    assert made.utilisation == pytest.approx(20 / 36)


def test_a_roof_sheet_is_not_extrapolated_nor_rated_for_uplift(panel):
    made = panel()
    assert (made.pressure.si, made.suction.si) == pytest.approx((2791.4, -2455.4), rel=3e-4)
    assert ratios(made)["pressure"] == pytest.approx(2791.4 / 6651, rel=1e-3)
    assert unchecked(made) == ["suction"]
    assert unchecked(panel(span="1.25 m")) == ["suction"]
    assert unchecked(panel(span="1.26 m", point=True)) == ["pressure", "suction", "point"]


def test_a_span_in_plan_is_longer_on_the_slope(panel):
    for text, capacity in ((SHEET, 434 * 9.81), (SHEET + "\ninterpolar: sí", 5742)):
        made = panel(text, slope="34.74°", in_plan=True)
        assert made.pressure.si / ratios(made)["pressure"] == pytest.approx(capacity, rel=2e-3)


def test_a_wall_panel_and_a_sandwich_roof(panel):
    text = (
        "valores: admisibles\npeso: 11.15 kg/m2\npresión: {1.5 m: 315 daN/m2}\nsucción: {1.5 m: 200 daN/m2}"
    )
    wall = panel(text, ("1080.3 N/m2", "-864.24 N/m2"), slope="90°", span="1.5 m")
    assert (wall.pressure.si, wall.suction.si) == pytest.approx((1620.5, -1296.4), rel=3e-4)
    assert wall.verdict is Verdict.PASS
    roof = panel(text, ("497.6 N/m2", "-1492.8 N/m2"), "0.3 kN/m2", slope="15°")
    assert (roof.pressure.si, roof.suction.si) == pytest.approx((1098.8, -2154.1), rel=5e-4)
    assert roof.verdict is Verdict.FAIL


@pytest.mark.parametrize(
    ("kind", "text", "line"),
    [
        ("conector", "valores: admisibles\nasendente: 3 kN", 6),
        ("conector", "valores: admisibles\nlateral: 3 m", 6),
        ("conector", "valores: admisibles\nlateral: -3 kN", 6),
        ("conector", "valores: admisibles\nlateral: 1.600 kN", 6),
        ("conector", "valores: admisibles\nlateral: 1 kN\ncortante: 2 kN", 6),
        ("conector", "valores: admisibles\nrotura: 3 kN", 6),
        ("conector", "lateral: 3 kN", 1),
        ("anclaje", "valores: característicos\nclase: 5.8\ntracción: {acero: 3 kN}", 7),
        ("panel", SHEET + "\n  1.5 m: 3010 kg/m2", 10),
        ("panel", SHEET + "\n  100 cm: 678 kg/m2", 10),
    ],
)
def test_a_slip_in_the_catalogue_names_its_line(product, kind, text, line):
    with pytest.raises(CalcError) as caught:
        product(kind, text)
    assert (caught.value.place.file, caught.value.place.line) == ("p.yml", line)


def test_the_guide_runs(tmp_path, monkeypatch):
    page = (Path(__file__).parents[3] / "site/guia/productos.md").read_text("utf-8")
    catalogue, code = re.findall(r"(?ms)^```\w.*?\n(.*?)^```", page)
    (tmp_path / "productos.yml").write_text(catalogue, "utf-8")
    monkeypatch.chdir(tmp_path)
    assert eval(code[code.index("Connector(") :], _run(code)).verdict is Verdict.PASS


def _run(code):
    exec(code[: code.index("Connector(")], names := {})
    return names


def test_strength_and_not_fit_stands_in_the_summary(connector, anchor):
    with Run() as run:
        connector(HANGER, {"N": "-9.85 kN"}, member="200x280")
        anchor({"N": "1 kN"})
    assert [row.key for row in summary_rows(run)] == ["down", "tension"]
    with Run() as run:
        connector(HANGER, {"N": "-9.85 kN"}, member="220x280")
    assert [row.key for row in summary_rows(run)] == ["max_width"]


def test_a_catalogue_has_its_own_decimal_mark(tmp_path):
    def rating(header):
        body = "P: {tipo: conector, fabricante: F, documento: D, valores: admisibles, tracción: 1.600 kN}"
        (tmp_path / "p.yml").write_text(header + body, "utf-8")
        product = Catalogue(tmp_path / "p.yml")["P"]
        return (
            Connector(f"C {header}", product=product, forces=design_forces(N="1 kN")).resistance("tension").si
        )

    with Run(decimal=",") as run:
        assert [rating('decimal: "."\n'), rating("")] == pytest.approx([1600, 1600e3])
        assert run.decimal == ","
    assert rating('decimal: ","\n') == pytest.approx(1600e3)
    for header in ("", "decimal: coma\n"):
        with pytest.raises(InputError):
            rating(header)


@pytest.mark.parametrize(
    ("force", "pounds", "ratio"), [(2.12, 860, 0.55), (1.35, 555, 0.55), (0.83, 990, 0.19), (1.79, 250, 1.61)]
)
def test_the_other_hangers_of_the_storehouse(connector, force, pounds, ratio):
    made = connector(f"valores: admisibles\nascendente: {pounds} lbf", {"N": f"{force} kN"})
    assert made.utilisation == pytest.approx(ratio, abs=0.005)
    assert made.verdict is (Verdict.PASS if ratio < 1 else Verdict.FAIL)


@pytest.mark.parametrize(("listed", "design"), [(18.9, 13.1), (21.2, 14.7)])
def test_the_ridge_and_eaves_hangers(connector, listed, design):
    made = connector(f"valores: característicos\ndescendente: {listed} kN", {"N": "-1 kN"})
    assert made.resistance("down", "short").si == pytest.approx(design * 1e3, abs=50)


def joist_reaction(kN):
    """Of a 100×200 C24 joist, by design."""
    load = Action("G", "G", "permanente")
    section = TimberSection("100x200", Timber("C24", service_class=2))
    loads = [Point(load, f"{2 * kN / 1.35} kN", "1 m")]
    joist = Span(
        "V", length="2 m", section=section, loads=loads, combinations=Combinations([load]), own_weight=False
    )
    return joist.reaction("A")


def test_a_hanger_takes_its_joist_and_refuses_another(product):
    hanger = {"product": product("conector", HANGER), "forces": joist_reaction(10)}
    assert ratios(Connector("C", **hanger))["down"] == pytest.approx(10 / (0.6 * 30.7 / 1.3))
    for wrong in ({"member": "80x200"}, {"timber": Timber("C30", service_class=2)}):
        with pytest.raises(InputError, match=r"100×200|C24"):
            Connector(f"C{wrong}", **hanger, **wrong)
    assert Connector("D", **hanger, member="80x200", receiving=True).verdict is Verdict.PASS


@pytest.mark.parametrize(
    ("kN", "bearing", "verdict"),
    [
        (91, None, "PASS"),
        (93, None, "NOT_CHECKED"),
        (93, True, "PASS"),
        (93, False, "FAIL"),
        (91, False, "PASS"),
    ],
)
def test_a_beam_may_hang_from_its_anchors(product, kN, bearing, verdict):
    usual = {"grade": "5.8", "edge": "100 mm", "thickness": "300 mm", "cracked": False}
    made = Anchor("A", product=product("anclaje", ROD), forces=joist_reaction(kN), bearing=bearing, **usual)
    assert made.verdict is Verdict[verdict]  # 115 / 1.25 = 92 kN in shear
