"""Strength of a reinforced section under N, M_y and M_z, by strain compatibility. All in SI."""

from calc.analysis.concrete.section import Laws, Section, circle, rectangle
from calc.analysis.concrete.surface import Surface, surface_of

__all__ = ["Laws", "Section", "Surface", "circle", "rectangle", "surface_of"]
