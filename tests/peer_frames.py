"""Our plane frames as PyNiteFEA models."""

from math import inf

import numpy as np
from Pynite import FEModel3D

from calc.analysis.frame import NodalLoad, PointLoad


def peer_model(nodes, members, supports, cases, combinations=(), *, second_order=False):
    """Solved. Load cases are the combinations "0", "1"..., and the rows of `combinations` follow them."""
    model = FEModel3D()
    model.add_material("unit", 1.0, 1.0, 0.3, 0.0)
    for node in nodes:
        model.add_node(node.name, node.x, node.y, 0.0)
    turning = set()
    for m in members:
        model.add_section(m.name, m.EA, m.EI, m.EI, m.EI)
        model.add_member(m.name, m.start, m.end, "unit", m.name)
        model.def_releases(m.name, Rzi=m.hinge_start, Rzj=m.hinge_end)
        turning |= {node for node, hinge in ((m.start, m.hinge_start), (m.end, m.hinge_end)) if not hinge}
    stiffnesses = {s.node: (s.x, s.y, s.rotation) for s in supports}
    for node in nodes:
        x, y, rotation = stiffnesses.get(node.name, (0, 0, 0))
        held = rotation == inf or (rotation == 0 and node.name not in turning)
        model.def_support(node.name, x == inf, y == inf, True, True, True, held)
        for direction, k in (("DX", x), ("DY", y), ("RZ", rotation)):
            if 0 < k < inf:
                model.def_support_spring(node.name, direction, k)
    for case, loads in enumerate(cases):
        for load in loads:
            add_load(model, load, str(case))
    for index, row in enumerate([*np.eye(len(cases)), *combinations]):
        model.add_load_combo(str(index), {str(case): f for case, f in enumerate(row) if f})
    if second_order:
        iterate_p_delta(model)
    else:
        model.analyze_linear(check_stability=False)
    return model


def iterate_p_delta(model):
    """Of combination "0". PyNiteFEA's P-Delta keeps the first-order axial forces, which is 1 or 2 % off at
    half the critical load. A second run, started from the first's geometric matrix, updates them."""
    model.analyze_PDelta(check_stability=False)
    elastic, geometric = model.Ke, model.Kg
    first = geometric("0", first_step=False)
    model.Ke = lambda *arguments: elastic(*arguments) + first
    model.Kg = lambda *arguments: geometric(*arguments) - first
    model.analyze_PDelta(check_stability=False)


def flip(member):
    """PyNiteFEA turns some members over, so that their local y points up: -1 for those."""
    return round(member.T()[2, 2])


def add_load(model, load, case):
    if isinstance(load, NodalLoad):
        for direction, size in (("FX", load.x), ("FY", load.y), ("MZ", load.moment)):
            model.add_node_load(load.node, direction, size, case)
        return
    member = model.members[load.member]
    x, y = ("Fx", 1.0), ("Fy", flip(member))
    if load.axes == "global":
        x, y = ("FX", 1.0), ("FY", 1.0)
    elif load.axes == "projected":
        i, j = member.i_node, member.j_node
        x, y = ("FX", abs(j.Y - i.Y) / member.L()), ("FY", abs(j.X - i.X) / member.L())
    if isinstance(load, PointLoad):
        for (direction, scale), size in ((x, load.x), (y, load.y), (("Mz", flip(member)), load.moment)):
            model.add_member_pt_load(load.member, direction, scale * size, load.at, case)
        return
    for (direction, scale), first, last in ((x, load.x, load.x_end), (y, load.y, load.y_end)):
        last = first if last is None else last
        if first or last:
            model.add_member_dist_load(
                load.member, direction, scale * first, scale * last, load.start, load.end, case
            )
