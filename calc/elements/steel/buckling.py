"""Flexural buckling about both axes, and the limits on slenderness."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from calc.analysis.forces import Column, Forces, Row
from calc.codes.cte_se_a.stability import flexural as code
from calc.core.checks import check
from calc.core.element import Element, Listing
from calc.core.expr import Expr
from calc.core.functions import maximum, minimum
from calc.core.run import tentative
from calc.core.solved import solved
from calc.core.texts import Symbol, Words
from calc.core.values import Value
from calc.elements.steel.lengths import Buckled, Lengths
from calc.elements.steel.section import SteelSection, t
from calc.elements.structure.common import ULTIMATE


class Strut(NamedTuple):
    """The buckling of a span or a bay about one axis."""

    curve: str
    length: Value
    inertia: Value
    critical: Value
    slenderness: Value
    alpha: Value
    chi: Value
    resistance: Value


def axial_rows(parts: Sequence[Buckled], axis: str) -> Forces:
    """A row for each case and span or bay, with its greatest compression and its length `L_y` or `L_z`."""
    peaks = [part.bay.forces.situations(*ULTIMATE).peaks() for part in parts]
    sizes = np.repeat([part.size for part in parts], [len(own) for own in peaks])
    columns = {"N": np.concatenate([own.column("N") for own in peaks]), f"L_{axis}": sizes}
    case = np.concatenate([own.case for own in peaks])
    return replace(peaks[0], case=case, columns=columns, derive=None if parts[1:] else peaks[0].derive)


def _listing(struts: Mapping[str, Strut], caption: Words) -> Listing:
    units = {"L_k": "m", "I": "cm4", "N_cr": "kN", "lambda_bar": "", "alpha": "", "chi": "", "N_b,Rd": "kN"}
    columns = [t("axis"), t("curve"), *((Symbol(symbol), unit) for symbol, unit in units.items())]
    rows = [[Symbol(axis), *strut] for axis, strut in struts.items()]
    return Listing(columns, rows, caption, summarises=True)


def _greatest(values: Sequence[Value]) -> Expr:
    """In a batch of members the lengths are arrays, and the axis that governs differs from row to row."""
    return maximum(*values) if np.ndim(values[0].si) else max(values, key=lambda value: value.si)


class Flexural:
    """`rows`, by axis, come from `axial_rows`."""

    def __init__(
        self, element: Element, section: SteelSection, lengths: Lengths, rows: Mapping[str, Forces]
    ) -> None:
        self.element, self.section, self.lengths, self.rows = element, section, lengths, rows
        self.struts: dict[str, Strut] = {}
        """By axis, the one that is most used."""
        self._made: dict[tuple[str, object], Strut] = {}

    def _slenderness(self, axis: str, length: Value) -> tuple[Value, Value, Value]:
        section, p = self.section, self.section.profile
        # An angle buckles about its least principal axis, whichever length is free.
        inertia = p.I_strong if axis == "y" and section.shape != "angle" else p.I_weak
        critical = code.critical_load(length, section.steel.E, inertia, symbol=f"N_cr,{axis}")
        slenderness = code.reduced_slenderness(p.A, section.f_y, critical, symbol=f"lambda_bar,{axis}")
        return inertia, critical, slenderness

    def _length(self, axis: str, row: Row) -> Value:
        size = row.number(f"L_{axis}")
        return solved("L_k", size, "m", "", ()) if row.index is None else self.lengths.value(axis, size)

    def strut(self, axis: str, row: Row) -> Strut:
        key = axis, row if row.index is None else round(row.number(f"L_{axis}"), 9)
        if key not in self._made:
            section, length = self.section, self._length(axis, row)
            curve = section.curves["yz".index(axis)]
            inertia, critical, slenderness = self._slenderness(axis, length)
            alpha = code.IMPERFECTION.lookup("alpha", curve=curve, symbol=f"alpha_{axis}")
            phi = code.curve_parameter(alpha, slenderness, symbol=f"phi_{axis}")
            chi = code.reduction(phi, slenderness, symbol=f"chi_{axis}")
            most = code.buckling_resistance(
                chi, section.profile.A, section.f_y, section.steel.gamma_M1, symbol=f"N_b,{axis},Rd"
            )
            self._made[key] = Strut(curve, length, inertia, critical, slenderness, alpha, chi, most)
            if self.struts and row.index is not None:
                caption = t("other_span_caption", name=self.element.name)
                self.element.show(_listing({axis: self._made[key]}, caption))
        return self._made[key]

    def _worst(self, axis: str, measure: Column) -> Row:
        return self.rows[axis].row(int(np.argmax(measure >= measure.max() - 1e-9 * abs(measure.max()))))

    def _most_used(self, axis: str) -> Row:
        rows = self.rows[axis]
        used = -rows.column("N")
        if np.ptp(rows.column(f"L_{axis}")):
            with tentative():
                used = used / self.strut(axis, rows.row()).resistance.si
        return self._worst(axis, used)

    def _longest(self, axis: str, sign: float) -> Row:
        """Among the rows in tension, for a positive `sign`, or in compression."""
        rows = self.rows[axis]
        return self._worst(axis, rows.column(f"L_{axis}") * (sign * rows.column("N") > 1.0))

    def check_ties(self, role: str) -> None:
        worst = _greatest([self._slenderness(a, self._length(a, self._longest(a, 1)))[2] for a in "yz"])
        most = code.GREATEST_IN_TENSION[role]
        check(t("check_slenderness"), worst <= most, ref=code.TIES, note=t(f"role_{role}"))

    def _ties_govern(self, role: str) -> bool:
        """Whether a span that is only stretched comes nearer to its limit than any compressed one."""
        if not any(np.ptp(rows.column(f"L_{axis}")) for axis, rows in self.rows.items()):
            return False
        ratios = {}
        for sign, limit in ((1, code.GREATEST_IN_TENSION[role]), (-1, code.INTOLERABLE[role])):
            with tentative():
                sizes = [
                    self.strut(axis, rows.row()).slenderness.si[sign * rows.column("N") > 1.0]
                    for axis, rows in self.rows.items()
                ]
            ratios[sign] = np.concatenate(sizes).max(initial=0.0) / limit
        return bool(ratios[1] > ratios[-1])

    def check_struts(self, role: str | None) -> None:
        """With no `role` the slenderness has no limit, as in a fire."""
        element, worst = self.element, {axis: self._most_used(axis) for axis in "yz"}
        element.work_out(*(self._length(axis, row) for axis, row in worst.items()))
        self.struts = struts = {axis: self.strut(axis, row) for axis, row in worst.items()}
        weaker = max("zy", key=lambda axis: np.max(-worst[axis].number("N") / struts[axis].resistance.si))
        element.say(t("weaker_axis", axis=Symbol(weaker)))
        element.work_out(struts[weaker].resistance)
        element.show(_listing(struts, t("buckling_caption", name=element.name)))
        if role is not None and self._ties_govern(role):
            self.check_ties(role)
        elif role is not None:
            slenderest = _greatest([self.strut(axis, self._longest(axis, -1)).slenderness for axis in "yz"])
            limit, note = code.INTOLERABLE[role], t(f"role_{role}")
            check(t("check_slenderness"), slenderest < limit, ref=code.TABLE_6_3, note=note)
        rows, least = self.rows[weaker], struts[weaker].resistance
        if np.ndim(least.si):
            most: Expr = minimum(*(strut.resistance for strut in struts.values()))
        else:
            rows, most = rows.where(abs(rows.column(f"L_{weaker}") - struts[weaker].length.si) < 1e-7), least
        rows.check(lambda row: check(t("check_buckling"), row.compression <= most, ref=code.BUCKLING))
