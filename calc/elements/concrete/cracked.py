"""The elastic section once it has cracked, with no help from the bars in compression."""

from calc.codes.ce.service.cracking import cracked_depth
from calc.codes.ce.service.deflection import flanged_cracked_depth
from calc.core.refs import MECHANICS
from calc.core.solved import solved
from calc.core.values import Value, define
from calc.elements.concrete.layout import Face
from calc.elements.concrete.rules import t
from calc.elements.concrete.shape import OPPOSITE


def cracked_section(face: Face, n: Value, mark: str) -> tuple[Value, Value]:
    """The neutral axis and the inertia, with `face` in tension and the modular ratio `n`."""
    shape, A_s, d = face.layout.shape, face.A_s, face.d
    b, h_f = shape.width_at(OPPOSITE[face.side]), shape.flanges.get(OPPOSITE[face.side])
    if h_f is not None and (b * h_f**2 / 2).si < (n * A_s * (d - h_f)).si:
        # Written out, the root of this quadratic takes six lines.
        inputs = [n, A_s, b, shape.b_w, h_f, d]
        depth, about = flanged_cracked_depth.body(*inputs).si, flanged_cracked_depth.description
        x = solved(f"x_{mark}", depth, "mm", about, inputs, source=t("from_static_moments"))
        concrete = (b * x**3 - (b - shape.b_w) * (x - h_f) ** 3) / 3
    else:
        x = cracked_depth(n, A_s, b, d, symbol=f"x_{mark}")
        concrete = b * x**3 / 3
    inertia = concrete + n * A_s * (d - x) ** 2
    return x, define(f"I_f,{mark}", inertia, "cm4", t("cracked_inertia"), ref=MECHANICS)
