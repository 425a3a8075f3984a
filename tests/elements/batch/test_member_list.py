"""A listing against the single elements, which are built here from the same numbers and not from the file."""

import csv
import io

import numpy as np
import pytest
from openpyxl import load_workbook

from calc.analysis.forces import Case, Forces
from calc.core.checks import Verdict
from calc.core.errors import CalcError
from calc.core.run import Run
from calc.elements.batch import MemberList
from calc.elements.batch.steel import steel_outcomes
from calc.elements.concrete import ConcreteMaterials, ConcreteSection
from calc.elements.concrete_columns import ConcreteColumn
from calc.elements.steel import SteelMember
from calc.elements.timber import Timber, TimberMember
from calc.review.results import results_of

NAMES = ("N", "V_y", "V_z", "T", "M_y", "M_z")
HEAD = "Barra;Grupo;Sección;Material;Longitud (m);N (kN);My (kN·m)"
SIZES = {
    "IPE 400": (900, 500, 500, 1, 150, 15),
    "HEA 280": (900, 600, 350, 1, 120, 50),
    "IPE 200": (150, 150, 150, 1, 25, 4),
    "SHS 100x4": (150, 90, 90, 1, 7, 7),
    "UPN 200": (100, 100, 150, 1, 20, 3),
    "L 80x8": (60, 5, 5, 1, 1, 1),
}


def sheet(tmp_path, *lines):
    (path := tmp_path / "barras.csv").write_text("\n".join(lines), encoding="utf-8")
    return path


def random_rows(rng, sizes, count=6):
    """In kN and kN·m, with whole components missing, one sign only, and zeros and dust here and there."""
    rows = rng.uniform(-1, 1, (count, 6)) * sizes * rng.choice([0.15, 0.5, 1.1])
    rows *= rng.random(6) < (0.8, 0.3, 0.8, 0.07, 0.8, 0.4)
    rows *= rng.choice([1, 0, 1e-6], rows.shape, p=[0.7, 0.25, 0.05])
    for column in (0, 4):
        if sign := rng.choice([-1, 0, 0, 1]):
            rows[:, column] = sign * abs(rows[:, column])
    for shear, moment in ((1, 5), (2, 4)):  # each row stands for a member's greatest forces
        rows[:, shear] = np.clip(rows[:, shear], -abs(rows[:, moment]), abs(rows[:, moment]))
    return rows.round(4)


def forces_of(rows, durations=("permanent",) * 3):
    cases = [Case(f"C{n}", duration=durations[n // 2]) for n in range(len(rows))]
    return Forces(cases, np.arange(len(rows)), dict(zip(NAMES, 1000 * rows.T, strict=True)))


def lines_of(start, rows, durations=("permanent",) * 3):
    return [
        ";".join([start, f"C{n}", durations[n // 2], *(f"{x:.4f}" for x in row)])
        for n, row in enumerate(rows)
    ]


FORCES = "Combinación;Duración;N (kN);Vy (kN);Vz (kN);T (kN·m);My (kN·m);Mz (kN·m)"


def assert_same(result, single):
    assert result.verdict is single.verdict, single
    assert (result.utilisation or -1) == pytest.approx(single.utilisation or -1, rel=1e-9), single


@pytest.mark.parametrize("profile", SIZES)
def test_steel_members_equal_the_single_element(tmp_path, profile):
    rng, singles = np.random.default_rng(list(SIZES).index(profile)), {}
    lines = [f"Barra;Sección;Longitud (m);Lky (m);Lkz (m);Lc (m);{FORCES}"]
    for number in range(30):
        rows, length = random_rows(rng, SIZES[profile]), round(rng.uniform(1.5, 6), 2)
        L_y, L_z, L_c = (round(length * rng.choice(k), 2) for k in ([1, 2.5], [0.2, 1], [0, 0.4, 1]))
        lines += lines_of(f"B{number};{profile};{length};{L_y};{L_z};{L_c}", rows)
        held = f"{L_c} m" if L_c else "continuo"
        singles[f"B{number}"] = SteelMember(
            f"B{number}",
            **{"profile": profile, "steel": "S355", "forces": forces_of(rows), "length": f"{length} m"},
            **{"buckling_y": f"{L_y} m", "buckling_z": f"{L_z} m"},
            **{"top_restraint": held, "bottom_restraint": held},
        )
    listing = MemberList("L", sheet(tmp_path, *lines), material="S355", in_full=0, compression="negativa")
    assert len({single.verdict for single in singles.values()}) > 1
    for name, single in singles.items():
        assert_same(listing.results[name].check, single)
    gathered = steel_outcomes([result.member.arguments for result in listing.results.values()])
    assert sum(outcome is not None for outcome in gathered) >= 20


@pytest.mark.parametrize(
    "design",
    [{"ends": "ménsula"}, {"top_restraint": "continuo", "role": "arriostramiento"}, {"net_area": "20 cm2"}],
)
def test_members_gathered_on_arrays_follow_their_options(design):
    rng = np.random.default_rng(7)
    common = {"profile": "IPE 200", "steel": "S275", **design}
    members = []
    for _ in range(12):
        rows = rng.uniform(-1, 1, (6, 6)) * (60, 0, 150, 0, 12, 2) * (rng.random((6, 6)) < 0.5)
        members.append(common | {"forces": forces_of(rows), "length": f"{rng.uniform(1, 4):.2f} m"})
    for arguments, outcome in zip(members, steel_outcomes(members), strict=True):
        assert_same(outcome, SteelMember("B", **arguments))


def test_timber_and_concrete_equal_the_single_elements(tmp_path):
    rng, concrete = np.random.default_rng(3), ConcreteMaterials(concrete="HA-30/B/20/XC2")
    lines = [f"Barra;Sección;Material;Longitud (m);Armadura;Inferior;Superior;Cercos;{FORCES}"]
    singles, options, durations = [], {}, ("permanent", "medium", "short")
    for n in range(3):
        rows = random_rows(rng, (60, 5, 20, 0, 15, 2))
        lines += lines_of(f"M{n};140x240;GL24h;4;;;;", rows, durations)
        timber, forces = Timber("GL24h", service_class=2), forces_of(rows, durations)
        singles.append(TimberMember(f"M{n}", section="140x240", timber=timber, length="4 m", forces=forces))
        common = {"materials": concrete, "width": "30 cm", "depth": "40 cm", "links": "cØ8c/15"}
        rows = random_rows(rng, (0, 0, 150, 0, 200, 0))
        lines += lines_of(f"V{n};300x400;HA-30;;;4Ø16;3Ø16;cØ8c/15", rows)
        singles.append(ConcreteSection(f"V{n}", bottom="4Ø16", top="3Ø16", forces=forces_of(rows), **common))
        rows = random_rows(rng, (1500, 20, 40, 0, 90, 30))
        lines += lines_of(f"P{n};30x40;HA-30;3;4Ø20;;;cØ8c/15", rows)
        common |= options.setdefault(f"P{n}", {"ends": "biarticulado"})
        singles.append(ConcreteColumn(f"P{n}", bars="4Ø20", height="3 m", forces=forces_of(rows), **common))
    listing = MemberList(
        "L",
        sheet(tmp_path, *lines),
        materials=concrete,
        service_class=2,
        options=options,
        compression="negativa",
    )
    for single in singles:
        assert_same(listing.results[single.name].check, single)
    assert not any("Cercos" in str(getattr(item, "text", "")) for item in listing.items)


def ties(tmp_path, *forces, **arguments):
    """An IPE 200 of S275 resists 2850 mm² · 275 MPa / 1,05 = 746 kN."""
    lines = [f"T{n};G;IPE 200;S275;1;{N};0" for n, N in enumerate(forces)]
    return MemberList("Lista", sheet(tmp_path, HEAD, *lines), compression="negativa", **arguments)


def test_each_member_has_one_check_and_the_failing_ones_are_worked_out(tmp_path):
    with Run() as run:
        listing = ties(tmp_path, 740, 750, 900, 0)
        own = [check for check in results_of(run)["checks"] if check["element"] == "Lista"]
    assert [check["verdict"] for check in own] == ["pass", "fail", "fail", "not_checked"]
    assert own[2]["utilisation"] == pytest.approx(900 / 746, rel=2e-3)
    assert list(listing.worked) == ["T2", "T1", "T3"]
    assert listing.verdict is Verdict.FAIL


def test_the_cap_keeps_the_worst_and_is_stated(tmp_path):
    listing = ties(tmp_path, 800, 990, 850, 900, in_full=1)
    assert list(listing.worked) == ["T1", "T3"]
    assert any("el resto (2)" in str(getattr(item, "text", "")) for item in listing.items)


def test_a_lateral_length_beyond_the_member_counts(tmp_path):
    path = sheet(tmp_path, f"{HEAD};Lc (m)", "V;G;IPE 200;S275;2;-5;30;6")
    single = SteelMember(
        "V",
        **{"profile": "IPE 200", "steel": "S275", "forces": {"N": "-5 kN", "M_y": "30 kN·m"}},
        **{"length": "6 m", "buckling_y": "2 m", "buckling_z": "2 m"},
    )
    assert single.verdict is Verdict.FAIL
    assert_same(MemberList("L", path).results["V"].check, single)


def test_the_exports_hold_every_member_and_no_formula(tmp_path):
    path = sheet(tmp_path, HEAD, "=SUM(A1);G;IPE 200;S275;1;-100;0", "B;G;IPE 200;S275;1;900;0")
    with Run() as run:
        MemberList("Lista", path, compression="negativa")
        files = {name: content() for name, content in run.attachments.items()}
    rows = list(csv.reader(io.StringIO(files["lista-resultados.csv"].decode("utf-8-sig")), delimiter=";"))
    assert [(row[0], row[11]) for row in rows[1:]] == [("'=SUM(A1)", "CUMPLE"), ("B", "NO CUMPLE")]
    tab = load_workbook(io.BytesIO(files["lista-resultados.xlsx"]))["Barras"]
    assert tab["A2"].data_type == "s"
    assert tab["K3"].value == pytest.approx(900 / 746, rel=2e-3)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B;G;IPE 205;S275;3", "IPE 205"),
        ("B;G;IPE 200;;3", "Falta el material"),
        ("B;G;;S275;3", "Falta la sección"),
        ("B;G;IPE 200;S275;", "Falta la longitud"),
        ("B;G;IPE 200;Aluminio;3", "No se reconoce"),
        ("B;G;100x200;C24;3", "clase de servicio"),
        ("B;G;30x30;HA-30;3", "no está entre"),
        ("B;G;30x30;HA-25;3", "necesita su armado"),
    ],
)
def test_a_member_that_cannot_be_checked_is_refused_at_its_line(tmp_path, row, cause):
    path = sheet(tmp_path, HEAD, "A;G;IPE 200;S275;3;-10;1", f"{row};-10;1")
    with pytest.raises(CalcError, match=cause) as caught:
        MemberList("L", path, materials=ConcreteMaterials())
    assert caught.value.place.line == 3


def test_an_argument_cannot_contradict_the_table(tmp_path):
    with pytest.raises(CalcError, match="no se da en un listado"):
        ties(tmp_path, 800, steel="S355")


def test_the_results_never_take_the_name_of_the_file_read(tmp_path):
    with pytest.raises(CalcError, match="sustituir"):
        ties(tmp_path, 100, export="Barras")


def test_a_concrete_group_is_governed_by_its_forces_and_not_by_its_cover(tmp_path):
    path = sheet(tmp_path, "Barra;My (kN·m)", "V1;20", "V2;60", "V3;40")
    bars = {"bottom": "4Ø16", "top": "2Ø12", "links": "cØ8c/15"}
    listing = MemberList("L", path, material=ConcreteMaterials(), section="30x50", **bars)
    assert list(listing.worked) == ["V2"]
    assert "En resistencia: Flexión positiva" in str(listing.results["V2"].check.note)
    assert listing.results["V2"].inputs.lines == "3"


def test_options_for_no_group_are_refused(tmp_path):
    with pytest.raises(CalcError, match="ningún grupo"):
        ties(tmp_path, 100, options={"Vigas": {"role": "principal"}})


def test_options_cannot_mistake_a_member_for_a_group(tmp_path):
    path = sheet(tmp_path, HEAD, "1;2;IPE 200;S275;3;-10;1", "2;1;IPE 200;S275;3;-10;1")
    with pytest.raises(CalcError, match="a la vez un grupo"):
        MemberList("L", path, options={"1": {"top_restraint": "continuo"}})


@pytest.mark.parametrize("typed", ["30x50", "300x500", "0,30x0,50"])
def test_a_concrete_section_with_no_unit(tmp_path, typed):
    path = tmp_path / "v.csv"
    path.write_text(f"Viga;Dimensiones;My (kN·m)\nV1;{typed};80\n", encoding="utf-8")
    bars = {"bottom": "3Ø16", "top": "2Ø12", "links": "Ø8c/20"}
    shape = MemberList("L", path, material=ConcreteMaterials(), export=False, **bars).worked["V1"].shape
    assert (shape.b.si, shape.h.si) == pytest.approx((0.3, 0.5))


def test_a_group_is_one_whatever_its_letter_case(tmp_path):
    rows = [
        f"P{n};{group};HEB 140;S275;3;-300;0" for n, group in enumerate(["PILARES", "Pilares", "Pilares"])
    ]
    with Run():
        listed = MemberList("L", sheet(tmp_path, HEAD, *rows), options={"pilares": {"buckling_z": "9 m"}})
    assert list(listed.groups) == ["Pilares"]
    assert [result.outcome.verdict for result in listed.groups["Pilares"]] == [Verdict.FAIL] * 3
