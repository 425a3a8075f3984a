"""Wind on the whole of a storeyed building, by the global coefficients of table 3.5."""

from typing import Any

from calc.codes.cte_se_ae.code import clause
from calc.codes.cte_se_ae.wind import pressure
from calc.core.data import choice
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.functions import total
from calc.core.kinds import Length, Positive
from calc.core.texts import Symbol
from calc.core.values import Value, define, given
from calc.elements.combinations import Action
from calc.elements.structure.loads import Nodal
from calc.elements.wind.cases import WALLS
from calc.elements.wind.site import Site, limit_slenderness, t

_ECCENTRICITY = 0.05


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
        exposure: Any = "tabla",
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
            self.site = Site(self, zone, capital, terrain, exposure, altitude)
            with self.tabulated():
                self.c_e = [self.site.exposure(level, str(n)) for n, level in enumerate(z, 1)]
                self._bands = []
                for n in range(len(z)):
                    above = z[min(n + 1, len(z) - 1)]
                    band = (above - z[n - 1]) / 2 if n else above / 2
                    self._bands.append(define(f"h_{n + 1}", band, "m", t("storey_band")))
            self.work_out(self.c_e[-1])
            self.pressures: dict[int, list[Value]] = {}
            self.forces: dict[int, list[Value]] = {}
            self.shear: dict[int, Value] = {}
            self.eccentricity: dict[int, Value] = {}
            self._direction(0, self.length, self.width)
            self._direction(90, self.width, self.length)
            self._actions = {
                angle: Action(
                    f"{symbol}_{n}", t("storey_case", angle=angle, face=t(wall)), "viento", made_by=self.name
                )
                for n, (angle, wall) in enumerate(WALLS.items(), 1)
            }
            self.actions = list(self._actions.values())
            self.omit(t("omit_storeys"))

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
            forces = self.forces[angle] = [
                define(f"F_{n + 1}", q[n] * b * band, "kN", t("storey_force"))
                for n, band in enumerate(self._bands)
            ]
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

    def frame(self, nodes: Any, *, spacing: Any, direction: Any = 0) -> list[Nodal]:
        """Forces both ways on a frame with a band of `spacing`; `nodes` has one node a floor, upwards."""
        angle, names = choice(direction, {"0": 0, "90": 90}, t("direction")), list(nodes)
        if len(names) != len(self.levels):
            raise InputError(t("wrong_nodes", count=len(self.levels)))
        s = given("s", spacing, t("spacing"), kind=Positive[Length])
        loads = []
        for n, (node, q, band) in enumerate(zip(names, self.pressures[angle], self._bands, strict=True), 1):
            force = define(f"F_{n}", q * s * band, "kN", t("frame_force", n=n))
            loads.append(Nodal(self._actions[angle], node, right=force))
            loads.append(Nodal(self._actions[angle + 180], node, right=-force))
        return loads
