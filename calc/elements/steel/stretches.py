"""The stretches of each flange between its lateral restraints, and the forces that buckle them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from calc.analysis.forces import Column, Forces
from calc.elements.steel.lengths import Buckled
from calc.elements.structure.common import ULTIMATE
from calc.elements.structure.piece import Bay
from calc.elements.structure.restraints import FACES, Holding, Restraint

QUARTERS = {"M_a": 0.25, "M_b": 0.5, "M_c": 0.75}
_NEAR = 1e-6
_MOST_WINDOWS = 500
Columns = dict[str, Column | float]


class _Diagram:
    """A moment along a bay, for every case at once."""

    def __init__(self, forces: Forces, name: str) -> None:
        order = np.lexsort((forces.column("x"), forces.case))
        _, self._first, self.case = np.unique(forces.case[order], return_index=True, return_inverse=True)
        self._last = np.append(self._first[1:], len(order)) - 1
        self.moments, self._x = forces.column(name)[order], forces.column("x")[order]
        shear = forces.columns.get("V_z" if name == "M_y" else "V_y")
        self._slopes = None if shear is None else shear[order]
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
        """The greatest free moment, of either sign, of the loads on any part this wide. All are shares."""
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
) -> Column | float:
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
        whole: Column = np.maximum(M_y, -2 * M_y)
        return whole * float(min(max(b - a for a, b in parts), spacing) / length)
    sags = [diagram.sag(a / length, b / length, spacing / length) for a, b in parts]
    # A flange that is hardly compressed leaves the rest to the other one's row.
    found: Column = np.minimum(np.max(sags, axis=0), 4 * abs(M_y))
    return found


def _mean_hogging(bay: Bay, diagram: _Diagram, top: Restraint, start: float, end: float) -> Column | float:
    """At the ends and the outer quarters of a stretch inside which the top flange is held; else zero."""
    length = bay.length.si
    inside = any(start + 1e-3 < x < end - 1e-3 for x in top.places(bay))
    if not (top.continuous or top.is_spaced(bay) or inside):
        return 0.0
    shares = (start + np.array([[0.0], [0.25], [0.75], [1.0]]) * (end - start)) / length
    mean: Column = (-diagram.at(shares)).mean(axis=0)
    return mean.clip(min=0)


def _stretches(bay: Bay, strong: _Diagram, faces: Mapping[str, Restraint]) -> Iterator[Columns]:
    length, known, top = bay.length.si, bay.has_diagram, faces["top"]
    drawn = strong if known and not any(bay.free) else None
    for flange, sign in FACES.items():
        for start, end, unheld, free, placed in faces[flange].stretches(bay):
            # Where the restraints fall is not known, the peak moment is taken as uniform between two.
            shaped = known and placed and not free
            first, last = (start / length, end / length) if known else (0.0, 1.0)
            peak = strong.peak(sign, first, last) if known else strong.greatest(sign * strong.moments).clip(0)
            part: Columns = {"M_y": sign * peak, "L_c": unheld * (2 if free else 1), "flange": sign}
            part |= {"start": bay.origin + start, "end": bay.origin + end, "shaped": shaped}
            loads = _free_moment(bay, drawn, top, start, end, sign * peak) if unheld else 0.0
            mean = _mean_hogging(bay, strong, top, start, end) if shaped and flange == "bottom" else 0.0
            part |= {"M_0": loads, "assumed": drawn is None, "M_m": np.minimum(mean, peak)}
            for name, share in QUARTERS.items():
                # The other flange's moment counts too, up to this one's; its own row covers the rest.
                part[name] = (
                    np.minimum(abs(strong.at(first + share * (last - first))), peak) if shaped else peak
                )
            yield part


def _buckling(axis: str, buckled: Buckled, diagram: _Diagram) -> Columns:
    ends, middle = diagram.equivalent()
    return {
        f"L_{axis}": buckled.size,
        f"c_{axis}": buckled.least_c_m,
        f"M_h,{axis}": ends,
        f"M_s,{axis}": middle,
    }


def _spans_in(bay: Bay, spans: Sequence[Buckled]) -> list[Buckled]:
    """Separate pieces share no case."""
    return [
        span
        for span in spans
        if span.bay.forces.case.min() == bay.forces.case.min()
        and _overlap(span.bay, bay.origin, bay.origin + bay.length.si)
    ]


def _overlap(bay: Bay, start: float | Column, end: float | Column) -> bool:
    return bool(start < bay.origin + bay.length.si - 1e-4 and bay.origin < end - 1e-4)


def buckling_rows(holding: Holding, lengths: Mapping[str, Sequence[Buckled]] | None) -> Forces:
    """A row for each case, flange and stretch, whose M_y is the greatest that compresses that flange there.

    N and M_z are the peaks of the bay. `L_c`, `flange`, `start`, `end` and `shaped` describe the stretch,
    and `M_0` the loads on it; `assumed` says that no diagram gave `M_0`. `M_m` is for `code.held_factor`.
    With `lengths`, for a piece in compression, there is a row for each span that the stretch runs through,
    with that span's `N_span` and `M_span`, and by axis the length `L`, the least `c` and the moments of c_m.
    """
    parts: list[Columns] = []
    cases, bays = [], holding.bays
    for index, bay in enumerate(bays):
        forces = bay.forces.situations(*ULTIMATE)
        peaks, strong = forces.peaks(), _Diagram(forces, "M_y")
        common: Columns = {"N": peaks.column("N"), "M_z": peaks.column("M_z")}
        found = stretches = list(_stretches(bay, strong, holding.faces))
        if lengths is not None:
            common |= _buckling("z", lengths["z"][index], _Diagram(forces, "M_z"))
            found = []
            for span in _spans_in(bay, lengths["y"]):
                own = forces if span.bay.forces is bay.forces else span.bay.forces.situations(*ULTIMATE)
                diagram, least = (strong, peaks) if own is forces else (_Diagram(own, "M_y"), own.peaks())
                in_plane = _buckling("y", span, diagram) | {"N_span": least.column("N")}
                for part in (part for part in stretches if _overlap(span.bay, part["start"], part["end"])):
                    peak = diagram.greatest(part["flange"] * diagram.moments).clip(0)
                    found.append(part | in_plane | {"M_span": np.minimum(peak, np.abs(part["M_y"]))})
        parts += [common | part for part in found]
        cases += [peaks.case] * len(found)
    columns = {
        key: np.concatenate(
            [np.full(len(case), part[key], float) for part, case in zip(parts, cases, strict=True)]
        )
        for key in parts[0]
    }
    first = bays[0].forces
    derive, source = None if bays[1:] else first.derive, holding.piece.forces.source
    return replace(first, case=np.concatenate(cases), columns=columns, derive=derive, source=source)
