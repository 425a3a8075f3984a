"""The usual frames. Each takes `Frame`'s options too: own_weight, imperfection, E, G and shear."""

from math import asin, cos, radians, sin, tan
from typing import Any

from calc.codes.cte_se_ae.slopes import read_slope
from calc.core.data import choice, flag, listed
from calc.core.errors import InputError
from calc.core.kinds import Count, Length, NonNegative, Positive
from calc.core.values import given
from calc.elements.combinations.actions import options as words
from calc.elements.structure.common import flattened, t
from calc.elements.structure.frame import Frame
from calc.elements.structure.geometry import Bar, Geometry

_WEBS = {name: name for name in ("pratt", "howe")}
_CURVES = words(circular="circular", parabolic="parabólico")
_PORTAL_BARS = {
    "pilar izquierdo": "P1",
    "dintel izquierdo": "D1",
    "dintel derecho": "D2",
    "pilar derecho": "P2",
}
MOST_PIECES = 60


def _span(raw: Any) -> float:
    return float(given("L", raw, t("span"), kind=Positive[Length]).si)


def _rise(raw: Any, span: float) -> float:
    pitch = read_slope("alpha", raw, t("pitch"))
    if pitch.si >= radians(85):
        raise InputError(t("too_steep"))
    return span / 2 * tan(pitch.si)


def _even(raw: Any, key: str) -> int:
    count = int(given("n", raw, t(key), kind=Count).si)
    if count % 2 or not 2 <= count <= MOST_PIECES:
        raise InputError(t("must_be_even", name=t(key), most=MOST_PIECES))
    return count


def portal(
    name: str,
    *,
    span: Any,
    height: Any,
    pitch: Any,
    bases: Any,
    loads: Any,
    combinations: Any,
    column: Any = None,
    rafter: Any = None,
    tie: Any = None,
    hinges: Any = (),
    **options: Any,
) -> Frame:
    """Nodes A to E from the left foot; bars P1 (A–B), D1, D2, P2 (D–E) and the tie T (B–D).

    Its groups are `pilares` and `dinteles`. With a zero `height`, the rafters rest on B and D.
    """

    def draw() -> Geometry:
        width = _span(span)
        eaves = given("h", height, t("eaves_height"), kind=NonNegative[Length]).si
        nodes = {"B": (0.0, eaves), "C": (width / 2, eaves + _rise(pitch, width)), "D": (width, eaves)}
        bars = {"D1": Bar("B", "C", rafter, group="dinteles"), "D2": Bar("C", "D", rafter, group="dinteles")}
        if eaves:
            nodes = {"A": (0.0, 0.0), **nodes, "E": (width, 0.0)}
            bars = {"P1": Bar("A", "B", column, group="pilares"), **bars}
            bars["P2"] = Bar("D", "E", column, group="pilares")
        if tie is not None:
            bars["T"] = Bar("B", "D", tie, hinged="ambos")
        feet = dict(zip("AE" if eaves else "BD", _two(bases), strict=True))
        return Geometry(nodes, bars, feet, listed(hinges), t("portal_is"), _PORTAL_BARS)

    return Frame._built(name, draw, loads=loads, combinations=combinations, **options)


def truss(
    name: str,
    *,
    span: Any,
    panels: Any,
    chord: Any,
    web: Any,
    loads: Any,
    combinations: Any,
    depth: Any = "0 m",
    pitch: Any = "0°",
    kind: Any = "pratt",
    bottom_chord: Any = None,
    **options: Any,
) -> Frame:
    """Pin-jointed, on a pin and a roller. `depth` is that of its ends. Nodes are I0… below and S0… above.

    Its groups are `superior`, `inferior`, `montantes` and `diagonales`.
    """

    def draw() -> Geometry:
        width, count = _span(span), _even(panels, "panels")
        end = given("h", depth, t("end_depth"), kind=NonNegative[Length]).si
        rise, form = _rise(pitch, width), choice(kind, _WEBS, t("truss_kind"))
        if not end and not rise:
            raise InputError(t("flat_truss"))
        low = [f"I{i}" for i in range(count + 1)]
        top = [f"S{i}" if end or 0 < i < count else low[i] for i in range(count + 1)]
        nodes = {
            node: (width * i / count, end + rise * (1 - abs(2 * i / count - 1))) for i, node in enumerate(top)
        }
        nodes |= {node: (width * i / count, 0.0) for i, node in enumerate(low)}
        lower = chord if bottom_chord is None else bottom_chord
        bars = {f"CS{i + 1}": Bar(top[i], top[i + 1], chord, group="superior") for i in range(count)}
        bars |= {f"CI{i + 1}": Bar(low[i], low[i + 1], lower, group="inferior") for i in range(count)}
        bars |= {
            f"M{i}": Bar(low[i], top[i], web, group="montantes") for i in range(count + 1) if top[i] != low[i]
        }
        for i in range(count) if end else range(1, count - 1):
            falls = (i < count / 2) == (form == "pratt")
            ends = (top[i], low[i + 1]) if falls else (low[i], top[i + 1])
            bars[f"D{i + 1}"] = Bar(*ends, web, group="diagonales")
        supports = {low[0]: "articulado", low[-1]: "deslizante"}
        return Geometry(nodes, bars, supports, list(nodes), t("truss_is", kind=form.title()))

    return Frame._built(
        name, draw, loads=loads, combinations=combinations, **{"imperfection": False, **options}
    )


def arch(
    name: str,
    *,
    span: Any,
    rise: Any,
    section: Any,
    bases: Any,
    loads: Any,
    combinations: Any,
    chords: Any = None,
    shape: Any = "circular",
    crown_hinge: Any = False,
    tie: Any = None,
    **options: Any,
) -> Frame:
    """Nodes N0… and chords C1… from the left, in the group `arco`; T ties its ends.

    It has 16 chords or, under the wind on a curved roof, the same ones as the wind.
    """
    origins = [load.origin for load in flattened(loads) if getattr(load, "origin", None)]
    in_wind = len(origins[0].lengths) if origins and "C1" in origins[0].lengths else None

    def draw() -> Geometry:
        width, count = _span(span), _even((in_wind or 16) if chords is None else chords, "chords")
        height = given("f", rise, t("rise"), kind=Positive[Length]).si
        form, steps = choice(shape, _CURVES, t("arch_shape")), [2 * i / count - 1 for i in range(count + 1)]
        points = [(width / 2 * (1 + s), height * (1 - s * s)) for s in steps]
        if form == "circular":
            if height > width / 2:
                raise InputError(t("beyond_semicircle"))
            radius = (width**2 / 4 + height**2) / (2 * height)
            half = asin(min(width / 2 / radius, 1.0))
            # The wind's chords are equal in plan.
            angles = [asin(s * sin(half)) if in_wind else half * s for s in steps]
            points = [(width / 2 + radius * sin(a), radius * (cos(a) - cos(half))) for a in angles]
        nodes = {f"N{i}": point for i, point in enumerate(points)}
        bars = {f"C{i + 1}": Bar(f"N{i}", f"N{i + 1}", section, group="arco") for i in range(count)}
        if tie is not None:
            bars["T"] = Bar("N0", f"N{count}", tie, hinged="ambos")
        feet = dict(zip(("N0", f"N{count}"), _two(bases), strict=True))
        hinges = [f"N{count // 2}"] * flag(crown_hinge)
        return Geometry(nodes, bars, feet, hinges, t(f"arch_is_{form}", count=count))

    return Frame._built(name, draw, loads=loads, combinations=combinations, **options)


def _two(bases: Any) -> list[Any]:
    """One kind of support for both feet, or one for each."""
    if len(kinds := listed(bases)) not in (1, 2):
        raise InputError(t("needs_pair", name="bases"))
    return [kinds[0], kinds[-1]]
