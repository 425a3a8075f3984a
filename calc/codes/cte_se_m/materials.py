"""Strength classes (Anejo E) and the factors that turn their values into design ones (2.2)."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

from calc.codes.cte_se_m.code import SE_M, clause, t, table
from calc.core.data import choice, located
from calc.core.errors import InputError, suggestion
from calc.core.formula import formula
from calc.core.functions import constant, maximum, minimum
from calc.core.kinds import Density, Length, Number, Positive, Stress, Volume
from calc.core.refs import Basis
from calc.core.run import scope
from calc.core.tables import Category, Column, Table
from calc.core.texts import Words
from calc.core.values import Value, given

_PACKAGE = "calc.codes.cte_se_m"
PROPERTIES = {
    "f_m_k": Column("f_m,k", "MPa", t("f_m_k")),
    "f_t_0_k": Column("f_t,0,k", "MPa", t("f_t_0_k")),
    "f_t_90_k": Column("f_t,90,k", "MPa", t("f_t_90_k")),
    "f_c_0_k": Column("f_c,0,k", "MPa", t("f_c_0_k")),
    "f_c_90_k": Column("f_c,90,k", "MPa", t("f_c_90_k")),
    "f_v_k": Column("f_v,k", "MPa", t("f_v_k")),
    "E_0_mean": Column("E_0,m", "kN/mm2", t("E_0_mean")),
    "E_0_k": Column("E_0,k", "kN/mm2", t("E_0_k")),
    "E_90_mean": Column("E_90,m", "kN/mm2", t("E_90_mean")),
    "G_mean": Column("G_m", "kN/mm2", t("G_mean")),
    "rho_k": Column("rho_k", "kg/m3", t("rho_k")),
    "rho_mean": Column("rho_m", "kg/m3", t("rho_mean")),
}
_OF_GLULAM = {name: column for name, column in PROPERTIES.items() if name != "rho_mean"}
_GRADE = {"grade": Category(t("strength_class"))}
SOFTWOOD = Table(_PACKAGE, "table_e_1.csv", t("softwood_table"), table("E.1"), _GRADE, PROPERTIES)
HARDWOOD = Table(_PACKAGE, "table_e_2.csv", t("hardwood_table"), table("E.2"), _GRADE, PROPERTIES)
HOMOGENEOUS = Table(_PACKAGE, "table_e_3.csv", t("homogeneous_table"), table("E.3"), _GRADE, _OF_GLULAM)
COMBINED = Table(_PACKAGE, "table_e_4.csv", t("combined_table"), table("E.4"), _GRADE, _OF_GLULAM)

_SPANISH = {"permanente": "permanent", "larga": "long", "media": "medium", "corta": "short"}
_SPANISH |= {"instantánea": "instantaneous"}
DURATIONS = _SPANISH | {name: name for name in _SPANISH.values()}
_SERVICE = Category(t("service_class"))
MODIFICATION = Table(
    _PACKAGE,
    "table_2_4.csv",
    t("modification_table"),
    table("2.4"),
    {
        "service": _SERVICE,
        "duration": Category(t("duration"), {d: t(f"duration_{d}") for d in _SPANISH.values()}),
    },
    {"k_mod": Column("k_mod", "", t("k_mod"))},
)
CREEP = Table(
    _PACKAGE,
    "table_7_1.csv",
    t("creep_table"),
    table("7.1"),
    {"service": _SERVICE},
    {"k_def": Column("k_def", "", t("k_def"))},
)
PARTIAL = Table(
    _PACKAGE,
    "table_2_3.csv",
    t("partial_table"),
    table("2.3"),
    {
        "product": Category(
            t("product"), {p: t(f"product_{p}") for p in ("solid", "glulam", "joints", "accidental")}
        )
    },
    {"gamma_M": Column("gamma_M", "", t("gamma_M"))},
)
_PRODUCTS = {
    "maciza": "solid",
    "aserrada": "solid",
    "laminada": "glulam",
    "solid": "solid",
    "glulam": "glulam",
}
_SPECIES = {"conífera": "softwood", "frondosa": "hardwood", "softwood": "softwood", "hardwood": "hardwood"}
CORRECTIONS = clause("2.2.1.2")


@formula("X_d", "MPa", ref=clause("2.2.3 (2.6)"))
def design_strength(k_mod: Positive[Number], X_k: Positive[Stress], gamma_M: Positive[Number]) -> Stress:
    return k_mod * X_k / gamma_M


@formula("k_h", "", ref=clause("2.2.1.2 (2.1)"))
def solid_depth_factor(h: Positive[Length]) -> Number:
    return minimum(maximum((constant(150, "mm") / h) ** 0.2, 1), 1.3)


# (2.2) is blank on the official page; this is the law that gives the values of table 2.1.
@formula("k_h", "", ref=SE_M.ref(t("table", number="2.1"), Basis.DERIVED))
def glulam_depth_factor(h: Positive[Length]) -> Number:
    return minimum(maximum((constant(600, "mm") / h) ** 0.1, 1), 1.1)


@formula("k_vol", "", ref=clause("2.2.1.2 (2.3)"))
def volume_factor(V: Positive[Volume]) -> Number:
    return minimum((constant(0.01, "m3") / V) ** 0.2, 1)


@formula("rho_m", "kg/m3")
def glulam_mean_density(rho_k: Positive[Density]) -> Density:
    return 1.1 * rho_k


class _Property:
    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    def __get__(self, timber: Timber, owner: type) -> Value:
        return self if timber is None else timber.value(self.name)


class Timber:
    """`Timber("GL24h", service_class=2)`. Each figure enters the memoria when it is first used.

    Keywords such as `f_v_k="3,5 MPa"` replace the DB's values. A class that the DB does not list also
    needs its `product`, maciza or laminada; `source` says where its values come from.
    """

    f_m_k, f_t_0_k, f_t_90_k = _Property(), _Property(), _Property()
    f_c_0_k, f_c_90_k, f_v_k = _Property(), _Property(), _Property()
    E_0_mean, E_0_k, E_90_mean, G_mean = _Property(), _Property(), _Property(), _Property()
    rho_k, rho_mean = _Property(), _Property()

    def __init__(
        self,
        name: object,
        *,
        service_class: Any,
        product: Any = None,
        species: Any = None,
        source: Any = "",
        **properties: Any,
    ) -> None:
        for key in properties.keys() - PROPERTIES.keys():
            raise InputError(t("unknown_property", name=key, hint=suggestion(key, PROPERTIES)))
        self.service_class = int(choice(service_class, {n: n for n in "123"}, t("service_class")))
        listed = {
            row["grade"]: its for its in (SOFTWOOD, HARDWOOD, HOMOGENEOUS, COMBINED) for row in its.rows
        }
        self._table: Table | None = None
        if product is None:
            try:
                self.name = choice(name, {grade: grade for grade in listed}, t("strength_class"))
            except InputError:
                # The nearest spelling may be a stronger class, so none is suggested.
                with located(name):
                    raise InputError(t("unknown_class", name=str(name), known=list(listed))) from None
            self._table = listed[self.name]
            self.product = "glulam" if self.name.startswith("GL") else "solid"
        else:
            self.name, self.product = str(name), choice(product, _PRODUCTS, t("product"))
        self.is_glulam = self.product == "glulam"
        self.is_hardwood = (
            self._table is HARDWOOD
            if species is None
            else choice(species, _SPECIES, t("species")) == "hardwood"
        )
        self._own: Mapping[str, Any] = properties
        self._source: Words = str(source) or t("declared")
        self._made: dict[str, Value] = {}

    def __str__(self) -> str:
        return self.name

    def __repr__(self) -> str:
        return f"<{self.name}>"

    def is_like(self, other: Timber) -> bool:
        """The same timber, although it may have been typed twice."""
        own, its = ((x.name, x.product, x.is_hardwood, x.service_class) for x in (self, other))
        return self is other or (own == its and not self._own and not other._own)

    def _once(self, key: str, make: Callable[[], Value]) -> Value:
        if key in self._made:
            return self._made[key]
        made = make()
        if not scope.get().tentative:  # what is made on trial is not in the memoria
            self._made[key] = made
        return made

    def has(self, name: str) -> bool:
        """A class that the code does not list has only the properties that were given."""
        return self._table is not None or name in self._own

    def value(self, name: str) -> Value:
        """A characteristic or mean property, by its name in `PROPERTIES`."""
        return self._once(name, lambda: self._read(name))

    def _read(self, name: str) -> Value:
        column = PROPERTIES[name]
        if name in self._own:
            kind = Positive[Density] if name.startswith("rho") else Positive[Stress]
            return given(column.symbol, self._own[name], column.description, kind=kind, source=self._source)
        if name == "rho_mean" and self.is_glulam:
            return glulam_mean_density(self.rho_k)
        if self._table is None:
            raise InputError(t("needs_property", timber=self.name, name=name))
        return self._table.lookup(name, grade=self.name)

    def k_mod(self, duration: Any) -> Value:
        """For a combination whose shortest action has this duration."""
        key = choice(duration, DURATIONS, t("duration"))
        return self._once(key, lambda: MODIFICATION.lookup("k_mod", service=self.service_class, duration=key))

    @property
    def k_def(self) -> Value:
        return self._once("k_def", lambda: CREEP.lookup("k_def", service=self.service_class))

    @property
    def gamma_M(self) -> Value:
        return self.partial_factor()

    def partial_factor(self, situation: str = "persistent", *, joint: bool = False) -> Value:
        """γM of the timber or of a joint in it, in a `Case`'s situation."""
        row = "accidental" if situation in ("accidental", "fire") else "joints" if joint else self.product
        return self._once(row, lambda: PARTIAL.lookup("gamma_M", product=row))

    def k_h(self, depth: Any, symbol: str = "") -> Value:
        return (glulam_depth_factor if self.is_glulam else solid_depth_factor)(depth, symbol=symbol)
