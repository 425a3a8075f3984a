"""The sections under a reaction or a point load: rows with its size `F`, and whether it is near an `end`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from calc.analysis.forces import Column, Forces
from calc.elements.structure import Frame
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import ULTIMATE
from calc.elements.structure.lines import stacked

_NEAR = 1e-6


def _steps(forces: Forces) -> Column:
    """The jump of the shear at each row."""
    same = (np.diff(forces.case) == 0) & (np.diff(forces.column("x")) < _NEAR)
    steps = np.where(same, abs(np.diff(forces.column("V_z"))), 0.0)
    found: Column = np.maximum(np.append(steps, 0.0), np.insert(steps, 0, 0.0))
    return found


def _by_row(forces: Forces, other: Forces, sizes: Column) -> Column:
    """`sizes` has one for each row of `other`, which has one row a case."""
    by_case = dict(zip((other.cases[case] for case in other.case), sizes, strict=True))
    return np.array([by_case.get(case, 0.0) for case in forces.cases])[forces.case]


def _loaded(forces: Forces, size: Column, x: Column, reach: float, depth: float) -> Forces:
    end = (np.minimum(x, reach - x) < depth).astype(float)
    return replace(forces, columns={**forces.columns, "x": x, "F": size, "end": end}).where(size > 1.0)


def on_beam(beam: StraightBeam, depth: float) -> Forces:
    forces = beam.forces().situations(*ULTIMATE)
    x = forces.column("x")
    size = np.where(np.minimum(x, x.max() - x) < _NEAR, abs(forces.column("V_z")), _steps(forces))
    for name, (at, hold) in beam.supports.items():
        reaction = beam.reaction(name)
        sizes = _by_row(forces, reaction, abs(reaction.column("N")))
        # A fixed end is a joint, which takes the web.
        size = np.where(abs(x - at) < _NEAR, 0.0 if hold == "fixed" else np.maximum(size, sizes), size)
    return _loaded(forces, size, x, x.max(), depth)


def on_frame(frame: Frame, bars: Sequence[str], depth: float) -> tuple[Forces, bool]:
    """With x along each bar's line; and whether some node was left out, as a joint."""
    model, outline = frame.model, frame.holds.outline
    parts, has_joints = [], False
    for name in bars:
        bar = model.member_index[name]
        line, forces = outline.line_of[bar], frame.forces(name).situations(*ULTIMATE)
        size, place = _steps(forces), line.bars.index(bar)
        for node in outline.ends[bar]:
            here = _at(frame, bar, node, forces)
            if _is_joint(frame, bar, node):
                size, has_joints = np.where(here, 0.0, size), True
            else:
                size = np.where(here, _through(frame, bar, node, forces), size)
        x, lengths = forces.column("x"), model.lengths[list(line.bars)]
        x = lengths[:place].sum() + (x if outline.ends[bar][0] == line.nodes[place] else lengths[place] - x)
        parts.append(_loaded(forces, size, x, lengths.sum(), depth))
    return stacked(parts), has_joints


def _at(frame: Frame, bar: int, node: int, forces: Forces) -> Column:
    at = frame.model.lengths[bar] * frame.holds.outline.ends[bar].index(node)
    found: Column = abs(forces.column("x") - at) < _NEAR
    return found


def _is_joint(frame: Frame, bar: int, node: int) -> bool:
    """Another piece arrives, the line turns, or it is built in or stands on a base."""
    outline = frame.holds.outline
    line = outline.line_of[bar]
    return bool(
        set(outline.meeting[node]) - set(line.bars)
        or line.nodes.index(node) in frame.holds.corners(line)
        or frame.model.restraints[3 * node + 2]
        or (line.upright and node in (line.nodes[0], line.nodes[-1]))
    )


def _through(frame: Frame, bar: int, node: int, forces: Forces) -> Column:
    """What enters at a node: the reaction, or the jump of the shear, whichever way the bars run."""
    outline, shear = frame.holds.outline, forces.column("V_z")
    for other in set(outline.meeting[node]) - {bar}:
        beyond = frame.forces(frame.model.members[other].name)
        beyond = beyond.where(_at(frame, other, node, beyond))
        shear = shear - _by_row(forces, beyond, beyond.column("V_z"))
    if node not in outline.supported:
        return abs(shear)
    reaction = frame.reaction(frame.model.nodes[node].name)
    across = abs(reaction.column("N") * frame.model.directions[bar, 0])
    return np.maximum(abs(shear), _by_row(forces, reaction, across))
