"""Lateral-torsional buckling, flange by flange."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from calc.analysis.forces import Forces, Row
from calc.codes.cte_se_a.stability import flexural, interaction
from calc.codes.cte_se_a.stability import lateral as code
from calc.core.checks import Check, check, not_applicable
from calc.core.element import Element, Listing
from calc.core.functions import minimum
from calc.core.run import trial
from calc.core.solved import solved
from calc.core.texts import Symbol, Words
from calc.core.values import Value, define, given
from calc.elements.steel.section import SteelSection, t
from calc.elements.steel.stretches import QUARTERS
from calc.elements.structure.common import figure, filled_listing
from calc.elements.structure.restraints import FACES, Holding

_HELD = 1e-3
"""In a batch, a flange held all along is given this length, in metres, for which χ_LT is 1."""


class Stretch(NamedTuple):
    length: Value
    C_1: Value
    C_2: Value | None
    critical: Value
    slenderness: Value
    chi: Value
    resistance: Value


def place(row: Row) -> Words:
    if row.index is None:
        return ""
    start, end = (figure(row.number(key), "m") for key in ("start", "end"))
    return t("stretch_top" if row.number("flange") > 0 else "stretch_bottom", start=start, end=end)


def _peak(row: Row) -> Any:
    """Never zero: a row with no moment has no diagram, and any factor serves."""
    return np.maximum(abs(row.number("M_y")), 1e-9)


def _listing(lines: Sequence[Sequence[object]], caption: Words) -> Listing:
    units = {
        "L_c": "m",
        "C_1": "",
        "C_2": "",
        "M_cr": "kN·m",
        "lambda_bar,LT": "",
        "chi_LT": "",
        "M_b,Rd": "kN·m",
    }
    columns = [t("stretch"), *((Symbol(symbol), unit) for symbol, unit in units.items())]
    return filled_listing(columns, lines, caption)


class Lateral:
    """`rows` come from `buckling_rows`. The first stretch prints in full, and later ones as a table."""

    def __init__(
        self,
        element: Element,
        section: SteelSection,
        rows: Forces,
        holding: Holding,
        C_1: Value | None,
        on_top: bool,
    ) -> None:
        self.element, self.section, self.rows, self.restraints = element, section, rows, holding.faces
        self._geometry = [bay.length for bay in holding.piece.bays]
        self._geometry += [value for held in holding.faces.values() for value in held.values]
        self._geometry += [holding.typed["z"]] if "z" in holding.typed else []
        self._C_1, self._on_top = C_1, on_top
        self.stretches: dict[tuple[float, ...], Stretch] = {}
        self._lines: list[list[object]] = []
        self._plain: dict[str, Value] = {}

    def plain(self, axis: str) -> Value:
        """The moment resisted with no lateral buckling."""
        if axis not in self._plain:
            section = self.section
            self._plain[axis] = interaction.member_moment(
                section.modulus(axis), section.f_y, section.steel.gamma_M1, symbol=f"M_{axis},Rd"
            )
        return self._plain[axis]

    @cached_property
    def _constants(self) -> tuple[Value, Value | None]:
        p = self.section.profile
        alpha = flexural.IMPERFECTION.lookup(
            "alpha",
            curve=self.section.lateral_curve,
            symbol="alpha_LT",
            description=t("lateral_imperfection"),
        )
        return alpha, code.flange_radius(p.I_weak, p.b, p.t_f, p.h, p.t_w) if p.shape == "I" else None

    def _factor(self, row: Row) -> Value:
        if self._C_1 is not None:
            return self._C_1
        if row.index is None:
            sizes = [_peak(row), *(row.number(name) for name in QUARTERS)]
            peak, *rest = (given("M", size, unit="N·m") for size in sizes)
            factor = code.diagram_factor(peak, *rest)
            if not self._on_top:
                return factor
            mean = given("M", np.maximum(row.number("M_m"), 1e-3 * _peak(row)), unit="N·m")
            return define("C_1", minimum(factor, code.held_factor(peak, mean)))
        if not row.number("shaped") or not row.number("M_y"):
            return solved("C_1", 1.0, "", t("uniform_factor"), (), ref=code.CRITICAL)
        if self._on_top and row.number("M_m"):
            with trial():
                sizes = [given("M", abs(row.number(name)), unit="N·m") for name in ("M_y", *QUARTERS)]
                free = code.diagram_factor(*sizes).si
            if abs(row.number("M_y")) < free * row.number("M_m") * (1 - 1e-9):
                return code.held_factor(row.M_y, row.value("M_m", "M_m", row.number("M_m"), "kN·m", t("M_m")))
        quarters = [row.value(name, name, row.number(name), "kN·m", t(name)) for name in QUARTERS]
        return code.diagram_factor(row.M_y, *quarters)

    def _height_factor(self, row: Row, C_1: Value) -> Value | None:
        if not self._on_top or not np.any(row.number("M_0")):
            return None
        if row.index is None:
            return code.height_factor(
                C_1, *(given("M", M, unit="N·m") for M in (row.number("M_0"), _peak(row)))
            )
        about = t("M_0_assumed" if row.number("assumed") else "M_0")
        return code.height_factor(C_1, row.value("M_0", "M_0", row.number("M_0"), "kN·m", about), row.M_y)

    def _calculate(self, row: Row) -> Stretch:
        section, p, steel = self.section, self.section.profile, self.section.steel
        alpha, radius = self._constants
        size = np.maximum(row.number("L_c"), _HELD)
        length = solved("L_c", size, "m", t("lateral_length"), self._geometry, source=place(row))
        factor = self._factor(row)
        twisting = (factor, length, steel.G, p.I_t, steel.E, p.I_weak)
        if radius is None:
            critical = code.uniform_torsion_moment(*twisting, symbol="M_cr", description=t("no_warping"))
        else:
            uniform = code.uniform_torsion_moment(*twisting)
            critical = code.critical_moment(
                uniform, code.warping_moment(p.W_strong, steel.E, length, factor, radius)
            )
        if (height := self._height_factor(row, factor)) is not None:
            lost = code.load_height_moment(factor, height, steel.E, p.I_weak, length, p.h)
            critical = code.top_loaded_moment(critical, lost)
        slenderness = code.lateral_slenderness(section.modulus("y"), section.f_y, critical)
        chi = code.lateral_reduction(code.lateral_parameter(alpha, slenderness), slenderness)
        most = code.lateral_resistance(chi, section.modulus("y"), section.f_y, steel.gamma_M1)
        return Stretch(length, factor, height, critical, slenderness, chi, most)

    def resistance(self, row: Row) -> Value:
        if not self.section.twists or not np.any(row.number("L_c")):
            return self.plain("y")
        if row.index is None:
            return self._calculate(row).resistance
        peak = abs(row.number("M_y")) or 1.0
        key = (row.number("L_c"), *(round(row.number(name) / peak, 9) for name in (*QUARTERS, "M_0", "M_m")))
        if key not in self.stretches:
            self.stretches[key] = stretch = self._calculate(row)
            self._lines.append([place(row), *stretch])
            if len(self.stretches) == 1:
                self.element.work_out(stretch.resistance)
            else:
                self.element.show(_listing(self._lines[-1:], ""))
        return self.stretches[key].resistance

    def tables(self) -> list[Listing]:
        """Every stretch that governs a check, if there is any."""
        return [_listing(self._lines, t("lateral_caption", name=self.element.name))] if self._lines else []

    def check(self) -> None:
        rows = self.rows
        if not self.section.twists:
            not_applicable(t("check_lateral"), t("does_not_twist"), ref=interaction.INTERACTION)
            self.plain("y")
            return
        if not self.restraints["top"].continuous:
            self.element.say(t("loads_on_top" if self._on_top else "loads_on_axis"))
        for flange, sign in FACES.items():
            own = rows.where(sign * rows.column("M_y") > 1.0)
            if not len(own):
                continue
            if self.restraints[flange].continuous:
                not_applicable(t(f"check_lateral_{flange}"), t("flange_is_held"), ref=code.GENERAL)
                continue
            # Made here, so that they are not first made, unrecorded, inside the batch.
            _ = self._constants, [self.plain("z")] if own.has("M_z") else []
            own.check(lambda row, flange=flange: self._judge(row, t(f"check_lateral_{flange}")))  # type: ignore[misc]

    def _judge(self, row: Row, title: Words) -> Check:
        most = self.resistance(row)
        if not row.forces.has("M_z"):
            return check(title, row.M_y <= most, ref=code.LATERAL)
        ratio = row.M_y / most + row.M_z / self.plain("z")
        return check(title, define("eta_LT", ratio, "", t("lateral_sum"), ref=interaction.INTERACTION) <= 1)
