"""The chord of a truss, whose nodes the web holds in the plane of the frame (6.3.2.4)."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise

from calc.elements.structure import Frame

Node = str


def is_chord(frame: Frame, names: Sequence[str]) -> bool:
    """Whether these bars follow each other, and triangles tie each one to the next."""
    if not names[1:] or not frame.is_run(names):
        return False
    joined: dict[Node, set[Node]] = defaultdict(set)
    for bar in frame.bars.values():
        joined[str(bar.start)].add(str(bar.end))
        joined[str(bar.end)].add(str(bar.start))
    bars = [frame.bars[name] for name in names]
    (x_0, y_0), (x_1, y_1) = frame.nodes[str(bars[0].start)], frame.nodes[str(bars[-1].end)]
    if abs(x_1 - x_0) <= abs(y_1 - y_0):
        return False  # the clause is for beams: a lattice column also buckles as a whole
    return all(_is_fan(joined, str(one.start), str(one.end), str(other.end)) for one, other in pairwise(bars))


def _is_fan(joined: dict[Node, set[Node]], before: Node, node: Node, after: Node) -> bool:
    """Whether triangles round `node` lead from one neighbour to the other. A tie between them is no web."""
    web = joined[node] - {before, after}
    reached = joined[before] & web
    while more := {other for each in reached for other in joined[each] & web} - reached:
        reached |= more
    return bool(reached & joined[after])
