"""The timber canopy passes from its roof sheet to its footings, with no warning."""

import json

from memorias import ROOT, memoria


def test_it_passes_with_no_warning():
    result = memoria("check", ROOT / "reports" / "marquesina-madera", "--json")
    assert result.exit_code == 0 and "Abisua" not in result.stderr and "Aviso" not in result.stderr
    checks = json.loads(result.stdout)["checks"]
    assert {check["element"] for check in checks if check["verdict"] == "pass"} >= {
        *("Estalkiko xafla", "Leihatearen panela", "Arkuko petrala", "Hegaleko petrala", "Leihatearen habea"),
        *(
            "Barneko arkua",
            "Muturreko arkua",
            "Hegaleko habea",
            "Arkuko petrala, sutan",
            "Barneko arkua, sutan",
        ),
        *("Arkuko petralaren euskarria", "Hegalaren juntura", "Barneko arkuaren bermea", "Habearen aingurak"),
        *("Estalkiko gurutzea", "Barneko zutabeak", "Ezkerreko zapata", "Mugako zapata"),
        *("Habe zentratzailea", "Lotura-habea", "Euri-urak", "Argiztapena"),
        *("Muturreko hegaleko habea", "Arkuaren konpresioa"),
    }
