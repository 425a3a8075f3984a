"""Self-weight: 2.1 and Anejo C."""

import csv
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from importlib.resources import files

from calc.codes.cte_se_ae.code import clause, t, table
from calc.core.data import choice
from calc.core.errors import InputError, RangeError
from calc.core.formula import formula
from calc.core.functions import constant
from calc.core.kinds import Area, Length, NonNegative, Positive, Pressure, UnitWeight
from calc.core.reading import fold
from calc.core.tables import Category, Column, Table
from calc.core.texts import LANGUAGES, Words, catalogue
from calc.core.values import Value, given

SELF_WEIGHT = clause("2.1")


def _weights(stem: str, unit: str) -> Table:
    file = f"table_{stem}.csv"
    header, *rows = csv.reader((files(t.package) / file).read_text("utf-8").splitlines())
    return Table(
        *(t.package, file, t(stem), table(f"C.{stem[1]}")),
        keys={"material": Category(t("material"), {row[0]: t(row[0]) for row in rows})},
        columns={name: Column("gamma" if unit == "kN/m3" else "g", unit, t(name)) for name in header[1:]},
    )


BY_VOLUME = tuple(_weights(stem, "kN/m3") for stem in ("c1", "c5_fills", "c6"))
ROOFS = _weights("c5_roofs", "kN/m2")
"""Per area in plan."""
BY_AREA = (*(_weights(stem, "kN/m2") for stem in ("c2", "c3", "c4", "c5")), ROOFS)
WALLS = _weights("c5_walls", "kN/m")
MINERAL_WOOL = "lana-de-vidrio-o-roca-10-mm"
_ALIASES = {
    "terreno": ("tierra", "tierras", "tierra vegetal", "terreno vegetal"),
    "hormigon-normal": ("hormigón en masa",),
    "madera-laminada-encolada": ("madera laminada",),
    "caliza-compacta-o-marmol": ("mármol", "caliza compacta"),
    "chapa-grecada-de-acero-0-8-mm": ("chapa grecada de acero",),
    MINERAL_WOOL: ("lana de roca", "lana de vidrio", "lana mineral"),
}


@dataclass(frozen=True, eq=False)
class Material:
    """A row of Anejo C."""

    table: Table
    row: dict[str, str]

    @property
    def key(self) -> str:
        return self.row["material"]

    @property
    def name(self) -> Words:
        return t(self.key)

    @property
    def is_range(self) -> bool:
        return self.row.get("low") != self.row.get("high")

    def weight(self, symbol: str, *, lower: bool = False) -> Value:
        """Where the table gives a range, its upper end unless `lower`."""
        column = "weight" if "weight" in self.row else "low" if lower else "high"
        if not self.row[column]:
            raise RangeError(t("no_upper_weight", name=self.name))
        figure = constant(float(self.row[column]), self.table.columns[column].unit)
        return given(symbol, figure, self.name, ref=self.table.ref)


@cache
def _names() -> dict[str, Material]:
    found = [Material(source, row) for source in (*BY_VOLUME, *BY_AREA, WALLS) for row in source.rows]
    names = {catalogue(t.package, language)[m.key]: m for language in LANGUAGES for m in found}
    return names | {alias: m for m in found for alias in _ALIASES.get(m.key, ())}


def material(name: object) -> Material:
    try:
        return choice(name, _names(), t("material"))
    except InputError as error:
        error.message = t("unknown_material", text=str(name), hint=_like(str(name)))
        raise


def _like(text: str) -> Words:
    """The rows whose name holds the text, since the nearest of five concretes would be a guess."""
    names = list(dict.fromkeys(str(found.name) for found in _names().values()))
    alike = [name for name in names if fold(text) and fold(text) in fold(name)]
    alike = alike or get_close_matches(text.capitalize(), names, cutoff=0.75)
    return t("materials_like", names=[t("quoted", name=name) for name in alike[:6]]) if alike else ""


@formula("g", "kN/m2", ref=SELF_WEIGHT)
def layer_weight(gamma: Positive[UnitWeight], e: NonNegative[Length]) -> Pressure:
    return gamma * e


@formula("g_eq", "kN/m2", ref=SELF_WEIGHT, valid=lambda g_t: g_t <= constant(1.2, "kN/m2"))
def partition_load(g_t: Positive[Pressure], A_t: Positive[Area], A_p: Positive[Area]) -> Pressure:
    return g_t * A_t / A_p


def dwelling_partitions() -> Value:
    return given("g_tab", constant(1.0, "kN/m2"), t("dwelling_partitions"), ref=SELF_WEIGHT)
