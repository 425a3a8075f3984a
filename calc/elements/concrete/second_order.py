"""A concrete frame that sways, in second order with its cracked stiffness (Anejo 19, 5.8.7 and H.2)."""

from __future__ import annotations

from dataclasses import replace

from calc.core.element import Element
from calc.elements.concrete.rules import t
from calc.elements.structure import Frame
from calc.elements.structure.cracked import scaled
from calc.elements.structure.frame_pieces import frame_piece
from calc.elements.structure.piece import Piece


def first_order_piece(frame: Frame, bar: object) -> Piece | None:
    """Of a frame that was analysed in second order. Springs cannot be stiffened with the bars."""
    if not frame.amplified or frame.model.springs.any():
        return None
    return frame_piece(scaled(frame, list(frame.bars), 1e3), bar)


def cracked_piece(element: Element, frame: Frame, bar: object) -> Piece | None:
    """With the moments that the sway adds, which `element` then explains. None if there are none to take."""
    if (cracked := frame.cracked) is None:
        return None
    element.heading(t("heading_sway"))
    element.say(t("cracked_frame"))
    cracked.state_stability(element)
    if cracked.critical <= 1:
        return None
    piece = frame_piece(cracked, bar)
    source = t("cracked_source", source=piece.forces.source)
    return piece.with_forces(lambda forces: replace(forces, source=source))
