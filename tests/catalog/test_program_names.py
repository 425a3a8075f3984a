"""Sections under the names that analysis programs give them."""

import pytest

from calc import InputError
from calc.catalog.names import figures_of


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("HE 160 B (HEB)", "HEB 160"),
        ("HE 160 A , (HEA)", "HEA 160"),
        ("HE 160 (HEM)", "HEM 160"),
        ("IPE 240, Perfil simple, (IPE)", "IPE 240"),
        ("2 - UPN 200", "UPN 200"),
        ("12: IPE 240 | EN 10365:2017 | ArcelorMittal (2018)", "IPE 240"),
        ("IPE 240 | Euronorm 19-57; ...", "IPE 240"),
        ("I 200 | DIN 1025-1:1995", "IPN 200"),
        ("UNP 200", "UPN 200"),
        ("L 50 x 50 x 5 (L)", "L 50x5"),
        ("R 16 (R)", "Ø16"),
        ("SHS 100x4 | EN 10219-2:2006", "SHS 100x4 EN 10219"),
        ("3 - QRO 100x4 | EN 10210-2", "SHS 100x4 EN 10210"),
        ("RO 88,9x4 (Cold Formed)", "CHS 88.9x4 EN 10219"),
    ],
)
def test_a_name_with_one_reading_is_read(typed, name):
    assert figures_of(typed)["name"] == name


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("HE 200 A (HEB)", "dos lecturas"),
        ("U 200 | DIN 1026-2", "U 200"),
        ("2-UPN 200", "compuestos"),
        ("UPN 200, Doble en cajón soldado, (UPN)", "Doble en cajón"),
        ("IPE 300, Simple con cartelas (IPE)", "cartelas"),
        ("SHS 100x4 frío | EN 10210", "SHS 100x4"),
    ],
)
def test_a_name_that_may_be_another_section_is_refused(typed, cause):
    with pytest.raises(InputError, match=cause):
        figures_of(typed)
