"""Which faces of a timber section burn, how deep, and the drawing of what is left."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from calc.codes.cte_si.timber import charring, lining
from calc.core.data import choice, is_list, located
from calc.core.drawing import Arrow, DimensionLine, Drawing, Line, Panel, Point, Polygon, Shape
from calc.core.errors import InputError
from calc.core.kinds import Density, Length, Positive
from calc.core.texts import Texts
from calc.core.values import Value, given
from calc.elements.combinations.actions import options

t = Texts("calc.elements.timber_fire")

_SIDES = ("top", "bottom", "left", "right")
_FACES = options(top="superior", bottom="inferior", left="izquierda", right="derecha")
_LININGS = options(gypsum="yeso", open_gypsum="yeso con juntas abiertas", wood="madera")
_LININGS |= options(plywood="contrachapado", wood_based="derivado de la madera")


@dataclass(frozen=True)
class Faces:
    names: tuple[str, ...]

    @classmethod
    def read(cls, raw: Any) -> Faces:
        if is_list(raw):
            named = {choice(face, _FACES, t("face")) for face in raw}
        else:
            named = {"4": {*_SIDES}, "3": {*_SIDES} - {"top"}}.get(str(raw).strip(), set())
        if not named:
            with located(raw):
                raise InputError(t("which_faces"))
        return cls(tuple(face for face in _SIDES if face in named))

    def count(self, *names: str) -> int:
        return sum(name in self.names for name in names)

    def inside(self, b: float, h: float, depth: float) -> list[Point]:
        """The corners of what lies deeper than `depth`; none if nothing does."""
        top, bottom, left, right = (depth * self.count(face) for face in _SIDES)
        if left + right >= b or top + bottom >= h:
            return []
        return [(left, bottom), (b - right, bottom), (b - right, h - top), (left, h - top)]


def is_board(kind: object) -> bool:
    return not choice(kind, _LININGS, t("lining")).endswith("gypsum")


def start_of_charring(kind: Any, thickness: Any, density: Any, *, encased: bool) -> Value | None:
    """t_ch behind a lining, or None. Unless `encased`, the member is a joist or a stud (figure E.2 c)."""
    if kind is None and thickness is None and density is None and not encased:
        return None
    if kind is None or thickness is None:
        raise InputError(t("lining_needs"))
    name = choice(kind, _LININGS, t("lining"))
    h_p = given("h_p", thickness, charring.t("symbol-h_p"), kind=Positive[Length])
    if not is_board(kind):
        return (lining.start_behind_gypsum if name == "gypsum" else lining.start_behind_open_gypsum)(h_p)
    if density is None:
        raise InputError(t("lining_needs"))
    rho = given("rho_p", density, charring.t("symbol-rho_p"), kind=Positive[Density])
    rate = lining.board_rate(lining.BOARD_RATE.lookup("beta_0", board=name), rho, h_p)
    return (lining.start_behind_board if encased else lining.start_in_framing)(h_p, rate)


def charred_drawing(
    name: str, faces: Faces, before: tuple[Value, Value], after: tuple[Value, Value] | None, *depths: Value
) -> Drawing:
    """`depths` are that of the char and that which the calculation discounts."""
    b, h = (float(side.si) for side in before)
    front, kept = (faces.inside(b, h, float(depth.si)) for depth in depths)
    shapes: list[Shape] = [
        Polygon(faces.inside(b, h, 0), "shade"),
        DimensionLine((0, h), (b, h), before[0], 11),
        DimensionLine((0, 0), (0, h), before[1], 11),
    ]
    if front:
        shapes.append(Line([*front, front[0]], "thin"))
    if kept and after:
        shapes += [
            Polygon(kept),
            DimensionLine((kept[0][0], 0), (kept[1][0], 0), after[0], -11),
            DimensionLine((b, kept[1][1]), (b, kept[2][1]), after[1], -11),
        ]
    reach = 0.13 * max(b, h)
    outwards = {"top": (0, 1), "bottom": (0, -1), "left": (-1, 0), "right": (1, 0)}
    for dx, dy in (outwards[face] for face in faces.names):
        for share in (0.25, 0.5, 0.75):
            x, y = b * ((1 + dx) / 2 if dx else share), h * ((1 + dy) / 2 if dy else share)
            shapes.append(Arrow((x + dx * reach, y + dy * reach), (x, y)))
    return Drawing(t("figure" if after else "figure_burnt", name=name), [Panel(shapes, 42, 42)])
