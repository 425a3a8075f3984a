"""Dynamic pressure, exposure, internal pressure, storeyed buildings and friction (3.3, D.1 and D.2)."""

import csv
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from calc.codes.cte_se_ae.code import clause, table
from calc.core.formula import formula
from calc.core.functions import constant, ln, maximum
from calc.core.kinds import Area, Force, Length, NonNegative, Number, Positive, Pressure
from calc.core.tables import Axis, Category, Column, Table
from calc.core.texts import Texts

PACKAGE = "calc.codes.cte_se_ae.wind"
t = Texts(PACKAGE)


GREATEST_SLENDERNESS = 6
GREATEST_ALTITUDE = constant(2000, "m")
GREATEST_CLIFF = constant(50, "m")
TABULATED_HEIGHT = constant(30, "m")
TERRAINS = {name: t(f"terrain_{name}") for name in ("I", "II", "III", "IV", "V")}
SURFACES = {name: t(name) for name in ("smooth", "rough", "ribbed")}

BASIC_PRESSURE = Table(
    *(PACKAGE, "basic_pressure.csv", t("page-basic_pressure"), clause("D.1")),
    keys={"zone": Category(t("zone"))},
    columns={"v_b": Column("v_b", "m/s", t("speed")), "q_b": Column("q_b", "kN/m2", t("symbol-q_b"))},
)
EXPOSURE = Table(
    *(PACKAGE, "exposure.csv", t("page-exposure"), table("3.4")),
    keys={"terrain": Category(t("terrain")), "height": Axis("z", "m", t("symbol-z"), open_below=True)},
    columns={"c_e": Column("c_e", "", t("symbol-c_e"))},
)
TERRAIN = Table(
    *(PACKAGE, "terrain.csv", t("page-terrain"), table("D.2")),
    keys={"terrain": Category(t("terrain"))},
    columns={name: Column(name, "" if name == "k" else "m", t(f"symbol-{name}")) for name in "kLZ"},
)
SLENDERNESS = Axis("lambda", "", t("slenderness"), open_below=True, open_above=True)
STOREYS = Table(
    *(PACKAGE, "storeys.csv", t("page-storeys"), table("3.5")),
    keys={"slenderness": SLENDERNESS},
    columns={"c_p": Column("c_p", "", t("windward")), "c_s": Column("c_s", "", t("leeward"))},
)
INTERNAL = Table(
    *(PACKAGE, "internal.csv", t("page-internal"), table("3.6")),
    keys={"slenderness": SLENDERNESS, "share": Axis("rho", "", t("share"))},
    columns={"c_pi": Column("c_pi", "", t("page-internal"))},
)
DOMINANT_WALL = Table(
    *(PACKAGE, "dominant_wall.csv", t("page-dominant_wall"), clause("3.3.5")),
    keys={"ratio": Axis("r", "", t("opening_ratio"), open_above=True)},
    columns={"factor": Column("k_i", "", t("page-dominant_wall"))},
)
FRICTION = Table(
    *(PACKAGE, "friction.csv", t("page-friction"), clause("3.3.2")),
    keys={"surface": Category(t("surface"), SURFACES)},
    columns={"c_fr": Column("c_fr", "", t("page-friction"))},
)


class Capital(NamedTuple):
    name: str
    zone: str
    doubtful: bool
    """Figure D.1 puts it on a boundary, or gives it no letter; `zone` is then the safer one."""


@cache
def capitals() -> dict[str, Capital]:
    """Each provincial capital, under each of its names."""
    rows = csv.DictReader((files(PACKAGE) / "capitals.csv").read_text("utf-8").splitlines())
    return {
        name: Capital(row["capital"], row["zone"], bool(row["note"]))
        for row in rows
        for name in (row["capital"], *filter(None, row["other_names"].split("|")))
    }


@formula("F", ref=clause("D.2"), valid=lambda z: z <= constant(200, "m"))
def roughness_factor(
    k: Positive[Number], z: NonNegative[Length], Z: Positive[Length], L: Positive[Length]
) -> Number:
    return k * ln(maximum(z, Z) / L)


@formula("c_e", ref=clause("D.2"))
def exposure(F: Positive[Number], k: Positive[Number]) -> Number:
    return F * (F + 7 * k)


@formula("lambda", ref=clause("3.3.4"))
def slenderness(h: Positive[Length], d: Positive[Length]) -> Number:
    return h / d


@formula("q_e", "kN/m2", ref=clause("3.3.2"))
def static_pressure(q_b: Positive[Pressure], c_e: Positive[Number], c_p: Number) -> Pressure:
    return q_b * c_e * c_p


@formula("q", "kN/m2", ref=clause("3.3.5"))
def net_pressure(q_e: Pressure, q_i: Pressure) -> Pressure:
    return q_e - q_i


@formula("F_fr", "kN", ref=clause("3.3.2"))
def friction_force(
    c_fr: Positive[Number], q_b: Positive[Pressure], c_e: Positive[Number], A_fr: Positive[Area]
) -> Force:
    return c_fr * q_b * c_e * A_fr
