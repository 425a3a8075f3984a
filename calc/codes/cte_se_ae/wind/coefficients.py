"""External pressure coefficients (D.3). Pressures and suctions are never interpolated together."""

from collections.abc import Iterable

from calc.codes.cte_se_ae.code import clause, table
from calc.codes.cte_se_ae.wind.pressure import PACKAGE, SLENDERNESS, t
from calc.core.formula import formula
from calc.core.functions import constant, log10, minimum
from calc.core.kinds import Area, Length, NonNegative, Number, Positive
from calc.core.tables import Axis, Category, Column, Table

SIGNS = {name: t(name) for name in ("suction", "pressure")}
SMALL_AREA, LARGE_AREA = constant(1, "m2"), constant(10, "m2")
FLAT_PITCH = constant(5, "°")
_PITCH = Axis("alpha", "°", t("pitch"))


def _external(name: str, number: str, key: str = "pitch", axis: Axis = _PITCH) -> Table:
    return Table(
        *(PACKAGE, f"{name}.csv", t(f"page-{name}"), table(number)),
        keys={"zone": Category(t("zone")), "sign": Category(t("sign"), SIGNS), key: axis},
        columns={
            "c10": Column("c_pe,10", "", t("symbol-c_10")),
            "c1": Column("c_pe,1", "", t("symbol-c_1")),
        },
    )


def _canopy(name: str, number: str) -> Table:
    return Table(
        *(PACKAGE, f"{name}.csv", t(f"page-{name}"), table(number)),
        keys={"zone": Category(t("zone")), "pitch": _PITCH},
        columns={
            "down": Column("c_p", "", t("downwards")),
            "up_free": Column("c_0", "", t("canopy_uplift-c_0")),
            "up_blocked": Column("c_1", "", t("canopy_uplift-c_1")),
        },
    )


WALLS = _external("walls", "D.3", "slenderness", SLENDERNESS)
FLAT = _external("flat", "D.4", "parapet", Axis("eta", "", t("parapet"), open_above=True))
MONOPITCH_LOW = _external("monopitch_low", "D.5 a")
MONOPITCH_HIGH = _external("monopitch_high", "D.5 b")
MONOPITCH_ALONG = _external("monopitch_along", "D.5 c")
DUOPITCH_ACROSS = _external("duopitch_across", "D.6 a")
DUOPITCH_ALONG = _external("duopitch_along", "D.6 b")
HIPPED = _external("hipped", "D.7")
MONOPITCH_CANOPY = _canopy("monopitch_canopy", "D.10")
DUOPITCH_CANOPY = _canopy("duopitch_canopy", "D.11")


def signs(source: Table, zones: Iterable[str], point: float) -> list[str]:
    """The signs that the code prints for these zones, on the rows round `point` (in the axis's unit)."""
    (axis,) = source.axes
    stops = sorted({float(row[axis]) for row in source.rows})
    point = round(point, 9)
    below = max((stop for stop in stops if stop <= point), default=stops[0])
    above = min((stop for stop in stops if stop >= point), default=stops[-1])
    wanted = set(zones)
    printed = {
        row["sign"]
        for row in source.rows
        if row["zone"] in wanted and float(row[axis]) in (below, above) and row["note"] != "note_zero"
    }
    return [sign for sign in SIGNS if sign in printed]


@formula("e", "m", ref=table("D.3"))
def zone_scale(b: Positive[Length], h: Positive[Length]) -> Length:
    return minimum(b, 2 * h)


@formula("c_pe", ref=clause("D.3"), valid=lambda A: (A >= SMALL_AREA, A <= LARGE_AREA))
def coefficient_for_area(c_1: Number, c_10: Number, A: Positive[Area]) -> Number:
    return c_1 + (c_10 - c_1) * log10(A / SMALL_AREA)


@formula("c_p", ref=clause(t("canopy_tables")), valid=lambda phi: phi <= 1)
def canopy_uplift(c_0: Number, c_1: Number, phi: NonNegative[Number]) -> Number:
    # Downwind of the blockage the code asks for φ = 0, which on steep canopies lifts more.
    return minimum(c_0, c_0 + phi * (c_1 - c_0))
