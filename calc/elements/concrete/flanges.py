"""Shear between the web and the flanges, and the bars across them that carry it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from calc.analysis.forces import Column, Forces
from calc.catalog.rebar import Bars
from calc.codes.ce.beams import flanges as ce
from calc.codes.ehe08.beams import flanges as ehe
from calc.core.checks import check
from calc.core.functions import constant
from calc.core.run import trial
from calc.core.values import Value, given
from calc.elements.concrete.flexure import SIGN
from calc.elements.concrete.layout import Layout
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import OPPOSITE

_MESHES = sorted(
    (Bars(((1, size),), s) for size in (6, 8, 10, 12, 16, 20) for s in (300, 250, 200, 150, 125, 100)),
    key=Bars.area_si,
)


def _stretches(x: Column, V: Column, M: Column) -> Iterator[tuple[float, float, float]]:
    """Start, end and moment's sign of each length with no point load, and no change of sign in V or M."""
    cuts = [x[0], x[-1], *x[abs(V) <= 1], *x[abs(M) <= 1]]
    for i, width in enumerate(np.diff(x)):
        if width < 1e-6:
            cuts += [x[i]] if abs(V[i + 1] - V[i]) > 1 else []
        elif M[i] * M[i + 1] < 0:
            # The mean shear up to the zero places it better than the chord does.
            s = width * M[i] / (M[i] - M[i + 1])
            for _ in range(3):
                s = min(abs(M[i]) / max(abs(V[i] + (V[i + 1] - V[i]) * s / (2 * width)), 1.0), width)
            cuts.append(x[i] + s)
    for start, end in pairwise(sorted(cuts)):
        if end - start > 1e-4:
            yield start, end, float(np.sign(np.interp((start + end) / 2, x, M)))


def mean_shears(forces: Forces, share: float) -> Forces:
    """Of whole diagrams: the mean shear over that `share` of each stretch, from either end of it."""
    rows, steps = [], (np.arange(16) + 0.5) / 16
    for case in np.unique(forces.case):
        own = np.flatnonzero(forces.case == case)
        own = own[np.argsort(forces.column("x")[own], kind="stable")]
        x, V, M = (forces.column(name)[own] for name in ("x", "V_z", "M_y"))
        for start, end, sign in _stretches(x, V, M):
            for places in (start + steps * share * (end - start), end - steps * share * (end - start)):
                rows.append((case, places.mean(), abs(np.interp(places, x, V).mean()), 2 * sign))
    cases, x, V, M = np.array(rows).T
    return replace(forces, case=cases.astype(np.intp), columns={"x": x, "V_z": V, "M_y": M}, derive=None)


@dataclass(frozen=True, eq=False)
class _Junction:
    """The flange on `side`, "compressed" or "stretched" in these `rows`."""

    layout: Layout
    side: str
    state: str
    rows: Forces
    averaged: bool

    def stress(self) -> Value:
        layout, shape, shears = self.layout, self.layout.shape, abs(self.rows.column("V_z"))
        row = self.rows.row(int(np.argmax(shears >= shears.max() * (1 - 1e-9))))
        V = row.value("V_m", "V_m", shears.max(), "kN", t("mean_shear")) if self.averaged else row.V_z
        pulled = self.side if self.state == "stretched" else OPPOSITE[self.side]
        d = layout.faces.get(pulled, next(iter(layout.faces.values()))).d
        rule = (ehe if layout.m.is_ehe else ce).junction_stress
        stress: Value = rule(V, d, shape.b, shape.b_w, shape.flanges[self.side])
        return stress

    def design(self) -> tuple[Value, Value, Value | None]:
        """The stress, what crushes the struts, and the steel needed: None if the concrete suffices."""
        m, h_f, v = self.layout.m, self.layout.shape.flanges[self.side], self.stress()
        if m.is_ehe:
            nu = given("nu", constant(ehe.STRUT_SHARE[self.state]), t("strut_share"), ref=ehe.JUNCTION)
            return v, ehe.junction_struts(nu, m.f_cd), ehe.junction_steel(v, h_f, m.f_ywd)
        with trial():
            slopes = [slope for slope in (2.0, 1.5, 1.25, 1.0) if slope <= ce.FLATTEST[self.state]]
            slope = next((s for s in slopes if v.si <= ce.junction_struts(m.f_ck, m.f_cd, s).si), 1.0)
            is_plain = v.si <= ce.plain_junction(m.f_ctd).si
        cot = given("c_theta,f", constant(slope), t("flange_cot_theta"), ref=ce.JUNCTION)
        struts = ce.junction_struts(m.f_ck, m.f_cd, cot)
        return v, struts, None if is_plain else ce.junction_steel(v, h_f, m.f_yd, cot)


class Flanges:
    """`has_diagrams` says that the forces are those of an analysis, all along the member."""

    def __init__(self, layout: Layout, forces: Forces, *, has_diagrams: bool) -> None:
        self.layout, self._junctions = layout, list[_Junction]()
        if not forces.has("V_z") or layout.shape.b.si <= layout.shape.b_w.si:
            return
        if has_diagrams:
            forces = mean_shears(forces, 1.0 if layout.m.is_ehe else 0.5)
        for side in layout.shape.flanges:
            pull, face = SIGN[side] * forces.column("M_y"), layout.faces.get(side)
            # Bars that lie over the web pull on no wing.
            is_spread = face is not None and face.is_sheet and not face.is_over_rib
            for state, rows in (("compressed", pull <= 1), ("stretched", (pull >= -1) & is_spread)):
                if rows.any():
                    self._junctions.append(_Junction(layout, side, state, forces.where(rows), has_diagrams))

    @property
    def applies(self) -> bool:
        return bool(self._junctions)

    def check(self, typed: Bars | None) -> Bars | None:
        """Works the junction nearest to crushing and the one that needs most steel. Returns the bars."""
        with trial():
            tried = [junction.design() for junction in self._junctions]
        places = range(len(tried))
        areas = [0.0 if steel is None else steel.si for _, _, steel in tried]
        crushed = max(places, key=lambda i: round(tried[i][0].si / tried[i][1].si, 9))
        tied = max(places, key=lambda i: (round(areas[i], 12), round(tried[i][0].si, 3)))
        bars = typed or (
            next((b for b in _MESHES if b.area_si() >= areas[tied]), _MESHES[-1]) if areas[tied] else None
        )
        for index in dict.fromkeys((crushed, tied)):
            junction = self._junctions[index]
            v, struts, steel = junction.design()
            note = t(f"flange_{junction.state}", face=t(f"face_{junction.side}"))
            if index == crushed:
                check(t("check_flange_struts"), v <= struts, ref=struts.ref, note=note)
            if index != tied:
                continue
            if steel is None or bars is None:
                plain = ce.plain_junction(self.layout.m.f_ctd)
                check(t("check_flange_shear"), v <= plain, ref=plain.ref, note=note)
            else:
                placed = bars.area("a_sf", t("flange_steel", bars=str(bars)))
                check(t("check_flange_shear"), steel <= placed, ref=steel.ref, note=note)
        return bars
