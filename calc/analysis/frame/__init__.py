"""Elastic analysis of plane frames, in SI floats.

    frame = PlaneFrame(
        nodes=[Node("A", 0, 0), Node("B", 6, 0)],
        members=[Member("AB", "A", "B", EA=6e8, EI=4e6)],
        supports=[Support.pinned("A"), Support.roller("B")],
    )
    solution = frame.solve([[LineLoad("AB", y=-5e3)], [PointLoad("AB", 2.0, y=-1e4)]])  # two load cases
    factors = [[1.35, 1.5], [1.0, 0.0]]  # one row a combination, one column a load case
    case, columns = solution.rows("AB", factors)  # Forces(cases, case, columns)
    solution.diagram("AB", "v", factors).extremes().least
    solution.reaction("A", factors), solution.displacement("B", factors), solution.residuals(factors)
    solution.critical_factors(factors).sway
    SecondOrder(solution, np.array(factors)).diagram("AB", "M")

Global x points right and y up; couples and rotations are positive anticlockwise. A member's local x runs from
its start to its end, and its local y is a quarter turn anticlockwise from that. Internal forces have the
signs of `calc.analysis.forces`, where sagging is tension on the side of negative local y.
"""

from calc.analysis.frame.buckling import CriticalFactors
from calc.analysis.frame.diagrams import Diagram, Extremes
from calc.analysis.frame.model import (
    RIGID,
    LineLoad,
    Load,
    MechanismError,
    Member,
    NodalLoad,
    Node,
    PointLoad,
    Support,
)
from calc.analysis.frame.second_order import SecondOrder
from calc.analysis.frame.solution import Solution
from calc.analysis.frame.stiffness import PlaneFrame

__all__ = [
    "RIGID",
    "CriticalFactors",
    "Diagram",
    "Extremes",
    "LineLoad",
    "Load",
    "MechanismError",
    "Member",
    "NodalLoad",
    "Node",
    "PlaneFrame",
    "PointLoad",
    "SecondOrder",
    "Solution",
    "Support",
]
