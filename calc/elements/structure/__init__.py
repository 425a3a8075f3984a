"""Loads, beams and plane frames: the forces, deflections and reactions that design elements consume."""

from calc.elements.structure.builders import arch, portal, truss
from calc.elements.structure.continuous import ContinuousBeam
from calc.elements.structure.deflections import Deflections
from calc.elements.structure.frame import Frame
from calc.elements.structure.geometry import Bar, Spring
from calc.elements.structure.loads import Couple, Linear, Load, Nodal, Point, Uniform
from calc.elements.structure.sections import Section
from calc.elements.structure.span import Span
from calc.elements.structure.typed import design_forces

__all__ = [
    "Bar",
    "ContinuousBeam",
    "Couple",
    "Deflections",
    "Frame",
    "Linear",
    "Load",
    "Nodal",
    "Point",
    "Section",
    "Span",
    "Spring",
    "Uniform",
    "arch",
    "design_forces",
    "portal",
    "truss",
]
