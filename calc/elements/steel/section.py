"""A profile of a steel: its class under some forces, and the properties that go with that class."""

from __future__ import annotations

from functools import cached_property, partial
from typing import Any

from calc import catalog
from calc.analysis.forces import Forces
from calc.codes.cte_se_a.materials import Steel
from calc.codes.cte_se_a.sections import classes, resistance
from calc.codes.cte_se_a.stability import flexural, lateral
from calc.core.checks import not_checked
from calc.core.element import Element, Listing
from calc.core.errors import InputError
from calc.core.expr import Expr
from calc.core.kinds import Count
from calc.core.run import tentative
from calc.core.texts import Symbol, Texts
from calc.core.values import Value, define, given
from calc.elements.structure.common import is_bent as is_bent

t = Texts("calc.elements.steel")
SOLID = ("round", "flat")
_SLIGHT = 0.1
FLANGED = ("I", "channel")
Wall = tuple[str, Value, Value, list[Expr]]
"""Its name, width, thickness and the limits of classes 1 to 3."""


def is_compressed(forces: Forces) -> bool:
    return bool((forces.column("N") < -1.0).any())


def is_stretched(forces: Forces) -> bool:
    return bool((forces.column("N") > 1.0).any())


class SteelSection:
    def __init__(self, profile: Any, steel: Any) -> None:
        self.profile = catalog.profile(profile)
        self.steel = Steel(steel.name if isinstance(steel, Steel) else steel)
        self.shape = self.profile.shape
        self.f_y = self.steel.f_y(self.profile.thickness)
        self.curves = flexural.curves(self.profile, self.steel.name)
        self.lateral_curve = lateral.curve(self.profile)
        self.section_class: int | None = None
        """The worst along the member; None if nothing is compressed, or if it cannot be known."""

    @cached_property
    def f_yd(self) -> Value:
        return resistance.design_strength(self.f_y, self.steel.gamma_M0)

    @cached_property
    def epsilon(self) -> Value:
        return classes.strain_factor(self.f_y)

    @cached_property
    def web(self) -> tuple[Value, Value]:
        """The flat depth and the thickness of a web."""
        p = self.profile
        if self.shape == "rhs":
            return classes.tube_wall(p.h, p.t, symbol="d"), p.t
        return classes.web_depth(p.h, p.t_f, p.r), p.t_w

    @property
    def is_plastic(self) -> bool:
        return self.section_class in (1, 2)

    @property
    def twists(self) -> bool:
        """Whether it can buckle laterally: an open section, or a narrow box."""
        if self.shape == "rhs":
            return self.profile.figure("h") > 2 * self.profile.figure("b")
        return self.shape not in ("chs", "round")

    def modulus(self, axis: str) -> Value:
        name = "strong" if axis == "y" else "weak"
        plastic = self.is_plastic and self.profile.figure(f"Wpl_{name}")
        return getattr(self.profile, f"Wpl_{name}" if plastic else f"W_{name}")  # type: ignore[no-any-return]

    def shear_area(self, axis: str) -> Value | None:
        p = self.profile
        if self.shape in FLANGED and axis == "y":
            return resistance.flange_shear_area(p.A, *self.web)
        if self.shape in FLANGED:
            area = resistance.i_shear_area if self.shape == "I" else resistance.channel_shear_area
            return area(p.A, p.b, p.t_f, p.t_w, p.r)
        if self.shape == "rhs":
            return resistance.box_shear_area(p.h if axis == "z" else p.b, p.t, symbol=f"A_v,{axis}")
        if self.shape == "chs":
            return resistance.tube_shear_area(p.A)
        if self.shape in SOLID:
            return p.A
        return p.A_v if self.shape == "custom" and axis == "z" and p.figure("A_v") else None

    def classify(self, element: Element, forces: Forces, declared: Any) -> bool:
        """Set and print the class. False if the checks that depend on it cannot be made."""
        if declared is not None and self.shape != "custom":
            raise InputError(t("class_is_calculated"))
        if not is_compressed(forces) and not is_bent(forces):
            return True
        if self.shape in SOLID:
            self.section_class = 1
            element.say(t("solid_class"))
        elif self.shape != "custom":
            self.section_class = self._tabulate(element, self._walls(element, forces))
        elif declared is not None:
            self.section_class = int(given("n_cl", declared, t("declared_class"), kind=Count).si)
            if self.section_class not in (1, 2, 3, 4):
                raise InputError(t("class_range"))
        if self.section_class in (None, 4):
            why = t("class_four" if self.section_class else "class_unknown")
            not_checked(t("check_class"), why, ref=classes.CLASSES)
            return False
        return True

    def _walls(self, element: Element, forces: Forces) -> list[Wall]:
        p, epsilon = self.profile, self.epsilon
        element.work_out(self.f_yd, epsilon)
        if self.shape == "chs":
            return [("wall", p.d, p.t, classes.limits("tube", epsilon))]
        if self.shape == "angle":
            return [("leg", p.h, p.t, classes.limits("outstand", epsilon))]
        web = ("web", *self.web, self._web_limits(element, forces))
        if self.shape == "rhs":
            return [("flange", classes.tube_wall(p.b, p.t), p.t, classes.limits("compressed", epsilon)), web]
        width = classes.half_flange if self.shape == "I" else classes.channel_flange
        return [("flange", width(p.b, p.t_w, p.r), p.t_f, classes.limits("outstand", epsilon)), web]

    def _web_limits(self, element: Element, forces: Forces) -> list[Expr]:
        peaks = forces.peaks()
        stress = -peaks.column("N") / self.profile.A.si
        # A post's own weight, in a case with no wind, does not make a strut of it.
        pressed, squashed = stress > _SLIGHT * self.f_yd.si, peaks.column("N") < -1.0
        if forces.has("M_y"):
            squashed = pressed & (abs(peaks.column("M_y")) / self.profile.W_strong.si < _SLIGHT * stress)
        # Off the weak axis, as in a box or a channel, a web is a flange for M_z.
        if squashed.any() or (self.shape != "I" and forces.has("M_z")):
            return classes.limits("compressed", self.epsilon)
        if not is_compressed(forces):
            return classes.limits("bent", self.epsilon)
        force = peaks.row(int(peaks.column("N").argmin())).compression
        depth, thickness = self.web
        alpha = classes.compressed_share(
            force / 2 if self.shape == "rhs" else force, depth, thickness, self.f_yd
        )
        psi = self._stress_ratio(force, peaks.where(pressed))
        n = classes.squash_ratio(force, self.profile.A, self.f_yd)
        element.work_out(alpha, psi, n)
        return classes.combined_limits(self.epsilon, alpha, psi, n)

    def _stress_ratio(self, force: Value, pressed: Forces) -> Value:
        """The worse reading of table 5.3: at first yield under `force`, or as a case stresses the web."""
        p = self.profile
        readings = [partial(classes.stress_ratio, force, p.A, self.f_yd)]
        if len(pressed) and pressed.has("M_y"):
            row = pressed.row(int(abs(pressed.column("M_y") / pressed.column("N")).argmin()))
            readings.append(
                partial(classes.acting_stress_ratio, row.compression, p.A, row.M_y, p.I_strong, self.web[0])
            )
        with tentative():
            worse = max(readings, key=lambda reading: reading().si)
        return worse()

    def _tabulate(self, element: Element, walls: list[Wall]) -> int:
        rows, worst = [], 1
        for name, width, thickness, limits in walls:
            ref = classes.CLASSES
            ratio = define(f"lambda_{name[0]}", width / thickness, "", t("wall_slenderness"), ref=ref)
            most = [
                define(f"lambda_{name[0]},{n}", limit, "", t("class_limit", number=n), ref=ref)
                for n, limit in enumerate(limits, start=1)
            ]
            found = next((n for n, limit in enumerate(most, start=1) if (ratio <= limit).holds), 4)
            rows.append([t(f"part_{name}"), width, thickness, ratio, *most, found])
            worst = max(worst, found)
        columns = [t("part"), (Symbol("c"), "mm"), (Symbol("t"), "mm"), ("c/t", "")]
        columns += [*((t("class_limit", number=n), "") for n in (1, 2, 3)), t("class")]
        element.show(Listing(columns, rows, t("class_caption", name=element.name), summarises=True))
        if worst < 4:
            element.say(t("class_plastic" if worst < 3 else "class_elastic", number=worst))
        return worst
