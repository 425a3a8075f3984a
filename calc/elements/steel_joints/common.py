"""What the joints share: reading forces and sizes, and naming steps."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from typing import Any

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_a.joints.tees import MINIMA
from calc.core.checks import Check, check, not_checked
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.expr import Expr, Operand
from calc.core.functions import sqrt
from calc.core.kinds import Length, Positive
from calc.core.refs import Ref
from calc.core.sizes import read_sizes
from calc.core.systems import shown_unit
from calc.core.texts import Texts, Words
from calc.core.values import Value, define, given
from calc.elements.detailing import listed_rules
from calc.elements.structure import design_forces

t = Texts("calc.elements.steel_joints")


def size(symbol: str, raw: Any, key: str) -> Value:
    return given(symbol, raw, t(key), kind=Positive[Length])


def sizes(raw: Any, argument: str, **keys: str) -> list[Value]:
    """Several lengths, by symbol and catalogue key."""
    return read_sizes(raw, argument, {symbol: t(key) for symbol, key in keys.items()})


def step(symbol: str, expression: Operand, unit: str, key: str, ref: Ref | None = None) -> Value:
    return define(symbol, expression, shown_unit(unit), t(key), ref=ref)


def layout_table(joint: Element) -> AbstractContextManager[None]:
    joint.heading(t("layout"))
    return listed_rules(joint, t("layout_caption", name=joint.name))


def is_pulled(forces: Forces) -> bool:
    return bool(np.any(forces.column("N") > 0))


def has_shear(forces: Forces) -> bool:
    return forces.has("V_y") or forces.has("V_z")


def shear(row: Row) -> Expr:
    """The resultant, written with only the components that exist."""
    if row.forces.has("V_y") and row.forces.has("V_z"):
        return sqrt(row.V_y**2 + row.V_z**2)
    return row.V_y if row.forces.has("V_y") else row.V_z


def check_worst(
    forces: Forces, name: Words, demand: Callable[[Row], Expr], capacity: Operand, ref: Ref
) -> Check:
    return forces.check(lambda row: check(name, demand(row) <= capacity, ref=ref))


def leave_unchecked(forces: Forces, *components: str) -> None:
    if found := [t(f"force_{name}") for name in components if forces.has(name)]:
        not_checked(t("check_other_forces"), t("other_forces", names=found), ref=MINIMA)


def read_forces(forces: Any, **typed: Any) -> Any:
    """`forces`, or else the sizes typed in its place."""
    sizes = {name: raw for name, raw in typed.items() if raw is not None}
    if (forces is None) == (not sizes):
        raise InputError(t("forces_or_sizes"))
    if forces is not None:
        return forces
    made = design_forces(**sizes)
    if (made.column("N") < 0).any():
        raise InputError(t("negative_size"))
    return made


def check_minimum(demand: Expr, capacity: Expr, name: str = "check_minimum") -> None:
    check(t(name), demand <= capacity, ref=MINIMA, note=t("minimum_note"))
