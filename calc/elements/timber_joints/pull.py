"""What a group of fasteners resists along their axis."""

from dataclasses import dataclass
from typing import Any

from calc.codes.cte_se_a.joints import bolts
from calc.codes.cte_se_a.materials import Steel
from calc.codes.cte_se_m.joints import axial
from calc.core.checks import check, not_checked
from calc.core.expr import Expr
from calc.core.functions import constant, maximum, minimum
from calc.core.kinds import Density, Force, Positive, Stress
from calc.core.refs import Ref
from calc.core.values import Value, given
from calc.elements.timber_joints.common import size, step, t
from calc.elements.timber_joints.fasteners import Bolt, Nail, Screw
from calc.elements.timber_joints.pieces import Piece, Plate
from calc.elements.timber_joints.shank import Shank


@dataclass(frozen=True, eq=False)
class Pull:
    """Of one fastener: the characteristic value in the timber, and the design value in its steel."""

    timber: Value
    steel: Value | None
    count: Value
    ref: Ref


def _lacks(spec: Any, ref: Ref, *names: str) -> bool:
    if missing := [name for name in names if getattr(spec, name) is None]:
        not_checked(t("check_pull"), t("lacks", names=missing), ref=ref)
    return bool(missing)


def _strength(spec: Any, name: str) -> Value:
    return given(f"{name},k", getattr(spec, name), t(name), kind=Positive[Stress])


def _least(modes: list[Value], ref: Ref, factor: Value | None = None) -> Value:
    least = minimum(modes) if modes[1:] else modes[0]
    return step("F_ax,Rk", least if factor is None else factor * least, "kN", "pull_each", ref)


def _grips(depth: Value, diameters: int, shank: Shank, ref: Ref) -> bool:
    return check(t("check_grip"), depth >= diameters * shank.d, ref=ref).verdict.acceptable


def _threaded(spec: Nail | Screw, penetration: Value) -> Value:
    return step("l_ef", minimum(size("l_r", spec.thread, "thread"), penetration), "mm", "threaded_depth")


def nail_pull(
    shank: Shank, main: Piece, side: Piece | None, depth: Value, count: Value, *, wet: bool = False
) -> Pull | None:
    spec, d, ref = shank.spec, shank.d, axial.NAILS
    assert isinstance(spec, Nail)
    needed = [] if side is None else ["head"] if shank.is_smooth else ["head", "f_head"]
    if _lacks(spec, ref, *needed, *([] if shank.is_smooth else ["f_ax"])):
        return None
    if not shank.is_smooth:
        depth = _threaded(spec, depth)
    if not _grips(depth, 8 if shank.is_smooth else 6, shank, ref):
        return None
    f_ax = axial.smooth_withdrawal_strength(main.timber.rho_k) if shank.is_smooth else _strength(spec, "f_ax")
    modes = [axial.withdrawal(f_ax, d, depth)]
    if side is not None and shank.is_smooth:
        f_side = axial.smooth_withdrawal_strength(side.timber.rho_k, symbol="f_ax,1,k")
        f_head, head = axial.smooth_head_strength(side.timber.rho_k), size("d_h", spec.head, "head")
        modes.append(axial.smooth_pull_through(f_side, d, side.thickness, f_head, head))
    elif side is not None:
        modes.append(axial.head_pull_through(_strength(spec, "f_head"), size("d_h", spec.head, "head")))
    factor = (axial.smooth_penetration if shank.is_smooth else axial.ringed_penetration)(depth, d)
    dry = _least(modes, ref, factor)
    # Every mode is linear in f_ax and f_head, so reducing both reduces the least.
    return Pull(axial.installed_wet(dry) if wet else dry, None, count, ref)


def screw_pull(shank: Shank, main: Piece, side: Piece | None, depth: Value, count: Value) -> Pull | None:
    spec, d, ref = shank.spec, shank.d, axial.SCREWS
    assert isinstance(spec, Screw)
    limits = (d >= constant(6, "mm"), d <= constant(12, "mm"), shank.core >= 0.6 * d, shank.core <= 0.75 * d)
    standard = all(limit.holds for limit in limits)
    tested = ([] if standard else ["f_ax"]) + ([] if side is None else ["head", "f_head"])
    if _lacks(spec, ref, "thread", "f_tens", *tested, *(["rho_a"] if tested else [])):
        return None
    depth = _threaded(spec, depth)
    if not _grips(depth, 6, shank, ref):
        return None
    rho_a = given("rho_a", spec.rho_a, t("rho_a"), kind=Positive[Density]) if tested else None
    if standard:
        modes = [axial.thread_withdrawal(axial.thread_strength(d, depth, main.timber.rho_k), d, depth)]
    else:
        thread = axial.withdrawal.cited(ref)(_strength(spec, "f_ax"), d, depth)
        modes = [axial.at_density(thread, main.timber.rho_k, rho_a, symbol="R_ax,rho")]
    if side is not None:
        head = axial.head_pull_through.cited(ref)(_strength(spec, "f_head"), size("d_h", spec.head, "head"))
        modes.append(axial.at_density(head, side.timber.rho_k, rho_a, symbol="R_head,rho"))
    breaking = given("f_tens,k", spec.f_tens, t("f_tens"), kind=Positive[Force])
    steel = step("F_t,Rd", breaking / main.timber.partial_factor(joint=True), "kN", "shank_tension", ref)
    return Pull(_least(modes, ref), steel, axial.pulled_screws(count), ref)


def bolt_pull(shank: Shank, main: Piece, side: Piece | Plate, double: bool, count: Value) -> Pull:
    spec, d, ref = shank.spec, shank.d, axial.BOLTS
    assert isinstance(spec, Bolt)
    across: Expr = 3 * d if spec.washer is None else size("D_ar", spec.washer, "washer")
    if isinstance(side, Plate) and not side.slotted:
        across = minimum(12 * side.thickness, 4 * d, *([] if double else [across]))
    hole = step("d_m", d + constant(1, "mm"), "mm", "timber_hole")
    across = step("D", maximum(across, hole), "mm", "bearing_diameter", ref)
    timbers = [main.timber, *([side.timber] if isinstance(side, Piece) else [])]
    f_c90k = min((timber.f_c_90_k for timber in timbers), key=lambda value: value.si)
    area = bolts.SIZES.lookup("A_s", size=shank.size)
    steel = bolts.tension_resistance(shank.f_u, area, Steel("S275").gamma_M2)
    return Pull(axial.washer_bearing(f_c90k, across, hole, symbol="F_ax,Rk"), steel, count, ref)
