"""4.2 and Apéndice B: outlets, gutters, downpipes and collectors."""

from calc.codes.cte_hs5.code import HS5, t
from calc.core.conditions import piecewise
from calc.core.formula import formula
from calc.core.functions import ceil, constant, pi, sqrt
from calc.core.kinds import Area, Count, Length, Number, Positive, RainIntensity
from calc.core.refs import Basis, Ref
from calc.core.tables import Axis, Category, Column, Table


def _table(number: str) -> Ref:
    return HS5.ref(t("table", number=number), Basis.OFFICIAL)


# Between two entries the smaller holds: the tables give no rule to interpolate by.
_DIAMETER = Axis("D", "mm", t("diameter"), rule="down", open_above=True)
_SLOPE = Axis("p", "%", t("slope"), rule="down", open_above=True)
_AREA = {"area": Column("S_max", "m2", t("greatest_area"))}
_SLOPING = {"diameter": _DIAMETER, "slope": _SLOPE}

GUTTERS = Table(t.package, "gutters.csv", t("page-gutters"), _table("4.7"), _SLOPING, _AREA)
DOWNPIPES = Table(
    t.package, "downpipes.csv", t("page-downpipes"), _table("4.8"), {"diameter": _DIAMETER}, _AREA
)
COLLECTORS = Table(t.package, "collectors.csv", t("page-collectors"), _table("4.9"), _SLOPING, _AREA)
INTENSITY = Table(
    t.package,
    "intensity.csv",
    t("page-intensity"),
    _table("B.1"),
    {"zone": Category(t("zone")), "isohyet": Axis("I", "", t("isohyet"), rule="up")},
    {"intensity": Column("i", "mm/h", t("symbol-i"))},
)


@formula("n_min", "", ref=_table("4.6"))
def least_outlets(S: Positive[Area]) -> Count:
    return piecewise(
        (S >= constant(500, "m2"), ceil(S / constant(150, "m2"))),  # noqa: SIM300
        (S >= constant(200, "m2"), 4),  # noqa: SIM300
        (S >= constant(100, "m2"), 3),  # noqa: SIM300
        otherwise=2,
    )


@formula("f", "", ref=HS5.ref("4.2.2", Basis.OFFICIAL))
def intensity_factor(i: Positive[RainIntensity]) -> Number:
    return i / constant(100, "mm/h")


@formula("S_f", "m2", ref=HS5.ref("4.2.2", Basis.OFFICIAL))
def corrected_area(f: Positive[Number], S: Positive[Area]) -> Area:
    return f * S


@formula("D_eq", "mm", ref=HS5.ref("4.2.2", Basis.DERIVED))
def equivalent_diameter(b: Positive[Length], h: Positive[Length]) -> Length:
    return sqrt(8 * b * h / (1.1 * pi))
