"""A formula's symbolic line is remembered by its shape, which must tell apart all that prints differently."""

import pytest

from calc import Run, constant, given, maximum, minimum, pi
from calc.present.equations import expression_equation


@pytest.mark.parametrize(("language", "half"), [("es", "0,5"), ("en", "0.5")])
def test_formulas_that_are_nearly_alike(language, half):
    with Run(language):
        a, b, c = (given(name, "2 m") for name in "abc")
        lines = [
            (a + b - c, "a + b - c"),
            (a - b + c, "a - b + c"),
            (a - (b + c), r"a - \left(b + c\right)"),
            (a + c - b, "a + c - b"),
            (a * b * c, r"a \cdot b \cdot c"),
            (a * b / c, r"\dfrac{a \cdot b}{c}"),
            (a / (b * c), r"\dfrac{a}{b \cdot c}"),
            (a * 2, r"a \cdot 2"),
            (a**2, "a^{2}"),
            (a * 0.5, rf"a \cdot \text{{{half}}}"),
            (a * pi, r"a \cdot \pi"),
            (a + constant(1, "m"), r"a + \text{1}\,\text{m}"),
            (a + constant(100, "cm"), r"a + \text{100}\,\text{cm}"),
        ]
        for expr, line in lines * 2:
            assert expression_equation(expr).tex.partition("=")[0].strip() == line
        largest, least = (expression_equation(f(a, b)).tex.partition("=")[0] for f in (maximum, minimum))
        assert largest != least
