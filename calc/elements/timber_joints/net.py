"""What the holes and the slot leave of a piece that the joint loads along its grain (5.2)."""

from collections.abc import Callable

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_m import resistance
from calc.codes.cte_se_m.code import clause
from calc.codes.cte_se_m.materials import Timber, design_strength
from calc.core.checks import Check, check
from calc.core.expr import Expr
from calc.core.functions import constant, total
from calc.core.values import Value
from calc.elements.timber_joints.common import Search, step, t
from calc.elements.timber_joints.fasteners import Bolt
from calc.elements.timber_joints.group import Group
from calc.elements.timber_joints.shank import Shank

NET = clause("5.2")


def hole_of(shank: Shank) -> Expr:
    return shank.d + constant(1, "mm") if isinstance(shank.spec, Bolt) else shank.d


def check_net_section(
    cases: Forces, shank: Shank, group: Group, timber: Timber, width: Expr, depth: Value, *, side: bool
) -> None:
    """The group is centred, and every hole is taken to cross the whole `width`.

    Thin driven nails take nothing from the section, and nor does any hole from an axial compression.
    """
    index, name = (",l", "side_net") if side else ("", "net")
    hole = step("d_m", hole_of(shank), "mm", "timber_hole") if shank.drilled or shank.d.si > 6e-3 else None
    if not isinstance(width, Value):
        width = step(f"b_net{index}", width, "mm", "net_width")
    left = depth if hole is None else depth - group.rows * hole
    modulus = None
    if cases.has("M_y"):
        inertia = depth**3
        if hole is not None:
            spread = hole**2 if group.a_2 is None else hole**2 + (group.rows**2 - 1) * group.a_2**2
            inertia = inertia - group.rows * hole * spread
        modulus = step(f"W_net{index}", width * inertia / (6 * depth), "cm3", "net_modulus", NET)
    k_h = timber.k_h(depth, f"k_h{index}")

    def strength(row: Row, symbol: str, characteristic: Expr) -> Value:
        k_mod = timber.k_mod(row.case.duration)
        return design_strength(
            k_mod, characteristic, timber.gamma_M, symbol=symbol, description=t(symbol[:3])
        )

    def judge_of(pulled: bool, area: Value) -> Callable[[Row, int], Check]:
        def judge(row: Row, _: int) -> Check:
            terms: list[Expr] = []
            bent = row.forces.has("M_y")
            if row.forces.has("N") and pulled:
                stress = resistance.axial_stress(row.tension, area, symbol="sigma_t,0,d")
                terms.append(stress / strength(row, "f_t,0,d", k_h * timber.f_t_0_k))
            elif row.forces.has("N"):
                stress = resistance.axial_stress(row.compression, area, symbol="sigma_c,0,d")
                ratio = stress / strength(row, "f_c,0,d", timber.f_c_0_k)
                terms.append(ratio**2 if bent else ratio)
            if bent and modulus is not None:
                stress = resistance.bending_stress(row.M_y, modulus)
                terms.append(stress / strength(row, "f_m,d", k_h * timber.f_m_k))
            title = t(f"check_{name}_{'tension' if pulled else 'compression'}")
            return check(title, step("eta", total(terms), "", "net_index", NET) <= 1, ref=NET)

        return judge

    for pulled in (True, False):
        rows = cases.where((cases.column("N") >= -1) == pulled)
        if len(rows) and (rows.has("N") or rows.has("M_y")):
            symbol = f"A_{'net' if pulled else 'c'}{index}"
            about = "net_area" if pulled else "compressed_area"
            area = step(symbol, width * (left if pulled else depth), "cm2", about, NET)
            Search(rows).check(judge_of(pulled, area))
