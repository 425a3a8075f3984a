"""The duopitch building follows its capital, height and pitch."""

import json

import pytest
from memorias import ROOT, memoria

from calc.codes.cte_se_ae import snow
from calc.codes.cte_se_ae.wind import pressure
from calc.codes.ncse02 import scope
from calc.elements.loads import Snow


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ([], {"s_k": 600, "q_n": 600, "q_k": 400, "q_b": 450}),
        (["capital=DONOSTIA", "pendiente=100 %", "altura=4,5 m"], {"q_n": 150, "q_b": 520, "c_e": 1.9}),
        (["capital=avila", "pendiente=0°", "altura=9 m"], {"q_n": 1000, "p_n": 3000, "c_e": 1.7}),
    ],
)
def test_it_passes_and_its_actions_follow_the_data(settings, expected):
    result = memoria("check", ROOT / "reports" / "acciones", "--json", *(f"--set={s}" for s in settings))
    # The members are sized for the example's own site and shape.
    assert (settings or result.exit_code == 0) and "Aviso" not in result.stderr
    found = {step["symbol"]: step["si"] for step in reversed(json.loads(result.stdout)["steps"])}
    assert {symbol: found[symbol] for symbol in expected} == pytest.approx(expected)


def test_every_capital_has_a_wind_zone():
    for row in snow.CAPITALS.rows:
        assert pressure.capitals()[Snow("Nieve", capital=row["capital"]).capital].zone in "ABC"


def test_every_capital_of_the_seismic_table_is_spelt_as_the_snow_table_spells_it():
    names = {row["capital"].partition(" / ")[0] for row in snow.CAPITALS.rows}
    assert {row["capital"] for row in scope.CAPITALS.rows} < names


@pytest.mark.parametrize(
    ("capital", "verdict"),
    [("Granada", "not_checked"), ("Girona", "not_checked"), ("Sevilla", "not_applicable")],
)
def test_the_earthquake_follows_the_capital(capital, verdict):
    result = memoria("check", ROOT / "reports" / "acciones", "--json", f"--set=capital={capital}")
    assert json.loads(result.stdout)["checks"][0]["verdict"] == verdict
    assert result.exit_code == (verdict == "not_checked")
