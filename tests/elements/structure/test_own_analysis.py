"""What steel and timber members share: their own analysis, their deflections and their short page."""

import pytest

from calc import Run, Verdict
from calc.core.errors import InputError
from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelBeam, SteelColumn, SteelMember
from calc.elements.structure import Uniform, portal
from calc.elements.timber import Timber, TimberBeam, TimberSection
from calc.present.printer import Printer

G = Action("G", "Peso", "permanente")


def printed(load="5 kN/m", **options):
    with Run() as run:
        loads = {"loads": [Uniform(G, load)], "combinations": Combinations([G])}
        beam = SteelBeam("Viga", profile="IPE 200", steel="S275", spans=["4 m"] * 2, **loads, **options)
        return beam, Printer(run).block(beam), run


def test_the_analysis_keeps_its_id_and_no_page_shows_it():
    beam, text, run = printed()
    assert run.elements[beam.analysis] == "viga-n-v-m"
    assert "N, V, M" not in text and "Análisis de «Viga»" in text and "Viga\\: cargas características" in text
    assert text.count("Control numérico del equilibrio") == 1


def test_with_tables_alone_only_a_failure_is_worked_out():
    beam, text, _ = printed(detail="tablas")
    assert "Comprobación resistente determinante" not in text
    assert text.count(".checked}") == len(beam.checks)
    assert "Comprobación resistente determinante" in printed("30 kN/m", detail="tablas")[1]


def test_the_compact_form_keeps_the_loads_and_every_check_once():
    beam, _, run = printed(stiffeners=False, load="90 kN/m")
    with run:
        text = Printer(run).block(beam.compact())
    assert any(check.verdict is Verdict.NOT_CHECKED for check in beam.checks)
    assert text.count(".checked}") == len(beam.checks)
    assert "cargas características" in text and "Combinaciones de la tabla" in text


def test_one_rafter_of_a_run_may_sag_too_much_by_itself():
    with Run():
        section = TimberSection("100x160", Timber("GL24h", service_class=1))
        sizes = {"span": "8 m", "height": "0 m", "pitch": "30°", "bases": "articulado", "hinges": ["C"]}
        loads = {"loads": [Uniform(G, "0,7 kN/m", direction="normal", on="dinteles")], "own_weight": False}
        frame = portal(
            "Cercha", rafter=section, combinations=Combinations([G]), shear=False, **sizes, **loads
        )
        rafters = TimberBeam("Pares", frame=frame, bar="dinteles", finishes="resto")
    length = 4 / 3**0.5 * 2
    sag = (1 + 0.6) * 5 * 700 * length**4 / (384 * 11.6e9 * 0.1 * 0.16**3 / 12)
    appearance = next(check for check in rafters.checks if check.key == "appearance")
    assert appearance.utilisation == pytest.approx(sag / (length / 300), rel=0.01)
    assert appearance.verdict is Verdict.FAIL


@pytest.mark.parametrize(
    "arguments",
    [
        {},
        {"forces": {"N": "-1 kN"}},
        {"forces": {"N": "-1 kN"}, "height": "3 m", "bar": "P1"},
        {"forces": {"N": "-1 kN"}, "height": "3 m", "loads": [Uniform(G, "1 kN/m")]},
        {"frame": "Pórtico", "bar": "P1"},
    ],
)
def test_forces_come_from_exactly_one_source(arguments):
    with Run(), pytest.raises(InputError):
        SteelColumn("Pilar", profile="HEB 200", steel="S275", **arguments)


def test_a_stand_in_repeats_a_member_s_checks_under_other_forces():
    with Run():
        common = {"profile": "IPE 300", "steel": "S275", "length": "4 m", "top_restraint": "continuo"}
        member = SteelMember("Barra", forces=[{"M_y": "80 kN·m"}, {"M_y": "-40 kN·m"}], **common)
        twin = SteelMember("Otra", forces={"N": "1 kN"}, ends="ménsula", **common)
        assert twin.sways and not member.is_laterally_held
        twin.resemble(member)
        twin.change_forces(lambda forces: forces.where([0]))
        before = len(twin.checks)
        with twin:
            twin.check_sections(twin.forces)
            twin.check_stability(twin.forces)
    assert twin.is_laterally_held and not twin.sways and twin.section is member.section
    assert twin.checks[before].utilisation == pytest.approx(80 / 164.6, rel=2e-3)
