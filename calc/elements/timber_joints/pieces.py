"""The pieces that a fastener crosses, and its capacity in each shear plane."""

from dataclasses import dataclass

from calc.codes.cte_se_m.joints import fasteners as rules
from calc.codes.cte_se_m.joints import lateral
from calc.codes.cte_se_m.materials import Timber
from calc.core.expr import Expr
from calc.core.functions import minimum
from calc.core.values import Value
from calc.elements.timber_joints.common import step
from calc.elements.timber_joints.shank import Shank


@dataclass(frozen=True, eq=False)
class Piece:
    timber: Timber
    thickness: Value
    depth: Value


@dataclass(frozen=True, eq=False)
class Plate:
    thickness: Value
    f_y: Value
    hole: Value | None
    slotted: bool


def embedment(shank: Shank, piece: Piece, alpha: Expr, index: str = "") -> Value:
    along = shank.embedment(piece.timber, f"f_h{index},k")
    if not shank.as_bolt or (not isinstance(alpha, Value) and not alpha.si):
        return along
    factor = rules.hardwood_factor if piece.timber.is_hardwood else rules.softwood_factor
    k_90 = factor(shank.d_ef, symbol=f"k_90{index}")
    return rules.oblique_embedment(along, k_90, alpha, symbol=f"f_h{index},alpha,k")


def timber_to_timber(shank: Shank, f_1: Value, f_2: Value, t_1: Value, t_2: Value, double: bool) -> Value:
    d, M_y, beta = shank.d_ef, shank.M_y, lateral.embedment_ratio(f_1, f_2)
    modes = [lateral.crushing(f_1, t_1, d)]
    if double:
        modes.append(lateral.central_crushing(f_2, t_2, d))
        modes.append(lateral.hinge_in_second.cited(lateral.TIMBER)(f_1, t_1, d, beta, M_y))
    else:
        modes += [lateral.crushing(f_2, t_2, d, symbol="R_b"), lateral.rotation(f_1, t_1, t_2, d, beta)]
        modes.append(lateral.hinge_in_second(f_1, t_1, d, beta, M_y))
        modes.append(lateral.hinge_in_first(f_1, t_2, d, beta, M_y))
    modes.append(lateral.two_hinges(f_1, d, beta, M_y))
    return step("F_v,Rk", minimum(modes), "kN", "per_plane", lateral.TIMBER)


def steel_to_timber(shank: Shank, plate: Plate, f_h: Value, depth: Value, double: bool) -> Value:
    arguments = (f_h, depth, shank.d_ef, shank.M_y)
    if plate.slotted:
        return lateral.clamping_plate(*arguments, symbol="F_v,Rk")
    thin = lateral.thin_outer_plates if double else lateral.thin_plate
    thick = lateral.thick_outer_plates if double else lateral.clamping_plate
    snug = plate.hole is not None and (plate.hole < 1.1 * shank.d).holds
    if not snug or (plate.thickness <= 0.5 * shank.d).holds:
        return thin(*arguments, symbol="F_v,Rk")
    if (plate.thickness >= shank.d).holds:
        return thick(*arguments, symbol="F_v,Rk")
    return lateral.between_plates(thin(*arguments), thick(*arguments), plate.thickness, shank.d)
