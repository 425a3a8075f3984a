"""Members that once passed, or kept quiet, where they should not."""

import pytest

from calc.core.checks import Verdict
from calc.core.run import trial
from calc.elements.concrete import ConcreteBeam, ConcreteMaterials, ConcreteSection
from calc.elements.concrete_details import Cover
from calc.elements.foundations import PadFooting
from calc.elements.structure import design_forces


@pytest.fixture(autouse=True)
def unrecorded():
    with trial():
        yield


@pytest.mark.parametrize(
    ("moment", "system", "verdict"),
    [("-60", None, Verdict.NOT_CHECKED), ("60", None, Verdict.PASS), ("-60", "interior", Verdict.PASS)],
)
def test_a_beam_that_only_hogs_is_not_taken_as_simply_supported(moment, system, verdict):
    sizes = {"width": "30 cm", "depth": "30 cm", "length": "4 m", "top": "4Ø16", "bottom": "4Ø16"}
    forces = design_forces(M_y=f"{moment} kN·m")
    beam = ConcreteBeam("Viga", materials=ConcreteMaterials(), forces=forces, system=system, **sizes)
    assert beam.verdict is verdict


@pytest.mark.parametrize(("gamma_s", "MPa"), [(1.15, 400), (1.4, 500 / 1.4)])
def test_links_are_never_stronger_than_the_design_yield(gamma_s, MPa):
    assert ConcreteMaterials(gamma_s=gamma_s).f_ywd.si == pytest.approx(MPa * 1e6)


def test_a_section_with_too_little_cover_fails_and_says_that_cracks_are_left_out():
    materials = ConcreteMaterials(concrete="HA-30/B/20/XS1", cover="10 mm")
    forces = design_forces(M_y="60 kN·m")
    section = ConcreteSection("Viga", materials=materials, width="30 cm", depth="50 cm", forces=forces)
    assert section.verdict is Verdict.FAIL
    assert "omit_cracks" in {words.key for words in section.omissions}


@pytest.mark.parametrize(
    ("pull", "permanent", "verdict"),
    [("28", None, Verdict.NOT_CHECKED), ("28", "G", Verdict.FAIL), ("4", "G", Verdict.PASS)],
)
def test_net_forces_do_not_clear_a_footing_that_the_wind_lifts(pull, permanent, verdict):
    # 1,8 · 68 kN of wind against 0,9 · (40 + 60) kN fails; the net 1,8 · 28 against 0,9 · 60 would not.
    cases = [{"name": "G", "N": "-40 kN"}, {"name": "G + V", "N": f"{pull} kN"}]
    footing = PadFooting(
        "Zapata",
        forces=design_forces(cases, situation="característica"),
        permanent=permanent,
        materials=ConcreteMaterials(),
        size=["2 m", "2 m", "0,6 m"],
        column=["30 cm", "30 cm"],
        bottom="Ø16c/15",
        top="Ø16c/15",
        leg="20 cm",
        allowable="200 kN/m2",
    )
    assert footing.verdict is verdict


@pytest.mark.parametrize(("own", "verdict"), [({}, "fail"), ({"life": 50}, "pass")])
def test_a_cover_takes_the_service_life_of_its_materials(own, verdict):
    lasting = ConcreteMaterials(concrete="HA-25/B/20/XC2", cover="30 mm", life=100)
    assert Cover("R", materials=lasting, diameter="12 mm", **own).verdict.value == verdict
