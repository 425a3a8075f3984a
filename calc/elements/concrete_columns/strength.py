"""The section under N, M_y and M_z, in every row."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from calc.analysis import concrete
from calc.analysis.concrete.section import Array
from calc.analysis.forces import Forces, Row
from calc.codes.ce.columns import buckling as ce
from calc.codes.ehe08.columns import buckling as ehe
from calc.core.checks import Check, check
from calc.core.drawing import Drawing
from calc.core.element import Element
from calc.core.run import tentative
from calc.core.solved import solved
from calc.core.values import Value
from calc.elements.concrete import ConcreteMaterials
from calc.elements.concrete_columns.figures import interaction_panel
from calc.elements.concrete_columns.layout import Layout, t
from calc.elements.concrete_columns.planes import Plane

_TURNS = 5
"""Positions tried for the cage of a round column, which nobody orients on site."""


class Strength:
    def __init__(self, element: Element, layout: Layout, materials: ConcreteMaterials) -> None:
        self.element, self.layout, self.materials = element, layout, materials
        self.ref = ehe.SECTION if materials.is_ehe else ce.SECTION
        m = materials
        laws = concrete.Laws(
            m.f_cd.si, m.f_yd.si, m.E_s.si, steel_strain=ehe.STEEL_STRAIN if m.is_ehe else np.inf
        )
        self.surface = concrete.surface_of(
            concrete.Section(layout.outline, layout.points, layout.areas, laws)
        )
        self.moments: dict[str, Value] = {}
        self.limits: dict[str, Value] = {}
        self._points: list[Array] = []

    def _turned(self, N: Array, M_y: Array, M_z: Array) -> Array:
        """Utilisations [position of the cage, row]."""
        if not self.layout.round:
            return self.surface.utilisation(N, M_y, M_z)[None]
        size = np.hypot(M_y, M_z)
        return np.array(
            [self.surface.utilisation(N, size * np.cos(a), size * np.sin(a)) for a in self._angles]
        )

    @property
    def _angles(self) -> Array:
        return np.linspace(0, np.pi / len(self.layout.points), _TURNS)

    def _solve(self, N: Value, sign: int, M_y: Value, M_z: Value) -> tuple[Array, Callable[..., Value]]:
        """The utilisations, and a way to name what follows from them."""
        m, rows = self.materials, np.broadcast_arrays(sign * N.si, M_y.si, M_z.si)
        ratios = self._turned(*rows).max(axis=0)
        self._points.append(np.column_stack([*rows, ratios]))
        inputs = [*self.layout.inputs, m.f_cd, m.f_yd, m.E_s, N, M_y, M_z]
        return ratios, partial(solved, inputs=inputs, source=t("at_failure"), ref=self.ref)

    def _judge(self, N: Value, M_y: Value, M_z: Value) -> Check:
        ratios, resisted = self._solve(N, -1, M_y, M_z)
        for moment, axis in ((M_y, "y"), (M_z, "z")):
            if np.any(moment.si):
                resisted(f"M_{axis},Rd", moment.si / ratios, "kN·m", t("resisted_moment", axis=axis))
        return check(
            t("check_compressed"),
            resisted("N_Rd", N.si / ratios, "kN", t("resisted_force")) >= N,
            ref=self.ref,
        )

    def check_compressed(self, forces: Forces, planes: Sequence[Plane]) -> None:
        """The imperfection acts in one plane at a time; only the worse of the two is printed."""
        relative_force = ce.relative_force
        if self.materials.is_ehe:
            relative_force = relative_force.cited(ehe.SLENDERNESS, "nu")

        greatest = np.zeros(len(forces.cases))
        np.maximum.at(greatest, forces.case, -forces.column("N"))
        forces = replace(forces, columns={**forces.columns, "N_max": greatest[forces.case]})

        def judge(leaning: Plane) -> Callable[[Row], Check]:
            def judged(row: Row) -> Check:
                N = row.compression
                # Slenderness is the whole column's, so its greatest compression decides it.
                area, f_cd, most = self.layout.area, self.materials.f_cd, N
                if np.any(row.number("N_max") != N.si):
                    most = row.value("N_max", "N_max", row.number("N_max"), "kN", t("greatest_force"))
                n = relative_force(most, area, f_cd)
                for plane in planes:
                    moment, limit = plane.moment(row, n, plane is leaning)
                    self.moments[plane.axis], self.limits[plane.axis] = moment, limit
                return self._judge(N, self.moments["y"], self.moments["z"])

            return judged

        with tentative():
            found = [np.asarray(judge(plane)(forces.row()).utilisations) for plane in planes]
        side = int(np.argmax([np.max(ratios) for ratios in found]))
        self.element.say(t("leaning", axis=planes[side].axis))
        _worst(forces, found[side]).check(judge(planes[side]))

    def check_stretched(self, forces: Forces) -> None:
        """Rows in tension, or with no axial force."""

        def judge(row: Row) -> Check:
            ratios, named = self._solve(row.N, 1, row.M_y, row.M_z)
            return check(t("check_stretched"), named("eta", ratios, "", t("ratio")) <= 1, ref=self.ref)

        forces.check(judge)

    def diagram(self) -> Drawing:
        points = np.vstack(self._points)
        N, M_y, M_z, _ = points[np.argmax(points[:, 3])]
        way = (M_y, M_z) if M_y or M_z else (1.0, 0.0)
        if self.layout.round:
            angle = self._angles[np.argmax(self._turned(N, M_y, M_z))]
            way = (np.cos(angle), np.sin(angle))
        panel = interaction_panel(self.surface, points[:, :3], points[:, 3], way)
        return Drawing(t("diagram_figure", name=self.element.name), [panel])


def _worst(forces: Forces, ratios: Array) -> Forces:
    """Among rows that are equal but for float noise, always the first."""
    return forces.where([int(np.argmax(np.round(ratios, 11)))])
