"""A rectangular pad footing under one column."""

from __future__ import annotations

from typing import Any

import numpy as np

from calc.catalog.rebar import Bars, read_bars
from calc.codes.cte_se.factors import PARTIAL_FACTORS
from calc.codes.cte_se_c import footings as se_c
from calc.core.checks import check, not_checked
from calc.core.data import flag, located
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant
from calc.core.kinds import Length, NonNegative, Positive, Pressure
from calc.core.refs import MECHANICS
from calc.core.systems import shown_unit
from calc.core.values import Value, define, given
from calc.elements.concrete.materials import read_materials, unit_weight
from calc.elements.concrete.tables import detailing_table
from calc.elements.concrete_details.foot import at_foot, standing_section
from calc.elements.foundations import actions, cases, clauses, figures
from calc.elements.foundations.column import read_column
from calc.elements.foundations.common import AXES, DUST, declared, pair, sizes, t
from calc.elements.foundations.detailing import check_anchorages, check_detailing
from calc.elements.foundations.ground import Ground
from calc.elements.foundations.punching import bears_hard, check_punching, splits
from calc.elements.foundations.soil import Soil
from calc.elements.foundations.strength import Strength


def _mats(raw: Any, argument: str) -> list[Bars]:
    mats = []
    for item in pair(raw, argument):
        mats.append(read_bars(item))
        with located(item):
            if mats[-1].spacing is None or mats[-1].count > 1:
                raise InputError(t("needs_spacing", text=str(item)))
    return mats


class PadFooting(Element):
    """x is the direction of V_z, in which M_y tips the footing; y is that of V_y and M_z."""

    is_foundation = True

    def __init__(
        self,
        name: str,
        *,
        forces: Any,
        materials: Any,
        size: Any,
        bottom: Any,
        column: object = None,
        top: Any = None,
        leg: Any = None,
        starters: Any = None,
        allowable: Any = None,
        ultimate: Any = None,
        friction: Any = None,
        undrained: Any = None,
        overburden: Any = None,
        offset_x: Any = None,
        offset_y: Any = None,
        strap_x: Any = None,
        strap_y: Any = None,
        sliding_restraint: Any = None,
        permanent: Any = None,
        signed: Any = False,
        pedestal: object = None,
        embedment: object = None,
        allowable_inclined: object = None,
        in_tension: object = False,
    ) -> None:
        super().__init__(name)
        with self:
            self.materials = read_materials(materials)
            self.work_out(self.materials)
            *self.sides, self.h = sizes(size, "size", a="side_x", b="side_y", h="depth")
            forces = at_foot(forces, flag(signed))
            self.pedestal = (
                None if pedestal is None else given("h_e", pedestal, t("pedestal"), kind=Positive[Length])
            )
            self.column, self.post = read_column(column, standing_section(forces), pedestal is not None)
            self.bottom, self.top = _mats(bottom, "bottom"), [] if top is None else _mats(top, "top")
            self.cover = self.materials.cover
            self.leg = (
                constant(0, "cm") if leg is None else given("l_p", leg, t("leg"), kind=NonNegative[Length])
            )
            self._place([offset_x, offset_y], [strap_x, strap_y])
            self.soil = Soil.read(allowable, ultimate, friction, undrained, allowable_inclined)
            self.embedment = (
                self.h
                if embedment is None
                else given("D", embedment, t("embedment"), kind=NonNegative[Length])
            )
            self.restraint = declared(sliding_restraint, "sliding_restraint")
            self.strap_beams: dict[int, Element] = {}
            self._weigh(overburden)
            self.geometry = [*self.sides, self.h, self.weight, *self.column]
            self.geometry += [v for v in (*self.offsets, *self.straps, self.pedestal) if v is not None]
            index = cases.permanent_row(forces, permanent)
            every, worked_back = cases.completed(forces, index)
            loads, is_split = actions.on_top(self, every, index, flag(signed))
            self.service = actions.at_base(self, loads.situations("characteristic"))
            self.accidental = actions.at_base(self, loads.situations("accidental"))
            longest = max(self.overhang(axis, side) for axis in (0, 1) for side in (1, -1))
            self.is_rigid = bool(longest <= 2 * self.h.si * (1 + 1e-9))
            self.description = t(
                "rigid_pad" if self.is_rigid else "flexible_pad",
                **dict(zip("abh", (*self.sides, self.h), strict=True)),
                v=constant(round(longest, 3), "m"),
                concrete=self.materials.concrete,
                steel=self.materials.steel,
            )
            self.show(figures.pad(self))
            if not flag(in_tension) and cases.lacks_its_sign(forces, index):
                not_checked(t("check_sign"), t("only_pulled"))
            if forces.has("T"):
                not_checked(t("check_torque"), t("torque"))
            self._check_ground(loads, is_split, bool(worked_back))
            # The concrete takes a factored case as it was given.
            as_given = loads.where(np.array([case not in worked_back for case in loads.cases])[loads.case])
            stretched = self._check_concrete(as_given, None if starters is None else read_bars(starters))
            self.account(*clauses.of_pad(self._facts(forces.has("T"), stretched, starters is not None)))
            for member in () if forces.feed is None else forces.feed.members:
                member.hand_over("foundation", by=self)

    def _facts(self, twisted: bool, stretched: bool, has_starters: bool) -> clauses.PadFacts:
        ground, is_ehe = (self.service, self.accidental), self.materials.is_ehe
        return clauses.PadFacts(
            is_ehe=is_ehe,
            pushed=any(rows.has(f"H{axis}") for rows in ground for axis in AXES),
            lifted=any(bool((rows.column("P") < -DUST).any()) for rows in ground),
            restrained=self.restraint is not None,
            twisted=twisted,
            strapped=any(span is not None for span in self.straps),
            spans=any(span is None for span in self.straps),
            punches=bool(self.design.column("P").max() > DUST) and not (is_ehe and self.is_rigid),
            stretched=stretched,
            bears_hard=bears_hard(self),
            splits=splits(self),
            has_starters=has_starters,
            on_plate=self.post is not None,
            on_pedestal=self.pedestal is not None,
        )

    def offset(self, axis: int) -> float:
        """From the footing's centre to the column's axis, in metres."""
        return 0.0 if (value := self.offsets[axis]) is None else float(value.si)

    def overhang(self, axis: int, side: int) -> float:
        """From the column's face to the edge, in metres."""
        return float(self.sides[axis].si - self.column[axis].si) / 2 - side * self.offset(axis)

    def _place(self, offsets: list[Any], straps: list[Any]) -> None:
        self.offsets: list[Value | None] = []
        self.straps: list[Value | None] = []
        for i, (axis, offset, strap) in enumerate(zip(AXES, offsets, straps, strict=True)):
            self.offsets.append(
                None if offset is None else given(f"o_{axis}", offset, t("offset", axis=axis), kind=Length)
            )
            span = (
                None if strap is None else given(f"L_{axis}", strap, t("strap_span"), kind=Positive[Length])
            )
            self.straps.append(span)
            with located(offset):
                if min(self.overhang(i, 1), self.overhang(i, -1)) < -1e-9:
                    raise InputError(t("column_outside", axis=axis))
            with located(strap):
                if span is not None and span.si <= abs(self.offset(i)) + self.sides[i].si / 2:
                    raise InputError(t("short_strap", axis=axis))

    def _weigh(self, overburden: Any) -> None:
        (a, b), (c_x, c_y) = self.sides, self.column
        weight = unit_weight() * a * b * self.h
        if self.pedestal is not None:
            weight += unit_weight() * c_x * c_y * self.pedestal
        if overburden is not None:
            weight += given("g_t", overburden, t("overburden"), kind=NonNegative[Pressure]) * (
                a * b - c_x * c_y
            )
        self.weight = define("W", weight, shown_unit("kN"), t("weight"), ref=MECHANICS)

    def _check_ground(self, loads: Any, is_split: bool, works_back: bool) -> None:
        self.heading(t("ground"))
        self.say(t("ground_method"))
        if works_back:
            self.say(t("worked_back"))
        for situation, kind in (("persistent", "characteristic"), ("accidental", "accidental")):
            if len(rows := loads.situations(kind)):
                ground = Ground(self, rows, situation)
                ground.check_bearing()
                ground.check_equilibrium(is_split)
                if not is_split:
                    ground.flag_net_forces()
                ground.check_sliding()
            elif situation == "persistent":
                not_checked(t("check_ground"), t("no_characteristic"), ref=se_c.PARTIAL_FACTORS.ref)

        # With the permanent part known, table 2.1 is the stricter of the two.
        if not is_split and len(rows := loads.situations("stability")):
            Ground(self, rows, "stability").check_equilibrium(is_split=False)

    def _check_concrete(self, loads: Any, starters: Bars | None) -> bool:
        """Returns whether some bars have a force to anchor."""
        self.heading(t("concrete"))
        gamma_E = se_c.PARTIAL_FACTORS.lookup("structural", situation="persistent")
        with self.tabulated():
            gammas = PARTIAL_FACTORS.row(
                "unfavourable", "favourable", verification="resistance", action="permanent"
            )
        self.design = actions.for_concrete(self, loads, gamma_E, gammas)
        if not len(self.design):
            raise InputError(t("no_cases"))
        self.say(t("concrete_method"))
        layers = sum(mat.largest for mat in (*self.bottom, *self.top)) / 1000
        if self.h.si <= 2 * self.cover.si + layers:
            check(t("check_bars_fit"), 2 * self.cover + constant(layers, "m") < self.h, ref=MECHANICS)
            return False
        strength = Strength(self)
        strength.check()
        self.heading(t("check_punching"))
        check_punching(strength)
        self.heading(t("detailing"))
        with detailing_table(self):
            check_detailing(strength, starters)
        return check_anchorages(strength)
