"""A reinforced section under forces that were calculated elsewhere."""

from __future__ import annotations

from contextlib import nullcontext
from dataclasses import replace
from typing import Any

import numpy as np

from calc.analysis.forces import Forces
from calc.catalog.rebar import Bars, read_bars, read_links
from calc.core.checks import check, not_checked
from calc.core.clauses import Clause
from calc.core.data import choice, located
from calc.core.element import Element
from calc.core.errors import InputError
from calc.core.functions import constant, total
from calc.core.kinds import Number, Positive
from calc.core.run import trial
from calc.core.systems import shown_unit
from calc.core.values import Value, define, given
from calc.elements.concrete import amounts, choosing, clauses, service
from calc.elements.concrete.bending import Required
from calc.elements.concrete.figure import section_drawing
from calc.elements.concrete.flanges import Flanges
from calc.elements.concrete.flexure import Flexure, may_crack, stretching
from calc.elements.concrete.layout import Layout
from calc.elements.concrete.materials import ConcreteMaterials, read_materials
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import OPPOSITE, Shape
from calc.elements.concrete.tables import detailing_table, repeated
from calc.elements.concrete.web import Web
from calc.elements.structure.typed import as_forces, top_up

_MEMBERS = {"viga": "beam", "beam": "beam", "losa": "slab", "slab": "slab"}
_SIDES = ("bottom", "top")
COLUMN_SHARE = 0.1
"""Of A_c·f_cd: beyond this compression a member is a column, whose slenderness counts."""


def _is_open(raw: Any) -> bool:
    return raw is None or str(raw).strip().lower() == "auto"


class ConcreteSection(Element):
    """Checks the bars that it is given, and chooses those that it is not."""

    _has_diagrams = False

    def __init__(
        self,
        name: str,
        *,
        materials: ConcreteMaterials,
        width: Any,
        depth: Any,
        forces: Any,
        web: Any = None,
        flange: Any = None,
        bottom_flange: Any = None,
        bottom: Any = None,
        top: Any = None,
        links: Any = None,
        transverse: Any = None,
        cot_theta: Any = None,
        member: Any = "viga",
    ) -> None:
        super().__init__(name)
        with self:
            self._read_shape(
                materials, choice(member, _MEMBERS, t("member")), width, depth, web, flange, bottom_flange
            )
            self.forces = top_up(as_forces(forces))
            self._design(bottom, top, links, transverse, cot_theta)
            self.account(*clauses.lone_section_clauses(self.layout, self._ultimate))

    def _read_shape(self, materials: ConcreteMaterials, member: str, *sizes: Any) -> None:
        self.materials, self.member = read_materials(materials), member
        self.analysis: Any = None
        self._lasting: Forces | None = None
        self.shape = Shape(*sizes)

    def _design(
        self, bottom: object, top: object, links: object, transverse: object, cot_theta: object
    ) -> None:
        self._ultimate = forces = self._acting().situations("persistent", "accidental")
        if not len(forces):
            raise InputError(t("no_ultimate_forces"))
        if len(lasting := self.forces.situations("quasi_permanent")):
            self._lasting = lasting
        self.layout = layout = self._reinforced({"bottom": bottom, "top": top}, links, cot_theta)
        self.bottom, self.top, self.links = layout.bars.get("bottom"), layout.bars.get("top"), layout.links
        self.required: dict[str, Required] = {}
        self.resistances: dict[str, Value] = {}
        self.A_s = {side: face.A_s for side, face in layout.faces.items()}
        self.d = {side: face.d for side, face in layout.faces.items()}
        self.work_out(*self.A_s.values(), *self.d.values())
        self.show(section_drawing(self.name, layout))
        self.transverse: Bars | None = None
        self._has_junction = True
        self._has_room = self._check_room()
        if not self._has_room:
            return
        held = self._check_bending() if self._check_axial() else []
        if forces.has("V_z"):
            self.heading(t("heading_shear"))
        web = Web(layout, forces, held)
        web.strength()
        self._check_flanges(transverse)
        self.heading(t("heading_amounts"))
        with detailing_table(self):
            for side, face in layout.faces.items():
                if self._is_stretched(side):
                    amounts.least_steel(face)
                amounts.fit(face)
            amounts.slab_ratio(layout)
            amounts.tie_steel(layout, forces)
            amounts.most_steel(layout)
            web.detailing()
            self._check_transverse(transverse)
            service.cover(layout)
        self._check_cracks()
        for component in ("M_z", "V_y", "T"):
            if forces.has(component):
                not_checked(t(f"check_{component}"), t("other_component"))
        self.account(*self._clauses())

    def _acting(self) -> Forces:
        """A member may add to its forces."""
        return self.forces

    def _is_stretched(self, side: str) -> bool:
        return may_crack(self._ultimate, side)

    def _clauses(self) -> list[Clause]:
        return clauses.section_clauses(
            self.layout,
            self._ultimate,
            flange_shear=self.shape.b.si > self.shape.b_w.si and self._has_junction,
            cracks=self._lasting is not None and len(self._lasting) > 0,
        )

    def _reinforced(self, typed: dict[str, Any], links: Any, cot_theta: Any) -> Layout:
        forces, is_beam = self._ultimate, self.member == "beam"
        has_links = is_beam or links is not None
        cot = constant(1)
        if has_links or cot_theta is not None:
            cot = given(
                "c_theta", cot if cot_theta is None else cot_theta, t("cot_theta"), kind=Positive[Number]
            )
            with located(cot_theta):
                if not 0.5 <= cot.si <= 2:
                    raise InputError(t("cot_theta_range"))
        first = None if not has_links else choosing.FIRST_LINKS if _is_open(links) else read_links(links)
        layout = Layout(self.materials, self.shape, self.member, {}, first, cot, self._lasting)
        both = has_links or forces.has("N")
        needed = [side for side in _SIDES if both or stretching(forces, side).any()] or ["bottom"]
        bars = {side: read_bars(raw) for side, raw in typed.items() if not _is_open(raw)}
        sides = [side for side in needed if side not in bars]
        bars |= {side: choosing.starting_bars(layout, side) for side in sides}
        layout = replace(layout, bars={side: bars[side] for side in _SIDES if side in bars})
        open_links = has_links and _is_open(links)
        with trial():
            roomy = all(face.r.si < self.shape.h.si / 2 for face in replace(layout).faces.values())
        if roomy and (sides or open_links):
            layout = choosing.completed(layout, forces, sides, open_links)
            chosen = [
                t("steel_chosen", face=t(f"face_{side}"), bars=str(layout.bars[side])) for side in sides
            ]
            chosen += [t("links_chosen", links=str(layout.links))] if open_links else []
            self.say(t("chosen", bars=chosen))
        return layout

    def _check_room(self) -> bool:
        """The covers and bars of both faces must fit in the depth."""
        faces = list(self.layout.faces.values())
        taken = total(face.r + face.bars.phi / 2 for face in faces) + (
            constant(20, "mm") if faces[1:] else self.materials.cover
        )
        if taken.si <= self.shape.h.si:
            return True
        check(t("check_room"), taken <= self.shape.h)
        return False

    def _check_axial(self) -> bool:
        """Whether the axial force leaves a moment to be checked."""
        m, forces, ref = self.materials, self._ultimate, self.materials.rules.refs["bending"]
        if np.any(forces.column("N") > 1):
            self.heading(t("heading_axial"))
            resisted = define("N_t,Rd", self.layout.A_s * m.f_yd, shown_unit("kN"), t("tension_resisted"))
            made = forces.check(lambda row: check(t("check_tension"), row.tension <= resisted, ref=ref))
            if not made.verdict.acceptable:
                return False
        limit = COLUMN_SHARE * self.shape.A_c * m.f_cd
        if -forces.column("N").min() > limit.si:
            row = forces.row(int(np.argmin(forces.column("N"))))
            not_checked(t("check_compression"), t("is_a_column"), ref=ref, because=row.compression > limit)
            return False
        return True

    def _check_bending(self) -> list[str]:
        """Returns the faces that were counted in compression."""
        held = []
        for side in self.layout.faces:
            flexure = Flexure(self.layout, side, self._ultimate)
            title = t(f"check_bending_{side}")
            caption = t("as_other_face", name=self.name, title=title)
            # A T works otherwise with its flange in tension, so both faces are shown in full.
            is_repeat = self.required and len(self.shape.flanges) != 1
            with repeated(self, caption) if is_repeat else nullcontext():
                if len(flexure.rows):
                    self.heading(title)
                    self.required[side] = flexure.required()
                    held += [OPPOSITE[side]] if flexure.doubly else []
                made = flexure.check()
            if made is not None:
                self.resistances[side] = made.depends_on[-1]
        return held

    def _check_cracks(self) -> None:
        if self._lasting is None or not len(self._lasting):
            return
        sides = [side for side in self.layout.faces if stretching(self._lasting, side).any()]
        is_tie = service.cracked_through(self.layout)
        if sides or is_tie:
            self.heading(t("heading_durability"))
        if is_tie:
            not_checked(t("check_tie_cracks"), t("cracked_through"))
        for side in sides:
            caption = t("as_other_face", name=self.name, title=t(f"check_cracks_{side}"))
            with nullcontext() if side == sides[0] else repeated(self, caption):
                service.cracks(self.layout.faces[side])

    def _check_flanges(self, transverse: object) -> None:
        if not self.shape.flanges:
            return
        self.transverse = typed = _spaced_bars(transverse)
        flanges = Flanges(self.layout, self._ultimate, has_diagrams=self._has_diagrams)
        self._has_junction = flanges.applies or not self._ultimate.has("V_z")
        if flanges.applies:
            self.heading(t("heading_flanges"))
            self.transverse = flanges.check(typed)
            if self.transverse is not typed:
                self.say(t("flange_bars_chosen", bars=str(self.transverse)))

    def _check_transverse(self, raw: object) -> None:
        if self.shape.flanges:
            return
        if self.member == "slab":
            self.transverse = _spaced_bars(raw) or choosing.transverse_for(self.layout)
            amounts.secondary(self.layout, self.transverse)
        elif raw is not None:
            raise InputError(t("transverse_only_solid"))


def _spaced_bars(raw: object) -> Bars | None:
    if _is_open(raw):
        return None
    bars = read_bars(raw)
    with located(raw):
        if bars.spacing is None:
            raise InputError(t("transverse_is_spaced"))
    return bars
