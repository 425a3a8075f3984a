"""The steel building passes, follows its span and spacing, and fails when they outgrow its members."""

import json

import pytest
from memorias import ROOT, memoria


def checked(*settings):
    result = memoria("check", ROOT / "reports" / "nave-acero", "--json", *(f"--set={s}" for s in settings))
    return result, json.loads(result.stdout)


def elements(results, verdict):
    return {check["element"] for check in results["checks"] if check["verdict"] == verdict}


def test_it_passes_with_no_warning():
    result, results = checked()
    assert result.exit_code == 0 and "Aviso" not in result.stderr
    assert elements(results, "pass") >= {
        *("Correa de cubierta", "Correa de fachada", "Cruz de cubierta", "Cruz de fachada", "Montante"),
        *("Dintel", "Pilar", "Desplome", "Pilarillo", "Unión de esquina", "Unión de cumbrera"),
        *("Basa del pilar", "Basa del pilarillo", "Zapata del pilar", "Zapata del pilarillo"),
        *("Correa de hastial", "Montante de pilarillo", "Dintel del hastial", "Pilar de esquina"),
        *("Basa de esquina", "Zapata de la esquina derecha", "Compresiones supuestas", "Viga de atado"),
    }
    steps = {step["id"]: step["si"] for step in results["steps"]}
    # The corner column spans its 6 m, pinned, under the gable's wind.
    q = next(si for key, si in steps.items() if key.endswith("q_y"))
    bending = [abs(si) for key, si in steps.items() if key.startswith("pilar-de-esquina/M_z,Ed")]
    assert max(bending) == pytest.approx(1.5 * q * 6**2 / 8, rel=0.01)
    assert steps["viento-longitudinal/H_est"] >= 0.015 * 450e3


def test_an_odd_gable_has_a_single_span_rail_and_an_assumed_compression_is_checked():
    result, results = checked("hastial.vanos=3", "arriostramiento.dintel=200 kN")
    assert result.exit_code == 1
    assert elements(results, "fail") >= {"Correa de hastial", "Compresiones supuestas"}


@pytest.mark.parametrize(
    ("setting", "failing"),
    [
        ("luz=25 m", {"Dintel", "Unión de esquina", "Basa del pilar", "Pilarillo", "Zapata del pilar"}),
        ("luz=60 m", {"Dintel", "Pilar"}),
        ("separacion=10 m", {"Correa de cubierta", "Correa de fachada", "Dintel"}),
    ],
)
def test_a_much_larger_building_fails_and_is_no_error(setting, failing):
    result, results = checked(setting)
    assert result.exit_code == 1 and elements(results, "fail") >= failing
