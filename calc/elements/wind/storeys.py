"""Wind on the whole of a storeyed building, by the global coefficients of table 3.5."""

from typing import Any

from calc.codes.cte_se_ae.code import clause
from calc.codes.cte_se_ae.wind import pressure
from calc.core.checks import not_checked
from calc.core.data import choice, listed
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.functions import constant, maximum, total
from calc.core.kinds import Length, Positive
from calc.core.refs import MECHANICS
from calc.core.run import trial
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.combinations import Action
from calc.elements.combinations.together import WindHypothesis
from calc.elements.structure.loads import Nodal
from calc.elements.wind import clauses
from calc.elements.wind.cases import BLOWS, WALLS
from calc.elements.wind.members import position
from calc.elements.wind.site import Site, friction_factor, limit_slenderness, t

_ECCENTRICITY = 0.05
_NEGLIGIBLE_FRICTION = 0.1


class StoreyWind(Element):
    """`levels` are the floors' heights above the ground, upwards. Each takes half a storey on either side."""

    def __init__(
        self,
        name: str,
        *,
        terrain: Any,
        width: Any,
        length: Any,
        levels: Any,
        zone: Any = None,
        capital: Any = None,
        altitude: Any = None,
        cliff: object = None,
        exposure: Any = "tabla",
        surface: object = None,
        symbol: str = "W",
    ) -> None:
        super().__init__(name, t("storeys_is"))
        with self:
            self.width = given("B", width, t("width"), kind=Positive[Length])
            self.length = given("L_y", length, t("length"), kind=Positive[Length])
            z = self.levels = [
                given(f"z_{n}", level, t("level", n=n), kind=Positive[Length])
                for n, level in enumerate([levels] if isinstance(levels, str) else levels, 1)
            ]
            if not z or any(z[n].si <= z[n - 1].si for n in range(1, len(z))):
                raise InputError(t("bad_levels"))
            self.site = Site(self, zone, capital, terrain, exposure, altitude, cliff)
            with self.tabulated():
                self.c_e = [self.site.exposure(level, str(n)) for n, level in enumerate(z, 1)]
                self._bands = []
                for n in range(len(z)):
                    above = z[min(n + 1, len(z) - 1)]
                    band = (above - z[n - 1]) / 2 if n else above / 2
                    self._bands.append(define(f"h_{n + 1}", band, "m", t("storey_band")))
            self.work_out(self.c_e[-1])
            self._c_fr = None if surface is None else friction_factor(surface)
            self._framed: set[int] = set()
            self.pressures: dict[int, list[Value]] = {}
            self.forces: dict[int, list[Value]] = {}
            self.shear: dict[int, Value] = {}
            self.eccentricity: dict[int, Value] = {}
            self._direction(0, self.length, self.width)
            self._direction(90, self.width, self.length)
            self._actions: dict[int, Action] = {
                angle: WindHypothesis(
                    f"{symbol}_{n}",
                    t("storey_case", angle=angle, face=t(wall)),
                    BLOWS[angle // 180 * 180],  # as `frame` applies it
                    made_by=self.name,
                )
                for n, (angle, wall) in enumerate(WALLS.items(), 1)
            }
            self.actions = list(self._actions.values())
            self.account(*clauses.storeys(self, self.site, friction=surface is not None))

    def _direction(self, angle: int, b: Value, d: Value) -> None:
        self.heading(t(f"wind_{angle}"))
        about = t("slenderness_at", angle=angle)
        ratio = pressure.slenderness(self.levels[-1], d, symbol=f"lambda_{angle}", description=about)
        limit_slenderness(ratio, pressure.GREATEST_SLENDERNESS, clause("3.3.1"))
        c_p, c_s = pressure.STOREYS.row("c_p", "c_s", slenderness=ratio)
        both = define(f"c_{angle}", c_p - c_s, "", t("global_coefficient"))
        self.work_out(ratio, c_p, c_s, both)
        with self.tabulated():
            q = self.pressures[angle] = [pressure.static_pressure(self.site.q_b, c, both) for c in self.c_e]
            forces = self.forces[angle] = []
            for n, band in enumerate(self._bands):
                force = q[n] * b * band
                if self._c_fr is not None:
                    swept = define(f"A_fr,{n + 1}", self._rubbed(n, b, d), "m2", t("swept_area", angle=angle))
                    force += pressure.friction_force(self._c_fr, self.site.q_b, self.c_e[n], swept)
                forces.append(define(f"F_{n + 1}", force, "kN", t("storey_force")))
        if angle == 0:
            self.work_out(forces[-1])
        columns = [(t("level_column"), "m"), (t("storey_band"), "m"), Symbol("c_e"), (Symbol("q_e"), "kN/m2")]
        rows = list(zip(self.levels, self._bands, self.c_e, q, forces, strict=True))
        caption = t("storey_table", angle=angle)
        self.show(Listing([*columns, (t("storey_force"), "kN")], rows, caption, summarises=True))
        self.shear[angle] = define(f"V_{angle}", total(forces), "kN", t("base_shear"))
        self.eccentricity[angle] = define(
            f"e_{angle}", _ECCENTRICITY * b, "m", t("eccentricity"), ref=clause("3.3.2")
        )

    def _rubbed(self, n: int, b: Value, d: Value) -> Expr:
        """The side walls that a floor takes, and the roof if it is the top one."""
        walls = 2 * d * self._bands[n]
        return walls + b * d if n == len(self._bands) - 1 else walls

    def frame(
        self, nodes: Any, *, spacing: Any, direction: Any = 0, at: object = None, frames: object = None
    ) -> list[Nodal]:
        """Forces both ways on a frame with a band of `spacing`; `nodes` has one node a floor, upwards.

        The frame `at` a distance along the windward wall takes its share of the torsion among equal `frames`.
        """
        angle, names = choice(direction, {"0": 0, "90": 90}, t("direction")), list(nodes)
        if len(names) != len(self.levels):
            raise InputError(t("wrong_nodes", count=len(self.levels)))
        s = given("s", spacing, t("spacing"), kind=Positive[Length])
        b, d = (self.width, self.length) if angle else (self.length, self.width)
        self._account_for_frame(angle, b, d, placed=at is not None)
        if at is not None or frames is not None:
            s = self._with_torsion(s, angle, b, at, frames)
        loads = []
        for n, (node, q, band) in enumerate(zip(names, self.pressures[angle], self._bands, strict=True), 1):
            share = q * s * band if self._c_fr is None else self.forces[angle][n - 1] * s / b
            force = define(f"F_{n}", share, "kN", t("frame_force", n=n))
            loads.append(Nodal(self._actions[angle], node, right=force))
            loads.append(Nodal(self._actions[angle + 180], node, right=-force))
        return loads

    def _with_torsion(self, spacing: Value, angle: int, b: Value, at: object, frames: object) -> Value:
        """The width of wall whose wind a frame takes, on rigid floors and with no help from cross frames."""
        if at is None:
            raise InputError(t("frames_need_at"))
        x = position("x", at, "along_wall", b)
        if frames is None:
            # Frames spread evenly are softer in torsion than any number of them that includes the end ones.
            more = 12 * self.eccentricity[angle] * abs(x - b / 2) / b**2
            return define("s_t", spacing * (1 + more), "m", t("with_torsion"), ref=MECHANICS)
        places = [position(f"x_{n}", raw, "along_wall", b) for n, raw in enumerate(listed(frames), 1)]
        if len({place.si for place in places}) < 2 or all(abs(place.si - x.si) > 1e-3 for place in places):
            raise InputError(t("bad_frames"))
        centre = define("x_c", total(places) / len(places), "m", t("centre_of_frames"))
        inertia = define("J", total((place - centre) ** 2 for place in places), "m2", t("frames_inertia"))
        twist = (b / 2 - centre) * (x - centre) + self.eccentricity[angle] * abs(x - centre)
        width = maximum(spacing, b / len(places)) + maximum(b * twist / inertia, constant(0, "m"))
        return define("s_t", width, "m", t("with_torsion"), ref=MECHANICS)

    def _account_for_frame(self, angle: int, b: Value, d: Value, *, placed: bool) -> None:
        if not placed and t("omit_torsion") not in self.omissions:
            self.account(clauses.torsion())
        if self._c_fr is not None or angle in self._framed:
            return
        self._framed.add(angle)
        with trial():
            unit = (c_e * self._rubbed(n, b, d) for n, c_e in enumerate(self.c_e))
            least = (friction_factor("smooth") * self.site.q_b * total(unit)).si
        if least > _NEGLIGIBLE_FRICTION * self.shear[angle].si:
            with self:
                not_checked(t("friction_at", angle=angle), t("needs_surface"), ref=clause("3.3.2"))
