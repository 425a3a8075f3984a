"""A web under N and M against table 5.3, by hand. An IPE 600 of S355 has c/t = 42,83 and ε = 0,825."""

import pytest

from calc import Verdict
from calc.core.run import trial
from calc.elements.steel import SteelMember


def member(N, M_y):
    with trial():
        forces = {"N": f"{-N} kN", "M_y": f"{M_y} kN·m"}
        return SteelMember("Barra", profile="IPE 600", steel="S355", length="2 m", forces=forces)


@pytest.mark.parametrize(("M_y", "expected"), [(140, 4), (150, 3)])
def test_a_small_moment_leaves_the_web_as_its_stresses_have_it(M_y, expected):
    # Class 3 needs 0,67 + 0,33·ψ ≤ 0,809: ψ ≤ 0,422. With 96,2 MPa from N, that is 39,1 MPa from 140,1 kN·m.
    made = member(1500, M_y)
    assert made.section_class == expected
    assert (made.verdict is Verdict.NOT_CHECKED) == (expected == 4)


@pytest.mark.parametrize(("N", "expected"), [(3300, 3), (3400, 4)])
def test_the_web_must_stay_whole_where_the_moment_vanishes(N, expected):
    # 42·ε/√n reaches 42,83 at n = 0,655, which is 3356 kN. The table alone would allow 3640 kN.
    assert member(N, 340).section_class == expected
