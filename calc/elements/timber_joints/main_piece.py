"""The main piece of a joint: typed, or the member that feeds it."""

from calc.codes.cte_se_m.sections import TimberSection
from calc.core.errors import InputError
from calc.core.values import Value
from calc.elements.steel_joints.joined import Joined
from calc.elements.timber_joints.common import read_timber, size, t
from calc.elements.timber_joints.pieces import Piece, Plate

_HAIR = 1e-9  # m


def read_main(members: list[TimberSection], timber: object, thickness: object, depth: object) -> Piece:
    if len(members) == 1:
        own = members[0]
        timber = own.timber if timber is None else timber
        thickness, depth = own.b if thickness is None else thickness, own.h if depth is None else depth
    if timber is None:
        raise InputError(t("needs", argument="timber"))
    return Piece(read_timber(timber), size("t", thickness, "thickness"), size("h", depth, "depth"))


def refuse_other_member(joined: Joined, main: Piece, side: Piece | Plate, planes: Value) -> None:
    """The member must be the side pieces, or the main piece, which may be cut down at the joint.

    The joint's plane may be that of either face of a member that does not bend in it.
    """

    def is_joined(own: TimberSection) -> bool:
        faces = [(own.b.si, own.h.si), *([] if joined.cases.has("M_y") else [(own.h.si, own.b.si)])]
        if _is_of(main, own) and any(
            main.thickness.si <= b + _HAIR and main.depth.si <= h + _HAIR for b, h in faces
        ):
            return True
        if not isinstance(side, Piece) or not _is_of(side, own):
            return False
        widths = side.thickness.si, planes.si * side.thickness.si
        return any(abs(width - b) + abs(side.depth.si - h) < _HAIR for width in widths for b, h in faces)

    members = joined.timber_sections
    if members and not (any if joined.is_reaction else all)(map(is_joined, members)):
        service = str(members[0].timber.service_class)
        raise InputError(t("other_member", names=[own.name for own in members], service=service))


def _is_of(piece: Piece, own: TimberSection) -> bool:
    return piece.timber.name == own.timber.name and piece.timber.service_class >= own.timber.service_class
