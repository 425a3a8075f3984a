"""The clauses of DB SE-A that may apply to each kind of joint, in the order of chapter 8.

Pins (8.5.4), cleats (8.8.5) and lattice nodes (8.9) are other kinds of joint, with no element here.
"""

from calc.analysis.forces import Forces
from calc.codes.ce.anchorage import bond
from calc.codes.cte_se_a.code import SE_A, clause
from calc.codes.cte_se_a.joints import bases, bolts, tees, welds
from calc.codes.cte_se_a.stability.bracing import IMPERFECTIONS
from calc.codes.cte_si.code import SI
from calc.core.clauses import Clause
from calc.core.refs import Basis, Ref
from calc.elements.steel_joints.common import has_shear, is_pulled, t


def _made(ref: Ref, subject: str, *checks: str, applies: bool = True) -> Clause:
    return Clause(ref, t(f"clause_{subject}"), checks=checks, applies=applies)


def _left(ref: Ref, subject: str, *, applies: bool = True, topic: str = "") -> Clause:
    return Clause(ref, t(f"omit_{subject}"), applies=applies, topic=topic)


FIRE = _left(SI.ref("6", Basis.OFFICIAL), "fire", topic="fire")
_FATIGUE = _left(SE_A.ref("9", Basis.OFFICIAL), "fatigue")
_JOINED = _left(clause("6.2"), "joined")
_ECCENTRIC = _left(tees.MINIMA, "eccentric")
_STIFFNESS = _left(clause("8.3, 8.7"), "stiffness")
_LAMELLAR = _left(welds.DETAILING, "lamellar")
_SPACING = _made(bolts.SPACING, "spacing", "least")
_WELD = _made(welds.RESISTANCE, "weld", "weld")


def _minimum(known: bool) -> Clause:
    return (
        _made(tees.MINIMA, "minimum", "minimum", "weld_minimum") if known else _left(tees.MINIMA, "minimum")
    )


def of_bolts(cases: Forces, *, minimum: bool, prying: bool) -> list[Clause]:
    sheared, pulled = has_shear(cases), is_pulled(cases)
    return [
        _JOINED,
        _minimum(minimum),
        _ECCENTRIC,
        _made(tees.MINIMA, "prying", "prying", applies=pulled)
        if prying
        else _left(tees.MINIMA, "prying", applies=pulled),
        _STIFFNESS,
        _SPACING,
        _made(bolts.RESISTANCE, "bolt_shear", "bolt_shear", "bearing", "tearing", applies=sheared),
        _made(bolts.RESISTANCE, "bolt_tension", "bolt_tension", "interaction", applies=pulled),
        _left(clause("8.5.3"), "slip"),
        _left(tees.MINIMA, "contact", applies=bool((cases.column("N") < -1).any())),
        _FATIGUE,
        FIRE,
    ]


def of_welds(*, minimum: bool, round_section: bool) -> list[Clause]:
    return [
        _JOINED,
        _minimum(minimum),
        _left(tees.MINIMA, "eccentric", applies=not round_section),
        _STIFFNESS,
        _made(welds.DETAILING, "weld_sizes", "throat", "weld_length"),
        _left(welds.DETAILING, "weld_angle"),
        _LAMELLAR,
        _WELD,
        _left(clause("8.8.8"), "welded_column", applies=round_section),
        _FATIGUE,
        FIRE,
    ]


def of_end_plate(*, column: bool) -> list[Clause]:
    return [
        _minimum(True),
        _STIFFNESS,
        _SPACING,
        _made(bolts.RESISTANCE, "bolt_shear", "bolt_shear"),
        _LAMELLAR,
        _WELD,
        _made(tees.TEE, "tee", "plate_tee", "flange"),
        _made(clause("8.8.6"), "column", "column", "panel", "stiffeners", applies=column),
        _FATIGUE,
        FIRE,
    ]


def of_base(cases: Forces, *, pulled: bool) -> list[Clause]:
    return [
        _left(clause("8.2, 8.3"), "base_stiffness"),
        _SPACING,
        _LAMELLAR,
        _WELD,
        _made(bases.BASES, "base_bearing", "concrete", "plate_compressed"),
        _made(bases.BASES, "base_tension", "plate_pulled", "anchor_tension", applies=pulled),
        _made(bases.BASES, "base_shear", "anchor_shear", "bearing", applies=has_shear(cases)),
        _made(bond.ANCHORAGE, "anchorage", "anchorage", "pull_out"),
        _left(bases.BASES, "footing"),
        _FATIGUE,
        FIRE,
    ]


def of_brace(*, steadies: bool, rigid: bool) -> list[Clause]:
    return [
        _made(IMPERFECTIONS, "imperfections", "tension")
        if steadies
        else _left(IMPERFECTIONS, "imperfections"),
        _made(clause("6.2.3"), "tension", "tension"),
        _made(clause("6.3.1"), "slenderness", "slenderness", applies=rigid),
        _left(clause("7.1"), "stretch"),
        _left(tees.MINIMA, "brace_ends", topic="joints"),
        FIRE,
    ]
