"""Bending, the tie of a rigid footing, and shear, each over the footing's whole width."""

from __future__ import annotations

from contextlib import nullcontext
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.catalog.rebar import Bars
from calc.codes.ce.footings import pads as ce
from calc.codes.ehe08.footings import pads as ehe
from calc.core.checks import Check, check, not_applicable, not_checked
from calc.core.functions import constant
from calc.core.texts import Words
from calc.core.values import Value, define
from calc.elements.concrete.bending import required_steel
from calc.elements.concrete.tables import repeated
from calc.elements.foundations.actions import joined
from calc.elements.foundations.common import AXES, result, t, with_columns, worst
from calc.elements.foundations.effects import Overhangs

if TYPE_CHECKING:
    from calc.elements.foundations.pad import PadFooting

SIDES = (1, -1)


@dataclass
class Layer:
    """The bars of one face that run along one axis."""

    face: str
    axis: int
    bars: Bars
    area: Value
    d: Value
    needed: Value | None = None
    """For bending; None where the face is never in tension."""

    @property
    def name(self) -> Words:
        return t(f"layer_{self.face}", axis=AXES[self.axis])

    @property
    def sign(self) -> int:
        """Of the moment that stretches it."""
        return 1 if self.face == "bottom" else -1


class Strength:
    def __init__(self, footing: PadFooting) -> None:
        self.footing, self.m, self.rows = footing, footing.materials, footing.design
        self.overhangs = Overhangs(footing, self.rows)
        self.layers: dict[tuple[str, int], Layer] = {}
        for face, mats, mark in (("bottom", footing.bottom, "inf"), ("top", footing.top, "sup")):
            if not mats:
                continue
            # Either direction may be laid first, so both count as the inner layer.
            thin, thick = sorted(mats, key=lambda mat: mat.largest)
            inner = footing.h - footing.cover - thick.phi - thin.phi / 2
            d = define("d" if face == "bottom" else "d_sup", inner, "cm", t("effective_depth"))
            for axis, bars in enumerate(mats):
                about = t("layer_area", layer=t(f"layer_{face}", axis=AXES[axis]), bars=str(bars))
                area = bars.area(f"A_s,{AXES[axis]},{mark}", about, width=footing.sides[1 - axis])
                self.layers[face, axis] = Layer(face, axis, bars, area, d)
                footing.work_out(d, area)
        self.d = self.layers["bottom", 0].d

    def reference(self, axis: int) -> float:
        """From the column's axis to the section where bending is checked."""
        side = float(self.footing.column[axis].si)
        found = side * (0.5 - ce.INSIDE_FACE)
        if (post := self.footing.post) is not None:  # a plate is not rigid out to its edge
            found = min(found, (side + float((post.depth, post.width)[axis].si)) / 4)
        return found

    def _moments(self, axis: int, sign: int) -> Forces:
        moments = [sign * self.overhangs.beyond(axis, side, self.reference(axis))[1] for side in SIDES]
        return with_columns(self.rows, M=np.maximum(np.maximum(*moments), 0.0))

    def check(self) -> None:
        is_repeat = False
        for axis, letter in enumerate(AXES):
            if self.footing.straps[axis] is not None:
                not_applicable(t("check_along_strap", axis=letter), t("strap_takes_it"), ref=ce.TIE_BEAMS)
                continue
            caption = t("as_other_way", name=self.footing.name, axis=letter)
            with repeated(self.footing, caption) if is_repeat else nullcontext():
                self._check_along(axis)
            is_repeat = True

    def _check_along(self, axis: int) -> None:
        bottom = self.layers["bottom", axis]
        self._check_bending(bottom, self._moments(axis, 1))
        if self.footing.is_rigid and bottom.needed is not None:
            self._check_tie(bottom)
        if (hogging := self._moments(axis, -1)).has("M"):
            if self.footing.top:
                self._check_bending(self.layers["top", axis], hogging)
            else:
                self._check_plain(axis, hogging)
        self._check_shear(axis)

    def _check_bending(self, layer: Layer, rows: Forces) -> None:
        name, ref = t("check_bending", layer=layer.name), self.m.rules.refs["bending"]
        if not rows.has("M"):
            not_applicable(name, t("no_moment"), ref=ref)
            return
        length, width = self.footing.sides[layer.axis], self.footing.sides[1 - layer.axis]

        def judge(row: Row) -> Check:
            M = result(row, "M", "M_Ed", "kN·m", t("moment", layer=layer.name))
            required = required_steel(self.m, M, width, layer.d)
            area = layer.needed = required.A_s
            if required.A_s2 is not None and area.si <= layer.area.si:
                return not_checked(name, t("too_shallow"), ref=ref)
            if not self.footing.is_rigid and self.m.is_ehe and width.si > length.si:
                area = ehe.evenly_spread(area, width, length)
            return check(name, area <= layer.area, ref=ref, note=t("for_moment", M=M))

        worst(rows, "M").check(judge)

    def _check_tie(self, layer: Layer) -> None:
        code: Any = ehe if self.m.is_ehe else ce
        rows = self._moments(layer.axis, 1)
        if self.m.is_ehe:
            node = ehe.NODE * self.footing.column[layer.axis].si
            halves = [self.overhangs.beyond(layer.axis, side, 0.0) for side in SIDES]
            rows = with_columns(rows, M=np.maximum(np.maximum(*(M - R * node for R, M in halves)), 0.0))

        def judge(row: Row) -> Check:
            force = code.tie_force(result(row, "M", "M_t", "kN·m", t("tie_moment")), layer.d)
            name = t("check_tie", axis=AXES[layer.axis])
            return check(name, force <= code.tie_resistance(layer.area, self.m.f_yd))

        worst(rows, "M").check(judge)

    def _check_plain(self, axis: int, rows: Forces) -> None:
        def judge(row: Row) -> Check:
            M = result(row, "M", "M_Ed", "kN·m", t("hogging"))
            width, h = self.footing.sides[1 - axis], self.footing.h
            stress = define("sigma_ct", 6 * M / (width * h**2), "MPa", t("top_stress"))
            strength = ce.plain_tensile_strength(self.m.f_ctd)
            return check(t("check_plain_top", axis=AXES[axis]), stress <= strength, ref=strength.ref)

        worst(rows, "M").check(judge)

    def _check_shear(self, axis: int) -> None:
        name = t("check_shear", axis=AXES[axis])
        faces = [layer for layer in self.layers.values() if layer.axis == axis]
        d = min((layer.d for layer in faces), key=lambda depth: depth.si)
        distance = self.footing.column[axis].si / 2 + d.si
        both = joined([with_columns(self.rows, Q=self.overhangs.beyond(axis, s, distance)[0]) for s in SIDES])
        if not both.has("Q"):
            not_applicable(name, t("no_shear_section"))
            return
        steel = faces[0].area
        if both.column("Q").min() < -1:  # the top face is the stretched one in some case
            steel = min((layer.area for layer in faces), key=lambda area: area.si)
        unreinforced = both.column("Q").min() < -both.column("Q").max() and not self.footing.top
        width = self.footing.sides[1 - axis]
        resistance = self.m.rules.shear_without_links(width, d, constant(0, "cm2") if unreinforced else steel)
        worst(with_columns(both, Q=abs(both.column("Q"))), "Q").check(
            lambda row: check(
                name, result(row, "Q", "V_Ed", "kN", t("shear")) <= resistance, ref=resistance.ref
            )
        )
