"""A concrete frame that sways, in second order with its cracked stiffness (Anejo 19, 5.8.7 and H.2)."""

from __future__ import annotations

from dataclasses import replace
from functools import lru_cache

from calc.codes.ce.columns import buckling as ce
from calc.core.element import Element
from calc.core.kinds import Stress
from calc.core.run import trial
from calc.core.values import given
from calc.elements.concrete.rules import t
from calc.elements.structure import Frame, Section
from calc.elements.structure.frame_pieces import frame_piece
from calc.elements.structure.piece import Piece

NOMINAL = 0.3 / 1.2
"""Of E_cm·I_c: (5.26) for a sway that does not last, with γ_CE = 1,2."""
_MODULI = (18e9, 50e9)
"""A section given by its properties is concrete if its modulus lies between these."""


def _is_concrete(section: object) -> bool:
    if not isinstance(section, Section):
        return False
    with trial():
        return section.E is None or bool(_MODULI[0] < given("E", section.E, kind=Stress).si < _MODULI[1])


def _scaled(frame: Frame, bars: list[str], share: float) -> Frame:
    """Both rigidities alike, which leaves the first-order forces of a frame of one material as they were."""
    situations = list(dict.fromkeys(case.situation for case in frame.combinations))
    return frame.softened(dict.fromkeys(bars, (share, share)), situations=situations)


@lru_cache(maxsize=4)
def cracked_frame(frame: Frame) -> Frame | None:
    """None where Apéndice H lets its global second-order effects be ignored."""
    if frame.sway_factor is None or ce.cracked_critical_factor.body(frame.sway_factor.si) >= ce.RIGID_ENOUGH:
        return None
    bars = [bar for bar in frame.bars if _is_concrete(frame.section(bar))]
    cracked = _scaled(frame, bars, NOMINAL)
    return cracked if bars and cracked.amplified else None


def first_order_piece(frame: Frame, bar: object) -> Piece | None:
    """Of a frame that was analysed in second order. Springs cannot be stiffened with the bars."""
    if not frame.amplified or frame.model.springs.any():
        return None
    return frame_piece(_scaled(frame, list(frame.bars), 1e3), bar)


def cracked_piece(element: Element, frame: Frame, bar: object) -> Piece | None:
    """With the moments that the sway adds, which `element` then explains. None if there are none to take."""
    if (cracked := cracked_frame(frame)) is None:
        return None
    element.heading(t("heading_sway"))
    element.say(t("cracked_frame"))
    cracked.state_stability(element)
    if cracked.critical <= 1:
        return None
    piece = frame_piece(cracked, bar)
    source = t("cracked_source", source=piece.forces.source)
    return piece.with_forces(lambda forces: replace(forces, source=source))
