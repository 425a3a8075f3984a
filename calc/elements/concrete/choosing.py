"""Choosing the bars that the engineer left open. The checks that judge a candidate are those that print."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import TypeVar

from calc.analysis.forces import Forces
from calc.catalog.rebar import Bars, Links
from calc.core.checks import Check, Verdict
from calc.core.run import trial
from calc.elements.concrete import amounts, service
from calc.elements.concrete.flexure import Flexure, may_crack, stretching
from calc.elements.concrete.layout import Layout
from calc.elements.concrete.shape import OPPOSITE
from calc.elements.concrete.web import Web

T = TypeVar("T")
U = TypeVar("U")

HANGERS = Bars(((2, 10),))
FIRST_LINKS = Links(2, 6, 200)
_SPACINGS = (300, 250, 200, 150, 125, 100)
_MESHES = [Bars(((1, size),), s) for size in (8, 10, 12, 16, 20, 25, 32) for s in _SPACINGS]
_GROUPS = [Bars(((n, size),)) for size in (10, 12, 16, 20, 25, 32) for n in range(2, 17)]
_LINKS = [Links(legs, size, s) for legs in (2, 4, 6, 8) for size in (6, 8, 10, 12) for s in (*_SPACINGS, 75)]
_ROUNDS = 8
_WIDEST = 0.3
"""Metres between a beam's bars. Anejo 19 sets no limit, but nobody puts two bars in a flat beam."""


def _passes(checks: Iterable[Check | None]) -> bool:
    return all(made is None or made.verdict.acceptable for made in checks)


def _first(candidates: Iterable[T], serves: Callable[[T], bool], otherwise: U) -> T | U:
    with trial():
        return next(filter(serves, candidates), otherwise)


def held_faces(layout: Layout, forces: Forces) -> dict[str, float]:
    """The faces that must work in compression, and the area that each needs."""
    held = {}
    with trial():
        for side in layout.bars:
            flexure = Flexure(replace(layout), side, forces)
            if len(flexure.rows) and (area := flexure.required().A_s2) is not None and flexure.doubly:
                held[OPPOSITE[side]] = area.si
    return held


def _shared_amounts(layout: Layout, side: str, forces: Forces) -> list[Check]:
    """The least amounts of the two faces together. In a tie each gives half; in a slab, one in tension."""
    ties = amounts.tie_steel(layout, forces, 2 * layout.faces[side].A_s)
    return [*ties, *(amounts.slab_ratio(layout) if stretching(forces, side).any() else [])]


def _bars_for(layout: Layout, side: str, forces: Forces) -> Bars:
    shape, f_yd = layout.shape, layout.m.f_yd.si
    rows = forces.where(stretching(forces, side))
    pulls = abs(rows.column("M_y")) / shape.h.si + rows.column("N").clip(max=0)
    floor = max(
        pulls.max(initial=0) / f_yd,
        forces.column("N").max() / 2 / f_yd,
        held_faces(layout, forces).get(side, 0),
    )

    def with_(bars: Bars) -> Layout:
        return replace(layout, bars={**layout.bars, side: bars})

    def fits(bars: Bars) -> bool:
        face = with_(bars).faces[side]
        return face.r.si < shape.h.si / 2 and _passes(amounts.fit(face))

    def serves(bars: Bars) -> bool:
        if not fits(bars) or held_faces(with_(bars), forces).get(side, 0) > bars.area_si(shape.b.si):
            return False
        flexure = Flexure(with_(bars), side, forces)
        if len(rows) and flexure.required().A_s.si > flexure.face.A_s.si:
            return False
        if may_crack(forces, side) and not _passes(amounts.least_steel(flexure.face)):
            return False
        if not _passes(_shared_amounts(flexure.layout, side, forces)):
            return False
        if not _passes([flexure.check()]) or service.too_thick_for_cover(replace(layout, bars={side: bars})):
            return False
        return all(made.verdict is not Verdict.FAIL for made in service.cracks(flexure.face))

    def cost(bars: Bars) -> float:
        """Few thick bars are cheaper to place than many thin ones of the same area."""
        count = bars.count if bars.spacing is None else 500 / bars.spacing
        return bars.area_si(shape.b.si) * (1 + 0.05 * count)

    candidates = sorted(_MESHES if layout.is_sheet(side) else _GROUPS, key=cost)
    ample = [bars for bars in candidates if bars.area_si(shape.b.si) >= floor]
    if layout.member == "beam":
        across = shape.b_w.si - 2 * layout.inset.si
        ample.sort(key=lambda bars: across - bars.largest / 1000 > (bars.count - 1) * _WIDEST + 1e-9)
    found = _first(ample, serves, None)
    # If nothing serves, the most steel that fits shows by how much the section fails.
    return found or _first(reversed(candidates), fits, candidates[0])


def _links_for(layout: Layout, forces: Forces, thinnest: int) -> Links:
    held = list(held_faces(layout, forces))

    def serves(links: Links) -> bool:
        web = Web(replace(layout, links=links), forces, held)
        return _passes([*web.strength()[1:], *web.detailing()])

    # Legs stand at least 5 cm apart.
    room = max(2, (layout.shape.b_w.si - 2 * layout.m.cover.si) / 0.05 + 1)
    candidates = sorted(
        (links for links in _LINKS if links.legs <= room and links.diameter >= thinnest),
        key=lambda links: (
            links.bars.area_si() * (1 + 0.15 * links.legs + 60 / links.spacing + 0.1 * links.diameter)
        ),
    )
    return _first(candidates, serves, candidates[-1])


def completed(layout: Layout, forces: Forces, sides: list[str], links: bool) -> Layout:
    """Each choice moves the depths that the others used, so they are repeated until none changes."""
    for done in range(_ROUNDS):
        before = layout
        for side in sides:
            layout = replace(layout, bars={**layout.bars, side: _bars_for(layout, side, forces)})
        if links and layout.links is not None:
            # Links that may only thicken cannot make the choices go round in a circle.
            thinnest = layout.links.diameter if done else 0
            layout = replace(layout, links=_links_for(layout, forces, thinnest))
        if (layout.bars, layout.links) == (before.bars, before.links):
            break
    return replace(layout)


def starting_bars(layout: Layout, side: str) -> Bars:
    return _MESHES[0] if layout.is_sheet(side) else HANGERS


def transverse_for(layout: Layout) -> Bars:
    candidates = sorted(_MESHES, key=Bars.area_si)
    return _first(candidates, lambda bars: _passes(amounts.secondary(replace(layout), bars)), candidates[-1])
