"""What reaches a footing or a slab: the forces at the foot of a member, and the member itself."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from calc.analysis.forces import Feed, Forces
from calc.core.errors import InputError
from calc.elements.concrete_details.common import t
from calc.elements.structure import Frame
from calc.elements.structure.supported import Upright
from calc.elements.structure.typed import refuse_tilted

DUST = 1.0
"""In N."""


def at_foot(forces: object, signed: bool) -> Forces:
    """A reaction as it is; of a whole bar, its foot."""
    if not isinstance(forces, Forces):
        raise InputError(t("not_a_reaction"))
    forces.receive()
    if "x" in forces.columns:
        forces = _lower_end(forces, signed) if forces.feed is None else _reaction(forces, forces.feed)
        forces.receive()
    refuse_tilted(forces)
    return forces


def _reaction(forces: Forces, feed: Feed) -> Forces:
    """It has the service cases too, and what the other bars bring to that support."""
    if isinstance(frame := feed.structure, Frame):
        ends = {str(node) for bar in feed.bars for node in (frame.bars[bar].start, frame.bars[bar].end)}
        found = [frame.reaction(node) for node in frame.support_names if node in ends]
        found = [reaction for reaction in found if reaction.has("N")]
    else:
        found = [member.reaction() for member in feed.members[:1] if isinstance(member, Upright)]
    # What was added to the bar's forces after the analysis is not in its reaction.
    if len(found) != 1 or any(forces.has(name) and not found[0].has(name) for name in ("V_y", "T")):
        raise InputError(t("no_foot"))
    return found[0]


def _lower_end(forces: Forces, signed: bool) -> Forces:
    """A list does not say which way its bar runs, but a column's own weight presses more on its foot."""
    x, N = forces.column("x"), forces.column("N")
    of_case = [np.flatnonzero(forces.case == case) for case in np.unique(forces.case)]
    start, end = (np.array([rows[pick(x[rows])] for rows in of_case]) for pick in (np.argmin, np.argmax))
    gain = N[end] - N[start]
    is_start, is_end = bool((gain > DUST).any()), bool((gain < -DUST).any())
    if (start != end).any() and (signed or is_start == is_end):
        raise InputError(t("no_foot"))
    foot = forces.where(end if is_end else start)
    return replace(foot, columns={name: column for name, column in foot.columns.items() if name != "x"})


def standing_section(forces: Forces) -> object:
    """That of the column on the support. None where the forces were typed, or come from a beam."""
    if (feed := forces.feed) is None or not feed.sections or not feed.support:
        return None
    if feed.carried:
        return feed.sections[0]
    if isinstance(frame := feed.structure, Frame):
        bar = frame.bars[feed.bars[0]]
        (x_0, y_0), (x_1, y_1) = (frame.nodes[str(node)] for node in (bar.start, bar.end))
        stands = bool(abs(y_1 - y_0) > abs(x_1 - x_0))
    else:
        stands = any(isinstance(member, Upright) for member in feed.members)
    return feed.sections[0] if stands else None
