"""Table 43.2.1.b of the Código Estructural."""

import pytest

from calc.elements.concrete import ConcreteMaterials


@pytest.mark.parametrize(("concrete", "least"), [("HA-25/B/20/XC3", 30), ("HA-30/B/20/XC2+XS3", 35)])
def test_a_concrete_too_weak_for_its_exposure_is_prescribed_stronger(concrete, least):
    with pytest.warns(UserWarning, match=f"al menos {least}"):
        assert ConcreteMaterials(concrete=concrete).prescribed


@pytest.mark.parametrize("concrete", ["HA-25/B/20/XC2", "HA-30/B/20/XC4", "HA-35/B/20/XS3", "HA-25"])
def test_one_that_is_strong_enough_stands(concrete):
    assert not ConcreteMaterials(concrete=concrete).prescribed
