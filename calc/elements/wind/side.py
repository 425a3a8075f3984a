"""The zones and coefficients of a closed building under the wind from one side."""

from __future__ import annotations

from itertools import product
from typing import TYPE_CHECKING, Any

from calc.codes.cte_se_ae.wind import coefficients as tables
from calc.codes.cte_se_ae.wind import pressure, zones
from calc.core.element import Listing
from calc.core.expr import Expr
from calc.core.tables import Table
from calc.core.texts import Symbol, Words
from calc.core.values import Value
from calc.elements.wind.cases import WALLS, Coefficient, Patch
from calc.elements.wind.site import limit_slenderness, t

if TYPE_CHECKING:
    from calc.elements.wind.envelope import Envelope

_TOGETHER = {tables.FLAT: ("I",), tables.DUOPITCH_ACROSS: ("FGH", "IJ")}
_TOGETHER |= {tables.MONOPITCH_LOW: ("FGH",), tables.HIPPED: ("FGH",)}
"""Zones of one slope, which change from suction to pressure together."""


class Side:
    """It holds for the opposite side too if the roof is symmetric. Only a flat roof has a `parapet` ratio."""

    def __init__(self, wind: Envelope, direction: int, parapet: Expr | None) -> None:
        self._wind, self._direction, self._parapet = wind, direction, parapet
        self.found: dict[tuple[str, int], dict[str, Coefficient]] = {}
        """By zone and identity of the pitch (0 for walls), then by sign."""
        shape = wind.shape
        low_eave = not direction and shape.roof == "monopitch" and parapet is None
        title = t("wind_low" if low_eave else f"wind_{direction}")
        wind.heading(title)
        b, d = (shape.width, shape.length) if direction == 90 else (shape.length, shape.width)
        self._breadth, self._depth = b.si, d.si
        e = tables.zone_scale(b, shape.top, symbol=f"e_{direction}")
        about = t("slenderness_at", angle=direction)
        self.slenderness = pressure.slenderness(shape.top, d, symbol=f"lambda_{direction}", description=about)
        wind.work_out(self.slenderness)
        limit_slenderness(self.slenderness, 5, tables.WALLS.ref)
        self.table, self.roof = self._layout(b.si, d.si, e.si)
        self.wall = zones.side_wall(d.si, e.si)
        if self.table is tables.MONOPITCH_HIGH:
            wind.say(t("high_eave"))
        with wind.tabulated():
            walls, roof = self._wall_rows(), self._roof_rows()
        if direction == 0:
            label, *_, q_e = roof[0]
            wind.say(t("worked_zone", zone=label))
            wind.work_out(q_e)
        columns: list[Any] = [t("zone_column"), t("breadth"), t("depth"), Symbol("c_pe,10"), Symbol("c_pe,1")]
        columns.append((Symbol("q_e,10"), "kN/m2"))
        caption = t("zones_table", title=title, walls=tables.WALLS.ref.clause, roof=self.table.ref.clause)
        wind.show(Listing(columns, walls + roof, caption, summarises=True))

    def of_wall(self, zone: str) -> Coefficient:
        return next(iter(self.found[zone, 0].values()))

    def wall_patches(self, direction: int) -> list[Patch]:
        whole = zones.rectangle(0, self._breadth, 0, 1)
        patches = [Patch(WALLS[direction], whole, self.of_wall("D"))]
        patches.append(Patch(WALLS[(direction + 180) % 360], whole, self.of_wall("E")))
        faces = ("front", "back") if direction in (0, 180) else ("left", "right")
        for face, (zone, outline) in product(faces, self.wall):
            placed = tuple((self._depth - u if direction >= 180 else u, v) for u, v in outline)
            patches.append(Patch(face, placed, self.of_wall(zone)))
        return patches

    def roof_variants(self, direction: int) -> list[tuple[Words, list[Patch]]]:
        """One for each choice of suction or pressure on each slope."""
        shape = self._wind.shape
        parts = list(shape.by_slope(shape.in_plan(self.roof, direction)))
        options = []
        for group in _TOGETHER.get(self.table, ()):
            if signs := {sign for (zone, _), found in self.found.items() if zone in group for sign in found}:
                options.append([(group, sign) for sign in tables.SIGNS if sign in signs])
        variants: list[tuple[Words, list[Patch]]] = []
        for chosen in product(*options):
            sign_of = {zone: sign for group, sign in chosen for zone in group}
            patches = []
            for zone, outline, slope in parts:
                found = self.found[zone, id(slope.pitch)]
                taken = found.get(sign_of.get(zone, ""), next(iter(found.values())))
                patches.append(Patch("roof", outline, taken))
            said = [t(f"{sign}_in", zones="-".join(group)) for group, sign in chosen]
            variants.append((t("listed", items=said) if said else t("suction"), patches))
        return variants

    def _layout(self, b: float, d: float, e: float) -> tuple[Table, zones.Layout]:
        roof, direction = self._wind.shape.roof, self._direction
        if self._parapet is not None:
            return tables.FLAT, zones.flat(b, d, e)
        if roof == "hipped":
            return tables.HIPPED, zones.hipped(b, d, e)
        if roof != "monopitch":
            if direction == 90:
                return tables.DUOPITCH_ALONG, zones.along(b, d, e)
            return tables.DUOPITCH_ACROSS, zones.duopitch(b, d, e)
        if direction == 90:
            return tables.MONOPITCH_ALONG, zones.along(b, d, e, "Finf", "Fsup")
        return tables.MONOPITCH_HIGH if direction else tables.MONOPITCH_LOW, zones.monopitch(b, d, e)

    def _wall_rows(self) -> list[list[Any]]:
        whole, rows = zones.rectangle(0, self._breadth, 0, 1), []
        for zone, outline in (*self.wall, ("D", whole), ("E", whole)):
            self.found[zone, 0] = signed = self._signed(tables.WALLS, zone, self.slenderness)
            rows += _rows(t("wall_zone", zone=zone), (zones.area(outline), None), signed)
        return rows

    def _roof_rows(self) -> list[list[Any]]:
        shape, rows = self._wind.shape, []
        parts = shape.by_slope(shape.in_plan(self.roof, self._direction))
        for zone, _, slope in sorted(parts, key=lambda part: part[0]):
            if (key := (zone, id(slope.pitch))) in self.found:
                continue
            self.found[key] = self._signed(self.table, zone, self._point(slope.pitch))
            label = t("roof_zone", zone=zone)
            if shape.roof == "curved":
                label = t("chord_zone", zone=zone, pitch=slope.pitch)
            us, vs = zip(*next(outline for other, outline in self.roof if other == zone), strict=True)
            is_rectangle = shape.roof not in ("hipped", "curved")
            sizes = (max(vs) - min(vs), max(us) - min(us)) if is_rectangle else (None, None)
            rows += _rows(label, sizes, self.found[key])
        return rows

    def _point(self, pitch: Value) -> Expr:
        if self._parapet is not None:
            return self._parapet
        # The chords at the crown of a vault are flatter than the table's first row.
        return tables.FLAT_PITCH if 0 <= pitch.si < tables.FLAT_PITCH.si else pitch

    def _signed(self, table: Table, zone: str, point: Any) -> dict[str, Coefficient]:
        ((key, axis),) = table.axes.items()
        group = next((group for group in _TOGETHER.get(table, ()) if zone in group), [zone])
        found = {}
        for sign in tables.signs(table, group, point.number(axis.unit)):
            keys = {"zone": zone, "sign": sign, key: point}
            about = t("coefficient_at", zone=zone, angle=self._direction)
            large, small = (table.lookup(column, description=about, **keys) for column in ("c10", "c1"))
            found[sign] = self._wind.zone_coefficient(zone, large, small)
        return found


def _rows(label: Words, sizes: tuple[float | None, ...], signed: dict[str, Coefficient]) -> list[list[Any]]:
    titles = [
        t("signed_zone", zone=label, sign=tables.SIGNS[s]) if len(signed) > 1 else label for s in signed
    ]
    return [
        [title, *sizes, found.large, found.small, found.pressure]
        for title, found in zip(titles, signed.values(), strict=True)
    ]
