"""The second-order moment at the foot of a free-standing post, for its base and its footing."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from calc.analysis.forces import Forces
from calc.elements.structure.beam import StraightBeam
from calc.elements.structure.common import DESIGN, t
from calc.elements.structure.sway import NEGLIGIBLE, OUT_OF_PLUMB, UNBOUNDED


def with_sway(foot: Forces, post: StraightBeam, stiffness: float) -> Forces:
    """As the same post drawn as a frame: where r passes 0,1, it leans, and its moments grow by 1/(1 − r).

    All the compression is taken at the head. The post's own check counts this in its buckling length.
    """
    height, columns = post.lengths[0].si, dict(foot.columns)
    pressed = np.clip(-foot.column("N"), 0.0, None)
    is_design = np.array([case.situation in DESIGN for case in foot.cases])[foot.case]
    for name, holds in (("M_y", post.holds), ("M_z", post.weak_holds)):
        if "free" not in holds or not foot.has(name):
            continue
        ratios = pressed / (np.pi**2 * stiffness * post.rigidity(weak=name == "M_z") / (2 * height) ** 2)
        if ratios[is_design].max(initial=0.0) > NEGLIGIBLE:
            lean = np.sign(columns[name]) * is_design * pressed * height / OUT_OF_PLUMB
            columns[name] = (columns[name] + lean) / np.maximum(1 - ratios, 1 / UNBOUNDED)
    if all(columns[name] is column for name, column in foot.columns.items()):
        return foot
    return replace(foot, columns=columns, source=t("with_sway", source=foot.source))
