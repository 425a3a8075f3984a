"""The clauses of DB SE-M that may apply to a dowelled joint, in the order of chapter 8.

Staples, connectors (8.4) and carpentry joints (8.5) are other kinds of joint, with no element here.
"""

from calc.codes.cte_se_a.code import clause as steel_clause
from calc.codes.cte_se_m.code import clause
from calc.codes.cte_se_m.joints.clauses import BLOCK
from calc.core.clauses import Clause
from calc.core.refs import Ref
from calc.elements.steel_joints.clauses import FIRE
from calc.elements.timber_joints.common import t
from calc.elements.timber_joints.net import NET


def _made(ref: Ref, subject: str, *checks: str, applies: bool = True) -> Clause:
    return Clause(ref, t(f"clause_{subject}"), checks=checks, applies=applies)


def of_dowels(
    *, sheared: bool, pulled: bool, splits: bool, tears: bool, plate: bool, net: bool, crossed: bool
) -> list[Clause]:
    """`net` says that a piece is loaded along its grain, and `crossed` that one is not."""
    return [
        _made(NET, "net", "net", "side_net", applies=net),
        Clause(NET, t("omit_pieces"), applies=crossed),
        Clause(clause("7.2"), t("omit_slip")),
        _made(clause("8.2.4"), "splitting", "splitting", "side_splitting", applies=splits),
        _made(clause("8.2.5, 8.2.6, 8.3.1"), "lateral", "lateral", applies=sheared),
        _made(clause("8.3"), "spacing", "a_", "pulled", "fits"),
        _made(clause("8.3"), "pull", "pull", "combined", applies=pulled),
        _made(BLOCK, "block", "block", applies=tears),
        Clause(steel_clause("8.5"), t("omit_plates"), applies=plate),
        Clause(FIRE.ref, t("omit_fire"), topic="fire"),
    ]
