"""The foot of a slender cantilever."""

from math import sqrt, tan

import pytest
from pytest import approx

from calc.elements.combinations import Action, Combinations
from calc.elements.steel import SteelColumn
from calc.elements.structure import Point

G, W = Action("G", "Peso", "permanente"), Action("W", "Viento", "viento")
EI = 210e9 * 5696e-8


@pytest.mark.parametrize("weight", [80, 90, 300])  # 1,35·G reaches a tenth of Euler's load at 87,4 kN
def test_the_foot_takes_the_second_order_moment_once_sway_matters(weight):
    loads = [Point(G, f"{weight} kN", "5 m"), Point(W, "4 kN", "5 m")]
    post = SteelColumn(
        "Poste",
        profile="HEB 200",
        steel="S275",
        height="5 m",
        ends="ménsula",
        loads=loads,
        combinations=Combinations([G, W]),
        own_weight=False,
    )
    found = abs(post.reaction().situations("persistent").column("M_y")).max()
    N = 1350 * weight
    k = sqrt(N / EI)
    exact = (6000 + N / 200) * tan(5 * k) / k
    assert found == approx(30e3) if weight < 87 else exact <= found <= 1.08 * exact
