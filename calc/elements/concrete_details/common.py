"""What the details share: their catalogue, and reading the materials."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from calc.catalog.rebar import read_diameter
from calc.codes.ce.durability import cover as ce
from calc.codes.ehe08.durability import cover as ehe
from calc.core.data import choice
from calc.core.expr import Expr
from calc.core.kinds import Length, Positive
from calc.core.texts import Texts, Words
from calc.core.values import given

if TYPE_CHECKING:
    from calc.elements.concrete import ConcreteMaterials

t = Texts("calc.elements.concrete_details")


def durability(materials: ConcreteMaterials) -> Any:
    """The module with the covers and crack limits of the materials' code."""
    return ehe if materials.is_ehe else ce


def exposures(materials: ConcreteMaterials) -> list[str]:
    """The concrete's classes as its code spells them. One that the code does not have is refused."""
    rules = durability(materials)
    known = {name: name for name in (*(row["exposure"] for row in rules.COVERS.rows), *rules.ABRASION)}
    return list(dict.fromkeys(choice(name, known, t("exposure")) for name in materials.exposure))


def bar_diameter(raw: Any) -> Expr:
    """`Ø16`, or a `length`."""
    return raw if isinstance(raw, Expr) else read_diameter("phi", raw, t("diameter"), "mm")


def length(symbol: str, raw: Any, description: Words) -> Expr:
    """A caller's own value keeps its name; anything else becomes an input."""
    return raw if isinstance(raw, Expr) else given(symbol, raw, description, kind=Positive[Length])
