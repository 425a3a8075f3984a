"""Wind on a closed rectangular building, zone by zone, from its four sides."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

from calc.codes.cte_se_ae.wind import coefficients as tables
from calc.codes.cte_se_ae.wind import pressure
from calc.core.data import choice
from calc.core.drawing import Drawing
from calc.core.element import Listing
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Length, NonNegative, Positive
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.combinations.actions import options
from calc.elements.steel_joints.steadied import Steadied
from calc.elements.wind import clauses
from calc.elements.wind.bracing import BracingWind
from calc.elements.wind.cases import WALLS, Coefficient, WindCase
from calc.elements.wind.envelope import Envelope
from calc.elements.wind.internal import Openings, extremes
from calc.elements.wind.members import MemberWind
from calc.elements.wind.shape import Shape
from calc.elements.wind.side import Side
from calc.elements.wind.site import Site, t
from calc.elements.wind.sketch import plan_panel, wall_panel
from calc.elements.wind.vault import Vault

_SIGNS = options(suction="succión", pressure="presión")


class BuildingWind(Envelope):
    """`height` is to the eaves. A monopitch roof rises to the right; a ridge runs along `length`."""

    def __init__(
        self,
        name: str,
        *,
        terrain: Any,
        width: Any,
        length: Any,
        height: Any,
        roof: Any = "dos aguas",
        pitch: Any = None,
        zone: Any = None,
        capital: Any = None,
        altitude: Any = None,
        cliff: object = None,
        exposure: Any = "tabla",
        parapet: Any = None,
        rise: Any = None,
        chords: Any = 8,
        openings: Any = "desconocidos",
        always_open: object = None,
        opening_height: Any = None,
        surface: Any = "muy rugosa",
        symbol: str = "W",
    ) -> None:
        super().__init__(name, symbol)
        with self:
            self.shape = shape = Shape(self, roof, width, length, height, pitch, rise, chords)
            self.description = t("building_is", roof=t(shape.roof))
            reference = self._read_parapet(parapet)
            self.site = Site(self, zone, capital, terrain, exposure, altitude, cliff)
            self.c_e = self.site.exposure(reference)
            self.work_out(self.c_e)
            self.say(t("pressure_rule"))
            ratio = self._parapet if self._flat else None
            left = Side(self, 0, ratio)
            right = Side(self, 180, ratio) if left.table is tables.MONOPITCH_LOW else left
            end = Side(self, 90, ratio)
            self._sides = {0: left, 180: right, 90: end, 270: end}
            self._draw()
            self._hypotheses(Vault(self), openings, always_open, opening_height)
            self._friction(surface)
            self.account(*clauses.building(self, self.site, parapet=self.parapet is not None))

    def rail(
        self,
        name: str,
        *,
        span: Any,
        spacing: Any,
        wall: Any = "fachadas",
        start: Any = None,
        zone: Any = None,
    ) -> MemberWind:
        """`start` is where its span begins, from the front or, on a gable, from the left."""
        return MemberWind(name, self, wall, span=span, spacing=spacing, start=start, zone=zone)

    def post(
        self,
        name: str,
        *,
        height: Any,
        spacing: Any,
        wall: Any = "fachadas",
        at: Any = None,
        zone: Any = None,
    ) -> MemberWind:
        return MemberWind(name, self, wall, span=height, spacing=spacing, at=at, zone=zone)

    def bracing(
        self,
        name: str,
        *,
        bay: Any,
        columns: object = None,
        chords: object = None,
        count: object = None,
        deflection: object = None,
    ) -> BracingWind:
        """The wind along the ridge, on crosses in an end bay that is `bay` long."""
        return BracingWind(name, self, bay, Steadied(columns, chords, count, deflection=deflection))

    def coefficient(self, zone: Any, direction: Any = 0, sign: Any = None) -> Coefficient:
        """A zone's `.large` and `.small` coefficients and `.pressure`; the suction, if it has two."""
        side = choice(direction, {str(angle): side for angle, side in self._sides.items()}, t("direction"))
        wanted = choice(zone, {name: name for name, _ in side.found}, t("zone"))
        signed = next(found for (name, _), found in side.found.items() if name == wanted)
        if sign is None:
            return next(iter(signed.values()))
        return choice(sign, {word: signed[key] for word, key in _SIGNS.items() if key in signed}, t("sign"))

    def _read_parapet(self, parapet: Any) -> Value:
        """Gives the height that sets the exposure."""
        shape = self.shape
        self._flat = shape.roof != "curved" and round(abs(shape.pitches[0].number("°")), 9) < 5
        self._parapet = constant(0)
        if self._flat and shape.roof != "flat":
            self.say(t("as_flat"))
        if parapet is None:
            return shape.top
        if not self._flat:
            raise InputError(t("parapet_on_slope"))
        tall = given("h_p", parapet, t("parapet"), kind=NonNegative[Length])
        self.parapet = tall if tall.si else None
        self._parapet = define("eta", tall / shape.top, "", t("parapet_ratio"))
        return define("z", shape.top + tall, "m", t("top_of_parapet"))

    def _draw(self) -> None:
        shape, sides = self.shape, self._sides
        shown = (0, 90) if sides[0] is sides[180] else (0, 180, 90)
        plans = [plan_panel(shape, shape.in_plan(sides[a].roof, a), t("roof_at", angle=a), a) for a in shown]
        walls = [wall_panel(sides[a].wall, shape.eaves.si, t("wall_at", angle=a)) for a in (0, 90)]
        self.show(
            Drawing(t("roof_figure", name=self.name), plans), Drawing(t("wall_figure", name=self.name), walls)
        )

    def _hypotheses(self, vault: Vault, raw: Any, always_open: object, opening_height: Any) -> None:
        self.heading(t("hypotheses"))
        openings = Openings(raw, self.shape, always_open)
        known = "openings_known" if openings.areas else "no_openings"
        self.say(t("openings_unknown" if openings.unknown else known))
        c_e = self.c_e
        if openings.matter and opening_height is not None:
            c_e = self.site.exposure(
                given("z_i", opening_height, t("opening_height"), kind=Positive[Length]), "i"
            )
            self.work_out(c_e)
        self.cases, rows = [], []
        with self.tabulated():
            factors = {direction: self._internal(openings, direction) for direction in self._sides}
        if len(openings.areas) > 1:
            self._state_openings(openings, factors)
        with self.tabulated():
            for direction, side in self._sides.items():
                walls = side.wall_patches(direction)
                inside = [
                    (c, None if c is None else self._inner(c_e, c)) for c in extremes(factors[direction])
                ]
                windward = t("from_side", angle=direction, face=t(WALLS[direction]))
                for group, source in ((windward, side), (t("as_vault", side=windward), vault)):
                    for (words, roof), (c_pi, q_i) in product(source.roof_variants(direction), inside):
                        state = (
                            "shut" if c_pi is None else "inner_pressure" if c_pi.si > 0 else "inner_suction"
                        )
                        name = t("case_name", angle=direction, roof=words, inside=t(state))
                        action = self._next_action(name, direction)
                        self.cases.append(WindCase(action, walls + roof, group, q_i, direction))
                        rows.append([Symbol(action.symbol), windward, words, c_pi, q_i])
        columns = [t("hypothesis"), t("windward"), t("roof_column"), Symbol("c_pi"), (Symbol("q_i"), "kN/m2")]
        shown = 5 if openings.matter else 3
        self.show(Listing(columns[:shown], [row[:shown] for row in rows], t("cases_table"), summarises=True))

    def _internal(self, openings: Openings, direction: int) -> list[Value | None]:
        side = self._sides[direction]
        patches = sorted(side.wall_patches(direction), key=lambda patch: -patch.coefficient.large.si)
        worst = {patch.face: patch.coefficient.large for patch in patches}
        return openings.coefficients(side.slenderness, WALLS[direction], worst)

    def _state_openings(self, openings: Openings, factors: Mapping[int, Sequence[Value | None]]) -> None:
        self.say(t("each_opening"))
        rows = [
            [t("listed", items=[t(wall) for wall in state]), *found]
            for state, *found in zip(openings.states, *factors.values(), strict=True)
            if state
        ]
        columns = [t("open_walls"), *(t("roof_at", angle=angle) for angle in factors)]
        self.show(Listing(columns, rows, t("openings_table"), summarises=True))

    def _inner(self, c_e: Value, c_pi: Value) -> Value:
        return pressure.static_pressure(self.q_b, c_e, c_pi, symbol="q_i", description=t("inner"))

    def _friction(self, surface: Any) -> None:
        shape, c_fr = self.shape, self._friction_factor(surface)
        sides = shape.eaves + shape.top if shape.roof == "monopitch" else 2 * shape.eaves
        gable = shape.width * shape.eaves if shape.roof == "hipped" else shape.gable
        end = define("A_t", gable, "m2", t("gable_area"))
        swept = {0: 2 * end + shape.girth * shape.length, 90: (sides + shape.girth) * shape.length}
        self.friction = {}
        for angle, size in swept.items():
            found = define(f"A_fr,{angle}", size, "m2", t("swept_area", angle=angle))
            self.friction[angle] = pressure.friction_force(
                c_fr, self.q_b, self.c_e, found, symbol=f"F_fr,{angle}"
            )
        self.thrust: Value | None = None
        if shape.roof != "hipped" and not self._parapet.si:
            push, pull = (self._sides[90].of_wall(zone).pressure for zone in "DE")
            self.thrust = define("F_90", (push - pull) * end + self.friction[90], "kN", t("thrust"))
