"""Columns against hand calculations by Anejo 19, and figures of calculocivil.com quoted in XC's tests."""

import numpy as np
import pytest
from structuralcodes.codes.ec2_2004 import VRdc

from calc import Verdict
from calc.analysis.forces import Case, Forces
from calc.codes.ce.columns import buckling as ce
from calc.codes.ehe08.columns import buckling as ehe
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.elements.combinations import Action, Combinations
from calc.elements.concrete import ConcreteMaterials, gross_section
from calc.elements.concrete_columns import ConcreteColumn, round_section
from calc.elements.structure import Bar, Frame, Nodal, Point, Span, Uniform

CODES = ["CE", "EHE-08"]
ROUND = {"width": None, "depth": None, "diameter": "40 cm", "bars": "6Ø20"}


def column(code="CE", forces=None, **changes):
    """30 × 30 in HA-25, with its bars 100 mm from the axes."""
    usual = {"width": "30 cm", "depth": "30 cm", "bars": "4Ø20", "links": "cØ8c/15", "height": "3 m"}
    materials = ConcreteMaterials(
        concrete=f"HA-25/B/20/{'XC1' if code == 'CE' else 'I'}", code=code, cover="32 mm"
    )
    options = usual | {"ends": "biarticulado"} | changes
    return ConcreteColumn("P", materials=materials, forces=forces or {"N": "-500 kN"}, **options)


def failed(element):
    return {check.key for check in element.checks if not check.verdict.acceptable}


def diagram(*moments, N=-700e3, height=5.0):
    columns = {"x": np.linspace(0, height, len(moments)), "M_y": 1e3 * np.array(moments)}
    return Forces([Case("1")], np.zeros(len(moments), int), columns | {"N": np.full(len(moments), N)})


def test_nominal_curvature_by_hand():
    # ω = 0,3642; n = 0,4667; K_r = 0,9309; K_φ = 1,1802; e_2 = 66,3 mm with c = 8 and 53,1 with 10
    # e_i = 11,2 mm
    made = column(forces={"N": "-700 kN", "M_y": "30 kN·m"}, height="5 m", creep=2, buckling_z="1 m")
    assert made.slenderness["y"].si == pytest.approx(57.735, rel=1e-4)
    assert made.limits["y"].si == pytest.approx(19.245, rel=1e-3)
    assert made.moments["y"].si == pytest.approx(30e3 + 700 * (11.18 + 66.34), rel=1e-3)
    sloped = column(forces=diagram(40, 30, 20), height="5 m", creep=2, buckling_z="1 m")
    assert sloped.moments["y"].si == pytest.approx(32e3 + 700 * (11.18 + 53.07), rel=1e-3)


@pytest.mark.parametrize("code", CODES)
def test_double_curvature_helps_only_a_braced_column_with_no_load_along_it(code):
    def moment(*moments, **changes):
        options = {"ends": None, "buckling_y": "4 m", "buckling_z": "1 m", "sway": False} | changes
        return column(code, diagram(*moments), height="5 m", **options).moments["y"].si

    assert moment(60, 0, -60) < 69e3
    assert moment(60, 0, -60, sway=None) > 85e3
    assert moment(60, 40, -60) > 85e3


@pytest.mark.parametrize(("code", "eccentricity"), [("CE", 0.03), ("EHE-08", 0.045)])
def test_the_least_eccentricity(code, eccentricity):
    made = column(code, width="90 cm", depth="90 cm", bars="20Ø20")
    assert sorted(m.si for m in made.moments.values()) == pytest.approx([0, 500e3 * eccentricity])


def test_the_approximate_method_of_ehe():
    e = constant(21.4, "mm")
    assert ehe.slenderness_limit(0.24, 7 / 15, e, e, "30 cm").si == pytest.approx(52.437, rel=1e-4)
    found = ehe.fictitious_eccentricity(1, "440 MPa", "200 GPa", "30 cm", e, "5 m", constant(86.6, "mm"))
    assert found.si == pytest.approx(0.052205, rel=1e-4)
    made = column("EHE-08", {"N": "-700 kN", "M_y": "15 kN·m"}, height="5 m")
    assert made.limits["y"].si == pytest.approx(52.42, rel=1e-3)
    assert made.moments["y"].si == pytest.approx(700e3 * (0.02143 + 0.05198), rel=1e-3)
    assert "general-y" in failed(column("EHE-08", height="870 cm"))
    assert "general-y" not in failed(column("EHE-08", height="860 cm"))


def test_effective_lengths_reach_the_ideal_ones():
    for rule, stiff, loose in ((ce.braced_length, 0.5, 0.707), (ce.unbraced_length, 1, 2)):
        assert rule("1 m", 1e-9, 1e-9).si == pytest.approx(stiff, rel=1e-3)
        assert rule("1 m", 1e-9, 1e9).si == pytest.approx(loose, rel=1e-3)
    made = column(ends=None, flexibility=(0, 0), ends_z="ménsula")
    assert [l.si for l in made.buckling_lengths.values()] == pytest.approx([3 * 1.5**0.5, 6])


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("shape", [{}, ROUND])
def test_overloads_fail_without_raising(code, shape):
    assert column(code, **shape).verdict is Verdict.PASS
    assert "compressed" in failed(column(code, {"N": "-9000 kN", "V_z": "9 kN", "V_y": "9 kN"}, **shape))
    pulled = column(code, {"N": "5000 kN", "V_z": "300 kN", "V_y": "10 kN"}, **shape)
    assert {"stretched", "shear_resultant" if shape else "shear-z"} <= failed(pulled)
    assert all(check.utilisation is None or check.utilisation >= 0 for check in pulled.checks)


def test_a_tie_yields_with_its_steel():
    assert "stretched" not in failed(column(forces={"N": "545 kN"}))
    assert "stretched" in failed(column(forces={"N": "547 kN"}))


@pytest.mark.parametrize("code", CODES)
def test_a_batch_is_as_bad_as_its_worst_case(code):
    rng = np.random.default_rng(3)
    rows = rng.uniform((-1500e3, -60e3, -30e3), (100e3, 60e3, 30e3), (5, 3))

    def used(rows):
        columns = dict(zip(("N", "M_y", "M_z"), rows.T, strict=True))
        forces = Forces([Case(str(n)) for n in range(len(rows))], np.arange(len(rows)), columns)
        return max(c.utilisation for c in column(code, forces).checks if c.key in ("compressed", "stretched"))

    assert used(rows) == pytest.approx(max(used(row[None]) for row in rows))


@pytest.mark.parametrize(
    ("code", "key", "good", "bad"),
    [
        ("CE", "end_spacing", {"links": "cØ8c/18"}, {"links": "cØ8c/19"}),
        ("CE", "end_spacing", {"links": "cØ8c/30", "end_links": "cØ8c/18"}, {"links": "cØ8c/30"}),
        ("EHE-08", "link_spacing", {"links": "cØ8c/30"}, {"links": "cØ8c/31"}),
        ("CE", "link", {"bars": "4Ø32"}, {"bars": "4Ø25", "links": "cØ6c/15"}),
        ("CE", "diameter", {"bars": "4Ø12"}, {"bars": "4Ø10"}),
        ("CE", "greatest", {"bars": "4Ø32"}, {"bars": "8Ø25"}),
        ("CE", "least", {"forces": {"N": "-5000 kN"}}, {"forces": {"N": "-5050 kN"}}),
        (
            "CE",
            "held",
            {"bars": "8Ø20", "depth": "40 cm"},
            {"bars": "8Ø20", "depth": "41 cm", "per_width": 3},
        ),
        ("CE", "clear", {"bars": "16Ø20"}, {"bars": "20Ø20"}),
        ("CE", "cover", {"bars": "4Ø25"}, {"bars": "4Ø32"}),
        ("CE", "wall", {"depth": "120 cm"}, {"depth": "121 cm"}),
        ("EHE-08", "geometric", {"bars": "4Ø12"}, {"bars": "4Ø12", "depth": "40 cm"}),
        ("EHE-08", "count", ROUND, ROUND | {"bars": "5Ø20"}),
    ],
)
def test_both_sides_of_the_detailing_rules(code, key, good, bad):
    assert key not in failed(column(code, **good))
    assert key in failed(column(code, **bad))


@pytest.mark.parametrize(
    "wrong",
    [
        *({"bars": "5Ø16"}, {"bars": "2Ø20+2Ø16"}, {"bars": "Ø12c/20"}, {"per_width": 3}),
        *({"diameter": "30 cm"}, {"width": "9 cm"}, {"ends": None}, {"buckling_y": "3 m"}),
        *({"sway": True}, {"end_links": "cØ6c/10"}, {"height": None}),
    ],
)
def test_bad_input_is_refused(wrong):
    with pytest.raises(InputError):
        column(**wrong)


def test_a_round_column_of_a_frame_keeps_the_section_analysed():
    materials, G = ConcreteMaterials(), Action("G", "Peso", "permanente")
    frame = Frame(
        "Mástil",
        nodes={"A": (0, 0), "B": (0, "3 m")},
        bars={"P": ("A", "B")},
        supports={"A": "empotrado"},
        section=round_section(materials, diameter="40 cm"),
        loads=[Nodal(G, "B", down="200 kN")],
        combinations=Combinations([G]),
    )
    options = {"materials": materials, "frame": frame, "bar": "P", "bars": "6Ø20", "links": "cØ8c/15"}
    made = ConcreteColumn("P", diameter="40 cm", ends="ménsula", **options)
    assert made.slenderness["y"].si == pytest.approx(60)
    assert made.forces.column("N").min() == pytest.approx(-1.35 * (200e3 + 25e3 * 3 * np.pi * 0.04))
    with pytest.raises(InputError):
        ConcreteColumn("Q", diameter="45 cm", ends="ménsula", **options)


def test_shear_with_and_without_the_links():
    def resistance(shear, **changes):
        made = column(forces={"N": "-200 kN", "V_z": f"{shear} kN"}, **changes)
        return shear * 1e3 / next(check.utilisation for check in made.checks if check.key == "shear-z")

    assert resistance(20) == pytest.approx(VRdc(25, 250, 628.3, 300, 200e3, 9e4, 25 / 1.5), rel=1e-3)
    assert resistance(80, links="cØ8c/10") == pytest.approx(100.53 / 100 * 0.9 * 250 * 400, rel=1e-3)


@pytest.mark.filterwarnings("error")
def test_shear_alone_draws_no_interaction_diagram():
    assert not failed(column(forces={"V_z": "10 kN"}))


def test_a_round_column_is_checked_once_for_the_resultant_shear():
    def shear(**forces):
        made = column(forces={"N": "-300 kN", **forces}, **ROUND)
        return [c.utilisation for c in made.checks if c.key.startswith(("shear", "struts", "both"))]

    assert shear(V_y="90 kN", V_z="120 kN") == pytest.approx(shear(V_z="150 kN"))


G, Q = Action("G", "G", "permanente"), Action("Q", "Q", "uso", category="A1")


def carrying(name, **source):
    """30 × 30 and 3 m high: it weighs 6,75 kN."""
    usual = {"width": "30 cm", "depth": "30 cm", "bars": "4Ø20", "links": "cØ8c/15", "ends": "biarticulado"}
    return ConcreteColumn(name, materials=ConcreteMaterials(f"M{name}"), **usual | source)


def test_a_reaction_reaches_the_footing_with_the_weight_of_each_column():
    both = Combinations([G, Q])
    loads = [Uniform(G, "50 kN/m"), Uniform(Q, "20 kN/m")]
    beam = Span("V", length="4 m", section="IPE 400", loads=loads, combinations=both, own_weight=False)
    upper = carrying("1", forces=beam.reaction("A"), height="3 m")
    loaded = carrying("2", loads=beam.as_loads("A", at="3 m"), combinations=both, height="3 m")
    for made in (upper, loaded):
        N = 1.35 * 106.75e3 + 1.5 * 40e3
        assert -made.reaction().column("N").min() == pytest.approx(N)
        assert made.checks[0].condition.args[1].si == pytest.approx(N)
        assert -made.reaction("A").situations("characteristic").column("N").max() == pytest.approx(106.75e3)
    above = loaded.as_loads("A", at="3 m", part="vertical")
    lower = carrying("3", loads=[above, beam.as_loads("B", at="3 m")], combinations=both, height="3 m")
    assert -lower.reaction().column("N").min() == pytest.approx(2 * N)
    with pytest.raises(InputError, match="loads"):
        carrying("4", forces=[beam.reaction("A"), beam.reaction("B")], height="3 m")
    with pytest.raises(InputError, match="own_weight"):
        carrying("5", forces=beam.reaction("A"), height="3 m", own_weight=Action("G_2", "G_2", "permanente"))


def test_the_weight_does_not_relieve_a_pull_at_the_head():
    both = Combinations([G, Q])
    loads = [Point(G, "1 kN", at="2 m"), Point(Q, "-4 kN", at="2 m")]
    beam = Span("V", length="4 m", section="IPE 400", loads=loads, combinations=both, own_weight=False)
    made = carrying("1", forces=beam.reaction("A"), height="3 m")
    assert made.reaction().situations("persistent").column("N").max() < 0
    assert {"compressed", "stretched"} <= {check.key for check in made.checks}


def test_a_column_of_a_frame_hands_on_only_its_own_support():
    section = gross_section(ConcreteMaterials(), width="30 cm", depth="30 cm")
    frame = Frame(
        "F",
        nodes={"A": (0, 0), "B": (0, "3 m"), "C": ("4 m", "3 m"), "D": ("4 m", 0)},
        bars={"P1": Bar("A", "B", section), "V": Bar("B", "C", section), "P2": Bar("C", "D", section)},
        supports={"A": "empotrado", "D": "empotrado"},
        loads=[Nodal(G, "C", down="300 kN")],
        combinations=Combinations([G]),
    )
    made = carrying("1", frame=frame, bar="P2")
    assert made.reaction().column("N").min() < -1.35 * 300e3
    with pytest.raises(InputError, match="D"):
        made.reaction("A")


def test_loads_need_the_ends_they_are_analysed_with():
    source = {"combinations": Combinations([G]), "height": "3 m"}
    with pytest.raises(InputError, match="ends"):
        carrying("1", loads=[Point(G, "9 kN", at="3 m")], ends=None, buckling_y="6 m", **source)
    with pytest.raises(InputError, match="laterales"):
        carrying("2", loads=[Uniform(G, "1 kN/m", direction="lateral")], buckling_z="6 m", **source)
