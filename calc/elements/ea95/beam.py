"""A simply supported beam or girt, bent about one or both axes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from calc import catalog
from calc.analysis import spans
from calc.catalog.outline import section_panel
from calc.codes.ea95 import bending
from calc.codes.ea95.bases import Steel
from calc.core.checks import check, not_applicable
from calc.core.data import located
from calc.core.drawing import Curve, Drawing, Panel
from calc.core.element import Element
from calc.core.errors import RangeError
from calc.core.functions import maximum, total
from calc.core.kinds import Length, Positive, SpanRatio
from calc.core.node import NOISE
from calc.core.systems import default_system, shown_unit
from calc.core.values import Value, define, given
from calc.elements.ea95.common import check_shear, declared, omit_thick_steel, state_lateral_buckling
from calc.elements.ea95.loads import Load, Loading, Weighted, loads_in, summed, t
from calc.elements.sketches import beam_panel

_LOOSEST_LIMIT = 100
"""Below this n is a slip, such as the fraction 1/300 or a number of millimetres, and anything would pass."""


@dataclass(frozen=True)
class _Plane:
    """The loads of one plane, and what they cause."""

    name: str
    lines: list[Weighted]
    points: list[tuple[Weighted, Value]]
    uniform: Value
    moment: Value
    left: Value
    right: Value


class Beam(Element):
    """`loads` act along the web and `lateral` across it; the profile's own weight is added to the former.

    `restraint` says what keeps the compressed flange from buckling sideways, and `rests_on` what keeps the
    beam from deflecting vertically. `reaction` is the larger of `left_reaction` and `right_reaction`;
    all three are vertical and weighted.
    """

    def __init__(
        self,
        name: str,
        *,
        span: Any,
        profile: Any,
        steel: Any,
        deflection_limit: Any,
        loads: Load | Sequence[Load] = (),
        lateral: Load | Sequence[Load] = (),
        restraint: Any = None,
        rests_on: Any = None,
    ) -> None:
        super().__init__(name)
        with self, default_system("kp"):
            self.profile, self.steel = catalog.profile(profile, axes="xy"), Steel(steel)
            self.description = t("beam_is", profile=self.profile.name, steel=self.steel.name)
            self.span = given("L", span, t("span"), kind=Positive[Length])
            self._limit = given("n", deflection_limit, t("deflection_limit"), kind=SpanRatio)
            with located(deflection_limit):
                if self._limit.si < _LOOSEST_LIMIT:
                    raise RangeError(t("limit_too_loose", found=self._limit.si, least=_LOOSEST_LIMIT))
            loads, lateral = loads_in(loads, "loads"), loads_in(lateral, "lateral")
            loading = Loading(self.span)
            own = Load(t("own_weight"), self.profile.weight, "permanent", symbol="p")
            vertical = self._plane("vertical", [*loads, own], loading, "yx")
            sideways = self._plane("lateral", lateral, loading, "xy") if lateral else None
            self.moment, self.left_reaction, self.right_reaction = (
                vertical.moment,
                vertical.left,
                vertical.right,
            )
            self.reaction = vertical.left
            if vertical.points:
                larger = maximum(vertical.left, vertical.right)
                self.reaction = define("R*", larger, shown_unit("kp"), t("larger_reaction"))
            self._draw([vertical] if sideways is None else [vertical, sideways])

            self.heading(t("strength"))
            section = self.profile
            if sideways is None:
                self.stress = bending.bending_stress(vertical.moment, section.W_strong, symbol="sigma*")
            else:
                self.stress = bending.biaxial_stress(
                    vertical.moment, section.W_strong, sideways.moment, section.W_weak
                )
            check(t("check_bending"), self.stress <= self.steel.sigma_u)
            check_shear(self.reaction, section, self.steel)
            state_lateral_buckling(restraint)

            self.heading(t("deformation"))
            if declared(rests_on):
                not_applicable(
                    t("check_vertical_deflection"), t("rests_on", what=str(rests_on)), ref=bending.DEFLECTION
                )
            else:
                self._check_deflection(vertical)
            if sideways is not None:
                self._check_deflection(sideways)
            self.omit(
                t("omit_web"),
                t("omit_torsion"),
                t("omit_shear_interaction"),
                t("omit_joints"),
                t("omit_fire"),
            )
            omit_thick_steel(self, section)

    def _plane(self, name: str, loads: Sequence[Load], loading: Loading, axes: str) -> _Plane:
        """`axes` names the direction of the loads, and the axis that they bend about."""
        self.heading(t(f"{name}_plane"))
        weighted = [loading.weigh(load) for load in loads]
        lines = [load for load in weighted if load.at is None]
        points = sorted(((load, load.at) for load in weighted if load.at is not None), key=lambda p: p[1].si)
        q = summed(f"q_{axes[0]}*", [load.design for load in lines], "kp/m", t("total_uniform"))
        symbol, side = f"M_{axes[1]}*", "" if name == "vertical" else ",h"
        if not points:
            moment = spans.midspan_moment(q, self.span, symbol=symbol)
            reaction = spans.end_reaction(q, self.span, symbol="R*" if name == "vertical" else "R_h*")
            return _Plane(name, lines, points, q, moment, reaction, reaction)
        forces, places = [load.design for load, _ in points], [at for _, at in points]
        left = spans.left_reaction(q, self.span, forces, places, symbol=f"R_A{side}*")
        right = spans.right_reaction(q, self.span, forces, places, symbol=f"R_B{side}*")
        passed, x = 0, None
        while passed < len(points):  # walk along the beam until the shear changes sign
            shear = left.si - q.si * places[passed].si - sum(force.si for force in forces[:passed])
            if shear < 0 and q.si:
                break
            if shear <= forces[passed].si + NOISE * left.si or (passed == len(points) - 1 and not q.si):
                x = places[passed]
                break
            passed += 1
        if x is None:
            x = spans.zero_shear_position(left, q, forces[:passed], symbol=f"x_{axes[1]}")
        moment = spans.moment_at(
            x, left, q, forces[:passed], places[:passed], symbol=symbol, description=t("peak_moment")
        )
        return _Plane(name, lines, points, q, moment, left, right)

    def _check_deflection(self, plane: _Plane) -> None:
        section, vertical = self.profile, plane.name == "vertical"
        load, axis = "yx" if vertical else "xy"
        parts = []
        if plane.lines:
            q = summed(
                f"q_{load}", [line.service for line in plane.lines], "kp/m", t(f"service_{plane.name}")
            )
            moment = spans.midspan_moment(q, self.span, symbol=f"M_{axis}", description=t("service_moment"))
            modulus, depth = (section.W_strong, section.h) if vertical else (section.W_weak, section.b)
            stress = bending.bending_stress(moment, modulus, symbol=f"sigma_{axis}")
            alpha = given(f"alpha_{load}", 1, t("alpha_uniform"), ref=bending.DEFLECTION)
            parts.append(
                bending.deflection(
                    alpha, stress, self.span, depth, symbol="f_q" + load if plane.points else f"f_{load}"
                )
            )
        for point, at in plane.points:
            inertia = section.I_strong if vertical else section.I_weak
            parts.append(
                spans.point_load_deflection(
                    point.service, at, self.span, self.steel.E, inertia, symbol=f"f_{point.index}"
                )
            )
        deflection = (
            parts[0] if len(parts) == 1 else define(f"f_{load}", total(parts), "mm", t("summed_deflection"))
        )
        check(
            t(f"check_{plane.name}_deflection"), deflection <= self.span / self._limit, ref=bending.DEFLECTION
        )

    def _draw(self, planes: Sequence[_Plane]) -> None:
        panels: list[Panel] = []
        curves = []
        for plane in planes:
            points = [(at.si, load.design) for load, at in plane.points]
            xs = sorted({*(self.span.si * i / 40 for i in range(41)), *(at for at, _ in points)})
            moments = [
                plane.left.si * x
                - plane.uniform.si * x * x / 2
                - sum(p.si * max(x - at, 0) for at, p in points)
                for x in xs
            ]
            title = t(f"{plane.name}_view")
            panels.append(beam_panel(self.span, plane.uniform, points, xs, moments, plane.moment, title))
            curves.append(Curve(title, plane.moment.symbol, xs, moments, shown_unit("kp·m"), downwards=True))
        self.show(Drawing(t("beam_figure", name=self.name), [*panels, section_panel(self.profile)], curves))
