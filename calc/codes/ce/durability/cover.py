"""Cover and crack limits of reinforced concrete (articles 27, 43 and 44, and Anejo 19, 4.4.1)."""

from collections.abc import Sequence

from calc.codes.ce.code import CE
from calc.core.formula import formula
from calc.core.functions import maximum
from calc.core.kinds import Length, NonNegative, Positive
from calc.core.refs import Basis
from calc.core.tables import Axis, Category, Column, Table
from calc.core.texts import Texts

t = Texts("calc.codes.ce.durability")

COVER = CE.ref("A19.4.4.1", Basis.OFFICIAL)

CEMENTS = {
    "CEM I": ("cem_i",),
    "CEM II/A-D": ("cem_ii_ad", "resistant"),
    "CEM II/B-S": ("cem_ii_b",),
    "CEM II/B-P": ("cem_ii_b",),
    "CEM II/B-V": ("resistant",),
    "CEM II": (),
    "CEM III/A": ("cem_iii", "resistant"),
    "CEM III/B": ("cem_iii", "resistant"),
    "CEM IV": ("resistant",),
    "CEM V": (),
}
"""The rows of `COVERS` that name each cement. `CEM II` is any other of that type."""
ABRASION = {"XM1": 5, "XM2": 10, "XM3": 15}
"""The sacrificial layer, in mm."""

_GROUPS = ("any", "cem_i", "cem_ii_ad", "cem_ii_b", "cem_iii", "resistant", "other")
COVERS = Table(
    "calc.codes.ce.durability",
    "covers.csv",
    t("covers"),
    CE.ref("44.2.1.1, 44.3, 44.4", Basis.OFFICIAL),
    {
        "exposure": Category(t("exposure")),
        "cement": Category(t("cement"), {group: t(f"cement_{group}") for group in _GROUPS}),
        "f_ck": Axis("f_ck", "MPa", t("f_ck"), "down", open_above=True),
        "life": Axis("t_L", "", t("life"), "up"),
    },
    {"c_min": Column("c_min,dur", "mm", t("symbol-c_dur"))},
)
LEAST_STRENGTHS = Table(
    "calc.codes.ce.durability",
    "least_strengths.csv",
    t("least_strengths"),
    CE.ref("43.2.1", Basis.OFFICIAL),
    {"exposure": Category(t("exposure"))},
    {"f_ck": Column("f_ck,min", "MPa", t("least_strengths"))},
)
CRACK_LIMITS = Table(
    "calc.codes.ce.durability",
    "crack_limits.csv",
    t("crack_limits"),
    CE.ref("27.2", Basis.OFFICIAL),
    {"exposure": Category(t("exposure"))},
    {"w_max": Column("w_max", "mm", t("crack_limits"))},
)


@formula("c_min", "mm", ref=COVER)
def minimum_cover(c: Sequence[Positive[Length]]) -> Length:
    return maximum(c)


@formula("c_nec", "mm", ref=COVER)
def nominal_cover(c_min: Positive[Length], Delta_c: NonNegative[Length]) -> Length:
    return c_min + Delta_c
