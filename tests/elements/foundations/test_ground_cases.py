"""What a footing makes of its cases, its declarations and the member that feeds it."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc.analysis.forces import Case, Forces
from calc.codes.cte_se_c import inclination
from calc.core.clauses import Outcome
from calc.core.data import read_data
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteMaterials, gross_section
from calc.elements.concrete_columns import ConcreteColumn, round_section
from calc.elements.concrete_details import CrackWidth, Punching
from calc.elements.foundations import PadFooting, StrapBeam
from calc.elements.steel import SteelColumn
from calc.elements.structure import Frame, Point, Span, Uniform, design_forces
from calc.elements.structure.loads import Nodal

G = Action("G", "Peso", "permanente")
PERMANENT = {"name": "G", "N": "-100 kN"}


def service(*sets):
    return design_forces(list(sets), situation="característica")


def concrete():
    return ConcreteMaterials(concrete="HA-25/B/20/XC2", cover="50 mm")


def pad(forces, **changes):
    """It weighs 60 kN."""
    arguments = {"size": "2x2x0,6 m", "column": "40x40 cm", "bottom": "Ø16c/20", "leg": "20 cm"}
    arguments |= {"allowable": "200 kN/m2", "friction": "30°"}
    return PadFooting("Z", forces=forces, materials=concrete(), **(arguments | changes))


def found(element, key):
    return next(check for check in element.checks if check.key == key)


def sides(element, key):
    return [float(side.si) for side in found(element, key).condition.args]


def verdict(element, key):
    return found(element, key).verdict.value


def pushed(H, N=440, key="V_z", **changes):
    forces = service({"name": "G", "N": f"-{N} kN"}, {"name": "G + W", "N": f"-{N} kN", key: f"{H} kN"})
    return pad(forces, permanent="G", **changes)


def test_the_bearing_factors_give_table_4_3():
    """φ = 30°, no cohesion, γ = 18 kN/m³, B* = 2 m and D = 0, for B*/L* of 1 and 0,5."""
    phi, B = constant(30, "°"), constant(2, "m")
    N_gamma = inclination.weight_factor(inclination.surcharge_factor(phi), phi).si
    q_h = [9 * 2 * N_gamma * inclination.weight_shape(B, L).si for L in (B, 2 * B)]
    assert q_h == pytest.approx([190, 230], abs=1)


@pytest.mark.parametrize(("H", "expected"), [(49.9, "not_applicable"), (50, "pass")])
def test_a_load_under_a_tenth_counts_as_vertical(H, expected):
    assert verdict(pushed(H), "inclined") == expected


@pytest.mark.parametrize("key", ["V_z", "V_y"])
@pytest.mark.parametrize(("embedment", "D"), [(None, 0.6), ("0 m", 0), ("3 m", 3)])
def test_an_inclined_load_reduces_the_pressure_term_by_term(key, embedment, D):
    B, i_q, i_gamma = 1.7, 0.825**3, 0.75**3
    q, gamma = D * 18.401 * (1 + 1.5 * 0.57735 * B / 2), 0.5 * B * 15.070 * (1 - 0.3 * B / 2)
    i = min((q * i_q + gamma * i_gamma) / (q + gamma), (i_q * 18.401 - 1) / 17.401)
    footing = pushed(125, key=key, embedment=embedment)
    assert sides(footing, "inclined") == pytest.approx([500e3 / (2 * B), i * 200e3], rel=1e-4)
    assert verdict(footing, "mean_pressure") == "pass" and footing.verdict.value == "fail"


def test_a_push_along_the_length_reduces_less():
    footing = pushed(102, N=420, size="3x2x0,6 m")
    assert sides(footing, "inclined")[1] == pytest.approx(200e3 * (0.8 * 18.401 - 1) / 17.401, rel=1e-4)


def test_undrained_ground_under_an_inclined_load():
    footing = pushed(60, friction=None, undrained="20 kN/m2")
    i_c = 0.5 * (1 + math.sqrt(1 - 60 / (2 * 1.856 * 20)))
    assert sides(footing, "inclined_undrained")[1] == pytest.approx(200e3 * i_c)
    assert verdict(pushed(80, friction=None, undrained="20 kN/m2"), "inclined_undrained") == "not_checked"


def test_an_inclined_load_needs_the_soil_or_its_own_pressure():
    assert "allowable_inclined" in str(found(pushed(125, friction=None), "inclined").reason)
    assert pushed(125, allowable_inclined="148 kN/m2").verdict.value == "pass"
    assert pushed(125, allowable_inclined="146 kN/m2").verdict.value == "fail"


@pytest.mark.parametrize("situation", ["persistente", "estabilidad", "frecuente", "incendio"])
@pytest.mark.parametrize(
    "case",
    [{"N": "-80 kN", "M_z": "200 kN·m"}, {"N": "90 kN"}, {"N": "-80 kN", "V_z": "90 kN"}, {"N": "-1300 kN"}],
)
@pytest.mark.parametrize("permanent", ["G", None])
def test_no_case_tips_lifts_slides_or_sinks_a_footing_unseen(situation, case, permanent):
    forces = service(PERMANENT, {**case, "situation": situation})
    assert pad(forces, permanent=permanent).verdict.value == "fail"


def test_a_design_case_is_worked_back_to_its_characteristic_one():
    forces = service(PERMANENT, {"N": "-80 kN", "M_y": "90 kN·m", "situation": "persistente"})
    assert sides(pad(forces, permanent="G"), "overturning-x") == pytest.approx([1.8 * 60e3, 0.9 * 160e3])


@pytest.mark.parametrize(("gamma_G", "gamma_Q"), [(0.8, 1.5), (1.35, 1.5), (1.5, 1.6)])
def test_design_cases_that_follow_from_the_characteristic_ones_leave_the_ground_as_it_is(gamma_G, gamma_Q):
    cases = [PERMANENT, {"N": "-90 kN", "V_z": "38 kN"}]
    design = {"N": f"{10 * gamma_Q - 100 * gamma_G:.1f} kN", "V_z": f"{38 * gamma_Q:.1f} kN"}
    alone, both = (
        pad(service(*cases, *more), permanent="G") for more in ([], [{**design, "situation": "persistente"}])
    )
    assert len(both.service) == 2 and sides(both, "sliding") == sides(alone, "sliding")
    assert both.verdict.value == "pass"


@pytest.mark.parametrize(
    "denial", [None, False, np.False_, 0, "", "  ", "no", "No.", "False", "ez", "ninguno"]
)
def test_a_denial_is_no_restraint(denial):
    footing = pushed(110, N=200, sliding_restraint=denial)
    assert sides(footing, "sliding") == pytest.approx([110e3, 260e3 * math.tan(math.pi / 8) / 1.5])


def test_a_restraint_from_the_data_file(tmp_path):
    (path := tmp_path / "datos.yml").write_text(
        "a: no\nb:\nc: No desliza, la ata la solera\nd: sí\n", "utf-8"
    )
    data = read_data(path)
    verdicts = [pushed(110, N=200, sliding_restraint=data[key]).verdict.value for key in "abcd"]
    assert verdicts == ["fail", "fail", "pass", "pass"]


def test_a_compression_typed_without_its_sign_does_not_pass():
    forces = service({"name": "G", "N": "20 kN"})
    assert verdict(pad(forces, permanent="G"), "sign") == "not_checked"
    assert pad(forces, permanent="G", in_tension=True).verdict.value == "pass"


@pytest.mark.parametrize("signed", [False, True])
@pytest.mark.parametrize(("offset", "strap"), [(0.3, None), (0.3, "5 m"), (0, "5 m"), (0, None)])
def test_a_mirrored_footing_has_the_same_utilisations(signed, offset, strap):
    def utilisations(s):
        wind = {"N": "-250 kN", "V_z": f"{45 * s} kN", "M_y": f"{70 * s} kN·m", "M_z": "20 kN·m"}
        forces = service({"name": "G", "N": "-300 kN", "M_y": f"{-20 * s} kN·m"}, wind)
        footing = pad(forces, permanent="G", signed=signed, offset_x=f"{offset * s} m", strap_x=strap)
        return {check.key: check.utilisation or 0 for check in footing.checks}

    assert utilisations(1) == pytest.approx(utilisations(-1))


def post(section, bar=("A", "B")):
    loads = [Nodal(G, ["B"], down="300 kN", right="5 kN")]
    nodes = {"A": (0, 0), "B": (0, "3 m")}
    return Frame(
        "F",
        nodes=nodes,
        bars={"P": bar},
        supports={"A": "empotrado"},
        section=section,
        loads=loads,
        combinations=Combinations([G]),
    )


def rectangle():
    return gross_section(concrete(), width="30 cm", depth="40 cm")


@pytest.mark.parametrize(
    ("section", "expected"),
    [
        (lambda: "IPE 300", [0.3, 0.15]),
        (rectangle, [0.4, 0.3]),
        (lambda: round_section(concrete(), diameter="40 cm"), [0.4 / math.sqrt(2)] * 2),
    ],
)
def test_the_column_is_that_of_the_frame(section, expected):
    footing = pad(post(section()).reaction("A"), column=None)
    assert [side.si for side in footing.column] == pytest.approx(expected)


def test_a_concrete_column_is_not_typed_larger_unless_it_is_a_pedestal():
    forces = post(rectangle()).reaction("A")
    for column, expected in (("40x30 cm", "pass"), ("30x30 cm", "pass"), ("30x40 cm", "not_checked")):
        assert pad(forces, column=column).verdict.value == expected
    footing = pad(forces, column="60x60 cm", pedestal="1 m")
    assert footing.verdict.value == "pass" and footing.weight.si == pytest.approx(69e3)
    assert footing.service.column("Mx") == pytest.approx(5e3 * 4.6, rel=0.01)


def steel_column():
    loads = [Point(G, "400 kN", at="3 m")]
    known = {"loads": loads, "combinations": Combinations([G]), "own_weight": False}
    return SteelColumn("P", profile="HEB 200", steel="S275", height="3 m", ends="ménsula", **known)


def test_a_wide_plate_does_not_carry_the_bending_section_out_with_it():
    column = steel_column()
    footing = pad(column.reaction(), column="80x80 cm")
    note = found(footing, "bending-layer_bottom-x").note.params["second"]
    assert note.params["M"].si == pytest.approx(1.6 * 200e3 * 0.75**2 / 2)
    assert footing.verdict.value == "pass" and column.covered["foundation"] == [footing]


def test_a_column_under_another_is_not_taken_for_the_upper_one():
    bars = {"materials": concrete(), "bars": "4Ø16", "links": "cØ8c/15", "height": "3 m", "ends": "ménsula"}
    loaded = {"loads": [Point(G, "300 kN", at="3 m")], "combinations": Combinations([G])}
    upper = ConcreteColumn("P2", width="30 cm", depth="30 cm", **bars, **loaded)
    lower = ConcreteColumn("P1", width="40 cm", depth="40 cm", forces=upper.reaction(), **bars)
    assert pad(lower.reaction(), column="40x40 cm").verdict.value == "pass"
    assert pad(upper.reaction(), column="40x40 cm").verdict.value == "not_checked"


def test_a_built_in_beam_brings_its_moment_and_no_column():
    loads = [Uniform(G, "12 kN/m")]
    known = {"loads": loads, "combinations": Combinations([G]), "own_weight": False}
    beam = Span("V", length="4 m", supports="biempotrada", section="IPE 200", **known)
    assert pad(beam.reaction("B")).service.column("Mx") == pytest.approx(16e3)
    with pytest.raises(InputError, match="column"):
        pad(beam.reaction("B"), column=None)


@pytest.mark.parametrize("bar", [("A", "B"), ("B", "A")])
def test_a_whole_bar_gives_its_foot(bar):
    frame = post("HEB 200", bar)
    whole, foot = (pad(forces, column=None) for forces in (frame.forces("P"), frame.reaction("A")))
    assert [c.utilisation for c in whole.checks] == [c.utilisation for c in foot.checks]


def test_a_whole_column_gives_its_foot():
    assert pad(steel_column().forces, column=None).service.column("P") == pytest.approx(400e3)


@pytest.mark.parametrize("x", [[0.0, 3.0], [3.0, 0.0]])
def test_the_foot_of_a_listed_bar_is_its_more_compressed_end(x):
    columns = {"x": np.array(x), "N": np.array([-310e3, -300e3]), "M_y": np.array([20e3, 90e3])}
    forces = Forces([Case("G", situation="characteristic")], np.array([0, 0]), columns)
    assert pad(forces, permanent="G").service.column("Mx") == pytest.approx([20e3])
    with pytest.raises(InputError, match="pie"):
        pad(replace(forces, columns={**columns, "N": np.full(2, -300e3)}))


@pytest.mark.parametrize(("N", "expected"), [(1249, "pass"), (1251, "fail")])
def test_a_small_column_crushes_the_concrete_under_it(N, expected):
    """Three times f_cd on 20 × 20 cm is 2000 kN."""
    assert verdict(pad(service({"N": f"-{N} kN"}), column="20x20 cm"), "local") == expected


def test_a_strap_answers_for_its_footing_and_weighs_its_accidental_cases():
    forces = service({"name": "G", "N": "-400 kN"}, {"N": "-900 kN", "situation": "extraordinaria"})
    footing = pad(forces, permanent="G", offset_x="0,5 m", strap_x="5 m")
    strap = next(clause for clause in footing.clauses if clause.topic == "foundation")
    assert strap.outcome(footing) is Outcome.NOT_CHECKED
    bars = {"top": "5Ø20", "bottom": "3Ø16", "links": "Ø10c/15", "anchorage": "1 m"}
    beam = StrapBeam("V", footing=footing, section="40x70 cm", counterweight="100 kN", **bars)
    assert strap.outcome(footing) is Outcome.ELSEWHERE
    assert sides(beam, "accidental-counterweight") == pytest.approx([1.2 * 100e3, 0.9 * 100e3])


def test_every_check_of_a_footing_settles_a_clause():
    footing = pushed(60, top="Ø12c/20", starters="4Ø12")
    settled = {check.key for clause in footing.clauses for check in clause.settled_by(footing.checks)}
    assert {check.key for check in footing.checks} == settled


def slab(load, **changes):
    return Punching("L", materials=concrete(), load=load, depth="24 cm", bars="Ø16c/15", **changes)


def test_punching_takes_the_worst_case_and_not_the_largest_load():
    forces = design_forces([{"N": "-400 kN"}, {"N": "-350 kN", "M_y": "-90 kN·m"}])
    typed = slab("350 kN", c_1="40 cm", moment_1="90 kN·m")
    assert slab(forces, c_1="40 cm").stress.si == pytest.approx(typed.stress.si)
    assert verdict(slab(forces, c_1="40 cm", position="borde"), "outward") == "not_checked"
    with pytest.raises(InputError, match="signo"):
        slab(design_forces(N="400 kN"), c_1="40 cm")


def test_punching_takes_its_area_from_the_column():
    forces = post(rectangle()).reaction("A")
    assert slab(forces).u_0.si == pytest.approx(1.4)
    assert verdict(slab(forces, c_1="50 cm"), "column") == "not_checked"


def test_a_typed_crack_limit_does_not_loosen_that_of_the_exposure():
    sizes = {"width": "30 cm", "height": "50 cm", "depth": "44 cm", "bars": "3Ø16", "moment": "85 kN·m"}
    beam = CrackWidth("F", materials=concrete(), limit="1 mm", **sizes)
    assert verdict(beam, "cracks") == "pass" and sides(beam, "cracks_exposure")[1] == pytest.approx(3e-4)
    assert beam.verdict.value == "fail"
