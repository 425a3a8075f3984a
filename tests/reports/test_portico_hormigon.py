"""The concrete portal passes, and its loads reach the beam, the column and the footing."""

import json

import pytest
from memorias import ROOT, memoria


def checked(*settings):
    path = ROOT / "reports" / "portico-hormigon"
    result = memoria("check", path, "--json", *(f"--set={setting}" for setting in settings))
    return result, json.loads(result.stdout)


def test_it_passes_with_no_warning():
    result, found = checked()
    assert result.exit_code == 0 and "Aviso" not in result.stderr
    steps = {step["symbol"]: step["si"] for step in found["steps"]}
    # (5.16), with k_1 = 0,1 and k_2 = (40³ / 3,5) / (3 · 55³ / 6) = 0,2198
    assert steps["l_0,y"] == pytest.approx(3.5 * (1 + 10 * 0.02198 / 0.3198) ** 0.5, rel=1e-3)


def test_a_wider_bay_overloads_every_element():
    result, found = checked("separacion=15 m")
    failed = {check["element"].lower() for check in found["checks"] if check["verdict"] == "fail"}
    assert result.exit_code == 1 and failed == {"viga", "pilar", "zapata", "zapata derecha"}
