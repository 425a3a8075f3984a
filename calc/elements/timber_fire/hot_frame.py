"""A member's frame during the fire: with the stiffness that its timber has left, and without its bracing."""

from __future__ import annotations

from copy import copy

from calc.codes.cte_se_m.sections import TimberSection
from calc.codes.cte_si.timber import charring
from calc.core.run import trial
from calc.core.values import Value
from calc.elements.structure import Frame
from calc.elements.timber_fire.exposure import Faces


def can_sway(frame: Frame) -> bool:
    """As a portal or an arch can. A beam's overhang, or a truss's bar, buckles by itself."""
    holds = frame.holds
    return frame.sway_factor is not None and any(
        (holds.sways(span) and (line.upright or not any(span.free)))
        or any(span.first < corner < span.last for corner in holds.corners(line))
        for line in holds.outline.lines
        for span in holds.spans(line)
    )


def shares_left(section: TimberSection, faces: Faces, depth: Value) -> tuple[float, float] | None:
    """Of the mean EA and EI, with k_fi times the characteristic modulus (E.2.1). None if it burns away."""
    b, h, timber = section.b.si, section.h.si, section.timber
    if not (corners := faces.inside(b, h, depth.si)):
        return None
    width, height = (corners[2][axis] - corners[0][axis] for axis in (0, 1))
    with trial():
        k_fi = charring.FIRE_FACTOR.lookup("k_fi", product=timber.product)
    modulus = k_fi.si * timber.value("E_0_k").si / section.E.si
    return modulus * width * height / (b * h), modulus * width * height**3 / (b * h**3)


def charred_alike(
    frame: Frame, own: TimberSection, faces: Faces, depth: Value
) -> tuple[dict[str, tuple[float, float]], list[str]]:
    """The shares of each timber bar, and the bars that would burn away, which take those of `own`."""
    sections = {
        bar: section for bar in frame.bars if isinstance(section := frame.section(bar), TimberSection)
    }
    shares = {bar: shares_left(section, faces, depth) for bar, section in sections.items()}
    fallback = shares_left(own, faces, depth) or (0.0, 0.0)
    return {bar: pair or fallback for bar, pair in shares.items()}, [b for b in shares if shares[b] is None]


def without_bracing(frame: Frame) -> Frame:
    """A copy in which the nodes that its author declared braced are not."""
    twin = copy(frame)
    twin.holds = copy(frame.holds)
    twin.holds.braced = set()
    return twin
