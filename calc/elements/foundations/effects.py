"""The forces in a footing's overhangs: ground pressure upwards, less the weight of the overhang."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from calc.analysis.forces import Column, Forces
from calc.elements.foundations import contact
from calc.elements.foundations.ground import planes

if TYPE_CHECKING:
    from calc.elements.foundations.pad import PadFooting


class Overhangs:
    """A case that lifts the footing leaves it hanging; one that tips it puts the reaction on the edge."""

    def __init__(self, footing: PadFooting, rows: Forces) -> None:
        self.footing, self.rows = footing, rows
        self._planes, self._plane_of = np.unique(planes(footing, rows), axis=0, return_inverse=True)

    def reach(self, axis: int, side: int) -> float:
        """From the column's axis to the edge."""
        return float(self.footing.sides[axis].si / 2 - side * self.footing.offset(axis))

    def beyond(self, axis: int, side: int, distance: float) -> tuple[Column, Column]:
        """The shear and the sagging moment of the whole width, at `distance` from the column's axis."""
        length = self.footing.sides[axis].si
        share = max(self.reach(axis, side) - distance, 0.0) / length
        found = contact.beyond(self._planes, axis, side, 0.5 - share)
        load, moment = (each[self._plane_of.ravel()] for each in found)
        V, W = np.maximum(self.rows.column("V"), 0.0), self.rows.column("W")
        return V * load - W * share, (V * moment - W * share**2 / 2) * length
