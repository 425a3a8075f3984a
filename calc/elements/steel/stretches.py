"""The stretches of each flange between its lateral restraints, and the forces that buckle them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from calc.analysis.forces import Column, Forces
from calc.core.data import Entry, is_list, located
from calc.core.errors import InputError
from calc.core.kinds import Length, NonNegative, Positive
from calc.core.reading import fold
from calc.core.texts import Words
from calc.core.values import Value, given
from calc.elements.steel.section import t
from calc.elements.structure.common import is_continuous
from calc.elements.structure.piece import Bay as Bay

FLANGES = {"top": 1.0, "bottom": -1.0}
"""The sign of the M_y that compresses each."""
QUARTERS = {"M_a": 0.25, "M_b": 0.5, "M_c": 0.75}
_NEAR = 1e-6
_MOST_WINDOWS = 500
_UNRESTRAINED = ("no", "ninguno", "libre", "false", "none")


class Restraint:
    """Of one flange: none but the supports, `continuo`, a greatest spacing, or a list of positions."""

    def __init__(self, raw: Any, flange: str, reach: float) -> None:
        self.continuous = False
        self.spacing: Value | None = None
        self.positions: list[Value] = []
        name, index = t(f"flange_{flange}"), "sup" if flange == "top" else "inf"
        if is_list(raw):
            for n, item in enumerate(raw, start=1):
                at = given(f"x_{index},{n}", item, t("restraint_at", flange=name), kind=NonNegative[Length])
                with located(item):
                    if at.si > reach + _NEAR:
                        raise InputError(t("restraint_outside", at=at))
                self.positions.append(at)
        elif is_continuous(raw):
            self.continuous = True
        elif isinstance(raw, bool | str | Entry) and not any(map(str.isdigit, str(raw))):
            with located(raw):
                if fold(str(raw)) not in _UNRESTRAINED:
                    raise InputError(t("bad_restraint", flange=name, text=str(raw)))
        elif raw is not None:
            self.spacing = given(
                f"s_{index}", raw, t("restraint_spacing", flange=name), kind=Positive[Length]
            )
        self.values = [self.spacing] if self.spacing is not None else self.positions
        self.statement: Words = t("held_always" if self.continuous else "held_ends", flange=name)
        if self.values:
            key = "held_at" if self.positions else "held_every"
            self.statement = t(key, flange=name, where=self.values)

    def stretches(self, bay: Bay) -> Iterator[tuple[float, float, float, bool]]:
        """Start, end, buckling length (0 if it cannot buckle), and whether its diagram may raise C1."""
        length = bay.length.si
        if self.continuous:
            yield 0.0, length, 0.0, False
        elif self.spacing is not None and self.spacing.si < length - _NEAR:
            # Where the restraints fall is not known, so the peak moment is taken as uniform between two.
            yield 0.0, length, self.spacing.si * (2 if any(bay.free) else 1), False
        else:
            places = {round(at.si - bay.origin, 7) for at in self.positions}
            for start, end in pairwise(
                [0.0, *sorted(x for x in places if _NEAR < x < length - _NEAR), length]
            ):
                loose = (bay.free[0] and start == 0) or (bay.free[1] and end == length)
                yield start, end, (end - start) * (2 if loose else 1), bay.has_diagram and not loose


class _Diagram:
    """A moment along a bay, for every case at once."""

    def __init__(self, bay: Bay, name: str) -> None:
        forces = bay.forces
        order = np.lexsort((forces.column("x"), forces.case))
        _, self._first, self.case = np.unique(forces.case[order], return_index=True, return_inverse=True)
        self._last = np.append(self._first[1:], len(order)) - 1
        self.moments, self._x = forces.column(name)[order], forces.column("x")[order]
        shear = forces.columns.get("V_z" if name == "M_y" else "V_y")
        self._slopes = None if shear is None else shear[order]
        # The bars of a group differ in length, so places go by their share of each.
        self._reach = self._x[self._last].clip(min=_NEAR)
        self.shares = self._x / self._reach[self.case]

    def at(self, share: float | Column) -> Column:
        """By a cubic through the moments and shears at the two nearest sections. Shares are [..., 1]."""
        keys = 2.0 * self.case + self.shares
        left = np.searchsorted(keys, 2.0 * np.arange(len(self._first)) + share, side="right") - 1
        left = np.clip(left, self._first, np.maximum(self._last - 1, self._first))
        right = np.minimum(left + 1, self._last)
        gap = self._x[right] - self._x[left]
        s = ((share * self._reach - self._x[left]) / gap.clip(min=1e-12)).clip(0, 1)
        rise = self.moments[right] - self.moments[left]
        found = self.moments[left] + s * rise
        if self._slopes is not None:
            ends = (1 - s) * (self._slopes[left] * gap - rise) - s * (self._slopes[right] * gap - rise)
            found = found + s * (1 - s) * ends
        return found  # type: ignore[no-any-return]

    def greatest(self, values: Column) -> Column:
        return np.maximum.reduceat(values, self._first)

    def peak(self, sign: float, start: float, end: float) -> Column:
        inside = (self.shares >= start - _NEAR) & (self.shares <= end + _NEAR)
        rows = self.greatest(np.where(inside, sign * self.moments, 0.0))
        return np.max([rows, *(sign * self.at(x) for x in (start, end) if 0 < x < 1)], axis=0).clip(min=0)  # type: ignore[no-any-return]

    def sag(self, start: float, end: float, width: float) -> Column:
        """The greatest free moment of the loads on any part this wide; all three are shares.

        Of either sign: a frame's bar that runs to the left has its loads the other way up.
        """
        width = min(width, end - start)
        count = 1 + min(round(8 * (end - start - width) / width), _MOST_WINDOWS)
        steps = np.linspace(0, 1, 5)[:, None, None]
        moments = self.at(np.linspace(start, end - width, count)[:, None] + steps * width)
        most = np.abs(moments - (1 - steps) * moments[0] - steps * moments[-1]).max(axis=(0, 1))
        return np.where(most > 1.0, most, 0.0)

    def equivalent(self) -> tuple[Column, Column]:
        """M_h and M_s of table 6.10, signed so that M_h is positive."""
        start, end = self.moments[self._first], self.moments[self._last]
        sign = np.where(np.where(abs(start) >= abs(end), start, end) < 0, -1.0, 1.0)
        at_end, signed = np.maximum(abs(start), abs(end)), sign[self.case] * self.moments
        middle, most, least = sign * self.at(0.5), self.greatest(signed), -self.greatest(-signed)
        # A load off centre peaks away from the middle, and that peak is what counts.
        dips = least < np.minimum(sign * start, sign * end) - 1.0
        span = np.where(dips & (0.1 * at_end - 0.8 * least > 0.2 * at_end + 0.8 * middle), least, middle)
        return at_end, np.where((most > at_end + 1.0) & (most >= -least), most, span)


def _free_moment(
    bay: Bay, diagram: _Diagram | None, top: Restraint, start: float, end: float, M_y: Column
) -> Any:
    """Of the loads that bear on the top flange between its restraints, from `start` to `end` of the bay.

    With no diagram it is all of a sagging M_y, or twice a hogging one, as between fixed ends.
    """
    if top.continuous:
        return 0.0
    length, spacing = bay.length.si, np.inf if top.spacing is None else top.spacing.si
    parts = [
        (max(a, start), min(b, end)) for a, b, *_ in top.stretches(bay) if min(b, end) - max(a, start) > _NEAR
    ]
    if diagram is None:
        return np.maximum(M_y, -2 * M_y) * min(max(b - a for a, b in parts), spacing) / length
    sags = [diagram.sag(a / length, b / length, spacing / length) for a, b in parts]
    # A flange that is hardly compressed leaves the rest to the other one's row.
    return np.minimum(np.max(sags, axis=0), 4 * abs(M_y))


def _mean_hogging(bay: Bay, diagram: _Diagram, top: Restraint, start: float, end: float) -> Any:
    """At the ends and the outer quarters of a stretch inside which the top flange is held; else zero."""
    length = bay.length.si
    spaced = top.spacing is not None and top.spacing.si < length - _NEAR
    inside = any(start + _NEAR < at.si - bay.origin < end - _NEAR for at in top.positions)
    if not (top.continuous or spaced or inside):
        return 0.0
    shares = (start + np.array([[0.0], [0.25], [0.75], [1.0]]) * (end - start)) / length
    return (-diagram.at(shares)).mean(axis=0).clip(min=0)


def buckling_rows(bays: Sequence[Bay], restraints: Mapping[str, Restraint]) -> Forces:
    """A row for each case, flange and stretch, whose M_y is the greatest that compresses that flange there.

    N and M_z are the peaks of the bay. `L_c`, `flange`, `start`, `end` and `shaped` describe the stretch,
    and `M_0` the loads on it; `assumed` says that no diagram gave `M_0`. `M_m` is for `code.held_factor`.
    """
    parts: list[dict[str, Any]] = []
    for bay in bays:
        peaks, length, known = bay.forces.peaks(), bay.length.si, bay.has_diagram
        strong = _Diagram(bay, "M_y")
        common = {"case": peaks.case, "N": peaks.column("N"), "M_z": peaks.column("M_z")}
        for axis, diagram in (("y", strong), ("z", _Diagram(bay, "M_z"))):
            common[f"M_h,{axis}"], common[f"M_s,{axis}"] = diagram.equivalent()
        for flange, sign in FLANGES.items():
            for start, end, free_length, shaped in restraints[flange].stretches(bay):
                first, last = (start / length, end / length) if known else (0.0, 1.0)
                peak = (
                    strong.peak(sign, first, last)
                    if known
                    else strong.greatest(sign * strong.moments).clip(0)
                )
                part = common | {"M_y": sign * peak, "L_c": free_length, "flange": sign, "shaped": shaped}
                part |= {"start": bay.origin + start, "end": bay.origin + end}
                drawn = strong if known and not any(bay.free) else None
                loads = (
                    _free_moment(bay, drawn, restraints["top"], start, end, sign * peak)
                    if free_length
                    else 0.0
                )
                turns = shaped and flange == "bottom"
                mean = _mean_hogging(bay, strong, restraints["top"], start, end) if turns else 0.0
                part |= {"M_0": loads, "assumed": drawn is None, "M_m": np.minimum(mean, peak)}
                for name, share in QUARTERS.items():
                    # The other flange's moment counts too, up to this one's; its own row covers the rest.
                    part[name] = (
                        np.minimum(abs(strong.at(first + share * (last - first))), peak) if shaped else peak
                    )
                parts.append({key: np.broadcast_to(value, len(peaks)) for key, value in part.items()})
    columns = {key: np.concatenate([part[key] for part in parts]) for key in parts[0]}
    case = columns.pop("case")
    derive = bays[0].forces.derive if len(bays) == 1 else None
    rows = {key: column.astype(float) for key, column in columns.items()}
    return replace(bays[0].forces, case=case, columns=rows, derive=derive)
