"""4.3.4: the least natural frequency of a floor on which people move in rhythm."""

from calc.codes.cte_se.code import SE, t
from calc.core.functions import constant
from calc.core.refs import Basis
from calc.core.values import Value, given

VIBRATION = SE.ref("4.3.4", Basis.OFFICIAL)

LEAST_HERTZ = {"sport": 8.0, "dance": 7.0, "seated": 3.4}
ACTIVITY_OF = {"C2": "seated", "C4": "sport", "C5": "dance"} | dict.fromkeys(("E", "G", "G1", "G2"), "none")
"""The rows of table 3.1 of DB SE-AE that say what is done on a floor."""


def least_frequency(activity: str) -> Value:
    return given("f_min", constant(LEAST_HERTZ[activity], "Hz"), t(f"least_{activity}"), ref=VIBRATION)
