"""Wind on a canopy, downwards and upwards, from any side."""

from itertools import product
from typing import Any

from calc.codes.cte_se_ae.wind import coefficients as tables
from calc.codes.cte_se_ae.wind import pressure, zones
from calc.core.checks import not_checked
from calc.core.data import flag
from calc.core.drawing import Drawing
from calc.core.element import Listing
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import NonNegative, Number, Positive, Pressure
from calc.core.tables import Table
from calc.core.texts import Symbol, Words
from calc.core.values import Value, define, given
from calc.elements.steel_joints.steadied import Steadied
from calc.elements.structure.loads import Load, Uniform
from calc.elements.wind import clauses
from calc.elements.wind.bracing import CanopyBracing
from calc.elements.wind.cases import WALLS, Coefficient, Patch, WindCase
from calc.elements.wind.envelope import Envelope
from calc.elements.wind.shape import Shape
from calc.elements.wind.site import Site, t
from calc.elements.wind.sketch import plan_panel

_STEEPEST = constant(30, "°")
_RESULTANT_AT = {"resultant_left": 0.25, "resultant_right": 0.75}


class CanopyWind(Envelope):
    """`blockage` is the share φ of the section under it that is obstructed; 1 covers any.

    With `directions`, each hypothesis has the side that it blows from, so horizontal loads can go with it.
    """

    def __init__(
        self,
        name: str,
        *,
        terrain: Any,
        width: Any,
        length: Any,
        height: Any,
        roof: Any = "un agua",
        pitch: Any = None,
        blockage: Any = 1,
        zone: Any = None,
        capital: Any = None,
        altitude: Any = None,
        cliff: object = None,
        exposure: Any = "tabla",
        rise: Any = None,
        chords: Any = 8,
        surface: Any = "muy rugosa",
        directions: Any = False,
        symbol: str = "W",
    ) -> None:
        super().__init__(name, symbol)
        with self:
            self.shape = shape = Shape(self, roof, width, length, height, pitch, rise, chords)
            if shape.roof == "hipped":
                raise InputError(t("hipped_canopy"))
            self.description = t("canopy_is", roof=t(shape.roof))
            self.blockage = given("phi", blockage, t("blockage"), kind=NonNegative[Number])
            self.site = Site(self, zone, capital, terrain, exposure, altitude, cliff)
            self.c_e = self.site.exposure(shape.top)
            self.work_out(self.c_e)
            ridge = len(shape.slopes) > 1
            plan = zones.canopy(shape.length.si, shape.width.si, ridge)
            self.heading(t("canopy_pressures"))
            self.say(t("canopy_rule"))
            self.show(Drawing(t("roof_figure", name=self.name), [plan_panel(shape, plan, "")]))
            table = tables.DUOPITCH_CANOPY if ridge else tables.MONOPITCH_CANOPY
            found = self._coefficients(table, plan)
            self._directed = flag(directions)
            self._hypotheses(plan, found, ridge)
            c_fr = self._friction_factor(surface)
            swept = define("A_fr", 2 * shape.girth * shape.length, "m2", t("both_faces"))
            self.friction = pressure.friction_force(c_fr, self.q_b, self.c_e, swept)
            self.account(*clauses.canopy(self, self.site, table.ref))

    def sideways(
        self, net: Any, width: Any, *, on: Any = None, direction: Any = "horizontal", name: Words = ""
    ) -> list[Load]:
        """A net pressure on a post or a screen, to the right or to the left as each hypothesis blows."""
        self._needs_directions()
        q = given(
            net.symbol if isinstance(net, Value) else "q_h", net, t("front_pressure"), kind=Positive[Pressure]
        )
        signed = {0: q, 180: -q}
        return [
            Uniform(case.action, signed[case.direction], width, direction, name=name or self.name, on=on)
            for case in self.cases
            if case.direction in signed
        ]

    def bracing(
        self,
        name: str,
        *,
        posts: Any,
        area: Any,
        pressure: Any,
        bays: Any = 1,
        chords: object = None,
        count: object = None,
        deflection: object = None,
    ) -> CanopyBracing:
        """The friction, and a net `pressure` on the `area` that faces the front, shared by the `posts`."""
        self._needs_directions()
        return CanopyBracing(
            name, self, posts, area, pressure, bays, Steadied(None, chords, count, deflection=deflection)
        )

    def _needs_directions(self) -> None:
        if not self._directed:
            raise InputError(t("needs_directions"))

    def _coefficients(self, table: Table, plan: zones.Layout) -> dict[tuple[str, int, str], Coefficient]:
        curved, steepest = self.shape.roof == "curved", self.shape.pitches[0]
        if curved and (steep := steepest > _STEEPEST).holds:
            not_checked(t("steep_chords"), t("too_steep"), ref=table.ref, because=steep)
        found, rows = {}, []
        with self.tabulated():
            for zone, _, slope in sorted(self.shape.by_slope(plan), key=lambda part: part[0]):
                pitch = slope.pitch
                if (zone, id(pitch), "down") in found:
                    continue
                point = _STEEPEST if curved and pitch.si > _STEEPEST.si else pitch
                down, free, blocked = table.row("down", "up_free", "up_blocked", zone=zone, pitch=point)
                row: list[Any] = [zone, pitch]
                for way, c_p in (("down", down), ("up", tables.canopy_uplift(free, blocked, self.blockage))):
                    found[zone, id(pitch), way] = made = self.zone_coefficient(zone, c_p, c_p)
                    row += [c_p, made.pressure]
                rows.append(row)
        self.say(t("worked_first"))
        self.work_out(rows[0][-1])
        columns: list[Any] = [t("zone_column"), (Symbol("alpha"), "°")]
        for way in ("down", "up"):
            columns += [t("towards", what=Symbol("c_p"), way=t(way))]
            columns += [(t("towards", what=Symbol("q_e"), way=t(way)), "kN/m2")]
        self.show(Listing(columns, rows, t("canopy_table", table=table.ref.clause), summarises=True))
        return found

    def _hypotheses(
        self, plan: zones.Layout, found: dict[tuple[str, int, str], Coefficient], ridge: bool
    ) -> None:
        middle = self.shape.width.si / 2
        spreads = ("whole", "left_slope", "right_slope") if ridge else ("whole", *_RESULTANT_AT)
        self.cases = []
        for spread, way in product(spreads, ("down", "up")):
            patches = [
                Patch("roof", outline, found[zone, id(slope.pitch), way])
                for zone, outline, slope in self.shape.by_slope(plan)
                if spread != ("right_slope" if slope.start + slope.end < 2 * middle else "left_slope")
            ]
            sides: list[int | None] = [0, 180, 90] if spread == "whole" else [0, 180]
            for side in sides if self._directed else [None]:
                name = t("canopy_case", way=t(way), spread=t(spread))
                if side is not None:
                    name = t(f"blowing_{WALLS[side]}", case=name)
                action = self._next_action(name, side)
                self.cases.append(WindCase(action, patches, t(spread), None, side, _RESULTANT_AT.get(spread)))
        rows = [[Symbol(action.symbol), action.name] for action in self.actions]
        self.show(Listing([t("hypothesis"), t("description")], rows, t("cases_table")))
