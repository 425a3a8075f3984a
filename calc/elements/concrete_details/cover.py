"""The cover that the exposure classes and the bars ask for."""

from __future__ import annotations

from typing import Any

from calc.codes.ce.durability.cover import CEMENTS
from calc.core.checks import Check, check, not_checked
from calc.core.data import choice, flag
from calc.core.element import Element
from calc.core.errors import RangeError
from calc.core.expr import Expr
from calc.core.functions import constant, maximum
from calc.core.kinds import Number, Positive
from calc.core.node import undefined
from calc.core.run import scope
from calc.core.tables import Table
from calc.core.values import Value, define, given
from calc.elements.concrete.materials import ConcreteMaterials, read_materials
from calc.elements.concrete_details import clauses
from calc.elements.concrete_details.common import bar_diameter, durability, exposures, length, t

_MARGINS = {"normal": 10, "intenso": 5, "intense": 5, "prefabricado": 0, "precast": 0}


def required_cover(
    materials: ConcreteMaterials,
    diameter: Any = None,
    *,
    cement: Any = None,
    life: Any = None,
    control: Any = None,
    against_ground: Any = False,
) -> Value | None:
    """The nominal cover; None with no exposure class, or where the code's tables give no figure.

    What is not given is taken from the materials. With no `cement` there either, the worst one counts.
    """
    typed = {"cement": cement, "life": life, "control": control}
    cement, life, control = (materials.durability[key] if raw is None else raw for key, raw in typed.items())
    rules = durability(materials)
    years = given("t_L", life, t("life"), kind=Positive[Number])
    name = None if cement is None else choice(cement, {name: name for name in CEMENTS}, t("cement"))
    margin = choice(control, _MARGINS, t("control"))
    classes = [exposure for exposure in exposures(materials) if exposure not in rules.ABRASION]
    groups = [_cement_row(rules.COVERS, exposure, name, materials.f_ck, years) for exposure in classes]
    if not groups or None in groups:
        return None
    covers: list[Expr] = [
        rules.COVERS.lookup(
            "c_min", exposure=exposure, cement=group, f_ck=materials.f_ck, life=years, symbol=f"c_{exposure}"
        )
        for exposure, group in zip(classes, groups, strict=True)
    ]
    if diameter is not None:
        covers.append(bar_diameter(diameter))
        if materials.d_g.si > 0.0321 and not materials.is_ehe:
            covers[-1] += constant(5, "mm")
    covers.append(0.8 * materials.d_g)
    if flag(against_ground):
        covers.append(given("c_t", constant(70, "mm"), t("against_ground"), ref=rules.COVER))
    least = rules.minimum_cover(covers)
    if wear := max(rules.ABRASION.get(exposure, 0) for exposure in exposures(materials)):
        least = define("c_min,XM", least + constant(wear, "mm"), "mm", t("with_wear"), ref=rules.COVER)
    allowance = given("Delta_c", constant(margin, "mm"), t(f"margin_{margin}"), ref=rules.COVER)
    nominal: Value = rules.nominal_cover(least, allowance)
    return nominal


def cover_diameter(thickest: Expr, link: Expr | None) -> Value:
    """The links add their thickness to the cover of the bars inside them."""
    governing = thickest if link is None else maximum(link, thickest - link)
    return define("phi_c", governing, "mm", t("cover_diameter"))


def _cement_row(table: Table, exposure: str, cement: str | None, f_ck: Expr, life: Expr) -> str | None:
    """The row of this cement, or the most demanding one; None if it has no figure."""
    rows = list(dict.fromkeys(row["cement"] for row in table.rows if row["exposure"] == exposure))
    if cement is not None:
        rows = [row for row in (*CEMENTS[cement], "other", "any") if row in rows][:1]
    try:
        covers = {
            row: table.entry("c_min", exposure=exposure, cement=row, f_ck=f_ck, life=life).si for row in rows
        }
    except RangeError:
        return None
    if not covers or any(undefined(cover) for cover in covers.values()):
        return None
    return max(covers, key=lambda row: covers[row])


def check_cover(
    materials: ConcreteMaterials, diameter: Any = None, cover: Any = None, **options: Any
) -> Check:
    """Check the materials' cover, or `cover`, against `required_cover`, whose options it takes."""
    return _judged(materials, required_cover(materials, diameter, **options), cover)


def _judged(materials: ConcreteMaterials, required: Value | None, cover: Any) -> Check:
    if materials.prescribed and (element := scope.get().element) is not None:
        element.omit(t("omit_least_strength"))
    if required is None:
        classes = exposures(materials)
        reason = t("no_cover", classes=" + ".join(classes)) if classes else t("no_exposure")
        return not_checked(t("check_cover"), reason, ref=durability(materials).COVER)
    provided = materials.cover if cover is None else length("c", cover, t("cover"))
    return check(t("check_cover"), provided >= required)


class Cover(Element):
    """The cover of bars of up to `diameter`, in the exposure classes of the concrete's designation."""

    def __init__(
        self,
        name: str,
        *,
        materials: ConcreteMaterials,
        diameter: Any,
        cover: Any = None,
        cement: Any = None,
        life: Any = None,
        control: Any = None,
        against_ground: Any = False,
    ) -> None:
        super().__init__(name, t("cover_is"))
        with self:
            self.required = required_cover(
                read_materials(materials),
                diameter,
                cement=cement,
                life=life,
                control=control,
                against_ground=against_ground,
            )
            _judged(materials, self.required, cover)
            self.account(*clauses.of_cover(read_materials(materials).is_ehe))
