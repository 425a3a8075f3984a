"""What the moment diagram of a bay says of its lateral buckling (table 6.2)."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from calc.analysis.forces import Column, Forces
from calc.elements.structure.piece import Bay

UNIFORM_MOMENT, UNIFORM_LOAD = 1.0, 0.95
CANTILEVER_UNIFORM_LOAD, CANTILEVER_END_LOAD, CANTILEVER_MOMENT = 1.2, 1.7, 2.0
_SLACK = 0.01
"""Of the greatest moment, when a diagram is compared with one of the table."""


def _is_known(bay: Bay) -> bool:
    """Whether it has sections at least every quarter of its length."""
    if not bay.has_diagram:
        return False
    x, case = bay.forces.column("x"), bay.forces.case
    order = np.lexsort((x, case))
    covered = np.diff(x[order])[np.diff(case[order]) == 0]
    whole = covered.sum() > (len(np.unique(case)) - 0.01) * bay.length.si
    return bool(whole and covered.max() < 0.26 * bay.length.si)


def _relative(bay: Bay, moment: str) -> tuple[Column, Column]:
    """Each row's place, from 0 at a free end or at the start to 1, and its share of its case's peak."""
    forces, sizes = bay.forces, np.abs(bay.forces.column(moment))
    peaks = np.ones(len(forces.cases))
    np.maximum.at(peaks, forces.case, sizes)
    places = forces.column("x") / bay.length.si
    return 1 - places if bay.free[1] else places, np.where(sizes > 1.0, sizes / peaks[forces.case], 0.0)


def ends_are_hinged(bay: Bay, moment: str) -> bool:
    if not bay.has_diagram:
        return False
    places, shares = _relative(bay, moment)
    return bool((shares[np.minimum(places, 1 - places) < 1e-4] < _SLACK).all())


def is_simply_supported(bay: Bay, moment: str) -> bool:
    return not any(bay.free) and not bay.is_bent and ends_are_hinged(bay, moment)


def beta_v(bay: Bay, moment: str, *, built_in: bool) -> float:
    """Of the mildest row of the table whose diagram covers that of every case.

    The table's cantilevers are `built_in`, which an overhang is not.
    """
    fullest = CANTILEVER_MOMENT if any(bay.free) else UNIFORM_MOMENT
    if not _is_known(bay) or bay.is_bent or (any(bay.free) and not built_in):
        return fullest
    places, shares = _relative(bay, moment)
    diagrams = {UNIFORM_LOAD: 4 * places * (1 - places)}
    if any(bay.free):
        diagrams = {CANTILEVER_UNIFORM_LOAD: places**2, CANTILEVER_END_LOAD: places}
    return next((beta for beta, bound in diagrams.items() if (shares <= bound + _SLACK).all()), fullest)


def least_beta_v(bay: Bay, moment: str) -> float:
    """The least that an author could read in the table for the diagram of its greatest moment."""
    if not _is_known(bay):
        return CANTILEVER_UNIFORM_LOAD if any(bay.free) else 0.0
    forces = bay.forces
    own = forces.case == forces.case[np.abs(forces.column(moment)).argmax()]
    places, shares = (column[own] for column in _relative(bay, moment))
    order = np.argsort(places, kind="stable")
    first, middle, third = np.interp([0.25, 0.5, 0.75], places[order], shares[order]).tolist()
    if any(bay.free):
        rows = CANTILEVER_UNIFORM_LOAD, CANTILEVER_END_LOAD, CANTILEVER_MOMENT
        return float(np.interp(middle, [0.25, 0.5, 1.0], rows))
    if np.abs(shares - 4 * places * (1 - places)).max() < _SLACK:
        return UNIFORM_LOAD
    # Kirby and Nethercot's quarter-point rule, which is within 5 % of the table's point loads.
    return float((2.5 + 3 * first + 4 * middle + 3 * third) / 12.5)


def bent_between(forces: Forces, moment: str, start: float, end: float, *, exact: bool) -> Forces:
    """The same rows, with no moment outside a stretch. Those next to it take the moment at its ends.

    Unless the shear is known to be the moment's slope (`exact`), they keep theirs if it is greater.
    """
    order = np.lexsort((forces.column("x"), forces.case))
    forces = forces.where(order)
    x, M, V = (forces.column(name) for name in ("x", moment, "V_z"))
    kept = np.where((x > start - 1e-6) & (x < end + 1e-6), M, 0.0)
    for cut, outer in ((start, 0), (end, 1)):
        i = np.flatnonzero((x[:-1] < cut - 1e-6) & (x[1:] > cut + 1e-6) & (np.diff(forces.case) == 0))
        step = x[i + 1] - x[i]
        s = (cut - x[i]) / step
        there = M[i] + (M[i + 1] - M[i]) * s + (V[i] - V[i + 1]) * step * s * (1 - s) / 2
        kept[i + outer] = there if exact else M[i + outer]
    return replace(forces, columns={**forces.columns, moment: kept}, derive=None)
