"""The wind along a building, on its way from the gable to the ground through a braced end bay."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.analysis.forces import Column, Forces
from calc.codes.cte_se.factors import PARTIAL_FACTORS
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.kinds import Area, Count, Length, NonNegative, Positive, Pressure
from calc.core.refs import MECHANICS
from calc.core.values import Value, define, given
from calc.elements.combinations import Action
from calc.elements.steel_joints.steadied import Bracing, Steadied, imperfections
from calc.elements.structure import Frame
from calc.elements.structure.loads import Load, Nodal, Point
from calc.elements.wind.members import WindLoads
from calc.elements.wind.site import t

if TYPE_CHECKING:
    from calc.elements.wind.building import BuildingWind
    from calc.elements.wind.canopy import CanopyWind


def _thrusts(wind: Expr, steadying: Value | None) -> tuple[Value, Value]:
    """At each eave, characteristic and design. The steadying force rides with the wind, at its full value."""
    gamma = PARTIAL_FACTORS.lookup("unfavourable", verification="resistance", action="variable")
    whole = wind if steadying is None else wind + steadying / gamma
    thrust = define("H", whole, "kN", t("eave_thrust"), ref=MECHANICS)
    return thrust, define("H_Ed", gamma * thrust, "kN", t("design_thrust"))


def _factors(forces: Forces, actions: list[Action]) -> Any:
    """The factor that these actions have in each row."""
    factors = [sum(getattr(case, "factors", {}).get(a, 0.0) for a in actions) for case in forces.cases]
    return np.array(factors)[forces.case]


class BracingWind(WindLoads, Bracing):
    """The bay by the front takes it all. Its `loads` are those on the first inner `portal`."""

    def __init__(self, name: str, wind: BuildingWind, bay: Any, steadied: Steadied | None = None) -> None:
        super().__init__(name, t("bracing_is", wind=wind.name))
        with self:
            if wind.thrust is None or wind.shape.roof == "monopitch":
                raise InputError(t("no_bracing"))
            self.bay = given("s", bay, t("braced_bay"), kind=Positive[Length])
            self.say(t("bracing_method"))
            # Half of the pressure on the gables, and all of the friction, between two walls.
            share = (wind.thrust + wind.friction[90]) / 4
            self.steadying = None if steadied is None else steadied.force(self, wind.shape.width)
            self.thrust, self.force = _thrusts(share, self.steadying)
            lever = self.thrust * wind.shape.eaves / self.bay
            self.vertical = define("V", lever, "kN", t("brace_vertical"), ref=MECHANICS)
            self._pushing, self._pulling = (
                [case.action for case in wind.cases if case.direction == angle] for angle in (90, 270)
            )
            about = t("brace_vertical")
            self.loads = [
                *(Nodal(action, ["B", "D"], down=self.vertical, name=about) for action in self._pushing),
                *(Nodal(action, ["A", "E"], down=-self.vertical, name=about) for action in self._pulling),
            ]
            self.omit(t("omit_chords"))
            self.account(imperfections(self.steadying))

    @property
    def strut_loads(self) -> list[Load]:
        """The compression of a member that spans the bay."""
        actions = (*self._pushing, *self._pulling)
        return [Point(action, -self.thrust, self.bay, "axial", t("eave_thrust")) for action in actions]

    def at_base(self, reaction: Forces) -> Forces:
        """A foot's reaction, with the shear that the diagonal brings to it across the portal's plane."""
        shear = reaction.column("V_y") + self.thrust.si * _factors(reaction, self._pulling)
        return replace(
            reaction, columns={**reaction.columns, "V_y": shear}, inputs=[*reaction.inputs, self.thrust]
        )


class CanopyBracing(Bracing):
    """Equal braced bays take the wind along a canopy to its eaves, and equal fixed posts to the ground."""

    def __init__(
        self,
        name: str,
        wind: CanopyWind,
        posts: Any,
        area: Any,
        pressure: Any,
        bays: Any,
        steadied: Steadied | None = None,
    ) -> None:
        super().__init__(name, t("bracing_is", wind=wind.name))
        with self:
            count = given("n_p", posts, t("posts"), kind=Positive[Count])
            braced = given("n_a", bays, t("braced_bays"), kind=Positive[Count])
            front = given("A_f", area, t("front_area"), kind=NonNegative[Area])
            q = given("q_h", pressure, t("front_pressure"), kind=Positive[Pressure])
            self.say(t("canopy_bracing_method"))
            whole = define("F_y", wind.friction + q * front, "kN", t("lengthwise_force"), ref=MECHANICS)
            self.steadying = None if steadied is None else steadied.force(self, wind.shape.width)
            self.thrust, self.force = _thrusts(whole / (2 * braced), self.steadying)
            self.share = define("H_p", whole / count, "kN", t("post_thrust"), ref=MECHANICS)
            self.actions = [case.action for case in wind.cases if case.direction == 90]
            self._height = wind.shape.eaves
            self.omit(t("omit_chords"))
            self.account(imperfections(self.steadying))

    def strut_loads(self, span: Any) -> list[Load]:
        """The compression of a member along the eave."""
        return [Point(action, -self.thrust, span, "axial", t("eave_thrust")) for action in self.actions]

    def _below_head(self, forces: Forces) -> Column:
        """How far each row is from the post's head. If posts are drawn both ways, from the farther end."""
        x, feed = forces.column("x"), forces.feed
        if feed is None or feed.support or not isinstance(frame := feed.structure, Frame):
            return float(self._height.si) - x
        bars = [frame.bars[name] for name in feed.bars]
        rising = {frame.nodes[str(bar.end)][1] > frame.nodes[str(bar.start)][1] for bar in bars}
        return np.asarray(np.max([self._height.si - x if up else x for up in rising], axis=0))

    def on_post(self, forces: Forces) -> Forces:
        """The forces of a post, or its reaction, with those across the frame's plane."""
        factors = _factors(forces, self.actions)
        # One hypothesis stands for the wind from either end, and an eccentric footing can tell them apart.
        again = np.flatnonzero(factors)
        mirrored, case = np.unique(forces.case[again], return_inverse=True)
        cases = [
            replace(forces.cases[i], name=t("blowing_back", case=forces.cases[i].name)) for i in mirrored
        ]
        both = forces.where(np.concatenate([np.arange(len(forces)), again]))
        shear = self.share.si * np.concatenate([factors, -factors[again]])
        added = {"V_y": shear, "M_z": -shear * self._below_head(both)}
        return replace(
            both,
            cases=[*forces.cases, *cases],
            case=np.concatenate([forces.case, len(forces.cases) + case]),
            columns={**both.columns, **{key: both.column(key) + more for key, more in added.items()}},
            inputs=[*forces.inputs, self.share, self._height],
        )
