"""Article 1.2.3: where the code is mandatory. Accelerations are fractions of g."""

from calc.codes.ncse02.code import NCSE02, t
from calc.core.checks import Check, not_applicable, not_checked
from calc.core.tables import Category, Column, Table
from calc.core.values import Value

SCOPE = NCSE02.ref("1.2.3")
LOW, BRACED_LIMIT, MOST_FLOORS = 0.04, 0.08, 7
CAPITALS = Table(
    *(t.package, "capitals.csv", t("capitals"), NCSE02.ref(t("annex_1"))),
    keys={"capital": Category(t("capital"))},
    columns={"a_b": Column("a_b", "", t("basic_acceleration"))},
)
"""From a third party's transcription of Anejo 1, which lists only the towns with 0.04 g or more."""


def basic_acceleration(capital: str) -> Value | None:
    """None for a capital that Anejo 1 does not list."""
    listed = any(row["capital"] == capital for row in CAPITALS.rows)
    return CAPITALS.lookup("a_b", capital=capital) if listed else None


def unlisted(capital: str) -> Check:
    return not_applicable(t("check_seismic"), t("unlisted", capital=capital), ref=SCOPE)


def stated_low() -> Check:
    return not_applicable(t("check_seismic"), t("stated_low"), ref=SCOPE)


def applicability(
    a_b: Value, importance: str, braced_floors: Value | None = None, a_c: Value | None = None
) -> Check:
    """NO PROCEDE if exempt, else NO COMPROBADO. `braced_floors` counts the floors of a well braced frame."""
    name = t("check_seismic")
    if importance == "moderate":
        return not_applicable(name, t("moderate"), ref=SCOPE)
    if (a_b < LOW).holds:
        return not_applicable(name, t("low"), ref=SCOPE, because=a_b < LOW)
    if importance != "normal" or braced_floors is None:
        return not_checked(name, t("applies"), ref=SCOPE, because=a_b >= LOW)
    gentle = a_b < BRACED_LIMIT
    if not gentle.holds:
        return not_checked(name, t("applies"), ref=SCOPE, because=a_b >= BRACED_LIMIT)
    if (braced_floors <= MOST_FLOORS).holds:
        return not_applicable(name, t("braced"), ref=SCOPE, because=gentle & (braced_floors <= MOST_FLOORS))
    if a_c is not None and (a_c < BRACED_LIMIT).holds:
        return not_applicable(name, t("braced"), ref=SCOPE, because=gentle & (a_c < BRACED_LIMIT))
    return not_checked(name, t("tall"), ref=SCOPE, because=braced_floors > MOST_FLOORS)
