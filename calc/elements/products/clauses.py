"""What a maker's table settles, and what it leaves to the codes."""

from collections.abc import Sequence

from calc.codes.cte_se_a.code import clause as steel_clause
from calc.codes.cte_se_m.code import clause as timber_clause
from calc.core.clauses import Clause
from calc.core.refs import MECHANICS, Ref
from calc.elements.products.catalogue import t
from calc.elements.steel_joints.clauses import FIRE

_TESTED, _BASES = timber_clause("8.2.1"), steel_clause("8.8.1")


def _left(ref: Ref, subject: str, *, applies: bool = True) -> Clause:
    return Clause(ref, t(f"omit_{subject}"), applies=applies)


def _rated(ref: Ref, directions: Sequence[str]) -> Clause:
    checks = [*directions, "interaction", "other_moments"]
    return Clause(ref, t("clause_rated"), checks=checks, applies=bool(directions))


def of_connector(directions: Sequence[str], *, bearing: bool, several: bool) -> list[Clause]:
    return [
        _rated(_TESTED, directions),
        _left(timber_clause("6.1.5"), "bearing", applies=bearing),
        _left(timber_clause("8.2.2"), "group", applies=several),
        _left(_TESTED, "fixing"),
        _left(timber_clause("5.2, 8.2.4"), "supports"),
        _left(timber_clause("7.2"), "slip"),
        FIRE,
    ]


def of_anchor(directions: Sequence[str], *, bearing: bool) -> list[Clause]:
    return [
        _rated(_BASES, directions),
        _left(_BASES, "bearing", applies=bearing),
        _left(steel_clause("8.2"), "lever"),
        _left(_BASES, "installation"),
        FIRE,
    ]


def of_panel() -> list[Clause]:
    return [
        Clause(MECHANICS, t("clause_rated"), checks=["pressure", "suction", "point"]),
        _left(MECHANICS, "panel_fixings"),
        _left(MECHANICS, "panel_deflection"),
        FIRE,
    ]
